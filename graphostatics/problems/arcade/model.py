"""An arcade as its user states it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, WrapValidator

from graphostatics import units
from graphostatics.errors import Fault
from graphostatics.problems import quantities as q
from graphostatics.problems.arcade.bridge import Bridge
from graphostatics.problems.arch.loading import LOAD_FORMS
from graphostatics.problems.arch.span import Span
from graphostatics.problems.influence import Influence
from graphostatics.problems.loads import Load, misshapen
from graphostatics.problems.model import MOST, Model, Part
from graphostatics.problems.places import named_places

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution

# A rib that rises less than this part of its span is straight.
FLAT = 1e-6


class Pier(Part):
    """A column that is fixed at its foot, and keeps its length."""

    height: q.Size
    EI: q.BendingStiffness


def _pier_or_rigid(given: Any, _: Any) -> Pier | Literal["rigid"]:
    if isinstance(given, str) and given.strip().lower() == "rigid":
        return "rigid"
    if not isinstance(given, dict | Pier):
        raise ValueError(f'must be "rigid" or {{ height, EI }}, not {q.describe(given)}')
    return Pier.model_validate(given)


AnyPier = Annotated[Pier | Literal["rigid"], WrapValidator(_pier_or_rigid)]
OnAxis = Annotated[q.OneOrTwo, q.read_by(q.one_or_pair, units.LENGTH), q.AS_IT_IS]


class Arcade(Model):
    """Arches in a row, from x = 0, with a pier under every springing.

    >>> arch = Span(span=40, rise=5, EI=2e6, inertia="secant")
    >>> loads = [Load(x=(0, 40), down=30)]
    >>> arcade = Arcade(joints="hinged", spans=[arch] * 2, piers=["rigid"] * 3, loads=loads)
    >>> [round(thrust, 6) for thrust in arcade.solve().thrusts]
    [1200.0, 0.0]
    """

    kind: Annotated[Literal["arcade"], q.WORD] = "arcade"
    joints: Annotated[Literal["hinged", "continuous", "rigid"], q.WORD]
    spans: tuple[Span, ...] = Field(min_length=1, max_length=MOST)
    piers: tuple[AnyPier, ...] = Field(max_length=MOST + 1)
    loads: tuple[Load, ...] = Field((), max_length=MOST)
    stations: tuple[OnAxis, ...] = Field((), max_length=MOST)
    influence: tuple[Influence, ...] = Field((), max_length=MOST)
    split: q.SplitWord = "auto"
    # Not kept: it is multiplied into the ribs and piers that give only I or A.
    E: q.Stress | None = Field(None, exclude=True, repr=False)

    def solve(self) -> ArcadeSolution:
        from graphostatics.problems.arcade.solution import ArcadeSolution

        return ArcadeSolution(self)

    def faults(self) -> Iterable[Fault]:
        found = [*misshapen(self.loads, LOAD_FORMS), *self._lacking_stiffness()]
        if len(self.piers) != len(self.spans) + 1:
            needed, given = len(self.spans) + 1, len(self.piers)
            cause = f"needs {needed} entries, one more than there are spans, but has {given}"
            found.append(Fault(cause, ("piers",)))
        if self.split != "auto" and self.joints != "hinged":
            found.append(Fault('is for joints = "hinged"', ("split",)))
        if found:
            return found
        bridge = Bridge(self)
        places = named_places(self.loads, self.stations, self.influence)
        found = [fault for key, place in places for fault in bridge.off(place, key)]
        return [*found, *self._requests(bridge), *self._struts(bridge)]

    def _lacking_stiffness(self) -> Iterator[Fault]:
        """Only like arches on rigid piers can do without, and only under forces."""
        if (
            any(pier != "rigid" for pier in self.piers)
            or any(span.EI for span in self.spans)
            or any(load.warming for load in self.loads)
            or any(request.of == "deflection" for request in self.influence)
        ):
            for index, span in enumerate(self.spans):
                if span.EI is None:
                    yield Fault("is needed: the results depend on it", ("spans", index, "EI"))

    def _requests(self, bridge: Bridge) -> Iterator[Fault]:
        count = len(self.spans)
        for index, request in enumerate(self.influence):
            x, span = ("influence", index, "x"), ("influence", index, "span")
            if request.of == "thrust":
                if request.x is not None:
                    yield Fault("has no meaning for a thrust; name its span", x)
                if request.span not in (range(1, count + 1) if count > 1 else (None, 1)):
                    yield Fault(f"must say whose thrust is wanted, from 1 to {count}", span)
            elif request.span is not None:
                yield Fault(f"is for a thrust; a {request.of} is placed by x", span)
            elif request.x is None:
                yield Fault(f"is missing: say where the {request.of} is wanted", x)
            elif request.of == "reaction" and bridge.pier_at(request.x) is None:
                yield Fault(f"must be that of a pier, but none stands at {request.x:g}", x)

    def _struts(self, bridge: Bridge) -> Iterator[Fault]:
        """Straight ribs that cannot shorten take any thrust from one rigid pier to the next."""
        is_strut = False
        for index, rib in enumerate(bridge.ribs):
            is_strut = is_strut or self.piers[index] == "rigid"
            rise = abs(rib.axis.above_chord([0.5, *rib.axis.corners])).max()
            is_strut = is_strut and rib.EA is None and rise <= FLAT * rib.axis.span
            if is_strut and self.piers[index + 1] == "rigid":
                yield Fault(
                    "is straight and held between rigid piers, so its thrust cannot be found from "
                    'bending. Give EA, or use kind = "beam" with a rotation_spring for each pier',
                    ("spans", index),
                )
