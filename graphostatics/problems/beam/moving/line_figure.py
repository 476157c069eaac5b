"""An influence line over its axis. Positive ordinates hang down, as the released beam moves."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np

from graphostatics.plate import Panel
from graphostatics.plate.diagrams import Value, diagram, letter_values
from graphostatics.plate.elevation import View
from graphostatics.plate.panel import DOWN
from graphostatics.problems.beam.moving.curves import Curve
from graphostatics.problems.beam.moving.deck import NUDGE, Lines
from graphostatics.problems.beam.moving.traffic import SLIVER
from graphostatics.render.marks import XY


class LineFigure:
    def __init__(self, line: Lines, size: float) -> None:
        self.line, self.noise = line, 1e-9 * size
        self.turns = _turns(line)
        heights = [0.0, *(-value for _, value in self.turns if abs(value) > self.noise)]
        if len(line.deck.girders):
            heights += [-value for _, value in _turns(line.on_beam()) if abs(value) > self.noise]
        self.low, self.high = min(heights), max(heights)

    def draw(self, view: View, panel: Panel, *, signed: bool = True) -> None:
        points = self.points(panel, view.start, view.end)
        girders = [x for x in self.line.deck.girders.tolist() if view.shows(x)]
        if len(self.line.deck.girders):
            panel.line(_points(self.line.on_beam(), panel, view.start, view.end), "direct_line")
        diagram(panel, points, "influence_area", positive=DOWN if signed else None)
        for x, y in zip(girders, self.line(np.array([girders]))[0].tolist() if girders else ()):
            panel.dot((x, -y), "cut", 0.45)

    def points(self, panel: Panel, start: float, end: float) -> list[XY]:
        return _points(self.line, panel, start, end)

    def letter(self, view: View, panel: Panel, letter: Callable[[float], str]) -> None:
        values = [value for value in self._peaks(letter) if view.shows(value.x)]
        letter_values(panel, values)

    def _peaks(self, letter: Callable[[float], str]) -> Iterator[Value]:
        """The largest ordinate between each two load divides."""
        largest = max(self.high, -self.low)
        lobes = groupby(self.turns, lambda turn: (turn[1] > self.noise) - (turn[1] < -self.noise))
        for sign, lobe in lobes:
            x, value = max(lobe, key=lambda turn: round(abs(turn[1]) / (largest or 1.0), 9))
            if sign and abs(value) > 0.015 * largest and letter(value) != "0":
                yield Value(x, -value, letter(value), 0, abs(value) > 0.1 * largest)


def _turns(line: Lines) -> list[XY]:
    """The ends of every cell and the peaks within, from left to right."""
    curve = Curve.through(line, line.knots, line.degree)
    places, values = curve.peaks(everywhere=True)
    wide = np.diff(curve.knots) > SLIVER * line.deck.length
    return list(zip(places[wide].ravel().tolist(), values[wide].ravel().tolist()))


def _points(line: Lines, panel: Panel, start: float, end: float) -> list[XY]:
    """Each cell is read just within its ends, so that a step comes out upright."""
    knots = np.unique(line.knots[0].clip(start, end))
    inset, points = NUDGE * line.deck.length, list[XY]()
    for left, right in zip(knots.tolist(), knots[1:].tolist()):
        if right - left > SLIVER * line.deck.length:
            count = 2 + round((right - left) / panel.mapping.per_mm[0])
            x = np.linspace(left + inset, right - inset, count)
            y = -line(x[None, :])[0]
            is_straight = np.abs(np.diff(y, 2)).sum() < 1e-4 * abs(panel.mapping.per_mm[1]) / count
            kept = slice(None, None, count - 1 if is_straight else 1)
            points += zip(x[kept].tolist(), y[kept].tolist())
    return [(start, 0.0)] * (start == 0) + points + [(end, 0.0)] * (end == line.deck.length)
