"""Moving loads by algebra: the loads are set down, and the beam is solved for each position.

No influence line is used. A range must be reached at the position that is said to govern, and
must hold at a number of other positions.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import TypeVar

import numpy as np

from graphostatics.problems.beam.check import Algebra
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import Beam
from graphostatics.problems.beam.moving.envelope import Case
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.beam.moving.solution import MovingLoads
from graphostatics.problems.beam.moving.traffic import SLIVER, Axle, Position
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.problems.loads import Load
from graphostatics.problems.quantities import both
from graphostatics.problems.solution import deviation

T = TypeVar("T")

# Each position is a solution of the whole beam, so long lists are thinned.
MOST_PLACES, MOST_SECTIONS, TRIAL_POSITIONS = 24, 6, 7


def deviations(solution: BeamSolution) -> Iterator[float]:
    beam, moving = solution.model, solution._moving
    if solution._stringers:
        shares = _by_the_lever_rule(beam, beam.loads)
        exact = [both(load.down or 0.0)[0] for load in shares[: len(beam.cross_girders)]]
        measured = [reaction.up for reaction in solution._stringers.reactions]
        yield deviation(measured, exact, solution._stringers._sizes.force)
    if moving and moving.influence:
        yield from _influence_lines(moving)
    if moving and beam.has_traffic:
        yield from _governing_positions(moving)
        yield from _other_positions(moving)
        yield from _a_polygons(moving)


class Loaded:
    """A beam with some loads set down on its deck."""

    def __init__(self, beam: Beam, loads: Sequence[Load], structure: Beam | None = None) -> None:
        loads = _by_the_lever_rule(beam, loads) if beam.cross_girders else loads
        self.layout = Layout((structure or beam).model_copy(update={"loads": tuple(loads)}))
        self.algebra = Algebra(self.layout)

    def __getitem__(self, section: Section) -> float:
        layout = self.layout
        x = layout.snap(section.x)
        if section.of == "reaction":
            return self.algebra.reaction(layout.places.index(x))[0]
        index = (bisect_left if section.lean < 0 else bisect_right)(layout.cuts, x) - 1
        return float(getattr(self.algebra.state(index, x), section.of))


def _influence_lines(moving: MovingLoads) -> Iterator[float]:
    beam, structure = moving.beam, moving.deck.structure
    within = [a + share * (b - a) for a, b in pairwise(structure.cuts) for share in (0.3, 0.8)]
    places = [*_thinned(beam.stations, MOST_PLACES), *_thinned(within, MOST_PLACES)]
    solved = [Loaded(beam, [Load.model_construct(x=x, down=1.0)], structure.beam) for x in places]
    for line in moving.influence:
        exact = [each[line._section] for each in solved]
        yield deviation(line(places).tolist(), exact, 100 * line._size)


def _governing_positions(moving: MovingLoads) -> Iterator[float]:
    beam, envelope = moving.beam, moving.envelope
    cases = list(moving.extremes.values())
    for x in _thinned(beam.stations, MOST_SECTIONS):
        sections = [Section.on(moving.solution._layout, of, x) for of in envelope.sizes]
        cases += [envelope.case(section, sign) for section in sections for sign in (1, -1)]
    for of in dict.fromkeys(case.section.of for case in cases):
        own = [case for case in cases if case.section.of == of]
        exact = [_reached(beam, case) for case in own]
        yield deviation([case.value for case in own], exact, envelope.sizes.get(of, 0.0))
    if found := moving.standstill:
        yield deviation([found.moment], [_reached(beam, found.case)], envelope.sizes["moment"])


def _reached(beam: Beam, case: Case) -> float:
    section, position = case.section, case.position
    # An axle that only comes up to the section is still on the side that it comes from.
    axles, passing = [], 0.0
    for x, down in position.axles:
        on_section = abs(x - section.x) < 4e-3 * SLIVER * beam.length
        axles.append(Axle(section.x if on_section else x, down))
        passing += down * position.lean * (on_section and position.lean == section.lean)
    loads = (*beam.loads, *position._replace(axles=axles).loading(beam))
    is_direct_shear = section.of == "shear" and not beam.cross_girders
    return Loaded(beam, loads)[section] + passing * is_direct_shear


def _other_positions(moving: MovingLoads) -> Iterator[float]:
    """How far the ranges, and the extremes, fall short of what some trial positions cause."""
    beam, envelope, layout = moving.beam, moving.envelope, moving.solution._layout
    solved = [Loaded(beam, (*beam.loads, *each.loading(beam))) for each in _trials(moving)]
    middles = [(field.start + field.end) / 2 for field in envelope.fields]
    places = [*_thinned(beam.stations, MOST_PLACES), *_thinned(middles, MOST_PLACES)]
    for of in ("moment", "shear", *["deflection"] * beam.has_stiffness):
        exact = np.array([[each[Section.on(layout, of, x)] for x in places] for each in solved])
        least, greatest = (moving.extremes[f"{word}_{of}"].value for word in ("min", "max"))
        held = exact.clip(least, greatest)
        if of != "deflection":
            held = held.clip(*envelope.ranges(of, np.array(places), 0).T)
        size = envelope.sizes.get(of, 1000 * max(greatest, -least))
        yield deviation(held.ravel().tolist(), exact.ravel().tolist(), size)


def _trials(moving: MovingLoads) -> Iterator[Position]:
    beam, fields = moving.beam, moving.envelope.fields
    for k in range(TRIAL_POSITIONS):
        stretches = [(f.start, f.end) for f in fields[k % 3 :: k % 2 + 1]] * bool(beam.live)
        axles = []
        if beam.train:
            first, way = beam.length * (k + 0.37) / TRIAL_POSITIONS, (-1) ** k
            behind = accumulate(beam.train.gaps, initial=0.0)
            axles = [Axle(first + way * gap, down) for gap, down in zip(behind, beam.train.axles)]
        yield Position(stretches, axles)


def _a_polygons(moving: MovingLoads) -> Iterator[float]:
    span = moving.beam.length
    places = np.linspace(0.0, span, MOST_PLACES)
    for polygon in moving.a_polygons:
        levers = span - places[:, None] - np.cumsum([0.0, *polygon.train.gaps])
        exact = levers.clip(min=0.0) @ np.array(polygon.train.axles) / span
        yield deviation(polygon.reaction(places).tolist(), exact.tolist())


def _by_the_lever_rule(beam: Beam, loads: Sequence[Load]) -> list[Load]:
    """A load for each cross girder, from left to right, and then the changes of temperature."""
    girders = sorted(beam.cross_girders)
    inner, shares, slack = girders[1:-1], [0.0] * len(girders), 1e-3 * SLIVER * beam.length

    def share(x: float, down: float, clockwise: float = 0.0, side: str | None = None) -> None:
        k = bisect_right(inner, x - slack if side == "left" else x + slack)
        right = (down * (x - girders[k]) + clockwise) / (girders[k + 1] - girders[k])
        shares[k] += down - right
        shares[k + 1] += right

    for load in loads:
        first, last = both(load.down or 0.0)
        if not isinstance(load.x, tuple):
            share(load.x or 0.0, first, load.clockwise or 0.0, load.side)
            continue
        start, end = load.x
        slope = (last - first) / (end - start)
        for a, b in pairwise(
            [start, *inner[bisect_right(inner, start) : bisect_left(inner, end)], end]
        ):
            middle = (a + b) / 2
            share(middle, (first + slope * (middle - start)) * (b - a), slope * (b - a) ** 3 / 12)
    warming = [load for load in loads if load.warmer_below is not None]
    return [*(Load.model_construct(x=x, down=down) for x, down in zip(girders, shares)), *warming]


def _thinned(items: Sequence[T], most: int) -> Sequence[T]:
    return items[:: -(-len(items) // most) or 1]
