"""Culmann's figure: the trial wedges, with the forces laid over them from the foot of the wall."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import cast

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import heading, inclination, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.figures import Figure, widened
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import LEFT, UP
from graphostatics.plate.scales import Measure, round_up
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.turns import angle_mark, bearing
from graphostatics.problems.wall import captions, culmann, scenery, tables
from graphostatics.problems.wall.construct import State
from graphostatics.problems.wall.culmann import Wedge
from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.survey import ACTIVE
from graphostatics.render.marks import XY, Mapping
from graphostatics.report import given
from graphostatics.units import LINE_LOAD

# In heights of the wall: the ground is shown no further, and a wedge this long has no end.
_REACH, _ENDLESS = 6.0, 40.0


class WedgeFigure:
    def __init__(self, model: Wall, state: State) -> None:
        self.model, self.state, self.sliding = model, state, state.faces[-1]
        self.board, self.governing = self.sliding.board, self.sliding.wedge
        self.face, self.foot = self.board.face, self.board.foot.xy
        self.unit = model.units.system.name(LINE_LOAD)
        self.wedges = [w for w in (*self.sliding.trials, self.governing) if not self._is_endless(w)]
        # The flattest trials may be left out, for the sake of a larger scale of forces.
        beyond = [w for w in self.wedges if w.exit.x > self.governing.exit.x]
        self.needed = [wedge for wedge in self.wedges if wedge not in beyond[1:]]
        self.length_per_force = self._length_per_force()

    def _is_endless(self, wedge: Wedge) -> bool:
        return math.dist(self.foot, wedge.exit.xy) > _ENDLESS * self.model.height

    def _length_per_force(self) -> float:
        """So that Culmann's line stays about within the earth, and the weights near the wall."""
        height, limits = self.model.height, []
        reach = height * (1.5 if self.face.sense == ACTIVE else 1.1)
        for wedge in self.needed:
            plane = min(math.dist(self.foot, wedge.exit.xy), _REACH * height)
            limits += [math.hypot(*wedge.tip.xy) / plane, math.hypot(*wedge.weight.xy) / reach]
        limits.append(math.hypot(*self.board.start.xy) / (0.6 * height))
        return 1 / (max(limits) or self.model.unit_weight * height)

    def _bounds(self, wedges: Sequence[Wedge], beyond: float) -> Box:
        """Round some wedges and their forces, with the ground so many wall heights further."""
        model, height = self.model, self.model.height
        reach = _REACH if self.governing in self.wedges else _REACH / 3
        end = min(max(w.exit.x for w in wedges) + beyond * height, self.foot[0] + reach * height)
        end = max(end, max(x for x, _ in model.back) + 0.3 * height)
        forces = [point for w in wedges if w in self.wedges for point in (w.weight, w.tip)]
        places = [
            moved(self.foot, p.xy, self.length_per_force) for p in (self.board.start, *forces)
        ]
        ground = scenery.ground_between(model, model.back[-1][0], end)
        return Box.around([*places, *model.back, *ground, self._slip_as_far_as(end)])

    def _slip_as_far_as(self, x: float) -> XY:
        exit = self.governing.exit.xy
        return exit if exit[0] <= x else (x, self.governing.plane.y_at(x))

    def figure(self) -> Figure:
        """What must be seen is the governing wedge; the flatter trials may run off the figure."""
        name, measure = self.board.foot.panel, Measure.length(self.model.units.system)
        core = self._bounds([*self.wedges[:1], self.governing], 0.15)
        # Line loads stand on top of a surcharge, and need more headroom.
        headroom = 12.0 if self.model.loads and self.model.surcharge else 8.0
        caption = tables.soil(self.model)
        if len(self.state.faces) > 1:
            total = captions.symbol(self.face)
            caption += f" $E$ acts on the lowest face alone; ${total}$ is the vector sum."
        return Figure(name, f"Culmann’s line, {name}", core, measure, (12.0, headroom), caption)

    def draw(self, sheet: Sheet, space: Panel) -> None:
        wanted = self._bounds([*self.sliding.trials, self.governing], 0.08)
        self.space, shown = widened(sheet, space, self.figure(), wanted)
        space, self.end = self.space, self._end_within(shown)
        self.room = Box.around(space.at(corner) for corner in shown.corners)
        scale = self._force_scale()
        sheet.state_scale(Measure("Forces", self.unit), scale)
        mapping = Mapping(space.at(self.foot), (scale, scale))
        self.plan = sheet.panel(self.board.origin.panel, space.frame, mapping)
        self.wedges = [w for w in self.wedges if self._fit([w.weight, w.tip], scale)]
        self._givens()
        self._slip_planes()
        self._setting_out()
        for wedge in self.wedges:
            if wedge is not self.governing:
                self._trial(wedge)
        self._culmann_line()
        self._force()

    def _end_within(self, shown: Box) -> float:
        """The x at which the ground or the slip plane leaves a box."""
        model, room = self.model, shown.inset(-1e-6 * self.model.height)
        end = model.back[-1][0]
        for k in range(1, 201):
            x = model.back[-1][0] + (shown.x1 - model.back[-1][0]) * k / 200
            slip = self._slip_as_far_as(max(x, self.foot[0]))
            if not (room.holds(scenery.ground_at(model, x)) and room.holds(slip)):
                break
            end = x
        return end

    def _force_scale(self) -> float:
        """The largest that keeps the forces in the frame, and not far above the ground."""
        scale = round_up(self.space.mapping.per_mm[0] / self.length_per_force / 1.35)
        points = [self.board.start, *(p for w in self.needed for p in (w.weight, w.tip))]
        while not self._fit(points, scale):
            scale = round_up(1.01 * scale)
        return scale

    def _fit(self, forces: Sequence[Point], scale: float) -> bool:
        room, foot = self.space.frame.inset(6.0), self.space.at(self.foot)
        return all(room.holds(moved(foot, (p.x, -p.y), 1 / scale)) or not any(p.xy) for p in forces)

    def _givens(self) -> None:
        model, space = self.model, self.space
        scenery.draw_back(space, model)
        scenery.draw_ground(space, model, self.end)
        scenery.draw_loads(space, model, self.end)
        scenery.draw_water(space, model, self.room)
        scenery.draw_height(space, model, self.room.x0 - 7.0, model.units.length)
        space.dot(self.foot, "given", 0.7)
        space.label(self.foot, "$A$", toward=(-0.5, 0.87), gap=1.4)
        space.label(model.back[-1], "$B$", toward=(-0.7, -0.7))

    def _plane(self, panel: Panel, start: XY, end: XY, role: str) -> tuple[XY, XY] | None:
        ends = self.room.inset(-0.5).clip(panel.at(start), panel.at(end))
        if ends:
            panel.paper.line(ends, role)
        return ends

    def _slip_planes(self) -> None:
        model, exit = self.model, self.governing.exit
        for upper in self.state.faces[:-1]:
            pen = self.space.during(upper.wedge.plane.step)
            self._plane(pen, upper.board.foot.xy, upper.wedge.exit.xy, "upper_slip_plane")
        pen, end = self.space.showing(self.governing.plane), min(exit.x, self.end)
        cut_off = self._slip_as_far_as(end)
        pen.area(
            [*model.back, *scenery.ground_between(model, model.back[-1][0], end), cut_off],
            "wedge_area",
        )
        pen.line([self.foot, cut_off], "slip_plane")
        text = f"{given(inclination(self.foot, exit.xy), 4)}°"
        pen.label_line(self.foot, cut_off, [f"slip plane, {text}", text], at=0.85, size=NOTE)
        if end == exit.x:
            pen.dot(exit, "result")
            pen.label(exit, "$C$", rank=Rank.RESULT, gap=1.3)

    def _setting_out(self) -> None:
        face, model = self.face, self.model
        pen, foot = self.space.showing(self.board.slope), self.space.at(self.foot)
        way, start = bearing(face.friction), self.plan.at(self.board.start)
        reach = max([25.0, *(math.dist(start, self.plan.at(w.weight)) for w in self.wedges)]) + 6.0
        pen.paper.line([start, moved(start, way, reach)], "natural_slope")
        name = moved(start, way, 0.8 * reach)
        pen.paper.label(
            name, "natural slope", toward=bearing(face.friction - 90), size=NOTE, gap=4.2, turns=1
        )
        angle_mark(pen.paper, start, 0.0, face.friction, "$φ$", radius=9.0)
        self._forces_above()

        # The position line is set off from the top of the face, to leave the foot clear.
        top = self.space.at(model.back[1])
        pen, length = self.space.showing(self.board.position).paper, 0.35 * math.dist(foot, top)
        turn = face.position_angle + 180 * (face.sense == ACTIVE)
        legs = (face.angle + 180 * (face.sense == ACTIVE), turn)
        at = top if face.sense == ACTIVE else part_way(foot, top, 0.35)
        tip = moved(at, bearing(turn), max(length, 14.0))
        pen.line([at, tip], "wedge_force")
        pen.label_line(
            at, tip, "position line", role="wedge_force", size=SMALL, at=0.85, rank=Rank.MINOR
        )
        angle_mark(pen, at, *legs, ["$φ$ + $δ$"], radius=9.0)

    def _forces_above(self) -> None:
        corners = [self.board.start]
        while corners[-1].operands:
            corners.append(cast(Point, corners[-1].operands[0]))
        for tail, tip in pairwise(corners[::-1]):
            self.plan.showing(tip).arrow(tail, tip, "earth_strip")
        if len(corners) > 1:
            pen = self.plan.showing(corners[0])
            pen.label(corners[0], "upper faces", toward=LEFT, role="earth_strip", size=SMALL)

    def _trial(self, wedge: Wedge) -> None:
        pen = self.space.showing(wedge.plane)
        ends = self._plane(pen, self.foot, wedge.exit.xy, "trial_plane")
        if wedge.exit.x <= self.end:
            pen.dot(wedge.exit, "cut", 0.45)
            pen.label(wedge.exit, wedge.exit.name, toward=UP, size=SMALL, role="trial_plane")
        elif ends:
            self._leaving(pen.paper, ends, wedge.exit.name)
        self._weight(wedge, f"$G_{wedge.exit.name}$")
        pen = self.plan.showing(wedge.tip)
        pen.line([wedge.weight, wedge.tip], "wedge_force")
        pen.dot(wedge.tip, "wedge_force")
        self._drawn_on(pen, wedge)

    def _leaving(self, paper: Panel, ends: tuple[XY, XY], name: str) -> None:
        """A plane that meets the ground beyond the figure points to where it does."""
        way = heading(*ends)
        paper.arrow(moved(ends[1], way, -3.0), ends[1], "dimension")
        paper.label(ends[1], f"to {name}", toward=way, size=SMALL, role="trial_plane")

    def _drawn_on(self, pen: Panel, wedge: Wedge) -> None:
        """A plane is drawn on to meet its force, if that ends above the ground."""
        foot, tip = self.space.at(self.foot), pen.at(wedge.tip)
        _, end = self.room.inset(-0.5).clip(foot, self.space.at(wedge.exit)) or (foot, foot)
        if math.dist(foot, tip) > math.dist(foot, end):
            pen.paper.line([end, tip], "trial_plane")

    def _weight(self, wedge: Wedge, text: str) -> None:
        pen = self.plan.showing(wedge.weight)
        pen.dot(wedge.weight, "wedge_weight")
        away = bearing(self.face.friction - 90)
        pen.label(wedge.weight, text, toward=away, role="load", size=SMALL)

    def _culmann_line(self) -> None:
        if len(self.wedges) < 2:
            return
        angles = [inclination(self.foot, wedge.exit.xy) for wedge in self.wedges]
        steepest = self.face.angle if self.face.sense == ACTIVE else max(angles)
        line = [self.plan.at(p) for p in culmann.outline(self.face, steepest, min(angles))]
        pen, room = self.plan.during(self.wedges[0].tip.step).paper, self.space.frame
        if len(line := [point for point in line if room.holds(point)]) > 1:
            pen.line(line, "culmann_line")
            pen.label(line[-1], "Culmann’s line", toward=UP, role="culmann_line", size=NOTE)

    def _force(self) -> None:
        """With the tangent. Where the wedge has no end, that is an asymptote."""
        wedge, pen = self.governing, self.plan.showing(self.governing.tip)
        if wedge in self.wedges:
            self._weight(wedge, "$G$")
            self._drawn_on(pen, wedge)
        tail = (wedge if wedge in self.wedges else self.wedges[-1]).weight.xy
        tip = moved(tail, self.board.position.direction, self.board.force(wedge))
        way = bearing(self.face.friction)
        if ends := pen.frame.clip(moved(pen.at(tip), way, -24), moved(pen.at(tip), way, 24)):
            pen.paper.line(ends, "culmann_tangent")
        pen.arrow(tail, tip, "earth_force")
        name = "E" if len(self.state.faces) > 1 else captions.symbol(self.face)
        texts = [f"${name}$ = {given(self.sliding.force, 4)} {self.unit}", f"${name}$"]
        pen.label_line(tail, tip, texts, toward=way, role="earth_force", rank=Rank.RESULT)
