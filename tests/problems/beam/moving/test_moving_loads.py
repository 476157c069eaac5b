"""Moving loads against closed forms, and the refusal of bad requests."""

import math

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.errors import ModelError
from graphostatics.geometry import moves
from graphostatics.problems.beam.moving import traffic

SIMPLE = {"length": 10, "supports": [0, 10]}
TWO_SPANS = {"length": 20, "supports": [0, 10, 20]}
CRANE = {"length": 20, "supports": [0, 20], "train": {"axles": [10, 13, 3, 6], "gaps": [3, 3, 3]}}


def line(of, x, **beam):
    return gs.Beam(**beam, influence=[{"of": of, "x": x}]).solve().influence[0]


def exactly(expected):
    return pytest.approx(expected, rel=1e-10, abs=1e-10)


def test_the_lines_of_a_simple_beam():
    assert line("moment", 4, **SIMPLE)([0, 2, 4, 7, 10]) == exactly([0, 1.2, 2.4, 1.2, 0])
    assert line("shear", 4, **SIMPLE)([2, 4, 4.001, 7]) == exactly([-0.2, -0.4, 0.5999, 0.3])
    assert line("reaction", 10, **SIMPLE)([-1, 0, 3, 10, 11]) == exactly([0, 0, 0.3, 1, 0])
    assert line("deflection", 5, **SIMPLE, EI=100)(5) == exactly(10**3 / 48 / 100)


def test_the_moment_over_the_middle_support_of_two_spans():
    t = np.linspace(0, 1, 11)
    assert line("moment", 10, **TWO_SPANS)(10 * t) == exactly(-10 * t * (1 - t**2) / 4)


@pytest.mark.parametrize("length", [10, 16])
def test_the_moment_at_a_clamp_at_the_end_or_within_the_beam(length):
    supports = [{"x": length - 10, "type": "fixed"}, length]
    t = np.linspace(0, 1, 11)
    found = line("moment", length - 10, length=length, supports=supports)(length - 10 * t)
    assert found == exactly(-10 * t * (1 - t**2) / 2)


def test_the_reaction_of_a_spring_under_the_middle_of_a_beam():
    """The spring and the beam, whose stiffness is 48·EI/l³, share the load."""
    supports = [0, {"x": 10, "spring": 18}, 20]
    assert line("reaction", 10, length=20, EI=1000, supports=supports)(10) == exactly(18 / (18 + 6))


def test_a_hinge_has_no_moment():
    assert not line("moment", 12, **TWO_SPANS, hinges=[12])(np.linspace(0, 20, 9)).any()


@pytest.mark.parametrize(
    ("x", "method"), [(5, "Mohr’s elastic line"), (22, "pole plan")], ids=["span", "overhang"]
)
def test_a_determinate_part_of_a_continuous_beam_takes_the_pole_plan(x, method):
    beam = gs.Beam(**TWO_SPANS | {"length": 24}, influence=[{"of": "moment", "x": x}])
    assert beam.solve().method == f"Influence lines by {method}"


def test_one_construction_serves_any_number_of_stations():
    def moves_for(count):
        stations, lines = np.linspace(0, 20, count), [{"of": "shear", "x": 3}]
        solution = gs.Beam(**TWO_SPANS, stations=stations, influence=lines).solve()
        return len(solution.construction.elements)

    assert moves_for(3) == moves_for(300)


def test_a_live_load_on_a_simple_beam():
    solution = gs.Beam(**SIMPLE, live=6, EI=1000).solve()
    assert solution.shear_range(3) == exactly([-6 * 3**2 / 20, 6 * 7**2 / 20])
    assert solution.extremes["max_moment"] == exactly((5, 75))
    assert solution.extremes["max_deflection"] == exactly((5, 5 * 6 * 10**4 / 384 / 1000))


def test_a_live_load_on_two_spans_with_the_standing_load():
    solution = gs.Beam(**TWO_SPANS, live=10, loads=[{"x": [0, 20], "down": 4}]).solve()
    reaction = 3 / 8 * 40 + 7 / 16 * 100
    assert solution.extremes["max_moment"] == exactly((reaction / 14, reaction**2 / 28))
    assert solution.moment_range(10) == exactly([-175, -50])
    assert solution.shear_range(10, "right") == exactly([25, 87.5])
    assert solution.shear_range(10) == exactly([-87.5, 87.5])
    assert solution.shear_range([[-1, 21]]).tolist() == [[[0, 0], [0, 0]]]


def test_the_greatest_moment_of_a_train_obeys_culmanns_rule():
    solution = gs.Beam(**CRANE).solve()
    x = 10 - 15 / 32 / 2
    assert solution.extremes["max_moment"] == exactly((x, 32 * x**2 / 20 - 30))
    assert solution._moving.standstill.resultant.x == exactly(20 - x)


@pytest.mark.parametrize("gap", [5.8, 5.857, 5.859, 5.9, 12])
def test_of_two_axles_one_runs_off_when_the_gap_is_wide(gap):
    """The two cases change places at a gap of (2 − √2) times the span."""
    both = 2 * 50 * (5 - gap / 4) ** 2 / 10 if gap < 20 / 3 else 0
    solution = gs.Beam(**SIMPLE, train={"axles": [50, 50], "gaps": [gap]}).solve()
    assert solution.extremes["max_moment"].value == exactly(max(both, 125))


def test_one_axle_on_two_spans():
    extremes = gs.Beam(**TWO_SPANS, train={"axles": [1]}).solve().extremes
    assert extremes["min_moment"] == exactly((10, -10 / (6 * math.sqrt(3))))
    t = next(root.real for root in np.roots([1, 0, -2.5, 1]) if 0 < root.real < 1)
    assert extremes["max_moment"] == exactly((10 * t, 10 * (t - 1.25 * t**2 + t**4 / 4)))


def test_axles_on_both_tips_at_once():
    beam = gs.Beam(length=10, supports=[2, 8], train={"axles": [10, 10], "gaps": [10]})
    assert beam.solve().moment_range(5)[0] == exactly(-20)


def test_the_a_polygon_gives_the_shear_while_the_first_axle_governs():
    solution = gs.Beam(**CRANE).solve()
    x = np.linspace(0, 19, 20)
    polygons = [polygon.reaction(x) for polygon in solution._moving.a_polygons]
    assert polygons[0][0] == exactly((10 * 20 + 13 * 17 + 3 * 14 + 6 * 11) / 20)
    assert solution.shear_range(x)[:, 1] == exactly(np.max(polygons, axis=0))


def test_a_heavy_second_axle_beats_the_a_polygon():
    solution = gs.Beam(**SIMPLE, train={"axles": [1, 50, 1], "gaps": [2, 2]}).solve()
    assert solution.shear_range(4)[1] == exactly(50 * 0.6 + 0.4 - 0.2)


def test_cross_girders_share_every_kind_of_load_by_the_lever_rule():
    loads = [{"x": [0, 5], "down": [0, 6]}, {"x": 7, "clockwise": 10}, {"x": 11, "down": 5}]
    beam = gs.Beam(length=12, supports=[0, 12], cross_girders=[10, 0, 5], loads=loads)
    shares = [{"x": 0, "down": 5}, {"x": 5, "down": 10 - 2 - 1}, {"x": 10, "down": 2 + 6}]
    direct, x = gs.Beam(length=12, supports=[0, 12], loads=shares).solve(), np.arange(12.0)
    assert beam.solve().moment(x) == exactly(direct.moment(x))


def test_the_greatest_shear_of_a_panel_under_a_live_load():
    """Beyer (109): p·x′² / 2(l − c), with x′ from the right end of the panel."""
    beam = gs.Beam(length=20, supports=[0, 20], cross_girders=range(0, 21, 4), live=3)
    assert beam.solve().shear_range([4.5, 7])[:, 1] == exactly([3 * 12**2 / (2 * 16)] * 2)


def test_the_record_does_not_depend_on_what_is_asked_for_first():
    table = CRANE | {"EI": 1e4, "loads": [{"x": 3, "down": 1}]}
    one, other = gs.Beam(**table).solve(), gs.Beam(**table).solve()
    other.moment_range(3)
    assert one.construction.to_json() == other.construction.to_json()


@pytest.mark.parametrize(
    "table",
    [
        TWO_SPANS | {"influence": [{"of": "shear", "x": 4}]},
        TWO_SPANS | {"influence": [{"of": "moment", "x": 4}], "hinges": [12]},
        TWO_SPANS | {"live": 1},
        CRANE,
    ],
    ids=["Mohr", "pole plan", "live", "train"],
)
def test_a_bent_ruler_fails_the_check(table, monkeypatch):
    true_join = moves.join
    monkeypatch.setattr(
        moves, "join", lambda p, q: (true_join(p, q)[0] * 1.001, *true_join(p, q)[1:])
    )
    assert not gs.Beam(**table).solve().check.passed


def test_the_check_notices_a_train_that_never_turns_round(monkeypatch):
    true_runs = traffic._runs
    monkeypatch.setattr(traffic, "_runs", lambda *given: true_runs(*given)[:1])
    table = SIMPLE | {"train": {"axles": [50, 20], "gaps": [2]}, "stations": np.arange(0, 10, 0.5)}
    assert not gs.Beam(**table).solve().check.passed


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"influence": [{"of": "thrust"}]}, r"influence\[1\].of: .* a beam has no thrust"),
        ({"influence": [{"of": "moment"}]}, r"influence\[1\].x: is missing"),
        ({"influence": [{"of": "moment", "x": 1, "span": 1}]}, "span: is for arcades"),
        ({"influence": [{"of": "shear", "x": 11}]}, "off the beam"),
        ({"influence": [{"of": "reaction", "x": 4}]}, "no support stands at x = 4"),
        ({"influence": [{"of": "deflection", "x": 4}]}, "give the beam an EI"),
        ({"train": {"axles": [1, 2]}}, "train.gaps: must be one fewer than the axles"),
        ({"train": {"axles": []}}, "train.axles: needs at least 1"),
        ({"train": {"axles": [1, 2], "gaps": [0]}}, "greater than zero"),
        ({"train": {"axles": [1, 2], "gaps": [1e6]}}, "times as long as the beam"),
        ({"live": "3 kN"}, "live: .*dimension"),
        ({"live": 1, "supports": np.linspace(0, 10, 200)}, "supports: may have at most 101"),
        ({"cross_girders": [5]}, "cross_girders: needs two"),
        ({"cross_girders": [0, 5, 5]}, "two cross girders stand at x = 5"),
        ({"cross_girders": [0, 12]}, r"cross_girders\[2\]: x = 12 is off the beam"),
    ],
)
def test_bad_requests_are_refused(keys, message):
    with pytest.raises(ModelError, match=message):
        gs.Beam(**SIMPLE | keys)


def test_a_range_needs_a_moving_load():
    with pytest.raises(ModelError, match="live load or a train"):
        gs.Beam(**SIMPLE).solve().moment_range(5)
