"""Funiculars of weights: forces that are all vertical, so that their polygon is a load line.

With the pole distance H, an ordinate η between two sides measures the moment H·η.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point


class Weight(NamedTuple):
    """A force down at x, or a clockwise couple there."""

    x: float
    size: float
    name: str = ""
    is_couple: bool = False


@dataclass(slots=True)
class Fan:
    """The rays of a run of weights: one before each weight, and one after the last."""

    weights: Sequence[Weight]
    corners: Sequence[Point]
    poles: Sequence[Point]
    rays: Sequence[Line]

    def pole_distance(self, index: int = 0) -> float:
        return self.poles[index].x - self.corners[index].x


@dataclass(slots=True)
class Cable:
    """The funicular of a fan. Side k runs from ``starts[k]`` to ``ends[k]``, on weight k."""

    fan: Fan
    sides: list[Line]
    starts: list[Point]
    ends: list[Point]

    def raised(
        self, sheet: Construction, index: int, vertical: Line, lowered: Point, arm: float,
        *, role: str = "cut",
    ) -> Point:  # fmt: skip
        """The point on a vertical that lies above side ``index`` by the ordinate of a moment.

        The moment is a force times ``arm``, and that force reaches from the side's corner of the
        load line down to ``lowered``. Its ray and the side part by the ordinate over the arm.
        """
        behind = sheet.vertical(vertical.x_at(0.0) - arm, panel=vertical.panel, role=HIDDEN)
        parting = sheet.meet(self.sides[index], behind, role=HIDDEN)
        ray = sheet.join(lowered, self.fan.poles[index], role=HIDDEN)
        return sheet.meet(sheet.parallel(ray, parting, role=HIDDEN), vertical, role=role)

    def raised_by(
        self, sheet: Construction, index: int, vertical: Line, moment: float, arm: float,
        *, role: str = "cut",
    ) -> Point:  # fmt: skip
        """As ``raised``, for a moment that is given as a number."""
        lowered = sheet.lay_off(self.fan.corners[index], 0.0, -moment / arm, role=HIDDEN)
        return self.raised(sheet, index, vertical, lowered, arm, role=role)


def load_line(
    sheet: Construction, weights: Sequence[Weight], start: Point, *, role: str = "tick"
) -> list[Point]:
    """Lay the weights off downwards, one after another. A couple takes no room."""
    corners = [start]
    for weight in weights:
        last = corners[-1]
        corners.append(
            last if weight.is_couple else sheet.lay_off(last, 0, -weight.size, role=role)
        )
    return corners


def draw_fan(
    sheet: Construction, weights: Sequence[Weight], corners: Sequence[Point], pole: Point,
    *, first: int = 0, distances: Sequence[float] | None = None, role: str = "ray",
) -> Fan:  # fmt: skip
    """Join the corners to the pole, numbering the rays from ``first``.

    ``distances`` gives each weight a pole distance of its own, in proportion to the first. The
    pole then slides along the ray before that weight, which keeps the funicular unbroken.
    """
    poles, rays = [pole], [sheet.join(corners[0], pole, role=role, name=str(first))]
    number = first
    for index, weight in enumerate(weights):
        before, corner = corners[index], corners[index + 1]
        if distances and index and abs(distances[index] / distances[index - 1] - 1) > 1e-13:
            ratio = distances[index] / distances[index - 1]
            pole = sheet.transfer(before, pole, before, factor=ratio, role=pole.role)
            sheet.join(before, pole, role=role)
        poles.append(pole)
        if weight.is_couple:
            rays.append(rays[-1])
        else:
            number += 1
            rays.append(sheet.join(corner, pole, role=role, name=str(number)))
    return Fan(weights, corners, poles, rays)


def hang(
    sheet: Construction, fan: Fan, start: Point, *, arm: float = 1.0, role: str = "side"
) -> Cable:
    """Draw the funicular of a fan from a starting point.

    At a couple the side steps parallel to itself; ``arm`` is a handy lever for finding how far.
    """
    action, vertex = (HIDDEN, HIDDEN) if role == HIDDEN else ("action", "vertex")
    first = sheet.parallel(fan.rays[0], start, role=role, name=fan.rays[0].name)
    cable = Cable(fan, [first], [start], [])
    for index, weight in enumerate(fan.weights):
        vertical = sheet.vertical(weight.x, panel=start.panel, role=action)
        onward = sheet.meet(cable.sides[-1], vertical, role=vertex)
        cable.ends.append(onward)
        if weight.is_couple:
            onward = cable.raised_by(sheet, index, vertical, -weight.size, arm, role=vertex)
        ray = fan.rays[index + 1]
        cable.starts.append(onward)
        cable.sides.append(sheet.parallel(ray, onward, role=role, name=ray.name))
    return cable
