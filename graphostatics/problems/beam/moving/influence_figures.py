"""The two constructions of an influence line: the pole plan, and Mohr's elastic line."""

from __future__ import annotations

import math
from dataclasses import replace

from graphostatics.geometry import Construction
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.beam import elastic_figure
from graphostatics.problems.beam.elevation import HALF_DEPTH
from graphostatics.problems.beam.funicular_figure import in_lengths
from graphostatics.problems.beam.moving.influence import InfluenceLine
from graphostatics.problems.beam.moving.line_figure import LineFigure
from graphostatics.problems.beam.moving.mohr import MohrLine
from graphostatics.problems.beam.moving.picture import BarePicture
from graphostatics.problems.beam.moving.pole_plan import FAR, PolePlan
from graphostatics.problems.beam.moving.section import SYMBOLS, Section
from graphostatics.problems.beam.moving.tables import Ordinates
from graphostatics.problems.beam.tables import Lettering
from graphostatics.render.marks import XY
from graphostatics.report import given

NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")


class InfluenceFigure:
    """The released beam, and under it the line of request ``number``, counted from 1."""

    def __init__(
        self, number: int, line: InfluenceLine, sheet: Construction, picture: BarePicture
    ) -> None:
        self.number, self.line, self.sheet, self.picture = number, line, sheet, picture
        self.section, self.figure = line._section, line._figure
        self.letter = Ordinates(line, picture.units)
        self.curve = LineFigure(line._lines, line._size)
        self.beam_name, self.name = f"release {number}", f"influence {number}"

    def _beam_row(self, step: str, dimensioned: bool, *, explained: bool = True) -> Row:
        told = self.sheet.steps[self.figure.steps[step] - 1]
        return self.picture.named_row(
            self.beam_name, told.title, told.caption * explained, above=6.5,
            dimensioned=dimensioned, step=told.number,
        )  # fmt: skip

    def _line_row(self, caption: str, heights: list[float], wish: float) -> Row:
        heights = [
            self.curve.low,
            self.curve.high,
            *(y for y in heights if abs(y) > self.curve.noise),
        ]
        name = f"${SYMBOLS[self.section.of]}$ ordinates"
        if self.picture.girders:
            caption += " Between two cross girders it runs straight."
        return Row(
            self.name, f"Influence line of {self.letter.name}", caption, min(heights), max(heights),
            Measure(name, self.letter.unit, factor=self.letter.factor), wish=wish, above=4.0,
            below=4.0, step=self.figure.steps["line"],
        )  # fmt: skip

    def _draw_line(self, view: View) -> None:
        panel = view.panels[self.name]
        replace(view, panels={self.name: panel}).tie([self.section.x, *self.picture.girders])
        self.curve.draw(view, panel)
        self.curve.letter(view, panel, self.letter)


class PolePlanFigure(InfluenceFigure):
    figure: PolePlan

    def rows(self, *, dimensioned: bool) -> list[Row]:
        caption = self.sheet.steps[self.figure.steps["line"] - 1].caption
        if not self.figure.lines:
            caption = "No load causes a moment there."
        elif not dimensioned:
            caption = caption.partition(" Each")[0]
        heights = [point.y for point in self.figure.unit or ()]
        wish = {"moment": 21.0, "shear": 18.0}.get(self.section.of, 10.0)
        beam = self._beam_row(
            "poles", dimensioned, explained=dimensioned and bool(self.figure.lines)
        )
        return [beam, self._line_row(caption, heights, wish)]

    def draw(self, view: View, *, dimensioned: bool) -> None:
        layout, (of, x, _) = self.picture.layout, self.section
        if of == "reaction" and not layout.supports[layout.places.index(x)].is_fixed:
            self.picture.taken_away = x
        beam = self.picture.draw_in(view, self.beam_name, dimensioned=dimensioned)
        self.picture.taken_away = None
        panel = view.panels[self.name]
        self._draw_line(view)
        view.plot(f"influence_{self.number}", self.name, -1.0)
        Tracing(self.sheet.inked(self.figure.panel)).draw(panel)
        for order, index in enumerate(sorted(self.figure.lines)):
            self._draw_plate(view, beam, panel, index, _numeral(order))
        if view.shows(x):
            _draw_release(beam, self.section, self.picture)
        if self.figure.unit and view.shows(self.figure.unit[0].x):
            foot, tip = self.figure.unit
            _draw_unit(panel, foot.x, tip.y, LEFT if foot.x <= x else RIGHT)

    def _draw_plate(self, view: View, beam: Panel, panel: Panel, index: int, name: str) -> None:
        plate, line = self.figure.chain.plates[index], self.figure.lines[index]
        start, end = max(plate.start, view.start), min(plate.end, view.end)
        if start >= end:
            return
        top, (of, x, _) = self.picture.top, self.section
        gap = 0.45 * self.picture.scale * (of == "shear")
        body = Box(start + gap * (start == x), -HALF_DEPTH, end - gap * (end == x), HALF_DEPTH)
        beam.solid(body.corners, "moving_plate")
        words = [f"{name}, pole at infinity", name] if plate.pole == FAR else [name]
        beam.label_line((start, top), (end, top), words, size=NOTE)
        ends = [(x, line.y_at(x)) for x in (start, end)]
        outwards = UP if ends[0][1] + ends[1][1] > 0 else DOWN
        panel.label_line(ends[0], ends[1], name, size=SMALL, toward=outwards, rank=Rank.MINOR)
        if plate.pole != FAR and view.shows(plate.pole):
            beam.dot((plate.pole, 0.0), "corner", 0.85)
            beam.label((plate.pole, top), f"({name})", role="corner", size=NOTE, gap=1.4, turns=1)


class MohrFigure(InfluenceFigure):
    figure: MohrLine

    def rows(self, *, dimensioned: bool) -> list[Row]:
        figure, line = self.figure, self.figure.line
        strips = elastic_figure.rows(figure.released, line)[0]
        strips = replace(strips, low=strips.low / figure.gives, high=strips.high / figure.gives)
        strips.low, strips.high = sorted((strips.low, strips.high))
        heights = [
            (point.y - line.base.y_at(point.x)) / line.magnification / figure.gives
            for point in (*figure.cable.starts, *figure.cable.ends)
        ]
        caption = self.sheet.steps[figure.steps["line"] - 1].caption
        caption += " As a check, the supports fall on one line." * figure.is_checked
        return [
            self._beam_row("release", dimensioned),
            replace(strips, wish=24.0),
            self._line_row(caption, heights, 46.0),
        ]

    def draw(self, view: View, *, dimensioned: bool) -> None:
        figure, line, x = self.figure, self.figure.line, self.section.x
        beam = self.picture.draw_in(view, self.beam_name, dimensioned=dimensioned)
        if view.shows(x):
            _draw_release(beam, self.section, self.picture, loaded=True)
        weights = self._weights()
        hair = 1e-4 * self.picture.scale  # As between a clamp and the hinge at its face.
        strips = [strip for strip in weights._strips_in(view) if strip.end - strip.start > hair]
        weights._draw_strips(view, view.panels["strips"], strips)
        self._draw_line(view)

        base = line.base.y_at(view.start)
        panel = in_lengths(view, self.name, base)
        view.plot(f"influence_{self.number}", self.name, -line.magnification, base)
        cable = figure.cable
        Tracing([*cable.sides, *cable.starts, *cable.ends, *line.supports]).draw(
            panel, roles={"side": "tangent"}, toward={"side": DOWN}
        )
        for weight, vertex in zip(cable.fan.weights, cable.ends):
            if view.shows(weight.x) and not weight.is_couple:
                across, down = panel.at(vertex)
                panel.paper.line([(across, panel.frame.y0), (across, down)], "action")
        # Over a spring that is lowered by 1, the beam itself goes down by less.
        if self.section.of == "reaction" and view.shows(x) and math.isclose(line.deflection(x), 1):
            _draw_unit(view.panels[self.name], x, -1.0, LEFT)
        for strip in strips[1:]:
            panel.dot((strip.start, figure.height(strip)), "cut", 0.4)

    def draw_polygon(self, view: View, room: Box) -> Box:
        level = replace(view, panels={"elastic": view.panels[self.name]})
        return self._weights().draw_polygon(level, room)

    def _weights(self) -> elastic_figure.ElasticFigure:
        released = self.figure.released
        return elastic_figure.ElasticFigure(released, self.figure.line, Lettering(released))


def _numeral(order: int) -> str:
    return NUMERALS[order] if order < len(NUMERALS) else str(order + 1)


def _draw_unit(panel: Panel, x: float, height: float, toward: XY) -> None:
    """The ordinate that is given, and from which the rest of the line follows."""
    panel.arrow((x, 0.0), (x, height), "unit_move")
    size = given(abs(height), 4)
    panel.label((x, height / 2), size, role="unit_move", size=NOTE, toward=toward, rank=Rank.MINOR)


def _draw_release(
    panel: Panel, section: Section, picture: BarePicture, *, loaded: bool = False
) -> None:
    """The joint that is put in, and what moves it."""
    (of, x, _), paper = section, panel.paper
    (across, level), top = panel.at((x, 0.0)), panel.at((x, picture.top))[1]
    if of == "moment":
        symbols.hinge(panel, (x, 0.0))
        for way in (-1, 1) if loaded else ():
            if 0 < x + way * picture.scale < picture.layout.length:
                centre, facing = (across + way * 0.6, level), (float(way), 0.0)
                symbols.couple(
                    paper, centre, way < 0, "", role="unit_move", facing=facing, radius=3.2
                )
    elif of == "shear":
        for way in (-1, 1):
            paper.line(
                [(across + 0.45 * way, level - 2.2), (across + 0.45 * way, level + 2.2)], "beam"
            )
            ends = (across + 1.9 * way, top - 4.8), (across + 1.9 * way, top - 0.8)
            paper.arrow(*(ends if way > 0 else ends[::-1]), "unit_move")
    else:
        text = f"1 {picture.letter.force_unit}" if of == "deflection" else "1"
        role = "load" if of == "deflection" else "unit_move"
        symbols.force(panel, (x, picture.top), DOWN, "", role=role, length=5.5, gap=0.3)
        panel.label((x, picture.top + 4.5), text, toward=RIGHT, role=role, size=NOTE)
