"""A page as it stands after a step. Marks are left out or toned, but never moved."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from graphostatics.plate import parts
from graphostatics.plate.backdrop import with_backdrops_given
from graphostatics.plate.box import Box
from graphostatics.plate.labels import interrupted
from graphostatics.plate.readings import main_results, numbers_in
from graphostatics.render.marks import Mark, Page, Path, Text

# The share of its colour that an earlier line or label keeps, and what a new line gains in mm.
FADED, FADED_TEXT, EMPHASIS = 0.42, 0.6, 0.12


def timed(pages: Sequence[Page]) -> list[Page]:
    """The pages of a plate, with every mark in the step in which a reader should first see it."""
    return [_with_tables_timed(page) for page in with_backdrops_given(pages)]


def _with_tables_timed(page: Page) -> Page:
    """The same page, with a step for each table, so that none gives an answer away.

    A table next to the note of a step belongs to that step, except for its columns of main
    results. Any other waits as long as the results in the title block do.
    """
    last = max(mark.tag.step for mark in page.marks)
    notes = [p for p in parts.paragraphs(page) if p[0].tag.step and not parts.is_heading(p[0])]
    marks = list(page.marks)
    for box in (Box(*table.box) for table in page.tables if not table.is_given):
        own = [k for k, mark in enumerate(marks) if not mark.tag.step and parts.within(box, mark)]
        step = _step_beside(box, notes) or last
        late = _columns_of_results(page, (marks[k] for k in own))
        for k in own:
            mark = marks[k]
            waits = isinstance(mark, Text) and mark.at[0] in late and mark.at[1] > box.y0 + 8.5
            marks[k] = replace(mark, tag=mark.tag._replace(step=last if waits else step))
    return replace(page, marks=marks)


def staged(page: Page, step: int) -> Page:
    shown = [mark for mark in page.marks if mark.tag.step <= step]
    marks = [faded(m) if 0 < m.tag.step < step else emphasised(m) for m in mended(shown)]
    return replace(page, marks=marks)


def scene_of(pages: Sequence[Page], step: int) -> int:
    """The index of the first sheet on which a good part of a step is drawn, not just recalled."""
    drawn = [[m for m in page.marks if m.tag.step == step and parts.is_figure(m)] for page in pages]
    counts = [sum(mark.tag.element is not None for mark in marks) for marks in drawn]
    counts = counts if any(counts) else list(map(len, drawn))
    return next(k for k, count in enumerate(counts) if 3 * count >= max(counts))


def is_given(mark: Mark) -> bool:
    """Part of the problem, even if the construction comes to it only in a later step."""
    return mark.tag.step == 0 or mark.tag.role in ("given", "given_line")


def mended(marks: Iterable[Mark]) -> list[Mark]:
    """Some marks of a page, without the gaps that were left for the labels of the others."""
    return interrupted(
        [
            replace(mark, runs=[mark.tag.whole])
            if isinstance(mark, Path) and mark.tag.whole and not mark.closed
            else mark
            for mark in marks
        ]
    )


def emphasised(mark: Mark) -> Mark:
    if isinstance(mark, Path) and is_emphasised(mark):
        return replace(mark, ink=mark.ink._replace(width=mark.ink.width + EMPHASIS))
    return mark


def is_emphasised(mark: Mark) -> bool:
    """Whether a mark is drawn more heavily during its own step: the lines of figures are."""
    is_line = isinstance(mark, Path) and bool(mark.ink.stroke) and not mark.ink.fill
    is_hatching = mark.tag.role.endswith("_area")
    return is_line and mark.tag.step > 0 and parts.is_figure(mark) and not is_hatching


def faded(mark: Mark) -> Mark:
    if isinstance(mark, Text):
        return replace(mark, colour=_paler(mark.colour, FADED_TEXT))
    stroke, fill = (colour and _paler(colour, FADED) for colour in (mark.ink.stroke, mark.ink.fill))
    return replace(mark, ink=mark.ink._replace(stroke=stroke, fill=fill))


def _paler(colour: str, share: float) -> str:
    return "#" + bytes(round(255 - share * (255 - c)) for c in bytes.fromhex(colour[1:])).hex()


def _step_beside(table: Box, notes: list[list[Text]]) -> int:
    """A table goes with the note above it; with one below, only if the sheet has no other."""
    for lines in notes:
        x, top = lines[0].at
        under_note = 0 < table.y0 - lines[-1].at[1] < 4.0
        over_note = top > table.y1 and len(notes) == 1
        if abs(x - table.x0) < 0.2 and (under_note or over_note):
            return lines[0].tag.step
    return 0


def _columns_of_results(page: Page, table: Iterable[Mark]) -> set[float]:
    results = main_results(page)
    cells = [mark for mark in table if isinstance(mark, Text)]
    return {cell.at[0] for cell in cells if results & numbers_in(cell)}
