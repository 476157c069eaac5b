"""The greatest and least deflection under moving loads.

A section's influence line gives the worst position for it, and the elastic line under that
position gives the worst section for it. Taken turn about, the two climb to a peak.
"""

from __future__ import annotations

import numpy as np

from graphostatics.geometry import Construction
from graphostatics.problems.beam.moving import traffic
from graphostatics.problems.beam.moving.aside import standing
from graphostatics.problems.beam.moving.deck import Deck
from graphostatics.problems.beam.moving.envelope import Case
from graphostatics.problems.beam.moving.influence import InfluenceLine
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.beam.solution import BeamSolution, Extreme

SECTIONS_TO_A_FIELD, MOST_STARTS, MOST_TURNS = 4, 4, 60


class Deflections:
    def __init__(self, deck: Deck, solution: BeamSolution) -> None:
        self.deck, self.solution, self.beam = deck, solution, solution.model

    def extremes(self) -> dict[str, Case]:
        beam = self.deck.structure
        places = {beam.length, *beam.hinges}
        for field in beam.fields:
            places |= {*np.linspace(field.start, field.end, SECTIONS_TO_A_FIELD + 1).tolist()}
        lines = [self._line(x) for x in sorted(places)]
        return {
            f"{word}_deflection": self._highest([self._case(line, sign) for line in lines])
            for word, sign in (("max", 1), ("min", -1))
        }

    def _highest(self, cases: list[Case]) -> Case:
        """Climb from each of the highest humps that the first sections show."""
        heights = [case.sign * case.value for case in cases]
        humps = [k for k, h in enumerate(heights) if h == max(heights[max(k - 1, 0) : k + 2])]
        hopeless = max(heights) - 0.3 * max(map(abs, heights))
        humps = [k for k in humps if heights[k] >= hopeless]
        humps.sort(key=lambda k: -heights[k])
        climbed = [self._climb(cases[k]) for k in sorted(humps[:MOST_STARTS])]
        best = max(case.sign * case.value for case in climbed)
        return next(c for c in climbed if c.sign * c.value >= best - 1e-11 * abs(best))

    def _climb(self, case: Case) -> Case:
        before: tuple[float, float] | None = None
        for _ in range(MOST_TURNS):
            x, value = self._worst_section(case)
            if case.sign * (value - case.value) <= 1e-13 * abs(value):
                break
            stride, leap = x - case.x, None
            if before and (shrinking := before[1] - stride):
                # Strides shrink in a steady ratio, which tells where they will end.
                end = case.x + stride * (case.x - before[0]) / shrinking
                leap = self._case(self._line(min(max(end, 0.0), self.beam.length)), case.sign)
            before = case.x, stride
            if leap and case.sign * (leap.value - value) >= 0:
                case = leap
            else:
                case = self._case(self._line(x), case.sign)
        return case

    def _worst_section(self, case: Case) -> Extreme:
        loads = (*self.beam.loads, *case.position.loading(self.beam))
        loaded = BeamSolution(standing(self.beam).model_copy(update={"loads": loads}))
        return loaded.extremes["max_deflection" if case.sign > 0 else "min_deflection"]

    def _line(self, x: float) -> InfluenceLine:
        section = Section.on(self.deck.structure, "deflection", x)
        return InfluenceLine(Construction(), self.deck, section, "deflection")

    def _case(self, line: InfluenceLine, sign: int) -> Case:
        position = traffic.worst_position(self.beam, line._lines, sign, line._size)
        value = self.solution.deflection(line.x)
        if position.axles or position.stretches:
            value += float(traffic.effects(self.beam, line._lines)[0, int(sign > 0)])
        return Case(line._section, sign, value, line._lines, position)
