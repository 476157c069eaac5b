"""The keys that describe one rib: its axis and its stiffness."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field
from shapely import LineString

from graphostatics.errors import Fault
from graphostatics.geometry.vectors import XY
from graphostatics.problems import quantities as q
from graphostatics.problems.arch.axis import Arc, Axis, Broken, Parabola
from graphostatics.problems.arch.rib import Rib
from graphostatics.problems.model import MOST, Part

AxialStiffness = Annotated[q.Force, q.POSITIVE]


class Span(Part):
    """One rib: a parabola or a circle by ``span`` and ``rise``, or a broken ``axis``."""

    span: q.Size | None = None
    rise: q.Length | None = None
    shape: Annotated[Literal["parabola", "circle"], q.WORD] | None = None
    step: q.Length | None = None
    axis: Annotated[tuple[q.Place, ...], Field(min_length=2, max_length=MOST)] | None = None
    EI: q.BendingStiffness | None = None
    inertia: Annotated[Literal["constant", "secant"], q.WORD] = "constant"
    EA: AxialStiffness | None = None
    axial: Annotated[Literal["full", "thrust-only"], q.WORD] = "full"

    def rib(self, start: XY | None = None) -> Rib:
        """The rib, moved so that its left springing stands at ``start``, if that is given."""
        return Rib(
            self._axis(start), self.EI or 1.0, self.EA,
            is_secant=self.inertia == "secant", is_thrust_only=self.axial == "thrust-only",
        )  # fmt: skip

    def _axis(self, start: XY | None) -> Axis:
        if self.axis:
            (x0, y0), (x1, y1) = self.axis[0], start or self.axis[0]
            return Broken([(x + (x1 - x0), y + (y1 - y0)) for x, y in self.axis])
        assert self.span is not None and self.rise is not None
        if self.shape == "circle" and self.rise:
            return Arc(start or (0.0, 0.0), self.span, self.rise)
        return Parabola(start or (0.0, 0.0), self.span, self.rise, self.step or 0.0)

    def faults(self) -> Iterable[Fault]:
        yield from self._faults_of_points(self.axis) if self.axis else self._faults_of_curve()
        if self.EA is not None and self.EI is None:
            yield Fault("is needed beside EA, to weigh bending against shortening", ("EI",))

    def _faults_of_curve(self) -> Iterator[Fault]:
        for key in ("span", "rise"):
            if getattr(self, key) is None:
                yield Fault("is missing. Give span and rise, or the points of an axis", (key,))
        if self.span is None or self.rise is None:
            return
        if self.rise < 0:
            yield Fault(f"must not be negative, but is {self.rise:g}", ("rise",))
        if self.shape == "circle" and self.rise > self.span / 2 * (1 + 1e-12):
            cause = f"a circle cannot be higher than a semicircle, which rises {self.span / 2:g}"
            yield Fault(cause, ("rise",))
        if self.shape == "circle" and self.step:
            yield Fault("is for a parabola; a circle has level springings", ("step",))

    def _faults_of_points(self, points: Sequence[XY]) -> Iterator[Fault]:
        for key in ("span", "rise", "shape", "step"):
            if getattr(self, key) is not None:
                yield Fault("cannot be given beside axis, which fixes the whole line", (key,))
        lengths = [math.dist(a, b) for a, b in pairwise(points)]
        least = 1e-9 * sum(lengths)
        for index, length in enumerate(lengths, 1):
            if length <= least:
                yield Fault("repeats the point before it", ("axis", index))
        if points[-1][0] - points[0][0] <= least:
            yield Fault("must end to the right of where it begins", ("axis",))
        elif not LineString(points).is_simple:
            yield Fault("crosses or touches itself", ("axis",))
