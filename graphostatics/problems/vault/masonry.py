"""The blocks between the joints, and the one force that acts on each: weight, fill and loads."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import shapely

from graphostatics.errors import Fault, ModelError
from graphostatics.funicular import Force
from graphostatics.geometry.vectors import XY
from graphostatics.problems.loads import Load
from graphostatics.problems.quantities import both
from graphostatics.problems.vault import faces
from graphostatics.problems.vault.faces import Array, Face
from graphostatics.problems.vault.model import Vault


class Masonry:
    """The left pier from its base up, the ring, and the right pier down to its base.

    Block k lies between the joints k and k + 1, and ``ring`` holds the joints of the vault.
    """

    def __init__(self, model: Vault) -> None:
        self.model = model
        self.inner, self.outer = faces.ring(model)
        self.span = float(self.inner.points[-1, 0])
        courses = model.abutment.courses if model.abutment else 0
        if model.abutment:
            self.inner, self.outer = faces.on_abutments(self.inner, self.outer, model.abutment)
        self.ring = range(courses, courses + model.voussoirs + 1)

        across = self.outer.ends - self.inner.ends
        self.centres = self.inner.ends + across / 2
        self.widths = np.hypot(*across.T)
        self.outwards = across / self.widths[:, None]

        # Seen from above: what overhangs, or lies in the shade of another part, has no width.
        xs = self.outer.points[:, 0].copy()
        xs[: xs.argmin()] = xs.min()
        self._plan = np.maximum.accumulate(xs)
        self.forces = list(self._forces())
        self.total = sum(math.hypot(*force.vector) for force in self.forces)

    def place(self, joint: int, eccentricity: float) -> XY:
        x, y = (self.centres[joint] + eccentricity * self.outwards[joint]).tolist()
        return x, y

    def outline(self, first: int, last: int) -> Array:
        return np.vstack([self.inner.between(first, last), self.outer.between(first, last)[::-1]])

    def back_at(self, x: float) -> XY:
        """Where a plumb line from above meets the masonry."""
        seen = np.flatnonzero(np.diff(self._plan) > 0)
        part = slice(seen[0], seen[-1] + 2)
        return x, float(np.interp(x, self._plan[part], self.outer.points[part, 1]))

    def side_at(self, place: XY) -> int:
        """The joint of the ring whose side of the funicular passes a place."""
        offsets = np.array(place) - self.centres
        along = (offsets * self.outwards).sum(axis=1).clip(-self.widths / 2, self.widths / 2)
        gaps = np.hypot(*(offsets - along[:, None] * self.outwards).T)
        joint = min(self.ring, key=lambda each: gaps[each])
        ahead = 1 if _cross(offsets[joint], self.outwards[joint]) > 0 else -1
        other = joint + ahead
        if other not in self.ring or gaps[joint] < 0.1 * gaps[other]:
            return joint
        # Well within a voussoir, the place may lie beyond the bend that its force makes.
        force = self.forces[min(joint, other)]
        here, there = (
            _cross(np.subtract(each, force.at), np.array(force.direction))
            for each in (place, self.place(joint, along[joint]))
        )
        return other if here * there < 0 else joint

    def _forces(self) -> Iterator[Force]:
        areas, self.centroids = _areas(self.inner, self.outer)
        densities = np.full(len(areas), self.model.unit_weight)
        if (pier := self.model.abutment) and pier.unit_weight:
            densities[: pier.courses] = densities[-pier.courses :] = pier.unit_weight
        self.weights = densities * areas

        # For each block: the force to the right, the force down, and their clockwise moment.
        sums = np.column_stack([0 * areas, self.weights, self.weights * self.centroids[:, 0]])
        if fill := self.model.fill:
            sums[:, 1:] += fill.unit_weight * self._fill(fill.top)
        for index, load in enumerate(self.model.loads):
            self._add(sums, load, index)
        if not sums[:, :2][self.ring.start : self.ring.stop - 1].any():
            raise ModelError([Fault("is zero, and nothing else loads the ring", ("unit_weight",))])

        for block, ((right, down, moment), (x, y)) in enumerate(
            zip(sums.tolist(), self.centroids.tolist())
        ):
            size, turning = math.hypot(right, down), moment - down * x - right * y
            if abs(turning) > 1e6 * self.span * size:
                cause = "cancel on one voussoir but for a couple, which has no line of action"
                raise ModelError([Fault(cause, ("loads",))])
            arm = turning / size**2 if size else 0.0
            name = f"G_{{{block - self.ring.start + 1}}}"
            yield Force((x + arm * down, y + arm * right), (right, -down), name)

    def _fill(self, top: float) -> Array:
        """The area of fill that stands on each block, and its moment about x = 0."""
        depths = top - self.outer.points[:, 1]
        x0, x1, d0, d1 = self._plan[:-1], self._plan[1:], depths[:-1], depths[1:]
        emerges = d0 * d1 < 0
        shore = x0 + (x1 - x0) * d0 / np.where(emerges, d0 - d1, np.inf)
        x0, x1 = np.where(emerges & (d0 < 0), shore, x0), np.where(emerges & (d1 < 0), shore, x1)
        strips = _trapezia(x0, x1, d0.clip(0), d1.clip(0))
        return np.asarray(np.add.reduceat(strips, self.outer.marks[:-1]))

    def _add(self, sums: Array, load: Load, index: int) -> None:
        edges, slack = self._plan[self.outer.marks], 1e-9 * self.span
        edges[0], edges[-1] = min(edges[0], 0.0), max(edges[-1], self.span)
        start, end = both(load.at[0] if load.at else load.x or 0.0)
        if start < edges[0] - slack or end > edges[-1] + slack:
            cause = f"misses the masonry, which reaches from x = {edges[0]:.6g} to {edges[-1]:.6g}"
            raise ModelError([Fault(cause, ("loads", index, "at" if load.at else "x"))])
        if start < end:
            xs = edges.clip(start, end)
            heights = np.interp(xs, (start, end), both(load.down or 0.0))
            sums[:, 1:] += _trapezia(xs[:-1], xs[1:], heights[:-1], heights[1:])
            return
        # A load that falls exactly on a joint is shared by the two neighbours.
        under = (edges[:-1] <= start + slack) & (edges[1:] >= start - slack) & (np.diff(edges) > 0)
        blocks = (self._blocks_at(load.at) if load.at else []) or np.flatnonzero(under).tolist()
        (x, y), right, down = (
            load.at or self.back_at(start),
            load.right or 0,
            both(load.down or 0)[0],
        )
        sums[blocks] += np.array([right, down, down * x + right * y]) / len(blocks)

    def _blocks_at(self, place: XY) -> list[int]:
        """The blocks that hold a place, if it lies in the masonry."""
        slack, point = 1e-9 * self.span, shapely.Point(place)
        ahead = _cross(np.array(place) - self.centres, self.outwards)
        near = np.flatnonzero((ahead[:-1] >= -slack) & (ahead[1:] <= slack)).tolist()
        return [k for k in near if shapely.Polygon(self.outline(k, k + 1)).distance(point) <= slack]


def _cross(u: Array, v: Array) -> Array:
    return np.asarray(u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0])


def _trapezia(x0: Array, x1: Array, h0: Array, h1: Array) -> Array:
    """Their areas, and their moments about x = 0."""
    moments = (h0 * (2 * x0 + x1) + h1 * (x0 + 2 * x1)) / 6
    return np.asarray((x1 - x0)[:, None] * np.column_stack([(h0 + h1) / 2, moments]))


def _areas(inner: Face, outer: Face) -> tuple[Array, Array]:
    """The area and centroid of each block, from the triangles that its edges span with (0, 0)."""

    def triangles(p: Array, q: Array) -> Array:
        levers = np.column_stack([np.ones(len(p)), (p + q) / 3])
        return np.asarray(_cross(p, q - p)[:, None] / 2 * levers)

    below, above = (
        np.add.reduceat(triangles(face.points[:-1], face.points[1:]), face.marks[:-1])
        for face in (inner, outer)
    )
    sums = below - above + np.diff(triangles(inner.ends, outer.ends), axis=0)
    return sums[:, 0], sums[:, 1:] / sums[:, :1]
