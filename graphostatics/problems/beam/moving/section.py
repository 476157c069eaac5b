"""What an influence line is drawn for."""

from __future__ import annotations

from typing import NamedTuple

from graphostatics.problems.beam.layout import Layout
from graphostatics.report import given

SYMBOLS = {"moment": "M", "shear": "V", "reaction": "R", "deflection": "w"}


class Section(NamedTuple):
    """A quantity at x. Where that can jump, ``lean`` is −1 for just left and 1 for just right."""

    of: str
    x: float
    lean: int

    @classmethod
    def on(cls, beam: Layout, of: str, x: float) -> Section:
        """Just right of x, as results are read by default; at the right end, just left."""
        x = beam.snap(x)
        return cls(of, x, -1 if x == beam.length else 1)

    @property
    def symbol(self) -> str:
        return f"${SYMBOLS[self.of]}$({given(self.x, 4)})"

    def has_on_its_right(self, x: float) -> bool:
        return x > self.x or (x == self.x and self.lean < 0)
