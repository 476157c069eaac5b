"""The drawing board with the truss on it, and the few moves that all its constructions share."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY
from graphostatics.problems.truss.frame import GROUND, Frame


class Stretch(NamedTuple):
    """A force or a movement, as it stands somewhere in the drawing."""

    tail: Point
    tip: Point

    @property
    def reversed(self) -> Stretch:
        return Stretch(self.tip, self.tail)

    @property
    def vector(self) -> XY:
        return self.tip.value[0] - self.tail.value[0], self.tip.value[1] - self.tail.value[1]

    @property
    def length(self) -> float:
        return math.hypot(*self.vector)

    def along(self, direction: XY) -> float:
        x, y = self.vector
        return x * direction[0] + y * direction[1]


class Board:
    """``lines`` are those of the members, and ``loads`` are the given forces, ready to carry."""

    def __init__(self, sheet: Construction, frame: Frame) -> None:
        self.sheet, self.frame = sheet, frame
        self.joints = [sheet.point(x, y, role="vertex") for x, y in frame.places]
        self.lines = [
            sheet.line(frame.places[joint], direction, role="action")
            if other == GROUND
            else sheet.join(self.joints[joint], self.joints[other], role="structure")
            for joint, other, direction in frame.members
        ]
        self._origin = sheet.point(0.0, 0.0, panel="forces", role=HIDDEN)
        self.nothing = Stretch(self._origin, self._origin)
        self.loads = {load: self.given(*vector) for load, vector in frame.loads.items()}

    def given(self, right: float, up: float) -> Stretch:
        return Stretch(self._origin, self.sheet.lay_off(self._origin, right, up, role=HIDDEN))

    def end_to_end(
        self, start: Point, stretches: Iterable[Stretch], role: str = HIDDEN
    ) -> list[Point]:
        """The corners of the polygon in which these stretches follow one another."""
        corners = [start]
        for tail, tip in stretches:
            corners.append(self.sheet.transfer(tail, tip, corners[-1], role=role))
        return corners

    def resolve(
        self, force: Stretch, first: Line, second: Line, role: str = HIDDEN
    ) -> tuple[Stretch, Stretch]:
        """The parts of a force along two lines."""
        sheet = self.sheet
        guides = (
            sheet.parallel(first, force.tail, role=role),
            sheet.parallel(second, force.tip, role=role),
        )
        corner = sheet.meet(*guides, role=HIDDEN if role == HIDDEN else "tick")
        return Stretch(force.tail, corner), Stretch(corner, force.tip)

    def line_in(self, panel: str, member: int, role: str = HIDDEN, name: str = "") -> Line:
        """A member's line once more, in another figure of the truss."""
        joint, _, direction = self.frame.members[member]
        return self.sheet.line(
            self.frame.places[joint], direction, panel=panel, role=role, name=name
        )
