"""The figures under the bridge: bending moments, the sway of the piers, and influence lines."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from graphostatics.plate import symbols
from graphostatics.plate.diagrams import Value, diagram, letter_values
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arcade.tables import Lettering, name_of
from graphostatics.problems.arch import peaks
from graphostatics.problems.places import Array, Side
from graphostatics.render.marks import XY
from graphostatics.report import Figures

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution

# The widest that a pier's sway is drawn, in millimetres.
SWAY = 9.0


def _spans_in(view: View, places: Sequence[float]) -> list[int]:
    return [number for number, x in enumerate(places) if view.shows(x)][:-1]


class Moments:
    """Over the horizontal, and on the tension side: sagging hangs down."""

    def __init__(self, solution: ArcadeSolution, letter: Lettering) -> None:
        self.solution, self.letter = solution, letter
        self.stretches = [peaks.samples(held.loading.knots, 48) for held in solution._held]
        self.values = [
            [peaks.along(self._curve(span, 1.0), t) for t in stretches]
            for span, stretches in enumerate(self.stretches)
        ]
        every = np.concatenate([part for span in self.values for part in span])
        least, most = (
            solution._clean("moment", float(each)) for each in (every.min(), every.max())
        )
        self.row = Row(
            "moment", f"Bending moment $M$ in the ribs [{letter.moment_unit}]",
            "Drawn on the tension side.", min(-most, 0.0), max(-least, 0.0),
            Measure("Moments", letter.moment_unit), wish=36.0, above=4.0, below=4.0,
            step=solution._steps["forces"],
        )  # fmt: skip

    def draw(self, view: View) -> None:
        bridge, is_flat = self.solution._bridge, not self.row.extent
        spans, points = _spans_in(view, bridge.places), [(view.start, 0.0)]
        for span in spans:
            for t, moments in zip(self.stretches[span], self.values[span]):
                places = bridge.ribs[span].axis.place(t)[0]
                points += zip(places.tolist(), (-moments * (not is_flat)).tolist())
        diagram(view.panels["moment"], [*points, (view.end, 0.0)], "moment_area", positive=DOWN)
        values = [value for span in spans for value in self._marked(span, span == spans[0])]
        _letter(view, "moment", values)
        view.plot("moment", "moment", -1.0)

    def _marked(self, span: int, is_first: bool) -> Iterator[Value]:
        """At the ends, at the peaks and under point loads."""
        solution, held = self.solution, self.solution._held[span]
        jumps = solution.model.joints == "rigid"
        found = [*zip((0.0, 1.0), solution.end_moments[span])][not (jumps or is_first) :]
        found += [peak for sign in (1.0, -1.0) if 0 < (peak := self._peak(span, sign))[0] < 1]
        for t, *_ in held.loading.points:
            if all(abs(t - at) > 0.02 for at, _ in found):
                found.append((t, solution._clean("moment", held.force("moment", t, "right"))))
        for t, moment in found:
            x, lean = held.loading.axis.point(t)[0], jumps * ((t == 0) - (t == 1))
            yield Value(x, -moment, self.letter.moment(moment), lean)

    def _curve(self, span: int, sign: float) -> Callable[[Array, Side], Array]:
        loading, reaction, _ = self.solution._held[span]
        return lambda t, side: sign * loading.held_by(reaction, t, side).moment

    def _peak(self, span: int, sign: float) -> tuple[float, float]:
        signed = [sign * each for each in self.values[span]]
        section, value = peaks.peak(self._curve(span, sign), self.stretches[span], signed)
        return section.t, self.solution._clean("moment", sign * value)


def _letter(view: View, name: str, values: Sequence[Value]) -> None:
    """The two largest values choose their places first."""
    largest = sorted((abs(value.y) for value in values), reverse=True)[:2]
    marked = [value._replace(is_extreme=abs(value.y) in largest) for value in values]
    letter_values(view.panels[name], [value for value in marked if value.text != "0"])


class Sway:
    """Each pier as the cantilever that it is, under the force and the couple on its head."""

    def __init__(self, solution: ArcadeSolution, letter: Lettering) -> None:
        self.solution, self.letter, self.piers = solution, letter, solution._bridge.piers
        self.measure = Measure.displacement(solution.units, "Sway")
        self.lines = [self._bent(number) for number in range(len(self.piers))]
        widest = max(abs(w) for line in self.lines for w, _ in line)
        self.scale = self.measure.fitting(widest, SWAY)
        self.is_seen = widest > 0
        self.row = Row(
            "sway", f"Sway of the piers [{letter.sway_unit}]",
            "Positive to the right. Heights are in proportion, but not to the length scale.",
            -max(pier.height for pier in self.piers), 0.0, wish=19.0, above=4.5, below=2.0,
            step=solution._steps["forces"],
        )  # fmt: skip

    def draw(self, view: View) -> None:
        panel = view.panels["sway"]
        view.sheet.state_scale(self.measure, self.scale)
        for pier, line, sway in zip(self.piers, self.lines, self.solution.sway):
            if not view.shows(pier.x):
                continue
            x, top = panel.at((pier.x, 0.0))
            bent = [(x + w / self.scale, panel.at((0.0, z - pier.height))[1]) for w, z in line]
            if pier.height:
                panel.paper.area([*bent, (x, top)], "deflection_area")
                panel.paper.line([bent[0], (x, top)], "ordinate")
                panel.paper.line(bent, "result")
            symbols.ground(panel.paper, bent[0], DOWN, 5.0)
            panel.paper.dot(bent[-1], "cut")
            text = self.letter.sway(sway)
            panel.paper.label(bent[-1], text, toward=UP, rank=Rank.RESULT, size=NOTE, turns=2)

    def _bent(self, number: int) -> list[XY]:
        """The sway at some heights above the foot."""
        pier, (_, right, _, clockwise) = self.piers[number], self.solution.reactions[number]
        heights = (pier.height * k / 16 for k in range(17))
        return [((right * z / 6 - clockwise / 2) * z**2 / pier.EI, z) for z in heights]


class InfluenceFigure:
    """One influence line. Like the load, positive ordinates hang down."""

    def __init__(self, solution: ArcadeSolution, letter: Lettering, index: int) -> None:
        self.solution, self.line = solution, solution._lines[index]
        request, bridge = solution.model.influence[index], solution._bridge
        self.curves = [self._sampled(span) for span in range(len(bridge.ribs))]
        unit, self.factor = letter.ordinate_unit(request)
        heights = [0.0, *(y for curve in self.curves for _, y in curve)]
        self.figures = Figures([self.factor * y for y in heights], 3)
        self.stations = solution.influence[index].ordinates
        name, step = name_of(request), solution._steps["influence"]
        self.row = Row(
            f"influence {index + 1}", f"Influence line of {name}" + f" [{unit}]" * bool(unit),
            "" if index else solution.construction.steps[step - 1].caption,
            min(heights), max(heights), Measure(name, unit, factor=self.factor), wish=24.0,
            step=step,
        )  # fmt: skip

    def draw(self, view: View) -> None:
        spans = _spans_in(view, self.solution._bridge.places)
        points = [point for span in spans for point in self.curves[span]]
        ends = (view.start, 0.0), (view.end, 0.0)
        diagram(
            view.panels[self.row.name], [ends[0], *points, ends[1]], "influence_area", positive=DOWN
        )
        places = [station["x"] for station in self.solution.stations]
        marked = [(x, -value) for x, value in zip(places, self.stations) if view.shows(x)]
        tops = [max(self.curves[span], key=lambda p: abs(p[1])) for span in spans]
        largest = max(tops, key=lambda p: abs(p[1]))
        if not marked:
            marked = tops
        elif abs(largest[1]) > 1.02 * max(abs(y) for _, y in marked):
            marked.append(largest)
        values = [Value(x, y, self.figures(-self.factor * y)) for x, y in marked]
        _letter(view, self.row.name, values)

    def _sampled(self, span: int) -> list[XY]:
        """Only what a load from above can meet; a jump is read from both its sides."""
        axis, section = self.solution._bridge.ribs[span].axis, self.line.quantity.section
        near = [section.t - 1e-9, section.t + 1e-9] if span == section.span else []
        count = 32 if abs(span - section.span) < 8 else 8
        points = []
        for roof in axis.roofs:
            steps = np.linspace(*roof[2:], 2 + round(count * abs(roof.t_end - roof.t_start)))
            inside = [t for t in near if min(roof[2:]) < t < max(roof[2:])]
            for t in sorted([*steps.tolist(), *inside], reverse=roof.t_end < roof.t_start):
                points.append((axis.point(t)[0], -self.solution._ordinate(self.line, span, t)))
        return points
