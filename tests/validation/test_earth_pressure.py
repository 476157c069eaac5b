"""Earth pressure against closed forms, and against Beyer, Die Statik im Stahlbetonbau."""

from math import cos, radians, sin, sqrt, tan

import pytest

from graphostatics.problems.wall.model import Wall

HEIGHT, WEIGHT = 6.0, 18.0


def straight(friction, wall_friction=0, batter=0, slope=0, height=HEIGHT, **more):
    """A positive batter leans the back away from the earth."""
    top = (-height * tan(radians(batter)), height)
    ground = [top, (top[0] + 10, height + 10 * tan(radians(slope)))]
    keys = {"unit_weight": WEIGHT, "friction": friction, "wall_friction": wall_friction} | more
    return Wall(back=[(0, 0), top], ground=ground, **keys).solve()


def coulomb(sense, friction, wall_friction, batter, slope):
    phi, delta = radians(sense * friction), radians(sense * wall_friction)
    theta, alpha = radians(batter), radians(slope)
    root = sqrt(sin(phi + delta) * sin(phi - alpha) / cos(theta + delta) / cos(theta - alpha))
    return cos(phi - theta) ** 2 / (cos(theta) ** 2 * cos(theta + delta) * (1 + sense * root) ** 2)


@pytest.mark.parametrize("friction", [20, 30, 45])
def test_level_ground_behind_a_smooth_wall(friction):
    solution = straight(friction)
    for found, angle in (
        (solution.active, 45 + friction / 2),
        (solution.passive, 45 - friction / 2),
    ):
        assert found.slip_angle == pytest.approx(angle, rel=1e-12)
        assert found.force == pytest.approx(324 / tan(radians(angle)) ** 2, rel=1e-12)
        assert found.height == pytest.approx(2, rel=1e-9)


@pytest.mark.parametrize(
    "angles",
    [
        (30, 20, 0, 0), (35, 15, 10, 12), (28, 10, -12, -15), (40, -10, 20, 25), (30, -29.9, 0, 5),
        (30, 30, 30, 0),  # The position line is parallel to the ground.
    ],
    ids=str,
)  # fmt: skip
def test_coulombs_coefficients(angles):
    solution = straight(*angles)
    assert solution.active.force == pytest.approx(324 * coulomb(1, *angles), rel=1e-9)
    assert solution.passive.force == pytest.approx(324 * coulomb(-1, *angles), rel=1e-9)
    assert solution.check.passed


def test_ground_at_its_friction_angle_gives_the_limit():
    rising, falling = straight(30, slope=30), straight(30, slope=-30)
    assert rising.active.force == pytest.approx(324 * 0.75, rel=1e-6)
    assert rising.active.slip_angle == pytest.approx(30, abs=1e-5)
    assert falling.passive.force == pytest.approx(324 * 0.75, rel=1e-6)
    assert rising.check.passed
    assert falling.check.passed


def test_a_surcharge_acts_at_half_the_height():
    found = straight(30, surcharge=12).active
    assert found.force == pytest.approx(108 + 24)
    assert found.height == pytest.approx((108 * 2 + 24 * 3) / 132)


def test_beyer_figure_5_with_water():
    """Earth 1.8 t/m³ with pores of 30 %, so that 0.7 t/m³ is buoyed."""
    water = {"level": 5.5, "unit_weight": 1, "submerged": 1.1}
    keys = {"friction": 25, "slope": 10, "height": 8, "unit_weight": 1.8, "surcharge": 2}
    solution = straight(**keys, water=water)
    assert solution.active.force + solution.water.force == pytest.approx(44.2, rel=0.002)

    # Beyer's table follows the ground. A level one buoys less of the wedge.
    def level_table(angle):
        run = 8 / (tan(radians(angle)) - tan(radians(10)))
        weight = (1.8 * 8 / 2 + 2) * run - 0.7 * 5.5**2 / 2 / tan(radians(angle))
        return weight * tan(radians(angle - 25))

    greatest = max(level_table(45 + k / 1000) for k in range(15_000))
    level = straight(**keys, water=water | {"slope": 0})
    assert level.active.force == pytest.approx(greatest, rel=1e-8)
