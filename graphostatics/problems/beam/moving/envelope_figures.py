"""The envelopes of shear and moment."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from graphostatics.plate import Panel
from graphostatics.plate.diagrams import Value, letter_values
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.beam.moving.curves import Array
from graphostatics.problems.beam.moving.envelope import Case, Envelope
from graphostatics.problems.beam.moving.section import SYMBOLS
from graphostatics.problems.beam.tables import Lettering


class EnvelopeFigure:
    """The least and the greatest of one quantity, with the band between them."""

    def __init__(
        self, envelope: Envelope, of: str, peaks: Sequence[Case], letter: Lettering, step: int
    ) -> None:
        self.envelope, self.of, self.peaks = envelope, of, peaks
        self.upwards = -1 if of == "moment" else 1
        self.letter, unit = figures_for(of, letter)
        heights = [0.0, *(self.upwards * case.value for case in peaks)]
        caption = "Drawn on the tension side. " * (of == "moment")
        caption += "Dashed: the standing loads alone." * envelope.solution._is_loaded
        self.row = Row(
            f"{of} envelope", f"Envelope of the {of} ${SYMBOLS[of]}$ [{unit}]", caption.strip(),
            min(heights), max(heights), Measure("Moments" if of == "moment" else "Shear", unit),
            wish=30.0 if of == "moment" else 26.0, above=3.5, below=3.5, step=step,
        )  # fmt: skip

    def draw(self, view: View) -> None:
        panel, solution = view.panels[self.row.name], self.envelope.solution
        x, leans, ranges = self._readings(view, panel.mapping.per_mm[0])
        least, greatest = (list(zip(x.tolist(), (self.upwards * y).tolist())) for y in ranges.T)
        panel.area([*least, *greatest[::-1]], f"{self.of}_area")
        panel.line([(view.start, 0.0), (view.end, 0.0)], "axis")
        if solution._is_loaded:
            read, sides = getattr(solution, self.of), np.where(leans < 0, "left", "right")
            own = [(a, self.upwards * read(a, b)) for a, b in zip(x.tolist(), sides.tolist())]
            panel.line(own, "standing_line")
        for end in (0, -1):
            panel.line([least[end], (least[end][0], 0.0), greatest[end]], "ordinate")
        for curve, word, sign in ((least, "min", -1), (greatest, "max", 1)):
            panel.line(curve, "result")
            self._name(panel, curve, word, sign)
            view.plot(f"{word}_{self.of}", self.row.name, self.upwards)
        letter_values(panel, self._values(view))

    def _readings(self, view: View, per_mm: float) -> tuple[Array, Array, Array]:
        found, peaks = [], np.array([case.x for case in self.peaks])
        for field in self.envelope.fields:
            if field.end <= view.start or field.start >= view.end:
                continue
            runs = [
                np.union1d(
                    np.linspace(a, b, 2 + round((b - a) / per_mm / 1.2)),
                    peaks[(a < peaks) & (peaks < b)],
                )
                for a, b in self.envelope.stretches(field)
            ]
            x = np.hstack(runs)
            leans = np.hstack([[1.0] * (len(run) - 1) + [-1.0] for run in runs])
            found.append((x, leans, self.envelope.in_field(field, self.of, x, leans)))
        x, leans, ranges = map(np.concatenate, zip(*found))
        return x, leans, ranges

    def _name(self, panel: Panel, curve: list[tuple[float, float]], word: str, sign: int) -> None:
        """Beside the flank of the curve's largest hump."""
        outwards = sign * self.upwards
        top = max(range(len(curve)), key=lambda k: outwards * curve[k][1])
        if abs(curve[top][1]) > 3 * abs(panel.mapping.per_mm[1]):
            at = (
                top + 18
                if top + 24 < len(curve) and curve[top + 9][1] * curve[top][1] > 0
                else top - 18
            )
            at = min(max(at, 1), len(curve) - 2)
            panel.label(
                curve[at], f"{word} ${SYMBOLS[self.of]}$", toward=UP if outwards > 0 else DOWN,
                role="dimension", rank=Rank.MINOR, size=SMALL, turns=1,
            )  # fmt: skip

    def _values(self, view: View) -> list[Value]:
        largest = max(abs(case.value) for case in self.peaks)
        values = {
            (case.x, text): Value(
                case.x, self.upwards * case.value, text, case.section.lean * (self.of == "shear"),
                abs(case.value) > 0.1 * largest,
            )
            for case in self.peaks
            if view.shows(case.x) and (text := self.letter(case.value)) != "0"
            if case.x != (view.end if case.section.lean > 0 else view.start)
        }  # fmt: skip
        return list(values.values())


def figures_for(of: str, letter: Lettering) -> tuple[Callable[[float], str], str]:
    return (
        (letter.moment, letter.moment_unit) if of == "moment" else (letter.force, letter.force_unit)
    )
