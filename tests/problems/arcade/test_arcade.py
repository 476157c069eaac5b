"""What must hold for every arcade."""

import json
import random

import numpy as np
import pytest

from graphostatics.errors import ModelError
from graphostatics.problems.arcade.model import Arcade
from tests.plate.legibility import faults
from tests.problems.arcade.arcades import JOINTS, arcade

SPAN, PIER = {"span": 20, "rise": 4, "EI": 1e6}, {"height": 9, "EI": 4e6}
PAIR = {"joints": "rigid", "spans": [SPAN] * 2, "piers": [PIER] * 3}


@pytest.mark.parametrize("spread", [1, 4])
@pytest.mark.parametrize("seed", range(30))
def test_measured_equals_algebraic(seed, spread):
    assert Arcade(**arcade(seed, spread)).solve().check.deviation < 1e-8


@pytest.mark.parametrize("seed", range(15))
def test_replay_with_every_free_point_moved_gives_the_same_corners(seed):
    solution, rng = Arcade(**arcade(seed) | {"influence": []}).solve(), random.Random(seed)
    sheet, polygons = solution.construction, solution._polygons
    corners = polygons.chain.corners if seed % 3 == 0 else list(polygons.corners.values())
    again = sheet.replay({p: (p.x, p.y * rng.choice([-2.0, 0.3, 5.0])) for p in sheet.free_points})
    expected = [corner.y for corner in corners]
    slack = 1e-9 * max(map(abs, expected))
    assert [again[corner].y for corner in corners] == pytest.approx(expected, abs=slack)


@pytest.mark.parametrize("joints", JOINTS)
def test_the_reactions_balance_the_loads(joints):
    spans = [SPAN, SPAN | {"step": 2}, SPAN]
    loads = [{"x": [5, 50], "down": 10}, {"x": 10, "down": 30, "right": 70}, {"x": 40, "left": 25}]
    piers = [PIER, "rigid", PIER | {"height": 14}, PIER]
    reactions = Arcade(joints=joints, spans=spans, piers=piers, loads=loads).solve().reactions
    assert sum(each.right for each in reactions) == pytest.approx(-45)
    assert sum(each.up for each in reactions) == pytest.approx(480)
    held = sum(c - x * up + y * right for (x, right, up, c), y in zip(reactions, (-9, 0, -12, -7)))
    assert held == pytest.approx(-(450 * 27.5 + 30 * 10 + 70 * 4 - 25 * 2))


@pytest.mark.parametrize("joints", JOINTS)
def test_an_influence_ordinate_is_the_effect_of_a_unit_load(joints):
    requests = [{"of": "thrust", "span": 2}, {"of": "reaction", "x": 20}]
    requests += [{"of": of, "x": 27} for of in ("moment", "normal", "shear")]
    table, places = PAIR | {"joints": joints}, [4, 20, 27, 33]
    lines = Arcade(**table, influence=requests, stations=places).solve().influence
    for index, x in enumerate(places):
        unit = Arcade(**table, loads=[{"x": x, "down": 1}]).solve()
        effects = [
            unit.thrusts[1],
            unit.reactions[1].up,
            unit.moment(27),
            unit.normal(27),
            unit.shear(27),
        ]
        assert [line.ordinates[index] for line in lines] == pytest.approx(effects, abs=1e-10)


def test_the_influence_line_of_a_deflection():
    """A straight rib on two hinged piers is a simple beam."""
    table = {"joints": "hinged", "spans": [SPAN | {"rise": 0}], "piers": [PIER] * 2}
    solution = Arcade(**table, stations=[10], influence=[{"of": "deflection", "x": 10}]).solve()
    assert solution.influence[0].ordinates == pytest.approx([20**3 / 48e6])


def test_a_station_on_a_pier_reads_both_ribs_and_nothing_beyond_the_ends():
    solution = Arcade(**PAIR, loads=[{"x": 7, "down": 90}], stations=[0, 20, 40]).solve()
    (first, second), moments = solution.end_moments, [each["moment"] for each in solution.stations]
    assert np.ravel(moments) == pytest.approx([0, *first, *second, 0])
    assert solution.moment([-1, 41]).tolist() == [0, 0]


def test_newtons_and_millimetres_give_the_same_arcade():
    small = Arcade(
        joints="rigid",
        units={"length": "mm", "force": "N"},
        spans=[{"span": "20 m", "rise": "4 m", "EI": "1e6 kNm2"}] * 2,
        piers=[{"height": "9 m", "EI": "4e6 kNm2"}] * 3,
        loads=[{"x": "7 m", "down": "90 kN"}],
    ).solve()
    usual = Arcade(**PAIR, loads=[{"x": 7, "down": 90}]).solve()
    assert np.divide(small.thrusts, 1e3) == pytest.approx(usual.thrusts)
    assert np.divide(small.sway, 1e3) == pytest.approx(usual.sway)


def test_the_check_fails_when_a_corner_is_misread():
    solution = Arcade(**PAIR, loads=[{"x": 7, "down": 90}]).solve()
    held = solution._held[1]
    solution._held[1] = held._replace(left=held.left._replace(right=1.0001 * held.left.right))
    assert not solution.check.passed


@pytest.mark.parametrize(
    "change, says",
    [
        ({"piers": [PIER] * 2}, "piers: needs 3 entries"),
        ({"piers": [PIER, "stiff", PIER]}, r'piers\[2\]: must be "rigid"'),
        ({"piers": [PIER, {"height": -1, "EI": 1}, PIER]}, r"piers\[2\].height: must be greater"),
        (
            {"spans": [SPAN, SPAN | {"shape": "circle", "rise": 11}]},
            r"spans\[2\].rise: .*semicircle",
        ),
        ({"spans": [SPAN, {"span": 20, "rise": 4}]}, r"spans\[2\].EI: is needed"),
        ({"spans": [SPAN | {"rise": 0}] * 2, "piers": ["rigid", PIER, "rigid"]}, 'kind = "beam"'),
        ({"loads": [{"x": 41, "down": 1}]}, r"loads\[1\]: x = 41 is off the arcade"),
        ({"loads": [{"at": [10, 9], "down": 1}]}, "is not on the axis"),
        ({"loads": [{"x": 4, "clockwise": 1}]}, "not one of the forms"),
        ({"influence": [{"of": "thrust", "span": 3}]}, "from 1 to 2"),
        ({"influence": [{"of": "thrust"}]}, "from 1 to 2"),
        ({"influence": [{"of": "reaction", "x": 5}]}, "must be that of a pier"),
        ({"influence": [{"of": "moment"}]}, r"influence\[1\].x: is missing"),
        ({"split": "9a"}, "split: is for"),
    ],
)
def test_refusals(change, says):
    with pytest.raises(ModelError, match=says):
        Arcade(**PAIR | change).solve()


@pytest.mark.parametrize("table", [arcade(3), arcade(4), arcade(8), PAIR])
def test_plates_are_legible(table):
    pages = Arcade(**table).solve().plate().pages
    assert [fault for page in pages for fault in faults(page)] == []


def test_the_stages_have_sheets_of_their_own_and_true_ordinates():
    solution = Arcade(**PAIR, loads=[{"x": 7, "down": 90}]).solve()
    sheets = solution.plate().sheets
    for sheet, stage in zip(sheets, ("F", "J", "true")):
        assert {f"thrusts {stage}", f"moments {stage}"} <= set(sheet.panels)
    assert {"bridge", "moment", "sway"} <= set(sheets[3].panels)
    panel = sheets[2].panels["thrusts true"]
    (scale,) = (size for measure, size in sheets[2].scales.items() if measure.name == "Thrusts")
    dots = [
        m.centre
        for m in sheets[2].canvas.marks
        if (m.tag.panel, m.tag.role) == (panel.name, "corner")
    ]
    assert [(panel.at((0, 0))[1] - y) * scale for _, y in dots] == pytest.approx(solution.thrusts)


def test_ribs_and_piers_take_the_models_modulus():
    spans, piers = [{"span": 20, "rise": 4, "I": 0.01, "A": 0.3}], [{"height": 8, "I": 0.1}] * 2
    model = Arcade(joints="hinged", E="30 GPa", spans=spans, piers=piers)
    stiffnesses = model.spans[0].EI, model.spans[0].EA, model.piers[1].EI
    assert stiffnesses == pytest.approx((3e5, 9e6, 3e6))


def test_a_rigid_pier_has_no_negative_zero_for_its_sway():
    table = PAIR | {"piers": ["rigid", PIER, "rigid"], "loads": [{"x": [5, 35], "down": [0, 10]}]}
    assert json.dumps(Arcade(**table).solve().sway[::2]) == "[0.0, 0.0]"


def words(page, panel):
    return [m.words for m in page.marks if m.tag.panel == panel and hasattr(m, "words")]


def test_every_part_of_a_reaction_is_drawn():
    table = {"spans": [SPAN], "piers": [PIER] * 2, "loads": [{"x": [0, 20], "down": 30}]}
    solution = Arcade(joints="hinged", **table).solve()
    thrust, said = solution.thrusts[0], words(solution.plate().pages[1], "bridge")
    sizes = [
        float(each.split()[0])
        for each in said
        if each.endswith((" kN", " kNm")) and "=" not in each
    ]
    assert sorted(sizes) == pytest.approx(sorted([thrust, 300, 9 * thrust] * 2), abs=0.5)


def test_the_largest_ordinate_of_an_influence_line_is_lettered_away_from_stations():
    solution = Arcade(**PAIR, stations=[3], influence=[{"of": "reaction", "x": 0}]).solve()
    assert "1.00" in words(solution.plate().pages[-1], "influence 1")


@pytest.mark.parametrize("joints", ["continuous", "rigid"])
def test_the_trial_polygons_show_a_free_corner_and_their_carrying_under_load(joints):
    solution = Arcade(**PAIR | {"joints": joints}, loads=[{"x": 7, "down": 90}]).solve()
    first, _, loaded, _ = solution.plate().pages
    free = {point.id for point in solution.construction.free_points}
    assert free & {mark.tag.element for mark in first.marks if mark.tag.role == "free"}
    assert {"1", "2"} <= {m.tag.name for m in loaded.marks if m.tag.role == "loaded_trial"}
