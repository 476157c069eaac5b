"""The area under a curve that has kinks and jumps at unknown places."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache

_NARROWEST = 1e-9


def area_under(curve: Callable[[float], float], start: float, end: float, slack: float) -> float:
    """By Simpson's rule, over shares of a length, halved until it changes by under ``slack``."""
    height = cache(curve)

    def simpson(a: float, b: float) -> float:
        return (b - a) * (height(a) + 4 * height((a + b) / 2) + height(b)) / 6

    def refined(a: float, b: float, before: float) -> float:
        middle = (a + b) / 2
        halves = simpson(a, middle) + simpson(middle, b)
        change = halves - simpson(a, b)
        # Kinks can cancel in one halving by chance. A smooth curve gains 32 times with each.
        if b - a < _NARROWEST or max(abs(change), abs(before) / 64) <= slack:
            return halves + change / 15
        return refined(a, middle, change) + refined(middle, b, change)

    # An uneven first cut keeps the ordinates out of step with evenly spaced loads.
    cut = start + 0.382 * (end - start)
    return refined(start, cut, math.inf) + refined(cut, end, math.inf)
