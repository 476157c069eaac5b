"""The sheet of the wall's stability: the resultant on the base, the kern and the base pressure."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING

import shapely

from graphostatics.geometry.vectors import moved, part_way
from graphostatics.plate import Box, Panel, arrows, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.figures import Figure, placed, with_margin
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.scales import Measure, round_up
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.wall import scenery, tables
from graphostatics.problems.wall.model import Body
from graphostatics.problems.wall.stability import BEARING, BODY, Bearing, Footing, riding_earth
from graphostatics.render.marks import Mapping
from graphostatics.report import given
from graphostatics.units import LINE_LOAD, STRESS

if TYPE_CHECKING:
    from graphostatics.plate.prose import Block
    from graphostatics.problems.wall.solution import Stability, WallSolution

_ROLES = {"E_a": "earth_force", "W": "water_force", "U": "water_force"}
# The room under the base, as a part of the wall's height; and the millimetres above the pressure.
_UNDER, _DIMENSIONS = 0.28, 15.0


def base_sheet(
    sheet: Sheet, solution: WallSolution, body: Body, footing: Footing, found: Stability
) -> None:
    model, units, first = solution.model, solution.units, footing.point.step
    last = (footing.bearing.mean if footing.bearing else footing.friction).step
    notes: list[Block] = [*solution.construction.steps[first - 1 : last]]
    notes.append(tables.stability(solution, found))
    end = max(x for x, _ in model.back) + 0.15 * model.height
    bounds = Box.around([*body.outline, *scenery.ground_between(model, model.back[-1][0], end)])
    points = (*footing.resultants.vertices, footing.landing)
    bounds = bounds.with_those_near((p.xy for p in points if p), 0.6)
    bounds = bounds._replace(y0=min(bounds.y0, footing.toe.y - _UNDER * model.height))
    measure, caption = Measure.length(units), tables.masonry(model, body)
    figure = Figure(BODY, "The wall on its base", bounds, measure, (12.0, 4.0), caption)
    space, room = with_margin(sheet, figure, notes)

    for part in shapely.get_parts(riding_earth(model, body)):
        space.area(part.exterior.coords, "wedge_area")
        space.line(part.exterior.coords, "strip_edge")
    scenery.draw_wall(space, model)
    scenery.draw_ground(space, model, end)
    _resultants(space.during(first), footing)
    _forces(space.during(first), footing, units.name(LINE_LOAD))
    _base(space.during(first), footing, found, units.length)
    if footing.bearing:
        _bearing(sheet, space, solution, footing, footing.bearing)
    _polygon(sheet, room, footing, units.name(LINE_LOAD))


def _resultants(pen: Panel, footing: Footing) -> None:
    """Each force drawn on to its vertex, and each sum from there to the next."""
    found = footing.resultants
    ends = [*found.vertices[1:], footing.landing]
    for force, vertex in zip(found.polygon.forces, [found.vertices[0], *found.vertices]):
        if seen := pen.seen(force.at, vertex):
            pen.paper.line(seen, "action")
    for line, start, end in zip(found.lines, found.vertices, ends):
        if end and (seen := pen.seen(start, end)):
            pen.showing(line).paper.line(seen, "ordinate")
            if line is not found.lines[-1] and math.dist(*seen) > 4.0:
                pen.paper.label_line(*seen, line.name, size=SMALL, rank=Rank.MINOR)
    Tracing(found.vertices).draw(pen)


def _forces(pen: Panel, footing: Footing, unit: str) -> None:
    polygon = footing.resultants.polygon
    for force in polygon.forces:
        name, way = f"${force.name}$", on_paper(force.vector)
        texts = [f"{name} = {given(math.hypot(*force.vector), 4)} {unit}", name]
        length = 6.0 if force.name == "U" else 13.0
        symbols.force(pen, force.at, way, texts, role=_ROLES.get(force.name, "load"), length=length)
    way = on_paper(polygon.sum)
    if footing.landing and pen.frame.holds(pen.at(footing.landing)):
        tip = pen.at(footing.landing)
    else:
        tip = moved(pen.at(footing.resultants.vertices[-1]), way, 11.0)
    if pen.frame.holds(tip):
        tail = moved(tip, way, -11.0)
        texts = [f"$R$ = {given(math.hypot(*polygon.sum), 4)} {unit}", "$R$"]
        pen.paper.arrow(tail, tip, "resultant")
        pen.paper.label_line(tail, tip, texts, toward=LEFT, rank=Rank.RESULT)


def _base(pen: Panel, footing: Footing, found: Stability, unit: str) -> None:
    toe, heel, paper = pen.at(footing.toe), pen.at(footing.heel), pen.paper
    kern = [pen.at(end) for end in footing.kern]
    paper.line([moved(toe, LEFT, 8.0), moved(heel, RIGHT, 8.0)], "symbol")
    paper.solid(Box(kern[0][0], toe[1], kern[1][0], toe[1] + 1.0).corners, "kern_edge")
    paper.label(
        moved(part_way(toe, heel, 0.5), DOWN, 1.0),
        "kern",
        toward=DOWN,
        role="kern_edge",
        size=SMALL,
        turns=1,
        gap=0.7,
    )
    width = given(footing.heel.x - footing.toe.x, 4)
    symbols.dimensions(
        paper, [moved(end, DOWN, 12.5) for end in (toe, heel)], [[f"$b$ = {width} {unit}", width]]
    )
    if found.eccentricity and pen.frame.holds(at := pen.at(footing.point)):
        ends = sorted(moved(end, DOWN, 7.5) for end in (at, part_way(toe, heel, 0.5)))
        symbols.dimensions(paper, ends, ["$e$"])
        paper.line([at, moved(at, DOWN, 7.5)], "dimension")


def _bearing(
    sheet: Sheet, space: Panel, solution: WallSolution, footing: Footing, bearing: Bearing
) -> None:
    unit, top = solution.units.name(STRESS), space.at(footing.toe)[1] + _DIMENSIONS
    scale = round_up(-bearing.greatest.y / min(max(space.frame.y1 - top - 1.0, 6.0), 32.0))
    sheet.state_scale(Measure("Pressures", unit), scale)
    mapping = Mapping((space.mapping.origin[0], top), (space.mapping.per_mm[0], scale))
    pen = sheet.panel(BEARING, space.frame, mapping).during(bearing.mean.step)
    figure = [
        (bearing.greatest.x, 0.0),
        bearing.greatest.xy,
        bearing.least.xy,
        (bearing.least.x, 0.0),
    ]
    pen.area(figure, "compression_area")
    pen.line([(footing.toe.x, 0.0), (footing.heel.x, 0.0)], "axis")
    pen.line(figure, "kern_edge")
    Tracing(solution.construction.inked(BEARING)).draw(pen)
    pen.line([(bearing.mean.x, 0.0), bearing.mean], "ordinate")
    pen.label(bearing.mean, "$N$/$b$", toward=DOWN, size=SMALL, rank=Rank.MINOR)
    pen.line([(footing.point.x, 0.0), (footing.point.x, bearing.greatest.y)], "tie")
    for end, other in ((bearing.greatest, bearing.least), (bearing.least, bearing.greatest)):
        if end.y < 1e-9 * bearing.greatest.y:
            size, side = given(-end.y, 4), LEFT if end.x < other.x else RIGHT
            pen.label(
                end,
                [f"{size} {unit}", size],
                toward=side,
                role="kern_edge",
                size=NOTE,
                rank=Rank.RESULT,
            )


def _polygon(sheet: Sheet, room: Box, footing: Footing, unit: str) -> None:
    polygon = footing.resultants.polygon
    origin, end = polygon.corners[0], polygon.corners[-1]
    bounds = Box.around(corner.xy for corner in polygon.corners)
    bounds = bounds.with_those_near([footing.normal.xy, footing.friction.xy], 1.0)
    figure = Figure(origin.panel, "Force polygon", bounds, Measure("Forces", unit), (9.0, 6.0))
    plan = placed(sheet, figure, room).during(origin.step)
    Tracing(footing.resultants.rays[:-1]).draw(plan)
    middle = part_way(plan.at(origin), plan.at(end), 0.5)
    for force, (tail, tip) in zip(polygon.forces, pairwise(map(plan.at, polygon.corners))):
        # The uplift runs back along the weights, so it steps aside.
        tail, tip = (moved(each, LEFT, 1.8 * (force.name == "U")) for each in (tail, tip))
        role = _ROLES.get(force.name, "load")
        arrows.draw(plan.paper, (tail, tip), f"${force.name}$", role, inside=middle)
    plan.arrow(origin, end, "resultant")
    plan.label_line(origin, end, "$R$", rank=Rank.RESULT)
    if footing.normal.y >= 0:
        return
    pen = plan.showing(footing.friction)
    pen.line([origin, footing.normal, end], "ordinate")
    pen.label_line(origin, footing.normal, "$N$", toward=RIGHT, size=NOTE)
    pen.label_line(footing.normal, end, "$T$", toward=DOWN, size=NOTE)
    for start in (origin, footing.normal):
        if ends := pen.seen(start, footing.friction):
            pen.paper.line(ends, "extension")
    if pen.frame.holds(pen.at(footing.friction)):
        pen.dot(footing.friction, "cut")
        pen.label(footing.friction, "$T_{max}$", toward=DOWN, size=NOTE)
