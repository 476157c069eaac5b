"""The train standing where it causes the largest moment, solved like any standing load."""

from __future__ import annotations

from dataclasses import dataclass

from graphostatics.geometry import Construction, Point
from graphostatics.problems.beam.model import Beam
from graphostatics.problems.beam.moving.a_polygon import is_simple
from graphostatics.problems.beam.moving.aside import Aside, standing
from graphostatics.problems.beam.moving.envelope import Case
from graphostatics.problems.beam.moving.stringers import share_out
from graphostatics.problems.beam.solution import BeamSolution

STEPS = {
    "Force polygon": ("The train at its worst place", ""),
    "Funicular polygon": ("Its funicular", ""),
    "Closing lines": ("Its moments", ""),
    "Reactions": ("Its reactions", ""),
}


@dataclass
class Standstill:
    """``resultant`` is where the outer sides meet, if Culmann's rule gives this position."""

    case: Case
    solution: BeamSolution
    resultant: Point | None

    @property
    def moment(self) -> float:
        return self.solution.moment(self.case.x, "left" if self.case.section.lean < 0 else "right")


def construct(
    sheet: Construction, beam: Beam, case: Case, pole_distance: float | None = None
) -> Standstill:
    loads = (*beam.loads, *case.position.loading(beam))
    loaded = standing(beam).model_copy(update={"loads": loads, "stations": ()})
    if beam.cross_girders:
        _, loaded = share_out(Aside(sheet, "standstill", steps={}), loaded)
        loaded = loaded.model_copy(update={"cross_girders": ()})
    aside = Aside(sheet, "standstill", STEPS)
    solution = BeamSolution(loaded, pole_distance, sheet=aside)
    if not _obeys_culmann(beam, case, solution):
        return Standstill(case, solution, None)
    sheet.step(
        "Culmann’s rule",
        "The outer sides meet on the resultant. The moment under an axle is greatest when the "
        "middle of the span halves the distance between the two.",
    )
    cable = solution._figure.cables[0]
    first = aside.parallel(cable.sides[0], cable.ends[0], role="extension")
    last = aside.parallel(cable.sides[-1], cable.starts[-1], role="extension")
    return Standstill(case, solution, aside.meet(first, last, role="cut"))


def _obeys_culmann(beam: Beam, case: Case, solution: BeamSolution) -> bool:
    """The rule is for several axles alone on a simple beam, all of them pressing down."""
    axles = case.position.axles_on(beam.length)
    if not is_simple(solution._layout) or beam.loads or beam.live or beam.cross_girders:
        return False
    if len(axles) < 2 or min(down for _, down in axles) <= 0:
        return False
    centre = sum(x * down for x, down in axles) / sum(down for _, down in axles)
    return abs(centre + case.x - beam.length) < 1e-6 * beam.length
