"""Placing labels: each takes the best of its spots that touches no label and no firm line."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphostatics.geometry.vectors import heading, moved, part_way
from graphostatics.plate.box import Box, across
from graphostatics.render import lettering
from graphostatics.render.marks import XY, Dot, Ink, Mark, Path, Tag, Text

# Lines this wide are never crossed by a label. Thinner ones are interrupted for it.
FIRM = 0.24
CLEARANCE = 0.35
# Above and below the baseline, in ems.
ASCENT, DESCENT, SUBSCRIPT = 0.72, 0.06, 0.26


class Rank(IntEnum):
    """Who chooses first. A minor label is dropped rather than given a leader."""

    RESULT = 0
    NAME = 1
    MINOR = 2


class Spot(NamedTuple):
    """The label stands ``gap`` away from ``anchor`` in a direction, or without one, on it."""

    anchor: XY
    direction: XY
    gap: float
    cost: float


@dataclass(frozen=True)
class Label:
    """``texts`` are the wordings, from the best to the shortest."""

    texts: Sequence[str]
    spots: Sequence[Spot]
    size: float
    colour: str
    tag: Tag
    rank: Rank
    frame: Box


def around(point: XY, toward: XY, gap: float, turns: int = 4) -> list[Spot]:
    """Spots round a point, within so many eighths of a turn from the wished direction."""
    wished = math.atan2(toward[1], toward[0])
    spots = []
    for extra in (0.0, 1.3):
        for turn in range(1 - turns if turns == 4 else -turns, turns + 1):
            angle = wished + turn * math.pi / 4
            direction = (math.cos(angle), math.sin(angle))
            spots.append(Spot(point, direction, gap + extra, 0.45 * abs(turn) + 0.7 * extra))
    return spots


def along(p: XY, q: XY, *, on: bool, at: float = 0.5, side: float = 1.0) -> list[Spot]:
    """Spots on a line or beside it, near the share ``at`` of its length."""
    normal = across(heading(p, q))
    shares = [
        s for s in (at + d for d in (0, -0.12, 0.12, -0.24, 0.24, -0.36, 0.36)) if 0.1 < s < 0.9
    ]
    sides = [(side, 1.5 * on), (-side, 1.5 * on + 0.5)] + [(0.0, 0.0)] * on
    return [
        Spot(
            part_way(p, q, share),
            (way * normal[0], way * normal[1]),
            0.75,
            cost + 3 * abs(share - at),
        )
        for share in shares
        for way, cost in sides
    ]


def extent(text: Text) -> Box:
    """The box round the ink of a text."""
    lowered = any(span.level < 0 or set(span.text) & set("gjpqyηfJQ()[]/,|") for span in text.spans)
    y, left = text.at[1], text.left
    below = SUBSCRIPT if lowered else DESCENT
    return Box(left, y - ASCENT * text.size, left + text.width, y + below * text.size)


class Placer:
    """Places the labels of one sheet among its marks."""

    def __init__(self, marks: Sequence[Mark], field: Box, leader: Ink) -> None:
        self.field, self.leader = field, leader
        self.dropped: list[Label] = []
        self._taken = np.array([extent(m) for m in marks if isinstance(m, Text)]).reshape(-1, 4)
        self._leaders: list[tuple[XY, XY]] = []
        paths = [mark for mark in marks if isinstance(mark, Path) and mark.ink.stroke]
        firm = [s for path in paths if _is_firm(path) for s in _segments(path)]
        thin = [(s, path.tag) for path in paths if _is_noticed(path) for s in _segments(path)]
        dots = [Box(*m.centre, *m.centre).inset(-m.radius) for m in marks if isinstance(m, Dot)]
        self._firm = shapely.STRtree([*_lines(firm), *_boxes(np.array(dots).reshape(-1, 4))])
        self._thin = shapely.STRtree(_lines([segment for segment, _ in thin]))
        # A name in a gap of a ray is read as that ray's, so another's must keep off it.
        self._tolls = np.array([3.5 if tag.role.endswith("ray") else 0.8 for _, tag in thin])
        self._owners = np.array([-1 if tag.element is None else tag.element for _, tag in thin])

    def place(self, labels: Iterable[Label]) -> list[Mark]:
        placed: list[Mark] = []
        for label in sorted(labels, key=lambda label: label.rank):
            found = next(filter(None, self._attempts(label)), None)
            if found:
                placed += found
            else:
                self.dropped.append(label)
        return placed

    def _attempts(self, label: Label) -> Iterator[list[Mark] | None]:
        for text in label.texts:
            yield self._try(label, text, label.spots, leader=False)
        if label.rank < Rank.MINOR:
            anchor, direction, *_ = label.spots[0]
            toward = direction if any(direction) else (0.0, -1.0)
            far = [
                spot._replace(cost=spot.cost + 0.3 * gap)
                for gap in (4.0, 7.0, 10.5)
                for spot in around(anchor, toward, gap)
            ]
            for text in label.texts:
                yield self._try(label, text, far, leader=True)

    def _try(
        self, label: Label, wording: str, spots: Sequence[Spot], *, leader: bool
    ) -> list[Mark] | None:
        text = Text((0, 0), lettering.spans(wording), label.size, label.colour, label.tag, "middle")
        own = extent(text)
        half = np.array([own.width, own.height]) / 2
        table = np.array([(*spot.anchor, *spot.direction, spot.gap, spot.cost) for spot in spots])
        directions = table[:, 2:4]
        centres = table[:, :2] + _offsets(directions, table[:, 4], half)
        boxes = np.hstack([centres - half - CLEARANCE, centres + half + CLEARANCE])

        free = _within(boxes, self.field) & ~_overlaps(boxes, self._near(boxes))
        if not free.any():
            return None
        shapes = _boxes(boxes)
        free[self._firm.query(shapes, predicate="intersects")[0]] = False
        crossing, lines = self._thin.query(shapes, predicate="intersects")
        tolls = np.where(self._owners[lines] == label.tag.element, 0.8, self._tolls[lines])
        crossed = np.bincount(crossing, weights=tolls, minlength=len(free))
        costs = table[:, 5] + crossed + 2.5 * ~_within(boxes, label.frame)

        for best in np.argsort(np.round(costs, 6), kind="stable"):
            box = Box(*boxes[best].tolist())
            if not free[best] or any(box.crossing(*line) for line in self._leaders):
                continue
            x, y = box.centre
            marks: list[Mark] = [replace(text, at=(x, y - own.centre[1]))]
            if leader:
                anchor = spots[best].anchor
                end = box.nearest(anchor)
                line = (moved(anchor, heading(anchor, end), 0.7), end)
                if any(
                    Box(*other).crossing(*line)
                    for other in self._near(np.array([Box.around(line)]))
                ):
                    continue
                self._leaders.append(line)
                marks.append(Path([line], self.leader, label.tag._replace(role="leader")))
            self._taken = np.vstack([self._taken, box.inset(0.1, CLEARANCE)])
            return marks
        return None

    def _near(self, boxes: NDArray[np.float64]) -> NDArray[np.float64]:
        whole = np.hstack([boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)])
        return self._taken[_overlaps(self._taken, whole[None])]


def interrupted(marks: Sequence[Mark]) -> list[Mark]:
    """The same marks, with every thin line stopping short of the text in its way."""
    boxes = [extent(mark).inset(-0.3) for mark in marks if isinstance(mark, Text)]
    thin = [
        (index, segment)
        for index, mark in enumerate(marks)
        if isinstance(mark, Path) and mark.ink.stroke and not _is_firm(mark)
        for segment in _segments(mark)
    ]
    tree = shapely.STRtree(_boxes(np.array(boxes).reshape(-1, 4)))
    in_the_way: dict[int, set[int]] = {}
    for segment, box in tree.query(_lines([s for _, s in thin]), predicate="intersects").T.tolist():
        in_the_way.setdefault(thin[segment][0], set()).add(box)

    result: list[Mark] = []
    for index, mark in enumerate(marks):
        if isinstance(mark, Path) and index in in_the_way:
            own = [boxes[box] for box in in_the_way[index]]
            runs = [run for segment in _segments(mark) for run in _outside(*segment, own)]
            result += [replace(mark, runs=runs, closed=False)] if runs else []
        else:
            result.append(mark)
    return result


def _outside(p: XY, q: XY, boxes: Sequence[Box]) -> Iterator[tuple[XY, XY]]:
    reached, length = 0.0, math.dist(p, q)
    gaps = sorted(filter(None, (box.crossing(p, q) for box in boxes)))
    for enters, leaves in [*gaps, (1.0, 1.0)]:
        if (enters - reached) * length > 0.3 or not gaps:
            yield part_way(p, q, reached), part_way(p, q, enters)
        reached = max(reached, leaves)


def _offsets(
    directions: NDArray[np.float64], gaps: NDArray[np.float64], half: NDArray[np.float64]
) -> NDArray[np.float64]:
    """From each anchor to the centre of a box whose nearest edge or corner is ``gap`` away."""
    return np.asarray(directions * gaps[:, None] + np.clip(2.5 * directions, -1, 1) * half)


def _is_firm(path: Path) -> bool:
    return path.ink.width >= FIRM or path.ink.fill is not None or path.tag.role == "line_load"


def _is_noticed(path: Path) -> bool:
    """Hatching and ties give way to a label at no cost."""
    return not (_is_firm(path) or path.tag.role == "tie" or path.tag.role.endswith("_area"))


def _segments(path: Path) -> Iterator[tuple[XY, XY]]:
    for run in path.runs:
        yield from zip(run, [*run[1:], run[0]] if path.closed else run[1:])


def _lines(segments: Sequence[tuple[XY, XY]]) -> NDArray[np.object_]:
    return np.asarray(shapely.linestrings(np.array(segments, dtype=float).reshape(-1, 2, 2)))


def _boxes(boxes: NDArray[np.float64]) -> NDArray[np.object_]:
    return np.asarray(shapely.box(*boxes.T))


def _within(boxes: NDArray[np.float64], frame: Box) -> NDArray[np.bool_]:
    return np.asarray((boxes[:, :2] >= frame[:2]).all(1) & (boxes[:, 2:] <= frame[2:]).all(1))


def _overlaps(boxes: NDArray[np.float64], others: NDArray[np.float64]) -> NDArray[np.bool_]:
    a, b = boxes[:, None], others[None]
    meets = np.asarray(np.all((a[..., :2] < b[..., 2:]) & (a[..., 2:] > b[..., :2]), axis=2))
    return np.asarray(np.any(meets, axis=1))
