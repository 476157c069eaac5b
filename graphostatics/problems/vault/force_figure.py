"""The force polygon of a vault, thinned out where the voussoirs are too many to show."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from graphostatics.funicular import ForcePolygon
from graphostatics.geometry import Line, Point
from graphostatics.geometry.vectors import part_way
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import LEFT, RIGHT
from graphostatics.plate.themes import SMALL
from graphostatics.problems.vault.masonry_figure import smooth, stride
from graphostatics.problems.vault.thrust_line import Run
from graphostatics.render.marks import XY


def bounds(corners: Iterable[Point], poles: Iterable[Point]) -> Box:
    return Box.around(corner.xy for corner in corners).with_those_near((p.xy for p in poles), 6.0)


def every(panel: Panel, polygon: ForcePolygon, gap: float) -> int:
    """Of how many rays to take one, for a gap on the load line."""
    return stride(len(polygon.forces), polygon.size / panel.mapping.per_mm[0] / gap)


def load_line(
    panel: Panel, polygon: ForcePolygon, *, toward: XY | None = RIGHT, backwards: bool = False
) -> None:
    """The forces as arrows, lettered on one side if that is given."""
    corners, pen = polygon.corners, panel.during(polygon.corners[-1].step)
    pen.line(smooth(panel, [corner.xy for corner in corners]), "load")
    for x, y in map(pen.at, (*corners[:: every(panel, polygon, 1.2)], corners[-1])):
        pen.paper.line([(x - 0.6, y), (x + 0.6, y)], "tick")
    for force, *ends in zip(polygon.forces, corners, corners[1:]):
        tail, tip = map(pen.at, ends[::-1] if backwards else ends)
        if math.dist(tail, tip) > 4.0:
            pen.paper.arrow(tail, tip, "load")
        if toward and math.dist(tail, tip) > 2.8:
            pen.paper.label(
                part_way(tail, tip, 0.5), f"${force.name}$", toward=toward, role="load",
                rank=Rank.MINOR, turns=0, size=SMALL,
            )  # fmt: skip


def rays(
    panel: Panel, lines: Sequence[Line | None], drawn: Iterable[int], numbered: Iterable[int],
    role: str | None = None,
) -> None:  # fmt: skip
    numbers = set(numbered)
    for index in sorted({*drawn, *numbers}):
        ray = lines[index]
        ends = ray and panel.seen(*(end for end in ray.operands if isinstance(end, Point)))
        if ray and ends:
            pen = panel.showing(ray).paper
            pen.line(ends, role or ray.role)
            if index in numbers:
                pen.label_line(
                    *ends, f"${ray.name}$", role=role or ray.role, rank=Rank.MINOR, size=SMALL,
                    on=True, at=0.25,
                )  # fmt: skip


def number_corners(panel: Panel, run: Run, numbered: Iterable[int], toward: XY) -> None:
    """Steep rays lie too close together to be lettered, so their corners are."""
    for index in numbered:
        if ray := run.rays[index]:
            panel.showing(ray).label(
                run.corners[index], f"${ray.name}$", toward=toward, role="ray", size=SMALL,
                turns=0, rank=Rank.MINOR, gap=1.3,
            )  # fmt: skip


def pole(panel: Panel, point: Point, polygon: ForcePolygon) -> None:
    if panel.frame.holds(panel.at(point)):
        pen, away = panel.showing(point), LEFT if point.x < polygon.corners[0].x else RIGHT
        pen.dot(point, "pole")
        pen.label(point, f"${point.name}$", toward=away, gap=1.5, rank=Rank.RESULT)


def pole_distance(
    panel: Panel, point: Point, corners: Sequence[Point], texts: Sequence[str], row: int = 0
) -> None:
    """Dimension a pole from the first corner, under the polygon."""
    pen = panel.during(point.step).paper
    y = max(panel.at(each)[1] for each in (*corners, point)) + 6.0 + 6.0 * row
    ends = [panel.at(corners[0]), panel.at(point)]
    if abs(ends[0][0] - ends[1][0]) > 0.5 and all(pen.frame.holds((x, y)) for x, _ in ends):
        for x, level in ends[corners[0].x == corners[-1].x :]:
            pen.line([(x, level + 1.5), (x, y)], "tie")
        symbols.dimensions(pen, sorted((x, y) for x, _ in ends), [texts])
