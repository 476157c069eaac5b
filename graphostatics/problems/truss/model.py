"""A pin-jointed truss as its user states it."""

from __future__ import annotations

import math
import numbers
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from graphostatics.errors import Fault, KeyPath
from graphostatics.problems import quantities as q
from graphostatics.problems.collector import collector_paused
from graphostatics.problems.keys import suggest
from graphostatics.problems.loads import Load, form, misshapen
from graphostatics.problems.model import MOST, Model, Part

if TYPE_CHECKING:
    from graphostatics.problems.truss.solution import TrussSolution

# Joints that are closer than this part of the truss's size are in one place.
SAME_PLACE = 1e-8

LOAD_FORMS = (
    form("{joint, down, right}", "joint down", "right"),
    form("{joint, down, right}", "joint right"),
)


def _name(value: Any) -> str:
    """Joints may be numbered, and an accent is the same however the editor stored it."""
    if isinstance(value, str) and value.strip():
        return unicodedata.normalize("NFC", value)
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return str(value)
    raise ValueError(f"must be the name of a joint, not {q.describe(value)}")


def _ends(value: Any) -> tuple[str, str]:
    if not q.is_sequence(value) or len(value) != 2:
        raise ValueError(f'must name two joints, ["A", "B"], not {q.describe(value)}')
    return _name(value[0]), _name(value[1])


def _with_joint_named(load: Any) -> Any:
    if isinstance(load, Load):
        load = getattr(load, "_typed", None) or load.__dict__
    if not isinstance(load, Mapping) or load.get("joint") is None:
        return load
    return {**load, "joint": _name(load["joint"])}


_NAME: dict[str, Any] = {"type": ["string", "integer"]}
_ENDS: dict[str, Any] = {"type": "array", "items": _NAME, "minItems": 2, "maxItems": 2}
Name = Annotated[str, PlainValidator(_name), WithJsonSchema(_NAME)]
Ends = Annotated[tuple[str, str], PlainValidator(_ends), WithJsonSchema(_ENDS), q.AS_IT_IS]
AxialStiffness = Annotated[q.Force, q.POSITIVE]


class Bar(Part):
    """A bar between two joints, perhaps with a stiffness of its own."""

    shorthand = "ends"

    ends: Ends
    EA: AxialStiffness | None = None


class TrussSupport(Part):
    """A pin, or a roller that reacts along ``angle``, in degrees from the x axis."""

    shorthand = "joint"

    joint: Name
    type: Annotated[Literal["pin", "roller"], q.WORD] = "pin"
    angle: q.Angle = 90.0

    @property
    def directions(self) -> list[tuple[float, float]]:
        """The lines along which it can react."""
        if self.type == "pin":
            return [(0.0, 1.0), (1.0, 0.0)]
        quarters, rest = divmod(self.angle, 90)
        if not rest:
            return [[(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][int(quarters) % 4]]
        return [(math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle)))]

    def faults(self) -> Iterable[Fault]:
        if self.type == "pin" and self.angle != 90:
            yield Fault(
                'a pin reacts in every direction; did you mean type = "roller"?', ("angle",)
            )


class Truss(Model):
    """Straight bars, hinged at their ends and loaded only at the joints.

    >>> truss = Truss(
    ...     joints={"A": (0, 0), "B": (8, 0), "C": (4, 3)},
    ...     bars=[("A", "B"), ("A", "C"), ("C", "B")],
    ...     supports=["A", {"joint": "B", "type": "roller"}],
    ...     loads=[Load(joint="C", down=30)],
    ... )
    >>> [round(bar.tension, 9) for bar in truss.solve().bars]
    [20.0, -25.0, -25.0]
    """

    kind: Annotated[Literal["truss"], q.WORD] = "truss"
    joints: dict[Name, q.Place] = Field(min_length=2, max_length=MOST)
    bars: tuple[Bar, ...] = Field(min_length=1, max_length=MOST)
    supports: tuple[TrussSupport, ...] = Field(max_length=MOST)
    loads: tuple[Annotated[Load, BeforeValidator(_with_joint_named)], ...] = Field(
        (), max_length=MOST
    )
    EA: AxialStiffness | None = None
    sections: tuple[tuple[Ends, ...], ...] = Field((), max_length=100)

    def solve(self) -> TrussSolution:
        from graphostatics.problems.truss.solution import TrussSolution

        with collector_paused():
            return TrussSolution(self)

    @property
    def has_stiffness(self) -> bool:
        return self.EA is not None or any(bar.EA for bar in self.bars)

    def faults(self) -> Iterable[Fault]:
        yield from misshapen(self.loads, LOAD_FORMS)
        # Suggesting a name is slow, and a few such faults are enough to act on.
        strangers = list(islice(self._strangers(), 20))
        yield from strangers
        yield from self._coincident_joints()
        yield from self._faults_of_bars()
        yield from () if strangers else self._faults_of_sections()
        held: set[str] = set()
        for index, support in enumerate(self.supports):
            if support.joint in held:
                yield Fault(f"joint {support.joint} already has a support", ("supports", index))
            held.add(support.joint)

    def _strangers(self) -> Iterator[Fault]:
        named: list[tuple[str | None, KeyPath]] = [
            *((end, ("bars", k)) for k, bar in enumerate(self.bars) for end in bar.ends),
            *((each.joint, ("supports", k, "joint")) for k, each in enumerate(self.supports)),
            *((each.joint, ("loads", k, "joint")) for k, each in enumerate(self.loads)),
        ]
        for name, key in named:
            if name is not None and name not in self.joints:
                hint = suggest(name, self.joints) if len(self.joints) <= 60 else ""
                yield Fault(f"there is no joint {name}. {hint}".rstrip(), key)

    def _coincident_joints(self) -> Iterator[Fault]:
        xs, ys = zip(*self.joints.values())
        cell = SAME_PLACE * max(max(xs) - min(xs), max(ys) - min(ys)) or 1.0
        taken: dict[tuple[int, int], str] = {}
        for name, (x, y) in self.joints.items():
            first = taken.setdefault((round(x / cell), round(y / cell)), name)
            if first != name:
                yield Fault(f"is in the same place as joint {first}", ("joints", name))

    def _faults_of_bars(self) -> Iterator[Fault]:
        seen: dict[frozenset[str], int] = {}
        for index, bar in enumerate(self.bars):
            first = seen.setdefault(frozenset(bar.ends), index)
            if bar.ends[0] == bar.ends[1]:
                yield Fault(f"joins {bar.ends[0]} to itself", ("bars", index))
            elif first != index:
                yield Fault(f"joins the same joints as bar {first + 1}", ("bars", index))
        if self.EA is None and self.has_stiffness:
            cause = "has no EA, though other bars have; give it one, or give the truss an EA"
            bare = [index for index, bar in enumerate(self.bars) if bar.EA is None]
            yield from (Fault(cause, ("bars", index)) for index in bare[:1])

    def _faults_of_sections(self) -> Iterator[Fault]:
        known = {frozenset(bar.ends) for bar in self.bars} if self.sections else set()
        for index, section in enumerate(self.sections):
            if len(section) != 3 or len({frozenset(ends) for ends in section}) != 3:
                yield Fault("needs three different bars", ("sections", index))
            for place, (start, end) in enumerate(section):
                if frozenset((start, end)) not in known:
                    yield Fault(f"no bar joins {start} and {end}", ("sections", index, place))
