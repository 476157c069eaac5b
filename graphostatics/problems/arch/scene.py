"""A single arch with all that belongs to it: supports, hinges, tie, loads and reactions."""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from graphostatics.geometry.vectors import moved
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import across, on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arch import picture
from graphostatics.problems.arch.loading import LineLoad
from graphostatics.problems.arch.picture import ARROW, HALF_DEPTH, LOAD_HEIGHT
from graphostatics.problems.arch.tables import Lettering
from graphostatics.render.marks import XY
from graphostatics.report import given
from graphostatics.units import BENDING_STIFFNESS, FORCE, MOMENT

if TYPE_CHECKING:
    from graphostatics.problems.arch.solution import ArchSolution

REACTION, BESIDE_LEG = 8.0, 6.0


class Scene:
    def __init__(self, solution: ArchSolution, letter: Lettering) -> None:
        self.solution, self.letter, self.model = solution, letter, solution.model
        self.axis, self.loading, self.units = solution._axis, solution._loading, solution.units
        self.is_loaded = bool(self.loading.size or self.loading.strain)
        live = LineLoad(self.axis.start[0], self.axis.end[0], *[self.model.live or 0.0] * 2)
        self._shows_live = bool(self.model.live) and not self.is_loaded
        self._line_loads = [live] if self._shows_live else self.loading.lines
        self.bounds = picture.bounds_of(self.axis)
        line = solution._figure.thrust_line
        self.runs = picture.thrust_runs(self.loading, line.reaction) if any(line.links) else []
        on_line = [point for run in self.runs for point in run]
        near = Box(*np.add(self.bounds, np.array([-0.3, -0.3, 0.3, 0.7]) * self.axis.size))
        self.with_thrust = Box.around([*self.bounds.corners, *filter(near.holds, on_line)])
        # Over a frame the line of thrust may rise far, and the loads then stay on the roof.
        lift = self.with_thrust.y1 - self.bounds.y1
        self._top = self.with_thrust.y1 if lift < 0.25 * self.axis.size else self.bounds.y1

    @property
    def has_legs(self) -> bool:
        """Whether some x belongs to more than one point of the axis."""
        return bool(np.any(np.diff(self.axis.outline()[0]) <= 0))

    def caption(self) -> str:
        model, name = self.model, self.units.name
        facts = [
            f"{symbol} = {given(value)} {name(dimension)}"
            for symbol, value, dimension in (
                (
                    "$EI$·cos $φ$" if model.inertia == "secant" else "$EI$",
                    model.EI,
                    BENDING_STIFFNESS,
                ),
                ("$EA$", model.EA, FORCE),
                ("the tie’s $EA$", model.tie_EA, FORCE),
            )
            if value and model.hinges < 3
        ]
        if warming := sum(load.warming or 0.0 for load in model.loads):
            facts.append(f"the rib is {given(abs(warming))} K {('colder', 'warmer')[warming > 0]}")
        if self._shows_live:
            facts.append("the load shown is the live load")
        text = "; ".join(facts)
        return text and f"{text[0].upper()}{text[1:]}."

    def headroom(self, scale: float) -> float:
        """The millimetres that the loads need above the arch and its line of thrust."""
        needs = self._lift(scale) + LOAD_HEIGHT + 4.0 if self._line_loads else self._arrows(scale)
        return max(4.0, needs - (self.with_thrust.y1 - self._top) / scale)

    def load_level(self, panel: Panel) -> float:
        """Where the line loads stand, on paper."""
        return panel.at((0.0, self._top))[1] - self._lift(panel.mapping.per_mm[0])

    def draw_structure(self, panel: Panel) -> None:
        axis = self.axis
        picture.draw_rib(panel, axis, self.model.depth)
        if self.model.tie_EA:
            panel.line([axis.start, axis.end], "rib_tie")
        for t, name, side in ((0.0, "$A$", LEFT), (1.0, "$B$", RIGHT)):
            place = axis.point(t)
            if self.model.hinges:
                (symbols.roller if t and self.model.tie_EA else symbols.pin)(panel, place)
                symbols.hinge(panel, place)
            else:
                symbols.clamp(panel, place, self._outwards(t))
            panel.label(place, name, toward=(side[0], -0.8), gap=2.2, turns=3)
        if self.solution._crown is not None:
            symbols.hinge(panel, crown := axis.point(self.solution._crown))
            gap = self.half_depth(panel.mapping.per_mm[0]) + 1.2
            panel.label(crown, "$C$", toward=DOWN, gap=gap)

    def draw_loads(self, panel: Panel, names: Mapping[float, str] | None = None) -> None:
        gap = self.half_depth(panel.mapping.per_mm[0]) + 0.3
        picture.draw_point_loads(panel, self.loading, self.units, gap=gap, names=names)
        picture.draw_line_loads(panel, self._line_loads, self.units, self.load_level(panel))

    def draw_thrust_line(self, panel: Panel) -> None:
        """With vertical loads, the area between it and the axis is the moment's, divided by H."""
        line = [point for run in self.runs for point in run]
        is_plumb = not any(load.right for load in self.loading.points) and not self.has_legs
        if is_plumb and len(self.runs) == 1 and all(map(self.with_thrust.holds, line)):
            panel.area([*line, *picture.places(*self.axis.outline())[::-1]], "moment_area")
        if self.runs:
            picture.draw_thrust_line(
                panel, self.loading, self.solution._figure.thrust_line.reaction
            )

    def draw_reactions(self, panel: Panel) -> None:
        letter = self.letter
        for t, (right, up, clockwise) in zip((0.0, 1.0), self.solution.reactions):
            place, outwards = self.axis.point(t), self._outwards(t)
            if (size := letter.force(math.hypot(right, up))) != "0":
                way = on_paper((right, up))
                symbols.force(
                    panel, place, way, "", role="reaction", length=REACTION,
                    gap=6.2 if self.model.hinges else 2.0, pulls=(pulls := _agree(way, outwards)),
                )  # fmt: skip
                reach = (REACTION + (6.2 if self.model.hinges else 2.0)) * (1 if pulls else -1)
                panel.paper.label(
                    moved(panel.at(place), way, reach), [f"{size} {letter.force_unit}", size],
                    toward=DOWN if abs(way[0]) > 0.3 else (RIGHT if t else LEFT),
                    role="reaction", rank=Rank.RESULT, size=NOTE,
                )  # fmt: skip
            if (size := letter.moment(abs(clockwise))) != "0":
                # On the side that the line of thrust leaves free.
                facing = across(outwards if clockwise > 0 else (-outwards[0], -outwards[1]))
                symbols.couple(
                    panel, place, clockwise > 0, [f"{size} {self.units.name(MOMENT)}", size],
                    role="reaction", facing=facing, radius=6.4, rank=Rank.RESULT,
                )  # fmt: skip
        if self.solution.tie_force is not None:
            text = f"$T$ = {letter.force(self.solution.tie_force)} {letter.force_unit}"
            ends = self.axis.start, self.axis.end
            panel.label_line(*ends, text, role="rib_tie", rank=Rank.RESULT, size=NOTE)

    def draw_dimensions(self, panel: Panel, level: float) -> None:
        """The span, divided at the crown, along a level on paper; the rise; and a frame's eaves."""
        axis, unit, crown = self.axis, self.units.length, self.solution._crown
        top = axis.locate(axis.start[0] + axis.span / 2) if crown is None else crown
        x = axis.point(top)[0]
        places = sorted({axis.start[0], axis.end[0], *([] if crown is None else [x])})
        texts = [[f"{given(b - a, 5)} {unit}", given(b - a, 5)] for a, b in pairwise(places)]
        symbols.dimensions(panel.paper, [(panel.at((x, 0.0))[0], level) for x in places], texts)
        corners = list(axis.corners[1:-1])
        heights: dict[str, float] = {}
        for t in [top, *corners[:1], *corners[-1:]] if self.has_legs else [top]:
            heights.setdefault(f"{given(abs(float(axis.above_chord(t))), 4)} {unit}", t)
        panel.line([axis.start, axis.end], "tie")
        for text, t in heights.items():
            self._height(panel, t, text, 0.0 if t == top else math.copysign(BESIDE_LEG, top - t))

    def _height(self, panel: Panel, t: float, text: str, shift: float) -> None:
        """From the chord to the axis, moved sideways by ``shift`` millimetres."""
        x, y = self.axis.point(t)
        places = panel.at((x, y - float(self.axis.above_chord(t)))), panel.at((x, y))
        if math.dist(*places) > 7.0:
            ends = [moved(place, RIGHT, shift) for place in places]
            if shift:
                panel.paper.line([places[1], ends[1]], "tie")
            symbols.dimensions(panel.paper, ends[:: -1 if shift > 0 else 1], [text])

    def _outwards(self, t: float) -> XY:
        """From a springing into its abutment, on paper."""
        cos, sin = map(float, self.axis.tangent(t))
        return on_paper((cos, sin) if t else (-cos, -sin))

    def half_depth(self, scale: float) -> float:
        return self.model.depth / 2 / scale if self.model.depth else HALF_DEPTH

    def _arrows(self, scale: float) -> float:
        """How far the arrows of the point loads reach above the top, with their labels."""
        tops = [
            (ARROW * abs(down) / math.hypot(right, down) + 5.0)
            - (self._top - self.axis.point(t)[1]) / scale
            for t, right, down in self.loading.points
            if right or down
        ]
        return max([1.5, *tops]) + self.half_depth(scale)

    def _lift(self, scale: float) -> float:
        return self._arrows(scale) + 0.5


def _agree(way: XY, outwards: XY) -> bool:
    """Whether an arrow that stays under the springing has to point away from it."""
    return way[1] + 0.3 * way[0] * outwards[0] > 0
