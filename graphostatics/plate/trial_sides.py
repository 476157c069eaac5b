"""The sides of trial polygons. Each is inked over its own field, and produced to its fixed points.

A fixed point may lie many fields away. Its side then ends in an arrow, not in a line across all
the others.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from graphostatics.geometry import Element, Line, Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.homology import Side
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import Panel
from graphostatics.plate.themes import SMALL
from graphostatics.render.marks import XY

FIXED = ("f_foot", "f_point", "j_foot", "j_point")
# In lengths of a side: how far it is produced, and how far of that beyond the whole polygon.
REACH, MARGIN = 2.2, 0.18
ARROW = 6.0


class TrialSides:
    """``far`` are the fixed points, and their verticals, that are left off the figure."""

    def __init__(
        self, elements: Sequence[Element], sides: Mapping[Line, Side], ends: tuple[float, float]
    ) -> None:
        self.sides = {
            each: sides[each] for each in elements if isinstance(each, Line) if each in sides
        }
        self.points: dict[Element, list[Point]] = defaultdict(list)
        for each in elements:
            if isinstance(each, Point) and each.role in FIXED:
                self.points[each.operands[0]].append(each)
        for line in self.sides:
            self.points[line] += [
                p for p in line.operands if isinstance(p, Point) and p.role in FIXED
            ]
        self.far: set[Element] = {
            point
            for line, side in self.sides.items()
            for point in self.points[line]
            if not _is_near(point, side, ends)
        }
        self.far |= {
            each
            for each in elements
            if each.role.endswith("vertical") and each.operands and each.operands[0] in self.far
        }

    def heights(self, lines: Iterable[Line], *roles: str) -> list[float]:
        """Of the ends of the sides with some roles."""
        chosen = (line for line in lines if line in self.sides and line.role in roles)
        return [line.y_at(end.x) for line in chosen for end in self.sides[line][:2]]

    def draw(self, panel: Panel, lines: Iterable[Line], main: str) -> None:
        """Only sides with the role ``main`` get arrows. A closing side is only produced."""
        low, high = panel.window
        for line in lines:
            side, pen = self.sides[line], panel.showing(line)
            if side.left.x > high or side.right.x < low:
                continue
            ends = [(end.x, line.y_at(end.x)) for end in side[:2]]
            thin = "j_extension" if line.role == "closing" else "f_extension"
            if (seen := pen.seen(*ends)) and line.role != "closing":
                is_main = line.role in (main, "second_order")
                pen.paper.line(seen, line.role if is_main else "first_order_thin")
            for point in self.points[line]:
                if point not in self.far:
                    _produce(pen, ends, point, thin)
                elif seen and line.role == main:
                    _point_at(pen, seen, point, side, thin)


def _produce(panel: Panel, ends: Sequence[XY], point: Point, role: str) -> None:
    is_beyond = not ends[0][0] <= point.x <= ends[1][0]
    if is_beyond and (produced := panel.seen(ends[point.x > ends[1][0]], point)):
        panel.paper.line(produced, role)


def _is_near(point: Point, side: Side, ends: tuple[float, float]) -> bool:
    length = side.right.x - side.left.x
    low = max(side.left.x - REACH * length, ends[0] - MARGIN * length)
    high = min(side.right.x + REACH * length, ends[1] + MARGIN * length)
    return point.is_finite and low <= point.x <= high


def _point_at(panel: Panel, seen: Sequence[XY], point: Point, side: Side, role: str) -> None:
    back, end = seen if point.is_finite and point.x > side.right.x else seen[::-1]
    way = heading(back, end)
    tip = moved(end, way, ARROW)
    if panel.frame.holds(tip):
        panel.paper.arrow(end, tip, role)
        name = f"${point.role[0].upper()}_{{{side.label}}}$"
        panel.paper.label(tip, name, toward=way, role=role, size=SMALL, rank=Rank.MINOR, gap=0.5)
