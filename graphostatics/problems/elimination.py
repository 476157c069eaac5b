"""Gaussian elimination for the algebraic checks. No construction may use it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from graphostatics.errors import SingularError

Row = tuple[Mapping[int, float], float]


def eliminate(rows: Iterable[Row], count: int) -> list[float]:
    """Solve rows of ({unknown: coefficient}, right-hand side), with partial pivoting.

    Only the rows that reach a column are touched, so a banded system takes linear time.
    """
    waiting: list[list[dict[int, float]]] = [[] for _ in range(count + 1)]
    for coefficients, rhs in rows:
        size = max(map(abs, coefficients.values()), default=0.0)
        row = {column: value / size for column, value in coefficients.items() if value}
        row[count] = rhs / size if size else 0.0
        waiting[min(row)].append(row)

    pivots = []
    for column in range(count):
        pivot = max(waiting[column], key=lambda row: abs(row[column]), default=None)
        if pivot is None or not pivot[column]:
            raise SingularError("the equations are singular: they have no single solution")
        lead = pivot.pop(column)
        for row in waiting[column]:
            if row is not pivot:
                factor = row.pop(column) / lead
                for other, value in pivot.items():
                    row[other] = row.get(other, 0.0) - factor * value
                waiting[min(row)].append(row)
        pivots.append((lead, pivot))

    unknowns = [0.0] * count + [-1.0]
    for column in reversed(range(count)):
        lead, pivot = pivots[column]
        unknowns[column] = -sum(value * unknowns[other] for other, value in pivot.items()) / lead
    return unknowns[:count]
