"""What becomes of each mark when free points move: it stays, it follows, or it lapses.

A mark follows the elements that it was drawn from or on. One that cannot follow, and cannot be
shown to stand clear of what moves, lapses: the page must not show it as if it were still true.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import Any

from graphostatics.geometry import HIDDEN, Circle, Element, Line, Point
from graphostatics.plate.live.figure import SAME, Blend, LiveFigure
from graphostatics.plate.live.loose import is_label, what_they_rest_on
from graphostatics.plate.readings import numbers_in, states_value
from graphostatics.render.marks import XY, Mark, Path, Text, anchors_of, places_of

# As render/web/motion.js reads it. A mark that stays has an empty one.
Motion = dict[str, Any]

# Millimetres: what is this near a point belongs to it, as a symbol or an overshoot does.
BESIDE = 4.6
CURVE = 6  # A path with so many corners is a curve, and no symbol.


def motions(figure: LiveFigure, marks: Sequence[Mark], results: set[str]) -> list[Motion]:
    """For the marks of one panel. A value that moves lapses, unless it is among the results."""
    if not figure.moving:
        return [{} for _ in marks]
    found = [_motion(figure, mark, results) for mark in marks]
    loose = [mark for mark, motion in zip(marks, found) if motion is None]
    followers = [
        (mark, _followed(motion)) for mark, motion in zip(marks, found) if motion is not None
    ]
    doubts = iter(what_they_rest_on(figure, loose, followers))
    return [lapses(next(doubts)) if motion is None else motion for motion in found]


def lapses(elements: Collection[int]) -> Motion:
    return {"lapses": sorted(elements)} if elements else {}


def line_under(figure: LiveFigure, mark: Mark) -> Line | None:
    """The line of the construction that a straight mark or its label shows, named or not."""
    places = anchors_of(mark)
    if len(places) != 2 or math.dist(*places) < 0.5:
        return None
    lines = figure.lines_through(places, math.inf if mark.tag.step == 0 else mark.tag.step)
    own = [line for line in lines if line.id == mark.tag.element]
    ends = [line for line in lines if _ends_on(figure, line, places)]
    return min(own or ends, key=lambda g: (g.role == HIDDEN, g.step != mark.tag.step), default=None)


def _motion(figure: LiveFigure, mark: Mark, results: set[str]) -> Motion | None:
    """None for a mark that is tied to no element."""
    element = figure.moving.get(-1 if mark.tag.element is None else mark.tag.element)
    if mark.tag.step == 0 and element is None:
        return {}
    motion = _following(figure, mark, element)
    if motion is None:
        if element is not None:
            return lapses([element.id])
        return None if mark.tag.element is None else {}
    if isinstance(mark, Text) and states_value(mark) and numbers_in(mark) - results:
        return lapses(_followed(motion))
    return motion


def _following(figure: LiveFigure, mark: Mark, element: Element | None) -> Motion | None:
    places = anchors_of(mark)
    if isinstance(element, Circle):
        return {"circle": element.id} if isinstance(mark, Path) and len(places) > 2 else None
    if isinstance(element, Point):
        if any(math.dist(place, figure.panel.at(element)) > BESIDE for place in places):
            return None
        return _shaped(mark, {"blends": [[(element.id, 1.0)]] * len(places)})

    blends = [_blend(figure, place, mark.tag.step) for place in places]
    if figure.moves_as_one and None not in blends:
        return _blended(figure, mark, blends)
    line = line_under(figure, mark)
    is_arrow = isinstance(mark, Path) and mark.tag.about and not is_label(mark)
    if line and (line.id in figure.moving or (line.id == mark.tag.element and not is_arrow)):
        return _along(figure, mark, line)
    if element is not None:
        return None
    return _blended(figure, mark, _completed(figure, mark, blends))


def _blend(figure: LiveFigure, place: XY, step: int) -> Blend | None:
    point = figure.point_at(place, step)
    if point is None or (point.role == HIDDEN and figure.moves_as_one):
        return figure.carried(place)
    return [(point.id, 1.0)] if point.id in figure.moving else []


def _completed(
    figure: LiveFigure, mark: Mark, blends: Sequence[Blend | None]
) -> list[Blend | None]:
    """A loose corner goes with a moving one beside it, or stays if it is in line with the rest."""
    places, step = anchors_of(mark), mark.tag.step
    moving = [(place, blend) for place, blend in zip(places, blends) if blend]
    if not moving:
        return list(blends)
    reach = math.inf if mark.tag.about else BESIDE

    def loose(place: XY) -> Blend | None:
        there, blend = min(moving, key=lambda pair: math.dist(pair[0], place))
        if math.dist(there, place) <= reach and len(places) < CURVE:
            return blend
        if len(places) != 2:
            return None
        steady = [g for g in figure.lines_through(places, step) if g.id not in figure.moving]
        return [] if steady or figure.levels(place, step)[0] else None

    return [loose(place) if blend is None else blend for place, blend in zip(places, blends)]


def _blended(figure: LiveFigure, mark: Mark, blends: Sequence[Blend | None]) -> Motion | None:
    if None in blends:
        return None
    live = [[(k, w) for k, w in blend or () if w and k in figure.moving] for blend in blends]
    return _shaped(mark, {"blends": live}) if any(live) else {}


def _along(figure: LiveFigure, mark: Mark, line: Line) -> Motion:
    """A stretch of a line reaches over the same points as before, and as far beyond them."""
    (x, y), (dx, dy) = figure.course(line)

    def reach(place: XY) -> float:
        return (place[0] - x) * dx + (place[1] - y) * dy

    ends = sorted(anchors_of(mark), key=reach)
    window = figure.panel.visible
    is_cut = [not window.inset(SAME).holds(end) for end in ends]
    low, high = reach(ends[0]) - SAME, reach(ends[1]) + SAME
    on = {p.id: reach(figure.panel.at(p)) for p in figure.points_of(line) if p.role != HIDDEN}
    on = {k: t for k, t in on.items() if (is_cut[0] or t >= low) and (is_cut[1] or t <= high)}
    if figure.moving.keys().isdisjoint([line.id, *on]):
        return {}
    beyond = [max(min(on.values()) - low, 0.0), max(high - max(on.values()), 0.0)] if on else []
    track: Motion = {"line": line.id, "points": list(on), "beyond": _rounded(beyond)}
    if line.id not in figure.moving and max(beyond) > BESIDE:
        # On a line that stays, an end that is far from every point has no reason to move.
        track |= {"kept": [each > BESIDE for each in beyond]}
        track["beyond"] = _rounded([min(each, BESIDE) for each in beyond])
    return _shaped(mark, track | ({"window": _rounded(window)} if any(is_cut) else {}))


def _shaped(mark: Mark, track: Motion) -> Motion:
    """Add how the mark is put on its anchors, once it is known where they have gone."""
    places = anchors_of(mark)
    track = track | {"from": [_rounded(place) for place in places]}
    if isinstance(mark, Path) and not is_label(mark):
        if mark.tag.about and mark.ink.fill:
            return track | {"as": "head"}
        runs = [places] if mark.tag.about or mark.tag.whole else mark.runs
        return track | {"as": "path", "runs": list(map(len, runs)), "closed": mark.closed}
    share = 0.0
    if len(places) == 2 and (length := math.dist(*places)):
        (x0, y0), (x1, y1), (x, y) = *places, places_of(mark)[0]
        share = min(max(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length**2, 0.0), 1.0)
    return track | {"as": "rider", "share": round(share, 3)}


def _ends_on(figure: LiveFigure, line: Line, ends: Sequence[XY]) -> bool:
    places = [figure.panel.at(point) for point in figure.points_of(line)]
    return all(any(math.dist(end, place) <= BESIDE for place in places) for end in ends)


def _followed(motion: Motion) -> set[int]:
    named = [motion[key] for key in ("line", "circle") if key in motion]
    blended = [k for blend in motion.get("blends", ()) for k, _ in blend]
    return {*named, *blended, *motion.get("points", ()), *motion.get("lapses", ())}


def _rounded(numbers: Sequence[float]) -> list[float]:
    return [round(number, 3) + 0.0 for number in numbers]
