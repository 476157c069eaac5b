"""The sheets of a truss: first its Cremona diagram, then each construction that goes with it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatics.geometry import Step
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate import Panel, Plate
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture, pack
from graphostatics.plate.scales import Measure
from graphostatics.problems.truss import body_figure, plan_figure, tables, williot_figure
from graphostatics.problems.truss.body_figure import BodyDrawing
from graphostatics.problems.truss.fields_figure import draw_fields
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.problems.truss.free_body import FreeBody
from graphostatics.problems.truss.gaps_figure import draw_gaps, gaps_picture
from graphostatics.problems.truss.redundants import Redundancy
from graphostatics.problems.truss.sections import Section
from graphostatics.problems.truss.state import Substitution
from graphostatics.problems.truss.strips import in_strips
from graphostatics.problems.truss.trial_figure import TrialDrawing, draw_substitute
from graphostatics.problems.truss.truss_figure import TrussDrawing, key, roles_of_bars
from graphostatics.problems.truss.williot import Williot
from graphostatics.report import Figures, Table, given
from graphostatics.units import MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.truss.solution import TrussSolution

# With more unit states than this, their table is too wide for a sheet.
_MOST_TABULATED = 8


def compose(plate: Plate, solution: TrussSolution) -> None:
    figure, sheets = solution._figure, TrussSheets(plate, solution)
    sheets.cremona()
    if figure.redundancy:
        sheets.states(figure.redundancy)
        sheets.compatibility(figure.redundancy)
    for body in figure.state.bodies:
        if body.actions:
            sheets.free_body(body)
    if figure.state.substitution:
        sheets.substitution(figure.state.substitution)
    for section in figure.sections:
        sheets.section(section)
    if figure.williot:
        sheets.displacements(figure.williot)


class TrussSheets:
    def __init__(self, plate: Plate, solution: TrussSolution) -> None:
        self.plate, self.solution, self.figure = plate, solution, solution._figure
        self.frame, self.units = self.figure.frame, solution.units
        self.truss = TrussDrawing(self.figure.fields, self.units)
        self.letter = tables.force_figures(solution)
        self.forces = Measure("Forces", self.units.force)
        self.unit_forces = Measure("Unit states", "")

    def cremona(self) -> None:
        figure, truss, plan = self.figure, self.truss, self.figure.state.plan
        roles = roles_of_bars(plan.tensions())
        first = figure.redundancy.gaps.origin.step + 1 if figure.redundancy else 2
        space, forces = self._sheet(
            [
                truss.picture(
                    "space", "The truss", truss.outer.forces_in(plan), weight=0.9, key=True
                ),
                plan_figure.cremona_picture(plan, "Cremona diagram", self.forces),
            ],
            [1, *range(first, figure.last_step + 1)],
            [tables.forces(self.solution, in_words=False), tables.reactions(self.solution)],
        )

        def draw_truss(panel: Panel) -> None:
            truss.bars(panel, "truss_bar")
            truss.stressed(panel, plan, roles)
            truss.outer.supports(panel)
            truss.loads(panel)
            truss.outer.reactions(panel, plan, self.letter)
            draw_fields(panel.during(1), truss)
            truss.joints(panel)

        draw_truss(space)
        key(space, set(roles.values()))
        plan_figure.draw_cremona(forces, plan, roles, self.letter)
        if not truss.is_legible(space):
            for strip in in_strips(self.plate, truss, self._headline()):
                draw_truss(strip)

    def free_body(self, body: FreeBody) -> None:
        drawing = BodyDrawing(self.truss, body, self.letter)
        is_whole = len(body.part) == len(self.frame.places)
        pictures = drawing.pictures("Funicular for the reactions" if is_whole else "The section")
        found = [tables.reactions(self.solution)] * is_whole
        space, plan = self._sheet(pictures, [drawing.first_step], found)
        drawing.draw(space, plan)

    def section(self, section: Section) -> None:
        drawing = BodyDrawing(self.truss, section.body, self.letter)
        pictures = drawing.pictures("Culmann’s resolution", section)
        space, plan = self._sheet(pictures, section.steps[:-1])
        drawing.draw(space, plan, section)
        picture = body_figure.lever_picture(drawing, section)
        table = tables.section(self.solution, section.number - 1)
        (levers,) = self._sheet([picture], section.steps[-1:], [table])
        body_figure.draw_levers(levers, drawing, section)

    def states(self, redundancy: Redundancy) -> None:
        """Two states to a sheet, each with the truss beside its force plan."""
        numbered = list(enumerate(state.plan for state in redundancy.states))
        for pair in (numbered[k : k + 2] for k in range(0, len(numbered), 2)):
            pictures = []
            for number, plan in pair:
                title = f"State {number}: " + (f"$X_{{{number}}}$ = 1" if number else "the loads")
                measure = self.unit_forces if number else self.forces
                diagram = plan_figure.cremona_picture(plan, f"Force plan {number}", measure)
                name, outer = f"{plan.panel} truss", self.truss.outer.forces_in(plan)
                pictures += [
                    self.truss.picture(name, title, outer, weight=0.7, step=diagram.step),
                    diagram,
                ]
            panels = self._sheet(pictures, sorted({picture.step for picture in pictures}))
            for (number, plan), space, forces in zip(pair, panels[::2], panels[1::2]):
                self._state(space.during(plan.first_step), forces, plan, number, redundancy)

    def _state(
        self, space: Panel, forces: Panel, plan: Cremona, number: int, redundancy: Redundancy
    ) -> None:
        truss, released = self.truss, redundancy.released
        roles = roles_of_bars(plan.tensions()) | {
            bar: "released_bar" for bar in released if bar in self.frame.bars
        }
        letter = Figures([plan.force(m).length for m in (*self.frame.bars, *self.frame.links)], 3)
        truss.stressed(space, plan, roles)
        truss.outer.supports(space, released)
        if number:
            self._unknowns(space, {released[number - 1]: f"$X_{{{number}}}$"}, links=False)
        else:
            truss.loads(space)
        truss.outer.reactions(space, plan, letter, unit=not number)
        draw_fields(space, truss)
        truss.joints(space)
        plan_figure.draw_cremona(forces, plan, roles, letter)

    def compatibility(self, redundancy: Redundancy) -> None:
        gaps, released = redundancy.gaps, redundancy.released
        upright = Measure.displacement(self.units, "Gaps")
        if not self.solution.model.has_stiffness:
            upright = Measure("Gaps times $EA$", self.units.name(MOMENT))
        found = [tables.states(self.solution)] * (len(released) <= _MOST_TABULATED)
        found += [tables.gaps(self.solution, upright)] * (len(released) <= _MOST_TABULATED)
        space, lines = self._sheet(
            [
                self._opened_picture("primary truss", "The releases", released, gaps.origin.step),
                gaps_picture(gaps, "Closing the gaps", self.forces, upright),
            ],
            [gaps.origin.step],
            [*found, tables.redundants(self.solution)],
        )
        self._opened(space.during(gaps.origin.step), released, "X")
        draw_gaps(lines, gaps, "X", self.forces, upright)

    def substitution(self, substitution: Substitution) -> None:
        taken_out, trials, gaps = substitution
        step, upright = trials[0].origin.step, Measure("Substitutes", self.units.force)
        drawings = [TrialDrawing(trial, taken_out) for trial in trials]
        pictures = [
            self._opened_picture("exchanged truss", "The exchange", taken_out, step),
            drawings[0].picture("The joints under the loads", self.forces),
            *(
                drawing.picture(f"The joints under $Y_{{{number}}}$ = 1", self.unit_forces)
                for number, drawing in enumerate(drawings[1:], 1)
            ),
            gaps_picture(gaps, "The force in the substitute", self.forces, upright),
        ]
        space, *plans, lines = [
            panel
            for pair in (pictures[k : k + 2] for k in range(0, len(pictures), 2))
            for panel in self._sheet(pair, {picture.step for picture in pair})
        ]
        self._opened(space.during(step), taken_out, "Y")
        for bars in zip(*(trial.substitutes for trial in trials)):
            if any(math.dist(*map(panel.at, bar.force)) > 0.05 for panel, bar in zip(plans, bars)):
                draw_substitute(space.during(step), self.frame, bars[0])
        for panel, drawing in zip(plans, drawings):
            drawing.draw(panel)
        draw_gaps(lines, gaps, "Y", self.forces, upright)

    def displacements(self, williot: Williot) -> None:
        pictures = williot_figure.pictures(self.truss, williot)
        measures = (
            Measure.displacement(self.units, "Swings"),
            Measure.displacement(self.units, "Misfits"),
        )
        if williot.gaps:
            lines = gaps_picture(williot.gaps, "The true swings", *measures)
            pictures.append(replace(lines, weight=0.3))
        steps = range(
            williot.pole.step - bool(williot.gaps), len(self.solution.construction.steps) + 1
        )
        space, diagram, *swings = self._sheet(
            pictures, steps, [tables.displacements(self.solution)]
        )
        sheet = self.plate.sheets[-1]
        williot_figure.draw_deformed(sheet, space, self.truss, williot)
        williot_figure.draw_diagram(diagram, self.truss, williot)
        if williot.gaps:
            draw_gaps(swings[0], williot.gaps, "w", *measures)

    def _sheet(
        self, pictures: Sequence[Picture], steps: Iterable[int], found: Sequence[Table] = ()
    ) -> list[Panel]:
        sheet = self.plate.new_sheet()
        sheet.results = self._headline()
        notes: list[Step] = [self.solution.construction.steps[step - 1] for step in sorted(steps)]
        return pack(sheet, pictures, notes, found)

    def _opened_picture(self, name: str, title: str, members: Sequence[int], step: int) -> Picture:
        links = {m: self.frame.members[m].direction for m in members if m in self.frame.links}
        return self.truss.picture(name, title, self.frame.loads | links, weight=1.0, step=step)

    def _opened(self, panel: Panel, members: Sequence[int], symbol: str) -> None:
        """The loaded truss, with an unknown force in place of each of some members."""
        truss, bars = self.truss, self.frame.bars
        truss.bars(panel, "side", [bar for bar in bars if bar not in members])
        truss.bars(panel, "released_bar", [bar for bar in members if bar in bars])
        truss.outer.supports(panel, members)
        truss.loads(panel)
        self._unknowns(panel, {m: f"${symbol}_{{{k}}}$" for k, m in enumerate(members, 1)})
        truss.joints(panel)

    def _unknowns(self, panel: Panel, names: dict[int, str], *, links: bool = True) -> None:
        for member, name in names.items():
            if member in self.frame.bars:
                p, q = map(panel.at, self.truss.ends(member))
                length = min(8.0, 0.3 * math.dist(p, q))
                for start, end in ((p, q), (q, p)):
                    panel.paper.arrow(start, moved(start, heading(start, end), length), "reaction")
                panel.paper.label_line(p, q, name, role="reaction", rank=Rank.RESULT, at=0.28)
            elif links:
                way = self.frame.members[member].direction
                self.truss.outer.force(panel, member, way, name, "reaction", unit=False)

    def _headline(self) -> list[str]:
        forces, lines = [bar.tension for bar in self.solution.bars], []
        for sign, word in ((1, "tension"), (-1, "compression")):
            most = max(sign * force for force in forces)
            if most > 0:
                bar = next(k for k, force in enumerate(forces) if sign * force > (1 - 1e-9) * most)
                size = f"{self.letter(most)} {self.units.force}"
                lines.append(f"Greatest {word} {size}, in {self.frame.name(bar)}")
        if (williot := self.figure.williot) and lines:
            joint, (unit, factor) = williot_figure.greatest(williot), self.units.for_displacements()
            size = f"{given(factor * williot.movement(joint).length, 4)} {unit}"
            lines.append(f"Greatest displacement {size}, at {self.frame.joint_name(joint)}")
        return lines or ["Every bar is idle"]
