"""The way that a moving load travels: on the beam itself, or on stringers over cross girders."""

from __future__ import annotations

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import SAME_PLACE, Beam
from graphostatics.problems.beam.moving.aside import bare
from graphostatics.problems.beam.moving.curves import Array, Curve, Function
from graphostatics.problems.beam.pieces import Haunch, Piece

# Along a haunch the elastic line is no cubic. In cells over which EI changes by no more than
# this ratio, a polynomial of this degree follows it to eleven digits.
RATIO, DEGREE = 1.4, 9

# As parts of the beam: places within SLACK are one, and a load moved by NUDGE has left its place.
SLACK = 2 * SAME_PLACE
NUDGE = 4 * SLACK


class Deck:
    """``structure`` is the bare beam, and ``knots`` are where its unloaded elastic lines break."""

    def __init__(self, beam: Beam) -> None:
        self.structure = Layout(bare(beam))
        self.length, self.slack = beam.length, SLACK * beam.length
        self.girders = np.array(sorted(map(self.structure.snap, beam.cross_girders)))
        pieces = self.structure.pieces
        self.knots = np.array([x for piece in pieces for x in _cell_starts(piece)])
        self.degree = DEGREE if any(isinstance(p.stiffness, Haunch) for p in pieces) else 3

    def trace(self, line: Function, section: float) -> Curve:
        """Take off an unbroken line that was drawn for a section."""
        is_new = np.abs(self.knots - section).min() > 10 * self.slack
        return Curve.through(line, np.union1d(self.knots, [section] * bool(is_new)), self.degree)


@dataclass(frozen=True)
class Lines:
    """Influence lines, one to a row, each for the section at one of ``sections``.

    ``unbroken`` gives them for a load on the beam itself, but for the step of a shear line. That
    stands just left or just right of the section, as ``steps`` is −1 or 1.
    """

    deck: Deck
    sections: Array
    unbroken: Function
    steps: Array | None = None

    @property
    def knots(self) -> Array:
        deck, rows = self.deck, (len(self.sections), 1)
        if len(deck.girders):
            return np.tile([0.0, *deck.girders[1:-1], deck.length], rows)
        return np.sort(np.column_stack([np.tile(deck.knots, rows), self.sections]))

    @property
    def degree(self) -> int:
        return 1 if len(self.deck.girders) else self.deck.degree

    def on_beam(self) -> Lines:
        """The same lines, if there were no cross girders."""
        deck = copy(self.deck)
        deck.girders = deck.girders[:0]
        return replace(self, deck=deck)

    def __call__(self, x: Array) -> Array:
        """The ordinates under a load on the deck; beyond its ends, none."""
        deck, girders = self.deck, self.deck.girders
        on = x.clip(0.0, deck.length)
        if len(girders):
            panel = np.searchsorted(girders[1:-1], on)
            share = (on - girders[panel]) / np.diff(girders)[panel]
            corners = self.direct(np.tile(girders, (len(x), 1)))
            left, right = (np.take_along_axis(corners, panel + k, axis=1) for k in (0, 1))
            ordinates = left + share * (right - left)
        else:
            ordinates = self.direct(on)
        return np.where(np.abs(x - on) <= deck.slack, ordinates, 0.0)

    def direct(self, x: Array) -> Array:
        """The ordinates under a load on the beam itself."""
        if self.steps is None:
            return self.unbroken(x)
        return self.unbroken(x) + (x > (self.sections + self.steps * self.deck.slack)[:, None])


def _cell_starts(piece: Piece) -> Iterator[float]:
    yield piece.start
    law = piece.stiffness
    if isinstance(law, Haunch) and piece.length:
        first, last = law.root(piece.start), law.root(piece.end)
        count = math.ceil(max(law.power, 1.0) * abs(math.log(last / first)) / math.log(RATIO))
        for k in range(1, count):
            root = first * (last / first) ** (k / count)
            yield piece.start + piece.length * (root - first) / (last - first)
