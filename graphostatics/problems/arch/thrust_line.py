"""The line of thrust: the funicular whose rays are the forces in the rib."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.funicular import ForcePolygon
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY, between, cross
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.arch.strips import Lump
from graphostatics.problems.places import Array, Side

# Across the next load, a ray with less than this part of all the forces gives no usable cut.
GLANCING = 1e-4


class Link(NamedTuple):
    """A side, with its ray and a point on it. Where the rib carries no force there is none."""

    ray: Line
    side: Line
    start: Point


class ThrustLine:
    """Drawn from ``start``; without one, the left springing takes the moment ``couple``."""

    def __init__(
        self, sheet: Construction, loading: Loading, lumps: Sequence[Lump], polygon: ForcePolygon,
        pole: Point, start: Point | None, couple: float, typical: float,
    ) -> None:  # fmt: skip
        self.loading, self.lumps, self.polygon, self.pole = loading, lumps, polygon, pole
        self._ends = np.array([lump.end for lump in lumps])
        self._passed = np.insert(loading.before(self._ends), 0, 0.0, axis=1)
        # A strip that ends at a point load has not yet passed that load.
        for number, lump in enumerate(lumps, 1):
            if lump.start < lump.end:
                self._passed[:, number] = loading.before(lump.end, "left")
        self.size = size = typical + math.hypot(*pole.xy) + abs(couple) / loading.axis.size
        self.links: list[Link | None] = []
        self.vertices: list[Point | None] = []
        resultants, moment = [], couple
        for number, corner in enumerate(polygon.corners):
            force, link = between(pole, corner), None
            if math.hypot(*force) > GLANCING * size:
                link = self._link(sheet, number, start or self._start_afresh(sheet, force, moment))
                moment = self._clockwise(link.start.xy, force)
            self.links.append(link)
            resultants.append((*force, moment))
            if number < len(lumps):
                load, line = polygon.forces[number], polygon.lines[number]
                cuts = link and abs(cross(force, line.direction)) > GLANCING * size
                start = sheet.meet(link.side, line, role="vertex") if link and cuts else None
                self.vertices.append(start)
                moment += self._clockwise(load.at, load.vector)
        self._resultants = np.array(resultants).T

    @property
    def reaction(self) -> Reaction:
        """What holds the rib at the left springing: the support, with the tie if there is one."""
        return Reaction(*self._resultants[:, 0].tolist())

    def resultant(self, t: ArrayLike, side: Side) -> Array:
        """Right, up and clockwise about the left springing, of all that acts before t.

        It is the ray along its side, and inside a strip also that part of the strip's load.
        """
        number = np.searchsorted(self._ends, np.asarray(t, dtype=float), side)
        part = self.loading.before(t, side) - self._passed[:, number]
        return np.asarray(self._resultants[:, number] + part)

    def _link(self, sheet: Construction, number: int, start: Point) -> Link:
        corner, name = self.polygon.corners[number], str(number)
        ray = sheet.join(corner, self.pole, role="rib_thrust_ray", name=name)
        return Link(ray, sheet.parallel(ray, start, role="rib_thrust_side", name=name), start)

    def _start_afresh(self, sheet: Construction, force: XY, moment: float) -> Point:
        """Beyond a vertex at infinity, the line goes on where its force has the same moment."""
        (x, y), reach = self.loading.axis.start, moment / (force[0] ** 2 + force[1] ** 2)
        return sheet.point(x - reach * force[1], y + reach * force[0], role=HIDDEN)

    def _clockwise(self, at: XY, force: XY) -> float:
        x, y = self.loading.axis.start
        return cross(force, (at[0] - x, at[1] - y))
