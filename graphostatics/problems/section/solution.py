"""What is measured from the funiculars of a section, from its circle and from its kern."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any

from graphostatics.errors import ConstructionError, Fault, ModelError
from graphostatics.geometry import Construction, Point
from graphostatics.geometry.vectors import XY
from graphostatics.problems.section import check
from graphostatics.problems.section.construct import construct
from graphostatics.problems.section.model import Section
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.report import Figures, Table, given
from graphostatics.units import AREA, INERTIA

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class SectionSolution(Solution):
    """Second moments are taken about the centroid, and ``Ixy`` is the integral of xy."""

    model: Section

    def __init__(self, model: Section) -> None:
        self.model = model
        self._sheet = Construction()
        try:
            self._figure = construct(self._sheet, model)
        except ConstructionError:
            cause = "is too slender, or too far from the origin for its size, to be drawn"
            raise ModelError([Fault(cause, ("outline",))]) from None
        self.Ixx, self.Iyy, self.Ixy = self._figure.weighings.tensor
        left, bottom, right, top = model.region.bounds
        self._size = max(right - left, top - bottom)

    @property
    def method(self) -> str:
        return "Funicular polygons of Culmann and Mohr; Mohr’s circle"

    @property
    def area(self) -> float:
        return self._figure.weighings.upright.total

    @property
    def centroid(self) -> XY:
        return self._place(self._figure.weighings.centroid)

    @property
    def principal(self) -> XY:
        """The principal second moments, the larger first."""
        return self._figure.mohr.larger.x, self._figure.mohr.smaller.x

    @property
    def angle(self) -> float:
        """Of the axis with the larger second moment: above −90 degrees, and at most 90."""
        return self._figure.pole.angle

    @property
    def radii(self) -> XY:
        """Of gyration, about the principal axes: the semi-axes of the ellipse of inertia."""
        ellipse = self._figure.ellipse
        smaller, larger = (math.dist(ellipse.centre.xy, axis.vertex.xy) for axis in ellipse.axes)
        return larger, smaller

    @property
    def kern(self) -> list[XY]:
        """Its corners, anticlockwise, in the coordinates of the outline."""
        return [self._place(corner) for corner in self._figure.kern.corners]

    def _place(self, point: Point) -> XY:
        return denoised(point.x, self._size), denoised(point.y, self._size)

    @cached_property
    def check(self) -> Check:
        exact, weighings = check.properties(self.model), self._figure.weighings
        moments = [self.Ixx, self.Iyy, self.Ixy, weighings.upright.second_moment, *self.principal]
        wanted = [exact.xx, exact.yy, exact.xy, exact.yy, *exact.principal]
        places = zip([self.centroid, *self.kern], [exact.centroid, *check.kern(self.model, exact)])
        found = [
            deviation([self.area, weighings.level.total], [exact.area] * 2),
            deviation([*moments, *exact.about(self.angle)], [*wanted, exact.principal[0], 0.0]),
            deviation([radius**2 * exact.area for radius in self.radii], exact.principal),
            max(math.dist(*pair) for pair in places) / self._size,
        ]
        return Check(check.METHOD, max(found))

    def tables(self) -> list[Table]:
        length, inertia = self.units.length, self.units.name(INERTIA)
        moment, place = Figures(self.principal), Figures([self._size, *self.centroid], 5)
        rows = [
            [f"area $A$ [{self.units.name(AREA)}]", given(self.area, 5)],
            [f"centroid $x$, $y$ [{length}]", ", ".join(map(place, self.centroid))],
            [f"$I_{{xx}}$ [{inertia}]", moment(self.Ixx)],
            [f"$I_{{yy}}$ [{inertia}]", moment(self.Iyy)],
            [f"$I_{{xy}}$ [{inertia}]", moment(self.Ixy)],
            [f"$I_1$, $I_2$ [{inertia}]", ", ".join(given(each, 4) for each in self.principal)],
            ["axis 1 at [°]", given(self.angle, 4)],
            [f"$i_1$, $i_2$ [{length}]", ", ".join(given(each, 4) for each in self.radii)],
        ]
        corners = [[str(k), *map(place, corner)] for k, corner in enumerate(self.kern, 1)]
        return [
            Table("The section", ["property", "value"], rows),
            Table("The kern", ["corner", f"$x$ [{length}]", f"$y$ [{length}]"], corners),
        ]

    def _results(self) -> dict[str, Any]:
        return {
            "area": self.area,
            "centroid": list(self.centroid),
            "Ixx": self.Ixx,
            "Iyy": self.Iyy,
            "Ixy": self.Ixy,
            "principal": list(self.principal),
            "angle": self.angle,
            "radii": list(self.radii),
            "kern": [list(corner) for corner in self.kern],
        }

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.section.plate import compose

        compose(plate, self)
