"""The plate of a verification: our sheets with their points, and a sheet of the comparison."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from graphostatics.plate import Plate, Sheet
from graphostatics.plate.sheet import Plot
from graphostatics.verification import wording
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.differences import Diagram
from graphostatics.verification.findings import Findings
from graphostatics.verification.overlay import KEY, lay_over

if TYPE_CHECKING:
    from graphostatics.verification.outcome import Verification


def compose(plate: Plate, found: Verification) -> None:
    """Sheets with their points come first. Without any, ours follow to show what the names mean."""
    ours, step = plate.sheets, len(plate.construction.steps)
    verdict = f"Against {wording.source(found._file)}: *{wording.verdict(found.comparisons)}*"
    marked = [sheet for sheet in ours if _lay_over(sheet, found.comparisons, step)]
    for sheet in marked:
        sheet.results = [verdict, KEY, *sheet.results[:2]]
        sheet.left_over = []
    plate.sheets = list(marked)
    plots = {name: plot for sheet in marked for name, plot in sheet.plots.items()}
    diagrams = [
        Diagram(each, -1 if (plot := _plot(plots, each)) and plot.factor < 0 else 1)
        for each in found.comparisons
        if each.quantity.is_by_station and each.pairs[0].x < each.pairs[-1].x
    ]
    Findings(plate, found, diagrams).draw(verdict)
    plate.sheets += [] if marked else ours


def _plot(plots: Mapping[str, Plot], found: Comparison) -> Plot | None:
    return plots.get(found.quantity.key) if found.quantity.is_by_station else None


def _lay_over(sheet: Sheet, comparisons: Sequence[Comparison], step: int) -> bool:
    """Returns whether any of their points falls on the sheet."""
    plots = [(each, plot) for each in comparisons if (plot := _plot(sheet.plots, each))]
    return sum(_on_curve(sheet, each, plot, step) for each, plot in plots) > 0


def _on_curve(sheet: Sheet, found: Comparison, plot: Plot, step: int) -> int:
    slack = 1e-3 * (plot.end - plot.start)
    pairs = [pair for pair in found.pairs if plot.start - slack <= pair.x <= plot.end + slack]
    lay_over(
        sheet.panels[plot.panel].during(step), found, pairs,
        lambda _, value: plot.base + plot.factor * value,
        wording.theirs(found),
    )  # fmt: skip
    return len(pairs)
