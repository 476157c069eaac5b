"""The loads of a beam as weights, in bays: one bay to a span, and one pole to a bay."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import count, pairwise
from typing import NamedTuple

from graphostatics.funicular import Strip, Weight, cut_into_strips
from graphostatics.problems.beam.layout import Layout


class Mark(NamedTuple):
    """A place along the beam, as the side of a bay's funicular that passes there."""

    bay: int
    side: int


@dataclass(slots=True)
class Bay:
    """An overhang shares the bay of the span beside it."""

    start: float
    end: float
    weights: list[Weight] = field(default_factory=list)
    strips: list[Strip] = field(default_factory=list)


class Bays:
    """The bays, and a mark at the start of every field and piece and at every hinge."""

    def __init__(self, layout: Layout, *, as_one: bool = False) -> None:
        edges = [0.0, *(() if as_one else layout.places[1:-1]), layout.length]
        self.bays = [Bay(start, end) for start, end in pairwise(edges)]
        self.fields: list[Mark] = []
        self.pieces: list[Mark] = []
        self.hinges: list[tuple[int, float, Mark]] = []
        forces, strips = count(1), count(1)
        # Enough strips to show the curve, and few enough to number the rays.
        strips_to_a_bay = {1: 5, 2: 4, 3: 3}.get(len(self.bays), 2)

        for index, beam_field in enumerate(layout.fields):
            number = min(max(index - 1, 0), len(self.bays) - 1)
            bay = self.bays[number]
            weights, width = bay.weights, (bay.end - bay.start) / strips_to_a_bay
            self.fields.append(Mark(number, len(weights)))
            for piece in beam_field.pieces:
                if piece.couple_before_hinge:
                    weights.append(Weight(piece.start, piece.couple_before_hinge, is_couple=True))
                if piece.is_hinged:
                    self.hinges.append((index, piece.start, Mark(number, len(weights))))
                if piece.couple:
                    weights.append(Weight(piece.start, piece.couple, is_couple=True))
                if piece.force:
                    weights.append(Weight(piece.start, piece.force, f"F_{{{next(forces)}}}"))
                self.pieces.append(Mark(number, len(weights)))
                if piece.load_at_start or piece.load_at_end:
                    for strip in cut_into_strips(piece.load, piece.load_knots(), width):
                        bay.strips.append(strip)
                        weights.append(
                            Weight(strip.centroid, strip.weight, f"Q_{{{next(strips)}}}")
                        )
