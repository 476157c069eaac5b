"""The sheet on which the line of thrust goes on through the abutments."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphostatics.plate import Panel, Plate
from graphostatics.plate.panel import DOWN, RIGHT
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE
from graphostatics.problems.vault import force_figure, tables
from graphostatics.problems.vault.masonry_figure import (
    line_of_thrust,
)
from graphostatics.problems.vault.readings import Joint
from graphostatics.problems.vault.thrust_sheet import ThrustSheet
from graphostatics.report import Figures, given
from graphostatics.units import STRESS, UNIT_WEIGHT

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution


class AbutmentSheet(ThrustSheet):
    def __init__(self, plate: Plate, solution: VaultSolution) -> None:
        super().__init__(plate, solution, piers=True)

    def draw(self) -> None:
        solution, shown, least = self.solution, self.shown, self.figure.lines.get("least")
        corners = [corner for run in (shown.ring, *shown.piers) for corner in run.corners]
        stated, units = solution.model.abutment, solution.units
        weight = given((stated and stated.unit_weight) or solution.model.unit_weight, 4)
        key = f"Piers of {weight} {units.name(UNIT_WEIGHT)}. "
        key += f"Full, the {tables.NAMES[solution.line]}, with its pressure on the bases"
        space, plan = self._arrange(
            "Through the abutments",
            key + ("; dashed, the line of least thrust." if least else "."),
            self.stones.bounds(cut.xy for run in shown.piers for cut in run.cuts if cut),
            force_figure.bounds(corners, [shown.ring.pole]),
            [*self._notes("abutments"), tables.beds(solution)],
            below=16.0,
        )
        self.stones.draw(space, numbered=())
        step = self.figure.steps["abutments"]
        for run in (least.ring, *least.piers) if least else ():
            line_of_thrust(space, run, "least_thrust")
        line_of_thrust(space, shown.ring, "thrust")
        force_figure.load_line(plan, self.polygon, toward=None)
        drawn = range(0, self.count, force_figure.every(plan, self.polygon, 2.0))
        force_figure.rays(plan, shown.ring.rays, drawn, ())
        greatest = max(pier.joints[-1].edge_stress or 0.0 for pier in solution.abutments)
        runs = solution._runs(solution.line)[1:]
        for (run, joints), pier, polygon in zip(
            runs, solution.abutments, self.figure.pier_polygons
        ):
            line_of_thrust(space, run, "thrust")
            self._cuts(space, run.cuts)
            springing = solution.joints[self.masonry.ring.index(joints[0])]
            self._excursions(space, run, [springing, *pier.joints], joints)
            for joint, ray in zip(joints, run.rays):
                if ray:
                    self.stones.number(space, joint, f"${ray.name}$")
            self._base(space.during(step), joints[-1], pier.joints[-1], greatest)
            force_figure.load_line(plan, polygon, toward=None, backwards=pier.side == "left")
            beds = [0, *range(len(joints) - 1, 0, -force_figure.every(plan, polygon, 3.0))]
            force_figure.rays(plan, run.rays, beds, ())
            force_figure.number_corners(plan, run, beds, RIGHT)
        force_figure.pole(plan, shown.ring.pole, self.polygon)
        force_figure.pole_distance(
            plan, shown.ring.pole, [shown.ring.corners[0], *corners], self._thrust(solution.line)
        )

    def _base(self, space: Panel, index: int, joint: Joint, greatest: float) -> None:
        """The pressure under a base, with its greatest value."""
        if not joint.edge_stress:
            return
        (near, stress), (far, other) = joint.pressures
        scale = Measure("Pressures", self.solution.units.name(STRESS))
        per_mm = scale.fitting(greatest, 9.0)
        self.sheet.state_scale(scale, per_mm)
        (x0, y), (x1, _) = (space.at(self.masonry.place(index, offset)) for offset in (near, far))
        y += 2.2
        outline = [(x0, y), (x0, y + stress / per_mm), (x1, y + other / per_mm), (x1, y)]
        space.paper.area(outline, "compression_area")
        space.paper.line(outline, "ordinate", closed=True)
        text = f"{Figures([greatest])(stress)} {scale.unit}"
        space.paper.label(outline[1], text, toward=DOWN, size=NOTE, role="thrust")
