"""The lines of thrust in the ribs and down the piers, and the reactions under them."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.geometry.vectors import part_way
from graphostatics.plate import Panel
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arcade.tables import Lettering
from graphostatics.problems.arch.picture import draw_thrust_line
from graphostatics.render.marks import XY

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution


def draw(
    panel: Panel, solution: ArcadeSolution, letter: Lettering, depths: Mapping[int, float]
) -> None:
    """``depths`` are the piers on this sheet, and how much of each is drawn."""
    for span in list(depths)[:-1]:
        loading, reaction, _ = solution._held[span]
        draw_thrust_line(panel, loading, reaction)
        size = letter.force(solution.thrusts[span])
        panel.label(
            part_way(loading.axis.start, loading.axis.end, 0.5),
            [f"$H_{{{span + 1}}}$ = {size} {letter.force_unit}", size],
            toward=DOWN, gap=0.5, role="rib_thrust", rank=Rank.RESULT, size=NOTE,
        )  # fmt: skip
    for number, depth in depths.items():
        pier, up = solution._bridge.piers[number], solution.reactions[number].up
        if pier.height and up:
            _down_the_pier(panel, solution, number, depth)
        side = RIGHT if number < len(solution.thrusts) else LEFT
        _reaction(panel, letter, (pier.x, pier.y - depth), up, side)


def _down_the_pier(panel: Panel, solution: ArcadeSolution, number: int, depth: float) -> None:
    """The line of the pier's reaction, as far as it stays near that pier."""
    bridge, (_, right, up, clockwise) = solution._bridge, solution.reactions[number]
    pier, near = bridge.piers[number], bridge.places[max(number - 1, 0) : number + 2]
    head, foot = (
        panel.at((pier.x - (clockwise - right * (pier.height - down)) / up, pier.y - down))
        for down in (0.0, depth)
    )
    reach = min(b - a for a, b in pairwise(near)) / 4
    x0, x1 = (panel.frame.nearest(panel.at((pier.x + dx, 0.0)))[0] for dx in (-reach, reach))
    if seen := panel.frame._replace(x0=x0, x1=x1).clip(head, foot):
        panel.paper.line(seen, "rib_thrust")


def _reaction(panel: Panel, letter: Lettering, foot: XY, up: float, side: XY) -> None:
    x, y = panel.at(foot)
    if (size := letter.force(abs(up))) != "0":
        ends = (x, y + 7.4), (x, y + 1.9)
        panel.paper.arrow(*(ends if up > 0 else ends[::-1]), "reaction")
        panel.paper.label(
            (x, y + 5.2), [f"{size} {letter.force_unit}", size], role="reaction", size=NOTE,
            toward=side, rank=Rank.RESULT, gap=1.3,
        )  # fmt: skip
