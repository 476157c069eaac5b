"""The supports of a beam."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Annotated, ClassVar, Literal

from graphostatics.errors import Fault
from graphostatics.problems import quantities as q
from graphostatics.problems.model import Part


class Support(Part):
    """A support. A bare number stands for a pin at that x.

    A ``spring`` is a force per length, and a ``rotation_spring`` a moment per radian.
    """

    shorthand: ClassVar[str] = "x"

    x: q.Length
    type: Annotated[Literal["pin", "roller", "fixed"], q.WORD] = "pin"
    settlement: q.Length = 0.0
    spring: Annotated[q.LineLoad, q.POSITIVE] | None = None
    rotation_spring: Annotated[q.Moment, q.POSITIVE] | None = None

    @property
    def is_fixed(self) -> bool:
        """Whether it takes a moment: as a clamp does, or by its rotation spring."""
        return self.type == "fixed" or self.rotation_spring is not None

    def faults(self) -> Iterable[Fault]:
        if self.type == "fixed" and self.rotation_spring:
            cause = "cannot act at a fixed support, which does not turn; leave out the type"
            yield Fault(cause, ("rotation_spring",))
