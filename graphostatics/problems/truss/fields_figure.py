"""Bow's notation on a plate: the names of the fields, and any ideal bars and joints."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

import shapely
from shapely.ops import polylabel

from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate import Box, Panel
from graphostatics.plate.box import across, on_paper
from graphostatics.plate.labels import Rank, Spot, around
from graphostatics.plate.panel import DOWN
from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.truss_figure import TrussDrawing
from graphostatics.render.marks import XY


def draw_fields(panel: Panel, truss: TrussDrawing) -> None:
    fields, frame, visible = truss.fields, truss.frame, panel.visible
    for member, *_ in fields.ideal_bars:
        joint = frame.places[frame.members[member].joint]
        if ends := panel.seen(joint, truss.outer.of_member[member].place):
            panel.paper.line(ends, "ideal_bar")
    if not truss.is_legible(panel):
        return
    for place in fields.ideal_joints:
        if visible.holds(panel.at(place)):
            panel.dot(place, "ideal_joint")
    for field, name in enumerate(fields.names):
        path = [panel.at(place) for place in fields.edges[field]]
        if field >= fields.outer_count:
            spots = _inside(path) if any(map(visible.holds, path)) else iter(())
        else:
            spots = _beside(path) if len(path) > 1 else _in_corner(path[0], fields, field)
        if shown := [spot for spot in spots if visible.holds(spot.anchor)]:
            panel.label_at(shown, f"${name}$", role="truss_field", rank=Rank.RESULT)


def _inside(ring: Sequence[XY]) -> Iterator[Spot]:
    parts = shapely.get_parts(shapely.Polygon(ring if len(ring) > 2 else None).buffer(0))
    face = max(parts, key=shapely.area, default=shapely.Polygon())
    if face.area < 1e-6:
        yield from around(Box.around(ring).centre, DOWN, 1.0)
        return
    roomiest, centroid = polylabel(face, 0.05), face.centroid
    has_room = face.boundary.distance(centroid) > 0.85 * face.boundary.distance(roomiest)
    (middle,) = (centroid if has_room and face.contains(centroid) else roomiest).coords
    yield Spot(middle, (0.0, 0.0), 0.0, 0.0)
    for turn in (k * math.pi / 4 for k in range(8)):
        yield Spot(moved(middle, (math.cos(turn), math.sin(turn)), 0.7), (0.0, 0.0), 0.0, 1.0)


def _beside(path: Sequence[XY]) -> Iterator[Spot]:
    """Outside a stretch of the outline, as near to its middle as may be."""
    reached = [0.0, *accumulate(math.dist(p, q) for p, q in pairwise(path))]
    for (p, q), (start, end) in zip(pairwise(path), pairwise(reached)):
        outwards = across(heading(p, q))
        for share in (0.5, 0.35, 0.65, 0.8, 0.2):
            astray = abs((start + end) / 2 / reached[-1] - 0.5) + abs(share - 0.5)
            # The anchor lies off the bar, so that even a leader ends in the right field.
            anchor = moved(part_way(p, q, share), outwards, 1.2)
            for gap, cost in ((1.4, 0.0), (0.0, 1.0), (4.0, 2.5)):
                yield Spot(anchor, outwards, gap, 4 * astray + cost)


def _in_corner(joint: XY, fields: Fields, field: int) -> Iterator[Spot]:
    """Between a load and a reaction on one joint."""
    after = next(border.after for border in fields.of_field[field] if border.before == field)
    start, end = (math.atan2(y, x) for x, y in (fields.outer[k].side for k in (field, after)))
    middle = start - (start - end) % math.tau / 2
    for gap in (4.5, 6.5, 8.5):
        yield Spot(joint, on_paper((math.cos(middle), math.sin(middle))), gap, gap)
