"""Where a draughtsman would put the pole. Any pole gives the answer; few give a good figure."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from graphostatics.funicular.polygon import Force
from graphostatics.geometry.vectors import XY

Array = NDArray[np.float64]


def choose_pole(
    forces: Sequence[Force], *, avoid: Sequence[XY] = (), side: float = 0.0, pole: XY | None = None
) -> tuple[XY, XY]:
    """A pole whose rays cut the forces boldly, and a start that gives a clear, compact funicular.

    The outer rays also keep clear of the directions to ``avoid``. A ``side`` of 1 or −1 asks for
    a pole on the left or the right of the resultant, looking along it. Given a ``pole``, only
    the start is chosen.
    """
    vectors = np.array([force.vector for force in forces])
    corners = np.vstack([[0.0, 0.0], np.cumsum(vectors, axis=0)])
    size = float(np.ptp(corners, axis=0).max()) or 1.0
    middle = (corners.max(axis=0) + corners.min(axis=0)) / 2
    turns = np.radians(np.arange(4.0, 360.0, 10.0))
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    poles = np.vstack([middle + size * radius * ring for radius in (0.7, 0.55, 0.9, 0.3)])
    poles = poles if pole is None else np.array([pole])
    rays = poles[:, None, :] - corners[None, :, :]

    directions = np.array([force.direction for force in forces])
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    sines = [_sines(rays[:, :-1], directions), _sines(rays[:, 1:], directions)]
    sines += [_sines(rays[:, [0, -1]], np.array(direction)) for direction in avoid]
    if np.hypot(*corners[-1]) > 0.05 * size:
        sines.append(_sines(rays[:, :1], rays[:, -1:]))
    merit = np.hstack(sines).min(axis=1)
    # By custom the pole stands to the right, so that the funicular of weights hangs.
    merit *= np.where(poles[:, 0] > middle[0], 1.0, 0.75)
    merit *= np.where(side * _cross(corners[-1], poles) < 0, 0.2, 1.0)

    places = np.array([force.at for force in forces])
    extent = float(np.ptp(places, axis=0).max()) or 1.0
    starts = [places[0] + share * extent * directions[0] for share in (0.2, 0.12, 0.3, 0.45, -0.4)]
    with np.errstate(all="ignore"):
        clarity = [_clarity(start, places, directions, rays, extent) for start in starts]
    merits = np.round(merit * np.nan_to_num(np.array(clarity)).clip(1e-3, 1.0), 9)
    start, best = np.unravel_index(int(np.argmax(merits)), merits.shape)
    return _plain(poles[best]), _plain(starts[start])


def _plain(point: Array) -> XY:
    return float(point[0]), float(point[1])


def _cross(u: Array, v: Array) -> Array:
    return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]


def _sines(u: Array, v: Array) -> Array:
    lengths = np.linalg.norm(u, axis=-1) * np.linalg.norm(v, axis=-1)
    return np.asarray(np.abs(_cross(u, v)) / np.maximum(lengths, np.finfo(float).tiny))


def _clarity(start: Array, places: Array, directions: Array, rays: Array, extent: float) -> Array:
    """For each pole: 1 for a funicular that is compact, has no stub of a side, and misses the
    arrows, which stand just before their points."""
    vertex = np.tile(start, (len(rays), 1))
    low, high = np.minimum(vertex, places.min(axis=0)), np.maximum(vertex, places.max(axis=0))
    shortest, on_arrows = np.full(len(rays), extent), np.zeros(len(rays))
    for index, (place, direction) in enumerate(zip(places[1:], directions[1:]), 1):
        ray = rays[:, index]
        side = ray * (_cross(place - vertex, direction) / _cross(ray, direction))[:, None]
        vertex = vertex + side
        low, high = np.minimum(low, vertex), np.maximum(high, vertex)
        shortest = np.minimum(shortest, np.linalg.norm(side, axis=1))
        beyond = (vertex - place) @ direction / extent
        on_arrows += (beyond > -0.28) & (beyond < 0.08)
    spread = np.maximum((high - low).max(axis=1) / extent, 1.0)
    stubs = np.clip(shortest * len(places) / (0.6 * extent), 0.3, 1.0)
    return np.asarray(stubs * (1 - 0.4 * np.minimum(on_arrows, 1)) / spread**0.7)
