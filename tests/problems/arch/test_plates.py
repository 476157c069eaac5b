"""The plates of arches are legible, and true to their scales."""

import re

import numpy as np
import pytest

from graphostatics.problems.arch.model import Arch
from graphostatics.render.marks import Path, Text
from tests.plate.legibility import faults
from tests.problems.arch.random_arches import random_arch

ARCH = {"span": 30, "rise": 6}
AWKWARD = {
    "no load": {**ARCH, "hinges": 3},
    "only warming": {**ARCH, "hinges": 2, "EI": 1e6, "loads": [{"warming": 9, "expansion": 1e-5}]},
    "thirty loads": {**ARCH, "hinges": 3, "loads": [{"x": x, "down": 9} for x in range(30)]},
    "straight": {
        "span": 9, "rise": 0, "hinges": 2, "EI": 1, "EA": 9, "loads": [{"x": 3, "down": 2}],
    },
    "live on a frame": {"axis": [(0, 0), (0, 4), (8, 4), (8, 0)], "hinges": 3, "live": 5},
    "irregular": random_arch(19),
}  # fmt: skip


def runs(page, role):
    marks = [mark for mark in page.marks if isinstance(mark, Path) and mark.tag.role == role]
    return [(mark.tag.name, np.array(run)) for mark in marks for run in mark.runs]


@pytest.mark.parametrize("name", AWKWARD)
def test_an_awkward_arch_is_legible(name):
    pages = Arch(**AWKWARD[name]).solve().plate(theme="ink").pages
    assert [fault for page in pages for fault in faults(page)] == []


def test_a_ruler_on_the_plate_finds_the_answer():
    plate = Arch(**ARCH, hinges=3, loads=[{"x": 7.5, "down": 80}]).solve().plate()
    scales = {measure.name: scale for measure, scale in plate.sheets[0].scales.items()}
    rays, sides = (dict(runs(plate.pages[0], f"rib_thrust_{what}")) for what in ("ray", "side"))
    assert set(rays) == set(sides) == {"0", "1"}
    for name in rays:
        (a, b), (c, d) = (lines[name][-1] - lines[name][0] for lines in (rays, sides))
        assert b / a == pytest.approx(d / c)
    ((_, line),) = runs(plate.pages[0], "rib_thrust")
    assert np.ptp(line, axis=0) * scales["Lengths"] == pytest.approx([30, 9])
    assert np.ptp(rays["1"][:, 0]) * scales["Forces"] == pytest.approx(50)


def test_a_live_load_alone_is_drawn_where_it_gives_the_extreme_moments():
    last = Arch(**ARCH, hinges=3, live=10).solve().plate().pages[-1]
    panels = {mark.tag.panel for mark in last.marks if mark.tag.role == "load_area"}
    assert "influence 1" in panels


def words(page):
    return [mark.words.replace("\u00a0", " ") for mark in page.marks if isinstance(mark, Text)]


def portal_in_wind():
    axis = [(0, 0), (0, 4), (6, 4), (6, 0)]
    return Arch(axis=axis, hinges=2, loads=[{"at": (0, 4), "right": 10}], stations=[0]).solve()


def test_the_line_of_thrust_shows_the_windward_leg_pulled():
    page = portal_in_wind().plate().pages[0]
    ((_, pulled),), ((_, pushed),) = runs(page, "rib_pull"), runs(page, "rib_thrust")
    assert pulled[:, 0].max() == pytest.approx(pushed[:, 0].min())
    assert [name for name, _ in runs(page, "rib_pull_side")] == ["0"]


def test_unequal_thrusts_are_both_in_the_title_block():
    assert portal_in_wind().plate().sheets[0].results[0] == (
        "Thrust $H$ = −5.000 kN at $A$; $H_B$ = 5.000 kN"
    )


def test_a_station_on_a_leg_is_named_by_its_point():
    (table,) = (table for table in portal_in_wind().tables() if table.title == "Stations")
    assert [row[0] for row in table.rows] == ["(0, 4) before", "(0, 4) after"]


def test_a_live_load_alone_has_no_table_of_reactions():
    def titles(**keys):
        return [table.title for table in Arch(**ARCH, hinges=3, live=10, **keys).solve().tables()]

    assert not any(title.startswith(("Reactions", "Thrust")) for title in titles())
    assert "Reactions, standing loads" in titles(loads=[{"x": 5, "down": 9}])


def test_the_piece_added_for_a_tie_is_lettered():
    """For secant inertia it is to the drawn spread as l/EA is to 8·f²·l/(15·EI): here 1 to 4."""
    keys = {"hinges": 2, "inertia": "secant", "EI": 4.8e5, "tie_EA": 1e5}
    page = Arch(**ARCH, **keys, loads=[{"x": 15, "down": 9}]).solve().plate().pages[1]
    (text,) = (text for text in words(page) if text.startswith("n = "))
    drawn, added, whole = map(float, re.findall(r"[\d.]+", text))
    assert (added, whole) == pytest.approx((drawn / 4, drawn * 5 / 4), abs=2e-3)


def test_the_weights_of_a_deflection_give_their_section_and_scale():
    asked = [{"of": "deflection", "x": 9}]
    page = Arch(**ARCH, hinges=2, EI=1e6, influence=asked).solve().plate().pages[-1]
    text = " ".join(words(page))
    distance, worth = (
        float(re.search(rf"{lead} ([\d.]+)", text)[1]) for lead in ("h =", "stands for")
    )
    assert "1 kN at x = 9" in text
    assert worth == pytest.approx(1000 * distance / 1e6, rel=1e-3)
