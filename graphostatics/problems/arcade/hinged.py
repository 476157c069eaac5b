"""Case I: the thrusts as support moments of an imagined continuous beam (Abb. 6 to 8)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from graphostatics import homology
from graphostatics.geometry import Construction
from graphostatics.problems.arcade.bridge import Bridge, Redundants
from graphostatics.problems.arch.rib import LoadTerms


class ThrustPolygon:
    """Ostenfeld's (4). The imagined beam has a support under every crown, and one at each end."""

    def __init__(self, sheet: Construction, bridge: Bridge, loads: Sequence[LoadTerms]) -> None:
        self.sheet, self.again = sheet, list[homology.Homology]()
        # A power of ten makes the flexibilities handy numbers.
        largest = max(
            each.delta_h + 2 * pier.k for each, pier in zip(bridge.flexibilities, bridge.piers)
        )
        self.times = 10.0 ** (2 - math.floor(math.log10(largest or 1.0)))
        equations = []
        for (left, right), span, load in zip(pairwise(bridge.piers), bridge.flexibilities, loads):
            a, c, own, rhs = (
                self.times * each for each in (-left.k, -right.k, span.delta_h, load.K)
            )
            equations.append(homology.Equation(a, own - a - c, c, rhs))
        # On piers that are stiffer than the ribs, Abb. 8 is the figure that stays on the sheet.
        is_stiff = all(-each.a <= each.total for each in equations)
        split = "9b" if bridge.model.split == "auto" and is_stiff else bridge.model.split
        middles = [(left + right) / 2 for left, right in pairwise(bridge.places)]
        self.chain = homology.solve(
            sheet, equations, abscissae=[0.0, *middles, bridge.length], split=split,
            unknowns="the thrusts", panel="thrusts",
        )  # fmt: skip
        self.redundants = [Redundants(thrust) for thrust in self.chain.unknowns]

    def solve_again(self, loads: Sequence[LoadTerms]) -> list[Redundants]:
        chain = homology.solve_again(
            self.sheet, self.chain, [self.times * each.K for each in loads]
        )
        self.again.append(chain)
        return [Redundants(thrust) for thrust in chain.unknowns]
