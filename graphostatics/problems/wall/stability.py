"""The resultant on the base of the wall, and the pressure under it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import shapely

from graphostatics import funicular as fn
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import at_angle
from graphostatics.problems.wall.model import Body, Wall
from graphostatics.problems.wall.pressure import Action, water_pressure

BODY, BEARING = "body", "bearing"
_MEANINGS = {"G": "the wall", "G_e": "the earth on it", "U": "the uplift"}


@dataclass(frozen=True)
class Bearing:
    """The pressure is drawn downwards. It runs from ``least`` through ``mean`` to ``greatest``.

    Where the joint gapes there is no mean to pass through, and ``least`` is where it closes.
    """

    least: Point
    greatest: Point
    mean: Point


@dataclass(frozen=True)
class Resultants:
    """Each ray of the polygon sums the forces so far. Its line starts from a vertex on the last."""

    polygon: fn.ForcePolygon
    rays: list[Line]
    vertices: list[Point]
    lines: list[Line]


@dataclass(frozen=True)
class Footing:
    """In the force polygon, N ends in ``normal``, and the greatest T in ``friction``."""

    resultants: Resultants
    toe: Point
    heel: Point
    kern: tuple[Point, Point]
    point: Point
    normal: Point
    friction: Point
    bearing: Bearing | None

    @property
    def landing(self) -> Point | None:
        """Where the resultant meets the base, unless it lifts the wall."""
        return self.point if self.normal.y < 0 and self.point.is_finite else None


def riding_earth(model: Wall, body: Body) -> shapely.Geometry:
    """The earth between the wall and a back that is only a plane behind it, as over a heel."""
    shape, (x, y) = shapely.Polygon(body.outline), model.back[-1]
    crest = max(body.outline, key=lambda corner: corner[::-1])
    lid = [(x, y), crest if crest[1] <= y else (shape.bounds[0], y)]
    heel = min(body.outline, key=lambda corner: math.dist(corner, model.back[0]))
    edges = shapely.union_all([shape.exterior, shapely.LineString([heel, *model.back, *lid])])
    pockets = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
    back, slack = shapely.LineString(model.back), 1e-3 * model.height
    return shapely.union_all([
        pocket for pocket in pockets
        if not shape.contains(pocket.representative_point())
        and pocket.distance(back) < slack and not pocket.buffer(-slack).is_empty
    ])  # fmt: skip


def dead_loads(model: Wall, body: Body) -> list[fn.Force]:
    """The weight of the wall, that of any earth which it carries, and the uplift."""
    shape = shapely.Polygon(body.outline)
    forces = [fn.Force(shape.centroid.coords[0], (0.0, -body.unit_weight * shape.area), "G")]
    earth = riding_earth(model, body)
    parts = [(earth, model.unit_weight)]
    if model.water and not earth.is_empty:
        x0, y0, x1, _ = earth.bounds
        under = shapely.box(x0, min(y0, model.water.level) - model.height, x1, model.water.level)
        saturated = model.water.submerged + model.water.unit_weight
        parts = [(earth - under, model.unit_weight), (earth & under, saturated)]
    if weights := [(part.area * size, part.centroid) for part, size in parts if part.area]:
        total = sum(weight for weight, _ in weights)
        x, y = (sum(w * at.coords[0][k] for w, at in weights) / total for k in (0, 1))
        forces.append(fn.Force((x, y), (0.0, -total), "G_e"))
    (toe, level), (heel, _) = body.base
    if body.uplift and (head := water_pressure(model, level)):
        forces.append(fn.Force(((toe + 2 * heel) / 3, level), (0.0, head * (heel - toe) / 2), "U"))
    return forces


def stand(sheet: Construction, model: Wall, body: Body, thrusts: dict[str, Action]) -> Footing:
    earth, *water = (fn.Force(each.point.xy, each.vector, name) for name, each in thrusts.items())
    weight, *others = dead_loads(model, body)
    legend = ", ".join(f"${each.name}$ {_MEANINGS[each.name]}" for each in (weight, *others))
    sheet.step(
        "Resultant on the base",
        f"The forces ({legend}) are added one by one, each sum acting where the one before meets "
        "the new force. The last, $R$, cuts the base at $e$ from its middle; the kern is the "
        "middle third.",
    )
    resultants = _add_up(sheet, [earth, weight, *water, *others])
    toe, heel = (sheet.point(*end, panel=BODY, role=HIDDEN) for end in body.base)
    base = sheet.join(toe, heel, role=HIDDEN)
    point = sheet.meet(resultants.lines[-1], base, role="result")
    near, far = (sheet.transfer(toe, heel, toe, factor=k / 3, role="kern_edge") for k in (1, 2))

    sheet.step(
        "Sliding",
        "$R$ has the parts $N$, square to the base, and $T$, along it. A line at the friction "
        "angle cuts off the greatest $T$ that the base could bear.",
    )
    origin, *_, end = resultants.polygon.corners
    along = sheet.parallel(base, end, role=HIDDEN)
    normal = sheet.meet(along, sheet.perpendicular(base, origin, role=HIDDEN), role="vertex")
    limit = sheet.line(
        origin.xy, at_angle(270 - model.base_friction), panel=origin.panel, role=HIDDEN
    )
    friction = sheet.meet(along, limit, role="cut")

    bearing = None
    if normal.y < 0 and point.is_finite and toe.x < point.x < heel.x:
        bearing = _bear(sheet, (toe.x, heel.x), point.x, (origin, normal))
    return Footing(resultants, toe, heel, (near, far), point, normal, friction, bearing)


def _add_up(sheet: Construction, forces: list[fn.Force]) -> Resultants:
    """The earth comes first, so that every sum leans, and cuts the weights."""
    polygon = fn.force_polygon(sheet, forces, space=BODY, plan=f"{BODY} forces")
    found, line = Resultants(polygon, [], [], []), polygon.lines[0]
    for number, (force, corner) in enumerate(zip(polygon.lines[1:], polygon.corners[2:]), 1):
        found.vertices.append(sheet.meet(line, force, role="cut"))
        found.rays.append(sheet.join(polygon.corners[0], corner, role="ray", name=str(number)))
        line = sheet.parallel(found.rays[-1], found.vertices[-1], role="ray", name=str(number))
        found.lines.append(line)
    return found


def _bear(
    sheet: Construction, ends: tuple[float, float], x: float, normal: tuple[Point, Point]
) -> Bearing:
    width = ends[1] - ends[0]
    pressed, relieved = sorted(ends, key=lambda end: abs(end - x))
    near, far, force = (
        sheet.point(at, 0.0, panel=BEARING, role=HIDDEN) for at in (pressed, relieved, x)
    )
    edge, other_edge, through = (
        sheet.vertical(at, panel=BEARING, role=HIDDEN) for at in (pressed, relieved, x)
    )
    if abs(x - pressed) >= width / 3:
        sheet.step(
            "Base pressure",
            "The mean pressure $N$/$b$ is laid off under the middle. The line to it from the far "
            "edge of the kern cuts off the greatest pressure under $R$.",
        )
        middle = sheet.transfer(near, far, near, factor=0.5, role=HIDDEN)
        mean = sheet.transfer(*normal, middle, factor=1 / width, role="cut")
        kern = sheet.transfer(near, far, near, factor=2 / 3, role="kern_edge")
        level = sheet.meet(sheet.join(kern, mean), through, role="cut")
        greatest = _carried_to(sheet, level, edge)
        least = sheet.meet(sheet.join(greatest, mean, role=HIDDEN), other_edge, role="vertex")
        return Bearing(least, greatest, mean)
    sheet.step(
        "Base pressure",
        "The joint bears on three times the distance from $R$ to the edge. The mean pressure "
        "$N$/$b$ is laid off under the middle of that; the line to it from the edge cuts off the "
        "greatest pressure at the other edge.",
    )
    least = sheet.transfer(near, force, near, factor=3.0, role="cut")
    middle = sheet.transfer(near, force, near, factor=1.5, role=HIDDEN)
    mean = sheet.transfer(*normal, middle, factor=1 / width, role="cut")
    corner = sheet.point(pressed, 0.0, panel=BEARING, role="vertex")
    level = sheet.meet(sheet.join(corner, mean), other_edge, role="cut")
    return Bearing(least, _carried_to(sheet, level, edge), mean)


def _carried_to(sheet: Construction, point: Point, edge: Line) -> Point:
    return sheet.meet(sheet.perpendicular(edge, point, role="guide"), edge, role="vertex")
