"""Bow's notation: the fields between the bars and the outer forces, found from the drawing.

Where bars cross, the crossing is an ideal joint. A force on an inner joint is led out along an
ideal bar. Either way a member then parts several pairs of fields, and appears once for each.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from graphostatics.geometry.vectors import XY
from graphostatics.problems.truss.frame import Frame
from graphostatics.problems.truss.ideal_bars import way_out
from graphostatics.problems.truss.mesh import Mesh

# The members that make one force: a bar, a load, or the links of one support.
Group = tuple[int, ...]

# How far, in radians, an arrow and a support keep from the bars beside them.
_ARROW_CLEARANCE, _SUPPORT_CLEARANCE = 0.25, 0.6


class Border(NamedTuple):
    """Clockwise round the members' joint, their force leads from one field to the next."""

    members: Group
    before: int
    after: int


class Corner(NamedTuple):
    """The open air at a place of the outline: from the angle ``start``, clockwise."""

    number: int
    start: float
    width: float

    def turn_to(self, angle: float) -> float:
        return (self.start - angle) % math.tau

    def holds(self, angle: float, clearance: float) -> bool:
        return clearance < self.turn_to(angle) < self.width - clearance


class Outer(NamedTuple):
    """A load or reaction at its place on the outline, and the side on which it is drawn."""

    members: Group
    place: XY
    side: XY
    corner: Corner

    def is_open(self, way: XY) -> bool:
        """Whether an arrow on this side of the place would keep clear of the bars."""
        return self.corner.holds(math.atan2(way[1], way[0]), _ARROW_CLEARANCE)


class Fields:
    """The outer fields come first, clockwise; then the inner ones, along the truss.

    ``edges`` are the places along each field, which lies to their left.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.groups: list[Group] = [(bar,) for bar in frame.bars]
        self.outer: list[Outer] = []
        self.edges: list[list[XY]] = []
        self.borders: list[Border] = []
        self._sides_of_pins = _sides_of_pins(frame)
        mesh, outlines, stands = self._mesh_with_ideal_bars()

        field_of: dict[int, int] = {}
        for outline in outlines:
            self._go_round(mesh, outline, stands, field_of)
        self.outer_count = len(self.edges)
        xs, ys = zip(*frame.places)
        is_tall = max(ys) - min(ys) > 1.5 * (max(xs) - min(xs))
        inner = [face for face in mesh.faces if face[0] not in field_of]
        rings = [[mesh.places[mesh.starts[half]] for half in face] for face in inner]
        for ring, face in sorted(zip(rings, inner), key=lambda pair: _middle(pair[0], is_tall)):
            field_of.update(dict.fromkeys(face, len(self.edges)))
            self.edges.append(ring)
        self.borders += [
            Border(self.groups[segment], field_of[2 * piece], field_of[2 * piece + 1])
            for piece, segment in enumerate(mesh.segment_of)
        ]
        self.names = [*map(_letter, range(self.outer_count)), *map(str, range(1, len(inner) + 1))]
        self.ideal_joints = mesh.places[len(frame.places) :]

        self.of_member: list[list[Border]] = [[] for _ in frame.members]
        self.of_field: list[list[Border]] = [[] for _ in self.edges]
        for border in self.borders:
            self.of_field[border.before].append(border)
            self.of_field[border.after].append(border)
            for member in border.members:
                self.of_member[member].append(border)

    @property
    def ideal_bars(self) -> list[Group]:
        return self.groups[len(self.frame.bars) :]

    def _mesh_with_ideal_bars(self) -> tuple[Mesh, list[list[int]], dict[int, list[Group]]]:
        frame, slack = self.frame, 1e-10 * self.frame.size
        places = list(frame.places)
        segments = [(bar.joint, bar.other) for bar in frame.members[: len(frame.bars)]]
        mesh = Mesh(places, segments, slack)
        outlines = mesh.outlines()
        rim = [half for outline in outlines for half in outline]
        outside = {mesh.starts[half] for half in rim}

        stands: dict[int, list[Group]] = defaultdict(list)
        taken: list[XY] = []
        for group in [*frame.supports, *((load,) for load in frame.loads)]:
            joint = frame.members[group[0]].joint
            if joint not in outside:
                taken.append(way_out(mesh, rim, joint, self._wishes(group), taken))
                segments.append((joint, len(places)))
                self.groups.append(group)
                joint = len(places)
                places.append(taken[-1])
            stands[joint].append(group)
        if taken:
            mesh = Mesh(places, segments, slack)
            outlines = mesh.outlines()
        return mesh, outlines, stands

    def _wishes(self, group: Group) -> list[float]:
        """The sides, as angles, from which a force is best drawn."""
        x, y = self.frame.members[group[0]].direction
        if len(group) == 2:
            return self._sides_of_pins
        pushes, pulls = math.atan2(-y, -x), math.atan2(y, x)
        return [pulls, pushes] if group[0] in self.frame.links and y < 0 else [pushes, pulls]

    def _go_round(
        self, mesh: Mesh, outline: list[int], stands: dict[int, list[Group]],
        field_of: dict[int, int],
    ) -> None:  # fmt: skip
        """Walk one outline, and begin a new field at every outer force."""
        met: list[int | Outer] = []
        for half, forces in zip(outline, self._in_corners(mesh, outline, stands)):
            met += [*forces, half]
        # Every part has a support, and the lettering begins behind its first.
        first = next(
            k
            for k, each in enumerate(met)
            if isinstance(each, Outer) and each.members[0] in self.frame.links
        )
        base, count = len(self.edges), sum(isinstance(each, Outer) for each in met)
        for each in met[first:] + met[:first]:
            if isinstance(each, Outer):
                field = len(self.edges)
                self.borders.append(Border(each.members, base + (field - base - 1) % count, field))
                self.outer.append(each)
                self.edges.append([each.place])
            else:
                field_of[each] = len(self.edges) - 1
                self.edges[-1].append(mesh.places[mesh.end(each)])

    def _in_corners(
        self, mesh: Mesh, outline: list[int], stands: dict[int, list[Group]]
    ) -> list[list[Outer]]:
        """The forces that stand in the corner before each half-edge, in clockwise order."""
        corners: dict[int, list[Corner]] = defaultdict(list)
        for k, half in enumerate(outline):
            if mesh.starts[half] in stands:
                start = mesh.angles[outline[k - 1] ^ 1]
                width = (start - mesh.angles[half]) % math.tau or math.tau
                corners[mesh.starts[half]].append(Corner(k, start, width))

        found: list[list[Outer]] = [[] for _ in outline]
        for place, choices in corners.items():
            drawn: list[tuple[Corner, float, float, Group]] = []
            for group in stands[place]:
                clearance = _SUPPORT_CLEARANCE if group[0] in self.frame.links else _ARROW_CLEARANCE
                taken = [each[2] for each in drawn]
                corner, angle = _free_side(choices, self._wishes(group), clearance, taken)
                drawn.append((corner, corner.turn_to(angle), angle, group))
            for corner, _, angle, group in sorted(drawn):
                side = math.cos(angle), math.sin(angle)
                found[corner.number].append(Outer(group, mesh.places[place], side, corner))
        return found


def _sides_of_pins(frame: Frame) -> list[float]:
    """Pins stand on the ground, unless all supports lie along a wall or a ceiling."""
    xs, ys = zip(*(frame.places[frame.members[link].joint] for link, *_ in frame.supports))
    down, left, right, up = -math.pi / 2, math.pi, 0.0, math.pi / 2
    if max(ys) - min(ys) > 4 * (max(xs) - min(xs)):
        return [left, right, down, up] if xs[0] < frame.centre[0] else [right, left, down, up]
    if len(frame.links) == 2 * len(xs) and min(ys) >= max(y for _, y in frame.places):
        return [up, down, left, right]
    return [down, left, right, up]


def _free_side(
    corners: Sequence[Corner], wishes: Sequence[float], clearance: float, taken: Sequence[float]
) -> tuple[Corner, float]:
    for angle in wishes:
        for corner in corners:
            if corner.holds(angle, clearance) and all(
                math.cos(angle - other) < 0.6 for other in taken
            ):
                return corner, angle
    widest = max(corners, key=lambda corner: corner.width)
    angles = [widest.start - share * widest.width for share in (0.5, 0.25, 0.75)]
    return widest, min(angles, key=lambda angle: sum(math.cos(angle - other) for other in taken))


def _middle(ring: Sequence[XY], is_tall: bool) -> XY:
    """For sorting fields: along the truss, and then across it."""
    x, y = (sum(each) / len(ring) for each in zip(*ring))
    return (y, x) if is_tall else (x, -y)


def _letter(number: int) -> str:
    """
    >>> _letter(0), _letter(25), _letter(26)
    ('a', 'z', 'aa')
    """
    rounds, rest = divmod(number, 26)
    return (_letter(rounds - 1) if rounds else "") + ascii_lowercase[rest]
