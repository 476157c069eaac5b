"""The plate of a beam: which figures stand on which sheet, and at what scales."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from graphostatics.homology import Band, Homology
from graphostatics.plate import Box, Plate, prose
from graphostatics.plate.column import room_under, set_what_fits
from graphostatics.plate.elevation import Elevation, View
from graphostatics.plate.homology import HomologyFigures
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.trials import TrialFigures
from graphostatics.problems.beam import elastic_figure, force_diagrams, funicular_figure, tables
from graphostatics.problems.beam.elevation import BeamPicture
from graphostatics.problems.beam.funicular_figure import in_lengths
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.report import Table


def compose(plate: Plate, solution: BeamSolution) -> None:
    BeamPlate(plate, solution).draw()


class BeamPlate:
    """The scales are chosen first. The beam is then solved again, with the poles that give them."""

    def __init__(self, plate: Plate, first: BeamSolution) -> None:
        layout, self.letter = first._layout, tables.Lettering(first)
        breaks = [0.0, *layout.places[1:-1], layout.length]
        self.elevation = Elevation(plate, breaks, Measure.length(first.units))
        self.picture = BeamPicture(first, self.letter, self.elevation.scale)
        self.diagrams = force_diagrams.diagrams(first, self.letter)
        self.homology, self.trials = self._homology(first), self._trials(first)
        self.funicular_row = funicular_figure.row(first, self.letter, self.elevation.scale)
        self.elastic_rows = elastic_figure.rows(first, first._elastic) if first._elastic else []
        self.sheets = self._share_out_rows()
        for rows in self.sheets:
            self.elevation.fit(rows)

        self.solution = BeamSolution(first.model, *self._poles())
        plate.construction = self.solution.construction
        if first.check.passed:
            plate.check = str(self.solution.check)
        self.funicular = funicular_figure.FunicularFigure(self.solution, self.letter)
        self.elastic = None
        if line := self.solution._elastic:
            self.elastic = elastic_figure.ElasticFigure(self.solution, line, self.letter)
            self.elastic_rows[1].caption = self.elastic.caption

    def draw(self) -> None:
        for start, end in self.elevation.windows:
            for rows in self.sheets:
                self._draw_sheet(self.elevation.view(rows, start, end), rows is self.sheets[0])

    def _homology(self, solution: BeamSolution) -> HomologyFigures | None:
        found, moment = solution._figure.support_moments, self.letter.moment
        if found is None or not isinstance(found.chain, Homology):
            return None
        figures = HomologyFigures(
            solution.construction, found.chain, Measure("Moments", self.letter.moment_unit),
            lambda label, value: [f"$M_{{{label}}}$ = {moment(value)}", moment(value)],
        )  # fmt: skip
        if len(found.redundants.leaders) < len(found.redundants.corners):
            figures.rows[0].caption += " A support whose moment follows from a hinge is left out."
        return figures

    def _trials(self, solution: BeamSolution) -> TrialFigures | None:
        found, moment = solution._figure.support_moments, self.letter.moment
        if found is None or not isinstance(band := found.chain, Band):
            return None
        return TrialFigures(
            solution.construction, band.trials, band.polygon, band.corners,
            Measure("Moments", self.letter.moment_unit),
            lambda symbol, value: [f"${symbol}$ = {moment(value)}", moment(value)],
        )  # fmt: skip

    def _share_out_rows(self) -> list[list[Row]]:
        """One sheet if all fits; else the construction first, and the elastic line after it."""
        construction = [*(self.homology.rows if self.homology else []), self.funicular_row]
        diagrams = [diagram.row for diagram in self.diagrams]
        first, again = self.picture.row(dimensioned=True), self.picture.row(dimensioned=False)
        if self.trials:
            trials = [first, *self.trials.rows.values()]
            return [trials, [again, *construction, *diagrams], [again, *self.elastic_rows]]
        whole = [first, *construction, *diagrams, *self.elastic_rows]
        if self.elevation.holds(whole) or not (self.homology or self.elastic_rows):
            return [whole]
        if not self.homology:
            return [[first, *construction, *diagrams], [again, *self.elastic_rows]]
        return [[first, *construction], [again, *diagrams, *self.elastic_rows]]

    def _poles(self) -> tuple[float | None, float | None]:
        """The pole distance and the magnification at which the figures have their rows' scales."""
        length, moments = self.elevation.scale, self.funicular_row
        distance = moments.scale / length if moments.height else None
        deflections = self.elastic_rows[-1] if self.elastic_rows else None
        return distance, length / deflections.scale if deflections and deflections.height else 1.0

    def _draw_sheet(self, view: View, is_first: bool) -> None:
        panels, layout = view.panels, self.solution._layout
        self.picture.draw(view, dimensioned=is_first)
        places = sorted({0.0, *layout.places, *layout.hinges, layout.length})
        view.tie(places, but=["beam"])

        if self.homology and "homology" in panels:
            self.homology.draw(view)
        if self.trials and is_first:
            self.trials.draw(view)
        if "funicular" in panels:
            self.funicular.draw(view, in_lengths(view, "funicular"))
        for diagram in self.diagrams:
            if diagram.row.name in panels:
                diagram.draw(view)
        if self.elastic and "elastic" in panels:
            base = self.elastic.line.base.y_at(view.start)
            self.elastic.draw(view, in_lengths(view, "elastic", base))
            view.plot("deflection", "elastic", -self.elastic.line.magnification, base)
        if self.trials and is_first:
            self.trials.explain(view, view.side, self.solution.units.length)
        else:
            self._draw_side_column(view)
        view.sheet.results = self._headline(view)

    def _draw_side_column(self, view: View) -> None:
        """Each force polygon stands level with its funicular; notes take the room that is left."""
        room, panels = view.side, view.panels
        elastic = self.elastic if "elastic" in panels else None
        if "funicular" not in panels:
            extremes, stations = self._results(view)
            # Without their diagrams, the extremes stand on the sheet before.
            shown = [stations] if "moment" not in panels and stations.rows else [extremes, stations]
            share = 0.45 if elastic else 1.0
            room = set_what_fits(view.sheet, room, shown, share=share, asked=stations)
            if elastic:
                elastic.draw_polygon(view, room)
            return
        if elastic:
            room, lower = room.split_top(0.66 * room.height, 3.0)
        if self.homology:
            self._draw_with_equations(view, room, self._equations(view, self.homology))
        else:
            extremes, stations = self._results(view)
            room = self.funicular.draw_polygon(view, room)
            set_what_fits(view.sheet, room, [extremes, stations], asked=stations)
        if elastic:
            elastic.draw_polygon(view, lower)

    def _draw_with_equations(self, view: View, room: Box, notes: list[prose.Block]) -> None:
        """They stand above the force polygon, unless that would cramp it."""
        if self.funicular.is_cramped(view, room_under(room, notes, share=0.46)):
            set_what_fits(view.sheet, self.funicular.draw_polygon(view, room), notes)
        else:
            self.funicular.draw_polygon(view, set_what_fits(view.sheet, room, notes, share=0.46))

    def _equations(self, view: View, homology: HomologyFigures) -> list[prose.Block]:
        length = self.solution.units.length
        return [
            homology.equations(view, "Three-moment equations"),
            "The beam has no kink at support $r$: $a·M_{left} + b·M_r + c·M_{right} = K$. "
            f"The coefficients are in {length}.",
            self.solution.construction.steps[homology.chain.steps["verticals"] - 1],
            homology.verticals(
                view,
                f"Offsets in {self.solution.units.length}, heights in {self.letter.moment_unit}",
            ),
        ]

    def _results(self, view: View) -> tuple[Table, Table]:
        solution = self.solution
        stations = tables.stations(solution, self.letter)
        rows = [row for row, x in zip(stations.rows, solution.model.stations) if view.shows(x)]
        is_last = self.sheets[-1][-1].name in view.panels
        return tables.extremes(solution, self.letter), replace(stations, rows=rows * is_last)

    def _headline(self, view: View) -> Sequence[str]:
        letter, extremes = self.letter, self.solution.extremes
        ups = [letter.force(up) for x, up, _ in self.picture.reactions if view.shows(x)]
        moments = [letter.moment(extremes[f"{word}_moment"].value) for word in ("min", "max")]
        lines = [
            f"Reactions {'; '.join(ups)} {letter.force_unit}",
            f"Moments from {moments[0]} to {moments[1]} {letter.moment_unit}",
        ]
        if "max_deflection" in extremes:
            found = (extremes["max_deflection"], extremes["min_deflection"])
            x, value = max(found, key=lambda extreme: abs(extreme.value))
            size = f"{letter.deflection(value)} {letter.deflection_unit}"
            lines.append(
                f"Largest deflection {size} at $x$ = {letter.place(x)} {self.solution.units.length}"
            )
        return lines
