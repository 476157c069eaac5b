"""Each field by itself, as a simple beam: the coefficients that the construction starts from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from graphostatics.problems.beam.layout import Field
from graphostatics.problems.beam.pieces import Bending


class Flexibility(NamedTuple):
    """The end rotations of a simple beam: under unit end moments, and under its load."""

    left: float
    across: float
    right: float
    loaded_left: float
    loaded_right: float


@dataclass(slots=True)
class SimpleBeam:
    field: Field
    bendings: list[Bending]
    end_moment: float
    end_shear: float

    @classmethod
    def of(cls, field: Field) -> SimpleBeam:
        """Begin with a free left end; the left reaction is added when a moment is asked for."""
        moment = shear = 0.0
        bendings = []
        for piece in field.pieces:
            moment += piece.couple_before_hinge + piece.couple
            bendings.append(Bending(piece, moment, shear - piece.force))
            moment, shear = bendings[-1].moment(piece.end), bendings[-1].shear(piece.end)
        return cls(field, bendings, moment, shear)

    @property
    def left_reaction(self) -> float:
        return -self.end_moment / self.field.length

    @property
    def moment_at_root(self) -> float:
        """The moment at the left end, if instead the right end is free."""
        return self.end_shear * self.field.length - self.end_moment

    def hinges(self) -> list[tuple[float, float]]:
        """Each hinge's place, as a part of the span, and the simple beam's moment there."""
        found = []
        for piece, moment, _ in self.bendings:
            if piece.is_hinged:
                share = (piece.start - self.field.start) / self.field.length
                found.append((share, moment - piece.couple - share * self.end_moment))
        return found

    def flexibility(self) -> Flexibility:
        start, length = self.field.start, self.field.length
        left = across = right = loaded_left = loaded_right = 0.0
        for bending in self.bendings:
            piece = bending.piece
            for x, width in piece.rule(piece.start, piece.end):
                share = (x - start) / length
                yielding = width / piece.EI(x)
                left += (1 - share) * (1 - share) * yielding
                across += share * (1 - share) * yielding
                right += share * share * yielding
                moment = bending.moment(x) - share * self.end_moment
                turn = moment * yielding + piece.thermal_curvature * width
                loaded_left += (1 - share) * turn
                loaded_right += share * turn
        return Flexibility(left, across, right, loaded_left, loaded_right)
