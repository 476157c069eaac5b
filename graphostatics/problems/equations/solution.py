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
        self._chain = _construct(self._sheet, model)

    @property
    def method(self) -> str:
        if self.model.has_five_terms:
            return "Five-term equations by Ostenfeld’s trial polygons"
        return "Three-term equations by Ostenfeld’s homology"

    @property
    def unknowns(self) -> list[float]:
        measured = self._chain.unknowns
        largest = max(map(abs, measured))
        return [denoised(value, largest / 100) for value in measured]

    @property
    def fixed_points(self) -> list[float | None]:
        """With three terms, each J vertical's place as a part of its field; None at infinity."""
        return self._chain.fixed_points if isinstance(self._chain, homology.Homology) else []

    @cached_property
    def check(self) -> Check:
        return Check(check.METHOD, deviation(self._chain.unknowns, check.unknowns(self.model)))

    def tables(self) -> list[Table]:
        unknowns = self.unknowns
        figures = Figures(unknowns)
        letters = "abcde" if self.model.has_five_terms else "abc"
        rows = [
            [str(number), *map(given, _padded(band, len(letters))), given(rhs), figures(x)]
            for number, (band, rhs, x) in enumerate(
                zip(self.model.bands, self.model.rhs, unknowns), 1
            )
        ]
        title = "$a·X_{r−1} + b·X_r + c·X_{r+1} = K$"
        if self.model.has_five_terms:
            title = "$a·X_{r−2}$ + … + $e·X_{r+2} = K$"
        return [Table(title, [f"${each}$" for each in ("r", *letters, "K", "X_r")], rows)]

    def _results(self) -> dict[str, Any]:
        fixed = {"fixed_points": self.fixed_points} if self.fixed_points else {}
        return {"unknowns": self.unknowns, **fixed}

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.equations.plate import compose

        compose(plate, self)


def _construct(sheet: Construction, model: Equations) -> homology.Homology | homology.Band:
    if not model.has_five_terms:
        equations = [homology.Equation(a, b, c, k) for (a, b, c), k in zip(model.bands, model.rhs)]
        return homology.solve(sheet, equations, split=model.split)
    rows = []
    for number, (band, rhs) in enumerate(zip(model.bands, model.rhs), 1):
        terms = enumerate(band, number - len(band) // 2)
        rows.append(({k: term for k, term in terms if 1 <= k <= len(model.bands)}, rhs))
    return homology.solve_band(sheet, rows)


def _padded(band: tuple[float, ...], count: int) -> tuple[float, ...]:
    return band if len(band) == count else (0.0, *band, 0.0)
