"""A truss that is too long to letter at one view, continued in strips over further sheets."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from graphostatics.plate import Panel, Plate
from graphostatics.plate.scales import Measure
from graphostatics.problems.truss.truss_figure import LEGIBLE, TrussDrawing
from graphostatics.render.marks import Mapping
from graphostatics.report import given

# Millimetres round a strip, for its heading, arrows and supports.
_ABOVE, _BELOW, _BESIDE = 21.0, 20.0, 16.0
_MOST_SHEETS = 60


def in_strips(plate: Plate, truss: TrussDrawing, results: Sequence[str]) -> Iterator[Panel]:
    """A panel for each stretch of x. There are none if even so the truss would not fit."""
    field, bounds, measure = plate.blank_sheet().field, truss.bounds, Measure.length(plate.units)
    scale = measure.finer(measure.fitting(truss.usual_bar, 1.6 * LEGIBLE))
    height = bounds.height / scale + _ABOVE + _BELOW
    rows = int(field.height / height)
    count = math.ceil(bounds.width / scale / (field.width - 2 * _BESIDE)) or 1
    if count > rows * _MOST_SHEETS:
        return
    run, slack = bounds.width / count, 0.5 * scale
    for number in range(count):
        if not number % rows:
            sheet = plate.new_sheet()
            sheet.results = results
            sheet.state_scale(measure, scale)
        top = field.y0 + field.height / rows * (number % rows)
        start, box = bounds.x0 + number * run, field._replace(y0=top, y1=top + height)
        stretch = f"{given(start, 4)} to {given(start + run, 4)} {plate.units.length}"
        frame = sheet.heading(box, f"The truss from $x$ = {stretch}")
        origin = frame.centre[0] - (start + run / 2) / scale, top + _ABOVE + bounds.y1 / scale
        panel = sheet.panel(f"space {number + 1}", frame, Mapping(origin, (scale, scale)))
        yield replace(panel, window=(start - slack, start + run + slack))
