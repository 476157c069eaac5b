"""The weights of the wedges that planes through one point of the back cut off.

These are the coefficients of Culmann's construction. The ground is divided wherever it bends,
takes a load or dips under water, so that along each stretch the weight grows smoothly.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry.vectors import XY, at_angle, cross, moved, offset
from graphostatics.problems.quantities import both
from graphostatics.problems.wall.model import Wall

# The endless stretch ends this many wall heights away, which no reading can tell from infinity.
ENDLESS = 1e8


class Stretch(NamedTuple):
    """A straight piece of the earth's edge. ``load`` stands on its start, ``spread`` along it."""

    start: XY
    way: XY
    length: float
    load: float = 0.0
    spread: float = 0.0

    def at(self, distance: float) -> XY:
        return moved(self.start, self.way, distance)


@dataclass(frozen=True, slots=True)
class Wedges:
    """The wedges whose planes come out on one stretch, at a distance t from its start.

    The weight grows by ``rate`` for each unit of t. If the planes pass through the water table,
    it grows also by ``wet`` times the square of the share of the plane on the foot's side of it:
    that share is ``share`` at the start, and its reciprocal grows by ``thinning``.
    """

    stretch: Stretch
    offset: XY
    before: float
    rate: float
    wet: float = 0.0
    share: float = 0.0
    thinning: float = 0.0
    # Planes reach only this part. Others leave the ground sooner, or pass through the wall.
    first: float = 0.0

    def plane(self, t: float) -> XY:
        """From the foot to the ground."""
        return moved(self.offset, self.stretch.way, t)

    def weight(self, t: float) -> float:
        return self.before + t * (self.rate + self.wet * self.share * self._share(t))

    def growth(self, t: float) -> float:
        return self.rate + self.wet * self._share(t) ** 2

    def _share(self, t: float) -> float:
        return self.share / (1 + self.share * self.thinning * t)


class Earth:
    """The earth behind a wall. Places are taken from the foot of the back."""

    def __init__(self, model: Wall) -> None:
        self.model, self.origin = model, model.back[0]
        self.back = [self.local(corner) for corner in model.back]
        self.table = model.table and (self.local(model.table[0]), at_angle(model.table[1]))
        self.ground = [part for each in self._ground() for part in self._parted(each)]

    def local(self, place: XY) -> XY:
        return offset(self.origin, place)

    def placed(self, place: XY) -> XY:
        return moved(place, self.origin)

    def wedges(self, foot: XY, face: int) -> list[Wedges]:
        """All that planes cut off through a point on a face of the back, the steepest first."""
        found, weight = [], 0.0
        steepest = offset(foot, self.back[face + 1])
        above = [_stretch(a, b) for a, b in pairwise(self.back[face + 1 :])]
        edge = [part for each in above for part in self._parted(each)]
        for index, stretch in enumerate([*edge, *self.ground]):
            start = offset(foot, stretch.start)
            sweep, turned = cross(stretch.way, start), cross(steepest, start)
            wedges = self._weighed(stretch, foot, weight + stretch.load)
            weight, end = wedges.weight(stretch.length), wedges.plane(stretch.length)
            if sweep > 0 and cross(steepest, end) < 0:
                first = max(0.0, turned / cross(stretch.way, steepest)) if turned > 0 else 0.0
                found += [replace(wedges, first=first) if first else wedges] * (index >= len(edge))
                steepest = end
        return found

    def depth(self, place: XY) -> float:
        """How far a place lies under the water table, square to it."""
        return cross(offset(self.table[0], place), self.table[1]) if self.table else -1.0

    def _weighed(self, stretch: Stretch, foot: XY, before: float) -> Wedges:
        start, model = offset(foot, stretch.start), self.model
        area = cross(stretch.way, start) / 2
        if not (self.table and model.water):
            return Wedges(stretch, start, before, area * model.unit_weight + stretch.spread)
        sinking, at_start = cross(stretch.way, self.table[1]), self.depth(stretch.start)
        at_foot, is_wet = self.depth(foot), at_start + sinking * stretch.length / 2 > 0
        weights = model.unit_weight, model.water.submerged
        rate = area * weights[is_wet] + stretch.spread
        if is_wet == (at_foot > 0) or abs(at_foot) < 1e-12 * model.height:
            return Wedges(stretch, start, before, rate)
        wet = area * (weights[not is_wet] - weights[is_wet])
        share = at_foot / (at_foot - at_start) if at_start * at_foot < 0 else 1.0
        return Wedges(stretch, start, before, rate, wet, share, -sinking / at_foot)

    def _ground(self) -> Iterator[Stretch]:
        model = self.model
        corners = model.surface
        loads = [(*both(load.x or 0.0), both(load.down or 0.0)[0]) for load in model.loads]
        ways = [*(_stretch(a, b).way for a, b in pairwise(corners)), at_angle(model.onward)]
        places = sorted({x for x, _ in corners} | {x for load in loads for x in load[:2]})
        for x, following in pairwise([*places, math.inf]):
            (x0, y0), (dx, dy) = max(each for each in zip(corners, ways) if each[0][0] <= x)
            yield Stretch(
                self.local((x, y0 + (x - x0) * dy / dx)),
                (dx, dy),
                min((following - x) / dx, ENDLESS * model.height),
                sum(size for a, b, size in loads if a == b == x),
                dx * (model.surcharge + sum(size for a, b, size in loads if a <= x < b)),
            )

    def _parted(self, stretch: Stretch) -> Sequence[Stretch]:
        """In two, if it passes through the water table."""
        sinking = cross(stretch.way, self.table[1]) if self.table else 0.0
        cut = -self.depth(stretch.start) / sinking if sinking else 0.0
        slack = 1e-10 * self.model.height
        if not slack < cut < stretch.length - slack:
            return [stretch]
        rest = stretch._replace(start=stretch.at(cut), length=stretch.length - cut, load=0.0)
        return [stretch._replace(length=cut), rest]


def _stretch(start: XY, end: XY) -> Stretch:
    (dx, dy), length = offset(start, end), math.dist(start, end)
    return Stretch(start, (dx / length, dy / length), length)
