"""A load, for every kind that has loads. Each kind says which forms it admits."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import PlainValidator, ValidationInfo

from graphostatics import units
from graphostatics.errors import Fault
from graphostatics.problems import quantities as q
from graphostatics.problems.model import Part


def _force_or_line_load(value: Any, info: ValidationInfo) -> float | tuple[float, float] | None:
    if "x" not in info.data:
        return None  # Without a sound x the dimension is unknown, and x has its own message.
    if isinstance(info.data["x"], tuple):
        return q.one_or_pair(value, units.LINE_LOAD)
    return q.number(value, units.FORCE)


class Form(NamedTuple):
    """One way to write a load: the keys that it needs, and those that it may have too."""

    text: str
    needs: frozenset[str]
    allows: frozenset[str]


def form(text: str, needs: str, allows: str = "") -> Form:
    """Keys are separated by spaces, and ``stretch`` stands for x = [a, b]."""
    return Form(text, frozenset(needs.split()), frozenset(f"{needs} {allows}".split()))


class Load(Part):
    """A force, a couple, a line load or a change of temperature.

    ``up``, ``left`` and ``anticlockwise`` are accepted too, and stored as their opposites.
    """

    x: Annotated[q.OneOrTwo, q.read_by(q.one_or_pair, units.LENGTH), q.AS_IT_IS] | None = None
    at: q.Place | None = None
    joint: str | None = None
    down: Annotated[q.OneOrTwo, PlainValidator(_force_or_line_load), q.AS_IT_IS] | None = None
    right: q.Force | None = None
    clockwise: q.Moment | None = None
    side: Annotated[Literal["left", "right"], q.WORD] | None = None
    warmer_below: q.Temperature | None = None
    warming: q.Temperature | None = None
    depth: q.Size | None = None
    expansion: q.Expansion | None = None

    def faults(self) -> Iterable[Fault]:
        if isinstance(self.x, tuple) and self.x[0] >= self.x[1]:
            start, end = self.x
            yield Fault(f"must run from left to right, not from {start:g} to {end:g}", ("x",))

    def has_form(self, forms: Sequence[Form]) -> bool:
        given = {key for key, value in self.__dict__.items() if value is not None}
        if isinstance(self.x, tuple):
            given ^= {"x", "stretch"}
        return any(each.needs <= given <= each.allows for each in forms)


def misshapen(loads: Sequence[Load], forms: Sequence[Form]) -> Iterable[Fault]:
    """A fault for each load that has none of the forms."""
    choices = "; ".join(dict.fromkeys(each.text for each in forms))
    for index, load in enumerate(loads):
        if not load.has_form(forms):
            yield Fault(
                f"is not one of the forms that a load has here: {choices}", ("loads", index)
            )
