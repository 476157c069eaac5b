"""The funicular of the loads with its closing lines, and the force polygon beside it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from graphostatics.funicular import Cable
from graphostatics.geometry import Line
from graphostatics.plate import Box, Panel, load_line
from graphostatics.plate.diagrams import sample
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.beam.pieces import Bending
from graphostatics.problems.beam.tables import Lettering
from graphostatics.render.marks import Mapping
from graphostatics.report import given

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution

# Millimetres of lettering beside the load line.
_FOR_SIZES, _FOR_NAMES, _FOR_ARROWS = 27.0, 15.0, 7.3


def row(solution: BeamSolution, letter: Lettering, length_scale: float) -> Row:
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
        "funicular", "Funicular polygon", caption, low, high,
        Measure("Moments", letter.moment_unit),
        wish=_depth(solution, high - low, length_scale), above=6.5, step=figure.steps["funicular"],
    )  # fmt: skip


def _depth(solution: BeamSolution, moments: float, length_scale: float) -> float:
    """The depth to wish for: a deeper funicular has a nearer pole, and so a thinner fan."""
    loads = max(load_line.bounds_of([cable.fan]).height for cable in solution._figure.cables)
    return min(max(moments / (0.25 * loads * length_scale), 18.0), 30.0) if loads else 22.0


class FunicularFigure:
    def __init__(self, solution: BeamSolution, letter: Lettering, reaction: str = "R") -> None:
        self.reaction = reaction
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

    def is_cramped(self, view: View, room: Box) -> bool:
        """Whether, in this room, the pole would stand too near for the rays to be numbered."""
        distance = abs(self.figure.cables[0].fan.pole_distance())
        return distance / self._arrangement(view, room)[0] < 9.5

    def draw_polygon(self, view: View, room: Box) -> Box:
        """Draw the force polygon in the side column, and return the room that is left."""
        _, polygon, parts = self._arrangement(view, room)
        level, bounds = view.panels["funicular"].frame.centre[1], list(map(self._bounds, parts))
        panels, rest = load_line.place(view.sheet, polygon, bounds, room, level)
        for panel, part in zip(panels, parts):
            self._draw_fans(panel, part, with_sizes=polygon.lettering >= _FOR_SIZES)
        return rest

    def _arrangement(
        self, view: View, room: Box
    ) -> tuple[float, load_line.Polygon, list[list[int]]]:
        """For a larger scale the reactions give up their sizes, and a long load line is folded."""
        figure, steps = self.figure, self.solution.construction.steps
        caption = " ".join(
            steps[figure.steps[name] - 1].caption for name in ("polygon", "reactions")
        )
        measure, step = Measure("Forces", self.letter.force_unit), figure.steps["polygon"]
        bays = self._bays_in(view)
        cuts = [figure.divisions[field] for field in self._fields_of(bays)]
        lanes = load_line.LANE * max(load_line.lanes_of(list(zip(cuts[1:], cuts))), default=0)
        wordy = load_line.Polygon("forces", "Force polygon", caption, step, measure, _FOR_SIZES)
        terse = wordy._replace(lettering=_FOR_NAMES + lanes)
        folded = terse._replace(caption=f"{caption} The load line goes on in a second column.")
        wordy = wordy._replace(lettering=_FOR_SIZES + lanes)
        half = (len(bays) + 1) // 2
        choices = [(wordy, [bays]), (terse, [bays])]
        choices += [(folded, [bays[:half], bays[half:]])] if len(bays) > 3 else []
        # With only two reactions, their names can spill over the shoulder of the main column.
        choices += (
            [(wordy._replace(lettering=_FOR_ARROWS), [bays])]
            if len(bays) == 1 and not lanes
            else []
        )
        found = [
            (load_line.scale_for(polygon, list(map(self._bounds, parts)), room), polygon, parts)
            for polygon, parts in choices
        ]
        return min(found, key=lambda choice: choice[0])

    def _fields_of(self, bays: list[int]) -> range:
        """Bay k holds field k + 1. The field before is needed too, for the first reaction."""
        is_last = bays[-1] == len(self.figure.cables) - 1
        return range(bays[0], len(self.figure.closing) if is_last else bays[-1] + 2)

    def _bounds(self, bays: list[int]) -> Box:
        cuts = [self.figure.divisions[field] for field in self._fields_of(bays)]
        return load_line.bounds_of([self.figure.cables[bay].fan for bay in bays], cuts)

    def _draw_fans(self, panel: Panel, bays: list[int], *, with_sizes: bool) -> None:
        figure, letter, fields = self.figure, self.letter, self._fields_of(bays)
        fans = [figure.cables[bay].fan for bay in bays]
        load_line.rays(panel, fans)
        load_line.weights(panel, fans)
        texts = [f"$H$ = {given(fans[0].pole_distance(), 4)} {letter.force_unit}", "$H$"]
        load_line.pole_distance(panel, self._bounds(bays), fans[-1].poles[0], texts)

        cuts = [figure.divisions[field] for field in fields]
        Tracing([*filter(None, (figure.closing_rays[field] for field in fields[1:])), *cuts]).draw(
            panel
        )
        reactions = []
        for support, tip, tail in zip(fields, cuts, cuts[1:]):
            name, size = f"${self.reaction}_{{{support}}}$", letter.force(tip.y - tail.y)
            reactions.append((tail, tip, [f"{name} = {size}"] * with_sizes + [name]))
        load_line.reactions(panel.during(figure.steps["reactions"]), reactions)

    def _bays_in(self, view: View) -> list[int]:
        bays = enumerate(self.figure.bays.bays)
        return [k for k, bay in bays if bay.start < view.end and bay.end > view.start]

    def _close(self, panel: Panel, index: int, line: Line) -> None:
        """The closing line of a field, and the moment area between it and the true curve."""
        layout, field = self.solution._layout, self.solution._layout.fields[index]
        distance, first = self.figure.cables[0].fan.pole_distance(), layout.index(field.start)
        ends = (field.start, line.y_at(field.start)), (field.end, line.y_at(field.end))

        def height(bending: Bending, x: float) -> float:
            return line.y_at(x) - bending.moment(x) / distance

        curve = []
        for bending in self.solution._bendings[first : layout.index(field.end)]:
            points = sample(panel, partial(height, bending), bending.piece.start, bending.piece.end)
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
        ends = (x, top), (x, top + 3.8)
        panel.paper.arrow(*(ends if weight.size > 0 else ends[::-1]), "line_load")
        panel.paper.line([ends[1], (x, y)], "action")
        panel.paper.label(
            (x, top + 1.5), f"${weight.name}$", toward=(1.0, 0.0), role="load", rank=Rank.MINOR,
            size=SMALL, gap=0.8, turns=0,
        )  # fmt: skip


def in_lengths(view: View, name: str, base: float = 0.0) -> Panel:
    """A funicular has the length scale both ways, or it would not be parallel to its rays."""
    panel = view.panels[name]
    (x, y), (scale, _) = panel.mapping
    view.sheet.panels[name] = replace(panel, mapping=Mapping((x, y + base / scale), (scale, scale)))
    return view.sheet.panels[name]
