"""A list of results as ordinates side by side, so that their points can be laid over it too."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.plate import Box, Panel, Sheet
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN
from graphostatics.plate.themes import SMALL
from graphostatics.render import lettering
from graphostatics.render.marks import Mapping
from graphostatics.report import verbatim
from graphostatics.verification import wording
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.overlay import heights_to_show, lay_over, upright_scale

MOST_ORDINATES = 60
SHOULDER, WIDEST_PITCH, ABOVE, LINE = 8.0, 28.0, 5.0, 3.4


def draw(sheet: Sheet, room: Box, lists: Sequence[Comparison], step: int) -> None:
    """One above another. A longer list gets more of the height."""
    weights = [len(found.pairs) ** 0.25 for found in lists]
    unit = room.height / sum(weights)
    for number, (found, weight) in enumerate(zip(lists, weights), 1):
        frame, room = room.split_top(unit * weight)
        caption = "Ours as ordinates, and theirs as points." if number == 1 else ""
        frame = sheet.heading(frame, wording.title(found), caption, step)
        _draw_list(sheet, f"list {number}", frame, found, step)


def _draw_list(sheet: Sheet, name: str, frame: Box, found: Comparison, step: int) -> None:
    count = len(found.pairs)
    pitch = min((frame.width - 2 * SHOULDER) / count, WIDEST_PITCH)
    names = [verbatim(pair.name.split(" (")[0].partition(" ")[2][:16]) for pair in found.pairs]
    lines = min(math.ceil((max(lettering.width(each, SMALL) for each in names) + 1) / pitch), 3)
    figure = frame._replace(y1=frame.y1 - LINE * lines - 3.0)
    axis, scale = upright_scale(sheet, figure.inset(0, ABOVE), found, heights_to_show(found))
    left = frame.centre[0] - pitch * (count - 1) / 2
    panel = sheet.panel(name, figure, Mapping((left, axis), (1 / pitch, scale))).during(step)

    half = min(0.28, 3.0 / pitch)
    for pair, text in zip(found.pairs, names):
        panel.area(Box(pair.x - half, 0.0, pair.x + half, pair.ours).corners, "shear_area")
        panel.line([(pair.x - half, pair.ours), (pair.x + half, pair.ours)], "result")
        _name(panel, pair.x, text, figure.y1 + LINE * (pair.x % lines))
    panel.line([(-0.5, 0.0), (count - 0.5, 0.0)], "axis")
    lay_over(panel, found, found.pairs, lambda _, value: value, wording.theirs(found))


def _name(panel: Panel, x: float, text: str, foot: float) -> None:
    across, axis = panel.at((x, 0.0))
    panel.paper.line([(across, axis), (across, foot)], "tie")
    panel.paper.label(
        (across, foot), text, toward=DOWN, size=SMALL, gap=0.6, turns=0, rank=Rank.MINOR
    )
