"""The influence line of a quantity that statics alone fixes, by the pole plan.

Take away what carries the quantity, and a part of the beam becomes a chain of rigid plates. Each
turns about one pole. Moved by 1 against the quantity, the chain takes the shape of the influence
line: straight under each plate, zero under its pole, and broken under the joints.
"""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.moving.curves import Array
from graphostatics.problems.beam.moving.section import Section

# A plate that cannot turn has its pole at infinity.
FAR = float("inf")

HOW_IT_STARTS = {
    "moment": "The kink is 1, so at a distance $d$ from the section its two lines are $d$ apart.",
    "shear": "The two lines beside the section are parallel, and 1 apart.",
    "reaction": "The ordinate at the support is 1.",
}


@dataclass
class Rigid:
    """A plate between two joints. Held at one place it turns about that pole; at two it rests."""

    start: float
    end: float
    holds: set[float] = field(default_factory=set)

    @property
    def moves(self) -> bool:
        return len(self.holds) < 2

    @property
    def pole(self) -> float:
        (pole,) = self.holds
        return pole


@dataclass
class Chain:
    """The plates of the released beam. The release lies at the start of number ``after``."""

    section: Section
    plates: list[Rigid]
    after: int

    @property
    def moves(self) -> bool:
        return any(plate.moves for plate in self.plates)


@dataclass
class PolePlan:
    """The line of each plate that moves. ``unit`` is the ordinate that was laid off to begin."""

    chain: Chain
    lines: dict[int, Line]
    unit: tuple[Point, Point] | None
    panel: str
    steps: dict[str, int]

    def unbroken(self, x: Array) -> Array:
        """The ordinates, positive down, less the step of a shear line."""
        found, section = np.zeros_like(x), self.chain.section
        for index, line in self.lines.items():
            plate = self.chain.plates[index]
            under = (plate.start < x) & (x <= plate.end)
            found[under] = [-line.y_at(place) for place in x[under].tolist()]
        return found - (x > section.x) * (section.of == "shear")


def release(beam: Layout, section: Section) -> Chain:
    """Cut the beam at its hinges and at the section, and find what holds each plate."""
    joints, x = list(beam.hinges), section.x
    after = sum(not section.has_on_its_right(hinge) for hinge in joints)
    is_cut = section.of == "shear" or (section.of == "moment" and x not in joints)
    if is_cut:
        joints.insert(after, x)
        after += 1
    plates = [Rigid(start, end) for start, end in pairwise([0.0, *joints, beam.length])]

    for support, place in zip(beam.supports, beam.places):
        index = bisect_left(joints, place)
        if is_cut and place == x:
            index = after if section.lean < 0 else after - 1
        if not (section.of == "reaction" and place == x):
            plates[index].holds.add(place)
        if support.is_fixed:
            plates[index].holds.add(FAR)

    def hand_over(giver: Rigid, joint: int, taker: Rigid) -> None:
        # A sliding joint only keeps its plates parallel; a hinge only keeps their ends together.
        hold = FAR if section.of == "shear" and joint == after - 1 else joints[joint]
        if not giver.moves or hold in giver.holds:
            taker.holds.add(hold)

    neighbours = list(enumerate(pairwise(plates)))
    for joint, (left, right) in neighbours:
        hand_over(left, joint, right)
    for joint, (left, right) in reversed(neighbours):
        hand_over(right, joint, left)
    return Chain(section, plates, after)


def construct(sheet: Construction, chain: Chain, panel: str) -> PolePlan:
    section, plates = chain.section, chain.plates
    poles = sheet.step(
        f"Pole plan for {section.symbol}",
        "Released there, the beam is a chain of rigid plates. A plate turns about its support, "
        "or about the hinge that ties it to a part at rest.",
    )
    axis = sheet.line((0.0, 0.0), (1.0, 0.0), panel=panel, role=HIDDEN)
    feet = {
        index: sheet.point(1.0, 0.0, 0.0, panel=panel, role=HIDDEN)
        if plate.pole == FAR
        else sheet.point(plate.pole, 0.0, panel=panel, role="corner")
        for index, plate in enumerate(plates)
        if plate.moves
    }

    drawn = sheet.step(
        f"Influence line of {section.symbol}",
        f"{HOW_IT_STARTS[section.of]} Each line crosses the axis under the pole of its plate, and "
        "meets the next under their hinge.",
    )
    steps = {"poles": poles.number, "line": drawn.number}
    if not any(plates[index].end > plates[index].start for index in feet) and section.of != "shear":
        return PolePlan(chain, {}, None, panel, steps)
    begin = _begin_at_support if section.of == "reaction" else _begin_at_section
    lines, unit = begin(sheet, chain, feet, axis)
    for index, way in ((min(lines), -1), (max(lines), 1)):
        while index + way in feet:
            joint = _under(sheet, lines[index], plates[max(index, index + way)].start)
            index += way
            lines[index] = sheet.join(joint, feet[index], role="plate_line")
    for index, line in lines.items():
        for x in (plates[index].start, plates[index].end):
            _under(sheet, line, x, role="vertex")
    return PolePlan(chain, lines, unit, panel, steps)


Beginning = tuple[dict[int, Line], tuple[Point, Point]]


def _begin_at_support(
    sheet: Construction, chain: Chain, feet: dict[int, Point], axis: Line
) -> Beginning:
    foot = _under(sheet, axis, chain.section.x, role=HIDDEN)
    tip = sheet.lay_off(foot, 0.0, -1.0, role="cut")
    return {chain.after: sheet.join(tip, feet[chain.after], role="plate_line")}, (foot, tip)


def _begin_at_section(
    sheet: Construction, chain: Chain, feet: dict[int, Point], axis: Line
) -> Beginning:
    """Lay the parting off where one line is known to meet the axis, and so draw the other."""
    (of, x, _), plates = chain.section, chain.plates
    first, other, way = chain.after, chain.after - 1, 1
    # The nearer pole gives the shorter ordinate to lay off.
    reaches = [abs(plates[k].pole - x) if k in feet else -1.0 for k in (first, other)]
    if reaches[0] < reaches[1]:
        first, other, way = other, first, -1
    if other in feet:
        place = plates[other].pole
    else:
        place = x if of == "shear" else plates[first].end if way > 0 else plates[first].start
    foot = _under(sheet, axis, place, role=HIDDEN)
    tip = sheet.lay_off(foot, 0.0, way * (-1.0 if of == "shear" else place - x), role="cut")
    lines = {first: sheet.join(tip, feet[first], role="plate_line")}
    if other in feet and of == "shear":
        lines[other] = sheet.parallel(lines[first], feet[other], role="plate_line")
    elif other in feet:
        lines[other] = sheet.join(_under(sheet, lines[first], x), feet[other], role="plate_line")
    return lines, (foot, tip)


def _under(sheet: Construction, line: Line, x: float, *, role: str = "cut") -> Point:
    return sheet.meet(line, sheet.vertical(x, panel=line.panel, role=HIDDEN), role=role)
