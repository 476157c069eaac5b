"""A section on a plate, by Ritter: its moment points and lever arms."""

from __future__ import annotations

import math
from dataclasses import replace

from graphostatics.geometry.vectors import dot, heading, moved
from graphostatics.plate import Panel
from graphostatics.plate.box import across
from graphostatics.plate.packing import Picture
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.truss.board import Stretch
from graphostatics.problems.truss.body_figure import BodyDrawing
from graphostatics.problems.truss.outer_figure import ARROW
from graphostatics.problems.truss.sections import LETTERS, Section
from graphostatics.render.marks import XY
from graphostatics.report import given


def lever_picture(drawing: BodyDrawing, section: Section) -> Picture:
    places = [point.xy for lever in section.levers if lever for point in lever]
    place = _on_resultant(drawing, section)
    bounds = drawing.bounds.with_those_near([*places, place] if place else places, 1.5)
    picture = drawing.truss.picture(
        section.ritter_panel, "Ritter’s moment points", drawing.outer_forces, bounds=bounds,
        step=section.steps[-1],
    )  # fmt: skip
    if place and bounds.holds(place):
        reaches = [(place, (side, ARROW + 1)) for side in (-7.0, 7.0)]
        picture = replace(picture, reaches=[*picture.reaches, *reaches])
    return picture


def draw_levers(panel: Panel, drawing: BodyDrawing, section: Section) -> None:
    truss, pen = drawing.truss, panel.during(section.steps[-1])
    drawing.draw_part(pen)
    drawing.draw_held(pen)
    place = _on_resultant(drawing, section)
    drawing.name_cut(pen, section, place)
    if place and section.resultant:
        way, reach = section.resultant.direction, drawing.bounds.height / 2
        if inside := pen.seen(moved(place, way, -reach), moved(place, way, reach)):
            pen.paper.line(inside, "action")
    Tracing(lever.point for lever in section.levers if lever).draw(panel)
    for k, lever in enumerate(section.levers):
        if lever is None:
            continue
        for other, bar in enumerate(section.bars):
            target = (lever.foot if other == k else lever.point).xy
            nearest = min(truss.ends(bar), key=lambda end: math.dist(end, target))
            is_beyond = (
                max(math.dist(end, target) for end in truss.ends(bar))
                > 1.001 * truss.frame.lengths[bar]
            )
            if is_beyond and (inside := pen.seen(nearest, target)):
                pen.paper.line(inside, "extension")
        if inside := pen.seen(*lever):
            name, arm = f"$r_{LETTERS[k]}$", given(Stretch(*lever).length, 4)
            pen.paper.line(inside, "closing")
            pen.paper.label_line(
                *inside, [f"{name} = {arm} {truss.units.length}", name], role="closing"
            )
        if pen.frame.holds(foot := pen.at(lever.foot)):
            up = heading(foot, pen.at(lever.point))
            corner = moved(foot, across(up), 1.6)
            pen.paper.line([corner, moved(corner, up, 1.6), moved(foot, up, 1.6)], "ordinate")


def _on_resultant(drawing: BodyDrawing, section: Section) -> XY | None:
    """The place on the line of the resultant that is abreast of the part."""
    if section.crossing is None or section.resultant is None:
        return None
    (x, y), start, way = drawing.bounds.centre, section.crossing, section.resultant.direction
    return moved(start.xy, way, dot(way, (x - start.x, y - start.y)))
