"""From the strips of a section to its kern."""

from __future__ import annotations

from dataclasses import dataclass

from graphostatics.geometry import Construction, Point
from graphostatics.geometry.mohr import MohrCircle, Pole, draw_circle, find_pole
from graphostatics.problems.section import moments
from graphostatics.problems.section.kern import Ellipse, Kern, draw_ellipse, draw_kern
from graphostatics.problems.section.model import Section
from graphostatics.problems.section.moments import DOWN, RIGHT, FirstMoments, SecondMoments
from graphostatics.problems.section.strips import level_strips, upright_strips
from graphostatics.problems.solution import denoised

CIRCLE = "circle"


@dataclass(frozen=True)
class Weighings:
    """``upright`` and ``level`` hang the areas; the other two hang the upright one's intercepts."""

    upright: FirstMoments
    level: FirstMoments
    centroid: Point
    cuts: list[Point]
    square: SecondMoments
    product: SecondMoments

    @property
    def tensor(self) -> tuple[float, float, float]:
        """Ixx by Mohr's rule, and Iyy and Ixy by Culmann's."""
        xx, distance = self.level.second_moment, self.upright.pole_distance
        yy = distance * self.square.moment
        return xx, yy, denoised(distance * self.product.moment, xx + yy)


@dataclass(frozen=True)
class SectionFigure:
    weighings: Weighings
    mohr: MohrCircle
    pole: Pole
    ellipse: Ellipse
    kern: Kern


def construct(sheet: Construction, model: Section) -> SectionFigure:
    left, bottom, right, top = model.region.bounds
    size = max(right - left, top - bottom)
    weighings = _weigh(sheet, model, moments.Clearing((right, bottom), 0.1 * size))

    sheet.step(
        "Mohr’s circle",
        "The circle on the diameter from $X$ ($I_{xx}$, $I_{xy}$) to $Y$ ($I_{yy}$, −$I_{xy}$) "
        "cuts the axis in the principal moments.",
    )
    xx, yy, xy = weighings.tensor
    x = sheet.point(xx, xy, panel=CIRCLE, role="given", name="X")
    mohr = draw_circle(sheet, x, sheet.point(yy, -xy, panel=CIRCLE, role="given", name="Y"))
    sheet.step(
        "Principal axes",
        "The horizontal through $X$ and the vertical through $Y$ meet in the pole $P$. Its rays "
        "to $I_1$ and $I_2$ are parallel to the principal axes.",
    )
    pole = find_pole(sheet, mohr)

    sheet.step(
        "Ellipse of inertia",
        "Each radius of gyration, $i$ = √($I$/$A$), is laid off from $S$ square to its own axis.",
    )
    area = weighings.upright.total
    ellipse = draw_ellipse(sheet, weighings.centroid, mohr, pole, area, size)
    sheet.step(
        "Kern",
        "A line that touches the section cuts each axis. A right angle at the radius, swung onto "
        "the other axis, leads from that cut to one coordinate of the kern’s like-numbered corner.",
    )
    return SectionFigure(weighings, mohr, pole, ellipse, draw_kern(sheet, ellipse, model.hull))


def _weigh(sheet: Construction, model: Section, clearing: moments.Clearing) -> Weighings:
    sheet.step(
        "Upright strips",
        "Each strip is two weights of half its area, a radius of gyration to either side of its "
        "centroid. The outer sides of their funicular meet below the section’s centroid.",
    )
    upright = moments.weigh(sheet, upright_strips(model.rings), DOWN, clearing)
    sheet.step("Level strips", "The same is done with level strips, whose weights act sideways.")
    level = moments.weigh(sheet, level_strips(model.rings), RIGHT, clearing)
    sheet.step(
        "Centroid and Mohr’s areas",
        "The two resultants meet in the centroid $S$. The area $F$ between a funicular and its "
        "outer sides measures the second moment: $I$ = 2$H$·$F$.",
    )
    centroid = sheet.meet(upright.axis, level.axis, role="result", name="S")

    sheet.step(
        "First moments",
        "On the first sheet, the sides of the upright strips’ funicular cut the vertical through "
        "$S$ into stretches, each a weight’s moment divided by $H$. These are the weights of a "
        "second load line.",
    )
    cuts = moments.intercepts(sheet, upright)
    sheet.step(
        "Culmann’s second funicular",
        "Hung at the same places, they give parallel outer sides. The gap $η$ between these "
        "measures $I_{yy}$ = $H$·$h$·$η$.",
    )
    square = moments.weigh_again(sheet, upright.strips, cuts, DOWN, clearing)
    sheet.step(
        "Product of inertia",
        "Acting sideways from the same places, they give $I_{xy}$ = $H$·$h$·$ξ$.",
    )
    product = moments.weigh_again(sheet, upright.strips, cuts, RIGHT, clearing)
    return Weighings(upright, level, centroid, cuts, square, product)
