"""Awkward models still give plates on which nothing is overprinted."""

import pytest

import graphostatics as gs
from gallery.redraw import GALLERY
from tests import random_models
from tests.plate.legibility import faults
from tests.svg_reader import Sheet

AWKWARD = {
    "a tiny span beside a long one": {
        "length": 30.4, "EI": 5e4, "supports": [0, 0.04, 24.4, 30.4],
        "loads": [{"x": [0, 30.4], "down": 10}, {"x": 0.02, "down": 50}],
    },
    "thirty loads": {
        "length": 12, "EI": 5e4, "supports": [0, 12], "stations": [k / 5 for k in range(61)],
        "loads": [{"x": 0.3 + 0.39 * k, "down": 3 + k * 7 % 30} for k in range(30)],
    },
    "millimetres": {
        "units": {"length": "mm", "force": "N"}, "length": 7500, "EI": 1.7e13,
        "supports": [{"x": x, "type": "fixed"} for x in (0, 4000, 7500)],
        "loads": [{"x": [0, 7500], "down": [25, -10]}, {"x": 6000, "clockwise": 2e7}],
    },
    "no load": {"length": 5, "EI": 1, "supports": [0, 2, 5]},
    "a load on a support": {
        "length": 5, "EI": 1, "supports": [0, 2, 5], "loads": [{"x": 2, "down": 1}],
    },
    "fourteen spans": {
        "length": 70, "EI": 1e4, "supports": range(0, 71, 5), "loads": [{"x": [0, 70], "down": 9}],
    },
}  # fmt: skip


def assert_legible(plate):
    assert [fault for page in plate.pages for fault in faults(page)] == []


@pytest.mark.parametrize("file", sorted(GALLERY.glob("*.toml")), ids=lambda file: file.stem)
def test_the_gallery_in_ink(file):
    plate = gs.load(file).solve().plate(theme="ink")
    assert_legible(plate)
    marks = [mark for page in plate.pages for mark in page.marks]
    colours = {
        c for m in marks for c in ((m.ink.stroke, m.ink.fill) if hasattr(m, "ink") else (m.colour,))
    }
    assert colours <= {"#000000", "#ffffff", None}


@pytest.mark.parametrize("name", AWKWARD)
@pytest.mark.parametrize("sheet", ["A4", "A3", "letter portrait"])
def test_awkward_beams(name, sheet):
    assert_legible(gs.Beam(**AWKWARD[name]).solve().plate(sheet=sheet))


@pytest.mark.parametrize("seed", range(20))
def test_random_beams_and_forces(seed):
    assert_legible(gs.Beam(**random_models.beam(seed)).solve().plate())
    assert_legible(gs.Forces(**random_models.forces(seed)).solve().plate())


def test_a_table_without_room_goes_to_a_last_sheet():
    sheets = gs.Beam(**AWKWARD["thirty loads"]).solve().plate().to_svg()
    assert {"Stations", "0.2", "11.8"} <= set(Sheet(sheets[-1]).texts())


def test_a_long_beam_goes_on_over_further_sheets():
    sheets = gs.Beam(**AWKWARD["fourteen spans"]).solve().plate().to_svg()
    names = {text for sheet in sheets for text in Sheet(sheet).texts("beam")}
    assert len(sheets) > 2
    assert {f"A{number}" for number in range(15)} <= names
