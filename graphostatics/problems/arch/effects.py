"""What a section feels of the forces before it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.places import Array, Side

FORCES = ("moment", "normal", "shear")
KERN_MOMENTS = ("upper_kern_moment", "lower_kern_moment")


class Extreme(NamedTuple):
    x: float
    y: float
    value: float


class Section(NamedTuple):
    """Just before t, or just after it."""

    t: float
    side: Side


class Effect(NamedTuple):
    """A quantity at a section: what it gains from each unit of right, up and clockwise.

    Moments are about the left springing. Read as a homogeneous point, (up, −right, clockwise) is
    the quantity's centre: a force through it has no effect. For N and V it lies at infinity.
    """

    section: Section
    gains: Array


def gains(axis: Axis, quantity: str, t: ArrayLike, side: Side, depth: float | None) -> Array:
    """The gains of a section force, or of a kern moment of a rectangle of this depth."""
    (x, y), (cos, sin) = axis.place(t), axis.tangent(t, side)
    normal = np.array([-cos, -sin, 0 * x])
    if quantity == "normal":
        return normal
    if quantity == "shear":
        return np.array([-sin, cos, 0 * x])
    moment = np.array([axis.start[1] - y, x - axis.start[0], np.ones_like(x)])
    if quantity == "moment":
        return moment
    return moment + normal * (depth or 0.0) / (6 if quantity == "upper_kern_moment" else -6)


def sections_at(axis: Axis, knots: Array, place: float | tuple[float, float]) -> list[Section]:
    """The sections just left and just right of an x, or just before and after a point [x, y]."""
    found = []
    for side in ("left", "right"):
        t = axis.nearest(*place) if isinstance(place, tuple) else axis.locate(place, side)
        knot = float(knots[np.abs(knots - t).argmin()])
        found.append(Section(knot if abs(knot - t) < 1e-11 else t, side))
    return found


def is_on_rib(section: Section) -> bool:
    return section not in (Section(0.0, "left"), Section(1.0, "right"))
