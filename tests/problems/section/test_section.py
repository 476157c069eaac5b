import math
import random

import pytest

from graphostatics.errors import ModelError
from graphostatics.geometry import moves
from graphostatics.problems.section.model import Section
from graphostatics.render.marks import Text
from tests.plate.legibility import faults
from tests.svg_reader import Sheet

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]
ANGLE = [(0, 0), (12, 0), (12, 2), (2, 2), (2, 18), (0, 18)]
HALF_I = [(150, 0), (150, 19), (5.5, 19), (5.5, 281), (150, 281), (150, 300)]
AWKWARD = {
    "square": {"outline": SQUARE},
    "rolled": {
        "outline": [*HALF_I, *((-x, y) for x, y in HALF_I[::-1])],
        "units": {"length": "mm"},
    },
    "sheet": {"outline": [(0, 0), (1000, 0), (1000, 1), (0, 1)]},
    "leaning": {"outline": [(0, 0), (0.1, 0), (10.1, 10), (10, 10)]},
    "far": {"outline": [(x + 5e5, y - 4e6) for x, y in ANGLE]},
    "tiny": {"outline": [(x / 1e4, y / 1e4) for x, y in ANGLE]},
    "parted": {"outline": SQUARE, "holes": [[(0.5, 0), (3.5, 0), (3.5, 4), (0.5, 4)]]},
    "round": {
        "outline": [(math.cos(k * math.tau / 48), math.sin(k * math.tau / 48)) for k in range(48)]
    },
}


def star(rng):
    count = rng.randint(4, 14)
    turns = [math.tau * (k + rng.uniform(0, 0.8)) / count for k in range(count)]
    outline = [(r * math.cos(t), r * math.sin(t)) for t in turns for r in [rng.uniform(2, 9)]]
    return Section(
        outline=outline, holes=[[(x / 3, y / 3) for x, y in outline]] * rng.randint(0, 1)
    )


def test_the_sense_of_rotation_and_a_closing_corner_do_not_matter():
    one, other = (Section(outline=each).solve() for each in (ANGLE, [*ANGLE, ANGLE[0]][::-1]))
    assert (one.area, one.Ixy, *one.kern[0]) == pytest.approx(
        (other.area, other.Ixy, *other.kern[0])
    )


def test_a_turned_rectangle_finds_its_axes():
    c, s = math.cos(math.radians(25)), math.sin(math.radians(25))
    outline = [(c * x - s * y, s * x + c * y) for x, y in [(0, 0), (2, 0), (2, 6), (0, 6)]]
    solution = Section(outline=outline).solve()
    assert (*solution.principal, solution.angle) == pytest.approx((36, 4, 25))


def test_a_notch_at_a_corner_changes_the_hull():
    notched = Section(outline=SQUARE, holes=[[(2, 2), (4, 2), (4, 4), (2, 4)]]).solve()
    assert (notched.area, len(notched.kern)) == (pytest.approx(12), 5)


def test_random_sections_agree_with_greens_theorem():
    rng = random.Random(2)
    assert max(star(rng).solve().check.deviation for _ in range(60)) < 1e-11


def test_the_poles_may_stand_anywhere():
    solution = Section(outline=ANGLE).solve()
    record, found = solution.construction, solution._figure.weighings
    moved = record.replay({p: (1.2 * p.x + 0.3, 0.9 * p.y - 0.2) for p in record.free_points})
    assert moved[found.centroid].xy == pytest.approx(solution.centroid)
    assert moved[found.upright.crossing].y != pytest.approx(found.upright.crossing.y)
    distances = [
        abs(moved[each.funicular.pole].x - each.funicular.polygon.corners[0].x)
        for each in (found.upright, found.square)
    ]
    gap = math.dist(*(moved[end].xy for end in found.square.gap))
    assert math.prod(distances) * gap == pytest.approx(solution.Iyy)


def test_a_bent_ruler_fails_the_check(monkeypatch):
    true_join = moves.join
    monkeypatch.setattr(
        moves, "join", lambda p, q: (1.001 * true_join(p, q)[0], *true_join(p, q)[1:])
    )
    assert not Section(outline=ANGLE).solve().check.passed


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"outline": [(0, 0), (4, 4), (4, 0), (0, 4)]}, r"outline: crosses .* at \(2, 2\)"),
        ({"outline": [(0, 0), (1, 1), (3, 3)]}, "outline: encloses no area"),
        ({"outline": [(0, 0), (1, 1)]}, "outline: needs at least 3"),
        ({"holes": [[(1, 1), (2, 2), (2, 1), (1, 2)]]}, r"holes\[1\]: crosses .* \(1.5, 1.5\)"),
        ({"holes": [[(3, 1), (5, 1), (5, 2)]]}, r"holes\[1\]: lies outside"),
        ({"holes": [[(1, 1), (3, 1), (3, 3)], [(1, 1), (3, 1), (1, 3)]]}, "overlaps hole 1"),
        ({"holes": [SQUARE]}, "holes: leave nothing"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(ModelError, match=message):
        Section(**{"outline": SQUARE} | keys)


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_sections_are_legible(name):
    solution = Section(**AWKWARD[name]).solve()
    assert solution.check.passed
    assert [fault for page in solution.plate().pages for fault in faults(page)] == []


def test_a_ruler_finds_the_product_of_inertia():
    solution = Section(outline=ANGLE, units={"length": "cm"}).solve()
    sheet, found = Sheet(solution.plate().to_svg()[1]), solution._figure.weighings
    _, (_, gap) = sheet.lines("moments", "closing")
    centimetres = math.dist(*gap) * sheet.per_mm("Lengths") / 10
    # Two rectangles of 36 and 20 cm², whose centroids lie 6 and 8 cm apart.
    exact = 36 * 20 / 56 * 6 * 8
    assert found.upright.pole_distance * found.product.pole_distance * centimetres == pytest.approx(
        exact, rel=1e-3
    )


@pytest.mark.parametrize(("shift", "corner"), [(0, "0"), (100, "(100, 0)")])
def test_the_axes_say_where_they_start(shift, corner):
    plate = Section(outline=[(x + shift, y) for x, y in ANGLE]).solve().plate()
    for page in plate.pages:
        assert {"x", "y", corner} <= {mark.words for mark in page.marks if isinstance(mark, Text)}
        assert not faults(page)
