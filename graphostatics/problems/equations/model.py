"""Banded equations as their user states them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from graphostatics.errors import Fault
from graphostatics.problems import quantities as q
from graphostatics.problems.model import MOST, Model

if TYPE_CHECKING:
    from graphostatics.problems.equations.solution import EquationsSolution


class Equations(Model):
    """One row of ``bands`` to an equation: three or five coefficients, centred on the diagonal.

    >>> solution = Equations(bands=[[0, 2, 1], [1, 3, 0]], rhs=[4, 7]).solve()
    >>> [round(x, 12) for x in solution.unknowns]
    [1.0, 2.0]
    """

    kind: Annotated[Literal["equations"], q.WORD] = "equations"
    bands: tuple[tuple[q.Number, ...], ...] = Field(min_length=1, max_length=MOST)
    rhs: tuple[q.Number, ...]
    split: q.SplitWord = "auto"

    def solve(self) -> EquationsSolution:
        from graphostatics.problems.equations.solution import EquationsSolution

        return EquationsSolution(self)

    @property
    def has_five_terms(self) -> bool:
        return any(len(row) == 5 for row in self.bands)

    def faults(self) -> Iterable[Fault]:
        for index, row in enumerate(self.bands):
            if len(row) not in (3, 5):
                yield Fault(f"needs three or five coefficients, not {len(row)}", ("bands", index))
        if self.split != "auto" and self.has_five_terms:
            yield Fault("is for equations with three terms", ("split",))
        if len(self.rhs) != len(self.bands):
            cause = f"has {len(self.rhs)} entries, but bands has {len(self.bands)} rows"
            yield Fault(cause, ("rhs",))
