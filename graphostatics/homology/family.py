"""Trial polygons of the second order, carried from left to right and renewed in every field.

The polygons that obey all equations up to a field are a family: one loaded polygon, plus any
amounts of the unloaded ones. Carried straight on, they would all grow like the steepest and
could no longer be told apart. So in every field each is exchanged for the member that lies in
the axis where those before it are highest. The exchange is made over the field before as well,
and so it is remembered for the way back.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from graphostatics.errors import SingularError
from graphostatics.geometry import HIDDEN, Point
from graphostatics.homology.ordinates import (
    Corners,
    Ordinate,
    Reducer,
    Side,
    Stretch,
    extent,
    flat,
    height,
    highest,
    part,
)
from graphostatics.homology.rules import Rule

# A polygon that has shrunk to this part of itself is rounding error.
LOST = 1e-13


@dataclass
class Field:
    """The rules that carry the polygons one field on, and the sides that they gain there.

    ``closing`` are the conditions at the end of a chain, one for each ordinate left free.
    """

    rules: list[Rule]
    sides: list[Side]
    closing: list[Rule] = field(default_factory=list)

    @property
    def ordinates(self) -> list[Ordinate]:
        """Those that are new here, and the ends of the sides."""
        new = (rule.new for rule in self.rules if rule.new)
        return [*new, *(end for side in self.sides for end in side[:2])]


class Trial(NamedTuple):
    """An unloaded polygon, and the ordinate over which it is highest."""

    corners: Corners
    peak: Ordinate


class Spent(NamedTuple):
    """The unloaded polygon with which the others were made to meet a condition."""

    corners: Corners
    error: Stretch


@dataclass
class Stage:
    """The family in one field. ``ahead`` are the ordinates that are handed on to the next."""

    field: Field
    ahead: list[Ordinate]
    trials: list[Trial]
    first: Trial | None = None


class Family:
    def __init__(self, reducer: Reducer, fields: Sequence[Field]) -> None:
        self.reducer = reducer
        self.stages = [Stage(each, ahead, []) for each, ahead in zip(fields, _ahead(fields))]
        self.spent: dict[Rule, Spent] = {}

    def carry_first(self) -> None:
        """The polygon that begins at the last free ordinate, and is only shrunk on its way."""
        corners: Corners | None = None
        behind: list[Ordinate] = []
        for stage in self.stages:
            for rule in stage.field.rules:
                if rule.lead:
                    corners = corners and rule.carry(corners, inked=True)
                else:
                    corners = self._fresh(behind, rule.new) if rule.new else None
                behind = [*behind, rule.new] if rule.new else behind
            if corners:
                stage.first = self.shrunk(corners, stage.ahead, extent(corners), "free")
                corners = None if stage.field.closing else part(stage.first.corners, stage.ahead)
            behind = stage.ahead

    def carry_others(self) -> None:
        """The other unloaded polygons, each kept well apart from those before it."""
        pool: list[Corners] = []
        behind: list[Ordinate] = []
        for stage in self.stages:
            count = len(pool)
            if stage.first and all(rule.is_sure for rule in stage.field.rules):
                pool = pool[1:]  # The first one has been carried across already.
            for rule in stage.field.rules:
                pool = self._obey(pool, rule, behind)
                count += (rule.new is not None) - bool(rule.terms)
                behind = [*behind, rule.new] if rule.new else behind
            self._renew(stage, pool, count)
            pool, behind = [part(each.corners, stage.ahead) for each in stage.trials], stage.ahead
            for rule in stage.field.closing:
                pool = self._obey(pool, rule, behind)

    def carry_loaded(
        self, corners: Corners, rule: Rule, rhs: float, inked: bool = False
    ) -> Corners:
        """The loaded polygon, made to obey one more rule."""
        if rule.is_sure:
            return rule.carry(corners, rhs, inked=inked)
        corners = corners | flat([rule.new] if rule.new else [])
        return self._mend(corners, rule.error(corners, rhs), rule) if rule.terms else corners

    def member(self, stage: Stage, polygon: Corners, through: Corners) -> Corners:
        """Exchange a polygon for the member that has the given corners over the peaks."""
        for trial in stage.trials:
            polygon = self.reducer.exchange(polygon, trial.corners, trial.peak, through[trial.peak])
        return polygon

    def shrunk(
        self, corners: Corners, ahead: Sequence[Ordinate], was: float, role: str = HIDDEN
    ) -> Trial:
        """An unloaded polygon, reduced to a handy height. ``role`` is that of its new top."""
        peak = highest(corners, ahead)
        if height(corners, peak) <= LOST * was:
            raise singular()
        if corners[peak].is_free and corners[peak].role == role:
            return Trial(corners, peak)
        top = self._any_top(peak, corners[peak].y > 0, role)
        return Trial(self.reducer.exchange(flat(corners), corners, peak, top), peak)

    def _fresh(self, behind: Sequence[Ordinate], new: Ordinate) -> Corners:
        return flat(behind) | {new: self._any_top(new, True)}

    def _any_top(self, ordinate: Ordinate, upwards: bool, role: str = HIDDEN) -> Point:
        y = ordinate.size if upwards else -ordinate.size
        return self.reducer.sheet.free_point(ordinate.x, y, on=ordinate.vertical, role=role)

    def _obey(self, pool: list[Corners], rule: Rule, behind: Sequence[Ordinate]) -> list[Corners]:
        """Carry the polygons on; or else spend the one that misses most on mending the others."""
        if rule.is_sure:
            return [rule.carry(corners) for corners in pool]
        if rule.new:
            pool = [self._fresh(behind, rule.new), *(each | flat([rule.new]) for each in pool)]
        if not rule.terms:
            return pool
        errors = [rule.error(corners) for corners in pool]
        misses = [abs(error[1].y) / (extent(each) or 1.0) for each, error in zip(pool, errors)]
        if max(misses, default=0.0) <= LOST:
            raise singular()
        worst = misses.index(max(misses))
        self.spent[rule] = Spent(pool.pop(worst), errors.pop(worst))
        return [self._mend(corners, error, rule) for corners, error in zip(pool, errors)]

    def _mend(self, corners: Corners, error: Stretch, rule: Rule) -> Corners:
        spent = self.spent[rule]
        setting = self.reducer.setting(spent.error, (error[1], error[0]))
        return self.reducer.combine(corners, spent.corners, setting)

    def _renew(self, stage: Stage, pool: list[Corners], count: int) -> None:
        """Take the first polygon, and then always the one that differs most from those taken."""
        stage.trials = [stage.first] if stage.first else []
        sizes = [extent(corners) or 1.0 for corners in pool]
        while len(stage.trials) < count:
            if stage.trials:
                last, peak = stage.trials[-1]
                pool = [self.reducer.exchange(each, last, peak, peak.foot) for each in pool]
            best = max(range(len(pool)), key=lambda k: extent(pool[k], stage.ahead) / sizes[k])
            stage.trials.append(self.shrunk(pool.pop(best), stage.ahead, sizes.pop(best)))


def singular() -> SingularError:
    return SingularError(
        "the equations are singular: a trial polygon satisfies them all without any load, so "
        "there is no single solution. Look for a row that repeats or contradicts the others."
    )


def _ahead(fields: Sequence[Field]) -> list[list[Ordinate]]:
    """For each field its own ordinates, and the earlier ones that are still to be used."""
    last_use: dict[Ordinate, int] = {}
    for index, each in enumerate(fields):
        last_use |= {ordinate: index - 1 for rule in each.rules for ordinate in rule.terms}
        last_use |= dict.fromkeys(each.ordinates, index)
        last_use |= {ordinate: index for rule in each.closing for ordinate in rule.terms}
    found: list[list[Ordinate]] = [[]]
    for index, each in enumerate(fields):
        present = [*found[-1], *(rule.new for rule in each.rules if rule.new)]
        found.append([ordinate for ordinate in present if last_use[ordinate] >= index])
    return found[1:]
