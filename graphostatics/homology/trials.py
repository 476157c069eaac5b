"""Ostenfeld's three stages: the F verticals, the J verticals, and the J points.

Trial polygons of the second order obey the conditions at the left end only, and those with the
same first side cross in the F points. One of the first order also obeys all but one at the right
end, and all of these cross in the J points. The true polygon is drawn back through them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.homology.captions import TRIALS
from graphostatics.homology.family import LOST, Family, Field, Stage
from graphostatics.homology.ordinates import (
    Corners,
    Ordinate,
    Reducer,
    Side,
    extent,
    flat,
    height,
    highest,
    part,
)
from graphostatics.homology.rules import Rule
from graphostatics.homology.verticals import TOO_NEAR

Sides = dict[Side, Line]

# A side is not drawn from a corner that is nearer to its fixed point than this part of its length.
LEVER = 0.02


@dataclass
class _Fixed:
    """What one field keeps for every load. ``null`` is the unloaded polygon of the first order."""

    stage: Stage
    f_verticals: Sides = field(default_factory=dict)
    j_verticals: Sides = field(default_factory=dict)
    null: Corners | None = None
    is_through_f: bool = False

    @property
    def sides(self) -> list[Side]:
        return self.stage.field.sides


class TrialPolygons:
    """The F and J verticals of a chain of fields. ``solve`` then draws any load on them."""

    def __init__(self, sheet: Construction, fields: Sequence[Field]) -> None:
        self.sheet, self.fields, self.reducer = sheet, fields, Reducer(sheet)
        self.family = Family(self.reducer, fields)
        self.steps = {"verticals": len(sheet.steps)}
        self.sides: dict[Line, Side] = {}
        # By step: the rules at which the carrying of a loaded polygon is inked.
        self.examples: dict[int, list[Rule]] = defaultdict(list)
        self._fixed = [_Fixed(stage) for stage in self.family.stages]
        self._upwards = sheet.point(0.0, 1.0, 0.0, panel="reduction", role=HIDDEN)

        self._begin("F verticals")
        self.family.carry_first()
        for each in self._fixed:
            if first := each.stage.first:
                sides = self._joined(first.corners, each.sides, "trial_polygon")
                each.f_verticals = self._crossings(first.corners, sides, "F")

        self._begin("F points")
        self.family.carry_others()
        f_points = [
            self._f_points(each, each.stage.trials[1].corners) if len(each.stage.trials) > 1 else {}
            for each in self._fixed
        ]

        self._begin("J verticals")
        later: Corners | None = None
        for each, points in zip(reversed(self._fixed), reversed(f_points)):
            if each.stage.trials:
                each.null, sides = self._unloaded_first_order(each, later, points)
                each.j_verticals = self._crossings(each.null, sides, "J")
            later = each.null

    @cached_property
    def f_feet(self) -> dict[Side, float | None]:
        """Where the F vertical of each side stands; None at infinity."""
        return _places(each.f_verticals for each in self._fixed)

    @cached_property
    def j_feet(self) -> dict[Side, float | None]:
        """Where the J vertical of each side stands; None at infinity."""
        return _places(each.j_verticals for each in self._fixed)

    def solve(self, loads: Mapping[Rule, float], *, in_steps: bool = True) -> Corners:
        """The true polygon for the right-hand sides of the rules; those left out have none."""
        begin = self._begin if in_steps else lambda _: None
        begin("Loaded trial")
        examples = self._examples(loads)
        self.examples[len(self.sheet.steps)] += examples
        loaded, last_but_one, closed = self._loaded_second_order(loads, examples)
        f_points = [self._f_points(each, corners) for each, corners in zip(self._fixed, loaded)]

        begin("J points")
        first_order: list[tuple[Corners, dict[Side, Point]]] = []
        for index, each in reversed(list(enumerate(self._fixed))):
            ends_here = each.stage.field.closing or not first_order
            later = last_but_one[index] if ends_here else first_order[-1][0]
            corners, sides = self._loaded_first_order(each, later, loaded[index], f_points[index])
            first_order.append((corners, self._cuts(sides, each.j_verticals, "J")))

        begin("Closing polygon")
        return self._true_polygon(first_order, closed)

    def _begin(self, title: str) -> None:
        self.steps[title] = self.sheet.step(title, TRIALS[title]).number

    def _examples(self, loads: Mapping[Rule, float]) -> list[Rule]:
        """For each polygon, its first loaded rule that has a figure."""
        found: dict[str, Rule] = {}
        for rule in (rule for each in self.fields for rule in each.rules):
            if rule.verticals and loads.get(rule):
                found.setdefault(rule.verticals.foot.panel, rule)
        return list(found.values())

    # Sides, and their fixed points

    def _joined(self, corners: Corners, sides: Sequence[Side], role: str) -> Sides:
        return {
            side: self._side(side, corners[side.left], corners[side.right], role) for side in sides
        }

    def _side(self, side: Side, p: Point, q: Point, role: str) -> Line:
        line = self.sheet.join(p, q, role=role)
        self.sides[line] = side
        return line

    def _crossings(self, corners: Corners, sides: Sides, letter: str) -> Sides:
        """The verticals through the points in which an unloaded polygon crosses the axis."""
        verticals, kind = {}, letter.lower()
        for side, line in sides.items():
            if extent(corners, side[:2]) > 1e-9 * extent(corners):
                foot = self.sheet.meet(line, side.left.axis, role=f"{kind}_foot")
                name = f"{letter}_{{{side.label}}}"
                role = f"{kind}_vertical"
                verticals[side] = self.sheet.join(foot, self._upwards, role=role, name=name)
        return verticals

    def _cuts(self, sides: Sides, verticals: Sides, letter: str) -> dict[Side, Point]:
        role = f"{letter.lower()}_point"
        return {
            side: self.sheet.meet(sides[side], vertical, role=role, name=vertical.name)
            for side, vertical in verticals.items()
        }

    def _f_points(self, each: _Fixed, corners: Corners) -> dict[Side, Point]:
        return self._cuts(self._joined(corners, each.sides, "second_order"), each.f_verticals, "F")

    def _turn(
        self, polygon: Corners, null: Corners, known: Corners, points: Mapping[Side, Point],
        sides: Sequence[Side], role: str,
    ) -> tuple[Corners, Sides]:  # fmt: skip
        """Turn the sides of a polygon about their fixed points, until it has the known corners.

        That adds a part of the unloaded polygon ``null``, which crosses the axis under those
        points. A corner that no side reaches with any sureness gets its part from the reducer.
        """
        sheet, corners, lines = self.sheet, dict(known), {}
        at = highest(null, known)
        setting = self.reducer.setting((at.foot, null[at]), (polygon[at], known[at]))

        def reduce(ordinate: Ordinate) -> None:
            if ordinate not in corners:
                length = ordinate.foot, null[ordinate]
                corners[ordinate] = self.reducer.add(setting, length, polygon[ordinate])

        for side in reversed(sides):
            near, far = sorted(side[:2], key=lambda o: (o not in corners, -height(null, o)))
            reduce(near)
            is_sure = height(null, near) > LEVER * height(null, far)
            if side in points and far not in corners and is_sure:
                lines[side] = self._side(side, corners[near], points[side], role)
                corners[far] = sheet.meet(lines[side], far.vertical, role=HIDDEN)
            else:
                reduce(far)
                lines[side] = self._side(side, corners[near], corners[far], role)
        for ordinate in polygon:
            reduce(ordinate)
        return corners, lines

    # The way back

    def _first_side(self, stage: Stage, corners: Corners) -> Point:
        """What tells first sides apart: the second peak's corner, once the first is in the axis."""
        first, second = stage.trials
        pair = part(corners, (first.peak, second.peak))
        return self.reducer.exchange(pair, first.corners, first.peak, first.peak.foot)[second.peak]

    def _unloaded_first_order(
        self, each: _Fixed, later: Corners | None, points: Mapping[Side, Point]
    ) -> tuple[Corners, Sides]:
        stage, reducer = each.stage, self.reducer
        if stage.field.closing:
            later = self.family.spent[stage.field.closing[-1]].corners
        elif not later or extent(later, stage.ahead) <= LOST * extent(later):
            later = stage.trials[-1].corners  # Nothing reaches back here, so any member will do.
        later = part(later, stage.ahead)

        if stage.first and len(stage.trials) == 2:
            (first, one), (second, two) = stage.trials
            top = self._first_side(stage, later)
            each.is_through_f = abs(top.y) / two.size > TOO_NEAR * extent(later)
            if each.is_through_f:
                setting = reducer.setting((two.foot, top), (two.foot, second[two]))
                known = {one: reducer.add(setting, (one.foot, later[one]), one.foot)}
                return self._turn(second, first, known, points, each.sides, "first_order")
        through = self.family.shrunk(later, stage.ahead, 0.0).corners
        corners = self.family.member(stage, flat(stage.trials[0].corners), through)
        return corners, self._joined(corners, each.sides, "first_order")

    def _loaded_second_order(
        self, loads: Mapping[Rule, float], inked: Sequence[Rule]
    ) -> tuple[list[Corners], list[Corners], list[Corners]]:
        """For each field: the renewed polygon, and that before and after its last condition."""
        found: tuple[list[Corners], list[Corners], list[Corners]] = [], [], []
        corners: Corners = {}
        for stage in self.family.stages:
            for rule in stage.field.rules:
                corners = self.family.carry_loaded(
                    corners, rule, loads.get(rule, 0.0), rule in inked
                )
            renewed = self.family.member(stage, corners, flat(stage.ahead))
            corners = before = part(renewed, stage.ahead)
            for rule in stage.field.closing:
                before = corners
                corners = self.family.carry_loaded(corners, rule, loads.get(rule, 0.0))
            for listed, polygon in zip(found, (renewed, before, corners)):
                listed.append(polygon)
        return found

    def _loaded_first_order(
        self, each: _Fixed, later: Corners, loaded: Corners, points: Mapping[Side, Point]
    ) -> tuple[Corners, Sides]:
        stage, reducer = each.stage, self.reducer
        if not (each.is_through_f and each.null):
            corners = self.family.member(stage, loaded, later)
            return corners, self._joined(corners, each.sides, "first_order")
        # The exchange is undone: as much is taken off as gives the first side of the F points.
        (first, one), (second, two) = stage.trials
        excess = self._first_side(stage, later), two.foot
        setting = reducer.setting((two.foot, second[two]), excess)
        known = {one: reducer.add(setting, (one.foot, each.null[one]), later[one])}
        return self._turn(loaded, first, known, points, each.sides, "first_order")

    def _true_polygon(
        self, first_order: Sequence[tuple[Corners, Mapping[Side, Point]]], closed: Sequence[Corners]
    ) -> Corners:
        """Each field finds only its own corners, so that every side is drawn through its J."""
        true: Corners = {}
        after: tuple[_Fixed, Corners] | None = None
        for each, (polygon, points), end in zip(reversed(self._fixed), first_order, closed[::-1]):
            ahead, closing, null = each.stage.ahead, each.stage.field.closing, each.null
            if null is None:
                true |= {o: polygon[o] for o in ahead if o not in true}
                self._joined(true, each.sides, "closing")
            else:
                if closing:
                    true.setdefault(at := highest(null, closing[-1].terms), end[at])
                if extent(null, filter(true.get, ahead)) <= LEVER * extent(null, ahead):
                    at = highest(null, ahead)
                    true[at] = end[at] if closing or not after else self._recall(*after, true, at)
                known = part(true, filter(true.get, ahead))
                own = part(polygon, [*known, *each.stage.field.ordinates])
                true |= self._turn(own, null, known, points, each.sides, "closing")[0]
            after = each, polygon
        return true

    def _recall(self, each: _Fixed, polygon: Corners, true: Corners, wanted: Ordinate) -> Point:
        """A true corner of the field before, from the exchange that this field remembers."""
        if each.null is None:
            return polygon[wanted]
        at = highest(each.null, filter(true.get, each.stage.ahead))
        return self.reducer.exchange(part(polygon, (at, wanted)), each.null, at, true[at])[wanted]


def _places(verticals: Iterable[Sides]) -> dict[Side, float | None]:
    found = (item for each in verticals for item in each.items())
    return {side: line.x_at(0.0) if line.is_finite else None for side, line in found}
