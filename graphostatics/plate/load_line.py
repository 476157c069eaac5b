"""The force polygon of weights: a load line, its poles, and the rays between them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from graphostatics.funicular import Fan
from graphostatics.geometry import Point
from graphostatics.plate import prose, symbols
from graphostatics.plate.box import Box
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import LEFT, RIGHT, Panel, Wordings
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale, headed
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing

_PITCH = 2.9  # Between the numbers of a ladder.
_ABOVE, _BELOW = 3.0, 9.0
LANE = 6.0  # Between reactions that would cover each other.
_REACTIONS = 8.0  # From the load line to the reactions beside it.


def bounds_of(fans: Sequence[Fan], others: Sequence[Point] = ()) -> Box:
    points = [point for fan in fans for point in (*fan.corners, *fan.poles)]
    return Box.around(point.xy for point in (*points, *others))


class Polygon(NamedTuple):
    """A force polygon to be placed. ``lettering`` is the room that it needs on its left."""

    name: str
    title: str
    caption: str
    step: int
    measure: Measure
    lettering: float


def place(
    sheet: Sheet,
    polygon: Polygon,
    parts: Sequence[Box],
    room: Box,
    level: float,
    *,
    least: float = 0.0,
) -> tuple[list[Panel], Box]:
    """Head a polygon and set its parts side by side, as near to a level as the room allows.

    Returns a panel for each part, and the larger of the spaces left above and below.
    """
    heading = prose.text_height(headed(polygon.title, polygon.caption), room.width) + 0.8
    scale = scale_for(polygon, parts, room)
    height = heading + _ABOVE + max(least, *(part.height / scale for part in parts)) + _BELOW
    height = min(height + 6.0, room.height)
    top = max(min(level - (height + heading) / 2, room.y1 - height), room.y0)
    block = room._replace(y0=top, y1=top + height)
    frame = sheet.heading(block, polygon.title, polygon.caption, polygon.step)

    panels, width = [], frame.width / len(parts)
    for number, part in enumerate(parts):
        own, frame = frame.split_left(width)
        name = polygon.name + f" {number + 1}" * bool(number)
        panel = sheet.fitted(name, _inside(own, polygon), part, polygon.measure, scale=scale)
        sheet.panels[name] = replace(panel, frame=own)
        panels.append(sheet.panels[name])
    spaces = room._replace(y1=block.y0 - 3.0), room._replace(y0=block.y1 + 3.0)
    return panels, max(spaces, key=lambda space: space.height)


def scale_for(polygon: Polygon, parts: Sequence[Box], room: Box) -> float:
    heading = prose.text_height(headed(polygon.title, polygon.caption), room.width) + 0.8
    frame = Box(0.0, heading, room.width / len(parts), room.height)
    return max(fitting_scale(part, _inside(frame, polygon), polygon.measure) for part in parts)


def _inside(frame: Box, polygon: Polygon) -> Box:
    left = min(frame.x0 + polygon.lettering, frame.x1 - 8.0)
    return Box(left, frame.y0 + _ABOVE, frame.x1 - 3.6, max(frame.y1 - _BELOW, frame.y0 + 9.0))


def rays(panel: Panel, fans: Sequence[Fan], *, numbered: bool = True) -> None:
    lines = dict.fromkeys(ray for fan in fans for ray in fan.rays)
    poles = dict.fromkeys(pole for fan in fans for pole in fan.poles)
    unnamed = () if numbered else ("ray",)
    Tracing([*lines, *(pole for pole in poles if pole.name)]).draw(
        panel, unnamed=unnamed, toward={"pole": RIGHT}
    )
    for pole in poles:
        if not pole.name:
            panel.showing(pole).dot(pole, "cut")
    for fan in fans:
        for old, new in pairwise(fan.poles):
            if new is not old and abs(new.x) > abs(old.x):
                panel.during(new.step).line([old, new], "ray")


def weights(panel: Panel, fans: Sequence[Fan]) -> None:
    """Each weight as an arrow. Those that point up step aside, so as not to hide the others."""
    for fan in fans:
        for weight, tail, tip in zip(fan.weights, fan.corners, fan.corners[1:]):
            if weight.is_couple:
                continue
            pen, shift = panel.during(tip.step).paper, 1.8 * (tip.y > tail.y)
            p, q = ((x - shift, y) for x, y in map(panel.at, (tail, tip)))
            pen.arrow(p, q, "load")
            for x, y in (p, q):
                pen.line([(x - 0.7, y), (x + shift + 0.3, y)], "tick")
            if abs(q[1] - p[1]) > 2.2:
                middle, name = (p[0], (p[1] + q[1]) / 2), f"${weight.name}$"
                pen.label(
                    middle, name, toward=LEFT, role="load", rank=Rank.MINOR, turns=0, size=SMALL
                )


def lanes_of(stretches: Sequence[tuple[Point, Point]]) -> list[int]:
    """For each reaction, a lane in which it neither covers another nor runs against one."""
    taken: list[tuple[int, float, float]] = []
    for tail, tip in stretches:
        low, high = sorted((tail.y, tip.y))
        slack = 1e-9 * (high - low)
        barred = {
            lane
            for lane, start, end in taken[-8:]
            for gap in [max(low - max(start, end), min(start, end) - high)]
            if gap < (slack if (end - start) * (tip.y - tail.y) < 0 else -slack)
        }
        taken.append((min({0, 1, 2, 3} - barred, default=3), tail.y, tip.y))
    return [lane for lane, _, _ in taken]


def reactions(panel: Panel, found: Sequence[tuple[Point, Point, Wordings]]) -> None:
    """Each reaction, from its tail to its tip, beside the load line and with room for its name."""
    for (tail, tip, text), lane in zip(found, lanes_of([each[:2] for each in found])):
        (x, start), (_, end) = panel.at(tail), panel.at(tip)
        left = x - _REACTIONS - LANE * lane
        panel.paper.arrow((left, start), (left, end), "reaction")
        for y in (start, end):
            panel.paper.line([(left - 1.0, y), (x, y)], "leader")
        middle = (left, (start + end) / 2)
        panel.paper.label(
            middle, text, toward=LEFT, role="reaction", rank=Rank.RESULT, turns=1, size=NOTE,
            gap=0.8,
        )  # fmt: skip


def pole_distance(panel: Panel, bounds: Box, pole: Point, text: Wordings) -> None:
    y = panel.at((0.0, bounds.y0))[1] + 6.5
    (line, _), (x, level) = panel.at((0.0, 0.0)), panel.at(pole)
    pen = panel.during(pole.step).paper
    pen.line([(x, level + 1.5), (x, y)], "tie")
    symbols.dimensions(pen, sorted([(line, y), (x, y)]), [text])


def ladder_height(fan: Fan) -> float:
    return _PITCH * len(fan.rays)


def ladder(panel: Panel, fan: Fan) -> None:
    """Number the rays in a column beside the load line: for weights that run up and down it."""
    x = panel.at((0.0, 0.0))[0]
    ends = sorted((panel.at(corner)[1], ray.name) for corner, ray in zip(fan.corners, fan.rays))
    pen = panel.during(fan.rays[0].step).paper
    pen.line([(x, ends[0][0]), (x, ends[-1][0])], "load")
    rungs: list[tuple[float, list[str]]] = []
    for y, name in ends:
        pen.line([(x - 0.8, y), (x, y)], "tick")
        if rungs and y - rungs[-1][0] < 0.15:
            rungs[-1][1].append(name)
        else:
            rungs.append((y, [name]))
    top, bottom = panel.frame.y0 + 1.5, panel.frame.y1 - 2.0
    rungs = rungs[:: 1 + int(len(rungs) * _PITCH / (bottom - top + _PITCH))]
    for (y, names), level in zip(rungs, _spread([y for y, _ in rungs], top, bottom)):
        names.sort(key=int)
        text = ", ".join(names[:2]) + (" …" if names[2:] else "")
        pen.line([(x - 0.8, y), (x - 4.2, level), (x - 4.8, level)], "leader")
        pen.text((x - 5.4, level + 0.85), text, size=SMALL, anchor="end", role="ray")


def _spread(wished: Sequence[float], top: float, bottom: float) -> list[float]:
    """The nearest levels that keep their order and their distance: crowds spread evenly."""
    crowds: list[tuple[float, int]] = []
    for level in wished:
        first, count = level, 1
        while True:
            first = max(min(first, bottom - _PITCH * (count - 1)), top)
            if not crowds or crowds[-1][0] + _PITCH * crowds[-1][1] <= first:
                break
            before, many = crowds.pop()
            first = (before * many + (first - _PITCH * many) * count) / (many + count)
            count += many
        crowds.append((first, count))
    return [first + _PITCH * k for first, count in crowds for k in range(count)]
