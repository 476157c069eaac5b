"""Diagrams by x: chiefly of theirs less ours, enlarged until a difference can be seen."""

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
from graphostatics.verification.overlay import heights_to_show, lay_over, upright_scale

BEFORE, AFTER, ABOVE, BELOW, TALLEST = 3.0, 6.0, 4.5, 7.0, 100.0


class Diagram(NamedTuple):
    """With ``upwards`` −1 a positive difference hangs down, as the quantity's own curve does.

    ``of_values`` shows the values themselves, for a quantity that has no curve on our sheets.
    """

    found: Comparison
    upwards: int
    of_values: bool = False


def draw(
    sheet: Sheet, room: Box, diagrams: Sequence[Diagram], supports: Sequence[float],
    units: UnitSystem, step: int,
) -> None:  # fmt: skip
    """One above another, on one length scale."""
    places = [*supports, *(pair.x for each in diagrams for pair in each.found.pairs)]
    start, end, lengths = min(places), max(places), Measure.length(units)
    scale = lengths.fitting(end - start, room.width - BEFORE - AFTER)
    sheet.state_scale(lengths, scale)
    left = room.centre[0] + (BEFORE - AFTER) / 2 - (start + end) / 2 / scale
    height = min(room.height / len(diagrams), TALLEST)
    for number, diagram in enumerate(diagrams, 1):
        found, (frame, room) = diagram.found, room.split_top(height)
        is_new = all(each.of_values != diagram.of_values for each in diagrams[: number - 1])
        title, caption = _heading(diagram)
        frame = sheet.heading(frame, title, caption * is_new, step)
        figure = frame._replace(y0=frame.y0 + ABOVE, y1=frame.y1 - BELOW)
        axis, upright = upright_scale(sheet, figure, found, _heights(diagram))
        mapping = Mapping((left, axis), (scale, diagram.upwards * upright))
        panel = sheet.panel(f"comparison {number}", frame, mapping).during(step)
        _places(panel, sorted({start, *supports, end}), is_lettered=number == len(diagrams))
        (_draw_values if diagram.of_values else _draw_differences)(panel, found, start, end)


def _heading(diagram: Diagram) -> tuple[str, str]:
    if diagram.of_values:
        return wording.title(diagram.found), "Ours as ordinates, and theirs as points."
    title = f"Difference in {wording.heading(diagram.found)}"
    return title, "Theirs less ours. The tinted band is what is allowed."


def _heights(diagram: Diagram) -> list[float]:
    found = diagram.found
    if diagram.of_values:
        return [diagram.upwards * height for height in heights_to_show(found)]
    room = 2 * max(map(found.allowed, found.pairs))
    return [room, -room, *(diagram.upwards * pair.difference for pair in found.pairs)]


def _draw_values(panel: Panel, found: Comparison, start: float, end: float) -> None:
    millimetre = panel.mapping.per_mm[0]
    apart = {tuple(round(each / 1.5) for each in panel.at((p.x, p.ours))): p for p in found.pairs}
    for pair in apart.values():
        panel.line([(pair.x, 0.0), (pair.x, pair.ours)], "ordinate")
        panel.line([(pair.x + way * millimetre, pair.ours) for way in (-1.4, 1.4)], "result")
    panel.line([(start, 0.0), (end, 0.0)], "axis")
    lay_over(panel, found, found.pairs, lambda _, value: value, wording.theirs(found))


def _draw_differences(panel: Panel, found: Comparison, start: float, end: float) -> None:
    _band(panel, start, end, max(map(found.allowed, found.pairs)), found.unit.size)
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
