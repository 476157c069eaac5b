"""The supports of a beam."""

from __future__ import annotations

from typing import Annotated, ClassVar, Literal

from graphostatics.problems import quantities as q
from graphostatics.problems.model import Part


class Support(Part):
    """A support. A bare number stands for a pin at that x."""

    shorthand: ClassVar[str] = "x"

    x: q.Length
    type: Annotated[Literal["pin", "roller", "fixed"], q.WORD] = "pin"
    settlement: q.Length = 0.0

    @property
    def is_fixed(self) -> bool:
        return self.type == "fixed"
