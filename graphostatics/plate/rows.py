"""The rows of an elevation, and how the height of a sheet is shared among them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphostatics.plate.scales import Measure


@dataclass
class Row:
    """A panel whose figure runs from ``low`` to ``high``, and would like ``wish`` mm for that.

    Without a ``measure`` the height means nothing, and the figure simply fills its room. With
    ``to_scale`` it has the length scale. ``above`` and ``below`` are millimetres for labels.
    """

    name: str
    title: str
    caption: str = ""
    low: float = 0.0
    high: float = 0.0
    measure: Measure | None = None
    wish: float = 0.0
    above: float = 4.5
    below: float = 4.5
    step: int = 0
    to_scale: bool = False
    scale: float = 1.0

    @property
    def extent(self) -> float:
        return self.high - self.low

    @property
    def height(self) -> float:
        return self.extent / self.scale


def share_height(rows: Sequence[Row], room: float, most: float) -> None:
    """Give each row the true scale that serves all best, within ``most`` times its wish.

    The steps of the series are coarse, so every combination of the likely scales is tried.
    """
    stretch = min(room / sum(row.wish for row in rows), most / 1.5) if rows else 1.0
    free = [row for row in rows if row.measure is None]
    measured = [row for row in rows if row.measure]
    room -= 0.8 * stretch * sum(row.wish for row in free)

    def merit(scales: Sequence[float]) -> float:
        heights = [row.extent / scale for row, scale in zip(measured, scales)]
        if sum(heights) > room * (1 + 1e-9):
            return -math.inf
        sizes = sum(
            -row.wish * (stretch * row.wish / h) ** 0.5 for row, h in zip(measured, heights)
        )
        # Figures of one quantity should share a scale, so that dividers carry lengths across.
        return sizes - 5.0 * len({(row.measure, scale) for row, scale in zip(measured, scales)})

    reaches = (0.7, 1.0, 1.3, 1.6)
    choices = [
        dict.fromkeys(row.measure.fitting(row.extent, k * stretch * row.wish) for k in reaches)
        for row in measured
        if row.measure
    ]
    for row, scale in zip(measured, max(itertools.product(*choices), key=merit)):
        row.scale = scale
    spare = max(room - sum(row.height for row in measured), 0.0)
    for row in free:
        row.scale = row.extent / min(0.8 * stretch * row.wish + spare / len(free), most * row.wish)
