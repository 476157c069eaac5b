"""The sheet of the joints: the ring unrolled, the edge stresses, and the worst joints in large."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import shapely

from graphostatics.geometry import Step
from graphostatics.plate import Box, Panel, Plate, prose, symbols
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.vault import tables
from graphostatics.problems.vault.masonry_figure import broken_line, smooth, stride
from graphostatics.problems.vault.readings import Joint
from graphostatics.render.marks import XY, Mapping
from graphostatics.report import Figures, given
from graphostatics.units import STRESS

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution

NAMES_WIDTH = 13.0


class JointSheet:
    def __init__(self, plate: Plate, solution: VaultSolution) -> None:
        self.solution, self.joints, self.sheet = solution, solution.joints, plate.new_sheet()
        steps = solution.construction.steps
        self.steps: dict[str, Step] = {k: steps[n - 1] for k, n in solution._figure.steps.items()}
        self.xs = [float(number) for number in range(len(self.joints))]
        self.stress = Measure("Stresses", solution.units.name(STRESS))
        self.across = Measure.length(solution.units, "Across joints")
        self.greatest = max(joint.edge_stress or 0.0 for joint in self.joints)

    def draw(self) -> None:
        sheet, field, worst = self.sheet, self.sheet.field, self._worst()
        rows = (field.height - 52.0) / prose.ROW - 2 - len(worst)
        last = len(self.joints) - 1
        numbers = sorted({*range(0, last, stride(last, rows)), last, *worst})
        table = tables.joints(self.solution, numbers)
        room, column = field.split_left(field.width - prose.table_width(table) - 12.0, 6.0)
        notes: list[prose.Block] = [table, self._symbols()]
        notes += [self.steps["central"]] if "central" in self.steps else []
        sheet.notes(column, notes)

        # The joints stand at equal distances, so only what is set off along them has a scale.
        self.left, self.scale = room.x0 + NAMES_WIDTH, last / (room.width - NAMES_WIDTH - 6.0)
        # Where the line leaves the ring, the stresses at its edge have no bound and say nothing.
        if not self.greatest or not all(joint.inside for joint in self.joints):
            self._unrolled(room)
            return
        top, room = room.split_top(0.41 * room.height, 2.0)
        middle, bottom = room.split_top(0.43 * room.height, 2.0)
        across = self._unrolled(top)
        stress = self._stresses(middle, worst, bottom.height - 30.0)
        self._enlarged(bottom, worst, across, stress)

    def _symbols(self) -> str:
        friction = self.solution.model.friction
        grip = "the friction" + ("" if friction is None else f", {given(friction, 3)}")
        return (
            "$N$ acts across the joint, at $e$ from its centre towards the extrados; $σ$ is the "
            f"edge stress. A joint slides if $V/N$ exceeds {grip}."
        )

    def _worst(self) -> list[int]:
        """The joints at which the edge stress peaks, from the highest peak down."""
        stresses = [
            round((joint.edge_stress or 0) / (self.greatest or 1), 6) for joint in self.joints
        ]
        found: list[int] = []
        for number in sorted(range(len(stresses)), key=lambda number: -stresses[number]):
            is_peak = stresses[number] == max(stresses[max(number - 1, 0) : number + 2]) > 0
            if is_peak and all(abs(number - other) > len(stresses) / 8 for other in found):
                found.append(number)
        return found[:4]

    def _panel(self, name: str, frame: Box, level: float, scale: float) -> Panel:
        return self.sheet.panel(name, frame, Mapping((self.left, level), (self.scale, scale)))

    def _unrolled(self, box: Box) -> float:
        solution, safety = self.solution, self.solution.geometric_safety
        caption = f"The joints side by side, with the {tables.NAMES[solution.line]}. Dotted, "
        caption += "the middle third" + "; shaded, the zone" * bool(solution.zone)
        if safety:
            caption += "; dashed, the thinnest ring that would stand"
            caption += ", with its line" * (solution.line != "central")
        caption += "."
        step = self.steps.get("central", self.steps["joints"]).number
        frame = self.sheet.heading(box, "Eccentricity", caption, step)
        halves = np.array([joint.width / 2 for joint in self.joints])
        offsets = [abs(joint.eccentricity or 0.0) for joint in self.joints]
        reach = max(halves.max(), min(max(offsets), 6 * halves.max()))
        scale = self.across.fitting(2 * reach, min(frame.height - 8.0, 0.6 * frame.width))
        self.sheet.state_scale(self.across, scale)
        panel = self._panel("unrolled", frame, frame.centre[1] - 1.5, scale)
        pen = panel.during(step)

        def edges(share: float) -> list[list[XY]]:
            return [smooth(panel, np.column_stack([self.xs, k * share * halves])) for k in (-1, 1)]

        inner, outer = edges(1.0)
        panel.area([*inner, *outer[::-1]], "voussoir_area")
        if solution.zone:
            sides = [[(self.xs[band[0]], band[k]) for band in solution.zone] for k in (1, 2)]
            pen.area(sides[0] + sides[1][::-1], "thrust_zone_area")
        self._joint_lines(panel, halves.tolist())
        panel.line([*inner, *outer[::-1]], "vault_face", closed=True)
        for edge in edges(1 / 3):
            panel.line(edge, "vault_third")
        for edge, name in ((inner, "intrados"), (outer, "extrados")):
            panel.label(edge[0], name, toward=LEFT, role="dimension", size=SMALL, rank=Rank.MINOR)
        if safety:
            for edge in edges(1 / safety) if halves.max() / safety <= reach * 1.001 else ():
                pen.line(edge, "vault_thinnest")
            if solution.line != "central":
                self._line(pen, solution._central_joints, "central_thrust")
        self._line(pen, self.joints, "thrust")
        self._outside(pen, edges(solution.model.share))
        return scale

    def _joint_lines(self, panel: Panel, halves: Sequence[float]) -> None:
        last, length = len(self.joints) - 1, self.xs[-1] / self.scale
        for number in range(0, last + 1, stride(last, length / 1.8)):
            x, half = self.xs[number], halves[number]
            panel.line([(x, -half), (x, half)], "vault_joint")
        for number in range(0, last + 1, stride(last, length / (2.5 + 1.4 * len(str(last))))):
            panel.label(
                (self.xs[number], -halves[number]), str(number), toward=DOWN, role="dimension",
                size=SMALL, rank=Rank.MINOR, turns=0,
            )  # fmt: skip

    def _line(self, panel: Panel, joints: Sequence[Joint], role: str) -> None:
        offsets = (joint.eccentricity for joint in joints)
        broken_line(panel, [None if e is None else (x, e) for x, e in zip(self.xs, offsets)], role)

    def _outside(self, panel: Panel, limits: Sequence[Sequence[XY]]) -> None:
        """Ink again, as tension, whatever of the line lies beyond the limit."""
        places = [(x, joint.eccentricity) for x, joint in zip(self.xs, self.joints)]
        if all(offset is not None for _, offset in places):
            allowed = shapely.Polygon(map(panel.at, [*limits[0], *limits[1][::-1]])).buffer(0.02)
            line = shapely.LineString([panel.at((x, offset or 0.0)) for x, offset in places])
            for part in shapely.get_parts(line.difference(allowed)):
                broken_line(panel.paper, list(part.coords), "thrust_outside")

    def _stresses(self, box: Box, worst: Sequence[int], most: float) -> float:
        step, caption = self.steps["joints"], "The pressure at the nearer edge of each joint."
        frame = self.sheet.heading(box, "Edge stress", caption, step.number)
        scale = self.stress.fitting(self.greatest, min(frame.height - 7.0, most))
        self.sheet.state_scale(self.stress, scale)
        level = frame.centre[1] + self.greatest / scale / 2 + 2.0
        panel = self._panel("stress", frame, level, scale).during(step.number)
        tops = [(x, joint.edge_stress) for x, joint in zip(self.xs, self.joints)]
        known = [None if stress is None else (x, stress) for x, stress in tops]
        for x, stress in tops[:: stride(len(tops), self.xs[-1] / self.scale / 1.8)]:
            panel.line([(x, 0.0), (x, stress or 0.0)], "vault_joint")
        ends = [(0.0, 0.0), (self.xs[-1], 0.0)]
        if all(known):
            panel.area(
                [ends[0], *smooth(panel, [p for p in known if p]), ends[1]], "compression_area"
            )
        panel.line(ends, "axis")
        broken_line(panel, known, "result")
        letter = Figures([self.greatest])
        for x, stress in (tops[number] for number in worst):
            panel.label((x, stress or 0.0), letter(stress or 0.0), size=NOTE, rank=Rank.RESULT)
        for x in [x for x, stress in tops if stress is None][:6]:
            panel.label((x, 0.0), "∞", size=NOTE, rank=Rank.MINOR)
        return scale

    def _enlarged(self, box: Box, worst: Sequence[int], across: float, stress: float) -> None:
        step = self.steps["joints"]
        frame = self.sheet.heading(box, "The worst joints", step.caption, step.number)
        widest = max(self.joints[number].width for number in worst) / across
        chosen = sorted(worst[: max(1, int(frame.width / (widest + 12.0)))])
        level = frame.centre[1] + 5.5 - self.greatest / stress / 2
        for place, number in enumerate(chosen):
            origin = frame.x0 + frame.width * (place + 0.5) / len(chosen), level
            panel = self.sheet.panel(f"joint {number}", frame, Mapping(origin, (across, stress)))
            self._joint(panel.during(step.number), number)

    def _joint(self, panel: Panel, number: int) -> None:
        """One joint laid level, with its outer edge on the right."""
        joint, units = self.joints[number], self.solution.units
        (near, stress), (far, other) = joint.pressures
        outline = [(near, 0.0), (near, -stress), (far, -other), (far, 0.0)]
        panel.area(outline, "compression_area")
        panel.line(outline, "ordinate")
        half = joint.width / 2
        panel.line([(-half, 0.0), (half, 0.0)], "structure")
        if joint.compressed < joint.width:
            panel.line([(far, 0.0), (-near, 0.0)], "thrust_outside")
        for x, y in (panel.at((k * half / 3, 0.0)) for k in (-3, -1, 1, 3)):
            panel.paper.line([(x, y - 1.2), (x, y)], "ordinate")
        force = f"{Figures([joint.normal])(-joint.normal)} {units.force}"
        place = (joint.eccentricity or 0.0, 0.0)
        symbols.force(panel, place, DOWN, force, role="thrust", length=8.0, gap=0.3)
        outwards = RIGHT if near > 0 else LEFT
        text = Figures([self.greatest])(stress)
        panel.label(outline[1], text, toward=outwards, size=NOTE, turns=2)
        x, y = panel.at((-0.7 * near, 0.0))
        panel.paper.label((x, y - 0.8), f"joint {number}", toward=UP, size=NOTE, role="dimension")
