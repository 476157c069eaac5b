"""Shapes, weights and loads, against closed forms."""

import math

import numpy as np
import pytest

from graphostatics.errors import ModelError
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.model import Vault

SEMICIRCLE = {"span": 10, "rise": 5, "thickness": 1, "unit_weight": 20, "voussoirs": 6}


def masonry(**keys):
    return Masonry(Vault(**SEMICIRCLE | keys))


def weights(found):
    return [-force.vector[1] for force in found.forces]


def test_a_circular_voussoir_is_a_sector_of_a_ring():
    found, turn = masonry(), math.pi / 6
    radius = 2 / 3 * (6**3 - 5**3) / (6**2 - 5**2) * math.sin(turn / 2) / (turn / 2)
    angles = turn * (np.arange(6) + 0.5)
    assert weights(found) == pytest.approx([20 * turn * (36 - 25) / 2] * 6, rel=1e-9)
    centroids = np.column_stack([5 - radius * np.cos(angles), radius * np.sin(angles)])
    assert np.array([force.at for force in found.forces]) == pytest.approx(centroids, abs=1e-8)


def test_parabolic_voussoirs_are_equal_along_the_intrados_and_their_joints_normal_to_it():
    found = masonry(shape="parabola", rise=4)
    length = 5 * math.hypot(1, 1.6) + 5 / 1.6 * math.asinh(1.6)
    slopes = 1.6 * (1 - found.inner.ends[:, 0] / 5)
    assert found.outwards[:, 0] / found.outwards[:, 1] == pytest.approx(-slopes, abs=1e-12)
    # Steiner: a strip beside a curve has the area t·s + t²/2 times the angle that it turns.
    areas = length / 6 - np.diff(np.arctan(slopes)) / 2
    assert weights(found) == pytest.approx(20 * areas, rel=1e-8)


@pytest.mark.parametrize("count", [6, 7])
def test_a_pointed_ring_is_the_difference_of_two_gothic_arches(count):
    def area(radius):
        return radius**2 * math.acos(5 / radius) - 5 * math.sqrt(radius**2 - 25)

    found = masonry(shape="pointed", rise=5 * math.sqrt(3), voussoirs=count)
    assert sum(weights(found)) == pytest.approx(20 * (area(11) - area(10)), rel=1e-9)
    assert found.outer.points[:, 1].max() == pytest.approx(math.sqrt(11**2 - 25))


def test_a_close_survey_of_a_circle_gives_its_thrusts():
    turns = np.linspace(0, math.pi, 361)
    points = [(0, 0), *zip(5 - 5 * np.cos(turns[1:]), 5 * np.sin(turns[1:]))]
    surveyed = Vault(intrados=points, thickness=1, unit_weight=20, voussoirs=6).solve()
    true = Vault(**SEMICIRCLE).solve()
    assert surveyed.min_thrust == pytest.approx(true.min_thrust, rel=1e-4)
    assert surveyed.max_thrust == pytest.approx(true.max_thrust, rel=1e-4)


def test_a_rough_survey_still_gives_joints_that_do_not_cross():
    turns, noise = np.linspace(0.5, math.pi - 0.5, 300), np.random.default_rng(1).normal(size=300)
    points = (5 + 0.004 * noise[:, None]) * np.column_stack([-np.cos(turns), np.sin(turns)])
    model = Vault(intrados=(points - points[0]).tolist(), thickness=0.5, unit_weight=20)
    assert Masonry(model).widths == pytest.approx(0.5, rel=0.03)


@pytest.mark.parametrize("top", [8, 6, 3, -1])
def test_fill_is_what_lies_between_the_back_and_its_level(top):
    level = min(max(top, 0), 6)
    under_back = level * math.sqrt(36 - level**2) + 36 * math.asin(level / 6)
    found = masonry(fill={"top": top, "unit_weight": 15})
    fill = sum(weights(found)) - sum(weights(masonry()))
    assert fill == pytest.approx(15 * (12 * max(top, 0) - under_back), abs=1e-6)


def test_a_load_acts_on_the_voussoir_whose_back_it_meets():
    def added(*loads):
        return np.subtract(weights(masonry(loads=loads)), weights(masonry()))

    # Joint 2 runs from x = 2.5 on the intrados to x = 2 on the back.
    assert added({"x": 2.2, "down": 8}) == pytest.approx([0, 0, 8, 0, 0, 0])
    assert added({"at": (2.2, 4.4), "down": 8}) == pytest.approx([0, 8, 0, 0, 0, 0])
    assert added({"x": 5, "down": 8}) == pytest.approx([0, 0, 4, 4, 0, 0])
    assert added({"x": (0, 4), "down": (0, 4)}) == pytest.approx([0, 2, 6, 0, 0, 0])


def test_an_inclined_load_keeps_its_moment_about_the_place_where_it_meets_the_back():
    bare, loaded = masonry().forces[2], masonry(loads=[{"x": 3, "right": 7, "down": 2}]).forces[2]

    def moment(force):
        return (force.at[0] - 3) * force.vector[1] - (force.at[1] - 32**0.5) * force.vector[0]

    assert loaded.vector == pytest.approx((7, bare.vector[1] - 2))
    assert moment(loaded) == pytest.approx(moment(bare))


@pytest.mark.parametrize(("typed", "meant"), [(0.6, 0.6), (45, 1), ("45 deg", 1), ("0,6", 0.6)])
def test_friction_is_a_coefficient_or_an_angle(typed, meant):
    assert Vault(**SEMICIRCLE, friction=typed).friction == pytest.approx(meant)


SURVEY = {"span": None, "rise": None}


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"rise": None}, "rise: is missing"),
        ({"rise": -1}, "rise: must lie between"),
        ({"shape": "pointed", "rise": 3}, "rise: of a pointed vault"),
        ({"voussoirs": 1}, "voussoirs: must lie between 2"),
        ({"voussoirs": 10**9}, "voussoirs: must lie between 2"),
        ({"thickness": 1e-6}, "thickness: is out of all proportion"),
        ({"unit_weight": 0}, "unit_weight: is zero"),
        ({"unit_weight": -1}, "unit_weight: must not be negative"),
        ({"friction": -0.1}, "friction: must be a coefficient"),
        ({"loads": [{"x": 12, "down": 1}]}, "loads[1].x: misses the masonry"),
        ({"loads": [{"warming": 1, "expansion": 1}]}, "loads[1]: is not one of the forms"),
        ({"intrados": [(0, 0), (4, 1)]}, "span: has no meaning beside intrados"),
        (SURVEY | {"intrados": [(1, 0), (4, 1)]}, "intrados: must run from (0, 0)"),
        (SURVEY | {"intrados": [(0, 0), (4, 1), (4, 1)]}, "intrados[3]: repeats"),
        (SURVEY | {"intrados": [(0, 0), (6, 3), (3, 3), (9, 0)]}, "intrados: crosses itself"),
        ({"through": [(0, 0), (5, 5)]}, "through: needs three points"),
        ({"through": [(0, 0), (2, 2), (7, 7)]}, "through: has its points in one straight line"),
        ({"through": [(0, 0), (-1, 0), (5, 5)]}, "through: has two points at one joint"),
        ({"abutment": {"width": 0.5, "height": 2}}, "abutment.width: must be at least 1"),
        ({"rise": 7, "abutment": {"width": 2, "height": 2}}, "abutment: cannot stand under"),
        ({"best_shape": True}, "best_shape: needs fill"),
    ],
)
def test_bad_input_is_refused_with_its_key_and_cause(keys, says):
    with pytest.raises(ModelError) as refusal:
        Vault(**SEMICIRCLE | keys).solve()
    assert says in str(refusal.value)
