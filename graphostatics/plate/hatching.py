"""Hatching as real lines, so that every format shows the same."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from graphostatics.render.marks import XY


def hatch(outline: Sequence[XY], degrees: float, pitch: float = 1.6) -> list[list[XY]]:
    """Parallels across a polygon on paper, which may cross itself."""
    if len(outline) < 3:
        return []
    along = np.array([math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))])
    normal = np.array([-along[1], along[0]])
    points = np.array(outline)
    offsets, reach = points @ normal, points @ along
    levels = pitch * np.arange(math.ceil(offsets.min() / pitch), offsets.max() / pitch)
    ends = [levels[:, None] * normal + s * along for s in (reach.min() - 1, reach.max() + 1)]
    region = shapely.make_valid(shapely.polygons(points))
    parts = shapely.get_parts(shapely.intersection(shapely.linestrings(np.stack(ends, 1)), region))
    return [
        list(part.coords) for part in parts if part.geom_type == "LineString" and part.length > 0.2
    ]
