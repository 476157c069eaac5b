"""The truss itself on a plate: its bars, joints, supports, outer forces and fields."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import accumulate, pairwise
from statistics import median

import shapely
from shapely.ops import polylabel

from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import across, heading, moved, part_way
from graphostatics.plate.labels import Rank, Spot, around
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import DOWN, RIGHT
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.fields import Fields, Outer
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.render import lettering
from graphostatics.render.marks import XY
from graphostatics.report import Figures, given
from graphostatics.units import UnitSystem

ARROW, KEY_WIDTH = 9.0, 66.0
# Bars shorter than this, in mm, leave no room for lettering.
LEGIBLE = 8.0


def on_paper(direction: XY) -> XY:
    return heading((0.0, 0.0), (direction[0], -direction[1]))


def dot(u: XY, v: XY) -> float:
    return u[0] * v[0] + u[1] * v[1]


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
        members = self.frame.members[len(self.frame.bars) :]
        self._has_thrust = sum(abs(member.direction[0]) > 0.5 for member in members) > 1
        self.usual_bar = median(self.frame.lengths)
        self._outer = {member: outer for outer in fields.outer for member in outer.members}
        self._outer_at: dict[XY, list[Outer]] = {}
        for outer in fields.outer:
            self._outer_at.setdefault(outer.place, []).append(outer)

    def picture(
        self, name: str, title: str, *, bounds: Box | None = None, arrows: bool = True,
        weight: float = 1.2, key: bool = False, step: int = 0,
    ) -> Picture:  # fmt: skip
        """The room that the truss needs, with its supports and perhaps its lettered arrows."""
        reaches, bounds = [], bounds or self.bounds
        for members, place, side, _ in self.fields.outer:
            if not bounds.holds(place):
                continue
            depth = symbols.SUPPORT_DEPTH * (members[0] in self.frame.links)
            tip = moved((0.0, 0.0), on_paper(side), depth + ARROW * arrows)
            wide = arrows * (4.0 + 8.0 * abs(side[0]) + 6.0 * (len(members) == 2))
            wide = max(wide, 18.0 * arrows * (len(members) == 2 and self._has_thrust))
            reaches += [(place, (tip[0] + way * wide, tip[1])) for way in (-1, 1)]
        measure = Measure.length(self.units)
        return Picture(name, title, bounds, measure, reaches, weight, None, KEY_WIDTH * key, step)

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

    def joints(self, panel: Panel, named: Collection[int] | None = None) -> None:
        for joint, place in enumerate(self.frame.places if self.is_legible(panel) else ()):
            if panel.visible.holds(panel.at(place)) and (named is None or joint in named):
                panel.dot(place, "truss_joint")
                text, toward = f"*{self.frame.joint_name(joint)}*", self._open_side(joint)
                spots = around(panel.at(place), toward, 1.3) + around(
                    panel.at(place), toward, 3.6, 1
                )
                spots[-6:] = [spot._replace(cost=spot.cost + 2.0) for spot in spots[-6:]]
                panel.label_at(spots, lettering.shortened(text, SMALL, 24.0), size=SMALL)

    def supports(self, panel: Panel, without: Collection[int] = ()) -> None:
        for support in self.frame.supports:
            links = [link for link in support if link not in without]
            place = self.frame.places[self.frame.members[support[0]].joint]
            if links and panel.visible.holds(panel.at(place)):
                symbol = symbols.pin if len(links) == 2 else symbols.roller
                symbol(panel, place, self._ground_of(links))

    def loads(self, panel: Panel, which: Iterable[int] | None = None) -> None:
        for load in self.frame.loads if which is None else which:
            size = given(math.hypot(*self.frame.loads[load]), 4)
            self.outer_force(panel, load, self.frame.loads[load], size, "load")

    def reactions(self, panel: Panel, plan: Cremona, letter: Figures, *, unit: bool = True) -> None:
        for link, *_ in self.frame.supports:
            force = plan.force(link)
            if (size := letter(force.length)) != "0":
                self.outer_force(
                    panel.during(plan.steps[link]), link, force.vector, size, "reaction", unit=unit
                )

    def outer_force(
        self, panel: Panel, member: int, vector: XY, size: str, role: str, *, unit: bool = True
    ) -> None:
        """An arrow in the open air beside its joint: in line with it, if there is room."""
        outer = self._outer[member]
        if not panel.visible.holds(panel.at(outer.place)):
            return
        start, gap, pulls = self._stand(panel, outer, vector)
        texts = [f"{size} {self.units.force}"] * unit + [size]
        is_clear = self.is_legible(panel) or role != "load" or len(self.frame.loads) < 12
        symbols.force(
            panel.paper, start, on_paper(vector), texts if is_clear else "", role=role, gap=gap,
            length=ARROW if is_clear else 3.0, pulls=pulls, rank=Rank.RESULT,
        )  # fmt: skip

    def _stand(self, panel: Panel, outer: Outer, vector: XY) -> tuple[XY, float, bool]:
        """Where an arrow stands, how far short of that it stops, and whether it points away."""
        start, way, side = panel.at(outer.place), on_paper(vector), on_paper(outer.side)
        is_support, facing = outer.members[0] in self.frame.links, dot(way, side)
        others = [each.side for each in self._outer_at[outer.place] if each is not outer]
        for pulls in (facing > 1e-6, facing <= 1e-6):
            x, y = way if pulls else (-way[0], -way[1])
            if outer.is_open((x, -y)) and all(dot((x, -y), other) < 0.8 for other in others):
                through = dot((x, y), side) * is_support
                return (
                    start,
                    (symbols.SUPPORT_DEPTH + 0.6) / max(through, 0.8) if through > 0.6 else 1.0,
                    pulls,
                )
        if is_support:
            return moved(start, side, symbols.SUPPORT_DEPTH + 1.4), 0.0, facing > 1e-6
        if outer.corner.width > 3.0 or abs(facing) > 0.7:
            return moved(start, side, 2.2), 0.0, facing > 1e-6
        middle = moved(start, side, ARROW)
        panel.paper.line([start, middle], "ideal_bar")
        return moved(middle, way, ARROW / 2), 0.0, False

    def bows_notation(self, panel: Panel) -> None:
        fields, frame = self.fields, self.frame
        for member, *_ in fields.ideal_bars:
            joint = frame.places[frame.members[member].joint]
            if ends := panel.seen(joint, self._outer[member].place):
                panel.paper.line(ends, "ideal_bar")
        if not self.is_legible(panel):
            return
        for place in fields.ideal_joints:
            if panel.visible.holds(panel.at(place)):
                panel.dot(place, "ideal_joint")
        for field, name in enumerate(fields.names):
            xs = [panel.at(place)[0] for place in fields.edges[field]]
            if min(xs) > panel.visible.x1 or max(xs) < panel.visible.x0:
                continue
            where = self._outside if field < fields.outer_count else self._inside
            if spots := [spot for spot in where(panel, field) if panel.visible.holds(spot.anchor)]:
                panel.label_at(spots, f"${name}$", role="truss_field", rank=Rank.RESULT)

    def _inside(self, panel: Panel, field: int) -> Iterator[Spot]:
        ring = [panel.at(place) for place in self.fields.edges[field]]
        parts = shapely.get_parts(shapely.Polygon(ring if len(ring) > 2 else None).buffer(0))
        face = max(parts, key=shapely.area, default=shapely.Polygon())
        if face.area < 1e-6:
            yield from around(Box.around(ring).centre, DOWN, 1.0)
            return
        middle, centroid = polylabel(face, 0.05), face.centroid
        is_central = face.boundary.distance(centroid) > 0.85 * face.boundary.distance(middle)
        ((x, y),) = (centroid if is_central and face.contains(centroid) else middle).coords
        yield Spot((x, y), (0.0, 0.0), 0.0, 0.0)
        for k in range(8):
            way = math.cos(k * math.pi / 4), math.sin(k * math.pi / 4)
            yield Spot(moved((x, y), way, 0.7), (0.0, 0.0), 0.0, 1.0)

    def _outside(self, panel: Panel, field: int) -> Iterator[Spot]:
        path = [panel.at(place) for place in self.fields.edges[field]]
        if len(path) == 1:
            after = next(b.after for b in self.fields.of_field[field] if b.before == field)
            first, second = (self.fields.outer[k].side for k in (field, after))
            start = math.atan2(first[1], first[0])
            middle = start - (start - math.atan2(second[1], second[0])) % math.tau / 2
            for gap in (4.5, 6.5):
                yield Spot(path[0], on_paper((math.cos(middle), math.sin(middle))), gap, gap)
            return
        reached = [0.0, *accumulate(math.dist(p, q) for p, q in pairwise(path))]
        for (p, q), (start, end) in zip(pairwise(path), pairwise(reached)):
            for share in (0.5, 0.35, 0.65):
                astray = abs((start + end) / 2 / reached[-1] - 0.5) + abs(share - 0.5)
                yield Spot(part_way(p, q, share), across(heading(p, q)), 2.6, 4 * astray)

    def _ground_of(self, links: list[int]) -> XY:
        outer, member = self._outer[links[0]], self.frame.members[links[0]]
        side = on_paper(outer.side) if outer.place == self.frame.places[member.joint] else DOWN
        if len(links) == 2:
            return side
        x, y = way = on_paper(member.direction)
        return way if dot(way, side) + 0.01 * y > 0 else (-x, -y)

    def _open_side(self, joint: int) -> XY:
        """The middle of the widest angle between the things that meet in a joint."""
        frame = self.frame
        ways = [outer.side for outer in self._outer_at.get(frame.places[joint], ())]
        for start, _, (x, y) in (frame.members[m] for m in frame.at[joint] if m in frame.bars):
            ways.append((x, y) if start == joint else (-x, -y))
        angles = sorted(math.atan2(-y, x) for x, y in ways)
        low, high = max(
            pairwise([*angles, angles[0] + math.tau]), key=lambda p: round(p[1] - p[0], 6)
        )
        return math.cos((low + high) / 2), math.sin((low + high) / 2)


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
