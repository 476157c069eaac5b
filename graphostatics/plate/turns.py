"""Arcs and angles. Angles are degrees, anticlockwise from the x axis as it is printed."""

from __future__ import annotations

import math

from graphostatics.geometry.vectors import moved
from graphostatics.plate.labels import Spot
from graphostatics.plate.panel import Panel, Place, Wordings
from graphostatics.plate.themes import NOTE
from graphostatics.render.marks import XY


def bearing(degrees: float) -> XY:
    """The direction of an angle on paper, where y runs down."""
    return math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))


def arc(centre: XY, radius: float, start: float, end: float) -> list[XY]:
    """The points of an arc on paper."""
    count = max(2, math.ceil(abs(end - start) / 1.5))
    turns = (start + (end - start) * k / count for k in range(count + 1))
    return [moved(centre, bearing(turn), radius) for turn in turns]


def angle_mark(
    panel: Panel, vertex: Place, start: float, end: float, text: Wordings, *,
    radius: float = 10.0, role: str = "text",
) -> None:  # fmt: skip
    """An arc between two directions, with its first leg, lettered in the angle if there is room."""
    if abs(end - start) < 0.5:
        return
    centre, middle = panel.at(vertex), bearing((start + end) / 2)
    panel.paper.line([centre, moved(centre, bearing(start), radius + 2.0)], "dimension")
    panel.paper.line(arc(centre, radius, start, end), "ordinate")
    spots = [
        Spot(moved(centre, way, radius), way, gap, cost + 0.25 * gap)
        for way, cost in ((middle, 0.0), (bearing(start), 1.5), (bearing(end), 2.0))
        for gap in (0.8, 2.5, 5.0)
    ]
    panel.label_at(spots, text, role=role, size=NOTE)
