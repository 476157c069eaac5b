"""What becomes of each mark when free points move: it stays, it follows, or it lapses.

A mark follows the elements that it was drawn from or on. One that cannot follow, and cannot be
shown to stand clear of what moves, lapses: the page must not show it as if it were still true.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import shapely

from graphostatics.geometry import HIDDEN, Circle, Element, Line, Point
from graphostatics.plate.live.figure import SAME, Blend, LiveFigure
from graphostatics.plate.readings import numbers_in, states_value
from graphostatics.render.marks import XY, Dot, Mark, Path, Text, anchors_of, places_of

# As render/web/motion.js reads it. A mark that stays has an empty one.
Motion = dict[str, Any]

# Millimetres: what is this near a point belongs to it, as a symbol or an overshoot does.
BESIDE = 4.6
FORCES = ("load", "action", "reaction", "resultant")  # Given or found, and so never a choice.
CURVE = 6  # A path with so many corners is a curve, and no symbol.


def motions(figure: LiveFigure, marks: Sequence[Mark], results: set[str]) -> list[Motion]:
    """For the marks of one panel. A value that moves lapses, unless it is among the results."""
    if not figure.moving:
        return [{} for _ in marks]
    found = [_motion(figure, mark, results) for mark in marks]
    paths = [(m, motion) for m, motion in zip(marks, found) if _is_line(m) and motion is not None]
    return [
        _as_its_line(figure, mark, paths) if motion is None else motion
        for mark, motion in zip(marks, found)
    ]


def lapses(elements: Sequence[int]) -> Motion:
    return {"lapses": list(elements)} if elements else {}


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
    """None for a label that is tied to nothing, and has to go by the line that it letters."""
    element = figure.moving.get(-1 if mark.tag.element is None else mark.tag.element)
    if mark.tag.step == 0 and element is None:
        return {}
    motion = _following(figure, mark, element)
    if motion is None:
        if element is not None:
            return lapses([element.id])
        if mark.tag.element is not None:
            return {}
        return None if _is_label(mark) else _loose(figure, mark)
    if isinstance(mark, Text) and states_value(mark) and numbers_in(mark) - results:
        return lapses(sorted(_followed(motion)))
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
    is_arrow = isinstance(mark, Path) and mark.tag.about and not _is_label(mark)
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
    places = anchors_of(mark)
    moving = [(place, blend) for place, blend in zip(places, blends) if blend]
    if not moving:
        return list(blends)
    reach = math.inf if mark.tag.about else BESIDE

    def loose(place: XY) -> Blend | None:
        there, blend = min(moving, key=lambda pair: math.dist(pair[0], place))
        if math.dist(there, place) <= reach and len(places) < CURVE:
            return blend
        return [] if len(places) == 2 and figure.levels(place, mark.tag.step)[0] else None

    return [loose(place) if blend is None else blend for place, blend in zip(places, blends)]


def _blended(figure: LiveFigure, mark: Mark, blends: Sequence[Blend | None]) -> Motion | None:
    if None in blends:
        return None
    live = [[term for term in blend or () if term[0] in figure.moving] for blend in blends]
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
    track = {"line": line.id, "points": list(on), "beyond": [round(b, 3) for b in beyond]}
    return _shaped(mark, track | ({"window": _rounded(window)} if any(is_cut) else {}))


def _shaped(mark: Mark, track: Motion) -> Motion:
    """Add how the mark is put on its anchors, once it is known where they have gone."""
    places = anchors_of(mark)
    track = track | {"from": [_rounded(place) for place in places]}
    if isinstance(mark, Path) and not _is_label(mark):
        if mark.tag.about and mark.ink.fill:
            return track | {"as": "head"}
        runs = [places] if mark.tag.about or mark.tag.whole else mark.runs
        return track | {"as": "path", "runs": list(map(len, runs)), "closed": mark.closed}
    share = 0.0
    if len(places) == 2 and (length := math.dist(*places)):
        (x0, y0), (x1, y1), (x, y) = *places, places_of(mark)[0]
        share = min(max(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length**2, 0.0), 1.0)
    return track | {"as": "rider", "share": round(share, 3)}


def _loose(figure: LiveFigure, mark: Mark) -> Motion:
    """A mark that cannot follow stays only if it leans on nothing that moves."""
    step, places = mark.tag.step, anchors_of(mark)
    touched = [figure.point_at(place, step) for place in places]
    leaning = [p.id for p in touched if p and p.id in figure.moving and p.role != HIDDEN]
    if leaning:
        return lapses(sorted({*leaning, *figure.movers([step])}))
    if any(g.id not in figure.moving for g in figure.lines_through(places, step)):
        return {}
    for place in places[:CURVE]:
        lines = [g for g in figure.lines_through([place], step) if g.role != HIDDEN]
        if lines and all(g.id in figure.moving for g in lines) and not figure.point_at(place, step):
            return lapses(sorted({lines[0].id, *figure.movers([step])}))
    stays, moves = map(any, zip(*(figure.levels(place, step) for place in places)))
    is_force = mark.tag.role in FORCES
    return {} if (stays or is_force) and not moves else lapses(figure.movers([step]))


def _as_its_line(figure: LiveFigure, label: Mark, paths: Sequence[tuple[Mark, Motion]]) -> Motion:
    anchor, role = shapely.multipoints(anchors_of(label)).centroid, label.tag.role
    gaps = [
        (round(anchor.distance(shapely.linestrings(anchors_of(path))), 3), path.tag.role != role, k)
        for k, (path, _) in enumerate(paths)
        if path.tag.step == label.tag.step
    ]
    gap, _, nearest = min(gaps, default=(math.inf, True, 0))
    if gap < 1.0:
        return lapses(sorted(_followed(paths[nearest][1])))
    return {} if isinstance(label, Text) and not states_value(label) else _loose(figure, label)


def _followed(motion: Motion) -> set[int]:
    named = [motion[key] for key in ("line", "circle") if key in motion]
    blended = [k for blend in motion.get("blends", ()) for k, _ in blend]
    return {*named, *blended, *motion.get("points", ()), *motion.get("lapses", ())}


def _ends_on(figure: LiveFigure, line: Line, ends: Sequence[XY]) -> bool:
    places = [figure.panel.at(point) for point in figure.points_of(line)]
    return all(any(math.dist(end, place) <= BESIDE for place in places) for end in ends)


def _is_label(mark: Mark) -> bool:
    """A text, or the leader that goes with it."""
    is_leader = mark.tag.role == "leader" and bool(mark.tag.about) and not mark.tag.whole
    return isinstance(mark, Text) or (is_leader and not mark.ink.fill)


def _is_line(mark: Mark) -> bool:
    return not (isinstance(mark, Dot) or _is_label(mark)) and len(anchors_of(mark)) > 1


def _rounded(numbers: Sequence[float]) -> list[float]:
    return [round(number, 3) + 0.0 for number in numbers]
