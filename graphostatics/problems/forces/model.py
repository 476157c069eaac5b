"""A system of forces as its user states it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from graphostatics.errors import Fault
from graphostatics.geometry.vectors import at_angle
from graphostatics.problems import quantities as q
from graphostatics.problems.model import MOST, Model, Part

if TYPE_CHECKING:
    from graphostatics.problems.forces.solution import ForcesSolution


class Force(Part):
    """A force through a point. ``left`` and ``up`` are accepted too."""

    at: q.Place
    right: q.Force = 0.0
    down: q.Force = 0.0


class BalanceLine(Part):
    """A line through a point, at an angle in degrees anticlockwise from the x axis."""

    at: q.Place
    angle: q.Angle

    @property
    def direction(self) -> tuple[float, float]:
        return at_angle(self.angle)


class Forces(Model):
    """Forces in a plane. A pole is given as (right, up) from the start of the force polygon.

    >>> system = Forces(forces=[Force(at=(0, 0), down=1), Force(at=(3, 0), down=2)])
    >>> round(system.solve().resultant.clockwise, 12)
    6.0
    """

    kind: Annotated[Literal["forces"], q.WORD] = "forces"
    forces: tuple[Force, ...] = Field(min_length=1, max_length=MOST)
    pole: q.ForcePlace | None = None
    second_pole: q.ForcePlace | None = None
    balance: tuple[BalanceLine, ...] = ()
    through: tuple[q.Place, ...] = ()
    split: q.Count | None = None

    def solve(self) -> ForcesSolution:
        from graphostatics.problems.forces.solution import ForcesSolution

        return ForcesSolution(self)

    def faults(self) -> Iterable[Fault]:
        if len(self.balance) not in (0, 2, 3):
            yield Fault(f"needs two or three lines, not {len(self.balance)}", ("balance",))
        if len(self.through) not in (0, 3):
            yield Fault(f"needs three points, not {len(self.through)}", ("through",))
        if self.split is not None and not self.through:
            yield Fault("only has a meaning together with through", ("split",))
        if not 0 <= (self.split or 0) <= len(self.forces):
            yield Fault(f"must lie between 0 and {len(self.forces)}, the forces given", ("split",))

    @property
    def forces_before_middle(self) -> int:
        """``split``, or by default the number of forces that act before C, seen along AB."""
        if self.split is not None:
            return self.split
        (ax, ay), (cx, cy), (bx, by) = self.through
        places = (force.at for force in self.forces)
        if ax != bx:
            return sum((x - cx) * (bx - ax) <= 0 for x, _ in places)
        return sum((y - cy) * (by - ay) <= 0 for _, y in places)
