"""A plane stress as its user states it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Literal

from graphostatics.problems import quantities as q
from graphostatics.problems.model import Model

if TYPE_CHECKING:
    from graphostatics.problems.stress.solution import StressSolution


class Stress(Model):
    """Tension is positive, and ``txy`` points up on the right face of the element.

    ``turned`` asks for the stresses on an element turned anticlockwise by so many degrees.

    >>> Stress(sx=50, sy=-10, txy=40).solve().principal
    (70.0, -30.0)
    """

    kind: Annotated[Literal["stress"], q.WORD] = "stress"
    sx: q.Stress = 0.0
    sy: q.Stress = 0.0
    txy: q.Stress = 0.0
    turned: q.Angle | None = None

    def solve(self) -> StressSolution:
        from graphostatics.problems.stress.solution import StressSolution

        return StressSolution(self)
