"""Displacements on a plate: the deformed truss, and the diagram from which it was taken."""

from __future__ import annotations

import math
from dataclasses import replace

from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate import Box, Panel, Sheet
from graphostatics.plate.labels import Rank
from graphostatics.plate.packing import Picture
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import SMALL
from graphostatics.problems.truss.naming import Names
from graphostatics.problems.truss.plan_figure import plan_picture
from graphostatics.problems.truss.truss_figure import TrussDrawing, roles_of_bars
from graphostatics.problems.truss.williot import PANEL, Williot
from graphostatics.render import lettering
from graphostatics.report import given

# The most that a joint is seen to move, in mm.
_SWAY = 9.0
# Among so many strokes, a name that finds no room beside its own gets a leader.
_MOST_LED = 20


def pictures(truss: TrussDrawing, williot: Williot) -> list[Picture]:
    points = [williot.pole, *williot.points.values(), *williot.rests.values()]
    places = [point.xy for point in (*points, *(leg.foot for leg in williot.legs))]
    title = "Williot’s diagram" if williot.reference is None else "Williot–Mohr diagram"
    measure, step = Measure.displacement(truss.units, "Displacements"), williot.pole.step
    shape = truss.picture("deformed truss", "The truss, deformed", {}, weight=0.7, step=step)
    moves = [williot.movement(joint) for joint in range(len(truss.frame.places))]
    per_mm = max(move.length for move in moves) / _SWAY or 1.0
    reaches = [
        (place, (move.vector[0] / per_mm, -move.vector[1] / per_mm))
        for place, move in zip(truss.frame.places, moves)
    ]
    return [
        replace(shape, reaches=[*shape.reaches, *reaches]),
        replace(plan_picture(PANEL, title, places, measure, step), weight=1.5),
    ]


def draw_deformed(sheet: Sheet, panel: Panel, truss: TrussDrawing, williot: Williot) -> None:
    frame, first = truss.frame, panel.during(williot.pole.step)
    moves = [williot.movement(joint) for joint in range(len(frame.places))]
    measure = Measure.displacement(truss.units, "Deformation")
    sway = min(_SWAY, max(0.35 * truss.usual_bar / panel.mapping.per_mm[0], 4.0))
    scale = measure.fitting(max(move.length for move in moves), sway)
    sheet.state_scale(measure, scale)
    places = [
        moved(panel.at(place), (move.vector[0], -move.vector[1]), 1 / scale)
        for place, move in zip(frame.places, moves)
    ]
    truss.bars(first, "truss_ghost")
    truss.outer.supports(first)
    truss.joints(first)
    if williot.reference is not None:
        truss.bars(first, "turned_truss", [williot.reference])
        first.label_line(
            *truss.ends(williot.reference), "held", role="turned_truss", rank=Rank.MINOR, size=SMALL
        )
    paper = panel.during(max(point.step for move in moves for point in move)).paper
    for joint, other, _ in frame.members[: len(frame.bars)]:
        paper.line([places[joint], places[other]], "side")


def draw_diagram(panel: Panel, truss: TrussDrawing, williot: Williot) -> None:
    frame, names, roles = truss.frame, Names(panel), roles_of_bars(williot.changes.values())
    is_sparse = len(williot.legs) <= _MOST_LED
    for member, start, foot, end in williot.legs:
        paper, (p, q, r) = panel.during(end.step).paper, map(panel.at, (start, foot, end))
        if math.dist(q, r) > 0.05:
            paper.line([q, moved(r, heading(q, r), 1.2)], "construction")
            names.note_line(q, r)
        if math.dist(p, q) > 0.05:
            paper.line([p, q], roles[member])
            names.note_line(p, q)
        if math.dist(p, q) > (1.0 if is_sparse else 6.0):
            rank = Rank.NAME if is_sparse else Rank.MINOR
            paper.label_line(p, q, frame.name(member), role=roles[member], rank=rank, size=SMALL)

    short = [
        lettering.shortened(frame.joint_name(j), SMALL, 20.0) for j in range(len(frame.places))
    ]
    names.add(williot.pole, "$O$", "pole")
    for joint, point in williot.points.items():
        names.add(point, f"*{short[joint]}*′")
    if williot.reference is not None:
        _draw_turned_truss(names, truss, williot)
        box = Box.around(map(panel.at, williot.rests.values()))
        if (spread := max(box.width, box.height)) > 0.3:
            rank = Rank.MINOR if spread < 4 * len(short) else Rank.NAME
            for joint, point in williot.rests.items():
                names.add(point, f"{short[joint]}″", "turned_truss", rank)
        else:
            names.add(williot.rests[0], "every ″", "turned_truss")
    names.draw(SMALL)
    _draw_greatest(panel, truss, williot)


def greatest(williot: Williot) -> int:
    """The joint that moves furthest; of equals, the first."""
    lengths = {joint: williot.movement(joint).length for joint in sorted(williot.points)}
    most = (1 - 1e-9) * max(lengths.values())
    return next(joint for joint, way in lengths.items() if way >= most)


def _draw_greatest(panel: Panel, truss: TrussDrawing, williot: Williot) -> None:
    move = williot.movement(greatest(williot))
    unit, factor = truss.units.for_displacements()
    if math.dist(*map(panel.at, move)) > 5.0:
        pen = panel.during(max(point.step for point in move))
        pen.arrow(*move, "side")
        pen.label_line(
            *move, f"{given(factor * move.length, 4)} {unit}", rank=Rank.RESULT, size=SMALL
        )


def _draw_turned_truss(names: Names, truss: TrussDrawing, williot: Williot) -> None:
    frame, rests = truss.frame, williot.rests
    pen = names.panel.during(rests[0].step)
    for joint, other, _ in frame.members[: len(frame.bars)]:
        pen.line([rests[joint], rests[other]], "turned_truss")
        names.note_line(pen.at(rests[joint]), pen.at(rests[other]))
    for link, *_ in frame.supports:
        if math.dist(*map(pen.at, slide := williot.movement(frame.members[link].joint))) > 0.05:
            pen.line(slide, "trial")
