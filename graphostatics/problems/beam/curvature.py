"""The curvature of a beam, cut into strips and weighed for Mohr's construction."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.funicular import Strip, Weight, cut_into_strips
from graphostatics.funicular.strips import zeros
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.pieces import Bending, Haunch


class ElasticStrip(NamedTuple):
    """A strip, with its field and the side of the funicular that touches at its left edge."""

    start: float
    end: float
    bending: Bending
    field: int
    side: int

    def bending_up_to(self, x: float) -> tuple[float, float]:
        """How far the line has turned and moved away from that side, at x."""
        turn = offset = 0.0
        if x > self.start:
            for place, width in self.bending.piece.rule(self.start, x):
                share = self.bending.curvature(place) * width
                turn += share
                offset += share * (x - place)
        return turn, offset


class Give(NamedTuple):
    """How far a support has gone down, and how far its rotation spring has turned clockwise."""

    down: float
    clockwise: float


class CurvatureStrips:
    """The weights in their order along the beam. A kink's size is left to the construction.

    Weights are angles, or, when the pole follows the stiffness, angles times ``units``: the EI
    of each strip, which for a haunch is the mean that turns the strip by the right angle.
    """

    def __init__(self, layout: Layout, bendings: Sequence[Bending], noise: float) -> None:
        self.by_poles = layout.beam.varying_EI == "poles"
        self.strips: list[ElasticStrip] = []
        self.weights: list[Weight] = []
        self.units: list[float] = []
        self.kinks: list[int] = []
        self.support_sides: list[int] = []
        self.gives = list(_gives(layout, bendings))
        self._first_unit = layout.pieces[0].EI(0.0) if self.by_poles else 1.0

        strips_to_a_span = {0: 6.0, 1: 6.0, 2: 3.5}.get(len(layout.spans), 2.2)
        remaining = iter(bendings)
        for index, field in enumerate(layout.fields):
            if index:
                self.support_sides.append(len(self.weights))
            beside = layout.fields[max(index - 1, 0) : index + 2]
            width = max(each.length for each in beside) / strips_to_a_span
            for piece, bending in zip(field.pieces, remaining):
                if piece.is_hinged:
                    self.kinks.append(len(self.weights))
                    self._hang(Weight(piece.start, 0.0, "κ"), self.unit(len(self.weights)))
                for strip in _strips(bending, width, noise):
                    side = len(self.weights)
                    self.strips.append(ElasticStrip(strip.start, strip.end, bending, index, side))
                    if abs(strip.weight) * piece.EI(strip.centroid) > noise * (
                        strip.end - strip.start
                    ):
                        unit = _mean_stiffness(bending, strip) if self.by_poles else 1.0
                        self._hang(Weight(strip.centroid, strip.weight * unit, "W"), unit)
        self.starts = [strip.start for strip in self.strips]

    def unit(self, index: int) -> float:
        """What weight number ``index``, or else the last one, is divided by to give an angle."""
        return self.units[min(index, len(self.units) - 1)] if self.units else self._first_unit

    def unit_of_side(self, side: int) -> float:
        """The stiffness that the pole of a side stands for: that of the weight before it."""
        return self.unit(max(side - 1, 0))

    def _hang(self, weight: Weight, unit: float) -> None:
        self.weights.append(weight._replace(name=f"{weight.name}_{{{len(self.weights) + 1}}}"))
        self.units.append(unit)


def _gives(layout: Layout, bendings: Sequence[Bending]) -> Iterator[Give]:
    """A spring gives way under its reaction, which is the jump in the shear or the moment."""
    for support, x in zip(layout.supports, layout.places):
        if not (support.spring or support.rotation_spring):
            yield Give(support.settlement, 0.0)
            continue
        index = layout.index(x)
        piece, moment, shear = bendings[index]
        up, couple = shear + piece.force, moment - piece.couple
        if index:
            up, couple = up - bendings[index - 1].shear(x), couple - bendings[index - 1].moment(x)
        yield Give(
            support.settlement + up / (support.spring or math.inf),
            -couple / (support.rotation_spring or math.inf),
        )


def _strips(bending: Bending, width: float, noise: float) -> Iterator[Strip]:
    """A strip whose area changes sign has no usable centroid, so the zeros are cuts too."""
    piece = bending.piece
    if not piece.length:
        return
    knots = bending.turning_points()
    if piece.thermal_curvature and isinstance(piece.stiffness, Haunch):
        knots = sorted({*knots, *(piece.start + piece.length * k / 32 for k in range(1, 32))})
    changes = zeros(lambda x: bending.curvature(x) * piece.EI(x), knots, noise)
    cuts = sorted({piece.start, *changes, piece.end})
    yield from cut_into_strips(bending.curvature, cuts, width, piece.rule)


def _mean_stiffness(bending: Bending, strip: Strip) -> float:
    piece = bending.piece
    if not isinstance(piece.stiffness, Haunch):
        return piece.stiffness
    nodes = piece.rule(strip.start, strip.end)
    return sum(bending.curvature(x) * piece.EI(x) * width for x, width in nodes) / strip.weight
