"""The truss as a graph of numbered joints, and of the lines along which forces act on them."""

from __future__ import annotations

import math
from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from graphostatics.geometry.vectors import XY, cross
from graphostatics.problems.truss.model import Truss
from graphostatics.report import verbatim

GROUND = -1


class Member(NamedTuple):
    """A bar, one link of a support, or a load. The last two lead to the ``GROUND``.

    Its force is the one on ``joint``, positive along ``direction``: in a bar, tension.
    """

    joint: int
    other: int
    direction: XY

    def beyond(self, joint: int) -> int:
        return self.other if joint == self.joint else self.joint


class Frame:
    """``members`` holds the ``bars``, then the ``links``, then the ``loads``, one to a joint."""

    def __init__(self, model: Truss) -> None:
        self.names = list(model.joints)
        self.places = list(model.joints.values())
        number = {name: joint for joint, name in enumerate(self.names)}
        xs, ys = zip(*self.places)
        self.size: float = max(max(xs) - min(xs), max(ys) - min(ys))
        self.centre: XY = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2

        self.members: list[Member] = []
        self.lengths: list[float] = []
        for bar in model.bars:
            start, end = number[bar.ends[0]], number[bar.ends[1]]
            dx, dy = xs[end] - xs[start], ys[end] - ys[start]
            length = math.hypot(dx, dy)
            self.lengths.append(length)
            self.members.append(Member(start, end, (dx / length, dy / length)))
        self.bars = range(len(self.members))

        self.supports: list[tuple[int, ...]] = []
        for support in model.supports:
            first = len(self.members)
            self.members += [Member(number[support.joint], GROUND, d) for d in support.directions]
            self.supports.append(tuple(range(first, len(self.members))))
        self.links = range(len(self.bars), len(self.members))

        self.loads: dict[int, XY] = {}
        for name, (right, up) in _loads_by_joint(model).items():
            if size := math.hypot(right, up):
                self.loads[len(self.members)] = right, up
                self.members.append(Member(number[name], GROUND, (right / size, up / size)))
        self.load_size = sum(math.hypot(*load) for load in self.loads.values())

        self.at: list[list[int]] = [[] for _ in self.places]
        for index, (start, end, _) in enumerate(self.members):
            self.at[start].append(index)
            if end != GROUND:
                self.at[end].append(index)

    def sine(self, first: int, second: int) -> float:
        """How far two members are from parallel."""
        return abs(cross(self.members[first].direction, self.members[second].direction))

    def are_concurrent(self, three: Sequence[int]) -> bool:
        """Whether three members meet in a point or are parallel, and so resist no moment."""
        members = [self.members[each] for each in three]
        (x0, y0), moment = self.places[members[0].joint], 0.0
        for k, (joint, _, direction) in enumerate(members):
            x, y = self.places[joint]
            others = cross(members[k - 2].direction, members[k - 1].direction)
            moment += others * cross((x - x0, y - y0), direction)
        return abs(moment) <= 1e-9 * self.size

    def reached(self, start: int, through: Container[int]) -> dict[int, int]:
        """The joints that these members tie to one, the nearest first, each with the one before."""
        found, queue = {start: start}, [start]
        for joint in queue:
            for index in self.at[joint]:
                beyond = self.members[index].beyond(joint)
                if index in through and beyond != GROUND and beyond not in found:
                    found[beyond] = joint
                    queue.append(beyond)
        return found

    def crosses_edge(self, member: int, part: Container[int]) -> bool:
        """Whether a member has just one end among these joints."""
        return (self.members[member].joint in part) != (self.members[member].other in part)

    def joint_name(self, joint: int) -> str:
        """Ready for lettering."""
        return verbatim(self.names[joint])

    def name(self, member: int) -> str:
        """Ready for lettering: a bar by its ends, and anything else by its joint."""
        joint, other, _ = self.members[member]
        return "–".join(self.joint_name(end) for end in (joint, other) if end != GROUND)

    def described(self, member: int) -> str:
        if member in self.bars:
            return f"bar {self.name(member)}"
        x, y = self.members[member].direction
        way = "vertical " if not x else "horizontal " if not y else ""
        return f"the {way}reaction at {self.name(member)}"


def listed(words: Iterable[str], most: int = 8) -> str:
    """
    >>> listed("ABC"), listed("ABCDE", most=3)
    ('A, B and C', 'A, B, C and 2 more')
    """
    shown = list(words)
    if len(shown) > most + 1:
        shown[most:] = [f"{len(shown) - most} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def _loads_by_joint(model: Truss) -> dict[str, XY]:
    sums: dict[str, XY] = {}
    for load in model.loads:
        assert load.joint is not None and not isinstance(load.down, tuple)
        right, up = sums.get(load.joint, (0.0, 0.0))
        sums[load.joint] = right + (load.right or 0.0), up - (load.down or 0.0)
    return sums
