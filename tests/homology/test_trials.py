"""Trial polygons, and jumps, against numpy's elimination."""

import random
from itertools import pairwise

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.errors import ModelError, SingularError
from graphostatics.geometry import Construction
from graphostatics.homology import Equation, solve, solve_again, solve_band

ENTRIES = {
    "dominant": lambda rng, diagonal: rng.uniform(-1, 1) + 4 * diagonal,
    "any": lambda rng, diagonal: rng.uniform(-1, 1),
    "whole, with zeros": lambda rng, diagonal: rng.randint(-2, 2),
    "very slight": lambda rng, diagonal: rng.uniform(-1, 1) / 10 ** rng.uniform(0, 14) + diagonal,
}


def system(seed, entry, reach=2, count=None):
    rng = random.Random(seed)
    count = count or rng.choice([1, 2, 3, 4, 7, 20])
    matrix = np.array(
        [
            [float(entry(rng, i == j)) if abs(i - j) <= reach else 0.0 for j in range(count)]
            for i in range(count)
        ]
    )
    return matrix, [rng.uniform(-5, 5) for _ in range(count)]


def drawn(matrix, rhs, sheet=None):
    rows = [(dict(enumerate(row, 1)), k) for row, k in zip(matrix.tolist(), rhs)]
    return solve_band(sheet or Construction(), rows)


@pytest.mark.parametrize("reach", [1, 2, 3])
@pytest.mark.parametrize("kind", ENTRIES)
def test_any_band_is_solved_or_found_singular(kind, reach):
    for seed in range(15):
        matrix, rhs = system(seed, ENTRIES[kind], reach)
        if np.linalg.matrix_rank(matrix) < len(rhs):
            with pytest.raises(SingularError):
                drawn(matrix, rhs)
            continue
        exact = np.linalg.solve(matrix, rhs)
        slack = 1e-11 * np.linalg.cond(matrix) * np.abs(exact).max()
        assert drawn(matrix, rhs).unknowns == pytest.approx(exact, abs=slack)


def test_renewal_holds_the_digits_over_a_long_chain():
    matrix, rhs = system(1, ENTRIES["dominant"], count=300)
    assert drawn(matrix, rhs).unknowns == pytest.approx(np.linalg.solve(matrix, rhs), abs=1e-10)


@pytest.mark.parametrize("kind", ENTRIES)
def test_the_heights_of_the_trial_polygons_do_not_matter(kind):
    sheet, rng = Construction(), random.Random(2)
    band = drawn(*system(5, ENTRIES[kind], count=9), sheet)
    again = sheet.replay({p: (p.x, p.y * rng.choice([-3.0, 0.2, 7.0])) for p in sheet.free_points})
    assert len(sheet.free_points) > 9
    assert [again[top].y for top in band.corners[1:-1]] == pytest.approx(band.unknowns, rel=1e-8)


def crossings(polygon):
    """Where the sides between A₁ … Aₙ cross the axis, by the number of the side."""
    return {r + 2: r + 1 + a / (a - b) for r, (a, b) in enumerate(pairwise(polygon))}


def test_f_and_j_verticals_are_those_of_polygons_that_are_never_renewed():
    matrix, rhs = system(3, ENTRIES["any"], count=6)
    trials = drawn(matrix, rhs).trials
    second_order = [0.0, 1.0, *np.linalg.solve(matrix[:4, 2:], -matrix[:4, 1])]
    first_order = [1.0, *np.linalg.solve(matrix[:5, 1:], -matrix[:5, 0])]
    for feet, polygon in (trials.f_feet, second_order), (trials.j_feet, first_order):
        found = {int(side.label): x for side, x in feet.items() if side.label != "1"}
        assert found == pytest.approx(crossings(polygon), abs=1e-9)


def test_the_true_polygon_is_drawn_through_the_j_points():
    sheet = Construction()
    drawn(*system(4, ENTRIES["dominant"], count=8), sheet)
    sides = [each for each in sheet.elements if each.role == "closing"]
    assert sum(side.operands[1].role == "j_point" for side in sides) >= 7


def test_rows_of_three_and_five_terms_may_be_mixed():
    solution = gs.Equations(
        bands=[[0, 0, 4, 1, 1], [1, 4, 1], [1, 1, 4, 0, 0]], rhs=[9, 12, 15]
    ).solve()
    assert solution.unknowns == pytest.approx([1, 2, 3])
    assert "fixed_points" not in solution.to_dict()


def test_four_terms_are_refused():
    with pytest.raises(ModelError, match=r"bands\[1\]: needs three or five"):
        gs.Equations(bands=[[0, 1, 2, 3]], rhs=[1])


def jumping(tau):
    """Two spans of 6 and 9, with m = l/6, α = β = l/3 and a jump between them."""
    return [
        Equation(0, 2.5, 1, 4),
        Equation(1, 2 + tau, -tau, 7),
        Equation(-tau, 3 + tau, 1.5, -2),
        Equation(1.5, 3, 0, 5),
    ]


@pytest.mark.parametrize("tau", [1e-12, 1e-4, 1.0, 1e4])
def test_a_jump_however_loose(tau):
    equations, sheet = jumping(tau), Construction()
    chain = solve(sheet, equations, abscissae=[0, 0, 6, 6, 15, 15])
    matrix = sum(np.diag(band, k) for k, band in ((-1, [1, -tau, 1.5]), (1, [1, -tau, 1.5])))
    matrix = matrix + np.diag([each.b for each in equations])
    assert chain.unknowns == pytest.approx(np.linalg.solve(matrix, [4, 7, -2, 5]), rel=1e-9)
    again = solve_again(sheet, chain, [0, 1, 0, 0])
    assert again.unknowns == pytest.approx(np.linalg.solve(matrix, [0, 1, 0, 0]), abs=1e-9)


def test_z_and_y_divide_the_way_to_the_u_verticals_as_in_28():
    tau = 2.0
    left, right = solve(Construction(), jumping(tau), abscissae=[0, 0, 6, 6, 15, 15]).supports[1:3]
    for wing, third, ends in (left, 4.0, 1 + 2), (right, 9.0, 1.5 + 3):
        z = wing.z.x_at(0)
        assert wing.o.x_at(0) == pytest.approx(third)
        assert (z - 6) / (third - z) == pytest.approx(ends / tau)
