"""An arch as its user states it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Annotated, Any, Literal

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from graphostatics import units
from graphostatics.errors import Fault, KeyPath
from graphostatics.problems import quantities as q
from graphostatics.problems.arch.axis import SAME_PLACE, Axis
from graphostatics.problems.arch.loading import LOAD_FORMS, off_axis
from graphostatics.problems.arch.rib import Rib
from graphostatics.problems.arch.span import AxialStiffness, Span
from graphostatics.problems.influence import Influence
from graphostatics.problems.loads import Load, misshapen
from graphostatics.problems.model import MOST, Model
from graphostatics.problems.places import Place, named_places

if TYPE_CHECKING:
    from graphostatics.problems.arch.solution import ArchSolution

# A height of less than this part of the span is no height.
FLAT = 1e-6

# An x, or a point [x, y] where an x is not enough, as on the leg of a frame.
OnAxis = Annotated[q.OneOrTwo, q.read_by(q.one_or_pair, units.LENGTH), q.AS_IT_IS]


def _count_of_hinges(count: Any) -> float:
    if count is ...:
        raise ValueError("is missing. Give 3, 2 (at the springings) or 0 (a fixed arch)")
    return q.number(count)


class Arch(Span, Model):
    """An arch or a frame between two springings, with three hinges, two or none.

    >>> arch = Arch(span=40, rise=5, hinges=2, loads=[Load(x=(0, 40), down=30)])
    >>> round(arch.solve().thrust, 6)
    1200.0
    """

    kind: Annotated[Literal["arch"], q.WORD] = "arch"
    hinges: Annotated[Literal[3, 2, 0], BeforeValidator(_count_of_hinges)]
    crown: OnAxis | None = None
    tie_EA: AxialStiffness | None = None
    depth: q.Size | None = None
    loads: tuple[Load, ...] = Field((), max_length=MOST)
    stations: tuple[OnAxis, ...] = Field((), max_length=MOST)
    influence: tuple[Influence, ...] = Field((), max_length=MOST)
    live: q.LineLoad | None = None

    @model_validator(mode="before")
    @classmethod
    def _ask_for_hinges(cls, given: Any) -> Any:
        """The key stays required, but its own validator gets to say what it may be."""
        if isinstance(given, Mapping) and not any("hing" in str(key).lower() for key in given):
            return {**given, "hinges": ...}
        return given

    def solve(self) -> ArchSolution:
        from graphostatics.problems.arch.solution import ArchSolution

        return ArchSolution(self)

    def crown_on(self, axis: Axis) -> float:
        """The t of the third hinge."""
        if isinstance(self.crown, tuple):
            return axis.nearest(*self.crown)
        return axis.locate(axis.start[0] + axis.span / 2 if self.crown is None else self.crown)

    def faults(self) -> Iterable[Fault]:
        found = [*super().faults(), *misshapen(self.loads, LOAD_FORMS), *self._out_of_place()]
        if found:
            return found
        rib = self.rib()
        found = [fault for key, place in self._places() for fault in off_axis(rib.axis, place, key)]
        return found or [
            *self._lacking_stiffness(),
            *self._requests(rib.axis),
            *self._flat(rib),
            *self._squat(rib),
        ]

    def _out_of_place(self) -> Iterator[Fault]:
        if self.crown is not None and self.hinges != 3:
            yield Fault(f"places a third hinge, but hinges is {self.hinges}", ("crown",))
        if self.tie_EA is not None and not self.hinges:
            cause = "needs a springing that slides, and those of a fixed arch cannot; use 2 hinges"
            yield Fault(cause, ("tie_EA",))

    def _places(self) -> Iterator[tuple[KeyPath, Place]]:
        if self.crown is not None:
            yield ("crown",), self.crown
        yield from named_places(self.loads, self.stations, self.influence)

    def _lacking_stiffness(self) -> Iterator[Fault]:
        is_redundant = self.hinges < 3
        needs = {
            "the tie's share of the thrust": is_redundant and self.tie_EA is not None,
            "the thrust from warming": is_redundant and any(load.warming for load in self.loads),
            "a deflection": any(request.of == "deflection" for request in self.influence),
        }
        if self.EI is None and any(needs.values()):
            what = " and ".join(what for what, is_asked in needs.items() if is_asked)
            yield Fault(f"is needed, to find {what}", ("EI",))

    def _requests(self, axis: Axis) -> Iterator[Fault]:
        ends = axis.start[0], axis.end[0]
        for index, request in enumerate(self.influence):
            key = ("influence", index)
            if request.span not in (None, 1):
                yield Fault("counts the spans of an arcade; an arch has only one", (*key, "span"))
            if request.of == "thrust":
                if request.x is not None:
                    yield Fault("has no meaning for the thrust; leave it out", (*key, "x"))
            elif request.x is None:
                yield Fault(f"is missing: say where the {request.of} is wanted", (*key, "x"))
            elif request.of == "reaction" and all(
                abs(request.x - end) > SAME_PLACE * axis.size for end in ends
            ):
                cause = f"must be that of a springing, {ends[0]:g} or {ends[1]:g}"
                yield Fault(cause, (*key, "x"))

    def _squat(self, rib: Rib) -> Iterator[Fault]:
        if rib.EA and (radius := (rib.EI / rib.EA) ** 0.5) > 100 * rib.axis.size:
            cause = f"with EI it gives a radius of gyration of {radius:g}, far more than the span"
            yield Fault(f"{cause}; check the units of both", ("EA",))

    def _flat(self, rib: Rib) -> Iterator[Fault]:
        axis, key = rib.axis, ("axis",) if self.axis else ("rise",)
        if self.hinges == 3:
            if abs(axis.above_chord(self.crown_on(axis))) <= FLAT * axis.size:
                cause = "the three hinges lie in one line, so the arch is a mechanism"
                yield Fault(cause, key if self.crown is None else ("crown",))
        elif self.EA is None and self.tie_EA is None:
            elements = rib.elements(axis.knots)
            t = elements.t[elements.bending > 0]
            x, z = axis.place(t)[0], axis.above_chord(t)
            if not self.hinges:
                z = z - np.polynomial.Polynomial.fit(x, z, 1)(x)
            if np.abs(z).max() <= FLAT * axis.size:
                yield Fault(
                    "all of the rib that can bend is straight, so its thrust cannot be found "
                    'from bending. Give EA, or use kind = "beam"',
                    key,
                )
