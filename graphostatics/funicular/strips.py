"""Cutting a distributed load into strips, and weighing them.

A funicular of the strips' weights, each hung at its centroid, touches the true curve at every
cut. So ordinates and slopes that are measured at a cut are exact.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

Function = Callable[[float], float]
Rule = Callable[[float, float], Iterable[tuple[float, float]]]


class Strip(NamedTuple):
    start: float
    end: float
    weight: float
    centroid: float


def gauss(start: float, end: float, order: int = 3) -> list[tuple[float, float]]:
    """Places and weights that integrate a polynomial of degree 2·order − 1 exactly."""
    length = end - start
    return [(start + length * place, length * weight) for place, weight in _unit_rule(order)]


@cache
def _unit_rule(order: int) -> list[tuple[float, float]]:
    places, weights = np.polynomial.legendre.leggauss(order)
    return [(float(place + 1) / 2, float(weight) / 2) for place, weight in zip(places, weights)]


def root(function: Function, low: float, high: float) -> float:
    """Where a function that changes sign between two places is zero (the Illinois method)."""
    at_low, at_high = function(low), function(high)
    for _ in range(200):
        x = (low * at_high - high * at_low) / (at_high - at_low)
        if not min(low, high) < x < max(low, high):
            break
        value = function(x)
        if not value:
            break
        if (value > 0) == (at_high > 0):
            at_low /= 2
        else:
            low, at_low = high, at_high
        high, at_high = x, value
    return x


def zeros(function: Function, knots: Sequence[float], noise: float = 0.0) -> list[float]:
    """The changes of sign of a function that is monotonic between its knots."""
    signed = [(x, value > 0) for x in knots if abs(value := function(x)) > noise]
    pairs = pairwise(signed)
    return [root(function, low, high) for (low, was), (high, now) in pairs if was != now]


def cut_into_strips(
    intensity: Function, cuts: Sequence[float], width: float, rule: Rule = gauss
) -> list[Strip]:
    """Strips no wider than ``width``. The intensity must not change sign between the cuts."""
    strips = []
    for left, right in pairwise(cuts):
        count = max(1, math.ceil((right - left) / width - 1e-6))
        edges = [left + (right - left) * k / count for k in range(count)] + [right]
        strips += [_weigh(intensity, start, end, rule) for start, end in pairwise(edges)]
    return strips


def _weigh(intensity: Function, start: float, end: float, rule: Rule) -> Strip:
    weight = moment = 0.0
    for x, width in rule(start, end):
        share = intensity(x) * width
        weight += share
        moment += share * (x - start)
    centroid = start + moment / weight if weight else start
    return Strip(start, end, weight, min(max(centroid, start), end))
