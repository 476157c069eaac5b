"""A truss that is too long or too tall to letter at one view, continued over further sheets."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product

from graphostatics.plate import Box, Panel, Plate
from graphostatics.plate.scales import Measure
from graphostatics.problems.truss.truss_figure import LEGIBLE, TrussDrawing
from graphostatics.render.marks import Mapping

# Millimetres round a strip, for its heading, arrows and supports.
_BESIDE, _ABOVE = 23.0, 21.0
_MOST_SHEETS = 60


def in_strips(plate: Plate, truss: TrussDrawing, results: Sequence[str]) -> Iterator[Panel]:
    """A panel for each part. There are none if that would take too many sheets."""
    field, bounds, measure = plate.blank_sheet().field, truss.bounds, Measure.length(plate.units)
    scale = measure.finer(measure.fitting(truss.usual_bar, 1.6 * LEGIBLE))
    parts_across, width, columns = _divide(bounds.width / scale, field.width, _BESIDE)
    parts_up, height, rows = _divide(bounds.height / scale, field.height, _ABOVE)
    count = parts_across * parts_up
    if count > columns * rows * _MOST_SHEETS:
        return
    for number, (up, along) in enumerate(product(range(parts_up), range(parts_across))):
        row, column = divmod(number % (columns * rows), columns)
        if not (row or column):
            sheet = plate.new_sheet()
            sheet.results = results
            sheet.state_scale(measure, scale)
        left, top = field.x0 + field.width / columns * column, field.y0 + field.height / rows * row
        cell = Box(left, top, left + width + 2 * _BESIDE, top + height + 2 * _ABOVE)
        sheet.heading(cell, f"The truss, part {number + 1} of {count}")
        x, y = left + _BESIDE - along * width, top + _ABOVE + (up + 1) * height
        mapping = Mapping((x - bounds.x0 / scale, y + bounds.y0 / scale), (scale, scale))
        # The frame cuts the truss only in the direction in which it goes on.
        frame = cell.inset((_BESIDE - 0.5) * (parts_across > 1), (_ABOVE - 0.5) * (parts_up > 1))
        yield sheet.panel(f"space {number + 1}", frame, mapping)


def _divide(length: float, room: float, margin: float) -> tuple[int, float, int]:
    """Into how many parts a length must be cut, how long each is, and how many fit the room."""
    parts = math.ceil(length / (room - 2 * margin)) or 1
    return parts, length / parts, int(room / (length / parts + 2 * margin)) or 1
