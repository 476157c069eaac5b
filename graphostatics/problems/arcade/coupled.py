"""Cases II and III: the H polygon and the X polygon, each giving the other its next centre."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatics.geometry import Construction
from graphostatics.homology import Field, Polygon, Rule, Side, Split, TrialPolygons
from graphostatics.homology.ordinates import Corners, Ordinate
from graphostatics.homology.rules import Figure
from graphostatics.problems.arcade.bridge import Bridge, Redundants
from graphostatics.problems.arch.rib import LoadTerms

VERTICALS = {
    "continuous": (
        "The thrusts $H$ stand under the crowns, and the hogging moments $X$ under the piers. "
        "Each polygon has the $U$ and $O$ verticals of its own three terms."
    ),
    "rigid": (
        "The thrusts $H$ stand under the crowns, with their $U$ and $O$ verticals. The hogging "
        "moments $X$ jump at the piers, between the verticals $U'$ and $Z$, $Y$ and $U''$."
    ),
}


class Relation(NamedTuple):
    """Coefficients of unknowns, and on the right, of the load terms of spans: (span, name)."""

    terms: dict[Ordinate, float]
    loads: dict[tuple[int, str], float]

    def plus(self, other: Relation, times: float = 1.0) -> Relation:
        terms = {o: self.terms.get(o, 0.0) + times * c for o, c in other.terms.items()}
        loads = {key: times * c for key, c in other.loads.items()}
        return Relation(self.terms | terms, self.loads | loads)


class CoupledPolygons:
    """Piers are counted from 0. ``h[p]`` is the thrust left of pier p, and ``h[p + 1]`` that on
    its right; ``before[p]`` and ``after[p]`` are its X′ and X″, which in case II are one.
    """

    def __init__(self, sheet: Construction, bridge: Bridge, loads: Sequence[LoadTerms]) -> None:
        self.sheet, self.bridge, self.count = sheet, bridge, len(bridge.ribs)
        self.is_rigid = bridge.model.joints == "rigid"
        sheet.step("The verticals", VERTICALS[bridge.model.joints])
        self.thrusts, self.moments = Polygon(sheet, "thrusts", 1.0), self._moment_polygon()
        middles = [(left + right) / 2 for left, right in pairwise(bridge.places)]
        self.h = [
            self.thrusts.ordinate(x, f"H_{{{r}}}", f"A_{{{r}}}")
            for r, x in enumerate([0.0, *middles, bridge.length])
        ]
        self.before: dict[int, Ordinate] = {}
        self.after: dict[int, Ordinate] = {}
        for pier in range(self.count + 1):
            self._erect_moments(pier)

        self._loads: dict[Rule, dict[tuple[int, str], float]] = {}
        self.fields = [self._start(0)]
        for pier in range(1, self.count):
            self._cross(pier)
        self._end()
        self.trials = TrialPolygons(sheet, self.fields)
        self.corners = self.trials.solve(self._right_hand_sides(loads))
        self.redundants = self._measure(self.corners)
        self.again: list[Corners] = []

    def solve_again(self, loads: Sequence[LoadTerms]) -> list[Redundants]:
        self.again.append(self.trials.solve(self._right_hand_sides(loads), in_steps=False))
        return self._measure(self.again[-1])

    def _measure(self, corners: Corners) -> list[Redundants]:
        ordinates = ((self.h[r + 1], self.before[r + 1], self.after[r]) for r in range(self.count))
        return [Redundants(*(corners[each].y for each in three)) for three in ordinates]

    def _right_hand_sides(self, loads: Sequence[LoadTerms]) -> dict[Rule, float]:
        return {
            rule: sum(times * getattr(loads[span], name) for (span, name), times in shares.items())
            for rule, shares in self._loads.items()
        }

    def _moment_polygon(self) -> Polygon:
        """A thrust of 1 goes with moments of about two thirds of the rise."""
        arms = [
            max(abs(each.delta_right) / (each.alpha + each.m), rib.axis.span / 20)
            for each, rib in zip(self.bridge.flexibilities, self.bridge.ribs)
        ]
        return Polygon(self.sheet, "moments", statistics.median(arms))

    def _erect_moments(self, pier: int) -> None:
        x, foot, moments = self.bridge.places[pier], f"B_{{{pier}}}", self.moments
        if not self.is_rigid:
            self.before[pier] = self.after[pier] = moments.ordinate(x, f"X_{{{pier}}}", foot)
            return
        if pier:
            self.before[pier] = moments.ordinate(x, f"X'_{{{pier}}}", foot)
        if pier < self.count or self.bridge.piers[pier].k:
            self.after[pier] = moments.ordinate(x, f"X''_{{{pier}}}", foot * (not pier))

    # The equations

    def _on_head(self, pier: int, per_force: float, per_couple: float) -> Relation:
        """A displacement of a pier's head: so much for ΔH, and so much for ΔX."""
        terms = {self.h[pier]: per_force, self.h[pier + 1]: -per_force}
        for moments, sign in ((self.before, 1), (self.after, -1)) if self.is_rigid else ():
            terms |= {moments[pier]: sign * per_couple} if pier in moments else {}
        return Relation({each: c for each, c in terms.items() if c}, {})

    def _sway(self, pier: int) -> Relation:
        column = self.bridge.piers[pier]
        return self._on_head(pier, column.k, -column.q)

    def _turn(self, pier: int) -> Relation:
        column = self.bridge.piers[pier]
        return self._on_head(pier, -column.q, column.tau) if self.is_rigid else Relation({}, {})

    def _of_span(self, span: int, name: str, *coefficients: float) -> Relation:
        ordinates = self.h[span + 1], self.before[span + 1], self.after[span]
        return Relation(dict(zip(ordinates, coefficients)), {(span, name): 1.0})

    def _spread(self, span: int) -> Relation:
        """(20): the rib spreads as far as its piers part."""
        f = self.bridge.flexibilities[span]
        own = self._of_span(span, "K", f.delta_h, f.delta_right, f.delta_left)
        return own.plus(self._sway(span + 1)).plus(self._sway(span), -1.0)

    def _right_end(self, span: int) -> Relation:
        """(21): its right end turns with the pier."""
        f = self.bridge.flexibilities[span]
        return self._of_span(span, "L_right", f.delta_right, f.alpha, f.m).plus(
            self._turn(span + 1)
        )

    def _left_end(self, span: int) -> Relation:
        """(22): and so does its left end."""
        f = self.bridge.flexibilities[span]
        own = self._of_span(span, "L_left", f.delta_left, f.m, f.beta)
        return own.plus(self._turn(span), -1.0)

    # The fields

    def _start(self, pier: int) -> Field:
        """The two first sides, which are free."""
        sheet, first = self.sheet, not pier
        rules = [self._zero(self.h[0], is_new=True)] * first + [Rule(sheet, {}, self.h[pier + 1])]
        if self.is_rigid:
            rules += [Rule(sheet, {}, self.after[pier]), self._after_jump(pier)]
        else:
            rules += [self._zero(self.after[0], is_new=True), Rule(sheet, {}, self.before[1])]
        return Field(rules, [self._h_side(0)] * first + [self._x_side(pier)])

    def _cross(self, pier: int) -> None:
        """The next side of each polygon. A rigid joint on a rigid pier ends the chain."""
        if self.is_rigid and not self.bridge.piers[pier].k:
            self.fields[-1].closing = self._held_fast(pier)
            self.fields.append(self._start(pier))
            return
        rules = [self._next_thrust(pier)]
        if self.is_rigid:
            rules += [self._jump(pier), self._after_jump(pier)]
        else:
            no_kink = self._right_end(pier - 1).plus(self._left_end(pier))
            three = self.after[pier - 1], self.after[pier], self.before[pier + 1]
            rules.append(self._rule(no_kink, "homology", pier, three))
        self.fields.append(Field(rules, [self._h_side(pier), self._x_side(pier)]))

    def _end(self) -> None:
        """Beyond the last pier there is no thrust and no moment."""
        pier, last = self.count, self.h[-1]
        if self.bridge.piers[pier].k:
            rules = [self._next_thrust(pier), *([self._jump(pier)] if self.is_rigid else [])]
            closing = [self._zero(self.after[pier]), self._zero(last)]
        else:
            rules, closing = [self._zero(last, is_new=True)], self._held_fast(pier)
        self.fields.append(Field(rules, [self._h_side(pier)], closing))

    def _next_thrust(self, pier: int) -> Rule:
        """(12a); or (30), which is (20) freed of the X″ that is not known yet."""
        relation, column = self._spread(pier - 1), self.bridge.piers[pier]
        if self.is_rigid:
            relation = relation.plus(self._right_end(pier - 1), column.q / column.tau)
            del relation.terms[self.after[pier]]
        before = self.h[pier - 1] if self.bridge.piers[pier - 1].k else None
        return self._rule(relation, "homology", pier, (before, self.h[pier], self.h[pier + 1]))

    def _jump(self, pier: int) -> Rule:
        three = self.after[pier - 1], self.before[pier], self.after[pier]
        return self._rule(self._right_end(pier - 1), "jump", pier, three)

    def _after_jump(self, pier: int) -> Rule:
        before = self.before.get(pier) if self.bridge.piers[pier].k else None
        three = before, self.after[pier], self.before[pier + 1]
        return self._rule(self._left_end(pier), "after jump", pier, three)

    def _held_fast(self, pier: int) -> list[Rule]:
        """The two conditions at a rigid pier that ends a chain."""
        turning = self._condition(self._right_end(pier - 1)) if self.is_rigid else None
        return [turning or self._zero(self.after[pier]), self._condition(self._spread(pier - 1))]

    def _zero(self, ordinate: Ordinate, *, is_new: bool = False) -> Rule:
        return Rule(self.sheet, {ordinate: 1.0}, ordinate if is_new else None)

    def _rule(
        self, relation: Relation, figure: Figure, pier: int,
        three: tuple[Ordinate | None, Ordinate, Ordinate],
    ) -> Rule:  # fmt: skip
        split: Split = "9b" if three[1].axis is self.thrusts.axis else "auto"
        rule = Rule.drawn(self.sheet, relation.terms, figure, str(pier), three, split)
        self._loads[rule] = relation.loads
        return rule

    def _condition(self, relation: Relation) -> Rule:
        rule = Rule(self.sheet, relation.terms)
        self._loads[rule] = relation.loads
        return rule

    def _h_side(self, pier: int) -> Side:
        return Side(self.h[pier], self.h[pier + 1], str(pier + 1))

    def _x_side(self, span: int) -> Side:
        return Side(self.after[span], self.before[span + 1], str(span + 1))
