"""Every kind is verified with no code of its own. Their numbers are the reference cases'."""

import json
from pathlib import Path

import pytest

import graphostatics as gs
from tests.plate.legibility import faults

CASES = Path(__file__).parents[1] / "validation" / "cases"


def case(name):
    expected = json.loads((CASES / f"{name}.expected.json").read_text(encoding="utf-8"))
    return gs.load(CASES / f"{name}.toml").solve(), expected["expect"]


def off(found):
    return [
        f"{each['quantity']}: {value['at']}".removesuffix(": ")
        for each in found.to_dict()["comparisons"]
        for value in each["off"]
    ]


def is_legible(found):
    return not [fault for page in found.plate().pages for fault in faults(page)]


@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("bar", "{a}-{b}"), ("Member", "{b}{a}"), ("bar", "{a} – {b}"), ("", "{a}_{b}"),
        ("element", "{k}"), ("no", "bar {k}"), ("from;to", "{b};{a}"), ("node i;node j", "{a};{b}"),
    ],
)  # fmt: skip
def test_bars_by_name_or_number(csv, header, name):
    truss, expected = case("truss/fink")
    rows = [
        f"{name.format(a=a, b=b, k=k)};{bar['tension'] + 2 * (k == 3):.2f}"
        for k, bar in enumerate(expected["bars"], 1)
        for a, b in [bar["ends"]]
    ]
    found = truss.verify(csv("\n".join([f"{header};N [kN]", *reversed(rows)])))
    assert (off(found), found.notes) == (["bar tension: bar D–E"], [])


def test_the_records_of_a_truss_are_a_table_as_they_stand():
    truss, expected = case("truss/fink")
    assert truss.verify(expected["bars"], tolerance=1e-9)
    assert truss.verify(expected["reactions"], tolerance=1e-9)
    found = truss.verify(compression={"A-C": 78.26, "CD": -73.79})
    assert off(found) == ["bar tension: bar C–D"]
    assert is_legible(found)
    with pytest.raises(gs.ModelError, match=r"no bar A-Z\. It has bar A–C"):
        truss.verify(tension={"A-Z": 1})


def test_joints_named_by_numbers_are_not_counted(csv):
    # By hand: each rafter takes 5 kN upright at 45°, and the tie 5 kN.
    truss = gs.problems.model_class("truss")(
        joints={"3": [0, 0], "1": [4, 0], "2": [2, 2]},
        bars=[["3", "1"], ["3", "2"], ["2", "1"]],
        supports=[{"joint": "3"}, {"joint": "1", "type": "roller"}],
        loads=[{"joint": "2", "down": 10}, {"joint": "1", "down": 4}],
        EA=1000,
    ).solve()
    text = "node,Ry\n1,9.00\n2,0\n3,5.00\n\nbar,N\n1-3,5.00\n2,-7.07\n\nnode,ux [mm]\n1,20.0\n"
    found = truss.verify(csv(text))
    assert found.passed
    assert [len(each.pairs) for each in found.comparisons] == [2, 2, 1]


def test_unknowns_by_number_or_in_order(csv):
    equations, expected = case("equations/clapeyron")
    assert equations.verify(x=expected["unknowns"], tolerance=1e-9)
    assert off(equations.verify(csv("r,X 1,1.319 3,1.209"))) == ["unknowns: no. 3"]
    assert off(equations.verify(csv("name,value x1,1.319 x3,1.209"))) == ["unknowns: no. 3"]


def test_single_values(csv):
    forces, _ = case("forces/couple")
    assert forces.verify(csv("resultant_clockwise,-80.0 down,0"))
    assert off(forces.verify(clockwise=80, right=0)) == ["resultant clockwise"]
