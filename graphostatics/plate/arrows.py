"""The arrows of a polygon of any forces, on paper. For weights alone, see ``load_line``."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.geometry.vectors import XY, cross, dot, heading, moved, offset, part_way
from graphostatics.plate.box import across
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import Panel, Wordings
from graphostatics.plate.themes import LABEL

Arrow = tuple[XY, XY]


def draw(
    paper: Panel, arrow: Arrow, text: Wordings, role: str, *, inside: XY, rank: Rank = Rank.NAME,
    size: float = LABEL,
) -> None:  # fmt: skip
    """An arrow, lettered on the side away from a place ``inside`` its polygon."""
    paper.arrow(*arrow, role)
    if text:
        away = heading(inside, part_way(*arrow, 0.5))
        paper.label_line(*arrow, text, role=role, rank=rank, size=size, toward=away)


def kept_apart(arrows: Sequence[Arrow], pole: XY, gap: float = 2.0) -> list[Arrow]:
    """One that would lie on an earlier one steps aside, away from the pole."""
    placed = []
    for index, (tail, tip) in enumerate(arrows):
        side = across(heading(tail, tip))
        covers = any(_overlap((tail, tip), other) for other in arrows[:index])
        shift = math.copysign(gap, dot(offset(pole, tail), side)) * covers
        placed.append((moved(tail, side, shift), moved(tip, side, shift)))
    return placed


def _overlap(arrow: Arrow, other: Arrow) -> bool:
    way, ends = heading(*arrow), [offset(arrow[0], end) for end in other]
    near, far = sorted(dot(end, way) for end in ends)
    beside = max(abs(cross(end, way)) for end in ends)
    return beside < 0.3 and near < math.dist(*arrow) - 0.3 and far > 0.3
