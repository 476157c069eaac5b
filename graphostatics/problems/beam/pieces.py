"""A piece of beam in which nothing changes abruptly, and the bending along it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphostatics.funicular.strips import gauss, zeros


class Haunch(NamedTuple):
    """A stiffness whose ``power``-th root runs straight from one place to another."""

    start: float
    end: float
    root_at_start: float
    root_at_end: float
    power: float

    def root(self, x: float) -> float:
        share = (x - self.start) / (self.end - self.start)
        return self.root_at_start * (1 - share) + self.root_at_end * share

    def rule(self, start: float, end: float) -> list[tuple[float, float]]:
        """Quadrature for 1/EI, in cells that narrow towards the slender end."""
        first, last = self.root(start), self.root(end)
        count = math.ceil(abs(math.log(last / first)) / math.log(1.5))
        roots = [first * (last / first) ** (k / count) for k in range(1, count)]
        inner = [start + (end - start) * (root - first) / (last - first) for root in roots]
        edges = [start, *inner, end]
        return [node for a, b in pairwise(edges) for node in gauss(a, b, 10)]


@dataclass(slots=True)
class Piece:
    """Point loads, and a hinge if there is one, stand at its start."""

    start: float
    end: float
    stiffness: float | Haunch = 1.0
    load_at_start: float = 0.0
    load_at_end: float = 0.0
    thermal_curvature: float = 0.0
    force: float = 0.0
    couple_before_hinge: float = 0.0
    couple: float = 0.0
    is_hinged: bool = False

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def load_slope(self) -> float:
        rise = self.load_at_end - self.load_at_start
        return rise / (self.end - self.start) if rise else 0.0

    def load(self, x: float) -> float:
        return self.load_at_start + self.load_slope * (x - self.start)

    def load_knots(self) -> list[float]:
        """The ends, and between them the place where the line load changes sign."""
        if self.load_at_start * self.load_at_end < 0:
            x = self.start - self.load_at_start / self.load_slope
            if 1e-9 < (x - self.start) / self.length < 1 - 1e-9:
                return [self.start, x, self.end]
        return [self.start, self.end]

    def EI(self, x: float) -> float:
        law = self.stiffness
        return math.pow(law.root(x), law.power) if isinstance(law, Haunch) else law

    def rule(self, start: float, end: float) -> list[tuple[float, float]]:
        """Places and weights that integrate the curvature times a lever arm."""
        law = self.stiffness
        return law.rule(start, end) if isinstance(law, Haunch) else gauss(start, end)


class Bending(NamedTuple):
    """The curve that leaves a tangent at the start of a piece, bent away by the piece's load."""

    piece: Piece
    moment_at_start: float
    shear_at_start: float

    def shear(self, x: float) -> float:
        piece, run = self.piece, x - self.piece.start
        return self.shear_at_start - run * (piece.load_at_start + piece.load_slope * run / 2)

    def moment(self, x: float) -> float:
        piece, run = self.piece, x - self.piece.start
        sag = run * (piece.load_at_start / 2 + piece.load_slope * run / 6)
        return self.moment_at_start + run * (self.shear_at_start - sag)

    def curvature(self, x: float) -> float:
        return self.moment(x) / self.piece.EI(x) + self.piece.thermal_curvature

    def turning_points(self) -> list[float]:
        """The ends, and between them the peaks of the moment."""
        return [self.piece.start, *zeros(self.shear, self.piece.load_knots()), self.piece.end]
