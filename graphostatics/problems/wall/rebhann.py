"""The slip plane by the construction of Poncelet and Rebhann.

It needs straight ground. So the wedge, with its loads, is changed into a triangle of the same
weight, whose top B′ lies on the line of the stretch where the plane comes out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.means import Mean, mean_proportional
from graphostatics.geometry.vectors import XY, sine
from graphostatics.problems.wall.culmann import Board
from graphostatics.problems.wall.survey import ACTIVE, Face, Slip


@dataclass(frozen=True)
class Rebhann:
    """The lettered points: B′ is the ``top``, N is ``far``, J is ``near`` and C is the ``exit``."""

    foot: Point
    top: Point
    ground: Line
    far: Point
    near: Point
    mean: Mean | None
    exit: Point


def triangle_top(face: Face, slip: Slip) -> tuple[XY, str]:
    """Its place and its name. For a plain wedge it is B, the top of the wall."""
    wedges, model = slip.wedges, face.earth.model
    base = (wedges.weight(slip.t) + face.extra) / wedges.growth(slip.t)
    place = face.earth.placed(wedges.stretch.at(slip.t - base))
    return place, "B" if math.dist(place, model.back[-1]) < 1e-9 * model.height else "B'"


def find_exit(sheet: Construction, board: Board, slip: Slip) -> Rebhann:
    face, wedges, panel = board.face, slip.wedges, f"{board.foot.panel} slip"
    place, name = triangle_top(face, slip)
    top = sheet.point(*place, panel=panel, role="cut", name=name)
    ground = sheet.line(place, wedges.stretch.way, panel=panel, role=HIDDEN)
    foot = sheet.point(*board.foot.xy, panel=panel, role="given", name="A")
    slope = sheet.parallel(board.slope, foot, role=HIDDEN)

    far = sheet.meet(ground, slope, role="cut", name="N")
    near = sheet.meet(sheet.parallel(board.position, top), slope, role="cut", name="J")
    if sine(ground.direction, board.position.direction) < 1e-8:
        # J has run into N, and C is left in the middle.
        exit = sheet.transfer(top, far, top, factor=0.5, role="result", name="C")
        return Rebhann(foot, top, ground, far, near, None, exit)
    mean = mean_proportional(
        sheet, slope, foot, (near, far), above=face.sense != ACTIVE, role="construction", name="D"
    )
    exit = sheet.meet(sheet.parallel(board.position, mean.point), ground, role="result", name="C")
    return Rebhann(foot, top, ground, far, near, mean, exit)
