"""The forces along two or three given lines that hold a system in equilibrium."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatics.errors import ModelError
from graphostatics.funicular.polygon import Funicular, draw_funicular
from graphostatics.geometry import Construction, Line, Point
from graphostatics.geometry.vectors import between, sine

# Sines: below the first two lines are parallel, and below the second their cut is poor.
PARALLEL, GLANCING = 1e-9, 0.02


class Holding(NamedTuple):
    """A force that was found along a given line: its tail and tip in the force polygon."""

    line: Line
    tail: Point
    tip: Point

    @property
    def size(self) -> float:
        """Positive in the direction of its line."""
        (dx, dy), (ux, uy) = between(self.tail, self.tip), self.line.direction
        return dx * ux + dy * uy


def balance(
    sheet: Construction, funicular: Funicular, resultant: Line | None, lines: Sequence[Line]
) -> list[Holding]:
    """Close the force polygon along two or three lines, and return the forces in their order.

    ``resultant`` is the system's line of action, or None if its force polygon is closed.
    """
    if len(lines) == 3:
        found = _along_three(sheet, funicular, resultant, lines)
    elif _sine(*lines) < PARALLEL:
        found = _along_parallels(sheet, funicular, *lines)
    else:
        found = _along_two(sheet, funicular, *lines)
    return sorted(found, key=lambda force: lines.index(force.line))


def _along_two(sheet: Construction, funicular: Funicular, a: Line, b: Line) -> list[Holding]:
    sheet.step(
        "Triangle of forces",
        "Three forces in equilibrium meet in one point. Parallels to the two lines through the "
        "ends of the resultant close the force polygon.",
    )
    crossing = sheet.meet(a, b, role="cut", name="L")
    if abs(funicular.moment_about(*crossing.xy)) > 1e-9 * _leverage(funicular, crossing):
        raise ModelError(
            "two lines cannot balance these forces: the resultant does not pass through the "
            "point in which they meet. Add a third line."
        )
    corners = funicular.polygon.corners
    return _resolve(sheet, corners[-1], corners[0], a, b)


def _along_parallels(sheet: Construction, funicular: Funicular, a: Line, b: Line) -> list[Holding]:
    polygon = funicular.polygon
    if not polygon.is_closed and sine(polygon.sum, a.direction) > PARALLEL:
        raise ModelError(
            "two parallel lines cannot balance these forces: the resultant has a part across "
            "them. Add a third line."
        )
    if abs(a.distance(*b.value[3:])) <= 1e-9 * _extent(funicular, a, b):
        raise ModelError("the two lines to balance along are the same line")
    sheet.step(
        "The closing line",
        "The outer sides cut the two lines, and the closing line $s$ joins the cuts. Its ray "
        "divides the resultant into the two forces.",
    )
    start = sheet.meet(funicular.sides[0], a, role="cut")
    last, between_them = _close(sheet, funicular, start, b)
    return [last, Holding(a, between_them, polygon.corners[0])]


def _along_three(
    sheet: Construction, funicular: Funicular, resultant: Line | None, lines: Sequence[Line]
) -> list[Holding]:
    turns = [(lines[k], lines[k - 2], lines[k - 1]) for k in range(3)]
    a, b, c = max(turns, key=lambda turn: _sine(turn[1], turn[2]))
    if _sine(b, c) < PARALLEL:
        raise ModelError("the three lines are parallel, so the forces along them are not fixed")
    if abs(_determinant(lines)) <= 1e-9 * _extent(funicular, *lines) * _sine(b, c):
        raise ModelError(
            "the three lines meet in one point, so they cannot resist a moment about it"
        )
    polygon = funicular.polygon
    if resultant is not None and math.hypot(*polygon.sum) > GLANCING * polygon.size:
        bold = [t for t in turns if min(_sine(resultant, t[0]), _sine(t[1], t[2])) > GLANCING]
        if bold:
            best = min(bold, key=lambda turn: _sprawl(resultant, turn))
            return _by_culmann(sheet, funicular, resultant, *best)
    return _by_closing_line(sheet, funicular, a, b, c)


def _by_culmann(
    sheet: Construction, funicular: Funicular, resultant: Line, a: Line, b: Line, c: Line
) -> list[Holding]:
    sheet.step(
        "Culmann's line",
        f"The resultant meets line ${a.name}$ in $K$, and lines ${b.name}$ and ${c.name}$ meet in "
        "$L$. Each pair of forces is worth one force, and the two can cancel only along $KL$.",
    )
    first = sheet.meet(resultant, a, role="cut", name="K")
    second = sheet.meet(b, c, role="cut", name="L")
    culmann = sheet.join(first, second, role="closing", name="k")

    sheet.step(
        "Two triangles of forces",
        f"The resultant is balanced along ${a.name}$ and $KL$. The force along $KL$ is then "
        f"resolved along ${b.name}$ and ${c.name}$.",
    )
    start, end = funicular.polygon.corners[0], funicular.polygon.corners[-1]
    along_a = sheet.parallel(a, end, role="guide")
    corner = sheet.meet(along_a, sheet.parallel(culmann, start, role="closing", name="k"))
    return [Holding(a, end, corner), *_resolve(sheet, corner, start, b, c)]


def _by_closing_line(
    sheet: Construction, funicular: Funicular, a: Line, b: Line, c: Line
) -> list[Holding]:
    """Culmann's line needs a resultant that cuts a line; a funicular through L needs nothing."""
    sheet.step(
        "A funicular through $L$",
        f"Lines ${b.name}$ and ${c.name}$ meet in $L$. A funicular begun there ends on line "
        f"${a.name}$, and the ray of its closing line $s$ cuts off the force along ${a.name}$.",
    )
    hinge = sheet.meet(b, c, role="cut", name="L")
    polygon, pole, rays = funicular.polygon, funicular.pole, funicular.rays
    again = draw_funicular(sheet, polygon, pole, rays, hinge, role="second_side")
    first, corner = _close(sheet, again, hinge, a)
    sheet.step("The other two", f"What is left is resolved along ${b.name}$ and ${c.name}$.")
    return [first, *_resolve(sheet, corner, polygon.corners[0], b, c)]


def _close(
    sheet: Construction, funicular: Funicular, start: Point, line: Line
) -> tuple[Holding, Point]:
    """Close a funicular from a point of its first side to a line that its last side cuts."""
    end = funicular.polygon.corners[-1]
    cut = sheet.meet(funicular.sides[-1], line, role="cut")
    closing = sheet.join(start, cut, role="closing", name="s")
    ray = sheet.parallel(closing, funicular.pole, role="closing", name="s")
    corner = sheet.meet(ray, sheet.parallel(line, end, role="guide"))
    return Holding(line, end, corner), corner


def _resolve(sheet: Construction, tail: Point, tip: Point, a: Line, b: Line) -> list[Holding]:
    corner = sheet.meet(sheet.parallel(a, tail, role="guide"), sheet.parallel(b, tip, role="guide"))
    return [Holding(a, tail, corner), Holding(b, corner, tip)]


def _sine(g: Line, h: Line) -> float:
    return sine(g.direction, h.direction)


def _determinant(lines: Sequence[Line]) -> float:
    """Zero for three lines through one point; otherwise a length."""
    x, y = lines[0].value[3:]
    a, b, c = (line.direction for line in lines)
    _, to_b, to_c = (line.distance(x, y) for line in lines)
    return to_b * (c[0] * a[1] - c[1] * a[0]) + to_c * (a[0] * b[1] - a[1] * b[0])


def _sprawl(resultant: Line, turn: Sequence[Line]) -> float:
    """How far K and L would lie from the points that their lines were given by."""
    far = 0.0
    for g, h in ((resultant, turn[0]), (turn[1], turn[2])):
        apart = abs(g.distance(*h.value[3:])) + abs(h.distance(*g.value[3:]))
        far = max(far, apart / (_sine(g, h) + PARALLEL))
    return far


def _extent(funicular: Funicular, *lines: Line) -> float:
    places = [(line.value[3], line.value[4]) for line in (*funicular.polygon.lines, *lines)]
    return max(math.dist(place, funicular.start.xy) for place in places)


def _leverage(funicular: Funicular, point: Point) -> float:
    arm = _extent(funicular) + math.dist(point.xy, funicular.start.xy)
    return arm * funicular.polygon.size
