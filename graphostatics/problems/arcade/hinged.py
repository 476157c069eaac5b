"""Case I: the thrusts as support moments of an imagined continuous beam (Abb. 6 to 8)."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from graphostatics import homology
from graphostatics.geometry import Construction
from graphostatics.problems.arcade.bridge import Bridge, Redundants
from graphostatics.problems.arch.rib import LoadTerms


class ThrustPolygon:
    """Ostenfeld's (4). The imagined beam has a support under every crown, and one at each end."""

    def __init__(self, sheet: Construction, bridge: Bridge, loads: Sequence[LoadTerms]) -> None:
        self.sheet = sheet
        equations = [
            homology.Equation(-left.k, left.k + span.delta_h + right.k, -right.k, load.K)
            for (left, right), span, load in zip(pairwise(bridge.piers), bridge.flexibilities, loads)
        ]
        middles = [(left + right) / 2 for left, right in pairwise(bridge.places)]
        self.chain = homology.solve(
            sheet, equations, abscissae=[0.0, *middles, bridge.length], split=bridge.model.split,
            unknowns="the thrusts", panel="thrusts",
        )  # fmt: skip
        self.redundants = [Redundants(thrust) for thrust in self.chain.unknowns]

    def solve_again(self, loads: Sequence[LoadTerms]) -> list[Redundants]:
        chain = homology.solve_again(self.sheet, self.chain, [load.K for load in loads])
        return [Redundants(thrust) for thrust in chain.unknowns]
