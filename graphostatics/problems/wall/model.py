"""A retaining wall as its user states it. Forces are per unit length of wall."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Literal

import shapely
from pydantic import Field, StrictBool

from graphostatics.errors import Fault
from graphostatics.geometry.vectors import XY, inclination
from graphostatics.problems import quantities as q
from graphostatics.problems.friction import EarthFriction, Friction, angle_of
from graphostatics.problems.loads import Load, form, misshapen
from graphostatics.problems.model import Model, Part
from graphostatics.problems.outlines import Outline

if TYPE_CHECKING:
    from graphostatics.problems.wall.solution import WallSolution

# Every depth of every face is tried against every stretch of ground, so the lists are short.
MOST_FACES, MOST_STRETCHES = 30, 300
# In degrees: ground this near to its friction angle lies at that angle.
_REPOSE = 1e-7
_FORMS = (form("{x, down}", "x down"), form("{x = [a, b], down}", "stretch down"))

Weight = Annotated[q.UnitWeight, q.POSITIVE]


class Water(Part):
    """Ground water, which stands at ``level`` against the wall.

    ``submerged`` is the unit weight of the earth under water, less its buoyancy. The table rises
    from the wall at ``slope`` degrees: by default with the ground if that is straight, else not.
    """

    level: q.Length
    unit_weight: Weight
    submerged: Weight
    slope: q.Angle | None = None


class Body(Part):
    """The wall itself. ``friction`` is the coefficient under it, by default the earth's."""

    outline: Outline
    unit_weight: Weight
    friction: Friction | None = None
    uplift: StrictBool = True

    def faults(self) -> Iterable[Fault]:
        toe, heel = self.base
        if toe == heel:
            yield Fault("needs a level base: its two lowest corners at one height", ("outline",))

    @property
    def base(self) -> tuple[XY, XY]:
        """The toe and the heel."""
        level = min(y for _, y in self.outline)
        lowest = [corner for corner in self.outline if corner[1] == level]
        return min(lowest), max(lowest)


class Wall(Model):
    """Earth without cohesion, to the right of ``back`` and under ``ground``.

    >>> wall = Wall(back=[(0, 0), (0, 6)], ground=[(0, 6), (9, 6)], unit_weight=18, friction=30)
    >>> round(wall.solve().active.force, 9)
    108.0
    """

    kind: Annotated[Literal["wall"], q.WORD] = "wall"
    back: tuple[q.Place, ...] = Field(min_length=2, max_length=MOST_FACES + 1)
    ground: tuple[q.Place, ...] = Field(min_length=2, max_length=MOST_STRETCHES + 1)
    unit_weight: Weight
    friction: EarthFriction
    wall_friction: EarthFriction = 0.0
    surcharge: q.Stress = 0.0
    loads: tuple[Load, ...] = Field((), max_length=MOST_STRETCHES)
    water: Water | None = None
    body: Body | None = None

    def solve(self) -> WallSolution:
        from graphostatics.problems.wall.solution import WallSolution

        return WallSolution(self)

    @property
    def height(self) -> float:
        return self.back[-1][1] - self.back[0][1]

    @property
    def base_friction(self) -> float:
        """The angle of friction under the body, in degrees."""
        stated = self.body.friction if self.body else None
        return self.friction if stated is None else angle_of(stated)

    @property
    def surface(self) -> list[XY]:
        """The corners of the ground, from the very top of the back. The last one runs on."""
        kept = [self.back[-1]]
        for corner, after in pairwise(self.ground[1:]):
            if abs(inclination(kept[-1], corner) - inclination(corner, after)) > _REPOSE:
                kept.append(corner)
        return kept

    @property
    def onward(self) -> float:
        """The slope at which the ground runs on, in degrees."""
        slope = inclination(self.surface[-1], self.ground[-1])
        is_at_repose = abs(abs(slope) - self.friction) <= _REPOSE
        return math.copysign(self.friction, slope) if is_at_repose else slope

    @property
    def table(self) -> tuple[XY, float] | None:
        """Where the water table meets the back, and its slope in degrees."""
        if self.water is None:
            return None
        level, slope = self.water.level, self.water.slope
        if slope is None:
            slope = self.onward if len(self.surface) == 1 else 0.0
        return (self.back_at(level), level), slope

    def back_at(self, y: float) -> float:
        """The x of the back at a height; its end faces run on."""
        faces = list(pairwise(self.back))
        (x0, y0), (x1, y1) = next((face for face in faces if y <= face[1][1]), faces[-1])
        return x0 + (x1 - x0) * (y - y0) / (y1 - y0)

    def faults(self) -> Iterable[Fault]:
        for find in (self._soil_faults, self._line_faults, self._slope_faults, self._other_faults):
            if found := list(find()):
                return found
        return ()

    def _soil_faults(self) -> Iterable[Fault]:
        if not 1 <= self.friction <= 89:
            yield Fault(f"must lie between 1 and 89 degrees, not {self.friction:g}", ("friction",))
        elif self.wall_friction < 0.01 - self.friction:
            cause = f"must be above −{self.friction:g}°, where the wedge shrinks to nothing"
            yield Fault(cause, ("wall_friction",))
        elif self.wall_friction > self.friction:
            cause = f"cannot exceed the earth's own friction of {self.friction:g}°"
            yield Fault(cause, ("wall_friction",))
        if self.surcharge < 0:
            yield Fault("cannot be negative", ("surcharge",))

    def _line_faults(self) -> Iterable[Fault]:
        for index, (below, above) in enumerate(pairwise(self.back), 1):
            if above[1] <= below[1]:
                cause = (
                    "must be higher than the point before: the back is given from its foot up. "
                    "For steps or a heel, give a plane behind them, and the wall as body"
                )
                yield Fault(cause, ("back", index))
                return
        x, y = top = self.back[-1]
        if math.dist(top, self.ground[0]) > 1e-6 * self.height:
            yield Fault(f"must start at the top of the back, ({x:g}, {y:g})", ("ground", 0))
            return
        for index, (left, right) in enumerate(pairwise([top, *self.ground[1:]]), 1):
            if right[0] <= left[0]:
                yield Fault("must lie to the right of the point before", ("ground", index))

    def _slope_faults(self) -> Iterable[Fault]:
        if abs(self.onward) > self.friction:
            cause = (
                f"runs on at {abs(self.onward):.6g}°, steeper than its friction angle of "
                f"{self.friction:g}°, so it cannot stand. End it with a flatter stretch"
            )
            yield Fault(cause, ("ground",))
        for index, face in enumerate(pairwise(self.back), 1):
            if (angle := inclination(*face)) < self.friction + 1e-3:
                cause = f"overhangs at {angle:.4g}°, where earth stands by its own friction"
                yield Fault(cause, ("back", index))
            elif angle + abs(self.wall_friction) > 179:
                cause = "lies so flat that the earth rests on it; give a steeper plane behind it"
                yield Fault(cause, ("back", index))
        (x, y), reach = self.surface[-1], max(x for x, _ in self.back) + self.height
        run = max(reach - x, self.height)
        earth = [*self.back[:-1], *self.surface, (x + run, y + run * _tan(self.onward))]
        if not shapely.LineString(earth).is_simple:
            yield Fault("passes through the back of the wall", ("ground",))

    def _other_faults(self) -> Iterable[Fault]:
        yield from misshapen(self.loads, _FORMS)
        x, y = self.back[-1]
        for index, load in enumerate(self.loads):
            if load.x is None or load.down is None:
                continue
            if q.both(load.x)[0] < x:
                cause = f"must stand on the ground, which starts at x = {x:g}"
                yield Fault(cause, ("loads", index, "x"))
            if len(set(q.both(load.down))) > 1 or min(q.both(load.down)) < 0:
                yield Fault("must be one value, pressing down", ("loads", index, "down"))
        if self.water and self.water.level > y:
            yield Fault(f"is above the top of the wall, y = {y:g}", ("water", "level"))
        if self.water and abs(self.water.slope or 0) > self.friction:
            yield Fault("is steeper than the earth's friction angle", ("water", "slope"))
        if self.body:
            yield from self._body_faults(self.body)

    def _body_faults(self, body: Body) -> Iterable[Fault]:
        key, slack = ("body", "outline"), 1e-3 * self.height
        shape, (x, y) = shapely.Polygon(body.outline), self.back[0]
        if shape.distance(shapely.Point(x, y)) > slack:
            yield Fault(f"must touch the foot of the back, ({x:g}, {y:g})", key)
        inside = shape.buffer(-slack).intersection(shapely.LineString(self.back))
        if not inside.is_empty:
            place = inside.representative_point()
            yield Fault(f"reaches through the back, near ({place.x:g}, {place.y:g})", key)
        elif shape.centroid.x > self.back_at(min(shape.centroid.y, self.back[-1][1])):
            yield Fault("must stand on the left of the back; the earth is on its right", key)


def _tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))
