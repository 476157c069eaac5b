"""A section's properties by Green's theorem."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry.vectors import XY
from graphostatics.problems.section.model import Section

METHOD = "Green’s theorem"


class Properties(NamedTuple):
    area: float
    centroid: XY
    xx: float
    yy: float
    xy: float

    @property
    def principal(self) -> XY:
        mean, radius = (self.xx + self.yy) / 2, math.hypot((self.xx - self.yy) / 2, self.xy)
        return mean + radius, mean - radius

    def about(self, degrees: float) -> XY:
        """The second moment about a turned axis, and the product that goes with it."""
        c, s = math.cos(math.radians(2 * degrees)), math.sin(math.radians(2 * degrees))
        half = (self.xx - self.yy) / 2
        return self.yy + half + half * c - self.xy * s, half * s + self.xy * c


def properties(model: Section) -> Properties:
    x, y = model.outline[0]
    area, about_y, about_x, *_ = _integrals(model.rings, x, y)
    centroid = (x + about_y / area, y + about_x / area)
    return Properties(area, centroid, *_integrals(model.rings, *centroid)[3:])


def kern(model: Section, section: Properties) -> list[XY]:
    """For each side of the hull, the place of a force that leaves it without stress."""
    (x, y), hull, corners = section.centroid, model.hull, []
    for (x0, y0), (x1, y1) in pairwise([*hull, hull[0]]):
        nx, ny = y1 - y0, x0 - x1
        size = section.area * (nx * (x0 - x) + ny * (y0 - y))
        offsets = section.yy * nx + section.xy * ny, section.xy * nx + section.xx * ny
        corners.append((x - offsets[0] / size, y - offsets[1] / size))
    return corners


def _integrals(rings: Sequence[Sequence[XY]], x: float, y: float) -> list[float]:
    """Of 1, x, y, y², x² and xy, about a point."""
    terms = []
    for ring in rings:
        for (a, b), (c, d) in pairwise((px - x, py - y) for px, py in [*ring, ring[0]]):
            squares = (b * b + b * d + d * d) / 12, (a * a + a * c + c * c) / 12
            product = (2 * a * b + a * d + c * b + 2 * c * d) / 24
            means = (1 / 2, (a + c) / 6, (b + d) / 6, *squares, product)
            terms.append([(a * d - b * c) * mean for mean in means])
    return [math.fsum(column) for column in zip(*terms)]
