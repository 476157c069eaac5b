"""Influence lines of an arch: by load divide with three hinges, and by elastic weights else."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphostatics.geometry import Construction, Point
from graphostatics.problems.arch.effects import Effect, Section
from graphostatics.problems.arch.elastic_lines import ElasticLines
from graphostatics.problems.arch.elasticity import Elasticity, State
from graphostatics.problems.arch.load_divide import LoadDivides
from graphostatics.problems.arch.loading import Loading, PointLoad, Reaction
from graphostatics.problems.arch.redundants import Redundant
from graphostatics.problems.places import Array


@dataclass(frozen=True)
class InfluenceLine:
    """``read`` gives the ordinates for a load of 1 at each t. A deflection has no ``effect``."""

    quantity: str
    section: Section
    read: Callable[[Array], Array]
    panel: str
    step: int
    effect: Effect | None = None
    divide: Point | None = None
    funiculars: ElasticLines | None = None


class UnitLoad:
    """A load of 1 that travels over the arch."""

    def __init__(
        self, sheet: Construction, elasticity: Elasticity, redundants: Sequence[Redundant],
        crown: float | None,
    ) -> None:  # fmt: skip
        self.sheet, self.elasticity, self.axis = sheet, elasticity, elasticity.rib.axis
        self.redundants, self.crown = redundants, crown
        self._divides = None if crown is None else LoadDivides(sheet, self.axis, crown)
        self._count = 0
        if self._divides:
            how = (
                "A load has no effect if the reaction on the section’s side passes through the "
                "axis there (for $M$) or the kern point (for a kern moment), or runs parallel to "
                "the tangent (for $V$) or square to it (for $N$). That line meets the other half’s "
                "chord in the load divide $E$, under which the sloping line passes through zero."
            )
        else:
            how = (
                "Each is the line of the simple beam, less the line $η$/$n$ of each redundant "
                "times that redundant’s effect on the section."
            )
        self.step = sheet.step("Influence lines", how).number

    @cached_property
    def kinks(self) -> Array:
        """The t at which any influence line may kink or jump, besides its own section."""
        roofs = [t for roof in self.axis.roofs for t in roof[2:]]
        return np.unique([*self.axis.corners, *roofs, self.crown or 0.0])

    def reactions(self, t: Array) -> Array:
        """Right, up and clockwise at the left springing, with the load at each t in turn."""
        share = (self.axis.place(t)[0] - self.axis.start[0]) / self.axis.span
        found = np.outer((0.0, 1.0, 0.0), 1 - share)
        for each in [self._divides] if self._divides else self.redundants:
            found += each.reactions(t)
        return np.asarray(found)

    def itself(self, t: Array) -> Array:
        """The same three of the load."""
        return np.array([0 * t, 0 * t - 1, self.axis.place(t)[0] - self.axis.start[0]])

    def line(self, quantity: str, effect: Effect) -> InfluenceLine:
        panel = self._next_panel()
        if self._divides:
            lines = self._divides.influence(effect, panel, str(self._count))
            return InfluenceLine(
                quantity, effect.section, lines.read, panel, self.step, effect, lines.divide
            )

        def read(t: Array) -> Array:
            at, side = effect.section
            is_before = t <= at if side == "right" else t < at
            return np.asarray(effect.gains @ (self.reactions(t) + is_before * self.itself(t)))

        return InfluenceLine(quantity, effect.section, read, panel, self.step, effect)

    def deflection(self, section: Section) -> InfluenceLine:
        """By Maxwell's theorem: the deflections under a load of 1 at the section."""
        axis, elasticity, panel = self.axis, self.elasticity, self._next_panel()
        turning = " The turn at the crown undoes the spread that they cause." * bool(self._divides)
        step = self.sheet.step(
            "Influence line of a deflection",
            "It is the elastic line under a load of 1 at the section: the funicular of the "
            f"weights $M·ds$ which that load causes.{turning}",
        )
        held = Reaction(*(-self.reactions(np.array([section.t]))[:, 0]).tolist())
        state = State(Loading(axis, [PointLoad(section.t, 0.0, -1.0)]), held)
        lines = ElasticLines(self.sheet, elasticity, state, state.loading.knots, f"{panel} weights")
        lines.turn()
        unit_thrust = State.of_thrust(axis)
        spread = (
            lines.spread.size + lines.as_ordinate(elasticity.stretching(state, unit_thrust)).size
        )

        def read(t: Array) -> Array:
            turn = spread * self._divides.reactions(t)[0] if self._divides else 0.0
            return (lines.ordinates(t) - turn) * lines.fan.pole_distance() / elasticity.rib.EI

        return InfluenceLine("deflection", section, read, panel, step.number, funiculars=lines)

    def _next_panel(self) -> str:
        self._count += 1
        return f"influence {self._count}"
