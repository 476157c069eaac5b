"""Where the U′, U″ and O verticals of an equation stand: Ostenfeld's (6), (7) and (9)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from graphostatics.geometry import Line, Point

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
    """The homology at one support. Without a or c the chain breaks, and it needs no U."""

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

    def apart(self, p: Point, q: Point) -> float:
        """How far apart the verticals of two points are: 0 to 1, and good at infinity too."""
        field = self.left_field or self.right_field or 1.0
        angles = [math.atan2((x - self.x * w) / field, w) for x, _, w in (p.value, q.value)]
        return abs(math.sin(angles[0] - angles[1]))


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
    wished = abscissae or [float(index) for index in range(len(equations) + 2)]
    places = list(wished[:2])
    for equation, end in zip(equations, wished[2:]):
        left, right = places[-1] - places[-2], end - places[-1]
        a, b, c = equation[:3]
        lost = abs(equation.total) < TOO_NEAR * abs(b) and abs(c * right - a * left) < 0.1 * abs(
            a * left
        )
        places.append(end - 0.3 * right if lost else end)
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
