"""Where a rib is cut, and the single force that stands for the load on each strip."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.funicular import Force
from graphostatics.funicular.strips import root
from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.arch.loading import Loading, PointLoad
from graphostatics.problems.places import Array

# A whole arch is cut into about so many strips.
STRIPS = 8


class Lump(NamedTuple):
    """The load from t = ``start`` to ``end``, as one force. A point load has them equal."""

    start: float
    end: float
    force: Force


def cuts_for(axis: Axis, knots: ArrayLike, function: Callable[[ArrayLike], Array]) -> Array:
    """The knots, a function's changes of sign between them, and enough cuts for narrow strips."""
    edges = np.unique(np.asarray(knots, dtype=float))
    t = axis.quadrature(axis.cut_at(edges, np.linspace(0.0, 1.0, 17)))[0].ravel()
    t = np.unique([*t, *(edges[:-1] + 1e-9 * np.diff(edges)), *(edges[1:] - 1e-9 * np.diff(edges))])
    values = function(t)
    signed = np.abs(values) > 1e-11 * np.abs(values).max()
    t, values = t[signed], values[signed]
    turns = np.flatnonzero(
        (values[:-1] * values[1:] < 0) & (np.diff(np.searchsorted(edges, t)) == 0)
    )
    zeros = [root(lambda t: float(function(t)), t[k], t[k + 1]) for k in turns]

    cuts = [1.0]
    for start, end in pairwise(sorted([*edges.tolist(), *zeros])):
        share = max(end - start, abs(axis.point(end)[0] - axis.point(start)[0]) / axis.size)
        count = max(1, math.ceil(STRIPS * share - 0.3))
        cuts += [start + (end - start) * k / count for k in range(count)]
    return np.unique(cuts)


def lumps(loading: Loading, breaks: Iterable[float] = ()) -> list[Lump]:
    """The loads in their order along the axis. No strip reaches over a break."""
    axis = loading.axis
    found = [Lump(t, t, Force(axis.point(t), vector)) for t, vector in loading.forces.items()]
    found += _strips(loading, cuts_for(axis, [*loading.knots, *breaks], loading.intensity))
    found.sort(key=lambda lump: lump[:2])
    return [
        lump._replace(force=lump.force._replace(name=f"F_{{{number}}}"))
        for number, lump in enumerate(found, 1)
    ]


def at_cuts(loading: Loading, cuts: Array) -> Loading:
    """The same loads, with each strip's weight handed to its two cuts by the lever rule."""
    axis, points = loading.axis, list(loading.points)
    for start, end, ((x, _), (_, up), _) in _strips(loading, cuts):
        near, far = axis.point(start)[0], axis.point(end)[0]
        share = (x - near) / (far - near) if far != near else 0.0
        points += [PointLoad(start, 0.0, up * (share - 1)), PointLoad(end, 0.0, -up * share)]
    return Loading(axis, points)


def _strips(loading: Loading, cuts: Array) -> list[Lump]:
    axis = loading.axis
    knots = axis.cut_at(cuts)
    t, ds = axis.quadrature(knots)
    shares = loading.intensity(t) * ds * np.abs(axis.tangent(t)[0])
    firsts = np.searchsorted(knots, cuts[:-1])
    weights, moments = (
        np.add.reduceat(each.sum(axis=1), firsts) for each in (shares, shares * axis.place(t)[0])
    )
    found = []
    for (start, end), weight, moment in zip(pairwise(cuts.tolist()), weights, moments):
        if abs(weight) > 1e-14 * loading.size:
            x = float(moment / weight)
            at = x, axis.point(axis.locate(x))[1]
            found.append(Lump(start, end, Force(at, (0.0, -float(weight)))))
    return found
