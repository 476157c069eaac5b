"""Cutting a section into strips, and lumping each strip into two weights.

Half of a strip's area on either side of its centroid, at its radius of gyration, has the strip's
own first and second moments. So a few broad strips give the exact answer.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphostatics.geometry.vectors import XY

STRIPS = 4
_GAUSS = np.array([[0.5 - math.sqrt(1 / 12)], [0.5 + math.sqrt(1 / 12)]])


class Lump(NamedTuple):
    at: XY
    area: float


class Strips(NamedTuple):
    """``cuts`` are the places between the strips."""

    cuts: list[float]
    lumps: list[Lump]


def upright_strips(rings: Sequence[Sequence[XY]]) -> Strips:
    """Vertical strips, and their weights from left to right."""
    edges = [(a, b) for ring in rings for a, b in pairwise([*ring, ring[0]])]
    sloping = np.array([(*a, *b) for a, b in edges if a[0] != b[0]])
    places = _places(edges)
    lumps = [lump for left, right in pairwise(places) for lump in _lumps(sloping, left, right)]
    return Strips(places[1:-1], sorted(lumps))


def level_strips(rings: Sequence[Sequence[XY]]) -> Strips:
    """Horizontal strips, and their weights from the bottom up."""
    cuts, lumps = upright_strips([[(y, x) for x, y in reversed(ring)] for ring in rings])
    return Strips(cuts, [Lump((x, y), area) for (y, x), area in lumps])


def _places(edges: Sequence[tuple[XY, XY]]) -> list[float]:
    """Cut where the depth steps most, as at the face of a web; then halve the widest strips."""
    xs = [a[0] for a, _ in edges]
    places = [min(xs), max(xs)]
    least = 0.04 * (places[1] - places[0])
    steps: dict[float, float] = defaultdict(float)
    for a, b in edges:
        if a[0] == b[0]:
            steps[a[0]] += abs(a[1] - b[1])
    for x in sorted(steps, key=lambda x: -steps[x]):
        if len(places) <= STRIPS and min(abs(x - place) for place in places) > least:
            places = sorted([*places, x])
    while len(places) <= STRIPS:
        left, right = max(pairwise(places), key=lambda pair: pair[1] - pair[0])
        if len(places) == STRIPS and right - left < 0.49 * (places[-1] - places[0]):
            break
        places = sorted([*places, (left + right) / 2])
    return places


def _lumps(edges: NDArray[np.float64], left: float, right: float) -> list[Lump]:
    """Sum the trapezoids under the edges; two Gauss ordinates are exact for each."""
    base = edges[0, 1]
    x0, y0, x1, y1 = (edges - [left, base, left, base]).T
    start, end = np.clip(x0, 0, right - left), np.clip(x1, 0, right - left)
    x = start + _GAUSS * (end - start)
    y = y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    parts = y * (start - end) / 2
    area = float(parts.sum())
    if area <= 1e-13 * np.abs(parts).sum():
        return []
    middle, height = float((parts * x).sum()) / area, float((parts * y).sum()) / 2 / area
    gyration = math.sqrt((parts * (x - middle) ** 2).sum() / area)
    tilt = float((parts * (x - middle) * y).sum()) / 2 / area / gyration
    return [
        Lump((left + middle + side * gyration, float(base) + height + side * tilt), area / 2)
        for side in (-1, 1)
    ]
