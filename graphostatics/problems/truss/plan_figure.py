"""Force plans on a plate: the Cremona diagram, trial polygons, and the lines that close gaps."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence

from graphostatics.geometry import Point
from graphostatics.plate import Box, Panel
from graphostatics.plate.box import across, heading, moved, part_way
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure, round_down
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.board import Stretch
from graphostatics.problems.truss.fields import Border
from graphostatics.problems.truss.force_plan import Cremona, Polygons
from graphostatics.problems.truss.gaps import Gaps
from graphostatics.problems.truss.naming import Names
from graphostatics.problems.truss.truss_figure import dot, roles_of_bars
from graphostatics.render.marks import XY
from graphostatics.report import Figures, given

LANE = 3.2


def plan_picture(
    name: str, title: str, places: Sequence[XY], measure: Measure, step: int
) -> Picture:
    bounds = Box.around(places)
    reaches = [((bounds.x0, bounds.y0), (-5.0, 0.0)), ((bounds.x1, bounds.y1), (5.0, 0.0))]
    return Picture(name, title, bounds, measure, reaches, step=step)


def cremona_picture(plan: Cremona, title: str, measure: Measure) -> Picture:
    points = plan.points.values()
    return plan_picture(
        plan.panel, title, [p.xy for p in points], measure, min(p.step for p in points)
    )


def draw_cremona(panel: Panel, plan: Cremona, roles: Mapping[int, str], letter: Figures) -> None:
    fields, frame, names = plan.fields, plan.board.frame, Names(panel)
    arrows = Lanes(Box.around(map(panel.at, plan.points.values())).centre)

    def length(border: Border) -> float:
        return round(
            math.dist(*(panel.at(plan.points[field]) for field in (border.before, border.after))), 3
        )

    # Loads keep the line that they share with a reaction, and short bars lie on top of long ones.
    outer, inner = fields.borders[: len(fields.outer)], fields.borders[len(fields.outer) :]
    outer = sorted(outer, key=lambda border: border.members[0] in frame.links)
    for number, border in enumerate([*outer, *sorted(inner, key=length, reverse=True)]):
        member, ends = border.members[0], (plan.points[border.before], plan.points[border.after])
        (p, q), parallel = map(panel.at, ends), plan.parallels.get(member)
        if math.dist(p, q) < 0.05:
            continue
        names.note_line(p, q)
        pen = panel.showing(parallel) if parallel else panel
        paper = pen.during(max(ends[0].step, ends[1].step, plan.steps[member])).paper
        if number >= len(outer):
            paper.line([p, q], roles.get(member, "ideal_bar"))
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

    def draw(self, paper: Panel, tail: XY, tip: XY, role: str, text: str) -> None:
        if math.dist(tail, tip) < 0.05:
            return
        side = across(heading(tail, tip))
        if dot(side, heading(self.centre, part_way(tail, tip, 0.5))) < 0:
            side = -side[0], -side[1]
        shifts = (0.0, self.width, self.width + LANE)
        lanes = [(moved(tail, side, shift), moved(tip, side, shift)) for shift in shifts]
        ends = next((lane for lane in lanes if not self._is_taken(*lane)), lanes[-1])
        self.taken.append(ends)
        paper.arrow(*ends, role)
        if ends != lanes[0]:
            for place, end in zip((tail, tip), ends):
                paper.line([place, moved(end, side, 0.8)], "leader")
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


def trial_picture(trial: Polygons, title: str, measure: Measure) -> Picture:
    sides = [*(side for _, side in trial.sides), *(bar.force for bar in trial.substitutes)]
    places = [point.xy for side in sides for point in side]
    return plan_picture(trial.panel, title, places, measure, trial.origin.step)


def draw_trial(panel: Panel, trial: Polygons, taken_out: Collection[int]) -> None:
    frame, pen = trial.board.frame, panel.during(trial.origin.step)
    sizes = {m: trial.forces[m].along(frame.members[m].direction) for m, _ in trial.sides}
    roles = roles_of_bars(sizes) | dict.fromkeys(taken_out, "released_bar")
    roles |= dict.fromkeys(frame.loads, "load") | dict.fromkeys(frame.links, "reaction")
    strokes: list[tuple[Stretch, str, str]] = [(s, roles[m], frame.name(m)) for m, s in trial.sides]
    strokes += [(bar.force, "substitute_bar", "substitute") for bar in trial.substitutes]
    arrows = Lanes(pen.frame.centre, LANE)
    for side, role, name in strokes:
        if (length := math.dist(*map(pen.at, side))) > 0.05:
            pen.dot(side.tip, "cut", 0.4)
            if role in ("load", "reaction"):
                arrows.draw(pen.paper, pen.at(side.tail), pen.at(side.tip), role, name)
                continue
            pen.line(side, role)
            rank = Rank.NAME if role == "substitute_bar" else Rank.MINOR
            if length > 4.0:
                pen.label_line(*side, name, role=role, rank=rank, size=SMALL)


def gaps_picture(gaps: Gaps, title: str, measure: Measure, upright: Measure) -> Picture:
    places = [(0.0, 0.0), *(point.xy for root in gaps.roots for point in (root.gap, root.point))]
    bounds = Box.around(places)
    return Picture(gaps.panel, title, bounds, measure, upright=upright, step=gaps.origin.step)


def draw_gaps(panel: Panel, gaps: Gaps, symbol: str, measure: Measure, upright: Measure) -> None:
    """For each unknown, the line from its gap on the upright to its value on the axis."""
    pen = panel.during(gaps.origin.step)
    paper, (x, y) = pen.paper, pen.at(gaps.origin)
    box = Box.around([(x, y), *(pen.at(p) for root in gaps.roots for p in (root.gap, root.point))])
    box = box.inset(-5.0)
    paper.arrow((box.x0, y), (box.x1 + 2, y), "ordinate")
    paper.line([(x, box.y0), (x, box.y1)], "ordinate")
    paper.label((box.x1 + 2, y), f"${symbol}$", toward=RIGHT)
    sizes = Figures(measure.factor * root.point.x for root in gaps.roots)
    heights = Figures(upright.factor * root.gap.y for root in gaps.roots)
    is_crowded = len(gaps.roots) > 6
    for number, (_, gap, line, point) in enumerate(gaps.roots, 1):
        p, q, name = pen.at(gap), pen.at(point), f"${symbol}_{{{number}}}$"
        way = heading(p, q)
        if math.dist(p, q) > 0.05:
            panel.showing(line).paper.line([moved(p, way, -2.0), moved(q, way, 3.0)], "side")
        pen.dot(gap, "cut")
        panel.showing(point).dot(point, "corner", 0.7)
        texts = [f"{name} = {sizes(measure.factor * point.x)} {measure.unit}", name]
        pen.label(
            point, texts[is_crowded:], toward=UP if gap.y < 0 else DOWN, role="reaction", gap=2.0,
            rank=Rank.MINOR if is_crowded else Rank.RESULT,
        )  # fmt: skip
        if not is_crowded:
            height = f"{heights(upright.factor * gap.y)} {upright.unit}"
            if math.dist(p, q) > 25.0:
                _slope_triangle(pen, gap, point, measure, upright)
            pen.label(gap, height, toward=LEFT if point.x > 0 else RIGHT, size=SMALL, gap=2.2)


def _slope_triangle(
    panel: Panel, gap: Point, root: Point, measure: Measure, upright: Measure
) -> None:
    """How the line is laid off: from the gap, a round run and the rise that goes with it."""
    run = math.copysign(round_down(0.6 * abs(measure.factor * root.x)), root.x) / measure.factor
    rise = -gap.y * run / root.x
    corner, end = (run, gap.y), (run, gap.y + rise)
    panel.line([gap, corner, end], "construction")
    for side, size, unit, toward in (
        ((gap.xy, corner), run, measure, UP if gap.y > 0 else DOWN),
        ((corner, end), rise, upright, RIGHT if run > 0 else LEFT),
    ):
        text = f"{given(abs(size) * unit.factor, 4)} {unit.unit}"
        panel.label_line(*side, text, role="dimension", rank=Rank.MINOR, size=SMALL, toward=toward)
