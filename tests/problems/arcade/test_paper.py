"""What Ostenfeld's paper states, and the limits that his three cases must reach."""

import math

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.problems.arcade.bridge import Bridge
from graphostatics.problems.arcade.construct import load_terms
from graphostatics.problems.arcade.model import Arcade
from tests.problems.arcade.arcades import JOINTS

L, F, EI = 30.0, 6.0, 1e6
PARABOLA = {"span": L, "rise": F, "EI": EI, "inertia": "secant"}
SPANS = [PARABOLA, PARABOLA | {"span": 24, "EI": 7e5}, PARABOLA | {"rise": 8}]
PIERS = [{"height": h, "EI": 5e6} for h in (6, 12, 15, 8)]
LOADS = [{"x": [0, 40], "down": 25}, {"x": 70, "down": 300}]


def arcade(joints="rigid", spans=SPANS, piers=PIERS, loads=LOADS, **more):
    return Arcade(joints=joints, spans=spans, piers=piers, loads=loads, **more)


def single(span, loads=()):
    return Bridge(arcade(spans=[span], piers=["rigid"] * 2, loads=loads))


def test_39a_the_pier():
    pier = Bridge(arcade()).piers[1]
    assert (pier.k, pier.q, pier.tau) == pytest.approx((12**3 / 15e6, 12**2 / 10e6, 12 / 5e6))


def test_40a_the_parabola():
    expected = np.array([8 * F**2 * L / 15, F * L / 3, F * L / 3, L / 3, L / 3, L / 6]) / EI
    assert single(PARABOLA).flexibilities[0] == pytest.approx(expected, rel=1e-12)


def test_40b_the_circle():
    r, phi = 20.0, 0.9
    sin, cos = math.sin(phi), math.cos(phi)
    span = {"span": 2 * r * sin, "rise": r * (1 - cos), "shape": "circle", "EI": 1}
    spread, turn = r**3 * (phi - 3 * sin * cos + 2 * phi * cos**2), r**2 * (sin - phi * cos)
    near, far = (r / (4 * sin**2) * (s * (phi - sin * cos) + 2 * phi * sin**2) for s in (1, -1))
    expected = [spread, turn, turn, near, near, far]
    assert single(span).flexibilities[0] == pytest.approx(expected, rel=1e-12)


def test_43_and_43a_the_load_terms():
    a, b = 11.0, L - 11.0
    (uniform,) = load_terms(single(PARABOLA, [{"x": [0, L], "down": 7}]))
    (point,) = load_terms(single(PARABOLA, [{"x": a, "down": 50}]))
    assert pytest.approx(7 * L**3 * F / (15 * EI), rel=1e-12) == uniform.K
    assert pytest.approx((L**2 + a * b) / (3 * L) * 50 * a * b / L * F / EI, rel=1e-12) == point.K


def test_8_the_o_vertical_between_equal_fields():
    model = arcade("hinged", spans=[PARABOLA] * 3)
    _, left, right, _ = Bridge(model).piers
    support = model.solve()._polygons.chain.supports[1]
    offset = (left.k - right.k) / (8 * F**2 * L / 15 / EI) * L
    assert support.o_foot.x - support.x == pytest.approx(offset)


@pytest.mark.parametrize("joints", JOINTS)
def test_the_j_verticals_do_not_move_with_the_load(joints):
    def feet(loads):
        sheet = arcade(joints, loads=loads).solve().construction
        return [each.x for each in sheet.elements if each.role == "j_foot"]

    assert len(feet(LOADS)) >= 3
    assert feet([{"x": 3, "down": -9}, {"warming": 30, "expansion": 1e-5}]) == pytest.approx(
        feet(LOADS)
    )


def test_case_three_turns_into_case_two_as_the_piers_lose_their_hold_on_rotation():
    """A short and limp pier keeps its k as τ grows. Its head still cannot turn, so k/4 is felt."""

    def piers(height, times):
        return [
            {"height": height, "EI": times * height**3 / (3 * k)} for k in (1e-4, 3e-4, 4e-4, 2e-4)
        ]

    two = arcade("continuous", piers=piers(10, 4)).solve()
    misses = []
    for height in (1e-1, 1e-2, 1e-3):
        three = arcade("rigid", piers=piers(height, 1)).solve()
        misses.append(np.abs(np.subtract(three.end_moments, two.end_moments)).max())
    assert misses[0] > 9 * misses[1] > 81 * misses[2]
    assert three.thrusts == pytest.approx(two.thrusts, rel=2e-4)


@pytest.mark.parametrize("piers", ["rigid", {"height": 5, "EI": 1e20}], ids=["rigid", "very stiff"])
@pytest.mark.parametrize(
    "joints, thrust, moment", [("hinged", 25 / 128, 0), ("rigid", 15 / 64, 1 / 32)]
)
def test_rigid_piers_give_single_arches(piers, joints, thrust, moment):
    """The textbook values for a load on the crown of a parabola with secant inertia."""
    loads = [{"x": 1.5 * L, "down": 100}]
    solution = arcade(joints, [PARABOLA] * 3, [piers] * 4, loads).solve()
    assert solution.thrusts == pytest.approx([0, 100 * thrust * L / F, 0], abs=1e-8)
    assert solution.end_moments[1] == pytest.approx([100 * moment * L] * 2, abs=1e-8)


def test_special_case_three_is_a_beam_on_rotation_springs():
    """Without rise, and held sideways, a pier resists turning with 4EI/h."""
    spans = [{"span": span, "rise": 0, "EI": EI} for span in (30, 24, 30)]
    solution = arcade(spans=spans, piers=["rigid", *PIERS[1:]]).solve()
    supports = [{"x": 0, "type": "fixed"}] + [
        {"x": x, "rotation_spring": 4 * pier["EI"] / pier["height"]}
        for x, pier in zip((30, 54, 84), PIERS[1:])
    ]
    beam = gs.Beam(length=84, EI=EI, supports=supports, loads=LOADS).solve()
    x = np.linspace(0.5, 83.5, 21)
    assert solution.moment(x) == pytest.approx(beam.moment(x), abs=1e-7)


def test_a_viaduct_of_200_spans_in_moves_that_grow_with_the_spans():
    def solved(count):
        spans = [PARABOLA | {"span": 24 + 3 * (n % 5)} for n in range(count)]
        piers = [{"height": 8 + n % 7, "EI": 6e6} for n in range(count + 1)]
        return arcade("rigid", spans, piers, [{"x": [40, 29 * count], "down": 20}]).solve()

    short, long = solved(50), solved(200)
    assert long.check.deviation < 1e-8
    assert len(long.construction.elements) < 4.1 * len(short.construction.elements)
