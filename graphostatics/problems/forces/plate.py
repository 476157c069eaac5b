"""The plate of a system of forces: for each question, a space diagram and its force polygon."""

from __future__ import annotations

import math
from collections.abc import Collection
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.funicular import Funicular
from graphostatics.geometry import Line
from graphostatics.geometry.vectors import dot, heading, moved, offset
from graphostatics.plate import Box, Panel, Plate, arrows, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.figures import Figure, arrange
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, RIGHT
from graphostatics.plate.prose import Block
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.render.marks import XY
from graphostatics.report import Figures, Table, given
from graphostatics.units import FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.forces.solution import ForcesSolution

ARROW, TAIL = 13.0, 14.0


def compose(plate: Plate, solution: ForcesSolution) -> None:
    stages = solution._figure.stages
    asked = [name for name in stages if name != "resultant"] or ["resultant"]
    for name in asked:
        # Each question shows only those of the first steps that it builds on.
        basis = stages["resultant"][: {"through": 1, "second_pole": 3}.get(name)]
        ForcesSheet(plate, solution, name, {*basis, *stages[name]}).draw()


class ForcesSheet:
    def __init__(
        self, plate: Plate, solution: ForcesSolution, stage: str, steps: Collection[int]
    ) -> None:
        self.solution, self.figure, self.stage = solution, solution._figure, stage
        self.polygon = self.figure.funicular.polygon
        self.unit = solution.units.name(FORCE)
        self.letter = Figures([math.hypot(*self.polygon.sum), *solution.balance])
        record = solution.construction
        own = {*self.polygon.lines, *(force.line for force in self.figure.holding)}
        self.tracings = [
            Tracing(e for e in record.inked(panel) if e.step in steps and e not in own)
            for panel in ("space", "forces")
        ]
        figure = self.figure
        shown = {"through": [figure.through], "second_pole": [figure.funicular, figure.second]}
        self.funiculars = [each for each in shown.get(stage, [figure.funicular]) if each]
        self.sheet = plate.new_sheet()
        length, forces = Measure.length(solution.units), Measure("Forces", self.unit)
        space = Figure("space", "Space diagram", self._space_bounds(), length, (19.0, 16.0))
        plan = Figure("forces", "Force polygon", self._plan_bounds(), forces, (11.0, 7.0))
        notes: list[Block] = [step for step in record.steps if step.number in steps]
        notes += [self._givens()] if len(self.polygon.forces) <= 8 else []
        self.space, self.plan = arrange(self.sheet, [space, plan], notes)

    def draw(self) -> None:
        self.tracings[0].draw(self.space, toward={"side": DOWN, "result": DOWN})
        self.tracings[1].draw(self.plan, toward={"pole": RIGHT}, roles={"closing": "closing_ray"})
        self._origin()
        self._forces()
        if self.stage == "through":
            self._ends_of_cable()
        else:
            for funicular in self.funiculars:
                self._tails(funicular)
        if self.stage in ("resultant", "balance"):
            self._resultant()
        if self.stage == "balance":
            self._holding()
        self.sheet.results = self._headline()

    def _givens(self) -> Table:
        length = self.solution.units.length
        header = [
            "",
            f"$x$ [{length}]",
            f"$y$ [{length}]",
            f"right [{self.unit}]",
            f"down [{self.unit}]",
        ]
        rows = [
            [f"$F_{{{number}}}$", *map(given, (*force.at, force.right, force.down))]
            for number, force in enumerate(self.solution.model.forces, 1)
        ]
        return Table("The forces", header, rows, is_given=True)

    def _origin(self) -> None:
        """Coordinates and the moment refer to it, so it is shown where it falls on the panel."""
        (x, y), paper = self.space.at((0.0, 0.0)), self.space.paper
        if paper.frame.inset(8.0).holds((x, y)) and self.stage != "through":
            for tip, name in (((x + 7.0, y), "$x$"), ((x, y - 7.0), "$y$")):
                paper.arrow((x, y), tip, "dimension")
                paper.label(
                    tip, name, toward=heading((x, y), tip), role="dimension", rank=Rank.MINOR
                )

    def _space_bounds(self) -> Box:
        model = self.solution.model
        core = [force.at for force in model.forces]
        core += [line.at for line in model.balance] if self.stage == "balance" else []
        core += model.through if self.stage == "through" else []
        vertices = [point.xy for each in self.funiculars for point in (each.start, *each.vertices)]
        bounds = Box.around(core)
        bounds = (
            bounds.with_those_near(vertices, 3.0)
            if bounds.width or bounds.height
            else Box.around(core + vertices)
        )
        return bounds.with_those_near(self.tracings[0].places(), 1.1)

    def _plan_bounds(self) -> Box:
        core = [*self.polygon.corners, *(each.pole for each in self.funiculars)]
        core += [force.tip for force in self.figure.holding] if self.stage == "balance" else []
        return Box.around(point.xy for point in core).with_those_near(
            self.tracings[1].places(), 1.0
        )

    def _forces(self) -> None:
        space, plan = self.space, self.plan.during(1)
        centre = plan.at(self.funiculars[0].pole)
        lanes = arrows.kept_apart([*pairwise(map(plan.at, self.polygon.corners))], centre)
        for force, line, arrow in zip(self.polygon.forces, self.polygon.lines, lanes):
            way, size = on_paper(force.direction), given(math.hypot(*force.vector), 4)
            name = f"${force.name}$"
            symbols.force(
                space, force.at, way, [f"{name} = {size} {self.unit}", name], length=ARROW
            )
            self._line_through(line, force.at, (4.0, 6.0))
            space.dot(force.at, "foot", 0.35)
            arrows.draw(plan.paper, arrow, name, "load", inside=centre)

    def _line_through(self, line: Line, through: XY, beyond: XY) -> tuple[XY, XY] | None:
        """A given line, from its own point to every cut on it, and so many mm beyond."""
        panel, way = self.space.showing(line), on_paper(line.direction)
        start = panel.at(through)
        cuts = (panel.at(point) for point in self.tracings[0].points if line in point.operands)
        offsets = [0.0, *(dot(offset(start, cut), way) for cut in cuts)]
        ends = (
            moved(start, way, min(offsets) - beyond[0]),
            moved(start, way, max(offsets) + beyond[1]),
        )
        inside = panel.frame.inset(3.0).clip(*ends)
        if inside:
            panel.paper.line(inside, line.role)
        return inside

    def _tails(self, funicular: Funicular) -> None:
        """The outer sides have only one vertex each, so they are drawn on, away from the rest."""
        space, vertices = self.space, funicular.vertices
        middle = Box.around(space.at(vertex) for vertex in vertices).centre
        for side, vertex, sense in (
            (funicular.sides[0], vertices[0], -1),
            (funicular.sides[-1], vertices[-1], 1),
        ):
            point, way = space.at(vertex), on_paper(side.direction)
            outwards = dot(offset(middle, point), way)
            reach = math.copysign(TAIL, outwards if abs(outwards) > 1e-6 else sense)
            is_drawn = sense < 0 and math.dist(space.at(funicular.start), point) > 1.0
            if not is_drawn and (ends := space.frame.clip(point, moved(point, way, reach))):
                pen = space.showing(side).paper
                pen.line(ends, side.role)
                pen.label_line(
                    *ends, f"${side.name}$", role=side.role, size=SMALL, at=0.6, toward=DOWN
                )

    def _ends_of_cable(self) -> None:
        cable, end = self.funiculars[0], self.solution.model.through[2]
        pen = self.space.showing(cable.sides[-1])
        if inside := pen.frame.clip(pen.at(cable.vertices[-1]), pen.at(end)):
            pen.paper.line(inside, "result")
            pen.paper.label_line(*inside, f"${cable.sides[-1].name}$", size=SMALL, toward=DOWN)

    def _resultant(self) -> None:
        figure, step = self.figure, self.figure.stages["resultant"][-1]
        space, plan = self.space.during(step), self.plan.during(step)
        if figure.crossing is None:
            self._gap_between_outer_sides(space)
            return
        size = self.letter(math.hypot(*self.polygon.sum))
        texts, way = [f"$R$ = {size} {self.unit}", "$R$"], on_paper(self.polygon.sum)
        if figure.crossing.is_finite and space.frame.inset(8.0).holds(space.at(figure.crossing)):
            middle = Box.around(map(space.at, figure.funicular.vertices)).centre
            pulls = dot(offset(middle, space.at(figure.crossing)), way) >= 0
            symbols.force(
                space, figure.crossing, way, texts, role="resultant", length=ARROW + 2, gap=0.7,
                pulls=pulls, rank=Rank.RESULT,
            )  # fmt: skip
        corners = [plan.at(corner) for corner in self.polygon.corners]
        pole = plan.at(figure.funicular.pole)
        tail, tip = arrows.kept_apart([*pairwise(corners), (corners[0], corners[-1])], pole, 7.0)[
            -1
        ]
        plan.paper.arrow(tail, tip, "resultant")
        plan.paper.label_line(tail, tip, "$R$", rank=Rank.RESULT, toward=heading(pole, tail))

    def _gap_between_outer_sides(self, space: Panel) -> None:
        funicular = self.figure.funicular
        first, start, end = funicular.sides[0], funicular.vertices[0], funicular.vertices[-1]
        gap, (dx, dy) = first.distance(*end.xy), first.direction
        foot = (end.x + gap * dy, end.y - gap * dx)
        if inside := space.frame.clip(space.at(start), space.at(foot)):
            space.paper.line(inside, "extension")
        if self.solution.state == "couple" and space.frame.holds(space.at(foot)):
            text = f"$e$ = {given(abs(gap), 4)} {self.solution.units.length}"
            symbols.dimensions(space.paper, [space.at(foot), space.at(end)], [[text, "$e$"]])

    def _holding(self) -> None:
        step = self.figure.stages["balance"][-1]
        space, plan = self.space.during(step), self.plan.during(step)
        found = zip(self.figure.holding, self.solution.model.balance, self.solution.balance)
        corners = [plan.at(corner) for corner in self.polygon.corners]
        held = [(plan.at(force.tail), plan.at(force.tip)) for force in self.figure.holding]
        taken = [*pairwise(corners), (corners[0], corners[-1])]
        lanes = arrows.kept_apart(taken + held, plan.at(self.figure.funicular.pole), 7.0)[
            len(taken) :
        ]
        for (force, line, size), arrow in zip(found, lanes):
            name = f"$S_{force.line.name}$"
            texts = [f"{name} = {self.letter(abs(size))} {self.unit}", name]
            ends = self._line_through(force.line, line.at, (ARROW + 8, ARROW + 8))
            pen = space.showing(force.line)
            pen.dot(line.at, "given", 0.6)
            if ends:
                far = max(ends, key=lambda end: math.dist(end, space.at(line.at)))
                outwards = heading(space.at(line.at), far)
                pen.paper.label(far, f"${force.line.name}$", toward=outwards, role="given_line")
            if size:
                way = on_paper((size * line.direction[0], size * line.direction[1]))
                symbols.force(
                    space, line.at, way, texts, role="reaction", length=ARROW, gap=0.8,
                    rank=Rank.RESULT,
                )  # fmt: skip
                centre = Box.around(corners).centre
                arrows.draw(plan.paper, arrow, name, "reaction", inside=centre, rank=Rank.RESULT)

    def _headline(self) -> list[str]:
        solution, letter = self.solution, self.letter
        right, down, clockwise = solution.resultant
        sense = "clockwise" if clockwise > 0 else "anticlockwise"
        moment = (
            f"{given(abs(clockwise), 4)} {solution.units.name(MOMENT)} {sense if clockwise else ''}"
        )
        parts = [
            f"{letter(abs(size))} {self.unit} {ways[size > 0]}"
            for size, ways in ((down, ("up", "down")), (right, ("left", "right")))
            if size
        ]
        lines = {
            "force": [f"Resultant {' and '.join(parts)}", f"Moment about the origin {moment}"],
            "couple": [f"The forces are a couple of {moment}"],
            "equilibrium": ["The forces are in equilibrium"],
        }[solution.state]
        if self.stage == "balance":
            found = zip("abc", solution.balance)
            sizes = ", ".join(f"$S_{name}$ = {letter(abs(size))}" for name, size in found)
            lines.append(f"{sizes} {self.unit}, each as its arrow points")
        if self.stage == "through":
            pull = max(math.dist(solution.pole, corner.xy) for corner in self.polygon.corners)
            lines[1:] = [
                f"Pole distance $H$ = {given(solution.pole_distance, 4)} {self.unit}",
                f"Greatest force in a side {given(pull, 4)} {self.unit}",
            ]
        elif solution.state == "couple":
            lines.append(f"Ray 0 measures {given(solution.pole_distance, 4)} {self.unit}")
        return lines
