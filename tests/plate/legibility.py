"""What no page may have, judged from its marks."""

import re

import shapely

from graphostatics.plate.labels import extent
from graphostatics.render.marks import Path, Text

RAW = re.compile(r"\de[-+]\d|[-−]0\.0*(?![\d])|\bnan\b|\binf\b")


def faults(page):
    texts = [mark for mark in page.marks if isinstance(mark, Text)]
    words = ["".join(span.text for span in text.spans) for text in texts]
    boxes = [shapely.box(*extent(text).inset(0.05, 0.3)) for text in texts]
    paths = [mark for mark in page.marks if isinstance(mark, Path)]
    inked = [shapely.MultiLineString(list(path.runs)) for path in paths if path.ink.stroke]
    sheet, tree = shapely.box(0, 0, *page.size), shapely.STRtree(boxes)

    found = [f"{word} is too small" for word, text in zip(words, texts) if text.size < 2.5]
    found += [
        f"{words[a]} overlaps {words[b]}" for a, b in tree.query(boxes, "intersects").T if a < b
    ]
    found += [f"a line runs through {words[b]}" for _, b in tree.query(inked, "intersects").T]
    found += [
        f"{shape.bounds} leaves the sheet" for shape in (*boxes, *inked) if not sheet.covers(shape)
    ]
    return found + [f"{word} is not a proper number" for word in words if RAW.search(word)]
