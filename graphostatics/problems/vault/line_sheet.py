"""The first sheet: every move that leads to the line that is reported."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from graphostatics.geometry import Element
from graphostatics.plate import Panel
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.vault import force_figure, tables
from graphostatics.problems.vault.masonry_figure import broken_line, line_of_thrust
from graphostatics.problems.vault.thrust_sheet import ThrustSheet
from graphostatics.report import given
from graphostatics.units import UNIT_WEIGHT

# Rays of more than this slope are numbered at their corners.
STEEP = 1.8
# The millimetres that a letter needs between its point and a face.
_LETTER = 4.5


class LineSheet(ThrustSheet):
    def draw(self) -> None:
        trial, run, steps = self.figure.trial, self.shown.ring, self.figure.steps
        inked = [
            Tracing(self._closing_moves(panel, (steps["points"], steps["pole"])))
            for panel in ("space", "forces")
        ]
        places = [point.xy for point in (trial.start, *trial.vertices, *run.cuts) if point]
        space, plan = self._arrange(
            f"The {tables.NAMES[self.solution.line]}",
            self._givens(),
            self.stones.bounds([*places, *inked[0].places()], 0.6),
            force_figure.bounds(self.polygon.corners, [trial.pole, run.pole]),
            self._notes("forces", "trial", "points", "pole", "shown"),
        )
        self.stones.draw(space)
        if self.solution.model.limit != "faces":
            self.stones.middle_third(space)
        self._trial(space)
        inked[0].draw(space, unnamed=["given"])
        self._points(space)
        self._sides(space)
        line_of_thrust(space, run, "thrust")
        if self.stones.every(space, 2.5) == 1:
            stations = {station.side for station in self.shown.follower.stations}
            self._cuts(space, (cut for k, cut in enumerate(run.cuts) if k not in stations))
        self._excursions(space, run, self.solution.joints, self.masonry.ring)
        self._polygon(plan)
        inked[1].draw(plan, unnamed=["pole"])

    def _givens(self) -> str:
        model, units = self.solution.model, self.solution.units
        sizes = [("Span", self.masonry.span), ("rise", model.rise), ("thickness", model.thickness)]
        text = ", ".join(f"{name} {given(size)} {units.length}" for name, size in sizes if size)
        weight = f"{given(model.unit_weight, 4)} {units.name(UNIT_WEIGHT)}"
        text += f"; {model.voussoirs} voussoirs of {weight}, 1 {units.length} deep"
        if model.fill:
            text += f"; fill of {given(model.fill.unit_weight, 4)} {units.name(UNIT_WEIGHT)}"
        if model.friction is not None:
            text += f"; friction {given(model.friction, 3)}"
        text += "; the limit is the middle third." if model.limit != "faces" else "."
        return text + " Where they crowd, only some joints and rays are drawn." * (self.count > 40)

    def _closing_moves(self, panel: str, steps: Sequence[int]) -> list[Element]:
        return [each for each in self.solution.construction.inked(panel) if each.step in steps]

    def _trial(self, space: Panel) -> None:
        trial, every = self.figure.trial, self.stones.every(space, 3.0)
        corners = [trial.start, *trial.vertices]
        pen = space.during(trial.start.step)
        if every > 1:
            broken_line(pen, [corner.xy for corner in corners], "trial_side")
        # The closing lines end on sides that may have to be drawn on.
        sides = trial.sides if every == 1 else [trial.sides[0], trial.sides[-1]]
        feet = self._closing_moves("space", [self.figure.steps["points"]])
        for stroke in Tracing([*sides, *corners, *feet]).strokes[: len(sides)]:
            if ends := space.seen(stroke.start, stroke.end):
                side = space.showing(stroke.line).paper
                side.line(ends, "trial_side")
                if math.dist(*ends) > 4.0:
                    side.label_line(
                        *ends, f"${stroke.line.name}$", role="trial_side", size=SMALL,
                        rank=Rank.MINOR, toward=DOWN,
                    )  # fmt: skip
        if space.frame.holds(space.at(trial.start)):
            space.showing(trial.start).dot(trial.start, "free")
        every = every if every == 1 else self.stones.every(space, 6.0)
        for block in range(every - 1, self.count, every):
            self._action(space, block)

    def _action(self, space: Panel, block: int) -> None:
        """A voussoir's line of action, from the ring down to the trial funicular."""
        force, line = self.polygon.forces[block], self.polygon.lines[block]
        centroid = self.masonry.centroids[self.masonry.ring[block]]
        along = float(np.subtract(centroid, force.at) @ line.direction)
        start = force.at[0] + along * line.direction[0], force.at[1] + along * line.direction[1]
        if any(force.vector) and (ends := space.seen(start, self.figure.trial.vertices[block])):
            space.showing(line).paper.line(ends, "action")

    def _points(self, space: Panel) -> None:
        """Letter each point within the ring if there is room, or else over the nearer face."""
        for side, point in self.shown.follower.stations:
            index = self.masonry.ring[side]
            out, half = self.masonry.outwards[index], self.masonry.widths[index] / 2
            offset = float((point.xy - self.masonry.centres[index]) @ out)
            is_roomy = abs(offset) < half and half + abs(offset) > _LETTER * space.mapping.per_mm[0]
            way = on_paper(out if (offset < 0) == is_roomy else -out)
            if space.frame.holds(space.at(point)):
                space.showing(point).label(
                    point, f"${point.name}$", toward=way, gap=1.4, rank=Rank.RESULT
                )

    def _sides(self, space: Panel) -> None:
        run = self.shown.ring
        if self.stones.every(space, 3.0) == 1:
            sides = [side for side in run.sides if side]
            cuts = [cut for cut in run.cuts if cut]
            for side, *ends in Tracing([*sides, *run.vertices, *cuts]).strokes:
                if seen := space.seen(*ends):
                    space.showing(side).paper.line(seen, side.role)

    def _polygon(self, plan: Panel) -> None:
        trial, run = self.figure.trial, self.shown.ring
        force_figure.load_line(plan, self.polygon)
        drawn, numbered = (
            {*range(0, self.count, force_figure.every(plan, self.polygon, gap)), self.count}
            for gap in (2.0 if self.count <= 40 else 3.0, 3.6)
        )
        if any(ray and abs(ray.slope) > STEEP for ray in run.rays):
            force_figure.rays(plan, run.rays, drawn | numbered, ())
            force_figure.number_corners(plan, run, sorted(numbered), LEFT)
        else:
            force_figure.rays(plan, run.rays, drawn, numbered)
        force_figure.rays(plan, trial.rays, drawn, numbered)
        for pole in (trial.pole, run.pole):
            force_figure.pole(plan, pole, self.polygon)
        force_figure.pole_distance(plan, run.pole, run.corners, self._thrust(self.solution.line))
