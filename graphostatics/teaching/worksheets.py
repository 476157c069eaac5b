"""A worksheet: the givens with room to draw, and then the plate, to be laid over it."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from graphostatics.geometry import HIDDEN, Construction, Element, Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate import Panel, Plate, Sheet, parts, steps
from graphostatics.plate.measuring import gauge_of
from graphostatics.plate.panel import LEFT
from graphostatics.plate.paper import LARGEST
from graphostatics.plate.readings import main_results
from graphostatics.plate.themes import SMALL
from graphostatics.render.marks import Dot, Mark, Page, Path, Text, anchors_of
from graphostatics.report import verbatim
from graphostatics.teaching.booklet import Booklet

LOADS = ("load", "line_load", "load_area", "action", "tick")
BARS = ("tension", "compression", "idle_bar")  # Their colour is an answer, but they are given.
BEGINNINGS = ("load", "axis")
POLE_DISTANCE = ("dimension", "ordinate", "tie")
BLANKS = ["Name " + "\u00a0." * 44, "Date " + "\u00a0." * 45]

_STATED = re.compile(r"(=\s|\b(?:at|[Ff]rom|to)\s)−?(\d(?:[\d.\u202f]*\d)?)(°?)")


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
    """What the student is given: the problem, its load lines, the poles and where to begin."""

    def __init__(self, plate: Plate) -> None:
        self.plate, record = plate, plate.construction
        marks = [mark for page in plate.pages for mark in page.marks]
        dotted = {mark.tag.element for mark in marks if isinstance(mark, Dot)}
        poles = [p for p in record.free_points if p.role == "pole" and p.id in dotted]
        self.sides = {pole: _first_side(record, pole) for pole in poles}
        self.chosen = _made_from(record, set(record.free_points))
        self.results = {number for page in plate.pages for number in main_results(page)}
        loaded = (m.tag.step for m in marks if m.tag.role == "load" and m.tag.step)
        self.first_load_step = min(loaded, default=0)

    def page(self, source: Sheet, page: Page, number: str) -> Page:
        sheet = self.plate.blank_sheet()
        sheet.scales, sheet.results, sheet.panels = source.scales, BLANKS, source.panels
        kept = [*_instructions(page, self.results), *self._given(source, page)]
        sheet.canvas.marks += steps.mended(kept)
        self._mark_the_starts(sheet, page)
        lines = [self.plate.method, "Print at 100 %, and lay the solution over your drawing."]
        blank = sheet.finish(
            title=verbatim(self.plate.title), lines=lines, number=number, last_step=0
        )
        return replace(blank, title=self.plate.title)

    def _given(self, sheet: Sheet, page: Page) -> Iterator[Mark]:
        poles = {pole.id for pole in self.sides}
        plans = {(m.tag.panel, m.tag.step) for m in page.marks if m.tag.element in poles}
        problems = {mark.tag.panel for mark in page.marks if not mark.tag.step}
        joints = {m.centre for m in page.marks if isinstance(m, Dot) and not m.tag.step}
        ladders = {m.tag.panel for m in page.marks if m.tag.role == "ray" and _is_unbound_text(m)}
        loaded = self._loaded(sheet, page)
        for mark in filter(parts.is_figure, page.marks):
            panel, step, role = mark.tag[:3]
            element = self._element(mark)
            role = element.role if element and isinstance(mark, Text) else role
            if panel in problems and (steps.is_given(mark) or role == "given"):
                yield mark
            elif isinstance(mark, Path) and role in BARS and joints.issuperset(anchors_of(mark)):
                plain = sheet.paper.style("symbol").line
                yield replace(mark, ink=plain, tag=mark.tag._replace(role="structure"))
            elif element in self.chosen:
                yield from [mark] * (role == "pole" and (panel, step) in plans)
            elif role == "axis" or (role in POLE_DISTANCE and (panel, step) in plans):
                yield mark
            elif step <= loaded.get(panel, 0) and (role in LOADS or _is_rung(mark, ladders)):
                yield self._run_on(sheet, mark) if role == "action" else mark

    def _loaded(self, sheet: Sheet, page: Page) -> dict[str, int]:
        """The figures whose loads are given, and up to which step.

        They are those of the first pole, and of any other for forces or for the same figure.
        Later weights are made of what the student finds.
        """
        if not self.sides:
            return dict.fromkeys(sheet.panels, self.first_load_step)
        first, found = next(iter(self.sides)), dict[str, int]()
        for pole, side in self.sides.items():
            plans, spaces = (_showing(page, each) & sheet.panels.keys() for each in (pole, side))
            of_forces = any(gauge_of(sheet, p, 0).unit == self.plate.units.force for p in plans)
            if pole is first or of_forces or self._share_a_figure(page, pole, first):
                found |= dict.fromkeys(plans | spaces, (side or pole).step)
        return found

    def _share_a_figure(self, page: Page, pole: Point, other: Point) -> bool:
        return bool(_showing(page, self.sides[pole]) & _showing(page, self.sides[other]))

    def _run_on(self, sheet: Sheet, line: Mark) -> Mark:
        """A line of action must not stop at the vertex that is to be found on it."""
        panel, ends = sheet.panels[line.tag.panel], line.tag.whole
        vertices = [p for p in self.chosen if isinstance(p, Point) and p.role == "vertex"]
        places = [panel.at(vertex) for vertex in vertices if vertex.is_finite]
        if not (isinstance(line, Path) and len(ends) == 2 and places):
            return line
        near, far = sorted(ends, key=lambda end: min(math.dist(end, place) for place in places))
        whole = panel.frame.clip(far, moved(near, heading(far, near), LARGEST))
        return replace(line, runs=[whole], tag=line.tag._replace(whole=whole)) if whole else line

    def _element(self, mark: Mark) -> Element | None:
        number = mark.tag.element
        return None if number is None else self.plate.construction.elements[number]

    def _mark_the_starts(self, sheet: Sheet, page: Page) -> None:
        """Where each funicular begins; and where a figure does of which no line is given."""
        begun = {mark.tag.panel for mark in sheet.canvas.marks if mark.tag.role in BEGINNINGS}
        for name, panel in sheet.panels.items():
            shown = {self._element(mark) for mark in page.marks if mark.tag.panel == name}
            starts = [side.operands[1] for side in self.sides.values() if side and side in shown]
            if not starts and name not in begun and not _has_givens(page, name):
                panels = {each.panel for each in shown if each}
                starts = self.plate.construction.inked(*panels)[:1]
            pen = replace(panel, canvas=sheet.canvas)
            for point in starts:
                if isinstance(point, Point) and point.is_finite and _is_seen(pen, point):
                    text = f"start: ${point.name}$" if point.name else "start"
                    pen.dot(point, "free")
                    pen.label(point, text, toward=LEFT, size=SMALL, role="dimension")


def _is_unbound_text(mark: Mark) -> bool:
    return isinstance(mark, Text) and mark.tag.element is None


def _is_rung(mark: Mark, ladders: Collection[str]) -> bool:
    """Where weights run up and down their line, its corners are numbered in a column beside it."""
    return mark.tag.panel in ladders and (mark.tag.role == "leader" or _is_unbound_text(mark))


def _has_givens(page: Page, panel: str) -> bool:
    return any(mark.tag.panel == panel and not mark.tag.step for mark in page.marks)


def _instructions(page: Page, results: Collection[str]) -> Iterator[Mark]:
    """Headings, notes, ties, and the tables of the givens and the first step, but no result."""
    tables = parts.tables(page)
    is_long = max(mark.tag.step for mark in page.marks if mark.tag.panel != parts.TITLE_BLOCK) > 1
    for mark in page.marks:
        if any(parts.within(box, mark) for box in tables):
            yield from [mark] * (mark.tag.step in ((0, 1) if is_long else (0,)))
        elif mark.tag.panel == parts.SHEET and not (isinstance(mark, Text) or mark.tag.step):
            yield mark
    for lines in parts.paragraphs(page):
        yield from (_without(results, line) for line in lines)


def _without(results: Collection[str], line: Text) -> Text:
    """A heading or note may state a result or a measured angle. A gap is left in its place."""

    def gap(stated: re.Match[str]) -> str:
        is_found = stated[2] in results or ("." in stated[2] and stated[3])
        return f"{stated[1]}…{stated[3]}" if is_found else stated[0]

    return replace(line, spans=[s._replace(text=_STATED.sub(gap, s.text)) for s in line.spans])


def _showing(page: Page, element: Element | None) -> set[str]:
    return {mark.tag.panel for mark in page.marks if element and mark.tag.element == element.id}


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
