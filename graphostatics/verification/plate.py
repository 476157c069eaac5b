"""The plate of a verification: our sheets with their points, and a sheet of the comparison."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from graphostatics.plate import Box, Plate, Sheet, prose
from graphostatics.plate.sheet import Plot
from graphostatics.report import Table
from graphostatics.verification import differences, wording
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.differences import Diagram
from graphostatics.verification.overlay import KEY, lay_over

if TYPE_CHECKING:
    from graphostatics.verification.outcome import Verification

GUTTER, NARROWEST_COLUMN, LOWEST_DIAGRAM = 7.0, 60.0, 30.0
MOST_DIAGRAMS = 4
# A longer list shows only the values that are furthest off.
LONGEST_LIST, OFF_BESIDE_A_DIAGRAM = 400, 6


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
    _comparison_sheets(plate, found, diagrams, verdict)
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
        f"theirs {found.letter_theirs(found.worst.theirs)}{wording.unit(found)}",
    )  # fmt: skip
    return len(pairs)


def _comparison_sheets(
    plate: Plate, found: Verification, diagrams: list[Diagram], verdict: str
) -> None:
    """Diagrams on the left and tables on the right, on as many sheets as they take."""
    drawn = [each.found for each in diagrams]
    tables = [_listed(each) for each in found.comparisons if each not in drawn]
    # These repeat what the diagrams show, so they only take room that is left.
    worst = [
        wording.values(c, wording.furthest_off(c, OFF_BESIDE_A_DIAGRAM)) for c in drawn if c.off
    ]
    width = max([NARROWEST_COLUMN, *map(prose.table_width, [*tables, *worst])])
    spare: list[prose.Block] = list(worst)
    sheet = plate.new_sheet()
    room, blocks = _head(sheet, found)
    blocks += tables
    while True:
        count = min(len(diagrams), MOST_DIAGRAMS, int(room.height / LOWEST_DIAGRAM))
        sheet.results = [verdict, KEY] if count else [verdict]
        if count:
            beside = (width + GUTTER) * bool(blocks or spare)
            figures, room = room.split_left(room.width - beside, GUTTER)
            step = len(plate.construction.steps)
            differences.draw(sheet, figures, diagrams[:count], found._supports, plate.units, step)
            del diagrams[:count]
        while (blocks or spare) and room.width >= width - 1e-6:
            column, room = room.split_left(width, GUTTER)
            blocks, column = _fill(sheet, column, blocks)
            spare = spare if blocks else prose.flow(sheet.paper, column, spare)
        if not (blocks or diagrams):
            return
        sheet = plate.new_sheet()
        room = sheet.field


def _head(sheet: Sheet, found: Verification) -> tuple[Box, list[prose.Block]]:
    """The summary, with the findings beside or below it. Returns the room and the text left."""
    comparisons, field = found.comparisons, sheet.field
    summary = wording.summary(comparisons)
    remarks: list[prose.Block] = [
        f"*{wording.verdict(comparisons)}* {wording.worst(comparisons)}",
        *wording.remarks(comparisons, found.causes, found.notes),
        wording.terms(found._file, found.tolerance),
    ]
    width = prose.table_width(summary) + 14.0
    top = field._replace(y1=field.y0 + 0.6 * field.height)
    left, right = top.split_left(min(width, field.width), GUTTER)
    if prose.flow(sheet.paper, left, [summary]):
        sheet.left_over.append(summary)
    reached = top.y0 + prose.height_of([summary], left.width)
    if right.width < NARROWEST_COLUMN:
        right = top._replace(y0=reached)
    rest = prose.flow(sheet.paper, right, remarks)
    reached = max(
        reached, right.y0 + prose.height_of(remarks[: len(remarks) - len(rest)], right.width)
    )
    rule = min(reached, top.y1) + 0.5
    sheet.paper.line([(field.x0, rule), (field.x1, rule)], "rule")
    return field._replace(y0=rule + 2.5), rest


def _fill(sheet: Sheet, column: Box, blocks: list[prose.Block]) -> tuple[list[prose.Block], Box]:
    """What is left to set, and the room left. A table breaks only if no column would hold it."""
    room = column
    for index, block in enumerate(blocks):
        height = prose.height_of([block], room.width)
        if room.height < height <= column.height:
            return blocks[index:], room
        if rest := prose.flow(sheet.paper, room, [block], split=True):
            return [*rest, *blocks[index + 1 :]], room
        room = room._replace(y0=room.y0 + height)
    return [], room


def _listed(found: Comparison) -> Table:
    is_short = len(found.pairs) <= LONGEST_LIST
    pairs = found.pairs if is_short else wording.furthest_off(found, LONGEST_LIST)
    return wording.values(found, pairs or [found.worst])
