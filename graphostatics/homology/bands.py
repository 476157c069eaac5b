"""Equations with five terms or more, as one polygon that is found by trial polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphostatics.geometry import Construction, Point
from graphostatics.homology.family import Field, singular
from graphostatics.homology.ordinates import Ordinate, Polygon, Side
from graphostatics.homology.rules import Rule
from graphostatics.homology.trials import TrialPolygons

# The coefficients by the number of their ordinate, and the right-hand side.
Row = tuple[Mapping[int, float], float]


@dataclass
class Band:
    """A solved system of n equations, with n + 2 feet and corners."""

    polygon: Polygon
    trials: TrialPolygons
    corners: list[Point]

    @property
    def feet(self) -> list[Point]:
        return [ordinate.foot for ordinate in self.polygon.ordinates]

    @property
    def unknowns(self) -> list[float]:
        """The ordinates of the closing polygon over A₁ … Aₙ."""
        return [corner.y for corner in self.corners[1:-1]]


def solve_band(
    sheet: Construction, rows: Sequence[Row], *, abscissae: Sequence[float] | None = None,
    ends: tuple[float, float] = (0.0, 0.0), labels: Sequence[str] | None = None,
    symbol: str = "X", panel: str = "homology",
) -> Band:  # fmt: skip
    """Solve banded equations by drawing. Row r belongs to the ordinate r, counted from 1.

    ``abscissae`` are the places of A₀ … Aₙ₊₁, ``labels`` their subscripts, and ``ends`` the known
    ordinates over the first and last.

    >>> rows = [({1: 4, 2: 1, 3: 1}, 9), ({1: 1, 2: 4, 3: 1}, 12), ({1: 1, 2: 1, 3: 4}, 15)]
    >>> [round(x, 12) for x in solve_band(Construction(), rows).unknowns]
    [1.0, 2.0, 3.0]
    """
    rows = [({0: 1.0}, ends[0]), *rows, ({len(rows) + 1: 1.0}, ends[1])]
    rows = [({column: c for column, c in terms.items() if c}, rhs) for terms, rhs in rows]
    if not all(terms for terms, _ in rows):
        raise singular()
    places = abscissae or [float(index) for index in range(len(rows))]
    labels = labels or [str(index) for index in range(len(rows))]

    sheet.step(
        "The U and O verticals",
        "The last three terms of an equation make a homology, with its $U'$, $U''$ and $O$ "
        "verticals. The earlier terms, summed in an auxiliary figure, raise or lower its centre.",
    )
    size = max(abs(rhs) / sum(map(abs, terms.values())) for terms, rhs in rows) or 1.0
    polygon = Polygon(sheet, panel, size)
    for before, x, label in zip([None, *places], places, labels):
        polygon.ordinate(x, f"{symbol}_{{{label}}}", f"A_{{{label}}}" * (x != before))
    chain = _Chain(polygon, labels, rows)
    trials = TrialPolygons(sheet, chain.fields)
    true = trials.solve(chain.loads)
    return Band(polygon, trials, [true[ordinate] for ordinate in polygon.ordinates])


class _Chain:
    """Row after row: the furthest unknown of a row is found by it, and any skipped are free."""

    def __init__(self, polygon: Polygon, labels: Sequence[str], rows: Sequence[Row]) -> None:
        self.sheet, self.ordinates, self.labels = polygon.sheet, polygon.ordinates, labels
        self.fields: list[Field] = []
        self.loads: dict[Rule, float] = {}
        self._known = {k: rhs / terms[k] for k, (terms, rhs) in enumerate(rows) if {*terms} == {k}}
        self._reached = self._free = 0
        for index, (terms, rhs) in enumerate(rows):
            if index not in self._known:
                rhs -= sum(c * self._known[k] for k, c in terms.items() if k in self._known)
                self._add({k: c for k, c in terms.items() if k not in self._known}, rhs)
        self._skip_to(len(rows))
        if self._free:
            raise singular()

    def _add(self, columns: Mapping[int, float], rhs: float) -> None:
        terms = {self.ordinates[column]: c for column, c in sorted(columns.items())}
        last = max(columns, default=-1)
        if last >= self._reached:
            self._skip_to(last)
            rule = self._carrying(terms, last)
            self.fields.append(Field([rule], self._side_to(last)))
            self._reached += 1
        elif self._free and terms:
            rule = Rule(self.sheet, terms)
            self.fields.append(Field([rule], []))
            self._free -= 1
            if not self._free:
                self._close()
        else:
            raise singular()
        self.loads[rule] = rhs

    def _carrying(self, terms: Mapping[Ordinate, float], last: int) -> Rule:
        first, middle, new = (self.ordinates[max(last - back, 0)] for back in (2, 1, 0))
        three = first if first in terms else None, middle, new
        return Rule.drawn(self.sheet, terms, "homology", self.labels[last - 1], three)

    def _skip_to(self, column: int) -> None:
        """The ordinates up to a column, which no row has found: each is known, or free."""
        skipped = Field([], [])
        for index in range(self._reached, column):
            ordinate, known = self.ordinates[index], self._known.get(index)
            rule = Rule(self.sheet, {} if known is None else {ordinate: 1.0}, ordinate)
            self.loads[rule] = known or 0.0
            self._free += known is None
            skipped.rules.append(rule)
            skipped.sides += self._side_to(index)
        self.fields += [skipped] if skipped.rules else []
        self._reached = column

    def _close(self) -> None:
        """Nothing is free any more, so the last conditions close the chain."""
        closing: list[Rule] = []
        while not self.fields[-1].rules[0].new:
            closing[:0] = self.fields.pop().rules
        self.fields[-1].closing = closing

    def _side_to(self, index: int) -> list[Side]:
        left, right = self.ordinates[max(index - 1, 0)], self.ordinates[index]
        return [Side(left, right, self.labels[index])] if left.x < right.x else []
