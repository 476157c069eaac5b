"""The algebraic solution: equilibrium at every joint and fit of every bar, all solved at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatics.problems.elimination import Row, eliminate
from graphostatics.problems.truss.model import Truss

METHOD = "equations of equilibrium and fit"

XY = tuple[float, float]
# Flexibilities are scaled down to this, so that the pivots favour equilibrium.
_SOFTEST = 1e-4


class Answer(NamedTuple):
    """Reactions and displacements are (right, up). Without EA, every bar counts as 1."""

    tensions: list[float]
    reactions: list[XY]
    displacements: list[XY]


def solve(model: Truss) -> Answer:
    # Each restraint is the joints that it pulls, with the direction of its pull on each.
    pulls: list[dict[str, XY]] = []
    flexibilities = []
    for bar in model.bars:
        (x0, y0), (x1, y1) = (model.joints[end] for end in bar.ends)
        length = math.hypot(x1 - x0, y1 - y0)
        x, y = (x1 - x0) / length, (y1 - y0) / length
        pulls.append({bar.ends[0]: (x, y), bar.ends[1]: (-x, -y)})
        flexibilities.append(length / (bar.EA or model.EA or 1.0))
    pulls += [{each.joint: way} for each in model.supports for way in each.directions]
    unit = max(flexibilities) / _SOFTEST
    force_column, joint_column = _columns(model, pulls)

    balance: dict[int, dict[int, float]] = {
        c + k: {} for c in joint_column.values() for k in (0, 1)
    }
    rows: list[Row] = []
    for index, (pull, column) in enumerate(zip(pulls, force_column)):
        fit = {joint_column[name] + k: way[k] for name, way in pull.items() for k in (0, 1)}
        for coordinate, part in fit.items():
            balance[coordinate][column] = part
        if index < len(flexibilities):
            fit[column] = flexibilities[index] / unit
        rows.append((fit, 0.0))
    loads = dict.fromkeys(balance, 0.0)
    for load in model.loads:
        assert load.joint is not None and not isinstance(load.down, tuple)
        loads[joint_column[load.joint]] -= load.right or 0.0
        loads[joint_column[load.joint] + 1] += load.down or 0.0
    found = _refined([*rows, *((balance[k], loads[k]) for k in balance)])

    forces = iter(found[column] for column in force_column)
    tensions = [next(forces) for _ in model.bars]
    reactions = []
    for support in model.supports:
        parts = [(size * x, size * y) for (x, y), size in zip(support.directions, forces)]
        reactions.append((sum(x for x, _ in parts), sum(y for _, y in parts)))
    columns = (joint_column[name] for name in model.joints)
    return Answer(tensions, reactions, [(unit * found[c], unit * found[c + 1]) for c in columns])


def _columns(model: Truss, pulls: Sequence[dict[str, XY]]) -> tuple[list[int], dict[str, int]]:
    """Number the unknowns along the truss, which keeps the equations banded."""
    xs, ys = zip(*model.joints.values())
    axis = int(max(ys) - min(ys) > max(xs) - min(xs))
    at: dict[str, list[int]] = {name: [] for name in model.joints}
    for index, pull in enumerate(pulls):
        for name in pull:
            at[name].append(index)
    forces: dict[int, int] = {}
    joints: dict[str, int] = {}
    for name in sorted(model.joints, key=lambda name: model.joints[name][axis]):
        for index in at[name]:
            forces.setdefault(index, len(forces) + 2 * len(joints))
        joints[name] = len(forces) + 2 * len(joints)
    return [forces[index] for index in range(len(pulls))], joints


def _refined(rows: Sequence[Row]) -> list[float]:
    """Solve, then solve for what is left over: slender trusses cost digits the first time."""
    first = eliminate(rows, len(rows))
    rests = [
        (terms, math.fsum([given, *(-part * first[k] for k, part in terms.items())]))
        for terms, given in rows
    ]
    return [a + b for a, b in zip(first, eliminate(rests, len(rows)))]
