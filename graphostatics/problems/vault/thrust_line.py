"""The funicular through three points, found from one trial funicular that serves them all."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphostatics.funicular import Funicular
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.geometry.vectors import between, sine

# Lines that are nearer to parallel than this give no cut worth the name.
GLANCING = 1e-5


class Station(NamedTuple):
    """A point, and the number of the side that has to pass through it."""

    side: int
    point: Point


@dataclass(frozen=True)
class Run:
    """A true funicular over the forces of a trial one, with its cuts on the joints.

    A joint that carries no force has no side, and one that the force runs along has no cut.
    """

    corners: Sequence[Point]
    pole: Point
    rays: Sequence[Line | None]
    sides: Sequence[Line | None]
    vertices: Sequence[Point]
    cuts: Sequence[Point | None]


def divide(
    sheet: Construction, trial: Funicular, near: Station, far: Station, name: str, *, shown: bool
) -> Point:
    """Where the forces between two points divide, as if they rested on those points."""
    first, last = trial.polygon.corners[near.side], trial.polygon.corners[far.side]
    resultant, size = between(first, last), trial.polygon.size
    ways = between(near.point, far.point), trial.rays[near.side].direction
    if math.hypot(*resultant) < GLANCING * size or min(sine(resultant, w) for w in ways) < GLANCING:
        return _resolve(sheet, trial, near, far)
    guide, cut, role = ("guide", "cut", "trial_closing") if shown else (HIDDEN,) * 3
    group = sheet.join(first, last, role=HIDDEN)
    feet = [
        sheet.meet(sheet.parallel(group, point, role=guide), trial.sides[side], role=cut)
        for side, point in (near, far)
    ]
    closing = sheet.join(*feet, role=role, name=name)
    return sheet.meet(sheet.parallel(closing, trial.pole, role=role, name=name), group, role=cut)


def _resolve(sheet: Construction, trial: Funicular, near: Station, far: Station) -> Point:
    """As ``divide``, for forces whose resultant vanishes or runs along the chord.

    Each outer ray is resolved towards the two points, from a place on its side.
    """
    parts = []
    for (side, own), (_, other) in ((near, far), (far, near)):
        plumb = sheet.perpendicular(trial.sides[side], own, role=HIDDEN)
        place = sheet.meet(plumb, trial.sides[side], role=HIDDEN)
        to_own = sheet.parallel(plumb, trial.polygon.corners[side], role=HIDDEN)
        to_other = sheet.parallel(sheet.join(place, other, role=HIDDEN), trial.pole, role=HIDDEN)
        parts.append(sheet.meet(to_own, to_other, role=HIDDEN))
    return sheet.transfer(trial.pole, *parts, role=HIDDEN)


def true_pole(
    sheet: Construction, stations: Sequence[Station], divides: Sequence[Point], name: str,
    *, shown: bool,
) -> Point:  # fmt: skip
    """The parallels to the two chords, through the dividing points, meet in the pole."""
    role, loci = "vault_chord" if shown else HIDDEN, []
    for number, (near, far, point) in enumerate(zip(stations, stations[1:], divides), 1):
        chord = sheet.join(near.point, far.point, role=role, name=f"c_{number}")
        loci.append(sheet.parallel(chord, point, role=role, name=chord.name))
    return sheet.meet(*loci, role="pole" if name else HIDDEN, name=name)


def pole_through(
    sheet: Construction, trial: Funicular, stations: Sequence[Station], name: str = ""
) -> Point:
    """The true pole, by moves that are recorded but not inked."""
    pairs = pairwise(stations)
    divides = [divide(sheet, trial, near, far, "", shown=False) for near, far in pairs]
    return true_pole(sheet, stations, divides, name, shown=False)


class Follower:
    """Draws the funicular of a true pole through its stations."""

    def __init__(
        self, sheet: Construction, trial: Funicular, pole: Point, stations: Sequence[Station]
    ) -> None:
        self.sheet, self.trial, self.pole, self.stations = sheet, trial, pole, stations
        corners = trial.polygon.corners
        self._nothing = 1e-9 * trial.polygon.size
        self.start = max(stations, key=lambda each: self._boldness(corners[each.side]))
        # Like sides of the trial and the true funicular meet on Culmann's axis.
        ray = sheet.join(corners[self.start.side], pole, role=HIDDEN)
        side = sheet.parallel(ray, self.start.point, role=HIDDEN)
        on_axis = sheet.meet(side, trial.sides[self.start.side], role=HIDDEN)
        self.axis = sheet.parallel(sheet.join(trial.pole, pole, role=HIDDEN), on_axis, role=HIDDEN)

    def cut(self, number: int, joint: Line, role: str) -> Point | None:
        """Where one side crosses its joint, without drawing the others."""
        ray = self._ray(self.trial.polygon.corners[number], HIDDEN, "")
        side = ray and self._from_axis(ray, self.trial.sides[number], HIDDEN)
        return self._cut(self.trial.polygon.corners[number], side, joint, role)

    def run(
        self, trial: Funicular, start: Station | None, joints: Sequence[Line], role: str
    ) -> Run:
        """From a station, each side parallel to its ray as far as the next force, both ways."""
        sheet, corners, actions = self.sheet, trial.polygon.corners, trial.polygon.lines
        is_hidden = role == HIDDEN
        ray_role, side_role = (HIDDEN, HIDDEN) if is_hidden else ("ray", "vault_side")
        rays = [
            self._ray(corner, ray_role, old.name.rstrip("'"))
            for corner, old in zip(corners, trial.rays)
        ]
        sides: list[Line | None] = [None] * len(rays)
        vertices: dict[int, Point] = {}
        first = start.side if start else 0
        for number in (*range(first, len(rays)), *range(first - 1, -1, -1)):
            if not (ray := rays[number]):
                continue
            force, before = (number - 1, number - 1) if number > first else (number, number + 1)
            last = sides[before] if number != first else None
            if number == first and start:
                through = start.point
            elif last and sine(last.direction, actions[force].direction) > GLANCING:
                through = sheet.meet(last, actions[force], role=HIDDEN if is_hidden else "vertex")
                vertices[force] = through
            else:
                sides[number] = self._from_axis(ray, trial.sides[number], side_role)
                continue
            sides[number] = sheet.parallel(ray, through, role=side_role, name=ray.name)
        cuts = [self._cut(*each, role) for each in zip(corners, sides, joints, strict=True)]
        return Run(corners, self.pole, rays, sides, [vertices[k] for k in sorted(vertices)], cuts)

    def _boldness(self, corner: Point) -> float:
        """How surely a corner's two sides meet. Among good ones, the first station wins."""
        ray = between(corner, self.pole)
        bold = sine(ray, between(corner, self.trial.pole)) * math.hypot(*ray)
        return min(bold, 0.05 * self.trial.polygon.size)

    def _ray(self, corner: Point, role: str, name: str) -> Line | None:
        if math.dist(corner.xy, self.pole.xy) <= self._nothing:
            return None
        return self.sheet.join(corner, self.pole, role=role, name=name)

    def _from_axis(self, ray: Line, trial_side: Line, role: str) -> Line:
        through = self.sheet.meet(trial_side, self.axis, role=HIDDEN)
        return self.sheet.parallel(ray, through, role=role, name=ray.name)

    def _cut(self, corner: Point, side: Line | None, joint: Line, role: str) -> Point | None:
        force = math.dist(corner.xy, self.pole.xy)
        if not side or force * sine(side.direction, joint.direction) <= self._nothing:
            return None
        return self.sheet.meet(side, joint, role=role)
