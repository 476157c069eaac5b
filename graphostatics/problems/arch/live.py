"""Where a uniform live load does most: on the parts of an influence line that have one sign."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from graphostatics.problems.arch.effects import Effect
from graphostatics.problems.arch.influence import UnitLoad
from graphostatics.problems.arch.loading import LineLoad, Loading
from graphostatics.problems.places import Array

# The influence lines are read once, in so many cells; within a cell each is a parabola.
CELLS = 512


class Governing(NamedTuple):
    """What the live load adds when it covers these stretches of x."""

    value: float
    stretches: list[tuple[float, float]]


class Areas(NamedTuple):
    """Of a line over the cells: its heights at their two ends, and its mean heights."""

    first: Array
    last: Array
    mean: Array

    def up_to(self, cell: Array, share: Array) -> Array:
        """The area over a share of some cells, for cells of width 1."""
        first, last, mean = (each[cell.astype(int)] for each in self)
        bulge = mean - (first + last) / 2
        return np.asarray(share * (first + share * ((last - first) / 2 + bulge * (3 - 2 * share))))

    def zeros(self) -> Array:
        """Each change of sign, as the number of its cell plus its share of that cell."""
        cell = np.flatnonzero((self.first > 0) != (self.last > 0))
        first, last, mean = (each[cell] for each in self)
        share, bulge = first / (first - last), 6 * (mean - (first + last) / 2)
        better = share + bulge * share * (1 - share) / (first - last)
        return np.asarray(cell + np.clip(better, 0.0, 1.0))


class LiveLoad:
    def __init__(self, unit: UnitLoad, intensity: float) -> None:
        self.axis, self.intensity = unit.axis, intensity
        axis = self.axis
        self._knots = knots = axis.cut_at(unit.kinks, np.linspace(0.0, 1.0, CELLS + 1))
        self._kinks = np.searchsorted(knots, unit.kinks).astype(float)
        middles, widths = (knots[:-1] + knots[1:]) / 2, np.diff(knots)
        whole = LineLoad(axis.roofs[0].start, axis.roofs[-1].end, 1.0, 1.0)
        exposed = Loading(axis, lines=[whole]).intensity(middles) * widths

        def heights(forces: Array, t: Array, is_end: bool = False) -> Array:
            return forces * np.abs(axis.velocity(t, "left" if is_end else "right")[0]) * exposed

        def areas(at_knots: Array, at_middles: Array) -> Array:
            first = heights(at_knots[:, :-1], knots[:-1])
            last = heights(at_knots[:, 1:], knots[1:], is_end=True)
            return np.array([first, last, (first + 4 * heights(at_middles, middles) + last) / 6])

        self._beyond = areas(unit.reactions(knots), unit.reactions(middles))
        self._before = self._beyond + areas(unit.itself(knots), unit.itself(middles))

    def adds(self, effect: Effect) -> tuple[float, float]:
        """The least and the greatest that it can add."""
        parts = self._parts(effect)[1]
        return float(parts[parts < 0].sum()), float(parts[parts > 0].sum())

    def governing(self, effect: Effect) -> tuple[Governing, Governing]:
        """The same two, with where the load then stands."""
        edges, parts = self._parts(effect)
        x = self.axis.place(np.interp(edges, np.arange(len(self._knots)), self._knots))[0]
        noise = 1e-12 * abs(self.intensity) * self.axis.span * self._lever(effect)
        found = []
        for signed in (-parts, parts):
            stretches: list[tuple[float, float]] = []
            for start, end in sorted(sorted(x[k : k + 2]) for k in np.flatnonzero(signed > noise)):
                joins = stretches and start - stretches[-1][1] < 1e-9 * self.axis.size
                stretches.append((stretches.pop()[0] if joins else float(start), float(end)))
            found.append(Governing(float(parts[signed > noise].sum()), stretches))
        return found[0], found[1]

    def _parts(self, effect: Effect) -> tuple[Array, Array]:
        """Edges, counted in cells, between which the line has one sign; and what each part adds."""
        count = len(self._knots) - 1
        section = np.interp(effect.section.t, self._knots, np.arange(count + 1))
        edges, parts = [], []
        for table, start, end in ((self._before, 0.0, section), (self._beyond, section, count)):
            line = Areas(*(effect.gains @ table))
            inner = np.concatenate([line.zeros(), self._kinks])
            own = np.sort([start, *inner[(inner > start) & (inner < end)], end])
            cell = np.minimum(own.astype(int), count - 1)
            whole = np.concatenate([[0.0], np.cumsum(line.mean)])
            parts.append(np.diff(whole[cell] + line.up_to(cell, own - cell)))
            edges.append(own)
        return np.concatenate([edges[0], edges[1][1:]]), self.intensity * np.concatenate(parts)

    def _lever(self, effect: Effect) -> float:
        return float(np.abs(effect.gains) @ (1.0, 1.0, self.axis.span))
