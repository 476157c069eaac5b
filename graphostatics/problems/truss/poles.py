"""Where to put the pole for the funicular of a free body. Any pole gives the same forces."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from graphostatics.funicular import ForcePolygon
from graphostatics.geometry import Line
from graphostatics.geometry.vectors import XY, sine

Places = NDArray[np.complex128]

# A funicular is judged by so many of its first sides.
_SIDES_TRIED = 60


def clear_pole(
    polygon: ForcePolygon, start: XY, lines: Sequence[Line], body: Sequence[XY], least: float = 0.0
) -> tuple[XY, float]:
    """A pole for a bold, compact funicular from ``start`` to the first of ``lines``, off the body.

    It stands off as if the polygon were at ``least`` so large. With it comes the height, along
    that line, to which the funicular rises above its start.
    """
    poles, rays, merit = _bold_poles(polygon, lines, least)
    first, down = complex(*start), complex(*downwards(lines[0]))
    vertices = [np.full(len(poles), first)]
    for ray, line in zip(rays.T, [*polygon.lines, lines[0]][:_SIDES_TRIED]):
        way, reach = complex(*line.direction), complex(*line.value[3:]) - vertices[-1]
        vertices.append(vertices[-1] + ray * (reach / way).imag / (ray / way).imag)
    path, places = np.array(vertices[1:]), np.array(body)

    extent = np.ptp(np.vstack([places, start]), axis=0).max() or abs(path - first).min()
    low, high = places.min(axis=0) - 0.04 * extent, places.max(axis=0) + 0.04 * extent
    xy = np.stack([path.real, path.imag], axis=-1)
    hidden = ((xy > low) & (xy < high)).all(axis=-1).mean(axis=0)
    rise = (-((path - first) / down).real).max(axis=0).clip(0.0)
    sprawl = abs(path - first).max(axis=0).clip(extent) + 2 * rise
    best = int(np.argmax(np.round(merit * (1 - 0.8 * hidden) * extent / sprawl, 9)))
    return (float(poles[best].real), float(poles[best].imag)), float(rise[best])


def pole_abreast(polygon: ForcePolygon, lines: Sequence[Line]) -> XY | None:
    """Opposite the resultant, the outer sides meet soonest. None if some ray would be glancing."""
    if polygon.is_closed:
        return None
    (x, y), reach = polygon.sum, 0.45 * polygon.size / math.hypot(*polygon.sum)
    pole = x / 2 + reach * abs(y), y / 2 - reach * math.copysign(1.0, y) * x
    rays = [(pole[0] - corner.x, pole[1] - corner.y) for corner in polygon.corners]
    cuts = [*zip(rays, polygon.lines), *zip(rays[1:], polygon.lines)]
    if any(sine(ray, line.direction) < 0.3 for ray, line in cuts):
        return None
    outer = (sine(rays[end], line.direction) for end in (0, -1) for line in lines)
    return pole if min(outer) > 1e-3 else None


def downwards(line: Line) -> XY:
    x, y = line.direction
    return (x, y) if y < 0 else (-x, -y)


def _bold_poles(
    polygon: ForcePolygon, lines: Sequence[Line], least: float
) -> tuple[Places, Places, NDArray[np.float64]]:
    """Poles round the polygon, with their rays and the sine of the most glancing cut."""
    corners = np.array([complex(*corner.xy) for corner in polygon.corners])
    spans = np.ptp(corners.real), np.ptp(corners.imag)
    middle = complex(corners.real.min() + spans[0] / 2, corners.imag.min() + spans[1] / 2)
    ring = (max(*spans, least) or 1.0) * np.exp(1j * np.radians(np.arange(0.0, 360.0, 15.0)))
    poles = middle + np.concatenate([0.7 * ring, 0.45 * ring * np.exp(0.13j)])
    rays = poles[:, None] - corners
    rays /= np.maximum(abs(rays), np.finfo(float).tiny)

    ways = np.array([complex(*line.direction) for line in (*polygon.lines, lines[0])])
    others = np.array([complex(*line.direction) for line in lines])
    turns = [rays / ways, rays[:, 1:] / ways[:-1], rays[:, -1:] / others]
    if not polygon.is_closed:
        # The outer sides must meet, but they need not do so boldly.
        turns.append(30 * rays[:, :1] * math.hypot(*polygon.sum) / complex(*polygon.sum))
    merit = abs(np.hstack(turns).imag).min(axis=1)
    bold = merit >= 0.25 * merit.max()
    return poles[bold], rays[bold], merit[bold]
