"""The diagrams of shear and bending moment."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from graphostatics.plate import Panel
from graphostatics.plate.diagrams import Value, diagram, letter_values, sample
from graphostatics.plate.elevation import View
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.problems.beam.pieces import Bending, Piece
from graphostatics.problems.beam.tables import Lettering

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution


class Diagram(NamedTuple):
    """One quantity along the beam. With ``upwards`` −1, its positive values hang down."""

    solution: BeamSolution
    row: Row
    read: Callable[[Bending, float], float]
    peaks: Callable[[Bending], Sequence[float]]
    letter: Callable[[float], str]
    upwards: int

    def draw(self, view: View) -> None:
        panel, layout = view.panels[self.row.name], self.solution._layout
        bendings = self.solution._bendings[layout.index(view.start) : layout.index(view.end)]
        points = [point for bending in bendings for point in self._curve(panel, bending)]
        closed = [(0.0, 0.0)] * (view.start == 0) + points
        closed += [(view.end, 0.0)] * (view.end == layout.length)
        diagram(panel, closed, f"{self.row.name}_area", positive=UP if self.upwards > 0 else DOWN)
        letter_values(panel, self._values(bendings))
        view.plot(self.row.name, self.row.name, self.upwards)

    def _curve(self, panel: Panel, bending: Bending) -> list[tuple[float, float]]:
        piece = bending.piece
        return sample(panel, lambda x: self.upwards * self.read(bending, x), piece.start, piece.end)

    def _values(self, bendings: Sequence[Bending]) -> list[Value]:
        """The values at every peak and wherever the load changes, but a level stretch only once."""
        extremes = self.solution.extremes
        largest = {
            self.letter(extremes[f"{word}_{self.row.name}"].value) for word in ("max", "min")
        }
        supports = set(self.solution._layout.places)
        found: list[Value] = []
        for before, bending in zip([None, *bendings], bendings):
            places = self.peaks(bending)
            for x, lean in zip(places, [1, *[0] * (len(places) - 2), -1]):
                value = self.read(bending, x)
                text = self.letter(value)
                last = found[-1] if found else None
                if (
                    not last
                    or last.text != text
                    or (
                        lean < 1
                        and abs(self.read(bending, (x + last.x) / 2) - value) > 1e-9 * abs(value)
                    )
                ):
                    found.append(Value(x, self.upwards * value, text, lean, text in largest))
                elif last.x == x and before:
                    found.pop()
                    if x in supports or last.is_extreme or _changes(before.piece, bending.piece):
                        found.append(last._replace(lean=0))
        return [value for value in found if value.text != "0"]


def _changes(before: Piece, after: Piece) -> bool:
    return bool(after.force or after.couple) or not math.isclose(
        before.load_at_end, after.load_at_start
    )


def diagrams(solution: BeamSolution, letter: Lettering) -> list[Diagram]:
    extremes, step = solution.extremes, solution._figure.steps["reactions"]
    least, most = (extremes[f"{word}_shear"].value for word in ("min", "max"))
    shear = Row(
        "shear", f"Shear $V$ [{letter.force_unit}]", "", min(least, 0.0), max(most, 0.0),
        Measure("Shear", letter.force_unit), wish=19.0, above=3.5, below=3.5, step=step,
    )  # fmt: skip
    least, most = (extremes[f"{word}_moment"].value for word in ("min", "max"))
    moment = Row(
        "moment", f"Bending moment $M$ [{letter.moment_unit}]", "Drawn on the tension side.",
        min(-most, 0.0), max(-least, 0.0), Measure("Moments", letter.moment_unit),
        wish=23.0, above=3.5, below=3.5, step=step,
    )  # fmt: skip
    return [
        Diagram(solution, shear, Bending.shear, lambda b: b.piece.load_knots(), letter.force, 1),
        Diagram(solution, moment, Bending.moment, Bending.turning_points, letter.moment, -1),
    ]
