"""The figure beside Culmann's: Poncelet and Rebhann's circle, or else the triangle of forces."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import heading, inclination, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.figures import Figure
from graphostatics.plate.labels import Rank
from graphostatics.plate.scales import Measure
from graphostatics.plate.turns import angle_mark
from graphostatics.problems.wall import captions, scenery
from graphostatics.problems.wall.construct import Sliding, State
from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.rebhann import Rebhann
from graphostatics.render.marks import XY
from graphostatics.report import given
from graphostatics.units import LINE_LOAD


class RebhannFigure:
    def __init__(self, model: Wall, sliding: Sliding, found: Rebhann) -> None:
        self.model, self.face, self.found = model, sliding.board.face, found
        self.points = [found.foot, found.top, found.near, found.far, found.exit]
        self.arcs: list[list[XY]] = []
        if mean := found.mean:
            self.points += [mean.point, mean.top]
            middle, foot = mean.semicircle.centre, found.foot.xy
            other_end = part_way(foot, middle, 2.0)
            self.arcs = [
                _arc(middle, foot, mean.top.xy) + _arc(middle, mean.top.xy, other_end),
                _arc(foot, mean.top.xy, mean.point.xy),
            ]
        rest = [*(point.xy for point in self.points), *(p for arc in self.arcs for p in arc)]
        self.bounds = Box.around(model.back).with_those_near(rest, 4.5)

    def figure(self) -> Figure:
        measure = Measure.length(self.model.units.system)
        return Figure(self.found.foot.panel, "Poncelet–Rebhann", self.bounds, measure, (6.0, 5.0))

    def draw(self, panel: Panel) -> None:
        found, model = self.found, self.model
        scenery.draw_back(panel, model)
        pen = panel.during(found.exit.step)
        self.room = Box.around(map(panel.at, self.bounds.corners)).inset(-3.0)
        end = max(min(found.exit.x, self.bounds.x1), model.back[-1][0])
        scenery.draw_ground(panel, model, end, hatched=False)
        self._through(pen, [found.top, found.exit, found.far], "extension")
        on_slope = [found.foot, found.near, found.far, *([found.mean.point] if found.mean else [])]
        self._through(pen, on_slope, "natural_slope")
        self._through(pen, [found.top, found.near], "wedge_force")
        self._through(pen, [found.foot, found.exit], "slip_plane")
        if found.top.name != "B":
            self._through(pen, [found.foot, found.top], "trial")
        if mean := found.mean:
            near = min(found.near, found.far, key=lambda end: math.dist(end.xy, found.foot.xy))
            self._through(pen, [near, mean.top], "construction")
            self._through(pen, [mean.point, found.exit], "wedge_force")
        for arc in self.arcs:
            for is_seen, run in groupby(map(pen.at, arc), self.room.holds):
                if is_seen and len(inside := list(run)) > 1:
                    pen.paper.line(inside, "construction")
        angle_mark(pen, found.foot, 0.0, self.face.friction, "$φ$", radius=7.0)
        centre = Box.around(pen.at(p) for p in self.points if self.bounds.holds(p.xy)).centre
        for point in self.points:
            if self.bounds.holds(point.xy):
                panel.showing(point).dot(point, "cut")
            name = "K" if mean and point is mean.top else point.name
            if self.bounds.holds(point.xy) and name:
                away = heading(centre, pen.at(point))
                panel.showing(point).label(point, f"${name}$", toward=away, gap=1.3)

    def _through(self, panel: Panel, points: Sequence[Point], role: str) -> None:
        """The line through points that lie on one, as far as the figure shows it."""
        places = [panel.at(point) for point in points]
        ends = max(((p, q) for p in places for q in places), key=lambda pair: math.dist(*pair))
        if inside := self.room.clip(*ends):
            panel.paper.line(inside, role)


class ForceTriangle:
    """The forces on the governing wedge, turned back to the directions in which they act."""

    def __init__(self, model: Wall, state: State) -> None:
        sliding = state.faces[-1]
        board, self.step = sliding.board, sliding.wedge.tip.step
        weight = math.dist(board.start.xy, sliding.wedge.weight.xy)
        push = (sum(f.push[0] for f in state.faces), sum(f.push[1] for f in state.faces))
        self.corners = [(0.0, 0.0), (0.0, -weight), moved((0.0, -weight), push), (0.0, 0.0)]
        self.names = [
            ("G", "load"),
            (captions.symbol(board.face), "earth_force"),
            ("Q", "plain_force"),
        ]
        self.name, self.unit = f"{board.foot.panel} triangle", model.units.system.name(LINE_LOAD)

    def figure(self) -> Figure:
        bounds, measure = Box.around(self.corners), Measure("Forces", self.unit)
        return Figure(self.name, "The forces on the wedge", bounds, measure, (16.0, 6.0))

    def draw(self, panel: Panel) -> None:
        pen, corners = panel.during(self.step).paper, [panel.at(c) for c in self.corners]
        centre = part_way(corners[0], part_way(corners[1], corners[2], 0.5), 2 / 3)
        for (name, role), (tail, tip), ends in zip(
            self.names, pairwise(corners), pairwise(self.corners)
        ):
            pen.arrow(tail, tip, role)
            texts = [f"${name}$ = {given(math.dist(*ends), 4)} {self.unit}", f"${name}$"]
            away = heading(centre, part_way(tail, tip, 0.5))
            pen.label(
                part_way(tail, tip, 0.5), texts, role=role, toward=away, rank=Rank.RESULT, gap=1.6
            )


def _arc(centre: XY, start: XY, end: XY) -> list[XY]:
    """The shorter way round."""
    first, radius = inclination(centre, start), math.dist(centre, start)
    sweep = (inclination(centre, end) - first + 180) % 360 - 180
    turns = (math.radians(first + sweep * k / 90) for k in range(91))
    return [moved(centre, (math.cos(turn), math.sin(turn)), radius) for turn in turns]
