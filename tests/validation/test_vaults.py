"""Classical results for vaults."""

import math

import pytest
from scipy.optimize import brentq

from graphostatics.problems.vault.model import Vault


def semicircle(ratio, voussoirs):
    """Of mean radius 1, with the thickness ``ratio``."""
    inner = 1 - ratio / 2
    keys = {"thickness": ratio, "voussoirs": voussoirs, "unit_weight": 1}
    return Vault(span=2 * inner, rise=inner, **keys).solve()


def test_the_least_thickness_of_a_semicircle():
    """It is 0.1075 of the mean radius, with rupture 54.5° from the crown."""
    least = brentq(lambda t: semicircle(t, 360).geometric_safety - 1, 0.1, 0.12, xtol=1e-8)
    assert least == pytest.approx(0.107478, abs=1e-6)

    limiting = semicircle(least + 1e-7, 360)
    assert limiting.min_thrust == pytest.approx(limiting.max_thrust, rel=1e-5)
    ruptures = {*limiting.lines["least"].rupture_joints, *limiting.lines["greatest"].rupture_joints}
    assert {(joint / 2 - 90, face) for joint, face in ruptures} == {
        (-90, "extrados"), (-54.5, "intrados"), (0, "extrados"), (54.5, "intrados"),
        (90, "extrados"),
    }  # fmt: skip
    assert not semicircle(least - 1e-6, 360).stands


@pytest.mark.parametrize("top", [4.5, 6, 40])
def test_the_best_shape_is_foeppls(top):
    """Section 62 of his appendix to Navier: Q = l² / 4[ln(a + √(a² − δ²)) − ln δ]²."""
    fill = {"top": top, "unit_weight": 20}
    model = Vault(span=12, rise=4, thickness=0.5, unit_weight=20, fill=fill, best_shape=True)
    thrust, intrados = model.solve().best_shape
    cover = top - 4
    area = 12**2 / (4 * (math.log(top + math.sqrt(top**2 - cover**2)) - math.log(cover)) ** 2)
    assert thrust == pytest.approx(20 * area, rel=1e-8)
    exact = [top - cover * math.cosh((x - 6) / math.sqrt(area)) for x, _ in intrados]
    assert [y for _, y in intrados] == pytest.approx(exact, abs=1e-7)


def test_a_ring_of_the_best_shape_is_far_safer_than_a_circular_one():
    keys = {"thickness": 0.4, "unit_weight": 24, "fill": {"top": 6, "unit_weight": 18}}
    circle = Vault(span=12, rise=5, best_shape=True, **keys).solve()
    best = Vault(intrados=circle.best_shape.intrados, **keys).solve()
    assert best.geometric_safety > 3 * circle.geometric_safety
