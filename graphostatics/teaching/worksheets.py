"""A worksheet: the givens with room to draw, and then the plate, to be laid over it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from graphostatics.geometry import HIDDEN, Construction, Element, Point
from graphostatics.plate import Panel, Plate, Sheet, parts, steps
from graphostatics.plate.panel import LEFT
from graphostatics.plate.readings import main_results, numbers_in
from graphostatics.plate.themes import SMALL
from graphostatics.render.marks import Dot, Mark, Page, Path, Text, anchors_of
from graphostatics.report import verbatim
from graphostatics.teaching.booklet import Booklet

LOADS = ("load", "line_load", "load_area", "action", "tick")
BARS = ("tension", "compression", "idle_bar")  # Their colour is an answer, but they are given.
BEGINNINGS = ("load", "axis")
POLE_DISTANCE = ("dimension", "ordinate", "tie")
BLANKS = ["Name " + "\u00a0." * 44, "Date " + "\u00a0." * 45]


def worksheet(plate: Plate) -> Booklet:
    """An exercise on the sheets of a plate, followed by the plate itself as its solution."""
    exercise = Exercise(plate)
    count = len(plate.sheets)
    blanks = [
        exercise.page(sheet, page, f"Worksheet {k} of {count}" if count > 1 else "Worksheet")
        for k, (sheet, page) in enumerate(zip(plate.sheets, steps.timed(plate.pages)), 1)
    ]
    return Booklet([*blanks, *plate.pages])


class Exercise:
    """What the student is given: the problem, the first load line, the poles and where to begin.

    A later load line is made of what the student finds, so only its first corner is marked.
    """

    def __init__(self, plate: Plate) -> None:
        self.plate, record = plate, plate.construction
        marks = [mark for page in plate.pages for mark in page.marks]
        dotted = {mark.tag.element for mark in marks if isinstance(mark, Dot)}
        self.poles = [p for p in record.free_points if p.role == "pole" and p.id in dotted]
        self.chosen = _made_from(record, set(record.free_points))
        sides = [_first_side(record, pole) for pole in self.poles]
        self.starts = [(side, side.operands[1]) for side in sides if side]
        loaded = (m.tag.step for m in marks if m.tag.role == "load" and m.tag.step)
        self.load_step = self.poles[0].step if self.poles else min(loaded, default=0)
        self.hanging_step = sides[0].step if sides and sides[0] else self.load_step

    def page(self, source: Sheet, page: Page, number: str) -> Page:
        sheet = self.plate.blank_sheet()
        sheet.scales, sheet.results, sheet.panels = source.scales, BLANKS, source.panels
        sheet.canvas.marks += steps.mended([*_instructions(page), *self._given(source, page)])
        self._mark_the_starts(sheet, page)
        lines = [self.plate.method, "Print at 100 %, and lay the solution over your drawing."]
        blank = sheet.finish(
            title=verbatim(self.plate.title), lines=lines, number=number, last_step=0
        )
        return replace(blank, title=self.plate.title)

    def _given(self, sheet: Sheet, page: Page) -> Iterator[Mark]:
        poles = {pole.id for pole in self.poles}
        plans = {(m.tag.panel, m.tag.step) for m in page.marks if m.tag.element in poles}
        joints = {m.centre for m in page.marks if isinstance(m, Dot) and not m.tag.step}
        for mark in filter(parts.is_figure, page.marks):
            panel, step, role = mark.tag[:3]
            if steps.is_given(mark):
                yield mark
            elif isinstance(mark, Path) and role in BARS and joints.issuperset(anchors_of(mark)):
                plain = sheet.paper.style("symbol").line
                yield replace(mark, ink=plain, tag=mark.tag._replace(role="structure"))
            elif self._element(mark) in self.chosen:
                if role == "pole" and (panel, step) in plans:
                    yield mark
            elif role == "axis" or (role in POLE_DISTANCE and (panel, step) in plans):
                yield mark
            elif role in LOADS and step <= self.hanging_step:
                yield _right_down(sheet, mark) if role == "action" else mark

    def _element(self, mark: Mark) -> Element | None:
        number = mark.tag.element
        return None if number is None else self.plate.construction.elements[number]

    def _mark_the_starts(self, sheet: Sheet, page: Page) -> None:
        """Where each funicular begins; and where a figure does of which no line is given."""
        begun = {mark.tag.panel for mark in sheet.canvas.marks if mark.tag.role in BEGINNINGS}
        for name, panel in sheet.panels.items():
            shown = {self._element(mark) for mark in page.marks if mark.tag.panel == name}
            starts = [point for side, point in self.starts if side in shown]
            if not starts and name not in begun and not _has_givens(page, name):
                panels = {each.panel for each in shown if each}
                starts = self.plate.construction.inked(*panels)[:1]
            pen = replace(panel, canvas=sheet.canvas)
            for point in starts:
                if isinstance(point, Point) and point.is_finite and _is_seen(pen, point):
                    text = f"start: ${point.name}$" if point.name else "start"
                    pen.dot(point, "free")
                    pen.label(point, text, toward=LEFT, size=SMALL, role="dimension")


def _has_givens(page: Page, panel: str) -> bool:
    return any(mark.tag.panel == panel and not mark.tag.step for mark in page.marks)


def _instructions(page: Page) -> Iterator[Mark]:
    """Headings, notes, ties and the tables of the first step; nothing that tells a result."""
    tables, results = parts.tables(page), main_results(page)
    is_long = max(mark.tag.step for mark in page.marks if mark.tag.panel != parts.TITLE_BLOCK) > 1
    for mark in page.marks:
        if any(parts.within(box, mark) for box in tables):
            yield from [mark] * (mark.tag.step == 1 and is_long)
        elif mark.tag.panel == parts.SHEET and not (isinstance(mark, Text) or mark.tag.step):
            yield mark
    for lines in parts.paragraphs(page):
        if not any(numbers_in(line) & results for line in lines if line.tag.step):
            yield from lines
        elif parts.is_heading(lines[0]):
            yield replace(lines[0], spans=parts.title_of(lines[0].spans))


def _right_down(sheet: Sheet, mark: Mark) -> Mark:
    """A vertical line of action must not stop at the vertex that is to be found on it."""
    if isinstance(mark, Path) and len(mark.tag.whole) == 2 and mark.tag.panel in sheet.panels:
        (x, top), (other, bottom) = sorted(mark.tag.whole, key=lambda end: end[1])
        if abs(x - other) < 1e-6:
            ends = (x, top), (x, max(bottom, sheet.panels[mark.tag.panel].frame.y1))
            return replace(mark, runs=[ends], tag=mark.tag._replace(whole=ends))
    return mark


def _is_seen(panel: Panel, point: Point) -> bool:
    return panel.visible.holds(panel.at(point))


def _made_from(record: Construction, origins: set[Element]) -> set[Element]:
    found = set(origins)
    for element in record.elements:
        if not found.isdisjoint(element.operands):
            found.add(element)
    return found


def _first_side(record: Construction, pole: Point) -> Element | None:
    """The first parallel to a ray of a pole."""
    parallels = (e for e in record.elements if e.move == "parallel" and e.role != HIDDEN)
    return next((side for side in parallels if pole in side.operands[0].operands), None)
