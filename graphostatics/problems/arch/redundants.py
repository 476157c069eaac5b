"""The redundant forces of an elastic arch, each from the two funiculars of its elastic weights.

A load F at a point where a funicular has the ordinate η calls up the redundant X = F·η/n, and n
is the ordinate that belongs to the redundant itself.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY
from graphostatics.problems.arch.dividers import DOWN, RIGHT, Stretch, add_up, ruled
from graphostatics.problems.arch.elastic_lines import DEPTH, GAP, ElasticLines
from graphostatics.problems.arch.elasticity import Elasticity, State
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.arch.strips import at_cuts
from graphostatics.problems.places import Array

# The couple at the elastic centre is found as a force, on an arm of this part of the span.
ARM = 0.25


class Reading(NamedTuple):
    """An ordinate, and the load that acts along it: ``way`` is ``DOWN`` or ``RIGHT``."""

    ordinate: Stretch
    load: float
    way: XY


@dataclass(frozen=True)
class Redundant:
    """Two similar triangles: ``own`` and ``mean`` are lengths, ``load`` and ``force`` forces.

    ``own`` is the ordinate ``drawn`` with a calculated piece added, and ``mean`` likewise holds
    the ``readings``.
    """

    symbol: str
    lines: ElasticLines
    drawn: Stretch
    readings: list[Reading]
    own: Stretch
    mean: Stretch
    load: Stretch
    force: Stretch
    arm: float

    def reactions(self, t: Array) -> Array:
        """Its share of the left reaction, when a load of 1 stands at each t in turn."""
        sizes = self.lines.ordinates(t) / self.own.size * self.arm
        return np.outer(self.lines.state.reaction, sizes)


class ElasticCentre(NamedTuple):
    """The centre, the axis conjugate to its vertical, and the three redundants that act there."""

    point: Point
    conjugate: Line
    couple: Redundant
    lift: Redundant
    thrust: Redundant


def thrust_by_weights(sheet: Construction, elasticity: Elasticity, loading: Loading) -> Redundant:
    """Föppl's thrust of an arch with two hinges."""
    axis = loading.axis
    sheet.step(
        "Elastic weights",
        "An element that lies $z$ above the chord spreads the springings by $z$ times its bend, "
        "so it gets the weight $W$\u00a0=\u00a0$z·ds$. Hung vertically, these weights give the "
        "influence line $η$ of the thrust.",
    )
    state = State.of_thrust(axis)
    lines = ElasticLines(sheet, elasticity, state, loading.knots, "thrust weights")
    sheet.step(
        "The spread under a thrust of 1",
        "Let the weights act horizontally, and draw each side at right angles to its ray. The "
        f"funicular’s end stands off its base line $s$ by {_own_ordinate(elasticity, state)}.",
    )
    lines.turn()
    return _thrust(sheet, lines, loading)


def elastic_centre(sheet: Construction, elasticity: Elasticity, loading: Loading) -> ElasticCentre:
    """Three redundants for a fixed arch, so placed that none moves the others' points."""
    centre, couple = _centre_and_couple(sheet, elasticity, loading)
    conjugate, lift = _conjugate_and_lift(sheet, elasticity, loading, centre)
    sheet.step(
        "Weights for the thrust",
        "Each element gets the weight $v·ds$, where $v$ is its height above the conjugate axis. "
        "Hung vertically, these weights give the influence line $η$ of the thrust.",
    )
    state = State.along(loading.axis, centre.xy, (1.0, conjugate.slope))
    lines = ElasticLines(sheet, elasticity, state, loading.knots, "thrust weights")
    sheet.step(
        "The spread under a thrust of 1",
        "Acting horizontally, the weights part the outer sides of their funicular by "
        f"{_own_ordinate(elasticity, state)}.",
    )
    lines.turn()
    return ElasticCentre(centre, conjugate, couple, lift, _thrust(sheet, lines, loading))


def _centre_and_couple(
    sheet: Construction, elasticity: Elasticity, loading: Loading
) -> tuple[Point, Redundant]:
    axis, arm = loading.axis, ARM * loading.axis.span
    sheet.step(
        "Elastic weights",
        "Each element gets the weight $W$\u00a0=\u00a0$ds$. Hung vertically, the weights give the "
        "influence line $η$ of a couple at their centre, under which the outer sides meet.",
    )
    state = State(Loading(axis), Reaction(0.0, 0.0, -1.0))
    lines = ElasticLines(sheet, elasticity, state, loading.knots, "centre weights", room=0.5)
    plumb = lines.resultant(turned=False)
    sheet.step(
        "The elastic centre",
        "Let the weights act horizontally, and draw each side at right angles to its ray. The "
        "two resultants meet in the elastic centre $S$. At $l$/4 from it, the outer sides of the "
        "first funicular are $n$ apart.",
    )
    lines.turn()
    centre = sheet.meet(plumb, lines.resultant(turned=True), role="pole", name="S")
    ruler = ruled(sheet, sheet.lay_off(centre, arm, 0.0, role=HIDDEN), DOWN)
    own = Stretch(*reversed(_outer_sides_cut(sheet, lines, ruler)))
    return centre, _by_proportion(sheet, "G", "The couple $G·l$/4", lines, own, loading, arm)


def _conjugate_and_lift(
    sheet: Construction, elasticity: Elasticity, loading: Loading, centre: Point
) -> tuple[Line, Redundant]:
    axis = loading.axis
    state = State.along(axis, centre.xy, DOWN)
    sheet.step(
        "Weights for the vertical force",
        "Each element gets the weight $u·ds$, where $u$ is its distance to the right of $S$. They "
        "give the influence line $η$ of a vertical force at $S$, and their outer sides part "
        f"by {_own_ordinate(elasticity, state)}.",
    )
    lines = ElasticLines(sheet, elasticity, state, loading.knots, "lift weights", is_balanced=True)
    own = Stretch(*_outer_sides_cut(sheet, lines, lines.vertical(axis.end[0])))
    sheet.step(
        "The conjugate axis",
        "Acting horizontally, the weights part their outer sides by $t$. A force along the line "
        "through $S$ with the slope $t$/$n$ moves $S$ neither up nor down.",
    )
    lines.turn()
    first = sheet.meet(lines.turned[0], lines.level(axis.end[1]), role=HIDDEN)
    level = State.along(axis, centre.xy, RIGHT)
    run, rise = (
        [(stretch, 1.0), (lines.as_ordinate(elasticity.stretching(state, other)), 1.0)]
        for stretch, other in ((own, state), (Stretch(first, lines.spread.end), level))
    )
    corner = add_up(sheet, run, centre, RIGHT).end
    tip = add_up(sheet, [(stretch, -1.0) for stretch, _ in rise], corner, DOWN).end
    conjugate = sheet.join(centre, tip, role=HIDDEN)
    return conjugate, _by_proportion(sheet, "Y", "The vertical force", lines, own, loading)


def _outer_sides_cut(sheet: Construction, lines: ElasticLines, ruler: Line) -> list[Point]:
    cable = lines.cable
    outer = (sheet.parallel(cable.sides[k], cable.starts[k], role="extension") for k in (0, -1))
    return [sheet.meet(side, ruler, role="cut") for side in outer]


def _by_proportion(
    sheet: Construction, symbol: str, title: str, lines: ElasticLines, own: Stretch,
    loading: Loading, arm: float = 1.0,
) -> Redundant:  # fmt: skip
    """The redundant that is to the whole load as the loads' mean ordinate is to its own."""
    axis, elasticity, state = lines.axis, lines.elasticity, lines.state
    # Where warming outweighs the loads, a larger force makes a better triangle.
    warming = elasticity.warming(state, loading.strain) / (DEPTH * axis.size * lines.sketch.pole[0])
    whole = max(loading.size, abs(warming)) or 1.0
    lumped = at_cuts(loading, lines.cuts)
    if own is not lines.spread and not loading.strain:
        whole /= _enlargement(lines, lumped, whole * own.size)
    sheet.step(title, _how_to_add(symbol, lines, loading, is_whole=whole == loading.size))
    forces = lumped.forces.items()
    readings = [Reading(lines.down(t), -up, DOWN) for t, (_, up) in forces if up]
    readings += [Reading(lines.right(t), right, RIGHT) for t, (right, _) in forces if right]
    terms = [(ordinate, load / whole) for ordinate, load, _ in readings]
    rest = lines.as_ordinate(elasticity.left_out(state, loading, lumped) / whole)
    partner = State.of_thrust(axis) if own is lines.spread else state
    stretching = lines.as_ordinate(elasticity.stretching(state, partner))

    xs, ys = axis.outline()
    place = float(xs.max() + GAP * axis.size), float(ys.min() - 1.6 * GAP * axis.size)
    apex = sheet.point(*place, panel=lines.panel, role="vertex")
    base = add_up(sheet, [(own, 1.0), (stretching, 1.0)], apex, RIGHT, role="vertex")
    mean = add_up(sheet, [*terms, (rest, 1.0)], base.end, DOWN, role="vertex")
    slant = sheet.join(apex, mean.end, role="closing_ray")

    tail = sheet.point(0.0, 0.0, panel=f"{lines.panel} triangle", role="vertex")
    tip = sheet.lay_off(tail, whole, 0.0, role="vertex")
    slant = sheet.parallel(slant, tail, role="closing_ray")
    found = sheet.meet(slant, ruled(sheet, tip, DOWN), role="vertex")
    return Redundant(
        symbol, lines, own, readings, base, mean, Stretch(tail, tip), Stretch(tip, found), arm
    )


def _thrust(sheet: Construction, lines: ElasticLines, loading: Loading) -> Redundant:
    """The redundant is the push at B. Horizontal loads make it differ from the thrust at A."""
    differs = loading.before(1.0)[0] and not lines.elasticity.tie
    symbol, title = ("H_B", "The thrust at $B$") if differs else ("H", "The thrust")
    return _by_proportion(sheet, symbol, title, lines, lines.spread, loading)


def _enlargement(lines: ElasticLines, lumped: Loading, yardstick: float) -> int:
    """Where the ordinates nearly cancel, a part of the whole load makes a better triangle."""
    if any(right for right, _ in lumped.forces.values()):
        return 1
    ups = np.array([up for _, up in lumped.forces.values()])
    guess = abs(ups @ lines.ordinates(np.array(list(lumped.forces)))) if ups.size else np.inf
    return next((times for times in (10, 5, 2) if times * guess < 0.4 * abs(yardstick)), 1)


def _how_to_add(symbol: str, lines: ElasticLines, loading: Loading, *, is_whole: bool) -> str:
    causes = ["bending between the cuts"] * bool(loading.lines)
    # A couple does no work when the axis changes its length.
    if any(lines.state.reaction[:2]):
        causes += ["shortening"] * bool(lines.elasticity.rib.EA)
        causes += ["warming"] * bool(loading.strain)
    return (
        "The line load is handed to the cuts. " * bool(loading.lines)
        + "Dividers add up the ordinates $η$, each in the ratio of its load to "
        + f"{'the whole load' if is_whole else 'a handy force'} $F$"
        + f", and a calculated length for {' and '.join(causes)}" * bool(causes)
        + f". That gives $η_m$, and similar triangles give ${symbol}$/$F$\u00a0=\u00a0$η_m$/$n$."
    )


def _own_ordinate(elasticity: Elasticity, state: State) -> str:
    if not elasticity.stretching(state, state):
        return "$n$"
    causes = ["the rib’s shortening"] * bool(elasticity.rib.EA)
    causes += ["the tie’s stretch"] * bool(elasticity.tie)
    return f"$n_0$. A calculated piece for {' and '.join(causes)} makes that up to $n$"
