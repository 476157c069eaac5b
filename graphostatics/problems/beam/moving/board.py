"""What all sheets of moving loads share: one length scale, the bare beam, and the side column."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from graphostatics.plate import Plate
from graphostatics.plate.elevation import Elevation, View
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.problems.beam.moving.deck import Deck
from graphostatics.problems.beam.moving.picture import BarePicture
from graphostatics.problems.beam.solution import BeamSolution


class Board:
    def __init__(self, plate: Plate, solution: BeamSolution) -> None:
        self.plate, self.solution, self.layout = plate, solution, solution._layout
        breaks = [0.0, *self.layout.places[1:-1], self.layout.length]
        self.elevation = Elevation(plate, breaks, Measure.length(solution.units))

    @cached_property
    def picture(self) -> BarePicture:
        return BarePicture(Deck(self.solution.model), self.elevation.scale)

    def views(
        self, rows: Sequence[Row], *, untied: Sequence[str], also: Sequence[float] = ()
    ) -> Iterator[View]:
        """A sheet for each window, tied at supports and hinges. ``fit`` the rows first."""
        layout = self.layout
        for view in self.elevation.views(rows):
            view.tie(
                sorted({0.0, *layout.places, *layout.hinges, layout.length, *also}), but=untied
            )
            yield view

    def stations(self, view: View) -> list[float]:
        """Those that a sheet shows; one on a break belongs to the sheet after it."""
        beam = self.solution.model
        places = [(x, self.layout.snap(x)) for x in beam.stations]
        return [x for x, at in places if view.shows(at) and (at < view.end or at == beam.length)]
