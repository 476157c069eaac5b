"""A sheet for one set of elastic weights: their two funiculars, and the redundant they give."""

from __future__ import annotations

from dataclasses import replace

from graphostatics.geometry import Step
from graphostatics.plate import Box, Panel, Plate, load_line, prose, symbols
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.arch import proportion
from graphostatics.problems.arch.elastic_lines import ElasticLines
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.picture import ARROW
from graphostatics.problems.arch.redundants import Redundant
from graphostatics.problems.arch.scene import Scene
from graphostatics.problems.arch.tables import name_of
from graphostatics.report import given
from graphostatics.units import BENDING_STIFFNESS

MOST_NUMBERED = 16
PAD, HEADING, GUTTER = (7.0, 6.0), 8.0, 5.0


class ElasticSheet:
    """The weights ``serve`` a redundant, or the influence line of a deflection."""

    def __init__(
        self, plate: Plate, scene: Scene, lines: ElasticLines, serve: Redundant | InfluenceLine
    ) -> None:
        redundant = serve if isinstance(serve, Redundant) else None
        self.scene, self.lines, self.serve, self.redundant = scene, lines, serve, redundant
        self.record, self.centre = scene.solution.construction, scene.solution._figure.centre
        self.first = lines.closing.step
        # Without loads there is nothing to multiply the ordinates by.
        self.has_triangle = bool(redundant) and scene.is_loaded
        last = redundant.force.end.step if self.has_triangle and redundant else lines.base.step
        self.steps = self.record.steps[self.first - 1 : last]
        self.tracing = Tracing(
            e for e in self.record.inked(lines.panel) if e.role != "action" and e.step <= last
        )
        self.is_numbered = len(lines.weights) <= MOST_NUMBERED
        self.length = Measure.length(scene.units)
        self.sheet = plate.new_sheet()

    def draw(self) -> Sheet:
        sheet = self.sheet
        bounds = self.scene.bounds.with_those_near(self.tracing.places(), 1.2)
        main, notes, polygon, triangle = self._frames(bounds, self.steps)
        main = sheet.heading(main, *self._heading(), self.first)
        main = main._replace(y0=main.y0 + ARROW * (not self.redundant))
        panel = sheet.fitted(self.lines.panel, main, bounds, self.length, pad=PAD)
        self.scene.draw_structure(panel)
        self._weights(panel.during(self.first))
        self._funiculars(panel)
        self._centre(panel)
        self._polygon(polygon)
        if isinstance(self.serve, Redundant):
            proportion.own_ordinate(panel, self.scene, self.serve)
        else:
            self._unit_load(panel.during(self.first), self.serve)
        if self.redundant and self.has_triangle:
            proportion.mean_ordinate(panel, self.scene, self.redundant)
            self._triangle(triangle, self.redundant)
        sheet.notes(notes, self.steps)
        return sheet

    def _heading(self) -> tuple[str, str]:
        if isinstance(self.serve, Redundant):
            title = "and their funiculars"
            action = f"${self.serve.symbol}$ alone, reversed, bends the rib on a pin and a roller"
        else:
            title = f"for {name_of(self.scene.solution, self.serve)}"
            action = "the load of 1 bends the rib"
        return f"Elastic weights {title}", (
            f"They show how {action}: the funicular under it gives the movements down, and the one "
            "beside it those to the right."
        )

    def _unit_load(self, panel: Panel, line: InfluenceLine) -> None:
        place = self.scene.axis.point(line.section.t)
        text = f"1 {self.scene.letter.force_unit} at $x$ = {given(place[0], 4)}"
        gap = self.scene.half_depth(panel.mapping.per_mm[0]) + 0.3
        symbols.force(panel, place, DOWN, [text, "1"], length=ARROW, gap=gap)

    def _deflection_scale(self) -> str:
        units, rib = self.scene.units, self.lines.elasticity.rib
        unit, factor = self.scene.letter.ordinate_unit("deflection")
        worth = given(factor * self.lines.fan.pole_distance() / rib.EI, 4)
        return (
            f"A movement is its ordinate times $h$/$EI$. With $EI$ = {given(rib.EI)} "
            f"{units.name(BENDING_STIFFNESS)}, 1 {units.length} in (a) stands for {worth} {unit}."
        )

    def _frames(self, bounds: Box, steps: list[Step]) -> list[Box]:
        """The lesser figures go beside the main one or under it, whichever leaves it larger."""
        field, share = self.sheet.field, 0.68 if self.has_triangle else 1.0
        main, column = field.split_left(field.width - max(66.0, 0.24 * field.width), GUTTER)
        notes, rest = column.split_top(prose.height_of(steps, column.width) + 0.1, 1.0)
        beside = [main, notes, *rest.split_top(share * rest.height, 2.0)]
        main, strip = field.split_top(0.63 * field.height, 2.0)
        notes, rest = strip.split_left(0.38 * strip.width, GUTTER)
        under = [main, notes, *rest.split_left(0.58 * rest.width, GUTTER)]

        def scale(frames: list[Box]) -> float:
            room = frames[0]._replace(y0=frames[0].y0 + HEADING).inset(*PAD)
            return fitting_scale(bounds, room, self.length)

        return min(beside, under, key=scale)

    def _weights(self, panel: Panel) -> None:
        """Each at its place, with its two lines of action; and the cuts between the elements."""
        lines, axis = self.lines, self.scene.axis
        corners = zip(lines.weights, lines.fan.weights, lines.cable.ends, lines.vertices[1:])
        for weight, named, below, beside in corners:
            place = weight.x, weight.y
            for vertex in (below, beside):
                if seen := panel.seen(place, vertex):
                    panel.during(vertex.step).paper.line(seen, "action")
            panel.dot(place, "rib_weight")
            if self.is_numbered:
                cos, sin = map(float, axis.tangent((weight.start + weight.end) / 2))
                panel.label(
                    place, f"${named.name}$", toward=(-sin, -cos), gap=1.6, role="load",
                    rank=Rank.MINOR, size=SMALL, turns=1,
                )  # fmt: skip
        for t in lines.cuts[1:-1].tolist():
            (x, y), (cos, sin) = panel.at(axis.point(t)), map(float, axis.tangent(t))
            ends = [(x + way * sin, y + way * cos) for way in (-1.3, 1.3)]
            panel.paper.line(ends, "ordinate")

    def _funiculars(self, panel: Panel) -> None:
        lines, axis = self.lines, self.scene.axis
        pen = panel.during(self.first)
        pen.area([lines.cable.starts[0], *lines.cable.ends, lines.end], "influence_area")
        for place, end in ((axis.start, lines.cable.starts[0]), (axis.end, lines.end)):
            pen.line([place, end], "tie")
        unnamed = ["pole"] + ["side"] * (not self.is_numbered)
        self.tracing.draw(panel, unnamed=unnamed, toward={"side": DOWN})
        # The base line runs as high as the arch, so that ordinates can be taken from it.
        heights = self.scene.bounds.y0, self.scene.bounds.y1
        pen = panel.showing(lines.base)
        if seen := pen.seen(*((lines.base.x_at(y), y) for y in heights)):
            pen.paper.line(seen, "closing")
            pen.paper.label_line(*seen, "$s$", role="closing", size=SMALL, toward=LEFT, at=0.7)

    def _centre(self, panel: Panel) -> None:
        """The elastic centre, and its conjugate axis, on the sheets after they are found."""
        if not (self.centre and self.redundant):
            return
        point, conjugate, last = self.centre.point, self.centre.conjugate, self.steps[-1].number
        pen = panel.during(max(point.step, self.first))
        pen.dot(point, "pole")
        pen.label(point, "$S$", toward=(-0.7, 0.7), gap=1.3)
        if conjugate.step <= last:
            pen, box = panel.during(max(conjugate.step, self.first)), self.scene.bounds
            ends = [(x, conjugate.y_at(x)) for x in (box.x0, box.x1)]
            pen.line(ends, "rib_chord")
            pen.label(ends[0], "$c$", toward=LEFT, role="rib_chord")
        if self.redundant is self.centre.lift:
            pen.line(
                [(point.x, self.scene.bounds.y0), (point.x, self.scene.bounds.y1)], "rib_chord"
            )
            end = self.lines.spread.end
            start = self.lines.turned[0].x_at(end.y), end.y
            proportion.measure(panel.showing(end), start, end, ["$t$"], DOWN)

    def _polygon(self, frame: Box) -> None:
        fan, units = self.lines.fan, self.scene.units
        is_length = bool(self.centre) and self.redundant is (self.centre and self.centre.couple)
        measure = Measure("Weights", units.length + "²" * (not is_length))
        caption = "With secant inertia, $dx$ stands for $ds$." * self.lines.elasticity.rib.is_secant
        if not self.redundant:
            caption = f"{caption} {self._deflection_scale()}".strip()
        frame = self.sheet.heading(frame, "Polygon of the weights", caption, self.first)
        bounds = load_line.bounds_of([fan])
        inside = frame._replace(x0=frame.x0 + 8.0, y1=frame.y1 - 7.0 * (not self.redundant))
        name = f"{self.lines.panel} polygon"
        panel = replace(
            self.sheet.fitted(name, inside, bounds, measure, pad=(5.0, 3.0)), frame=frame
        )
        self.sheet.panels[name] = panel
        is_even = all(weight.size > 0 for weight in fan.weights)
        is_roomy = is_even and bounds.height / panel.mapping.per_mm[1] > 3.6 * len(fan.rays)
        load_line.rays(panel, [fan], numbered=is_roomy)
        if is_roomy:
            load_line.weights(panel, [fan])
        else:
            load_line.ladder(panel, fan)
        if not self.redundant:
            text = f"$h$ = {given(fan.pole_distance(), 4)} {measure.unit}"
            load_line.pole_distance(panel, bounds, fan.poles[0], [text, "$h$"])

    def _triangle(self, frame: Box, redundant: Redundant) -> None:
        step, unit = redundant.force.end.step, self.scene.letter.force_unit
        frame = self.sheet.heading(frame, "Similar triangle of forces", step=step)
        corners = [redundant.load.start, *redundant.force]
        name = corners[0].panel
        panel = self.sheet.fitted(
            name, frame, Box.around(corner.xy for corner in corners), Measure("Forces", unit),
            pad=(9.0, min(4.5, 0.25 * frame.height)),
        )  # fmt: skip
        self.sheet.panels[name] = panel = replace(panel, step=step)
        Tracing(self.record.inked(name)).draw(panel)
        names = "F", redundant.symbol
        proportion.legs(panel, (redundant.load, redundant.force), names, unit, "result")
