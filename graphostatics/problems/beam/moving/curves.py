"""Curves that are polynomials between knots: the planimeter and the dividers of this package.

An elastic line is a cubic wherever the beam is uniform and unloaded, so four ordinates give its
area and its peaks exactly. Everything here works on many curves at once, one to a row.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

Array = NDArray[np.float64]
Function = Callable[[Array], Array]


@dataclass(frozen=True)
class Curve:
    """``terms`` are each cell's coefficients of t⁰, t¹, …, where t runs from −1 to 1 across it."""

    knots: Array
    terms: Array

    @classmethod
    def through(cls, function: Function, knots: Array, degree: int) -> Curve:
        """Read a function within each cell, never on a knot, where it may jump."""
        nodes, to_terms = _nodes(degree)
        places = _places(knots, nodes)
        values = function(places.reshape((*knots.shape[:-1], -1)))
        return cls(knots, values.reshape(places.shape) @ to_terms)

    def __call__(self, x: Array) -> Array:
        """The ordinates of a single curve."""
        cell = np.searchsorted(self.knots[1:-1], x)
        start, end = self.knots[cell], self.knots[cell + 1]
        return _evaluate(self.terms[cell], (2 * x - start - end) / (end - start))

    def peaks(self, *, everywhere: bool = False) -> tuple[Array, Array]:
        """Places and ordinates that include the extremes of the curve, or of every cell."""
        slopes = self.terms[..., 1:] * np.arange(1, self.terms.shape[-1])
        if not everywhere:
            middle, reach = self.terms[..., 0], np.abs(self.terms[..., 1:]).sum(axis=-1)
            lowest, highest = middle.min(axis=-1, keepdims=True), middle.max(axis=-1, keepdims=True)
            slopes[(lowest <= middle - reach) & (middle + reach <= highest)] = 0.0
        t = _cuts(slopes)
        return _places(self.knots, t), _evaluate(self.terms[..., None, :], t)

    def areas(self) -> tuple[Array, Array]:
        """Each cell cut where the curve changes sign: the cuts, and the areas between them."""
        sizes = np.abs(self.terms)
        t = _cuts(self.terms * (sizes > 1e-13 * sizes.max(axis=(-1, -2), keepdims=True)))
        integral = self.terms / np.arange(1, self.terms.shape[-1] + 1)
        half_widths = np.diff(self.knots)[..., None] / 2
        sums = t * _evaluate(integral[..., None, :], t)
        return _places(self.knots, t), half_widths * np.diff(sums)


@cache
def _nodes(degree: int) -> tuple[Array, Array]:
    """Chebyshev's nodes, and the matrix that turns ordinates there into coefficients."""
    nodes = chebyshev.chebpts1(degree + 1)
    others = (np.delete(nodes, k) for k in range(degree + 1))
    return nodes, np.array([np.poly(r)[::-1] / np.prod(t - r) for t, r in zip(nodes, others)])


def _places(knots: Array, t: Array) -> Array:
    return (knots[..., :-1, None] * (1 - t) + knots[..., 1:, None] * (1 + t)) / 2


def _evaluate(terms: Array, t: Array) -> Array:
    value = terms[..., -1]
    for power in reversed(range(terms.shape[-1] - 1)):
        value = value * t + terms[..., power]
    return value


def _cuts(terms: Array) -> Array:
    """−1, the zeros of each polynomial, and 1. A cut too many does no harm, so all get as many."""
    flat = terms.reshape(-1, terms.shape[-1])
    sizes, most = np.abs(flat), flat.shape[1] - 1
    counts = sizes > 1e-9 * sizes.max(axis=1, keepdims=True)
    degrees = most - counts[:, ::-1].argmax(axis=1)
    degrees[sizes[:, 0] >= sizes[:, 1:].sum(axis=1)] = 0  # Too far from the axis to reach it.
    cuts = np.ones((len(flat), most + 2))
    cuts[:, 0] = -1.0
    for degree in set(degrees.tolist()) - {0}:
        rows = degrees == degree
        companion = np.tile(np.eye(degree, k=-1), (rows.sum(), 1, 1))
        companion[:, :, -1] = -flat[rows, :degree] / flat[rows, degree, None]
        cuts[rows, 1 : degree + 1] = np.linalg.eigvals(companion).real.clip(-1.0, 1.0)
    return np.sort(cuts).reshape((*terms.shape[:-1], -1))
