"""A request for an influence line, for every kind that has them."""

from __future__ import annotations

from typing import Annotated, Literal

from graphostatics.problems import quantities as q
from graphostatics.problems.model import Part


class Influence(Part):
    """A quantity at x, or the thrust of a span counted from 1, as a unit load down travels."""

    of: Annotated[Literal["moment", "shear", "normal", "reaction", "deflection", "thrust"], q.WORD]
    x: q.Length | None = None
    span: q.Count | None = None
