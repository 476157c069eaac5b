"""An arch's influence line, with those of its kern moments and the stretches to load."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.readings import Readings
from graphostatics.problems.influence import Influence
from graphostatics.problems.influence_line import InfluenceResult
from graphostatics.problems.places import Array


class ArchInfluence(InfluenceResult):
    def __init__(self, request: Influence, lines: Sequence[InfluenceLine], read: Readings) -> None:
        self.of, self.x = request.of, request.x
        self._line, self._kerns, self._read = lines[0], lines[1:], read

    @cached_property
    def ordinates(self) -> list[float]:
        return self._read.ordinates(self._line, self._read.model.stations)

    def to_dict(self) -> dict[str, Any]:
        read, effect = self._read, self._line.effect
        found = super().to_dict()
        for kern in self._kerns:
            found[f"{kern.quantity}_ordinates"] = read.ordinates(kern, read.model.stations)
        if effect and read.live:
            found["range"] = list(read.limits(effect))
            found["loaded"] = [list(map(list, on)) for _, on in read.live.governing(effect)]
        return found

    def _under(self, places: Array) -> list[float]:
        found = map(self._read.place, places.tolist())
        return [0.0 if at is None else self._read.ordinates(self._line, [at])[0] for at in found]
