"""The sheets of a section. The last has Mohr's circle, the ellipse of inertia and the kern."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING

import shapely

from graphostatics.geometry import HIDDEN, Point
from graphostatics.geometry.vectors import between, heading, moved, part_way
from graphostatics.plate import Box, Panel, Plate, mohr, prose
from graphostatics.plate.figures import Figure, placed, with_margin
from graphostatics.plate.labels import Rank
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.section import shape
from graphostatics.problems.section.construct import CIRCLE
from graphostatics.problems.section.funicular_sheets import areas_sheet, moments_sheet
from graphostatics.problems.section.kern import KERN
from graphostatics.report import given
from graphostatics.units import INERTIA

if TYPE_CHECKING:
    from graphostatics.problems.section.solution import SectionSolution

# A kern with more corners than this is a curve, and they are not numbered.
_NUMBERED = 12
_MOVES = ("construction", "cut", "kern_edge")


def compose(plate: Plate, solution: SectionSolution) -> None:
    areas_sheet(plate, solution)
    moments_sheet(plate, solution)
    _kern_sheet(plate, solution)


def _kern_sheet(plate: Plate, solution: SectionSolution) -> None:
    sheet, figure, units = plate.new_sheet(), solution._figure, solution.units
    record, inertia = solution.construction, units.name(INERTIA)
    moves = Tracing(e for e in record.inked(KERN) if e.role in _MOVES)
    bounds = Box.around([*solution.model.hull, *_ellipse(solution)])
    bounds = bounds.with_those_near(moves.places(), 0.3)
    title = "Principal axes, ellipse of inertia and kern"
    notes: list[prose.Block] = [*record.steps[figure.mohr.x.step - 1 :]]
    notes += solution.tables()[1:] * (len(solution.kern) <= 6)
    measure = Measure("Moments", inertia)
    circle = Figure(CIRCLE, "Mohr’s circle", mohr.bounds(figure.mohr), measure, (13.0, 8.0))
    space, room = with_margin(
        sheet, Figure(KERN, title, bounds, Measure.length(units)), notes, circle
    )
    shape.draw_shape(space, solution.model)
    _axes(space, solution, bounds)
    _kern(space, solution, moves)

    panel = placed(sheet, circle, room)
    mohr.draw_axes(panel.during(figure.mohr.x.step), figure.mohr, ("$I$", "$I_{xy}$"))
    mohr.draw_circle(panel, figure.mohr, ["$I_1$", "$I_2$"])
    mohr.draw_pole(panel, figure.mohr, figure.pole)
    for point in (figure.mohr.x, figure.mohr.y):
        mohr.draw_point(panel, figure.mohr, point, f"${point.name}$")

    moments, radii = ([given(v, 4) for v in pair] for pair in (solution.principal, solution.radii))
    sheet.results = [
        f"$I_1$ = {moments[0]}, $I_2$ = {moments[1]} {inertia}",
        "Every axis through $S$ is a principal one"
        if figure.mohr.is_point
        else f"Axis 1 lies at $α$ = {given(solution.angle, 4)}° from the $x$ axis",
        f"$i_1$ = {radii[0]}, $i_2$ = {radii[1]} {units.length}",
    ]


def _ellipse(solution: SectionSolution) -> list[tuple[float, float]]:
    ellipse = solution._figure.ellipse
    return _conic(ellipse.centre, *(axis.vertex for axis in ellipse.axes))


def _axes(panel: Panel, solution: SectionSolution, bounds: Box) -> None:
    ellipse = solution._figure.ellipse
    centre, pen = panel.at(ellipse.centre), panel.showing(ellipse.centre)
    pen.line(_ellipse(solution), "inertia_ellipse", closed=True)
    pen.dot(ellipse.centre, "result")
    pen.label(ellipse.centre, "$S$", rank=Rank.RESULT, toward=(0.7, -0.7))
    room = Box.around(map(panel.at, bounds.corners)).inset(-6.0)
    for number, axis in enumerate(ellipse.axes, 1):
        way, own = heading(centre, panel.at(axis.vertex)), panel.showing(axis.line).paper
        if ends := room.clip(moved(centre, way, -2000.0), moved(centre, way, 2000.0)):
            own.line(ends, "principal_axis")
            end = max(ends, key=lambda end: end[0] - 1.01 * end[1])
            outwards = heading(centre, end)
            own.label(end, f"axis {number}", toward=outwards, role="principal_axis", size=NOTE)
        own.label(panel.at(axis.vertex), f"$i_{3 - number}$", toward=way, size=NOTE)


def _kern(panel: Panel, solution: SectionSolution, moves: Tracing) -> None:
    kern, hull = solution._figure.kern.corners, solution.model.hull
    pen, centre = panel.during(kern[0].step), panel.at(solution.centroid)
    pen.area(kern, "section_kern_area")
    pen.line(kern, "kern_edge", closed=True)
    moves.draw(panel, roles={"kern_edge": "vertex"} if len(kern) > _NUMBERED else None)
    _swings(pen, solution)
    if len(kern) > _NUMBERED:
        return
    edge = solution.model.region.boundary.buffer(1e-6 * solution._size)
    for number, (corner, side) in enumerate(zip(kern, pairwise([*hull, hull[0]])), 1):
        start, end = map(panel.at, side)
        if not edge.covers(shapely.LineString(side)):
            pen.line(side, "neutral_line")
        away = heading(centre, panel.at(corner))
        pen.label(corner, str(number), toward=away, role="kern_edge", size=SMALL, rank=Rank.MINOR)
        pen.label_line(
            *side, str(number), role="kern_edge", size=SMALL, rank=Rank.MINOR,
            toward=heading(centre, part_way(start, end, 0.5)),
        )  # fmt: skip


def _swings(panel: Panel, solution: SectionSolution) -> None:
    """The inked side drawn on to the axes, and the radii swung from one axis onto the other."""
    ellipse, kern = solution._figure.ellipse, solution._figure.kern
    for axis, cut in zip(ellipse.axes, kern.cuts):
        if cut.role != HIDDEN and (ends := panel.seen(kern.touching, cut)):
            panel.paper.line(ends, "guide")
            panel.line(_conic(ellipse.centre, axis.vertex, axis.swung)[:46], "trial_ray")
            panel.dot(axis.swung, "cut")


def _conic(centre: Point, first: Point, second: Point) -> list[tuple[float, float]]:
    """The ellipse with two semi-axes, in steps of two degrees from the first to the second."""
    u, v = between(centre, first), between(centre, second)
    turns = (math.tau * k / 180 for k in range(180))
    return [moved(moved(centre.xy, u, math.cos(turn)), v, math.sin(turn)) for turn in turns]
