"""Naming the points of a diagram. Points that coincide on paper share one label."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import heading
from graphostatics.plate import Panel
from graphostatics.plate.labels import Rank, around
from graphostatics.plate.themes import LABEL
from graphostatics.render.marks import XY

# With more points than this, a name that finds no room is left out rather than given a leader.
# With four times as many, no reader could tell which name is whose.
_CROWD = 60
_SIDES = [(math.cos(k * math.pi / 8), math.sin(k * math.pi / 8)) for k in range(16)]


class _Entry(NamedTuple):
    point: Point
    name: str
    role: str
    rank: Rank


class Names:
    """Collects the lines and points of a panel, so that each name can stand clear of its lines."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        self._entries: dict[XY, list[_Entry]] = defaultdict(list)
        self._ways: dict[XY, list[XY]] = defaultdict(list)

    def note_line(self, p: XY, q: XY) -> None:
        self._ways[_spot(p)].append(heading(p, q))
        self._ways[_spot(q)].append(heading(q, p))

    def add(self, point: Point, name: str, role: str = "cut", rank: Rank = Rank.NAME) -> None:
        self._entries[_spot(self.panel.at(point))].append(_Entry(point, name, role, rank))

    def draw(self, size: float = LABEL) -> None:
        count = len(self._entries)
        for spot, entries in self._entries.items() if count < 4 * _CROWD else ():
            point, _, role, rank = min(entries, key=lambda entry: entry.point.id)
            pen = self.panel.showing(point)
            pen.dot(point, role)
            names = [entry.name for entry in entries]
            texts = [", ".join(names[:most]) + ", …" * (len(names) > most) for most in (8, 2)]
            spots = around(pen.at(point), self._open_side(spot), 1.1)
            # A name that strays from its point misleads more than one that cuts a thin line.
            spots = [each._replace(cost=each.cost + 1.5 * each.gap) for each in spots]
            pen.label_at(
                spots, texts, role=role, size=size, rank=rank if count < _CROWD else Rank.MINOR
            )

    def _open_side(self, spot: XY) -> XY:
        ways = self._ways[spot] or [(0.0, 1.0)]
        return min(
            _SIDES, key=lambda side: round(max(side[0] * x + side[1] * y for x, y in ways), 6)
        )


def _spot(place: XY) -> XY:
    return round(place[0] + 1e-4, 1), round(place[1] + 1e-4, 1)
