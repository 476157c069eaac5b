"""Several figures, notes and tables on one sheet, with the figures as large as true scales allow.

Every item comes in a few shapes. Neighbours are set beside or above one another in every way
that fits, and the arrangement with the greatest merit is kept.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from graphostatics.geometry.vectors import moved
from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.figures import Figure
from graphostatics.plate.panel import Panel
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, headed
from graphostatics.render import lettering
from graphostatics.render.marks import XY, Mapping
from graphostatics.report import Table

_GUTTER, _HEADING = 6.0, 4.5
# The merit that is lost by sending notes or tables to a later sheet.
_NOTES_LEFT_OVER, _TABLES_LEFT_OVER = 3.0, 1.3


@dataclass(frozen=True, kw_only=True)
class Picture(Figure):
    """A figure that bids for room with its ``weight``. ``reaches`` are places with offsets in mm.

    With an ``upright`` measure the two axes have their own scales, and fill what room there is.
    ``beside_title`` is the width, in mm, to keep free for a key.
    """

    pad: XY = (5.0, 5.0)
    reaches: Sequence[tuple[XY, XY]] = ()
    weight: float = 1.0
    upright: Measure | None = None
    beside_title: float = 0.0

    def on_paper(self, scale: float) -> Box:
        places = [*((corner, (0.0, 0.0)) for corner in self.bounds.corners), *self.reaches]
        box = Box.around(moved((x / scale, -y / scale), by) for (x, y), by in places)
        return box.inset(-self.pad[0], -self.pad[1])


class _Shape(NamedTuple):
    """One item with its ``choice`` of scale or columns, or two ``parts`` together."""

    width: float
    height: float
    merit: float
    item: int = -1
    choice: float = 0.0
    parts: tuple[_Shape, ...] = ()
    stacked: bool = False
    stretches: bool = False


def pack(
    sheet: Sheet, pictures: Sequence[Picture], notes: Sequence[prose.Block] = (),
    tables: Sequence[Table] = (),
) -> list[Panel]:  # fmt: skip
    """Head the pictures and give them their panels, in the order of reading. Four is plenty."""
    field, count = sheet.field, len(pictures)
    shapes = [list(_shapes_of_picture(each, field)) for each in pictures]
    shapes += [list(_shapes_of_notes(notes, field)), list(_shapes_of_tables(tables, field))]
    shapes = [[shape._replace(item=k) for shape in each] for k, each in enumerate(shapes)]

    # Figures of one structure share their scale, if there is one that suits them all.
    alike = [k for k in range(count) if pictures[k].measure == pictures[0].measure]
    common = set.intersection(*({shape.choice for shape in shapes[k]} for k in alike))
    choices = [
        [[s for s in own if k not in alike or s.choice == scale] for k, own in enumerate(shapes)]
        for scale in sorted(common)[:4]
    ]
    found = [each for choice in choices for each in _arrangements(choice, field)]
    best = max(found or _arrangements(shapes, field), key=lambda shape: shape.merit)
    boxes = {shape.item: (shape, box) for shape, box in _leaves(best, field)}
    _set_notes(sheet, notes, *boxes[count])
    _set_tables(sheet, tables, *boxes[count + 1])
    return [_panel(sheet, each, boxes[k][0].choice, boxes[k][1]) for k, each in enumerate(pictures)]


def _arrangements(shapes: Sequence[list[_Shape]], field: Box) -> list[_Shape]:
    """The ways to fit all items: the pictures, then the notes and the tables."""

    @cache
    def of(items: tuple[int, ...]) -> list[_Shape]:
        if len(items) == 1:
            return shapes[items[0]]
        return _worth_keeping(
            [
                joined
                for cut in range(1, len(items))
                for first, second in product(of(items[:cut]), of(items[cut:]))
                for joined in _together(first, second, field)
            ]
        )

    *pictures, notes, tables = range(len(shapes))
    orders = [(*pictures, notes, tables), (*pictures, tables, notes)]
    orders += [(0, notes, 1, tables)] * (len(pictures) == 2)
    return [each for order in orders for each in of(order)]


def _shapes_of_picture(picture: Picture, field: Box) -> Iterator[_Shape]:
    least = lettering.width(headed(picture.title, ""), 2.8) + 1 + picture.beside_title
    if picture.upright:
        for width, height in ((70, 45), (100, 65), (130, 85), (150, 110)):
            merit = picture.weight * math.log(width) / 2
            yield _Shape(max(least, width), height, merit, stretches=True)
        return
    extent = picture.extent
    scale = picture.measure.fitting(extent, 12.0)
    for _ in range(9 if extent else 1):
        box = picture.on_paper(scale)
        if box.width <= field.width and box.height + _HEADING <= field.height:
            # Beyond half a sheet, a figure gains little by growing.
            size = min(extent / scale, 0.45 * field.width + 0.2 * extent / scale) or 1.0
            merit = picture.weight * (math.log(size) - 30 / size)
            yield _Shape(
                max(least, box.width), box.height + _HEADING, merit, 0, scale, stretches=True
            )
        scale = picture.measure.finer(scale)


def _shapes_of_notes(notes: Sequence[prose.Block], field: Box) -> Iterator[_Shape]:
    yield _Shape(0.0, 0.0, -_NOTES_LEFT_OVER * bool(notes))
    for columns, width in [(1, 62), (1, 80), (1, 105), (2, 70), (2, 100), (3, 68), (3, 86)]:
        heights = [prose.height_of([note], width) for note in notes]
        across = columns * (width + _GUTTER) - _GUTTER
        if len(notes) >= columns and across <= field.width:
            yield _Shape(across, _column_height(heights, columns), 0.0, choice=columns)


def _column_height(heights: Sequence[float], columns: int) -> float:
    """The least height at which whole paragraphs fill so many columns."""
    if columns == 1 or len(heights) < 2:
        return sum(heights)
    return min(
        max(sum(heights[:cut]), _column_height(heights[cut:], columns - 1))
        for cut in range(1, len(heights))
    )


def _shapes_of_tables(tables: Sequence[Table], field: Box) -> Iterator[_Shape]:
    yield _Shape(0.0, 0.0, -_TABLES_LEFT_OVER * bool(tables))
    if not tables or sum(len(table.rows) for table in tables) > field.height:
        return
    width = max(map(prose.table_width, tables)) + 3.0
    for columns in (1, 2, 3):
        height = max(prose.height_of(column, width) for column in _in_columns(tables, columns))
        across = columns * (width + _GUTTER) - _GUTTER
        yield _Shape(across, height - 2.0, -0.12 * (columns - 1), choice=columns)


def _in_columns(tables: Sequence[Table], columns: int) -> list[list[Table]]:
    """Only the first table, which is the long one, is broken."""
    first, *others = tables
    rows = len(first.rows) + sum(len(table.rows) + 4 for table in others)
    each = math.ceil(rows / columns)
    if columns > 1 and len(first.rows) - (columns - 1) * each < 3:
        each = math.ceil(len(first.rows) / (columns - 1))  # No stub of a row or two.
    parts = [replace(first, rows=first.rows[k * each : (k + 1) * each]) for k in range(columns)]
    found = [[part] if part.rows else [] for part in parts]
    found[-1] += others
    return found


def _together(first: _Shape, second: _Shape, field: Box) -> Iterator[_Shape]:
    gap = _GUTTER * bool(first.width and second.width)
    merit, stretches = first.merit + second.merit, first.stretches or second.stretches
    for stacked, width, height in (
        (False, first.width + gap + second.width, max(first.height, second.height)),
        (True, max(first.width, second.width), first.height + gap / 2 + second.height),
    ):
        if width <= field.width and height <= field.height:
            yield _Shape(width, height, merit, -1, 0.0, (first, second), stacked, stretches)


def _worth_keeping(shapes: list[_Shape]) -> list[_Shape]:
    """Those that no other beats in width, height and merit at once."""
    shapes.sort(key=lambda shape: (-round(shape.merit, 9), shape.width * shape.height))
    sizes = np.array([shape[:2] for shape in shapes]).reshape(-1, 2)
    alive, kept = np.ones(len(shapes), dtype=bool), []
    while alive.any():
        best = int(alive.argmax())
        kept.append(shapes[best])
        alive &= (sizes < sizes[best] - 1.0).any(axis=1)
    return kept


def _leaves(shape: _Shape, box: Box) -> Iterator[tuple[_Shape, Box]]:
    """Each item with its box. The room to spare goes to the pictures."""
    if not shape.parts:
        yield shape, box
        return
    first, second = shape.parts
    along = int(shape.stacked)
    sizes = [(part.width, part.height)[along] for part in shape.parts]
    needed = (shape.width, shape.height)[along]
    claims = [size * part.stretches for size, part in zip(sizes, shape.parts)]
    spare = (box.width, box.height)[along] - needed
    share = claims[0] / sum(claims) if any(claims) else float(not second.width)
    split = box.split_top if shape.stacked else box.split_left
    for part, own in zip((first, second), split(sizes[0] + share * spare, needed - sum(sizes))):
        yield from _leaves(part, own)


def _panel(sheet: Sheet, picture: Picture, scale: float, box: Box) -> Panel:
    frame = sheet.heading(box, picture.title, picture.caption, picture.step)
    across, down = frame.centre
    if picture.upright:
        room, bounds = frame.inset(16.0, 7.0), picture.bounds
        scale = picture.measure.fitting(bounds.width, room.width)
        upright = picture.upright.fitting(bounds.height, min(room.height, 0.9 * room.width))
        x, y = bounds.centre[0] / scale, -bounds.centre[1] / upright
    else:
        upright, (x, y) = scale, picture.on_paper(scale).centre
    sheet.state_scale(picture.measure, scale)
    if picture.upright:
        sheet.state_scale(picture.upright, upright)
    return sheet.panel(picture.name, frame, Mapping((across - x, down - y), (scale, upright)))


def _set_notes(sheet: Sheet, notes: Sequence[prose.Block], shape: _Shape, box: Box) -> None:
    rest = list(notes)
    if shape.choice:
        columns = box.columns(int(shape.choice), _GUTTER)
        heights = [prose.height_of([note], columns[0].width) for note in notes]
        height = _column_height(heights, len(columns))
        for column in columns:
            rest = prose.flow(sheet.paper, column.split_top(height)[0], rest)
        if box.y0 > sheet.field.y0:
            sheet.paper.line([(box.x0, box.y0 - 1.5), (box.x1, box.y0 - 1.5)], "rule")
    sheet.left_over += rest


def _set_tables(sheet: Sheet, tables: Sequence[Table], shape: _Shape, box: Box) -> None:
    if not shape.choice:
        sheet.left_over += tables
        return
    for column, own in zip(
        box.columns(int(shape.choice), _GUTTER), _in_columns(tables, int(shape.choice))
    ):
        sheet.notes(column, own)
