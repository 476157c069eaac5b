"""One sheet of paper: its border, its panels and notes, and its title block."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle
from string import ascii_lowercase
from typing import NamedTuple

from graphostatics.plate import prose, title_block
from graphostatics.plate.box import Box
from graphostatics.plate.labels import Placer, interrupted
from graphostatics.plate.panel import Canvas, Panel
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import Theme
from graphostatics.render.marks import XY, Mapping, Page, layer

MARGIN = 7.0


class Plot(NamedTuple):
    """From x = start to end, a panel draws a quantity at the height base + factor · value."""

    panel: str
    factor: float
    base: float
    start: float
    end: float


class Sheet:
    """``field`` is the room for figures. ``results`` are the lines for the title block."""

    def __init__(self, size: XY, theme: Theme) -> None:
        self.size = size
        self.canvas = Canvas(theme)
        self.border = Box(0.0, 0.0, *size).inset(MARGIN)
        self._above, self._foot = self.border.split_top(self.border.height - title_block.HEIGHT)
        self.field = self._above.inset(3.5, 2.5)
        self.paper = Panel(self.canvas, "sheet", self.field)
        self.panels: dict[str, Panel] = {}
        self.plots: dict[str, Plot] = {}
        self.scales: dict[Measure, float] = {}
        self.results: Sequence[str] = ()
        self.left_over: list[prose.Block] = []
        self.letter = ""
        self._letters = cycle(ascii_lowercase)

    def panel(self, name: str, frame: Box, mapping: Mapping) -> Panel:
        self.panels[name] = Panel(self.canvas, name, frame, mapping)
        return self.panels[name]

    def fitted(
        self, name: str, frame: Box, bounds: Box, measure: Measure, *, pad: XY = (9.0, 7.0),
        scale: float | None = None,
    ) -> Panel:  # fmt: skip
        """A panel with ``bounds`` in the middle of its frame, at the largest true scale that fits.

        Both axes have that scale, so parallels stay parallel from one such panel to another.
        """
        room = frame.inset(*pad)
        scale = scale or fitting_scale(bounds, room, measure)
        self.state_scale(measure, scale)
        (x, y), (across, down) = bounds.centre, room.centre
        return self.panel(
            name, frame, Mapping((across - x / scale, down + y / scale), (scale, scale))
        )

    def state_scale(self, measure: Measure, scale: float) -> None:
        """Enter a scale in the title block. A second one for a quantity names its figure."""
        if self.scales.get(measure, scale) != scale:
            measure = measure._replace(name=f"{measure.name} in ({self.letter})")
        self.scales[measure] = scale

    def heading(self, box: Box, title: str, caption: str = "", step: int = 0) -> Box:
        """Head a figure with its letter, title and caption, and return the room below."""
        self.letter = next(self._letters)
        height = prose.write(self.paper.during(step), box, headed(title, caption, self.letter))
        return box._replace(y0=box.y0 + height + 0.8)

    def notes(self, box: Box, blocks: Sequence[prose.Block]) -> None:
        """Set paragraphs, steps and tables in a box. What does not fit goes to a last sheet."""
        self.left_over += prose.flow(self.paper, box, blocks)

    def finish(self, *, title: str, lines: Sequence[str], number: str, last_step: int) -> Page:
        """Place the labels and add the title block. The sheet itself stays as it was."""
        canvas = Canvas(self.canvas.theme, list(self.canvas.marks))
        frame = replace(self.paper, canvas=canvas, name="title block")
        frame.line(self.border.corners, "border", closed=True)
        title_block.draw(
            frame, self._foot, title=title, lines=lines, number=number, results=self.results,
            scales=self.scales, results_step=last_step,
        )  # fmt: skip
        placer = Placer(canvas.marks, self._above.inset(1.0), frame.style("leader").line)
        marks = interrupted([*canvas.marks, *placer.place(self.canvas.labels)])
        order = {
            name: k
            for k, name in enumerate(dict.fromkeys(["sheet", *(m.tag.panel for m in marks)]))
        }
        marks.sort(key=lambda mark: (order[mark.tag.panel], layer(mark), mark.tag.step))
        mappings = {name: panel.mapping for name, panel in self.panels.items()}
        return Page(self.size, "", marks, mappings, tuple(self.canvas.tables))


def headed(title: str, caption: str, letter: str = "m") -> str:
    return f"*({letter}) {title}{'.' * bool(caption)}* {caption}".rstrip()


def fitting_scale(bounds: Box, room: Box, measure: Measure) -> float:
    tight = max(bounds.width / room.width, bounds.height / room.height)
    return measure.fitting(tight * room.width, room.width)
