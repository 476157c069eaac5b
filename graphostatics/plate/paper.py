"""Sizes of paper, by name."""

from __future__ import annotations

import re

from graphostatics.errors import OutputError
from graphostatics.render.marks import XY

SIZES = {
    "a4": (297.0, 210.0),
    "a3": (420.0, 297.0),
    "a2": (594.0, 420.0),
    "a1": (841.0, 594.0),
    "a0": (1189.0, 841.0),
    "letter": (279.4, 215.9),
    "legal": (355.6, 215.9),
    "tabloid": (431.8, 279.4),
}
SMALLEST, LARGEST = 200.0, 5000.0


def paper_size(name: str) -> XY:
    """Width and height in millimetres; landscape unless ``portrait`` is said.

    >>> paper_size("A3 portrait"), paper_size("400x250")
    ((297.0, 420.0), (400.0, 250.0))
    """
    words = name.strip().lower()
    named = re.fullmatch(r"(\w+?)[\s_-]*(portrait|landscape)?", words)
    if named and named[1] in SIZES:
        long, short = SIZES[named[1]]
        return (short, long) if named[2] == "portrait" else (long, short)
    sized = re.fullmatch(r"(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)\s*(?:mm)?", words)
    if sized and all(SMALLEST <= float(side) <= LARGEST for side in sized.groups()):
        return float(sized[1]), float(sized[2])
    raise OutputError(
        f"there is no sheet {name!r}. Choose A4 to A0, letter, legal or tabloid, perhaps with "
        f"'portrait', or a size such as 400x250, each side from {SMALLEST:g} to {LARGEST:g} mm."
    )
