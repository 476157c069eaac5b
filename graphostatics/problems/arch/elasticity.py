"""The coefficients of an elastic arch: its elastic weights, and the little that they leave out.

All are EI times their true size, so that a weight is a length or an area, with or without EI.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.geometry.vectors import XY
from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.arch.rib import Elements, Rib
from graphostatics.problems.places import Array
from graphostatics.problems.solution import denoised


class State(NamedTuple):
    """Forces in equilibrium on the rib: some loads, or none, and the left reaction."""

    loading: Loading
    reaction: Reaction

    @classmethod
    def along(cls, axis: Axis, through: XY, force: XY) -> State:
        """A force that the springings pass to each other along one line."""
        x, y = np.subtract(through, axis.start).tolist()
        return cls(Loading(axis), Reaction(*force, force[0] * y - force[1] * x))

    @classmethod
    def of_thrust(cls, axis: Axis) -> State:
        """A thrust of 1 along the chord."""
        return cls.along(axis, axis.start, (1.0, axis.slope))

    @property
    def thrust(self) -> float:
        return self.reaction.right + float(self.loading.before(1.0)[0])

    def hogging(self, t: ArrayLike) -> Array:
        return -self.loading.held_by(self.reaction, t).moment

    def compression(self, t: ArrayLike) -> Array:
        return -self.loading.held_by(self.reaction, t).normal


class ElasticWeight(NamedTuple):
    """Of the rib from t = ``start`` to ``end``: its hogging moment times ds, and where it acts."""

    start: float
    end: float
    size: float
    x: float
    y: float


@dataclass(frozen=True)
class Elasticity:
    """A rib, and how far its tie stretches, horizontally, under a thrust of 1."""

    rib: Rib
    tie: float = 0.0

    @classmethod
    def of(cls, rib: Rib, tie_EA: float | None) -> Elasticity:
        secant = float(np.hypot(1.0, rib.axis.slope))
        return cls(rib, rib.axis.span * secant**3 / tie_EA if tie_EA else 0.0)

    def weigh(self, state: State, cuts: Array) -> list[ElasticWeight]:
        """One weight for each element that bends. The moment must keep its sign in each."""
        axis = self.rib.axis
        knots = axis.cut_at(cuts)
        t, ds, bending, _ = self._elements(knots)
        shares, firsts = state.hogging(t) * bending, np.searchsorted(knots, cuts[:-1])
        sums = [
            np.add.reduceat((shares * arm).sum(axis=1), firsts).tolist()
            for arm in (1.0, *axis.place(t))
        ]
        right, up, clockwise = state.reaction
        moment = (abs(right) + abs(up) + state.loading.size) * axis.size + abs(clockwise)
        return [
            ElasticWeight(start, end, size, x / size, y / size)
            for (start, end), size, x, y in zip(pairwise(cuts.tolist()), *sums)
            if abs(size) > 1e-15 * moment * ds.sum()
        ]

    def stretching(self, first: State, second: State) -> float:
        """The work that one state does as the other shortens the rib and stretches the tie."""
        knots = self.rib.axis.cut_at(first.loading.knots, second.loading.knots)
        t, _, _, stretching = self._elements(knots)
        thrusts = first.thrust * second.thrust
        normals = (
            thrusts if self.rib.is_thrust_only else first.compression(t) * second.compression(t)
        )
        return float((normals * stretching).sum()) + thrusts * self.tie * self.rib.EI

    def warming(self, state: State, strain: float) -> float:
        t, ds, _, _ = self._elements(self.rib.axis.knots)
        shares = state.compression(t) * ds
        return (
            strain * self.rib.EI * denoised(float(shares.sum()), 100 * float(np.abs(shares).sum()))
        )

    def left_out(self, state: State, loading: Loading, at_cuts: Loading) -> float:
        """The work of a state that no ordinate under a cut shows.

        Each element bends a little under its own load, and the axis changes its length.
        """
        t, _, bending, _ = self._elements(self.rib.axis.cut_at(loading.knots, at_cuts.knots))
        own = loading.simple(t).moment - at_cuts.simple(t).moment
        beam = State(loading, loading.simple_reactions()[0])
        lengthening = self.warming(state, loading.strain) - self.stretching(state, beam)
        return float((own * state.hogging(t) * bending).sum()) + lengthening

    def left_out_for_unit_load(self, state: State, cuts: Array) -> Callable[[Array], Array]:
        """The same for a load of 1 at any t, which is read on the side of the cut before it."""
        axis = self.rib.axis
        knots = axis.cut_at(cuts)

        def gains(elements: Elements) -> Array:
            t, _, bending, stretching = elements
            weights = state.hogging(t) * bending
            drops = state.compression(t) * axis.tangent(t)[1] * stretching
            parts = [weights, weights * axis.place(t)[0], drops * (not self.rib.is_thrust_only)]
            return np.asarray(np.sum(parts, axis=2))

        totals = np.cumsum(np.insert(gains(self._elements(knots)), 0, 0.0, axis=1), axis=1)

        def left_out(t: Array) -> Array:
            knot = np.searchsorted(knots, t, "right") - 1
            cut = np.searchsorted(knots, cuts[np.searchsorted(cuts, t, "right") - 1])
            there_and_back = self._elements(np.column_stack([knots[knot], t]).ravel())
            so_far = totals[:, knot] + gains(Elements(*(each[::2] for each in there_and_back)))
            weight, moment = so_far[:2] - totals[:2, cut]
            x = axis.place(t)[0]
            shortening = totals[2, -1] * (x - axis.start[0]) / axis.span - so_far[2]
            return np.asarray(moment - weight * x + shortening)

        return left_out

    def _elements(self, knots: Array) -> Elements:
        t, ds, bending, stretching = self.rib.elements(knots)
        return Elements(t, ds, bending * self.rib.EI, stretching * self.rib.EI)
