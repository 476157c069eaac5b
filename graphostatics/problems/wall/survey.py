"""Running through the ground for the stretch on which the slip plane comes out.

Culmann's figure is the triangle of forces turned by 90° + φ. Along the natural slope and the
position line, a plane has the parts n and e, and holds its weight G with the force G·e/n.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry.vectors import XY, at_angle, cross, inclination
from graphostatics.problems.wall.wedges import Earth, Wedges

# The sign of friction: the wedge sinks and pushes, or the wall pushes it up.
ACTIVE, PASSIVE = 1, -1


class Slip(NamedTuple):
    """The governing wedge. It is a ``corner`` of Culmann's line, or else has a level tangent."""

    wedges: Wedges
    t: float
    force: float
    corner: bool


class Face:
    """One face of the back in one state. The faces over it push the earth with ``above``."""

    def __init__(self, earth: Earth, index: int, sense: int, above: XY) -> None:
        model, self.earth, self.index, self.sense = earth.model, earth, index, sense
        self.foot, self.top = earth.back[index : index + 2]
        self.angle = inclination(self.foot, self.top)
        self.friction = sense * model.friction
        self.position_angle = self.angle + self.friction + sense * model.wall_friction
        self.slope, self.position = at_angle(self.friction), at_angle(self.position_angle)
        # The direction in which the face pushes the earth.
        self.push = at_angle(self.angle - 90 + sense * model.wall_friction)
        # As parts of the forces above: an added weight, and a force in that direction.
        self.held = above[0] / self.push[0]
        self.extra = self.held * self.push[1] - above[1]

    def parts(self, vector: XY) -> XY:
        """n and e."""
        skew = cross(self.slope, self.position)
        return cross(vector, self.position) / skew, cross(self.slope, vector) / skew

    def force(self, wedges: Wedges, t: float) -> float:
        n, e = self.parts(wedges.plane(t))
        return (wedges.weight(t) + self.extra) * e / n - self.held

    def admits(self, wedges: Wedges, t: float) -> bool:
        """Whether forces that press, rather than pull, can hold this wedge."""
        n, e = self.parts(wedges.plane(t))
        return n > 1e-9 * abs(e) and (self.sense == PASSIVE or e >= 0)

    def point(self, share: float) -> XY:
        """So far down the face."""
        (x0, y0), (x1, y1) = self.foot, self.top
        return x0 + (1 - share) * (x1 - x0), y0 + (1 - share) * (y1 - y0)

    def slip(self, share: float = 1.0) -> Slip | None:
        """For the face down to a share of its length. None if no wedge can be moved."""
        found = (
            Slip(wedges, t, self.force(wedges, t), corner)
            for wedges in self.earth.wedges(self.point(share), self.index)
            for t, corner in self._candidates(wedges)
            if self.admits(wedges, t)
        )
        return max(found, key=lambda slip: self.sense * slip.force, default=None)

    def thrust(self, share: float) -> float:
        """The force on the face down to a share of its length. Earth does not pull."""
        slip = self.slip(max(share, 1e-9))
        return max(slip.force, 0.0) if slip else 0.0

    def _candidates(self, wedges: Wedges) -> Iterator[tuple[float, bool]]:
        first, last = wedges.first, wedges.stretch.length
        yield from ((t, False) for t in self._tangents(wedges) if first < t < last)
        yield from ((first, True), (last, True))

    def _tangents(self, wedges: Wedges) -> Iterator[float]:
        """Where Culmann's line runs parallel to the natural slope."""
        (n, e), (dn, de) = self.parts(wedges.offset), self.parts(wedges.stretch.way)

        def rise(t: float) -> float:
            turning = (wedges.weight(t) + self.extra) * (de * n - dn * e)
            return wedges.growth(t) * (e + de * t) * (n + dn * t) + turning

        if abs(wedges.thinning) * self.earth.model.height > 1e-13:
            for low, high in pairwise(self._probes(wedges)):
                if self.sense * rise(low) > 0 >= self.sense * rise(high):
                    yield _root(rise, low, high)
            return
        # With a steady growth, the rise is a quadratic.
        a, b, c = dn * de, n * de, rise(0.0) / wedges.growth(0.0)
        if b * b >= a * c and (far := -b - math.copysign(math.sqrt(b * b - a * c), b)):
            yield from (c / far, far / a) if a else (c / far,)

    def _probes(self, wedges: Wedges) -> list[float]:
        """Places along a stretch, which double their distance, to bracket a tangent between."""
        first, last = wedges.first, wedges.stretch.length
        near = math.hypot(*wedges.plane(first)) / 16
        count = max(3, math.ceil(math.log2((last - first) / near + 1))) if last > first else 0
        shares = (0.0, *(0.5**k for k in range(count + 1)))
        # Beyond the position line the force has a mirror image, which must not hide its tangent.
        n, dn = self.parts(wedges.offset)[0], self.parts(wedges.stretch.way)[0]
        pole = [-n / dn] if dn and first < -n / dn < last else []
        return sorted([*pole, *(first + (last - first) * share for share in shares)])


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    """By false position; an end that stays put is halved, so that both close in."""
    at_low, at_high = function(low), function(high)
    while at_high and abs(high - low) > 1e-14 * max(low, high):
        middle = high - at_high * (high - low) / (at_high - at_low)
        if not min(low, high) < middle < max(low, high):
            return middle
        at_middle = function(middle)
        low, at_low = (high, at_high) if (at_middle > 0) != (at_high > 0) else (low, at_low / 2)
        high, at_high = middle, at_middle
    return high
