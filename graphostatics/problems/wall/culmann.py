"""Culmann's line for one face of the back, and its greatest or least ordinate.

The forces have a panel of their own, whose origin a plate lays on the foot of the face.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import at_angle, between, cross, inclination
from graphostatics.problems.wall.survey import ACTIVE, Face, Slip
from graphostatics.problems.wall.wedges import Wedges

TRIALS = 6


class Wedge(NamedTuple):
    """Its plane ends in ``exit``. Its force runs from the end of its ``weight`` to ``tip``."""

    exit: Point
    plane: Line
    weight: Point
    tip: Point


@dataclass(frozen=True)
class Board:
    """The lines that every wedge of a face uses. The weights begin at ``start``, on ``scale``."""

    face: Face
    foot: Point
    slope: Line
    position: Line
    origin: Point
    start: Point
    scale: Line

    def force(self, wedge: Wedge) -> float:
        """As measured along the position line."""
        (dx, dy), (px, py) = between(wedge.weight, wedge.tip), self.position.direction
        return dx * px + dy * py


def set_out(
    sheet: Construction, face: Face, panel: str, above: Sequence[tuple[float, float]]
) -> Board:
    """The natural slope and the position line; and the forces ``above``, turned with the rest."""
    foot = sheet.point(*face.earth.placed(face.foot), panel=panel, role="given", name="A")
    slope = sheet.line(foot.xy, face.slope, panel=panel, role="natural_slope")
    position = sheet.line(foot.xy, face.position, panel=panel)
    start = origin = sheet.point(0.0, 0.0, panel=f"{panel} forces", role=HIDDEN)
    cos, sin = at_angle(90 + face.friction)
    for x, y in above:
        start = sheet.lay_off(start, x * cos - y * sin, x * sin + y * cos, role="wedge_force")
    scale = sheet.parallel(slope, start, role="wedge_weight")
    return Board(face, foot, slope, position, origin, start, scale)


def exit_at(sheet: Construction, board: Board, wedges: Wedges, t: float, name: str) -> Point:
    place = board.face.earth.placed(wedges.stretch.at(t))
    return sheet.point(*place, panel=board.foot.panel, role="cut", name=name)


def weigh(sheet: Construction, board: Board, exit: Point, weight: float) -> tuple[Line, Point]:
    """A plane through the foot, and the weight over it laid off along the natural slope."""
    plane = sheet.join(board.foot, exit, role="trial_plane")
    dx, dy = board.face.slope
    return plane, sheet.lay_off(board.start, weight * dx, weight * dy, role="wedge_weight")


def hold(sheet: Construction, board: Board, exit: Point, plane: Line, weight: Point) -> Wedge:
    """Close the triangle of forces: along the position line, as far as the plane."""
    force = sheet.parallel(board.position, weight, role="wedge_force")
    tip = sheet.meet(force, sheet.parallel(plane, board.origin, role=HIDDEN), role="wedge_force")
    return Wedge(exit, plane, weight, tip)


def trials(face: Face, slip: Slip) -> list[tuple[Wedges, float]]:
    """Planes on both sides of the slip plane, spread evenly in angle."""
    every = face.earth.wedges(face.foot, face.index)
    governing = inclination((0, 0), slip.wedges.plane(slip.t))
    steepest = inclination((0, 0), every[0].plane(every[0].first))
    flattest = inclination((0, 0), every[-1].plane(every[-1].stretch.length))
    if face.sense == ACTIVE:
        flattest = max(flattest, face.friction)
        low = max(flattest + 0.3 * (governing - flattest), flattest + 0.14 * (steepest - flattest))
        high = steepest - 0.25 * (steepest - governing)
    else:
        steepest = min(steepest, face.position_angle)
        low, high = governing - 0.35 * (governing - flattest), (governing + steepest) / 2
    angles = [high + (low - high) * k / (TRIALS - 1) for k in range(TRIALS)]
    apart = [angle for angle in angles if abs(angle - governing) > 0.04 * (high - low)]
    found = [each for angle in apart if (each := _coming_out(every, angle))]
    return [each for each in found if face.admits(*each)]


def outline(face: Face, steepest: float, flattest: float) -> list[tuple[float, float]]:
    """Culmann's line between two planes, closely enough to be inked as a curve."""
    points = []
    for wedges in face.earth.wedges(face.foot, face.index):
        ends = (wedges.first, wedges.stretch.length)
        start, end = (inclination((0, 0), wedges.plane(t)) for t in ends)
        start, end = min(start, steepest), max(end, flattest)
        count = math.ceil(150 * (start - end) / (steepest - flattest))
        for k in range(count + 1 if count > 0 else 0):
            t = _distance(wedges, start + (end - start) * k / count)
            if face.admits(wedges, t):
                size = (wedges.weight(t) + face.extra) / face.parts(wedges.plane(t))[0]
                points.append((size * wedges.plane(t)[0], size * wedges.plane(t)[1]))
    return points


def _coming_out(every: Sequence[Wedges], angle: float) -> tuple[Wedges, float] | None:
    for wedges in every:
        if inclination((0, 0), wedges.plane(wedges.stretch.length)) <= angle:
            t = _distance(wedges, angle)
            return (wedges, t) if t >= wedges.first else None
    return None


def _distance(wedges: Wedges, angle: float) -> float:
    way = at_angle(angle)
    return cross(wedges.offset, way) / (cross(way, wedges.stretch.way) or -1e-300)
