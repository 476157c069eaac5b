"""Closed outlines, as a section or the body of a wall has them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Annotated

import shapely
from pydantic import AfterValidator, Field

from graphostatics.geometry.vectors import XY
from graphostatics.problems import quantities as q
from graphostatics.problems.model import MOST


def crossing(shape: shapely.Geometry) -> str:
    """The place at which a polygon is invalid, in words; empty if it is sound."""
    found = re.search(r"\[(\S+) (\S+)\]", shapely.is_valid_reason(shape))
    return f"({float(found[1]):g}, {float(found[2]):g})" if found else ""


def anticlockwise(outline: Sequence[XY]) -> list[XY]:
    return list(outline if shapely.LinearRing(outline).is_ccw else reversed(outline))


def _simple(outline: tuple[XY, ...]) -> tuple[XY, ...]:
    """Without repeated corners, which includes the first one given again at the end."""
    corners = tuple(a for a, b in zip(outline, (*outline[1:], outline[0])) if a != b)
    hull = shapely.MultiPoint(outline).convex_hull
    if hull.area <= 1e-9 * hull.length**2:
        raise ValueError("encloses no area: its corners lie on one line")
    if place := crossing(shapely.Polygon(corners)):
        raise ValueError(f"crosses or touches itself at {place}; give the corners in their order")
    return corners


Outline = Annotated[
    tuple[q.Place, ...], Field(min_length=3, max_length=MOST), AfterValidator(_simple)
]
