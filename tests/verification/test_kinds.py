"""Every kind is verified with no code of its own. Their numbers are the reference cases'."""

import json
from pathlib import Path

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.problems import model_class
from graphostatics.units import FORCE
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
    truss = model_class("truss")(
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


def three_hinged(**keys):
    """40 kN at the quarter point: 30 and 10 kN upright, and a thrust of 10 · 10 / 5."""
    keys = {"span": 20, "rise": 5, "hinges": 3, "loads": [{"x": 5, "down": 40}]} | keys
    return model_class("arch")(**keys).solve()


def arch_moment(x, thrust=20):
    return np.minimum(30 * x, 10 * (20 - x)) - thrust * x * (20 - x) / 20


def test_an_arch_by_x_with_its_thrust_and_reactions():
    x = np.arange(21.0)
    found = three_hinged().verify(x=x, M=arch_moment(x), H=20, R_A=30, R_B=10, tolerance=1e-9)
    assert (found.passed, found.notes) == (True, [])
    assert found.plate().sheets[0].plots.keys() >= {"moment"}


def test_a_wrong_thrust_is_recognised():
    x = np.arange(21.0)
    found = three_hinged().verify(x=x, M=arch_moment(x, thrust=22))
    assert [cause.kind for cause in found.causes] == ["thrust"]
    assert "off by +2 kN" in str(found)
    assert is_legible(found)


def test_the_legs_of_a_frame_are_found_by_y(csv):
    # The thrust is 10 · 8² / 8 / 4, and the knees have 4 times that.
    axis, load = [[0, 0], [0, 4], [8, 4], [8, 0]], {"x": [0, 8], "down": 10}
    frame = model_class("arch")(axis=axis, hinges=3, loads=[load]).solve()
    text = "x,y,M,N 0,0,0,-40 0,2,-40,-40 0,4,-80,-40 0,4,-80,-20 4,4,0,-20 8,1,-23,-40"
    found = frame.verify(csv(text))
    assert off(found) == ["moment: x = 8, y = 1"]
    assert is_legible(found)


def test_the_axis_alone_is_nothing_to_compare():
    with pytest.raises(gs.ModelError, match="nothing to compare"):
        three_hinged().verify(x=[10], y=[5], T=[1])


def test_the_joints_of_a_vault_count_from_zero():
    vault = gs.load(Path(gs.__file__).parent / "examples" / "vault.toml").solve()
    forces = [joint["normal"] for joint in vault.to_dict()["joints"]]
    assert vault.verify(N={2: forces[2]}, tolerance=1e-9)
    assert vault.verify(N=dict(enumerate(forces, 1)), tolerance=1e-9)
    assert off(vault.verify(N={2: forces[1]})) == ["joint normal force: joint 2"]


def test_a_wall_in_other_units(csv):
    wall, expected = case("masonry/beyer-surcharge")
    force = expected["active"]["force"] * wall.units.size(FORCE) / 1000
    angle = np.radians(expected["active"]["slip_angle"])
    found = wall.verify(csv(f"name,value,unit Ea,{force},kN/m active_slip_angle,{angle},rad"))
    assert (found.passed, len(found.comparisons)) == (True, 2)
    assert is_legible(found)


def test_a_section(csv):
    section, _ = case("sections/box")
    found = section.verify(csv("A,Ix,centroid_y,I1,I2 3.66,1.661,1.032,3.715,1.760"))
    assert (off(found), found.notes) == (["principal: no. 2"], [])


def test_an_arcade_by_span_and_pier(csv):
    arcade, expected = case("ostenfeld/rigid-three-spans")
    spans = [
        f"{k},{thrust:.2f},{left:.2f},{1000 * right:.0f}"
        for k, (thrust, (left, right)) in enumerate(
            zip(expected["thrusts"], expected["end_moments"]), 1
        )
    ]
    piers = [f"{k},{1000 * expected['sway'][k]:.3f}" for k in (1, 2)]
    text = "\n".join(["span,H,M left [kNm],M right [Nm]", *spans, "", "pier,u [mm]", *piers])
    found = arcade.verify(csv(text), tolerance=1e-6)
    assert (found.passed, found.notes) == (True, [])
    assert [len(each.pairs) for each in found.comparisons] == [3, 3, 3, 2]
    assert off(arcade.verify(H2=1.01 * expected["thrusts"][1])) == ["thrusts: span 2"]
    assert is_legible(found)


def test_an_envelope_and_an_influence_line():
    # A live load of 10 on a span of 8, and the triangle under the middle.
    beam = gs.Beam(length=8, supports=[0, 8], live=10, influence=[{"of": "moment", "x": 4}])
    x = np.arange(9.0)
    theirs = {"M max": 5 * x * (8 - x), "V_min": -10 * x**2 / 16, "eta": np.minimum(x, 8 - x) / 2}
    found = beam.solve().verify({"x": x, **theirs}, tolerance=1e-9)
    assert (found.passed, found.notes) == (True, [])
    drawn = {name for sheet in found.plate().sheets for name in sheet.plots}
    assert drawn >= {"max_moment", "min_shear", "influence_1"}
