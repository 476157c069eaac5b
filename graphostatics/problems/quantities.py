"""The types of a model's values: numbers, perhaps typed with a unit, and words."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from pydantic import (
    AfterValidator,
    BeforeValidator,
    PlainSerializer,
    PlainValidator,
    WithJsonSchema,
)

from graphostatics import units
from graphostatics.homology import Split
from graphostatics.units import Dimension, UnitSystem

# Products of several such numbers must stay within the range of a float.
LARGEST, SMALLEST = 1e30, 1e-30


class Scope(NamedTuple):
    """What the parts of a model take over from it while they are read."""

    units: UnitSystem = UnitSystem()
    modulus: Any = None


SCOPE: ContextVar[Scope] = ContextVar("scope", default=Scope())  # noqa: B039


@dataclass(frozen=True)
class Reversed:
    """A value that was given under the opposite key, such as ``up`` for ``down``."""

    value: Any


def number(value: Any, dimension: Dimension = units.NUMBER) -> float:
    """One quantity, in the units of the model that is being read."""
    if isinstance(value, Reversed):
        return 0.0 - number(value.value, dimension)
    if isinstance(value, str):
        value = SCOPE.get().units.read(value, dimension)
    elif isinstance(value, bool) or not isinstance(value, float | int | numbers.Real):
        raise ValueError(f"must be a number, not {describe(value)}")
    if not abs(value) <= LARGEST:
        raise ValueError(f"must be a finite number, of at most {LARGEST:g}")
    if value and abs(value) < SMALLEST:
        return 0.0
    return float(value)


def is_sequence(value: Any) -> bool:
    if isinstance(value, Reversed):
        return is_sequence(value.value)
    return isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0


def pair(value: Any, dimension: Dimension) -> tuple[float, float]:
    if isinstance(value, Reversed):
        first, second = pair(value.value, dimension)
        return 0.0 - first, 0.0 - second
    if not is_sequence(value) or len(value) != 2:
        raise ValueError(f"must be a pair of numbers, [a, b], not {describe(value)}")
    return number(value[0], dimension), number(value[1], dimension)


def one_or_pair(value: Any, dimension: Dimension) -> float | tuple[float, float]:
    return pair(value, dimension) if is_sequence(value) else number(value, dimension)


def both(value: float | tuple[float, float]) -> tuple[float, float]:
    """A value at the two ends of a stretch, whether it was given once or twice."""
    return value if isinstance(value, tuple) else (value, value)


def describe(value: Any) -> str:
    if isinstance(value, dict):
        return "a table"
    if is_sequence(value):
        return f"a list of {len(value)}"
    return repr(value)[:60]


def _angle(value: Any) -> float:
    if isinstance(value, str):
        size, unit = units.split_quantity(value)
        if unit.lower() not in ("", "°", "deg", "degrees", "rad"):
            raise ValueError(f"{value!r} has the wrong dimension: an angle is in deg or rad")
        value = math.degrees(size) if unit.lower() == "rad" else size
    return number(value)


def _positive(value: float | tuple[float, float]) -> float | tuple[float, float]:
    if min(both(value)) <= 0:
        raise ValueError(f"must be greater than zero, not {min(both(value)):g}")
    return value


def _whole(value: Any) -> int:
    size = number(value)
    if not size.is_integer():
        raise ValueError(f"must be a whole number, not {size:g}")
    return int(size)


ONE: dict[str, Any] = {"type": ["number", "string"]}
TWO: dict[str, Any] = {"type": "array", "items": ONE, "minItems": 2, "maxItems": 2}
EITHER: dict[str, Any] = {"anyOf": [ONE, TWO]}
AS_IT_IS = PlainSerializer(lambda value: value)


def read_by(reader: Callable[[Any, Dimension], Any], dimension: Dimension) -> PlainValidator:
    return PlainValidator(lambda value: reader(value, dimension))


POSITIVE = AfterValidator(_positive)
# For a Literal: letter case and surrounding spaces do not matter.
WORD = BeforeValidator(lambda word: word.strip().lower() if isinstance(word, str) else word)
SplitWord = Annotated[Split, BeforeValidator(lambda word: str(word).strip().lower())]

_One = Annotated[float, WithJsonSchema(ONE)]
Number = Annotated[_One, read_by(number, units.NUMBER)]
Length = Annotated[_One, read_by(number, units.LENGTH)]
Force = Annotated[_One, read_by(number, units.FORCE)]
Moment = Annotated[_One, read_by(number, units.MOMENT)]
LineLoad = Annotated[_One, read_by(number, units.LINE_LOAD)]
Stress = Annotated[_One, read_by(number, units.STRESS)]
UnitWeight = Annotated[_One, read_by(number, units.UNIT_WEIGHT)]
Temperature = Annotated[_One, read_by(number, units.TEMPERATURE)]
Expansion = Annotated[_One, read_by(number, units.EXPANSION)]
BendingStiffness = Annotated[_One, read_by(number, units.BENDING_STIFFNESS), POSITIVE]
Size = Annotated[Length, POSITIVE]
Angle = Annotated[_One, PlainValidator(_angle)]
Count = Annotated[int, PlainValidator(_whole), WithJsonSchema({"type": "integer"})]

_Two = Annotated[tuple[float, float], WithJsonSchema(TWO)]
Place = Annotated[_Two, read_by(pair, units.LENGTH), AS_IT_IS]
ForcePlace = Annotated[_Two, read_by(pair, units.FORCE), AS_IT_IS]
OneOrTwo = Annotated[float | tuple[float, float], WithJsonSchema(EITHER)]
