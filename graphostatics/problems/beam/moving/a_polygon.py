"""The A-polygon: a simple beam's reaction, plotted under the first axle of a travelling train.

While no axle has passed a section, the shear there is that reaction. So the polygon gives the
shear at every section with the first axle standing on it.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from graphostatics.funicular import Cable, Weight, draw_fan, hang, load_line
from graphostatics.geometry import HIDDEN, Construction
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import Beam, Train
from graphostatics.problems.beam.moving.curves import Array
from graphostatics.problems.beam.moving.deck import Deck


@dataclass
class APolygon:
    """``train`` lists the axles from the one that leads, towards the left support."""

    train: Train
    cable: Cable
    panel: str
    steps: dict[str, int]

    def reaction(self, x: Array) -> Array:
        corners = self.cable.ends[::-1]
        return np.interp(x, [p.x for p in corners], [p.y for p in corners])


def is_simple(beam: Layout) -> bool:
    return beam.places == [0.0, beam.length] and not any(each.is_fixed for each in beam.supports)


def suits(deck: Deck) -> bool:
    """Only on a simple beam is the line of the reaction straight from end to end."""
    return is_simple(deck.structure) and not len(deck.girders)


def construct(sheet: Construction, beam: Beam) -> list[APolygon]:
    """One polygon for each end of the train that may lead."""
    train, span = beam.train, beam.length
    assert train
    numbers = list(range(1, len(train.axles) + 1))
    turned = train.model_copy(update={"axles": train.axles[::-1], "gaps": train.gaps[::-1]})
    ways = [(train, numbers)] + [(turned, numbers[::-1])] * (turned != train)

    polygon = sheet.step(
        "Axles and rays",
        "The axles are laid off upwards over the left support. The pole is the right support, so "
        "that its distance is the span.",
    )
    fans = []
    for way, (each, names) in enumerate(ways, 1):
        places = [span - behind for behind in accumulate(each.gaps, initial=0.0) if behind < span]
        weights = [Weight(x, -down, f"P_{{{k}}}") for x, down, k in zip(places, each.axles, names)]
        start = sheet.point(0.0, 0.0, panel=f"A-polygon {way}", role="tick")
        pole = sheet.point(span, 0.0, panel=start.panel, role="pole")
        fans.append(draw_fan(sheet, weights, load_line(sheet, weights, start), pole))

    funicular = sheet.step(
        "A-polygon",
        "The train stands the wrong way round, its first axle over the right support. An ordinate "
        "of its funicular is the reaction $A$, and so the shear, with the first axle there.",
    )
    steps, found = {"polygon": polygon.number, "funicular": funicular.number}, []
    for (each, _), fan in zip(ways, fans):
        cable, panel = hang(sheet, fan, fan.poles[0]), fan.poles[0].panel
        support = sheet.vertical(0.0, panel=panel, role=HIDDEN)
        cable.ends.append(sheet.meet(cable.sides[-1], support, role="cut"))
        found.append(APolygon(each, cable, panel, steps))
    return found
