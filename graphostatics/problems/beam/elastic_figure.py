"""Mohr's construction: the strips, the polygon of their weights, and the elastic line."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from graphostatics.funicular import Fan
from graphostatics.plate import Box, Panel, load_line, symbols
from graphostatics.plate.diagrams import Value, letter_values, sample
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.beam.curvature import ElasticStrip
from graphostatics.problems.beam.elastic import ElasticLine
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import given
from graphostatics.units import BENDING_STIFFNESS

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution


def rows(solution: BeamSolution, line: ElasticLine) -> list[Row]:
    """The elastic line's row is in true deflections, about its base, until it is magnified."""
    steps, strips, units = solution.construction.steps, line.strips, solution.units
    loads = [
        _hanging(line, strip, x)
        for strip in strips.strips
        for x in (strip.start + (strip.end - strip.start) * k / 6 for k in range(7))
    ] * any(not weight.name.startswith("κ") for weight in strips.weights)
    measure = Measure("Curvature", f"mrad/{units.length}", factor=1000.0)
    if strips.by_poles:
        measure = Measure("Moment area", Lettering(solution).moment_unit)
    points = [*line.cable.starts, *line.cable.ends]
    heights = [0.0, *((p.y - line.base.y_at(p.x)) / line.magnification for p in points)]
    if max(map(abs, heights)) < 1e-9 * solution._sizes.deflection:
        heights = [0.0]
    return [
        Row(
            "strips", "Elastic weights", steps[line.steps["weights"] - 1].caption,
            min([0.0, *loads]), max([0.0, *loads]), measure, wish=13.0, above=3.0, below=3.0,
            step=line.steps["weights"],
        ),
        Row(
            "elastic", "Elastic line", _caption(solution, line, 1000.0), min(heights), max(heights),
            Measure.displacement(units), wish=28.0, step=line.steps["line"],
        ),
    ]  # fmt: skip


def _caption(solution: BeamSolution, line: ElasticLine, magnification: float) -> str:
    unit = solution.units.for_displacements()[0]
    how = solution.construction.steps[line.steps["line"] - 1].caption
    factor = f"$n$\u00a0=\u00a0{given(magnification, 4)}"
    return f"{how} Deflections, in {unit}, are magnified {factor} times."


def _hanging(line: ElasticLine, strip: ElasticStrip, x: float) -> float:
    """The elastic load at x as a height: like the moment, it hangs on the tension side."""
    bending = strip.bending
    return -bending.curvature(x) * (bending.piece.EI(x) if line.strips.by_poles else 1.0)


class ElasticFigure:
    def __init__(self, solution: BeamSolution, line: ElasticLine, letter: Lettering) -> None:
        self.solution, self.line, self.letter = solution, line, letter
        self.caption = _caption(solution, line, line.magnification)
        elements = solution.construction.inked("elastic")
        self.tracing = Tracing(each for each in elements if each.role not in ("action", "axis"))
        self.peaks = self._peaks()

    def draw(self, view: View, panel: Panel) -> None:
        line, strips = self.line, self._strips_in(view)
        self._draw_strips(view, view.panels["strips"], strips)

        def height(x: float) -> float:
            return line.base.y_at(x) - line.magnification * line.deflection(x)

        curve = [point for s in strips for point in sample(panel, height, s.start, s.end)]
        ends = [(x, line.base.y_at(x)) for x in (view.start, view.end)]
        panel.area([ends[0], *curve, ends[1]], "deflection_area")
        panel.showing(line.base).line(ends, "axis")
        self.tracing.draw(panel, roles={"side": "tangent"}, toward={"side": DOWN})
        panel.line(curve, "result")
        for strip in strips[1:]:
            panel.dot((strip.start, height(strip.start)), "cut", 0.4)
        layout = self.solution._layout
        for support, x in zip(layout.supports, layout.places):
            if view.shows(x) and support.spring:
                panel.line([(x, height(x)), (x, line.base.y_at(x))], "closing_ray")
            if view.shows(x) and support.type != "fixed":
                symbols.bearing(panel, (x, height(x)))
            elif view.shows(x):
                wall = LEFT if not x else RIGHT if x == layout.length else DOWN
                symbols.ground(panel.paper, panel.at((x, height(x))), wall, 4.4)
        for x in filter(view.shows, layout.hinges):
            panel.dot((x, height(x)), "hinge")
        for weight, vertex in zip(line.cable.fan.weights, line.cable.ends):
            if view.shows(weight.x):
                x, y = panel.at(vertex)
                panel.paper.line([(x, panel.frame.y0), (x, y)], "action")
        for value in self.peaks:
            if view.shows(value.x):
                letter_values(panel, [value], base=line.base.y_at(value.x))

    def draw_polygon(self, view: View, room: Box) -> Box:
        """Draw the polygon of the weights in the side column, and return the room that is left."""
        line, fan = self.line, self._fan_in(view)
        if not fan.weights or not self.peaks:
            return room
        step = self.solution.construction.steps[line.steps["polygon"] - 1]
        caption = f"Weight $k$ reaches from ray $k$\u00a0−\u00a01 to ray $k$. {step.caption}"
        measure = Measure("Weights", "mrad", factor=1e3)
        if line.strips.by_poles:
            measure = Measure("Weights", self.solution.units.name(BENDING_STIFFNESS))
            stiffness = given(fan.poles[0].x * line.magnification, 4)
            caption += f" The first pole is for $EI$\u00a0=\u00a0{stiffness}\u00a0{measure.unit}."
        bounds, level = load_line.bounds_of([fan]), view.panels["elastic"].frame.centre[1]
        polygon = load_line.Polygon("weights", step.title, caption, step.number, measure, 11.0)
        rungs = load_line.ladder_height(fan)
        (panel,), rest = load_line.place(view.sheet, polygon, [bounds], room, level, least=rungs)
        load_line.rays(panel, [fan], numbered=False)
        load_line.ladder(panel, fan)
        pole = fan.poles[0]
        symbol = "$EI/n$" if line.strips.by_poles else "1/$n$"
        size = f"{given(pole.x * measure.factor, 4)} {measure.unit}"
        load_line.pole_distance(panel, bounds, pole, [f"{symbol} = {size}", symbol])
        return rest

    def _strips_in(self, view: View) -> list[ElasticStrip]:
        return [s for s in self.line.strips.strips if view.start <= s.start and s.end <= view.end]

    def _fan_in(self, view: View) -> Fan:
        fan = self.line.cable.fan
        shown = [k for k, weight in enumerate(fan.weights) if view.shows(weight.x)] or [0, -1]
        weights, rays = slice(shown[0], shown[-1] + 1), slice(shown[0], shown[-1] + 2)
        return Fan(fan.weights[weights], fan.corners[rays], fan.poles[rays], fan.rays[rays])

    def _draw_strips(self, view: View, panel: Panel, strips: list[ElasticStrip]) -> None:
        line, fan = self.line, self.line.cable.fan
        panel.line([(view.start, 0.0), (view.end, 0.0)], "axis")
        for strip in strips:
            weight = fan.weights[strip.side] if strip.side < len(fan.weights) else None
            if not (weight and weight.size and strip.start <= weight.x <= strip.end):
                continue
            curve = sample(panel, partial(_hanging, line, strip), strip.start, strip.end)
            outline = [(strip.start, 0.0), *curve, (strip.end, 0.0)]
            panel.area(outline, "load_area")
            panel.line(outline, "line_load")
            self._weight(panel, weight.x, weight.size > 0, weight.name)
        for index in line.strips.kinks:
            tail, tip = fan.corners[index : index + 2]
            if view.shows(fan.weights[index].x):
                self._weight(panel, fan.weights[index].x, tip.y < tail.y, fan.weights[index].name)

    def _weight(self, panel: Panel, x: float, down: bool, name: str) -> None:
        """The arrow stands on the empty side of the axis, and pushes the way the weight acts."""
        across, axis = panel.at((x, 0.0))
        tail = (across, axis - 4.0 if down else axis + 4.0)
        panel.paper.arrow(tail, (across, axis), "load")
        texts = [f"${name}$", name.partition("{")[2].rstrip("}")]
        panel.paper.label(
            tail, texts, toward=UP if down else DOWN, role="load", rank=Rank.MINOR, size=SMALL,
            gap=0.6, turns=1,
        )  # fmt: skip

    def _peaks(self) -> list[Value]:
        """Where the deflection is greatest or least nearby."""
        line, solution = self.line, self.solution
        places = sorted(set(line.turning_points()))
        values = [solution.deflection(x) for x in places]
        largest = max(map(abs, values))
        peaks: list[Value] = []
        for index, (x, value) in enumerate(zip(places, values)):
            near = values[max(index - 1, 0) : index + 2]
            is_peak = value == (max(near) if value > 0 else min(near))
            text = self.letter.deflection(value)
            if (
                is_peak
                and abs(value) > 0.04 * largest
                and not (peaks and peaks[-1].x == places[index - 1])
            ):
                peaks.append(
                    Value(x, -line.magnification * value, text, 0, abs(value) > 0.1 * largest)
                )
        return peaks
