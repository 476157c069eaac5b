"""A free body on a plate: the funicular for reactions or a section, and Ritter's lever arms."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from graphostatics.geometry import Line, Point
from graphostatics.geometry.vectors import dot, heading, moved, part_way
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import DOWN, RIGHT
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.truss.board import Stretch
from graphostatics.problems.truss.free_body import FreeBody, Loading
from graphostatics.problems.truss.outer_figure import ARROW
from graphostatics.problems.truss.plan_figure import Lanes, plan_picture
from graphostatics.problems.truss.sections import LETTERS, Section
from graphostatics.problems.truss.truss_figure import TrussDrawing
from graphostatics.render.marks import XY
from graphostatics.report import Figures

# Rays and sides are numbered only while there are few enough to tell apart.
_MOST_NUMBERED = 16


class BodyDrawing:
    """Of an arch, this shows one loaded ``half``; its force polygon is that of the whole."""

    def __init__(
        self, truss: TrussDrawing, body: FreeBody, letter: Figures, half: Loading | None = None
    ) -> None:
        self.truss, self.body, self.letter, self.frame = truss, body, letter, truss.frame
        self.panel, self.actions, self.held = half or Loading(body.panel, body.actions, body.held)
        record = body.board.sheet
        self.space = Tracing(each for each in record.inked(self.panel) if each.role != "given_line")
        self.given = [each for each in record.inked(self.panel) if each.role == "given_line"]
        self.plan = Tracing(record.inked(body.plan_panel))
        ends = (end for bar in self._cut_bars() for end in self.frame.members[bar][:2])
        self.shown = {*body.part, *ends}
        self.bounds = Box.around(self.frame.places[joint] for joint in self.shown)
        forces = {action.member: action.force for action in self.actions}
        forces |= {members[0]: force for members, force in self.held}
        self.outer_forces = {m: f.vector for m, f in forces.items() if m not in self.frame.bars}
        self.first_step = body.funiculars[0].pole.step
        self.last_step = max(point.step for _, force in body.held for point in force)

    def space_picture(self, title: str, section: Section | None = None) -> Picture:
        own = [each for each in self.body.funiculars if each.start.panel == self.panel]
        vertices = [p.xy for each in own for p in (each.start, *each.vertices)]
        bounds = self.bounds.with_those_near(vertices, 1.2)
        bounds = bounds.with_those_near(self.space.places(), 1.2 if section else 0.7)
        space = self.truss.picture(
            self.panel, title, self.outer_forces, bounds=bounds, weight=1.6, step=self.first_step
        )
        if section and section.crossing and bounds.holds(section.crossing.xy):
            reaches = [(section.crossing.xy, (side, ARROW + 1)) for side in (-7.0, 7.0)]
            space = replace(space, reaches=[*space.reaches, *reaches])
        return space

    def polygon_picture(self, section: Section | None = None) -> Picture:
        body, measure = self.body, Measure("Forces", self.truss.units.force)
        corners = [p.xy for each in body.funiculars for p in (each.pole, *each.polygon.corners)]
        arrows = [force for force, *_ in self._arrows(section)]
        corners += [point.xy for force in arrows for point in force]
        near = Box.around(corners).with_those_near(self.plan.places(), 0.6)
        return plan_picture(
            body.plan_panel, "Force polygon", near.corners, measure, self.first_step, arrows,
            body.funiculars[0].pole.xy,
        )  # fmt: skip

    @property
    def _unnamed(self) -> tuple[str, ...]:
        return ("ray", "side") if len(self.body.actions) > _MOST_NUMBERED else ()

    def draw_space(self, space: Panel, section: Section | None = None) -> None:
        self.space.draw(space, toward={"side": DOWN}, unnamed=self._unnamed)
        cuts = [space.at(p) for p in self.space.points if p.role == "cut" and p.is_finite]
        self.draw_part(space.during(self.first_step), cuts)
        for action in self.actions:
            place = self.frame.places[action.joint]
            self._line_of_action(space.during(self.first_step), action.line, place, "action")
        for line in self.given:
            assert isinstance(line, Line)
            self._line_of_action(
                space.showing(line), line, (line.value[3], line.value[4]), line.role
            )
        self.draw_held(space.during(self.last_step))
        if section:
            self.name_cut(space.during(self.first_step), section, section.crossing)

    def draw_polygon(self, plan: Panel, section: Section | None = None) -> None:
        self.plan.draw(
            plan, toward={"pole": RIGHT}, roles={"closing": "closing_ray"}, unnamed=self._unnamed
        )
        lanes = Lanes(plan.at(self.body.funiculars[0].pole))
        for (tail, tip), role, name, step in self._arrows(section):
            lanes.draw(plan.during(step).paper, plan.at(tail), plan.at(tip), role, name)

    def draw_part(self, panel: Panel, clear_of: Sequence[XY] = ()) -> None:
        """The body in ink with its known forces, and the cut bars as ghosts."""
        truss, frame, part = self.truss, self.frame, self.body.part
        own = [bar for bar in frame.bars if all(end in part for end in frame.members[bar][:2])]
        near = [bar for bar in frame.bars if self.shown.issuperset(frame.members[bar][:2])]
        givens = panel.during(0)
        truss.tint(givens, part)
        truss.bars(givens, "truss_ghost", sorted(set(near) - set(own)))
        truss.bars(givens, "truss_part", own)
        truss.outer.supports(givens, [k for k in frame.links if frame.members[k].joint not in part])
        truss.joints(givens, self.shown, clear_of)
        truss.loads(givens, [each.member for each in self.actions if each.member in frame.loads])
        for member, joint, force, _ in self.actions:
            if member not in frame.loads:
                self._arrow(panel, member, joint, force)
        if len(cut := self._cut_bars()) > 1:
            _cut_line(panel, [truss.ends(bar) for bar in cut])

    def draw_held(self, panel: Panel) -> None:
        for (member, *_), force in self.held:
            joint, other, _ = self.frame.members[member]
            self._arrow(panel, member, joint if joint in self.body.part else other, force)

    def _cut_bars(self) -> list[int]:
        return [member for (member, *_), _ in self.body.held if member in self.frame.bars]

    def _role(self, member: int, force: Stretch) -> str:
        if member not in self.frame.bars:
            return "load" if member in self.frame.loads else "reaction"
        pull = self.body.on_member(member, force).along(self.frame.members[member].direction)
        return "tension" if pull > 0 else "compression"

    def _arrow(self, panel: Panel, member: int, joint: int, force: Stretch) -> None:
        size, role = self.letter(force.length), self._role(member, force)
        if size == "0":
            return
        if member in self.frame.links:
            self.truss.outer.force(panel, member, force.vector, size, role)
            return
        near = panel.at(self.frame.places[joint])
        far = panel.at(self.frame.places[self.frame.members[member].beyond(joint)])
        length = min(1.4 * ARROW, 0.45 * math.dist(near, far))
        inner, outer = (moved(near, heading(near, far), reach) for reach in (0.8, max(length, 4.0)))
        panel.paper.arrow(*((inner, outer) if role == "tension" else (outer, inner)), role)
        panel.paper.label_line(inner, outer, size, role=role, size=SMALL, at=0.7)

    def _line_of_action(self, panel: Panel, line: Line, through: XY, role: str) -> None:
        """From its own place to every point that was made on it."""
        start, way = panel.at(through), on_paper(line.direction)
        made = [point for point in self.space.points if line in point.operands]
        others = [p.xy for p in (*made, *line.operands) if isinstance(p, Point)]
        offsets = [0.0, *(dot(way, (x - start[0], y - start[1])) for x, y in map(panel.at, others))]
        ends = moved(start, way, min(offsets) - 2.5), moved(start, way, max(offsets) + 2.5)
        if inside := panel.frame.clip(*ends):
            panel.paper.line(inside, role)

    def _arrows(self, section: Section | None) -> Iterator[tuple[Stretch, str, str, int]]:
        """The forces of the force polygon, each with its role, its name and its step."""
        body, frame = self.body, self.frame
        sides = [side for each in body.funiculars for side in pairwise(each.polygon.corners)]
        for (member, _, force, _), side in zip(body.actions, sides):
            yield Stretch(*side), self._role(member, force), self._name(member), self.first_step
        if section and len(sides) > 1:
            yield Stretch(sides[0][0], sides[-1][1]), "resultant", "$R$", self.first_step
        for k, ((member, *_), force) in enumerate(body.held):
            name = f"${LETTERS[k]}$" if section else self._name(member)
            yield force, self._role(member, force), name, self.last_step
        for number, half in enumerate(body.halves if len(body.halves) > 1 else (), 1):
            for (member, *_), force in half.held:
                yield force, "part_reaction", f"{frame.name(member)}$_{number}$", self.last_step

    def _name(self, member: int) -> str:
        """Where the two links of a pin have an arrow each, their directions tell them apart."""
        body, frame = self.body, self.frame
        drawn = {each.member for each in body.actions} | {each.members[0] for each in body.held}
        if any(len(pin) == 2 and member in pin and {*pin} <= drawn for pin in frame.supports):
            way = "horizontal" if frame.members[member].direction[0] else "vertical"
            return f"{frame.name(member)}, {way}"
        return frame.name(member)

    def name_cut(self, panel: Panel, section: Section, on_resultant: Point | XY | None) -> None:
        """Letter the three bars, and show the resultant at a place on its line."""
        for k, bar in enumerate(section.bars):
            start, end = self.truss.ends(bar)
            share = 0.75 if self.frame.members[bar].joint in self.body.part else 0.25
            panel.label_line(start, end, f"${LETTERS[k]}$", role="given_line", at=share)
        if on_resultant and panel.frame.inset(4.0).holds(panel.at(on_resultant)):
            total = section.funicular.polygon.sum
            texts = [f"$R$ = {self.letter(math.hypot(*total))} {self.truss.units.force}", "$R$"]
            symbols.force(
                panel, on_resultant, on_paper(total), texts, role="resultant", length=ARROW,
                gap=0.7, pulls=total[1] < 0, rank=Rank.RESULT,
            )  # fmt: skip


def _cut_line(panel: Panel, bars: Sequence[tuple[XY, XY]]) -> None:
    """A line through the middles of the cut bars, a little longer than they need."""
    middles = [panel.at(part_way(*ends, 0.5)) for ends in bars]
    box = Box.around(middles)
    middles.sort(key=lambda place: place[box.height >= box.width])
    before = moved(middles[0], heading(middles[1], middles[0]), 4.0)
    after = moved(middles[-1], heading(middles[-2], middles[-1]), 4.0)
    panel.paper.line([before, *middles, after], "section_cut")
