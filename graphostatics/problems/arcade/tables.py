"""The results of an arcade in tables, for the terminal and the plate."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.report import Figures, Table, given
from graphostatics.units import FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution
    from graphostatics.problems.influence import Influence

SYMBOLS = {"moment": "M", "normal": "N", "shear": "V", "reaction": "R", "deflection": "w"}


class Lettering:
    """How each quantity of one arcade is lettered, so that it reads alike wherever it stands."""

    def __init__(self, solution: ArcadeSolution) -> None:
        self.units, reactions = solution.units, solution.reactions
        self.force_unit, self.moment_unit = self.units.name(FORCE), self.units.name(MOMENT)
        self.sway_unit, self.per_length = self.units.for_displacements()
        self.force = Figures([*solution.thrusts, *(each.up for each in reactions)])
        quarters = (
            solution._clean("moment", held.force("moment", t, "right"))
            for held in solution._held
            for t in (0.0, 0.25, 0.5, 0.75, 1.0)
        )
        self.moment = Figures([*quarters, *(each.clockwise for each in reactions)])
        self._small = Figures([each * self.per_length for each in solution.sway], 3)

    def sway(self, value: float) -> str:
        return self._small(value * self.per_length)

    def ordinate_unit(self, request: Influence) -> tuple[str, float]:
        """The unit of an influence line, and how many of it make one of the model's."""
        if request.of == "deflection":
            return f"{self.sway_unit}/{self.force_unit}", self.per_length
        return self.units.length * (request.of == "moment"), 1.0


def all_tables(solution: ArcadeSolution) -> list[Table]:
    letter = Lettering(solution)
    makers = (spans, piers, stations, influence)
    return [table for make in makers if (table := make(solution, letter)).rows]


def spans(solution: ArcadeSolution, letter: Lettering) -> Table:
    header = ["span", f"$H$ [{letter.force_unit}]"]
    if solution.model.joints != "hinged":
        header += [f"$M$ {end} [{letter.moment_unit}]" for end in ("left", "right")]
    rows = [
        [str(number), letter.force(thrust), *map(letter.moment, ends)][: len(header)]
        for number, (thrust, ends) in enumerate(zip(solution.thrusts, solution.end_moments), 1)
    ]
    return Table("Thrusts" + " and end moments" * (len(header) > 2), header, rows)


def piers(solution: ArcadeSolution, letter: Lettering) -> Table:
    force, moment = letter.force_unit, letter.moment_unit
    header = ["pier", f"sway [{letter.sway_unit}]", f"right [{force}]", f"up [{force}]"]
    rows = [
        [str(number), letter.sway(sway), letter.force(right), letter.force(up), letter.moment(turn)]
        for number, (sway, (_, right, up, turn)) in enumerate(
            zip(solution.sway, solution.reactions)
        )
    ]
    return Table("Sway and reactions", [*header, f"clockwise [{moment}]"], rows)


def stations(solution: ArcadeSolution, letter: Lettering) -> Table:
    columns = {"moment": letter.moment, "normal": letter.force, "shear": letter.force}
    rows = []
    for place, station in zip(solution.model.stations, solution.stations):
        left, right = (solution._bridge.section(place, side) for side in ("left", "right"))
        on_bridge = slice(left.t == 0, 2 - (right.t == 1))
        cells = [map(figures, station[name][on_bridge]) for name, figures in columns.items()]
        rows.append([given(station["x"]), *(" | ".join(dict.fromkeys(each)) for each in cells)])
    header = [f"$x$ [{solution.units.length}]", f"$M$ [{letter.moment_unit}]"]
    return Table("Stations", header + [f"${s}$ [{letter.force_unit}]" for s in "NV"], rows)


def influence(solution: ArcadeSolution, letter: Lettering) -> Table:
    header = [f"load at [{solution.units.length}]"]
    columns = [[given(station["x"]) for station in solution.stations]]
    for request, line in zip(solution.model.influence, solution.influence):
        unit, factor = letter.ordinate_unit(request)
        values = [factor * value for value in line.ordinates]
        header.append(name_of(request) + f" [{unit}]" * bool(unit))
        columns.append(list(map(Figures(values), values)))
    return Table("Influence ordinates", header, list(zip(*columns)) if columns[1:] else [])


def name_of(request: Influence) -> str:
    if request.of == "thrust":
        return f"$H_{{{request.span or 1}}}$"
    return f"${SYMBOLS[request.of]}$({given(request.x or 0.0, 4)})"
