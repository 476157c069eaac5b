"""Influence lines by Ostenfeld's (11): the lines δ of the simple beams, each times a constant.

He finds the constants from one polygon for each unit right-hand side. The equations are
symmetrical, so those of one quantity are the ordinates of a single polygon: its right-hand sides
are what the quantity gains from each redundant. It is drawn on the J verticals that stand already.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from graphostatics.problems.arcade.bridge import Bridge, Held, Redundants, Section
from graphostatics.problems.arcade.construct import Polygons
from graphostatics.problems.arch.loading import Loading
from graphostatics.problems.arch.rib import LoadTerms
from graphostatics.problems.influence import Influence

CONSTANTS = (
    "What a quantity gains from each redundant is set off in place of the load, on the same $J$ "
    "verticals. The ordinates of the closing polygon are the constants $ρ$ of its influence line."
)
LINES = (
    "Each unit redundant bends the simple beam into a line $δ$. Their sum, each times its $ρ$, is "
    "added to the simple beam’s own influence line."
)


class Quantity:
    """What a request asks for, as the sum of what it takes from one or two ``spans``."""

    def __init__(self, bridge: Bridge, request: Influence) -> None:
        self.bridge, self.of = bridge, request.of
        self.pier = bridge.pier_at(request.x or 0.0) or 0
        self.section = Section((request.span or 1) - 1, 0.0, "left")
        self.spans = [self.section.span]
        if request.of == "reaction":
            self.spans = [r for r in (self.pier - 1, self.pier) if 0 <= r < len(bridge.ribs)]
        elif request.x is not None:
            self.section = bridge.section(request.x)
            self.spans = [self.section.span]

    def share(self, span: int, held: Held) -> float:
        if self.of == "thrust":
            return held.left.right
        if self.of == "reaction":
            return held.left.up if span == self.pier else held.right.up
        if self.of == "deflection":
            return self._deflection(held)
        return held.force(self.of, *self.section[1:])

    def _deflection(self, held: Held) -> float:
        """By the work of a unit load on the simple beam, whose ends do not sink."""
        rib, unit = self.bridge.ribs[self.section.span], self.bridge.unit_load(*self.section[:2])
        t, _, bending, stretching = rib.elements(rib.axis.cut_at(held.loading.knots, unit.knots))
        real, virtual = held.loading.held_by(held.left, t), unit.simple(t)
        work = real.moment * virtual.moment * bending
        return float(
            (work + real.normal * virtual.normal * stretching * (not rib.is_thrust_only)).sum()
        )


@dataclass
class InfluenceLine:
    quantity: Quantity
    constants: list[Redundants]

    @classmethod
    def draw(cls, polygons: Polygons, bridge: Bridge, request: Influence) -> InfluenceLine:
        quantity, gains = Quantity(bridge, request), [LoadTerms(0.0, 0.0, 0.0)] * len(bridge.ribs)
        for span in quantity.spans:
            rib = bridge.ribs[span]
            units = (
                Held.of(rib, Loading(rib.axis), Redundants(*each)) for each in np.eye(3).tolist()
            )
            gains[span] = LoadTerms(*(quantity.share(span, held) for held in units))
        return cls(quantity, polygons.solve_again(gains))

    def ordinate(self, span: int, t: float) -> float:
        """For a load of 1 at the point t of a span."""
        bridge = self.quantity.bridge
        rib, load = bridge.ribs[span], bridge.unit_load(span, t)
        value = float(np.dot(self.constants[span], rib.load_terms(load)))
        if span in self.quantity.spans:
            value += self.quantity.share(span, Held.of(rib, load, Redundants(0.0)))
        return value
