"""Mohr's elastic line: the funicular of the beam loaded with its own curvature."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, pairwise

from graphostatics.funicular import Cable, Reach, Weight, close, draw_fan, hang, load_line
from graphostatics.funicular.strips import zeros
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.beam.curvature import CurvatureStrips, ElasticStrip
from graphostatics.problems.beam.layout import Layout

# What is hung, by whether the pole follows EI and whether the beam is warmed.
_LOADS = {
    (False, False): "The area of the curvature $M/EI$",
    (False, True): "The area of the curvature $M/EI + α·ΔT/h$",
    (True, False): "The moment area",
    (True, True): "The area of $M + EI·α·ΔT/h$",
}


@dataclass
class ElasticLine:
    """Deflections are measured down from the chord of each span, ``base`` drawn span by span."""

    strips: CurvatureStrips
    cable: Cable
    base: Line
    supports: list[Point]
    chords: list[Line]
    steps: dict[str, int]

    @property
    def magnification(self) -> float:
        return self.strips.unit(0) / self.cable.fan.pole_distance()

    def deflection(self, x: float) -> float:
        """Measured to the tangent at the last cut, less the strip's own bending since."""
        strip = self._strip_at(x)
        ordinate = self.chords[strip.field].y_at(x) - self.cable.sides[strip.side].y_at(x)
        return ordinate / self.magnification - strip.bending_up_to(x)[1]

    def slope(self, strip: ElasticStrip, x: float) -> float:
        tilt = self.chords[strip.field].slope - self.cable.sides[strip.side].slope
        return tilt / self.magnification - strip.bending_up_to(x)[0]

    def turning_points(self) -> list[float]:
        """Every place where the deflection may be greatest or least."""
        places = [0.0]
        for strip in self.strips.strips:
            ends = (strip.start, strip.end)
            places += [*zeros(partial(self.slope, strip), ends), strip.end]
        return places

    def misalignment(self) -> list[float]:
        """How far each support misses the line of the two before it. The plate shows none."""
        return [
            (chord.y_at(point.x) - point.y) / self.magnification
            for chord, point in zip(self.chords[1:], self.supports[2:])
        ]

    def _strip_at(self, x: float) -> ElasticStrip:
        return self.strips.strips[max(bisect_right(self.strips.starts, x) - 1, 0)]


def construct(
    sheet: Construction, layout: Layout, strips: CurvatureStrips, magnification: float | None
) -> ElasticLine:
    weights = sheet.step(
        "Elastic weights",
        _LOADS[strips.by_poles, any(piece.thermal_curvature for piece in layout.pieces)]
        + " is cut into strips, and the weight $W$ of each hangs at its centroid."
        + (" A hinge adds its kink $κ$, which the supports fix." if layout.hinges else ""),
    )
    divisions = _close_a_trial(sheet, layout, strips)

    polygon = sheet.step(
        "Polygon of the weights",
        "The pole distance follows $EI$: at each change of section the pole slides along its ray."
        if strips.by_poles
        else "A pole distance of $1/n$ magnifies the deflections $n$ times.",
    )
    corners = _lay_off_weights(sheet, strips, divisions)
    distance = strips.unit(0) / (magnification or _handy_magnification(strips))
    level = divisions[0].y * strips.unit(0)
    pole = sheet.free_point(distance, level, panel="weights", name="P")
    fan = draw_fan(sheet, strips.weights, corners, pole, distances=strips.units)

    sinks = any(support.spring or support.settlement for support in layout.supports)
    supports_are = "the supports, set off upwards by what they sank," if sinks else "the supports"
    line = sheet.step(
        "Elastic line",
        "The funicular of the weights touches it at every cut."
        + (f" As a check, {supports_are} fall on one line." if layout.redundancy else ""),
    )
    cable = hang(sheet, fan, sheet.point(0.0, 0.0, panel="elastic", role="vertex"))
    end = sheet.vertical(layout.length, panel="elastic", role=HIDDEN)
    cable.ends.append(sheet.meet(cable.sides[-1], end, role="vertex"))
    supports = [
        _unsettled(
            sheet, layout, cable, index, side, give.down * strips.unit_of_side(side), "corner"
        )
        for index, (side, give) in enumerate(zip(strips.support_sides, strips.gives))
    ]
    if len(supports) > 1:
        base = sheet.join(supports[0], supports[-1], role="axis")
        chords = [sheet.join(a, b, role=HIDDEN) for a, b in pairwise(supports)]
        chords = [chords[0], *chords, chords[-1]]
    else:
        side = strips.support_sides[0]
        turn = strips.gives[0].clockwise * strips.unit_of_side(side)
        base = _unturned(sheet, cable, side, supports[0], turn, "axis")
        chords = [base, base]
    steps = {"weights": weights.number, "polygon": polygon.number, "line": line.number}
    return ElasticLine(strips, cable, base, supports, chords, steps)


def _close_a_trial(sheet: Construction, layout: Layout, strips: CurvatureStrips) -> list[Point]:
    """Hang the weights without any kink, and close that funicular through the supports.

    Its closing polygon breaks at the hinges, and the closing rays cut the kinks from the load
    line. The first cut is also the level at which a pole makes the elastic line's base level.
    """
    angles = [
        Weight(weight.x, weight.size / strips.unit(index))
        for index, weight in enumerate(strips.weights)
    ]
    start = sheet.point(0.0, 0.0, panel="trial weights", role=HIDDEN)
    pole = sheet.point(1.0, 0.0, panel="trial weights", role=HIDDEN)
    fan = draw_fan(sheet, angles, load_line(sheet, angles, start, role=HIDDEN), pole, role=HIDDEN)
    trial = hang(sheet, fan, sheet.point(0.0, 0.0, panel="trial", role=HIDDEN), role=HIDDEN)

    links = [sheet.vertical(x, panel="trial", role=HIDDEN) for x in layout.hinges]
    reaches = [*(Reach(link=link) for link in links), Reach()]
    for index, (x, side, give) in enumerate(zip(layout.places, strips.support_sides, strips.gives)):
        point = _unsettled(sheet, layout, trial, index, side, give.down, HIDDEN)
        part = bisect_right(layout.hinges, x)
        reaches[part].points.append(point)
        if part and layout.hinges[part - 1] == x:
            reaches[part - 1].points.append(point)
        if layout.supports[index].is_fixed:
            reaches[part].line = _unturned(sheet, trial, side, point, give.clockwise, HIDDEN)

    line = sheet.vertical(0.0, panel="trial weights", role=HIDDEN)
    rays = [sheet.parallel(side, pole, role=HIDDEN) for side in close(sheet, reaches, role=HIDDEN)]
    return [sheet.meet(ray, line, role=HIDDEN) for ray in rays]


def _lay_off_weights(
    sheet: Construction, strips: CurvatureStrips, divisions: Sequence[Point]
) -> list[Point]:
    corners = [sheet.point(0.0, 0.0, panel="weights", role="tick")]
    kinks = dict(zip(strips.kinks, zip(divisions[1:], divisions)))
    for index, weight in enumerate(strips.weights):
        if index in kinks:
            end = sheet.transfer(*kinks[index], corners[-1], factor=strips.unit(index), role="tick")
        else:
            end = sheet.lay_off(corners[-1], 0.0, -weight.size, role="tick")
        corners.append(end)
    return corners


def _unsettled(
    sheet: Construction, layout: Layout, cable: Cable, support: int, side: int, sunk: float,
    role: str,
) -> Point:  # fmt: skip
    """Where a support stood before it sank, as seen from the elastic line."""
    vertical = sheet.vertical(layout.places[support], panel=cable.starts[0].panel, role=HIDDEN)
    if not sunk:
        return sheet.meet(cable.sides[side], vertical, role=role)
    arm = max(field.length for field in layout.fields[support : support + 2])
    return cable.raised_by(sheet, side, vertical, sunk, arm, role=role)


def _unturned(
    sheet: Construction, cable: Cable, side: int, support: Point, turn: float, role: str
) -> Line:
    """The beam's axis before a support turned. The turn is one more weight, with its own ray."""
    if not turn:
        return sheet.parallel(cable.sides[side], support, role=role)
    end = sheet.lay_off(cable.fan.corners[side], 0.0, -turn, role=HIDDEN)
    return sheet.parallel(sheet.join(end, cable.fan.poles[side], role=HIDDEN), support, role=role)


def _handy_magnification(strips: CurvatureStrips) -> float:
    turns = [0.0, *accumulate(w.size / strips.unit(k) for k, w in enumerate(strips.weights))]
    return 1 / (max(turns) - min(turns) or 1.0)
