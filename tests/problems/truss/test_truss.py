"""Single trusses, against closed forms and hand calculation."""

import math
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from graphostatics.errors import MechanismError, ModelError
from graphostatics.problems.truss import check
from graphostatics.problems.truss.model import Truss
from tests.problems.truss.trusses import lattice, pin_and_roller, warren

GALLERY = Path(__file__).parents[3] / "gallery"


def gallery(name, **changes):
    return Truss(**tomllib.loads((GALLERY / f"{name}.toml").read_text("utf-8")) | changes)


def tensions(solution):
    return {"".join(bar.ends): bar.tension for bar in solution.bars}


def titles(solution):
    return [step.title for step in solution.construction.steps]


def triangle(**changes):
    given = {
        "joints": {"A": (0, 0), "B": (8, 0), "C": (4, 3)},
        "bars": [("A", "B"), ("A", "C"), ("C", "B")],
        "supports": pin_and_roller("A", "B"),
        "loads": [{"joint": "C", "down": 30}],
    }
    return Truss(**given | changes)


def test_a_long_warren_girder_has_the_chord_force_of_a_beam():
    solution = Truss(**warren(500, EA=1e9)).solve()
    moment = 10 / 4 * 2000**2 / 8
    assert tensions(solution)["T249T250"] == approx(-moment / 3, rel=1e-11)
    assert solution.check.deviation < 1e-10


def test_each_bar_of_a_plain_truss_is_one_line_of_the_diagram_parallel_to_it():
    model = gallery("cremona")
    solution = model.solve()
    points = {each.name: each.xy for each in solution.construction.inked("forces") if each.name}
    assert sorted(points) == sorted([*"abcdefg", *map(str, range(1, 11))])
    rows = next(table for table in solution.tables() if table.title == "Bar forces").rows
    assert len({row[1] for row in rows}) == len(model.bars)
    for (ends, tension), row in zip(solution.bars, rows):
        (x0, y0), (x1, y1) = (points[name.strip("$")] for name in row[1].split("–"))
        (u0, v0), (u1, v1) = (model.joints[end] for end in ends)
        assert math.hypot(x1 - x0, y1 - y0) == approx(abs(tension), abs=1e-10)
        assert (x1 - x0) * (v1 - v0) == approx((y1 - y0) * (u1 - u0), abs=1e-9)


def test_idle_bars_are_exactly_idle():
    forces = tensions(gallery("cremona").solve())
    assert [bar for bar, tension in forces.items() if tension == 0] == ["CH", "GM"]


def test_the_fink_roof_goes_on_by_a_section():
    solution = gallery("fink").solve()
    assert "A section" in titles(solution)
    assert tensions(solution)["KN"] == approx((35 * 8 - 10 * (6 + 4 + 2)) / 4)


def test_a_complex_truss_goes_on_by_one_substitute_bar():
    solution = gallery("substitute-bar").solve()
    assert "An exchange" in titles(solution)
    loaded = solution._figure.state.substitution.trials[0]
    assert len([bar for bar in loaded.substitutes if bar.force.length > 1e-9]) == 1
    assert solution.check.deviation < 1e-12


def test_the_thrust_of_a_three_hinged_arch_is_the_crown_moment_over_the_rise():
    left, right = gallery("truss-arch").solve().reactions
    up = (20 * 15.5 + 40 * 12 + 30 * 8 + 20 * 4 + 10 * 0.5) / 16
    thrust = (8 * up - 20 * 7.5 - 40 * 4) / 7
    assert (left.right, left.up, right.right) == approx((thrust, up, -thrust))


def test_a_suspended_span_hands_half_its_load_to_the_cantilever():
    girder = warren(8, loads=[{"joint": "B6", "down": 30}])
    girder["bars"].remove(("T3", "T4"))
    girder["supports"] = [*pin_and_roller("B0", "B3"), {"joint": "B8", "type": "roller"}]
    assert [each.up for each in Truss(**girder).solve().reactions] == approx([-5, 20, 15])


@pytest.mark.parametrize(
    ("name", "words"), [("ideal-bar", "ideal bar"), ("substitute-bar", "ideal joint")]
)
def test_ideal_members_are_announced(name, words):
    assert words in gallery(name).solve().construction.steps[0].caption
    assert "ideal" not in gallery("fink").solve().construction.steps[0].caption


def test_ritter_points_and_levers_with_inclined_and_parallel_chords():
    inclined, parallel = gallery("ritter").solve().sections
    assert [bar.moment_point for bar in inclined] == [
        approx((8, 0)),
        approx((-4, 0)),
        approx((4, 3)),
    ]
    assert [bar.lever_arm for bar in inclined] == approx([4.5 * 4 / math.hypot(4, 1.5), 7.2, 3])
    assert inclined[1].tension == approx((128 * 4 - 40 * 8) / 7.2)
    assert (parallel[1].moment_point, parallel[1].lever_arm) == (None, None)
    assert parallel[1].tension == approx((128 - 80) * math.hypot(4, 4.5) / 4.5)


def test_a_section_where_the_outer_forces_are_a_couple():
    loads = [{"joint": "B1", "down": 12}, {"joint": "B4", "down": 12}]
    cut = [("T1", "T2"), ("B2", "T2"), ("B2", "B3")]
    (section,) = Truss(**warren(5, loads=loads, sections=[cut])).solve().sections
    assert [bar.tension for bar in section] == approx([-16, 0, 16])


def test_displacements_agree_with_virtual_work():
    moved = triangle(EA=1000).solve().displacements
    assert moved["B"] == approx((20 * 8 / 1000, 0))
    assert moved["C"] == approx((0.08, (20**2 * 8 + 2 * 25**2 * 5) / 30 / 1000))
    assert triangle().solve().displacements is None


def test_a_redundant_truss_has_a_force_plan_for_each_state():
    solution = Truss(**lattice(3, ["B0", "B3"])).solve()
    panels = {each.panel for each in solution.construction.elements}
    assert [k for k in range(9) if f"state {k}" in panels] == [0, 1, 2, 3, 4]
    frame, released = solution._figure.frame, solution._figure.redundancy.released
    assert [round(frame.lengths[bar] ** 2) for bar in released[:3]] == [18] * 3
    assert frame.described(released[3]) == "the horizontal reaction at B3"


@pytest.mark.parametrize("supports", [pin_and_roller("B0", "B2"), ["B0", "B2"]])
def test_without_loads_everything_is_zero(supports):
    solution = Truss(**lattice(2, supports, loads=[], EA=1)).solve()
    assert set(tensions(solution).values()) == {0}
    assert solution.check.passed


def test_survey_coordinates_in_millimetres_cost_no_digits():
    near = warren(5, EA=1e5)
    joints = {name: (1e3 * x + 4.5e9, 1e3 * y + 5.4e9) for name, (x, y) in near["joints"].items()}
    far = Truss(**near | {"joints": joints, "units": {"length": "mm"}}).solve()
    assert tensions(far) == approx(tensions(Truss(**near).solve()), abs=1e-6)


def test_joints_may_be_numbered_or_named_in_any_script():
    solution = triangle(
        joints={1: (0, 0), "支点": (8, 0), "é": (4, 3)},
        bars=[(1, "支点"), (1, "e\u0301"), ("é", "支点")],
        supports=pin_and_roller(1, "支点"),
        loads=[{"joint": "e\u0301", "down": "30000 N"}, {"joint": 1, "up": 5}],
    ).solve()
    assert solution.to_dict()["bars"][0] == {"ends": ["1", "支点"], "tension": approx(20)}
    assert solution.reactions[0] == ("1", 0, approx(10))


def test_the_check_notices_a_wrong_force(monkeypatch):
    exact = check.solve(triangle())
    exact.tensions[0] *= 1.001
    monkeypatch.setattr(check, "solve", lambda model: exact)
    assert not triangle().solve().check.passed


def test_a_mechanism_whose_counts_are_right_names_the_joints_that_move():
    loose = lattice(2, pin_and_roller("B0", "B1"))
    loose["bars"] = [bar for bar in loose["bars"] if bar not in [("B1", "T2"), ("T1", "B2")]]
    with pytest.raises(MechanismError, match=r"joints B2 and T2 can move.*badly placed"):
        Truss(**loose).solve()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"supports": [{"joint": j, "type": "roller"} for j in "ABC"]},
            "A, B and C.*one direction",
        ),
        ({"supports": ["A", {"joint": "B", "type": "roller", "angle": 0}]}, "joints B and C"),
        ({"joints": {"A": (0, 0), "B": (8, 0), "C": (4, 0)}}, "joint C can move"),
        ({"supports": []}, "at least 3 more"),
    ],
)
def test_mechanisms(changes, words):
    with pytest.raises(MechanismError, match=words):
        triangle(**changes).solve()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bars": [("A", "B"), ("A", "c")]}, r"bars\[2\]: there is no joint c. Did you mean C"),
        ({"bars": [("A", "B"), ("B", "A")]}, r"bars\[2\]: joins the same joints as bar 1"),
        ({"bars": [("A", "A")]}, "joins A to itself"),
        ({"bars": ["AB"]}, "must name two joints"),
        ({"bars": [("A", "B"), {"ends": ("A", "C"), "EA": 5}]}, r"bars\[1\]: has no EA"),
        ({"joints": {"A": (0, 0), "B": (8, 0), "C": (8, 0)}}, "joints.C: is in the same place"),
        ({"supports": ["A", "A"]}, "already has a support"),
        ({"supports": [{"joint": "A", "angle": 30}]}, "angle: a pin reacts in every direction"),
        ({"loads": [{"x": 3, "down": 1}]}, r"loads\[1\]: is not one of the forms"),
        ({"EA": 0}, "EA: must be greater than zero"),
        ({"sections": [[("A", "B"), ("A", "C")]]}, "needs three different bars"),
        ({"sections": [[("A", "B"), ("A", "C"), ("A", "D")]]}, "no bar joins A and D"),
        ({"sections": [[("A", "B"), ("A", "C"), ("B", "C")]]}, "do not cut the truss in two"),
        ({"bars": [("A", "B")], "supports": ["A", "B", "C"]}, "joints.C: no bar ends"),
    ],
)
def test_faults_name_their_key(changes, words):
    with pytest.raises(ModelError, match=words):
        triangle(**changes).solve()


def test_a_section_round_one_joint_is_refused():
    with pytest.raises(ModelError, match=r"sections\[1\]: these bars meet in one point"):
        gallery("ritter", sections=[[("A", "C"), ("C", "D"), ("C", "G")]]).solve()


def test_too_many_redundants_are_refused_before_they_are_drawn():
    with pytest.raises(ModelError, match="400 redundant members"):
        Truss(**lattice(400, pin_and_roller("B0", "B400"))).solve()
