import math

import pytest
import shapely

from graphostatics.problems.wall.model import Wall
from graphostatics.render.marks import Text
from graphostatics.teaching import worksheet
from tests.plate.legibility import faults
from tests.svg_reader import Sheet

PLAIN = {"back": [(0, 0), (0, 6)], "ground": [(0, 6), (9, 6)], "unit_weight": 18, "friction": 30}
WATER = {"level": 3, "unit_weight": 10, "submerged": 9}
CANTILEVER = [(-4, 0), (0, 0), (0, 0.6), (-2.4, 0.6), (-2.6, 5.5), (-3, 5.5), (-3, 0.6), (-4, 0.6)]
AWKWARD = {
    "repose": {"ground": [(0, 6), (3**0.5, 7)], "wall_friction": 30},
    "falling": {"ground": [(0, 6), (3**0.5, 5)], "water": WATER},
    "thirty": {"loads": [{"x": k / 4, "down": 5 + k} for k in range(30)]},
    "huge": {"loads": [{"x": 0, "down": 1}, {"x": 3, "down": 1e5}]},
    "cantilever": {
        "ground": [(0, 6), (5, 7)], "wall_friction": 11, "water": WATER | {"slope": 0},
        "body": {"outline": CANTILEVER, "unit_weight": 25},
    },
    "tipping": {"body": {"outline": [(-1, 0), (0, 0), (0, 6), (-1, 6)], "unit_weight": 24}},
    "floating": {
        "water": WATER | {"level": 6},
        "body": {"outline": [(-3, 0), (0, 0), (0, 6), (-3, 6)], "unit_weight": 1},
    },
    "trench": {
        "back": [(0, 0), (0.8, 2), (0.8, 4), (0, 6)],
        "ground": [(0, 6), (2, 6), (3, 3), (4, 3), (6, 8), (9, 8)],
        "loads": [{"x": [0.5, 1.8], "down": 20}],
    },
}  # fmt: skip


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_walls_are_legible(name):
    solution = Wall(**PLAIN | AWKWARD[name]).solve()
    assert solution.check.passed
    assert [fault for page in solution.plate().pages for fault in faults(page)] == []


def test_a_ruler_finds_the_force_and_the_pressure():
    wedges, pressure, *_ = map(Sheet, Wall(**PLAIN, surcharge=12).solve().plate().to_svg())
    arrow = [points for _, points in wedges.lines("active forces", "earth_force")]
    tail = next(points[0] for points in arrow if len(points) == 2)
    tip = next(points[0] for points in arrow if len(points) == 3)
    assert math.dist(tail, tip) * wedges.per_mm("Forces") == pytest.approx(132, rel=1e-3)

    ((_, diagram),) = pressure.lines("pressure", "earth_pressure_area")
    scales = pressure.per_mm("Pressures") * pressure.per_mm("Lengths") / 1000
    assert shapely.Polygon(diagram).area * scales == pytest.approx(132, rel=1e-3)


def words(page):
    return " ".join(mark.words for mark in page.marks if isinstance(mark, Text))


def test_a_worksheet_states_every_given():
    keys = {"friction": 32.5, "wall_friction": 17.5, "water": WATER}
    body = {"outline": CANTILEVER, "unit_weight": 25, "friction": 0.55}
    wedges, *rest = map(words, worksheet(Wall(**PLAIN | keys, body=body).solve().plate()).pages)
    assert all(text in wedges for text in ("of 18 kN", "9 kN", "of 10 kN", "32.5°", "17.5°"))
    base = next(page for page in rest if "on its base" in page)
    assert all(text in base for text in ("Worksheet", "of 25 kN", "0.55"))


def test_a_broken_back_tells_the_lowest_face_from_the_whole():
    wall = Wall(**PLAIN | {"back": [(1, 0), (1, 3), (0, 6)]})
    text = words(wall.solve().plate().pages[0])
    assert "lowest face alone" in text
    assert "from the foot" not in text
