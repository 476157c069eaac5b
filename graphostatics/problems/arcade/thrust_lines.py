"""The lines of thrust in the ribs and down the piers, and the reactions under them."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.geometry.vectors import moved, part_way
from graphostatics.plate import Panel, symbols
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arcade.tables import Lettering
from graphostatics.problems.arch.picture import draw_thrust_line
from graphostatics.render.marks import XY

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution, Reaction

# In millimetres: the length of a reaction's arrow, and the depth of its couple.
ARROW, COUPLE = 5.5, 3.6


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
        foot = panel.at((pier.x, pier.y - depth))
        _reaction(panel.paper, letter, foot, solution.reactions[number], side)


def room_below(solution: ArcadeSolution) -> float:
    """The millimetres that the reactions need under the feet."""
    return 1.5 + ARROW + COUPLE * any(each.clockwise for each in solution.reactions)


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


def _reaction(paper: Panel, letter: Lettering, foot: XY, reaction: Reaction, side: XY) -> None:
    """Each part points the way that it acts, and all are lettered on one ``side`` of the foot."""
    (x, y), (_, right, up, clockwise) = foot, reaction

    def label(place: XY, size: str, unit: str) -> None:
        paper.label(
            place, [f"{size} {unit}", size], role="reaction", size=NOTE, toward=side,
            rank=Rank.RESULT, gap=1.0,
        )  # fmt: skip

    if (size := letter.force(abs(right))) != "0":
        near, far = moved(foot, side, 5.6), moved(foot, side, 5.6 + ARROW)
        paper.arrow(*((near, far) if right * side[0] > 0 else (far, near)), "reaction")
        label(far, size, letter.force_unit)
    below = y + 1.9
    if (size := letter.moment(abs(clockwise))) != "0":
        symbols.couple(paper, (x, y + 0.6), clockwise > 0, [], role="reaction", facing=DOWN)
        label(moved((x, y + 4.0), side, 4.2), size, letter.moment_unit)
        below += COUPLE
    if (size := letter.force(abs(up))) != "0":
        ends = (x, below + ARROW), (x, below)
        paper.arrow(*(ends if up > 0 else ends[::-1]), "reaction")
        label((x, below + 3.3), size, letter.force_unit)
