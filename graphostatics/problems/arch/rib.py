"""A rib's stiffness, and the integrals along it that Ostenfeld's equations need.

Three redundants act on the simple beam: the thrust H, which pushes along the chord and is
measured horizontally, and the hogging moments X′ at the right end and X″ at the left. With
ξ = x/l and y above the chord, M = M₀ − H·y − X′·ξ − X″·(1 − ξ).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.places import Array


class Flexibility(NamedTuple):
    """Δh, Δ′, Δ″, α, β and m."""

    delta_h: float
    delta_right: float
    delta_left: float
    alpha: float
    beta: float
    m: float


class LoadTerms(NamedTuple):
    """K, L′ and L″: how far the simple beam spreads, and how far its two ends turn."""

    K: float
    L_right: float
    L_left: float


class Elements(NamedTuple):
    """Gauss's points along the axis, in one row for each stretch between two knots."""

    t: Array
    ds: Array
    bending: Array  # dw = ds/EI
    stretching: Array  # ds/EA


@dataclass(frozen=True)
class Rib:
    """An axis with its stiffness. Without ``EA`` it does not shorten."""

    axis: Axis
    EI: float = 1.0
    EA: float | None = None
    is_secant: bool = False
    is_thrust_only: bool = False

    def elements(self, knots: Array) -> Elements:
        t, ds = self.axis.quadrature(knots)
        run = ds * np.abs(self.axis.tangent(t)[0]) if self.is_secant else ds
        return Elements(t, ds, run / self.EI, ds / (self.EA or np.inf))

    def flexibility(self) -> Flexibility:
        t, _, bending, stretching = self.elements(self.axis.knots)
        moments, normals = self._unit_moments(t), self._unit_normals(t)
        if self.is_thrust_only:
            normals = np.array([np.ones_like(t), 0 * t, 0 * t])
        table = np.einsum("aij,bij,ij->ab", moments, moments, bending)
        table += np.einsum("aij,bij,ij->ab", normals, normals, stretching)
        return Flexibility(*table[[0, 0, 0, 1, 2, 1], [0, 1, 2, 1, 2, 2]].tolist())

    def load_terms(self, loading: Loading) -> LoadTerms:
        t, ds, bending, stretching = self.elements(self.axis.cut_at(loading.knots))
        moment, normal, _ = loading.simple(t)
        lengthening = loading.strain * ds + (0.0 if self.is_thrust_only else normal * stretching)
        terms = self._unit_moments(t) * moment * bending + self._unit_normals(t) * lengthening
        return LoadTerms(*terms.sum(axis=(1, 2)).tolist())

    def reactions(
        self, loading: Loading, thrust: float, hogging_right: float = 0.0, hogging_left: float = 0.0
    ) -> tuple[Reaction, Reaction]:
        """The left and the right reaction that go with H, X′ and X″.

        H is the push of the right springing; the left one also takes the horizontal loads.
        """
        near, far = loading.simple_reactions()
        lift = thrust * self.axis.slope + (hogging_left - hogging_right) / self.axis.span
        return (
            Reaction(near.right + thrust, near.up + lift, -hogging_left),
            Reaction(-thrust, far.up - lift, hogging_right),
        )

    def _unit_moments(self, t: Array) -> Array:
        """The hogging moments that H, X′ and X″ cause, each of size 1."""
        share = (self.axis.place(t)[0] - self.axis.start[0]) / self.axis.span
        return np.array([self.axis.above_chord(t), share, 1 - share])

    def _unit_normals(self, t: Array) -> Array:
        """The compressions that they cause."""
        cos, sin = self.axis.tangent(t)
        return np.array([cos + self.axis.slope * sin, -sin / self.axis.span, sin / self.axis.span])
