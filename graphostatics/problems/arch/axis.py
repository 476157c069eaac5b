"""The axis of a rib. A parameter t runs along it, from 0 at the left springing to 1 at the right.

An x does not name a point of a frame with vertical legs, but a t does. Where something can
jump, ``side="left"`` means just before t, and ``side="right"`` just after it.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.funicular.strips import gauss
from graphostatics.geometry.vectors import XY
from graphostatics.problems.places import Array, Side

# Places that differ by less than this part of the axis are one place.
SAME_PLACE = 1e-12
GAUSS_ORDER = 10


class Roof(NamedTuple):
    """A stretch of the axis that is seen from above, from x = ``start`` to ``end``."""

    start: float
    end: float
    t_start: float
    t_end: float


class Axis(ABC):
    """A line from the springing ``start`` to the springing ``end``."""

    def __init__(self, start: XY, end: XY) -> None:
        self.start, self.end = start, end
        self.span, self.step = end[0] - start[0], end[1] - start[1]

    @abstractmethod
    def place(self, t: ArrayLike) -> tuple[Array, Array]:
        """x and y."""

    @abstractmethod
    def velocity(self, t: ArrayLike, side: Side = "right") -> tuple[Array, Array]:
        """dx/dt and dy/dt."""

    @abstractmethod
    def locate(self, x: float, side: Side | None = None) -> float:
        """The t of the highest point over x; with a side, as one comes to x from that side."""

    @abstractmethod
    def nearest(self, x: float, y: float) -> float:
        """The t of the point that is nearest to a place close to the axis."""

    @property
    @abstractmethod
    def knots(self) -> Array:
        """Values of t, from 0 to 1, between which the axis is smooth enough for Gauss's rule."""

    @property
    def corners(self) -> Array:
        """The t of the springings, and of every kink between them."""
        return np.array([0.0, 1.0])

    @property
    def roofs(self) -> Sequence[Roof]:
        """What a load from above meets, from left to right."""
        return [Roof(self.start[0], self.end[0], 0.0, 1.0)]

    @property
    def slope(self) -> float:
        """The slope of the chord."""
        return self.step / self.span

    @cached_property
    def size(self) -> float:
        """The width or the height, whichever is greater."""
        return float(max(np.ptp(each) for each in self.outline()))

    def point(self, t: float) -> XY:
        x, y = self.place(t)
        return float(x), float(y)

    def tangent(self, t: ArrayLike, side: Side = "right") -> tuple[Array, Array]:
        """The cosine and the sine of the slope."""
        dx, dy = self.velocity(t, side)
        speed = np.hypot(dx, dy)
        return dx / speed, dy / speed

    def above_chord(self, t: ArrayLike) -> Array:
        x, y = self.place(t)
        return y - self.start[1] - self.slope * (x - self.start[0])

    def outline(self) -> tuple[Array, Array]:
        """Enough points to draw it."""
        return self.place(np.linspace(0.0, 1.0, 97))

    def cut_at(self, *cuts: ArrayLike) -> Array:
        """The knots, with further values of t among them."""
        return np.unique(np.concatenate([self.knots, *map(np.ravel, cuts)]))

    def quadrature(self, knots: Array) -> tuple[Array, Array]:
        """t and ds of Gauss's points, in one row for each stretch between the knots."""
        places, weights = np.array(gauss(0.0, 1.0, GAUSS_ORDER)).T
        widths = np.diff(knots)[:, None]
        t = knots[:-1, None] + widths * places
        return t, widths * weights * np.hypot(*self.velocity(t))


class Parabola(Axis):
    """With its axis vertical, and ``rise`` above the middle of the chord."""

    def __init__(self, start: XY, span: float, rise: float, step: float = 0.0) -> None:
        super().__init__(start, (start[0] + span, start[1] + step))
        self.rise = rise

    def place(self, t: ArrayLike) -> tuple[Array, Array]:
        t = np.asarray(t, dtype=float)
        height = self.step * t + 4 * self.rise * t * (1 - t)
        return self.start[0] + self.span * t, self.start[1] + height

    def velocity(self, t: ArrayLike, side: Side = "right") -> tuple[Array, Array]:
        t = np.asarray(t, dtype=float)
        return np.full_like(t, self.span), self.step + 4 * self.rise * (1 - 2 * t)

    def locate(self, x: float, side: Side | None = None) -> float:
        return _within((x - self.start[0]) / self.span)

    def nearest(self, x: float, y: float) -> float:
        return self.locate(x)

    @cached_property
    def knots(self) -> Array:
        # The length of a steep parabola changes quickly near its vertex, so the knots crowd there.
        slopes = np.sinh(np.arange(-24.0, 25.0) / 2)
        t = 0.5 + (self.step - self.span * slopes) / (8 * self.rise) if self.rise else slopes * 0
        return np.unique([0.0, 1.0, *t[(t > 0.02) & (t < 0.98)]])


class Arc(Axis):
    """Part of a circle, at most a half, between level springings. t is in step with the angle."""

    def __init__(self, start: XY, span: float, rise: float) -> None:
        super().__init__(start, (start[0] + span, start[1]))
        self.half_angle = 2 * math.atan2(2 * rise, span)
        self.radius = span / 2 / math.sin(self.half_angle)

    def place(self, t: ArrayLike) -> tuple[Array, Array]:
        # Products of sines, since a flat arc would lose its digits in their differences.
        t = np.asarray(t, dtype=float)
        chord, rest = 2 * self.radius * np.sin(self.half_angle * t), self.half_angle * (1 - t)
        x = np.where(t == 1, self.end[0], self.start[0] + chord * np.cos(rest))
        return x, self.start[1] + chord * np.sin(rest)

    def velocity(self, t: ArrayLike, side: Side = "right") -> tuple[Array, Array]:
        slope = self.half_angle * (1 - 2 * np.asarray(t, dtype=float))
        length = 2 * self.half_angle * self.radius
        return length * np.cos(slope), length * np.sin(slope)

    def locate(self, x: float, side: Side | None = None) -> float:
        share = _within((x - self.start[0]) / self.span)
        if share in (0.0, 1.0):
            return share
        return 0.5 + math.asin((2 * share - 1) * math.sin(self.half_angle)) / (2 * self.half_angle)

    def nearest(self, x: float, y: float) -> float:
        below = self.radius * math.cos(self.half_angle)
        angle = math.atan2(x - self.start[0] - self.span / 2, y - self.start[1] + below)
        return _within(0.5 + angle / (2 * self.half_angle))

    @property
    def knots(self) -> Array:
        return np.linspace(0.0, 1.0, 5)


class Broken(Axis):
    """Straight bars from point to point. t is in step with the length."""

    def __init__(self, points: Sequence[XY]) -> None:
        super().__init__(points[0], points[-1])
        self.x, self.y = np.array(points, dtype=float).T
        lengths = np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y)))
        self.t: Array = np.concatenate([[0.0], lengths / lengths[-1]])

    def place(self, t: ArrayLike) -> tuple[Array, Array]:
        t = np.asarray(t, dtype=float)
        return np.interp(t, self.t, self.x), np.interp(t, self.t, self.y)

    def velocity(self, t: ArrayLike, side: Side = "right") -> tuple[Array, Array]:
        bar = np.searchsorted(self.t[1:-1], np.asarray(t, dtype=float), side)
        dt = self.t[bar + 1] - self.t[bar]
        return (self.x[bar + 1] - self.x[bar]) / dt, (self.y[bar + 1] - self.y[bar]) / dt

    def locate(self, x: float, side: Side | None = None) -> float:
        slack = SAME_PLACE * self.size
        ends = [roof.end for roof in self.roofs[:-1]]
        found = {}
        for way, near in (("left", x - slack), ("right", x + slack)):
            roof = self.roofs[int(np.searchsorted(ends, near))]
            found[way] = self._snapped(float(np.interp(x, roof[:2], roof[2:])))
        return found[side] if side else max(found.values(), key=lambda t: self.point(t)[1])

    def nearest(self, x: float, y: float) -> float:
        dx, dy, u, v = np.diff(self.x), np.diff(self.y), x - self.x[:-1], y - self.y[:-1]
        share = np.clip((u * dx + v * dy) / (dx**2 + dy**2), 0.0, 1.0)
        bar = int(np.argmin(np.hypot(u - share * dx, v - share * dy)))
        return self._snapped(float(self.t[bar] + share[bar] * (self.t[bar + 1] - self.t[bar])))

    @property
    def knots(self) -> Array:
        return self.t

    @property
    def corners(self) -> Array:
        return self.t

    def outline(self) -> tuple[Array, Array]:
        return self.x, self.y

    @cached_property
    def roofs(self) -> Sequence[Roof]:
        edges = np.unique(self.x)
        highest = np.full(len(edges) - 1, -np.inf)
        reach = np.zeros((len(edges) - 1, 2))
        for bar in np.flatnonzero(np.diff(self.x)):
            ends = bar + np.argsort(self.x[bar : bar + 2])
            first, last = np.searchsorted(edges, self.x[ends])
            over = edges[first : last + 1]
            t, y = (np.interp(over, self.x[ends], each[ends]) for each in (self.t, self.y))
            higher = np.flatnonzero(y[:-1] + y[1:] > highest[first:last])
            highest[first + higher] = y[higher] + y[higher + 1]
            reach[first + higher] = np.column_stack([t[higher], t[higher + 1]])
        return [Roof(*row) for row in np.column_stack([edges[:-1], edges[1:], reach]).tolist()]

    def _snapped(self, t: float) -> float:
        corner = float(self.t[np.argmin(np.abs(self.t - t))])
        return corner if abs(corner - t) <= SAME_PLACE else t


def _within(t: float) -> float:
    return 0.0 if t <= SAME_PLACE else 1.0 if t >= 1 - SAME_PLACE else t
