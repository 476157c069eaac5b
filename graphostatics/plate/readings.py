"""The real numbers of a step: the values that it letters, and what a ruler finds on its lines."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.geometry import Construction, Element
from graphostatics.plate import parts
from graphostatics.plate.measuring import Ruler, Series, natural_order
from graphostatics.plate.sheet import Sheet
from graphostatics.render import lettering
from graphostatics.render.lettering import Span
from graphostatics.render.marks import Mark, Page, Text

MOST_LISTED = 12

_VALUE = re.compile(r"[=≈] ?[−+]?\d|\d\.\d|^[−+]\d|\d[ \u00a0]?[^\W\d]|\d ?[°%]")
_NUMBER = re.compile(r"\d(?:[\d.\u202f]*\d)?")


class Reading(NamedTuple):
    """A sentence. It holds as long as its ``marks`` are true and its ``elements`` stay put."""

    spans: Sequence[Span]
    marks: Sequence[Mark] = ()
    elements: Sequence[Element] = ()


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
    by_heading: dict[Text | None, list[Mark]] = defaultdict(list)
    for mark in filter(parts.is_figure, new):
        by_panel[mark.tag.panel].append(mark)
        by_heading[titles.get(mark.tag.panel, [None])[0]].append(mark)
    # An element may be shown, and a value lettered, in several figures: each is told once.
    texts = [mark for mark in new if isinstance(mark, Text) and parts.is_figure(mark)]
    named = {number for text in texts if "=" in text.words for number in numbers_in(text)}
    found = [each for head, marks in by_heading.items() for each in _lettered(marks, head, named)]
    told: set[int | None] = set()
    for name in filter(sheet.panels.__contains__, by_panel):
        fresh = [m for m in by_panel[name] if m.tag.element is None or m.tag.element not in told]
        found += map(_told, Ruler(construction, sheet, name, fresh).series())
        told.update(mark.tag.element for mark in fresh)
    return list({tuple(each.spans): each for each in found}.values())


def _lettered(marks: Sequence[Mark], heading: Text | None, told: set[str]) -> Iterator[Reading]:
    values = [mark for mark in marks if isinstance(mark, Text) and states_value(mark)]
    values = [text for text in values if text.tag.role != "load" or "=" in text.words]
    values.sort(key=lambda text: (round(text.left / 4), text.at[1]))
    named = sorted(
        (t for t in values if "=" in t.words), key=lambda t: natural_order(t.words.split("=")[0])
    )
    bare = [text for text in values if "=" not in text.words and numbers_in(text) - told]
    if named:
        yield Reading(_listed([], _different(named)), named)
    if bare:
        title = parts.name_of(heading.spans) if heading else [Span("Read off")]
        lead = [span._replace(face="roman") if span.face == "bold" else span for span in title]
        yield Reading(_listed([*lead, Span(": ")], _different(bare)), bare)


def _different(texts: Sequence[Text]) -> list[Sequence[Span]]:
    return list(dict.fromkeys(text.spans for text in texts))


def _told(series: Series) -> Reading:
    items = [lettering.spans(item) for item in series.items]
    spans = _listed([Span(f"{series.title}: ")], items, f" {series.unit}".rstrip())
    return Reading(spans, (), series.elements)


def _listed(lead: Sequence[Span], items: Sequence[Sequence[Span]], unit: str = "") -> list[Span]:
    spans = list(lead)
    for item in items[:MOST_LISTED]:
        spans += [*(s._replace(text=s.text.replace(" ", "\u00a0")) for s in item), Span("; ")]
    ending = f"{unit}, and so on." if items[MOST_LISTED:] else f"{unit}."
    return [span for span in (*spans[:-1], Span(ending)) if span.text]
