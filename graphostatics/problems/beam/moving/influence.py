"""One influence line: drawn by whichever construction suits it, and read anywhere."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from graphostatics.geometry import Construction
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.moving import mohr, pole_plan
from graphostatics.problems.beam.moving.curves import Array, Curve
from graphostatics.problems.beam.moving.deck import NUDGE, Deck, Lines
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.influence_line import InfluenceResult


class InfluenceLine(InfluenceResult):
    x: float

    def __init__(
        self, sheet: Construction, deck: Deck, section: Section, panel: str,
        stations: Sequence[float] = (), choices: mohr.Choices = mohr.Choices(),  # noqa: B008
    ) -> None:  # fmt: skip
        self.of, self.x = section.of, section.x
        self._section, self._stations = section, stations
        self._figure = _construct(sheet, deck.structure, section, panel, choices)
        self._curve = deck.trace(self._figure.unbroken, section.x)
        steps = np.array([float(section.lean)]) if section.of == "shear" else None
        self._lines = Lines(deck, np.array([section.x]), self._curve, steps)

    @cached_property
    def ordinates(self) -> list[float]:
        return list(self(self._stations).tolist())

    def _under(self, places: Array) -> Array:
        found = self._lines(places.reshape(1, -1))
        return np.where(np.abs(found) > 2e-13 * self._size, found, 0.0)

    def _sides(self, places: Sequence[float]) -> list[tuple[float, ...]]:
        """The ordinate at each place; at the step of a shear line, those left and right of it."""
        x, length = np.array(places, dtype=float), self._lines.deck.length
        left, right = (self((x + way * NUDGE * length).clip(0.0, length)) for way in (-1, 1))
        steps = (right - left > 0.5) & (self.of == "shear")
        found = zip(self(x).tolist(), left.tolist(), right.tolist(), steps)
        return [(before, after) if step else (on,) for on, before, after, step in found]

    @cached_property
    def _size(self) -> float:
        """The yardstick of rounding."""
        beam = self._lines.deck.structure
        span = max(field.length for field in beam.fields)
        stiffness = max(piece.EI(piece.start) for piece in beam.pieces[:-1])
        usual = {"moment": span, "deflection": span**3 / stiffness / 10}.get(self.of, 1.0)
        return max(usual, float(np.abs(self._curve.terms[:, 0]).max()))

    @cached_property
    def _on_deck(self) -> Curve:
        """The line with its step and its chords, as a single row."""
        return Curve.through(self._lines, self._lines.knots, self._lines.degree)


def _construct(
    sheet: Construction, beam: Layout, section: Section, panel: str, choices: mohr.Choices
) -> pole_plan.PolePlan | mohr.MohrLine:
    if section.of != "deflection":
        chain = pole_plan.release(beam, section)
        is_idle = section.of == "moment" and section.x in beam.hinges
        if chain.moves or is_idle:
            return pole_plan.construct(sheet, chain, panel)
    return mohr.construct(sheet, beam, section, panel, choices)
