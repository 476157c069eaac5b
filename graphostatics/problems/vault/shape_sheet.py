"""The sheet of the best shape under level fill."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.plate import Box, Panel, Plate, symbols
from graphostatics.plate.figures import Figure, arrange
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.vault import force_figure, tables
from graphostatics.problems.vault.best_shape import PLAN, SPACE, BestShape
from graphostatics.problems.vault.masonry_figure import smooth
from graphostatics.report import Figures, given

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution


def draw_best_shape(plate: Plate, solution: VaultSolution, best: BestShape) -> None:
    sheet, record, units, half = plate.new_sheet(), solution.construction, solution.units, best.half
    polygon, masonry = half.line.polygon, solution._masonry
    inked = Tracing(each for each in record.inked(SPACE) if each not in polygon.lines)
    top = min(best.level, best.rise + best.span)
    bounds = Box(0.0, 0.0, best.span, top).with_those_near(inked.places(), 0.5)
    poles = force_figure.bounds(polygon.corners, [half.trial.pole, half.line.pole])
    caption = "The ring is reduced to fill of the same weight. The given intrados is dashed."
    figures = [
        Figure(SPACE, "The best shape", bounds, Measure.length(units), (7.0, 12.0, 5.0), caption),
        Figure(PLAN, "Force polygon", poles, Measure("Forces", units.force), (8.0, 3.0, 9.0)),
    ]
    notes = [record.steps[number - 1] for number in best.steps]
    space, plan = arrange(sheet, figures, [*notes, tables.best_shape(solution)])
    space.line(
        smooth(space, masonry.inner.between(masonry.ring[0], masonry.ring[-1])), "vault_thinnest"
    )
    _load(space, best, top)
    inked.draw(space, toward={"trial_side": DOWN, "axis": RIGHT})
    x, y = space.at((best.span, 0.0))
    crown = space.at((0.0, best.rise))[1]
    rise = f"{given(best.rise)} {units.length}"
    symbols.dimensions(space.paper, [(x + 4.0, crown), (x + 4.0, y)], [rise])

    force_figure.load_line(plan, polygon, toward=LEFT)
    Tracing(record.inked(PLAN)).draw(plan, unnamed=["pole"])
    for pole in (half.trial.pole, half.line.pole):
        force_figure.pole(plan, pole, polygon)
    thrust = f"$H$ = {Figures([half.thrust])(half.thrust)} {units.force}"
    force_figure.pole_distance(plan, half.line.pole, polygon.corners, [thrust, "$H$"])
    sheet.results = ["*The best shape under level fill*", f"Its thrust {thrust}"]


def _load(space: Panel, best: BestShape, top: float) -> None:
    left = smooth(space, best.outline)
    curve = [*left[::-1], *((best.span - x, y) for x, y in left[1:])]
    sky = [(best.span, top), (0.0, top)]
    space.during(best.steps[0]).area([*curve, *sky], "fill_area")
    space.line([curve[-1], *sky, curve[0]], "vault_fill")
    space.during(best.steps[-1]).line(curve, "thrust")
    pen, trial = space.during(best.steps[0]), best.half.trial
    for cut in best.half.cuts:
        pen.line([cut, (cut.x, top)], "vault_joint")
    for force, line, vertex in zip(trial.polygon.forces, trial.polygon.lines, trial.vertices):
        place = (force.at[0], top)
        space.showing(line).line([place, vertex], "action")
        x, y = pen.at(place)
        pen.paper.arrow((x, y - 6.0), (x, y), "load")
        pen.paper.label(
            (x, y - 6.0), f"${force.name}$", toward=UP, role="load", size=SMALL, rank=Rank.MINOR,
            turns=0,
        )  # fmt: skip
