"""Whether a difference is linear within each span, as one between two states of equilibrium is."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatics.verification.comparison import Comparison, Pair


class Span(NamedTuple):
    """The differences within a span, fitted: at its two ends, and for each unit of height."""

    start: float
    end: float
    at_start: float
    at_end: float
    per_height: float


def fitted(found: Comparison, supports: Sequence[float]) -> list[Span]:
    """A straight line through the differences of each span that is off; none if one is not so."""
    places = [pair.x for pair in found.pairs]
    bounds = sorted({*supports, *([places[0], places[-1]] if len(supports) < 2 else [])})
    if not all(bounds[0] <= pair.x <= bounds[-1] for pair in found.off):
        return []
    spans, tested = [], False
    for start, end in pairwise(bounds):
        within = found.pairs[bisect_left(places, start) : bisect_right(places, end)]
        pairs = [pair for pair in within if _belongs(pair, start, end)]
        if not any(map(found.is_off, pairs)):
            continue
        terms = np.array([[end - p.x, p.x - start, p.y * (end - start)] for p in pairs])
        terms /= end - start
        differences = np.array([pair.difference for pair in pairs])
        fit, _, rank, _ = np.linalg.lstsq(terms, differences, rcond=1e-9)
        slack = 0.03 * abs(found.worst.difference) + 2 * max(pair.rounding for pair in pairs)
        if np.abs(terms @ fit - differences).max() > slack:
            return []
        tested |= len({pair.x for pair in pairs}) > rank
        spans.append(Span(start, end, *fit.tolist()))
    return spans if tested else []


def _belongs(pair: Pair, start: float, end: float) -> bool:
    """At a support where the value jumps, only the row for this span's side does."""
    if pair.x not in (start, end):
        return True
    return pair.side == (pair.x == start) or (pair.side is None and len(set(pair.choices)) == 1)
