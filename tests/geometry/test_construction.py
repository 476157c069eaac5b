import json
import math
from pathlib import Path

import numpy as np
import pytest

from graphostatics.errors import ConstructionError
from graphostatics.geometry import Construction


@pytest.fixture
def sheet():
    return Construction()


@pytest.mark.parametrize("unit", [1e-9, 1.0, 1e12])
def test_parallels_meet_at_infinity_in_any_unit(sheet, unit):
    line = sheet.join(sheet.point(0.1 * unit, 0.2), sheet.point(0.4 * unit, 0.9))
    other = sheet.parallel(line, sheet.point(0, 1))
    far = sheet.meet(line, other)
    assert not far.is_finite
    assert sheet.join(sheet.point(5 * unit, 5), far).slope == pytest.approx(0.7 / 0.3 / unit)


def test_the_line_at_infinity_cuts_a_line_in_its_direction(sheet):
    horizon = sheet.join(sheet.point(1, 0, 0), sheet.point(0, 1, 0))
    x, y, w = sheet.meet(sheet.line((3, 4), (2, 1)), horizon).value
    assert (y / x, w) == (0.5, 0)


def test_a_cut_far_from_the_origin_keeps_its_digits(sheet):
    a, b, c, d = (sheet.point(1e9 + x, 1e9 + y) for x, y in [(0, 0), (3, 1), (0, 1), (1, 0)])
    assert sheet.meet(sheet.join(a, b), sheet.join(c, d)).xy == (1e9 + 0.75, 1e9 + 0.25)


def test_compasses_make_an_equilateral_triangle(sheet):
    a, b = sheet.point(0, 0), sheet.point(2, 0)
    circles = sheet.circle(a, b), sheet.circle(b, a)
    assert sheet.cut(*circles).xy == pytest.approx((1, math.sqrt(3)))
    assert sheet.cut(*circles, far=False).xy == pytest.approx((1, -math.sqrt(3)))
    upright = sheet.perpendicular(sheet.join(a, b), a)
    assert sheet.cut(circles[0], upright).xy == pytest.approx((0, 2))


def test_dividers_carry_a_length(sheet):
    a, b, to = sheet.point(0, 0), sheet.point(3, 4), sheet.point(1, 1, panel="forces")
    assert sheet.transfer(a, b, to, factor=2).xy == (7, 9)
    carried = sheet.transfer(a, b, to, along=sheet.line((9, 9), (0, -1)))
    assert (carried.xy, carried.panel) == ((1, -4), "forces")


@pytest.mark.parametrize(
    "move",
    [
        lambda s: s.join(s.point(1, 2), s.point(1, 2)),
        lambda s: s.join(s.point(1, 2, 0), s.point(-2, -4, 0)),
        lambda s: s.meet(s.line((0, 0), (1, 1)), s.line((2, 2), (-3, -3))),
        lambda s: s.cut(s.circle(s.point(0, 0), s.point(1, 0)), s.vertical(2)),
        lambda s: s.lay_off(s.point(1, 0, 0), 1, 1),
        lambda s: s.point(math.nan, 0),
        lambda s: s.point(1, 1, 0).xy,
        lambda s: s.replay({s.point(0, 0): (1, 1)}),
    ],
)
def test_a_move_without_a_result_is_refused(sheet, move):
    with pytest.raises(ConstructionError):
        move(sheet)


def harmonic_conjugate(sheet):
    """Of 1 with respect to 0 and 3: it is −3, wherever the two free points are."""
    a, b, c = (sheet.point(x, 0) for x in (0, 3, 1))
    sheet.step("Quadrangle", "Any apex will do.")
    apex = sheet.free_point(1, 5)
    inner = sheet.free_point(1, 2, on=sheet.join(c, apex))
    left = sheet.meet(sheet.join(a, apex), sheet.join(b, inner))
    right = sheet.meet(sheet.join(b, apex), sheet.join(a, inner))
    return left, sheet.meet(sheet.join(left, right), sheet.join(a, b), name="D")


def test_replay_moves_the_figure_but_not_the_answer(sheet):
    left, answer = harmonic_conjugate(sheet)
    again = sheet.replay({sheet.free_points[0]: (-2, 7)})
    assert again[left].xy != pytest.approx(left.xy)
    assert again[answer].xy == pytest.approx((-3, 0))


def test_json_holds_the_whole_record(sheet):
    harmonic_conjugate(sheet)
    again = Construction.from_json(sheet.to_json())
    assert again.to_dict() == sheet.to_dict()
    assert (again.steps[0].caption, again.elements[-1].step) == ("Any apex will do.", 1)


@pytest.mark.parametrize(
    "damage",
    [{"move": "guess"}, {"operands": [0, 1]}, {"operands": [999, 1]}, {"given": [1]}, {"step": 7}],
)
def test_a_damaged_record_is_refused(sheet, damage):
    harmonic_conjugate(sheet)
    record = sheet.to_dict()
    record["elements"][-1] |= damage
    with pytest.raises(ConstructionError, match="damaged at element"):
        Construction.from_json(json.dumps(record))


def test_a_record_from_a_later_version_says_so(sheet):
    with pytest.raises(ConstructionError, match="version 99"):
        Construction.from_dict(sheet.to_dict() | {"version": 99})


def test_a_stored_record_of_version_1_opens_whole():
    """This file stands for those that users keep. It is never written again."""
    stored = Path(__file__).with_name("record-1.json").read_text(encoding="utf-8")
    sheet = Construction.from_json(stored)
    found = [each.xy for each in sheet.elements if each.move.startswith(("meet", "trans", "cut"))]
    assert np.allclose(found, [(3, 4), (9, 1), (5, 0), (0, 4), (2, -math.sqrt(12))])
    assert [step.title for step in sheet.steps] == ["Every move"]
    assert [each.name for each in sheet.elements[:2]] == ["A", "B"]
