"""The plate of an arch: its sheets, in the order in which the construction is made."""

from __future__ import annotations

from graphostatics.plate import Plate
from graphostatics.problems.arch.elastic_sheet import ElasticSheet
from graphostatics.problems.arch.force_sheets import force_sheets
from graphostatics.problems.arch.influence_sheets import influence_sheets
from graphostatics.problems.arch.scene import Scene
from graphostatics.problems.arch.solution import ArchSolution
from graphostatics.problems.arch.tables import Lettering
from graphostatics.problems.arch.thrust_sheet import ThrustSheet


def compose(plate: Plate, solution: ArchSolution) -> None:
    """The line of thrust comes first, since it is what one looks for."""
    scene = Scene(solution, Lettering(solution))
    has_forces = scene.is_loaded or bool(solution._live_step)
    sheets = []
    if scene.runs:
        sheets.append(ThrustSheet(plate, scene).draw())
    for redundant in solution._figure.redundants:
        sheets.append(ElasticSheet(plate, scene, redundant.lines, redundant).draw())
    if has_forces or not solution._drawn_lines:
        sheets += force_sheets(plate, scene)
    sheets += influence_sheets(plate, scene)
    for line in solution._drawn_lines:
        if line.funiculars:
            sheets.append(ElasticSheet(plate, scene, line.funiculars, line).draw())
    *standing, moments = _headline(scene)
    for sheet in sheets:
        sheet.results = standing * scene.is_loaded + [moments] * has_forces


def _headline(scene: Scene) -> list[str]:
    solution, letter = scene.solution, scene.letter
    ups = "; ".join(letter.force(reaction.up) for reaction in solution.reactions)
    least, most = (letter.moment(solution.extremes[f"{w}_moment"].value) for w in ("min", "max"))
    live = ", with the live load" * bool(solution._live_step)
    standing = ", standing loads" * bool(live)
    thrust = f"Thrust $H$ = {letter.force(solution.thrust)} {letter.force_unit}"
    at_b = letter.force(-solution.reactions[1].right)
    if not scene.model.tie_EA and at_b != letter.force(solution.thrust):
        thrust += f" at $A$; $H_B$ = {at_b} {letter.force_unit}"
    return [
        thrust + standing,
        f"Upward reactions {ups} {letter.force_unit}{standing}",
        f"Moments from {least} to {most} {letter.moment_unit}{live}",
    ]
