"""What a ruler finds on the new lines and points of one figure, in the units of its scales."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphostatics.geometry import Construction, Element, Line, Point
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.render.marks import XY, Mark, Path, Text, anchors_of
from graphostatics.report import Figures, given, verbatim

# The roles of lines whose length is what they are drawn for.
MEMBERS = ("tension", "compression")


class Series(NamedTuple):
    """Measurements of one sort, as marked-up text. They hold while the ``elements`` stay put."""

    title: str
    items: Sequence[str]
    unit: str
    elements: Sequence[Element] = ()


class Gauge(NamedTuple):
    """How the coordinates along one axis of a panel are read."""

    factor: float
    unit: str

    def __call__(self, values: Sequence[float], digits: int = 4) -> list[str]:
        figures = Figures([self.factor * value for value in values], digits)
        return [figures(self.factor * value) for value in values]


def gauge_of(sheet: Sheet, panel: str, axis: int) -> Gauge:
    """The stated scale that a panel's axis has; millimetres, if there is none or no single one."""
    per_mm = sheet.panels[panel].mapping.per_mm
    stated: list[Measure] = [m for m, scale in sheet.scales.items() if scale == per_mm[axis]]
    axes = [each.mapping.per_mm for each in sheet.panels.values()]
    # Where scales coincide: lengths and forces are drawn evenly, and diagrams are not.
    if len(stated) > 1 and {x == y for x, y in axes if per_mm[axis] in (x, y)} == {True, False}:
        is_even = axis == 0 or per_mm[0] == per_mm[1]
        stated = [m for m in stated if m.name.startswith(("Lengths", "Forces")) == is_even]
    if len({(measure.unit, measure.factor) for measure in stated}) == 1:
        return Gauge(stated[0].factor, stated[0].unit)
    return Gauge(1 / per_mm[axis], "mm on paper")


def natural_order(name: str) -> tuple[str, list[int]]:
    return name[:1].strip("0123456789"), [int(digits) for digits in re.findall("[0-9]+", name)]


class Ruler:
    """``marks`` are the new ones of a panel."""

    def __init__(
        self, record: Construction, sheet: Sheet, name: str, marks: Sequence[Mark]
    ) -> None:
        self.record, self.panel, self.marks = record, sheet.panels[name], marks
        self.is_folded = f"{name} 2" in sheet.panels
        self.across, self.up = gauge_of(sheet, name, 0), gauge_of(sheet, name, 1)
        numbers = sorted({mark.tag.element for mark in marks if mark.tag.element is not None})
        self.shown = [record.elements[k] for k in numbers]
        named = sorted((e for e in self.shown if e.name), key=lambda e: natural_order(e.name))
        self.lines = [each for each in named if isinstance(each, Line) and each.is_finite]
        self.points = [each for each in named if isinstance(each, Point) and each.is_finite]

    def series(self) -> Iterator[Series]:
        found = [self._laid_off(), self._verticals()]
        if len(set(self.panel.mapping.per_mm)) > 1:
            found.append(self._heights())
        elif (lengths := self._lengths()).items:
            found.append(lengths)
        else:
            found += [self._places(), self._slopes()]
        return (each for each in found if each.items)

    def _laid_off(self) -> Series:
        """A load line has no marks of its own elements, only arrows from corner to corner."""
        steps = {mark.tag.step for mark in self.marks if mark.tag.role == "load"}
        laid = [
            each.given
            for each in self.record.inked(self.panel.name)
            if each.move == "lay_off" and each.role == "tick" and each.step in steps
            if any(each.given) and not self.is_folded
        ]
        is_plumb = not any(right for right, _ in laid) and any(up < 0 for _, up in laid)
        sizes = [-up if is_plumb else math.hypot(right, up) for right, up in laid]
        title = "Laid off downwards" if is_plumb else "Laid off in turn"
        return Series(title, [given(self.up.factor * size, 4) for size in sizes], self.up.unit)

    def _verticals(self) -> Series:
        lines = [line for line in self.lines if not (line.value[1] or line.name[0].isdigit())]
        lines.sort(key=lambda line: line.x_at(0.0))
        places = self.across([line.x_at(0.0) for line in lines])
        items = [f"${line.name}$ at {x}" for line, x in zip(lines, places)]
        return Series("Verticals", items, self.across.unit, lines)

    def _heights(self) -> Series:
        points = [point for point in self.points if point.y]
        items = [f"${p.name}$ at {y}" for p, y in zip(points, self.up([p.y for p in points]))]
        return Series("Heights", items, self.up.unit, points)

    def _places(self) -> Series:
        points = [point for point in self.points if point.move != "point"]
        both = self.across([size for point in points for size in point.xy])
        items = [f"${p.name}$ ({x}, {y})" for p, x, y in zip(points, both[::2], both[1::2])]
        return Series("Points", items, self.across.unit, points)

    def _slopes(self) -> Series:
        lines = [g for g in self.lines if abs(g.slope) < 100 and not g.role.endswith("ray")]
        slopes = Gauge(1.0, "")([round(line.slope, 10) for line in lines], 3)
        items = [f"line ${line.name}$, {slope}" for line, slope in zip(lines, slopes)]
        return Series("Slopes", list(dict.fromkeys(items)), "", lines)

    def _lengths(self) -> Series:
        drawn = [m for m in self.marks if isinstance(m, Path) and m.tag.role in MEMBERS]
        stretches = [ends for mark in drawn if len(ends := tuple(anchors_of(mark))) == 2]
        named = {name: ends for ends in stretches if (name := self._name_of(ends))}
        sizes = self.across(
            [math.dist(*ends) * self.panel.mapping.per_mm[0] for ends in named.values()]
        )
        return Series("Lengths", [f"{n} = {s}" for n, s in zip(named, sizes)], self.across.unit)

    def _name_of(self, ends: Sequence[XY]) -> str:
        """Its label, unless that is its size; or else the names of the points that it joins."""
        for mark in self.marks:
            if isinstance(mark, Text) and mark.tag.about == ends:
                return verbatim(mark.words) if mark.words[:1].isalpha() else ""
        panels = {each.panel for each in self.shown}
        points = [e for e in self.record.inked(*panels) if isinstance(e, Point) and e.is_finite]
        names = [
            next((p.name for p in points if p.name and math.dist(self.panel.at(p), end) < 1e-4), "")
            for end in ends
        ]
        return "–".join(f"${name}$" for name in names) if all(names) else ""
