"""A masonry vault of unit depth, as its user states it."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field, StrictBool

from graphostatics.errors import Fault
from graphostatics.problems import quantities as q
from graphostatics.problems.friction import Friction
from graphostatics.problems.loads import Load, form, misshapen
from graphostatics.problems.model import MOST, Model, Part

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution

POINT_LOAD = "{x or at, down, right}"
FORMS = [
    *(
        form(POINT_LOAD, f"{at} {way}", "down right")
        for at in ("x", "at")
        for way in ("down", "right")
    ),
    form("{x = [a, b], down}", "stretch down"),
]
# Beyond these ratios of span to thickness or rise, rounding would decide the answer.
SLENDEREST, STOUTEST = 10_000, 0.01


class Fill(Part):
    """Earth or rubble that stands on the back of the vault, up to the level ``top``."""

    top: q.Length
    unit_weight: Annotated[q.UnitWeight, q.POSITIVE]


class Abutment(Part):
    """A pier under each springing, with a plumb inner face and level courses."""

    width: q.Size
    height: q.Size
    base_width: q.Size | None = None
    unit_weight: Annotated[q.UnitWeight, q.POSITIVE] | None = None
    courses: q.Count = 3

    def faults(self) -> Iterable[Fault]:
        if not 1 <= self.courses <= 100:
            yield Fault(f"must lie between 1 and 100, not {self.courses}", ("courses",))
        if (self.base_width or self.width) < self.width:
            yield Fault(f"must be at least the width at the top, {self.width:g}", ("base_width",))


class Vault(Model):
    """A ring of voussoirs whose joints carry no tension. Its inner face begins at (0, 0).

    >>> vault = Vault(span=10, rise=5, thickness=0.9, voussoirs=18, unit_weight=22).solve()
    >>> vault.stands, round(vault.min_thrust, 2), round(vault.max_thrust, 2)
    (True, 57.23, 80.0)
    """

    kind: Annotated[Literal["vault"], q.WORD] = "vault"
    span: q.Size | None = None
    rise: q.Length | None = None
    shape: Annotated[Literal["circle", "parabola", "pointed"], q.WORD] | None = None
    intrados: tuple[q.Place, ...] = Field((), max_length=MOST)
    thickness: q.Size
    voussoirs: q.Count = 20
    unit_weight: q.UnitWeight
    fill: Fill | None = None
    loads: tuple[Load, ...] = Field((), max_length=MOST)
    friction: Friction | None = None
    limit: Annotated[Literal["faces", "middle-third"], q.WORD] = "faces"
    through: tuple[q.Place, ...] = ()
    abutment: Abutment | None = None
    best_shape: StrictBool = False

    def solve(self) -> VaultSolution:
        from graphostatics.problems.vault.solution import VaultSolution

        return VaultSolution(self)

    @property
    def share(self) -> float:
        """The part of each joint, about its centre, that the line of thrust may use."""
        return 1.0 if self.limit == "faces" else 1 / 3

    @property
    def reduced_level(self) -> float:
        """The top of the fill, if the ring too were of fill and weighed what it does."""
        assert self.fill
        return self.fill.top + self.thickness * (self.unit_weight / self.fill.unit_weight - 1)

    def faults(self) -> Iterable[Fault]:
        yield from self._survey_faults() if self.intrados else self._curve_faults()
        yield from misshapen(self.loads, FORMS)
        span = self.intrados[-1][0] if self.intrados else self.span or 0.0
        if span > 0 and not STOUTEST <= span / self.thickness <= SLENDEREST:
            cause = f"is out of all proportion to the span of {span:g}; are the units right?"
            yield Fault(cause, ("thickness",))
        if not 2 <= self.voussoirs <= MOST:
            yield Fault(f"must lie between 2 and {MOST}, not {self.voussoirs}", ("voussoirs",))
        if self.unit_weight < 0:
            yield Fault(f"must not be negative, but is {self.unit_weight:g}", ("unit_weight",))
        if len(self.through) not in (0, 3):
            yield Fault(f"needs three points, not {len(self.through)}", ("through",))
        if self.best_shape:
            yield from self._best_shape_faults()

    def _curve_faults(self) -> Iterable[Fault]:
        for key in ("span", "rise"):
            if getattr(self, key) is None:
                yield Fault("is missing; give span and rise, or the points of intrados", (key,))
        if self.span is None or self.rise is None:
            return
        if not 0 <= self.rise <= self.span / STOUTEST:
            cause = f"must lie between 0 and a hundred spans, but is {self.rise:g}"
            yield Fault(cause, ("rise",))
        elif self.shape == "pointed" and self.rise < self.span / 2:
            cause = f"of a pointed vault must be at least half the span, {self.span / 2:g}"
            yield Fault(cause, ("rise",))

    def _survey_faults(self) -> Iterable[Fault]:
        for key in ("span", "rise", "shape"):
            if getattr(self, key) is not None:
                yield Fault("has no meaning beside intrados; give one or the other", (key,))
        if self.intrados[0] != (0, 0) or self.intrados[-1][0] <= 0:
            yield Fault("must run from (0, 0) to a springing on its right", ("intrados",))
        for index, (before, point) in enumerate(pairwise(self.intrados), 1):
            if point == before:
                yield Fault("repeats the point before it", ("intrados", index))

    def _best_shape_faults(self) -> Iterable[Fault]:
        if not self.rise:
            yield Fault("needs a span and a rise above zero", ("best_shape",))
        elif not self.fill or self.fill.top < (self.rise + self.thickness) * (1 - 1e-12):
            cause = f"needs fill up to the crown's back at least, {self.rise + self.thickness:g}"
            yield Fault(cause, ("best_shape",))
        elif self.reduced_level - self.rise < self.rise / 500:
            yield Fault("needs more weight at the crown: of ring, or of fill", ("best_shape",))
