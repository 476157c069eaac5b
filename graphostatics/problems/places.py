"""Places along a beam or a rib: where a model names them, and reading a result at them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from graphostatics.errors import KeyPath, ModelError
from graphostatics.problems.influence import Influence
from graphostatics.problems.loads import Load
from graphostatics.problems.quantities import both

Array = NDArray[np.float64]
Side = Literal["left", "right"]
# An x, or a point where an x alone would not tell, as on the leg of a frame.
Place = float | tuple[float, float]


def named_places(
    loads: Sequence[Load], stations: Sequence[Place], requests: Sequence[Influence]
) -> Iterator[tuple[KeyPath, Place]]:
    """Each place that a model names, with its key."""
    for index, load in enumerate(loads):
        if load.at is not None:
            yield ("loads", index, "at"), load.at
        if load.x is not None:
            yield from ((("loads", index), x) for x in dict.fromkeys(both(load.x)))
    yield from ((("stations", index), place) for index, place in enumerate(stations))
    for index, request in enumerate(requests):
        if request.x is not None:
            yield ("influence", index), request.x


def lean_of(side: Side | None) -> int:
    """−1 for just left of a place, 1 for just right of it, and 0 for the place itself."""
    return (known(side) == "right") - (side == "left")


def known(side: Side | None) -> Side | None:
    if side not in (None, "left", "right"):
        raise ModelError(f'side must be "left" or "right", not {side!r}')
    return side


def numbers(x: ArrayLike) -> Array:
    try:
        places = np.asarray(x, dtype=float)
    except (TypeError, ValueError):
        raise ModelError("a place must be a number, or an array of numbers") from None
    if np.isnan(places).any():
        raise ModelError("a place must be a number, not NaN")
    return places


def each_place(x: ArrayLike, read: Callable[[float], float]) -> float | Array:
    """A number for a number, and for an array one of the same shape."""
    places = numbers(x)
    if not places.ndim:
        return read(float(places))
    return np.array([read(place) for place in places.ravel().tolist()]).reshape(places.shape)
