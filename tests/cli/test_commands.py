import json
from pathlib import Path

import pytest

import graphostatics as gs


@pytest.fixture
def model(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    Path("m.toml").write_text(run("example", "three-spans").out, encoding="utf-8")
    return "m.toml"


def files():
    return sorted(str(path) for path in Path().rglob("*") if path.is_file())


def test_draw_names_its_sheets(model, run):
    assert run("draw", model) == (0, "m.svg\nm-2.svg\n", "")
    assert run("draw", model, "-o", "big", "--sheet", "A2", "--theme", "ink").out == "big.svg\n"


def test_draw_records_the_construction(model, run):
    run("draw", model, "-o", "c.json")
    sheet = gs.Construction.from_json(Path("c.json").read_text(encoding="utf-8"))
    corners = [each.y for each in sheet.inked("homology") if each.role == "corner"]
    assert min(corners) == pytest.approx(-50.52695652174)


def test_solve_prints_tables_or_json_alone(model, run):
    assert "72.43" in run("solve", model).out
    result = json.loads(run("solve", model, "--json").out)
    assert result["units"] == {"length": "m", "force": "kN"}
    assert result["check"]["deviation"] < 1e-9


def test_example_lists_and_suggests(run):
    assert "Three-span girder" in run("example").out
    assert run("example", "three-span")[::2] == (
        2,
        "there is no example 'three-span'. Did you mean three-spans?\n",
    )


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "nowhere/a.svg"], "there is no folder nowhere"),
        (["-o", "a.doc"], "not a format"),
        (["-o", "a.svg", "--format", "pdf"], "contradicts"),
        (["--sheet", "A9"], "there is no sheet"),
        (["--theme", "neon"], "there is no theme"),
        (["-o", "a.png", "--dpi", "90000"], "pixels"),
    ],
)
def test_a_bad_request_writes_nothing(model, run, words, cause):
    outcome = run("draw", model, *words)
    assert outcome.status == 2
    assert cause in outcome.err
    assert files() == [model]


def test_no_sheet_is_written_unless_all_can_be(model, run):
    Path("m.svg").write_text("earlier work")
    Path("m-2.svg").mkdir()
    assert run("draw", model).status == 2
    assert Path("m.svg").read_text() == "earlier work"
    assert files() == ["m.svg", model]


def test_the_input_is_never_written_over(model, run):
    text = gs.load(model).model_dump_json()
    Path("m.json").write_text(text)
    assert run("draw", "m.json", "-o", "m.json").status == 2
    assert Path("m.json").read_text() == text


def test_several_models_go_to_a_folder_past_a_bad_one(model, run):
    Path("bad.toml").write_text('kind = "beam"\nlength = 4\nsupports = [1]')
    outcome = run("draw", "bad.toml", model, "-o", "out")
    assert outcome.status == 2
    assert "bad.toml: the beam is a mechanism" in outcome.err
    assert files() == ["bad.toml", model, str(Path("out/m-2.svg")), str(Path("out/m.svg"))]
