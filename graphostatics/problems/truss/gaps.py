"""Linear conditions, solved with parallels: the values X for which a set of gaps all close.

A gap is an ordinate, and an X is an abscissa. As one X grows, a gap follows a straight line,
which cuts the axis where that gap closes. That one figure both divides and multiplies, so it
also serves to eliminate one X after another.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from graphostatics.errors import MechanismError, ModelError
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY
from graphostatics.problems.truss.board import Stretch

MOST_MOVES = 1_500_000


class Root(NamedTuple):
    """The line of one gap, from its size while this X is zero to where it closes."""

    condition: int
    gap: Point
    line: Line
    point: Point


class Gaps:
    """Each condition lists a gap's growth for a unit of each X, and last its size without any.

    There may be more conditions than unknowns, if they agree. ``reach`` is a likely size of X.
    """

    def __init__(
        self, sheet: Construction, conditions: Sequence[Sequence[float]], reach: float, panel: str
    ) -> None:
        self.sheet, self.panel, self.count = sheet, panel, len(conditions[0]) - 1
        self.origin = sheet.point(0.0, 0.0, panel=panel, role=HIDDEN)
        self._unit = sheet.point(reach, 0.0, panel=panel, role=HIDDEN)
        self._axis = sheet.join(self.origin, self._unit, role=HIDDEN)
        self._upright = sheet.perpendicular(self._axis, self.origin, role=HIDDEN)
        self._mitre = sheet.line((0.0, 0.0), (1.0, -1.0), panel=panel, role=HIDDEN)
        rows = {
            number: {
                column: self._ordinate(size * (reach if column < self.count else 1.0))
                for column, size in enumerate(condition)
                if size or column == self.count
            }
            for number, condition in enumerate(conditions)
        }
        self.roots = self._work_back([self._eliminate(rows, k) for k in range(self.count)])

    def laid_along(self, unknown: int, direction: XY) -> Stretch:
        """An X as a stretch in a given direction, or against it if it is negative."""
        sheet, origin, root = self.sheet, self.origin, self.roots[unknown].point
        turned = sheet.meet(
            sheet.parallel(self._mitre, root, role=HIDDEN), self._upright, role=HIDDEN
        )
        across = sheet.transfer(origin, root, origin, factor=direction[0], role=HIDDEN)
        tip = sheet.transfer(origin, turned, across, factor=direction[1], role=HIDDEN)
        return Stretch(origin, tip)

    def _eliminate(
        self, rows: dict[int, dict[int, Point]], column: int
    ) -> tuple[int, dict[int, Line], Point]:
        """Set aside the steepest condition for one X, and free all the others of that X."""
        touched = [number for number, row in rows.items() if column in row and row[column].y]
        if not touched:
            raise MechanismError("the truss is so nearly a mechanism that it cannot be drawn")
        if len(self.sheet.elements) > MOST_MOVES:
            raise ModelError(f"the truss is too intricate: it takes over {MOST_MOVES:,} moves")
        chosen = max(touched, key=lambda number: abs(rows[number][column].y))
        pivot = rows.pop(chosen)
        slopes = {k: self._slope(ordinate) for k, ordinate in pivot.items() if k >= column}
        for row in (rows[number] for number in touched if number != chosen):
            foot = self._closing(row[column], slopes[column], HIDDEN)[1]
            vertical = self.sheet.parallel(self._upright, foot, role=HIDDEN)
            for k in slopes.keys() - {column}:
                row[k] = self._grown(row.get(k, self.origin), slopes[k], foot, vertical)
        return chosen, slopes, pivot[self.count]

    def _work_back(self, kept: list[tuple[int, dict[int, Line], Point]]) -> list[Root]:
        roots: dict[int, Root] = {}
        verticals: dict[int, Line] = {}
        for column, (number, slopes, gap) in reversed(list(enumerate(kept))):
            for k in slopes.keys() & roots.keys():
                gap = self._grown(gap, slopes[k], roots[k].point, verticals[k])
            roots[column] = Root(number, gap, *self._closing(gap, slopes[column], "result"))
            verticals[column] = self.sheet.parallel(self._upright, roots[column].point, role=HIDDEN)
        return [roots[column] for column in range(self.count)]

    def _ordinate(self, size: float) -> Point:
        return self.sheet.lay_off(self.origin, 0.0, size, role=HIDDEN)

    def _slope(self, growth: Point) -> Line:
        over_unit = self.sheet.transfer(self.origin, growth, self._unit, role=HIDDEN)
        return self.sheet.join(self.origin, over_unit, role=HIDDEN)

    def _closing(self, gap: Point, slope: Line, role: str) -> tuple[Line, Point]:
        line = self.sheet.parallel(slope, gap, role=role)
        return line, self.sheet.meet(line, self._axis, role=role)

    def _grown(self, gap: Point, slope: Line, foot: Point, vertical: Line) -> Point:
        """A gap after an X has grown as far as ``foot``."""
        sheet = self.sheet
        reached = sheet.meet(sheet.parallel(slope, gap, role=HIDDEN), vertical, role=HIDDEN)
        return sheet.transfer(foot, reached, self.origin, role=HIDDEN)
