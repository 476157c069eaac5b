"""The results of a beam in tables, for the terminal and the plate."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from graphostatics.report import Figures, Table, given
from graphostatics.units import FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution


class Lettering:
    """How each quantity of one beam is lettered, so that it reads alike wherever it stands."""

    def __init__(self, solution: BeamSolution) -> None:
        units, extremes = solution.units, solution.extremes
        self.deflection_unit, self.per_length = units.for_displacements()
        self.force_unit, self.moment_unit = units.name(FORCE), units.name(MOMENT)

        def sizes(quantity: str) -> list[float]:
            return [each.value for name, each in extremes.items() if name.endswith(quantity)]

        self.force = Figures([*sizes("shear"), *(each.up for each in solution.reactions)])
        self.moment = Figures([*sizes("moment"), *(each.clockwise for each in solution.reactions)])
        self.place = Figures([solution.model.length])
        self._small = Figures([value * self.per_length for value in sizes("deflection")], 3)

    def deflection(self, value: float) -> str:
        return self._small(value * self.per_length)


def all_tables(solution: BeamSolution) -> list[Table]:
    letter = Lettering(solution)
    found = [reactions(solution, letter), stations(solution, letter), extremes(solution, letter)]
    return [table for table in found if table.rows]


def reactions(solution: BeamSolution, letter: Lettering) -> Table:
    header = ["", f"$x$ [{solution.units.length}]", f"up [{letter.force_unit}]"]
    rows = [
        [f"$A_{{{number}}}$", given(x), letter.force(up), letter.moment(clockwise)]
        for number, (x, up, clockwise) in enumerate(sorted(solution.reactions))
    ]
    if any(support.is_fixed for support in solution.model.supports):
        header.append(f"clockwise [{letter.moment_unit}]")
    return Table("Reactions", header, [row[: len(header)] for row in rows])


def stations(solution: BeamSolution, letter: Lettering) -> Table:
    def both_sides(read: Callable[..., float], figures: Figures, x: float) -> str:
        sides = [None] if x in (0, solution.model.length) else ["left", "right"]
        return " | ".join(dict.fromkeys(figures(read(x, side)) for side in sides))

    header = [
        f"$x$ [{solution.units.length}]",
        f"$V$ [{letter.force_unit}]",
        f"$M$ [{letter.moment_unit}]",
    ]
    rows = [
        [
            given(x),
            both_sides(solution.shear, letter.force, x),
            both_sides(solution.moment, letter.moment, x),
        ]
        for x in solution.model.stations
    ]
    if solution.model.has_stiffness:
        header.append(f"$w$ [{letter.deflection_unit}]")
        for row, x in zip(rows, solution.model.stations):
            row.append(letter.deflection(solution.deflection(x)))
    return Table("Stations", header, rows)


def extremes(solution: BeamSolution, letter: Lettering) -> Table:
    quantities: dict[str, tuple[str, Callable[[float], str]]] = {
        "moment": (f"$M$ [{letter.moment_unit}]", letter.moment),
        "shear": (f"$V$ [{letter.force_unit}]", letter.force),
        "deflection": (f"$w$ [{letter.deflection_unit}]", letter.deflection),
    }
    rows = []
    for quantity, (symbol, figures) in quantities.items():
        found = [solution.extremes.get(f"{word}_{quantity}") for word in ("max", "min")]
        cells = [(figures(each.value), letter.place(each.x)) for each in found if each]
        rows += [[symbol, *cells[0], *cells[1]]] if cells else []
    at = f"at [{solution.units.length}]"
    return Table("Extremes", ["", "greatest", at, "least", at], rows)
