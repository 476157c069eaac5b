"""The sheets of a wall: wedges and pressure for each state, and between the states, its base."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.plate import Plate, prose
from graphostatics.plate.figures import arrange, placed, with_margin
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
    model, sliding, sheet = solution.model, state.faces[-1], plate.new_sheet()
    wedges = WedgeFigure(model, state)
    beside: list[RebhannFigure | ForceTriangle] = []
    if sliding.rebhann:
        beside.append(RebhannFigure(model, sliding, sliding.rebhann))
    elif sliding.wedge in wedges.wedges:
        beside.append(ForceTriangle(model, state))
    notes: list[prose.Block] = [solution.construction.steps[k - 1] for k in state.wedge_steps]
    main, *small = (each.figure() for each in (wedges, *beside))
    if small:
        space, room = with_margin(sheet, main, notes, small[0])
        others = [placed(sheet, small[0], room)]
    else:
        space, *others = arrange(sheet, [main], notes)
    wedges.draw(sheet, space)
    for each, panel in zip(beside, others):
        each.draw(panel)
    sheet.results = results
    if state.action:
        sheet = plate.new_sheet()
        pressure_sheet(sheet, solution, state, state.action)
        sheet.results = results


def _force_at(solution: WallSolution, force: float, height: float | None) -> str:
    units = solution.units
    where = "" if height is None else f", {given(height, 4)} {units.length} above the foot"
    return f"{given(force, 4)} {units.name(LINE_LOAD)}{where}"


def _earth_results(solution: WallSolution, name: str, earth: EarthForce) -> list[str]:
    return [
        tables.soil(solution.model),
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
