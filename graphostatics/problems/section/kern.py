"""The ellipse of inertia and the kern, from the principal axes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.means import mean_proportional
from graphostatics.geometry.mohr import MohrCircle, Pole
from graphostatics.geometry.vectors import XY, sine

KERN = "kern"


class Axis(NamedTuple):
    """A principal axis, the ellipse's ``vertex`` on it, and that radius swung onto the other."""

    line: Line
    vertex: Point
    swung: Point


@dataclass(frozen=True)
class Ellipse:
    centre: Point
    axes: tuple[Axis, Axis]


class Kern(NamedTuple):
    """The one side whose moves are inked runs from ``touching`` to its ``cuts`` on the axes."""

    corners: list[Point]
    touching: Point
    cuts: list[Point]


def draw_ellipse(
    sheet: Construction, centroid: Point, mohr: MohrCircle, pole: Pole, area: float, size: float
) -> Ellipse:
    """A radius of gyration is the mean proportional of any length L and I/(A·L)."""
    centre = sheet.point(*centroid.xy, panel=KERN, role="result", name="S")
    origin = sheet.point(0.0, 0.0, panel=mohr.centre.panel, role=HIDDEN)
    lines = [
        sheet.parallel(ray, centre, role="principal_axis") for ray in (pole.first, pole.second)
    ]
    axes = []
    for line, other, moment in zip(lines, lines[::-1], (mohr.smaller, mohr.larger)):
        short = sheet.transfer(
            origin, moment, centre, along=line, factor=1 / area / size, role=HIDDEN
        )
        long = sheet.lay_off(centre, *(size * part for part in line.direction), role=HIDDEN)
        swing = mean_proportional(sheet, line, centre, (short, long)).swing
        vertex = sheet.cut(swing, line, role="cut")
        axes.append(Axis(line, vertex, sheet.cut(swing, other, role=HIDDEN)))
    return Ellipse(centre, (axes[0], axes[1]))


def draw_kern(sheet: Construction, ellipse: Ellipse, hull: Sequence[XY]) -> Kern:
    """One corner for each side of the hull. The moves are inked for the clearest side only."""
    corners = [sheet.point(*corner, panel=KERN, role=HIDDEN) for corner in hull]
    sides = [sheet.join(a, b, role=HIDDEN) for a, b in pairwise([*corners, corners[0]])]
    shown = max(sides, key=lambda side: round(_clarity(side, ellipse), 9))
    found = [_antipole(sheet, ellipse, side, inked=side is shown) for side in sides]
    index = sides.index(shown)
    return Kern([corner for corner, _ in found], corners[index], found[index][1])


def _antipole(
    sheet: Construction, ellipse: Ellipse, side: Line, *, inked: bool
) -> tuple[Point, list[Point]]:
    """Where a force must act for this side to be the neutral line."""
    ordinates, cuts = [], []
    for axis in ellipse.axes:
        is_cut = inked and sine(side.direction, axis.line.direction) > 1e-3
        line, point = ("construction", "cut") if is_cut else (HIDDEN, HIDDEN)
        cuts.append(sheet.meet(side, axis.line, role=point))
        leg = sheet.join(axis.swung, cuts[-1], role=line)
        foot = sheet.meet(sheet.perpendicular(leg, axis.swung, role=line), axis.line, role=point)
        ordinates.append(
            sheet.perpendicular(axis.line, foot, role="construction" if inked else HIDDEN)
        )
    return sheet.meet(*ordinates, role="kern_edge"), cuts


def _clarity(side: Line, ellipse: Ellipse) -> float:
    """High for a side that cuts both axes near the section."""
    boldest = min(sine(side.direction, axis.line.direction) for axis in ellipse.axes)
    radii = [abs(axis.line.distance(*axis.swung.xy)) for axis in ellipse.axes]
    return (boldest + 1e-3) * min(radii) / abs(side.distance(*ellipse.centre.xy))
