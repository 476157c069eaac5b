"""The picture of the bridge: ribs, piers, joints and loads, and the lines of thrust in it."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import shapely

from graphostatics.plate import Panel, symbols
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.rows import Row
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.arcade.tables import Lettering
from graphostatics.problems.arch import picture as rib
from graphostatics.problems.arch.loading import LineLoad
from graphostatics.report import given

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution

# In millimetres: half the width of a pier, the least of it that is shown, and a rigid one.
HALF_PIER, STUB, BLOCK = 1.1, 6.0, 4.0
BLOCK_WIDTHS, CHAIN = (2.0, 3.2), 6.0

JOINTS = {
    "hinged": "Every rib is hinged to its piers.",
    "continuous": "The ribs are continuous, and hinged to the piers.",
    "rigid": "Ribs and piers are rigidly joined.",
}


class Look(NamedTuple):
    """What one sheet shows of the bridge, and how many millimetres of pier it has room for."""

    piers: float
    loads: bool = False
    dimensions: bool = False
    forces: bool = False


class BridgePicture:
    def __init__(self, solution: ArcadeSolution, letter: Lettering, scale: float) -> None:
        self.solution, self.bridge, self.letter = solution, solution._bridge, letter
        self.scale = scale
        self.lines = _merged([line for each in self.bridge.loadings for line in each.lines])
        self.has_points = any(each.points for each in self.bridge.loadings)
        self.bounds = [rib.bounds_of(each.axis) for each in self.bridge.ribs]

    def row(self, look: Look) -> Row:
        top = max(box.y1 for box in self.bounds)
        feet = [pier.y - self._depth(number, look) for number, pier in enumerate(self.bridge.piers)]
        above = 2.5
        if look.loads and (self.lines or self.has_points):
            above = rib.LOAD_HEIGHT + 7.5 + (7.0 if self.lines else 2.0) * self.has_points
        title, caption, step = "Arcade", JOINTS[self.bridge.model.joints], 0
        if look.forces:
            step = self.solution._steps["forces"]
            title, caption = "Lines of thrust", self.solution.construction.steps[step - 1].caption
        return Row(
            "bridge", title, caption + self._warming() * look.loads,
            min(*feet, *(box.y0 for box in self.bounds)), top, to_scale=True, above=above,
            below=2.0 + CHAIN * look.dimensions + 7.0 * look.forces, step=step,
        )  # fmt: skip

    def draw(self, view: View, look: Look) -> None:
        panel = view.panels["bridge"].during(0)
        piers = [number for number, x in enumerate(self.bridge.places) if view.shows(x)]
        spans = piers[:-1]
        self._bodies(panel, piers, look)
        for number in piers:
            self._foot(panel, number, look)
            self._joint(panel, number)
        if look.loads:
            self._loads(panel, view, spans)
        if look.dimensions:
            self._dimensions(panel, piers, look)
        if look.forces:
            self._forces(view.panels["bridge"], piers, look)

    def _warming(self) -> str:
        loads = [load for load in self.bridge.model.loads if load.warming]
        kelvin = sum(load.warming or 0.0 for load in loads)
        word = "warmed" if kelvin > 0 else "cooled"
        return f" The ribs are {word} by {given(abs(kelvin))} K." * bool(kelvin)

    def _depth(self, number: int, look: Look) -> float:
        """How much of a pier is drawn."""
        height = self.bridge.piers[number].height
        return min(height, max(look.piers, STUB) * self.scale) if height else BLOCK * self.scale

    def _bodies(self, panel: Panel, piers: list[int], look: Look) -> None:
        """What is one piece of masonry gets one outline."""
        joints, columns, ribs = self.bridge.model.joints, [], []
        for number in piers:
            pier, depth = self.bridge.piers[number], self._depth(number, look)
            (x, y), foot = panel.at(pier[:2]), panel.at((pier.x, pier.y - depth))[1]
            head, base = (HALF_PIER, HALF_PIER) if pier.height else BLOCK_WIDTHS
            top = y + (-0.65 if joints == "rigid" else 2.0 * self._is_continuous(number))
            columns.append(
                shapely.Polygon(
                    [(x - base, foot), (x - head, top), (x + head, top), (x + base, foot)]
                )
            )
        for span in piers[:-1]:
            ribs.append(
                [panel.at(each) for each in rib.places(*self.bridge.ribs[span].axis.outline())]
            )
        lines = ribs if joints == "hinged" else [[point for each in ribs for point in each]]
        bands = [
            shapely.LineString(line).buffer(
                rib.HALF_DEPTH, cap_style="flat", join_style="mitre", mitre_limit=1.5
            )
            for line in lines
        ]
        bodies = (
            [shapely.union_all([*columns, *bands])] if joints == "rigid" else [*columns, *bands]
        )
        for body in shapely.get_parts(bodies):
            outline = [(x, y) for x, y in body.exterior.coords[:-1]]
            panel.paper.area(outline, "structure_area")
            panel.paper.line(outline, "rib_face", closed=True)

    def _is_continuous(self, number: int) -> bool:
        return self.bridge.model.joints == "continuous" and 0 < number < len(self.bridge.ribs)

    def _foot(self, panel: Panel, number: int, look: Look) -> None:
        pier, paper, depth = self.bridge.piers[number], panel.paper, self._depth(number, look)
        (x, top), foot = panel.at(pier[:2]), panel.at((pier.x, pier.y - depth))[1]
        base = HALF_PIER if pier.height else BLOCK_WIDTHS[1]
        if depth < pier.height:
            for y in (foot + 0.8, foot + 1.6):
                paper.line([(x - 2.0, y + 0.4), (x + 2.0, y - 0.4)], "ordinate")
        else:
            symbols.ground(paper, (x, foot), DOWN, 2 * base + 3.6)
        if not look.forces:
            texts = [str(number)]
            if pier.height and look.dimensions:
                texts.insert(
                    0, f"$h_{{{number}}}$ = {given(pier.height)} {self.letter.units.length}"
                )
            side = RIGHT if number < len(self.bridge.ribs) else LEFT
            level = (top + 2 * foot) / 3 - 1.2 * (not pier.height)
            paper.label((x, level), texts, toward=side, gap=base + 1.0, size=NOTE)

    def _joint(self, panel: Panel, number: int) -> None:
        """A hinge under continuous ribs stands below them; any other between them."""
        x, y = panel.at(self.bridge.piers[number][:2])
        if self.bridge.model.joints != "rigid":
            symbols.hinge(panel.paper, (x, y + 1.7 * self._is_continuous(number)))

    def _loads(self, panel: Panel, view: View, spans: list[int]) -> None:
        units, crown = self.letter.units, max(box.y1 for box in self.bounds)
        level = panel.at((0.0, crown))[1] - 2.2
        shown = [
            LineLoad(start, end, line.at(start), line.at(end))
            for line in self.lines
            for start, end in [(max(line.start, view.start), min(line.end, view.end))]
            if start < end
        ]
        heaviest = max((abs(q) for line in self.lines for q in line[2:]), default=None)
        rib.draw_line_loads(panel, shown, units, level, heaviest)
        for loading in (self.bridge.loadings[span] for span in spans):
            length = rib.ARROW
            if self.lines:
                highest = min(
                    (panel.at(loading.axis.point(p.t))[1] for p in loading.points), default=0
                )
                length = min(highest - level, 12.0) + rib.LOAD_HEIGHT + 3.0
            rib.draw_point_loads(panel, loading, units, length=length)

    def _dimensions(self, panel: Panel, piers: list[int], look: Look) -> None:
        places, unit = [self.bridge.places[number] for number in piers], self.letter.units.length
        level = panel.at((0.0, self.row(look).low))[1] + CHAIN + 0.6
        sizes = [given(b - a, 5) for a, b in pairwise(places)]
        points = [(panel.at((x, 0.0))[0], level) for x in places]
        symbols.dimensions(panel.paper, points, [[f"{size} {unit}", size] for size in sizes])
        for span in piers[:-1]:
            axis = self.bridge.ribs[span].axis
            (x, y), rise = axis.point(0.5), float(axis.above_chord(0.5))
            if len(axis.corners) == 2 and rise > 5 * self.scale:
                panel.line([axis.start, axis.end], "tie")
                panel.line([(x, y - rise), (x, y - rib.HALF_DEPTH * self.scale)], "dimension")
                texts = [f"$f$ = {given(rise, 4)} {unit}", given(rise, 4)]
                panel.label((x, y - rise / 2), texts, toward=RIGHT, role="dimension", size=SMALL)

    def _forces(self, panel: Panel, piers: list[int], look: Look) -> None:
        solution, letter = self.solution, self.letter
        for span in piers[:-1]:
            loading, reaction, _ = solution._held[span]
            rib.draw_thrust_line(panel, loading, reaction)
            (x0, y0), (x1, y1) = loading.axis.start, loading.axis.end
            size = letter.force(solution.thrusts[span])
            texts = [f"$H_{{{span + 1}}}$ = {size} {letter.force_unit}", size]
            panel.label(
                ((x0 + x1) / 2, (y0 + y1) / 2), texts,
                toward=DOWN, gap=0.5, role="rib_thrust", rank=Rank.RESULT, size=NOTE,
            )  # fmt: skip
        for number in piers:
            pier, depth = self.bridge.piers[number], self._depth(number, look)
            _, right, up, clockwise = solution.reactions[number]
            if pier.height and up:
                ends = [
                    (pier.x - (clockwise - right * (pier.height - d)) / up, pier.y - d)
                    for d in (0.0, depth)
                ]
                self._within(panel, ends, number)
            self._reaction(panel, (pier.x, pier.y - depth), up)

    def _within(self, panel: Panel, ends: list[tuple[float, float]], number: int) -> None:
        """A pier's line of thrust, as far as it stays nearer to that pier than to the next."""
        near = self.bridge.places[max(number - 1, 0) : number + 2]
        reach = min(b - a for a, b in pairwise(near)) / 4 / self.scale
        x = panel.at(self.bridge.piers[number][:2])[0]
        box = panel.frame._replace(
            x0=max(x - reach, panel.frame.x0), x1=min(x + reach, panel.frame.x1)
        )
        if seen := box.clip(panel.at(ends[0]), panel.at(ends[1])):
            panel.paper.line(seen, "rib_thrust")

    def _reaction(self, panel: Panel, foot: tuple[float, float], up: float) -> None:
        x, y = panel.at(foot)
        if (size := self.letter.force(abs(up))) != "0":
            ends = (x, y + 7.4), (x, y + 1.9)
            panel.paper.arrow(*(ends if up > 0 else ends[::-1]), "reaction")
            panel.paper.label(
                (x, y + 5.2), [f"{size} {self.letter.force_unit}", size], role="reaction",
                size=NOTE, toward=RIGHT if foot[0] < self.bridge.length else LEFT,
                rank=Rank.RESULT, gap=1.3,
            )  # fmt: skip


def _merged(lines: list[LineLoad]) -> list[LineLoad]:
    """The sum of the line loads, with the stretches that the piers cut apart joined again."""
    blocks: list[LineLoad] = []
    for block in rib.load_blocks(lines):
        last = blocks[-1] if blocks else None
        slack = 1e-9 * max(map(abs, block[2:]))
        if (
            last
            and last.end == block.start
            and last.at_end * block.at_start > 0
            and max(abs(last.at(x) - q) for x, q in zip(block[:2], block[2:])) <= slack
        ):
            blocks[-1] = last._replace(end=block.end, at_end=block.at_end)
        else:
            blocks.append(block)
    return blocks
