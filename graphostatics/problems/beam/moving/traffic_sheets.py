"""The sheets of a live load or a train: the envelopes, and how their extremes come about."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate

from graphostatics.plate.column import set_what_fits
from graphostatics.plate.elevation import View
from graphostatics.plate.rows import Row
from graphostatics.plate.themes import NOTE
from graphostatics.problems.beam import funicular_figure
from graphostatics.problems.beam import tables as standing_tables
from graphostatics.problems.beam.elevation import BeamPicture
from graphostatics.problems.beam.funicular_figure import in_lengths
from graphostatics.problems.beam.moving import standstill, tables, train_figures
from graphostatics.problems.beam.moving.board import Board
from graphostatics.problems.beam.moving.envelope_figures import EnvelopeFigure
from graphostatics.problems.beam.moving.picture import (
    AXLE,
    LIVE,
    draw_live,
    draw_train,
    letter_gaps,
)
from graphostatics.problems.beam.moving.position_figures import GoverningFigure, Patterns
from graphostatics.problems.beam.moving.solution import MovingLoads
from graphostatics.problems.beam.moving.traffic import Axle, Position
from graphostatics.report import given
from graphostatics.units import LINE_LOAD


class TrafficSheets:
    """The peaks are those that ``first`` found; ``moving`` is the record that the plate shows."""

    def __init__(self, board: Board, first: MovingLoads, moving: MovingLoads) -> None:
        self.board, self.first, self.moving = board, first, moving
        self.beam, self.picture, self.elevation = first.beam, board.picture, board.elevation
        self.letter = standing_tables.Lettering(board.solution)
        self.envelope, self.steps = first.envelope, moving.steps
        gaps = self.beam.train.gaps if self.beam.train else ()
        self.is_crowded = any(gap < 14.0 * self.elevation.scale for gap in gaps)

    def draw(self) -> None:
        before = len(self.board.plate.sheets)
        self._envelopes()
        self._a_polygons()
        self._governing()
        if self.first.standstill:
            self._standstill(self.first.standstill)
        for sheet in self.board.plate.sheets[before:]:
            sheet.results = self._headline()

    def _envelopes(self) -> None:
        peaks, worst, solution = self.first.peaks, self.first.worst_moment, self.board.solution
        figures = [
            EnvelopeFigure(self.envelope, of, peaks[of], self.letter, self.steps["envelopes"])
            for of in ("shear", "moment")
        ]
        caption = "The live load may cover any parts of the beam. " * bool(self.beam.live)
        caption += "The train runs both ways; here it causes its largest moment." * bool(worst)
        rows = [self._traffic_row("Beam and moving loads", caption), *(f.row for f in figures)]
        patterns = Patterns(self.envelope, peaks["moment"])
        if len(patterns.cases) > 1:
            rows.append(patterns.row(self.elevation.windows, self.steps["positions"]))
            if not self.elevation.holds([replace(row, wish=0.6 * row.wish) for row in rows]):
                rows.pop()
        self.elevation.fit(rows)
        step = self.moving.sheet.steps[self.steps["envelopes"] - 1]
        everywhere = [(0.0, self.beam.length)] * bool(self.beam.live)
        shown = (worst.position if worst else self._parked())._replace(stretches=everywhere)
        for view in self.board.views(rows, untied=["traffic"]):
            self._draw_traffic(view, shown)
            for figure in figures:
                figure.draw(view)
            if patterns.name in view.panels:
                patterns.draw(view)
            ranges = tables.ranges(solution, self.letter, self.board.stations(view))
            extremes = standing_tables.extremes(solution, self.letter)
            set_what_fits(view.sheet, view.side, [extremes, ranges, step], asked=ranges)

    def _a_polygons(self) -> None:
        figures = [
            train_figures.APolygonFigure(polygon, self.moving.sheet, self.letter, is_first=not k)
            for k, polygon in enumerate(self.moving.a_polygons)
        ]
        if not figures:
            return
        caption = "It travels to the left, and its first axle has reached a section."
        rows = [self._traffic_row("The train", caption, live=False), *(f.row for f in figures)]
        self.elevation.fit(rows)
        for row in rows[1:]:
            row.scale = max(each.scale for each in rows[1:])
        for view in self.board.views(rows, untied=["traffic"]):
            self._draw_traffic(view, figures[0].position())
            for figure in figures:
                figure.draw(view)
            set_what_fits(
                view.sheet,
                view.side,
                [tables.axles(self.beam, self.letter), train_figures.NOTE_ON_SHEAR],
            )

    def _governing(self) -> None:
        figures = [
            GoverningFigure(self.envelope, name, case, self.letter, self.steps)
            for name, case in self.first.governing.items()
            if case.position.stretches or case.position.axles
        ]
        if not figures:
            return
        rows = [figure.row for figure in figures]
        groups = [figures] if self.elevation.holds(rows) else [figures[:2], figures[2:]]
        steps = [self.moving.sheet.steps[self.steps[name] - 1] for name in ("lines", "positions")]
        for group in filter(None, groups):
            rows = [figure.row for figure in group]
            self.elevation.fit(rows)
            for view in self.board.views(rows, untied=[]):
                for figure in group:
                    figure.draw(view)
                set_what_fits(
                    view.sheet, view.side, [*steps, tables.positions(self.first, self.letter)]
                )

    def _standstill(self, trial: standstill.Standstill) -> None:
        scale, case = self.elevation.scale, trial.case
        fitted = self._standstill_rows(trial)
        self.elevation.fit(fitted)
        distance = fitted[-1].scale / scale if fitted[-1].height else None
        found = standstill.construct(self.moving.sheet, self.beam, case, distance)
        rows = [replace(a, scale=b.scale) for a, b in zip(self._standstill_rows(found), fitted)]
        letter = standing_tables.Lettering(found.solution)
        funicular = funicular_figure.FunicularFigure(found.solution, letter)
        for view in self.board.views(rows, untied=["traffic", "beam"]):
            if "traffic" in view.panels:
                self._draw_traffic(view, case.position)
            BeamPicture(found.solution, letter, scale).draw(
                view, dimensioned="traffic" not in view.panels
            )
            panel = in_lengths(view, "funicular")
            funicular.draw(view, panel)
            if view.shows(case.x):
                train_figures.mark_greatest(panel, found, self.letter)
            if found.resultant:
                train_figures.draw_culmanns_rule(panel, found, letter)
            funicular.draw_polygon(view, view.side)

    def _standstill_rows(self, found: standstill.Standstill) -> list[Row]:
        solution, scale = found.solution, self.elevation.scale
        letter, step = standing_tables.Lettering(solution), solution._figure.steps["polygon"]
        on_deck = bool(self.beam.cross_girders)
        title = "The train where it causes the largest moment"
        beam = replace(BeamPicture(solution, letter, scale).row(dimensioned=not on_deck), step=step)
        beam.title = "Loads of the cross girders" if on_deck else title
        funicular = funicular_figure.row(solution, letter, scale)
        funicular.wish *= 2.0 if len(solution._figure.cables) == 1 else 1.3
        if cut := found.resultant:
            funicular.low = cut.y * solution._figure.cables[0].fan.pole_distance()
            funicular.caption += " " + solution.construction.steps[cut.step - 1].caption
            funicular.below = 12.0
        return [replace(self._traffic_row(title, ""), step=step)] * on_deck + [beam, funicular]

    def _traffic_row(self, title: str, caption: str, *, live: bool = True) -> Row:
        above = LIVE * bool(live and self.beam.live) + AXLE * bool(self.beam.train) + 5.0
        if self.is_crowded:
            caption += f" Axle loads in {self.letter.force_unit}."
        return self.picture.named_row(
            "traffic", title, caption.strip(), above=above, dimensioned=True
        )

    def _draw_traffic(self, view: View, position: Position) -> None:
        panel, beam = self.picture.draw_in(view, "traffic", dimensioned=True), self.beam
        level = panel.at((0.0, self.picture.top))[1] - 0.3
        if beam.live and position.stretches:
            draw_live(panel, view, position.stretches, level, beam.live)
            level -= LIVE
            shown = [(a, b) for a, b in position.stretches if a < view.end and b > view.start]
            for start, end in sorted(shown, key=lambda stretch: stretch[0] - stretch[1])[:1]:
                ends = [
                    (panel.at((x, 0.0))[0], level)
                    for x in (max(start, view.start), min(end, view.end))
                ]
                size = f"{given(abs(beam.live), 4)} {beam.units.system.name(LINE_LOAD)}"
                panel.paper.label_line(ends[0], ends[1], size, role="load", size=NOTE)
        unit = "" if self.is_crowded else self.letter.force_unit
        printed = draw_train(panel, position, level, beam.length, unit=unit)
        letter_gaps(panel, printed, level - AXLE)

    def _parked(self) -> Position:
        """For a train that causes no moment at all, any place shows it."""
        train = self.beam.train
        places = accumulate(train.gaps, initial=0.0) if train else ()
        return Position([], list(map(Axle, places, train.axles if train else ())))

    def _headline(self) -> list[str]:
        letter, extremes, units = self.letter, self.board.solution.extremes, self.beam.units
        lines = []
        for name, word in (("max_moment", "Greatest"), ("min_moment", "Least")):
            x, value = extremes[name]
            if (size := letter.moment(value)) != "0":
                where = f"$x$ = {letter.place(x)} {units.length}"
                lines.append(f"{word} moment {size} {letter.moment_unit} at {where}")
        shears = [letter.force(extremes[f"{word}_shear"].value) for word in ("min", "max")]
        return [*lines, f"Shears from {shears[0]} to {shears[1]} {letter.force_unit}"]
