import math
import random

import numpy as np
import pytest

import graphostatics as gs
from tests import random_models


def sums(forces, x=0, y=0):
    """Right, down, and clockwise about (x, y)."""
    return [
        sum(f["right"] for f in forces),
        sum(f["down"] for f in forces),
        sum((f["at"][0] - x) * f["down"] + (f["at"][1] - y) * f["right"] for f in forces),
    ]


@pytest.mark.parametrize("seed", range(150))
def test_resultant_and_state(seed):
    table = random_models.forces(seed)
    solution = gs.Forces(**table, second_pole=[7.31, 2.17]).solve()
    right, down, moment = sums(table["forces"])
    assert solution.resultant == pytest.approx((right, down, moment), abs=1e-9)
    assert solution.state == ("force" if right or down else "couple" if moment else "equilibrium")
    assert solution.check.deviation < 1e-9


@pytest.mark.parametrize("seed", range(300))
def test_balance_holds_the_system_or_is_refused_for_a_reason(seed):
    rng, table = random.Random(seed), random_models.forces(seed)
    lines = [
        {"at": [rng.randint(-2, 2), rng.randint(-2, 2)], "angle": rng.choice([0, 45, 90, 90, 200])}
        for _ in range(rng.choice([2, 3, 3]))
    ]
    turns = [math.radians(line["angle"]) for line in lines]
    units = [
        {"at": line["at"], "right": math.cos(turn), "down": -math.sin(turn)}
        for line, turn in zip(lines, turns)
    ]
    matrix, load = np.array([sums([unit]) for unit in units]).T, np.array(sums(table["forces"]))
    expected, _, rank, _ = np.linalg.lstsq(matrix, -load, rcond=1e-10)
    if rank < len(lines) or np.abs(matrix @ expected + load).max() > 1e-9:
        with pytest.raises(gs.ModelError, match="balance: "):
            gs.Forces(**table, balance=lines).solve()
    else:
        solution = gs.Forces(**table, balance=lines).solve()
        assert solution.balance == pytest.approx(expected, abs=1e-8)
        assert solution.check.deviation < 1e-9


@pytest.mark.parametrize("seed", range(150))
def test_a_funicular_through_three_points_has_no_moment_there(seed):
    rng, table = random.Random(seed), random_models.forces(seed)
    forces = table["forces"] = [{"at": [-5, 1], "right": 0.3, "down": 2.1}, *table["forces"]]
    forces.append({"at": [5, 1], "right": -0.2, "down": 1.7})
    split = rng.randint(0, len(forces))
    a, c, b = [[x + rng.random(), y + rng.random()] for x, y in ((-6, 0), (0, -4), (6, 0))]
    solution = gs.Forces(**table, through=[a, c, b], split=split).solve()
    pull = {"at": a, "right": -solution.pole[0], "down": solution.pole[1]}
    assert sums([pull, *forces[:split]], *c)[2] == pytest.approx(0, abs=1e-8)
    assert sums([pull, *forces], *b)[2] == pytest.approx(0, abs=1e-8)
    assert solution.check.deviation < 1e-9


def test_like_sides_of_two_poles_meet_on_a_parallel_to_the_poles():
    forces = [
        gs.Force(at=(x, 0), down=d, right=r) for x, d, r in [(0, 4, 1), (3, 2, 0), (5, 6, -2)]
    ]
    figure = gs.Forces(forces=forces, pole=(9, -5), second_pole=(6, -9)).solve()._figure
    sheet = gs.Construction()
    cuts = [sheet.meet(a, b) for a, b in zip(figure.funicular.sides, figure.second.sides)]
    slopes = [(cut.y - cuts[0].y) / (cut.x - cuts[0].x) for cut in cuts[1:]]
    assert slopes == pytest.approx([4 / 3] * 3)


def test_the_split_defaults_to_the_forces_before_the_middle_point():
    forces = [gs.Force(at=(x, 0), down=10) for x in (2, 6, 12)]
    solution = gs.Forces(forces=forces, through=[(0, 0), (8, -2), (16, 0)]).solve()
    assert solution.pole_distance == pytest.approx((17.5 * 8 - 60 - 20) / 2)


def test_the_side_of_an_unloaded_half_is_its_chord():
    solution = gs.Forces(
        forces=[gs.Force(at=(2, 0), down=12)], through=[(0, 0), (4, -1), (8, 0)]
    ).solve()
    assert solution.pole == pytest.approx((12, -9))
    assert solution.check.passed


def test_forces_of_no_size_have_no_funicular_through_three_points():
    forces = [gs.Force(at=(0, 1)), gs.Force(at=(0, 2))]
    with pytest.raises(gs.ModelError, match="side 0 carries no force"):
        gs.Forces(forces=forces, through=[(0, 0), (2, -2), (4, 0)], split=2).solve()


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"pole": [0, -3]}, "pole: gives a ray parallel to force 1"),
        ({"through": [[0, 0], [1, 1], [2, 2]]}, "through: the three points lie in one line"),
        ({"through": [[1, 0], [2, -1], [4, 0]]}, "through: .* side 1 carries no force"),
        ({"through": [[0, 0], [4, -1], [4, 0]]}, "through: .* in line with force 1"),
        ({"through": [[0, 0], [1, 1]]}, "through: needs three points"),
        ({"split": 1}, "split: only has a meaning"),
        ({"balance": [{"at": [0, 0], "angle": 0}]}, "balance: needs two or three"),
    ],
)
def test_refusals(keys, cause):
    with pytest.raises(gs.ModelError, match=cause):
        gs.Forces(forces=[{"at": [1, 0], "down": 5}], **keys).solve()
