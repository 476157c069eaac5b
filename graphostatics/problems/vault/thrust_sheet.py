"""What the sheets share that show lines of thrust in the masonry, beside their force polygon."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from graphostatics.geometry import Point
from graphostatics.plate import Box, Panel, Plate, prose
from graphostatics.plate.box import on_paper
from graphostatics.plate.figures import Figure, arrange
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE
from graphostatics.problems.vault.masonry_figure import MasonryFigure, broken_line
from graphostatics.problems.vault.readings import TOUCH, Joint
from graphostatics.problems.vault.thrust_line import Run
from graphostatics.report import Figures, given

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution


class ThrustSheet:
    def __init__(self, plate: Plate, solution: VaultSolution, *, piers: bool = False) -> None:
        self.solution, self.figure, self.masonry = solution, solution._figure, solution._masonry
        self.stones = MasonryFigure(self.masonry, piers=piers)
        self.polygon, self.count = self.figure.trial.polygon, solution.model.voussoirs
        self.shown = self.figure.lines[solution.line]
        self.sheet = plate.new_sheet()

    def _arrange(
        self, title: str, caption: str, space: Box, plan: Box, notes: Sequence[prose.Block],
        *, below: float = 9.0,
    ) -> list[Panel]:  # fmt: skip
        units, above = self.solution.units, self.stones.headroom + 5.0
        figures = [
            Figure("space", title, space, Measure.length(units), (5.0, above, below), caption),
            Figure(
                "forces", "Force polygon", plan, Measure("Forces", units.force), (6.0, 3.0, 14.0)
            ),
        ]
        return arrange(self.sheet, figures, notes)

    def _notes(self, *subjects: str) -> list[prose.Block]:
        steps, numbers = self.solution.construction.steps, self.figure.steps
        return [steps[numbers[subject] - 1] for subject in subjects if subject in numbers]

    def _thrust(self, name: str, symbol: str = "H") -> list[str]:
        thrust = self.solution.lines[name].thrust
        return [
            f"${symbol}$ = {Figures([thrust])(thrust)} {self.solution.units.force}",
            f"${symbol}$",
        ]

    def _cuts(self, panel: Panel, cuts: Iterable[Point | None]) -> None:
        for cut in cuts:
            if cut and panel.frame.holds(panel.at(cut)):
                panel.showing(cut).dot(cut, "thrust")

    def _excursions(self, panel: Panel, run: Run, joints: Sequence[Joint], first: range) -> None:
        """Mark where a line passes the limit, and letter the worst joint of each stretch."""
        limit, pen = self.solution.model.share + TOUCH, panel.during(self.figure.steps["shown"])
        sides = [
            (joint.normal > 0 or math.copysign(2, joint.eccentricity or 0)) * (joint.share > limit)
            for joint in joints
        ]
        stretches = [
            [k for k, _ in g] for side, g in groupby(enumerate(sides), lambda p: p[1]) if side
        ]
        for stretch in stretches:
            cuts = [run.cuts[k] for k in stretch]
            broken_line(pen, [cut.xy if cut else None for cut in cuts], "thrust_outside")
            worst = max(stretch, key=lambda k: round(joints[k].share, 6))
            joint, cut = joints[worst], run.cuts[worst]
            pen.line(self.stones.joint(first[worst]), "rupture_joint")
            if cut and joint.eccentricity and pen.frame.holds(pen.at(cut)):
                beyond = abs(joint.eccentricity) - self.solution.model.share * joint.width / 2
                text = f"{given(beyond, 2)} {self.solution.units.length} outside"
                pen.dot(cut, "rupture_joint")
                self._beside(pen, first[worst], joint, "in tension" if joint.normal > 0 else text)

    def _beside(self, panel: Panel, index: int, joint: Joint, text: str) -> None:
        offset = joint.eccentricity or 0.0
        offset = math.copysign(max(abs(offset), joint.width / 2), offset)
        panel.label(
            self.masonry.place(index, offset), text, role="rupture_joint", size=NOTE, gap=1.6,
            toward=on_paper((offset * self.masonry.outwards[index]).tolist()),
        )  # fmt: skip
