"""Their points on a diagram: a diamond where they agree, and a cross where they are off."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from graphostatics.plate import Box, Panel, Sheet
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE
from graphostatics.render.marks import XY
from graphostatics.report import verbatim
from graphostatics.verification.comparison import Comparison, Pair

# On paper: the half-widths of the marks, and how near two may stand in a crowd.
DIAMOND, CROSS, NEAREST = 0.85, 0.75, 2.6
CROWD = 50
KEY = "Their points: diamonds agree, crosses are off, and an arrow points to one beyond the figure."


def lay_over(
    panel: Panel, found: Comparison, pairs: Sequence[Pair],
    height: Callable[[Pair, float], float], words: str,
) -> None:  # fmt: skip
    """``height`` says where a value is drawn, and ``words`` letter the worst."""
    paper, room = panel.paper, panel.frame._replace(y0=panel.frame.y0 + CROSS)
    nearest = NEAREST if len(pairs) > CROWD else 0.3
    taken: dict[int, list[XY]] = {}
    for pair in sorted(pairs, key=lambda pair: (pair is not found.worst, not found.is_off(pair))):
        x, y = panel.at((pair.x, height(pair, pair.theirs)))
        ours = panel.at((pair.x, height(pair, pair.ours)))
        shown = x, min(max(y, room.y0), room.y1)
        strip = round(x / NEAREST)
        near = (other for k in (-1, 0, 1) for other in taken.get(strip + k, ()))
        if any(math.dist(shown, other) < nearest for other in near):
            continue
        taken.setdefault(strip, []).append(shown)
        outwards = UP if y < ours[1] else DOWN
        if not found.is_off(pair):
            _diamond(paper, shown)
            continue
        paper.line([ours, shown], "theirs_gap")
        if shown[1] == y:
            _cross(paper, shown)
        else:
            paper.arrow((x, shown[1] - 3.2 * outwards[1]), shown, "theirs_off")
        if pair is found.worst:
            paper.label(
                shown, words, toward=outwards, role="theirs_off", rank=Rank.RESULT,
                size=NOTE, gap=1.6,
            )  # fmt: skip


def heights_to_show(found: Comparison) -> list[float]:
    """What must be seen. Values of theirs that would dwarf ours stay outside the figure."""
    ours = [0.0, *(pair.ours for pair in found.pairs)]
    reach = 2 * max(map(abs, ours)) or math.inf
    return [*ours, *(pair.theirs for pair in found.pairs if abs(pair.theirs) <= reach)]


def upright_scale(
    sheet: Sheet, room: Box, found: Comparison, heights: Sequence[float]
) -> tuple[float, float]:
    """Where the axis lies on paper, and the true scale at which these heights fill the room."""
    low, high, size = min(heights), max(heights), found.unit.size
    measure = Measure(found.name.capitalize(), verbatim(found.unit.name))
    scale = measure.fitting((high - low) / size, max(room.height, 3.0))
    sheet.state_scale(measure, scale)
    return room.centre[1] + (high + low) / 2 / (scale * size), scale * size


def _diamond(paper: Panel, at: XY) -> None:
    x, y = at
    paper.solid([(x - DIAMOND, y), (x, y - DIAMOND), (x + DIAMOND, y), (x, y + DIAMOND)], "theirs")


def _cross(paper: Panel, at: XY) -> None:
    x, y = at
    for way in (CROSS, -CROSS):
        paper.line([(x - CROSS, y - way), (x + CROSS, y + way)], "theirs_off")
