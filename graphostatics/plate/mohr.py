"""Inking Mohr's circle, with its axes and its pole."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.geometry import Line, Point
from graphostatics.geometry.mohr import MohrCircle, Pole
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate.box import Box
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP, Panel, Wordings
from graphostatics.plate.symbols import break_line
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.plate.turns import angle_mark
from graphostatics.report import given

# The origin is left out when it is further from the centre than so many radii.
_FAR = 4.0


def bounds(mohr: MohrCircle) -> Box:
    x, radius = mohr.centre.x, mohr.circle.radius
    if mohr.is_point:
        return Box(min(x, 0.0), -abs(x) / 4, max(x, 0.0), abs(x) / 4)
    rim = [(x - radius, -radius), (x + radius, radius)]
    return Box.around([*rim, (0.0, 0.0)] if _shows_origin(mohr) else rim)


def draw_axes(panel: Panel, mohr: MohrCircle, names: tuple[str, str]) -> None:
    box, paper = bounds(mohr), panel.paper
    (left, top), (right, bottom) = panel.at((box.x0, box.y1)), panel.at((box.x1, box.y0))
    x, y = panel.at((0.0, 0.0))
    left, right = left - 7.0, right + 7.0
    if not _shows_origin(mohr):
        x, left, right = (left - 3, left - 5, right) if x < left else (right + 3, left, right + 8)
        break_line(paper, (x + (4.0 if mohr.centre.x > 0 else -4.0), y))
    for tail, tip, name in (
        ((left, y), (right, y), names[0]),
        ((x, bottom + 3.0), (x, top - 5.0), names[1]),
    ):
        paper.arrow(tail, tip, "ordinate")
        paper.label(tip, name, toward=heading(tail, tip), turns=2)
    paper.label((x, y), "0", toward=(-0.7, 0.7), size=SMALL, rank=Rank.MINOR, turns=2)


def draw_circle(panel: Panel, mohr: MohrCircle, principal: Sequence[Wordings]) -> None:
    pen = panel.during(mohr.circle.step)
    if mohr.is_point:
        pen.label(mohr.centre, "the circle is a point", gap=9.0, size=SMALL, turns=1)
    else:
        Tracing([mohr.circle]).draw(panel)
        pen.line([mohr.x, mohr.y], "construction")
        panel.showing(mohr.centre).dot(mohr.centre, "cut")
        panel.showing(mohr.centre).label(mohr.centre, "$M$", toward=DOWN)
    for point, text, side in zip((mohr.larger, mohr.smaller), principal, (RIGHT, LEFT)):
        panel.showing(point).dot(point, "result")
        panel.showing(point).label(point, text, toward=(0.7 * side[0], 0.7), rank=Rank.RESULT)


def draw_point(panel: Panel, mohr: MohrCircle, point: Point, text: Wordings) -> None:
    """A point of the circle with its ordinate, lettered outside."""
    pen = panel.showing(point)
    if point is not mohr.y:  # The way to the pole is its ordinate.
        pen.line([(point.x, 0.0), point], "guide")
    pen.dot(point, point.role)
    outwards = heading(panel.at(mohr.centre), panel.at(point))
    pen.label(point, text, toward=outwards if abs(outwards[1]) > 0.2 else UP, gap=1.5)


def draw_pole(panel: Panel, mohr: MohrCircle, pole: Pole) -> None:
    pen, at = panel.showing(pole.point), panel.at(pole.point)
    pen.line([mohr.x, pole.point, mohr.y], "trial")
    pen.dot(pole.point, "pole")
    pen.label(pole.point, "$P$", toward=heading(panel.at(mohr.centre), at), gap=1.6)
    if mohr.is_point:
        return
    draw_ray(panel, pole.point, pole.first, mohr.larger, "1")
    draw_ray(panel, pole.point, pole.second, mohr.smaller, "2")
    if math.dist(at, panel.at(mohr.larger)) > 20.0:
        text = [f"$α$ = {given(pole.angle, 4)}°", "$α$"]
        angle_mark(pen, pole.point, 0.0, pole.angle, text, radius=16.0, role="principal_ray")


def draw_ray(panel: Panel, pole: Point, ray: Line, end: Point, name: str) -> None:
    """A ray from the pole to the circle; the tangent, if it ends where it begins."""
    start, stop = panel.at(pole), panel.at(end)
    way = (ray.direction[0], -ray.direction[1])
    if math.dist(start, stop) < 1.0:
        start, stop = moved(start, way, -9.0), moved(start, way, 9.0)
    pen = panel.showing(ray).paper
    pen.line([start, stop], ray.role)
    pen.label_line(start, stop, name, role=ray.role, size=SMALL, rank=Rank.MINOR, at=0.7)


def _shows_origin(mohr: MohrCircle) -> bool:
    return mohr.is_point or abs(mohr.centre.x) <= _FAR * mohr.circle.radius
