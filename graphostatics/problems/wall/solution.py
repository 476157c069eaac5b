"""What is measured from the figures of a wall. Forces are per unit length of wall."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from graphostatics.geometry import Construction
from graphostatics.geometry.vectors import between, cross, inclination
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.problems.wall import check, tables
from graphostatics.problems.wall.check import Sum
from graphostatics.problems.wall.construct import State, construct
from graphostatics.problems.wall.model import Body, Wall
from graphostatics.problems.wall.pressure import Action
from graphostatics.problems.wall.stability import Footing, dead_loads
from graphostatics.problems.wall.survey import ACTIVE, PASSIVE
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class EarthForce(NamedTuple):
    """On the wall. It meets the back ``height`` above the foot, through which the plane slips."""

    force: float
    slip_angle: float
    height: float | None
    left: float
    down: float


class WaterForce(NamedTuple):
    force: float
    height: float | None
    left: float
    down: float


class Stability(NamedTuple):
    """The resultant meets the base at ``x``, which is ``eccentricity`` from its middle to the toe.

    ``pressure`` is that under the toe and the heel, and None if the wall tips or floats.
    ``sliding`` and ``overturning`` are factors of safety, and None if nothing drives the wall.
    """

    left: float
    down: float
    x: float | None
    eccentricity: float | None
    in_kern: bool
    pressure: tuple[float, float] | None
    sliding: float | None
    overturning: float | None


class WallSolution(Solution):
    model: Wall

    def __init__(self, model: Wall) -> None:
        self.model = model
        self._sheet = Construction()
        self._figure = construct(self._sheet, model)

    @property
    def method(self) -> str:
        return "Coulomb’s wedge, by Culmann’s line and Poncelet–Rebhann"

    @property
    def active(self) -> EarthForce:
        return self._earth(self._figure.active)

    @property
    def passive(self) -> EarthForce | None:
        """None where no plane wedge can be pushed up by any finite force."""
        return self._earth(self._figure.passive) if self._figure.passive else None

    @property
    def water(self) -> WaterForce | None:
        return self._read(self._figure.water) if self.model.water else None

    @property
    def body(self) -> Stability | None:
        return self._stability(self._figure.footing) if self._figure.footing else None

    def _read(self, action: Action | None) -> WaterForce:
        if action is None:
            return WaterForce(0.0, None, 0.0, 0.0)
        size, height = math.hypot(*action.vector), action.point.y - self.model.back[0][1]
        left, down = (denoised(-part, size) for part in action.vector)
        return WaterForce(size, height, left, down)

    def _earth(self, state: State) -> EarthForce:
        force, height, left, down = self._read(state.action)
        lowest = state.faces[-1]
        angle = inclination(lowest.board.foot.xy, lowest.wedge.exit.xy)
        return EarthForce(force, angle, height, left, down)

    def _stability(self, footing: Footing) -> Stability:
        polygon, toe, heel = footing.resultants.polygon, footing.toe, footing.heel
        left, down = (denoised(-part, polygon.size) for part in polygon.sum)
        x = footing.landing.x if footing.landing else None
        offset = None if x is None else denoised((toe.x + heel.x) / 2 - x, heel.x - toe.x)
        in_kern = offset is not None and abs(offset) <= (heel.x - toe.x) / 6 * (1 + 1e-9)
        pressure = None
        if bearing := footing.bearing:
            ends = sorted((bearing.least, bearing.greatest), key=lambda end: end.x)
            under_toe, under_heel = (denoised(-end.y, 10 * -bearing.mean.y) for end in ends)
            pressure = (under_toe, under_heel)
        grip = max(between(footing.friction, footing.normal)[0], 0.0)
        tipping = _tipping(footing)
        holding = tipping - cross(between(toe, footing.resultants.vertices[-1]), polygon.sum)
        sliding = grip / left if left > 0 else None
        overturning = holding / tipping if tipping > 0 else None
        return Stability(left, down, x, offset, in_kern, pressure, sliding, overturning)

    @cached_property
    def check(self) -> Check:
        figure, model = self._figure, self.model
        active, passive = (check.Search(model, sense).total() for sense in (ACTIVE, PASSIVE))
        water = check.water(model)
        found = [self._compare(figure.water, water)]
        for state, exact in ((figure.active, active), (figure.passive, passive)):
            if state and exact is not None:
                found.append(self._compare(state.action, exact))
            elif state or exact is not None:
                found.append(1.0)
        if model.body and self.body and active is not None:
            total = check.on_base(model, [active, water], dead_loads(model, model.body))
            found += self._compare_base(self.body, total, model.body)
        return Check(check.METHOD, max(found))

    def _compare(self, action: Action | None, exact: Sum) -> float:
        (x, y), height = self.model.back[0], self.model.height
        measured = Sum()
        if action:
            measured = measured.plus((action.point.x - x, action.point.y - y), action.vector)
        natural = self.model.unit_weight * height**2
        found, wanted = ((each.right, each.up, each.moment / height) for each in (measured, exact))
        return deviation(found, wanted, natural)

    def _compare_base(self, body: Stability, exact: Sum, given: Body) -> list[float]:
        (x, y), ((toe, level), (heel, _)) = self.model.back[0], given.base
        measured, wanted = [-body.left, -body.down], [exact.right, exact.up]
        if body.x is not None:
            lever = (body.x - x, level - y)
            measured.append(cross(lever, (-body.left, -body.down)) / self.model.height)
            wanted.append(exact.moment / self.model.height)
        found = [deviation(measured, wanted)]
        if body.sliding:
            grip = math.tan(math.radians(self.model.base_friction)) * exact.up
            found.append(deviation([body.sliding], [grip / exact.right]))
        if body.pressure and body.eccentricity is not None:
            edges = check.edge_pressures(body.down, body.eccentricity, heel - toe)
            found.append(deviation(body.pressure, edges[:: 1 if body.eccentricity >= 0 else -1]))
        return found

    def tables(self) -> list[Table]:
        return [tables.forces(self), *([tables.stability(self, self.body)] if self.body else [])]

    def _results(self) -> dict[str, Any]:
        parts = {"active": self.active, "passive": self.passive, "water": self.water}
        results: dict[str, Any] = {k: part._asdict() if part else None for k, part in parts.items()}
        if body := self.body:
            results["body"] = body._asdict() | {"pressure": body.pressure and list(body.pressure)}
        return results

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.wall.plate import compose

        compose(plate, self)


def _tipping(footing: Footing) -> float:
    """The moment about the toe of the uplift, and of the level parts of earth and water."""
    (x, y), forces = footing.toe.xy, footing.resultants.polygon.forces
    uplift = sum(f.vector[1] * (f.at[0] - x) for f in forces if f.name == "U")
    return uplift - sum(f.vector[0] * (f.at[1] - y) for f in forces)
