"""On a plate, the lines that show where gaps close."""

from __future__ import annotations

import math

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate import Box, Panel
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import Measure, round_down
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.gaps import Gaps
from graphostatics.report import Figures, given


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
