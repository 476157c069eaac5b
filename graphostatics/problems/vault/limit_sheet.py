"""The sheet of the least and greatest thrust and the zone; or else of the nearest line."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from graphostatics.plate import Panel
from graphostatics.problems.vault import force_figure, tables
from graphostatics.problems.vault.masonry_figure import (
    line_of_thrust,
)
from graphostatics.problems.vault.thrust_sheet import ThrustSheet


class LimitSheet(ThrustSheet):
    STYLES = (
        ("least", "least_thrust", "H_{min}"),
        ("greatest", "greatest_thrust", "H_{max}"),
        ("favourable", "thrust", "H"),
        ("central", "thrust", "H"),
    )

    def draw(self) -> None:
        solution = self.solution
        names = {"least", "greatest", "favourable"} if solution.stands else {"central"}
        styles = [style for style in self.STYLES if style[0] in names & set(solution.lines)]
        runs = [self.figure.lines[name].ring for name, *_ in styles]
        subjects = ("least", "greatest", "zone", "favourable") if solution.stands else ("central",)
        space, plan = self._arrange(
            "The limits" if solution.stands else "The nearest line",
            self._key(),
            self.stones.bounds(cut.xy for run in runs for cut in run.cuts if cut),
            force_figure.bounds(self.polygon.corners, [run.pole for run in runs]),
            [*self._notes(*subjects), tables.lines(solution)],
            below=11.0,
        )
        self.stones.draw(space, numbered=())
        self.stones.middle_third(space)
        self.stones.dimensions(space, 9.0)
        self._zone(space.during(self.figure.steps.get("zone", 0)))
        force_figure.load_line(plan, self.polygon)
        for row, ((name, role, symbol), run) in enumerate(zip(styles, runs)):
            line_of_thrust(space, run, role)
            if name != solution.line:
                force_figure.pole(plan, run.pole, self.polygon)
            if name == "central":
                self._excursions(space, run, solution.lines[name].joints, self.masonry.ring)
            if name != "favourable":
                marked = self._ruptures(space.during(run.pole.step), name)
                force_figure.rays(plan, run.rays, (), set(marked) - {0, self.count})
                force_figure.rays(plan, run.rays, (), (0, self.count), role)
                force_figure.pole_distance(
                    plan, run.pole, run.corners, self._thrust(name, symbol), row
                )

    def _key(self) -> str:
        if not self.solution.stands:
            return "No line stays within the limit; this one passes it by the least."
        words = {
            "least": "dashed, the least thrust",
            "greatest": "chain-dotted, the greatest thrust",
            "favourable": "full, the most favourable line",
        }
        key = "; ".join(text for name, text in words.items() if name in self.solution.lines)
        return f"The zone is shaded and the middle third dotted; {key}."

    def _zone(self, space: Panel) -> None:
        if len(self.solution.zone) < 2:
            return
        numbers, *edges = zip(*self.solution.zone)
        halves = np.array([self.solution.joints[number].width / 2 for number in numbers])
        inner, outer = (self.stones.contour(space, numbers, edge / halves) for edge in edges)
        space.area([*inner, *outer[::-1]], "thrust_zone_area")

    def _ruptures(self, space: Panel, name: str) -> list[int]:
        """Mark one joint of each run in which the line touches the limit, and return them."""
        line, marked = self.solution.lines[name], []
        touched = [(j, face) for j, face in line.rupture_joints if self.solution.stands]
        for _, group in groupby(enumerate(touched), lambda p: (p[1][0] - p[0], p[1][1])):
            numbers = [number for _, (number, _) in group]
            for number in dict.fromkeys((numbers[0], numbers[-1])):
                index, joint = self.masonry.ring[number], line.joints[number]
                space.line(self.stones.joint(index), "rupture_joint")
                space.dot(self.masonry.place(index, joint.eccentricity or 0.0), "rupture_joint")
            middle = numbers[len(numbers) // 2]
            self._beside(
                space, self.masonry.ring[middle], line.joints[middle], tables.runs(numbers)
            )
            marked.append(middle)
        return marked
