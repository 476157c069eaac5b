"""Force plans on a plate: the Cremona diagram, and arrows that keep off one another."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from graphostatics.geometry.vectors import dot, heading, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.box import across
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.packing import Picture
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.board import Stretch
from graphostatics.problems.truss.fields import Border
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.problems.truss.naming import Names
from graphostatics.render.marks import XY
from graphostatics.report import Figures, given

LANE = 3.2
# More lines than this would run together if they were heavy.
_MOST_HEAVY = 70
_FINE = {"tension": "fine_tension", "compression": "fine_compression"}


def plan_picture(
    name: str, title: str, places: Sequence[XY], measure: Measure, step: int,
    arrows: Sequence[Stretch] = (), centre: XY | None = None,
) -> Picture:  # fmt: skip
    """The room for a diagram, and for those of its ``arrows`` that will step aside."""
    bounds = Box.around(places)
    reaches = [((bounds.x0, bounds.y0), (-5.0, 0.0)), ((bounds.x1, bounds.y1), (5.0, 0.0))]
    per_mm = max(bounds.width, bounds.height) / 100 or 1.0

    def printed(place: XY) -> XY:
        return place[0] / per_mm, -place[1] / per_mm

    lanes = Lanes(printed(centre or bounds.centre))
    for tail, tip in arrows:
        (x, y), shift = lanes.take(printed(tail.xy), printed(tip.xy))
        reaches += [(end.xy, (x * (shift + 6.0), y * shift)) for end in (tail, tip) if shift]
    return Picture(name, title, bounds, measure, step=step, reaches=reaches)


def cremona_picture(plan: Cremona, title: str, measure: Measure) -> Picture:
    places, step = [point.xy for point in plan.points.values()], plan.first_step
    arrows = [plan.between(border) for border in _outer_borders(plan)]
    return plan_picture(plan.panel, title, places, measure, step, arrows)


def _outer_borders(plan: Cremona) -> list[Border]:
    """The loads first, so that they keep a line that they share with a reaction."""
    outer = plan.fields.borders[: len(plan.fields.outer)]
    return sorted(outer, key=lambda border: border.members[0] in plan.board.frame.links)


def draw_cremona(panel: Panel, plan: Cremona, roles: Mapping[int, str], letter: Figures) -> None:
    fields, frame, names = plan.fields, plan.board.frame, Names(panel)
    arrows = Lanes(Box.around(map(panel.at, plan.points.values())).centre)

    # Short bars lie on top of long ones, so that both can be seen.
    outer = _outer_borders(plan)
    inner = sorted(
        fields.borders[len(outer) :],
        key=lambda each: -round(math.dist(*map(panel.at, plan.between(each))), 3),
    )
    # A support that holds a single bar has the same line as that bar.
    lone = (border for border in inner if max(border.before, border.after) < len(outer))
    ends_of_outer = [{border.before, border.after} for border in outer]
    arrows.taken += [
        (panel.at(plan.points[border.before]), panel.at(plan.points[border.after]))
        for border in lone
        if {border.before, border.after} in ends_of_outer
    ]
    for number, border in enumerate([*outer, *inner]):
        member, ends = border.members[0], plan.between(border)
        (p, q), parallel = map(panel.at, ends), plan.parallels.get(member)
        if math.dist(p, q) < 0.05:
            continue
        names.note_line(p, q)
        pen = panel.showing(parallel) if parallel else panel
        paper = pen.during(max(ends[0].step, ends[1].step, plan.steps[member])).paper
        if number >= len(outer):
            role = roles.get(member, "ideal_bar")
            paper.line([p, q], _FINE.get(role, role) if len(inner) > _MOST_HEAVY else role)
        elif member in frame.loads:
            arrows.draw(paper, p, q, "load", given(plan.force(member).length, 4))
        else:
            arrows.draw(paper, p, q, "reaction", letter(plan.force(member).length))
    for _, point in sorted(plan.points.items()):
        names.add(point, f"${point.name}$")
    names.draw()


class Lanes:
    """Arrows on paper. One that would lie on an earlier one steps aside, away from a centre."""

    def __init__(self, centre: XY, width: float = 2 * LANE) -> None:
        self.centre, self.width = centre, width
        self.taken: list[tuple[XY, XY]] = []

    def take(self, tail: XY, tip: XY) -> tuple[XY, float]:
        """The side of an arrow that faces outwards, and how far the arrow must step that way."""
        side = across(heading(tail, tip))
        if dot(side, heading(self.centre, part_way(tail, tip, 0.5))) < 0:
            side = -side[0], -side[1]
        for shift in (k * self.width for k in range(4)):
            lane = moved(tail, side, shift), moved(tip, side, shift)
            if not self._is_taken(*lane):
                break
        self.taken.append(lane)
        return side, shift

    def draw(self, paper: Panel, tail: XY, tip: XY, role: str, text: str) -> None:
        if math.dist(tail, tip) < 0.05:
            return
        side, shift = self.take(tail, tip)
        ends = moved(tail, side, shift), moved(tip, side, shift)
        paper.arrow(*ends, role)
        for place in (tail, tip) if shift else ():
            paper.line([place, moved(place, side, shift + 0.8)], "leader")
        if math.dist(tail, tip) > 5.0:
            spots = [Spot(part_way(*ends, 0.5), side, 0.9, 0.0)]
            spots += [Spot(part_way(*ends, share), side, 0.9, 1.0) for share in (0.35, 0.65)]
            spots += [Spot(part_way(*ends, 0.5), (-side[0], -side[1]), 0.9, 2.0)]
            paper.label_at(spots, text, role=role, rank=Rank.MINOR, size=SMALL)

    def _is_taken(self, tail: XY, tip: XY) -> bool:
        way, length = heading(tail, tip), math.dist(tail, tip)
        for other in self.taken:
            offsets = [(x - tail[0], y - tail[1]) for x, y in other]
            low, high = sorted(dot(offset, way) for offset in offsets)
            is_in_line = all(abs(dot(offset, across(way))) < 0.6 for offset in offsets)
            if is_in_line and low < length - 0.3 and high > 0.3:
                return True
        return False
