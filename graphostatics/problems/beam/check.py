"""The beam by algebra: initial parameters, piece by piece, in one banded system."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.pieces import Piece
from graphostatics.problems.elimination import Row, eliminate

METHOD = "initial parameters"
SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)

# Coefficients of the four initial parameters of a piece, and a constant.
Form = tuple[float, float, float, float, float]


class State(NamedTuple):
    shear: float
    moment: float
    slope: float
    deflection: float


class Algebra:
    """The unknowns are shear, moment, slope and deflection at the start of every piece."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        span = layout.length / max(len(layout.spans), 1)
        stiffness = layout.pieces[0].EI(0.0)
        # Pivoting compares numbers, so all four unknowns are first brought to one size.
        sizes = (1.0, span, span**2 / stiffness, span**3 / stiffness)
        rows = (
            ({column: value * sizes[column % 4] for column, value in row.items()}, rhs)
            for row, rhs in self._conditions()
        )
        scaled = eliminate(rows, 4 * len(layout.pieces))
        self.initial = [
            State(*(value * size for value, size in zip(scaled[at : at + 4], sizes)))
            for at in range(0, len(scaled), 4)
        ]

    def state(self, index: int, x: float) -> State:
        """The state at a place within piece number ``index``."""
        v, m, turn, w = self.initial[index]
        forms = _carry(self.layout.pieces[index], x)
        return State(*(a * v + b * m + c * turn + d * w + rest for a, b, c, d, rest in forms))

    def reaction(self, support: int) -> tuple[float, float]:
        x = self.layout.places[support]
        index = self.layout.index(x)
        piece, after = self.layout.pieces[index], self.initial[index]
        before = self.state(index - 1, x) if index else State(0.0, 0.0, 0.0, 0.0)
        couples = piece.couple + piece.couple_before_hinge
        return after.shear - before.shear + piece.force, after.moment - before.moment - couples

    def _conditions(self) -> Iterator[Row]:
        layout = self.layout
        supports = dict(zip(layout.places, layout.supports))
        arriving: Sequence[Form] = [(0.0, 0.0, 0.0, 0.0, 0.0)] * 4
        for index, piece in enumerate(layout.pieces):
            here, support = 4 * index, supports.get(piece.start)
            couples = piece.couple_before_hinge + piece.couple
            if not support:
                yield _jump(here, SHEAR, arriving, -piece.force)
            elif spring := support.spring:
                row, rhs = _jump(here, SHEAR, arriving, -piece.force - spring * support.settlement)
                yield {**row, here + DEFLECTION: -spring}, rhs
            else:
                yield {here + DEFLECTION: 1.0}, support.settlement
            if not (support and support.is_fixed):
                yield _jump(here, MOMENT, arriving, couples)
            elif spring := support.rotation_spring:
                row, rhs = _jump(here, MOMENT, arriving, couples)
                yield {**row, here + SLOPE: spring}, rhs
            else:
                yield {here + SLOPE: 1.0}, 0.0
            if piece.is_hinged:
                yield {here + MOMENT: 1.0}, piece.couple
            elif index:
                yield _jump(here, SLOPE, arriving, 0.0)
            if index:
                yield _jump(here, DEFLECTION, arriving, 0.0)
            arriving = _carry(piece, piece.end)
        last = 4 * (len(layout.pieces) - 1)
        yield {last + SHEAR: 1.0}, 0.0
        yield {last + MOMENT: 1.0}, 0.0


def _jump(here: int, quantity: int, arriving: Sequence[Form], size: float) -> Row:
    """A quantity starts a piece larger by ``size`` than it ended the one before."""
    *coefficients, constant = arriving[quantity]
    row = {here - 4 + column: -value for column, value in enumerate(coefficients) if value}
    return {**row, here + quantity: 1.0}, constant + size


def _carry(piece: Piece, x: float) -> list[Form]:
    """Shear, moment, slope and deflection at x, in terms of those at the start."""
    first, rise, run = piece.load_at_start, piece.load_slope, x - piece.start
    turn, drop = [0.0, 0.0, 0.0], [0.0, 0.0, 0.0]
    for place, width in piece.rule(piece.start, x):
        t, stiffness = place - piece.start, piece.EI(place)
        loaded = piece.thermal_curvature - (first * t**2 / 2 + rise * t**3 / 6) / stiffness
        for k, curvature in enumerate((t / stiffness, 1 / stiffness, loaded)):
            turn[k] -= curvature * width
            drop[k] -= curvature * width * (x - place)
    return [
        (1.0, 0.0, 0.0, 0.0, -first * run - rise * run**2 / 2),
        (run, 1.0, 0.0, 0.0, -first * run**2 / 2 - rise * run**3 / 6),
        (turn[0], turn[1], 1.0, 0.0, turn[2]),
        (drop[0], drop[1], run, 1.0, drop[2]),
    ]
