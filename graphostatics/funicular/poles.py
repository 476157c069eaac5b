"""Where a draughtsman would put the pole. Any pole gives the answer; few give a good figure."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from graphostatics.funicular.polygon import XY, Force

Array = NDArray[np.float64]


def choose_pole(
    forces: Sequence[Force], start: XY, *, avoid: Sequence[XY] = (), away_from: XY | None = None
) -> XY:
    """A pole whose rays cut the forces boldly, and whose funicular from ``start`` is compact.

    The outer rays also keep clear of the directions to ``avoid``.
    """
    vectors = np.array([force.vector for force in forces])
    corners = np.vstack([[0.0, 0.0], np.cumsum(vectors, axis=0)])
    size = float(np.ptp(corners, axis=0).max()) or 1.0
    middle = (corners.max(axis=0) + corners.min(axis=0)) / 2
    turns = np.radians(np.arange(4.0, 360.0, 10.0))
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    poles = np.vstack([middle + size * radius * ring for radius in (0.7, 0.55, 0.9, 0.3)])
    rays = poles[:, None, :] - corners[None, :, :]

    directions = np.array([force.direction for force in forces])
    sines = [_sines(rays[:, :-1], directions), _sines(rays[:, 1:], directions)]
    sines += [_sines(rays[:, [0, -1]], np.array(direction)) for direction in avoid]
    if np.hypot(*corners[-1]) > 0.05 * size:
        sines.append(_sines(rays[:, :1], rays[:, -1:]))
    boldness = np.minimum(np.hstack(sines).min(axis=1), 0.75)

    places = np.array([start, *(force.at for force in forces)])
    with np.errstate(all="ignore"):
        spread = _spread(places, directions, rays) / (float(np.ptp(places, axis=0).max()) or 1.0)
    merit = boldness / np.maximum(np.nan_to_num(spread, nan=np.inf), 1.0) ** 0.7
    # By custom the pole stands to the right, so that the funicular of weights hangs.
    merit *= np.where(poles[:, 0] > middle[0], 1.0, 0.8)
    if away_from is not None:
        merit *= np.minimum(np.hypot(*(poles - away_from).T) / (0.45 * size), 1.0) ** 2
    best = poles[int(np.argmax(np.round(merit, 9)))]
    return float(best[0]), float(best[1])


def _cross(u: Array, v: Array) -> Array:
    return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]


def _sines(u: Array, v: Array) -> Array:
    lengths = np.linalg.norm(u, axis=-1) * np.linalg.norm(v, axis=-1)
    return np.asarray(np.abs(_cross(u, v)) / np.maximum(lengths, np.finfo(float).tiny))


def _spread(places: Array, directions: Array, rays: Array) -> Array:
    """For each pole, how large the space diagram would grow."""
    vertex = np.tile(places[0], (len(rays), 1))
    low = np.tile(places.min(axis=0), (len(rays), 1))
    high = np.tile(places.max(axis=0), (len(rays), 1))
    for index, (place, direction) in enumerate(zip(places[1:], directions)):
        ray = rays[:, index]
        vertex = vertex + ray * (_cross(place - vertex, direction) / _cross(ray, direction))[:, None]
        low, high = np.minimum(low, vertex), np.maximum(high, vertex)
    return np.asarray((high - low).max(axis=1))
