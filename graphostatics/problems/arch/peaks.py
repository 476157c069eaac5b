"""The greatest value of a quantity along the axis, found by closing in on it."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from graphostatics.problems.arch.effects import Section
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.places import Array, Side

Curve = Callable[[Array, Side], Array]


def samples(knots: Array, count: int = 64) -> list[Array]:
    """For each stretch between knots, some t from end to end: about ``count`` over the axis."""
    return [
        np.linspace(start, end, 2 + math.ceil(count * (end - start)))
        for start, end in pairwise(knots.tolist())
    ]


def along(curve: Curve, t: Array) -> Array:
    """The values over one smooth stretch, so that its ends are read from inside."""
    return np.concatenate([curve(t[:-1], "right"), curve(t[-1:], "left")], axis=-1)


def turns(values: Array) -> list[tuple[int, float]]:
    """The inner samples that are humps (1) or hollows (−1), by more than rounding."""
    rises, noise = np.diff(values), 1e-11 * np.abs(values).max()
    return sorted(
        (int(k) + 1, sign)
        for sign in (1.0, -1.0)
        for k in np.flatnonzero((sign * rises[:-1] > noise) & (sign * rises[1:] <= noise))
    )


def peak(curve: Curve, stretches: list[Array], values: list[Array]) -> tuple[Section, float]:
    """Where a curve is highest, given its values at the samples. The first of equals wins."""
    top = max(heights.max() for heights in values)
    humps = []
    for t, heights in zip(stretches, values):
        for k, height in enumerate(heights.tolist()):
            near = slice(max(k - 1, 0), k + 2)
            if height >= heights[near].max() and 2 * height - heights[near].min() >= top:
                humps.append((-height, t[near][0], t[near][-1]))
    found = sorted(close_in(curve, low, high) for _, low, high in sorted(humps)[:6])
    highest = max(value for _, value in found)
    return next(each for each in found if each[1] >= highest - 1e-10 * abs(highest))


def in_rib(loading: Loading, left: Reaction, quantity: str, sign: float) -> tuple[float, float]:
    """The t and the value of a force's greatest, or with −1 its least, given the left reaction."""

    def curve(t: Array, side: Side) -> Array:
        return np.asarray(sign * getattr(loading.held_by(left, t, side), quantity))

    stretches = samples(loading.knots)
    section, value = peak(curve, stretches, [along(curve, t) for t in stretches])
    return section.t, sign * value


def close_in(curve: Curve, low: float, high: float) -> tuple[Section, float]:
    """Narrow the stretch round its best point, and end on the vertex of a parabola."""
    end = high
    for _ in range(5):
        t = np.linspace(low, high, 7)
        values = along(curve, t)
        best = int(values.argmax())
        low, high = t[max(best - 1, 0)], t[min(best + 1, 6)]
    middle = min(max(best, 1), 5)
    before, at, after = values[middle - 1 : middle + 2]
    bend = 2 * (2 * at - before - after)
    vertex = t[middle] + (t[1] - t[0]) * (after - before) / bend if bend > 0 else t[best]
    found = float(vertex if low < vertex < high else t[best])
    section = Section(found, "left" if found == end else "right")
    return section, float(curve(np.array([found]), section.side)[0])
