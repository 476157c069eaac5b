"""The sheets of a wall: wedges and pressure for each state, and between the states, its base."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.plate import Plate, prose
from graphostatics.plate.figures import Figure, Notes, arrange, placed, with_margin
from graphostatics.plate.sheet import Sheet
from graphostatics.problems.wall import tables
from graphostatics.problems.wall.base_sheet import base_sheet
from graphostatics.problems.wall.construct import State
from graphostatics.problems.wall.pressure_sheet import pressure_sheet
from graphostatics.problems.wall.slip_figure import ForceTriangle, RebhannFigure
from graphostatics.problems.wall.wedge_figure import WedgeFigure
from graphostatics.report import given
from graphostatics.units import LINE_LOAD

if TYPE_CHECKING:
    from graphostatics.problems.wall.solution import EarthForce, Stability, WallSolution

# In millimetres. Rather than show a lower wall, Poncelet and Rebhann's figure takes its own sheet.
_LOWEST_WALL = 20.0


def compose(plate: Plate, solution: WallSolution) -> None:
    figure, body = solution._figure, solution.model.body
    results = _earth_results(solution, "Active $E_a$", solution.active)
    if (water := solution.water) and water.height is not None:
        results.append(f"Water $W$ = {_force_at(solution, water.force, water.height)}")
    if solution.passive is None:
        results.append("The passive force has no finite value")
    _state(plate, solution, figure.active, results)
    if body and figure.footing and (found := solution.body):
        sheet = plate.new_sheet()
        base_sheet(sheet, solution, body, figure.footing, found)
        sheet.results = _base_results(solution, found)
    if figure.passive and solution.passive:
        results = _earth_results(solution, "Passive $E_p$", solution.passive)
        _state(plate, solution, figure.passive, results)


def _state(plate: Plate, solution: WallSolution, state: State, results: list[str]) -> None:
    first = len(plate.sheets)
    _wedge_sheets(plate, solution, state)
    if state.action:
        pressure_sheet(plate.new_sheet(), solution, state, state.action)
    for sheet in plate.sheets[first:]:
        sheet.results = results


def _wedge_sheets(plate: Plate, solution: WallSolution, state: State) -> None:
    model, sliding, sheet = solution.model, state.faces[-1], plate.new_sheet()
    notes: list[prose.Block] = [solution.construction.steps[k - 1] for k in state.wedge_steps]
    wedges = WedgeFigure(model, state)
    main = wedges.figure()
    beside: RebhannFigure | ForceTriangle | None = None
    if sliding.rebhann:
        beside = RebhannFigure(model, sliding, sliding.rebhann)
        if model.height / _scale_beside(sheet, main, notes, beside.figure()) < _LOWEST_WALL:
            wedges.draw(sheet, *arrange(sheet, [main], notes[:-1]))
            beside.draw(*arrange(plate.new_sheet(), [beside.figure()], notes[-1:]))
            return
    elif sliding.wedge in wedges.wedges:
        beside = ForceTriangle(model, state)
    if beside:
        space, room = with_margin(sheet, main, notes, beside.figure())
        wedges.draw(sheet, space)
        beside.draw(placed(sheet, beside.figure(), room))
    else:
        wedges.draw(sheet, *arrange(sheet, [main], notes))


def _scale_beside(sheet: Sheet, main: Figure, notes: Notes, lesser: Figure) -> float:
    """Found by laying the sheet out on a scrap of paper."""
    _, room = with_margin(Sheet(sheet.size, sheet.canvas.theme), main, notes, lesser)
    return lesser.scale_in(room)


def _force_at(solution: WallSolution, force: float, height: float | None) -> str:
    units = solution.units
    where = "" if height is None else f", {given(height, 4)} {units.length} above the foot"
    return f"{given(force, 4)} {units.name(LINE_LOAD)}{where}"


def _earth_results(solution: WallSolution, name: str, earth: EarthForce) -> list[str]:
    return [
        f"{name} = {_force_at(solution, earth.force, earth.height)}",
        f"Slip plane at {given(earth.slip_angle, 4)}°",
    ]


def _base_results(solution: WallSolution, found: Stability) -> list[str]:
    results = [tables.verdict(found)]
    if found.eccentricity is not None:
        results.append(f"Eccentricity $e$ = {given(found.eccentricity, 4)} {solution.units.length}")
    safeties = {"sliding": found.sliding, "overturning": found.overturning}
    return results + [
        f"Safety against {k} {given(v, 3)}" for k, v in safeties.items() if v is not None
    ]
