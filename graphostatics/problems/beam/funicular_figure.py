"""The funicular of the loads with its closing lines, and the force polygon beside it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.funicular import Cable
from graphostatics.geometry import Line
from graphostatics.plate import Box, Panel, load_line
from graphostatics.plate.diagrams import sample
from graphostatics.plate.elevation import Row, View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import given

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution


def row(solution: BeamSolution, letter: Lettering) -> Row:
    """In units of moment, which stay the same whatever pole distance is then chosen."""
    figure, steps = solution._figure, solution.construction.steps
    distance = figure.cables[0].fan.pole_distance()
    heights = [point.y for cable in figure.cables for point in (*cable.starts, *cable.ends)]
    for field, line in zip(solution._layout.fields, figure.closing):
        heights += [line.y_at(field.start), line.y_at(field.end)] if field.length else []
    low, high = min(heights) * distance, max(heights) * distance
    if high - low < 1e-9 * solution._sizes.moment:
        low = high = 0.0
    caption = " ".join(steps[figure.steps[name] - 1].caption for name in ("funicular", "closing"))
    return Row(
        "funicular", "Funicular polygon", caption, low, high, Measure("Moments", letter.moment_unit),
        wish=30.0, above=6.5, step=figure.steps["funicular"],
    )  # fmt: skip


class FunicularFigure:
    def __init__(self, solution: BeamSolution, letter: Lettering) -> None:
        self.solution, self.letter, self.figure = solution, letter, solution._figure
        elements = solution.construction.inked("funicular")
        self.tracing = Tracing(e for e in elements if e.role not in ("action", "closing"))

    def draw(self, view: View, panel: Panel) -> None:
        layout, figure = self.solution._layout, self.figure
        self.tracing.draw(panel, toward={"side": DOWN})
        for number in self._bays_in(view):
            _hang_weights(panel, figure.cables[number])
        closed = panel.during(figure.steps["closing"])
        for index, (field, line) in enumerate(zip(layout.fields, figure.closing)):
            if field.length and view.shows((field.start + field.end) / 2):
                self._close(closed, index, line)

    def draw_polygon(self, view: View, frame: Box) -> None:
        figure, letter, bays = self.figure, self.letter, self._bays_in(view)
        if not bays:
            return
        fans = [figure.cables[number].fan for number in bays]
        fields = [k for k, mark in enumerate(figure.bays.fields) if mark.bay in bays]
        cuts = [figure.divisions[k] for k in fields]
        steps = self.solution.construction.steps
        caption = " ".join(steps[figure.steps[name] - 1].caption for name in ("polygon", "reactions"))
        frame = view.sheet.heading(frame, "Force polygon", caption, figure.steps["polygon"])

        bounds, measure = load_line.bounds_of(fans, cuts), Measure("Forces", letter.force_unit)
        panel = load_line.fitted(view.sheet, "forces", frame, bounds, measure, left=min(27.0, 0.38 * frame.width))
        load_line.rays(panel, fans)
        load_line.weights(panel, fans)
        distance = given(fans[0].pole_distance(), 4)
        texts = [f"$H$ = {distance} {letter.force_unit}", "$H$"]
        load_line.pole_distance(panel, bounds, fans[-1].poles[0], texts)

        rays = [ray for k in fields if (ray := figure.closing_rays[k])]
        Tracing([*rays, *cuts]).draw(panel)
        reactions = []
        for support, tip, tail in zip(fields, cuts, cuts[1:]):
            name, size = f"$R_{{{support}}}$", letter.force(tip.y - tail.y)
            reactions.append((tail, tip, [f"{name} = {size}", name]))
        load_line.reactions(panel.during(figure.steps["reactions"]), reactions)

    def _bays_in(self, view: View) -> list[int]:
        bays = enumerate(self.figure.bays.bays)
        return [k for k, bay in bays if bay.start < view.end and bay.end > view.start]

    def _close(self, panel: Panel, index: int, line: Line) -> None:
        """The closing line of a field, and the moment area between it and the true curve."""
        layout, field = self.solution._layout, self.solution._layout.fields[index]
        distance, first = self.figure.cables[0].fan.pole_distance(), layout.index(field.start)
        ends = [(x, line.y_at(x)) for x in (field.start, field.end)]
        curve = []
        for bending in self.solution._bendings[first : layout.index(field.end)]:
            piece = bending.piece
            points = sample(
                panel, lambda x, b=bending: line.y_at(x) - b.moment(x) / distance,  # type: ignore[misc]
                piece.start, piece.end,
            )  # fmt: skip
            if len(points) > 2:
                panel.line(points, "envelope")
            curve += points
        panel.area([ends[0], *curve, ends[1]], "moment_area")
        panel.showing(line).line(ends, "closing")
        if line.name:
            panel.label_line(*ends, f"${line.name}$", role="closing", size=SMALL + 0.2, toward=UP)
        for end, own in zip(ends, (curve[0], curve[-1])):
            panel.line([end, own], "ordinate")


def _hang_weights(panel: Panel, cable: Cable) -> None:
    """Each weight's line of action, from an arrow at the top of the panel down to its vertex."""
    for weight, vertex, onward in zip(cable.fan.weights, cable.ends, cable.starts[1:]):
        if weight.is_couple:
            panel.line([vertex, onward], "side")
            continue
        (x, y), top = panel.at(vertex), panel.frame.y0 + 0.6
        ends = [(x, top), (x, top + 3.8)]
        panel.paper.arrow(*(ends if weight.size > 0 else ends[::-1]), "line_load")
        panel.paper.line([ends[1], (x, y)], "action")
        panel.paper.label(
            (x, top + 1.5), f"${weight.name}$", toward=(1.0, 0.0), role="load", rank=Rank.MINOR,
            size=SMALL, gap=0.8, turns=0,
        )  # fmt: skip
