"""The results of a wall, for people."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from graphostatics.report import Table, given
from graphostatics.units import LINE_LOAD, STRESS, UNIT_WEIGHT

if TYPE_CHECKING:
    from graphostatics.problems.wall.model import Body, Wall
    from graphostatics.problems.wall.solution import Stability, WallSolution


def reading(value: float | None, digits: int = 4) -> str:
    return "–" if value is None else given(value, digits)


def forces(solution: WallSolution) -> Table:
    units, rows = solution.units, []
    for name, earth in (("active", solution.active), ("passive", solution.passive)):
        if earth:
            values = (earth.force, earth.left, earth.down, earth.height, earth.slip_angle)
            rows.append([name, *map(reading, values)])
        else:
            rows.append([name, "not finite", *"––––"])
    if water := solution.water:
        rows.append(
            ["water", *map(reading, (water.force, water.left, water.down, water.height, None))]
        )
    header = ["", "force", "left", "down", f"height [{units.length}]", "slip [°]"]
    return Table(f"Forces on the wall in {units.name(LINE_LOAD)}", header, rows)


def stability(solution: WallSolution, body: Stability) -> Table:
    units = solution.units
    force, stress = units.name(LINE_LOAD), units.name(STRESS)
    toe, heel = body.pressure or (None, None)
    rows = [
        [f"$N$, down [{force}]", reading(body.down)],
        [f"$T$, left [{force}]", reading(body.left)],
        [f"eccentricity $e$ [{units.length}]", reading(body.eccentricity)],
        [f"pressure at the toe [{stress}]", reading(toe)],
        [f"pressure at the heel [{stress}]", reading(heel)],
        ["safety against sliding", reading(body.sliding, 3)],
        ["safety against overturning", reading(body.overturning, 3)],
    ]
    return Table(verdict(body), ["on the base", "value"], rows)


def verdict(body: Stability) -> str:
    if body.x is None:
        return "The wall is lifted off its base"
    if body.pressure is None:
        return "The wall overturns"
    place = "inside the kern" if body.in_kern else "outside the kern"
    slides = body.sliding is not None and body.sliding < 1
    return f"The wall slides, with $R$ {place}" if slides else f"The resultant lies {place}"


def soil(model: Wall) -> str:
    """Without equals signs, after which a worksheet may leave a gap."""
    unit = model.units.system.name(UNIT_WEIGHT)
    text = f"Earth of {given(model.unit_weight)} {unit}"
    if water := model.water:
        text += f", or {given(water.submerged)} {unit}"
        text += f" under water of {given(water.unit_weight)} {unit}"
    return (
        f"{text}; friction $φ$ of {given(model.friction, 4)}°, "
        f"wall friction $δ$ of {given(model.wall_friction, 4)}°."
    )


def masonry(model: Wall, body: Body) -> str:
    angle, unit = model.base_friction, model.units.system.name(UNIT_WEIGHT)
    uplift = ("; no uplift", "; uplift falling to nothing at the toe")[body.uplift]
    return (
        f"A wall of {given(body.unit_weight)} {unit}; under it, friction of {given(angle, 4)}°, or "
        f"{given(math.tan(math.radians(angle)), 3)}{uplift * bool(model.water)}."
    )
