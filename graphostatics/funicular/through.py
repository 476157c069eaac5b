"""The one funicular that passes through three given points."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.errors import ModelError
from graphostatics.funicular.polygon import ForcePolygon, Funicular, draw_funicular, draw_rays
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import between, cross, sine


def through_three_points(
    sheet: Construction, polygon: ForcePolygon, trial_pole: Point, points: Sequence[Point],
    split: int,
) -> Funicular:  # fmt: skip
    """The funicular through A, C and B, with the first ``split`` forces between A and C."""
    a, c, b = points
    if sine(between(a, c), between(c, b)) < 1e-9:
        raise ModelError("the three points lie in one line, so no funicular passes through them")

    sheet.step(
        "A trial funicular",
        f"Draw a funicular with any pole ${trial_pole.name}$. Close it once for the forces between "
        f"${a.name}$ and ${c.name}$ and once for the rest, as if they rested on those points.",
    )
    rays = draw_rays(sheet, polygon, trial_pole, role="trial_ray", mark="'")
    left, right = polygon.part(0, split), polygon.part(split, len(polygon.forces))
    drop = 0.4 * math.dist(a.xy, b.xy) + abs(cross(between(a, b), between(a, c))) / math.dist(
        a.xy, b.xy
    )
    first, last = divide_by_trial(sheet, left, trial_pole, rays[: split + 1], (a, c), drop, "s_1")
    second, _ = divide_by_trial(sheet, right, trial_pole, rays[split:], (c, b), last or drop, "s_2")

    sheet.step(
        "The true pole",
        "Each closing ray divides its group of forces at a point that no pole can move. The true "
        "closing lines are the chords, so their parallels through these points meet in the pole.",
    )
    chords = [
        sheet.join(a, c, role="closing", name="c_1"),
        sheet.join(c, b, role="closing", name="c_2"),
    ]
    loci = [
        sheet.parallel(chord, divide, role="closing", name=chord.name)
        for chord, divide in zip(chords, (first, second))
    ]
    pole = sheet.meet(*loci, role="pole", name="P")
    _refuse_degenerate(polygon, pole)

    sheet.step(
        "The funicular",
        f"Drawn from ${a.name}$ with the pole $P$, it cannot miss ${c.name}$ and ${b.name}$.",
    )
    return draw_funicular(sheet, polygon, pole, draw_rays(sheet, polygon, pole), a, role="result")


def divide_by_trial(
    sheet: Construction, group: ForcePolygon, pole: Point, rays: Sequence[Line],
    ends: tuple[Point, Point], lead: Line | float, name: str,
) -> tuple[Point, Line | None]:  # fmt: skip
    """Where the group divides between two points, and the side on which a next trial may go on.

    The trial begins on the side ``lead``, or that far from the first point, out of the way.
    """
    near, far = ends
    crossed = (between(near, far), rays[0].direction, rays[-1].direction)
    ways = [group.sum] * (not group.is_closed) + [(0.0, 1.0), (1.0, 0.0), (1.0, 1.0), (1.0, -1.0)]
    way = max(ways, key=lambda way: min(0.1, *(sine(way, other) for other in crossed)))
    towards = sheet.point(*way, 0.0, panel=near.panel, role=HIDDEN)
    holding = sheet.join(far, towards, role="guide")

    # Held along their resultant at one end, the forces are held so at the other end too.
    # Held any other way, the first reaction is known only to pass through its point.
    start, is_parallel = near, way == group.sum
    if is_parallel:
        rail = sheet.join(near, towards, role="guide")
        if isinstance(lead, Line):
            start = sheet.meet(lead, rail, role="cut")
        else:
            place = (near.x + lead * rail.direction[0], near.y + lead * rail.direction[1])
            start = sheet.free_point(*place, on=rail, role="free")
    trial = draw_funicular(sheet, group, pole, rays, start, role="trial_side")

    cut = sheet.meet(trial.sides[-1], holding, role="cut")
    closing = sheet.join(start, cut, role="trial_closing", name=name)
    ray = sheet.parallel(closing, pole, role="trial_closing", name=name)
    divide = sheet.meet(ray, sheet.parallel(holding, group.corners[-1], role="guide"), role="cut")
    return divide, trial.sides[-1] if is_parallel else None


def _refuse_degenerate(polygon: ForcePolygon, pole: Point) -> None:
    """The pole always exists, but its sides may have no direction, or no vertices."""
    rays = [between(corner, pole) for corner in polygon.corners]
    for number, ray in enumerate(rays):
        if not polygon.size or math.hypot(*ray) <= 1e-9 * polygon.size:
            raise ModelError(
                f"these points put the pole on a corner of the force polygon, so side {number} "
                "carries no force and has no direction. Move a point, or change split"
            )
    for number, (force, *ends) in enumerate(zip(polygon.forces, rays, rays[1:]), 1):
        if any(sine(ray, force.direction) < 1e-9 for ray in ends):
            raise ModelError(
                f"these points put the pole in line with force {number}, so sides {number - 1} "
                f"and {number} are parallel to it and have no vertex. Move a point, or change split"
            )
