"""Random trusses, against the stiffness method."""

import random
import re
from collections import Counter

import numpy as np
import pytest

from graphostatics.errors import MechanismError
from graphostatics.problems.truss.model import Truss
from tests.problems.truss.trusses import Stiffness, girder, tangle


def assert_close(found, expected, natural, judge):
    # The stiffness method itself loses digits as the square of the truss's limpness.
    tolerance = max(1e-10, 1e-14 / judge.firmness.min(initial=1) ** 2)
    size = max(np.abs(expected).max(), natural)
    assert np.abs(np.array(found) - expected).max() <= tolerance * size


def assert_agrees(truss, judge):
    solution = truss.solve()
    tensions, reactions, displacements = judge.solve()
    assert_close([bar.tension for bar in solution.bars], tensions, 1, judge)
    assert_close([each[1:] for each in solution.reactions], reactions, 1, judge)
    assert_close(list(solution.displacements.values()), displacements, 1e-5, judge)
    assert solution.check.deviation < 1e-8
    return solution


def test_any_tangle_of_bars_is_solved_or_refused_with_its_moving_joints():
    met = Counter()
    for seed in range(400):
        truss = tangle(random.Random(seed))
        judge = Stiffness(truss)
        if moving := judge.moving_joints():
            with pytest.raises(MechanismError) as refusal:
                truss.solve()
            assert set(re.findall(r"J\d+", str(refusal.value))) == moving, seed
            met["mechanism"] += 1
        else:
            steps = assert_agrees(truss, judge).construction.steps
            met.update({step.title for step in steps})
            met["ideal bar"] += "ideal bar" in steps[0].caption
    ways = [
        "mechanism",
        "A section",
        "An exchange",
        "Closing the gaps",
        "Trial swings",
        "ideal bar",
    ]
    assert [way for way in ways if met[way] < 5] == []


@pytest.mark.parametrize("arch", [False, True], ids=["girders", "three-hinged arches"])
def test_irregular_trusses_need_only_a_funicular_and_their_joints(arch):
    for seed in range(50):
        truss = girder(random.Random(seed), arch)
        titles = {step.title for step in assert_agrees(truss, Stiffness(truss)).construction.steps}
        assert "Reactions" in titles
        assert not titles & {"A section", "An exchange", "State 0"}


def with_a_section(rng):
    truss = girder(rng)
    last = rng.randint(1, len(truss.joints) - 3)
    cut = [bar.ends for bar in truss.bars if len({int(end[1:]) <= last for end in bar.ends}) == 2]
    return Truss(**truss.model_dump(exclude_none=True) | {"sections": [cut]})


def test_ritter_and_culmann_give_the_same_forces():
    for seed in range(40):
        truss = with_a_section(random.Random(seed))
        judge = Stiffness(truss)
        (section,) = truss.solve()._figure.sections
        expected = judge.solve()[0][list(section.bars)]
        assert_close([section.by_ritter(k) for k in range(3)], expected, 10, judge)
        assert_close([section.by_culmann(k) for k in range(3)], expected, 10, judge)


def test_other_poles_give_the_same_diagram():
    moved = 0
    for seed in range(90):
        rng = random.Random(seed)
        truss = [tangle, with_a_section, lambda rng: girder(rng, arch=True)][seed % 3](rng)
        if Stiffness(truss).firmness.min(initial=1) < 0.01:
            continue
        solution = truss.solve()
        record, figure = solution.construction, solution._figure
        choices = {
            point: (point.x * rng.uniform(0.8, 1.2) + 0.01, point.y * rng.uniform(0.8, 1.2) + 0.01)
            for point in record.free_points
        }
        again, moved = record.replay(choices), moved + len(choices)
        points = [*figure.state.plan.points.values()]
        points += [
            point for each in figure.sections for held in each.body.held for point in held.force
        ]
        before, after = (
            np.array([sheet[point].xy for point in points]) for sheet in (record, again)
        )
        assert np.abs(after - before).max() <= 1e-8 * max(np.abs(before).max(), 1), seed
    assert moved > 150
