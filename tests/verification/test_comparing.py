"""What is compared with what, and how closely."""

import subprocess
import sys

import numpy as np
import pytest

import graphostatics as gs
from tests import random_models
from tests.verification.closed_forms import REACTIONS, X, deflection, moment, shear, solution


def counts(found):
    return {each["quantity"]: each["count"] for each in found.to_dict()["comparisons"]}


def off(found):
    return [value["at"] for each in found.to_dict()["comparisons"] for value in each["off"]]


def test_the_closed_form_agrees_to_rounding(beam):
    found = beam.verify(
        x=X, M=moment(), V=shear(), w=deflection(), reactions=REACTIONS, tolerance=1e-10
    )
    assert found.passed
    assert counts(found) == {"moment": 17, "shear": 17, "deflection": 17, "reaction up": 3}


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("M [kNm]", moment()), ("Moment (Nmm)", 1e6 * moment()), ("M_y [kN·m]", moment()),
        ("M(x)", moment()), ("bending moment, kip-ft", moment() / 1.355818), ("-M", -moment()),
        ("M_kNm", moment()), ("Q in N", 1e3 * shear()), ("Shear force [t]", shear() / 9.80665),
        ("w (mm)", 1e3 * deflection()), ("w/mm", 1e3 * deflection()), ("uy", -deflection()),
        ("Bending moment M [kNm]", moment()), ("Deflection dy", -deflection()), ("V2", shear()),
    ],
)  # fmt: skip
def test_headers_bring_their_units_and_signs(beam, header, values):
    assert beam.verify({"x [cm]": 100 * X, header: values}, tolerance=1e-6)
    assert not beam.verify({"x [cm]": 100 * X, header: 1.01 * values})


class Frame:
    """All that is asked of a data frame."""

    def __init__(self, **columns):
        self.columns, self._data = list(columns), columns

    def __getitem__(self, name):
        return self._data[name]


@pytest.mark.parametrize(
    "table",
    [
        Frame(x=[2, 3, 4], M=[40, float("nan"), 41]),
        {"x": ["2", "4"], "M": ["40,0", "41,0"]},
        [{"x": 2, "M": 40}, {"x": 4, "M": 41}],
        np.array([(2, 40), (4, 41)], dtype=[("x", "i4"), ("M", "f4")]),
    ],
)
def test_tables_in_memory(beam, table):
    found = beam.verify(table)
    assert (counts(found), off(found)) == ({"moment": 2}, ["x = 4"])


def test_a_pandas_frame_may_be_indexed_by_x_or_by_name(beam):
    pandas = pytest.importorskip("pandas")
    assert beam.verify(pandas.DataFrame({"x": X, "M": moment()}).set_index("x"))
    assert beam.verify(pandas.DataFrame({"R": [100, 30]}, index=["B", "A"]))
    assert beam.verify(reactions=pandas.Series({"B": 100}))


def test_pandas_is_never_imported():
    script = (
        "import sys, graphostatics as gs;"
        "assert gs.Beam(length=1, supports=[0, 1]).solve().verify(x=[0.5], M=[0]);"
        "assert 'pandas' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    ("text", "wrong"),
    [
        ("x,V 8,-50 8,50", []),
        ("x,V 8,50", []),
        ("x,V 8,-50", []),
        ("x,V 8,0", ["x = 8"]),
        ("x,V 8,50 8,-50", ["x = 8, left", "x = 8, right"]),
        ("x,V 8,-50 8,-50", ["x = 8, right"]),
        ("x,V 9,40 8,50 8,-50 7,-40", []),
        ("x,V 0,0 0,30 8,-50 8,0 8,0 8,50 16,-30 16,0", []),
        ("x,V 0,0 16,0 8,50", ["x = 0", "x = 16"]),
        ("x,V_left,V_right 0,0,30 8,-50,50 16,-30,0", []),
        ("x,V_left 8,50", ["x = 8, left"]),
    ],
)
def test_jumps(beam, csv, text, wrong):
    assert off(beam.verify(csv(text))) == wrong


def test_members_with_their_own_x_are_laid_end_to_end(beam, csv):
    text = "Frame,Station,M3,V2 1,0,0,30 1,8,-80,-50 2,0,-80,50 2,5,46,0 2,8,0,-30"
    found = beam.verify(csv(text))
    assert off(found) == ["x = 13"]
    assert "end to end" in found.notes[0]
    assert "starts again from 0" in str(beam.verify(csv(text.replace("Frame", "Case"))))


def test_the_tolerance_is_a_part_of_the_largest_value_anywhere(beam):
    # The largest moment is 80, and at x = 6 it vanishes.
    assert beam.verify(x=[6], M=[0.39])
    assert not beam.verify(x=[6], M=[0.41])
    assert beam.verify(x=[6], M=[1.5], tolerance="2 %")
    assert not beam.verify(x=[6], M=[0.39], tolerance=0.001)


def test_the_tolerance_is_never_tighter_than_the_rounding(beam, csv):
    # At x = 3 the deflection is 11.02 mm, and at x = 2 it is 9.00.
    coarse = beam.verify(csv("x,w 1,0.005 3,0.011 5,0.008"), tolerance=0)
    assert coarse.passed
    assert "rounding can show" in str(coarse)
    assert not beam.verify(csv("x,w 1,0.00500 3,0.01100 5,0.00800"))
    assert not beam.verify(csv("x,w 1,0.005 3,0.012"))


def test_a_rounded_x_finds_its_jump_and_the_end_of_the_beam(csv):
    third = gs.Beam(length=8 / 3, supports=[0, 8 / 3], loads=[gs.Load(x=2 / 3, down=120)]).solve()
    text = "x,M,V 0.33,30.00,90 0.67,60.00,90 0.67,60.00,-30 2.67,0.00,-30"
    assert third.verify(csv(text), tolerance=1e-6)
    assert off(third.verify(csv(text.replace("30.00", "30.90")))) == ["x = 0.33"]


def test_a_chosen_x_is_not_taken_for_a_rounded_one(beam, csv):
    assert not beam.verify(csv("x,M 1,26.00 2,40.00"))
    assert not beam.verify(csv("x,M 1.00,25.10 2.50,43.75"), tolerance=1e-4)


def test_zeros_do_not_pass_for_small_values(beam, csv):
    assert not beam.verify(csv("x,w 2,0 4,0"))
    with pytest.raises(gs.ModelError, match="nothing but zeros"):
        beam.verify(csv("x,w 2,0.0 4,0.0"))


def test_noise_agrees_with_a_quantity_that_vanishes(beam):
    assert beam.verify({"support": [1, 2], "M": [1e-13, -1e-11]})
    assert not beam.verify({"support": [1, 2], "M": [0.01, 0]})


@pytest.mark.parametrize(
    "text",
    [
        "support,R 2,100 3,30", "support,R 0,30 1,100", "support,V B,100 C,30", "R 30 100 30",
        "support,up A1,100 A0,30", "x,R 8,100 4,0 16,30", "node,x,Ry 5,8,100 9,16,30",
        "name,value R2,100 reaction_C,30", "Lager;R_kN B;100 A;30 Summe;130",
        "name,value,unit R_B,100000,N min_moment,-80,kNm", "Mmax,45 R_B,100",
    ],
)  # fmt: skip
def test_reactions_by_name_number_place_or_order(beam, csv, text):
    found = beam.verify(csv(text))
    assert found.passed
    assert sum(counts(found).values()) >= 2
    assert off(beam.verify(csv(text.replace("100", "102")))) == ["support at x = 8"]


def test_all_that_is_left_out_is_named(csv):
    table = csv("x,M,theta,w,R\n1,25,1,1,1\n2,,1,1,1\n3,45,1,1,1\n4,40,1,1,1\n5,25,1,1,1\nmax,45\n")
    found = solution(EI=None).verify(table)
    assert counts(found) == {"moment": 4}
    said = str(found)
    for words in ("“theta” is not understood", "“R” is not", "no deflection", "line 3", "“max”"):
        assert words in said


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("x,theta 1,2", "(?s)nothing to compare.*“theta”.*moment, shear"),
        ("a,b 1,2", "(?s)nothing to compare.*“a”"),
        ("x,M 1, 2,", "nothing to compare"),
        ("M 1 2", "needs a column x"),
        ("x,M 1,25 2,NaN", "line 3: M: 'NaN' is not a number"),
        ("x,M 1,25 ,40", "line 3: x: is empty"),
        ("x,M 1,25 2000,40", r"line 3: x = 2000 is off the beam.*x \[mm\]"),
        ("x,M[kN] 1,25", "a unit like kNm is needed"),
        ("x,M[furlong] 1,25", "'furlong' is not a unit"),
        ("support,R 4,30", "line 2: R: the model has no support 4"),
        ("support,R A,~30 B,100", "line 2: R: '~30' is not a number"),
        ("x,R 7,100", "no support at x = 7"),
    ],
)
def test_a_table_at_fault_is_an_error(beam, csv, text, says):
    with pytest.raises(gs.ModelError, match=says):
        beam.verify(csv(text))


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({}, "nothing to compare"),
        ({"x": [1, 2], "M": [25]}, "needs a column x of the same length"),
        ({"x": [1, 2], "M": [25, np.nan]}, "row 2: M: is NaN"),
        ({"x": [1], "M": [25], "tolerance": 2}, "such as 0.02 or 2%"),
        ({"x": [1], "M": [25], "flip": "shear"}, "cannot be flipped: the table holds moment"),
    ],
)
def test_arrays_at_fault_are_an_error(beam, given, says):
    with pytest.raises(gs.ModelError, match=says):
        beam.verify(**given)


@pytest.mark.parametrize("seed", range(25))
def test_any_beam_agrees_with_its_own_printout_and_not_with_a_slip(csv, seed):
    solved = gs.Beam(**random_models.beam(seed)).solve()
    places = sorted({*np.linspace(0, solved.model.length, 14), *(r.x for r in solved.reactions)})
    rows = [
        [x, solved.moment(x, side), solved.shear(x, side), solved.deflection(x)]
        for x in places
        for side in ("left", "right")
    ]

    def printed():
        return csv("x,M,V,w " + " ".join(",".join(f"{v:.7g}" for v in row) for row in rows))

    assert solved.verify(printed(), tolerance=1e-6)
    rows[9][3] += 0.01 * max(abs(solved.extremes[f"{k}_deflection"].value) for k in ("min", "max"))
    rows[9][3] += 1e-6
    assert len(off(solved.verify(printed()))) == 1
