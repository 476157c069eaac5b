"""The plates of arches are legible, and true to their scales."""

import numpy as np
import pytest

from graphostatics.problems.arch.model import Arch
from graphostatics.render.marks import Path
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
