"""Places and directions as bare pairs, for measuring and laying out. Nothing here is recorded."""

from __future__ import annotations

import math

from graphostatics.geometry.elements import Point

XY = tuple[float, float]


def offset(start: XY, end: XY) -> XY:
    return end[0] - start[0], end[1] - start[1]


def between(tail: Point, tip: Point) -> XY:
    return offset(tail.xy, tip.xy)


def moved(p: XY, direction: XY, distance: float = 1.0) -> XY:
    return p[0] + distance * direction[0], p[1] + distance * direction[1]


def part_way(p: XY, q: XY, share: float) -> XY:
    return p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])


def dot(u: XY, v: XY) -> float:
    return u[0] * v[0] + u[1] * v[1]


def cross(u: XY, v: XY) -> float:
    return u[0] * v[1] - u[1] * v[0]


def sine(u: XY, v: XY) -> float:
    """How far two directions are from parallel, from 0 to 1."""
    lengths = math.hypot(*u) * math.hypot(*v)
    return abs(cross(u, v)) / lengths if lengths else 0.0


def heading(p: XY, q: XY) -> XY:
    """The unit vector from p to q; to the right if they coincide."""
    length = math.dist(p, q)
    return ((q[0] - p[0]) / length, (q[1] - p[1]) / length) if length else (1.0, 0.0)


def at_angle(degrees: float) -> XY:
    """The unit vector so far anticlockwise from the x axis. Right angles are exact."""
    quarters, rest = divmod(degrees, 90)
    if not rest:
        return [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][int(quarters) % 4]
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def inclination(start: XY, end: XY) -> float:
    """Of the way from one place to another, in degrees."""
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
