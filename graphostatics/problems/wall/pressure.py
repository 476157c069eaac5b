"""How a force is spread down the back, and where it acts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphostatics import funicular as fn
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY, cross
from graphostatics.problems.solution import denoised
from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.quadrature import area_under
from graphostatics.problems.wall.survey import Face

STRIPS = 3


@dataclass(frozen=True)
class Action:
    """The resultant of some strips passes through ``crossing``, and meets the back in ``point``."""

    funicular: fn.Funicular
    crossing: Point
    point: Point

    @property
    def vector(self) -> XY:
        return self.funicular.polygon.sum


def strip_count(face: Face) -> int:
    return max(1, round(STRIPS * (face.top[1] - face.foot[1]) / face.earth.model.height))


def earth_strips(face: Face, force: float) -> list[fn.Force]:
    """The force of a face in strips, from the top down, each at its centre of pressure.

    A strip bears what the wall down to its lower edge bears more than that down to its upper.
    """
    count = strip_count(face)
    shares = [k / count for k in range(count + 1)]
    forces = [0.0, *map(face.thrust, shares[1:-1]), force]
    strips, top, above, area = [], 0.0, 0.0, 0.0
    for (start, end), below in zip(pairwise(shares), forces[1:]):
        area += area_under(face.thrust, start, end, 1e-10 * force)
        # A strip that bears nothing of its own joins the next one.
        if abs(below - above) > 1e-6 * force or (end == 1 and below != above):
            centre = end - (area - above * (end - top)) / (below - above)
            vector = ((above - below) * face.push[0], (above - below) * face.push[1])
            strips.append(fn.Force(face.earth.placed(face.point(centre)), vector))
            top, above, area = end, below, 0.0
    return strips


def water_strips(model: Wall) -> list[fn.Force]:
    """The water on each face as two triangles of pressure, from the top down."""
    strips = []
    for upper, lower in pairwise(wetted(model)):
        (x0, y0), (x1, y1) = upper, lower
        for place, share in ((upper, 1 / 3), (lower, 2 / 3)):
            if half := water_pressure(model, place[1]) / 2:
                at = (x0 + share * (x1 - x0), y0 + share * (y1 - y0))
                strips.append(fn.Force(at, (half * (y1 - y0), half * (x0 - x1))))
    return strips


def wetted(model: Wall) -> list[XY]:
    """The back, from the water table down."""
    if model.table is None:
        return []
    top = model.table[0]
    return [top, *(p for p in reversed(model.back) if p[1] < top[1] - 1e-9 * model.height)]


def water_pressure(model: Wall, y: float) -> float:
    return model.water.unit_weight * max(model.water.level - y, 0.0) if model.water else 0.0


def find_action(sheet: Construction, model: Wall, strips: Sequence[fn.Force], panel: str) -> Action:
    """Where the resultant of the strips meets the back. The funicular stands before the wall."""
    polygon = fn.force_polygon(sheet, strips, space=panel, plan=f"{panel} forces")
    x, y = polygon.sum
    pole = sheet.free_point(x / 2 - y, y / 2 + x, panel=f"{panel} forces", name="P")
    rays = fn.draw_rays(sheet, polygon, pole)
    start = sheet.free_point(*_start(model, strips, rays), panel=panel, role="free")
    funicular = fn.draw_funicular(sheet, polygon, pole, rays, start)
    outer = [
        sheet.parallel(rays[end], funicular.vertices[end], role="extension", name=rays[end].name)
        for end in (0, -1)
    ]
    crossing = sheet.meet(*outer, role="cut")
    chord = sheet.join(polygon.corners[0], polygon.corners[-1], role=HIDDEN)
    line = sheet.parallel(chord, crossing, role="earth_action")

    def miss(face: tuple[XY, XY]) -> float:
        below, above = (line.distance(*end) for end in face)
        return 0.0 if below * above <= 0 else min(abs(below), abs(above))

    (x0, y0), (x1, y1) = min(pairwise(model.back), key=miss)
    face = sheet.line((x0, y0), (x1 - x0, y1 - y0), panel=panel, role=HIDDEN)
    return Action(funicular, crossing, sheet.meet(line, face, role="earth_force"))


def _start(model: Wall, strips: Sequence[fn.Force], rays: Sequence[Line]) -> XY:
    """On the first strip's line, so far out that the last vertex too keeps clear of the wall."""
    vertex, clearances = strips[0].at, [0.0]
    for strip, ray in zip(strips[1:], rays[1:]):
        (dx, dy), offset = ray.direction, (strip.at[0] - vertex[0], strip.at[1] - vertex[1])
        run = cross(offset, strip.vector) / cross((dx, dy), strip.vector)
        vertex = (vertex[0] + run * dx, vertex[1] + run * dy)
        clearances.append(strip.at[0] - vertex[0])
    (x, y), (dx, dy) = strips[0].at, strips[0].vector
    out = min(0.1 * model.height - min(clearances), model.height) / math.hypot(dx, dy)
    return x + out * dx, y + out * dy


def intensity(face: Face) -> list[XY]:
    """The pressure on each unit of height down a face, as (pressure, y), for drawing."""
    rise, step = face.top[1] - face.foot[1], 1e-5

    def sample(share: float) -> XY:
        """The share of the face, and the pressure there."""
        middle = min(max(share, 2 * step), 1 - step)
        return share, (face.thrust(middle + step) - face.thrust(middle - step)) / (2 * step * rise)

    count = 16 * strip_count(face)
    samples = [sample(k / count) for k in range(count + 1)]
    size = max(abs(value) for _, value in samples)
    # Where a load begins to tell, the pressure jumps; close in on such places.
    for _ in range(5):
        steep = [(a + b) / 2 for (a, p), (b, q) in pairwise(samples) if abs(p - q) > size / 25]
        samples = sorted([*samples, *map(sample, steep)])
    return [
        (denoised(value, 5e8 * size), face.earth.placed(face.point(share))[1])
        for share, value in samples
    ]
