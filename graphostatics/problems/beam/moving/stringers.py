"""Loads that reach a beam through cross girders.

The stringers between the girders are a row of simple beams, and their reactions load the main
beam. Beyond the outer girders they overhang, so that no load is lost.
"""

from __future__ import annotations

import math
from itertools import pairwise

from graphostatics.funicular import Cable, draw_fan, hang, load_line
from graphostatics.geometry import HIDDEN, Construction, Line
from graphostatics.problems.beam.bays import Bays
from graphostatics.problems.beam.construct import MomentFigure
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import Beam
from graphostatics.problems.beam.moving.aside import Aside
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.problems.beam.supports import Support
from graphostatics.problems.loads import Load


class Stringers(BeamSolution):
    """A beam with a hinge on every support, under one funicular from end to end."""

    def __init__(self, sheet: Construction, model: Beam, depth: float) -> None:
        self.model, self._sheet, self._layout = model, sheet, Layout(model)
        self._stringers = self._magnification = None
        self._figure = _construct(sheet, self._layout, depth)


def share_out(sheet: Construction, beam: Beam) -> tuple[Stringers, Beam]:
    """The solved stringers, and the beam with the loads of its girders in place of the deck's."""
    girders = sorted(beam.cross_girders)
    deck = Beam.model_construct(
        units=beam.units,
        length=beam.length,
        supports=tuple(Support.model_construct(x=x) for x in girders),
        hinges=tuple(girders[1:-1]),
        loads=tuple(load for load in beam.loads if load.warmer_below is None),
    )
    # A long beam goes on over several sheets, each of which shows some four spans.
    spans = len(beam.supports) - 1
    depth = 0.28 * beam.length * (4 / spans if spans > 6 else 1.0)
    stringers = Stringers(Aside(sheet, "deck"), deck, depth)
    shares = [Load.model_construct(x=x, down=up) for x, up, _ in stringers.reactions]
    warming = [load for load in beam.loads if load.warmer_below is not None]
    return stringers, beam.model_copy(update={"loads": (*shares, *warming)})


def _construct(sheet: Construction, layout: Layout, depth: float) -> MomentFigure:
    bays = Bays(layout, as_one=True)
    # F is kept for the loads that the girders put on the main beam.
    weights = [each._replace(name=each.name.replace("F", "D")) for each in bays.bays[0].weights]

    polygon = sheet.step(
        "Loads on the deck",
        "The loads are laid off along the load line, and rays join their ends to a pole.",
    )
    corners = load_line(sheet, weights, sheet.point(0.0, 0.0, panel="forces", role="tick"))
    pole = sheet.free_point(*_handy_pole(layout, depth), panel="forces", name="P")
    fan = draw_fan(sheet, weights, corners, pole)

    funicular = sheet.step(
        "Funicular of the deck", "Each side is parallel to the ray with its number."
    )
    start = sheet.point(0.0, 0.0, panel="funicular", role="vertex")
    cable = hang(sheet, fan, start, arm=layout.length)
    end = sheet.vertical(layout.length, panel="funicular", role=HIDDEN)
    cable.ends.append(sheet.meet(cable.sides[-1], end, role="vertex"))

    closing = sheet.step(
        "Chords",
        "Each stringer is a simple beam, so its closing line is the chord between two girders. "
        "The chords are the funicular of the loads on the main beam.",
    )
    lines = _draw_chords(sheet, layout, bays, cable)

    shares = sheet.step(
        "Loads on the cross girders",
        "Rays parallel to the chords cut the load line into the share $S$ of each girder.",
    )
    line = sheet.vertical(0.0, panel="forces", role=HIDDEN)
    rays = [
        sheet.parallel(chord, pole, role="closing_ray", name=chord.name) for chord in lines[1:-1]
    ]
    cuts = [corners[0], *(sheet.meet(ray, line, role="cut") for ray in rays), corners[-1]]

    stages = {"polygon": polygon, "funicular": funicular, "closing": closing, "reactions": shares}
    steps = {name: step.number for name, step in stages.items()}
    return MomentFigure(layout, bays, None, [cable], lines, [None, *rays, None], cuts, steps)


def _draw_chords(sheet: Construction, layout: Layout, bays: Bays, cable: Cable) -> list[Line]:
    """Beyond the outer girders, the outer sides close the figure themselves."""
    sides = [cable.sides[0], *(cable.sides[mark.side] for *_, mark in bays.hinges), cable.sides[-1]]
    points = [
        sheet.meet(side, sheet.vertical(x, panel="funicular", role=HIDDEN), role="corner")
        for side, x in zip(sides, layout.places, strict=True)
    ]
    chords = [
        sheet.join(left, right, role="closing", name=f"s_{{{number}}}")
        for number, (left, right) in enumerate(pairwise(points), 1)
    ]
    return [sides[0], *chords, sides[-1]]


def _handy_pole(layout: Layout, depth: float) -> tuple[float, float]:
    """At a round distance that keeps the funicular within a depth, and its ends level."""
    ends = tuple(Support.model_construct(x=x) for x in (0.0, layout.length))
    whole = BeamSolution(layout.beam.model_copy(update={"supports": ends, "hinges": ()}))
    moments = [0.0, *(whole.extremes[name].value for name in ("max_moment", "min_moment"))]
    distance = max((max(moments) - min(moments)) / depth, whole._sizes.force / 4) or 1.0
    digit = 10.0 ** math.floor(math.log10(distance)) / 2
    return math.ceil(distance / digit) * digit, -whole.reactions[0].up
