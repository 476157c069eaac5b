"""The symbols of supports that give way."""

from __future__ import annotations

import math

from graphostatics.plate.panel import DOWN, Panel, Place
from graphostatics.plate.symbols import ground

DEPTH, COILS = 4.1, 5


def spring(panel: Panel, place: Place) -> None:
    """A coil under a place, as deep as a pin with its ground."""
    x, y = panel.at(place)
    pitch = (DEPTH - 1.0) / COILS
    turns = [(x + (1.4 if k % 2 else -1.4), y + 0.5 + pitch * (k + 0.5)) for k in range(COILS)]
    panel.paper.line([(x, y), (x, y + 0.5), *turns, (x, y + DEPTH - 0.5), (x, y + DEPTH)], "symbol")
    ground(panel.paper, (x, y + DEPTH), DOWN, 5.0)


def rotation_spring(panel: Panel, place: Place, *, leftwards: bool = True) -> None:
    """A spiral round a place on a beam, which ends on the ground beside the support."""
    (x, y), hand = panel.at(place), -1.0 if leftwards else 1.0
    spiral = []
    for k in range(61):
        radius, turn = 0.9 + 2.2 * k / 60, 3.5 * math.pi * (k / 60 - 1)
        spiral.append((x + hand * radius * math.cos(turn), y + radius * math.sin(turn)))
    panel.paper.line([*spiral, (spiral[-1][0], y + DEPTH + 0.3)], "symbol")
