"""Mohr's circle of stress. Shear is laid off upwards where it turns the element clockwise."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.mohr import MohrCircle, Pole, draw_circle, far_end, find_pole
from graphostatics.problems.stress.model import Stress

PANEL = "circle"


class TurnedFaces(NamedTuple):
    ray: Line
    x: Point
    y: Point


@dataclass(frozen=True)
class StressFigure:
    mohr: MohrCircle
    pole: Pole
    summit: Point
    to_summit: Line
    turned: TurnedFaces | None


def construct(sheet: Construction, model: Stress) -> StressFigure:
    sheet.step(
        "The two faces",
        "$X$ and $Y$ have the stresses of the faces across $x$ and $y$ as coordinates: tension "
        "to the right, and upwards the shear that turns the element clockwise.",
    )
    x = sheet.point(model.sx, -model.txy, panel=PANEL, role="given", name="X")
    y = sheet.point(model.sy, model.txy, panel=PANEL, role="given", name="Y")

    sheet.step(
        "The circle",
        "The circle on the diameter $XY$ holds the stresses of every face. It cuts the axis in "
        "the principal stresses.",
    )
    mohr = draw_circle(sheet, x, y)

    sheet.step(
        "The pole",
        "The horizontal through $X$ and the vertical through $Y$ meet in the pole $P$. The ray "
        "from $P$ to any point of the circle is normal to the face that bears its stresses.",
    )
    pole = find_pole(sheet, mohr)

    sheet.step(
        "Greatest shear",
        "At $T$, over the centre, the shear is greatest. Its faces halve the angles between the "
        "principal ones, and bear the mean stress.",
    )
    upright = sheet.perpendicular(mohr.axis, mohr.centre, role=HIDDEN)
    summit = sheet.cut(mohr.circle, upright, role="result", name="T")
    to_summit = _ray(sheet, pole, pole.angle + 45)
    turned = None if model.turned is None else _turn(sheet, mohr, pole, model.turned)
    return StressFigure(mohr, pole, summit, to_summit, turned)


def _turn(sheet: Construction, mohr: MohrCircle, pole: Pole, degrees: float) -> TurnedFaces:
    sheet.step(
        "The turned element",
        "The ray from $P$ along the turned axis $x'$ meets the circle in $X'$. The other face, "
        "$Y'$, lies opposite.",
    )
    ray = _ray(sheet, pole, degrees)
    x = far_end(sheet, mohr, pole, ray, role="result", name="X'")
    return TurnedFaces(
        ray, x, sheet.transfer(x, mohr.centre, mohr.centre, role="result", name="Y'")
    )


def _ray(sheet: Construction, pole: Pole, degrees: float) -> Line:
    turn = math.radians(degrees % 360)
    way = sheet.point(math.cos(turn), math.sin(turn), 0.0, panel=PANEL, role=HIDDEN)
    return sheet.join(pole.point, way, role="ray")
