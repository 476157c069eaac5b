"""Numbers and tables as people read them, on a plate or in a terminal.

Text may hold symbols between dollar signs, with ``_`` for a subscript and ``'`` for a prime.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

RAISED = dict(zip("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def verbatim(text: str) -> str:
    """A user's text, protected so that none of it is taken for a symbol."""
    return re.sub(r"[\\$*_⁻⁰¹²³⁴-⁹]", r"\\\g<0>", text)


def plain(text: str) -> str:
    """Text without its markup, for a terminal.

    >>> plain("$R_{12}$ costs " + verbatim("$5"))
    'R12 costs $5'
    """
    return re.sub(
        r"\\(.)|\$([^$]*)\$|\*",
        lambda m: m[1] or re.sub(r"[_{}]", "", m[2] or ""),
        text,
        flags=re.S,
    )


def scientific(value: float, digits: int = 2) -> str:
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    return _minus(mantissa) + _power_of_ten(int(exponent))


def given(value: float, digits: int = 6) -> str:
    """A number that the user gave, without needless zeros.

    >>> given(6.0), given(-2.5), given(42000), given(2.1e11)
    ('6', '−2.5', '42\u202f000', '210×10⁹')
    """
    text = Figures([value], digits)(value)
    mantissa, times, power = text.partition("×")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + times + power


class Figures:
    """Letters all values of one quantity alike, with digits to suit the largest.

    >>> moments = Figures([-50.527, 34.7365])
    >>> moments(-50.527), moments(2.7057), moments(-1e-17)
    ('−50.53', '2.71', '0')
    >>> moments(38.754999999999995), moments(38.755000000000004)
    ('38.76', '38.76')
    """

    def __init__(self, values: Iterable[float], digits: int = 4) -> None:
        largest = max((abs(value) for value in values), default=0.0)
        order = int(f"{largest:.{digits - 1}e}".split("e")[1]) if math.isfinite(largest) else 0
        self.exponent = 0 if -3 <= order <= 5 else 3 * (order // 3)
        self.decimals = max(0, digits - 1 - order + self.exponent)

    def __call__(self, value: float) -> str:
        # The nudge sends a tie away from zero, on whichever side rounding error has left it.
        scaled = round(value * (1 + 1e-11) / 10.0**self.exponent, self.decimals)
        if not scaled:
            return "0"
        grouping = "," if abs(scaled) >= 10_000 else ""
        text = f"{scaled:{grouping}.{self.decimals}f}".replace(",", "\u202f")
        return _minus(text) + (_power_of_ten(self.exponent) if self.exponent else "")


@dataclass(frozen=True)
class Table:
    """Results in rows. The first column names the row, and the others are ranged right."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    # Part of the problem, and so shown on a worksheet and before the first step.
    is_given: bool = False

    def __str__(self) -> str:
        lines = [[plain(cell) for cell in row] for row in (self.header, *self.rows)]
        widths = [max(map(len, column)) for column in zip(*lines)]
        body = [
            "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
            for row in lines
        ]
        return "\n  ".join([plain(self.title), *body])


def _minus(text: str) -> str:
    return text.replace("-", "−")


def _power_of_ten(exponent: int) -> str:
    return "×10" + "".join(RAISED[each] for each in _minus(str(exponent)))
