"""Lines of thrust, against statics by hand and against optimisers that draw nothing."""

import json
import math
import random

import numpy as np
import pytest
from scipy.optimize import linprog, minimize

from graphostatics.geometry import moves
from graphostatics.problems.vault.model import Vault

SEMICIRCLE = {"span": 10, "rise": 5, "thickness": 0.9, "unit_weight": 22, "voussoirs": 18}
SEGMENT = {"span": 12, "rise": 3, "thickness": 0.7, "unit_weight": 22, "voussoirs": 11}
SEGMENT["loads"] = [{"x": 3.1, "down": 40}]
FLAT = {"span": 4, "rise": 0, "thickness": 0.5, "unit_weight": 20, "voussoirs": 8}


def statics(solution):
    """Each joint's pressure and moment, as rows to multiply by (H, V, M, 1)."""
    masonry, (right, up, turning) = solution._masonry, np.eye(4)[:3]
    pressures, moments = [], []
    for joint, (x, y), (dx, dy) in zip(masonry.ring, masonry.centres, masonry.outwards):
        if joint:
            (ax, ay), (fx, fy), _ = masonry.forces[joint - 1]
            right[3], up[3], turning[3] = right[3] + fx, up[3] + fy, turning[3] + ax * fy - ay * fx
        pressures.append(right * dy - up * dx)
        moments.append(x * up - y * right - turning)
    return np.array(pressures), np.array(moments)


def test_the_line_through_three_points_has_the_thrust_of_a_three_hinged_arch():
    points = [(-0.2, 0), (5, 5.6), (10.2, 0)]
    solution = Vault(**SEMICIRCLE, through=points).solve()
    half = 22 * math.pi / 4 * (5.9**2 - 25)
    arm = 5.2 - 4 / (3 * math.pi) * (5.9**3 - 125) / (5.9**2 - 25)
    assert (solution.line, solution.thrust) == ("through", pytest.approx(half * arm / 5.6))
    assert solution.reactions[1] == pytest.approx((-solution.thrust, half))
    offsets = [solution.joints[k].eccentricity for k in (0, 9, 18)]
    assert offsets == pytest.approx([-0.25, 0.15, -0.25])


def test_points_between_the_joints_lie_on_the_drawn_funicular():
    points = [(0.3, 0.9), (3.3, 2.8), (9.1, 2.7)]
    run = Vault(**SEGMENT, through=points).solve()._figure.lines["through"].ring
    xs, ys = zip(run.cuts[0].xy, *(vertex.xy for vertex in run.vertices))
    assert [np.interp(x, xs, ys) for x, _ in points] == pytest.approx([y for _, y in points])


@pytest.mark.parametrize(("limit", "lever"), [("faces", 0.5), ("middle-third", 0.5 / 3)])
def test_a_flat_arch_has_a_least_thrust_but_no_greatest(limit, lever):
    solution = Vault(**FLAT, limit=limit).solve()
    assert solution.min_thrust == pytest.approx(10 * 4**2 / 8 / lever)
    assert (solution.max_thrust, solution.geometric_safety) == (None, None)
    ruptures = [(0, "intrados"), (4, "extrados"), (8, "intrados")]
    assert solution.lines["least"].rupture_joints == ruptures


def test_the_favourable_line_of_a_flat_arch_presses_on_three_quarters_of_the_joint():
    # With the force u from the edges, σ = 2M / 3u(t − 2u), which is least for u = t/4.
    solution = Vault(**FLAT).solve()
    crown = solution.joints[4]
    assert crown.edge_stress == pytest.approx(2 * 20 / (3 * 0.125 * 0.25), rel=1e-8)
    assert (crown.eccentricity, crown.compressed) == pytest.approx((0.125, 0.375), rel=1e-3)
    assert (crown.inside, crown.middle_third) == (True, False)
    assert solution.joints[0].sliding == pytest.approx(20 / 80, rel=1e-3)


def test_no_line_has_a_lower_edge_stress_than_the_favourable_one():
    solution = Vault(**SEGMENT).solve()
    pressures, moments = statics(solution)

    def stresses(unknowns):
        pressure = pressures @ [*unknowns[:3], 1]
        offset = np.abs(moments @ [*unknowns[:3], 1] / pressure).clip(max=0.349)
        closed = pressure / 0.7 * (1 + 6 * offset / 0.7)
        return np.where(offset < 0.7 / 6, closed, 2 * pressure / 3 / (0.35 - offset))

    found = minimize(
        lambda x: x[3], [125, 140, -60, 900], method="SLSQP", options={"ftol": 1e-10},
        constraints={"type": "ineq", "fun": lambda x: x[3] - stresses(x)},
    )  # fmt: skip
    measured = [joint.edge_stress for joint in solution.joints]
    assert measured == pytest.approx(stresses(found.x), rel=1e-5)


def test_the_zone_is_what_the_admissible_lines_sweep():
    solution = Vault(**SEGMENT).solve()
    pressures, moments = statics(solution)
    inside = np.vstack([moments - 0.35 * pressures, -moments - 0.35 * pressures])
    assert [band.joint for band in solution.zone] == list(range(12))
    for joint, *edges in solution.zone:
        # Scaled so that the joint's pressure is 1, its moment is its eccentricity.
        exact = [
            way * linprog(
                way * moments[joint], inside, [0] * 24, [pressures[joint]], [1],
                bounds=[(None, None)] * 3 + [(0, None)],
            ).fun
            for way in (1, -1)
        ]  # fmt: skip
        assert edges == pytest.approx(exact, abs=1e-7)


def test_a_safety_of_three_is_what_the_middle_third_needs():
    for thickness, fits in ((0.7, False), (0.9, True)):
        solution = Vault(**SEGMENT | {"thickness": thickness}, limit="middle-third").solve()
        assert solution.stands == (solution.geometric_safety > 3) == fits
        assert all(joint.middle_third for joint in solution.joints) == fits


def test_a_vault_that_cannot_stand_is_a_result():
    solution = Vault(**SEMICIRCLE | {"thickness": 0.4}).solve()
    assert (solution.stands, solution.min_thrust, solution.max_thrust) == (False, None, None)
    assert (solution.line, solution.zone) == ("central", [])
    leaves = dict(solution.lines["central"].rupture_joints)
    assert (leaves[0], leaves[3], leaves[9]) == ("extrados", "intrados", "extrados")
    worst = max(abs(joint.eccentricity) for joint in solution.joints)
    assert worst == pytest.approx(0.2 / solution.geometric_safety)
    assert solution.joints[9].edge_stress is None
    assert "cannot stand" in str(solution)


def test_a_vault_that_is_lifted_has_no_safety_at_all():
    solution = Vault(**SEMICIRCLE, loads=[{"x": 4, "up": 500}]).solve()
    assert (solution.stands, solution.geometric_safety, solution.line) == (False, 0, "centres")
    assert solution.joints[0].normal > 0
    assert solution.check.passed


def test_a_joint_slides_only_if_no_admissible_line_avoids_it():
    # The springing joints are level, so they need at least the least thrust over half the weight.
    free = Vault(**SEMICIRCLE).solve()
    needed = free.min_thrust / free.reactions[0].up
    assert free.slides is None
    assert free.joints[0].sliding > 1.02 * needed
    assert not Vault(**SEMICIRCLE, friction=1.01 * needed).solve().slides
    assert Vault(**SEMICIRCLE, friction=0.99 * needed).solve().joints[0].slides


def test_the_line_goes_on_through_an_abutment():
    pier = {"width": 2.5, "height": 3, "unit_weight": 24}
    solution = Vault(**SEMICIRCLE, abutment=pier, through=[(-0.6, 0), (5, 5.7), (10.6, 0)]).solve()
    (thrust, up), weight = solution.reactions[0], 24 * 2.5 * 3
    for side in solution.abutments:
        base = side.joints[-1]
        assert base.normal == pytest.approx(-up - weight)
        assert base.eccentricity == pytest.approx((3 * thrust - 0.65 * up) / (up + weight))
        assert side.stands


def test_slender_abutments_call_for_less_thrust_and_at_last_overturn():
    def on(height):
        return Vault(**SEMICIRCLE, abutment={"width": 1.2, "height": height}).solve()

    assert on(2.5).thrust < 0.98 * Vault(**SEMICIRCLE).solve().thrust
    assert [pier.stands for pier in on(2.5).abutments] == [True, True]
    assert [pier.stands for pier in on(9).abutments] == [False, False]
    assert "both abutments" in str(on(9))


def test_another_trial_pole_gives_the_same_lines():
    solution = Vault(**SEGMENT, abutment={"width": 3, "height": 2}).solve()
    pole, start = solution.construction.free_points
    again = solution.construction.replay({pole: (-310, -20), start: (1, 9)})
    figure = solution._figure
    points = [cut for ends in figure.zone.values() for _, cut in ends]
    for drawn in figure.lines.values():
        points += [point for run in (drawn.ring, *drawn.piers) for point in (run.pole, *run.cuts)]
    assert again[figure.trial.vertices[3]].xy != pytest.approx(figure.trial.vertices[3].xy)
    for point in points:
        assert again[point].xy == pytest.approx(point.xy, abs=1e-8)


def test_a_bent_ruler_fails_the_check(monkeypatch):
    def join(p, q, true=moves.join):
        a, *rest = true(p, q)
        return (a * 1.001, *rest)

    monkeypatch.setattr(moves, "join", join)
    assert not Vault(**SEGMENT).solve().check.passed


def test_a_ring_that_stands_without_thrust_is_still_constructed():
    solution = Vault(**SEMICIRCLE | {"thickness": 8, "voussoirs": 2}).solve()
    assert solution.min_thrust == 0
    assert solution.check.passed


def random_vault(seed):
    draw = random.Random(seed)
    span = draw.uniform(2, 40) * draw.choice([0.01, 1, 1000])
    shape, thickness = (
        draw.choice(["circle", "parabola", "pointed"]),
        span * draw.uniform(0.03, 0.2),
    )
    rise = span * draw.uniform(0.5 if shape == "pointed" else 0.02, 0.5 if shape == "circle" else 1)
    size = 5 * span * thickness
    loads = [
        {"x": span * draw.random(), "down": size * draw.uniform(-0.5, 2)},
        {"x": span * draw.random(), "right": size * draw.uniform(-1, 1)},
        {"x": (0, span * draw.random()), "down": (0, size / span)},
    ]
    options = {
        "fill": {"top": rise * draw.uniform(0.3, 1.5), "unit_weight": 18},
        "abutment": {"width": 2 * thickness, "height": span / 4},
        "friction": draw.uniform(0.2, 0.8),
        "limit": "middle-third",
    }
    return Vault(
        span=span, rise=rise, shape=shape, thickness=thickness, unit_weight=22,
        voussoirs=draw.choice([2, 3, 8, 15, 40]), loads=draw.sample(loads, draw.randrange(4)),
        **{key: value for key, value in options.items() if draw.random() < 0.3},
    )  # fmt: skip


@pytest.mark.parametrize("seed", range(40))
def test_any_vault_agrees_with_algebra(seed):
    solution = random_vault(seed).solve()
    assert solution.check.passed
    json.dumps(solution.to_dict(), allow_nan=False)
    assert solution.stands == ((solution.geometric_safety or math.inf) * solution.model.share > 1)
    for joint, inner, outer in solution.zone:
        slack = 1e-6 * solution.model.thickness
        for line in solution.lines.values():
            assert inner - slack <= (line.joints[joint].eccentricity or inner) <= outer + slack


def test_a_line_of_unbounded_thrust_is_not_listed():
    lifted = {"span": 10, "rise": 2, "thickness": 0.6, "unit_weight": 20}
    solution = Vault(**lifted, loads=[{"x": 5, "up": 500}]).solve()
    assert list(solution.to_dict()["lines"]) == ["centres"]
    ((_, printed, *_),) = solution.tables()[1].rows
    assert float(printed.replace("−", "-")) == pytest.approx(solution.thrust, rel=1e-3)
    assert solution.thrust < 0 < solution.geometric_safety < 1
    assert solution.check.passed
    assert solution.plate().pages
