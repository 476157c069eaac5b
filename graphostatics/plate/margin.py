"""A sheet with one large figure, and in its margin a smaller one above the notes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.figures import Figure
from graphostatics.plate.panel import Panel
from graphostatics.plate.sheet import Sheet, fitting_scale
from graphostatics.render.marks import XY

_GUTTER, _HEADING, _NARROWEST = 6.0, 4.5, 72.0


def margin(
    sheet: Sheet, main: Figure, notes: Sequence[prose.Block], small: Figure | None = None
) -> tuple[Panel, Box]:
    """Place the large figure and the notes. Returns its panel, and the room left in the margin.

    The margin runs down the right side, or along the foot if that suits the figures better.
    """
    field, layouts = sheet.field, []
    if field.width >= field.height:
        layouts += [_at_the_side(field, share, notes) for share in (0.42, 0.36, 0.3, 0.47)]
    if field.width < field.height or (small and main.bounds.width > 1.5 * main.bounds.height):
        layouts += [_at_the_foot(field, share) for share in ((0.6, 0.5, 0.7) if small else (0.6,))]

    def coarseness(boxes: tuple[Box, Box, Box]) -> float:
        return 2 * math.log(_scale(main, boxes[0])) + math.log(
            _scale(small, boxes[1]) if small else 1
        )

    frame, room, column = min(layouts, key=lambda boxes: round(coarseness(boxes), 6))
    sheet.paper.line([(column.x0, column.y0 - 2.0), (column.x1, column.y0 - 2.0)], "rule")
    sheet.notes(column, notes)
    return placed(sheet, main, frame), room


def _at_the_side(field: Box, share: float, notes: Sequence[prose.Block]) -> tuple[Box, Box, Box]:
    width = min(max(share * field.width, _NARROWEST), field.width / 2)
    frame, side = field.split_left(field.width - width - _GUTTER, _GUTTER)
    height = min(prose.height_of(notes, side.width), 0.62 * side.height)
    return frame, *side.split_top(side.height - height - 3.0, 3.0)


def _at_the_foot(field: Box, share: float) -> tuple[Box, Box, Box]:
    frame, foot = field.split_top(share * field.height, 3.0)
    return frame, *foot.split_left(0.55 * foot.width, _GUTTER)


def placed(sheet: Sheet, figure: Figure, room: Box) -> Panel:
    """Head a figure, and give it the largest true scale that fits."""
    frame = sheet.heading(room, figure.title)
    return sheet.fitted(figure.name, frame, figure.bounds, figure.measure, pad=_pad(figure, frame))


def widened(sheet: Sheet, panel: Panel, figure: Figure, wanted: Box) -> tuple[Panel, Box]:
    """Keep a placed figure's scale, and show as much of a larger box as its frame then holds."""
    core, scale, pad = figure.bounds, panel.mapping.per_mm[0], _pad(figure, panel.frame)
    room = panel.frame.inset(*pad)

    def grown(low: float, high: float, least: float, most: float, size: float) -> XY:
        below, above = max(low - least, 0.0), max(most - high, 0.0)
        share = min(1.0, max(size * scale - (high - low), 0.0) / ((below + above) or 1.0))
        return low - share * below, high + share * above

    x0, x1 = grown(core.x0, core.x1, wanted.x0, wanted.x1, room.width)
    y0, y1 = grown(core.y0, core.y1, wanted.y0, wanted.y1, room.height)
    shown = Box(x0, y0, x1, y1)
    return sheet.fitted(panel.name, panel.frame, shown, figure.measure, pad=pad, scale=scale), shown


def _pad(figure: Figure, frame: Box) -> tuple[float, float]:
    return min(figure.pad[0], frame.width / 4), min(figure.pad[1], frame.height / 4)


def _scale(figure: Figure, room: Box) -> float:
    frame = room._replace(y0=room.y0 + _HEADING)
    return fitting_scale(figure.bounds, frame.inset(*_pad(figure, frame)), figure.measure)
