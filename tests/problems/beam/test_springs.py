"""Beams on springs and rotation springs."""

import random

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.errors import ModelError
from tests import random_models
from tests.plate.legibility import faults


def sprung(seed):
    table, rng = random_models.beam(seed), random.Random(seed)
    sinking, turning = rng.choice([(0, 0.7), (1, 0), (0.5, 0.5), (1, 1)])
    for support in table["supports"]:
        if rng.random() < sinking:
            support["spring"] = 10 ** rng.uniform(2.5, 8)
        if rng.random() < turning and support["x"] not in table["hinges"]:
            support |= {"type": "pin", "rotation_spring": 10 ** rng.uniform(3, 9)}
    return gs.Beam(**table)


@pytest.mark.parametrize("seed", range(100))
def test_any_mixture_agrees_with_the_check(seed):
    assert sprung(seed).solve().check.deviation < 1e-8


@pytest.mark.parametrize("seed", range(20))
def test_the_trial_heights_do_not_matter(seed):
    solution = sprung(seed).solve()
    sheet, divisions = solution.construction, solution._figure.divisions
    again = sheet.replay({p: (p.x, -2.5 * p.y) for p in sheet.free_points if p.panel == "homology"})
    expected = [point.y for point in divisions]
    assert [again[point].y for point in divisions] == pytest.approx(expected, rel=1e-7, abs=1e-7)


def test_a_spring_under_the_middle_of_a_simple_beam():
    q, length, EI, k = 12.0, 10.0, 4e4, 3000.0
    supports = [0, {"x": length / 2, "spring": k}, length]
    loads = [{"x": [0, length], "down": q}]
    solution = gs.Beam(length=length, EI=EI, supports=supports, loads=loads).solve()
    reaction = (5 * q * length**4 / 384 / EI) / (length**3 / 48 / EI + 1 / k)
    assert solution.reactions[1].up == pytest.approx(reaction)
    assert solution.deflection(length / 2) == pytest.approx(reaction / k)


def test_rotation_springs_at_both_ends():
    q, length, EI, c = 12.0, 10.0, 4e4, 9000.0
    supports = [{"x": x, "rotation_spring": c} for x in (0, length)]
    loads = [{"x": [0, length], "down": q}]
    solution = gs.Beam(length=length, EI=EI, supports=supports, loads=loads).solve()
    assert solution.moment(0) == pytest.approx(-q * length**2 / 12 / (1 + 2 * EI / (c * length)))


def test_a_cantilever_on_both_springs():
    support = {"x": 0, "spring": "2 MN/m", "rotation_spring": "50 MNm/rad"}
    solution = gs.Beam(length=4, EI=3e4, supports=[support], loads=[{"x": 4, "down": 10}]).solve()
    assert solution.deflection(4) == pytest.approx(10 * (4**3 / 9e4 + 1 / 2e3 + 4**2 / 5e4))


def test_a_long_rail_is_a_beam_on_an_elastic_foundation():
    """Winkler's: w = P·β/2c under the load, with β⁴ = c/4EI."""
    pitch, count, k, EI = 0.1, 200, 2000.0, 6400.0
    supports = [{"x": pitch * n, "spring": k} for n in range(count + 1)]
    loads = [{"x": 10, "down": 100}]
    solution = gs.Beam(length=20, EI=EI, supports=supports, loads=loads).solve()
    beta = (k / pitch / 4 / EI) ** 0.25
    assert solution.deflection(10) == pytest.approx(100 * beta * pitch / 2 / k, rel=1e-5)
    assert solution.check.deviation < 1e-9


@pytest.mark.parametrize("key, rigid", [("spring", {}), ("rotation_spring", {"type": "fixed"})])
def test_very_stiff_springs_are_rigid_supports(key, rigid):
    def moments(keys):
        supports = [{"x": x, **keys} for x in (0, 5, 11, 14, 20)]
        loads = [{"x": [0, 11], "down": 9}, {"x": 17, "down": 50}]
        beam = gs.Beam(length=20, EI=5e4, supports=supports, loads=loads)
        return beam.solve().moment(np.linspace(0.1, 19.9, 30))

    assert moments({key: 1e17}) == pytest.approx(moments(rigid), abs=1e-8)


@pytest.mark.parametrize(
    "supports, says",
    [
        ([0, {"x": 3, "spring": 900}, 6], "EI: is needed.*spring"),
        ([0, {"x": 6, "spring": 0}], r"supports\[2\].spring: must be greater than zero"),
        ([{"x": 0, "type": "fixed", "rotation_spring": 5}], "rotation_spring: cannot act"),
    ],
)
def test_refusals(supports, says):
    with pytest.raises(ModelError, match=says):
        gs.Beam(length=6, supports=supports).solve()


@pytest.mark.parametrize("seed", range(3))
def test_plates_are_legible(seed):
    assert [fault for page in sprung(seed).solve().plate().pages for fault in faults(page)] == []
