"""The sheets of findings: a summary, then diagrams on the left and tables on the right."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from graphostatics.plate import Box, Plate, Sheet, prose
from graphostatics.report import Table
from graphostatics.verification import differences, ordinates, wording
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.differences import Diagram
from graphostatics.verification.overlay import KEY

if TYPE_CHECKING:
    from graphostatics.verification.outcome import Verification

GUTTER, NARROWEST_COLUMN, LOWEST_FIGURE = 7.0, 60.0, 30.0
MOST_FIGURES = 4
# A longer list shows only the values that are furthest off.
LONGEST_LIST, OFF_BESIDE_A_DIAGRAM = 400, 6


class Findings:
    """What is still to be set. Beside diagrams by x, lists are drawn only to fill the sheet."""

    def __init__(self, plate: Plate, found: Verification, diagrams: Sequence[Diagram]) -> None:
        self.plate, self.found, self.diagrams = plate, found, list(diagrams)
        lists = list(filter(_has_ordinates, found.comparisons))
        self.lists = lists[: max(3 - len(diagrams), 0)] if diagrams else lists
        drawn = dict.fromkeys(diagram.found for diagram in diagrams)
        # The summary says all about a single value, and about heights that agree.
        others = [each for each in found.comparisons if each not in drawn]
        tables = [_listed(each) for each in others if len(each.pairs) > 1 and each.name != "y"]
        worst = [
            wording.values(each, wording.furthest_off(each, OFF_BESIDE_A_DIAGRAM))
            for each in drawn
            if each.off
        ]
        self.width = max([NARROWEST_COLUMN, *map(prose.table_width, [*tables, *worst])])
        self.blocks: list[prose.Block] = list(tables)
        # These repeat what the diagrams show, so they only take room that is left.
        self.spare: list[prose.Block] = list(worst)

    def draw(self, verdict: str) -> None:
        sheet = self.plate.new_sheet()
        room, remarks = _head(sheet, self.found)
        self.blocks[:0] = remarks
        self._fill_sheet(sheet, room, verdict)
        while self.blocks or self.diagrams or self.lists:
            sheet = self.plate.new_sheet()
            self._fill_sheet(sheet, sheet.field, verdict)

    def _fill_sheet(self, sheet: Sheet, room: Box, verdict: str) -> None:
        count = min(
            len(self.diagrams) + len(self.lists), MOST_FIGURES, int(room.height / LOWEST_FIGURE)
        )
        sheet.results = [verdict, KEY] if count else [verdict]
        if count:
            beside = (self.width + GUTTER) * bool(self.blocks or self.spare)
            figures, room = room.split_left(room.width - beside, GUTTER)
            self._draw_figures(sheet, figures, count)
        while room.width >= self.width - 1e-6:
            column, room = room.split_left(self.width, GUTTER)
            self.blocks, column = _fill(sheet, column, self.blocks)
            if not self.blocks:
                self.spare = prose.flow(sheet.paper, column, self.spare)

    def _draw_figures(self, sheet: Sheet, room: Box, count: int) -> None:
        step, supports = len(self.plate.construction.steps), self.found._supports
        diagrams, self.diagrams = self.diagrams[:count], self.diagrams[count:]
        rest = count - len(diagrams)
        lists, self.lists = self.lists[:rest], self.lists[rest:]
        upper, lower = room.split_top(room.height * len(diagrams) / count)
        if diagrams:
            differences.draw(sheet, upper, diagrams, supports, self.plate.units, step)
        if lists:
            ordinates.draw(sheet, lower, lists, step)


def _has_ordinates(found: Comparison) -> bool:
    return found.quantity.entries is not None and 1 < len(found.pairs) <= ordinates.MOST_ORDINATES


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
