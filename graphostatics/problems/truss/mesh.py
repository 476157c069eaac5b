"""Segments in the plane as a mesh: split where they cross, with the faces between them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from graphostatics.geometry.vectors import XY

Segment = tuple[int, int]


class Mesh:
    """Each piece of a segment is two half-edges: 2k runs with the segment, and 2k + 1 against it.

    ``places`` gains the crossings. A face is the round of half-edges that have it on their left.
    Places nearer to one another than ``slack`` are one.
    """

    def __init__(self, places: Sequence[XY], segments: Sequence[Segment], slack: float) -> None:
        self.places = list(places)
        self.starts: list[int] = []
        self.segment_of: list[int] = []
        inner = self._crossings(segments, slack)
        for index, segment in enumerate(segments):
            for piece in self._pieces(segment, inner[index]) if index in inner else (segment,):
                self.starts += piece
                self.segment_of.append(index)

        xy = np.array(self.places)[self.starts].reshape(-1, 2, 2)
        runs = (xy[:, ::-1] - xy).reshape(-1, 2) + 0.0
        self.angles: list[float] = np.arctan2(runs[:, 1], runs[:, 0]).tolist()
        self.leaving = self._leaving_anticlockwise()
        self.faces = self._faces()

    def end(self, half: int) -> int:
        return self.starts[half ^ 1]

    def outlines(self) -> list[list[int]]:
        """For each connected part, the clockwise round of its outside, from its leftmost place."""
        face_of = {half: face for face in self.faces for half in face}
        seen: set[int] = set()
        found = []
        for first in sorted(range(len(self.places)), key=self.places.__getitem__):
            if first in seen or not self.leaving[first]:
                continue
            half = self.leaving[first][-1]
            face = face_of[half]
            found.append(face[face.index(half) :] + face[: face.index(half)])
            queue = [first]
            seen.add(first)
            for place in queue:
                for beyond in map(self.end, self.leaving[place]):
                    if beyond not in seen:
                        seen.add(beyond)
                        queue.append(beyond)
        return found

    def _pieces(self, segment: Segment, inner: set[int]) -> Iterator[Segment]:
        start = self.places[segment[0]]
        stops = sorted(inner | set(segment), key=lambda stop: math.dist(start, self.places[stop]))
        return pairwise(stops)

    def _leaving_anticlockwise(self) -> list[list[int]]:
        # Pieces that lie on one another are ordered as if bent apart, leaving a face between.
        starts = np.array(self.starts)
        halves = np.arange(len(starts))
        lanes = np.where(starts < starts[halves ^ 1], halves, -halves)
        leaving: list[list[int]] = [[] for _ in self.places]
        for half in np.lexsort((lanes, np.array(self.angles))).tolist():
            leaving[self.starts[half]].append(half)
        return leaving

    def _faces(self) -> list[list[int]]:
        following = {half ^ 1: fan[k - 1] for fan in self.leaving for k, half in enumerate(fan)}
        faces = []
        for half in range(len(self.starts)):
            face = []
            while half in following:
                face.append(half)
                half = following.pop(half)
            if face:
                faces.append(face)
        return faces

    def _crossings(self, segments: Sequence[Segment], slack: float) -> dict[int, set[int]]:
        """The places that lie within each segment: other segments' ends, and new crossings."""
        ends = np.array(segments)
        xy = np.array(self.places)[ends]
        boxes = shapely.box(*(xy.min(axis=1) - slack).T, *(xy.max(axis=1) + slack).T)
        own, other = shapely.STRtree(boxes).query(boxes)
        runs = xy[:, 1] - xy[:, 0]
        lengths = np.hypot(*runs.T)

        def seen_from(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            """How far the ends of the second lie along the first, and to the left of it."""
            way = (runs / lengths[:, None])[first, None]
            reach = xy[second] - xy[first, :1]
            aside = way[..., 0] * reach[..., 1] - way[..., 1] * reach[..., 0]
            return way[..., 0] * reach[..., 0] + way[..., 1] * reach[..., 1], aside

        inner: dict[int, set[int]] = defaultdict(set)
        along, aside = seen_from(own, other)
        touches = (abs(aside) <= slack) & (along > slack) & (along < lengths[own, None] - slack)
        for pair, end in np.argwhere(touches).tolist():
            inner[int(own[pair])].add(int(ends[other[pair], end]))

        def straddle(offsets: np.ndarray) -> np.ndarray:
            return np.asarray((offsets.min(axis=1) < -slack) & (offsets.max(axis=1) > slack))

        likely = straddle(aside) & (own < other)
        own, other, aside = own[likely], other[likely], aside[likely]
        for pair in np.flatnonzero(straddle(seen_from(other, own)[1])).tolist():
            first, second = int(own[pair]), int(other[pair])
            share = aside[pair, 0] / (aside[pair, 0] - aside[pair, 1])
            x, y = (xy[second, 0] + share * runs[second]).tolist()
            crossing = self._place_among(inner[first] | inner[second], (x, y), slack)
            inner[first].add(crossing)
            inner[second].add(crossing)
        return inner

    def _place_among(self, known: set[int], place: XY, slack: float) -> int:
        for each in known:
            if math.dist(self.places[each], place) <= 10 * slack:
                return each
        self.places.append(place)
        return len(self.places) - 1
