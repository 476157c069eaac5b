"""Rectangles, on paper or round a figure, and cutting lines to them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from graphostatics.geometry.vectors import heading, part_way
from graphostatics.render.marks import XY


class Box(NamedTuple):
    """From (x0, y0) to (x1, y1). On paper y runs down, so y0 is the top."""

    x0: float
    y0: float
    x1: float
    y1: float

    @classmethod
    def around(cls, points: Iterable[XY]) -> Box:
        xs, ys = zip(*points)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.y1 - self.y0

    @property
    def centre(self) -> XY:
        return (self.x0 + self.x1) / 2, (self.y0 + self.y1) / 2

    @property
    def corners(self) -> list[XY]:
        return [(self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)]

    def inset(self, across: float, down: float | None = None) -> Box:
        down = across if down is None else down
        return Box(self.x0 + across, self.y0 + down, self.x1 - across, self.y1 - down)

    def split_left(self, width: float, gap: float = 0.0) -> tuple[Box, Box]:
        return self._replace(x1=self.x0 + width), self._replace(x0=self.x0 + width + gap)

    def split_top(self, height: float, gap: float = 0.0) -> tuple[Box, Box]:
        return self._replace(y1=self.y0 + height), self._replace(y0=self.y0 + height + gap)

    def columns(self, count: int, gap: float) -> list[Box]:
        width = (self.width - gap * (count - 1)) / count
        lefts = (self.x0 + k * (width + gap) for k in range(count))
        return [self._replace(x0=left, x1=left + width) for left in lefts]

    def holds(self, point: XY) -> bool:
        return self.x0 <= point[0] <= self.x1 and self.y0 <= point[1] <= self.y1

    def nearest(self, point: XY) -> XY:
        return min(max(point[0], self.x0), self.x1), min(max(point[1], self.y0), self.y1)

    def with_those_near(self, points: Iterable[XY], reach: float) -> Box:
        """Grown to hold the points that lie within ``reach`` times its size; far ones stay out."""
        size = max(self.width, self.height)
        near = self.inset(-reach * size)
        return Box.around([*self.corners, *filter(near.holds, points)])

    def crossing(self, p: XY, q: XY) -> tuple[float, float] | None:
        """The part of the segment pq that lies inside, as two fractions of it."""
        enters, leaves = 0.0, 1.0
        for start, run, low, high in (
            (p[0], q[0] - p[0], self.x0, self.x1),
            (p[1], q[1] - p[1], self.y0, self.y1),
        ):
            if run:
                a, b = (low - start) / run, (high - start) / run
                enters, leaves = max(enters, min(a, b)), min(leaves, max(a, b))
            elif not low <= start <= high:
                return None
        return (enters, leaves) if enters < leaves else None

    def clip(self, p: XY, q: XY) -> tuple[XY, XY] | None:
        # Measured from an end that is all but at infinity, the fractions would have no digits.
        if math.dist(p, self.centre) > 1e3 * (1 + math.dist(q, self.centre)):
            backwards = self.clip(q, p)
            return (backwards[1], backwards[0]) if backwards else None
        inside = self.crossing(p, q)
        return (part_way(p, q, inside[0]), part_way(p, q, inside[1])) if inside else None


def across(direction: XY) -> XY:
    """On paper, to the left of a direction: upwards for one that points right."""
    return direction[1], -direction[0]


def on_paper(direction: XY) -> XY:
    """The unit vector that prints a figure's direction."""
    return heading((0.0, 0.0), (direction[0], -direction[1]))
