"""Cremona's force plan, in which the polygons of all joints share their sides."""

from __future__ import annotations

from collections.abc import Mapping

from graphostatics.geometry import Line, Point
from graphostatics.problems.solution import denoised
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.fields import Border, Fields
from graphostatics.problems.truss.order import Joint
from graphostatics.problems.truss.polygons import Polygons


class Cremona:
    """The reciprocal figure: a point for each field, and a line for each force between two."""

    def __init__(self, board: Board, fields: Fields, panel: str) -> None:
        self.board, self.fields, self.panel = board, fields, panel
        self.points: dict[int, Point] = {}
        self.forces: dict[int, Stretch] = {}
        # The step in which each force became known, and the parallel that gave it.
        self.steps: dict[int, int] = {}
        self.parallels: dict[int, Line] = {}
        self.first_step = 0

    def begin(self, known: Mapping[int, Stretch]) -> None:
        """Lay off the forces that are known, as far as they follow one another."""
        self.first_step = len(self.board.sheet.steps)
        self.learn(known)
        outer = (border for border in self.fields.borders[: len(self.fields.outer)])
        self._start(next((b.before for b in outer if self._is_known(b)), 0))

    def learn(self, found: Mapping[int, Stretch]) -> None:
        self.forces.update(found)
        self.steps.update(dict.fromkeys(found, len(self.board.sheet.steps)))
        self._spread([border for member in found for border in self.fields.of_member[member]])

    def close(self, stage: Joint) -> None:
        """Where the fields do not help, the joint's polygon is drawn aside and carried in."""
        joint, unknown = stage
        if not (len(unknown) == 2 and self._by_two_parallels(*unknown)) and not self._read(unknown):
            at = self.board.frame.at[joint]
            known = {member: self.forces[member] for member in at if member in self.forces}
            aside = Polygons(self.board, f"{self.panel} aside", known, [stage])
            self.learn({member: aside.forces[member] for member in unknown})

    def finish(self) -> None:
        """A second truss, which no bar ties to the first, begins at the same point."""
        for field in range(self.fields.outer_count):
            if field not in self.points:
                self._start(field)

    def force(self, member: int) -> Stretch:
        """What the figure shows for a bar, or for the whole support that a link belongs to."""
        return self.between(self.fields.of_member[member][0])

    def between(self, border: Border) -> Stretch:
        return Stretch(self.points[border.before], self.points[border.after])

    def size(self, member: int) -> float:
        return self.force(member).along(self.board.frame.members[member].direction)

    def tensions(self) -> list[float]:
        """Of all bars, without the rounding errors that would keep an idle bar from being idle."""
        extent = max(max(map(abs, point.xy)) for point in self.points.values())
        size = 10 * max([extent, *(self.forces[load].length for load in self.board.frame.loads)])
        return [denoised(self.size(bar), size) for bar in self.board.frame.bars]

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
                    self.learn({first: self.between(one), second: self.between(other)})
                    self._spread(list(self.fields.of_field[new]))
                    return True
        return False

    def _read(self, unknown: tuple[int, ...]) -> bool:
        """Bars whose fields are both there already need only be ruled in."""
        found = {
            member: self.between(border)
            for member in unknown
            for border in self.fields.of_member[member]
            if len(border.members) == 1 and self.points.keys() >= {border.before, border.after}
        }
        if len(found) == len(unknown):
            self.learn(found)
        return len(found) == len(unknown)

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
