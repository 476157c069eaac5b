"""The real numbers of a step: the values that it letters, and what a ruler finds on its lines."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.geometry import Construction, Element, Line, Point
from graphostatics.plate import parts
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.render import lettering
from graphostatics.render.lettering import Span
from graphostatics.render.marks import Mark, Page, Text
from graphostatics.report import Figures, given

MOST_LISTED = 12

_VALUE = re.compile(r"[=≈] ?[−+]?\d|\d\.\d|^[−+]\d|\d[ \u00a0]?[^\W\d]|\d ?[°%]")
_NUMBER = re.compile(r"\d(?:[\d.\u202f]*\d)?")
_ON_PAPER = "mm on paper"


class Reading(NamedTuple):
    """A sentence. It holds as long as its ``marks`` are true and its ``elements`` stay put."""

    spans: Sequence[Span]
    marks: Sequence[Mark] = ()
    elements: Sequence[Element] = ()


class Gauge(NamedTuple):
    """How the coordinates along one axis of a panel are read."""

    factor: float
    unit: str
    digits: int = 4

    def __call__(self, values: Sequence[float]) -> list[str]:
        figures = Figures([self.factor * value for value in values], self.digits)
        return [figures(self.factor * value) for value in values]


def states_value(text: Text) -> bool:
    """Whether a label gives a quantity, as against a name such as F₂, or a ray's number."""
    words = "".join("'" if span.level else span.text for span in text.spans)
    return bool(_VALUE.search(words)) or (words.isdigit() and len(words) > 2)


def numbers_in(text: Text) -> set[str]:
    """Without their signs, and without subscripts."""
    return set(_NUMBER.findall(" ".join(span.text for span in text.spans if not span.level)))


def main_results(page: Page) -> set[str]:
    """The numbers among the results of the title block, but for those too short to be telling."""
    foot = [mark for mark in page.marks if mark.tag.panel == parts.TITLE_BLOCK and mark.tag.step]
    return {n for mark in foot if isinstance(mark, Text) for n in numbers_in(mark) if len(n) > 2}


def readings(
    construction: Construction, page: Page, sheet: Sheet, new: Sequence[Mark]
) -> list[Reading]:
    """What can be read from the ``new`` marks of a page, panel by panel."""
    titles = parts.headings(page, sheet)
    by_panel: dict[str, list[Mark]] = defaultdict(list)
    for mark in filter(parts.is_figure, new):
        by_panel[mark.tag.panel].append(mark)
    lettered: list[Reading] = []
    measured: list[Reading] = []
    # An element may be shown, and a value lettered, in several figures: each is told once.
    told: set[int | None] = set()
    values = [mark for mark in new if isinstance(mark, Text) and parts.is_figure(mark)]
    named = {number for text in values if "=" in text.words for number in numbers_in(text)}
    for name, marks in by_panel.items():
        lettered += _lettered(marks, titles[name][0] if name in titles else None, named)
        if name in page.panels:
            fresh = [m for m in marks if m.tag.element is None or m.tag.element not in told]
            measured += _measured(construction, fresh, name, page, sheet)
            told.update(mark.tag.element for mark in marks)
    return [*lettered, *measured]


def _lettered(marks: Sequence[Mark], heading: Text | None, told: set[str]) -> Iterator[Reading]:
    values = [mark for mark in marks if isinstance(mark, Text) and states_value(mark)]
    values.sort(key=lambda text: (round(text.left / 4), text.at[1]))
    named = sorted((t for t in values if "=" in t.words), key=lambda t: _natural_order(t.words))
    bare = [text for text in values if "=" not in text.words and numbers_in(text) - told]
    if named:
        yield Reading(_listed([], [text.spans for text in named]), named)
    if bare:
        title = parts.name_of(heading.spans) if heading else [Span("Read off")]
        lead = [span._replace(face="roman") if span.face == "bold" else span for span in title]
        yield Reading(_listed([*lead, Span(": ")], [text.spans for text in bare]), bare)


def _natural_order(words: str) -> tuple[str, list[int]]:
    name = words.partition("=")[0]
    return name[:1], [int(digits) for digits in re.findall("[0-9]+", name)]


def _measured(
    construction: Construction, marks: Sequence[Mark], panel: str, page: Page, sheet: Sheet
) -> Iterator[Reading]:
    numbers = sorted({mark.tag.element for mark in marks if mark.tag.element is not None})
    shown = sorted(
        (construction.elements[k] for k in numbers), key=lambda e: _natural_order(e.name)
    )
    across, up = (gauge_of(page, sheet, panel, axis) for axis in (0, 1))
    is_even = page.panels[panel].per_mm[0] == page.panels[panel].per_mm[1]
    lines = [each for each in shown if isinstance(each, Line) and each.name and each.is_finite]

    # A load line has no marks of its own elements, only arrows from corner to corner.
    steps = {mark.tag.step for mark in marks if mark.tag.role == "load"}
    laid = [e for e in construction.inked(panel) if e.move == "lay_off" and e.step in steps]
    laid = [each for each in laid if each.role == "tick" and any(each.given)]
    if laid and f"{panel} 2" not in page.panels:
        is_plumb = not any(each.given[0] for each in laid)
        sizes = [-each.given[1] if is_plumb else math.hypot(*each.given) for each in laid]
        lead = "Laid off downwards: " if is_plumb else "Laid off in turn: "
        yield _sentence(lead, [given(up.factor * size, 4) for size in sizes], up.unit, [])

    if verticals := sorted((g for g in lines if not g.value[1]), key=lambda g: g.x_at(0.0)):
        places = across([line.x_at(0.0) for line in verticals])
        items = [f"${line.name}$ at {x}" for line, x in zip(verticals, places)]
        yield _sentence("Verticals: ", items, across.unit, verticals)

    points = [e for e in shown if isinstance(e, Point) and e.name and e.is_finite]
    if not is_even and (raised := [point for point in points if point.y]):
        heights = up([point.y for point in raised])
        items = [f"${point.name}$ at {y}" for point, y in zip(raised, heights)]
        yield _sentence("Heights: ", items, up.unit, raised)
    elif is_even and (found := [p for p in points if p.move != "point"]):
        both = across([size for point in found for size in point.xy])
        items = [f"${p.name}$ ({x}, {y})" for p, x, y in zip(found, both[::2], both[1::2])]
        yield _sentence("Points: ", items, across.unit, found)

    sloping = [line for line in lines if line.value[1] and not line.role.endswith("ray")]
    if is_even and sloping:
        slopes = Gauge(1.0, "", 3)([max(-99.0, min(line.slope, 99.0)) for line in sloping])
        items = [f"line ${line.name}$, {slope}" for line, slope in zip(sloping, slopes)]
        yield _sentence("Slopes: ", items, "", sloping)


def gauge_of(page: Page, sheet: Sheet, panel: str, axis: int) -> Gauge:
    """The stated scale that a panel's axis has; millimetres, if there is none or no single one."""
    per_mm = page.panels[panel].per_mm
    stated: list[Measure] = [m for m, scale in sheet.scales.items() if scale == per_mm[axis]]
    if len(stated) > 1 and per_mm[0] != per_mm[1]:
        even = {each.per_mm[0] for each in page.panels.values() if len(set(each.per_mm)) == 1}
        lengths = [measure for measure in stated if measure.name == "Lengths"]
        others = [measure for measure in stated if measure not in lengths]
        if per_mm[axis] in even:
            others = [measure for measure in others if not measure.name.startswith("Forces")]
        stated = others if axis else lengths
    if len({(measure.unit, measure.factor) for measure in stated}) == 1:
        return Gauge(stated[0].factor, stated[0].unit)
    return Gauge(1 / per_mm[axis], _ON_PAPER)


def _sentence(lead: str, items: Sequence[str], unit: str, elements: Sequence[Element]) -> Reading:
    spans = [lettering.spans(item) for item in items]
    return Reading(_listed([Span(lead)], spans, f" {unit}".rstrip()), (), elements)


def _listed(lead: Sequence[Span], items: Sequence[Sequence[Span]], unit: str = "") -> list[Span]:
    spans = list(lead)
    for item in items[:MOST_LISTED]:
        spans += [*(s._replace(text=s.text.replace(" ", "\u00a0")) for s in item), Span("; ")]
    ending = f"{unit}, and so on." if items[MOST_LISTED:] else f"{unit}."
    return [span for span in (*spans[:-1], Span(ending)) if span.text]
