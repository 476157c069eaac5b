"""The sheets of a beam under moving loads, or loaded through cross girders."""

from __future__ import annotations

from graphostatics.geometry import Construction
from graphostatics.plate import Plate
from graphostatics.problems.beam import plate as standing_plate
from graphostatics.problems.beam.moving.aside import standing
from graphostatics.problems.beam.moving.board import Board
from graphostatics.problems.beam.moving.influence_sheets import InfluenceSheets
from graphostatics.problems.beam.moving.solution import MovingLoads
from graphostatics.problems.beam.moving.stringer_sheet import draw_stringers
from graphostatics.problems.beam.moving.traffic_sheets import TrafficSheets
from graphostatics.problems.beam.solution import BeamSolution


def compose(plate: Plate, solution: BeamSolution) -> None:
    """The standing loads come first. Then the scales are chosen, and all is drawn again to them."""
    board, check = Board(plate, solution), plate.check
    if solution._is_loaded:
        _draw_standing_loads(board)
    else:
        plate.construction = Construction()
    if first := solution._moving:
        lines = InfluenceSheets(board, first)
        again = MovingLoads(solution, plate.construction, lines.choices())
        lines.draw(again)
        if solution.model.has_traffic:
            TrafficSheets(board, first, again).draw()
    plate.check = check


def _draw_standing_loads(board: Board) -> None:
    plate, beam = board.plate, board.solution.model
    solution = BeamSolution(standing(beam))
    if solution._stringers:
        draw_stringers(board, solution, solution._stringers)
    standing_plate.compose(plate, solution)
    for sheet in plate.sheets if beam.has_traffic else ():
        sheet.results = ["*Standing loads alone*", *sheet.results]
