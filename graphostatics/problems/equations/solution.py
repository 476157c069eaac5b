"""The unknowns, measured from the closing polygon."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from graphostatics import homology
from graphostatics.geometry import Construction
from graphostatics.problems.equations import check
from graphostatics.problems.equations.model import Equations
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.report import Figures, Table, given

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class EquationsSolution(Solution):
    model: Equations

    def __init__(self, model: Equations) -> None:
        self.model = model
        self._sheet = Construction()
        equations = [homology.Equation(a, b, c, k) for (a, b, c), k in zip(model.bands, model.rhs)]
        self._chain = homology.solve(self._sheet, equations, split=model.split)

    @property
    def construction(self) -> Construction:
        return self._sheet

    @property
    def method(self) -> str:
        return "Three-term equations by Ostenfeld’s homology"

    @property
    def unknowns(self) -> list[float]:
        measured = self._chain.unknowns
        largest = max(map(abs, measured))
        return [denoised(value, largest / 100) for value in measured]

    @property
    def fixed_points(self) -> list[float | None]:
        """Each J vertical's place as a fraction of its field; None at infinity."""
        return self._chain.fixed_points

    @cached_property
    def check(self) -> Check:
        return Check(check.METHOD, deviation(self._chain.unknowns, check.unknowns(self.model)))

    def tables(self) -> list[Table]:
        unknowns = self.unknowns
        figures = Figures(unknowns)
        rows = [
            [str(number), *map(given, band), given(rhs), figures(x)]
            for number, (band, rhs, x) in enumerate(
                zip(self.model.bands, self.model.rhs, unknowns), 1
            )
        ]
        title = "$a·X_{r−1} + b·X_r + c·X_{r+1} = K$"
        return [Table(title, ["$r$", "$a$", "$b$", "$c$", "$K$", "$X_r$"], rows)]

    def _results(self) -> dict[str, Any]:
        return {"unknowns": self.unknowns, "fixed_points": self.fixed_points}

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.equations.plate import compose

        compose(plate, self)
