"""Diagrams of a quantity along an axis, such as shear or moment."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.panel import DOWN, UP, Panel
from graphostatics.plate.themes import NOTE
from graphostatics.render.marks import XY


class Value(NamedTuple):
    """An ordinate to letter. At a jump, ``lean`` is −1 for its left side and 1 for its right."""

    x: float
    y: float
    text: str
    lean: int = 0
    is_extreme: bool = False


def sample(panel: Panel, curve: Callable[[float], float], start: float, end: float) -> list[XY]:
    """A curve's points, near enough on paper for it to look smooth."""
    count = max(1, round((end - start) / panel.mapping.per_mm[0] / 0.9))
    places = [start + (end - start) * k / count for k in range(count)] + [end]
    points = [(x, curve(x)) for x in places]
    (x0, y0), (x1, y1) = points[0], points[-1]
    slack = 0.003 * abs(panel.mapping.per_mm[1])
    straight = all(abs(y - y0 - (y1 - y0) * (x - x0) / (x1 - x0)) < slack for x, y in points[1:-1])
    return [points[0], points[-1]] if straight else points


def diagram(panel: Panel, points: Sequence[XY], area: str, *, positive: XY | None = UP) -> None:
    """A curve with its axis, and the area between them, signed where there is room."""
    start, end = (points[0][0], 0.0), (points[-1][0], 0.0)
    panel.area([start, *points, end], area)
    panel.line([start, end], "axis")
    panel.line(points, "result")
    if positive:
        _sign_areas(panel, points, positive)


def letter_values(panel: Panel, values: Iterable[Value], *, base: float = 0.0) -> None:
    """Draw and letter ordinates, the largest first. In a crowd the lesser ones are left out."""
    lettered: list[XY] = []
    for value in sorted(values, key=lambda value: (not value.is_extreme, -abs(value.y))):
        top = (value.x, base + value.y)
        x, y = panel.at(top)
        crowded = any(0 < abs(x - a) < 9.5 and abs(y - b) < 7.0 for a, b in lettered)
        if crowded and not (value.is_extreme and len(lettered) < 2):
            continue
        lettered.append((x, y))
        if not value.lean:
            panel.line([(value.x, base), top], "ordinate")
        outwards = UP if value.y > 0 else DOWN
        panel.label(
            top, value.text, toward=(0.45 * value.lean, outwards[1]), gap=0.9, size=NOTE,
            turns=1 + value.is_extreme, rank=Rank.RESULT if value.is_extreme else Rank.MINOR,
        )  # fmt: skip


def _sign_areas(panel: Panel, points: Sequence[XY], positive: XY) -> None:
    axis = panel.at((0.0, 0.0))[1]
    printed = [panel.at(point) for point in points]
    dense = [
        (p[0] + (q[0] - p[0]) * k / count, p[1] + (q[1] - p[1]) * k / count)
        for p, q in pairwise(printed)
        for count in [round(q[0] - p[0])]
        for k in range(count)
    ]
    for above, group in groupby(dense, lambda point: point[1] < axis):
        run = [(x, y) for x, y in group if abs(y - axis) > 4.0]
        if len(run) >= 5:
            middles = [run[round(share * (len(run) - 1))] for share in (0.5, 0.3, 0.7)]
            spots = [
                Spot((x, (y + axis) / 2), (0, 0), 0, k / 2) for k, (x, y) in enumerate(middles)
            ]
            sign = "+" if above == (positive == UP) else "−"
            panel.label_at(spots, sign, role="dimension", rank=Rank.MINOR, size=3.6)
