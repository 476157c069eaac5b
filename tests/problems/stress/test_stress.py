import math
import random

import pytest

from graphostatics.geometry import moves
from graphostatics.problems.stress.model import Stress
from tests.plate.legibility import faults
from tests.svg_reader import Sheet

SPECIAL = [
    ((0, 0, 0), (0, 0), 0),
    ((5, 5, 0), (5, 5), 0),
    ((9, 0, 0), (9, 0), 0),
    ((-9, 0, 0), (0, -9), 90),
    ((0, 0, 4), (4, -4), 45),
    ((0, 0, -4), (4, -4), -45),
    ((-1000, -1000, 3), (-997, -1003), 45),
    ((5e8, -1e8, 4e8), (7e8, -3e8), math.degrees(math.atan(0.5))),
]


@pytest.mark.parametrize(("given", "principal", "angle"), SPECIAL, ids=str)
def test_special_states(given, principal, angle):
    solution = Stress(**dict(zip(("sx", "sy", "txy"), given)), turned=30).solve()
    assert solution.principal == pytest.approx(principal)
    assert solution.angle == pytest.approx(angle)
    assert solution.check.passed
    assert [fault for page in solution.plate().pages for fault in faults(page)] == []


def test_the_turned_element_of_a_tension_bar():
    assert Stress(sx=100, turned=30).solve().turned == pytest.approx((30, 75, 25, -25 * 3**0.5))


def test_stresses_may_have_their_own_unit():
    assert Stress(sx="2 MPa").solve().max_shear == 1000


def test_random_states_agree_with_algebra():
    rng = random.Random(1)
    for _ in range(200):
        keys = {
            key: rng.uniform(-1, 1) * 10 ** rng.randint(-3, 3)
            for key in ("sx", "sy", "txy", "turned")
        }
        assert Stress(**keys).solve().check.deviation < 1e-12


def test_slack_compasses_fail_the_check(monkeypatch):
    monkeypatch.setattr(moves, "circle", lambda c, p: (c[0], c[1], 1.001 * math.dist(c, p)))
    assert not Stress(sx=80, txy=35).solve().check.passed


def test_the_principal_arrows_are_parallel_to_the_rays():
    sheet = Sheet(Stress(sx=80, sy=-40, txy=35).solve().plate().to_svg()[0])

    def slopes(panel, role):
        lines = [points for _, points in sheet.lines(panel, role) if len(points) == 2]
        return [(q[1] - p[1]) / (q[0] - p[0]) for p, q in lines]

    first, second = slopes("circle", "principal_ray")
    assert slopes("principal", "tension") == pytest.approx([first] * 2, rel=2e-3)
    assert slopes("principal", "compression") == pytest.approx([second] * 2, rel=2e-3)
