"""The diagrams of shear and bending moment."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from graphostatics.plate import Panel
from graphostatics.plate.diagrams import Value, diagram, letter_values, sample
from graphostatics.plate.elevation import Row, View
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.scales import Measure
from graphostatics.problems.beam.pieces import Bending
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

    def _curve(self, panel: Panel, bending: Bending) -> list[tuple[float, float]]:
        piece = bending.piece
        return sample(panel, lambda x: self.upwards * self.read(bending, x), piece.start, piece.end)

    def _values(self, bendings: Sequence[Bending]) -> list[Value]:
        """The values at every cut and peak, but a level stretch only once."""
        extremes = {self.letter(self.solution.extremes[f"{word}_{self.row.name}"].value) for word in ("max", "min")}
        found: list[Value] = []
        for bending in bendings:
            places = self.peaks(bending)
            leans = [1, *[0] * (len(places) - 2), -1]
            for x, lean in zip(places, leans):
                value = self.read(bending, x)
                text = self.letter(value)
                new = Value(x, self.upwards * value, text, lean, text in extremes)
                if not found or found[-1].text != text:
                    found.append(new)
                elif found[-1].x == x:
                    found[-1] = found[-1]._replace(lean=0) if self.upwards < 0 else found[-1]
        return [value for value in found if value.text != "0"]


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
