"""The positions of the moving loads that govern: in small, and on their influence lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from graphostatics.plate import Panel, symbols
from graphostatics.plate.diagrams import Value, letter_values
from graphostatics.plate.elevation import View
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.beam.moving import traffic
from graphostatics.problems.beam.moving.envelope import Case, Envelope
from graphostatics.problems.beam.moving.envelope_figures import figures_for
from graphostatics.problems.beam.moving.line_figure import LineFigure
from graphostatics.problems.beam.moving.picture import AXLE, LIVE, draw_live, draw_train
from graphostatics.problems.beam.moving.section import SYMBOLS
from graphostatics.problems.beam.moving.traffic import Position
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import Figures, given

MOST_PATTERNS = 9
# In a pattern, the heights of the live load and of the axles.
BLOCK, ARROW = 2.4, 3.4


class Patterns:
    """For each peak of the moment, a thin picture of where the loads stand."""

    name = "patterns"

    def __init__(self, envelope: Envelope, peaks: Sequence[Case]) -> None:
        self.beam = envelope.beam
        self.pitch = 2.6 + BLOCK * bool(self.beam.live) + ARROW * bool(self.beam.train)
        loaded = [case for case in peaks if case.position.stretches or case.position.axles]
        # A least moment is worth a pattern if it hogs, and a greatest if it sags.
        worth = sorted((case for case in loaded if case.sign * case.value > 0), key=_size)
        self.cases = list({(case.x, case.sign): case for case in worth}.values())

    def row(self, windows: Sequence[tuple[float, float]], step: int) -> Row:
        count = max(len(self._within(*window)) for window in windows)
        return Row(
            self.name, "Governing positions", "Each causes the peak of the moment at its circle.",
            above=0.0, below=self.pitch * count + 1.0, step=step,
        )  # fmt: skip

    def draw(self, view: View) -> None:
        panel, beam = view.panels[self.name], self.beam
        cases = self._within(view.start, view.end)
        pitch = min((panel.frame.height - 1.0) / max(len(cases), 1), 1.3 * self.pitch)
        left, right = (panel.at((x, 0.0))[0] for x in (view.start, view.end))
        for number, case in enumerate(cases, 1):
            level, across = panel.frame.y0 + pitch * number - 0.8, panel.at((case.x, 0.0))[0]
            panel.paper.line([(left, level), (right, level)], "axis")
            draw_live(panel, view, case.position.stretches, level, beam.live or 0.0, BLOCK)
            shown = [axle for axle in case.position.axles_on(beam.length) if view.shows(axle.x)]
            lifted = level - BLOCK * bool(beam.live)
            draw_train(panel, Position([], shown), lifted, beam.length, height=ARROW, unit=None)
            panel.paper.dot((across, level), "corner")
            word = "max" if case.sign > 0 else "min"
            panel.paper.text((left - 1.8, level), f"{word} $M$", size=SMALL, anchor="end")

    def _within(self, start: float, end: float) -> list[Case]:
        shown = sorted((case for case in self.cases if start <= case.x <= end), key=_size)
        return sorted(shown[-MOST_PATTERNS:], key=lambda case: case.x)


class GoverningFigure:
    """The influence line of an extreme, with the loads standing on it."""

    def __init__(
        self, envelope: Envelope, name: str, case: Case, letter: Lettering, steps: dict[str, int]
    ) -> None:
        self.envelope, self.case, self.letter, self.steps = envelope, case, letter, steps
        of, (stretches, axles, _) = case.section.of, case.position
        self.curve = LineFigure(case.line, envelope.ordinates[of])
        self.ordinate = Figures([self.curve.low, self.curve.high, float(of == "shear")])
        self.figures, unit = figures_for(of, letter)
        self.clear = 1.2 + 3.0 * (self.curve.high > 0)
        title = f"{name[:3]} ${SYMBOLS[of]}$ = {self.figures(case.value)} {unit}"
        self.row = Row(
            name.replace("_", " "), title, self._caption(), self.curve.low, self.curve.high,
            Measure(f"${SYMBOLS[of]}$ ordinates", envelope.beam.units.length * (of == "moment")),
            wish=15.0, above=self.clear + LIVE * bool(stretches) + (AXLE + 1.5) * bool(axles) + 0.5,
            below=4.0, step=steps["lines"],
        )  # fmt: skip

    def draw(self, view: View) -> None:
        panel, beam, position = view.panels[self.row.name], self.envelope.beam, self.case.position
        self.curve.draw(view, panel, signed=not position.axles)
        for x in filter(view.shows, self.envelope.deck.structure.places):
            symbols.bearing(panel, (x, 0.0))
        loads = panel.during(self.steps["positions"])
        level = panel.at((0.0, self.curve.high))[1] - self.clear
        draw_live(loads, view, position.stretches, level, beam.live or 0.0)
        for start, end in position.stretches:
            start, end = max(start, view.start), min(end, view.end)
            if start < end:
                under = self.curve.points(panel, start, end)
                loads.area([(start, 0.0), *under, (end, 0.0)], "covered_area")
        level -= LIVE * bool(position.stretches)
        draw_train(loads, position, level, beam.length, height=AXLE - 1.5)
        if position.axles:
            self._ordinates(loads, view, level)
        else:
            self.curve.letter(view, panel, self.ordinate)

    def _caption(self) -> str:
        """Where the section is, and what each load adds."""
        case, beam, figures = self.case, self.envelope.beam, self.figures
        (of, x, lean), length = case.section, beam.units.length
        side = "left" if lean < 0 else "right"
        where = f"just {side} of" if of == "shear" and 0 < x < beam.length else "at"
        own = getattr(self.envelope.solution, of)(x, side)
        shares, rest = [f"Standing loads {figures(own)}."] * (figures(own) != "0"), case.value - own
        if beam.live and case.position.stretches:
            by_live = traffic.effects(beam.model_copy(update={"train": None}), case.line)
            size = float(by_live[0, int(case.sign > 0)])
            area = f"{given(size / beam.live, 4)} {length}{'²' * (of == 'moment')}"
            shares.append(f"Live load × covered area ({area}) = {figures(size)}.")
            rest -= size
        shares += [f"Σ axle × ordinate = {figures(rest)}."] * bool(case.position.axles)
        shares += ["An axle stands just off the end."] * _is_just_off(case.position, beam.length)
        return f"Influence line {where} $x$ = {self.letter.place(x)} {length}. {' '.join(shares)}"

    def _ordinates(self, panel: Panel, view: View, level: float) -> None:
        position, line = self.case.position, self.case.line
        places = [x for x, _ in position.axles_on(line.deck.length) if view.shows(x)]
        nudged = np.array([[position.nudged(x, line.deck.length) for x in places]])
        values = []
        for x, y in zip(places, line(nudged)[0].tolist()):
            across, down = panel.at((x, max(-y, 0.0)))
            panel.paper.line([(across, level), (across, down)], "action")
            panel.line([(x, 0.0), (x, -y)], "ordinate")
            values += [Value(x, -y, text)] if (text := self.ordinate(y)) != "0" else []
        letter_values(panel, values)


def _is_just_off(position: Position, length: float) -> bool:
    """Is an axle that does not count drawn over an end of the beam?"""
    off = (x for x, _ in position.axles if not position.is_on(x, length))
    return any(max(-x, x - length) < 1e-3 * length for x in off)


def _size(case: Case) -> float:
    return abs(case.value)
