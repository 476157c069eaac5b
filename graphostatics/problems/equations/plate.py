"""The plate of a system of equations: the homology over an imagined continuous beam."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatics.plate import Plate
from graphostatics.plate.elevation import Elevation
from graphostatics.plate.homology import HomologyFigures
from graphostatics.plate.prose import Block
from graphostatics.plate.scales import Measure
from graphostatics.report import Figures

if TYPE_CHECKING:
    from graphostatics.problems.equations.solution import EquationsSolution


def compose(plate: Plate, solution: EquationsSolution) -> None:
    chain, figures = solution._chain, Figures(solution.unknowns)
    drawing = HomologyFigures(
        solution.construction, chain, Measure("Ordinates", ""),
        lambda label, x: [f"$X_{{{label}}}$ = {figures(x)}", figures(x)],
    )  # fmt: skip
    places = [foot.x for foot in chain.feet]
    elevation = Elevation(plate, places, None)
    drawing.rows[0].wish, drawing.rows[1].wish = 34.0, 52.0
    elevation.fit(drawing.rows)
    (equations,) = solution.tables()
    verticals = solution.construction.steps[chain.steps["verticals"] - 1]

    for view in elevation.views(drawing.rows):
        drawing.draw(view)
        view.tie(places)
        shown = [row for row, x in zip(equations.rows, places[1:]) if view.shows(x)]
        notes: list[Block] = [
            replace(equations, rows=shown),
            verticals,
            drawing.verticals(view, "Offsets, in fields"),
        ]
        view.sheet.notes(view.side, [each for each in notes if getattr(each, "rows", True)])
        view.sheet.results = [", ".join(f"$X_{{{r[0]}}}$\u00a0=\u00a0{r[-1]}" for r in shown)]
