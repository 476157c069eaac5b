"""The polygon of forces at a joint, drawn by itself, with substitute bars where it stays open."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Line
from graphostatics.geometry.vectors import XY, sine
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import GROUND
from graphostatics.problems.truss.order import Joint


class Substitute(NamedTuple):
    """A bar that takes what a joint's own bars cannot, and passes it to another or the ground."""

    joint: int
    other: int
    direction: XY
    force: Stretch


class Side(NamedTuple):
    """The force on a joint from a member, or without one, from a substitute bar."""

    member: int | None
    force: Stretch


class Polygons:
    """Closes the joints in turn, each from the origin of one panel. It needs no fields."""

    def __init__(
        self, board: Board, panel: str, known: Mapping[int, Stretch], joints: Sequence[Joint]
    ) -> None:
        self.board, self.panel, self.forces = board, panel, dict(known)
        self.origin = board.sheet.point(0.0, 0.0, panel=panel, role=HIDDEN)
        self.sides: dict[int, list[Side]] = {}
        self.substitutes: list[Substitute] = []
        self._waiting = [each.joint for each in reversed(joints)]
        for joint, unknown in joints:
            self._waiting.pop()
            self._close(joint, unknown)

    def _close(self, joint: int, unknown: tuple[int, ...]) -> None:
        board, count = self.board, len(unknown)
        lines, ends = [board.lines[member] for member in unknown], []
        while len(lines) < 2:
            line, end = self._substitute(joint, lines)
            lines.append(line)
            ends.append(end)
        parts = board.resolve(self._lay_known(joint), lines[0], lines[1])

        for member, part in zip(unknown, parts):
            self.sides[joint].append(Side(member, part))
            self.forces[member] = self._as_seen_from(joint, member, part)
        for end, line, part in zip(ends, lines[count:], parts[count:]):
            self.sides[joint].append(Side(None, part))
            self.substitutes.append(Substitute(joint, end, line.direction, part))

    def _lay_known(self, joint: int) -> Stretch:
        """Lay the known forces of a joint end to end, and return the stretch that closes them."""
        known = [
            Side(member, self._as_seen_from(joint, member, self.forces[member]))
            for member in self.board.frame.at[joint]
            if member in self.forces
        ]
        known += [Side(None, bar.force.reversed) for bar in self.substitutes if bar.other == joint]
        corners = self.board.end_to_end(self.origin, (side.force for side in known))
        laid = zip(known, pairwise(corners))
        self.sides[joint] = [Side(side.member, Stretch(*ends)) for side, ends in laid]
        return Stretch(corners[-1], self.origin)

    def _as_seen_from(self, joint: int, member: int, force: Stretch) -> Stretch:
        return force if self.board.frame.members[member].joint == joint else force.reversed

    def _substitute(self, joint: int, lines: Sequence[Line]) -> tuple[Line, int]:
        """A bar to one of the last joints, or if none lies well for that, to the ground."""
        sheet, joints = self.board.sheet, self.board.joints
        for other in self._waiting[:2]:
            way = Stretch(joints[joint], joints[other]).vector
            if all(sine(way, line.direction) > 0.1 for line in lines):
                return sheet.join(joints[joint], joints[other], role=HIDDEN), other
        if lines:
            return sheet.perpendicular(lines[0], self.origin, role=HIDDEN), GROUND
        return sheet.line((0.0, 0.0), (1.0, 0.0), panel=self.panel, role=HIDDEN), GROUND
