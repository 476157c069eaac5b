"""A sheet for figures that stand side by side, such as a space diagram and its force polygon."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale
from graphostatics.render.marks import XY

_GUTTER, _HEADING = 6.0, 4.5


class Figure(NamedTuple):
    """What must be seen, in the figure's units, with ``pad`` mm round it for symbols and labels."""

    name: str
    title: str
    bounds: Box
    measure: Measure
    pad: XY = (12.0, 9.0)
    weight: float = 1.0


def arrange(
    sheet: Sheet, figures: Sequence[Figure], notes: Sequence[prose.Block] = ()
) -> list[Panel]:
    """Give one or two figures their panels, side by side or stacked, with the notes below."""
    room = _set_notes(sheet, notes)
    if len(figures) == 1:
        layouts: list[Sequence[Box]] = [[room]]
    else:
        shares = [k / 20 for k in (12, 11, 13, 10, 14, 9, 15, 8, 7)]
        layouts = [room.split_left(share * room.width, _GUTTER) for share in shares]
        layouts += [room.split_top(share * room.height, _GUTTER) for share in shares]
    frames = max(layouts, key=lambda frames: round(_merit(figures, frames), 6))
    return [
        sheet.fitted(f.name, sheet.heading(frame, f.title), f.bounds, f.measure, pad=f.pad)
        for f, frame in zip(figures, frames, strict=True)
    ]


def _merit(figures: Sequence[Figure], frames: Sequence[Box]) -> float:
    merit = 1.0
    for figure, frame in zip(figures, frames):
        room = frame._replace(y0=frame.y0 + _HEADING).inset(*figure.pad)
        if min(room.width, room.height) < 10:
            return 0.0
        size = max(figure.bounds.width, figure.bounds.height) or 1.0
        merit *= (size / fitting_scale(figure.bounds, room, figure.measure)) ** figure.weight
    return merit


def _set_notes(sheet: Sheet, notes: Sequence[prose.Block]) -> Box:
    """Fill columns along the foot of the sheet, as low as will hold them. Return the rest."""
    field = sheet.field
    if not notes:
        return field
    count = max(2, round(field.width / 90))
    width = (field.width - _GUTTER * (count - 1)) / count

    def fill(paper: Panel, height: float) -> list[prose.Block]:
        rest, room = list(notes), field._replace(y0=field.y1 - height)
        for _ in range(count):
            column, room = room.split_left(width, _GUTTER)
            rest = prose.flow(paper, column, rest)
        return rest

    scrap = Sheet(sheet.size, sheet.canvas.theme).paper
    heights = [7.0 + 3.5 * k for k in range(int(0.32 * field.height / 3.5))]
    height = min(heights, key=lambda height: len(fill(scrap, height)))
    sheet.left_over += fill(sheet.paper, height)
    top = field.y1 - height - 2.0
    sheet.paper.line([(field.x0, top), (field.x1, top)], "rule")
    return field._replace(y1=top - 2.0)
