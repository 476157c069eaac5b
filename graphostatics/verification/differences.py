"""Diagrams of theirs less ours, enlarged until a difference that counts can be seen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatics.plate import Box, Panel, Sheet
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, RIGHT
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.render.marks import Mapping
from graphostatics.report import given
from graphostatics.units import UnitSystem
from graphostatics.verification import wording
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.overlay import lay_over, upright_scale

SHOULDER, ABOVE, BELOW, TALLEST = 12.0, 4.5, 7.0, 70.0


class Diagram(NamedTuple):
    """With ``upwards`` −1 a positive difference hangs down, as the quantity's own curve does."""

    found: Comparison
    upwards: int


def draw(
    sheet: Sheet, room: Box, diagrams: Sequence[Diagram], supports: Sequence[float],
    units: UnitSystem, step: int,
) -> None:  # fmt: skip
    """One above another, on one length scale."""
    places = [*supports, *(pair.x for found, _ in diagrams for pair in found.pairs)]
    start, end, lengths = min(places), max(places), Measure.length(units)
    scale = lengths.fitting(end - start, room.width - 2 * SHOULDER)
    sheet.state_scale(lengths, scale)
    left = room.centre[0] - (start + end) / 2 / scale
    height = min(room.height / len(diagrams), TALLEST)
    for number, (found, upwards) in enumerate(diagrams, 1):
        frame, room = room.split_top(height)
        caption = "Theirs less ours. The tinted band is what is allowed." if number == 1 else ""
        frame = sheet.heading(frame, f"Difference in {wording.heading(found)}", caption, step)
        allowed = max(map(found.allowed, found.pairs))
        heights = [allowed, -allowed, *(upwards * pair.difference for pair in found.pairs)]
        figure = frame._replace(y0=frame.y0 + ABOVE, y1=frame.y1 - BELOW)
        axis, upright = upright_scale(sheet, figure, found, heights)
        mapping = Mapping((left, axis), (scale, upwards * upright))
        panel = sheet.panel(f"difference {number}", frame, mapping).during(step)
        _band(panel, start, end, allowed, found.unit.size)
        _places(panel, sorted({start, *supports, end}), is_lettered=number == len(diagrams))
        words = wording.difference(found, found.worst)
        lay_over(panel, found, found.pairs, lambda pair, value: value - pair.ours, words)


def _band(panel: Panel, start: float, end: float, allowed: float, unit: float) -> None:
    panel.area(Box(start, -allowed, end, allowed).corners, "tolerance_area")
    for height in (allowed, -allowed):
        panel.line([(start, height), (end, height)], "tolerance")
    panel.line([(start, 0.0), (end, 0.0)], "axis")
    text = f"±{given(allowed / unit, 2)}"
    panel.label((end, 0.0), text, toward=RIGHT, role="dimension", size=SMALL, gap=1.8)


def _places(panel: Panel, places: Sequence[float], *, is_lettered: bool) -> None:
    foot = panel.frame.y1 - (3.5 if is_lettered else 0.5)
    for x in places:
        across = panel.at((x, 0.0))[0]
        panel.paper.line([(across, panel.frame.y0), (across, foot)], "tie")
        if is_lettered:
            panel.paper.label(
                (across, foot), f"{'$x$ = ' * (x == places[0])}{given(x, 4)}", toward=DOWN,
                role="dimension", size=SMALL, gap=0.6, turns=0, rank=Rank.MINOR,
            )  # fmt: skip
