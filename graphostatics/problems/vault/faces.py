"""The two faces of the masonry, from left to right, and the places where joints end on them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphostatics.errors import Fault, ModelError
from graphostatics.geometry.vectors import XY
from graphostatics.problems.vault.model import Abutment, Vault

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

# With so many chords, a curve's areas and centroids are true to nine digits.
CHORDS = 2**16


class Face(NamedTuple):
    """A broken line. Joint k ends in the point with the index ``marks[k]``."""

    points: Array
    marks: Indices

    @property
    def ends(self) -> Array:
        return self.points[self.marks]

    def between(self, first: int, last: int) -> Array:
        return self.points[self.marks[first] : self.marks[last] + 1]

    def part_way(self, joints: Array) -> Array:
        """The places of joints whose numbers need not be whole."""
        line = _BrokenLine(self.points)
        along = np.interp(joints, np.arange(len(self.marks)), line.corners[self.marks])
        return np.column_stack(line.place(along))


def ring(model: Vault) -> tuple[Face, Face]:
    """The intrados and the extrados."""
    if model.intrados or not model.span or not model.rise:
        points = model.intrados or [(0.0, 0.0), (model.span or 0.0, 0.0)]
        return _surveyed(points, model.thickness, model.voussoirs)
    curve = {"circle": _circle, "parabola": _parabola, "pointed": _pointed}[model.shape or "circle"]
    shares = (2 * np.arange(model.voussoirs + 1) - model.voussoirs) / model.voussoirs
    inner, outer = curve(model.span / 2, model.rise, model.thickness, shares)
    inner.points[[0, -1]] = (0.0, 0.0), (model.span, 0.0)
    return inner, outer


def _circle(half: float, rise: float, thickness: float, shares: Array) -> tuple[Face, Face]:
    radius, opening = (half**2 + rise**2) / (2 * rise), 2 * math.atan2(rise, half)

    def face(out: float) -> Face:
        def place(turn: Array) -> tuple[Array, Array]:
            drop = 2 * (radius + out) * np.sin(turn / 2) ** 2
            return half + (radius + out) * np.sin(turn), rise + out - drop

        return _traced(place, opening * shares)

    return face(0.0), face(thickness)


def _parabola(half: float, rise: float, thickness: float, shares: Array) -> tuple[Face, Face]:
    def length(slope: Array) -> Array:
        return (slope * np.hypot(1, slope) + np.arcsinh(slope)) / 2

    steepest = 2 * rise / half
    slopes, wanted = steepest * shares, length(np.array(steepest)) * shares
    for _ in range(12):  # Newton's method, for equal lengths along the face.
        slopes = slopes - (length(slopes) - wanted) / np.hypot(1, slopes)

    def face(out: float) -> Face:
        def place(slope: Array) -> tuple[Array, Array]:
            share, lift = slope / steepest, out / np.hypot(1, slope)
            return half * (1 + share) + lift * slope, rise * (1 - share**2) + lift

        return _traced(place, slopes)

    return face(0.0), face(thickness)


def _pointed(half: float, rise: float, thickness: float, shares: Array) -> tuple[Face, Face]:
    """Two arcs with their centres on the springing line. A joint at the apex is plumb."""
    radius = (half**2 + rise**2) / (2 * half)
    from_springing = math.acos(1 - half / radius) * (1 - np.abs(shares))

    def face(reach: float) -> Face:
        apex = math.acos((radius - half) / reach)

        def place(from_apex: Array) -> tuple[Array, Array]:
            turn = apex - np.abs(from_apex)
            aside = reach * np.cos(turn) - (radius - half)
            return half + np.sign(from_apex) * aside, reach * np.sin(turn)

        return _traced(place, np.sign(shares) * (apex - from_springing))

    return face(radius), face(radius + thickness)


def _traced(
    place: Callable[[Array], tuple[Array, Array]], joints: Array, corners: Array | None = None
) -> Face:
    """A face from its parametric form, with the parameters of its joints and of any corners."""
    if corners is None:
        corners = np.linspace(joints[0], joints[-1], CHORDS + 1)
    along = np.union1d(joints, corners.clip(joints[0], joints[-1]))
    return Face(np.column_stack(place(along)), np.searchsorted(along, joints))


class _BrokenLine:
    def __init__(self, points: Array) -> None:
        self.points = points
        self.corners = np.append(0.0, np.hypot(*np.diff(points, axis=0).T).cumsum())
        self.length = float(self.corners[-1])

    def place(self, along: Array) -> tuple[Array, Array]:
        x, y = (np.interp(along, self.corners, each) for each in self.points.T)
        return x, y

    def tangents(self, along: Array, reach: float) -> Array:
        """The directions of chords that ``reach`` both ways, which rounds corners and noise."""

        def chord(middle: Array) -> NDArray[np.complex128]:
            (x0, y0), (x1, y1) = self.place(middle - reach), self.place(middle + reach)
            return np.exp(1j * np.arctan2(y1 - y0, x1 - x0))

        # Near an end there is no such chord, and the direction goes on turning as it did.
        inside = along.clip(reach, self.length - reach)
        way = chord(inside) ** 2 / chord(2 * inside - along)
        return np.column_stack([way.real, way.imag])


def _surveyed(points: Sequence[XY], thickness: float, count: int) -> tuple[Face, Face]:
    inner = _BrokenLine(np.array(points))
    joints = np.linspace(0.0, inner.length, count + 1)
    feet = np.column_stack(inner.place(joints))
    tangents = inner.tangents(joints, min(thickness / 2, inner.length / 8))
    normals = tangents[:, ::-1] * (-1, 1)

    beyond = feet[0] - thickness * tangents[0], feet[-1] + thickness * tangents[-1]
    longer = shapely.LineString([beyond[0], *points, beyond[1]])
    back = shapely.line_merge(longer.offset_curve(thickness, join_style="mitre"))
    if shapely.is_simple(shapely.LineString(points)) and back.geom_type == "LineString":
        rays = shapely.linestrings(np.stack([feet, feet + 6 * thickness * normals], axis=1))
        nearest = shapely.shortest_line(shapely.points(feet), shapely.intersection(rays, back))
        ends = shapely.line_locate_point(back, shapely.get_point(nearest, 1))
        if np.all(np.diff(ends) > 0):
            outer = _BrokenLine(shapely.get_coordinates(back))
            inside = _traced(inner.place, joints, inner.corners)
            return inside, _traced(outer.place, ends, outer.corners)
    cause = "crosses itself, or bends too sharply for a ring of this thickness: joints would cross"
    raise ModelError([Fault(cause, ("intrados",))])


def on_abutments(inner: Face, outer: Face, pier: Abutment) -> tuple[Face, Face]:
    """The faces of a ring, carried on down both piers, whose beds become further joints."""
    fronts, backs = [], []
    down = np.arange(1, pier.courses + 1) / pier.courses
    batter = (pier.base_width or pier.width) - pier.width
    for end, way in ((0, -1), (-1, 1)):
        (x, y), (back, shelf) = inner.points[end], outer.points[end]
        if shelf < y - 1e-9 * pier.width:
            cause = "cannot stand under a springing joint that slopes down towards the outside"
            raise ModelError([Fault(cause, ("abutment",))])
        if pier.width < abs(back - x) * (1 - 1e-9):
            cause = f"must be at least {abs(back - x):.4g}, to carry the whole springing joint"
            raise ModelError([Fault(cause, ("abutment", "width"))])
        levels, edge = y - pier.height * down, x + way * pier.width
        fronts.append(np.column_stack([np.full(pier.courses, x), levels]))
        outer_xs = edge + way * batter * (shelf - levels) / (shelf - levels[-1])
        backs.append(np.array([(edge, shelf), *zip(outer_xs, levels)]))
    return _lengthened(inner, fronts, pier.courses), _lengthened(outer, backs, pier.courses)


def _lengthened(face: Face, sides: Sequence[Array], courses: int) -> Face:
    left, right = sides
    points, beds = np.vstack([left[::-1], face.points, right]), np.arange(courses)
    return Face(points, np.hstack([beds, face.marks + len(left), beds + len(points) - courses]))
