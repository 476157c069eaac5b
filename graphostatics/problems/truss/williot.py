"""The displacements of the joints: Williot's diagram, and Mohr's correction of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import GROUND, listed
from graphostatics.problems.truss.gaps import Gaps
from graphostatics.problems.truss.ties import Tie, from_the_middle, swinging, ties_in_order

PANEL = "displacements"


class Leg(NamedTuple):
    """A bar's change of length from ``start`` to ``foot``, and its swing from there to ``end``."""

    member: int
    start: Point
    foot: Point
    end: Point


class Williot:
    """A joint moves from its point in ``rests`` to its point in ``points``.

    ``links`` are those of the determinate truss. If there is a ``reference`` bar, the diagram
    holds its direction, and the rests make Mohr's figure; otherwise they are all the pole.
    """

    def __init__(self, board: Board, changes: Sequence[float], links: Sequence[int]) -> None:
        self.board, self.changes = board, dict(enumerate(changes))
        sheet, frame = board.sheet, board.frame
        self.reference: int | None = None
        self.gaps: Gaps | None = None
        self._members = {*frame.bars, *frame.links}
        ties = ties_in_order(frame, self._members, [])
        if swinging(ties) and len(links) == 3:
            self._members = set(frame.bars)
            self.reference, ties = from_the_middle(frame)
        self._free = swinging(ties)[self.reference is not None :]

        swings = self._true_swings(ties) if self._free else {}
        sheet.step("Williot’s diagram", self._caption())
        self.pole = sheet.point(0.0, 0.0, panel=PANEL, role="pole")
        self.points, self.legs = self._draw(ties, self.pole, self.changes, swings)
        self.rests = dict.fromkeys(self.points, self.pole)
        if self.reference is not None:
            self.rests = self._turn_back(links)

    def movement(self, joint: int) -> Stretch:
        return Stretch(self.rests[joint], self.points[joint])

    def _caption(self) -> str:
        frame = self.board.frame
        start = "The supports stay in the pole $O$."
        if self.reference is not None:
            held = frame.joint_name(frame.members[self.reference].joint)
            start = (
                f"Hold {held} in the pole $O$, and the direction of {frame.name(self.reference)}."
            )
        return (
            f"{start} From the points of two joints lay off $Δl = S · l / EA$ along their bars "
            "to a third; the perpendiculars there meet in its point."
        )

    def _draw(
        self, ties: Sequence[Tie], pole: Point, changes: Mapping[int, float],
        swings: Mapping[int, Stretch],
    ) -> tuple[dict[int, Point], list[Leg]]:  # fmt: skip
        sheet, frame = self.board.sheet, self.board.frame
        points: dict[int, Point] = {GROUND: pole}
        legs: list[Leg] = []
        for joint, members in ties:
            starts = [points[frame.members[member].beyond(joint)] for member in members]
            feet = []
            for member, start in zip(members, starts):
                _, other, (x, y) = frame.members[member]
                change = changes.get(member, 0.0) * (1 if joint == other else -1)
                feet.append(sheet.lay_off(start, change * x, change * y, role="tick"))
            if len(members) == 2:
                lines = (self.board.lines[member] for member in members)
                g, h = (sheet.perpendicular(*each, role="guide") for each in zip(lines, feet))
                points[joint] = sheet.meet(g, h, role="cut")
            else:
                swing = swings.get(joint, self.board.nothing)
                points[joint] = sheet.transfer(*swing, (feet or [pole])[0], role="cut")
            legs += [Leg(*each, points[joint]) for each in zip(members, starts, feet)]
        del points[GROUND]
        return points, legs

    def _true_swings(self, ties: Sequence[Tie]) -> dict[int, Stretch]:
        """Where only one bar leads on, trial diagrams show how far it must swing."""
        board, sheet, frame = self.board, self.board.sheet, self.board.frame
        sheet.step(
            "Trial swings",
            f"Only one bar leads on to {listed(frame.joint_name(t.joint) for t in self._free)}. "
            "Trial diagrams show the misfit of the last bars without a swing $w$ of that bar, and "
            "for a unit of it. The true swing is where the line of the misfit cuts the axis.",
        )
        ways = [(-y, x) for x, y in (frame.members[t.members[0]].direction for t in self._free)]
        spare = sorted(self._members - {member for tie in ties for member in tie.members})
        pole = sheet.point(0.0, 0.0, panel="trial displacements", role=HIDDEN)

        def misfits(changes: Mapping[int, float], swings: Mapping[int, Stretch]) -> list[float]:
            points = self._draw(ties, pole, changes, swings)[0]
            return [
                Stretch(points[joint], points.get(other, pole)).along(way) - changes.get(m, 0.0)
                for m, (joint, other, way) in ((m, frame.members[m]) for m in spare)
            ]

        units = [misfits({}, {tie.joint: board.given(*way)}) for tie, way in zip(self._free, ways)]
        reach = max(map(abs, self.changes.values())) or 1.0
        self.gaps = Gaps(sheet, list(zip(*units, misfits(self.changes, {}))), reach, "swings")
        return {tie.joint: self.gaps.laid_along(k, ways[k]) for k, tie in enumerate(self._free)}

    def _turn_back(self, links: Sequence[int]) -> dict[int, Point]:
        """Mohr: a small turn moves the joints as a figure like the truss, at right angles to it."""
        board, sheet, frame = self.board, self.board.sheet, self.board.frame
        sheet.step(
            "Mohr’s correction",
            "A figure like the truss, at right angles to it, turns it back onto its supports. A "
            "joint moves from its doubly primed point to its primed one.",
        )
        a, b, c = max(
            ([*links[k:], *links[:k]] for k in range(3)),
            key=lambda turn: frame.sine(*turn[1:]) + ((turn[1], turn[2]) in frame.supports),
        )
        tracks = {
            link: sheet.perpendicular(
                board.lines[link], self.points[frame.members[link].joint], role="guide"
            )
            for link in links
        }

        def square_to(place: Point, towards: Point, rest: Point) -> Line:
            return sheet.perpendicular(sheet.join(place, towards, role=HIDDEN), rest, role="guide")

        pin = sheet.meet(board.lines[b], board.lines[c], role=HIDDEN)
        roller = board.joints[frame.members[a].joint]
        dx, dy = Stretch(pin, roller).vector
        apex = sheet.lay_off(pin, -dy, dx, role=HIDDEN)
        at_pin = sheet.meet(tracks[b], tracks[c], role=HIDDEN)
        at_roller = sheet.meet(square_to(pin, roller, at_pin), tracks[a], role=HIDDEN)
        sides = square_to(pin, apex, at_pin), square_to(roller, apex, at_roller)
        at_apex = sheet.meet(*sides, role=HIDDEN)

        rests = {}
        for joint, place in enumerate(board.joints):
            arm, square = Stretch(pin, place), dx * dx + dy * dy
            along, aside = arm.along((dx, dy)) / square, arm.along((-dy, dx)) / square
            foot = sheet.transfer(at_pin, at_roller, at_pin, factor=along, role=HIDDEN)
            rests[joint] = sheet.transfer(at_pin, at_apex, foot, factor=aside, role="corner")
        return rests
