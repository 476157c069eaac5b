"""On a plate, the lines that show where gaps close."""

from __future__ import annotations

import math

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure, round_down
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.gaps import MOST_CARRIED, Carry, Gaps, Root
from graphostatics.report import Figures, given


def _working(gaps: Gaps) -> tuple[list[Root], list[Carry]]:
    """The trials and carries that are drawn: those that change a gap which is closed later."""
    closed = {root.condition for root in gaps.roots if len(gaps.roots) <= MOST_CARRIED}
    carries = [
        each
        for each in gaps.carries
        if each.condition in closed and not math.isclose(each.start.y, each.end.y)
    ]
    feet = {each.foot.id for each in carries}
    return [trial for trial in gaps.trials if trial.point.id in feet], carries


def _points(gaps: Gaps) -> list[Point]:
    trials, carries = _working(gaps)
    points = [point for root in (*gaps.roots, *trials) for point in (root.gap, root.point)]
    return [gaps.origin, *points, *(p for each in carries for p in (each.start, each.reached))]


def gaps_picture(gaps: Gaps, title: str, measure: Measure, upright: Measure) -> Picture:
    bounds = Box.around(point.xy for point in _points(gaps))
    return Picture(gaps.panel, title, bounds, measure, upright=upright, step=gaps.origin.step)


def draw_gaps(panel: Panel, gaps: Gaps, symbol: str, measure: Measure, upright: Measure) -> None:
    """For each unknown, the line from its gap on the upright to its value on the axis."""
    pen = panel.during(gaps.origin.step)
    paper, (x, y) = pen.paper, pen.at(gaps.origin)
    box = Box.around(map(pen.at, _points(gaps))).inset(-5.0)
    paper.arrow((box.x0, y), (box.x1 + 2, y), "gap_axis")
    paper.line([(x, box.y0), (x, box.y1)], "gap_axis")
    paper.label((box.x1 + 2, y), f"${symbol}$", toward=RIGHT)
    sizes = Figures(measure.factor * root.point.x for root in gaps.roots)
    heights = Figures(upright.factor * root.gap.y for root in gaps.roots)
    is_crowded = len(gaps.roots) > 6
    for number, (_, gap, line, point, _) in enumerate(gaps.roots, 1):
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
    trials, carries = _working(gaps)
    for trial in trials:
        pen.line([trial.gap, trial.point], "gap_trial")
        pen.dot(trial.point, "cut")
        size = f"${symbol}_1$ alone: {sizes(measure.factor * trial.point.x)}"
        onwards = heading(
            (0.0, 0.0), (math.copysign(1, trial.point.x), math.copysign(1, trial.gap.y))
        )
        pen.label(trial.point, size, toward=onwards, size=SMALL, gap=2.0)
    for carry in carries:
        _draw_carry(pen, carry, heights(upright.factor * carry.start.y), measure, upright)


def _draw_carry(panel: Panel, carry: Carry, size: str, measure: Measure, upright: Measure) -> None:
    """From the gap as it is given to the vertical of an X, and level back to the upright."""
    _, _, start, foot, reached, end = carry
    panel.line([start, reached], "gap_trial")
    panel.line([foot, reached, end], "construction")
    panel.dot(start, "cut")
    away = UP if start.y > end.y else DOWN
    toward = heading((0.0, 0.0), (-math.copysign(1.0, foot.x), away[1]))
    panel.label(start, f"{size} {upright.unit}", toward=toward, size=SMALL, gap=1.4)
    slope = (end.y - start.y) * upright.factor / (foot.x * measure.factor)
    panel.label(
        part_way(start.xy, reached.xy, 0.6), f"slope {Figures([slope], 3)(slope)}", toward=away,
        role="dimension", rank=Rank.MINOR, size=SMALL, gap=1.8, turns=1,
    )  # fmt: skip


def _slope_triangle(
    panel: Panel, gap: Point, root: Point, measure: Measure, upright: Measure
) -> None:
    """How the line is laid off: from the gap, a round run and the rise that goes with it."""
    run = math.copysign(round_down(0.6 * abs(measure.factor * root.x)), root.x) / measure.factor
    rise = -gap.y * run / root.x
    corner, end = (run, gap.y), (run, gap.y + rise)
    panel.line([gap, corner, end], "construction")
    across, up = abs(run) * measure.factor, abs(rise) * upright.factor
    height = f"{given(up, 4)} {upright.unit}"
    product = f"{given(across, 4)} × {given(up / across, 4)} = {height}"
    for side, texts, toward in (
        ((gap.xy, corner), [f"{given(across, 4)} {measure.unit}"], UP if gap.y > 0 else DOWN),
        ((corner, end), [product, height], RIGHT if run > 0 else LEFT),
    ):
        panel.label_line(*side, texts, role="dimension", rank=Rank.MINOR, size=SMALL, toward=toward)
