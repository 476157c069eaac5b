"""Reading the forces in the rib off the line of thrust, and adding the live load to them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.errors import ModelError
from graphostatics.problems.arch import peaks
from graphostatics.problems.arch.effects import (
    FORCES,
    KERN_MOMENTS,
    Effect,
    Section,
    gains,
    is_on_rib,
    sections_at,
)
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.live import LiveLoad
from graphostatics.problems.arch.loading import off_axis
from graphostatics.problems.arch.model import Arch
from graphostatics.problems.arch.peaks import Curve
from graphostatics.problems.arch.thrust_line import ThrustLine
from graphostatics.problems.places import Array, Place, Side, numbers
from graphostatics.problems.solution import denoised

Peak = tuple[Section, float]


class Readings:
    """Between two ``knots`` every force in the rib is smooth."""

    def __init__(self, line: ThrustLine, model: Arch) -> None:
        self.line, self.model, self.axis = line, model, line.loading.axis
        self.quantities = FORCES + KERN_MOMENTS * bool(model.depth)
        self.live: LiveLoad | None = None
        crown = model.crown_on(self.axis) if model.hinges == 3 and model.live else 0.0
        self.knots = np.unique([*line.loading.knots, crown])
        self.stretches = peaks.samples(self.knots)
        self._force = line.size + abs(model.live or 0.0) * self.axis.span
        self._sampled: dict[str, list[Array]] = {}
        self._extremes: dict[str, list[Peak]] = {}

    def size(self, quantity: str) -> float:
        """How large a quantity would be if nothing cancelled: the yardstick of rounding."""
        return self._force * (self.axis.size if quantity.endswith("moment") else 1.0)

    def ordinate_size(self, quantity: str) -> float:
        """The same, for a load of 1."""
        if quantity == "deflection":
            return 1e-3 * self.axis.size**3 / (self.model.EI or 1.0)
        return self.axis.size if quantity.endswith("moment") else 1.0

    def section(self, place: Place, side: Side | None = None) -> Section:
        """Without a side: the right, unless that is beyond the rib."""
        left, right = sections_at(self.axis, self.knots, place)
        return left if side == "left" or not (side or is_on_rib(right)) else right

    def place(self, x: float, y: float | None = None) -> Place | None:
        """None for an x beside the arch. A point has to lie on the axis."""
        if y is not None and not np.isfinite(numbers([x, y])).all():
            raise ModelError("a point on the axis must have finite coordinates")
        place = x if y is None else (x, y)
        faults = list(off_axis(self.axis, place, ()))
        if faults and y is not None:
            raise ModelError(faults)
        return None if faults else place

    def under_load(self, place: Place) -> float:
        """The t at which a load from above meets the rib at a station."""
        sections = sections_at(self.axis, self.knots, place)
        return max((t for t, _ in sections), key=lambda t: self.axis.point(t)[1])

    def effect(self, quantity: str, section: Section) -> Effect:
        return Effect(section, gains(self.axis, quantity, *section, self.model.depth))

    def at_support(self, x: float | None) -> Effect:
        """The upward reaction at a springing's x, or without one, the thrust."""
        start, end = Section(0.0, "left"), Section(1.0, "right")
        if x is None:
            return Effect(end if self.model.tie_EA else start, np.array([1.0, 0.0, 0.0]))
        # A tie that slopes takes its share of what holds the rib up.
        lift = np.array([-self.axis.slope * bool(self.model.tie_EA), 1.0, 0.0])
        is_left = x < self.axis.start[0] + self.axis.span / 2
        return Effect(start, lift) if is_left else Effect(end, -lift)

    def standing(self, quantity: str, t: ArrayLike, side: Side) -> Array:
        factors = gains(self.axis, quantity, t, side, self.model.depth)
        return np.asarray((factors * self.line.resultant(t, side)).sum(axis=0))

    def value(self, quantity: str, section: Section) -> float:
        value = float(self.standing(quantity, *section)) if is_on_rib(section) else 0.0
        return denoised(value, 10 * self.size(quantity))

    def limits(self, effect: Effect) -> tuple[float, float]:
        """The least and the greatest, with the standing loads."""
        standing = float(effect.gains @ self.line.resultant(*effect.section))
        least, most = self.live.adds(effect) if self.live else (0.0, 0.0)
        size = 10 * self._force * float(np.abs(effect.gains) @ (1.0, 1.0, self.axis.size))
        return denoised(standing + least, size), denoised(standing + most, size)

    def range(self, quantity: str, place: Place, side: Side | None = None) -> list[float]:
        """The limits at a place: on one side of it, or over both."""
        both = sections_at(self.axis, self.knots, place)
        sections = filter(is_on_rib, [self.section(place, side)] if side else both)
        ends = [end for at in sections for end in self.limits(self.effect(quantity, at))]
        return [min(ends, default=0.0), max(ends, default=0.0)]

    def ordinates(self, line: InfluenceLine, places: Sequence[Place]) -> list[float]:
        values = line.read(np.array(list(map(self.under_load, places)))).tolist() if places else []
        return [denoised(value, 10 * self.ordinate_size(line.quantity)) for value in values]

    def envelope(self, quantity: str, t: Array, side: Side) -> Array:
        """The least values at some t in one row, and the greatest in another."""
        found = np.tile(self.standing(quantity, t, side), (2, 1))
        if self.live:
            factors = gains(self.axis, quantity, t, side, self.model.depth).T
            effects = (Effect(Section(at, side), own) for at, own in zip(t.tolist(), factors))
            found += np.array([self.live.adds(effect) for effect in effects]).T
        return found

    def sampled(self, quantity: str) -> list[Array]:
        """The envelope over each of the ``stretches``."""
        if quantity not in self._sampled:
            curve = partial(self.envelope, quantity)
            self._sampled[quantity] = [peaks.along(curve, t) for t in self.stretches]
        return self._sampled[quantity]

    def extremes(self, quantity: str) -> list[Peak]:
        """The least and the greatest value anywhere."""
        if quantity not in self._extremes:
            self._extremes[quantity] = [self._peak(quantity, 0, -1.0), self._peak(quantity, 1, 1.0)]
        return self._extremes[quantity]

    def summit(self, quantity: str, row: int, sign: float, low: float, high: float) -> Peak:
        """Between two t: the highest point of a row of the envelope, or with −1 the lowest."""
        section, value = peaks.close_in(self._curve(quantity, row, sign), low, high)
        return section, sign * value

    def station(self, place: Place) -> dict[str, Any]:
        sections = sections_at(self.axis, self.knots, place)
        x, y = self.axis.point(self.under_load(place))
        found: dict[str, Any] = {"x": x if isinstance(place, tuple) else place, "y": y}
        for quantity in self.quantities:
            found[quantity] = [self.value(quantity, section) for section in sections]
        for quantity in self.quantities if self.live else ():
            found[f"{quantity}_range"] = self.range(quantity, place)
        return found

    def _curve(self, quantity: str, row: int, sign: float) -> Curve:
        return lambda t, side: sign * self.envelope(quantity, t, side)[row]

    def _peak(self, quantity: str, row: int, sign: float) -> Peak:
        section, value = peaks.peak(
            self._curve(quantity, row, sign),
            self.stretches,
            [sign * values[row] for values in self.sampled(quantity)],
        )
        return section, denoised(sign * value, 10 * self.size(quantity))
