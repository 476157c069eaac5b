"""An arcade's influence line, which for a thrust names its span."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from graphostatics.problems.arcade.bridge import Bridge
from graphostatics.problems.influence import Influence
from graphostatics.problems.influence_line import InfluenceResult
from graphostatics.problems.places import Array, Place


class ArcadeInfluence(InfluenceResult):
    def __init__(
        self, request: Influence, bridge: Bridge, ordinate: Callable[[int, float], float],
        stations: Sequence[Place],
    ) -> None:  # fmt: skip
        self.of, self.x, self.span = request.of, request.x, request.span
        self._bridge, self._ordinate, self._stations = bridge, ordinate, stations

    @cached_property
    def ordinates(self) -> list[float]:
        return list(map(self._at, self._stations))

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | ({} if self.span is None else {"span": self.span})

    def _under(self, places: Array) -> list[float]:
        return [0.0 if any(self._bridge.off(x, ())) else self._at(x) for x in places.tolist()]

    def _at(self, place: Place) -> float:
        span, t, _ = self._bridge.section(place)
        return self._ordinate(span, t)
