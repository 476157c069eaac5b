"""Sharing the steps of a plate out into frames: each of a good size, and on one sheet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Element, Step
from graphostatics.plate import Plate, Sheet, parts, steps
from graphostatics.render.marks import Mark, Page, Text
from graphostatics.teaching.cuttings import Cutting, cut_up

# Between the problem and the finished plate.
FEWEST, MOST = 6, 10
MOST_STEPS = 3


class Source(NamedTuple):
    """One sheet of the plate, cut up."""

    page: Page
    sheet: Sheet
    record: Construction
    cuttings: list[Cutting]


@dataclass(eq=False)
class Frame:
    """``news`` is what it adds: for a step and a figure, the marks of that step in that figure.

    ``steps`` are those that it explains: none, where it only goes on with the step before.
    ``held_back`` is what belongs to its steps, but is left for the next frames.
    """

    source: Source
    news: list[tuple[int, Cutting]]
    steps: list[Step] = field(default_factory=list)
    held_back: list[Cutting] = field(default_factory=list)

    @property
    def last(self) -> int:
        return max((step for step, _ in self.news), default=0)

    @property
    def new_marks(self) -> list[Mark]:
        return [m for step, cutting in self.news for m in cutting.marks if m.tag.step == step]

    def marks_of(self, cutting: Cutting) -> list[Mark]:
        """What a figure holds by the end of this frame."""
        last = self.last - (cutting in self.held_back)
        is_problem = cutting.first_step == 0
        return [
            m for m in cutting.marks if m.tag.step <= last or (is_problem and steps.is_given(m))
        ]

    def stage_of(self, cutting: Cutting) -> Cutting:
        return cutting.with_only(self.marks_of(cutting))

    def context(self) -> list[Cutting]:
        """The figures of its sheet that have been begun, but that it can do without."""
        needed = self.needs()
        others = [each for each in self.source.cuttings if not (each in needed or each.is_table)]
        return [each for each in others if self.marks_of(each)]

    def toned(self, mark: Mark) -> Mark:
        """Earlier marks are faded, except for the lines that the new ones are parallel to."""
        tag = mark.tag
        if any(tag.step == step and tag.panel == cutting.name for step, cutting in self.news):
            return steps.emphasised(mark)
        is_earlier = (
            not steps.is_given(mark) and parts.is_figure(mark) and tag.element not in self._patterns
        )
        return steps.faded(mark) if is_earlier else mark

    @cached_property
    def _drawn(self) -> list[Element]:
        numbers = {mark.tag.element for mark in self.new_marks}
        return [each for each in self.source.record.elements if each.id in numbers]

    @cached_property
    def _patterns(self) -> set[int]:
        return {each.operands[0].id for each in self._drawn if each.move == "parallel"}

    def needs(self) -> list[Cutting]:
        """The figures that get new lines, and those that the lines are taken from."""
        queue = list(self._drawn)
        used: set[int | None] = set()
        for element in queue:
            fresh = [each for each in element.operands if each.id not in used]
            used.update(each.id for each in fresh)
            queue += [each for each in fresh if each.role == HIDDEN]
        needed = list(dict.fromkeys(cutting for _, cutting in self.news))
        used -= {mark.tag.element for cutting in needed for mark in cutting.marks}
        return needed + [
            cutting
            for cutting in self.source.cuttings
            if cutting not in needed and any(m.tag.element in used for m in self.marks_of(cutting))
        ]


def sources(plate: Plate) -> list[Source]:
    pages = steps.timed(plate.pages)
    return [
        Source(page, sheet, plate.construction, cut_up(page, sheet, plate.construction.steps))
        for page, sheet in zip(pages, plate.sheets)
    ]


def problem(sheets: Sequence[Source]) -> list[Frame]:
    """The givens: from the first sheet, and from those on which a long structure goes on."""
    frames: list[Frame] = []
    said: set[tuple[str, str]] = set()
    for source in sheets:
        figures = [each for each in source.cuttings if each.first_step == 0 and each.heading]
        frame = Frame(source, [(0, each) for each in figures])
        words = {(m.tag.role, m.words) for m in frame.new_marks if isinstance(m, Text)}
        if figures and (not frames or (words - said and _goes_on(frames[0], frame))):
            frames.append(frame)
        said |= words
    # Equations have no picture, but the table that their first step begins from.
    tables = [each for each in sheets[0].cuttings if each.is_table and each.first_step == 1]
    return frames or [Frame(sheets[0], [(1, min(tables, key=_top))] if tables else [])]


def share_out(sheets: Sequence[Source]) -> list[Frame]:
    frames = list(_one_for_each_step(sheets))
    for frame in sorted(frames, key=lambda frame: -len(frame.new_marks)):
        if len(frames) < FEWEST:
            at = frames.index(frame)
            frames[at : at + 1] = _split(frame)
    while len(frames) > MOST:
        pairs = [k for k in range(len(frames) - 1) if _may_join(frames[k], frames[k + 1])]
        if not pairs:
            break
        k = min(pairs, key=lambda k: _burden(frames[k : k + 2]))
        a, b = frames[k : k + 2]
        frames[k : k + 2] = [Frame(a.source, a.news + b.news, a.steps + b.steps, b.held_back)]
    return frames


def _one_for_each_step(sheets: Sequence[Source]) -> Iterator[Frame]:
    """A figure that comes again on a later sheet, or goes on there, is shown only once."""
    untold: list[Step] = []
    for step in sheets[0].record.steps:
        number, seen = step.number, set[str]()
        if any(mark.tag.step == number for source in sheets for mark in source.page.marks):
            untold.append(step)
        scene = steps.scene_of([source.page for source in sheets], number)
        for source in (sheets[scene], *sheets[:scene], *sheets[scene + 1 :]):
            changed = [c for c in source.cuttings if any(m.tag.step == number for m in c.marks)]
            figures = [each for each in changed if not each.is_table and each.name not in seen]
            if not untold:
                # A figure that is taken up again later can wait until then.
                figures = [c for c in figures if all(m.tag.step <= number for m in c.marks)]
            if figures:
                tables = [each for each in changed if each.is_table and each.first_step == number]
                if number == max(m.tag.step for each in source.cuttings for m in each.marks):
                    tables = []  # These list the results, and stand on the finished plate.
                yield Frame(source, [(number, each) for each in (*figures, *tables)], untold)
                untold, seen = [], seen | {each.name for each in figures}


def _split(frame: Frame) -> list[Frame]:
    """A diagram that only plots what its step has found can have a frame of its own."""
    plots = [
        cutting
        for step, cutting in frame.news
        if cutting.heading and all(m.tag.step == step for m in cutting.marks)
        if all(mark.tag.element is None for mark in cutting.marks)
    ]
    rest = [each for each in frame.news if each[1] not in plots]
    if not rest:
        return [frame]
    later = [
        Frame(frame.source, [(frame.last, plot)], [], plots[k:]) for k, plot in enumerate(plots, 1)
    ]
    return [Frame(frame.source, rest, frame.steps, plots), *later]


def _goes_on(first: Frame, frame: Frame) -> bool:
    name = first.news[0][1].name
    before, now = (each.source.sheet.panels.get(name) for each in (first, frame))
    return bool(before and now and before.window != now.window)


def _top(cutting: Cutting) -> float:
    return cutting.frame.y0


def _burden(frames: Sequence[Frame]) -> tuple[int, int]:
    return sum(len(each.steps) for each in frames), sum(len(each.new_marks) for each in frames)


def _may_join(a: Frame, b: Frame) -> bool:
    told = len(a.steps) + len(b.steps)
    return a.source is b.source and bool(a.steps and b.steps) and told <= MOST_STEPS
