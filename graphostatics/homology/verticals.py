"""Where the U′, U″ and O verticals of an equation stand: Ostenfeld's (6), (7) and (9)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point

Split = Literal["auto", "9", "9a", "9b"]

# Closer than this, relatively, two verticals are too near for a trustworthy cut.
TOO_NEAR = 1e-3


class Equation(NamedTuple):
    """a·X[r−1] + b·X[r] + c·X[r+1] = rhs. ``b_left`` is the problem's own b′, if it has one."""

    a: float
    b: float
    c: float
    rhs: float
    b_left: float | None = None

    @property
    def total(self) -> float:
        total = self.a + self.b + self.c
        return total if abs(total) > 1e-14 * abs(self.b) else 0.0


@dataclass(slots=True)
class Verticals:
    """The homology at one support. Without a or c the chain breaks, and it needs no U.

    Where the polygon jumps, each side of the support has its own equation. Its centre is then
    called S, and ``z`` is its Z or Y vertical.
    """

    equation: Equation
    label: str
    x: float
    left_field: float
    right_field: float
    foot: Point
    support: Line
    o_foot: Point
    o: Line
    u_left: Line | None = None
    u_right: Line | None = None
    split: str = ""
    z: Line | None = None
    b_left: float | None = None

    def apart(self, p: Point, q: Point) -> float:
        """How far apart the verticals of two points are: 0 to 1, and good at infinity too."""
        field = self.left_field or self.right_field or 1.0
        angles = [math.atan2((x - self.x * w) / field, w) for x, _, w in (p.value, q.value)]
        return abs(math.sin(angles[0] - angles[1]))

    def homologue(
        self, sheet: Construction, side: Line, corner: Point, centre: Point, *,
        backwards: bool = False, names: tuple[str, str] = ("", ""), role: str = "trial",
    ) -> Line:  # fmt: skip
        """The side that follows a given one across the support, or that goes before it."""
        assert self.u_left and self.u_right
        near, far = (self.u_right, self.u_left) if backwards else (self.u_left, self.u_right)
        line, point = (HIDDEN, HIDDEN) if role == HIDDEN else ("trial", "cut")
        carrier = sheet.join(sheet.meet(side, near, role=point), centre, role=line, name=names[0])
        return sheet.join(corner, sheet.meet(carrier, far, role=point), role=role, name=names[1])


def erect(
    sheet: Construction, equation: Equation, foot: Point, fields: tuple[float, float],
    label: str, split: Split = "auto",
) -> Verticals:  # fmt: skip
    """Draw the verticals of an equation, between fields of the given lengths."""
    x, panel, (left, right) = foot.x, foot.panel, fields
    a, c, total = equation.a, equation.c, equation.total
    moment = c * right - a * left
    # An equation in one unknown only states its ordinate; lettering its O would be noise.
    plain = not (a or c)
    o_x, o_w = (x + moment / total, 1.0) if total else (moment, 0.0)
    support = Verticals(
        equation, label, x, left, right, foot,
        support=sheet.vertical(x, panel=panel),
        o_foot=sheet.point(o_x, 0.0, o_w, panel=panel, role=HIDDEN if plain else "o_foot"),
        o=sheet.vertical(
            o_x, o_w, panel=panel, role=HIDDEN if plain else "o_vertical", name=f"O_{{{label}}}"
        ),
    )  # fmt: skip
    if a and c:
        weight, support.split = split_weight(equation, left, right, split)
        support.b_left, rest = weight - a, total - weight
        support.u_left = sheet.vertical(
            x * weight - a * left, weight, panel=panel, role="u_vertical", name=f"U'_{{{label}}}"
        )
        support.u_right = sheet.vertical(
            x * rest + c * right, rest, panel=panel, role="u_vertical", name=f"U''_{{{label}}}"
        )
    return support


def is_jump(before: Equation, after: Equation) -> bool:
    """Whether two equations can share a vertical: they pull their unknowns together."""
    pulls = before.c < 0 and after.a < 0
    return pulls and min(before.a, before.b + before.c, after.a + after.b, after.c) > 0


def split_weight(equation: Equation, left: float, right: float, asked: Split) -> tuple[float, str]:
    """The weight a + b′ that U′ carries, and the name of the split that gave it.

    A split that would merge the U verticals, or send both to infinity, gives way to another.
    """
    a, _, c, _, b_left = equation
    total = equation.total
    named = {"9": a * total / (a + c) if a + c else math.inf, "9b": total, "9a": 0.0}
    if asked != "auto" and _reach(equation, left, right, named[asked]) < 1 / TOO_NEAR:
        return named[asked], asked
    if b_left is not None and min(a, c) > 0 and _reach(equation, left, right, a + b_left) <= 1:
        return a + b_left, "own"
    free = [(-a / place, "free") for place in (-1 / 3, 1 / 3, -2 / 3, 2 / 3, -1, 1)]
    choices = [(weight, name) for name, weight in named.items()] + free
    return min(choices, key=lambda choice: _awkwardness(equation, left, right, choice[0]))


def spaced(equations: Sequence[Equation], abscissae: Sequence[float] | None = None) -> list[float]:
    """The places of A₀ … Aₙ₊₁: as wished, or one apart, but moved where O would be lost.

    When a + b + c = 0 and a·l = c·l′, the centre lies straight overhead at infinity.
    """
    wished = _parted(equations, abscissae or [float(k) for k in range(len(equations) + 2)])
    places = list(wished[:2])
    for equation, end in zip(equations, wished[2:]):
        left, right = places[-1] - places[-2], end - places[-1]
        a, b, c = equation[:3]
        lost = abs(equation.total) < TOO_NEAR * abs(b) and abs(c * right - a * left) < 0.1 * abs(
            a * left
        )
        places.append(end - 0.3 * right if lost else end)
    return places


def _parted(equations: Sequence[Equation], wished: Sequence[float]) -> list[float]:
    """Unknowns that share a place and an equation are moved apart, unless they make a jump."""
    places = list(wished)
    for index, (before, after) in enumerate(pairwise(equations), 1):
        if wished[index] == wished[index + 1] and (before.c or after.a):
            left, right = wished[index] - wished[index - 1], wished[index + 2] - wished[index + 1]
            if not (left and right and is_jump(before, after)):
                places[index] -= left / 8
                places[index + 1] += right / 8
    return places


def _offsets(equation: Equation, left: float, right: float, weight: float) -> list[float]:
    """The distances from the support of those U verticals that are finite."""
    pairs = [(-equation.a * left, weight), (equation.c * right, equation.total - weight)]
    return [moment / carried for moment, carried in pairs if carried]


def _reach(equation: Equation, left: float, right: float, weight: float) -> float:
    """How many fields away the further U vertical stands; infinite if the split fails."""
    offsets = _offsets(equation, left, right, weight)
    if not offsets or not math.isfinite(weight):
        return math.inf
    if len(offsets) == 2 and abs(offsets[0] - offsets[1]) <= TOO_NEAR * abs(offsets[0]):
        return math.inf
    return max(offset / right if offset > 0 else -offset / left for offset in offsets)


def _awkwardness(equation: Equation, left: float, right: float, weight: float) -> float:
    """Zero for verticals that stand within the neighbouring fields and well apart."""
    reach = _reach(equation, left, right, weight)
    if math.isinf(reach):
        return reach
    places = sorted([0.0, *_offsets(equation, left, right, weight)])
    gap = min(b - a for a, b in pairwise(places)) / min(left, right)
    return max(0.0, reach - 1) + 5 * max(0.0, 0.2 - gap)
