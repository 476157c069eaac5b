"""The truss itself on a plate: its bars and joints, and the key to its lines."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise
from statistics import median

from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.box import across
from graphostatics.plate.labels import Spot, around
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import RIGHT
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.problems.truss.outer_figure import OuterDrawing
from graphostatics.render import lettering
from graphostatics.render.marks import XY
from graphostatics.units import UnitSystem

KEY_WIDTH = 66.0
# Bars shorter than this, in mm, leave no room for lettering.
LEGIBLE = 8.0


def roles_of_bars(tensions: Iterable[float]) -> dict[int, str]:
    return {
        bar: "tension" if force > 0 else "compression" if force else "idle_bar"
        for bar, force in enumerate(tensions)
    }


class TrussDrawing:
    """Whatever falls outside a panel's frame is left out, so a long truss can be shown in parts."""

    def __init__(self, fields: Fields, units: UnitSystem) -> None:
        self.fields, self.frame, self.units = fields, fields.frame, units
        self.bounds = Box.around(self.frame.places)
        self.usual_bar = median(self.frame.lengths)
        self.outer = OuterDrawing(fields, units.force)

    def picture(
        self, name: str, title: str, forces: Mapping[int, XY], *, bounds: Box | None = None,
        weight: float = 1.2, key: bool = False, step: int = 0,
    ) -> Picture:  # fmt: skip
        """The room that the truss needs, with its supports and the arrows of some outer forces."""
        bounds, measure = bounds or self.bounds, Measure.length(self.units)
        reaches = [reach for reach in self.outer.reaches(forces) if bounds.holds(reach[0])]
        return Picture(
            name, title, bounds, measure, step=step, reaches=reaches, weight=weight,
            beside_title=KEY_WIDTH * key,
        )  # fmt: skip

    def is_legible(self, panel: Panel) -> bool:
        return self.usual_bar / panel.mapping.per_mm[0] >= LEGIBLE

    def bars(self, panel: Panel, role: str, which: Iterable[int] | None = None) -> None:
        for bar in self.frame.bars if which is None else which:
            if ends := panel.seen(*self.ends(bar)):
                panel.paper.line(ends, role)

    def tint(self, panel: Panel, part: Collection[int]) -> None:
        """Shade the fields within a part, so that it reads as one body behind a construction."""
        others = {place for joint, place in enumerate(self.frame.places) if joint not in part}
        for ring in self.fields.edges[self.fields.outer_count :]:
            if len(ring) > 2 and others.isdisjoint(ring):
                panel.area(ring, "truss_area")

    def ends(self, bar: int) -> tuple[XY, XY]:
        joint, other, _ = self.frame.members[bar]
        return self.frame.places[joint], self.frame.places[other]

    def stressed(self, panel: Panel, plan: Cremona, roles: Mapping[int, str]) -> None:
        """Each bar as what it turns out to be, from the step that finds it."""
        for bar, role in roles.items():
            pen = panel.during(plan.steps[bar])
            self.bars(pen, role, [bar])
            if role == "idle_bar" and self.is_legible(panel):
                p, q = map(panel.at, self.ends(bar))
                place = part_way(p, q, 0.3 if len(self.fields.of_member[bar]) > 1 else 0.5)
                if panel.visible.holds(place):
                    _nought(pen.paper, place, heading(p, q))

    def joints(
        self, panel: Panel, named: Collection[int] | None = None, clear_of: Collection[XY] = ()
    ) -> None:
        """``clear_of`` are other points on the paper, whose names these must not seem to be."""
        for joint, place in enumerate(self.frame.places if self.is_legible(panel) else ()):
            if panel.visible.holds(panel.at(place)) and (named is None or joint in named):
                panel.dot(place, "truss_joint")
                text, toward = f"*{self.frame.joint_name(joint)}*", self._open_side(joint)
                spots = around(panel.at(place), toward, 1.3)
                beyond_support = around(panel.at(place), toward, 3.6, 1)
                spots += [spot._replace(cost=spot.cost + 2.0) for spot in beyond_support]
                spots = [_kept_from(spot, clear_of) for spot in spots]
                panel.label_at(spots, lettering.shortened(text, SMALL, 24.0), size=SMALL)

    def loads(self, panel: Panel, which: Iterable[int] | None = None) -> None:
        lettered = self.is_legible(panel) or len(self.frame.loads) < 12
        self.outer.loads(panel, self.frame.loads if which is None else which, lettered=lettered)

    def _open_side(self, joint: int) -> XY:
        """The middle of the widest angle between the things that meet in a joint."""
        frame = self.frame
        ways = [outer.side for outer in self.outer.at.get(frame.places[joint], ())]
        for start, _, (x, y) in (frame.members[m] for m in frame.at[joint] if m in frame.bars):
            ways.append((x, y) if start == joint else (-x, -y))
        angles = sorted(math.atan2(-y, x) for x, y in ways)
        low, high = max(
            pairwise([*angles, angles[0] + math.tau]), key=lambda p: round(p[1] - p[0], 6)
        )
        return math.cos((low + high) / 2), math.sin((low + high) / 2)


def _kept_from(spot: Spot, others: Collection[XY]) -> Spot:
    middle = moved(spot.anchor, spot.direction, spot.gap + 1.2)
    misleads = any(math.dist(middle, p) < 5.0 and math.dist(spot.anchor, p) > 1.0 for p in others)
    return spot._replace(cost=spot.cost + 5.0 * misleads)


def key(panel: Panel, roles: Collection[str]) -> None:
    """What the kinds of line mean, in the heading's row."""
    paper, y = panel.paper, panel.frame.y0 - 1.75
    words = {"tension": "tension", "compression": "compression", "idle_bar": "idle"}
    x = panel.frame.x1 - 2.0
    for role in reversed([role for role in words if role in roles]):
        paper.text((x, y), words[role], size=SMALL, anchor="end")
        x -= lettering.width(words[role], SMALL) + 1.5
        paper.line([(x - 6.0, y - 0.8), (x, y - 0.8)], role)
        if role == "idle_bar":
            _nought(paper, (x - 3.0, y - 0.8), RIGHT)
        x -= 10.0


def _nought(paper: Panel, place: XY, way: XY) -> None:
    """The mark of an idle bar: a zero written across it."""
    turns = (k * math.tau / 24 for k in range(24))
    rim = [
        moved(moved(place, way, 0.65 * math.cos(t)), across(way), 1.2 * math.sin(t)) for t in turns
    ]
    paper.line(rim, "idle_bar", closed=True)
