"""How far what was measured lies from the algebraic solution."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from graphostatics.problems.arch.check import Frame
from graphostatics.problems.arch.effects import FORCES
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.live import LiveLoad
from graphostatics.problems.arch.loading import LineLoad, Loading, PointLoad, Reaction
from graphostatics.problems.arch.readings import Readings
from graphostatics.problems.solution import deviation

# Of the stations, so many are checked under a moving load.
MOST_STATIONS = 12
STRIPS = 12


def largest_deviation(read: Readings, lines: Sequence[InfluenceLine]) -> float:
    frame = Frame(read.model)
    found = [*_standing(frame, read), *_influence(frame, read, lines)]
    return max([*found, *(_live(frame, read, read.live) if read.live else ())])


def _standing(frame: Frame, read: Readings) -> Iterator[float]:
    """M, N and V on both sides of every load, and between the loads."""
    loading, knots = read.line.loading, read.knots
    reaction, t = frame.reaction(loading), np.concatenate([knots, (knots[:-1] + knots[1:]) / 2])
    for side in ("left", "right"):
        for quantity, exact in zip(FORCES, loading.held_by(reaction, t, side)):
            measured = read.standing(quantity, t, side)
            yield deviation(measured.tolist(), exact.tolist(), 1000 * read.size(quantity))


def _influence(frame: Frame, read: Readings, lines: Sequence[InfluenceLine]) -> Iterator[float]:
    """A load of 1 at several places in turn."""
    stations = map(read.under_load, read.model.stations[:MOST_STATIONS])
    places = [*np.linspace(0.03, 0.97, 7).tolist(), *stations] if lines else []
    loadings = [Loading(read.axis, [PointLoad(t, 0.0, 1.0)]) for t in places]
    solved = [(loading, frame.reaction(loading)) for loading in loadings]
    for line in lines:
        if effect := line.effect:
            exact = [float(effect.gains @ (each.before(*line.section) + at)) for each, at in solved]
        else:
            exact = [frame.deflection(line.section.t, t) for t in places]
        measured = line.read(np.array(places)).tolist()
        yield deviation(measured, exact, 1000 * read.ordinate_size(line.quantity))


def _live(frame: Frame, read: Readings, live: LiveLoad) -> Iterator[float]:
    """Each limit is reached where it was found to govern, and no choice of strips goes beyond."""
    axis, q = read.axis, live.intensity

    def solved(stretches: Iterable[tuple[float, float]]) -> tuple[Loading, Reaction]:
        loading = Loading(axis, lines=[LineLoad(*each, q, q) for each in stretches])
        return loading, frame.reaction(loading)

    edges = np.linspace(axis.roofs[0].start, axis.roofs[-1].end, STRIPS + 1).tolist()
    strips = [solved([stretch]) for stretch in pairwise(edges)]
    stations = [read.section(place) for place in read.model.stations[:MOST_STATIONS]]
    for quantity in read.quantities:
        for section in [*stations, *(section for section, _ in read.extremes(quantity))]:
            effect = read.effect(quantity, section)
            least, most = live.governing(effect)
            cases = [solved(least.stretches), solved(most.stretches), *strips]
            low, high, *parts = (effect.gains @ (on.before(*section) + at) for on, at in cases)
            exact = [min(low, np.minimum(parts, 0).sum()), max(high, np.maximum(parts, 0).sum())]
            found = [least.value, most.value, *live.adds(effect)]
            yield deviation(found, map(float, [low, high, *exact]), 1000 * read.size(quantity))
