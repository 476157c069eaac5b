"""The resultant of a system of forces, and whatever else the model asks of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from graphostatics import funicular as fn
from graphostatics.errors import ConstructionError, Fault, ModelError
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import XY, between, cross, dot, moved, offset, sine
from graphostatics.problems.forces.model import Forces


@dataclass
class ForcesFigure:
    """``stages`` names the runs of steps, each of which makes a figure of its own."""

    funicular: fn.Funicular
    resultant: Line | None = None
    crossing: Point | None = None
    second: fn.Funicular | None = None
    holding: list[fn.Holding] = field(default_factory=list)
    through: fn.Funicular | None = None
    stages: dict[str, range] = field(default_factory=dict)


def construct(sheet: Construction, model: Forces) -> ForcesFigure:
    forces = [
        fn.Force(force.at, (force.right, -force.down), f"F_{{{number}}}")
        for number, force in enumerate(model.forces, 1)
    ]
    sheet.step("Force polygon", "The forces are laid end to end, each in its own direction.")
    polygon = fn.force_polygon(sheet, forces)
    lines = [line.direction for line in model.balance]
    pole, start = fn.choose_pole(forces, avoid=lines, pole=model.pole)
    _refuse_bad_pole(polygon, pole, "pole", lines)

    sheet.step("Pole and rays", "Rays join the corners to a pole $P$, which may stand anywhere.")
    point = sheet.free_point(*pole, panel="forces", name="P")
    rays = fn.draw_rays(sheet, polygon, point)

    sheet.step(
        "Funicular polygon",
        "From any point, each side is drawn parallel to its ray, as far as the next force.",
    )
    first = sheet.free_point(*start, role="free")
    figure = ForcesFigure(fn.draw_funicular(sheet, polygon, point, rays, first))
    _find_resultant(sheet, figure)
    _end_stage(sheet, figure, "resultant")

    if model.second_pole:
        _refuse_bad_pole(polygon, model.second_pole, "second_pole", [])
        _change_pole(sheet, figure, model.second_pole)
        _end_stage(sheet, figure, "second_pole")
    if model.balance:
        _balance(sheet, figure, model)
        _end_stage(sheet, figure, "balance")
    if model.through:
        _pass_through(sheet, figure, model)
        _end_stage(sheet, figure, "through")
    return figure


def _find_resultant(sheet: Construction, figure: ForcesFigure) -> None:
    funicular = figure.funicular
    polygon, first, last = funicular.polygon, funicular.sides[0], funicular.sides[-1]
    if polygon.is_closed:
        sheet.step(
            "Couple or equilibrium",
            "The force polygon closes, so the outer sides are parallel. If they coincide, the "
            "forces are in equilibrium; if not, they are a couple: ray 0 times the gap $e$.",
        )
        return
    sheet.step(
        "Resultant",
        "The resultant $R$ runs from the first corner of the force polygon to the last, and acts "
        "through the point in which the outer sides meet.",
    )
    chord = sheet.join(polygon.corners[0], polygon.corners[-1], role=HIDDEN)
    outer = [
        sheet.parallel(side, vertex, role="extension")
        for side, vertex in ((first, funicular.vertices[0]), (last, funicular.vertices[-1]))
    ]
    figure.crossing = sheet.meet(*outer, role="cut")
    figure.resultant = sheet.parallel(chord, figure.crossing, role="action")


def _change_pole(sheet: Construction, figure: ForcesFigure, pole: XY) -> None:
    old = figure.funicular
    if pole == old.pole.xy:
        raise ModelError([Fault("is the same point as the first pole", ("second_pole",))])
    sheet.step(
        "A second pole",
        "A second pole $P'$ gives a second funicular. Like sides of the two meet on one straight "
        "line, Culmann’s axis, which is parallel to $PP'$.",
    )
    # Begun on the first side, a little before the first force, the axis passes near the figure.
    vertices, way = old.vertices, old.sides[0].direction
    onwards = between(vertices[0], vertices[-1])
    back = math.copysign(0.3 * _extent(old.polygon.forces), dot(onwards, way))
    start = moved(old.start.xy, way, -back)
    second = sheet.free_point(*pole, panel="forces", name="P'")
    figure.second = fn.change_pole(sheet, old, second, sheet.free_point(*start, role="free"))


def _balance(sheet: Construction, figure: ForcesFigure, model: Forces) -> None:
    sheet.step("The given lines", "The forces that hold the system are to act along these lines.")
    lines = [
        sheet.line(line.at, line.direction, role="given_line", name=name)
        for line, name in zip(model.balance, "abc")
    ]
    try:
        figure.holding = fn.balance(sheet, figure.funicular, figure.resultant, lines)
    except (ModelError, ConstructionError) as error:
        raise ModelError([Fault(str(error), ("balance",))]) from None


def _pass_through(sheet: Construction, figure: ForcesFigure, model: Forces) -> None:
    sheet.step("The three points", "The funicular is to pass through $A$, $C$ and $B$.")
    points = [sheet.point(*at, role="given", name=name) for at, name in zip(model.through, "ACB")]
    polygon = figure.funicular.polygon
    # The trial pole goes to the side of the force polygon that the true one will leave empty.
    a, c, b = points
    sag = cross(between(a, b), between(a, c))
    place = model.pole or fn.choose_pole(polygon.forces, side=math.copysign(1.0, sag))[0]
    trial = sheet.free_point(*place, panel="forces", name="P'")
    try:
        figure.through = fn.through_three_points(
            sheet, polygon, trial, points, model.forces_before_middle
        )
    except (ModelError, ConstructionError) as error:
        raise ModelError([Fault(str(error), ("through",))]) from None


def _end_stage(sheet: Construction, figure: ForcesFigure, name: str) -> None:
    first = max((steps.stop for steps in figure.stages.values()), default=1)
    figure.stages[name] = range(first, len(sheet.steps) + 1)


def _extent(forces: Sequence[fn.Force]) -> float:
    xs, ys = zip(*(force.at for force in forces))
    return float(max(max(xs) - min(xs), max(ys) - min(ys))) or 1.0


def _refuse_bad_pole(polygon: fn.ForcePolygon, pole: XY, key: str, lines: list[XY]) -> None:
    rays = [offset(corner.xy, pole) for corner in polygon.corners]
    clashes = [
        f"force {number}"
        for number, (ray, force) in enumerate(zip(rays, polygon.forces), 1)
        if sine(ray, force.direction) < 1e-6
    ]
    if not polygon.is_closed and sine(rays[0], polygon.sum) < 1e-6:
        clashes.append("the resultant")
    if any(sine(ray, line) < 1e-6 for ray in (rays[0], rays[-1]) for line in lines):
        clashes.append("a line to balance along")
    if clashes:
        cause = f"gives a ray parallel to {clashes[0]}, so the funicular cannot be drawn. Move it."
        raise ModelError([Fault(cause, (key,))])
