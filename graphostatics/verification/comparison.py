"""One column of their numbers beside ours."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from graphostatics.report import Figures
from graphostatics.verification.results import Quantity


class Pair(NamedTuple):
    """Their value and ours, in the model's units and with our signs.

    ``choices`` has both sides of a jump if their row does not say which it means. ``rounding``
    is how much of a difference the table's own digits explain. At a jump, ``side`` is 0
    for just left of it and 1 for just right. In a list, ``x`` counts the rows.
    """

    name: str
    line: int
    theirs: float
    choices: Sequence[float]
    rounding: float = 0.0
    x: float = 0.0
    y: float = 0.0
    side: int | None = None

    @property
    def place(self) -> str:
        return self.name if self.side is None else f"{self.name}, {('left', 'right')[self.side]}"

    @property
    def ours(self) -> float:
        return self.nearest(1.0)

    @property
    def difference(self) -> float:
        return self.theirs - self.ours

    def nearest(self, factor: float) -> float:
        """Our value, if theirs is taken to be ``factor`` times it."""
        if len(self.choices) == 1:
            return self.choices[0]
        return min(self.choices, key=lambda ours: abs(self.theirs - factor * ours))


class Unit(NamedTuple):
    """The unit of the report, with its size in the model's units, and that of their column."""

    name: str
    size: float = 1.0
    written: float = 1.0


@dataclass(frozen=True, eq=False)
class Comparison:
    """``size`` is our largest value of the quantity, of which ``tolerance`` is a part."""

    quantity: Quantity
    header: str
    unit: Unit
    pairs: Sequence[Pair]
    size: float
    tolerance: float
    is_flipped: bool = False

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def passed(self) -> bool:
        return not self.off

    @cached_property
    def off(self) -> list[Pair]:
        return [pair for pair in self.pairs if self.is_off(pair)]

    @cached_property
    def worst(self) -> Pair:
        """Of those that tie but for rounding, the one where ours is largest."""
        return max(self.off or self.pairs, key=lambda p: (round(self.share(p), 9), abs(p.ours)))

    def allowed(self, pair: Pair) -> float:
        # A little more, so that a value rounded from exactly half a digit is not off.
        return max(self.tolerance * self.size, pair.rounding) + 1e-12 * self.size

    def is_off(self, pair: Pair) -> bool:
        return abs(pair.difference) > self.allowed(pair)

    def share(self, pair: Pair) -> float:
        """The difference as a part of the largest value, theirs where all ours vanish."""
        size = self.size or self._their_size
        return abs(pair.difference) / size if size else 0.0

    def letter(self, value: float) -> str:
        """In their unit, with enough digits to show a difference that counts."""
        return self._figures(max(self.size, abs(value)))(value / self.unit.size)

    def letter_theirs(self, value: float) -> str:
        """As ``letter``, but legible even if all theirs are a thousandth of ours."""
        if self.off and self._their_size < self.size / 50:
            return self._figures(self._their_size)(value / self.unit.size)
        return self.letter(value)

    @cached_property
    def _their_size(self) -> float:
        return max(abs(pair.theirs) for pair in self.pairs)

    def _figures(self, size: float) -> Figures:
        digits = 2 - math.floor(math.log10(max(2 * self.tolerance, 1e-10)))
        return Figures([size / self.unit.size], max(digits, 4))
