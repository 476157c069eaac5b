"""Everything that the script of a page needs: the record, and each mark's step and motion."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from graphostatics.geometry import Construction, Point
from graphostatics.plate import parts, steps
from graphostatics.plate.live.figure import LiveFigure, nudged
from graphostatics.plate.live.motions import Motion, lapses, line_under, motions
from graphostatics.plate.measuring import gauge_of
from graphostatics.plate.readings import main_results, readings, states_value
from graphostatics.plate.sheet import Sheet
from graphostatics.render import lettering, web
from graphostatics.render.marks import Dot, Mark, Page, Text

if TYPE_CHECKING:
    from graphostatics.plate.plate import Plate

MOST_SENTENCES = 6


def web_page(plate: Plate, opening_step: int | None) -> str:
    record = plate.construction
    other = nudged(record)
    pages = steps.timed(plate.pages)
    sheets = [*plate.sheets, *(plate.blank_sheet() for _ in pages[len(plate.sheets) :])]
    live = [LiveSheet(page, sheet, record, other) for page, sheet in zip(pages, sheets)]
    stated = {words: rests for sheet in live for words, rests in sheet.lapsing_values().items()}
    for sheet in live:
        sheet.doubt_the_results(stated)
    captions = [web.Caption(lettering.spans("The givens"), lettering.spans(plate.method), [])]
    captions += [
        web.Caption(
            lettering.spans(step.title),
            lettering.spans(step.caption),
            _once(each for sheet in live for each in sheet.readings(step.number))[:MOST_SENTENCES],
        )
        for step in record.steps
    ]
    results = dict.fromkeys(line.strip() for sheet in sheets for line in sheet.results)
    data = {
        "record": [
            [e.move, [o.id for o in e.operands], list(e.given), e.shape] for e in record.elements
        ],
        "sheets": [sheet.data() for sheet in live],
        "scenes": [steps.scene_of(pages, number) for number in range(len(captions))],
        "opening": opening_step,
        "tones": {"lines": steps.FADED, "text": steps.FADED_TEXT, "emphasis": steps.EMPHASIS},
    }
    spans = map(lettering.spans, list(results)[:MOST_SENTENCES])
    found = [web.Sentence(line, _quoted(line, stated)) for line in spans]
    return web.html(plate.title, pages, captions, found, data)


class LiveSheet:
    def __init__(self, page: Page, sheet: Sheet, record: Construction, other: Construction) -> None:
        self.page, self.sheet, self.record = page, sheet, record
        self.poles = {point.id: point for point in record.free_points if point.role == "pole"}
        self.figures: dict[str, LiveFigure] = {}
        # By identity, since two marks may be alike.
        self.motions: dict[int, Motion] = {}
        by_panel: dict[str, list[Mark]] = defaultdict(list)
        for mark in filter(parts.is_figure, page.marks):
            by_panel[mark.tag.panel].append(mark)
        results = main_results(page)
        for name, marks in by_panel.items():
            if name in sheet.panels:
                tagged = {m.tag.element for m in marks if m.tag.element is not None}
                names = {record.elements[k].panel for k in tagged} or {name}
                self.figures[name] = LiveFigure(sheet.panels[name], names, record, other)
                self.motions |= zip(map(id, marks), motions(self.figures[name], marks, results))
        self._doubt_the_words()

    def data(self) -> dict[str, Any]:
        return {
            "field": list(self.sheet.field.inset(-2.5)),
            "panels": {name: each.panel.mapping for name, each in self.figures.items()},
            "marks": [self._entry(mark) for mark in self.page.marks],
        }

    def readings(self, step: int) -> list[web.Sentence]:
        new = [mark for mark in self.page.marks if mark.tag.step == step]
        return [
            web.Sentence(
                reading.spans,
                {each.id for each in reading.elements}.union(
                    *(self.motions.get(id(mark), {}).get("lapses", ()) for mark in reading.marks)
                ),
            )
            for reading in readings(self.record, self.page, self.sheet, new)
        ]

    def lapsing_values(self) -> dict[str, list[int]]:
        """The labels such as H = 25 kN, and the elements that each rests on."""
        texts = [m for m in self.page.marks if isinstance(m, Text) and parts.is_figure(m)]
        rests = {t.words: self.motions.get(id(t), {}).get("lapses") for t in texts}
        return {words: on for words, on in rests.items() if on and "=" in words}

    def doubt_the_results(self, stated: Mapping[str, list[int]]) -> None:
        for mark in self.page.marks:
            if isinstance(mark, Text) and mark.tag.panel == parts.TITLE_BLOCK and mark.tag.step:
                self.motions[id(mark)] = lapses(_quoted(mark.spans, stated))

    def _entry(self, mark: Mark) -> dict[str, Any]:
        entry: dict[str, Any] = {"step": mark.tag.step, **self.motions.get(id(mark), {})}
        if steps.is_emphasised(mark):
            entry["bold"] = 1
        if figure := self.figures.get(mark.tag.panel):
            shown = line_under(figure, mark) or self._point_under(figure, mark)
            number = shown.id if shown else mark.tag.element
            entry |= {} if number is None else {"shows": number}
            if isinstance(mark, Dot) and number in self.poles:
                entry["gauge"] = gauge_of(self.sheet, mark.tag.panel, 0)
        return entry

    def _point_under(self, figure: LiveFigure, mark: Mark) -> Point | None:
        if isinstance(mark, Dot) and mark.tag.element is None and mark.tag.step:
            return figure.point_at(mark.centre, mark.tag.step)
        return None

    def _doubt_the_words(self) -> None:
        """A pole sets the scale of its funicular, so scales and numbers in captions may lapse."""
        moving = {k for figure in self.figures.values() for k in figure.moving}
        poles = [pole for number, pole in self.poles.items() if number in moving]
        doubt = lapses([pole.id for pole in poles])
        axes = [panel.mapping.per_mm for panel in self.sheet.panels.values()]
        by_poles = [abs(pole.x) * across for pole in poles for across, _ in axes]
        doubtful = [
            lettering.spans(f"{measure.name} {measure.statement(scale)}")
            for measure, scale in self.sheet.scales.items()
            if not measure.name.startswith(("Lengths", "Forces"))
            if all(scale not in each for each in axes)
            or any(math.isclose(scale, each) for each in by_poles)
        ]
        foot = [mark for mark in self.page.marks if mark.tag.panel == parts.TITLE_BLOCK]
        for text in foot:
            if isinstance(text, Text) and text.spans in doubtful:
                self.motions |= {id(mark): doubt for mark in _in_line_with(text, foot)}
        for lines in parts.paragraphs(self.page):
            for line in filter(states_value, lines):
                during = [line.tag.step] if line.tag.step and "=" in line.words else []
                movers = [k for figure in self.figures.values() for k in figure.movers(during)]
                self.motions[id(line)] = lapses(movers)


def _quoted(line: Sequence[lettering.Span], stated: Mapping[str, list[int]]) -> set[int]:
    """A line of results that repeats a lapsing label lapses with it."""
    words = "".join(span.text for span in line)
    return {element for label, rests in stated.items() if label in words for element in rests}


def _once(sentences: Iterable[web.Sentence]) -> list[web.Sentence]:
    """A figure that comes again on a later sheet has nothing new to tell."""
    return list({tuple(sentence.spans): sentence for sentence in sentences}.values())


def _in_line_with(statement: Text, marks: Sequence[Mark]) -> list[Mark]:
    """The statement of a scale, and its bar."""
    x, y = statement.at
    boxes = [(mark, parts.bounds([mark])) for mark in marks]
    return [m for m, box in boxes if box.x0 >= x and y - 2.1 < box.y0 and box.y1 < y + 0.9]
