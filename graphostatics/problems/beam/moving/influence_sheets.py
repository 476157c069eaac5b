"""The sheets of influence lines: Mohr's construction takes one, and pole plans share theirs."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from graphostatics.plate.column import set_what_fits
from graphostatics.plate.elevation import View
from graphostatics.plate.rows import Row
from graphostatics.problems.beam.moving import tables
from graphostatics.problems.beam.moving.board import Board
from graphostatics.problems.beam.moving.influence_figures import MohrFigure, PolePlanFigure
from graphostatics.problems.beam.moving.mohr import Choices, MohrLine
from graphostatics.problems.beam.moving.solution import MovingLoads

Figure = MohrFigure | PolePlanFigure


class Group(NamedTuple):
    """The lines of one sheet, by their places in the model, and their rows."""

    lines: list[int]
    rows: list[Row]


class InfluenceSheets:
    def __init__(self, board: Board, first: MovingLoads) -> None:
        self.board, self.figures = board, self._figures(board, first)
        self.groups: list[Group] = []
        for index, figure in enumerate(self.figures):
            last = self.groups[-1] if self.groups else None
            if last and all(
                isinstance(self.figures[k], PolePlanFigure) for k in (index - 1, index)
            ):
                rows = [*last.rows, *figure.rows(dimensioned=False)]
                if board.elevation.holds(rows):
                    self.groups[-1] = Group([*last.lines, index], rows)
                    continue
            self.groups.append(Group([index], figure.rows(dimensioned=True)))
        for group in self.groups:
            board.elevation.fit(group.rows)

    def choices(self) -> dict[int, Choices]:
        """The couples that open a kink of 1, and the poles that give each row its scale."""
        found = {}
        for (index, *_), rows in self.groups:
            figure, row = self.figures[index].figure, rows[-1]
            if isinstance(figure, MohrLine):
                magnification = self.board.elevation.scale / row.scale if row.extent else 1.0
                found[index] = Choices(1 / figure.gives, magnification)
        return found

    def draw(self, moving: MovingLoads) -> None:
        figures = self._figures(self.board, moving)
        for lines, fitted in self.groups:
            own = [figures[index] for index in lines]
            rows = [row for each in own for row in each.rows(dimensioned=each is own[0])]
            rows = [replace(row, scale=old.scale) for row, old in zip(rows, fitted, strict=True)]
            for view in self.board.views(rows, untied=[f.beam_name for f in own]):
                for figure in own:
                    figure.draw(view, dimensioned=figure is own[0])
                self._draw_side_column(view, own)
                view.sheet.results = [self._headline(figure) for figure in own]

    @staticmethod
    def _figures(board: Board, moving: MovingLoads) -> list[Figure]:
        return [
            (MohrFigure if isinstance(line._figure, MohrLine) else PolePlanFigure)(
                number, line, moving.sheet, board.picture
            )
            for number, line in enumerate(moving.influence, 1)
        ]

    def _draw_side_column(self, view: View, figures: list[Figure]) -> None:
        solution, lines = self.board.solution, [figure.line for figure in figures]
        ordinates = tables.ordinates(lines, solution.units, self.board.stations(view))
        if isinstance(figures[0], MohrFigure):
            room = set_what_fits(view.sheet, view.side, [ordinates], asked=ordinates, share=0.4)
            figures[0].draw_polygon(view, room)
        else:
            notes = [tables.summary(lines, solution), ordinates]
            set_what_fits(view.sheet, view.side, notes, asked=ordinates)

    def _headline(self, figure: Figure) -> str:
        (_, greatest), (_, least) = tables.peaks_of(figure.line)
        letter = figure.letter
        reach = f"{letter(least)} to {letter(greatest)} {letter.unit}".rstrip()
        return f"{figure.section.symbol}: ordinates from {reach}"
