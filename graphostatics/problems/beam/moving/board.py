"""What all sheets of moving loads share: one length scale, the bare beam, and the side column."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from graphostatics.plate import Box, Panel, Plate, prose
from graphostatics.plate.elevation import Elevation, View
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.problems.beam.moving.deck import Deck
from graphostatics.problems.beam.moving.picture import BarePicture
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.render.marks import Mapping
from graphostatics.report import Table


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


def in_lengths(view: View, name: str, base: float = 0.0) -> Panel:
    """A funicular has the length scale both ways, or it would not be parallel to its rays."""
    panel = view.panels[name]
    (x, y), (scale, _) = panel.mapping
    view.sheet.panels[name] = replace(panel, mapping=Mapping((x, y + base / scale), (scale, scale)))
    return view.sheet.panels[name]


def set_notes(
    view: View, room: Box, notes: Sequence[prose.Block], *, asked: Table | None = None,
    share: float = 1.0,
) -> Box:  # fmt: skip
    """Set what fits in a share of the room, and return the rest.

    A table that was ``asked`` for goes to a last sheet rather than be left out.
    """
    kept: list[prose.Block] = []
    for note in notes:
        if isinstance(note, Table) and not note.rows:
            continue
        is_narrow = not isinstance(note, Table) or prose.table_width(note) <= room.width
        if is_narrow and prose.height_of([*kept, note], room.width) <= share * room.height:
            kept.append(note)
        elif note is asked:
            view.sheet.left_over.append(note)
    top, rest = room.split_top(prose.height_of(kept, room.width) + 0.1, 1.0)
    view.sheet.notes(top, kept)
    return rest
