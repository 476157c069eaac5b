"""A figure that waits for its place, and two ways to share a sheet between figures and notes.

Each tries some divisions of the sheet, and keeps the one with the finest true scales. For more
figures than two, see ``packing``.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale, headed
from graphostatics.render.marks import XY

Notes = Sequence[prose.Block]

# In millimetres. A force polygon needs about so many to be legible.
_GUTTER, _MARGIN_GUTTER, _NARROWEST_MARGIN, _LEGIBLE = 5.0, 6.0, 72.0, 55.0
# The most that notes take of the height: along the whole foot, and under one figure.
_FOOT, _UNDER_ONE = 0.4, 0.7


@dataclass(frozen=True)
class Figure:
    """What must be seen, in the figure's units.

    ``pad`` is the room for symbols and labels, in mm: beside it, above it, and below it if that
    differs.
    """

    name: str
    title: str
    bounds: Box
    measure: Measure
    pad: tuple[float, float] | tuple[float, float, float] = (12.0, 9.0)
    caption: str = ""
    step: int = 0

    @property
    def extent(self) -> float:
        return max(self.bounds.width, self.bounds.height)

    def under_heading(self, box: Box) -> Box:
        height = prose.text_height(headed(self.title, self.caption), box.width)
        return box._replace(y0=box.y0 + height + 0.8)

    def padded(self, frame: Box) -> Box:
        beside, above, below = self.pad[0], self.pad[1], self.pad[-1]
        return Box(frame.x0 + beside, frame.y0 + above, frame.x1 - beside, frame.y1 - below)

    def room_in(self, frame: Box) -> Box:
        """For the bounds. The padding gives way rather than take more than half of the frame."""
        room = self.padded(frame)
        across, down = frame.width / 2 - room.width, frame.height / 2 - room.height
        return room.inset(-max(across, 0.0) / 2, -max(down, 0.0) / 2)

    def scale_in(self, box: Box) -> float:
        return fitting_scale(self.bounds, self.room_in(self.under_heading(box)), self.measure)


class _Layout(NamedTuple):
    main: Box
    lesser: Box
    columns: Sequence[Box]


def arrange(sheet: Sheet, figures: Sequence[Figure], notes: Notes = ()) -> list[Panel]:
    """Place a figure, or a main one and a lesser, with the notes where they cost least scale."""
    if len(figures) == 1:
        return [placed(sheet, figures[0], notes_along_foot(sheet, notes))]
    main, lesser = figures

    def merit(layout: _Layout) -> tuple[float, float]:
        """Large figures first, but never one too small to read; then room to spare."""
        (large, spare), (small, left) = _fit(main, layout.main), _fit(lesser, layout.lesser)
        size = large**2.5 * min(small, 2 * _LEGIBLE) * min(small, _LEGIBLE) ** 2
        return float(f"{size:.6g}"), min(spare, left)

    best = max(_pairs(sheet, notes), key=merit)
    _set_notes(sheet, best.columns, notes)
    panels = []
    for figure, box in ((main, best.main), (lesser, best.lesser)):
        frame = sheet.heading(box, figure.title, figure.caption, figure.step)
        panels.append(_panel(sheet, figure, frame, figure.padded(frame)))
    return panels


def with_margin(
    sheet: Sheet, main: Figure, notes: Notes, lesser: Figure | None = None
) -> tuple[Panel, Box]:
    """Place a large figure and the notes. Returns its panel, and the room left in the margin.

    The margin runs down the right side, or along the foot if that suits the figures better.
    """
    field, layouts = sheet.field, []
    if field.width >= field.height:
        layouts += [_margin_at_side(field, share, notes) for share in (0.42, 0.36, 0.3, 0.47)]
    if field.width < field.height or (lesser and main.bounds.width > 1.5 * main.bounds.height):
        shares = (0.6, 0.5, 0.7) if lesser else (0.6,)
        layouts += [_margin_at_foot(field, share) for share in shares]

    def coarseness(layout: _Layout) -> float:
        small = lesser.scale_in(layout.lesser) if lesser else 1.0
        return round(2 * math.log(main.scale_in(layout.main)) + math.log(small), 6)

    best = min(layouts, key=coarseness)
    _set_notes(sheet, best.columns, notes)
    return placed(sheet, main, best.main), best.lesser


def notes_along_foot(sheet: Sheet, notes: Notes) -> Box:
    """Set the notes in columns, as low as will hold them, and return the room above."""
    room, columns = _notes_under(sheet, sheet.field, notes, _FOOT)
    _set_notes(sheet, columns, notes)
    return room


def placed(sheet: Sheet, figure: Figure, box: Box) -> Panel:
    """Head a figure, and give it the largest true scale that fits."""
    frame = sheet.heading(box, figure.title, figure.caption, figure.step)
    return _panel(sheet, figure, frame, figure.room_in(frame))


def widened(sheet: Sheet, panel: Panel, figure: Figure, wanted: Box) -> tuple[Panel, Box]:
    """Keep a placed figure's scale, and show as much of a larger box as its frame then holds."""
    core, scale, room = figure.bounds, panel.mapping.per_mm[0], figure.room_in(panel.frame)

    def grown(low: float, high: float, least: float, most: float, size: float) -> XY:
        below, above = max(low - least, 0.0), max(most - high, 0.0)
        share = min(1.0, max(size * scale - (high - low), 0.0) / ((below + above) or 1.0))
        return low - share * below, high + share * above

    x0, x1 = grown(core.x0, core.x1, wanted.x0, wanted.x1, room.width)
    y0, y1 = grown(core.y0, core.y1, wanted.y0, wanted.y1, room.height)
    shown = Box(x0, y0, x1, y1)
    return _panel(sheet, replace(figure, bounds=shown), panel.frame, room, scale), shown


def _panel(
    sheet: Sheet, figure: Figure, frame: Box, room: Box, scale: float | None = None
) -> Panel:
    centred = sheet.fitted(
        figure.name, room, figure.bounds, figure.measure, pad=(0, 0), scale=scale
    )
    return sheet.panel(figure.name, frame, centred.mapping)


def _fit(figure: Figure, box: Box) -> tuple[float, float]:
    """How large a figure comes out in a box, and how much width it leaves, in mm."""
    room = figure.padded(figure.under_heading(box))
    if min(room.width, room.height) <= 15:
        return 0.0, room.width
    scale = fitting_scale(figure.bounds, room, figure.measure)
    return figure.extent / scale or 1.0, room.width - figure.bounds.width / scale


def _pairs(sheet: Sheet, notes: Notes) -> Iterator[_Layout]:
    """Notes along the foot, or only under one figure; figures side by side, or stacked."""
    field = sheet.field
    room, foot = _notes_under(sheet, field, notes, _FOOT)
    for percent in range(36, 84):
        yield _Layout(*room.split_left(percent / 100 * field.width, _GUTTER), foot)
    for share in (0.6, 0.68, 0.76):
        left, right = field.split_left(share * field.width, _GUTTER)
        above, columns = _notes_under(sheet, left, notes, _UNDER_ONE)
        if not _left_over(sheet, columns, notes):
            yield _Layout(above, right, columns)
        above, columns = _notes_under(sheet, right, notes, _UNDER_ONE)
        if not _left_over(sheet, columns, notes):
            yield _Layout(left, above, columns)
    for share in (0.4, 0.45, 0.5, 0.55, 0.6, 0.65):
        top, bottom = field.split_top(share * field.height, _GUTTER / 2)
        left, right = bottom.split_left(0.6 * field.width, _GUTTER)
        if not _left_over(sheet, columns := [right._replace(y0=right.y0 + 2.0)], notes):
            yield _Layout(top, left, columns)
        yield _Layout(*room.split_top(share * room.height, _GUTTER / 2), foot)


def _margin_at_side(field: Box, share: float, notes: Notes) -> _Layout:
    width = min(max(share * field.width, _NARROWEST_MARGIN), field.width / 2)
    main, side = field.split_left(field.width - width - _MARGIN_GUTTER, _MARGIN_GUTTER)
    height = min(prose.height_of(notes, side.width), 0.62 * side.height)
    lesser, column = side.split_top(side.height - height - 3.0, 3.0)
    return _Layout(main, lesser, [column])


def _margin_at_foot(field: Box, share: float) -> _Layout:
    main, foot = field.split_top(share * field.height, 3.0)
    lesser, column = foot.split_left(0.55 * foot.width, _MARGIN_GUTTER)
    return _Layout(main, lesser, [column])


def _notes_under(sheet: Sheet, box: Box, notes: Notes, most: float) -> tuple[Box, list[Box]]:
    """The room that is left above the lowest columns that hold the notes, and those columns."""
    if not notes:
        return box, []
    count = max(1, round(box.width / 90))
    height = prose.height_of(notes, box.columns(count, _GUTTER)[0].width) / count - prose.LEADING
    height = min(height, most * box.height)
    while True:
        columns = box._replace(y0=box.y1 - height).columns(count, _GUTTER)
        if height >= most * box.height or not _left_over(sheet, columns, notes):
            return box._replace(y1=box.y1 - height - 4.0), columns
        height += prose.LEADING


def _left_over(sheet: Sheet, columns: Sequence[Box], notes: Notes) -> list[prose.Block]:
    """Found by setting the notes on a scrap of paper."""
    return _flow(Sheet(sheet.size, sheet.canvas.theme).paper, columns, notes)


def _set_notes(sheet: Sheet, columns: Sequence[Box], notes: Notes) -> None:
    if columns:
        level = columns[0].y0 - 2.0
        sheet.paper.line([(columns[0].x0, level), (columns[-1].x1, level)], "rule")
    sheet.left_over += _flow(sheet.paper, columns, notes)


def _flow(paper: Panel, columns: Sequence[Box], notes: Notes) -> list[prose.Block]:
    rest = list(notes)
    for column in columns:
        rest = prose.flow(paper, column, rest)
    return rest
