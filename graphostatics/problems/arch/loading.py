"""The loads on one rib, and the forces that they cause in it as a simple beam."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.errors import Fault, KeyPath
from graphostatics.geometry.vectors import XY
from graphostatics.problems import quantities as q
from graphostatics.problems.arch.axis import SAME_PLACE, Axis
from graphostatics.problems.loads import Load, form
from graphostatics.problems.places import Array, Side

# A point may miss the axis by this part of its size, as one with rounded coordinates does.
NEAR = 2e-3

LOAD_FORMS = (
    *(
        form(f"{{{place}, down, right}}", f"{place} {force}", "down right")
        for place in ("x", "at")
        for force in ("down", "right")
    ),
    form("{x = [a, b], down}", "stretch down"),
    form("{warming, expansion}", "warming expansion"),
)


class PointLoad(NamedTuple):
    t: float
    right: float
    down: float


class LineLoad(NamedTuple):
    """Down, per horizontal length, from x = ``start`` to ``end``."""

    start: float
    end: float
    at_start: float
    at_end: float

    def at(self, x: float) -> float:
        share = (x - self.start) / (self.end - self.start)
        return self.at_start + share * (self.at_end - self.at_start)


class Reaction(NamedTuple):
    """What a support does to the rib."""

    right: float
    up: float
    clockwise: float = 0.0


class SectionForces(NamedTuple):
    moment: Array
    normal: Array
    shear: Array


class Loading:
    """Point loads, line loads and a strain of warming, on one axis."""

    def __init__(
        self, axis: Axis, points: Iterable[PointLoad] = (), lines: Iterable[LineLoad] = (),
        strain: float = 0.0,
    ) -> None:  # fmt: skip
        self.axis, self.strain = axis, strain
        self.points, self.lines = sorted(points), list(lines)
        covers = [cover for line in self.lines for cover in self._covers(line)]
        ends = [t for _, *stretch in covers for t in stretch]
        # Between two knots there is no point load and no kink, and the line load is linear.
        self.knots: Array = np.unique([*axis.corners, *ends, *(load.t for load in self.points)])
        self._x = axis.place(self.knots)[0] - axis.start[0]
        self._intensity, self._growth = self._spread(covers)
        self._totals = self._accumulate()

    @classmethod
    def read(cls, axis: Axis, loads: Iterable[Load]) -> Loading:
        """A model's loads. Of a line load, only the part over this axis counts."""
        points, lines, strain = [], [], 0.0
        for load in loads:
            if load.warming is not None:
                strain += load.warming * (load.expansion or 0.0)
            elif isinstance(load.x, tuple):
                whole = LineLoad(*load.x, *q.both(load.down or 0.0))
                start, end = (
                    max(whole.start, axis.roofs[0].start),
                    min(whole.end, axis.roofs[-1].end),
                )
                if end - start > SAME_PLACE * axis.size:
                    lines.append(LineLoad(start, end, whole.at(start), whole.at(end)))
            else:
                t = axis.nearest(*load.at) if load.at else axis.locate(load.x or 0.0)
                points.append(PointLoad(t, load.right or 0.0, q.both(load.down or 0.0)[0]))
        return cls(axis, points, lines, strain)

    @cached_property
    def size(self) -> float:
        """The sum of the loads, whichever way they point."""
        spread = sum((end - start) * (abs(a) + abs(b)) / 2 for start, end, a, b in self.lines)
        return spread + sum(math.hypot(load.right, load.down) for load in self.points)

    @cached_property
    def forces(self) -> dict[float, XY]:
        """Right and up, of the point loads at each t that has any."""
        sums: dict[float, XY] = {}
        for t, right, down in self.points:
            so_far = sums.get(t, (0.0, 0.0))
            sums[t] = so_far[0] + right, so_far[1] - down
        return {t: vector for t, vector in sums.items() if any(vector)}

    def intensity(self, t: ArrayLike, side: Side = "right") -> Array:
        """The line load per horizontal length."""
        index = np.searchsorted(self.knots[1:-1], np.asarray(t, dtype=float), side)
        run = self.axis.place(t)[0] - self.axis.start[0] - self._x[index]
        return self._intensity[index] + self._growth[index] * run

    def before(self, t: ArrayLike, side: Side = "right") -> Array:
        """Of the loads before t: right, up, and their clockwise moment about the left springing."""
        index = np.searchsorted(self.knots, np.asarray(t, dtype=float), side) - 1
        run = self.axis.place(t)[0] - self.axis.start[0] - self._x[index]
        return np.where(index < 0, 0.0, self._totals[:, index] + self._strip(index, run))

    def simple_reactions(self) -> tuple[Reaction, Reaction]:
        """On a pin at the left, and on a roller that carries only vertical force at the right."""
        right, up, clockwise = self._totals[:, -1].tolist()
        far = clockwise / self.axis.span
        return Reaction(-right, -up - far), Reaction(0.0, far)

    def simple(self, t: ArrayLike, side: Side = "right") -> SectionForces:
        """M₀, N₀ and V₀: the forces in the simple beam."""
        return self.held_by(self.simple_reactions()[0], t, side)

    def held_by(self, reaction: Reaction, t: ArrayLike, side: Side = "right") -> SectionForces:
        """The forces in the rib, given the reaction at its left springing."""
        right, up, clockwise = (a + b for a, b in zip(self.before(t, side), reaction))
        (x, y), (cos, sin) = self.axis.place(t), self.axis.tangent(t, side)
        moment = clockwise + up * (x - self.axis.start[0]) - right * (y - self.axis.start[1])
        return SectionForces(moment, -right * cos - up * sin, up * cos - right * sin)

    def _covers(self, line: LineLoad) -> Iterator[tuple[LineLoad, float, float]]:
        """The stretches of t on which a line load stands."""
        for roof in self.axis.roofs:
            if min(line.end, roof.end) > max(line.start, roof.start):
                first = self.axis.locate(max(line.start, roof.start), "right")
                last = self.axis.locate(min(line.end, roof.end), "left")
                yield line, min(first, last), max(first, last)

    def _spread(self, covers: Sequence[tuple[LineLoad, float, float]]) -> tuple[Array, Array]:
        """The intensity just after each knot, and its change with x."""
        intensity, growth = np.zeros((2, len(self.knots)))
        for line, first, last in covers:
            under = slice(*np.searchsorted(self.knots, [first, last]))
            rate = (line.at_end - line.at_start) / (line.end - line.start)
            intensity[under] += line.at_start + rate * (
                self._x[under] + self.axis.start[0] - line.start
            )
            growth[under] += rate
        return intensity, growth

    def _strip(self, index: ArrayLike, run: Array) -> Array:
        """Right, up and clockwise, of the line load from a knot over a horizontal distance."""
        at = np.asarray(index)
        first, growth = self._intensity[at], self._growth[at]
        weight = np.abs(run) * (first + growth * run / 2)
        moment = weight * self._x[at] + np.abs(run) * run * (first / 2 + growth * run / 3)
        return np.array([0.0 * weight, -weight, moment])

    def _accumulate(self) -> Array:
        """The totals just after each knot."""
        gains = np.zeros((3, len(self.knots)))
        gains[:, 1:] = self._strip(np.arange(len(self.knots) - 1), np.diff(self._x))
        for t, right, down in self.points:
            x, y = np.subtract(self.axis.point(t), self.axis.start)
            gains[:, np.searchsorted(self.knots, t)] += right, -down, down * x + right * y
        return np.cumsum(gains, axis=1)


def off_axis(axis: Axis, place: float | XY, key: KeyPath) -> Iterator[Fault]:
    """A fault if an x is not under the axis, or if a point [x, y] is not on it."""
    if isinstance(place, tuple):
        x, y = axis.point(axis.nearest(*place))
        if math.dist(place, (x, y)) > NEAR * axis.size:
            cause = f"({place[0]:g}, {place[1]:g}) is not on the axis, which passes ({x:g}, {y:g})"
            yield Fault(cause, key)
        return
    start, end, slack = axis.roofs[0].start, axis.roofs[-1].end, SAME_PLACE * axis.size
    if not start - slack <= place <= end + slack:
        yield Fault(f"x = {place:g} is off the arch, which runs from {start:g} to {end:g}", key)
