"""Vault plates are legible, true to scale, and say what was found."""

import math

import pytest

from graphostatics.problems.vault.model import Vault
from graphostatics.render.marks import Path, Text
from tests.plate.legibility import faults

RING = {"span": 10, "rise": 5, "thickness": 0.9, "unit_weight": 22, "voussoirs": 12}
FILL = {"top": 6.5, "unit_weight": 18}
AWKWARD = {
    "thousands of voussoirs": (RING | {"voussoirs": 2000}, {}),
    "flat": (RING | {"rise": 0}, {}),
    "lifted": (RING | {"loads": [{"x": 4, "up": 500}]}, {"sheet": "A4 portrait"}),
    "fallen, with given points": (
        RING | {"thickness": 0.3, "through": [(0, 0), (5, 5), (10, 0)]},
        {"sheet": "A3"},
    ),
    "everything, in ink": (
        RING | {
            "fill": FILL, "best_shape": True, "abutment": {"width": 1, "height": 6},
            "loads": [
                *({"x": k / 3, "down": 3} for k in range(30)),
                {"x": (0, 7), "down": (-2, 5)}, {"x": 1, "right": 20},
            ],
        },
        {"theme": "ink"},
    ),
}  # fmt: skip


def words(page):
    return ["".join(s.text for s in mark.spans) for mark in page.marks if isinstance(mark, Text)]


def runs(page, panel, role):
    marks = [mark for mark in page.marks if isinstance(mark, Path)]
    return [(m.tag.name, m.runs) for m in marks if (m.tag.panel, m.tag.role) == (panel, role)]


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_vaults_are_legible(name):
    keys, options = AWKWARD[name]
    pages = Vault(**keys).solve().plate(**options).pages
    assert [fault for page in pages for fault in faults(page)] == []
    assert len(pages) <= 5
    assert max(len(page.marks) for page in pages) < 1200


def test_each_side_is_parallel_to_its_ray_and_the_thrust_can_be_scaled_off():
    solution = Vault(**RING).solve()
    plate = solution.plate()
    rays, sides = (
        {name: (parts[0][0], parts[-1][-1]) for name, parts in runs(plate.pages[0], *where)}
        for where in (("forces", "ray"), ("space", "vault_side"))
    )
    assert list(rays) == list(sides) == [str(number) for number in range(13)]
    for name, (p, q) in rays.items():
        a, b = sides[name]
        turn = math.atan2(q[1] - p[1], q[0] - p[0]) - math.atan2(b[1] - a[1], b[0] - a[0])
        assert math.sin(turn) == pytest.approx(0, abs=1e-6)
    scale = next(v for measure, v in plate.sheets[0].scales.items() if measure.name == "Forces")
    assert abs(rays["0"][1][0] - rays["0"][0][0]) * scale == pytest.approx(solution.thrust)


def test_a_fallen_vault_shows_where_the_nearest_line_leaves_it():
    solution = Vault(**RING | {"thickness": 0.3}).solve()
    page = solution.plate().pages[0]
    beyond = solution.joints[6].eccentricity - 0.15
    assert "The vault cannot stand" in words(page)
    assert words(page).count(f"{beyond:.2f} m outside") == 5
    assert len(runs(page, "space", "rupture_joint")) == 5


def test_every_step_has_marks():
    solution = Vault(**RING, fill=FILL, best_shape=True, abutment={"width": 2, "height": 2}).solve()
    marks = [mark for page in solution.plate().pages for mark in page.marks]
    drawn = {mark.tag.step for mark in marks if isinstance(mark, Path)}
    assert drawn == set(range(len(solution.construction.steps) + 1))
