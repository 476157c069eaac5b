import random
from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest

from graphostatics.errors import SingularError
from graphostatics.geometry import Construction
from graphostatics.homology import Equation, solve

SPLITS = ["auto", "9", "9a", "9b"]


def matrix(rows):
    n = len(rows)
    full = np.zeros((n, n + 2))
    for r, row in enumerate(rows):
        full[r, r : r + 3] = row[:3]
    return full[:, 1:-1]


def determinant(rows):
    before, now = Fraction(1), Fraction(rows[0][1])
    for last, row in pairwise(rows):
        before, now = now, row[1] * now - row[0] * last[2] * before
    return now


def by_drawing(rows, **options):
    return solve(Construction(), [Equation(*map(float, row)) for row in rows], **options)


@pytest.mark.parametrize("split", SPLITS)
@pytest.mark.parametrize("seed", range(10))
def test_small_whole_coefficients_meet_every_degenerate_case(seed, split):
    """Zeros break the chain, sums vanish, and J falls on O, on a support, or at infinity."""
    rng = random.Random(seed)
    for _ in range(150):
        rows = [[rng.randint(-2, 2) for _ in range(4)] for _ in range(rng.randint(1, 6))]
        if determinant(rows) == 0:
            with pytest.raises(SingularError):
                by_drawing(rows, split=split)
        else:
            expected = np.linalg.solve(matrix(rows), [row[3] for row in rows])
            assert by_drawing(rows, split=split).unknowns == pytest.approx(expected, abs=1e-9), rows


@pytest.mark.parametrize("split", SPLITS)
@pytest.mark.parametrize("seed", range(10))
def test_any_real_coefficients(seed, split):
    rng = random.Random(seed)
    for _ in range(30):
        size = 10.0 ** rng.randint(-9, 9)
        rows = [[rng.gauss(0, 1) for _ in range(3)] + [rng.gauss(0, size)] for _ in range(8)]
        expected = np.linalg.solve(matrix(rows), [row[3] for row in rows])
        found = by_drawing(rows, split=split).unknowns
        assert found == pytest.approx(expected, abs=1e-9 * np.abs(expected).max()), rows


@pytest.mark.parametrize("tiny", [1e-3, 1e-6, 1e-9, 1e-12, 1e-15])
@pytest.mark.parametrize(
    "rows",
    [
        lambda e: [[1, e, 1, 1], [1, 1, 2, 2], [1, 3, 1, 3]],
        lambda e: [[-1, 2 + e, -1, k] for k in range(6)],
        lambda e: [[e, 1, e, k] for k in range(4)],
        lambda e: [[1, 4, 1, 1], [e, 3, 1, 2], [1, 3, e, 3], [2, 5, 1, 1]],
        lambda e: [[0, 1, -1 + e, 1], [1, 3, 1, 2], [1, 3, 1, 3]],
    ],
)
def test_nearly_degenerate_cases_keep_their_digits(rows, tiny):
    rows = rows(tiny)
    expected = np.linalg.solve(matrix(rows), [row[3] for row in rows])
    for split in SPLITS:
        assert by_drawing(rows, split=split).unknowns == pytest.approx(expected, rel=1e-9, abs=1e-9)


def test_fixed_points_of_equal_spans():
    found = by_drawing([[1, 4, 1, 1]] * 3).fixed_points
    assert found == pytest.approx([0, 1 / 5, 4 / 19, 15 / 71])


def test_a_fixed_point_at_infinity_is_none():
    assert by_drawing([[0, 1, -1, 1], [1, 3, 0, 2]]).fixed_points[1] is None


def test_the_u_verticals_of_the_paper():
    """Equations (8), (9), (9a) and (9b), for piers k = 2 and 3 and an arch with Δ = 10."""
    row = [[-2, 15, -3, 1]]
    expected = {"9": (0.5, -0.5), "9a": (None, -0.3), "9b": (0.2, None)}
    for split, offsets in expected.items():
        (support,) = by_drawing(row, split=split).supports
        found = [u.x_at(0) - 1 if u.is_finite else None for u in (support.u_left, support.u_right)]
        assert found == pytest.approx(offsets)
        assert support.o_foot.x - 1 == pytest.approx((2 - 3) / 10)


def test_j_verticals_do_not_move_with_the_load():
    rows = [[1, 5, 2], [2, 7, 1], [1, 3, 1]]
    first, second = (by_drawing([[*row, k] for row in rows]).fixed_points for k in (1, -40))
    assert first == pytest.approx(second, abs=1e-14)


def test_a_long_chain_keeps_its_digits():
    # With these right-hand sides every unknown is 1.
    rows = [[1, 4, 1, 5], *[[1, 4, 1, 6]] * 4998, [1, 4, 1, 5]]
    assert by_drawing(rows).unknowns == pytest.approx([1.0] * 5000, abs=1e-10)
