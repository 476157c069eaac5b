"""The sheet with the line of thrust over the arch, and its force polygon."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from graphostatics.geometry.vectors import dot, heading, moved, offset, part_way
from graphostatics.plate import Box, Panel, Plate, arrows, labels, symbols
from graphostatics.plate.box import across, on_paper
from graphostatics.plate.figures import notes_along_foot
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.prose import Block
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.arch import picture
from graphostatics.problems.arch.scene import Scene
from graphostatics.render.marks import XY

# With more loads than this, rays and sides go without their numbers.
MOST_NUMBERED, MOST_NAMED = 16, 6
NUMBERED = ("rib_thrust_ray", "rib_thrust_side", "trial_ray", "trial_side")
HINGES = ("A", "B", "C")
# In millimetres. A force polygon gains nothing by being more than ample.
UNDER_SPRINGINGS, BESIDE_SPRINGINGS, AMPLE = 18.0, 19.0, 68.0
HEADING, GUTTER, POLYGON_PAD = 8.0, 3.0, (5.0, 10.0)


class ThrustSheet:
    def __init__(self, plate: Plate, scene: Scene) -> None:
        solution, self.scene, self.letter = scene.solution, scene, scene.letter
        self.figure, record = solution._figure, solution.construction
        self.line, self.polygon = self.figure.thrust_line, self.figure.thrust_line.polygon
        self.last_step = self.figure.steps[-1]
        drawn_here = {*self.polygon.lines, *(link.side for link in self.line.links if link)}
        # Warming alone has no loads to divide, and so no trial funicular.
        steps = self.figure.steps[0 if self.polygon.forces else 2 :]
        shown = [
            e for e in record.inked("space", "forces") if e.step in steps and e not in drawn_here
        ]
        self.tracings = [
            Tracing(e for e in shown if e.panel == panel and e.name not in HINGES)
            for panel in ("space", "forces")
        ]
        self.sheet = plate.new_sheet()
        notes: list[Block] = [record.steps[number - 1] for number in steps]
        if found := [f"${each.symbol}$" for each in self.figure.redundants]:
            where = "sheets that follow" if found[1:] else "next sheet"
            notes.insert(
                0, f"*Redundants.* Elastic weights give {', '.join(found)} on the {where}."
            )
        self.space, self.plan = self._arrange(self.sheet, notes)

    def draw(self) -> Sheet:
        scene, space = self.scene, self.space
        scene.draw_thrust_line(space.during(self.last_step))
        scene.draw_structure(space)
        scene.draw_loads(space, self._names())
        scene.draw_reactions(space.during(self.last_step))
        unnamed = NUMBERED if len(self.polygon.forces) > MOST_NUMBERED else ()
        self.tracings[0].draw(space, unnamed=unnamed, toward={"trial_side": DOWN})
        self.tracings[1].draw(self.plan, unnamed=unnamed, toward={"pole": LEFT})
        self._lines_of_action(named=not unnamed)
        self._sides(named=not unnamed)
        self._loads(named=not unnamed)
        self._outer_rays()
        self._thrust()
        if centre := self.figure.centre:
            space.showing(centre.point).dot(centre.point, "pole")
            space.showing(centre.point).label(centre.point, "$S$", toward=DOWN, gap=1.6)
        return self.sheet

    def _arrange(self, sheet: Sheet, notes: list[Block]) -> list[Panel]:
        """The arch takes the width that it needs, unless that would leave the polygon tiny."""
        scene, room = self.scene, notes_along_foot(sheet, notes)
        length, forces = Measure.length(scene.units), Measure("Forces", self.letter.force_unit)
        trial = [p.xy for p in self.tracings[0].points if p.step < self.last_step]
        seen = scene.with_thrust.with_those_near(trial, 0.6)
        corners = Box.around(point.xy for point in (*self.polygon.corners, self.line.pole))
        polygon = corners.with_those_near(self.tracings[1].places(), 2.0)
        inside = room._replace(y0=room.y0 + HEADING)

        layouts: list[tuple[float, float, Box, float, float]] = []
        scale = fitting_scale(seen, inside, length)
        while len(layouts) < 3:
            bounds = self._with_margins(seen, scale)
            rest = inside.split_left(bounds.width / scale, GUTTER)[1].inset(*POLYGON_PAD)
            if bounds.height / scale <= inside.height and rest.width > 30.0:
                per_mm = fitting_scale(polygon, rest, forces)
                size = min(max(polygon.width, polygon.height) / per_mm, AMPLE) or AMPLE
                spare = (rest.width - polygon.width / per_mm) / 2
                layouts.append((size / scale, scale, bounds, bounds.width / scale + spare, per_mm))
            scale = length.fitting(1.01 * scale, 1.0)
        _, scale, bounds, width, per_mm = max(layouts)
        left, right = room.split_left(width, GUTTER)
        left = sheet.heading(left, "Arch, loads and line of thrust", scene.caption())
        space = sheet.fitted("space", left, bounds, length, scale=scale)
        right = sheet.heading(right, "Force polygon", step=self.figure.steps[0])
        return [space, sheet.fitted("forces", right, polygon, forces, scale=per_mm)]

    def _with_margins(self, seen: Box, scale: float) -> Box:
        """Room for the loads above, and for the supports and reactions below and beside."""
        arch, top = self.scene.bounds, self.scene.with_thrust.y1
        top += self.scene.headroom(scale) * scale
        beside, under = BESIDE_SPRINGINGS * scale, UNDER_SPRINGINGS * scale
        needed = Box(arch.x0 - beside, arch.y0 - under, arch.x1 + beside, top)
        return Box.around([*needed.corners, *seen.inset(-5.0 * scale).corners])

    def _names(self) -> dict[float, str]:
        """The number of each point load in the force polygon, unless it shares its point."""
        counts = Counter(load.t for load in self.scene.loading.points)
        lumps = self.line.lumps if len(counts) <= MOST_NAMED else ()
        return {t: force.name for t, end, force in lumps if t == end and counts[t] == 1}

    def _lines_of_action(self, *, named: bool) -> None:
        """Each from its load to the farthest point in which a side cuts it."""
        cuts: dict[int, list[XY]] = {}
        for point in self.tracings[0].points:
            for operand in point.operands:
                cuts.setdefault(operand.id, []).append(self.space.at(point))
        for (start, end, force), line in zip(self.line.lumps, self.polygon.lines):
            pen, way = self.space.showing(line).paper, on_paper(force.direction)
            origin = self.space.at(force.at)
            if start < end:
                origin = origin[0], self.scene.load_level(self.space)
            reaches = [dot(offset(origin, cut), way) for cut in cuts.get(line.id, [])]
            first, last = (moved(origin, way, pick([0.0, *reaches])) for pick in (min, max))
            if seen := pen.frame.clip(first, last):
                pen.line(seen, "action")
                if named and start < end:
                    pen.label(
                        max(seen, key=lambda end: end[1]), f"${force.name}$", toward=DOWN, gap=1.6,
                        role="load", rank=Rank.MINOR, size=SMALL, turns=1,
                    )  # fmt: skip

    def _sides(self, *, named: bool) -> None:
        """Under a line load they are the tangents of the line of thrust."""
        ends = [
            *(vertex.xy if vertex else None for vertex in self.line.vertices),
            self.scene.runs[-1][-1],
        ]
        between = pairwise([0.0, *((start + end) / 2 for start, end, _ in self.line.lumps), 1.0])
        for link, end, stretch in zip(self.line.links, ends, between):
            if link and end and abs(link.side.distance(*end)) < 1e-6 * self.scene.axis.size:
                pen = self.space.showing(link.side)
                if (seen := pen.seen(link.start, end)) and math.dist(*seen) > 0.05:
                    pulled = picture.is_pulled(self.scene.loading, self.line.reaction, *stretch)
                    role = "rib_pull_side" if pulled else "rib_thrust_side"
                    pen.paper.line(seen, role)
                    if named and math.dist(*seen) > 3.0:
                        self._number(pen, seen, link.side.name, role)

    def _number(self, pen: Panel, ends: Sequence[XY], name: str, role: str) -> None:
        """Beside a side; or, where that runs inside the rib, clear of the rib's faces."""
        p, q = sorted(ends)
        x, y = across(heading(p, q))
        gap = self.scene.half_depth(pen.mapping.per_mm[0]) + 0.9
        spots = [*labels.along(p, q, on=False, at=0.5, side=1.0)]
        spots += [Spot(part_way(p, q, 0.5), (k * x, k * y), gap, 2.0 - k / 2) for k in (1, -1)]
        replace(pen.paper, about=(p, q)).label_at(
            spots, name, role=role, rank=Rank.MINOR, size=SMALL
        )

    def _loads(self, *, named: bool) -> None:
        pen, pole = self.plan.during(self.figure.steps[0]).paper, self.plan.at(self.line.pole)
        corners = [self.plan.at(corner) for corner in self.polygon.corners]
        for force, (tail, tip) in zip(self.polygon.forces, pairwise(corners)):
            # A load that points up would lie on its neighbours.
            tail, tip = (moved(end, RIGHT, 1.6 * (force.vector[1] > 0)) for end in (tail, tip))
            name = f"${force.name}$" * (named and math.dist(tail, tip) > 2.5)
            arrows.draw(pen, (tail, tip), name, "load", inside=pole, rank=Rank.MINOR, size=SMALL)

    def _outer_rays(self) -> None:
        pen, corners = self.plan.during(self.last_step), self.polygon.corners
        outer = ("A", self.line.pole, corners[0], UP), ("B", corners[-1], self.line.pole, DOWN)
        for (name, tail, tip, side), link in zip(outer, (self.line.links[0], self.line.links[-1])):
            if link:
                pen.arrow(tail, tip, "reaction")
                text = f"${name}$" + " and $T$" * bool(self.scene.model.tie_EA)
                pen.label_line(tail, tip, text, role="reaction", rank=Rank.RESULT, toward=side)

    def _thrust(self) -> None:
        """The thrust is the horizontal reach of an outer ray."""
        solution, corners = self.scene.solution, self.polygon.corners
        levels = [self.plan.at(point)[1] for point in (*corners, self.line.pole)]
        under = [("H", corners[-1 if solution.model.tie_EA else 0], max(levels) + 8.0)]
        if any(each.symbol == "H_B" for each in self.figure.redundants):
            under = [("H", corners[0], min(levels) - 5.0), ("H_B", corners[-1], max(levels) + 8.0)]
        pen = self.plan.showing(self.line.pole).paper
        for symbol, corner, level in under:
            if (size := self.letter.force(corner.x - self.line.pole.x)) != "0":
                ends = sorted([self.plan.at(self.line.pole), self.plan.at(corner)])
                for x, y in ends:
                    pen.line([(x, y), (x, level)], "tie")
                texts = [f"${symbol}$ = {size} {self.letter.force_unit}", f"${symbol}$"]
                symbols.dimensions(pen, [(x, level) for x, _ in ends], [texts])
