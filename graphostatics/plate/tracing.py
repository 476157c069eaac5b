"""Inking a recorded construction. A line runs between the points that were made with it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Circle, Element, Line, Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP, Panel
from graphostatics.plate.themes import SMALL
from graphostatics.render.marks import XY

UP_RIGHT = (0.707, -0.707)


class Stroke(NamedTuple):
    line: Line
    start: XY
    end: XY


class Tracing:
    """The finite parts of some elements, worked out once for all the sheets that show them."""

    def __init__(self, elements: Iterable[Element]) -> None:
        shown = [each for each in elements if each.role != HIDDEN]
        self.points = [each for each in shown if isinstance(each, Point) and each.is_finite]
        self.circles = [each for each in shown if isinstance(each, Circle)]
        made_with: dict[int, list[Point]] = defaultdict(list)
        for point in self.points:
            for operand in point.operands if point.move != "transfer_along" else ():
                made_with[operand.id].append(point)
        self.strokes = [
            _stroke(each, made_with[each.id])
            for each in shown
            if isinstance(each, Line) and each.is_finite
        ]

    def places(self) -> list[XY]:
        """Everything that a panel should hold, for finding its bounds."""
        ends = [end for s in self.strokes if s.start != s.end for end in (s.start, s.end)]
        rims = [
            moved(circle.centre, way, circle.radius)
            for circle in self.circles
            for way in (UP, DOWN, LEFT, RIGHT)
        ]
        return [*(point.xy for point in self.points), *ends, *rims]

    def draw(
        self, panel: Panel, *, unnamed: Collection[str] = (),
        roles: Mapping[str, str] | None = None, toward: Mapping[str, XY] | None = None,
    ) -> None:  # fmt: skip
        """Ink and letter everything, but leave the roles in ``unnamed`` without their names.

        ``roles`` inks one role as another, and ``toward`` says where a role's names prefer to be.
        """
        roles, toward = roles or {}, toward or {}
        low, high = panel.window
        for stroke in self.strokes:
            xs = stroke.start[0], stroke.end[0]
            if min(xs) <= high and max(xs) >= low:
                own = stroke.line.role
                pen = panel.showing(stroke.line)
                _ink_line(pen, stroke, roles.get(own, own), own not in unnamed, toward.get(own, UP))
        for circle in self.circles:
            _ink_circle(panel.showing(circle), circle, roles.get(circle.role, circle.role))
        for point in self.points:
            if low <= point.x <= high:
                role, name = (
                    roles.get(point.role, point.role),
                    point.name * (point.role not in unnamed),
                )
                _ink_point(
                    panel.showing(point), point, role, name, toward.get(point.role, UP_RIGHT)
                )


def _stroke(line: Line, made_with: list[Point]) -> Stroke:
    given = [each for each in line.operands if isinstance(each, Point) and each.is_finite]
    places = [point.xy for point in (*given, *made_with) if point.panel == line.panel]
    dx, dy = line.direction
    places.sort(key=lambda place: place[0] * dx + place[1] * dy)
    origin = (line.value[3], line.value[4])
    return Stroke(line, *((places[0], places[-1]) if places else (origin, origin)))


def _ink_line(panel: Panel, stroke: Stroke, role: str, named: bool, toward: XY) -> None:
    style, name = panel.style(role), stroke.line.name * named
    p, q = panel.at(stroke.start), panel.at(stroke.end)
    if style.lettered == "top":
        _ink_right_across(panel, stroke, role, name)
        return
    if math.dist(p, q) < 0.05:
        return
    way = heading(p, q)
    ends = panel.visible.clip(moved(p, way, -style.overshoot), moved(q, way, style.overshoot))
    if ends is None:
        return
    panel.paper.line(ends, role)
    if name and style.lettered != "never" and math.dist(*ends) > 2.0:
        on = style.lettered == "on"
        panel.paper.label_line(
            *ends, f"${name}$", role=role, rank=Rank.MINOR, size=SMALL, on=on, toward=toward,
            at=0.35 if role.endswith("ray") else 0.5,
        )  # fmt: skip


def _ink_right_across(panel: Panel, stroke: Stroke, role: str, name: str) -> None:
    (dx, dy), (per_x, per_y) = stroke.line.direction, panel.mapping.per_mm
    way = heading((0.0, 0.0), (dx / per_x, -dy / per_y))
    frame, place = panel.frame, panel.at(stroke.start)
    reach = math.dist(place, frame.centre) + frame.width + frame.height
    ends = frame._replace(y0=frame.y0 + 3.6).clip(
        moved(place, way, -reach), moved(place, way, reach)
    )
    if ends is None:
        _point_off(panel, (place[0], frame.y0 + 5.0), role, name)
        return
    top, bottom = sorted(ends, key=lambda end: (round(end[1], 3), -end[0]))
    panel.paper.line([top, bottom], role)
    if name:
        out = heading(bottom, top)
        spots = [Spot(top, out, 0.3, 0.0), Spot(moved(top, out, -3.6), out, 0.3, 1.5)]
        spots += [Spot(moved(top, out, 1.0), side, 0.1, 1.0) for side in (LEFT, RIGHT)]
        spots += [Spot(moved(bottom, out, lift), out, 0.0, 3.0 + lift / 9) for lift in (0.0, 3.6)]
        panel.label_at(spots, f"${name}$", role=role, rank=Rank.MINOR, size=SMALL + 0.2)


def _ink_circle(panel: Panel, circle: Circle, role: str) -> None:
    turns = [math.tau * k / 180 for k in range(180)]
    rim = [moved(circle.centre, (math.cos(turn), math.sin(turn)), circle.radius) for turn in turns]
    printed = [panel.at(place) for place in rim]
    if all(map(panel.frame.holds, printed)):
        panel.line(rim, role, closed=True)
        return
    for p, q in zip(printed, [*printed[1:], printed[0]]):
        if arc := panel.frame.clip(p, q):
            panel.paper.line(arc, role)


def _ink_point(panel: Panel, point: Point, role: str, name: str, toward: XY) -> None:
    if not panel.frame.holds(panel.at(point)):
        _point_off(panel, panel.at(point), role, name)
        return
    panel.dot(point, role)
    if name:
        panel.label(
            point, f"${name}$", role=role, toward=toward, gap=panel.style(role).radius + 0.7
        )


def _point_off(panel: Panel, place: XY, role: str, name: str) -> None:
    """A point off the panel never shrinks the drawing: an arrow at the edge points to it."""
    if name:
        edge = panel.frame.inset(1.0).nearest(place)
        way = heading(edge, place)
        tail = moved(edge, way, -4.5)
        panel.paper.arrow(tail, edge, "leader")
        panel.paper.label(tail, f"${name}$", role=role, toward=(-way[0], -way[1]), size=SMALL)
