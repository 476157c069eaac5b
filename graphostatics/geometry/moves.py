"""The arithmetic of each move, on bare tuples.

A point is ``(x, y, w)``, with w = 1, or with w = 0 for the point at infinity in the direction
(x, y). A line is ``(a, b, c, x0, y0)``: a(x − x0) + b(y − y0) + c = 0. It keeps a local origin
(x0, y0) because a triple about a distant origin loses digits. A circle is ``(x, y, radius)``.

A difference counts as zero when it has cancelled to rounding error. That test has no unit, so
it also holds in a figure whose two axes carry different quantities.
"""

from __future__ import annotations

import math
from collections.abc import Callable

from graphostatics.errors import ConstructionError

Value = tuple[float, ...]

ROUNDING = 4e-15
LINE_AT_INFINITY: Value = (0.0, 0.0, 1.0, 0.0, 0.0)


def point(x: float, y: float, w: float = 1.0) -> Value:
    if not math.isfinite(x + y + w):
        raise ConstructionError("a point's coordinates are too large, or not numbers")
    if w:
        return (x / w, y / w, 1.0)
    if not (x or y):
        raise ConstructionError("(0, 0, 0) is not a point")
    return (x, y, 0.0)


def line(a: float, b: float, c: float, x0: float, y0: float) -> Value:
    if not (a or b or c) or not math.isfinite(a + b + c + x0 + y0):
        raise ConstructionError("a line needs a finite place and a direction")
    return (a, b, c, x0, y0)


def slide(along: Value, x: float, y: float) -> Value:
    """The point of a line that is nearest to (x, y)."""
    return meet(along, perpendicular(along, point(x, y)))


def lay_off(start: Value, dx: float, dy: float) -> Value:
    _require_finite(start)
    return point(start[0] + dx, start[1] + dy)


def join(p: Value, q: Value) -> Value:
    px, py, pw = p
    qx, qy, qw = q
    if pw and qw:
        dx, dy = qx - px, qy - py
        if abs(dx) <= ROUNDING * abs(px) and abs(dy) <= ROUNDING * abs(py):
            raise ConstructionError("two points that coincide have no line to join them")
        if abs(px) + abs(py) <= abs(qx) + abs(qy):
            return (-dy, dx, 0.0, px, py)
        return (-dy, dx, 0.0, qx, qy)
    if pw:
        return (-qy, qx, 0.0, px, py)
    if qw:
        return (-py, px, 0.0, qx, qy)
    if abs(px * qy - py * qx) <= ROUNDING * abs(px * qy):
        raise ConstructionError("two points that coincide have no line to join them")
    return LINE_AT_INFINITY


def meet(g: Value, h: Value) -> Value:
    a1, b1, c1, x1, y1 = g
    a2, b2, c2, x2, y2 = h
    w = a1 * b2 - a2 * b1
    if abs(w) <= ROUNDING * abs(a1 * b2):
        return _common_direction(g, h)
    # Most cuts are with a vertical, and this keeps their x exact.
    if not b2:
        x = x2 - c2 / a2
        return (x, y1 - (c1 + a1 * (x - x1)) / b1, 1.0)
    if not b1:
        x = x1 - c1 / a1
        return (x, y2 - (c2 + a2 * (x - x2)) / b2, 1.0)
    if abs(x1) + abs(y1) > abs(x2) + abs(y2):
        return meet(h, g)
    c2 += a2 * (x1 - x2) + b2 * (y1 - y2)
    return (x1 + (b1 * c2 - b2 * c1) / w, y1 + (c1 * a2 - c2 * a1) / w, 1.0)


def parallel(to: Value, through: Value) -> Value:
    if not (to[0] or to[1]):
        raise ConstructionError("the line at infinity has no direction")
    return (to[0], to[1], 0.0, through[0], through[1]) if through[2] else LINE_AT_INFINITY


def perpendicular(to: Value, through: Value) -> Value:
    return parallel((-to[1], to[0]), through)


def transfer(start: Value, end: Value, to: Value, factor: float) -> Value:
    _require_finite(start, end, to)
    return (to[0] + factor * (end[0] - start[0]), to[1] + factor * (end[1] - start[1]), 1.0)


def transfer_along(start: Value, end: Value, to: Value, along: Value, factor: float) -> Value:
    _require_finite(start, end, to)
    a, b, *_ = parallel(along, to)
    reach = factor * math.dist(start, end) / math.hypot(a, b)
    return (to[0] + reach * b, to[1] - reach * a, 1.0)


def circle(centre: Value, through: Value) -> Value:
    _require_finite(centre, through)
    return (centre[0], centre[1], math.dist(centre, through))


def cut_line(ring: Value, by: Value, branch: float) -> Value:
    x, y, radius = ring
    foot = slide(by, x, y)
    apart = math.hypot(foot[0] - x, foot[1] - y)
    if apart > radius * (1 + 1e-12):
        raise ConstructionError("the line or circle misses the circle that it should cut")
    half_chord = math.sqrt(max(0.0, (radius - apart) * (radius + apart)))
    reach = branch * half_chord / math.hypot(by[0], by[1])
    return (foot[0] + reach * by[1], foot[1] - reach * by[0], 1.0)


def cut_circle(ring: Value, by: Value, branch: float) -> Value:
    dx, dy = by[0] - ring[0], by[1] - ring[1]
    if not (dx or dy):
        raise ConstructionError("circles with one centre do not cut each other")
    power = (ring[2] ** 2 - by[2] ** 2 + dx**2 + dy**2) / 2
    return cut_line(ring, (-dx, -dy, power, ring[0], ring[1]), branch)


def _common_direction(g: Value, h: Value) -> Value:
    a, b, c, x0, y0 = g if g[0] or g[1] else h
    other = h if g[0] or g[1] else g
    if other[0] or other[1]:
        ratio = other[0] / a if a else other[1] / b
        terms = (other[2] / ratio, -c, a * x0, -a * other[3], b * y0, -b * other[4])
        if abs(sum(terms)) <= ROUNDING * max(map(abs, terms)):
            raise ConstructionError("two lines that coincide have no point in which they meet")
    return point(b, -a, 0.0)


def _require_finite(*points: Value) -> None:
    for each in points:
        if not each[2]:
            raise ConstructionError("a length cannot be taken to or from a point at infinity")


# Each move: its arithmetic, the shapes that it takes, and the shape that it makes.
MOVES: dict[str, tuple[Callable[..., Value], tuple[str, ...], str]] = {
    "point": (point, (), "point"),
    "free": (point, (), "point"),
    "slide": (slide, ("line",), "point"),
    "line": (line, (), "line"),
    "lay_off": (lay_off, ("point",), "point"),
    "join": (join, ("point", "point"), "line"),
    "meet": (meet, ("line", "line"), "point"),
    "parallel": (parallel, ("line", "point"), "line"),
    "perpendicular": (perpendicular, ("line", "point"), "line"),
    "transfer": (transfer, ("point", "point", "point"), "point"),
    "transfer_along": (transfer_along, ("point", "point", "point", "line"), "point"),
    "circle": (circle, ("point", "point"), "circle"),
    "cut_line": (cut_line, ("circle", "line"), "point"),
    "cut_circle": (cut_circle, ("circle", "circle"), "point"),
}
