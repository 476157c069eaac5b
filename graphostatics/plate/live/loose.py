"""Marks that cannot follow a figure. Each stays only if it is seen to stand clear of what moves."""

from __future__ import annotations

import math
from collections.abc import Sequence

import shapely

from graphostatics.geometry import HIDDEN
from graphostatics.plate.live.figure import LiveFigure
from graphostatics.plate.readings import states_value
from graphostatics.render.marks import Dot, Mark, Text, anchors_of

# The moving elements that a mark rests on: none, if it stays.
Ground = set[int]

# Given or found, and so never a choice.
FORCES = ("load", "action", "reaction", "resultant")
DIMENSIONS = ("dimension", "ordinate")
CORNERS_TRIED = 6


def what_they_rest_on(
    figure: LiveFigure, loose: Sequence[Mark], others: Sequence[tuple[Mark, Ground]]
) -> list[Ground]:
    """``others`` are the marks of the figure that are settled already."""
    drawn = [mark for mark in loose if not is_label(mark)]
    signs = {id(mark): _evidence(figure, mark) for mark in drawn}
    for chain in _chains([mark for mark in drawn if mark.tag.role in DIMENSIONS]):
        known = [sign for mark in chain if (sign := signs[id(mark)]) is not None]
        signs |= dict.fromkeys(map(id, chain), set[int]().union(*known) if known else None)
    grounds = {id(mark): _or_doubt(figure, mark, signs[id(mark)]) for mark in drawn}
    settled = [*others, *((mark, grounds[id(mark)]) for mark in drawn)]
    lines = [(mark, ground) for mark, ground in settled if _is_line(mark)]
    return [_as_its_line(figure, m, lines) if is_label(m) else grounds[id(m)] for m in loose]


def is_label(mark: Mark) -> bool:
    """A text, or the leader that goes with it."""
    if isinstance(mark, Text):
        return True
    return (
        mark.tag.role == "leader" and bool(mark.tag.about) and not (mark.tag.whole or mark.ink.fill)
    )


def _evidence(figure: LiveFigure, mark: Mark) -> Ground | None:
    """What a mark touches or is in line with; None if that tells nothing either way."""
    step, places = mark.tag.step, anchors_of(mark)
    movers = set(figure.movers([step]))
    touched = [figure.point_at(place, step) for place in places]
    if leaning := {p.id for p in touched if p and p.id in figure.moving and p.role != HIDDEN}:
        return leaning | movers
    if any(line.id not in figure.moving for line in figure.lines_through(places, step)):
        return set()
    for place, point in zip(places[:CORNERS_TRIED], touched):
        lines = {g.id for g in figure.lines_through([place], step) if figure.is_inked_at(g, place)}
        if lines and lines <= figure.moving.keys() and not point:
            return lines | movers
    stays, moves = map(any, zip(*(figure.levels(place, step) for place in places)))
    if moves:
        return movers
    return set() if stays or mark.tag.role.endswith(FORCES) else None


def _or_doubt(figure: LiveFigure, mark: Mark, evidence: Ground | None) -> Ground:
    return set(figure.movers([mark.tag.step])) if evidence is None else evidence


def _chains(marks: Sequence[Mark]) -> list[list[Mark]]:
    """The strokes of one dimension touch, and stand or fall together."""
    marks = list(filter(_is_line, marks))
    shapes = [shapely.linestrings(anchors_of(mark)).buffer(0.01) for mark in marks]
    wholes = shapely.get_parts(shapely.union_all(shapes))
    return [[m for m, shape in zip(marks, shapes) if whole.intersects(shape)] for whole in wholes]


def _as_its_line(figure: LiveFigure, label: Mark, lines: Sequence[tuple[Mark, Ground]]) -> Ground:
    """A value goes the way of the line that it letters; a mere name only with its own kind."""
    anchor, role = shapely.multipoints(anchors_of(label)).centroid, label.tag.role
    gaps = [
        (round(anchor.distance(shapely.linestrings(anchors_of(line))), 3), line.tag.role != role, k)
        for k, (line, _) in enumerate(lines)
        if line.tag.step == label.tag.step
    ]
    gap, is_other_kind, nearest = min(gaps, default=(math.inf, True, 0))
    if isinstance(label, Text) and not states_value(label) and (is_other_kind or gap >= 1.0):
        return set()
    return lines[nearest][1] if gap < 1.0 else _or_doubt(figure, label, _evidence(figure, label))


def _is_line(mark: Mark) -> bool:
    return not (isinstance(mark, Dot) or is_label(mark)) and len(anchors_of(mark)) > 1
