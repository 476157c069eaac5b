"""The elements that one panel shows, on paper, and how they answer when free points are nudged."""

from __future__ import annotations

import math
from collections.abc import Collection
from contextlib import suppress
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from graphostatics.errors import ConstructionError
from graphostatics.geometry import HIDDEN, Circle, Construction, Element, Line, Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.render.marks import XY

# A place moves by the sum of these points' moves, each times its weight.
Blend = list[tuple[int, float]]

# Millimetres: two places are one; a nudge has left a place where it was; a figure's outskirts.
SAME, STILL, OUTSKIRTS = 1e-4, 1e-6, 40.0


def nudged(construction: Construction) -> Construction:
    """The construction with every free point a little off, each in a way of its own."""
    free, extents = construction.free_points, {}
    for panel in {point.panel for point in free}:
        points = [e for e in construction.inked(panel) if isinstance(e, Point) and e.is_finite]
        box = Box.around([point.xy for point in points] or [(0.0, 0.0)])
        extents[panel] = (box.width or box.height or 1.0, box.height or box.width or 1.0)
    for share in (3e-3, -1e-4, 1e-6):
        choices = {}
        for k, point in enumerate(free):
            width, height = extents[point.panel]
            across, up = math.cos(0.7 + 2.4 * k), math.sin(0.7 + 2.4 * k)
            choices[point] = (point.x + share * width * across, point.y + share * height * up)
        with suppress(ConstructionError):
            return construction.replay(choices) if free else construction
    return construction


class LiveFigure:
    """``names`` are the panels of the construction that this panel of a sheet shows."""

    def __init__(
        self, panel: Panel, names: Collection[str], first: Construction, second: Construction
    ) -> None:
        self.panel, self.second = panel, second
        self.elements = [each for each in first.elements if each.panel in names]
        near = panel.visible.inset(-OUTSKIRTS)
        finite = [each for each in self.elements if isinstance(each, Point) and each.is_finite]
        self.points = [point for point in finite if near.holds(panel.at(point))]
        self.places = np.array([panel.at(point) for point in self.points]).reshape(-1, 2)
        self.shifts = np.array([self._shift(point) for point in self.points]).reshape(-1, 2)
        self.lines = [each for each in self.elements if isinstance(each, Line) and each.is_finite]
        self._courses = np.array([np.ravel(self.course(g)) for g in self.lines]).reshape(-1, 4)
        self.made_with: dict[int, list[Point]] = {}
        for point in finite:
            for operand in point.operands if point.move != "transfer_along" else ():
                self.made_with.setdefault(operand.id, []).append(point)
        self.moving = {each.id: each for each in self.elements if self._moves(each)}

    def movers(self, steps: Collection[int]) -> list[int]:
        """What is inked in these steps, and depends on a free point."""
        return [k for k, e in self.moving.items() if e.step in steps and e.role != HIDDEN]

    def point_at(self, place: XY, step: int) -> Point | None:
        """The point at a place. Of several: an inked one, of this step, and one that stays."""
        near = np.flatnonzero(np.abs(self.places - place).max(axis=1) < SAME)
        there = [self.points[k] for k in near if self.points[k].step <= step]
        return min(
            there,
            key=lambda p: (p.role == HIDDEN, p.step != step, p.id in self.moving),
            default=None,
        )

    def lines_through(self, places: Collection[XY], step: float) -> list[Line]:
        on = np.ones(len(self.lines), dtype=bool)
        x, y, dx, dy = self._courses.T
        for across, down in places:
            on &= np.abs((across - x) * dy - (down - y) * dx) < SAME
        return [self.lines[k] for k in np.flatnonzero(on) if self.lines[k].step <= step]

    def points_of(self, line: Line) -> list[Point]:
        """The points of this figure that a line was made from, or that were made with it."""
        given = [p for p in line.operands if isinstance(p, Point) and p.panel == line.panel]
        return [*(p for p in given if p.is_finite), *self.made_with.get(line.id, [])]

    def is_inked_at(self, line: Line, place: XY) -> bool:
        """Whether a place on a line lies between its points, and not out on its extension."""
        reach = Box.around([self.panel.at(point) for point in self.points_of(line)] or [place])
        return line.role != HIDDEN and reach.inset(-SAME).holds(place)

    def levels(self, place: XY, step: int) -> tuple[bool, bool]:
        """Whether a place is level or in line with something that stays; and that moves."""
        level = (np.abs(self.places - place) < SAME) & (self._steps <= step)[:, None]
        stays = np.any(level & (np.abs(self.shifts) < STILL), axis=0)
        return bool(stays.any()), bool(np.any(np.any(level, axis=0) & ~stays))

    def course(self, line: Line) -> tuple[XY, XY]:
        """A place on a line and its direction, on paper."""
        (dx, dy), (per_x, per_y) = line.direction, self.panel.mapping.per_mm
        a, b, c, x0, y0 = line.value
        foot = (x0 - a * c / (a * a + b * b), y0 - b * c / (a * a + b * b))
        return self.panel.at(foot), heading((0.0, 0.0), (dx / per_x, -dy / per_y))

    def carried(self, place: XY) -> Blend | None:
        """Where a figure is sheared and stretched as a whole, so is any place within it."""
        if self._frame is None or not shapely.intersects_xy(self._outline, *place):
            return None
        corners, inverse = self._frame
        weights = np.array([*place, 1.0]) @ inverse
        return [(self.points[k].id, round(float(w), 6)) for k, w in zip(corners, weights)]

    @property
    def moves_as_one(self) -> bool:
        return self._frame is not None

    @cached_property
    def _steps(self) -> NDArray[np.float64]:
        return np.array([math.inf if p.role == HIDDEN else p.step for p in self.points])

    @cached_property
    def _outline(self) -> shapely.Geometry:
        hull = shapely.multipoints(self.places[np.isfinite(self._steps)]).convex_hull.buffer(0.3)
        shapely.prepare(hull)
        return hull

    @cached_property
    def _frame(self) -> tuple[list[int], NDArray[np.float64]] | None:
        """Three points far apart, if their moves account for those of all the inked points."""
        inked = np.flatnonzero(np.isfinite(self._steps))
        places, shifts = self.places[inked], self.shifts[inked]
        if len(inked) < 3 or not np.isfinite(shifts).all() or np.abs(shifts).max() < STILL:
            return None
        first = int(np.argmin(np.round(places[:, 0], 6)))
        spokes = places - places[first]
        second = int(np.argmax(np.round(np.hypot(*spokes.T), 6)))
        areas = spokes[:, 0] * spokes[second, 1] - spokes[:, 1] * spokes[second, 0]
        third = int(np.argmax(np.round(np.abs(areas), 6)))
        if abs(areas[third]) < 1.0:
            return None
        corners = [first, second, third]
        rows = np.column_stack([places, np.ones(len(places))])
        a, b, c = rows[corners]
        inverse = np.array([np.cross(b, c), np.cross(c, a), np.cross(a, b)]).T / (
            a @ np.cross(b, c)
        )
        if np.abs(rows @ inverse @ shifts[corners] - shifts).max() > STILL:
            return None
        return [int(k) for k in inked[corners]], inverse

    def _shift(self, point: Point) -> XY:
        if not self.second[point].is_finite:
            return math.inf, math.inf
        return moved(self.panel.at(self.second[point]), self.panel.at(point), -1.0)

    def _moves(self, element: Element) -> bool:
        other = self.second[element]
        if other.value == element.value:
            return False
        if isinstance(element, Point):
            return element.is_finite and math.hypot(*self._shift(element)) > STILL
        if isinstance(element, Circle):
            return math.dist(element.value, other.value) > STILL * self.panel.mapping.per_mm[0]
        if not (isinstance(element, Line) and isinstance(other, Line) and element.is_finite):
            return False
        if not other.is_finite:
            return True
        ((x, y), (dx, dy)), (place, way) = self.course(element), self.course(other)
        ends = (moved(place, way, -50.0), moved(place, way, 50.0))
        return any(abs((across - x) * dy - (down - y) * dx) > STILL for across, down in ends)
