"""The two sheets on which a section is weighed: once for its areas, and once for their moments."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.geometry import Step
from graphostatics.geometry.vectors import moved, part_way
from graphostatics.plate import Box, Panel, Plate, symbols
from graphostatics.plate.figures import Figure, placed, with_margin
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.section import moments, shape
from graphostatics.problems.section.moments import FirstMoments, SecondMoments, Weighing
from graphostatics.report import Figures, given
from graphostatics.units import AREA, INERTIA

if TYPE_CHECKING:
    from graphostatics.problems.section.solution import SectionSolution

_TRACED = ("lumped_mass", "side", "vertex", "extension", "cut", "centroid_axis", "result")


def areas_sheet(plate: Plate, solution: SectionSolution) -> None:
    found, units, sheet = solution._figure.weighings, solution.units, plate.new_sheet()
    both, area = (found.upright, found.level), units.name(AREA)
    space, plan = _panels(
        sheet, solution, both, solution.construction.steps[: found.centroid.step],
        titles=("Centroid and second moments", "The strips’ areas as forces"),
        measure=Measure("Areas", area),
    )  # fmt: skip
    shape.draw_sizes(space, solution.model, units.length)
    for weighing, name in zip(both, ("F", "F'")):
        step, upright = weighing.crossing.step, weighing.way == moments.DOWN
        shape.draw_cuts(space.during(step), solution.model, weighing.strips.cuts, upright=upright)
        _funicular(space, weighing)
        _load_line(plan, weighing, "$H$", area)
        _mohr_area(space.during(found.centroid.step), weighing, name, area)
    _intercepts(space, solution)
    place = Figures([solution._size, *solution.centroid])
    sheet.results = [
        f"$A$ = {given(solution.area, 4)} {area}",
        f"Centroid at ({', '.join(map(place, solution.centroid))}) {units.length}",
        f"$I_{{xx}}$ = 2$H$·$F'$ = {given(solution.Ixx, 4)} {units.name(INERTIA)}",
        f"$I_{{yy}}$ = 2$H$·$F$ = {given(found.upright.second_moment, 4)} {units.name(INERTIA)}",
    ]


def moments_sheet(plate: Plate, solution: SectionSolution) -> None:
    found, units, sheet = solution._figure.weighings, solution.units, plate.new_sheet()
    both = (found.square, found.product)
    steps = solution.construction.steps[found.centroid.step : found.product.gap[0].step]
    space, plan = _panels(
        sheet, solution, both, steps,
        titles=("Second moment and product of inertia", "The first moments as forces"),
        measure=Measure.length(units, "Stretches"),
    )  # fmt: skip
    for weighing, name in zip(both, "ηξ"):
        _funicular(space, weighing)
        _load_line(plan, weighing, "$h$", units.length)
        _gap(space, weighing, name, units.length)
    sheet.results = [
        f"$H$ = {given(found.upright.pole_distance)} {units.name(AREA)}, from the first sheet",
        f"$I_{{yy}}$ = $H$·$h$·$η$ = {given(solution.Iyy, 4)} {units.name(INERTIA)}",
        f"$I_{{xy}}$ = $H$·$h$·$ξ$ = {given(solution.Ixy, 4)} {units.name(INERTIA)}",
    ]


def _panels(
    sheet: Sheet, solution: SectionSolution, both: Sequence[Weighing], steps: Sequence[Step],
    *, titles: tuple[str, str], measure: Measure,
) -> tuple[Panel, Panel]:  # fmt: skip
    start, pole = both[0].funicular.start, both[0].funicular.pole
    tracing = Tracing(e for e in solution.construction.inked(start.panel) if e.role in _TRACED)
    bounds = Box.around([*solution.model.outline, *tracing.places()])
    main = Figure(start.panel, titles[0], bounds, Measure.length(solution.units), (13.0, 9.0))
    space, room = with_margin(sheet, main, steps)
    shape.draw_shape(space, solution.model)
    tracing.draw(space)
    corners = [p.xy for w in both for p in (*w.funicular.polygon.corners, w.funicular.pole)]
    plan = Figure(pole.panel, titles[1], Box.around(corners), measure, (6.0, 5.0))
    return space, placed(sheet, plan, room)


def _funicular(panel: Panel, weighing: Weighing) -> None:
    """The line of each weight, from its place to its vertex."""
    polygon = weighing.funicular.polygon
    for force, line, vertex in zip(polygon.forces, polygon.lines, weighing.funicular.vertices):
        panel.showing(line).line([force.at, vertex], "action")


def _load_line(panel: Panel, weighing: Weighing, name: str, unit: str) -> None:
    funicular, upright = weighing.funicular, weighing.way == moments.DOWN
    corners, pole = [panel.at(c) for c in funicular.polygon.corners], panel.at(funicular.pole)
    paper, outwards = panel.during(funicular.pole.step).paper, LEFT if upright else DOWN
    Tracing([*funicular.rays, funicular.pole]).draw(
        panel, toward={"pole": RIGHT if upright else UP}
    )
    for tail, tip in pairwise(corners):
        # Weights that run back along the line step aside.
        aside = 1.8 * ((tip[1] - tail[1] if upright else tip[0] - tail[0]) < 0)
        paper.arrow(moved(tail, outwards, aside), moved(tip, outwards, aside), "load")
    box = Box.around([*corners, pole])
    ends = (
        [(box.x0, box.y1 + 6.0), (box.x1, box.y1 + 6.0)] if upright
        else [(box.x1 + 4.0, box.y1), (box.x1 + 4.0, box.y0)]
    )  # fmt: skip
    text = f"{name} = {given(weighing.pole_distance)} {unit}"
    symbols.dimensions(paper, ends, [[text, name] if upright else name])


def _mohr_area(panel: Panel, weighing: FirstMoments, name: str, unit: str) -> None:
    vertices, crossing = weighing.funicular.vertices, weighing.crossing
    panel.area([*vertices, crossing], "moment_area")
    text = f"${name}$ = {given(weighing.enclosed, 4)} {unit}"
    toward = DOWN if weighing.way == moments.DOWN else RIGHT
    panel.label(crossing, [text, f"${name}$"], toward=toward, role="tension", gap=2.0, size=NOTE)


def _intercepts(panel: Panel, solution: SectionSolution) -> None:
    """The sides drawn on to the vertical through the centroid."""
    found = solution._figure.weighings
    vertices = found.upright.funicular.vertices
    for cut, ends in zip(found.cuts[1:-1], pairwise(vertices)):
        pen, (x, y) = panel.showing(cut), panel.at(cut)
        pen.line([min(ends, key=lambda end: math.dist(end.xy, cut.xy)), cut], "guide")
        pen.paper.line([(x - 0.7, y), (x + 0.7, y)], "tick")


def _gap(panel: Panel, weighing: SecondMoments, name: str, unit: str) -> None:
    pen, (start, end) = panel.showing(weighing.gap[0]), map(panel.at, weighing.gap)
    size = given(weighing.moment / weighing.pole_distance, 4) if math.dist(start, end) > 1e-6 else 0
    pen.paper.line([start, end], "closing")
    toward = RIGHT if weighing.way == moments.DOWN else UP
    pen.paper.label(
        part_way(start, end, 0.5), [f"${name}$ = {size} {unit}", f"${name}$"], toward=toward,
        role="closing", rank=Rank.RESULT,
    )  # fmt: skip
