import math

import pytest

from graphostatics.errors import ModelError
from graphostatics.geometry import moves
from graphostatics.problems.wall.model import Wall
from tests import random_walls

PLAIN = {"back": [(0, 0), (0, 6)], "ground": [(0, 6), (9, 6)], "unit_weight": 18, "friction": 30}
WATER = {"level": 3, "unit_weight": 10, "submerged": 9}


def solve(**keys):
    solution = Wall(**PLAIN | keys).solve()
    assert solution.check.passed
    return solution


def block(width, **more):
    return {"outline": [(-width, 0), (0, 0), (0, 6), (-width, 6)], "unit_weight": 24} | more


def test_a_line_load_draws_the_slip_plane_to_itself():
    found = solve(loads=[{"x": 2, "down": 200}]).active
    assert found.slip_angle == pytest.approx(math.degrees(math.atan(3)))
    assert found.force == pytest.approx(308 * math.tan(math.atan(3) - math.radians(30)))


def test_a_load_beyond_the_natural_slope_adds_nothing():
    assert solve(loads=[{"x": 11, "down": 5000}]).active == pytest.approx(solve().active)


def test_a_long_strip_load_is_a_surcharge():
    strip, surcharge = solve(loads=[{"x": [0, 500], "down": 12}]), solve(surcharge=12)
    assert (*strip.active, *strip.passive) == pytest.approx((*surcharge.active, *surcharge.passive))


def test_needless_corners_change_nothing():
    keys = {"wall_friction": 15, "surcharge": 8, "water": WATER}
    whole = solve(**keys)
    parted = solve(back=[(0, 0), (0, 1), (0, 4), (0, 6)], ground=[(0, 6), (2, 6), (3, 6)], **keys)
    assert (*parted.active, *parted.passive) == pytest.approx((*whole.active, *whole.passive))


def test_water_lightens_the_earth_and_presses_itself():
    solution = solve(water=WATER)
    assert solution.active.force == pytest.approx(108 - 9 * 3**2 / 2 / 3)
    assert solution.active.height == pytest.approx((108 * 2 - 13.5 * 1) / 94.5)
    assert solution.water == pytest.approx((45, 1, 45, 0))


def test_water_below_the_foot_does_nothing():
    solution = solve(water=WATER | {"level": -1})
    assert (solution.active.force, solution.water.force) == pytest.approx((108, 0))


def test_without_a_finite_passive_force_the_active_one_is_still_given():
    results = solve(friction=40, wall_friction=35, ground=[(0, 6), (10, 10)]).to_dict()
    assert results["passive"] is None
    assert results["active"]["force"] > 0


def test_a_least_passive_force_just_beside_the_position_line():
    wall = Wall(
        back=[(2.3, 1.8), (2.7, 5.6), (2.7, 13.5)], unit_weight=19.4, friction=30,
        ground=[(2.7, 13.5), (7.6, 12.8), (8.6, 13.377)],
        wall_friction=17, surcharge=22.2, water=WATER | {"level": 12.5},
    )  # fmt: skip
    assert wall.solve().check.passed


def test_a_block_within_its_kern():
    # 576 kN down, and 108 kN at 2 m.
    assert solve(body=block(4)).body._asdict() == {
        "left": pytest.approx(108),
        "down": pytest.approx(576),
        "x": pytest.approx(-2.375),
        "eccentricity": pytest.approx(0.375),
        "in_kern": True,
        "pressure": pytest.approx((225, 63)),
        "sliding": pytest.approx(576 / 3**0.5 / 108),
        "overturning": pytest.approx(1152 / 216),
    }


def test_a_block_whose_joint_gapes():
    found = solve(body=block(2, friction=45)).body
    assert not found.in_kern
    assert (*found.pressure, found.sliding) == pytest.approx((2 * 288 / 0.75, 0, 288 / 108))


def test_a_block_that_overturns_is_a_result():
    solution = solve(body=block(1))
    assert solution.body.pressure is None
    assert solution.body.overturning == pytest.approx(72 / 216)
    assert "The wall overturns" in str(solution)


def test_uplift_lightens_the_wall_and_helps_to_tip_it():
    lifted, drained = (solve(water=WATER, body=block(4, uplift=on)).body for on in (True, False))
    assert (lifted.down, drained.down) == pytest.approx((576 - 60, 576))
    assert lifted.overturning == pytest.approx(1152 / (202.5 + 45 + 60 * 8 / 3))


def test_the_earth_on_a_heel_is_carried():
    outline = [(-4, 0), (0, 0), (0, 1), (-2, 1), (-2, 6), (-3, 6), (-3, 1), (-4, 1)]
    found = solve(body={"outline": outline, "unit_weight": 25}).body
    assert found.down == pytest.approx(25 * 9 + 18 * 10)
    assert found.overturning == pytest.approx((100 * 2 + 125 * 1.5 + 180 * 3) / 216)


def test_units_do_not_matter():
    small = solve(
        units={"length": "mm", "force": "N"}, back=[(0, 0), (0, 6000)], surcharge="12 kPa",
        ground=[(0, 6000), (9000, 6000)], unit_weight="18 kN/m3",
    )  # fmt: skip
    assert (small.active.force, small.active.height) == pytest.approx((132, 24_000 / 11))


@pytest.mark.parametrize("seed", range(20))
def test_random_walls_agree_with_the_search(seed):
    assert random_walls.wall(seed).solve().check.deviation < 2e-7


def test_the_pole_may_stand_anywhere():
    solution = solve(surcharge=12, wall_friction=10)
    record, action = solution.construction, solution._figure.active.action
    moved = record.replay({p: (1.2 * p.x + 0.3, 0.9 * p.y - 0.2) for p in record.free_points})
    assert moved[action.crossing].x != pytest.approx(action.crossing.x)
    assert moved[action.point].y == pytest.approx(solution.active.height)


def test_slack_compasses_fail_the_check(monkeypatch):
    monkeypatch.setattr(moves, "circle", lambda c, p: (c[0], c[1], 1.01 * math.dist(c, p)))
    assert not Wall(**PLAIN).solve().check.passed


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"ground": [(0, 6), (1, 7)]}, "ground: runs on at 45°, steeper than its friction"),
        ({"ground": [(0, 6), (3, 6), (4, 5)]}, "ground: runs on at 45°"),
        ({"ground": [(1, 6), (9, 6)]}, r"ground\[1\]: must start at the top"),
        ({"ground": [(0, 6), (-9, 6)]}, r"ground\[2\]: must lie to the right"),
        ({"back": [(0, 6), (0, 0)]}, r"back\[2\]: must be higher"),
        ({"back": [(-12, 0), (0, 6)]}, r"back\[2\]: overhangs"),
        ({"back": [(40, 0), (0, 6)], "wall_friction": 20}, r"back\[2\]: lies so flat"),
        ({"back": [(3, 0), (0, 6)], "ground": [(0, 6), (1, 1), (9, 1)]}, "passes through the back"),
        ({"friction": 0}, "friction: must lie between"),
        ({"wall_friction": 31}, "wall_friction: cannot exceed"),
        ({"wall_friction": -30}, "wall_friction: must be above"),
        ({"surcharge": -1}, "surcharge: cannot be negative"),
        ({"loads": [{"x": -1, "down": 5}]}, r"loads\[1\].x: must stand on the ground"),
        ({"loads": [{"x": 1, "up": 5}]}, "pressing down"),
        ({"loads": [{"x": 1, "right": 5}]}, "not one of the forms"),
        ({"water": WATER | {"level": 7}}, "water.level: is above the top"),
        ({"body": block(2) | {"outline": [(0, 0), (0, 6), (-2, 3)]}}, "needs a level base"),
        ({"body": block(2) | {"outline": [(-3, 0), (-1, 0), (-1, 6)]}}, "must touch the foot"),
        ({"body": block(2) | {"outline": [(0, 0), (2, 6), (-3, 6), (-3, 0)]}}, "through the back"),
        ({"body": block(-2)}, "must stand on the left"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(ModelError, match=message):
        Wall(**PLAIN | keys).solve()


@pytest.mark.parametrize(
    ("typed", "coefficient"), [(0.5, 0.5), (0, 0), (45, 1), ("45 deg", 1), ("0.5 rad", 0.5463025)]
)
def test_friction_under_the_base_is_a_coefficient_or_an_angle(typed, coefficient):
    solution = solve(body=block(3, friction=typed))
    assert solution.body.sliding == pytest.approx(coefficient * solution.body.down / 108)
    assert solution.check.passed
    assert solution.plate().pages


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"friction": 0.6}, "friction: .* looks like a coefficient. For that, give 30.96"),
        ({"wall_friction": 0.4}, "wall_friction: .* looks like a coefficient"),
        ({"body": block(3, friction=3)}, "body.friction: must be a coefficient"),
        ({"body": block(3, friction="3 kN")}, "body.friction: .* wrong dimension"),
    ],
)
def test_doubtful_friction_is_refused(keys, says):
    with pytest.raises(ModelError, match=says):
        solve(**keys)


def test_unusual_friction_keeps_its_meaning_when_written_out():
    wall = Wall(**PLAIN, wall_friction="0.5 deg", body=block(3, friction="80 deg"))
    again = Wall(**wall.model_dump())
    assert (again.wall_friction, again.base_friction) == pytest.approx((0.5, 80))
