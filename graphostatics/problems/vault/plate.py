"""The plate of a vault: one line in full, the limits, the joints, the abutments, the best shape."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.plate import Plate
from graphostatics.problems.vault import tables
from graphostatics.problems.vault.abutment_sheet import AbutmentSheet
from graphostatics.problems.vault.joint_sheet import JointSheet
from graphostatics.problems.vault.limit_sheet import LimitSheet
from graphostatics.problems.vault.line_sheet import LineSheet
from graphostatics.problems.vault.shape_sheet import draw_best_shape
from graphostatics.report import Figures

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution


def compose(plate: Plate, solution: VaultSolution) -> None:
    LineSheet(plate, solution).draw()
    if solution.stands or (solution.line == "through" and "central" in solution.lines):
        LimitSheet(plate, solution).draw()
    JointSheet(plate, solution).draw()
    if solution.abutments:
        AbutmentSheet(plate, solution).draw()
    if solution._best:
        draw_best_shape(plate, solution, solution._best)
    for sheet in plate.sheets:
        sheet.results = sheet.results or _headline(solution)


def _headline(solution: VaultSolution) -> list[str]:
    def force(thrust: float | None) -> str:
        return "unbounded" if thrust is None else f"{Figures([thrust])(thrust)} {unit}"

    unit = solution.units.force
    lines = [
        f"*{tables.verdict(solution)}*",
        f"Geometric safety{' of the ring' * bool(solution.abutments)} {tables.safety(solution)}",
        f"{tables.NAMES[solution.line].capitalize()}: $H$ = {force(solution.thrust)}",
    ]
    if solution.stands:
        least, most = force(solution.min_thrust), force(solution.max_thrust)
        lines.append(f"Least thrust {least}, greatest {most}")
    return lines
