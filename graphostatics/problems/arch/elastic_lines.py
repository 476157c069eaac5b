"""The two funiculars of a set of elastic weights.

Hung vertically, the weights give every point's movement down; acting horizontally, its movement
to the right. Both are those of the rib on a pin and a roller, divided by the pole distance.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphostatics.funicular import Weight, draw_fan, hang, load_line
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.arch.dividers import DOWN, RIGHT, Stretch, ruled
from graphostatics.problems.arch.elasticity import Elasticity, State
from graphostatics.problems.arch.strips import cuts_for
from graphostatics.problems.places import Array

# As parts of the arch's size: the gap between the figures, and the room for each funicular.
GAP, DEPTH, WIDTH = 0.1, 0.28, 0.27


class Sketch(NamedTuple):
    """Where a draughtsman would put the pole and begin the funiculars, to keep them apart."""

    pole: tuple[float, float]
    top: float
    left: float


class ElasticLines:
    """The vertical funicular is drawn at once, and the horizontal one by ``turn``."""

    def __init__(
        self, sheet: Construction, elasticity: Elasticity, state: State, knots: Array, panel: str,
        *, room: float = 1.0, is_balanced: bool = False,
    ) -> None:  # fmt: skip
        self.sheet, self.elasticity, self.state, self.panel = sheet, elasticity, state, panel
        self.axis = axis = elasticity.rib.axis
        self.cuts = cuts_for(axis, knots, state.hogging)
        self.weights = elasticity.weigh(state, self.cuts)
        self._ends = np.array([weight.end for weight in self.weights])
        self.sketch = self._sketch(room, is_balanced)

        hung = [Weight(w.x, w.size, f"W_{{{k}}}") for k, w in enumerate(self.weights, 1)]
        corners = load_line(sheet, hung, sheet.point(0, 0, panel=f"{panel} polygon", role="tick"))
        pole = sheet.free_point(*self.sketch.pole, panel=f"{panel} polygon", name="O")
        self.fan = draw_fan(sheet, hung, corners, pole)
        start = sheet.point(axis.start[0], self.sketch.top, panel=panel, role="cut")
        self.cable = hang(sheet, self.fan, start)
        self.end = sheet.meet(self.cable.sides[-1], self.vertical(axis.end[0]), role="cut")
        self.closing = sheet.join(start, self.end, role="closing", name="s")

    def turn(self) -> None:
        """Let the weights act horizontally: each side is now at right angles to its ray."""
        sheet, rays = self.sheet, self.fan.rays
        start = sheet.point(self.sketch.left, self.axis.start[1], panel=self.panel, role="cut")
        self.turned = [sheet.perpendicular(rays[0], start, role="side", name=rays[0].name)]
        self.vertices = [start]
        for weight, ray in zip(self.weights, rays[1:]):
            vertex = sheet.meet(self.turned[-1], self.level(weight.y), role="vertex")
            self.turned.append(sheet.perpendicular(ray, vertex, role="side", name=ray.name))
            self.vertices.append(vertex)
        self.base = sheet.perpendicular(self.closing, start, role="closing", name="s")
        at_end = self.level(self.axis.end[1])
        self.spread = Stretch(
            sheet.meet(self.base, at_end, role=HIDDEN),
            sheet.meet(self.turned[-1], at_end, role="cut"),
        )

    def vertical(self, x: float) -> Line:
        return self.sheet.vertical(x, panel=self.panel, role=HIDDEN)

    def level(self, y: float) -> Line:
        return self.sheet.line((self.axis.start[0], y), RIGHT, panel=self.panel, role=HIDDEN)

    def down(self, cut: float) -> Stretch:
        """The ordinate of the vertical funicular under a cut."""
        side = self.cable.sides[self.side_at(cut)]
        return self._between(self.closing, side, self.vertical(self.axis.point(cut)[0]))

    def right(self, cut: float) -> Stretch:
        """The ordinate of the horizontal funicular beside a cut."""
        side = self.turned[self.side_at(cut)]
        return self._between(self.base, side, self.level(self.axis.point(cut)[1]))

    def side_at(self, t: float) -> int:
        return int(np.searchsorted(self._ends, t, "right"))

    def as_ordinate(self, work: float) -> Stretch:
        """A calculated work, divided by the pole distance as all the ordinates are."""
        vertical = self.vertical(self.axis.start[0])
        raised = self.cable.raised_by(self.sheet, 0, vertical, work, self.axis.size, role=HIDDEN)
        return Stretch(raised, self.cable.starts[0])

    def outer_sides_meet(self, *, turned: bool) -> Point:
        """The point on the resultant of the weights, in which the outer sides meet."""
        sheet = self.sheet
        sides, on = (
            (self.turned, self.vertices) if turned else (self.cable.sides, self.cable.starts)
        )
        first, last = (sheet.parallel(sides[k], on[k], role="extension") for k in (0, -1))
        return sheet.meet(first, last, role="cut")

    def resultant(self, *, turned: bool) -> Line:
        point = self.outer_sides_meet(turned=turned)
        return ruled(self.sheet, point, RIGHT if turned else DOWN, role="rib_chord")

    def ordinates(self, t: Array) -> Array:
        """The ordinates of the curve that the vertical funicular touches, read with a ruler."""
        x, sides = self.axis.place(t)[0], np.searchsorted(self._ends, t, "right")
        heights = [self.closing.y_at(at) - self.cable.sides[k].y_at(at) for at, k in zip(x, sides)]
        return np.asarray(heights + self._left_out(t) / self.fan.pole_distance())

    @cached_property
    def _left_out(self) -> Callable[[Array], Array]:
        return self.elasticity.left_out_for_unit_load(self.state, self.cuts)

    def _between(self, base: Line, side: Line, ruler: Line) -> Stretch:
        return Stretch(*(self.sheet.meet(line, ruler, role=HIDDEN) for line in (base, side)))

    def _sketch(self, room: float, is_balanced: bool) -> Sketch:
        """The closing line is made level; for weights that add up to nothing, the outer sides."""
        axis, (xs, ys) = self.axis, self.axis.outline()
        sizes = np.array([weight.size for weight in self.weights])
        x, y = np.array([axis.start, *(weight[3:] for weight in self.weights), axis.end]).T
        level = 0.0 if is_balanced else float(sizes @ (axis.end[0] - x[1:-1]) / axis.span)
        shears = level - np.concatenate([[0.0], np.cumsum(sizes)])
        down, right = (np.concatenate([[0.0], np.cumsum(shears * np.diff(v))]) for v in (x, y))
        stretching = self.elasticity.stretching(self.state, self.state) * (
            not self.state.loading.size
        )
        reach = max(np.ptp(down) / DEPTH, (np.ptp(right) + stretching) / WIDTH)
        distance = float(reach / axis.size / room) or axis.size**2
        return Sketch(
            (distance, -level),
            float(ys.min() - GAP * axis.size + down.min() / distance),
            float(xs.max() + GAP * axis.size - right.min() / distance),
        )
