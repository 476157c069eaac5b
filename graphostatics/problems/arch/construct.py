"""The construction of an arch: its force polygon, the pole, and the line of thrust."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from graphostatics.funicular import divide_by_trial, draw_rays, force_polygon
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.arch.dividers import DOWN, RIGHT, Stretch, add_up, ruled
from graphostatics.problems.arch.elasticity import Elasticity
from graphostatics.problems.arch.loading import Loading
from graphostatics.problems.arch.redundants import (
    ElasticCentre,
    Redundant,
    elastic_centre,
    thrust_by_weights,
)
from graphostatics.problems.arch.strips import lumps
from graphostatics.problems.arch.thrust_line import GLANCING, ThrustLine
from graphostatics.problems.arch.trial_pole import CLEAR, handy_pole


@dataclass
class ArchFigure:
    """What was drawn. ``steps`` are those from the force polygon to the line of thrust."""

    thrust_line: ThrustLine
    steps: range
    redundants: list[Redundant] = field(default_factory=list)
    centre: ElasticCentre | None = None


def three_hinged(sheet: Construction, loading: Loading, crown: float) -> ArchFigure:
    loads = Loads(sheet, loading, loading.size or 1.0, crown)
    a, b = loads.springings
    c = sheet.point(*loading.axis.point(crown), role="hinge", name="C")
    split = sum(lump.end <= crown for lump in loads.lumps)
    sheet.step(
        "A trial funicular",
        "Draw a funicular with any pole $P'$. Close it once for the loads between $A$ and $C$, "
        "and once for the rest, as if each group rested on its two hinges.",
    )
    first, onward = loads.divide(0, split, (a, c), "s_1")
    second, _ = loads.divide(split, len(loads.lumps), (c, b), "s_2", onward)
    sheet.step(
        "The pole",
        "Each closing ray divides its group at a point that no pole can move. The true closing "
        "lines are the chords $AC$ and $CB$, so their parallels through these points meet in $P$.",
    )
    loci = _locus(sheet, a, c, first, "c_1"), _locus(sheet, c, b, second, "c_2")
    pole = sheet.meet(*loci, role="pole", name="P")
    sheet.step("The line of thrust", "Drawn from $A$ with the pole $P$, it must pass $C$ and $B$.")
    return loads.finish(pole, a)


def two_hinged(sheet: Construction, loading: Loading, elasticity: Elasticity) -> ArchFigure:
    thrust = thrust_by_weights(sheet, elasticity, loading)
    loads = Loads(sheet, loading, thrust.load.size)
    divide = loads.divide_for_simple_beam()
    sheet.step(
        "The pole",
        "The true closing line is the chord $AB$. So the pole $P$ lies on its parallel through "
        f"the dividing point, at the distance ${thrust.symbol}$ from the end of the loads.",
    )
    locus = _locus(sheet, *loads.springings, divide, "c")
    pole = sheet.meet(locus, loads.plumb_at(thrust.force), role="pole", name="P")
    sheet.step("The line of thrust", "Drawn from $A$ with the pole $P$, it must end in $B$.")
    figure = loads.finish(pole, loads.springings[0])
    figure.redundants = [thrust]
    return figure


def fixed(sheet: Construction, loading: Loading, elasticity: Elasticity) -> ArchFigure:
    centre = elastic_centre(sheet, elasticity, loading)
    loads, thrust = Loads(sheet, loading, centre.thrust.load.size), centre.thrust.symbol
    divide = loads.divide_for_simple_beam()
    sheet.step(
        "The pole",
        "$D$ divides the loads as a simple beam would. From there, lay off $Y$ upwards, and go "
        f"parallel to the conjugate axis $c$ for the horizontal distance ${thrust}$, to $P$.",
    )
    chord = sheet.join(*loads.springings, role=HIDDEN)
    beam = sheet.meet(
        sheet.parallel(chord, divide, role="guide"), ruled(sheet, loads.polygon.corners[-1], DOWN),
        role="cut", name="D",
    )  # fmt: skip
    lifted = sheet.transfer(*centre.lift.force, beam, factor=-1.0, role="cut")
    locus = sheet.parallel(centre.conjugate, lifted, role="closing_ray", name="c")
    pole = sheet.meet(locus, loads.plumb_at(centre.thrust.force), role="pole", name="P")
    sheet.step(
        "The line of thrust",
        "Dividers add up the moments of the three redundants about $A$. Divided by $H$, "
        "their sum shifts the first side to $A'$; the others follow, each parallel to its ray.",
    )
    figure = loads.finish(pole, *_shifted_start(sheet, loads, centre, pole))
    figure.redundants, figure.centre = [centre.couple, centre.lift, centre.thrust], centre
    return figure


class Loads:
    """The force polygon of an arch's loads, with a trial pole. ``size`` is a typical force."""

    def __init__(self, sheet: Construction, loading: Loading, size: float, *breaks: float) -> None:
        strips = " A line load is cut into strips, each hung at its centroid." * bool(loading.lines)
        caption = f"Lay the loads end to end, in their order along the axis.{strips}"
        self.first_step = sheet.step("The force polygon", caption).number
        self.sheet, self.loading, self.axis, self.size = sheet, loading, loading.axis, size
        self.lumps = lumps(loading, breaks)
        self.polygon = force_polygon(sheet, [lump.force for lump in self.lumps])
        self.springings = (
            sheet.point(*self.axis.start, role="vertex", name="A"),
            sheet.point(*self.axis.end, role="vertex", name="B"),
        )
        self._trial: tuple[Point, list[Line]] | None = None

    def divide(
        self, start: int, stop: int, ends: tuple[Point, Point], name: str, lead: Line | None = None
    ) -> tuple[Point, Line | None]:
        """Where some loads divide between two points, and the side on which to go on."""
        if self._trial is None:
            place = handy_pole(self.loading, self.polygon) if self.lumps else (self.size, 0.0)
            pole = self.sheet.free_point(*place, panel="forces", name="P'")
            self._trial = (
                pole,
                draw_rays(self.sheet, self.polygon, pole, role="trial_ray", mark="'"),
            )
        (pole, rays), group = self._trial, self.polygon.part(start, stop)
        if start == stop:
            return group.corners[0], None
        clear = ends[0].y - float(self.axis.outline()[1].min()) + CLEAR * self.axis.size
        drop = lead or math.copysign(clear, -group.sum[1])
        return divide_by_trial(self.sheet, group, pole, rays[start : stop + 1], ends, drop, name)

    def divide_for_simple_beam(self) -> Point:
        self.sheet.step(
            "A trial funicular",
            "Draw a funicular with any pole $P'$, and close it as if the loads rested on $A$ and "
            "$B$. The closing ray $s$ divides them at a point that no pole can move.",
        )
        return self.divide(0, len(self.lumps), self.springings, "s")[0]

    def plumb_at(self, thrust: Stretch) -> Line:
        """The vertical on which the pole lies."""
        foot = add_up(self.sheet, [(thrust, -1.0)], self.polygon.corners[-1], RIGHT).end
        return ruled(self.sheet, foot, DOWN)

    def finish(self, pole: Point, start: Point | None, couple: float = 0.0) -> ArchFigure:
        sheet = self.sheet
        line = ThrustLine(
            sheet, self.loading, self.lumps, self.polygon, pole, start, couple, self.size
        )
        steps = range(self.first_step, len(sheet.steps) + 1)
        sheet.step(
            "Forces in the rib",
            "The force at a section is a ray of the force polygon, and acts along the line of "
            "thrust. Resolved along and across the axis it gives $N$ and $V$; times its distance "
            "from the axis, $M$.",
        )
        return ArchFigure(line, steps)


def _locus(sheet: Construction, near: Point, far: Point, divide: Point, name: str) -> Line:
    chord = sheet.join(near, far, role="rib_chord", name=name)
    return sheet.parallel(chord, divide, role="closing_ray", name=name)


def _shifted_start(
    sheet: Construction, loads: Loads, centre: ElasticCentre, pole: Point
) -> tuple[Point | None, float]:
    """Where the first side passes the left springing, if it does, and the moment there.

    That moment is worth a force up at A and down at B. The reaction takes in the one, and sheds
    the other on B's vertical: a point of the first side.
    """
    (a, b), span, corner = loads.springings, loads.axis.span, loads.polygon.corners[0]
    terms = [
        (each.force, each.arm * each.lines.state.reaction.clockwise / span)
        for each in (centre.couple, centre.lift, centre.thrust)
    ]
    pair = add_up(sheet, terms, pole, DOWN)
    if abs(pole.x) <= GLANCING * (loads.size + abs(pole.y) + abs(pair.size)):
        return None, pair.size * span
    onward = sheet.parallel(sheet.join(corner, pair.end, role=HIDDEN), a, role=HIDDEN)
    shed = sheet.meet(onward, ruled(sheet, b, DOWN), role=HIDDEN)
    side = sheet.parallel(sheet.join(corner, pole, role=HIDDEN), shed, role=HIDDEN)
    return sheet.meet(side, ruled(sheet, a, DOWN), role="cut", name="A'"), pair.size * span
