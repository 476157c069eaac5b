"""Arches and frames whose answers are known in closed form."""

import math

import numpy as np
import pytest

from graphostatics.problems.arch.model import Arch

L, F, Q, P = 40.0, 5.0, 30.0, 100.0
FULL = {"x": (0, L), "down": Q}
PORTAL = [(0, 0), (0, 4), (8, 4), (8, 0)]


def exactly(value):
    return pytest.approx(value, rel=1e-10, abs=1e-9)


def parabola(hinges, *loads, **keys):
    return Arch(span=L, rise=F, hinges=hinges, loads=loads, **keys).solve()


@pytest.mark.parametrize("inertia", ["constant", "secant"])
@pytest.mark.parametrize("hinges", [3, 2, 0])
def test_a_parabola_carries_a_full_load_without_bending(hinges, inertia):
    """Föppl's (121)."""
    solution = parabola(hinges, FULL, inertia=inertia)
    x = np.linspace(0, L, 9)
    slope, thrust = 4 * F / L * (1 - 2 * x / L), Q * L**2 / 8 / F
    assert solution.thrust == exactly(thrust)
    assert list(solution.moment(x)) == list(solution.shear(x)) == [0] * 9
    assert solution.normal(x) == exactly(-thrust * np.hypot(1, slope))


def test_shortening_lowers_the_thrust():
    """Föppl's (122), with the length of the parabola in closed form."""
    EI, EA, k = 2e6, 8e6, 4 * F / L
    length = L / 2 * (math.hypot(1, k) + math.asinh(k) / k)
    solution = parabola(2, FULL, EI=EI, EA=EA, inertia="secant", axial="thrust-only")
    bending = 8 * F**2 * L / 15 / EI
    assert solution.thrust == exactly(Q * L**3 * F / 15 / EI / (bending + length / EA))


def test_a_tie_lowers_the_thrust_and_takes_all_of_it():
    EI, tie = 2e6, 3e5
    solution = parabola(2, FULL, EI=EI, tie_EA=tie, inertia="secant")
    assert solution.thrust == exactly(Q * L**2 / 8 / F / (1 + 15 * EI / (8 * F**2 * tie)))
    assert solution.reactions == [exactly((0, Q * L / 2, 0))] * 2


@pytest.mark.parametrize("a", [0, 3, 10, 20, 33.3, L])
def test_a_point_load_on_a_parabola(a):
    b, load = L - a, {"x": a, "down": P}
    assert parabola(3, load).thrust == exactly(P * min(a, b) / 2 / F)
    two = parabola(2, load, inertia="secant")
    assert two.thrust == exactly(5 * P * a * b * (L**2 + a * b) / (8 * F * L**3))
    left = parabola(0, load, inertia="secant").reactions[0]
    assert left.right == exactly(15 * P * a**2 * b**2 / (4 * F * L**3))
    assert left.up == exactly(P * b**2 * (L + 2 * a) / L**3)
    assert left.clockwise == exactly(P * a * b**2 * (5 * a - 2 * L) / (2 * L**3))


@pytest.mark.parametrize(("hinges", "factor"), [(3, 0), (2, 15 / 8), (0, 45 / 4)])
def test_warming(hinges, factor):
    solution = parabola(hinges, {"warming": 20, "expansion": 1e-5}, EI=2e6, inertia="secant")
    assert solution.thrust == exactly(factor * 2e6 * 20e-5 / F**2)


def test_a_semicircle():
    def solve(hinges, load):
        return Arch(span=10, rise=5, shape="circle", hinges=hinges, loads=[load]).solve()

    assert solve(2, {"x": 2, "down": P}).thrust == exactly(P / math.pi * (1 - 0.6**2))
    assert solve(2, {"x": (0, 10), "down": Q}).thrust == exactly(4 * Q * 5 / 3 / math.pi)
    fixed = solve(0, {"x": 5, "down": P})
    assert fixed.thrust == exactly(P * (4 - math.pi) / (math.pi**2 - 8))
    assert fixed.elastic_centre == exactly((5, 10 / math.pi))


def test_the_elastic_centre_of_a_parabola_is_at_two_thirds_of_its_rise():
    assert parabola(0, inertia="secant").elastic_centre == exactly((L / 2, 2 * F / 3))


def test_a_portal_under_a_full_load():
    k, load = 4 / 8, {"x": (0, 8), "down": Q}
    two, fixed = (Arch(axis=PORTAL, hinges=hinges, loads=[load]).solve() for hinges in (2, 0))
    assert two.thrust == exactly(Q * 8**2 / (4 * 4 * (2 * k + 3)))
    assert two.moment(0, y=1) == exactly(-two.thrust)
    assert fixed.reactions[0].clockwise == exactly(Q * 8**2 / (12 * (k + 2)))
    assert fixed.moment(8) == exactly(-Q * 8**2 / (6 * (k + 2)))


def test_a_fixed_portal_under_wind():
    k = 4 / 8
    solution = Arch(axis=PORTAL, hinges=0, loads=[{"at": (0, 4), "right": P}]).solve()
    foot, lift = -P * 4 / 2 * (3 * k + 1) / (6 * k + 1), 3 * P * 4 * k / (8 * (6 * k + 1))
    assert solution.reactions == [exactly((-P / 2, -lift, foot)), exactly((-P / 2, lift, foot))]


@pytest.mark.parametrize(("hinges", "end", "middle"), [(2, 0, 1 / 8), (0, -1 / 12, 1 / 24)])
def test_a_straight_rib_is_a_beam(hinges, end, middle):
    solution = Arch(span=L, rise=0, hinges=hinges, EI=1e5, EA=1e7, loads=[FULL]).solve()
    assert solution.thrust == 0
    assert solution.moment([0, L / 2]) == exactly([end * Q * L**2, middle * Q * L**2])


def test_the_extremes_under_half_a_load_are_at_the_quarter_points():
    extremes = parabola(3, {"x": (0, L / 2), "down": Q}).extremes
    assert extremes["max_moment"] == pytest.approx((L / 4, 0.75 * F, Q * L**2 / 64), rel=1e-8)
    assert extremes["min_moment"].value == exactly(-Q * L**2 / 64)


def test_influence_lines_of_three_hinges():
    asked = [{"of": "thrust"}, {"of": "moment", "x": L / 4}, {"of": "reaction", "x": L}]
    solution = parabola(3, influence=asked)
    thrust, moment, reaction = solution.influence
    assert thrust([0, L / 4, L / 2, 2 * L]) == exactly([0, L / 8 / F, L / 4 / F, 0])
    assert moment([L / 4, 0.4 * L, L / 2]) == exactly([3 * L / 32, 0, -L / 16])
    assert reaction(0.3 * L) == exactly(0.3)
    divide = next(each for each in solution.construction.elements if each.name == "E_{2}")
    assert divide.xy == exactly((0.4 * L, 1.2 * F))


def test_the_crown_of_a_two_hinged_parabola_sinks():
    asked = [{"of": "deflection", "x": L / 2}]
    (line,) = parabola(2, EI=2e6, inertia="secant", influence=asked).influence
    assert line(L / 2) == pytest.approx(L**3 / 2e6 * (1 / 48 - 125 / 6144), rel=1e-9)


def test_a_live_load_up_to_the_load_divide():
    asked = [{"of": "moment", "x": L / 4}]
    solution = parabola(3, FULL, live=10, influence=asked)
    limit = 3 * 10 * L**2 / 160
    assert solution.moment_range(L / 4) == exactly([-limit, limit])
    least, most = solution.to_dict()["influence"][0]["loaded"]
    assert (least, most) == ([pytest.approx([0.4 * L, L])], [pytest.approx([0, 0.4 * L])])


def test_kern_moments_give_the_stresses_at_the_faces():
    depth = 1.2
    (station,) = parabola(3, FULL, {"x": 7, "down": P}, depth=depth, stations=[10]).stations
    modulus, (moment, _), (normal, _) = depth**2 / 6, station["moment"], station["normal"]
    assert station["upper_kern_moment"][0] / modulus == exactly(normal / depth + moment / modulus)
    assert -station["lower_kern_moment"][0] / modulus == exactly(normal / depth - moment / modulus)
