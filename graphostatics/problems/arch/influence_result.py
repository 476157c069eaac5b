"""An influence line as a solution hands it out."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.problems.arch.axis import Array
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.readings import Readings, each_place
from graphostatics.problems.influence import Influence


class ArchInfluence:
    """What a load of 1, pointing down, causes at ``x``. Call it with the places of that load."""

    def __init__(self, request: Influence, lines: Sequence[InfluenceLine], read: Readings) -> None:
        self.of, self.x = request.of, request.x
        self._line, self._kerns, self._read = lines[0], lines[1:], read

    @cached_property
    def ordinates(self) -> list[float]:
        """One for each station of the model."""
        return self._read.ordinates(self._line, self._read.model.stations)

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: ArrayLike) -> Array: ...
    def __call__(self, x: ArrayLike) -> float | Array:
        found = each_place(
            self._read.axis, x, None, lambda at: self._read.ordinates(self._line, [at])
        )
        return found[..., 0] if np.ndim(x) else float(found[0])

    def to_dict(self) -> dict[str, Any]:
        read, effect = self._read, self._line.effect
        found: dict[str, Any] = {"of": self.of, "x": self.x, "ordinates": self.ordinates}
        for kern in self._kerns:
            found[f"{kern.quantity}_ordinates"] = read.ordinates(kern, read.model.stations)
        if effect and read.live:
            found["range"] = list(read.limits(effect))
            found["loaded"] = [list(map(list, on)) for _, on in read.live.governing(effect)]
        return found

    def __repr__(self) -> str:
        return (
            f"<influence line of the {self.of}"
            + ("" if self.x is None else f" at {self.x:g}")
            + ">"
        )
