"""Influence lines and envelopes of random beams, against a brute-force march of the load."""

from itertools import pairwise

import numpy as np
import pytest

import graphostatics as gs
from tests.problems.beam.moving import models

MOVING = ("influence", "live", "train")


def solved(table, loads):
    """The same structure under some loads alone, with nothing moving."""
    level = [support | {"settlement": 0} for support in table["supports"]]
    plain = {key: value for key, value in table.items() if key not in MOVING}
    return gs.Beam(**plain | {"supports": level, "loads": loads}).solve()


def readings(solution, places):
    return np.array([solution.moment(places), solution.shear(places)])


def ranges(solution, places):
    """What the moving loads add, by quantity, place and end of the range."""
    found = np.array([solution.moment_range(places), solution.shear_range(places)])
    return found - readings(solution, places)[..., None]


def assert_bounds(found, marched, gap):
    """The march may fall a little short of a range, but can never pass it."""
    for ours, theirs in zip(found, marched, strict=True):
        size = max(np.abs(theirs).max(), 1.0)
        beyond = (ours - theirs) * [-1, 1]
        assert beyond.min() >= -1e-9 * size
        assert beyond.max() <= gap * size


@pytest.mark.parametrize("seed", range(30))
def test_an_ordinate_is_what_a_unit_load_causes(seed):
    table = models.with_lines(seed)
    beam = gs.Beam(**table)
    solution = beam.solve()
    marched = [solved(table, [{"x": x, "down": 1}]) for x in table["stations"]]
    for line in solution.influence:
        if line.of == "reaction":
            expected = [next(r.up for r in each.reactions if r.x == line.x) for each in marched]
        else:
            expected = [getattr(each, line.of)(line.x) for each in marched]
        floor = 1e-6 if line.of == "deflection" else 1.0
        slack = 1e-9 * max(floor, *np.abs(expected))
        if line.of == "moment" and any(s.x == line.x and s.rotation_spring for s in beam.supports):
            slack += 2e-8 * beam.length  # The hinge stands a hair's breadth from the spring.
        assert line.ordinates == pytest.approx(expected, abs=slack)


@pytest.mark.parametrize("seed", range(8))
def test_a_live_load_against_strips_loaded_one_by_one(seed):
    table = models.with_live(seed)
    places = np.array([0.213, 0.537, 0.871]) * table["length"]
    edges = np.union1d(np.linspace(0, table["length"], 41).round(9), [*places, *table["stations"]])
    strips = np.array(
        [
            readings(solved(table, [{"x": strip, "down": table["live"]}]), places)
            for strip in pairwise(edges)
        ]
    )
    marched = np.stack([strips.clip(max=0).sum(axis=0), strips.clip(min=0).sum(axis=0)], axis=-1)
    assert_bounds(ranges(gs.Beam(**table).solve(), places), marched, gap=0.01)


@pytest.mark.parametrize("seed", range(10, 16))
def test_a_train_against_a_march_in_both_directions(seed):
    table, count = models.with_train(seed), 80
    length, train = table["length"], table["train"]
    places, step = np.array([17, 43, 69]) / count * length, length / count
    behind = np.round(np.cumsum([0, *train["gaps"]]) / step).astype(int)
    found = [np.zeros((2, 3))]
    # The gaps are whole steps. Two shifted runs bring each axle up to both sides of a section.
    for shift in (-1e-6, 1e-6):
        grid = (np.arange(count + 1) + shift) * step
        unit = {
            k: readings(solved(table, [{"x": x, "down": 1}]), places)
            for k, x in enumerate(grid)
            if 0 <= x <= length
        }
        found += [
            sum(
                down * unit.get(first + way * k, found[0])
                for down, k in zip(train["axles"], behind)
            )
            for way in (1, -1)
            for first in range(-behind[-1], count + behind[-1] + 1)
        ]
    marched = np.stack([np.min(found, axis=0), np.max(found, axis=0)], axis=-1)
    assert_bounds(ranges(gs.Beam(**table).solve(), places), marched, gap=0.06)


@pytest.mark.parametrize("seed", [22, 23, 24])
def test_no_section_exceeds_the_extremes_and_algebra_agrees(seed):
    table = models.with_train(seed) | {"live": 5, "segments": []}
    solution = gs.Beam(**table).solve()
    places = np.linspace(0, table["length"], 401)
    for of, read in (("moment", solution.moment_range), ("shear", solution.shear_range)):
        least, greatest = (solution.extremes[f"{word}_{of}"] for word in ("min", "max"))
        sampled, slack = read(places), 1e-11 * (greatest.value - least.value)
        assert least.value - slack <= sampled.min() <= sampled.max() <= greatest.value + slack
        assert read(greatest.x)[1] == pytest.approx(greatest.value, abs=slack)
    assert solution.check.deviation < 1e-9


def test_the_greatest_deflection_against_a_march():
    table = {"length": 21, "EI": 1e4, "supports": [{"x": x} for x in (0, 8, 19)]}
    found = gs.Beam(**table, train={"axles": [30, 70], "gaps": [2]}).solve().extremes
    marched = [
        solved(table, [{"x": x, "down": down} for x, down in axles if 0 <= x <= 21]).extremes
        for first in np.arange(-2, 23.1, 0.5)
        for axles in ([(first, 30), (first + 2, 70)], [(first, 30), (first - 2, 70)])
    ]
    for name, pick in (("max_deflection", max), ("min_deflection", min)):
        assert 1 - 1e-9 <= found[name].value / pick(each[name].value for each in marched) < 1.01


@pytest.mark.parametrize("seed", range(0, 8, 2))
def test_replay_with_the_poles_moved_gives_the_same_line(seed):
    table = {"length": 30, "supports": [0, 9, 21, 30], "cross_girders": [0, 7, 16, 30]}
    table |= {"influence": [{"of": "shear", "x": 1 + 3.7 * seed}], "loads": [{"x": 5, "down": 9}]}
    solution = gs.Beam(**table).solve()
    sheet, figure = solution.construction, solution.influence[0]._figure
    again = sheet.replay({p: (1.7 * p.x, 0.6 * p.y - 0.3 * p.x) for p in sheet.free_points})

    def ordinates(record):
        base, pole = record[figure.line.base], record[figure.cable.fan.poles[0]]
        return [pole.x * (base.y_at(p.x) - record[p].y) for p in figure.cable.ends]

    assert ordinates(again) == pytest.approx(ordinates(sheet), abs=1e-12)
    cuts = solution._stringers._figure.divisions
    assert [again[cut].y for cut in cuts] == pytest.approx([0, -18 / 7, -9, -9, -9])
