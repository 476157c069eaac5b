"""Where to put the pole of the trial funicular, so that it hangs clear of the arch."""

from __future__ import annotations

import math

from graphostatics.funicular import ForcePolygon, choose_pole
from graphostatics.geometry.vectors import XY, cross, sine
from graphostatics.problems.arch.loading import Loading

# As parts of the arch's size: the gap under the arch, and the sag that is wished for.
CLEAR, SAG = 0.15, 0.18


def handy_pole(loading: Loading, polygon: ForcePolygon) -> XY:
    """Opposite the true pole, with a level closing line, unless inclined loads forbid that."""
    axis, size = loading.axis, polygon.size
    moments = loading.simple(axis.cut_at(loading.knots, 0.5)).moment
    greatest = float(max(moments.max(), moments.min(), key=abs))
    side = math.copysign(1.0, greatest)
    edge = max(side * corner.x for corner in polygon.corners)
    distance = min(max(abs(greatest) / (SAG * axis.size), 0.45 * size), 0.8 * size)
    level = -loading.simple_reactions()[0].up
    poles = [
        (side * (edge + share * distance), level + shift * size)
        for shift in (0.0, -0.2, 0.2, -0.45, 0.45, -0.8, 0.8)
        for share in (1.0, 0.6)
    ]
    if not any(force.vector[0] for force in polygon.forces):
        return poles[0]
    costs = [_sprawl(loading, polygon, pole) + 0.02 * k for k, pole in enumerate(poles)]
    return (
        poles[costs.index(min(costs))] if min(costs) < math.inf else choose_pole(polygon.forces)[0]
    )


def _sprawl(loading: Loading, polygon: ForcePolygon, pole: XY) -> float:
    """How much room the arch and the trial would take together, from a rough sketch."""
    axis = loading.axis
    rays = [(corner.x - pole[0], corner.y - pole[1]) for corner in polygon.corners]
    vertex = axis.start[0], axis.start[1] - CLEAR * axis.size
    places = [axis.start, axis.point(0.5), axis.end]
    for (at, vector, _), ray, onward in zip(polygon.forces, rays, rays[1:]):
        if min(sine(ray, vector), sine(onward, vector)) < 0.15:
            return math.inf
        reach = cross((at[0] - vertex[0], at[1] - vertex[1]), vector) / cross(ray, vector)
        vertex = vertex[0] + reach * ray[0], vertex[1] + reach * ray[1]
        places.append(vertex)
    places.append((axis.end[0], vertex[1] + rays[-1][1] / rays[-1][0] * (axis.end[0] - vertex[0])))
    xs, ys = [x for x, _ in places], [y for _, y in places]
    inside = [y for x, y in places[3:] if axis.start[0] <= x <= axis.end[0]]
    overlap = max([0.0, *(y - min(axis.start[1], axis.end[1]) for y in inside)])
    return (max(xs) - min(xs) + 0.7 * (max(ys) - min(ys)) + 4 * overlap) / axis.size
