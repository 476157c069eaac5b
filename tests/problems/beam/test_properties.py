"""What must hold for every beam."""

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.problems.beam.solution import BeamSolution
from tests import random_models

SEEDS = range(60)


def curves(solution, places=None):
    """Moment, shear and deflection, away from any jump."""
    x = np.linspace(0.0131, 0.9877, 41) * solution.model.length if places is None else places
    return np.array([solution.moment(x), solution.shear(x), solution.deflection(x)])


def assert_same(found, expected):
    # The floors are a thousandth of what the random loads usually cause.
    for one, other, floor in zip(found, expected, (0.1, 0.1, 1e-6), strict=True):
        assert np.abs(one - other).max() <= 1e-9 * max(np.abs(other).max(), floor)


@pytest.mark.parametrize("seed", range(400))
def test_measured_equals_algebraic(seed):
    assert gs.Beam(**random_models.beam(seed)).solve().check.deviation < 1e-9


@pytest.mark.parametrize("seed", SEEDS)
def test_the_poles_do_not_matter(seed):
    beam = gs.Beam(**random_models.beam(seed))
    other = BeamSolution(beam, pole_distance=-7.3 * (seed + 1), magnification=3.0 + seed)
    assert_same(curves(other), curves(beam.solve()))


@pytest.mark.parametrize("seed", SEEDS)
def test_replay_with_every_free_point_moved_divides_the_load_line_alike(seed):
    solution = gs.Beam(**random_models.beam(seed)).solve()
    sheet, divisions = solution.construction, solution._figure.divisions
    moved = {point: (1.7 * point.x, 0.6 * point.y - 0.3 * point.x) for point in sheet.free_points}
    moved |= {point: (point.x, -2.5 * point.y) for point in moved if point.panel == "homology"}
    again = sheet.replay(moved)
    expected = [point.y for point in divisions]
    size = max(1.0, *map(abs, expected))
    assert [again[point].y for point in divisions] == pytest.approx(expected, abs=1e-9 * size)
    assert all(again[point].xy != point.xy for point in moved)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "choice", [{"split": "9"}, {"split": "9a"}, {"split": "9b"}, {"varying_EI": "poles"}], ids=str
)
def test_the_way_of_drawing_does_not_matter(seed, choice):
    table = random_models.beam(seed) | {"varying_EI": "loads"}
    assert_same(curves(gs.Beam(**table | choice).solve()), curves(gs.Beam(**table).solve()))


def rescaled(table, **factors):
    def scale(value, key):
        if isinstance(value, dict):
            return {name: scale(each, name) for name, each in value.items()}
        if isinstance(value, list):
            return [scale(each, key) for each in value]
        return value * factors[key] if key in factors else value

    return scale(table, "")


@pytest.mark.parametrize("seed", SEEDS)
def test_newtons_and_millimetres_give_the_same_beam(seed):
    table = random_models.beam(seed)
    lengths = dict.fromkeys(["x", "length", "hinges", "settlement", "depth"], 1e3)
    small = rescaled(table, **lengths, EI=1e9, clockwise=1e6)
    for load in small["loads"]:
        if "down" in load and not isinstance(load["x"], list):
            load["down"] *= 1e3
    found = curves(gs.Beam(**small, units={"length": "mm", "force": "N"}).solve())
    assert_same(found / [[1e6], [1e3], [1e3]], curves(gs.Beam(**table).solve()))


def mirrored(table):
    def flip(entry):
        entry = dict(entry)
        if isinstance(entry["x"], list):
            entry = {k: v[::-1] if isinstance(v, list) else v for k, v in entry.items()}
            entry["x"] = [table["length"] - x for x in entry["x"]]
        else:
            entry["x"] = table["length"] - entry["x"]
        if "clockwise" in entry:
            entry["clockwise"] *= -1
            entry["side"] = {"left": "right", "right": "left"}[entry["side"]]
        return entry

    lists = {key: list(map(flip, table[key])) for key in ("supports", "segments", "loads")}
    return table | lists | {"hinges": [table["length"] - x for x in table["hinges"]]}


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring(seed):
    table = random_models.beam(seed)
    x = np.linspace(0.0131, 0.9877, 41) * table["length"]
    found = curves(gs.Beam(**mirrored(table)).solve(), table["length"] - x)
    assert_same(found * [[1], [-1], [1]], curves(gs.Beam(**table).solve(), x))


@pytest.mark.parametrize("seed", SEEDS)
def test_superposition(seed):
    table = random_models.beam(seed)
    level = [support | {"settlement": 0} for support in table["supports"]]
    parts = [table | {"loads": []}]
    parts += [table | {"loads": [load], "supports": level} for load in table["loads"]]
    total = sum(curves(gs.Beam(**part).solve()) for part in parts)
    assert_same(total, curves(gs.Beam(**table).solve()))


@pytest.mark.parametrize("seed", SEEDS)
def test_no_sample_exceeds_the_extremes_and_they_are_attained(seed):
    solution = gs.Beam(**random_models.beam(seed)).solve()
    samples = curves(solution, np.linspace(0, solution.model.length, 500))
    for quantity, values in zip(("moment", "shear", "deflection"), samples):
        slack = 1e-9 * np.abs(values).max()
        greatest, least = (solution.extremes[f"{word}_{quantity}"] for word in ("max", "min"))
        assert least.value - slack <= values.min() <= values.max() <= greatest.value + slack
        read = getattr(solution, quantity)
        sides = [()] if quantity == "deflection" else [("left",), ("right",)]
        assert min(abs(read(greatest.x, *side) - greatest.value) for side in sides) <= slack
