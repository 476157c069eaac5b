"""The least and greatest moment and shear at any section, measured from influence lines.

Two lines are constructed for each field: those of the moment and the shear at one section.
Every other line of the field is their sum, with the share of the load that stands between.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatics.geometry import Construction
from graphostatics.problems.beam import layout
from graphostatics.problems.beam.moving import traffic
from graphostatics.problems.beam.moving.aside import Aside
from graphostatics.problems.beam.moving.curves import Array, Curve
from graphostatics.problems.beam.moving.deck import Deck, Lines
from graphostatics.problems.beam.moving.influence import InfluenceLine
from graphostatics.problems.beam.moving.peaks import summits
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.beam.solution import BeamSolution

# Sections are taken together, in batches that hold about this many ordinates.
BATCH = 200_000


class Field(NamedTuple):
    """A span or an overhang, and the unbroken lines of its ``section``."""

    start: float
    end: float
    section: float
    moment: Curve
    shear: Curve


class Case(NamedTuple):
    """The greatest (``sign`` 1) or least (−1) of a quantity, and the position that causes it."""

    section: Section
    sign: int
    value: float
    line: Lines
    position: traffic.Position

    @property
    def x(self) -> float:
        return self.section.x


class Envelope:
    """``ordinates`` and ``sizes`` are the yardsticks of rounding, for lines and for results."""

    def __init__(self, sheet: Construction, deck: Deck, solution: BeamSolution) -> None:
        self.deck, self.solution, self.beam = deck, solution, solution.model
        self.fields = [
            _with_lines(Aside(sheet, f"field {number}", steps={}), deck, field)
            for number, field in enumerate(deck.structure.fields)
            if field.length
        ]
        span = max(field.end - field.start for field in self.fields)
        axles = self.beam.train.axles if self.beam.train else ()
        force = solution._sizes.force + abs(self.beam.live or 0.0) * span + sum(map(abs, axles))
        self.ordinates = {"moment": span, "shear": 1.0}
        self.sizes = {of: force * ordinate for of, ordinate in self.ordinates.items()}
        cells = max(len(deck.knots), len(deck.girders)) * (len(axles) + 1)
        self._batch = max(1, BATCH // (cells * (deck.degree + 1)))

    def ranges(self, of: str, x: Array, lean: int) -> Array:
        """[least, greatest] at each x. Without a lean, of both sides that are on the beam."""
        x = np.array([self.solution._layout.snap(place) for place in x.tolist()])
        least, greatest = np.full(len(x), np.inf), np.full(len(x), -np.inf)
        for side in (lean,) if lean else (-1, 1):
            for field in self.fields:
                within = (field.start <= x) & (x <= field.end)
                within &= x != (field.start if side < 0 else field.end)
                found = self.in_field(field, of, x[within], np.full(within.sum(), side))
                least[within] = np.minimum(least[within], found[:, 0])
                greatest[within] = np.maximum(greatest[within], found[:, 1])
        ranges = np.column_stack([least, greatest])
        return np.where(np.isfinite(ranges), ranges, 0.0)

    def in_field(self, field: Field, of: str, x: Array, leans: Array) -> Array:
        read = self.solution.moment if of == "moment" else self.solution.shear
        found = np.zeros((len(x), 2))
        found[:, 0] = found[:, 1] = [
            read(place, "left" if lean < 0 else "right") for place, lean in zip(x.tolist(), leans)
        ]
        for first in range(0, len(x), self._batch):
            part = slice(first, first + self._batch)
            found[part] += traffic.effects(self.beam, self.lines(field, of, x[part], leans[part]))
        return np.where(np.abs(found) > 2e-13 * self.sizes[of], found, 0.0)

    def lines(self, field: Field, of: str, x: Array, leans: Array) -> Lines:
        if of == "shear":
            return Lines(self.deck, x, field.shear, leans)

        def moment(load: Array) -> Array:
            between = np.minimum(load, x[:, None]) - np.minimum(load, field.section)
            arm = x[:, None] - field.section
            found: Array = field.moment(load) + arm * field.shear(load) + between
            return found

        return Lines(self.deck, x, moment)

    def case(self, section: Section, sign: int) -> Case:
        of, x, lean = section
        field = next(field for field in self.fields if section.has_on_its_right(field.end))
        at = np.array([x]), np.array([float(lean)])
        line = self.lines(field, of, *at)
        value = float(self.in_field(field, of, *at)[0, int(sign > 0)])
        position = traffic.worst_position(self.beam, line, sign, self.ordinates[of])
        return Case(section, sign, value, line, position)

    def stretches(self, field: Field) -> Sequence[tuple[float, float]]:
        """The parts of a field within which no standing load or cross girder breaks the curves."""
        loaded = self.solution._layout
        cuts = sorted({*loaded.cuts, *map(loaded.snap, self.deck.girders.tolist())})
        return list(pairwise(x for x in cuts if field.start <= x <= field.end))

    def peaks(self, of: str) -> list[Case]:
        """The least and the greatest of each field, and the least moment at either end of it."""
        found = set()
        for field in self.fields:
            ranges = partial(self.in_field, field, of)
            least, greatest = summits(ranges, self.stretches(field), self.sizes[of], self._breaks())
            found |= {(*least, -1), (*greatest, 1)}
            found |= {(field.start, 1, -1), (field.end, -1, -1)} if of == "moment" else set()
        return [self.case(Section(of, x, lean), sign) for x, lean, sign in sorted(found)]

    def _breaks(self) -> Array:
        """The sections that have an axle on them just as another reaches an end of the beam."""
        behind = np.cumsum([0.0, *(self.beam.train.gaps if self.beam.train else ())])
        apart = np.unique(np.abs(behind[:, None] - behind))
        return np.concatenate([apart, self.deck.length - apart])


def _with_lines(sheet: Construction, deck: Deck, field: layout.Field) -> Field:
    """Any section would serve. The middle of the longest piece is clear of hinges and clamps."""
    piece = max(field.pieces, key=lambda piece: piece.length)
    x = (piece.start + piece.end) / 2
    moment, shear = (
        InfluenceLine(sheet, deck, Section(of, x, 1), of) for of in ("moment", "shear")
    )
    return Field(field.start, field.end, x, moment._curve, shear._curve)
