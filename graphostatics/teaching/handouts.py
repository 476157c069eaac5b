"""A handout: the problem, the construction frame by frame at true scale, and the finished plate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from graphostatics.plate import Box, Panel, Plate, steps
from graphostatics.plate.themes import SMALL
from graphostatics.render import lettering
from graphostatics.render.marks import Mark, Page, Tag, Text, layer
from graphostatics.report import verbatim
from graphostatics.teaching import captions
from graphostatics.teaching.booklet import Booklet
from graphostatics.teaching.captions import Paragraph
from graphostatics.teaching.cuttings import Cutting, paste_up, placed
from graphostatics.teaching.frames import Frame, problem, share_out, sources

CAPTION, READING, TITLE = 3.2, 2.9, 5.5  # Sizes of type.
LEADING, FOOT, BETWEEN = 1.25, 7.0, 4.0
MOST_LINES_OF_NUMBERS = 3


@dataclass
class Layout:
    """A frame with its words, as lines of a size and a role, and the figures that it shows."""

    frame: Frame
    lines: list[tuple[Paragraph, float, str]]
    shown: list[Cutting]
    context: Sequence[Cutting] = ()

    @property
    def words_height(self) -> float:
        return sum(LEADING * size for _, size, _ in self.lines) + 1.5

    @property
    def height(self) -> float:
        return self.words_height + paste_up(self.shown)[1]


def handout(plate: Plate) -> Booklet:
    """The construction of a plate step by step, on paper of the plate's size."""
    room = _room(plate)
    sheets = sources(plate)
    frames = share_out(sheets)
    layouts = [Layout(each, [], list(map(each.stage_of, each.needs()))) for each in problem(sheets)]
    title = lettering.spans(f"*{verbatim(plate.title)}*")
    layouts[0].lines = [
        *_set(title, TITLE, "text", room)[:2],
        *_set(captions.of_problem(plate, frames), CAPTION, "text", room),
    ]
    for number, frame in enumerate(frames, 1):
        told = captions.of_steps(frame, number)
        lines = [line for words in told for line in _set(words, CAPTION, "text", room)]
        found = _set(captions.numbers(frame), READING, "reaction", room)
        shown, spare = ([*map(frame.stage_of, some)] for some in (frame.needs(), frame.context()))
        layouts.append(Layout(frame, lines + _at_most(found), shown, spare))

    filled = _paginated(layouts, room.height)
    count = len(filled) + len(plate.pages)
    pages = [_page(plate, own, f"Page {k} of {count}") for k, own in enumerate(filled, 1)]
    return Booklet([*pages, *plate.pages])


def _room(plate: Plate) -> Box:
    blank = plate.blank_sheet()
    return blank.field._replace(y1=blank.border.y1 - FOOT - 2.0)


def _set(words: Paragraph, size: float, role: str, room: Box) -> list[tuple[Paragraph, float, str]]:
    return [(line, size, role) for line in captions.wrapped(words, size, room.width - 3.0)]


def _at_most(lines: list[tuple[Paragraph, float, str]]) -> list[tuple[Paragraph, float, str]]:
    if len(lines) <= MOST_LINES_OF_NUMBERS:
        return lines
    *kept, (last, size, role) = lines[:MOST_LINES_OF_NUMBERS]
    return [*kept, ([*last, lettering.Span("…")], size, role)]


def _paginated(layouts: Sequence[Layout], height: float) -> list[list[Layout]]:
    """Fill the pages in turn, then let the frames use what is left to show more of their sheet."""

    def fit(some: Sequence[Layout]) -> bool:
        return sum(each.height + BETWEEN for each in some) - BETWEEN <= height

    pages: list[list[Layout]] = []
    for layout in layouts:
        if pages and fit([*pages[-1], layout]) and _share_scales(pages[-1][0], layout):
            pages[-1].append(layout)
        else:
            pages.append([layout])
    for page in pages:
        for layout in page:
            for cutting in layout.context:
                layout.shown.append(cutting)
                if not fit(page):
                    layout.shown.pop()
    return pages


def _share_scales(a: Layout, b: Layout) -> bool:
    """The foot of a page states one set of scales."""
    return not a.shown or a.frame.source.sheet.scales == b.frame.source.sheet.scales


def _page(plate: Plate, layouts: Sequence[Layout], number: str) -> Page:
    sheet, room = plate.blank_sheet(), _room(plate)
    spare = room.height - sum(each.height + BETWEEN for each in layouts) + BETWEEN
    marks: list[Mark] = []
    for layout in layouts:
        box, room = room.split_top(layout.height + spare / len(layouts), BETWEEN)
        marks += _framed(sheet.paper, layout, box)
        if layout is not layouts[-1]:
            y = box.y1 + BETWEEN / 2
            sheet.paper.line([(sheet.border.x0, y), (sheet.border.x1, y)], "rule")
    _foot(sheet.paper, sheet.border, plate.title, number, layouts, is_true=spare > -1e-6)
    return Page(plate.size, plate.title, [*sheet.canvas.marks, *marks], {})


def _framed(paper: Panel, layout: Layout, box: Box) -> list[Mark]:
    marks: list[Mark] = []
    y = box.y0
    for line, size, role in layout.lines:
        y += LEADING * size
        at, tag = (box.x0, y - 0.35 * size), Tag("caption", 0, role)
        marks.append(Text(at, line, size, paper.style(role).colour, tag))

    box = box._replace(y0=box.y0 + layout.words_height)
    shifts, height = paste_up(layout.shown)
    scale = min(1.0, box.height / height) if height else 1.0
    left, top = (1 - scale) * box.centre[0], box.y0 + 0.35 * (box.height - scale * height)
    if len(layout.shown) == 1 and layout.shown[0].is_table:
        left = box.x0 - scale * layout.shown[0].ink.x0
    figures: list[Mark] = []
    for cutting, shift in shifts.items():
        for mark in steps.mended([*cutting.trimmings, *cutting.marks]):
            figures.append(placed(layout.frame.toned(mark), (left, top + scale * shift), scale))
    return marks + sorted(figures, key=layer)


def _foot(
    paper: Panel, border: Box, title: str, number: str, layouts: Sequence[Layout], *, is_true: bool
) -> None:
    paper.line(border.corners, "border", closed=True)
    paper.line([(border.x0, border.y1 - FOOT), (border.x1, border.y1 - FOOT)], "border")
    left, right, y = border.x0 + 3.5, border.x1 - 3.5, border.y1 - 2.6
    scales = captions.scales(layouts[-1].frame)
    if not is_true:
        scales = "Reduced to fit the page: measure on the finished plate"
    end = right - lettering.width(number, SMALL) - 8.0
    scales = lettering.shortened(scales, SMALL, end - left - 30.0)
    room = end - left - lettering.width(scales, SMALL) - 6.0
    paper.text((left, y), lettering.shortened(f"*{verbatim(title)}*", SMALL, room), size=SMALL)
    paper.text((end, y), scales, size=SMALL, anchor="end", role="scale")
    paper.text((right, y), number, size=SMALL, anchor="end")
