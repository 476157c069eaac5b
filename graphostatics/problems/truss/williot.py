"""The displacements of the joints: Williot's diagram, and Mohr's correction of it."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import GROUND, Frame, listed
from graphostatics.problems.truss.gaps import Gaps
from graphostatics.problems.truss.order import BOLD, IN_LINE

PANEL = "displacements"


class Tie(NamedTuple):
    """A joint, and the members that tie it to those before it. With one, it can still swing."""

    joint: int
    members: tuple[int, ...]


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
        ties = _ties(frame, self._members, [])
        if _swinging(ties) and len(links) == 3:
            self._members = set(frame.bars)
            self.reference, ties = _from_the_middle(frame)
        self._free = _swinging(ties)[self.reference is not None :]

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


def _swinging(ties: Sequence[Tie]) -> list[Tie]:
    return [tie for tie in ties if len(tie.members) == 1]


def _from_the_middle(frame: Frame) -> tuple[int, list[Tie]]:
    """A bar near the middle turns least, and so gives the smallest diagram."""

    def off_centre(bar: int) -> float:
        (x0, y0), (x1, y1) = (frame.places[end] for end in frame.members[bar][:2])
        return round(math.dist(((x0 + x1) / 2, (y0 + y1) / 2), frame.centre) / frame.size, 9)

    tried = []
    for bar in sorted(frame.bars, key=off_centre)[:6]:
        joint, other, _ = frame.members[bar]
        tried.append((bar, _ties(frame, frame.bars, [Tie(joint, ()), Tie(other, (bar,))])))
        if len(_swinging(tried[-1][1])) == 1:
            break
    return min(tried, key=lambda each: len(_swinging(each[1])))


def _ties(frame: Frame, members: Collection[int], first: Sequence[Tie]) -> list[Tie]:
    """The joints in an order in which each hangs on two members, wherever that can be."""
    ties: dict[int, Tie] = {}
    # The members that lead to each waiting joint from the ground, or from a joint that is done.
    leads: dict[int, list[int]] = {}
    for link in (link for link in frame.links if link in members):
        leads.setdefault(frame.members[link].joint, []).append(link)

    def onward(joint: int) -> list[tuple[int, int]]:
        found = ((m, frame.members[m].beyond(joint)) for m in frame.at[joint] if m in members)
        return [(m, beyond) for m, beyond in found if beyond != GROUND and beyond not in ties]

    def best_pair(joint: int) -> tuple[float, tuple[int, ...]]:
        pairs = ((frame.sine(*pair), pair) for pair in combinations(leads[joint], 2))
        return max(pairs, default=(0.0, ()))

    def following() -> Tie:
        for least in (BOLD, IN_LINE):
            for joint in leads:
                if (best := best_pair(joint))[0] > least:
                    return Tie(joint, best[1])
        joint = max(leads, key=lambda joint: sum(beyond in leads for _, beyond in onward(joint)))
        return Tie(joint, (leads[joint][0],))

    while len(ties) < len(frame.places):
        tie = first[len(ties)] if len(ties) < len(first) else following()
        ties[tie.joint] = tie
        leads.pop(tie.joint, None)
        for member, beyond in onward(tie.joint):
            leads.setdefault(beyond, []).append(member)
    return list(ties.values())
