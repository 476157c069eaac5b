"""The force polygon and the funicular polygon of any forces in a plane."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

from graphostatics.errors import ConstructionError
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY, between, cross, sine

# A force polygon that misses its start by less than this part of its size is closed.
CLOSED = 1e-11


class Force(NamedTuple):
    """A force with the components (right, up), acting through a point."""

    at: XY
    vector: XY
    name: str = ""

    @property
    def direction(self) -> XY:
        """Along its line of action; a force of no size counts as a weight."""
        return self.vector if any(self.vector) else (0.0, -1.0)


@dataclass(frozen=True)
class ForcePolygon:
    """Forces laid end to end, and their lines of action in the space diagram."""

    forces: Sequence[Force]
    corners: Sequence[Point]
    lines: Sequence[Line]

    @property
    def sum(self) -> XY:
        """The resultant, measured from the first corner to the last."""
        return between(self.corners[0], self.corners[-1])

    @property
    def size(self) -> float:
        return sum(math.hypot(*force.vector) for force in self.forces)

    @property
    def is_closed(self) -> bool:
        return math.hypot(*self.sum) <= CLOSED * self.size

    def part(self, start: int, stop: int) -> ForcePolygon:
        """The polygon of the forces from ``start`` up to ``stop``."""
        corners = self.corners[start : stop + 1]
        return ForcePolygon(self.forces[start:stop], corners, self.lines[start:stop])


@dataclass(frozen=True)
class Funicular:
    """One side for each ray, and one vertex on each line of action."""

    polygon: ForcePolygon
    pole: Point
    rays: Sequence[Line]
    start: Point
    sides: Sequence[Line]
    vertices: Sequence[Point]

    def moment_about(self, x: float, y: float) -> float:
        """The anticlockwise moment of all the forces, measured from the two outer sides.

        The forces are worth just two: the first ray along the first side, and the last ray,
        reversed, along the last.
        """
        corners, end = self.polygon.corners, [self.start, *self.vertices][-1]
        outer = [(self.start, corners[0], self.pole), (end, self.pole, corners[-1])]
        return sum(cross((on.x - x, on.y - y), between(tail, tip)) for on, tail, tip in outer)


def force_polygon(
    sheet: Construction, forces: Sequence[Force], *, space: str = "space", plan: str = "forces"
) -> ForcePolygon:
    """Lay the forces end to end from the origin of the panel ``plan``."""
    lines = [sheet.line(each.at, each.direction, panel=space, role="action") for each in forces]
    corners = [sheet.point(0.0, 0.0, panel=plan, role="tick")]
    for force in forces:
        corners.append(sheet.lay_off(corners[-1], *force.vector, role="tick"))
    return ForcePolygon(forces, corners, lines)


def draw_rays(
    sheet: Construction, polygon: ForcePolygon, pole: Point, *, role: str = "ray", mark: str = ""
) -> list[Line]:
    """Join each corner to the pole. The rays are numbered from 0, each followed by ``mark``."""
    return [
        sheet.join(corner, pole, role=role, name=f"{number}{mark}")
        for number, corner in enumerate(polygon.corners)
    ]


def draw_funicular(
    sheet: Construction, polygon: ForcePolygon, pole: Point, rays: Sequence[Line], start: Point,
    *, role: str = "side",
) -> Funicular:  # fmt: skip
    """From a starting point, draw each side parallel to its ray, up to the next force."""
    sides = [sheet.parallel(rays[0], start, role=role, name=rays[0].name)]
    vertices = []
    for line, ray in zip(polygon.lines, rays[1:]):
        if sine(line.direction, ray.direction) < 1e-9:
            raise ConstructionError(
                f"ray {ray.name} runs along a force, so its side never meets that force: "
                "the pole must lie off the lines of the force polygon"
            )
        vertices.append(sheet.meet(sides[-1], line, role=HIDDEN if role == HIDDEN else "vertex"))
        sides.append(sheet.parallel(ray, vertices[-1], role=role, name=ray.name))
    return Funicular(polygon, pole, rays, start, sides, vertices)


def change_pole(sheet: Construction, old: Funicular, pole: Point, start: Point) -> Funicular:
    """Draw the funicular of a second pole, and Culmann's axis, on which like sides meet."""
    rays = draw_rays(sheet, old.polygon, pole, role="second_ray", mark="'")
    new = draw_funicular(sheet, old.polygon, pole, rays, start, role="second_side")
    corners = [old.vertices[0], *old.vertices], [new.vertices[0], *new.vertices]
    cuts = [
        sheet.meet(
            sheet.parallel(before, on_before, role="guide"),
            sheet.parallel(after, on_after, role="guide"),
            role="cut",
        )
        for before, after, on_before, on_after in zip(old.sides, new.sides, *corners)
        if sine(before.direction, after.direction) > 1e-9
    ]
    if cuts:
        poles = sheet.join(old.pole, pole, role="closing")
        axis = sheet.parallel(poles, cuts[0], role="closing")
        for cut in cuts[1:]:
            sheet.meet(axis, cast(Line, cut.operands[0]), role="vertex")
    return new
