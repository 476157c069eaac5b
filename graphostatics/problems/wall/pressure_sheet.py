"""The sheet of the pressure diagram, with the funicular that finds the point of action."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.geometry.vectors import moved
from graphostatics.plate import Box, Panel, arrows, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.figures import Figure, placed, widened, with_margin
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, RIGHT, UP
from graphostatics.plate.scales import Measure, round_up
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.wall import captions, pressure, scenery, tables
from graphostatics.problems.wall.construct import State
from graphostatics.problems.wall.pressure import Action
from graphostatics.render.marks import XY, Mapping
from graphostatics.report import Figures, given
from graphostatics.units import LINE_LOAD, STRESS

if TYPE_CHECKING:
    from graphostatics.plate.prose import Block
    from graphostatics.problems.wall.solution import WallSolution

# The least and the wished room on the right of the back, in heights of the wall.
_BESIDE = (0.8, 1.5)
# From the back to the diagrams, in millimetres.
_GAP = 38.0


def pressure_sheet(sheet: Sheet, solution: WallSolution, state: State, action: Action) -> None:
    model, units, face = solution.model, solution.units, state.faces[-1].board.face
    water = solution._figure.water if state is solution._figure.active else None
    steps = [*state.pressure_steps, *([water.point.step] if water else [])]
    notes: list[Block] = [solution.construction.steps[number - 1] for number in steps]
    notes.append(tables.forces(solution))

    left = Box.around([*model.back, *(vertex.xy for vertex in action.funicular.vertices)])
    left = left.with_those_near([action.crossing.xy], 0.5)
    ground = scenery.ground_between(model, model.back[-1][0], model.back[-1][0] + model.height / 6)
    left = left._replace(y1=max(left.y1, *(y for _, y in ground)))
    least, wanted = (left._replace(x1=left.x1 + share * model.height) for share in _BESIDE)
    title = f"The {state.faces[-1].board.foot.panel} pressure and its point of action"
    figure = Figure(action.point.panel, title, least, Measure.length(units), (7.0, 9.0))
    space, room = with_margin(sheet, figure, notes)
    space, _ = widened(sheet, space, figure, wanted)
    axis = space.at((left.x1, 0.0))[0] + min(_GAP, 0.25 * space.frame.width)
    scenery.draw_back(space, model)
    scenery.draw_ground(space, model, ground[-1][0])
    Diagrams(sheet, space, axis, solution, state, water).draw(action)

    pen = space.during(action.point.step)
    _funicular(pen, action)
    _strips(pen, action)
    _resultant(pen, solution, action, captions.symbol(face), "earth_force")
    _height(pen, solution, action, axis - 3.0)
    if water:
        _resultant(space.during(water.point.step), solution, water, "W", "water_force")
    _force_polygon(sheet, room, action, units.name(LINE_LOAD))


def _funicular(pen: Panel, action: Action) -> None:
    """With the lines of the forces, and the outer sides drawn on to where they meet."""
    funicular, crossing = action.funicular, action.crossing
    Tracing([*funicular.sides, *funicular.vertices, *crossing.operands, crossing]).draw(pen)
    for force, vertex in zip(funicular.polygon.forces, funicular.vertices):
        if ends := pen.seen(force.at, vertex):
            pen.paper.line(ends, "earth_action")
    if ends := pen.seen(crossing, action.point):
        pen.paper.line(ends, "earth_strip")


def _force_polygon(sheet: Sheet, room: Box, action: Action, unit: str) -> None:
    polygon, pole = action.funicular.polygon, action.funicular.pole
    bounds = Box.around(point.xy for point in (*polygon.corners, pole))
    figure = Figure(pole.panel, "Force polygon", bounds, Measure("Forces", unit), (8.0, 7.0))
    plan = placed(sheet, figure, room).during(pole.step)
    Tracing([*action.funicular.rays, pole]).draw(plan)
    for force, arrow in zip(polygon.forces, pairwise(map(plan.at, polygon.corners))):
        arrows.draw(plan.paper, arrow, f"${force.name}$", "earth_strip", inside=plan.at(pole))


def _strips(pen: Panel, action: Action) -> None:
    for force in action.funicular.polygon.forces:
        way = on_paper(force.vector)
        symbols.force(
            pen, force.at, way, f"${force.name}$", role="earth_strip", length=7.0, rank=Rank.MINOR
        )


def _resultant(pen: Panel, solution: WallSolution, action: Action, name: str, role: str) -> None:
    size = f"${name}$ = {given(math.hypot(*action.vector), 4)} {solution.units.name(LINE_LOAD)}"
    point = pen.at(action.point)
    tail = moved(point, on_paper(action.vector), -16.0)
    pen.paper.arrow(tail, point, role)
    side = UP if tail[1] <= point[1] else DOWN
    pen.paper.label(tail, [size, f"${name}$"], toward=side, role=role, rank=Rank.RESULT)


def _height(pen: Panel, solution: WallSolution, action: Action, x: float) -> None:
    foot, point = pen.at(solution.model.back[0]), pen.at(action.point)
    height = given(action.point.y - solution.model.back[0][1], 4)
    for place in (foot, point):
        pen.paper.line([place, (x, place[1])], "tie")
    texts = [f"{height} {solution.units.length}", height]
    symbols.dimensions(pen.paper, [(x, foot[1]), (x, point[1])], [texts])


class Diagrams:
    """The pressure of the earth, and beside it that of the water, on the heights of the wall."""

    def __init__(
        self, sheet: Sheet, space: Panel, axis: float, solution: WallSolution, state: State,
        water: Action | None,
    ) -> None:  # fmt: skip
        model, self.unit = solution.model, solution.units.name(STRESS)
        self.state, self.water = state, water
        self.curves = [pressure.intensity(each.board.face) for each in state.faces]
        self.wet = [(pressure.water_pressure(model, y), y) for _, y in pressure.wetted(model)]
        values = [value for curve in self.curves for value, _ in curve]
        low, high, deep = min(0.0, *values), max(0.0, *values), self.wet[-1][0] if water else 0.0
        self.letter = Figures([low, high, deep])

        left, y, per_mm = axis, space.mapping.origin[1], space.mapping.per_mm[1]
        room = min(space.frame.x1 - left - 9.0, 0.9 * model.height / per_mm) - 12.0 * bool(water)
        scale = round_up((high - low + deep or model.unit_weight * model.height) / max(room, 8.0))
        sheet.state_scale(Measure("Pressures", self.unit), scale)
        left -= low / scale
        self.earth_panel = sheet.panel("pressure", space.frame, Mapping((left, y), (scale, per_mm)))
        beside = Mapping((left + high / scale + 12.0, y), (scale, per_mm))
        self.water_panel = sheet.panel("water pressure", space.frame, beside)

    def draw(self, action: Action) -> None:
        pen = self.earth_panel.during(self.state.pressure_steps[0])
        self._diagram(
            pen,
            [point for curve in self.curves for point in curve],
            "earth_pressure_area",
            "culmann_line",
            "earth",
        )
        for sliding, curve in zip(self.state.faces, self.curves):
            self._strips(
                pen.during(action.point.step), curve, pressure.strip_count(sliding.board.face)
            )
            for point, side in ((curve[0], UP), (curve[-1], DOWN)):
                self._value(pen, point, side)
            if (peak := max(curve))[0] > 1.03 * max(curve[0][0], curve[-1][0]):
                self._value(pen, peak, RIGHT)
        if self.water:
            pen = self.water_panel.during(self.water.point.step)
            self._diagram(pen, self.wet, "compression_area", "water_force", "water")
            self._value(pen, self.wet[-1], DOWN)

    def _diagram(self, pen: Panel, curve: list[XY], area: str, role: str, name: str) -> None:
        top, foot = (0.0, curve[0][1]), (0.0, curve[-1][1])
        pen.area([top, *curve, foot], area)
        pen.line([top, foot], "axis")
        pen.line([top, *curve, foot], role)
        pen.label(
            top,
            [f"{name}, {self.unit}", name],
            toward=(0.4, -0.9),
            role=role,
            size=NOTE,
            gap=3.5,
            turns=1,
        )

    def _strips(self, pen: Panel, curve: list[XY], count: int) -> None:
        top, foot = curve[0][1], curve[-1][1]
        for k in range(1, count + 1):
            value, y = min(curve, key=lambda point: abs(point[1] - top - (foot - top) * k / count))
            pen.line([(0.0, y), (value, y)], "strip_edge")

    def _value(self, pen: Panel, point: XY, side: XY) -> None:
        if (text := self.letter(point[0])) != "0":
            pen.label(point, text, toward=(0.9, 0.3 * side[1]), size=SMALL, turns=2)
