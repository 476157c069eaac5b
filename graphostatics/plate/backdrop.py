"""A later figure may repeat the structure, to draw over it. That copy is given, and not found."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from graphostatics.plate import parts
from graphostatics.render.marks import XY, Mapping, Mark, Page, Text, anchors_of

# These may lie along the structure, but say what has been found about it.
FINDINGS = ("tension", "compression", "idle", "reaction", "result", "closing", "side")
FITTINGS = ("symbol", "rule", "cut", "load", "line_load", "load_area")
NEAR = 7.0  # Millimetres from a point of the structure to its support or load.


def with_backdrops_given(pages: Sequence[Page]) -> list[Page]:
    """The same pages, with every copy of the structure in step 0."""
    givens = [(m, page) for page in pages for m in page.marks if parts.is_figure(m)]
    givens = [(mark, page) for mark, page in givens if not mark.tag.step]
    words = {mark.words for mark, _ in givens if isinstance(mark, Text)}
    places = {
        _in_figure(place, mapping)
        for mark, page in givens
        if (mapping := _even_mapping(page, mark.tag.panel))
        for place in anchors_of(mark)
    }
    found = []
    for page in pages:
        copies = set(map(id, _copies(page, places, words)))
        marks = [
            replace(m, tag=m.tag._replace(step=0)) if id(m) in copies else m for m in page.marks
        ]
        found.append(replace(page, marks=marks))
    return found


def _copies(page: Page, places: Collection[XY], words: Collection[str]) -> Iterator[Mark]:
    figures: dict[str, list[Mark]] = defaultdict(list)
    for mark in filter(parts.is_figure, page.marks):
        figures[mark.tag.panel].append(mark)
    for name, marks in figures.items():
        first, mapping = min(mark.tag.step for mark in marks), _even_mapping(page, name)
        if not (first and mapping):
            continue
        marks = [
            mark
            for mark in marks
            if mark.tag.step == first and mark.tag.element is None
            if not mark.tag.role.startswith(FINDINGS)
        ]
        known = {p for mark in marks for p in anchors_of(mark) if _in_figure(p, mapping) in places}
        if len({x for x, _ in known}) > 1 and len({y for _, y in known}) > 1 and len(known) > 2:
            yield from (mark for mark in marks if _is_copy(mark, known, words))


def _is_copy(mark: Mark, known: Collection[XY], words: Collection[str]) -> bool:
    own = anchors_of(mark)
    if isinstance(mark, Text):
        return mark.words in words
    if mark.tag.role in FITTINGS:
        return any(math.dist(a, b) < NEAR for a in own for b in known)
    return all(place in known for place in own)


def _even_mapping(page: Page, panel: str) -> Mapping | None:
    mapping = page.panels.get(panel)
    return mapping if mapping and mapping.per_mm[0] == mapping.per_mm[1] else None


def _in_figure(place: XY, mapping: Mapping) -> XY:
    """Rounded, so that one place is the same from whichever panel it is taken."""
    (x0, y0), (scale, _) = mapping
    x, y = (float(f"{scale * round(mm, 9):.6g}") for mm in (place[0] - x0, y0 - place[1]))
    return x, y
