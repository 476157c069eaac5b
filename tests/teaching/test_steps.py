from pathlib import Path

import pytest

import graphostatics as gs
from graphostatics.render.marks import Dot, Text
from graphostatics.render.marks import Path as Line
from tests.teaching.reading import plate_of, words_of


def footprints(page):
    """Where each mark of a figure is, whatever its ink and whatever labels interrupt it."""
    return {
        (m.tag.step, m.at if isinstance(m, Text) else m.centre if isinstance(m, Dot) else m.tag)
        for m in page.marks
        if m.tag.panel != "title block"
        if m.tag.panel != "sheet"
    }


def test_each_step_adds_its_own_marks_and_nothing_shifts():
    plate = plate_of("simple-beam")
    finished = footprints(plate.pages[0])
    for step in range(5):
        (page,) = plate.at_step(step).pages
        assert footprints(page) == {each for each in finished if each[0] <= step}


def test_new_lines_are_heavier_and_earlier_ones_paler():
    def ink(plate, role):
        return next(
            m.ink for m in plate.pages[0].marks if isinstance(m, Line) and m.tag.role == role
        )

    plate = plate_of("simple-beam")
    second = plate.at_step(2)
    assert ink(second, "side").width > ink(plate, "side").width
    assert ink(second, "side").stroke == ink(plate, "side").stroke
    assert min(bytes.fromhex(ink(second, "ray").stroke[1:])) > 160
    assert ink(second, "beam") == ink(plate, "beam")


def test_no_result_is_told_before_its_step():
    plate = plate_of("three-spans")
    for step, told in [(3, False), (4, True)]:
        assert ("50.53" in " ".join(words_of(*plate.at_step(step).pages))) == told
    assert "−1569" in words_of(*plate.at_step(1).pages)
    assert "Stations" not in words_of(*plate.at_step(10).pages)
    assert "Stations" in words_of(*plate.at_step(11).pages)


def test_a_table_of_equations_holds_its_unknowns_back():
    plate = gs.Equations(bands=[[0, 4, 1], [1, 4, 0]], rhs=[7.5, 11.25]).solve().plate()
    assert "11.25" in words_of(*plate.at_step(1).pages)
    assert "2.500" not in words_of(*plate.at_step(1).pages)
    assert "2.500" in words_of(*plate.at_step(4).pages)


def test_a_stage_leaves_its_plate_alone_and_can_go_on():
    plate = plate_of("simple-beam")
    before = plate.to_svg()
    assert plate.at_step(1).at_step(3).to_svg() == plate.at_step(3).to_svg()
    assert plate.to_svg() == before


def test_draw_takes_a_step(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("m.toml").write_text(run("example", "simple-beam").out, encoding="utf-8")
    assert run("draw", "m.toml", "--step", 2).status == 0
    svg = Path("m.svg").read_text(encoding="utf-8")
    assert 'data-step="2"' in svg
    assert 'data-step="3"' not in svg
    assert "Step 2 of 4" in svg
    assert "a .json file" in run("draw", "m.toml", "--step", 2, "-o", "m.json").err


@pytest.mark.parametrize("step", [-1, 5, 1.5])
def test_a_step_that_there_is_not(step):
    with pytest.raises(gs.GraphostaticsError, match="from 0, the givens, to 4"):
        plate_of("simple-beam").at_step(step)
