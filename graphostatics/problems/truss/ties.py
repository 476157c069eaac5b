"""The order in which Williot's diagram can place the joints."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from itertools import combinations
from typing import NamedTuple

from graphostatics.problems.truss.frame import GROUND, Frame
from graphostatics.problems.truss.order import BOLD, IN_LINE


class Tie(NamedTuple):
    """A joint, and the members that tie it to those before it. With one, it can still swing."""

    joint: int
    members: tuple[int, ...]


def swinging(ties: Sequence[Tie]) -> list[Tie]:
    return [tie for tie in ties if len(tie.members) == 1]


def from_the_middle(frame: Frame) -> tuple[int, list[Tie]]:
    """A bar near the middle turns least, and so gives the smallest diagram."""

    def off_centre(bar: int) -> float:
        (x0, y0), (x1, y1) = (frame.places[end] for end in frame.members[bar][:2])
        return round(math.dist(((x0 + x1) / 2, (y0 + y1) / 2), frame.centre) / frame.size, 9)

    tried = []
    for bar in sorted(frame.bars, key=off_centre)[:6]:
        joint, other, _ = frame.members[bar]
        tried.append((bar, ties_in_order(frame, frame.bars, [Tie(joint, ()), Tie(other, (bar,))])))
        if len(swinging(tried[-1][1])) == 1:
            break
    return min(tried, key=lambda each: len(swinging(each[1])))


def ties_in_order(frame: Frame, members: Collection[int], first: Sequence[Tie]) -> list[Tie]:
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
