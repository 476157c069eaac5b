"""The same equations by elimination."""

from __future__ import annotations

from graphostatics.problems.elimination import eliminate
from graphostatics.problems.equations.model import Equations

METHOD = "Gaussian elimination"


def unknowns(model: Equations) -> list[float]:
    count = len(model.bands)
    rows = []
    for index, (band, rhs) in enumerate(zip(model.bands, model.rhs)):
        columns = enumerate(band, index - len(band) // 2)
        rows.append(({column: value for column, value in columns if 0 <= column < count}, rhs))
    return eliminate(rows, count)
