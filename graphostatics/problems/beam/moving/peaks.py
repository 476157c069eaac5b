"""Where an envelope is least and greatest, to the last digits.

An envelope has a hump for every axle, and the humps may differ by very little. So no hump is
given up while the curvature of the readings still lets it hope to be the highest.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from graphostatics.problems.beam.moving.curves import Array

# From places and their leans, [least, greatest] at each.
Ranges = Callable[[Array, Array], Array]

BRACKETS, READINGS, MOST_HOPEFUL = 6, 9, 8


def summits(
    ranges: Ranges, stretches: Sequence[tuple[float, float]], size: float, breaks: Array
) -> list[tuple[float, int]]:
    """The place and lean of the least value, and of the greatest. Of equals, the leftmost.

    At ``breaks`` the envelope may have a corner, which readings would only creep up to.
    """
    length, noise = stretches[-1][1] - stretches[0][0], 1e-14 * size
    brackets = np.array(
        [
            bracket
            for start, end in stretches
            for count in [math.ceil(BRACKETS * (end - start) / length)]
            for bracket in pairwise(np.linspace(start, end, count + 1))
        ]
    )
    read, best = [], np.full(2, -np.inf)
    while len(brackets):
        x = np.linspace(brackets[:, 0], brackets[:, 1], READINGS, axis=1)
        leans = np.ones_like(x)
        leans[:, -1] = -1.0
        heights = ranges(x.ravel(), leans.ravel()) * [-1.0, 1.0]
        read.append(np.column_stack([x.ravel(), leans.ravel(), heights]))
        best = np.maximum(best, heights.max(axis=0))
        both = [_hopeful(x, heights[:, k].reshape(x.shape), best[k] + noise) for k in (0, 1)]
        brackets = np.unique(np.vstack(both), axis=0)
        brackets = brackets[brackets[:, 1] - brackets[:, 0] > 1e-9 * length]

    readings, found = np.vstack(read), []
    for k, sign in enumerate((-1.0, 1.0)):
        equals = readings[readings[:, 2 + k] >= best[k] - 20 * noise]
        place, lean = equals[equals[:, 0] <= equals[:, 0].min() + 1e-4 * length][0, :2].tolist()
        if all(abs(place - x) > 2e-5 * length for stretch in stretches for x in stretch):

            def height(x: Array, k: int = k, sign: float = sign) -> Array:
                return sign * ranges(x, np.ones_like(x))[:, k]

            place = _vertex(height, place, 1e-5 * length, noise)
            near = breaks[np.abs(breaks - place) < 1e-7 * length][:1]
            if len(near) and height(near)[0] >= best[k] - 20 * noise:
                place, lean = float(near[0]), 1.0
        found.append((place, int(lean)))
    return found


def _hopeful(x: Array, heights: Array, to_beat: float) -> Array:
    """The gaps between readings in which the curve might still rise above a height."""
    bulge = np.abs(np.diff(heights, 2)).max(axis=1, keepdims=True) / 2
    hopes = (np.maximum(heights[:, :-1], heights[:, 1:]) + bulge).ravel()
    order = np.argsort(-hopes, kind="stable")[:MOST_HOPEFUL]
    kept = order[hopes[order] > to_beat]
    return np.column_stack([x[:, :-1].ravel()[kept], x[:, 1:].ravel()[kept]])


def _vertex(height: Callable[[Array], Array], x: float, reach: float, noise: float) -> float:
    """A hump is too flat for its height to tell its place, but a parabola through it can."""
    left, middle, right = height(np.array([x - reach, x, x + reach])).tolist()
    bend = 2 * middle - left - right
    if bend <= abs(right - left) / 2 + noise:
        return x
    vertex = x + reach * (right - left) / (2 * bend)
    return vertex if height(np.array([vertex]))[0] >= middle - noise else x
