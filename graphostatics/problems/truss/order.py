"""The order in which the forces of a determinate truss can be found, whatever its loads."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from graphostatics.problems.truss.frame import GROUND, Frame

# Sines: two bars at a joint cut boldly above the first, and are in line below the second.
BOLD, IN_LINE = 0.02, 1e-6


class Joint(NamedTuple):
    """A joint whose polygon gives its last unknown forces: two at most."""

    joint: int
    unknown: tuple[int, ...]


class Cut(NamedTuple):
    """A part that three unknown forces hold: the whole truss on its supports, or a section."""

    part: frozenset[int]
    unknown: tuple[int, ...]


class ThreeHinges(NamedTuple):
    """Two parts, each on a pin, that lean on one another. The first includes the crown."""

    part: frozenset[int]
    crown: int
    pins: tuple[tuple[int, ...], tuple[int, ...]]


class Exchange(NamedTuple):
    """Members to take out, so that ``joints`` can be closed in turn with substitute bars."""

    unknown: tuple[int, ...]
    joints: tuple[Joint, ...]


Stage = Joint | Cut | ThreeHinges | Exchange


def order_of_work(frame: Frame, released: Collection[int] = ()) -> list[Stage]:
    """Reactions first if they can be had, then joints; where those stall, a section or exchange."""
    members = {*frame.bars, *frame.links} - set(released)
    links = tuple(link for link in frame.links if link in members)
    stages: list[Stage] = []
    if len(links) == 3 and not frame.are_concurrent(links):
        stages.append(Cut(frozenset(range(len(frame.places))), links))
    elif arch := _three_hinges(frame, members):
        stages.append(arch)
    work = _Work(frame, members - set(links) if stages else members)

    stages += work.sweep()
    while work.unknown:
        if cut := work.section():
            stages += [cut, *work.sweep()]
        else:
            exchange = work.exchange()
            stages += [exchange, *(joint for joint in exchange.joints if joint.unknown)]
    return stages


class _Work:
    """The members whose forces are still unknown, and the joints that are done."""

    def __init__(self, frame: Frame, unknown: set[int]) -> None:
        self.frame, self.unknown = frame, set(unknown)
        self.open = [[member for member in at if member in unknown] for at in frame.at]
        self.done: list[Joint] = []
        self._ready: list[tuple[bool, bool, tuple[float, float], int]] = []
        for joint in range(len(frame.places)):
            self._offer(joint)

    def sweep(self) -> list[Joint]:
        """Every joint that can be closed, from left to right."""
        first = len(self.done)
        while self._ready:
            joint = heapq.heappop(self._ready)[-1]
            if unknown := tuple(self.open[joint]):
                self.done.append(Joint(joint, unknown))
                self._learn(unknown)
        return self.done[first:]

    def section(self) -> Cut | None:
        for three in _threefold_cuts(self.frame, self.unknown):
            if not self.frame.are_concurrent(three) and (part := self._part_held_by(three)):
                self._learn(three)
                return Cut(frozenset(part), three)
        return None

    def exchange(self) -> Exchange:
        """Take out one member after another until the joints run through to the end."""
        pending = [joint for joint, members in enumerate(self.open) if members]
        taken: list[int] = []
        joints: list[Joint] = []
        while self.unknown:
            stalled = min((members for members in self.open if members), key=len)
            taken.append(max(stalled, key=self._joints_freed_by))
            self._learn(taken[-1:])
            joints += self.sweep()
        closed = {each.joint for each in joints}
        joints += [Joint(joint, ()) for joint in pending if joint not in closed]
        return Exchange(tuple(taken), tuple(joints))

    def _joints_freed_by(self, member: int) -> int:
        ends = (end for end in self.frame.members[member][:2] if end != GROUND)
        rests = ([each for each in self.open[end] if each != member] for end in ends)
        return sum(len(rest) == 2 and self.frame.sine(*rest) > BOLD for rest in rests)

    def _learn(self, members: Collection[int]) -> None:
        for member in members:
            self.unknown.remove(member)
            for end in self.frame.members[member][:2]:
                if end != GROUND:
                    self.open[end].remove(member)
                    self._offer(end)

    def _offer(self, joint: int) -> None:
        unknown = self.open[joint]
        if 0 < len(unknown) <= 2:
            sine = self.frame.sine(*unknown) if len(unknown) == 2 else 1.0
            if sine > IN_LINE:
                entry = sine < BOLD, len(unknown) < 2, self.frame.places[joint], joint
                heapq.heappush(self._ready, entry)

    def _part_held_by(self, three: tuple[int, ...]) -> set[int] | None:
        frame, rest = self.frame, self.unknown - set(three)
        ends = (end for end in frame.members[three[0]][:2] if end != GROUND)
        for part in sorted((set(frame.reached(end, rest)) for end in ends), key=len):
            if {member for member in self.unknown if frame.crosses_edge(member, part)} == set(
                three
            ):
                # With the joints that hang on it, the section runs right through the truss.
                for joint, unknown in reversed(self.done):
                    if all(frame.members[member].beyond(joint) in part for member in unknown):
                        part.add(joint)
                return part
        return None


def _threefold_cuts(frame: Frame, members: set[int]) -> Iterator[tuple[int, ...]]:
    """Sets of three members that every circuit passes an even number of times."""
    at: dict[int, list[int]] = {}
    for member in sorted(members):
        for end in frame.members[member][:2]:
            at.setdefault(end, []).append(member)
    tree: dict[int, int | None] = {}
    for root in at:
        queue = [] if root in tree else [root]
        tree.setdefault(root, None)
        for joint in queue:
            for member in at[joint]:
                if (beyond := frame.members[member].beyond(joint)) not in tree:
                    tree[beyond] = member
                    queue.append(beyond)

    # Each member outside the tree closes one circuit, which gets one bit.
    circuits = {member: 1 << k for k, member in enumerate(sorted(members - set(tree.values())))}
    for joint, stem in reversed(tree.items()):
        if stem is not None:
            circuits[stem] = 0
            for member in at[joint]:
                circuits[stem] ^= circuits[member] if member != stem else 0
    with_circuits = {bits: member for member, bits in circuits.items()}
    for first, second in combinations(sorted(members), 2):
        third = with_circuits.get(circuits[first] ^ circuits[second], first)
        if third not in (first, second):
            yield first, second, third


def _three_hinges(frame: Frame, members: set[int]) -> ThreeHinges | None:
    pins = [support for support in frame.supports if members.issuperset(support)]
    if [len(pin) for pin in pins] != [2, 2] or sum(link in members for link in frame.links) != 4:
        return None
    trial = _Work(frame, members)
    trial.sweep()
    if not trial.unknown:
        return None  # A bracket, which is simpler to begin at its tip.
    pins.sort(key=lambda pin: frame.places[frame.members[pin[0]].joint])
    left, right = (frame.members[pin[0]].joint for pin in pins)
    before = frame.reached(left, members)
    crown = before.get(right, left)
    while crown != left:
        far = frame.reached(right, members - set(frame.at[crown]))
        if left not in far:
            return ThreeHinges(frozenset(before) - set(far), crown, (pins[0], pins[1]))
        crown = before[crown]
    return None
