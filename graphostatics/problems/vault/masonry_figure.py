"""The masonry as every sheet shows it, with its fill and loads, and the lines that cross it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np
import shapely

from graphostatics.geometry.vectors import moved, part_way
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import UP
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.loads import Load
from graphostatics.problems.quantities import both
from graphostatics.problems.vault.faces import Array
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.thrust_line import Run
from graphostatics.render.marks import XY
from graphostatics.report import given
from graphostatics.units import LINE_LOAD, UNIT_WEIGHT

ARROW, LINE_LOAD_HEIGHT, LANE, MOST_LANES = 10.0, 4.0, 8.0, 3


def stride(count: int, most: float) -> int:
    """Of how many to take one, so that no more than ``most`` remain: 1, 2, 5, 10, 20, ..."""
    strides = (step * 10**power for power in range(6) for step in (1, 2, 5))
    return int(next(each for each in strides if count <= each * max(most, 2)))


def smooth(panel: Panel, points: Array | Sequence[XY]) -> list[XY]:
    """A broken line, without the corners that cannot be seen at the panel's scale."""
    printed = np.array(points) / panel.mapping.per_mm
    line = shapely.simplify(shapely.linestrings(printed), 0.01, preserve_topology=False)
    return [(x, y) for x, y in (shapely.get_coordinates(line) * panel.mapping.per_mm).tolist()]


def broken_line(panel: Panel, places: Sequence[XY | None], role: str) -> None:
    """Join places as far as the frame reaches, with a gap where one is missing."""
    for is_there, group in groupby(places, lambda place: place is not None):
        run = [panel.at(place) for place in group if place]
        if is_there and run[1:]:
            seen = shapely.clip_by_rect(shapely.LineString(run).simplify(0.01), *panel.frame)
            for part in shapely.get_parts(seen):
                if part.length:
                    panel.paper.line(part.coords, role)


def line_of_thrust(panel: Panel, run: Run, role: str) -> None:
    step = max((cut.step for cut in run.cuts if cut), default=run.pole.step)
    broken_line(panel.during(step), [cut.xy if cut else None for cut in run.cuts], role)


class MasonryFigure:
    """The masonry between two joints: the ring, or the ring with its abutments."""

    def __init__(self, masonry: Masonry, *, piers: bool = False) -> None:
        self.masonry, self.model, self.ring = masonry, masonry.model, masonry.ring
        self.joints = range(len(masonry.widths)) if piers else masonry.ring
        self.outline = masonry.outline(self.joints[0], self.joints[-1])
        self.box = Box(*self.outline.min(axis=0).tolist(), *self.outline.max(axis=0).tolist())
        self.level = max(self.box.y1, self.model.fill.top if self.model.fill else -math.inf)
        self.point_loads = [load for load in self.model.loads if not isinstance(load.x, tuple)]
        self.lanes = _lanes([load for load in self.model.loads if isinstance(load.x, tuple)])

    def bounds(self, others: Iterable[XY] = (), reach: float = 0.3) -> Box:
        """The masonry with its fill, and those of the other places that lie near it."""
        box = self.box._replace(y1=min(self.level, self.box.y1 + self.box.width))
        return box.with_those_near(others, reach)

    @property
    def headroom(self) -> float:
        """The millimetres that the loads need above the masonry."""
        return len(self.lanes) * LANE + (ARROW + 4.0) * bool(self.point_loads)

    def pitch(self, panel: Panel) -> float:
        """The length of a voussoir on paper."""
        feet = self.masonry.inner.ends[self.ring[0] : self.ring[1] + 1]
        return math.dist(*feet.tolist()) / panel.mapping.per_mm[0]

    def every(self, panel: Panel, gap: float) -> int:
        """Of how many joints to take one, for a gap on paper."""
        return stride(len(self.ring) - 1, (len(self.ring) - 1) * self.pitch(panel) / gap)

    def draw(self, panel: Panel, *, numbered: Iterable[int] | None = None) -> None:
        masonry, count = self.masonry, len(self.ring)
        self._fill(panel)
        outline = smooth(panel, self.outline)
        panel.area(outline, "voussoir_area")
        beds = [joint for joint in self.joints if joint not in self.ring[1:-1]]
        for joint in (*self.ring[:: self.every(panel, 2.0)], *beds):
            panel.line(self.joint(joint), "vault_joint")
        panel.line(outline, "vault_face", closed=True)
        for joint, way in ((self.joints[0], -1), (self.joints[-1], 1)):
            (dx, dy), width = masonry.outwards[joint].tolist(), float(masonry.widths[joint])
            centre, into = panel.at(masonry.place(joint, 0.0)), on_paper((way * dy, -way * dx))
            symbols.ground(panel.paper, centre, into, width / panel.mapping.per_mm[0] + 2.0)
        for number in (
            range(0, count, self.every(panel, 4.5 + len(str(count))))
            if numbered is None
            else numbered
        ):
            self.number(panel, self.ring[number], str(number))
        self._loads(panel)

    def joint(self, joint: int, share: float = 1.0) -> list[XY]:
        reach = share * float(self.masonry.widths[joint]) / 2
        return [self.masonry.place(joint, -reach), self.masonry.place(joint, reach)]

    def number(self, panel: Panel, joint: int, text: str, role: str = "dimension") -> None:
        inwards = on_paper((-self.masonry.outwards[joint]).tolist())
        panel.label(
            self.joint(joint)[0], text, toward=inwards, role=role, size=SMALL, rank=Rank.MINOR,
            turns=1, gap=1.2,
        )  # fmt: skip

    def contour(self, panel: Panel, numbers: Sequence[int], shares: Sequence[float]) -> list[XY]:
        """A curve that follows the ring, and crosses some joints at shares from −1 (in) to 1."""
        count = len(self.ring) - 1
        along = np.union1d(numbers, np.linspace(0, count, 801))
        inner, outer = (
            face.part_way(self.ring[0] + along) for face in (self.masonry.inner, self.masonry.outer)
        )
        out = (1 + np.interp(along, numbers, shares)[:, None]) / 2
        return smooth(panel, inner + out * (outer - inner))

    def middle_third(self, panel: Panel) -> None:
        for share in (-1 / 3, 1 / 3):
            panel.line(self.contour(panel, [0], [share]), "vault_third")

    def dimensions(self, panel: Panel, depth: float) -> None:
        """The span, so many millimetres below the lowest stone."""
        y, unit = panel.at((0.0, self.box.y0))[1] + depth, self.model.units.length
        ends = [(panel.at((x, 0.0))[0], y) for x in (0.0, self.masonry.span)]
        symbols.dimensions(panel.paper, ends, [f"{given(self.masonry.span)} {unit}"])

    def _fill(self, panel: Panel) -> None:
        if not (fill := self.model.fill):
            return
        back = self.masonry.outer.between(self.joints[0], self.joints[-1])
        back = back[back[:, 0].argmin() : len(back) - back[::-1, 0].argmax()]
        top = min(fill.top, self.bounds().y1)
        sky = [
            (back[-1, 0], self.box.y1 + self.box.width),
            (back[0, 0], self.box.y1 + self.box.width),
        ]
        above = shapely.make_valid(shapely.Polygon([*smooth(panel, back), *sky]))
        below = shapely.box(self.box.x0, self.box.y0 - self.box.width, self.box.x1, top)
        parts = [part for part in shapely.get_parts(above.intersection(below)) if part.area]
        for part in parts:
            panel.area(part.exterior.coords, "fill_area")
            panel.line(part.exterior.coords, "vault_fill")
        if parts:
            text = f"fill {given(fill.unit_weight, 4)} {self.model.units.system.name(UNIT_WEIGHT)}"
            corner = min(part.bounds[0] for part in parts), top
            panel.label(
                corner, [text, "fill"], toward=(0.707, 0.707), role="dimension", size=SMALL,
                rank=Rank.MINOR, gap=1.6,
            )  # fmt: skip

    def _loads(self, panel: Panel) -> None:
        top = panel.at((0.0, self.bounds().y1))[1] - 0.6
        heaviest = max(
            (abs(q) for lane in self.lanes for e in lane for q in both(e.down or 0)), default=0
        )
        for number, lane in enumerate(self.lanes):
            for load in lane:
                self._line_load(panel, load, top - number * LANE, heaviest)
        for load in self.point_loads:
            self._point_load(panel, load, top)

    def _point_load(self, panel: Panel, load: Load, lanes_foot: float) -> None:
        right, down = load.right or 0.0, both(load.down or 0.0)[0]
        x, y = load.at or self.masonry.back_at(both(load.x or 0.0)[0])
        if self.model.fill and not right and not load.at:
            y = max(y, min(self.model.fill.top, self.bounds().y1))
        is_over = self.box.inset(-1e-9 * self.box.width).holds((x, self.box.y0))
        if not ((right or down) and is_over and panel.frame.holds(panel.at((x, y)))):
            return
        length = ARROW
        if self.lanes and not right:  # It reaches through the line loads, to be lettered above.
            length = panel.at((x, y))[1] - lanes_foot + len(self.lanes) * LANE + 4.0
        size, is_crowd = given(math.hypot(right, down), 4), len(self.point_loads) > 10
        symbols.force(
            panel, (x, y), on_paper((right, -down)),
            [f"{size} {self.model.units.force}", size][is_crowd:], length=length, gap=0.3,
            pulls=down < 0, rank=Rank.MINOR if is_crowd else Rank.NAME,
        )  # fmt: skip

    def _line_load(self, panel: Panel, load: Load, y: float, heaviest: float) -> None:
        (start, end), sizes = both(load.x or 0.0), both(load.down or 0.0)
        xs = np.clip((start, end), self.box.x0, self.box.x1)
        if not any(sizes) or xs[0] == xs[1]:
            return
        p, q = ((panel.at((x, 0.0))[0], y) for x in xs.tolist())
        first, last = (LINE_LOAD_HEIGHT * np.interp(xs, (start, end), sizes) / heaviest).tolist()
        if first * last < 0:
            nought = part_way(p, q, first / (first - last))
            symbols.line_load(panel.paper, p, nought, (first, 0.0))
            symbols.line_load(panel.paper, nought, q, (0.0, last))
        else:
            symbols.line_load(panel.paper, p, q, (first, last))
        panel.paper.line([p, q], "line_load")
        words = " to ".join(given(abs(size), 4) for size in dict.fromkeys(sizes))
        text = f"{words} {self.model.units.system.name(LINE_LOAD)}"
        left, right = (moved(each, UP, max(abs(first), abs(last))) for each in (p, q))
        panel.paper.label_line(left, right, [text, words], role="load", size=NOTE)


def _lanes(loads: Sequence[Load]) -> list[list[Load]]:
    """Line loads in rows above one another, so that none hides another while rows last."""
    lanes: list[list[Load]] = []
    for load in sorted(loads, key=lambda load: both(load.x or 0.0)):
        start = both(load.x or 0.0)[0]
        free = [lane for lane in lanes if both(lane[-1].x or 0.0)[1] <= start]
        if free or len(lanes) == MOST_LANES:
            (free or lanes[::-1])[0].append(load)
        else:
            lanes.append([load])
    return lanes
