"""On a plate, the trial polygons of an exchange: one for each joint, set out in rows."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace

from graphostatics.geometry.vectors import dot, heading, moved
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.frame import GROUND, Frame
from graphostatics.problems.truss.plan_figure import LANE, Lanes, plan_picture
from graphostatics.problems.truss.polygons import Polygons, Side, Substitute
from graphostatics.render.marks import XY


class TrialDrawing:
    def __init__(self, trial: Polygons, taken_out: Collection[int]) -> None:
        self.trial, self.taken_out, self.frame = trial, taken_out, trial.board.frame
        boxes = {
            joint: Box.around(point.xy for side in sides for point in side.force)
            for joint, sides in trial.sides.items()
        }
        size = max(max(box.width, box.height) for box in boxes.values())
        self.boxes = {j: box for j, box in boxes.items() if box.width + box.height >= 1e-9 * size}
        self.shifts = _in_rows(self.boxes, 0.3 * size)

    def picture(self, title: str, measure: Measure) -> Picture:
        places = [moved(c, self.shifts[j]) for j, box in self.boxes.items() for c in box.corners]
        picture = plan_picture(self.trial.panel, title, places, measure, self.trial.origin.step)
        return replace(picture, weight=1.6)

    def draw(self, panel: Panel) -> None:
        pen = panel.during(self.trial.origin.step)
        for joint, shift in self.shifts.items():
            box = Box.around(pen.at(moved(corner, shift)) for corner in self.boxes[joint].corners)
            arrows = Lanes(box.centre, LANE)
            for side in self.trial.sides[joint]:
                tail, tip = (pen.at(moved(point.xy, shift)) for point in side.force)
                name = "substitute" if side.member is None else self.frame.name(side.member)
                arrows.draw(pen.paper, tail, tip, self._role(joint, side), name)
            name = f"*{self.frame.joint_name(joint)}*"
            pen.paper.label((box.centre[0], box.y0), name, gap=3.5, rank=Rank.RESULT)

    def _role(self, joint: int, side: Side) -> str:
        member, frame = side.member, self.frame
        if member is None:
            return "substitute_bar"
        if member in self.taken_out:
            return "released_bar"
        if member not in frame.bars:
            return "load" if member in frame.loads else "reaction"
        first, _, direction = frame.members[member]
        return "tension" if (side.force.along(direction) > 0) == (first == joint) else "compression"


def draw_substitute(panel: Panel, frame: Frame, bar: Substitute) -> None:
    start, way = panel.at(frame.places[bar.joint]), on_paper(bar.direction)
    if bar.other == GROUND:
        if dot(way, heading(panel.at(frame.centre), start)) < 0:
            way = -way[0], -way[1]
        end = moved(start, way, 8.0)
        symbols.ground(panel.paper, end, way, 3.3)
    else:
        end = panel.at(frame.places[bar.other])
    panel.paper.line([start, end], "substitute_bar")
    panel.paper.label_line(start, end, "substitute", size=SMALL)


def _in_rows(boxes: dict[int, Box], gap: float) -> dict[int, XY]:
    """How far to move each box, so that together they make a figure about as wide as it is high."""
    area = sum((box.width + gap) * (box.height + gap) for box in boxes.values())
    shifts, x, top, bottom = {}, 0.0, 0.0, 0.0
    for joint, box in boxes.items():
        if x and x + box.width > 1.3 * math.sqrt(area):
            x, top = 0.0, bottom - gap
        shifts[joint] = x - box.x0, top - box.y1
        x, bottom = x + box.width + gap, min(bottom, top - box.height)
    return shifts
