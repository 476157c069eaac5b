"""The closing polygon of a funicular: straight in each reach, and unbroken between them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from graphostatics.errors import ConstructionError
from graphostatics.geometry import HIDDEN, Construction, Line, Point


@dataclass(slots=True)
class Reach:
    """What is known of one closing line: points that it must pass through, or the line itself.

    ``link`` is the vertical on which it meets the next reach's line, unless it may jump there.
    """

    points: list[Point] = field(default_factory=list)
    line: Line | None = None
    link: Line | None = None
    name: str = ""


def close(sheet: Construction, reaches: Sequence[Reach], *, role: str = "closing") -> list[Line]:
    """Draw each line that has two points, and let it give its neighbours a point they lack."""
    corner = HIDDEN if role == HIDDEN else "corner"

    def draw(reach: Reach) -> None:
        if reach.line is None and len(reach.points) > 1:
            ordered = sorted(reach.points, key=lambda point: point.value[0])
            reach.line = sheet.join(ordered[0], ordered[-1], role=role, name=reach.name)

    def hand_over(giver: Reach, link: Line | None, taker: Reach) -> None:
        if giver.line is None or link is None or taker.line is not None:
            return
        x = link.x_at(0.0)
        if all(point.x != x for point in taker.points):
            taker.points.append(sheet.meet(giver.line, link, role=corner))
            draw(taker)

    for reach in reaches:
        draw(reach)
    neighbours = list(pairwise(reaches))
    for left, right in neighbours:
        hand_over(left, left.link, right)
    for left, right in reversed(neighbours):
        hand_over(right, left.link, left)

    lines = [reach.line for reach in reaches if reach.line is not None]
    if len(lines) < len(reaches):
        raise ConstructionError("too few points are known to draw every closing line")
    return lines
