"""The results for moving loads in tables, for the terminal and the plate."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import TYPE_CHECKING

import numpy as np

from graphostatics.problems.beam import tables
from graphostatics.problems.beam.model import Beam
from graphostatics.problems.beam.moving.influence import InfluenceLine
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.report import Figures, Table, given
from graphostatics.units import UnitSystem

if TYPE_CHECKING:
    from graphostatics.problems.beam.moving.solution import MovingLoads

LINES_TO_A_TABLE = 6


class Ordinates:
    """How the ordinates of one influence line are lettered."""

    def __init__(self, line: InfluenceLine, units: UnitSystem) -> None:
        small, per_length = units.for_displacements()
        names = {"moment": units.length, "deflection": f"{small}/{units.force}"}
        self.unit = names.get(line.of, "")
        self.factor = per_length if line.of == "deflection" else 1.0
        self.name = line._section.symbol + f" [{self.unit}]" * bool(self.unit)
        largest = float(np.abs(line._on_deck.peaks()[1]).max())
        largest *= largest > 1e-10 * line._size
        self._figures = Figures([max(largest * self.factor, float(not self.unit))])

    def __call__(self, value: float) -> str:
        return self._figures(value * self.factor)


def all_tables(moving: MovingLoads) -> list[Table]:
    solution, beam = moving.solution, moving.beam
    letter, found = tables.Lettering(solution), []
    if solution._is_loaded:
        found += tables.all_tables(solution)[: -1 if beam.has_traffic else None]
    if beam.has_traffic:
        found = [replace(each, title=f"{each.title}, standing loads alone") for each in found]
        found += [ranges(solution, letter, beam.stations), tables.extremes(solution, letter)]
        found += [positions(moving, letter)]
    for first in range(0, len(moving.influence), LINES_TO_A_TABLE):
        lines = moving.influence[first : first + LINES_TO_A_TABLE]
        found += [ordinates(lines, solution.units, beam.stations), summary(lines, solution)]
    return [table for table in found if table.rows]


def ranges(solution: BeamSolution, letter: tables.Lettering, places: Sequence[float]) -> Table:
    header = [f"$x$ [{solution.units.length}]", "min $V$", "max $V$", "min $M$", "max $M$"]
    shears, moments = solution.shear_range(places), solution.moment_range(places)
    rows = [
        [given(x), *map(letter.force, shear), *map(letter.moment, moment)]
        for x, shear, moment in zip(places, shears.tolist(), moments.tolist())
    ]
    return Table(f"Ranges, in {letter.force_unit} and {letter.moment_unit}", header, rows)


def positions(moving: MovingLoads, letter: tables.Lettering) -> Table:
    """Where the loads stand for each extreme."""
    beam, rows = moving.beam, []
    header = ["", *["live load over"] * bool(beam.live), *["first axle, last"] * bool(beam.train)]
    for name, case in moving.extremes.items():
        stretches, axles, _ = case.position
        covered = ", ".join(f"{letter.place(a)} to {letter.place(b)}" for a, b in stretches[:4])
        cells = [covered + ", …" * (len(stretches) > 4)] * bool(beam.live)
        cells += [", ".join(letter.place(x) for x, _ in axles[:1] + axles[-1:])] * bool(beam.train)
        rows += [[f"{name[:3]} {case.section.symbol.partition('(')[0]}", *cells]] * any(cells)
    return Table(f"Governing positions, in {moving.solution.units.length}", header, rows)


def axles(beam: Beam, letter: tables.Lettering) -> Table:
    assert beam.train
    header = ["", f"load [{letter.force_unit}]", f"behind $P_1$ [{beam.units.length}]"]
    found = enumerate(zip(beam.train.axles, accumulate(beam.train.gaps, initial=0.0)), 1)
    return Table(
        "Axles", header, [[f"$P_{{{k}}}$", *map(given, axle)] for k, axle in found], is_given=True
    )


def ordinates(lines: Sequence[InfluenceLine], units: UnitSystem, places: Sequence[float]) -> Table:
    letters = [Ordinates(line, units) for line in lines]
    columns = [
        [" | ".join(map(letter, sides)) for sides in line._sides(places)]
        for line, letter in zip(lines, letters)
    ]
    jumps = any("|" in cell for column in columns for cell in column)
    title = "Influence ordinates" + ", left | right of a jump" * jumps
    header = [f"load at [{units.length}]", *(letter.name for letter in letters)]
    return Table(title, header, list(zip(map(given, places), *columns)))


def summary(lines: Sequence[InfluenceLine], solution: BeamSolution) -> Table:
    place: Callable[[float], str] = Figures([solution.model.length])
    rows = []
    for line in lines:
        letter = Ordinates(line, solution.units)
        cells = [(letter(value), place(x)) for x, value in peaks_of(line)]
        rows.append([letter.name, *cells[0], *cells[1]])
    at = f"at [{solution.units.length}]"
    return Table("Influence lines", ["", "greatest", at, "least", at], rows)


def peaks_of(line: InfluenceLine) -> list[tuple[float, float]]:
    """The place and size of the greatest ordinate, and of the least."""
    wide = np.diff(line._on_deck.knots) > 0
    places, values = (each[wide].ravel() for each in line._on_deck.peaks())
    rounded = np.round(values / line._size, 10)
    return [(float(places[k]), float(values[k])) for k in (rounded.argmax(), rounded.argmin())]
