"""The usual symbols. Each takes a place in its panel's units, and keeps its size on paper."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate.box import across
from graphostatics.plate.labels import Rank, Spot, around
from graphostatics.plate.panel import DOWN, UP, Panel, Place, Wordings
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.render.marks import XY

# How far a support reaches from its point, with its ground.
SUPPORT_DEPTH = 5.2


def ground(paper: Panel, centre: XY, into: XY, width: float = 6.4) -> None:
    """A firm edge, hatched on the side that ``into`` points to."""
    side = across(into)
    paper.line([moved(centre, side, -width / 2), moved(centre, side, width / 2)], "symbol")
    count = max(2, round(width / 1.1))
    for k in range(count):
        start = moved(centre, side, width * ((k + 1) / count - 0.5))
        paper.line([start, moved(moved(start, into, 1.1), side, -1.1)], "rule")


def pin(panel: Panel, place: Place, into: XY = DOWN) -> None:
    point = panel.at(place)
    _triangle(panel.paper, point, into, 3.8)
    ground(panel.paper, moved(point, into, 3.8), into)


def roller(panel: Panel, place: Place, into: XY = DOWN) -> None:
    point, paper = panel.at(place), panel.paper
    _triangle(paper, point, into, 2.8)
    for offset in (-1.0, 1.0):
        paper.dot(moved(moved(point, into, 3.35), across(into), offset), "cut", 0.48)
    ground(paper, moved(point, into, 3.9), into)


def clamp(panel: Panel, place: Place, into: XY) -> None:
    """A fixed end, whose wall lies in the direction ``into``."""
    ground(panel.paper, panel.at(place), into, 8.0)


def bearing(panel: Panel, place: Place) -> None:
    """A support in small, for a figure that only recalls where they are."""
    x, y = panel.at(place)
    panel.paper.line([(x, y), (x + 1.3, y + 2.4), (x - 1.3, y + 2.4)], "symbol", closed=True)


def hinge(panel: Panel, place: Place) -> None:
    panel.dot(place, "hinge", 0.95)


def _triangle(paper: Panel, apex: XY, into: XY, height: float) -> None:
    base, side = moved(apex, into, height), across(into)
    corners = [apex, moved(base, side, 0.58 * height), moved(base, side, -0.58 * height)]
    paper.line(corners, "symbol", closed=True)
    paper.dot(moved(apex, into, 0.3), "symbol", 0.5)


def force(
    panel: Panel, place: Place, direction: XY, text: Wordings, *, role: str = "load",
    length: float = 10.0, gap: float = 0.0, pulls: bool = False, rank: Rank = Rank.NAME,
) -> None:  # fmt: skip
    """An arrow in a direction on paper, that ends at a place or, if it ``pulls``, begins there."""
    outwards = direction if pulls else (-direction[0], -direction[1])
    near = moved(panel.at(place), outwards, gap)
    far = moved(near, outwards, length)
    panel.paper.arrow(*((near, far) if pulls else (far, near)), role)
    if text:
        panel.paper.label(far, text, toward=outwards, role=role, gap=0.8, turns=2, rank=rank)


def couple(
    panel: Panel, place: Place, clockwise: bool, text: Wordings, *, role: str = "load",
    facing: XY = UP, radius: float = 4.2, rank: Rank = Rank.NAME,
) -> None:  # fmt: skip
    """A curved arrow round a place, on the side that it is ``facing``."""
    centre, middle = panel.at(place), math.atan2(facing[1], facing[0])
    sweep = min(1.2, 5.5 / radius) * (1 if clockwise else -1)
    turns = [middle + sweep * (k / 10 - 1) for k in range(21)]
    arc = [moved(centre, (math.cos(turn), math.sin(turn)), radius) for turn in turns]
    neck = arc[16]
    panel.paper.line(arc[:17], role)
    way = heading(neck, arc[-1])
    barbs = [moved(neck, across(way), offset) for offset in (0.52, -0.52)]
    panel.paper.solid([moved(neck, way, 2.2), *barbs], role)
    spots = around(arc[10], facing, 0.9, 2)
    for end in sorted((arc[2], arc[-3]), key=lambda end: -end[1]):
        spots += [
            spot._replace(cost=spot.cost + 1) for spot in around(end, heading(centre, end), 1.4, 1)
        ]
    panel.label_at(spots, text, role=role, rank=rank, size=NOTE)


def line_load(paper: Panel, start: XY, end: XY, heights: tuple[float, float]) -> None:
    """A block of arrows over a stretch on paper. Negative heights point up; none changes sign."""
    tops = [moved(point, UP, abs(height)) for point, height in zip((start, end), heights)]
    paper.area([start, *tops, end], "load_area")
    paper.line([start, *tops, end], "line_load")
    count = max(1, round(math.dist(start, end) / 4.0))
    for k in range(count + 1):
        foot, top = part_way(start, end, k / count), part_way(tops[0], tops[1], k / count)
        if math.dist(foot, top) > 1.6:
            paper.arrow(*((top, foot) if sum(heights) > 0 else (foot, top)), "line_load")


def dimensions(paper: Panel, points: Sequence[XY], texts: Sequence[Wordings]) -> None:
    """A chain of dimensions between points on paper, lettered on its left, seen along it."""
    way = heading(points[0], points[-1])
    side = across(way)
    paper.line([moved(points[0], way, -1.2), moved(points[-1], way, 1.2)], "dimension")
    slant = heading((0.0, 0.0), moved(way, side))
    for point in points:
        paper.line([moved(point, side, -1.2), moved(point, side, 1.2)], "dimension")
        paper.line([moved(point, slant, -0.9), moved(point, slant, 0.9)], "ordinate")
    other = (-side[0], -side[1])
    for start, end, text in zip(points, points[1:], texts):
        spots = [
            Spot(part_way(start, end, share), towards, 0.7, cost + abs(share - 0.5))
            for share in (0.5, 0.3, 0.7)
            for towards, cost in ((side, 0.0), (other, 2.0))
        ]
        paper.label_at(spots, text, role="dimension", size=SMALL)


def break_line(panel: Panel, place: Place) -> None:
    """Where a structure goes on, on another sheet."""
    x, y = panel.at(place)
    zigzag = [(0, -3.2), (0, -0.9), (-0.9, -0.3), (0.9, 0.3), (0, 0.9), (0, 3.2)]
    panel.paper.line([(x + dx, y + dy) for dx, dy in zigzag], "ordinate")
