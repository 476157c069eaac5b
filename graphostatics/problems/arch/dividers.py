"""Level and upright stretches, and how dividers add them up."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY

RIGHT, DOWN, MITRE = (1.0, 0.0), (0.0, -1.0), (1.0, 1.0)


class Stretch(NamedTuple):
    """From one point to another, level with it or plumb: positive to the right, or down."""

    start: Point
    end: Point

    @property
    def size(self) -> float:
        return (self.end.x - self.start.x) - (self.end.y - self.start.y)


def ruled(sheet: Construction, point: Point, way: XY, *, role: str = HIDDEN) -> Line:
    """The line through a point in a fixed direction, as a T-square draws it."""
    edge = sheet.line((0.0, 0.0), way, panel=point.panel, role=HIDDEN)
    return sheet.parallel(edge, point, role=role)


def add_up(
    sheet: Construction, terms: Iterable[tuple[Stretch, float]], start: Point, way: XY,
    *, role: str = HIDDEN,
) -> Stretch:  # fmt: skip
    """Lay off stretches, each times a factor, and turn their sum to run ``RIGHT`` or ``DOWN``.

    A line at 45° turns a level stretch into an upright one, and keeps its sign.
    """
    reached = start
    for stretch, factor in terms:
        reached = sheet.transfer(*stretch, reached, factor=factor, role=HIDDEN)
    rail, mitre = ruled(sheet, start, way), ruled(sheet, reached, MITRE)
    return Stretch(start, sheet.meet(rail, mitre, role=role))
