"""Axles that stand exactly on a tip, a jump or a cross girder, where a limit governs."""

import numpy as np
import pytest

import graphostatics as gs
from graphostatics.problems.beam.moving.check import Loaded
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.loads import Load
from tests.problems.beam.moving import models
from tests.svg_reader import Sheet

TRAIN = {"axles": [10, 20, 5], "gaps": [3, 2]}
HAIR = 1e-7


def marched(beam, sections):
    """[least, greatest] of the train, in steps of a quarter and a hair to either side of each."""
    behind = np.cumsum([0, *beam.train.gaps]).astype(int) * 4
    count, reach, found = int(4 * beam.length), behind[-1], []
    for shift in (-HAIR, 0.0, HAIR):
        unit = np.zeros((count + 1 + 4 * reach, len(sections)))
        for k in range(count + 1):
            if 0 <= (x := k / 4 + shift) <= beam.length:
                loaded = Loaded(beam, [Load(x=x, down=1)])
                unit[2 * reach + k] = [loaded[section] for section in sections]
        firsts = np.arange(reach, count + 1 + 3 * reach)[:, None]
        found += [np.array(beam.train.axles) @ unit[firsts + way * behind] for way in (1, -1)]
    found = np.vstack([*found, np.zeros(len(sections))])
    return np.column_stack([found.min(axis=0), found.max(axis=0)])


def assert_agrees_with_a_march(table):
    beam = gs.Beam(**table | {"live": None, "loads": [], "EI": None})
    solution, length = beam.solve(), table["length"]
    sides = [(x + (lean < 0), lean) for x in range(length) for lean in (1, -1)]
    for of, read in (("moment", solution.moment_range), ("shear", solution.shear_range)):
        theirs = marched(beam, [Section(of, x, lean) for x, lean in sides])
        ours = np.array([read(x, "left" if lean < 0 else "right") for x, lean in sides])
        size = max(np.abs(theirs).max(), 1.0)
        beyond = (ours - theirs) * [-1, 1] / size
        is_straight = beam.cross_girders or not solution._layout.redundancy
        assert -1e-5 < beyond.min() <= beyond.max() < (1e-5 if is_straight else 0.03)
        assert solution.extremes[f"min_{of}"].value <= ours.min() + 1e-8 * size
        assert solution.extremes[f"max_{of}"].value >= ours.max() - 1e-8 * size


def assert_the_lettered_ordinates_add_up(solution):
    beam = solution.model
    for case in solution._moving.governing.values():
        axles = case.position.axles_on(beam.length)
        places = np.array([[case.position.nudged(x, beam.length) for x, _ in axles]])
        total = case.line(places)[0] @ [down for _, down in axles]
        assert total == pytest.approx(case.value, abs=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_whole_numbers_against_a_march(seed):
    assert_agrees_with_a_march(models.in_whole_numbers(seed))


@pytest.mark.parametrize("seed", range(5, 10))
def test_whole_numbers_pass_their_check(seed):
    table = models.in_whole_numbers(seed)
    assert gs.Beam(**table).solve().check.passed
    assert_the_lettered_ordinates_add_up(gs.Beam(**table | {"live": None, "loads": []}).solve())


def test_the_greatest_moment_comes_with_an_axle_just_off_the_tip():
    solution = gs.Beam(length=12, supports=[1, 6], train=TRAIN).solve()
    assert solution.extremes["max_moment"] == pytest.approx((3, 20 * 1.2 + 5 * 0.4), abs=1e-11)
    assert solution.check.passed
    texts = Sheet(solution.plate().to_svg()[1]).texts()
    assert {"1.200", "0.400"} <= set(texts)
    assert texts.count("−0.600") == 1  # Under an axle of the least shear, and nowhere else.
    assert "just off the end" in " ".join(texts)


def test_the_same_on_a_continuous_beam():
    assert gs.Beam(length=12, supports=[1, 6, 10, 12], live=2, train=TRAIN).solve().check.passed


@pytest.mark.parametrize(
    ("x", "cells"),
    [
        (0, ("0 | 1.000", "0.600", "0")),
        (4, ("0", "−0.400 | 0.600", "0")),
        (10, ("0", "−0.400", "−1.000 | 0")),
    ],
)
def test_the_table_of_ordinates_gives_both_sides_of_a_jump(x, cells):
    beam = {"length": 10, "supports": [0, 10], "stations": [0, 4, 10]}
    solution = gs.Beam(**beam, influence=[{"of": "shear", "x": x}]).solve()
    assert tuple(row[1] for row in solution._moving.tables()[0].rows) == cells
