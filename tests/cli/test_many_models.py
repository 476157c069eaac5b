import os
import sys
import time
from pathlib import Path

import pytest

from graphostatics.cli.batch import cores, on_all_cores

BEAM = 'kind = "beam"\ntitle = "{}"\nlength = 6\nsupports = [0, 6]\nloads = [{{x = 2, down = 9}}]\n'


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, more=""):
    Path(f"{name}.toml").write_text(BEAM.format(f"Model {name}") + more)
    return f"{name}.toml"


def test_bad_models_are_reported_at_the_end_and_in_order(run):
    Path("bad.toml").write_text("kind = ")
    outcome = run("draw", "bad.toml", write("a"), "absent.toml", write("b"), "--format", "html")
    assert (outcome.status, outcome.out) == (2, "a.html\nb.html\n")
    lines = outcome.err.splitlines()
    assert [line.split(":")[0].split()[0] for line in (lines[0], lines[-2])] == [
        "bad.toml",
        "absent.toml",
    ]
    assert lines[-1] == "2 of 4 models could not be drawn."


@pytest.mark.parametrize("other", ["a-2", "A-2"])
def test_a_second_sheet_does_not_overwrite_another_models_plate(run, other):
    outcome = run("draw", write(other), write("a", "EI = 1e4"))
    assert outcome == (0, f"{other}.svg\na.svg\na.sheet2.svg\n", "")
    assert f"Model {other}<" in Path(f"{other}.svg").read_text(encoding="utf-8")
    assert "Sheet 2 of 2" in Path("a.sheet2.svg").read_text(encoding="utf-8")


def test_a_fault_of_the_output_names_its_model(run):
    outcome = run("draw", write("a"), write("b", "EI = 1e4"), "--step", 6)
    assert outcome.err.startswith("a.toml: there is no step 6")
    assert outcome.out == "b.svg\nb-2.svg\n"


def test_a_bad_option_is_told_once(run):
    assert run("draw", write("a"), write("b"), "--theme", "neon").err.count("neon") == 1


def test_progress_is_shown_on_a_terminal(run, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "2/2" in run("draw", write("a"), write("b"), "--format", "json").err


def meet_the_other(file):
    """Ends well only if another job is under way at the same time."""
    file.touch()
    for _ in range(3000):
        if len(list(file.parent.iterdir())) > 1:
            return os.getpid()
        time.sleep(0.01)
    return None


@pytest.mark.skipif(cores() < 2, reason="there is only one core")
def test_jobs_run_side_by_side(tmp_path):
    workers = on_all_cores(meet_the_other, [tmp_path / "a", tmp_path / "b"], None)
    assert len(set(workers) - {None, os.getpid()}) == 2


def test_a_job_that_raises_does_not_stop_the_rest():
    files = [Path("absent"), Path(write("a"))]
    results = on_all_cores(Path.read_text, files, lambda file, error: type(error))
    assert results == [FileNotFoundError, BEAM.format("Model a")]
