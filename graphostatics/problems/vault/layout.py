"""A sheet with a vault beside its force polygon, and notes wherever they cost the least scale."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.plate import Box, Panel, prose
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale, headed

GUTTER = 5.0
# A force polygon needs about so many millimetres.
LEGIBLE = 55.0


class Figure(NamedTuple):
    """What must be seen, with millimetres round it for labels, and more above and below."""

    name: str
    title: str
    caption: str
    bounds: Box
    measure: Measure
    sides: float
    above: float
    below: float

    def room(self, frame: Box) -> Box:
        heading = prose.text_height(headed(self.title, self.caption), frame.width) + 0.8
        top = frame.y0 + heading + self.above
        return Box(frame.x0 + self.sides, top, frame.x1 - self.sides, frame.y1 - self.below)

    def size_in(self, frame: Box) -> float:
        return max(self.bounds.width, self.bounds.height) / self._scale(frame)

    def slack(self, frame: Box) -> float:
        return self.room(frame).width - self.bounds.width / self._scale(frame)

    def _scale(self, frame: Box) -> float:
        room = self.room(frame)
        fits = min(room.width, room.height) > 15
        return fitting_scale(self.bounds, room, self.measure) if fits else math.inf


class Layout(NamedTuple):
    space: Box
    plan: Box
    columns: Sequence[Box]


def arrange(
    sheet: Sheet, space: Figure, plan: Figure, notes: Sequence[prose.Block]
) -> tuple[Panel, Panel]:
    def merit(layout: Layout) -> tuple[float, float]:
        """Large figures first, but never a polygon too small to read; then room to spare."""
        vault, polygon = space.size_in(layout.space), plan.size_in(layout.plan)
        size = vault**2.5 * min(polygon, 2 * LEGIBLE) * min(polygon, LEGIBLE) ** 2
        return float(f"{size:.6g}"), min(space.slack(layout.space), plan.slack(layout.plan))

    best = max(_layouts(sheet, notes), key=merit)
    sheet.left_over += _set(sheet.paper, best.columns, notes)
    first, last = best.columns[0], best.columns[-1]
    sheet.paper.line([(first.x0, first.y0 - 2.0), (last.x1, first.y0 - 2.0)], "rule")
    return _panel(sheet, space, best.space), _panel(sheet, plan, best.plan)


def _layouts(sheet: Sheet, notes: Sequence[prose.Block]) -> Iterator[Layout]:
    """Notes along the foot, or only under one figure; figures side by side, or stacked."""
    field = sheet.field
    shares = [k / 100 for k in range(36, 84)]
    room, columns = _notes_under(sheet, field, notes)
    for share in shares:
        yield Layout(*room.split_left(share * field.width, GUTTER), columns)
    for share in (0.6, 0.68, 0.76):
        left, right = field.split_left(share * field.width, GUTTER)
        above, own = _notes_under(sheet, left, notes)
        yield Layout(above, right, own)
        above, own = _notes_under(sheet, right, notes)
        yield Layout(left, above, own)
    for share in (0.4, 0.45, 0.5, 0.55, 0.6, 0.65):
        top, bottom = field.split_top(share * field.height, GUTTER / 2)
        left, right = bottom.split_left(0.6 * field.width, GUTTER)
        if not _set(_scrap(sheet), own := [right._replace(y0=right.y0 + 2.0)], notes):
            yield Layout(top, left, own)
        yield Layout(*room.split_top(share * room.height, GUTTER / 2), columns)


def _notes_under(sheet: Sheet, box: Box, notes: Sequence[prose.Block]) -> tuple[Box, list[Box]]:
    """The room that is left above the lowest columns that hold the notes, and those columns."""
    count = max(1, round(box.width / 90))
    width = (box.width - GUTTER * (count - 1)) / count
    lefts = [box.x0 + k * (width + GUTTER) for k in range(count)]
    height = prose.height_of(notes, width) / count - prose.LEADING
    while True:
        columns = [Box(x, box.y1 - height, x + width, box.y1) for x in lefts]
        if height > 0.7 * box.height or not _set(_scrap(sheet), columns, notes):
            return box._replace(y1=box.y1 - height - 4.0), columns
        height += prose.LEADING


def _scrap(sheet: Sheet) -> Panel:
    return Sheet(sheet.size, sheet.canvas.theme).paper


def _set(paper: Panel, columns: Sequence[Box], notes: Sequence[prose.Block]) -> list[prose.Block]:
    rest = list(notes)
    for column in columns:
        rest = prose.flow(paper, column, rest)
    return rest


def _panel(sheet: Sheet, figure: Figure, frame: Box) -> Panel:
    below = sheet.heading(frame, figure.title, figure.caption)
    centred = sheet.fitted(
        figure.name, figure.room(frame), figure.bounds, figure.measure, pad=(0, 0)
    )
    return sheet.panel(figure.name, below, centred.mapping)
