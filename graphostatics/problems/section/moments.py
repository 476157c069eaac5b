"""The centroid and the second moments, by funicular polygons of the strips' areas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from graphostatics import funicular as fn
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY, between, cross, dot, moved, offset
from graphostatics.problems.section.strips import Strips

SECTION, AREAS = "section", "areas"
MOMENTS, INTERCEPTS = "moments", "intercepts"
DOWN, RIGHT = (0.0, -1.0), (1.0, 0.0)
_PRIME = {DOWN: "", RIGHT: "'"}


@dataclass(frozen=True)
class Weighing:
    """A funicular of parallel weights, which act in the direction ``way``."""

    funicular: fn.Funicular
    way: XY

    @property
    def pole_distance(self) -> float:
        return abs(cross(self.way, between(self.funicular.polygon.corners[0], self.funicular.pole)))

    @property
    def total(self) -> float:
        return math.hypot(*self.funicular.polygon.sum)


@dataclass(frozen=True)
class FirstMoments(Weighing):
    """The areas as weights. The outer sides meet in ``crossing``, on an axis of the centroid."""

    strips: Strips
    crossing: Point
    axis: Line

    @property
    def enclosed(self) -> float:
        """The area between the funicular and its outer sides."""
        spokes = [between(self.crossing, vertex) for vertex in self.funicular.vertices]
        return abs(sum(cross(a, b) for a, b in pairwise(spokes))) / 2

    @property
    def second_moment(self) -> float:
        """By Mohr's rule."""
        return 2 * self.pole_distance * self.enclosed


@dataclass(frozen=True)
class SecondMoments(Weighing):
    """The first moments as weights. They balance, so the outer sides are parallel."""

    gap: tuple[Point, Point]

    @property
    def moment(self) -> float:
        """Of the weights, clockwise: the pole distance times the gap between the outer sides."""
        first_ray = between(self.funicular.polygon.corners[0], self.funicular.pole)
        return cross(between(*self.gap), first_ray)


class Clearing(NamedTuple):
    """A funicular keeps ``gap`` away from the section, whose lower right ``corner`` this is."""

    corner: XY
    gap: float


def weigh(sheet: Construction, strips: Strips, way: XY, clearing: Clearing) -> FirstMoments:
    """Hang the strips' areas beside the section, and find their resultant."""
    lumps, total = strips.lumps, sum(lump.area for lump in strips.lumps)
    distance = _handy(0.7 * total)
    # The two load lines share a panel, the level one below the upright one.
    start = (0.0, 0.0) if way == DOWN else ((distance - total) / 2, -1.35 * total - distance)
    corners = [sheet.point(*start, panel=AREAS, role="tick")]
    for lump in lumps:
        sheet.point(*lump.at, panel=SECTION, role="lumped_mass")
        corners.append(sheet.lay_off(corners[-1], *_times(way, lump.area), role="tick"))
    place = moved(moved(start, way, total / 2), _left_of(way), distance)
    pole = sheet.free_point(*place, panel=AREAS, name="P" + _PRIME[way])
    funicular = _hang(sheet, strips, corners, pole, way, clearing, SECTION)

    crossing = sheet.meet(
        _drawn_on(sheet, funicular, 0), _drawn_on(sheet, funicular, -1), role="cut"
    )
    axis = sheet.parallel(funicular.polygon.lines[0], crossing, role="centroid_axis")
    return FirstMoments(funicular, way, strips, crossing, axis)


def intercepts(sheet: Construction, first: FirstMoments) -> list[Point]:
    """Where the sides cut the centroid's axis. Each stretch is a weight's moment, over H."""
    return [sheet.meet(side, first.axis, role="tick") for side in first.funicular.sides]


def weigh_again(
    sheet: Construction, strips: Strips, cuts: Sequence[Point], way: XY, clearing: Clearing
) -> SecondMoments:
    """Hang the intercepts at the places of their weights, in either direction."""
    reach = max(math.dist(cuts[0].xy, cut.xy) for cut in cuts)
    distance = _handy(1.3 * reach)
    start = (0.0, 0.0) if way == DOWN else (1.15 * reach, -0.6 * reach - distance)
    origin = sheet.point(*start, panel=INTERCEPTS, role=HIDDEN)
    # The weights left of the axis come first, and their moments count as negative.
    back = sheet.line(start, _times(way, -1), panel=INTERCEPTS, role=HIDDEN)
    corners = [sheet.transfer(cuts[0], cut, origin, along=back, role="tick") for cut in cuts]
    for lump in strips.lumps if way == DOWN else ():
        sheet.point(*lump.at, panel=MOMENTS, role="lumped_mass")
    place = moved(start, _left_of(way), distance)
    pole = sheet.free_point(*place, panel=INTERCEPTS, name="Q" + _PRIME[way])
    funicular = _hang(sheet, strips, corners, pole, way, clearing, MOMENTS)

    level = sheet.meet(_drawn_on(sheet, funicular, 0), funicular.polygon.lines[-1], role="cut")
    return SecondMoments(funicular, way, (level, funicular.vertices[-1]))


def _hang(
    sheet: Construction, strips: Strips, corners: Sequence[Point], pole: Point, way: XY,
    clearing: Clearing, panel: str,
) -> fn.Funicular:  # fmt: skip
    places = [lump.at for lump in strips.lumps]
    forces = [fn.Force(at, between(*ends)) for at, ends in zip(places, pairwise(corners))]
    lines = [sheet.line(at, way, panel=panel, role="action") for at in places]
    polygon = fn.ForcePolygon(forces, corners, lines)
    rays = fn.draw_rays(sheet, polygon, pole, mark=_PRIME[way])
    start = sheet.free_point(*_start(places, rays, way, clearing), panel=panel, role="free")
    return fn.draw_funicular(sheet, polygon, pole, rays, start)


def _drawn_on(sheet: Construction, funicular: fn.Funicular, end: int) -> Line:
    side = funicular.sides[end]
    return sheet.parallel(side, funicular.vertices[end], role="extension", name=side.name)


def _start(places: Sequence[XY], rays: Sequence[Line], way: XY, clearing: Clearing) -> XY:
    """On the first weight, so far out that no vertex comes back to the section."""
    falls = (
        cross(way, offset(a, b)) * dot(way, ray.direction) / cross(way, ray.direction)
        for (a, b), ray in zip(pairwise(places), rays[1:])
    )
    inside = dot(way, clearing.corner) - dot(way, places[0])
    return moved(places[0], way, inside + clearing.gap - min(accumulate(falls, initial=0.0)))


def _handy(size: float) -> float:
    """A pole distance of two digits, which is easy to multiply by."""
    return float(f"{size:.2g}")


def _left_of(way: XY) -> XY:
    return -way[1], way[0]


def _times(way: XY, factor: float) -> XY:
    return factor * way[0], factor * way[1]
