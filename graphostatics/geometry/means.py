"""The mean proportional, which is how compasses take a square root."""

from __future__ import annotations

import math
from typing import NamedTuple

from graphostatics.geometry.construction import Construction
from graphostatics.geometry.elements import HIDDEN, Circle, Line, Point


class Mean(NamedTuple):
    """The semicircle, its point ``top``, the arc that swings that down, and where it lands."""

    semicircle: Circle
    top: Point
    swing: Circle
    point: Point


def mean_proportional(
    sheet: Construction, line: Line, origin: Point, ends: tuple[Point, Point], *,
    above: bool = True, role: str = HIDDEN, name: str = "",
) -> Mean:  # fmt: skip
    """Lay off along a line, from ``origin``, the mean of two stretches that run the same way.

    The semicircle stands on the longer stretch, to the left of the line if ``above``.

    >>> sheet = Construction()
    >>> origin, four, nine = (sheet.point(x, 0) for x in (0, 4, 9))
    >>> mean = mean_proportional(sheet, sheet.join(origin, nine), origin, (four, nine))
    >>> round(mean.point.x, 12)
    6.0
    """
    near, far = sorted(ends, key=lambda end: math.dist(origin.xy, end.xy))
    middle = sheet.transfer(origin, far, origin, factor=0.5, role=HIDDEN)
    semicircle = sheet.circle(middle, origin, role=role)
    top = sheet.cut(semicircle, sheet.perpendicular(line, near, role=role), far=above, role=role)
    swing = sheet.circle(origin, top, role=role)
    return Mean(semicircle, top, swing, sheet.cut(swing, line, role=role, name=name))
