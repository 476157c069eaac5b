"""The beam cut up for drawing: fields between the supports, and pieces within the fields."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass

from graphostatics.errors import Fault, MechanismError, ModelError
from graphostatics.problems.beam.model import SAME_PLACE, Beam, Segment
from graphostatics.problems.beam.pieces import Haunch, Piece
from graphostatics.problems.beam.supports import Support
from graphostatics.problems.loads import Load
from graphostatics.problems.quantities import both


@dataclass(slots=True)
class Field:
    """A span, or an overhang. What acts on a support belongs to the field on its right."""

    start: float
    end: float
    pieces: list[Piece]

    @property
    def length(self) -> float:
        return self.end - self.start


class Layout:
    """Support r stands at ``places[r]``, between the fields r and r + 1.

    The first and last fields are overhangs, if only of no length. The last piece has no length
    either: it carries whatever acts on the right end.
    """

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.length = beam.length
        self.supports: list[Support] = sorted(beam.supports, key=lambda support: support.x)
        self.cuts = _distinct(beam)
        self.places = [self.snap(support.x) for support in self.supports]
        self.hinges = sorted(map(self.snap, beam.hinges))
        _refuse_mechanism(self)

        ends = [*self.cuts[1:], self.length]
        self.pieces = [Piece(start, end, beam.EI or 1.0) for start, end in zip(self.cuts, ends)]
        for x in self.hinges:
            self.pieces[self.index(x)].is_hinged = True
        for segment in beam.segments:
            self._stiffen(segment)
        for load in beam.loads:
            self._apply(load)

        edges = [0.0, *self.places, self.length]
        firsts = [0, *map(self.index, self.places), len(self.pieces)]
        self.fields = [
            Field(edges[k], edges[k + 1], self.pieces[firsts[k] : firsts[k + 1]])
            for k in range(len(edges) - 1)
        ]
        self._refuse_unknown_stiffness()

    @property
    def spans(self) -> list[Field]:
        return self.fields[1:-1]

    @property
    def redundancy(self) -> int:
        clamps = sum(support.is_fixed for support in self.supports)
        return len(self.supports) + clamps - len(self.hinges) - 2

    def index(self, x: float) -> int:
        """The number of the cut at x, or else of the first cut beyond it."""
        return bisect_left(self.cuts, x - SAME_PLACE * self.length)

    def snap(self, x: float) -> float:
        """The cut that x falls on but for rounding, or else x itself."""
        index = min(self.index(x), len(self.cuts) - 1)
        return self.cuts[index] if abs(self.cuts[index] - x) <= 2 * SAME_PLACE * self.length else x

    def _under(self, stretch: tuple[float, float]) -> list[Piece]:
        return self.pieces[self.index(stretch[0]) : self.index(stretch[1])]

    def _stiffen(self, segment: Segment) -> None:
        first, last = both(segment.EI)
        roots = first ** (1 / segment.power), last ** (1 / segment.power)
        law = first if first == last else Haunch(*segment.x, *roots, segment.power)
        for piece in self._under(segment.x):
            piece.stiffness = law

    def _apply(self, load: Load) -> None:
        assert load.x is not None
        first, last = both(load.down or 0.0)
        if not isinstance(load.x, tuple):
            piece = self.pieces[self.index(load.x)]
            piece.force += first
            if load.side == "left" and piece.is_hinged:
                piece.couple_before_hinge += load.clockwise or 0.0
            else:
                piece.couple += load.clockwise or 0.0
            return
        start, end = load.x
        slope = (last - first) / (end - start)
        warping = (load.warmer_below or 0.0) * (load.expansion or 0.0) / (load.depth or 1.0)
        for piece in self._under(load.x):
            piece.load_at_start += first + slope * (piece.start - start)
            piece.load_at_end += last + slope * (piece.end - end)
            piece.thermal_curvature += warping

    def _refuse_unknown_stiffness(self) -> None:
        if self.beam.has_stiffness or not self.redundancy:
            return
        if any(support.settlement for support in self.supports):
            cause = "settlement"
        elif any(support.spring or support.rotation_spring for support in self.supports):
            cause = "a spring"
        elif any(piece.thermal_curvature for piece in self.pieces):
            cause = "a temperature gradient"
        else:
            return
        reason = f"is needed: the forces that {cause} causes in this beam depend on its stiffness"
        raise ModelError([Fault(reason, ("EI",))])


def _distinct(beam: Beam) -> list[float]:
    """Every place where something changes, once."""
    slack = SAME_PLACE * beam.length
    places = {support.x for support in beam.supports} | set(beam.hinges)
    stretches: Iterable[Load | Segment] = (*beam.loads, *beam.segments)
    places.update(x for each in stretches for x in both(each.x or 0.0))
    cuts = [0.0]
    for x in sorted(places):
        if cuts[-1] + slack < x < beam.length - slack:
            cuts.append(x)
    return [*cuts, beam.length]


def _refuse_mechanism(layout: Layout) -> None:
    """A part between hinges is firm if it is clamped or held at two places; firm parts hold."""
    edges = [0.0, *layout.hinges, layout.length]
    held: list[set[float | str]] = [set() for _ in edges[1:]]
    for support, x in zip(layout.supports, layout.places):
        part = bisect_left(layout.hinges, x)
        held[part] |= {x, "clamped"} if support.is_fixed else {x}
        if x == edges[part + 1] and part + 1 < len(held):
            held[part + 1].add(x)
    for part in range(len(held) - 1):
        if len(held[part]) > 1:
            held[part + 1].add(edges[part + 1])
    for part in reversed(range(1, len(held))):
        if len(held[part]) > 1:
            held[part - 1].add(edges[part])

    loose = [part for part, holds in enumerate(held) if len(holds) < 2]
    if loose:
        last = next(part for part in loose if part + 1 == len(held) or len(held[part + 1]) > 1)
        remedy = "Add a support, fix one" + (", or take a hinge away." if layout.hinges else ".")
        raise MechanismError(
            f"the beam is a mechanism: from x = {edges[loose[0]]:g} to x = {edges[last + 1]:g} "
            f"it can move without bending. {remedy}"
        )
