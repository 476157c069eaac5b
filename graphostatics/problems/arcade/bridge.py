"""The ribs and piers in their places, and the loads shared out among the ribs."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from graphostatics.errors import Fault, KeyPath
from graphostatics.problems.arch.axis import SAME_PLACE
from graphostatics.problems.arch.loading import Loading, PointLoad, Reaction, off_axis
from graphostatics.problems.arch.rib import Flexibility, Rib
from graphostatics.problems.loads import Load
from graphostatics.problems.places import Place, Side

if TYPE_CHECKING:
    from graphostatics.problems.arcade.model import Arcade

# An x, or a point [x, y] where an x is not enough, as on the leg of a frame.


class Column(NamedTuple):
    """A pier, with its head at (x, y). Its k, q and τ are Ostenfeld's (39a); 0 if it is rigid."""

    x: float
    y: float
    height: float = 0.0
    EI: float = math.inf

    @property
    def k(self) -> float:
        return self.height**3 / (3 * self.EI)

    @property
    def q(self) -> float:
        return self.height**2 / (2 * self.EI)

    @property
    def tau(self) -> float:
        return self.height / self.EI


class Section(NamedTuple):
    """Just before or just after the point t of a span, which is counted from 0."""

    span: int
    t: float
    side: Side


class Redundants(NamedTuple):
    """The thrust H of a span, and the hogging moments X′ at its right end and X″ at its left."""

    thrust: float
    right: float = 0.0
    left: float = 0.0


class Held(NamedTuple):
    """A loaded rib, and what its two springings do to it."""

    loading: Loading
    left: Reaction
    right: Reaction

    @classmethod
    def of(cls, rib: Rib, loading: Loading, redundants: Redundants) -> Held:
        return cls(loading, *rib.reactions(loading, *redundants))

    def force(self, quantity: str, t: float, side: Side) -> float:
        return float(getattr(self.loading.held_by(self.left, t, side), quantity))


class Bridge:
    """Span r lies between the piers r and r + 1, all counted from 0."""

    def __init__(self, model: Arcade) -> None:
        self.model = model
        self.ribs: list[Rib] = []
        heads = [(0.0, 0.0)]
        for span in model.spans:
            self.ribs.append(span.rib(heads[-1]))
            heads.append(self.ribs[-1].axis.end)
        self.piers = [
            Column(*head) if isinstance(pier, str) else Column(*head, pier.height, pier.EI)
            for head, pier in zip(heads, model.piers)
        ]
        self.places = [pier.x for pier in self.piers]
        self.length = self.places[-1]

    @cached_property
    def flexibilities(self) -> list[Flexibility]:
        return [rib.flexibility() for rib in self.ribs]

    @cached_property
    def loadings(self) -> list[Loading]:
        """A force on a pier's head is given to the span on its left, if there is one."""
        shares: list[list[Load]] = [[] for _ in self.ribs]
        for load in self.model.loads:
            spans: Sequence[int] = range(len(shares))
            if isinstance(load.x, tuple):
                spans = spans[self.span_at(load.x[0], "right") : self.span_at(load.x[1]) + 1]
            elif load.warming is None:
                spans = [self.span_at(load.at or load.x or 0.0)]
            for span in spans:
                shares[span].append(load)
        return [Loading.read(rib.axis, loads) for rib, loads in zip(self.ribs, shares)]

    def unit_load(self, span: int, t: float) -> Loading:
        return Loading(self.ribs[span].axis, [PointLoad(t, 0.0, 1.0)])

    def pier_at(self, x: float) -> int | None:
        slack = SAME_PLACE * self.length
        index = bisect_left(self.places, x - slack)
        return index if index < len(self.places) and self.places[index] <= x + slack else None

    def span_at(self, place: Place, side: Side = "left") -> int:
        """The span over a place; over a pier, the one on the given side, if there is one."""
        x = place[0] if isinstance(place, tuple) else place
        pier = self.pier_at(x)
        span = bisect_right(self.places, x) - 1 if pier is None else pier - (side == "left")
        span = min(max(span, 0), len(self.ribs) - 1)
        if not isinstance(place, tuple):
            return span
        near = [k for k in (span, span + 1, span - 1) if 0 <= k < len(self.ribs)]
        slack = SAME_PLACE * self.length
        return min(near, key=lambda k: max(self._distance(k, place), slack))

    def section(self, place: Place, side: Side | None = None) -> Section:
        """Without a side: the right, unless that is beyond the bridge."""
        span = self.span_at(place, side or "right")
        axis, knots = self.ribs[span].axis, self.loadings[span].knots
        t = axis.nearest(*place) if isinstance(place, tuple) else axis.locate(place, side)
        knot = float(knots[abs(knots - t).argmin()])
        t = knot if abs(knot - t) * axis.size <= 10 * SAME_PLACE * self.length else t
        return Section(span, t, side or ("left" if t == 1 else "right"))

    def off(self, place: Place, key: KeyPath) -> Iterator[Fault]:
        """A fault if an x is not under the bridge, or if a point [x, y] is not on a rib."""
        if isinstance(place, tuple):
            yield from off_axis(self.ribs[self.span_at(place)].axis, place, key)
        elif not -SAME_PLACE <= place / self.length <= 1 + SAME_PLACE:
            cause = f"x = {place:g} is off the arcade, which runs from 0 to {self.length:g}"
            yield Fault(cause, key)

    def _distance(self, span: int, place: tuple[float, float]) -> float:
        axis = self.ribs[span].axis
        return math.dist(place, axis.point(axis.nearest(*place)))
