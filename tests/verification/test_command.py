"""``graphostatics verify``."""

import json

import pytest

MODEL = 'kind = "beam"\nlength = 10\nsupports = [0, 10]\nloads = [{ x = 4, down = 50 }]\n'


@pytest.fixture
def model(csv):
    return csv(MODEL, "beam.toml")


def test_exit_statuses(run, model, csv):
    assert run("verify", model, csv("x,M 4,120")).status == 0
    assert run("verify", model, csv("x,M 4,122")).status == 1
    assert run("verify", model, csv("x,M 4,122"), "--tolerance", "2%").status == 0
    assert run("verify", model, csv("x,M,V 2,-60,-30"), "--flip", "M,shear").status == 0
    nothing = run("verify", model, csv("x,T 4,120"))
    assert (nothing.status, nothing.out) == (2, "")
    assert "theirs.csv: there is nothing to compare" in nothing.err


def test_a_workbook_is_refused_with_the_remedy(run, model, csv):
    assert "save its sheet as CSV" in run("verify", model, csv("PK", "a.xlsx")).err


def test_json_stands_alone_and_a_plate_is_drawn_despite_a_difference(run, model, csv, tmp_path):
    outcome = run("verify", model, csv("x,M 2,60 4,122"), "--json", "-o", tmp_path / "a.svg")
    assert outcome.status == 1
    assert json.loads(outcome.out)["comparisons"][0]["off"] == [
        pytest.approx(
            {"at": "x = 4", "x": 4, "line": 3, "theirs": 122, "ours": 120, "allowed": 0.6}
        )
    ]
    assert "theirs 122.0" in (tmp_path / "a.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("output", ["theirs-2.svg", "theirs.svg", "model.json"])
def test_the_plate_is_never_written_over_the_model_or_the_table(run, csv, tmp_path, output):
    model = csv('{"kind": "beam", "length": 10, "supports": [0, 10]}\n', "model.json")
    table = csv("x,M 2,0 4,0", "theirs-2.svg")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    outcome = run("verify", model, table, "-o", tmp_path / output)
    assert outcome.status == 2
    assert "would be lost" in outcome.err
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before
