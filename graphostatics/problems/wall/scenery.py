"""Drawing what is given: the wall, the ground with its loads, and the water."""

from __future__ import annotations

import math
from itertools import pairwise

import shapely

from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import across
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.themes import NOTE
from graphostatics.plate.turns import bearing
from graphostatics.problems.quantities import both
from graphostatics.problems.wall.model import Wall
from graphostatics.render.marks import XY
from graphostatics.report import given
from graphostatics.units import LINE_LOAD, STRESS

_THICKNESS, _BLOCK = 2.6, 3.4
_CROWD = 4


def ground_at(model: Wall, x: float) -> XY:
    corners = model.surface
    for (x0, y0), (x1, y1) in pairwise(corners):
        if x <= x1:
            return x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return x, corners[-1][1] + (x - corners[-1][0]) * math.tan(math.radians(model.onward))


def ground_between(model: Wall, start: float, end: float) -> list[XY]:
    corners = [corner for corner in model.surface if start < corner[0] < end]
    return [ground_at(model, start), *corners, ground_at(model, end)]


def draw_back(panel: Panel, model: Wall) -> None:
    """The back alone, with a strip of wall before it."""
    back = [panel.at(corner) for corner in model.back]
    panel.paper.area([*back, *(moved(p, LEFT, _THICKNESS) for p in back[::-1])], "structure_area")
    panel.paper.line(back, "structure")


def draw_wall(panel: Panel, model: Wall) -> None:
    if model.body is None:
        draw_back(panel, model)
        return
    panel.area(model.body.outline, "structure_area")
    panel.line(model.body.outline, "structure", closed=True)
    edge = shapely.LinearRing(model.body.outline).buffer(1e-3 * model.height)
    if not edge.covers(shapely.LineString(model.back)):
        panel.line(model.back, "extension")


def draw_height(panel: Panel, model: Wall, x: float, unit: str) -> None:
    """A dimension, which stands at x on paper."""
    ends = [(x, panel.at(corner)[1]) for corner in (model.back[0], model.back[-1])]
    size = given(model.height, 4)
    symbols.dimensions(panel.paper, ends, [[f"{size} {unit}", size]])


def draw_ground(panel: Panel, model: Wall, end: float, *, hatched: bool = True) -> None:
    line = [panel.at(place) for place in ground_between(model, model.back[-1][0], end)]
    panel.paper.line(line, "terrain")
    path = shapely.LineString(line)
    # Groups of three strokes under the line are the sign for earth.
    for group in range(int(path.length / 14) if hatched else 0):
        for k in range(3):
            p, q = (path.interpolate(14 * group + 7 + 1.1 * k + d).coords[0] for d in (0, 0.1))
            way = heading(p, q)
            panel.paper.line([p, moved(moved(p, across(way), -1.5), way, -1.5)], "rule")


def draw_loads(panel: Panel, model: Wall, end: float) -> None:
    units, start, lift = model.units.system, model.back[-1][0], 0.0
    if model.surcharge:
        _block(
            panel, model, (start, end), lift, f"$q$ = {given(model.surcharge)} {units.name(STRESS)}"
        )
        lift = _BLOCK
    for load in model.loads:
        (left, right), size = both(load.x or 0.0), given(both(load.down or 0.0)[0])
        if left > end:
            continue
        if left < right:
            _block(panel, model, (left, min(right, end)), lift, f"{size} {units.name(STRESS)}")
        else:
            # In a crowd only the first has its unit, and those without room go unlettered.
            is_minor = len(model.loads) > _CROWD and load is not model.loads[0]
            texts = [size] if is_minor else [f"{size} {units.name(LINE_LOAD)}", size]
            rank = Rank.MINOR if is_minor else Rank.NAME
            symbols.force(panel, ground_at(model, left), DOWN, texts, length=7.0 + lift, rank=rank)


def _block(panel: Panel, model: Wall, ends: XY, lift: float, text: str) -> None:
    feet = [moved(panel.at(place), UP, lift) for place in ground_between(model, *ends)]
    for start, end in pairwise(feet):
        symbols.line_load(panel.paper, start, end, (_BLOCK, _BLOCK))
    longest = max(pairwise(feet), key=lambda pair: math.dist(*pair))
    left, right = (moved(end, UP, _BLOCK) for end in longest)
    panel.paper.label_line(left, right, text, role="load", size=NOTE, at=0.7)


def draw_water(panel: Panel, model: Wall, room: Box) -> None:
    """The water table, as far as the edge of a box on paper."""
    if model.table is None or model.table[0][1] <= model.back[0][1]:
        return
    start, way = panel.at(model.table[0]), bearing(model.table[1])
    if ends := room.inset(-0.1).clip(start, moved(start, way, 2000.0)):
        panel.paper.line(ends, "water_table")
        x, y = part_way(*ends, 0.93)
        panel.paper.line(
            [(x, y), (x + 1.2, y - 2.1), (x - 1.2, y - 2.1)], "water_force", closed=True
        )
        panel.paper.label(
            (x, y - 1.6),
            "water",
            toward=RIGHT,
            gap=1.8,
            role="water_force",
            size=NOTE,
            rank=Rank.MINOR,
        )
