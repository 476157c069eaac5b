"""The sheets of a truss: first its Cremona diagram, then each construction that goes with it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatics.geometry.vectors import XY, heading, moved
from graphostatics.plate import Panel, Plate
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture, pack
from graphostatics.plate.scales import Measure
from graphostatics.problems.truss import lever_figure, plan_figure, tables, williot_figure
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
_CLOSING, _EXCHANGE, _SUBSTITUTE = "Closing the gaps", "The exchange", "The force in the substitute"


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
        givens = [tables.stiffnesses(self.solution)] if figure.williot else []
        space, forces = self._sheet(
            [
                truss.picture(
                    "space", "The truss", truss.outer.forces_in(plan), weight=0.9, key=True
                ),
                plan_figure.cremona_picture(plan, "Cremona diagram", self.forces),
            ],
            [1, *range(first, figure.last_step + 1)],
            [
                tables.forces(self.solution, in_words=False),
                tables.reactions(self.solution),
                *givens,
            ],
            self._drawn_elsewhere(),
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

    def _drawn_elsewhere(self) -> dict[int, str]:
        """For the steps that have their own sheets, what the first sheet says instead."""
        figure, steps = self.figure, self.solution.construction.steps
        later = "See “{}”, on a later sheet."
        notes = {
            body.end.step: later.format(self._title_of(body))
            if body.actions
            else "No force acts on this body, so none is needed to hold it."
            for body in figure.state.bodies
        }
        if figure.redundancy:
            step = steps[figure.redundancy.gaps.origin.step]
            notes[step.number] = f"{step.caption} {later.format(_CLOSING)}"
        if substitution := figure.state.substitution:
            notes[substitution.trials[0].origin.step] = later.format(_EXCHANGE)
            notes[substitution.gaps.origin.step] = later.format(_SUBSTITUTE)
        return notes

    def _title_of(self, body: FreeBody) -> str:
        if len(body.part) < len(self.frame.places):
            return "The section"
        return "One half loaded" if len(body.halves) > 1 else "Funicular for the reactions"

    def free_body(self, body: FreeBody) -> None:
        halves = [BodyDrawing(self.truss, body, self.letter, half) for half in body.halves]
        drawings = halves or [BodyDrawing(self.truss, body, self.letter)]
        titles = (self._title_of(body), "The other half loaded")
        pictures = [drawing.space_picture(title) for drawing, title in zip(drawings, titles)]
        found = [tables.reactions(self.solution)] * (len(body.part) == len(self.frame.places))
        *spaces, plan = self._sheet(
            [*pictures, drawings[0].polygon_picture()], [drawings[0].first_step], found
        )
        for drawing, space in zip(drawings, spaces):
            drawing.draw_space(space)
        drawings[0].draw_polygon(plan)

    def section(self, section: Section) -> None:
        drawing = BodyDrawing(self.truss, section.body, self.letter)
        picture = drawing.space_picture("Culmann’s resolution", section)
        space, plan = self._sheet([picture, drawing.polygon_picture(section)], section.steps[:-1])
        drawing.draw_space(space, section)
        drawing.draw_polygon(plan, section)
        picture = lever_figure.lever_picture(drawing, section)
        table = tables.section(self.solution, section.number - 1)
        (levers,) = self._sheet([picture], section.steps[-1:], [table])
        lever_figure.draw_levers(levers, drawing, section)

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
                outer |= self._unit_forces(redundancy.released[number - 1 : number])
                pictures += [
                    self.truss.picture(name, title, outer, weight=1.4, step=diagram.step),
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
        draw_fields(space, truss)
        if number:
            self._unknowns(space, {released[number - 1]: f"$X_{{{number}}}$ = 1"})
            truss.outer.reactions(space, plan, letter, unit=False, without=released[number - 1])
        else:
            truss.loads(space)
            truss.outer.reactions(space, plan, letter)
        truss.joints(space)
        plan_figure.draw_cremona(forces, plan, roles, letter)

    def compatibility(self, redundancy: Redundancy) -> None:
        gaps, released = redundancy.gaps, redundancy.released
        upright = Measure.displacement(self.units, "Gaps")
        if not self.solution.model.has_stiffness:
            upright = Measure("Gaps times $EA$", self.units.name(MOMENT))
        found = [tables.states(self.solution)] * (len(released) <= _MOST_TABULATED)
        found += [tables.gaps(self.solution, upright)] * (len(released) <= _MOST_TABULATED)
        found += [tables.lines_of_gaps(self.solution, upright)] * (len(released) > 1)
        opened = self._opened_picture("primary truss", "The releases", released, gaps.origin.step)
        closing = gaps_picture(gaps, _CLOSING, self.forces, upright)
        space, lines = self._sheet(
            [replace(opened, weight=0.4), replace(closing, weight=2.0)],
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
            self._opened_picture("exchanged truss", _EXCHANGE, taken_out, step),
            drawings[0].picture("The joints under the loads", self.forces),
            *(
                drawing.picture(f"The joints under $Y_{{{number}}}$ = 1", self.unit_forces)
                for number, drawing in enumerate(drawings[1:], 1)
            ),
            gaps_picture(gaps, _SUBSTITUTE, self.forces, upright),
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
        found = [tables.changes_of_length(self.solution), tables.displacements(self.solution)]
        space, diagram, *swings = self._sheet(pictures, steps, found)
        sheet = self.plate.sheets[-1]
        williot_figure.draw_deformed(sheet, space, self.truss, williot)
        williot_figure.draw_diagram(diagram, self.truss, williot)
        if williot.gaps:
            draw_gaps(swings[0], williot.gaps, "w", *measures)

    def _sheet(
        self, pictures: Sequence[Picture], steps: Iterable[int], found: Sequence[Table] = (),
        captions: Mapping[int, str] | None = None,
    ) -> list[Panel]:  # fmt: skip
        sheet, captions = self.plate.new_sheet(), captions or {}
        sheet.results = self._headline()
        notes = [self.solution.construction.steps[step - 1] for step in sorted(steps)]
        notes = [replace(note, caption=captions.get(note.number, note.caption)) for note in notes]
        return pack(sheet, pictures, notes, found)

    def _unit_forces(self, members: Sequence[int]) -> dict[int, XY]:
        return {m: self.frame.members[m].direction for m in members if m in self.frame.links}

    def _opened_picture(self, name: str, title: str, members: Sequence[int], step: int) -> Picture:
        forces = self.frame.loads | self._unit_forces(members)
        return self.truss.picture(name, title, forces, weight=1.0, step=step)

    def _opened(self, panel: Panel, members: Sequence[int], symbol: str) -> None:
        """The loaded truss, with an unknown force in place of each of some members."""
        truss, bars = self.truss, self.frame.bars
        truss.bars(panel, "side", [bar for bar in bars if bar not in members])
        truss.bars(panel, "released_bar", [bar for bar in members if bar in bars])
        truss.outer.supports(panel, members)
        truss.loads(panel)
        self._unknowns(panel, {m: f"${symbol}_{{{k}}}$" for k, m in enumerate(members, 1)})
        truss.joints(panel)

    def _unknowns(self, panel: Panel, names: dict[int, str]) -> None:
        for member, name in names.items():
            if member in self.frame.bars:
                p, q = map(panel.at, self.truss.ends(member))
                length = min(8.0, 0.3 * math.dist(p, q))
                for start, end in ((p, q), (q, p)):
                    panel.paper.arrow(start, moved(start, heading(start, end), length), "reaction")
                panel.paper.label_line(p, q, name, role="reaction", rank=Rank.RESULT, at=0.28)
            else:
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
