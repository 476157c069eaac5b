"""The kerns that every handbook gives."""

import math

import numpy as np
import pytest

from graphostatics.problems.section.model import Section


def ring(radius, sides=720):
    turns = (math.tau * k / sides for k in range(sides))
    return [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]


def test_a_rectangle_has_the_middle_thirds():
    solution = Section(outline=[(0, 0), (3, 0), (3, 6), (0, 6)]).solve()
    np.testing.assert_allclose(solution.kern, [(1.5, 4), (1, 3), (1.5, 2), (2, 3)], rtol=1e-12)
    assert solution.radii == pytest.approx((6 / math.sqrt(12), 3 / math.sqrt(12)), rel=1e-12)


@pytest.mark.parametrize("inner", [0, 1.5])
def test_a_circle_has_a_quarter_of_its_radius_and_a_tube_more(inner):
    solution = Section(outline=ring(2), holes=[ring(inner)] if inner else []).solve()
    radii = [math.hypot(*corner) for corner in solution.kern]
    # The polygon differs from the circle by about (π/720)².
    assert radii == pytest.approx([(4 + inner**2) / 8] * 720, rel=2e-5)
    assert solution.angle == 0


def test_a_triangle_has_itself_at_a_quarter_of_the_size():
    corners = np.array([(0, 0), (9, 0), (3, 6)])
    kern = Section(outline=corners).solve().kern
    np.testing.assert_allclose(kern, (3 * np.array([4, 2]) + corners[[2, 0, 1]]) / 4, rtol=1e-12)
