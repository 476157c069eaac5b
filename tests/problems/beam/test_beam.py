import math

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.errors import MechanismError

FIXED = {"type": "fixed"}
WARM = {"warmer_below": 20, "depth": 0.5, "expansion": 1e-5}


def solve(**keys):
    return gs.Beam(**keys).solve()


def test_uniform_load_on_a_simple_beam():
    beam = solve(length=8, EI=2000, supports=[0, 8], loads=[gs.Load(x=(0, 8), down=3)])
    assert beam.extremes["max_moment"] == pytest.approx((4, 3 * 8**2 / 8))
    assert beam.extremes["max_deflection"] == pytest.approx((4, 5 * 3 * 8**4 / (384 * 2000)))
    x = np.array([[1.0, 2.5], [6.1, 7.9]])
    assert beam.moment(x) == pytest.approx(3 * x * (8 - x) / 2)


def test_the_greatest_deflection_under_an_off_centre_load_is_exact():
    beam = solve(length=10, EI=500, supports=[0, 10], loads=[gs.Load(x=7, down=4)])
    x = math.sqrt((100 - 9) / 3)
    assert beam.extremes["max_deflection"] == pytest.approx((x, 4 * 3 * x**3 / (3 * 500 * 10)))


@pytest.mark.parametrize("way", ["loads", "poles"])
def test_a_tapered_cantilever(way):
    """With EI = 100·(1 + s) at s from the tip, w = ∫ P·s² / EI ds."""
    beam = solve(
        length=9, supports=[{"x": 0, **FIXED}], loads=[{"x": 9, "down": 2}], varying_EI=way,
        segments=[{"x": [0, 9], "EI": [1000, 100]}],
    )  # fmt: skip
    assert beam.deflection(9) == pytest.approx(0.02 * (81 / 2 - 9 + math.log(10)), rel=1e-12)


def test_a_clamped_beam_that_is_warmed_stays_straight():
    ends = [{"x": 0, **FIXED}, {"x": 6, **FIXED}]
    beam = solve(length=6, EI=3e4, supports=ends, loads=[{"x": [0, 6], **WARM}])
    assert beam.moment([1, 5]) == pytest.approx([-3e4 * 4e-4] * 2)
    assert beam.deflection(2.0) == 0
    assert beam.check.deviation < 1e-9


def test_a_fixed_inner_support_parts_the_spans():
    beam = solve(length=9, supports=[0, {"x": 4, **FIXED}, 9], loads=[{"x": [0, 4], "down": 6}])
    assert (beam.moment(4, "left"), beam.moment(4, "right")) == pytest.approx((-6 * 16 / 8, 0))
    assert beam.reactions[1].clockwise == pytest.approx(12)


@pytest.mark.parametrize(("side", "moments"), [(None, (0, 5)), ("left", (-5, 0))])
def test_a_couple_on_a_hinge_acts_on_one_side(side, moments):
    couple = gs.Load(x=4, clockwise=5, side=side)
    beam = solve(length=9, supports=[{"x": 0, **FIXED}, 9], hinges=[4], loads=[couple])
    assert (beam.moment(4, "left"), beam.moment(4, "right")) == pytest.approx(moments)


def test_sides_and_ends():
    beam = solve(length=4, supports=[4, 0], loads=[gs.Load(x=1, up=8)])
    assert [reaction.up for reaction in beam.reactions] == pytest.approx([-2, -6])
    assert beam.shear([-1, 0, 1, 4, 5]) == pytest.approx([0, -6, 2, 2, 0])
    assert beam.shear([0, 1, 4], side="left") == pytest.approx([0, -6, 2])
    with pytest.raises(gs.ModelError, match="EI"):
        beam.deflection(2)


def test_places_that_differ_by_rounding_are_one():
    beam = solve(length=0.6, supports=[0, 0.3, 0.6], loads=[gs.Load(x=0.1 + 0.2, down=7)])
    assert [reaction.up for reaction in beam.reactions] == pytest.approx([0, 7, 0])


def test_fixed_points():
    assert solve(length=3, supports=[0, 1, 2, 3]).fixed_points == pytest.approx([0, 1 / 5, 4 / 19])
    assert solve(length=1, supports=[{"x": 0, **FIXED}, 1]).fixed_points == pytest.approx([1 / 3])


def test_the_number_of_moves_grows_linearly_with_the_spans():
    def moves(spans):
        load = gs.Load(x=(0, spans), down=1)
        solution = solve(length=spans, EI=1, supports=range(spans + 1), loads=[load])
        assert solution.check.deviation < 1e-9
        return len(solution.construction.elements)

    assert moves(600) - moves(400) == moves(400) - moves(200)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"supports": []}, "from x = 0 to x = 10"),
        ({"supports": [0, 4], "hinges": [4]}, "from x = 4 to x = 10"),
        ({"supports": [0, 1, 2, 10], "hinges": [5, 7]}, "from x = 5 to x = 10"),
    ],
)
def test_a_mechanism_names_the_part_that_moves(keys, cause):
    with pytest.raises(MechanismError, match=cause):
        solve(length=10, **keys)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"supports": [0, 0, 10]}, r"supports\[2\]: two supports stand at x = 0"),
        ({"hinges": [10]}, r"hinges\[1\]: a hinge at the end"),
        ({"supports": [0, {"x": 5, **FIXED}], "hinges": [5]}, "on the fixed support"),
        ({"stations": [11]}, r"stations\[1\]: x = 11 is off the beam"),
        ({"loads": [{"x": 3}]}, r"loads\[1\]: is not one of the forms"),
        ({"loads": [{"x": 3, "right": 1, "down": 2}]}, "is not one of the forms"),
        ({"loads": [{"x": 3, "down": [1, 2]}]}, r"loads\[1\].down: must be a number"),
        ({"loads": [{"x": 3, "down": 1, "up": 2}]}, "give only one"),
        ({"loads": [{"x": [5, 2], "down": 1}]}, "from left to right"),
        ({"segments": [{"x": [0, 4], "EI": 1}]}, "EI: is needed, since no segment covers"),
        ({"EI": 1, "segments": [{"x": [0, 4], "EI": 1}, {"x": [3, 5], "EI": 2}]}, "overlaps"),
        ({"supports": [0, 5, 10], "loads": [{"x": [0, 5], **WARM}]}, "EI: is needed"),
        ({"I": 3}, "I: needs E"),
        ({"length": True}, "length: must be a number"),
    ],
)
def test_refusals_name_their_key(keys, cause):
    with pytest.raises(gs.ModelError, match=cause):
        solve(**{"length": 10, "supports": [0, 10]} | keys)


def test_a_load_with_its_own_unit_takes_on_those_of_its_beam():
    load = gs.Load(x="3 m", down="40 kN")
    beam = gs.Beam(
        length=6000, supports=[0, 6000], loads=[load], units={"length": "mm", "force": "N"}
    )
    assert beam.solve().moment(3000) == pytest.approx(60e6)
    assert gs.Beam(**beam.model_dump()) == beam
