"""The sheets of moving loads: legible, true to scale, and tied to their construction."""

import math

import pytest

import graphostatics as gs
from graphostatics.render.marks import Path
from tests.plate.legibility import faults
from tests.problems.beam.moving import models
from tests.svg_reader import Sheet

GIRDER = {"length": 30, "supports": [0, 9, 21, 30]}
AWKWARD = {
    "twelve axles, longer than the span": {
        "length": 12, "supports": [0, 12],
        "train": {"axles": [80 + 7 * (k % 5) for k in range(12)], "gaps": [1.3] * 11},
    },
    "millimetres": {
        "units": {"length": "mm", "force": "N"}, "length": 9000, "live": 12.5,
        "supports": [{"x": 0, "type": "fixed"}, 7000], "influence": [{"of": "moment", "x": 0}],
    },
    "loads of no size": {"length": 5, "supports": [0, 5], "live": 0, "train": {"axles": [0]}},
    "a cantilever with a deck": {
        "length": 6, "supports": [{"x": 6, "type": "fixed"}], "cross_girders": [1, 3, 6],
        "train": {"axles": [5, 9], "gaps": [2]}, "loads": [{"x": [0, 6], "down": 2}],
    },
    "eight spans": {
        "length": 40.8, "supports": [5.1 * k for k in range(9)], "live": 9,
        "influence": [{"of": "shear", "x": 27}],
    },
}  # fmt: skip


def assert_legible(plate):
    assert [fault for page in plate.pages for fault in faults(page)] == []


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_models(name):
    assert_legible(gs.Beam(**AWKWARD[name]).solve().plate())


@pytest.mark.parametrize("seed", range(3))
def test_random_influence_lines(seed):
    table = models.with_lines(seed) | {"loads": []}
    assert_legible(gs.Beam(**table).solve().plate(sheet=["A4", "A3"][seed % 2]))


@pytest.mark.parametrize("of", ["moment", "shear", "reaction"])
def test_the_funicular_is_parallel_to_its_rays_and_touches_the_line(of):
    solution = gs.Beam(**GIRDER, influence=[{"of": of, "x": 9 if of == "reaction" else 14}]).solve()
    plate = solution.plate()
    marks = [mark for mark in plate.pages[0].marks if isinstance(mark, Path)]

    def slopes(role):
        runs = {mark.tag.name: mark.runs for mark in marks if mark.tag.role == role}
        ends = {name: (own[0][0], own[-1][-1]) for name, own in runs.items()}
        return {name: math.atan((q[1] - p[1]) / (q[0] - p[0])) for name, (p, q) in ends.items()}

    assert len(slopes("ray")) > 5
    assert slopes("tangent") == pytest.approx(slopes("ray"), abs=1e-6)

    sheet = plate.sheets[0]
    plot, (x0, y0), (per_x, per_y) = (
        sheet.plots["influence_1"],
        *sheet.panels["influence 1"].mapping,
    )
    cuts = [mark.centre for mark in plate.pages[0].marks if mark.tag.role == "cut"]
    heights = {(x - x0) * per_x: (y0 - y) * per_y for x, y in cuts}
    touched = {x: (y - plot.base) / plot.factor for x, y in heights.items() if abs(x - 14) > 1e-6}
    assert len(touched) > 3
    assert list(touched.values()) == pytest.approx(solution.influence[0](list(touched)), abs=1e-9)


def test_the_train_is_drawn_where_it_causes_the_greatest_moment():
    train = {"axles": [10, 13, 3, 6], "gaps": [3, 3, 3]}
    sheets = gs.Beam(length=20, supports=[0, 20], train=train).solve().plate().to_svg()
    assert {"6.7656", "4.2344", "midspan"} <= set(Sheet(sheets[-1]).texts())


def test_an_unloaded_beam_shows_only_its_moving_loads():
    plate = gs.Beam(**GIRDER, live=5).solve().plate()
    assert [step.title for step in plate.construction.steps] == [
        "Influence lines", "Governing positions", "Envelopes",
    ]  # fmt: skip
    assert set(plate.sheets[0].plots) == {"min_moment", "max_moment", "min_shear", "max_shear"}


def test_a_load_has_one_name_on_the_sheets_of_the_deck_and_of_the_beam():
    deck = {"cross_girders": [0, 6, 12], "loads": [{"x": 2, "down": 30}]}
    sheets = gs.Beam(length=12, supports=[0, 12], **deck).solve().plate().to_svg()
    first, second = ({text for text in Sheet(svg).texts() if " = " in text} for svg in sheets)
    assert {"D1 = 30 kN", "F1 = 20 kN", "F2 = 10 kN"} <= first
    assert {"F1 = 20 kN", "F2 = 10 kN"} <= second
