"""The plate of a verification: our sheets with their points, and a sheet of the comparison."""

from __future__ import annotations

import re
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
    curves = {each: _curves(ours, each) for each in found.comparisons}
    marked = [
        sheet
        for sheet in ours
        if sum(
            _on_curve(sheet, each, plots[sheet], step)
            for each, plots in curves.items()
            if sheet in plots
        )
    ]
    for sheet in marked:
        sheet.results = [verdict, KEY, *sheet.results[:2]]
        sheet.left_over = []
    plate.sheets = list(marked)
    diagrams = [each for pair in curves.items() for each in _diagrams(*pair)]
    Findings(plate, found, diagrams).draw(verdict)
    plate.sheets += [] if marked else ours


def _curves(sheets: Sequence[Sheet], found: Comparison) -> dict[Sheet, Plot]:
    """Where our sheets draw a quantity. An envelope may share the figure of the quantity itself."""
    key = found.quantity.key
    for name in (key, re.sub("^(min|max)_", "", key)) if found.quantity.is_by_station else ():
        if plots := {sheet: sheet.plots[name] for sheet in sheets if name in sheet.plots}:
            return plots
    return {}


def _diagrams(found: Comparison, plots: Mapping[Sheet, Plot]) -> list[Diagram]:
    quantity = found.quantity
    if not quantity.is_by_station or found.pairs[0].x == found.pairs[-1].x:
        return []
    if quantity.key == "y":
        return [] if found.passed else [Diagram(found, 1)]
    if plots:
        return [Diagram(found, 1 if next(iter(plots.values())).factor > 0 else -1)]
    upwards = -1 if quantity.key.endswith(("moment", "deflection")) else 1
    return [Diagram(found, upwards, of_values=True), Diagram(found, upwards)]


def _on_curve(sheet: Sheet, found: Comparison, plot: Plot, step: int) -> int:
    slack = 1e-3 * (plot.end - plot.start)
    pairs = [pair for pair in found.pairs if plot.start - slack <= pair.x <= plot.end + slack]
    lay_over(
        sheet.panels[plot.panel].during(step), found, pairs,
        lambda _, value: plot.base + plot.factor * value,
        wording.theirs(found),
    )  # fmt: skip
    return len(pairs)
