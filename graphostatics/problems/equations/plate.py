"""The plate of a system of equations: the homology over an imagined continuous beam."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatics.homology import Band, Homology
from graphostatics.plate import Plate, prose
from graphostatics.plate.elevation import Elevation, View
from graphostatics.plate.homology import HomologyFigures
from graphostatics.plate.scales import Measure
from graphostatics.plate.trials import TrialFigures
from graphostatics.report import Figures, Table

if TYPE_CHECKING:
    from graphostatics.problems.equations.solution import EquationsSolution


def compose(plate: Plate, solution: EquationsSolution) -> None:
    if isinstance(solution._chain, Band):
        _five_terms(plate, solution, solution._chain)
    else:
        _three_terms(plate, solution, solution._chain)


def _five_terms(plate: Plate, solution: EquationsSolution, band: Band) -> None:
    figures = Figures(solution.unknowns)
    drawing = TrialFigures(
        solution.construction, band.trials, band.polygon, band.corners, Measure("Ordinates", ""),
        lambda symbol, x: [f"${symbol}$ = {figures(x)}", figures(x)],
    )  # fmt: skip
    places, rows = [foot.x for foot in band.feet], list(drawing.rows.values())
    elevation = Elevation(plate, places, None)
    elevation.fit(rows)
    for view in elevation.views(rows):
        drawing.draw(view)
        view.tie(places)
        table, room = _listed(view, solution, places), view.side
        if table.rows:
            top, room = room.split_top(prose.height_of([table], room.width))
            view.sheet.notes(top, [table])
        drawing.explain(view, room, "fields")


def _listed(view: View, solution: EquationsSolution, places: Sequence[float]) -> Table:
    """The equations whose unknowns are on this sheet. Those go into its title block."""
    (equations,) = solution.tables()
    shown = [row for row, x in zip(equations.rows, places[1:]) if view.shows(x)]
    view.sheet.results = [", ".join(f"$X_{{{r[0]}}}$\u00a0=\u00a0{r[-1]}" for r in shown)]
    return replace(equations, rows=shown)


def _three_terms(plate: Plate, solution: EquationsSolution, chain: Homology) -> None:
    figures = Figures(solution.unknowns)
    drawing = HomologyFigures(
        solution.construction, chain, Measure("Ordinates", ""),
        lambda label, x: [f"$X_{{{label}}}$ = {figures(x)}", figures(x)],
    )  # fmt: skip
    places = [foot.x for foot in chain.feet]
    elevation = Elevation(plate, places, None)
    drawing.rows[0].wish, drawing.rows[1].wish = 34.0, 52.0
    elevation.fit(drawing.rows)
    verticals = solution.construction.steps[chain.steps["verticals"] - 1]

    for view in elevation.views(drawing.rows):
        drawing.draw(view)
        view.tie(places)
        notes: list[prose.Block] = [
            _listed(view, solution, places),
            verticals,
            drawing.verticals(view, "Offsets, in fields"),
        ]
        view.sheet.notes(view.side, [each for each in notes if getattr(each, "rows", True)])
