"""What the steps of the homology say."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatics.homology.verticals import Equation

_PLAIN = (
    "Take $a$, $b$ and $c$ as weights on three neighbouring supports. Their resultant is the "
    "$O$ vertical. With any part $b'$ of $b$, $a$ gives $U'$; with the rest, $c$ gives $U''$.",
    "Draw any line 1 from a $J$ foot to the next support vertical, then line 2 from its cut "
    "with $U'$ through the foot of $O$ to $U''$. Line 3 joins their ends, and meets the axis "
    "in the next $J$ foot.",
    "Each $O$ is now set off at its height $K/(a + b + c)$. The line from a "
    "$J$ point through $O$ cuts the next $J$ vertical in the next $J$ point.",
)
_JUMPS = (
    "At a jump, the resultant of an equation’s three coefficients is $U'$ or $U''$; without the "
    "one that reaches across the jump, it is $Z$ or $Y$.",
    "At a jump, join any $e''$ to the foot of $U'$. The cut with $Z$ is a point of the left side, "
    "whose end $e'$, joined to the foot of $U''$, gives the right side its point on $Y$.",
    "At a jump the centres are $S'$ on $U'$ and $S''$ on $U''$: a line runs from $J$ through $S'$ "
    "to the support, and on through $S''$ to the next $J$.",
)
_BEFORE_A_JUMP = "; before a jump, through the point on $Z$ in line with $S'$ and the next corner"

TRIALS = {
    "F verticals": (
        "An unloaded trial polygon, begun in the axis, is carried on (dashed) and shrunk in every "
        "field to any height (grey dot). It crosses the axis in the feet of the $F$ verticals."
    ),
    "F points": (
        "A second trial polygon, with its first side off the axis, is carried on likewise and "
        "renewed in every field (dashed). It cuts the $F$ verticals in the $F$ points."
    ),
    "J verticals": (
        "Drawn back through these from the right end, a trial polygon of the first order (full "
        "line) crosses the axis in the feet of the $J$ verticals."
    ),
    "Loaded trial": (
        "The load moves the centres to the open circles. A trial polygon is carried through them "
        "as before (shown once, dotted) and renewed (dashed, often in the axis). It gives new $F$ "
        "points."
    ),
    "J points": (
        "One of the first order (thin), drawn back through them, cuts the $J$ verticals in the "
        "$J$ points."
    ),
    "Closing polygon": (
        "From the right end the true polygon is drawn backwards, each side through its $J$ point."
    ),
}


def captions_for(
    equations: Sequence[Equation], places: Sequence[float], unknowns: str
) -> list[str]:
    """The four steps of three-term equations, with only those figures that are drawn."""
    whole = [
        before < x < after
        for each, before, x, after in zip(equations, places, places[1:], places[2:])
        if each.a and each.c
    ]
    kinds = [_PLAIN] * (any(whole) or not whole) + [_JUMPS] * (not all(whole))
    closing = (
        "From the last support the polygon is drawn backwards, each side through its $J$ point"
        + ("" if all(whole) else _BEFORE_A_JUMP)
        + f". Its ordinates over the supports are {unknowns}."
    )
    return [*map(" ".join, zip(*kinds)), closing]
