"""The check must be able to fail: spoil one move, and see that it does."""

import pytest

import graphostatics as gs
from graphostatics import examples
from graphostatics.geometry import moves
from tests.svg_reader import Sheet


@pytest.fixture
def model(tmp_path, request):
    path = tmp_path / "model.toml"
    path.write_text(examples.text(request.param), encoding="utf-8")
    return path


@pytest.fixture
def bent_ruler(monkeypatch):
    true_join = moves.join

    def join(p, q):
        a, b, *rest = true_join(p, q)
        return (a * 1.001, b, *rest)

    monkeypatch.setattr(moves, "join", join)


@pytest.mark.parametrize("model", ["three-spans", "gerber", "three-terms", "cable"], indirect=True)
def test_a_failed_check_is_told_on_the_plate_and_by_the_command(model, bent_ruler, run):
    solution = gs.load(model).solve()
    assert not solution.check.passed
    assert any("CHECK FAILED" in text for text in Sheet(solution.plate().to_svg()[0]).texts())
    outcome = run("solve", model)
    assert outcome.status == 1
    assert "Do not rely" in outcome.err


@pytest.mark.parametrize("model", examples.titles(), indirect=True)
def test_no_kind_gets_its_answer_past_a_bent_ruler(model, bent_ruler):
    assert not gs.load(model).solve().check.passed


@pytest.mark.parametrize("model", ["three-spans"], indirect=True)
def test_results_are_read_from_the_points(model):
    solution = gs.load(model).solve()
    cut = next(e for e in solution.construction.inked("forces") if e.role == "cut")
    cut.value = (cut.x, cut.y - 1.0, 1.0)
    assert solution.reactions[0].up == pytest.approx(11.57884057971 + 1.0)
    assert not solution.check.passed
