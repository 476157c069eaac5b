"""What is measured from the force polygon and the funicular."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from graphostatics.geometry import Construction
from graphostatics.geometry.vectors import cross
from graphostatics.problems.forces import check
from graphostatics.problems.forces.construct import construct
from graphostatics.problems.forces.model import Forces
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.report import Figures, Table, given
from graphostatics.units import FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class Resultant(NamedTuple):
    """The moment is taken about the origin."""

    right: float
    down: float
    clockwise: float


class ForcesSolution(Solution):
    model: Forces

    def __init__(self, model: Forces) -> None:
        self.model = model
        self._sheet = Construction()
        self._figure = construct(self._sheet, model)
        self._force_size = self._figure.funicular.polygon.size or 1.0
        self._near = self._figure.funicular.start.xy
        arm = max(math.dist(force.at, self._near) for force in model.forces)
        self._moment_size = self._force_size * (arm + 1e-3 * math.hypot(*self._near))

    @property
    def method(self) -> str:
        return "Force polygon and funicular polygon"

    @property
    def state(self) -> Literal["force", "couple", "equilibrium"]:
        if not self._figure.funicular.polygon.is_closed:
            return "force"
        return "couple" if self.resultant.clockwise else "equilibrium"

    @property
    def resultant(self) -> Resultant:
        funicular = self._figure.funicular
        if funicular.polygon.is_closed:
            couple = -funicular.moment_about(*self._near)
            return Resultant(0.0, 0.0, denoised(couple, 50 * self._moment_size))
        right, up = (denoised(part, self._force_size / 100) for part in funicular.polygon.sum)
        moment = denoised(-funicular.moment_about(0.0, 0.0), self._moment_size)
        return Resultant(right, 0.0 - up, moment)

    @property
    def balance(self) -> list[float]:
        """The force along each line of the model, positive in the direction of its angle."""
        return [denoised(force.size, self._force_size) for force in self._figure.holding]

    @property
    def pole(self) -> tuple[float, float]:
        """The pole of the funicular through three points, or else the one that was chosen."""
        return (self._figure.through or self._figure.funicular).pole.xy

    @property
    def pole_distance(self) -> float:
        """From the pole to the resultant in the force polygon, or to the start if that closes."""
        polygon = self._figure.funicular.polygon
        if polygon.is_closed:
            return math.hypot(*self.pole)
        return abs(cross(self.pole, polygon.sum)) / math.hypot(*polygon.sum)

    @cached_property
    def check(self) -> Check:
        figure, model, size = self._figure, self.model, self._force_size
        *components, moment = check.sums(model.forces, self._near)
        moments = [
            each.moment_about(*self._near) for each in (figure.funicular, figure.second) if each
        ]
        if figure.crossing and figure.crossing.is_finite and math.hypot(*components) > 1e-6 * size:
            lever = (figure.crossing.x - self._near[0], figure.crossing.y - self._near[1])
            moments.append(cross(lever, figure.funicular.polygon.sum))
        found = [
            deviation(figure.funicular.polygon.sum, components, 1000 * size),
            deviation(moments, [moment] * len(moments), 1000 * self._moment_size),
        ]
        if model.balance:
            found.append(deviation(self.balance, check.balance(model), size))
        if figure.through:
            found.append(deviation(self.pole, check.pole_through(model), size))
            a, c, b = model.through
            sides = figure.through.sides
            missed = [sides[model.forces_before_middle].distance(*c), sides[-1].distance(*b)]
            found.append(max(map(abs, missed)) / (math.dist(a, c) + math.dist(c, b)))
        return Check(check.METHOD, max(found))

    def tables(self) -> list[Table]:
        force, moment = self.units.name(FORCE), self.units.name(MOMENT)
        right, down, clockwise = self.resultant
        figures = Figures([math.hypot(right, down), *self.balance])
        rows = [
            [f"right [{force}]", figures(right)],
            [f"down [{force}]", figures(down)],
            [f"clockwise about (0, 0) [{moment}]", Figures([clockwise])(clockwise)],
        ]
        tables = [Table("Resultant", ["state", self.state], rows)]
        if self.model.balance:
            rows = [
                [f"${name}$", f"{given(line.angle)}°", figures(size)]
                for name, line, size in zip("abc", self.model.balance, self.balance)
            ]
            tables.append(Table("Balance", ["line", "angle", f"force [{force}]"], rows))
        if self.model.through:
            distance = Figures([self.pole_distance])(self.pole_distance)
            tables.append(
                Table("Through three points", ["", force], [["pole distance $H$", distance]])
            )
        return tables

    def _results(self) -> dict[str, Any]:
        return {
            "state": self.state,
            "resultant": self.resultant._asdict(),
            **({"balance": self.balance} if self.model.balance else {}),
            "pole": list(self.pole),
            "pole_distance": self.pole_distance,
        }

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.forces.plate import compose

        compose(plate, self)
