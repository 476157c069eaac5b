"""An influence line as a solution hands it out, whatever the kind."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.problems.places import Array, numbers


class InfluenceResult(ABC):
    """What a load of 1, pointing down, causes at ``x``. Call it with the places of that load."""

    of: str
    x: float | None

    @property
    @abstractmethod
    def ordinates(self) -> list[float]:
        """One for each station of the model."""

    @abstractmethod
    def _under(self, places: Array) -> ArrayLike:
        """The ordinates at a row of places, which are 0 beside the structure."""

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: ArrayLike) -> Array: ...
    def __call__(self, x: ArrayLike) -> float | Array:
        places = numbers(x)
        found = np.asarray(self._under(places.ravel()), dtype=float).reshape(places.shape)
        return found if places.ndim else float(found)

    def to_dict(self) -> dict[str, Any]:
        return {"of": self.of, "x": self.x, "ordinates": self.ordinates}

    def __repr__(self) -> str:
        where = "" if self.x is None else f" at x = {self.x:g}"
        return f"<influence line of the {self.of}{where}>"
