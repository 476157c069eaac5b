"""Their points stand where their values say, and the sheets stay legible."""

import numpy as np
import pytest
import shapely

import graphostatics as gs
from graphostatics.render.marks import Path, Text
from tests.plate.legibility import faults
from tests.verification.closed_forms import REACTIONS, X, deflection, hat, moment, shear, solution


def paths(page, panel, role):
    marks = (mark for mark in page.marks if isinstance(mark, Path))
    return [mark for mark in marks if (mark.tag.panel, mark.tag.role) == (panel, role)]


def centres(page, panel, role):
    found = {tuple(np.mean(mark.runs[0], axis=0).round(3)) for mark in paths(page, panel, role)}
    return sorted(found)


def words(plate):
    texts = (mark for page in plate.pages for mark in page.marks if isinstance(mark, Text))
    return " ".join("".join(span.text for span in text.spans) for text in texts)


@pytest.mark.parametrize("panel", ["moment", "shear", "elastic"])
def test_points_that_agree_lie_on_our_curve(beam, panel):
    page = beam.verify(x=X, M=moment(), V=shear(), w=deflection()).plate().pages[0]
    curve = shapely.MultiLineString([run for m in paths(page, panel, "result") for run in m.runs])
    points = centres(page, panel, "theirs")
    assert len(points) == len(X)
    assert max(curve.distance(shapely.Point(each)) for each in points) < 0.03
    assert paths(page, panel, "theirs_off") == []


def test_a_point_that_is_off_is_a_cross_at_its_true_height(beam):
    plate = beam.verify(x=[2, 6], M=[40, 20]).plate()
    page = plate.pages[0]
    (x0, y0), (per_x, per_y) = page.panels["moment"]
    assert centres(page, "moment", "theirs_off") == [
        pytest.approx((x0 + 6 / per_x, y0 + 20 / per_y), abs=1e-3)
    ]
    assert "theirs 20.00 kNm" in words(plate)


def test_results_without_a_curve_are_listed(beam):
    plate = beam.verify(reactions=[30, 104, 30]).plate()
    assert "support at x = 8 104.0 100.0 +4.0 off" in words(plate)
    assert len(plate.pages) == len(beam.plate().pages) + 1


def test_a_long_list_goes_on_over_columns_and_sheets():
    count = 250
    equations = gs.Equations(bands=[[1, 4, 1]] * count, rhs=[5, *[6] * (count - 2), 5]).solve()
    plate = equations.verify(unknowns=[*[1] * (count - 1), 2]).plate()
    del plate.sheets[2:]  # The construction's own sheets follow.
    assert all(f"no. {number} " in words(plate) for number in range(1, count + 1))
    assert [fault for page in plate.pages[:2] for fault in faults(page)] == []


DENSE = np.linspace(0, 16, 1500)
AWKWARD = {
    "every quantity": {"x": X, "M": moment() + 9 * hat(), "V": -shear(), "w": 1e3 * deflection(),
                       "reactions": REACTIONS},
    "dense": {"x": DENSE, "M": moment(DENSE) + np.sin(DENSE)},
    "one value": {"x": [3], "w": [1e-9]},
    "odd names": {"x": X, "M": moment(), "$<b>*_α" * 30: X, **{f"c{k}": X for k in range(40)}},
}  # fmt: skip


@pytest.mark.parametrize("table", AWKWARD.values(), ids=AWKWARD)
@pytest.mark.parametrize(("sheet", "theme"), [("A4", "colour"), ("A4 portrait", "ink")])
def test_sheets_are_legible(beam, table, sheet, theme):
    plate = beam.verify(table).plate(sheet=sheet, theme=theme)
    assert [fault for page in plate.pages for fault in faults(page)] == []


def test_an_unloaded_beam_has_a_plate_too():
    plate = solution(loads=[]).verify(x=X, M=0 * X, V=hat()).plate()
    assert [fault for page in plate.pages for fault in faults(page)] == []
