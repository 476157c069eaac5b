"""The picture of the bridge: ribs, piers, joints and loads."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import shapely

from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.rows import Row
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.arcade import thrust_lines
from graphostatics.problems.arcade.bridge import Bridge
from graphostatics.problems.arcade.tables import Lettering
from graphostatics.problems.arch import picture as rib
from graphostatics.problems.arch.loading import LineLoad
from graphostatics.render.marks import XY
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
    """What one sheet shows of the bridge, and how many millimetres it has room for."""

    height: float
    loads: bool = False
    dimensions: bool = False
    forces: bool = False


def bounds_of(bridge: Bridge, spans: range) -> Box:
    return Box.around(p for span in spans for p in rib.bounds_of(bridge.ribs[span].axis).corners)


class BridgePicture:
    """The stretch of the bridge that one sheet shows, from pier to pier."""

    def __init__(
        self, solution: ArcadeSolution, letter: Lettering, scale: float, piers: range
    ) -> None:
        self.solution, self.bridge, self.letter = solution, solution._bridge, letter
        self.scale, self.piers, self.spans = scale, piers, piers[:-1]
        loadings = [self.bridge.loadings[span] for span in self.spans]
        self.lines = _merged([line for each in loadings for line in each.lines])
        self.forces = [
            (each.axis.point(t), right, down)
            for each in loadings
            for t, right, down in each.points
            if right or down
        ]
        places = [x for (x, _), *_ in self.forces]
        self.is_crowded = any(0 < b - a < 14.0 * scale for a, b in pairwise(places))
        self.bounds = bounds_of(self.bridge, self.spans)

    def row(self, look: Look) -> Row:
        feet = [self.bridge.piers[number].y - self._depth(number, look) for number in self.piers]
        above = 2.5
        if look.loads and (self.lines or self.forces):
            above = rib.LOAD_HEIGHT + 7.5 + (7.0 if self.lines else 2.0) * bool(self.forces)
        title, caption, step = "Arcade", JOINTS[self.bridge.model.joints], 0
        reactions = thrust_lines.room_below(self.solution) * look.forces
        if look.forces:
            step = self.solution._steps["forces"]
            title, caption = "Lines of thrust", self.solution.construction.steps[step - 1].caption
            caption += self._about_reactions(look)
        return Row(
            "bridge", title, caption + self._about_loads() * look.loads,
            min(*feet, self.bounds.y0), self.bounds.y1, to_scale=True, above=above,
            below=2.0 + CHAIN * look.dimensions + reactions, step=step,
        )  # fmt: skip

    def draw(self, view: View, look: Look) -> None:
        panel = view.panels["bridge"].during(0)
        self._bodies(panel, look)
        for number in self.piers:
            self._foot(panel, number, look)
            self._joint(panel, number)
        if look.loads:
            self._loads(panel)
        if look.dimensions:
            self._dimensions(panel, look)
        if look.forces:
            depths = {number: self._depth(number, look) for number in self.piers}
            thrust_lines.draw(view.panels["bridge"], self.solution, self.letter, depths)

    def _about_reactions(self, look: Look) -> str:
        """Where they act, if that is not where they are drawn."""
        piers = [(self.bridge.piers[n].height, self._depth(n, look)) for n in self.piers]
        places = ["at the springing of a rigid pier"] * any(not height for height, _ in piers)
        places += ["at the foot of a pier cut short"] * any(
            depth < height for height, depth in piers
        )
        return f" The reactions act {' and '.join(places)}." * bool(places)

    def _about_loads(self) -> str:
        loads = [load for load in self.bridge.model.loads if load.warming]
        kelvin = sum(load.warming or 0.0 for load in loads)
        word = "warmed" if kelvin > 0 else "cooled"
        warming = f" The ribs are {word} by {given(abs(kelvin))} K." * bool(kelvin)
        return warming + f" Point loads in {self.letter.force_unit}." * self.is_crowded

    def _depth(self, number: int, look: Look) -> float:
        """How much of a pier is drawn."""
        height = self.bridge.piers[number].height
        return (
            min(height, max(look.height * self.scale - self.bounds.height, STUB * self.scale))
            if height
            else BLOCK * self.scale
        )

    def _bodies(self, panel: Panel, look: Look) -> None:
        """What is one piece of masonry gets one outline."""
        joints, columns, ribs = self.bridge.model.joints, [], []
        for number in self.piers:
            pier, depth = self.bridge.piers[number], self._depth(number, look)
            (x, y), foot = panel.at(pier[:2]), panel.at((pier.x, pier.y - depth))[1]
            head, base = (HALF_PIER, HALF_PIER) if pier.height else BLOCK_WIDTHS
            top = y + (-0.65 if joints == "rigid" else 2.0 * self._is_continuous(number))
            columns.append(
                shapely.Polygon(
                    [(x - base, foot), (x - head, top), (x + head, top), (x + base, foot)]
                )
            )
        for span in self.spans:
            ribs.append(
                [panel.at(each) for each in rib.places(*self.bridge.ribs[span].axis.outline())]
            )
        ribs = [
            *self._stub(panel, self.spans[0] - 1),
            *ribs,
            *self._stub(panel, self.spans[-1] + 1),
        ]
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

    def _stub(self, panel: Panel, span: int) -> list[list[XY]]:
        """The near end of a rib that is on another sheet."""
        if not 0 <= span < len(self.bridge.ribs):
            return []
        axis = self.bridge.ribs[span].axis
        share = min(4.5 * self.scale / axis.size, 0.3)
        ends = (1 - share, 1.0) if span < self.spans[0] else (0.0, share)
        return [[panel.at(axis.point(t)) for t in ends]]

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

    def _loads(self, panel: Panel) -> None:
        level = panel.at((0.0, self.bounds.y1))[1] - 2.2
        rib.draw_line_loads(panel, self.lines, self.letter.units, level)
        for place, right, down in self.forces:
            size, length = given(math.hypot(right, down), 4), rib.ARROW
            if self.lines and down > abs(right):
                length = min(panel.at(place)[1] - level, 12.0) + rib.LOAD_HEIGHT + 3.0
            symbols.force(
                panel, place, on_paper((right, -down)),
                [f"{size} {self.letter.force_unit}"] * (not self.is_crowded) + [size],
                length=length, gap=rib.HALF_DEPTH + 0.3, pulls=down < 0,
                rank=Rank.MINOR if self.is_crowded else Rank.NAME,
            )  # fmt: skip

    def _dimensions(self, panel: Panel, look: Look) -> None:
        places, unit = (
            [self.bridge.places[number] for number in self.piers],
            self.letter.units.length,
        )
        level = panel.at((0.0, self.row(look).low))[1] + CHAIN + 0.6
        sizes = [given(b - a, 5) for a, b in pairwise(places)]
        points = [(panel.at((x, 0.0))[0], level) for x in places]
        symbols.dimensions(panel.paper, points, [[f"{size} {unit}", size] for size in sizes])
        for span in self.spans:
            axis = self.bridge.ribs[span].axis
            (x, y), rise = axis.point(0.5), float(axis.above_chord(0.5))
            if len(axis.corners) == 2 and rise > 5 * self.scale:
                panel.line([axis.start, axis.end], "tie")
                panel.line([(x, y - rise), (x, y - rib.HALF_DEPTH * self.scale)], "dimension")
                texts = [f"$f$ = {given(rise, 4)} {unit}", given(rise, 4)]
                panel.label((x, y - rise / 2), texts, toward=RIGHT, role="dimension", size=SMALL)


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
