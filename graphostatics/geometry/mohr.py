"""Mohr's circle, for whatever turns as a plane stress does: stresses, or second moments."""

from __future__ import annotations

import math
from dataclasses import dataclass

from graphostatics.geometry.construction import Construction
from graphostatics.geometry.elements import HIDDEN, Circle, Line, Point

# A circle this small, beside its distance from the origin, is a point.
_POINT = 1e-11


@dataclass(frozen=True)
class MohrCircle:
    """``x`` and ``y`` stand for the two axes, and lie at the ends of a diameter."""

    axis: Line
    x: Point
    y: Point
    centre: Point
    circle: Circle
    larger: Point
    smaller: Point

    @property
    def is_point(self) -> bool:
        """If so, every direction is a principal one."""
        return self.circle.radius <= _POINT * abs(self.centre.x)


@dataclass(frozen=True)
class Pole:
    """The pole, and its rays in the directions of the larger and the smaller principal value."""

    point: Point
    first: Line
    second: Line

    @property
    def angle(self) -> float:
        """Of the first ray, in degrees from the x axis: above −90, and at most 90."""
        degrees = math.degrees(math.atan(self.first.slope))
        return 90.0 if degrees < 1e-9 - 90 else degrees if abs(degrees) > 1e-9 else 0.0


def draw_circle(sheet: Construction, x: Point, y: Point) -> MohrCircle:
    """The circle on the diameter xy. It cuts the axis in the principal values."""
    axis = sheet.line((0.0, 0.0), (1.0, 0.0), panel=x.panel, role=HIDDEN)
    centre = sheet.transfer(x, y, x, factor=0.5, role="cut", name="M")
    circle = sheet.circle(centre, x, role="mohr_circle")
    larger, smaller = (sheet.cut(circle, axis, far=far, role="result") for far in (True, False))
    return MohrCircle(axis, x, y, centre, circle, larger, smaller)


def find_pole(sheet: Construction, mohr: MohrCircle) -> Pole:
    """Each point of the circle is seen from the pole in the direction that it stands for."""
    along_x = sheet.parallel(mohr.axis, mohr.x, role="guide")
    along_y = sheet.perpendicular(mohr.axis, mohr.y, role="guide")
    pole = sheet.meet(along_x, along_y, role="pole", name="P")
    # The pole may fall on a principal point. The longer chord is sure, and the other is square.
    if mohr.is_point:
        first = sheet.parallel(mohr.axis, pole, role="principal_ray")
        second = sheet.perpendicular(first, pole, role="principal_ray")
    elif pole.x <= mohr.centre.x:
        first = sheet.join(pole, mohr.larger, role="principal_ray")
        second = sheet.perpendicular(first, pole, role="principal_ray")
    else:
        second = sheet.join(pole, mohr.smaller, role="principal_ray")
        first = sheet.perpendicular(second, pole, role="principal_ray")
    return Pole(pole, first, second)


def far_end(
    sheet: Construction, mohr: MohrCircle, pole: Pole, ray: Line, *, role: str, name: str
) -> Point:
    """Where a ray from the pole meets the circle again: twice as far as the chord's middle."""
    middle = sheet.meet(ray, sheet.perpendicular(ray, mohr.centre, role=HIDDEN), role=HIDDEN)
    return sheet.transfer(pole.point, middle, middle, role=role, name=name)
