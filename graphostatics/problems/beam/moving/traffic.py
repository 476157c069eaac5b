"""Where a live load and a train must stand on an influence line to do most, and least."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from graphostatics.problems.beam.model import Beam, Train
from graphostatics.problems.beam.moving.curves import Array, Curve
from graphostatics.problems.beam.moving.deck import NUDGE, SLACK, Lines
from graphostatics.problems.loads import Load

# A cell narrower than this part of the beam is only a knot, counted twice by rounding.
SLIVER = 1e-9


class Axle(NamedTuple):
    x: float
    down: float


class Position(NamedTuple):
    """The stretches that the live load covers, and all axles, whether on the beam or off it.

    Where a line jumps, the worst is reached only as the train comes up to this place: from the
    left if ``lean`` is −1, from the right if it is 1.
    """

    stretches: list[tuple[float, float]]
    axles: list[Axle]
    lean: int = 0

    def nudged(self, x: float, length: float) -> float:
        """An axle's place just before the train comes up, which tells its side of any jump."""
        return x + self.lean * NUDGE * length

    def is_on(self, x: float, length: float) -> bool:
        return -SLACK * length <= self.nudged(x, length) <= length + SLACK * length

    def axles_on(self, length: float) -> list[Axle]:
        return [
            Axle(min(max(x, 0.0), length), down) for x, down in self.axles if self.is_on(x, length)
        ]

    def loading(self, beam: Beam) -> tuple[Load, ...]:
        """The moving loads, as if they stood still here."""
        live = [Load.model_construct(x=stretch, down=beam.live) for stretch in self.stretches]
        axles = [Load.model_construct(x=x, down=down) for x, down in self.axles_on(beam.length)]
        return (*live, *axles)


class Trials(NamedTuple):
    """For each line, places of the first axle among which are the worst, with their effects."""

    offsets: Array
    places: Array
    leans: Array
    effects: Array


def effects(beam: Beam, lines: Lines) -> Array:
    """[least, greatest] that the moving loads cause, for each line. They act together."""
    found = np.zeros((len(lines.sections), 2))
    if beam.live:
        shares = beam.live * _areas(lines)[1]
        found[:, 0] += shares.clip(max=0.0).sum(axis=(1, 2))
        found[:, 1] += shares.clip(min=0.0).sum(axis=(1, 2))
    if beam.train:
        tried = np.hstack([run.effects for run in _runs(beam.train, lines)])
        found += np.column_stack([tried.min(axis=1, initial=0.0), tried.max(axis=1, initial=0.0)])
    return found


def worst_position(beam: Beam, line: Lines, sign: int, size: float) -> Position:
    """Where ``sign`` times the quantity is greatest. ``size`` is a usual ordinate."""
    stretches = _stretches(line, sign * beam.live, size) if beam.live else []
    if beam.train:
        runs, noise = _runs(beam.train, line), 1e-10 * size * max(map(abs, beam.train.axles))
        best = max(float((sign * run.effects).max()) for run in runs)
        for offsets, places, leans, found in runs if best > noise else ():
            for index in np.flatnonzero(sign * found[0] >= best - noise / 100).tolist():
                axles = map(Axle, (places[0, index] + offsets).tolist(), beam.train.axles)
                return Position(stretches, list(axles), int(leans[0, index]))
    return Position(stretches, [])


def _areas(lines: Lines) -> tuple[Array, Array]:
    return Curve.through(lines, lines.knots, lines.degree).areas()


def _stretches(line: Lines, sign: float, size: float) -> list[tuple[float, float]]:
    """Where the line has one sign, from load divide to load divide."""
    cuts, areas = _areas(line)
    found: list[tuple[float, float]] = []
    noise = 1e-11 * size * line.deck.length
    for start, end, area in zip(
        *(a.ravel().tolist() for a in (cuts[..., :-1], cuts[..., 1:], areas))
    ):
        if np.sign(sign) * area <= 0:
            continue
        if found and start - found[-1][1] < 1e-6 * line.deck.length:
            if abs(area) > noise * (end - start) / line.deck.length:
                found[-1] = (found[-1][0], end)
        elif abs(area) > noise:
            found.append((start, end))
    return found


def _runs(train: Train, lines: Lines) -> list[Trials]:
    """Facing left, and facing right unless that is the same."""
    behind, axles = np.cumsum([0.0, *train.gaps]), np.array(train.axles)
    is_symmetrical = train.axles == train.axles[::-1] and train.gaps == train.gaps[::-1]
    return [_run(axles, way * behind, lines) for way in ((1,) if is_symmetrical else (1, -1))]


def _run(axles: Array, offsets: Array, lines: Lines) -> Trials:
    """The sum of load times ordinate is one polynomial until some axle crosses a knot."""
    rows = len(lines.sections)

    def effect(first: Array) -> Array:
        total = np.zeros_like(first)
        for down, offset in zip(axles, offsets):
            total += down * lines(first + offset)
        return total

    crossings = np.sort((lines.knots[:, :, None] - offsets).reshape(rows, -1))
    total = Curve.through(effect, crossings, lines.degree)
    total.terms[np.diff(crossings) < SLIVER * lines.deck.length] = 0.0
    places, found = total.peaks()
    starts, ends, slack = crossings[:, :-1, None], crossings[:, 1:, None], 2 * lines.deck.slack
    leans = 1.0 * (places < starts + slack) - (places > ends - slack)
    return Trials(
        offsets,
        np.hstack([crossings, places.reshape(rows, -1)]),
        np.hstack([np.zeros_like(crossings), leans.reshape(rows, -1)]),
        np.hstack([effect(crossings), found.reshape(rows, -1)]),
    )
