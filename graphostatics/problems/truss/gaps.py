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
# With more unknowns than this, a plate leaves out the elimination, which would hide the answer.
MOST_CARRIED = 2


class Root(NamedTuple):
    """The line of one gap, from its size while this X is zero to where it closes.

    ``growth`` is its slope, once the unknowns before it are eliminated.
    """

    condition: int
    gap: Point
    line: Line
    point: Point
    growth: float


class Carry(NamedTuple):
    """A gap that grows from ``start`` as one X goes to ``foot``, and is carried back to ``end``."""

    condition: int
    unknown: int
    start: Point
    foot: Point
    reached: Point
    end: Point


class _Pivot(NamedTuple):
    condition: int
    row: dict[int, Point]
    slope: Line


class Gaps:
    """Each condition lists a gap's growth for a unit of each X, and last its size without any.

    There may be more conditions than unknowns, if they agree. ``reach`` is a likely size of X.
    ``trials`` close each gap while the later X are still zero, and ``carries`` lead from the
    given sizes of the gaps to those of the ``roots``.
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
        self.trials: list[Root] = []
        self.carries: list[Carry] = []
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

    def _eliminate(self, rows: dict[int, dict[int, Point]], column: int) -> _Pivot:
        """Set aside the steepest condition for one X, and free all the others of that X."""
        touched = [number for number, row in rows.items() if column in row and row[column].y]
        if not touched:
            raise MechanismError("the truss is so nearly a mechanism that it cannot be drawn")
        if len(self.sheet.elements) > MOST_MOVES:
            raise ModelError(f"the truss is too intricate: it takes over {MOST_MOVES:,} moves")
        chosen = max(touched, key=lambda number: abs(rows[number][column].y))
        pivot = _Pivot(chosen, rows[chosen], self._slope(rows.pop(chosen)[column]))
        slopes = {n: self._slope(rows[n][column]) for n in touched if n != chosen}
        for k, ordinate in pivot.row.items():
            if k > column and slopes:
                root = self._closed(pivot, column, ordinate, HIDDEN)
                vertical = self.sheet.parallel(self._upright, root.point, role=HIDDEN)
                for number, slope in slopes.items():
                    gap = rows[number].get(k, self.origin)
                    reached, rows[number][k] = self._grown(gap, slope, root.point, vertical)
                    if k == self.count:
                        path = gap, root.point, reached, rows[number][k]
                        self.carries.append(Carry(number, column, *path))
                self.trials += [root] * (k == self.count)
        return pivot

    def _work_back(self, pivots: list[_Pivot]) -> list[Root]:
        roots: dict[int, Root] = {}
        verticals: dict[int, Line] = {}
        for column, pivot in reversed(list(enumerate(pivots))):
            gap = pivot.row[self.count]
            for k in sorted(pivot.row.keys() & roots.keys()):
                foot = roots[k].point
                reached, end = self._grown(gap, self._slope(pivot.row[k]), foot, verticals[k])
                self.carries.append(Carry(pivot.condition, k, gap, foot, reached, end))
                gap = end
            roots[column] = self._closed(pivot, column, gap, "result")
            verticals[column] = self.sheet.parallel(self._upright, roots[column].point, role=HIDDEN)
        return [roots[column] for column in range(self.count)]

    def _ordinate(self, size: float) -> Point:
        return self.sheet.lay_off(self.origin, 0.0, size, role=HIDDEN)

    def _slope(self, growth: Point) -> Line:
        over_unit = self.sheet.transfer(self.origin, growth, self._unit, role=HIDDEN)
        return self.sheet.join(self.origin, over_unit, role=HIDDEN)

    def _closed(self, pivot: _Pivot, column: int, gap: Point, role: str) -> Root:
        line = self.sheet.parallel(pivot.slope, gap, role=role)
        point = self.sheet.meet(line, self._axis, role=role)
        return Root(pivot.condition, gap, line, point, pivot.row[column].y / self._unit.x)

    def _grown(self, gap: Point, slope: Line, foot: Point, vertical: Line) -> tuple[Point, Point]:
        """A gap after an X has grown as far as ``foot``: over the foot, and back on the upright."""
        sheet = self.sheet
        reached = sheet.meet(sheet.parallel(slope, gap, role=HIDDEN), vertical, role=HIDDEN)
        return reached, sheet.transfer(foot, reached, self.origin, role=HIDDEN)
