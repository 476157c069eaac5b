"""The sheet on which the loads of a deck are shared out among its cross girders."""

from __future__ import annotations

from dataclasses import replace

from graphostatics.plate import Panel
from graphostatics.problems.beam import funicular_figure
from graphostatics.problems.beam.elevation import BeamPicture
from graphostatics.problems.beam.moving.board import Board
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.problems.beam.tables import Lettering


class StringerPicture(BeamPicture):
    load_letter = "D"

    def _support(self, panel: Panel, number: int) -> None:
        """A cross girder, in section."""
        x, y = panel.at((self.layout.places[number], -1.3))
        for level in (y, y + 3.0):
            panel.paper.line([(x - 1.2, level), (x + 1.2, level)], "structure")
        panel.paper.line([(x, y), (x, y + 3.0)], "structure")

    def _name_support(self, panel: Panel, number: int) -> None:
        """The names of supports are kept for those of the main beam."""


def draw_stringers(board: Board, solution: BeamSolution, stringers: BeamSolution) -> None:
    scale, letter = board.elevation.scale, Lettering(stringers)
    deck = StringerPicture(stringers, letter, scale)
    figure, steps = (
        funicular_figure.FunicularFigure(stringers, letter, "S"),
        stringers._figure.steps,
    )
    beam = BeamPicture(solution, Lettering(solution), scale)

    distance = stringers._figure.cables[0].fan.pole_distance()
    row = funicular_figure.row(stringers, letter, scale)
    main = beam.row(dimensioned=False)
    rows = [
        replace(deck.row(dimensioned=True), name="deck", title="Stringers on their cross girders"),
        replace(
            row,
            low=row.low / distance,
            high=row.high / distance,
            measure=None,
            to_scale=True,
            wish=0.0,
        ),
        replace(
            main,
            title="The main beam under its cross girders",
            caption=f"Each passes its share on as a load $F$. {main.caption}".strip(),
            step=steps["reactions"],
        ),
    ]
    board.elevation.fit(rows)
    for view in board.views(rows, untied=["deck", "beam"], also=stringers._layout.places):
        deck.draw(replace(view, panels={"beam": view.panels["deck"]}), dimensioned=True)
        figure.draw(view, view.panels["funicular"])
        beam.draw(view, dimensioned=False)
        figure.draw_polygon(view, view.side)
        shares = [letter.force(up) for x, up, _ in stringers.reactions if view.shows(x)]
        view.sheet.results = [f"Girder loads {'; '.join(shares)} {letter.force_unit}"]
