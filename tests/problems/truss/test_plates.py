"""The plates of trusses, read back as someone with a ruler would."""

import math
import random
from functools import cache
from pathlib import Path

import pytest
from pytest import approx

import graphostatics as gs
from graphostatics import teaching
from graphostatics.problems.truss import tables
from graphostatics.problems.truss.model import Truss
from tests.plate.legibility import faults
from tests.problems.truss.trusses import lattice, pin_and_roller, tangle, warren
from tests.svg_reader import Sheet

GALLERY = Path(__file__).parents[3] / "gallery"
NAMES = ["Опора", "支点", "$a_*b_{c}", "a joint with a very long name, far longer than any bar"]


def solved(name):
    return gs.load(GALLERY / f"{name}.toml").solve()


@cache
def drawn(name):
    return [Sheet(text) for text in solved(name).plate().to_svg()]


def words(name, sheet, panel="sheet"):
    return drawn(name)[sheet - 1].texts(panel)


def number(text):
    return float(text.replace("−", "-").replace("\u202f", ""))


def oddly_named():
    return Truss(
        units={"length": "mm", "force": "N"},
        joints=dict(zip(NAMES, [(0, 0), (5000, 0), (2500, 2000), (2500, 0)])),
        bars=[(NAMES[a], NAMES[b]) for a, b in [(0, 2), (2, 1), (0, 3), (3, 1), (2, 3)]],
        supports=pin_and_roller(*NAMES[:2]),
        loads=[{"joint": NAMES[2], "down": 2e6}, {"joint": NAMES[3], "down": 3, "right": 1}],
        EA=1e9,
    )


@pytest.mark.parametrize("role", ["tension", "compression"])
def test_a_ruler_on_the_diagram_gives_the_forces(role):
    solution = solved("fink")
    sheet = Sheet(solution.plate().to_svg()[0])
    measured = [
        math.dist(*ends) * sheet.per_mm("Forces") for _, ends in sheet.lines("forces", role)
    ]
    forces = [abs(bar.tension) for bar in solution.bars if (bar.tension > 0) == (role == "tension")]
    assert sorted(measured) == approx(sorted(forces), abs=0.01)


def test_a_ruler_on_williots_diagram_gives_the_displacement():
    solution = solved("williot")
    page = solution.plate().pages[-1]
    sheet, rest = Sheet(solution.plate().to_svg()[-1]), solution._figure.williot.movement(1)
    spots = {mark.tag.element: mark.centre for mark in page.marks if hasattr(mark, "centre")}
    start, end = spots[rest.tail.id], spots[solution._figure.williot.pole.id]
    moved = 1000 * math.hypot(*solution.displacements["C"])
    assert math.dist(start, end) * sheet.per_mm("Displacements") == approx(moved, rel=1e-6)


@pytest.mark.parametrize("theme", ["colour", "ink"])
def test_tension_compression_and_idle_bars_look_different(theme):
    marks = solved("cremona").plate(theme=theme).pages[0].marks
    lines = [mark for mark in marks if mark.tag.panel == "space" and hasattr(mark, "runs")]
    inks = {mark.tag.role: mark.ink for mark in lines}
    assert inks["tension"] != inks["compression"]
    assert theme == "colour" or inks["compression"].width > 2 * inks["tension"].width
    # One zero on each of the two idle bars, and one in the key.
    assert sum(mark.closed for mark in lines if mark.tag.role == "idle_bar") == 3


AWKWARD = {
    "names": oddly_named,
    "no load": lambda: Truss(**lattice(1, ["B0", "B1"], loads=[], EA=1)),
    "three supports": lambda: Truss(**lattice(2, ["B0", "B1", "B2"])),
    **{f"tangle {seed}": lambda seed=seed: tangle(random.Random(seed)) for seed in (2, 5, 22)},
}


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_trusses_stay_legible(name):
    plate = AWKWARD[name]().solve().plate(sheet="A3" if name == "tangle 5" else "A4")
    assert [fault for page in plate.pages for fault in faults(page)] == []


def test_names_are_lettered_as_they_were_typed():
    assert set(NAMES[:3]) <= set(Sheet(oddly_named().solve().plate().to_svg()[0]).texts("space"))


@pytest.mark.parametrize("upright", [False, True])
def test_a_long_truss_is_continued_until_every_joint_is_named(upright):
    given = warren(30)
    if upright:
        given["joints"] = {name: (y, x) for name, (x, y) in given["joints"].items()}
        given["supports"] = pin_and_roller("B0", "T0")
    sheets = [Sheet(text) for text in Truss(**given).solve().plate().to_svg()]
    lettered = {text for sheet in sheets for k in range(9) for text in sheet.texts(f"space {k}")}
    assert set(given["joints"]) <= lettered


def test_the_figure_of_the_gaps_leads_from_the_tabulated_gaps_to_the_reduced_ones():
    solution = solved("redundant-truss")
    (d11, d12, d10), (d21, d22, d20) = solution._figure.redundancy.sums
    start, slope = d20 - d21 * d10 / d11, d22 - d21 * d12 / d11
    sheet = drawn("redundant-truss")[3]
    for gap in (d10, d20, start, d10 - d12 * start / slope):
        assert f"{gap:.0f} kNm".replace("-", "−") in sheet.texts("gaps")
    assert any(f"× {slope:.2f}" in text for text in sheet.texts("gaps"))
    assert any(text.endswith(f"{slope:.2f}") for text in sheet.texts("sheet"))
    assert len(sheet.lines("gaps", "gap_trial")) == 3


@pytest.mark.parametrize("mirror", [1, -1])
@pytest.mark.parametrize("index", [0, 1])
def test_the_table_of_a_section_can_be_worked_as_it_says(index, mirror):
    model = gs.load(GALLERY / "ritter.toml")
    joints = {name: (mirror * x, y) for name, (x, y) in model.joints.items()}
    solution = Truss(**{**dict(model), "joints": joints}).solve()
    for _, _, moment, arm, rule, force in tables.section(solution, index).rows:
        above, below = (moment, arm) if moment else rule.split(" / ")
        sign = -1 if "−M" in rule else 1
        assert sign * number(above) / number(below) == approx(number(force), abs=0.1)


@pytest.mark.parametrize("section", [1, 2])
def test_ritters_figure_names_the_bars_and_the_resultant(section):
    texts = words("ritter", 2 + 2 * section, f"section {section} levers")
    assert {"u", "v", "w"} <= set(texts)
    assert any(text.startswith("R = ") for text in texts)


def test_a_released_pin_is_no_roller_and_its_parts_have_their_own_names():
    assert not any(
        "roller" in step.caption for step in solved("redundant-truss").construction.steps
    )
    assert {"B, horizontal", "B, vertical"} <= set(words("redundant-truss", 5, "body 1 forces"))
    assert "X2 = 1" in words("redundant-truss", 3, "state 2 truss")


def test_each_half_of_an_arch_has_its_own_figure_and_a_parallelogram_adds_them():
    sheet = Sheet(solved("truss-arch").plate().to_svg()[1])
    assert [len(sheet.lines(f"body 1 half {k}", "closing")) for k in (1, 2)] == [1, 1]
    assert {"A1", "A2", "B1", "B2"} <= set(sheet.texts("body 1 forces"))
    assert len(sheet.lines("body 1 forces", "trial_closing")) == 2


def test_williots_diagram_can_be_redrawn_from_its_sheet():
    rows = tables.changes_of_length(solved("williot")).rows
    assert {number(row[3]) for row in rows} == {420_000, 630_000}
    for _, force, length, stiffness, change in rows:
        expected = 1000 * number(force) * number(length) / number(stiffness)
        assert number(change) == approx(expected, abs=1e-3)
    assert {row[-1] for row in rows} <= set(words("williot", 3))
    assert {row[0] for row in rows} <= set(words("williot", 3, "displacements"))


def test_the_first_sheet_refers_to_what_it_does_not_show():
    notes = " ".join(words("substitute-bar", 1))
    assert "closing line" not in notes
    assert "dashed" not in notes
    assert notes.count("on a later sheet") == 3


def test_a_handout_shows_the_diagram_grow():
    plate = solved("ideal-bar").plate()
    steps = range(len(plate.construction.steps) + 1)
    drawn = [len(Sheet(plate.at_step(k).to_svg()[0]).lines("forces", "compression")) for k in steps]
    assert drawn == sorted(drawn)
    assert (drawn[3], drawn[-1]) == (0, 3)
    assert len(teaching.handout(plate).pages) > len(plate.pages)
