"""Friction, which some state as a coefficient and others as an angle."""

from __future__ import annotations

import math
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, TypeAdapter, WithJsonSchema

from graphostatics import units
from graphostatics.problems import quantities as q

# A bare number is a coefficient up to the first, and an angle from the second on.
_ROUGHEST, _FEWEST_DEGREES = 2.0, 5.0
_ANGLE: TypeAdapter[float] = TypeAdapter(q.Angle)


def angle_of(coefficient: float) -> float:
    return math.degrees(math.atan(coefficient))


def _read(value: Any) -> tuple[float, bool]:
    """The number, in degrees if it has a unit; and whether it has one."""
    has_unit = isinstance(value, str) and bool(units.split_quantity(value)[1])
    return _ANGLE.validate_python(value), has_unit


def _coefficient(value: Any) -> float:
    size, has_unit = _read(value)
    if not 0 <= size < 90 or (not has_unit and _ROUGHEST < size < _FEWEST_DEGREES):
        raise ValueError('must be a coefficient such as 0.6, or an angle such as "31 deg"')
    return math.tan(math.radians(size)) if has_unit or size > _ROUGHEST else size


def _earth_angle(value: Any) -> float:
    size, has_unit = _read(value)
    if not has_unit and 0 < abs(size) < 1:
        raise ValueError(
            f"is an angle in degrees, but {size:g} looks like a coefficient. For that, give "
            f'{angle_of(size):.4g}; for so small an angle, "{size:g} deg"'
        )
    return size


# On a joint or under a base. It is kept as the coefficient.
Friction = Annotated[
    float,
    PlainValidator(_coefficient),
    PlainSerializer(lambda size: f"{angle_of(size)} deg" if size > _ROUGHEST else size),
    WithJsonSchema(q.ONE),
]
# Of earth, in itself or against a wall: φ and δ, in degrees.
EarthFriction = Annotated[
    float,
    PlainValidator(_earth_angle),
    PlainSerializer(lambda size: f"{size} deg" if 0 < abs(size) < 1 else size),
    WithJsonSchema(q.ONE),
]
