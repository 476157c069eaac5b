"""What must hold for any arch."""

import math
import random

import numpy as np
import pytest

from graphostatics.geometry import moves
from graphostatics.problems.arch.model import Arch
from tests.problems.arch import bar_frame
from tests.problems.arch.random_arches import FRAMES, random_arch

INCLINED = [{"x": 5, "down": 60, "right": 15}, {"x": (8, 20), "down": (4, 9)}]


@pytest.mark.parametrize("seed", range(80))
def test_an_irregular_arch_agrees_with_the_displacement_method(seed):
    assert Arch(**random_arch(seed)).solve().check.deviation < 1e-9


@pytest.mark.parametrize("seed", [2, 5, 12, 19])
def test_so_do_its_influence_lines_and_live_loads(seed):
    assert Arch(**random_arch(seed, moving=True)).solve().check.deviation < 1e-8


@pytest.mark.parametrize(("hinges", "tie"), [(2, None), (2, 3e4), (0, None)])
@pytest.mark.parametrize("shape", range(len(FRAMES)))
def test_a_frame_agrees_with_a_stiffness_matrix_of_its_bars(shape, hinges, tie):
    dice, points = random.Random(shape), [(10 * x, 10 * y) for x, y in FRAMES[shape]]
    forces = {k: (dice.uniform(-20, 20), dice.uniform(-10, 60)) for k in range(len(points))}
    loads = [{"at": points[k], "right": right, "down": down} for k, (right, down) in forces.items()]
    loads.append({"warming": 30, "expansion": 1e-5})
    solution = Arch(axis=points, hinges=hinges, EI=2e4, EA=4e5, tie_EA=tie, loads=loads).solve()
    exact = bar_frame.reactions(
        points, 2e4, 4e5, forces, hinges=hinges, tie_EA=tie or 0, strain=30e-5
    )
    assert np.array(solution.reactions) == pytest.approx(exact, abs=1e-8)


def test_a_curve_under_a_line_load_is_the_limit_of_many_bars():
    x = np.linspace(0, 20, 161)
    points = list(zip(x, 3 * x / 20 + x * (20 - x) / 20))
    loads = {k: (0, (5 + at) / 8 / (1 + (k in (0, 160)))) for k, at in enumerate(x)}
    keys = {"hinges": 0, "EI": 2e4, "EA": 4e5}
    solution = Arch(
        span=20, rise=5, step=3, loads=[{"x": (0, 20), "down": (5, 25)}], **keys
    ).solve()
    exact = bar_frame.reactions(points, loads=loads, **keys)
    assert np.array(solution.reactions) == pytest.approx(exact, abs=0.02)


@pytest.mark.parametrize("hinges", [3, 2, 0])
def test_moving_every_free_point_leaves_the_line_of_thrust(hinges):
    model = Arch(span=24, rise=6, step=2, hinges=hinges, EI=1e4, EA=3e5, loads=INCLINED)
    record = model.solve().construction
    choices = {each: (-1.7 * each.x + 0.3, 0.6 * each.y + 2) for each in record.free_points}
    again = record.replay(choices)
    sides = [each for each in record.elements if each.role == "rib_thrust_side"]
    assert len(choices) >= 2
    assert len(sides) > 5
    for side in sides:
        heights = [[line.y_at(x) for x in (0, 24)] for line in (side, again[side])]
        assert heights[0] == pytest.approx(heights[1], abs=1e-9)


@pytest.mark.parametrize("hinges", [3, 2, 0])
def test_a_bent_ruler_fails_the_check(hinges, monkeypatch):
    true_join = moves.join
    monkeypatch.setattr(moves, "join", lambda p, q: (1.001 * (g := true_join(p, q))[0], *g[1:]))
    assert not Arch(span=24, rise=6, hinges=hinges, loads=INCLINED).solve().check.passed


@pytest.mark.parametrize("hinges", [3, 2, 0])
def test_a_very_flat_arch_keeps_its_digits(hinges):
    model = Arch(span=24, rise=1e-4, shape="circle", hinges=hinges, loads=INCLINED)
    assert model.solve().check.deviation < 1e-8


def test_results_are_read_from_the_pole():
    solution = Arch(span=24, rise=6, hinges=2, loads=INCLINED).solve()
    pole = next(each for each in solution.construction.elements if each.name == "P")
    assert solution.reactions[0][:2] == (-pole.x, -pole.y)


MARCHED = [
    {"span": 24, "rise": 5, "hinges": 3},
    {"span": 24, "rise": 5, "step": 3, "hinges": 0, "EI": 1e4, "EA": 2e5},
    {"span": 24, "rise": 9, "shape": "circle", "hinges": 2, "EI": 1e4, "tie_EA": 1e4},
    {"axis": [(0, 0), (0, 6), (12, 9), (24, 6), (24, 1)], "hinges": 3, "crown": 9},
]


@pytest.mark.parametrize("keys", MARCHED, ids=lambda keys: str(keys["hinges"]))
def test_envelopes_agree_with_a_march_of_the_load(keys):
    """Each of 48 strips is loaded in turn, and counted wherever it adds to a limit."""
    keys = {**keys, "depth": 1.0, "stations": [0, 2, 6, 9, 12, 17, 22]}
    solution = Arch(**keys, live=7, loads=INCLINED).solve()
    strips = [{"x": (k / 2, (k + 1) / 2), "down": 7} for k in range(48)]
    marched = [Arch(**keys, loads=[strip]).solve().stations for strip in strips]
    for quantity in ("moment", "normal", "shear", "upper_kern_moment", "lower_kern_moment"):
        parts = np.array([[station[quantity][1] for station in each] for each in marched])
        standing = np.array([station[quantity][1] for station in solution.stations])
        least, most = standing + parts.clip(max=0).sum(0), standing + parts.clip(min=0).sum(0)
        found = np.array([station[f"{quantity}_range"] for station in solution.stations])
        # Both sides of a kink count in a range, and the march reads only the right one.
        smooth = [1, 2, 3, 5, 6] if "axis" in keys else slice(None)
        beyond = np.array([least - found[:, 0], found[:, 1] - most])[:, smooth]
        assert beyond.min() > -1e-7
        assert beyond.max() < 2e-3 * np.abs(parts).sum(0).max()
        assert solution.extremes[f"max_{quantity}"].value >= found.max() - 1e-7
        assert solution.extremes[f"min_{quantity}"].value <= found.min() + 1e-7


@pytest.mark.parametrize("hinges", [3, 2, 0])
def test_newtons_and_millimetres_give_the_same_arch(hinges):
    keys = {"span": "24 m", "rise": "6 m", "E": "30 GPa", "I": "0.02 m4", "A": "0.5 m2"}
    keys |= {"hinges": hinges, "loads": [{"x": ("0 m", "9 m"), "down": "12 kN/m"}]}
    small = Arch(**keys, units={"length": "mm", "force": "N"}).solve()
    assert small.moment(6000) == pytest.approx(1e6 * Arch(**keys).solve().moment(6), rel=1e-10)


def test_a_station_reads_both_sides_and_nothing_beyond_the_rib():
    loads = [{"x": 12, "down": 10}]
    solution = Arch(span=24, rise=6, hinges=3, loads=loads, stations=[0, 12, 24]).solve()
    first, crown, last = solution.stations
    assert first["normal"] == pytest.approx([0, -15 / math.sqrt(2)])
    assert crown["shear"] == pytest.approx([5, -5])
    assert last["normal"] == pytest.approx([-15 / math.sqrt(2), 0])
    assert solution.normal(30) == 0
