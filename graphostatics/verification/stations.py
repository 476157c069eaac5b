"""Our values at their x: on either side of a jump, and within the rounding of x itself."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from graphostatics.errors import ModelError
from graphostatics.verification.results import sides, station_records

Place = float | tuple[float, float]
ResultsAt = Callable[[Sequence[Place]], Mapping[str, Any]]

# Fewer than a model may list.
_AT_A_TIME = 10_000
_SAMPLES = 40
# Slopes are taken over this part of the rounding of x.
_PROBE = 0.05


class Spot(NamedTuple):
    """An x of theirs, how far it may have been rounded, and their y if they give one."""

    x: float
    slack: float = 0.0
    y: float | None = None

    def shifted(self, slacks: float) -> float:
        return self.x + slacks * self.slack


class Ours(NamedTuple):
    """``drift`` is how much the value changes within the rounding of x."""

    left: float
    right: float
    drift: float


class Stations:
    """The model, solved again with their x as its stations."""

    def __init__(self, results_at: ResultsAt, spots: Collection[Spot]) -> None:
        self._results_at = results_at
        self._records: dict[Place, dict[str, Any]] = {}
        self.refusals: dict[Place, str] = {}

        places = {spot.shifted(k) for spot in spots for k in (-1 - _PROBE, -1, 0, 1, 1 + _PROBE)}
        low, high = min(places), max(places)
        self._step = 1e-7 * (max(abs(low), abs(high)) or 1.0)
        # The samples find the largest value, where their rows happen to miss it.
        samples = [high * k / _SAMPLES for k in range(_SAMPLES)]
        wanted = sorted({*places, *samples, low - self._step, high + self._step})
        self._solve(wanted)
        # On the leg of a frame, x alone does not say which section is meant.
        lower = {
            (spot.x, spot.y)
            for spot in spots
            if spot.y is not None
            and self.holds(spot)
            and spot.y < self.height(spot) - 1e4 * self._step
        }
        self._solve(sorted(lower))

    def is_on_leg(self, spot: Spot) -> bool:
        return (spot.x, spot.y) in self._records

    def holds(self, spot: Spot) -> bool:
        return bool(self._near(spot))

    def end_at(self, spot: Spot) -> int:
        """−1 at the left end of the structure, 1 at its right end, and else 0."""
        for way in (-1, 1):
            reach = spot.shifted(way * (1 + _PROBE))
            if reach in self.refusals or reach + way * self._step in self.refusals:
                return way
        return 0

    def height(self, spot: Spot) -> float:
        return float(self._near(spot)[0].get("y", 0.0))

    def largest(self, key: str) -> float:
        return max(abs(value) for each in self._records.values() for value in sides(each[key]))

    def read(self, key: str, spot: Spot) -> Ours:
        """Within the rounding of x, what the slopes beside it do not explain is a jump."""
        here = sides(self._near(spot)[0][key])
        found, edges, slopes = [here[0], here[-1]], {}, [0.0]
        for side, way in ((0, -1), (-1, 1)):
            edge, beyond = (self._records.get(spot.shifted(way * k)) for k in (1, 1 + _PROBE))
            if spot.slack and edge and beyond and not self.is_on_leg(spot):
                edges[side] = sides(edge[key])[side]
                slopes.append(abs(sides(beyond[key])[-1 - side] - edges[side]) / _PROBE)
        drift = 1.1 * max(slopes)
        for side, value in edges.items():
            if abs(value - found[side]) > 2 * drift:
                found[side] = value
        return Ours(found[0], found[1], drift)

    def _near(self, spot: Spot) -> list[dict[str, Any]]:
        places: list[Place] = [] if spot.y is None else [(spot.x, spot.y)]
        places += (spot.shifted(way) for way in (0, -1, 1))
        return [self._records[x] for x in places if x in self._records]

    def _solve(self, places: Sequence[Place]) -> None:
        for start in range(0, len(places), _AT_A_TIME):
            self._solve_some(places[start : start + _AT_A_TIME])

    def _solve_some(self, places: Sequence[Place]) -> None:
        try:
            results = self._results_at(places)
        except ModelError as error:
            refused = {
                places[fault.key[1]]: fault.cause
                for fault in error.faults
                if fault.key[:1] == ("stations",)
                and fault.key[1:]
                and isinstance(fault.key[1], int)
            }
            if not refused:
                raise
            self.refusals |= refused
            self._solve([x for x in places if x not in refused])
        else:
            self._records |= zip(places, station_records(results))
