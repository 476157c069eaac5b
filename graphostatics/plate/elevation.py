"""Panels that stand above one another on one length scale, with a column beside them.

A long structure is cut at its supports into windows, and goes on over further sheets.
"""

from __future__ import annotations

import math
import statistics
from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.plate import Plate
from graphostatics.plate.rows import Row, share_height
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Plot, Sheet, headed
from graphostatics.render.marks import Mapping

SHOULDER = 11.0  # Beside the structure, for its end supports and labels.
SIDE_COLUMN, GUTTER = 50.0, 3.0
NARROWEST_SPAN = 24.0
ROW_GAP = 1.5


@dataclass
class View:
    """One sheet of an elevation: the stretch that it shows, its panels, and the side column."""

    sheet: Sheet
    start: float
    end: float
    panels: dict[str, Panel]
    side: Box

    def shows(self, x: float) -> bool:
        return self.start <= x <= self.end

    def plot(self, quantity: str, panel: str, factor: float = 1.0, base: float = 0.0) -> None:
        """Say that a panel shows a result of the stations, so that others can draw over it."""
        self.sheet.plots[quantity] = Plot(panel, factor, base, self.start, self.end)

    def tie(self, places: Sequence[float], *, but: Collection[str] = ()) -> None:
        """Faint verticals through the panels, which tie them together."""
        for name, panel in self.panels.items():
            for x in filter(self.shows, () if name in but else places):
                across = panel.at((x, 0.0))[0]
                self.sheet.paper.line([(across, panel.frame.y0), (across, panel.frame.y1)], "tie")


class Elevation:
    """``breaks`` are the places, from end to end, at which a sheet may stop."""

    def __init__(self, plate: Plate, breaks: Sequence[float], measure: Measure | None) -> None:
        self.plate, self.measure = plate, measure
        self.field = plate.blank_sheet().field
        side = max(SIDE_COLUMN, 0.18 * self.field.width)
        room = self.field.width - side - GUTTER - 2 * SHOULDER
        self.scale = _length_scale(breaks, room, measure)
        self.windows = _windows(breaks, room * self.scale)
        plate.refuse_more_than_fits(len(self.windows))
        widest = max(end - start for start, end in self.windows) / self.scale
        width = max(widest + 2 * SHOULDER, 0.62 * self.field.width)
        self.main, self.side = self.field.split_left(width, GUTTER)

    def holds(self, rows: Sequence[Row]) -> bool:
        """Whether these rows get the room that they wish for on one sheet."""
        return self._room_for_figures(rows) >= 0.9 * sum(row.wish for row in rows)

    def fit(self, rows: Sequence[Row]) -> None:
        """Give each row its scale."""
        for row in rows:
            row.scale = self.scale if row.to_scale else 1.0
        figures = [row for row in rows if row.extent > 0 and not row.to_scale]
        room = max(self._room_for_figures(rows), 4.0 * len(rows))
        share_height(figures, room, most=self.field.height / 95)

    def views(self, rows: Sequence[Row]) -> Iterator[View]:
        """A new sheet for each window, with its rows headed and empty. ``fit`` them first."""
        for start, end in self.windows:
            yield self.view(rows, start, end)

    def view(self, rows: Sequence[Row], start: float, end: float) -> View:
        sheet = self.plate.new_sheet()
        if self.measure:
            sheet.scales[self.measure] = self.scale
        free = self._room_for_figures(rows) - sum(row.height for row in rows if not row.to_scale)
        spare = max(free, 0.0) / len(rows)
        widest = max(b - a for a, b in self.windows) / self.scale
        left = self.main.centre[0] - widest / 2 - start / self.scale
        # Lines run a little over a break, so that they are seen to go on.
        low = start - 4 * self.scale if start > self.windows[0][0] else -math.inf
        high = end + 4 * self.scale if end < self.windows[-1][1] else math.inf

        panels, room = {}, self.main
        for row in rows:
            room = sheet.heading(room, row.title, row.caption, row.step)
            frame, room = room.split_top(row.above + row.height + row.below + spare, ROW_GAP)
            top = frame.y0 + row.above + 0.4 * spare
            mapping = Mapping((left, top + row.high / row.scale), (self.scale, row.scale))
            panel = replace(
                sheet.panel(row.name, frame, mapping), window=(low, high), step=row.step
            )
            panels[row.name] = panel
            if row.measure and row.high > row.low:
                sheet.state_scale(row.measure, row.scale)
        return View(sheet, start, end, panels, self.side)

    def _room_for_figures(self, rows: Sequence[Row]) -> float:
        taken = sum(
            prose.text_height(headed(row.title, row.caption), self.main.width) + 0.8
            + row.above + row.below + (row.high - row.low) / self.scale * row.to_scale
            for row in rows
        )  # fmt: skip
        return self.main.height - taken - ROW_GAP * (len(rows) - 1)


def _length_scale(breaks: Sequence[float], room: float, measure: Measure | None) -> float:
    def fitting(extent: float) -> float:
        return measure.fitting(extent, room) if measure else extent / room

    spans = [b - a for a, b in pairwise(breaks)]
    whole, usual = fitting(breaks[-1] - breaks[0]), statistics.median_high(spans)
    if usual / whole >= NARROWEST_SPAN or len(spans) <= 6:
        return whole
    return min(whole, max(fitting(max(spans)), fitting(usual * room / (2 * NARROWEST_SPAN))))


def _windows(breaks: Sequence[float], reach: float) -> list[tuple[float, float]]:
    """As few windows as will do, and as alike as may be, so that the last is not a stub."""

    def cut(limit: float) -> list[tuple[float, float]]:
        found, index = [], 0
        while index < len(breaks) - 1:
            last = max(bisect_right(breaks, breaks[index] + limit * (1 + 1e-9)) - 1, index + 1)
            found.append((breaks[index], breaks[last]))
            index = last
        return found

    fewest = cut(reach)
    evener = (cut(reach * share) for share in (0.55, 0.65, 0.75, 0.85))
    return next((each for each in evener if len(each) == len(fewest)), fewest)
