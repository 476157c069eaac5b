"""Mohr's method: release the redundant members, and find the forces that close the gaps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphostatics.errors import ModelError
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.captions import several_lines
from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.frame import listed
from graphostatics.problems.truss.gaps import MOST_MOVES, Gaps
from graphostatics.problems.truss.order import Stage
from graphostatics.problems.truss.state import State

# So many unit states get a step each; any further ones share the last.
_TOLD = 3


class Redundancy(NamedTuple):
    """``states`` are those of the loads and of each X = 1; ``forces`` are the true X.

    Each row of ``sums`` is the gap at one release for a unit of each X, and last for the loads.
    """

    released: Sequence[int]
    states: list[State]
    sums: list[list[float]]
    gaps: Gaps
    forces: dict[int, Stretch]


def close_the_gaps(
    board: Board, fields: Fields, stages: Sequence[Stage], released: Sequence[int],
    flexibilities: Sequence[float],
) -> Redundancy:  # fmt: skip
    sheet, frame = board.sheet, board.frame
    if 4 * len(released) * len(fields.borders) > MOST_MOVES:
        raise ModelError(
            f"the truss has {len(released)} redundant members, each of which needs a force plan of "
            f"its own: that would take over {MOST_MOVES:,} moves"
        )
    directions = [frame.members[member].direction for member in released]
    idle = dict.fromkeys([*frame.loads, *released], board.nothing)

    sheet.step(
        "State 0",
        f"With {listed(map(frame.described, released), 4)} released, the truss is determinate. "
        "Its force plan for the loads gives the bar forces $S_0$.",
    )
    states = [State(board, fields, stages, idle | board.loads, "state 0")]
    for number, (member, direction) in enumerate(zip(released, directions), 1):
        if number < _TOLD or number == len(released) == _TOLD:
            caption = f"A unit force $X_{{{number}}}$ stands for {frame.described(member)}"
            sheet.step(f"State {number}", f"{caption}, and gives $S_{{{number}}}$.")
        elif number == _TOLD:
            sheet.step(f"States {number} to {len(released)}", "Likewise for each further $X$.")
        unit = {member: board.given(*direction)}
        states.append(State(board, fields, stages, idle | unit, f"state {number}"))

    sheet.step(
        "Closing the gaps",
        "State $k$ opens release $i$ by $δ_{ik} = Σ S_i S_k l / EA$. As its $X$ grows, a gap "
        "follows a straight line, which cuts the axis at the true $X$."
        + several_lines("X", len(released)),
    )
    sums = _gaps(states, flexibilities)
    gaps = Gaps(sheet, sums, frame.load_size or 1.0, "gaps")
    forces = {member: gaps.laid_along(k, directions[k]) for k, member in enumerate(released)}
    return Redundancy(released, states, sums, gaps, forces)


def _gaps(states: Sequence[State], flexibilities: Sequence[float]) -> list[list[float]]:
    """The sums of virtual work, from the forces that the plans show."""
    forces = np.array([each.plan.tensions() for each in (*states[1:], states[0])])
    sums: list[list[float]] = ((forces[:-1] * flexibilities) @ forces.T).tolist()
    return sums
