"""Closing the polygon of forces at one joint after another."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from graphostatics.funicular.polygon import XY, sine
from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.fields import Border, Fields
from graphostatics.problems.truss.frame import GROUND
from graphostatics.problems.truss.order import Joint


class Substitute(NamedTuple):
    """A bar that takes what a joint's own bars cannot, and passes it to another or the ground."""

    joint: int
    other: int
    direction: XY
    force: Stretch


class Polygons:
    """A polygon for each joint, built onto a side of an earlier one. It needs no fields.

    Substitute bars lead to the joint that is closed ``last``, or failing that to the ground.
    """

    def __init__(self, board: Board, panel: str, known: Mapping[int, Stretch], last: int) -> None:
        self.board, self.panel, self.forces, self.last = board, panel, dict(known), last
        self.origin = board.sheet.point(0.0, 0.0, panel=panel, role=HIDDEN)
        self.sides: list[tuple[int, Stretch]] = []
        self.substitutes: list[Substitute] = []

    def close(self, joint: int, unknown: tuple[int, ...]) -> dict[int, Stretch]:
        """Find the unknown forces. Where there are fewer than two, substitutes make them up."""
        board, frame = self.board, self.board.frame
        lines = [board.lines[member] for member in unknown]
        ends = []
        while len(lines) < 2:
            line, end = self._substitute(joint, lines)
            lines.append(line)
            ends.append(end)
        parts = board.resolve(self._lay_known(joint), lines[0], lines[1])

        self.sides += zip(unknown, parts)
        for end, line, part in zip(ends, lines[len(unknown) :], parts[len(unknown) :]):
            self.substitutes.append(Substitute(joint, end, line.direction, part))
        found = {
            member: part if frame.members[member].joint == joint else part.reversed
            for member, part in zip(unknown, parts)
        }
        self.forces |= found
        return found

    def _substitute(self, joint: int, lines: list[Line]) -> tuple[Line, int]:
        sheet, joints = self.board.sheet, self.board.joints
        if joint != self.last:
            line = sheet.join(joints[joint], joints[self.last], role=HIDDEN)
            if all(sine(line.direction, other.direction) > 0.1 for other in lines):
                return line, self.last
        if lines:
            return sheet.perpendicular(lines[0], self.origin, role=HIDDEN), GROUND
        return sheet.line((0.0, 0.0), (1.0, 0.0), panel=self.panel, role=HIDDEN), GROUND

    def _lay_known(self, joint: int) -> Stretch:
        """Lay the known forces of a joint end to end, and return the stretch that closes them."""
        frame = self.board.frame
        known = {
            member: force if frame.members[member].joint == joint else force.reversed
            for member in frame.at[joint]
            if (force := self.forces.get(member, self.board.nothing)).tail is not force.tip
        }
        here = [member for member, force in known.items() if force.tail.panel == self.panel]
        base = known.pop(here[0]) if here else Stretch(self.origin, self.origin)
        passed_on = [bar.force.reversed for bar in self.substitutes if bar.other == joint]
        corners = self.board.end_to_end(base.tip, [*known.values(), *passed_on])
        self.sides += zip(known, (Stretch(*pair) for pair in pairwise(corners)))
        return Stretch(corners[-1], base.tail)


class Cremona:
    """The reciprocal figure: a point for each field, and a line for each force between two."""

    def __init__(self, board: Board, fields: Fields, panel: str) -> None:
        self.board, self.fields, self.panel = board, fields, panel
        self.points: dict[int, Point] = {}
        self.forces: dict[int, Stretch] = {}
        # The step in which each force became known, and the parallel that gave it.
        self.steps: dict[int, int] = {}
        self.parallels: dict[int, Line] = {}

    def begin(self, known: Mapping[int, Stretch]) -> None:
        """Lay off the forces that are known, as far as they follow one another."""
        self.learn(known)
        outer = (border for border in self.fields.borders[: len(self.fields.outer)])
        self._start(next((b.before for b in outer if self._is_known(b)), 0))

    def learn(self, found: Mapping[int, Stretch]) -> None:
        self.forces.update(found)
        self.steps.update(dict.fromkeys(found, len(self.board.sheet.steps)))
        self._spread([border for member in found for border in self.fields.of_member[member]])

    def close(self, stage: Joint) -> None:
        joint, unknown = stage
        if not (len(unknown) == 2 and self._by_two_parallels(*unknown)) and not self._read(unknown):
            at = self.board.frame.at[joint]
            known = {member: self.forces[member] for member in at if member in self.forces}
            self.learn(Polygons(self.board, f"{self.panel} aside", known, joint).close(*stage))

    def finish(self) -> None:
        """A second truss, which no bar ties to the first, begins at the same point."""
        for field in range(self.fields.outer_count):
            if field not in self.points:
                self._start(field)

    def force(self, member: int) -> Stretch:
        """What the figure shows for a bar, or for the whole support that a link belongs to."""
        _, before, after = self.fields.of_member[member][0]
        return Stretch(self.points[before], self.points[after])

    def size(self, member: int) -> float:
        return self.force(member).along(self.board.frame.members[member].direction)

    def _by_two_parallels(self, first: int, second: int) -> bool:
        """The usual case: two bars enclose a new field, and the fields beyond them are known."""
        sheet, points = self.board.sheet, self.points
        for one in self.fields.of_member[first]:
            for other in self.fields.of_member[second]:
                new = one.after if one.before in points else one.before
                beyond = one.before + one.after - new, other.before + other.after - new
                if new in points or new not in other[1:] or len(one.members + other.members) > 2:
                    continue
                if beyond[0] in points and beyond[1] in points:
                    g = sheet.parallel(self.board.lines[first], points[beyond[0]], role="guide")
                    h = sheet.parallel(self.board.lines[second], points[beyond[1]], role="guide")
                    points[new] = sheet.meet(g, h, role="cut", name=self.fields.names[new])
                    self.parallels[first], self.parallels[second] = g, h
                    self.learn({first: self._between(one), second: self._between(other)})
                    self._spread(list(self.fields.of_field[new]))
                    return True
        return False

    def _read(self, unknown: tuple[int, ...]) -> bool:
        """Bars whose fields are both there already need only be ruled in."""
        found = {
            member: self._between(border)
            for member in unknown
            for border in self.fields.of_member[member]
            if len(border.members) == 1 and self.points.keys() >= {border.before, border.after}
        }
        if len(found) == len(unknown):
            self.learn(found)
        return len(found) == len(unknown)

    def _between(self, border: Border) -> Stretch:
        return Stretch(self.points[border.before], self.points[border.after])

    def _is_known(self, border: Border) -> bool:
        return all(member in self.forces for member in border.members)

    def _start(self, field: int) -> None:
        name = self.fields.names[field]
        self.points[field] = self.board.sheet.point(0, 0, panel=self.panel, role="cut", name=name)
        self._spread(list(self.fields.of_field[field]))

    def _spread(self, borders: list[Border]) -> None:
        """Carry each known force from the field that has its point to the one that has none."""
        sheet, points = self.board.sheet, self.points
        for border in borders:
            members, before, after = border
            if (before in points) == (after in points) or not self._is_known(border):
                continue
            old, new = (before, after) if before in points else (after, before)
            *first, last = (
                self.forces[member] if old == before else self.forces[member].reversed
                for member in members
            )
            corner = self.board.end_to_end(points[old], first)[-1]
            points[new] = sheet.transfer(*last, corner, role="cut", name=self.fields.names[new])
            borders += self.fields.of_field[new]
