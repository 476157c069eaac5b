"""Influence lines of an arch with three hinges: straight lines, found by their load divide.

Ordinates are laid off downwards.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.arch.dividers import DOWN, RIGHT, Stretch, add_up, ruled
from graphostatics.problems.arch.effects import Effect
from graphostatics.problems.places import Array

PANEL = "load divides"
# Closer than this part of the span, two points give no line to rely on.
CLOSE = 1e-4


class StraightLines(NamedTuple):
    """One line for each of the three parts into which a section and the crown cut the arch."""

    axis: Axis
    effect: Effect
    crown: float
    lines: list[Line]
    divide: Point | None

    def read(self, t: Array) -> Array:
        at, side = self.effect.section
        parts = (t > self.crown).astype(int) + (t > at if side == "right" else t >= at)
        x = self.axis.place(t)[0]
        return np.array([-self.lines[part].y_at(at) for part, at in zip(parts, x)])


class LoadDivides:
    """The hinges, and the influence line of the thrust, on which all the others rest."""

    def __init__(self, sheet: Construction, axis: Axis, crown: float) -> None:
        sheet.step(
            "Influence line of the thrust",
            "While a load of 1 stands on one half, the other half pushes along its chord. A "
            "triangle of forces gives each half’s straight line its ordinate at the far springing.",
        )
        self.sheet, self.axis, self.crown = sheet, axis, crown
        self.hinges = [
            sheet.point(*axis.point(t), panel=PANEL, role=HIDDEN) for t in (0.0, crown, 1.0)
        ]
        a, c, b = self.hinges
        tail = sheet.point(0.0, 0.0, panel="unit load", role=HIDDEN)
        tip = sheet.lay_off(tail, *DOWN, role=HIDDEN)

        def thrust(before: tuple[Point, Point], after: tuple[Point, Point]) -> Stretch:
            rays = (
                sheet.parallel(sheet.join(*ends, role=HIDDEN), corner, role=HIDDEN)
                for ends, corner in ((before, tail), (after, tip))
            )
            pole = sheet.meet(*rays, role=HIDDEN)
            foot = sheet.meet(ruled(sheet, pole, RIGHT), ruled(sheet, tail, DOWN), role=HIDDEN)
            return Stretch(pole, foot)

        # Of the left half's line at B, and of the right half's at A.
        self.thrusts = thrust((a, b), (c, b)), thrust((a, c), (a, b))

    def reactions(self, t: Array) -> Array:
        """The thrust's share of the left reaction, when a load of 1 stands at each t in turn."""
        share = (self.axis.place(t)[0] - self.axis.start[0]) / self.axis.span
        left, right = (stretch.size for stretch in self.thrusts)
        thrust = np.where(t <= self.crown, share * left, (1 - share) * right)
        return np.outer((1.0, self.axis.slope, 0.0), thrust)

    def influence(self, effect: Effect, panel: str, mark: str) -> StraightLines:
        """``near`` is the springing of the half that holds the section: 0 for A, or 1 for B."""
        sheet, axis = self.sheet, self.axis
        right, up, clockwise = effect.gains.tolist()
        near = int(effect.section > (self.crown, "left"))
        ends = axis.start[0], axis.end[0]
        feet = [sheet.point(x, 0.0, panel=panel, role=HIDDEN) for x in ends]
        # The simple beam's two lines have these ordinates at A and at B.
        beam = up, clockwise * axis.span - up
        lever = abs(right) + abs(up) + abs(clockwise) * axis.span
        if min(abs(beam[near]) / lever, abs(self.hinges[1].x - ends[1 - near]) / axis.span) < CLOSE:
            lines, divide = self._by_ordinates(feet, beam, right + axis.slope * up, near), None
        else:
            lines, divide = self._by_divide(effect, feet, beam[near], near, mark)
        return StraightLines(axis, effect, self.crown, lines[:: -1 if near else 1], divide)

    def _by_divide(
        self, effect: Effect, feet: list[Point], ordinate: float, near: int, mark: str
    ) -> tuple[list[Line], Point]:
        sheet, panel, (x, y) = self.sheet, feet[0].panel, self.axis.start
        right, up, w = effect.gains.tolist()
        centre = sheet.point(up + w * x, w * y - right, w, panel=PANEL, role=HIDDEN)
        hinge, crown, far = self.hinges[:: -1 if near else 1]
        divide = sheet.meet(
            sheet.join(hinge, centre, role="closing_ray"),
            sheet.join(far, crown, role="closing_ray"),
            role="corner", name=f"E_{{{mark}}}",
        )  # fmt: skip
        base = sheet.join(*feet, role=HIDDEN)
        zero = sheet.meet(base, ruled(sheet, divide, DOWN), role="corner")
        known = sheet.lay_off(feet[near], 0.0, -ordinate, role="cut")
        middle = sheet.join(known, zero, role="extension")
        ends = [
            sheet.meet(middle, sheet.vertical(*place, panel=panel, role=HIDDEN), role="vertex")
            for place in ((up + w * x, w), (crown.x, 1.0))
        ]
        outer = [
            sheet.join(foot, end, role=HIDDEN)
            for foot, end in zip((feet[near], feet[1 - near]), ends)
        ]
        return [outer[0], middle, outer[1]], divide

    def _by_ordinates(
        self, feet: list[Point], beam: tuple[float, float], per_thrust: float, near: int
    ) -> list[Line]:
        """With the load divide on a springing's vertical, add the thrust's line to the beam's."""
        sheet, far = self.sheet, 1 - near

        def ordinate(end: int, of_beam: bool, of_thrust: bool) -> Point:
            start = sheet.lay_off(feet[end], 0.0, -beam[end] * of_beam, role=HIDDEN)
            return add_up(sheet, [(self.thrusts[1 - end], per_thrust * of_thrust)], start, DOWN).end

        pairs = [
            (feet[near], ordinate(far, True, True)),
            (ordinate(near, True, False), ordinate(far, False, True)),
            (ordinate(near, True, True), feet[far]),
        ]
        return [sheet.join(*pair, role=HIDDEN) for pair in pairs]
