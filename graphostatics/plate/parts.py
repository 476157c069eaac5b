"""The parts of a finished page: its tables, headings and notes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from graphostatics.plate.box import Box
from graphostatics.plate.labels import extent
from graphostatics.plate.prose import LEADING
from graphostatics.plate.sheet import Sheet
from graphostatics.render.lettering import Span
from graphostatics.render.marks import Dot, Mark, Page, Text, places_of

# The panels that hold no figure.
SHEET, TITLE_BLOCK = "sheet", "title block"

_LETTERED = re.compile(r"\([a-z]\) ")


def is_figure(mark: Mark) -> bool:
    return mark.tag.panel not in (SHEET, TITLE_BLOCK)


def is_heading(text: Text) -> bool:
    return text.spans[0].face == "bold" and bool(_LETTERED.match(text.words))


def bounds(marks: Iterable[Mark]) -> Box:
    """The box round the ink of some marks."""
    corners = []
    for mark in marks:
        if isinstance(mark, Dot):
            corners += Box(*mark.centre, *mark.centre).inset(-mark.radius).corners
        else:
            corners += extent(mark).corners if isinstance(mark, Text) else places_of(mark)
    return Box.around(corners)


def tables(page: Page) -> list[Box]:
    return sorted(Box(*table.box) for table in page.tables)


def within(box: Box, mark: Mark) -> bool:
    """Whether a mark of the sheet itself, and of no figure, stands in a box."""
    return mark.tag.panel == SHEET and all(map(box.holds, places_of(mark)))


def paragraphs(page: Page) -> list[list[Text]]:
    """The headings and notes, each as its lines."""
    boxes = tables(page)
    lines = [
        mark
        for mark in page.marks
        if isinstance(mark, Text) and mark.tag.panel == SHEET
        if not any(box.holds(mark.at) for box in boxes)
    ]
    found: list[list[Text]] = []
    for line in sorted(lines, key=lambda line: line.at):
        x, y = found[-1][-1].at if found else (0.0, 0.0)
        if x == line.at[0] and abs(line.at[1] - y - LEADING) < 0.01 and not is_heading(line):
            found[-1].append(line)
        else:
            found.append([line])
    return found


def headings(page: Page, sheet: Sheet) -> dict[str, Sequence[Text]]:
    """The heading of each panel that has one. Panels side by side may share it."""
    lettered = [lines for lines in paragraphs(page) if is_heading(lines[0])]
    found: dict[str, Sequence[Text]] = {}
    for name, panel in sheet.panels.items():
        frame = panel.frame
        above = [
            lines
            for lines in lettered
            if -1.0 < frame.y0 - lines[-1].at[1] < 8.0 and lines[0].at[0] < frame.centre[0]
        ]
        if above:
            found[name] = max(above, key=lambda lines: lines[0].at)
    return found


def title_of(heading: Sequence[Span]) -> list[Span]:
    """The first line of a heading, without the caption that runs on from its title."""
    for k, span in enumerate(heading):
        if span.face == "bold" and span.text.endswith("."):
            return [*heading[:k], span._replace(text=span.text[:-1])]
    return list(heading)


def name_of(heading: Sequence[Span]) -> list[Span]:
    """A heading's title without its letter."""
    first, *rest = title_of(heading)
    return [first._replace(text=_LETTERED.sub("", first.text, count=1)), *rest]
