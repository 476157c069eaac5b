"""The results of an arch in tables, for the terminal and the plate."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.problems.arch.effects import is_on_rib
from graphostatics.problems.places import Place
from graphostatics.report import Figures, Table, given
from graphostatics.units import FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.arch.influence import InfluenceLine
    from graphostatics.problems.arch.solution import ArchSolution

SYMBOLS = {
    "moment": "M",
    "normal": "N",
    "shear": "V",
    "upper_kern_moment": "M_{upper}",
    "lower_kern_moment": "M_{lower}",
    "thrust": "H",
    "reaction": "R",
    "deflection": "w",
}


class Lettering:
    """How each quantity of one arch is lettered, so that it reads alike wherever it stands."""

    def __init__(self, solution: ArchSolution) -> None:
        self.units, extremes = solution.units, solution.extremes
        self.force_unit, self.moment_unit = self.units.name(FORCE), self.units.name(MOMENT)
        moments = [each.value for name, each in extremes.items() if name.endswith("moment")]
        forces = [each.value for name, each in extremes.items() if not name.endswith("moment")]
        self.force = Figures([*forces, *(part for each in solution.reactions for part in each[:2])])
        self.moment = Figures(moments)
        self.place = Figures([solution._axis.size, *solution._axis.start, *solution._axis.end])

    def figures(self, quantity: str) -> Callable[[float], str]:
        """Rounding errors go first, or they would letter equal values differently."""
        figures = self.moment if quantity.endswith("moment") else self.force
        return lambda value: figures(float(f"{value:.8g}"))

    def unit(self, quantity: str) -> str:
        return self.moment_unit if quantity.endswith("moment") else self.force_unit

    def head(self, quantity: str) -> str:
        return f"${SYMBOLS[quantity]}$ [{self.unit(quantity)}]"

    def ordinate_unit(self, quantity: str) -> tuple[str, float]:
        """The unit of an influence line, and how many of it make one of the model's."""
        if quantity == "deflection":
            unit, factor = self.units.for_displacements()
            return f"{unit}/{self.force_unit}", factor
        return self.units.length * quantity.endswith("moment"), 1.0


def all_tables(solution: ArchSolution) -> list[Table]:
    letter = Lettering(solution)
    found = [
        thrust(solution, letter),
        reactions(solution, letter),
        *(
            make(solution, letter, solution._read.quantities)
            for make in (stations, ranges, extremes)
        ),
        ordinates(solution, letter, [line for group in solution._lines for line in group]),
    ]
    return [table for table in found if table.rows]


def thrust(solution: ArchSolution, letter: Lettering) -> Table:
    where = "in the tie" if solution.model.tie_EA else "at the left springing"
    rows = [[f"$H$ {where}", letter.force(solution.thrust)]]
    if solution.tie_force and solution._axis.step:
        rows.append(["along the tie", letter.force(solution.tie_force)])
    return _of_standing_loads(solution, "Thrust", ["", f"[{letter.force_unit}]"], rows)


def reactions(solution: ArchSolution, letter: Lettering) -> Table:
    header = ["", f"right [{letter.force_unit}]", f"up [{letter.force_unit}]"]
    header += [f"clockwise [{letter.moment_unit}]"] * (not solution.model.hinges)
    rows = [
        [name, letter.force(right), letter.force(up), letter.moment(clockwise)][: len(header)]
        for name, (right, up, clockwise) in zip(("$A$", "$B$"), solution.reactions)
    ]
    return _of_standing_loads(solution, "Reactions", header, rows)


def stations(solution: ArchSolution, letter: Lettering, quantities: Sequence[str]) -> Table:
    """Where a value jumps, a station takes two rows."""
    read, rows = solution._read, []
    for name, place in zip(_names(solution), solution.model.stations):
        sections = [*filter(is_on_rib, (read.section(place, side) for side in ("left", "right")))]
        sides = [[letter.figures(q)(read.value(q, at)) for q in quantities] for at in sections]
        if sides[0] == sides[-1]:
            rows.append([name, *sides[0]])
        elif _needs_height(solution, place):
            rows += [
                [f"{_point(solution._axis.point(at.t))} {word}", *row]
                for at, word, row in zip(sections, ("before", "after"), sides)
            ]
        else:
            rows += [[f"{name} {word}", *row] for word, row in zip(("left", "right"), sides)]
    header = [f"at [{solution.units.length}]", *map(letter.head, quantities)]
    return _of_standing_loads(solution, "Stations", header, rows)


def ranges(solution: ArchSolution, letter: Lettering, quantities: Sequence[str]) -> Table:
    rows = [
        [f"{name} {word}", *(letter.figures(q)(station[f"{q}_range"][end]) for q in quantities)]
        for name, station in zip(_names(solution), solution.stations)
        for end, word in enumerate(("min", "max") if solution._read.live else ())
    ]
    header = [f"at [{solution.units.length}]", *map(letter.head, quantities)]
    return Table("Stations, with the live load", header, rows)


def extremes(solution: ArchSolution, letter: Lettering, quantities: Sequence[str]) -> Table:
    rows = []
    for quantity in quantities:
        row = [letter.head(quantity)]
        for word in ("max", "min"):
            x, _, value = solution.extremes[f"{word}_{quantity}"]
            row += [letter.figures(quantity)(value), letter.place(x)]
        rows.append(row)
    at = f"at [{solution.units.length}]"
    title = "Extremes" + ", with the live load" * bool(solution._read.live)
    return Table(title, ["", "greatest", at, "least", at], rows)


def ordinates(solution: ArchSolution, letter: Lettering, lines: list[InfluenceLine]) -> Table:
    header, columns = [f"load at [{solution.units.length}]"], [_names(solution)]
    places = solution.model.stations
    for line in lines:
        unit, factor = letter.ordinate_unit(line.quantity)
        values = [factor * value for value in solution._read.ordinates(line, places)]
        header.append(name_of(solution, line) + f" [{unit}]" * bool(unit))
        columns.append(list(map(Figures(values), values)))
    return Table("Influence ordinates", header, list(zip(*columns)) if lines else [])


def name_of(solution: ArchSolution, line: InfluenceLine) -> str:
    if line.quantity == "thrust":
        return "$H$"
    if line.quantity == "reaction":
        return "$B$" if line.section.t else "$A$"
    return f"${SYMBOLS[line.quantity]}$({given(solution._axis.point(line.section.t)[0], 4)})"


def _of_standing_loads(
    solution: ArchSolution, title: str, header: list[str], rows: list[list[str]]
) -> Table:
    """Beside a live load the title says so, and under a live load alone there are no rows."""
    live, loading = solution._read.live, solution._loading
    is_idle = live and not (loading.size or loading.strain)
    return Table(title + ", standing loads" * bool(live), header, [] if is_idle else rows)


def _names(solution: ArchSolution) -> list[str]:
    names = []
    for place in solution.model.stations:
        if isinstance(place, tuple):
            names.append(_point(place))
        elif _needs_height(solution, place):
            names.append(_point(solution._axis.point(solution._read.under_load(place))))
        else:
            names.append(given(place))
    return names


def _needs_height(solution: ArchSolution, place: Place) -> bool:
    """On a leg, neither an x nor left and right say which section is meant."""
    legs = {a[0] for a, b in pairwise(solution.model.axis or ()) if a[0] == b[0]}
    return (place[0] if isinstance(place, tuple) else place) in legs


def _point(place: tuple[float, float]) -> str:
    return f"({given(place[0])}, {given(place[1])})"
