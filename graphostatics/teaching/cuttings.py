"""A sheet cut up into its figures and tables, and some of them pasted closer together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphostatics.geometry import Step
from graphostatics.plate import Box, Sheet, parts
from graphostatics.plate.readings import states_value
from graphostatics.render import lettering
from graphostatics.render.marks import XY, Dot, Mark, Page, Path, Text, places_of

GAP, UNDER_HEADING = 2.5, 3.0


@dataclass(frozen=True, eq=False)
class Cutting:
    """``marks`` are its own, and ``trimmings`` its heading and the ties that run through it.

    ``frame`` is the room that it was given. Figures with the same ``level`` share their heights,
    and have to stay level.
    """

    name: str
    marks: Sequence[Mark]
    trimmings: Sequence[Mark]
    frame: Box
    heading: Sequence[Text] = ()
    level: XY | None = None
    is_table: bool = False

    @cached_property
    def first_step(self) -> int:
        return min(mark.tag.step for mark in self.marks)

    @cached_property
    def ink(self) -> Box:
        return parts.bounds([*self.marks, *self.trimmings])

    def with_only(self, marks: Sequence[Mark]) -> Cutting:
        """The figure at an earlier stage, with its heading brought down to what there is."""
        lines = [mark for mark in self.trimmings if not isinstance(mark, Text)]
        words = [mark for mark in self.trimmings if isinstance(mark, Text)]
        if not words:
            return replace(self, marks=marks)
        drop = max(parts.bounds([*marks, *lines]).y0 - words[-1].at[1] - UNDER_HEADING, 0.0)
        heading = [placed(line, (0.0, drop)) for line in words]
        return replace(self, marks=marks, trimmings=[*heading, *lines])


def cut_up(page: Page, sheet: Sheet, steps: Sequence[Step]) -> list[Cutting]:
    """The notes are left out, since a frame has the captions of its own steps."""
    figures: dict[str, list[Mark]] = defaultdict(list)
    for mark in filter(parts.is_figure, page.marks):
        figures[mark.tag.panel].append(mark)
    lines = [
        mark
        for mark in page.marks
        if isinstance(mark, Path) and mark.tag.panel == parts.SHEET and mark.tag.role != "rule"
    ]
    headings = parts.headings(page, sheet)
    found: list[Cutting] = []
    for name, marks in figures.items():
        panel, heading = sheet.panels.get(name), headings.get(name, ())
        frame = panel.frame if panel else parts.bounds(marks)
        ties = [line for line in lines if parts.within(frame.inset(-0.01), line)]
        lines = [line for line in lines if line not in ties]
        trimmings: list[Mark] = [*_without_captions(heading, steps), *ties]
        level = (panel.mapping.origin[1], panel.mapping.per_mm[1]) if panel else None
        if any(each.heading == heading for each in found):
            trimmings = list(ties)
        found.append(Cutting(name, marks, trimmings, frame, heading, level))
    if lines:
        found.append(Cutting("between", lines, (), parts.bounds(lines)))
    for number, box in enumerate(parts.tables(page), 1):
        cells = [mark for mark in page.marks if parts.within(box, mark)]
        found.append(Cutting(f"table {number}", cells, (), box, is_table=True))
    return found


def paste_up(cuttings: Sequence[Cutting]) -> tuple[dict[Cutting, float], float]:
    """How far each cutting moves down, for all to begin at the height 0; and their height.

    None moves sideways or changes its size, so verticals and parallels stay true.
    """
    shifts: dict[Cutting, float] = {}
    columns = [_stacked(column) for column in _groups(cuttings, _in_one_column)]
    height = max((own for _, own in columns), default=0.0)
    tops = {round(min(cutting.frame.y0 for cutting in column)) for column, _ in columns}
    for column, own in columns:
        sunk = (height - own) / 2 if len(tops) > 1 else 0.0
        shifts |= {cutting: shift + sunk for cutting, shift in column.items()}
    return shifts, height


def placed(mark: Mark, shift: XY, scale: float = 1.0) -> Mark:
    """The mark, scaled about the corner of the sheet and then shifted."""

    def to(place: XY) -> XY:
        return shift[0] + scale * place[0], shift[1] + scale * place[1]

    tag = mark.tag._replace(about=(), whole=tuple(map(to, mark.tag.whole)))
    if isinstance(mark, Path):
        return replace(mark, runs=[list(map(to, run)) for run in mark.runs], tag=tag)
    place = to(places_of(mark)[0])
    if isinstance(mark, Dot):
        return replace(mark, centre=place, radius=scale * mark.radius, tag=tag)
    return replace(mark, at=place, size=scale * mark.size, tag=tag)


def _repeats_a_caption(heading: Sequence[Text], steps: Sequence[Step]) -> bool:
    words = " ".join(line.words for line in heading)
    captions = ("".join(span.text for span in lettering.spans(step.caption)) for step in steps)
    return any(caption and caption[:30] in words for caption in captions)


def _without_captions(heading: Sequence[Text], steps: Sequence[Step]) -> Sequence[Text]:
    adds_a_number = any("=" in line.words and states_value(line) for line in heading)
    if adds_a_number or not _repeats_a_caption(heading, steps):
        return heading
    return [replace(heading[0], spans=parts.title_of(heading[0].spans))]


def _stacked(column: Sequence[Cutting]) -> tuple[dict[Cutting, float], float]:
    shifts: dict[Cutting, float] = {}
    reached = 0.0
    for row in sorted(_groups(column, _in_one_row), key=lambda row: row[0].frame.y0):
        top, bottom = min(each.ink.y0 for each in row), max(each.ink.y1 for each in row)
        shifts |= dict.fromkeys(row, reached - top)
        reached += bottom - top + GAP
    return shifts, reached - GAP


def _in_one_column(a: Cutting, b: Cutting) -> bool:
    overlap = min(a.frame.x1, b.frame.x1) - max(a.frame.x0, b.frame.x0)
    is_shared = bool(a.heading) and a.heading == b.heading
    return overlap > 0.01 or is_shared or (a.level is not None and a.level == b.level)


def _in_one_row(a: Cutting, b: Cutting) -> bool:
    return min(a.frame.y1, b.frame.y1) - max(a.frame.y0, b.frame.y0) > 0.01


def _groups(
    cuttings: Sequence[Cutting], together: Callable[[Cutting, Cutting], bool]
) -> Iterator[list[Cutting]]:
    rest = list(cuttings)
    while rest:
        group = [rest.pop(0)]
        for member in group:
            group += [other for other in rest if together(member, other)]
            rest = [other for other in rest if other not in group]
        yield group
