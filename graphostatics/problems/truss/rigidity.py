"""Which members a truss needs in order to stand, and which joints move if it cannot.

This only sorts the members; no force is found here. Each member forbids one motion of the
joints, and it is redundant if those before it have forbidden that motion already.
"""

from __future__ import annotations

import heapq
import math

from graphostatics.errors import MechanismError
from graphostatics.problems.truss.frame import GROUND, Frame, listed

# Members that add much stiffness are taken first, so that the primary truss is far from limp.
_FIRMNESS = (0.03, 1e-4, 1e-9)


class _Restraints:
    """The forbidden motions, each giving one coordinate in terms of those that were free."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.rules: list[tuple[int, dict[int, float]]] = []
        self.rule_of: dict[int, int] = {}

    def add(self, member: int, firmness: float) -> bool:
        rule = self._what_is_new(member)
        bound = max(rule, key=lambda coordinate: abs(rule[coordinate]), default=None)
        if bound is None or abs(rule[bound]) < firmness:
            return False
        lead = rule.pop(bound)
        self.rule_of[bound] = len(self.rules)
        self.rules.append(
            (bound, {k: -part / lead for k, part in rule.items() if abs(part) > 1e-15})
        )
        return True

    def _what_is_new(self, member: int) -> dict[int, float]:
        joint, other, (dx, dy) = self.frame.members[member]
        rule = {2 * joint: dx, 2 * joint + 1: dy}
        if other != GROUND:
            rule |= {2 * other: -dx, 2 * other + 1: -dy}
        waiting = sorted(self.rule_of[k] for k in rule if k in self.rule_of)
        while waiting:
            bound, terms = self.rules[heapq.heappop(waiting)]
            factor = rule.pop(bound)
            for coordinate, part in terms.items() if factor else ():
                if coordinate not in rule and coordinate in self.rule_of:
                    heapq.heappush(waiting, self.rule_of[coordinate])
                rule[coordinate] = rule.get(coordinate, 0.0) + factor * part
        return rule

    def moving_joints(self) -> list[int]:
        # Unrelated amounts of every free motion, so that none hides another.
        motion = [2 + math.sin(k * k + 1) for k in range(2 * len(self.frame.places))]
        for bound, terms in reversed(self.rules):
            motion[bound] = sum(part * motion[k] for k, part in terms.items())
        travel = list(map(math.hypot, motion[::2], motion[1::2]))
        still = 1e-7 * max(travel)
        return [joint for joint, way in enumerate(travel) if way > still]


def redundant_members(frame: Frame) -> list[int]:
    """The members without which the truss is just rigid. A mechanism is refused."""
    restraints, spare = _Restraints(frame), [*_bars_in_order(frame), *_links_in_order(frame)]
    for firmness in _FIRMNESS:
        spare = [member for member in spare if not restraints.add(member, firmness)]
        if len(restraints.rules) == 2 * len(frame.places):
            return sorted(spare)
    raise MechanismError(_complaint(frame, restraints.moving_joints()))


def _bars_in_order(frame: Frame) -> list[int]:
    """Joint after joint, the shorter bars first: of two crossed braces, one comes last."""
    rank: dict[int, int] = {}
    ties = [0] * len(frame.places)
    waiting = sorted((0, place, joint) for joint, place in enumerate(frame.places))
    while waiting:
        joint = heapq.heappop(waiting)[2]
        if joint not in rank:
            rank[joint] = len(rank)
            for beyond in (frame.members[m].beyond(joint) for m in frame.at[joint]):
                if beyond != GROUND:
                    ties[beyond] += 1
                    heapq.heappush(waiting, (-min(ties[beyond], 2), frame.places[beyond], beyond))
    later = [max(rank[bar.joint], rank[bar.other]) for bar in frame.members[: len(frame.bars)]]
    return sorted(frame.bars, key=lambda bar: (later[bar], frame.lengths[bar]))


def _links_in_order(frame: Frame) -> list[int]:
    """A pin, then the supports furthest from it: thrusts and inner supports come last."""
    first = max(frame.supports, key=len, default=())
    place = {link: frame.places[frame.members[link].joint] for link in frame.links}
    others = [link for link in frame.links if link not in first]
    return [*first, *sorted(others, key=lambda link: -math.dist(place[link], place[first[0]]))]


def _complaint(frame: Frame, moving: list[int]) -> str:
    names = listed((frame.names[joint] for joint in moving), most=40)
    lacking = 2 * len(frame.places) - len(frame.bars) - len(frame.links)
    if len(frame.links) > 1 and all(frame.sine(frame.links[0], k) < 1e-9 for k in frame.links):
        remedy = "Its rollers all react in one direction: make one of them a pin."
    elif lacking > 0:
        remedy = (
            f"Add at least {lacking} more {'bar or support' if lacking == 1 else 'restraints'}."
        )
    else:
        remedy = (
            "There are bars and supports enough, but they are badly placed: look for a panel "
            "without a brace, hinges in one line, or reactions that meet in one point."
        )
    joints = "joint" if len(moving) == 1 else "joints"
    return f"the truss is a mechanism: {joints} {names} can move without straining a bar. {remedy}"
