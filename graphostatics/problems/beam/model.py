"""A beam as its user states it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import Field

from graphostatics import units
from graphostatics.errors import Fault, KeyPath
from graphostatics.problems import quantities as q
from graphostatics.problems.beam.supports import Support
from graphostatics.problems.collector import collector_paused
from graphostatics.problems.influence import Influence
from graphostatics.problems.loads import Load, form, misshapen
from graphostatics.problems.model import MOST, Model, Part

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution

# Places that differ by less than this part of the length are one place.
SAME_PLACE = 1e-12
# Every influence line is a construction of the whole beam, and an envelope takes two to a span.
MOST_LINES, MOST_AXLES, MOST_UNDER_TRAFFIC = 100, 100, 100

LOAD_FORMS = (
    form("{x, down}", "x down", "clockwise side"),
    form("{x, clockwise}", "x clockwise", "side"),
    form("{x = [a, b], down}", "stretch down"),
    form("{x = [a, b], warmer_below, depth, expansion}", "stretch warmer_below depth expansion"),
)


class Segment(Part):
    """A stretch with a stiffness of its own. Between two values, EI^(1/power) is linear."""

    x: q.Place
    EI: Annotated[
        q.OneOrTwo, q.read_by(q.one_or_pair, units.BENDING_STIFFNESS), q.POSITIVE, q.AS_IT_IS
    ]
    power: q.Number = 1.0

    def faults(self) -> Iterable[Fault]:
        if self.x[0] >= self.x[1]:
            yield Fault("must run from left to right", ("x",))
        if not 0.25 <= self.power <= 10:
            yield Fault(f"must lie between 0.25 and 10, not {self.power:g}", ("power",))
        ends = q.both(self.EI)
        if max(ends) > 1e9 ** min(self.power, 1.0) * min(ends):
            yield Fault("changes too steeply to be integrated; divide the segment", ("EI",))


class Train(Part):
    """Axle loads, down, with the gaps between them. It runs both ways, and on and off the beam."""

    axles: tuple[q.Force, ...] = Field(min_length=1, max_length=MOST_AXLES)
    gaps: tuple[q.Size, ...] = Field((), max_length=MOST_AXLES)

    def faults(self) -> Iterable[Fault]:
        if len(self.gaps) != len(self.axles) - 1:
            cause = f"must be one fewer than the axles: {len(self.axles) - 1}, not {len(self.gaps)}"
            yield Fault(cause, ("gaps",))


class Beam(Model):
    """A straight beam from 0 to ``length``.

    >>> beam = Beam(length=10, supports=[0, 10], loads=[Load(x=4, down=50)])
    >>> round(beam.solve().moment(4), 9)
    120.0
    """

    kind: Annotated[Literal["beam"], q.WORD] = "beam"
    length: q.Size
    supports: tuple[Support, ...] = Field(max_length=MOST + 1)
    hinges: tuple[q.Length, ...] = Field((), max_length=MOST)
    EI: q.BendingStiffness | None = None
    segments: tuple[Segment, ...] = Field((), max_length=MOST)
    loads: tuple[Load, ...] = Field((), max_length=MOST)
    stations: tuple[q.Length, ...] = Field((), max_length=MOST)
    cross_girders: tuple[q.Length, ...] = Field((), max_length=MOST)
    influence: tuple[Influence, ...] = Field((), max_length=MOST_LINES)
    live: q.LineLoad | None = None
    train: Train | None = None
    split: q.SplitWord = "auto"
    varying_EI: Annotated[Literal["loads", "poles"], q.WORD] = "loads"

    def solve(self) -> BeamSolution:
        from graphostatics.problems.beam.solution import BeamSolution

        with collector_paused():
            return BeamSolution(self)

    @property
    def has_stiffness(self) -> bool:
        return self.EI is not None or bool(self.segments)

    @property
    def has_traffic(self) -> bool:
        """Whether a live load or a train gives the results a range."""
        return self.live is not None or self.train is not None

    def faults(self) -> Iterable[Fault]:
        slack = SAME_PLACE * self.length
        yield from misshapen(self.loads, LOAD_FORMS)
        for key, x in self._places():
            if not -slack <= x <= self.length + slack:
                yield Fault(f"x = {x:g} is off the beam, which runs from 0 to {self.length:g}", key)
        yield from self._repeated("supports", [support.x for support in self.supports])
        yield from self._repeated("hinges", self.hinges)
        yield from self._misplaced_hinges(slack)
        yield from self._gaps_and_overlaps(slack)
        yield from self._repeated("cross_girders", self.cross_girders)
        if len(self.cross_girders) == 1:
            yield Fault("needs two at least, for a stringer to rest on", ("cross_girders",))
        yield from self._impossible_lines(slack)
        yield from self._too_much_for_traffic()

    def _places(self) -> Iterator[tuple[KeyPath, float]]:
        listed: dict[str, Iterable[float | tuple[float, float] | None]] = {
            "supports": (support.x for support in self.supports),
            "hinges": self.hinges,
            "segments": (segment.x for segment in self.segments),
            "loads": (load.x for load in self.loads),
            "stations": self.stations,
            "cross_girders": self.cross_girders,
            "influence": (line.x for line in self.influence),
        }
        for key, places in listed.items():
            for index, place in enumerate(places):
                if place is not None:
                    yield from (((key, index), x) for x in dict.fromkeys(q.both(place)))

    def _repeated(self, key: str, places: Iterable[float]) -> Iterator[Fault]:
        ordered = sorted((x, index) for index, x in enumerate(places))
        for (before, _), (x, index) in pairwise(ordered):
            if x - before <= 1e-9 * self.length:
                yield Fault(f"two {key.replace('_', ' ')} stand at x = {x:g}", (key, index))

    def _misplaced_hinges(self, slack: float) -> Iterator[Fault]:
        clamps = {round(support.x / slack) for support in self.supports if support.is_fixed}
        for index, x in enumerate(self.hinges):
            cell = round(x / slack)
            if abs(x) <= slack or abs(x - self.length) <= slack:
                yield Fault("a hinge at the end of the beam joins nothing", ("hinges", index))
            elif clamps & {cell - 1, cell, cell + 1}:
                cause = (
                    f"a hinge stands on the fixed support or rotation spring at x = {x:g}, so it "
                    "is not clear which side is held; move the hinge, or make the support a pin"
                )
                yield Fault(cause, ("hinges", index))

    def _gaps_and_overlaps(self, slack: float) -> Iterator[Fault]:
        reached, gaps = 0.0, []
        for (start, end), index in sorted((each.x, k) for k, each in enumerate(self.segments)):
            if 0 < reached > start + slack:
                yield Fault(f"overlaps another segment at x = {start:g}", ("segments", index))
            gaps += [reached] if start > reached + slack else []
            reached = max(reached, end)
        gaps += [reached] if reached < self.length - slack else []
        if self.segments and self.EI is None and gaps:
            yield Fault(
                f"is needed, since no segment covers the beam after x = {gaps[0]:g}", ("EI",)
            )

    def _impossible_lines(self, slack: float) -> Iterator[Fault]:
        for index, line in enumerate(self.influence):
            key = ("influence", index)
            if line.of in ("normal", "thrust"):
                cause = f"must be moment, shear, reaction or deflection: a beam has no {line.of}"
                yield Fault(cause + " force" * (line.of == "normal"), (*key, "of"))
            elif line.span is not None:
                yield Fault("is for arcades; on a beam, x gives the place", (*key, "span"))
            elif line.x is None:
                yield Fault("is missing", (*key, "x"))
            elif line.of == "deflection" and not self.has_stiffness:
                yield Fault("a deflection needs the stiffness: give the beam an EI", key)
            elif line.of == "reaction" and all(abs(s.x - line.x) > slack for s in self.supports):
                yield Fault(f"no support stands at x = {line.x:g}", (*key, "x"))

    def _too_much_for_traffic(self) -> Iterator[Fault]:
        if not self.has_traffic:
            return
        for key, most in (("supports", MOST_UNDER_TRAFFIC + 1), ("cross_girders", 1001)):
            if len(getattr(self, key)) > most:
                yield Fault(f"may have at most {most:,} entries under live or train", (key,))
        if self.train and sum(self.train.gaps) > 1000 * self.length:
            yield Fault("make the train over 1,000 times as long as the beam", ("train", "gaps"))
