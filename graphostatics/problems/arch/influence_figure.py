"""One influence line, positive downwards, with the live load where it governs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from graphostatics.plate import Panel, symbols
from graphostatics.plate.diagrams import Value, diagram, letter_values
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.arch import peaks, picture, tables
from graphostatics.problems.arch.effects import KERN_MOMENTS
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.scene import Scene
from graphostatics.problems.places import Array, Side
from graphostatics.report import Figures

# In millimetres: the height of a band of live load, and its distance from the base line.
BAND, CLEAR = 2.6, 0.9
NAMES = {
    "thrust": "thrust",
    "reaction": "upward reaction",
    "moment": "moment",
    "normal": "normal force",
    "shear": "shear",
    "deflection": "deflection",
    "upper_kern_moment": "kern moment",
    "lower_kern_moment": "kern moment",
}


class LineFigure:
    def __init__(self, scene: Scene, line: InfluenceLine) -> None:
        solution = scene.solution
        self.scene, self.line, self.read = scene, line, solution._read
        unit, self.factor = scene.letter.ordinate_unit(line.quantity)
        self.stretches = list(self._from_left_to_right())
        curves = [self._ordinates(t, 1.0, t) for t in self.stretches]
        largest = max(float(np.abs(curve).max()) for curve in curves)
        is_there = largest > 1e-9 * self.read.ordinate_size(line.quantity)
        self.curves = [curve * is_there for curve in curves]
        self.figures = Figures([largest * self.factor * is_there])

        self.construction = Tracing(solution.construction.inked(line.panel))
        heights = [0.0, *(-np.concatenate(self.curves)).tolist()]
        reach = 2.2 * (max(heights) - min(heights))
        heights += [point.y for point in self.construction.points if abs(point.y) < reach]
        title = f"Influence line of the {NAMES[line.quantity]} {tables.name_of(solution, line)}"
        caption = f"{self._range()} {self._jump()}".strip()
        self.row = Row(
            line.panel, title + f" [{unit}]" * bool(unit), caption, min(heights),
            max(heights), Measure("Ordinates", unit, factor=self.factor), wish=22.0, step=line.step,
        )  # fmt: skip

    def draw(self, panel: Panel) -> None:
        x = self.scene.axis.place(np.concatenate(self.stretches))[0]
        points = picture.places(x, -np.concatenate(self.curves))
        diagram(panel, [(x[0], 0.0), *points, (x[-1], 0.0)], "influence_area", positive=DOWN)
        letter_values(panel, self._values())
        self.construction.draw(panel)
        self._load_divide(panel)
        self._live_load(panel.during(self.scene.solution._live_step))

    def _from_left_to_right(self) -> Iterator[Array]:
        """Samples of t, for each smooth stretch on which the load can stand."""
        knots = [0.0, self.line.section.t, self.scene.solution._crown or 0.0, 1.0]
        for _, _, start, end in self.scene.axis.roofs:
            way = 1 if start < end else -1
            own = np.unique(np.clip(knots, min(start, end), max(start, end)))
            yield from (t[::way] for t in peaks.samples(own, 120)[::way])

    def _ordinates(self, stretch: Array, sign: float, t: Array, _: Side = "right") -> Array:
        """Read just inside a stretch, so that a jump at its end shows its own side."""
        low, high = np.nextafter(stretch.min(), 1.0), np.nextafter(stretch.max(), 0.0)
        return sign * self.line.read(np.clip(t, low, high))

    def _jump(self) -> str:
        """That of a kern moment is too small to be seen, so it is told."""
        if not (self.line.quantity in KERN_MOMENTS and 0 < self.line.section.t < 1):
            return ""
        before, after = self.line.read(np.nextafter(self.line.section.t, [0.0, 1.0])).tolist()
        size = self.figures(abs(after - before))
        return f"It jumps by {size}, as the kern point is not plumb with the axis." * (size != "0")

    def _range(self) -> str:
        if not (self.line.effect and self.read.live):
            return ""
        letter, quantity = self.scene.letter, self.line.quantity
        least, most = map(letter.figures(quantity), self.read.limits(self.line.effect))
        standing = ", with the standing loads" * self.scene.is_loaded
        return f"From {least} to {most} {letter.unit(quantity)}{standing}."

    def _live_load(self, panel: Panel) -> None:
        """For the greatest value above the base line, and for the least below it."""
        live, base = self.read.live, panel.at((0.0, 0.0))[1]
        if not (live and self.line.effect):
            return
        height = math.copysign(BAND, live.intensity)
        for value, stretches in live.governing(self.line.effect):
            level = base - CLEAR if value > 0 else base + CLEAR + BAND
            for stretch in stretches:
                left, right = ((panel.at((x, 0.0))[0], level) for x in stretch)
                symbols.line_load(panel.paper, left, right, (height, height))

    def _load_divide(self, panel: Panel) -> None:
        """Its vertical, and the ordinate of the simple beam from which the line was drawn."""
        divide, box = self.line.divide, self.scene.bounds
        if divide and divide.is_finite and box.x0 <= divide.x <= box.x1:
            pen, (x, y) = panel.showing(divide).paper, panel.at((divide.x, 0.0))
            pen.label((x, y), f"${divide.name}$", role="corner", toward=UP, gap=1.4)
            pen.line([(x, pen.frame.y0), (x, y)], "given_line")
        for point in self.construction.points:
            if point.role == "cut" and panel.frame.holds(panel.at(point)):
                pen, side = panel.showing(point), LEFT if point.x < box.centre[0] else RIGHT
                pen.line([(point.x, 0.0), point], "ordinate")
                pen.label(
                    point, self.figures(-point.y), toward=side, role="dimension", size=SMALL,
                    rank=Rank.MINOR,
                )  # fmt: skip

    def _values(self) -> list[Value]:
        """At the peaks, and at the ends of each stretch."""
        axis, found = self.scene.axis, []
        for t, curve in zip(self.stretches, self.curves):
            found.append((t[0], curve[0], 1))
            for k, sign in peaks.turns(curve):
                low, high = sorted((t[k - 1], t[k + 1]))
                at, value = peaks.close_in(partial(self._ordinates, t, sign), low, high)
                found.append((at.t, sign * value, 0))
            found.append((t[-1], curve[-1], -1))
        extremes = {self.figures(pick(v for _, v, _ in found) * self.factor) for pick in (min, max)}
        values: list[Value] = []
        for place, value, lean in found:
            x, text = axis.point(place)[0], self.figures(value * self.factor)
            new = Value(x, -value, text, lean, text in extremes)
            apart = abs(values[-1].x - x) / axis.span if values else 1.0
            is_told = self.line.quantity in KERN_MOMENTS and apart < 1e-9
            if is_told or (apart < 0.02 and values[-1].text == text):
                values[-1] = max(values[-1], new, key=lambda each: abs(each.y))._replace(lean=0)
            elif text != "0":
                values.append(new)
        return values
