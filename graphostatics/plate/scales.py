"""True scales, from the series 1, 2, 2.5, 5. A scale is in units per millimetre of paper."""

from __future__ import annotations

import math
from typing import NamedTuple

from graphostatics.report import given
from graphostatics.units import LENGTHS, UnitSystem

SERIES = (1.0, 2.0, 2.5, 5.0)


def round_up(value: float) -> float:
    """The first number of the series that is not less than a value.

    >>> round_up(0.21), round_up(5), round_up(51)
    (0.25, 5.0, 100.0)
    """
    exponent = math.floor(math.log10(value))
    steps = (float(f"{step}e{exponent}") for step in (*SERIES, 10.0))
    return next(step for step in steps if step >= value * (1 - 1e-9))


def round_down(value: float) -> float:
    exponent = math.floor(math.log10(value))
    steps = (float(f"{step}e{exponent}") for step in (10.0, *reversed(SERIES)))
    return next(step for step in steps if step <= value * (1 + 1e-9))


class Measure(NamedTuple):
    """What a panel's millimetres stand for. Lengths are scaled by a ratio, such as 1 : 100."""

    name: str
    unit: str
    # Millimetres in one of the model's units, if this is a length.
    real_size: float | None = None
    # How many of ``unit`` make one of the model's units.
    factor: float = 1.0

    @classmethod
    def length(cls, units: UnitSystem, name: str = "Lengths") -> Measure:
        return cls(name, units.length, 1000 * LENGTHS[units.length])

    @classmethod
    def displacement(cls, units: UnitSystem, name: str = "Deflections") -> Measure:
        unit, factor = units.for_displacements()
        return cls(name, unit, 1000 * LENGTHS[units.length], factor)

    def fitting(self, extent: float, room: float) -> float:
        """The largest true scale at which an extent takes no more room than there is."""
        size = self.real_size or 1.0
        return round_up((extent or room) * size / room) / size

    def finer(self, scale: float) -> float:
        size = self.real_size or 1.0
        return round_down(0.99 * scale * size) / size

    def statement(self, scale: float) -> str:
        if self.real_size is None:
            return f"1 cm = {given(10 * scale * self.factor)} {self.unit}".rstrip()
        ratio = scale * self.real_size
        return f"1 : {given(ratio)}" if ratio > 0.999 else f"{given(1 / ratio)} : 1"
