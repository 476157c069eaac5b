"""The beam as the sheets of moving loads show it: bare, with its deck, and with traffic on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from graphostatics.plate import Panel, symbols
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import UP
from graphostatics.plate.rows import Row
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.beam.elevation import HALF_DEPTH, REACTION, BeamPicture
from graphostatics.problems.beam.moving.deck import Deck
from graphostatics.problems.beam.moving.traffic import Position
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import given

GIRDER, AXLE, LIVE = 2.4, 6.5, 3.2


class BarePicture(BeamPicture):
    """No loads and no reactions. ``top`` is the level on which moving loads travel."""

    def __init__(self, deck: Deck, scale: float) -> None:
        solution = BeamSolution(deck.structure.beam)
        super().__init__(solution, Lettering(solution), scale)
        self.girders: list[float] = deck.girders.tolist()
        self.top = HALF_DEPTH + GIRDER * bool(self.girders)
        self.taken_away: float | None = None

    def named_row(
        self, name: str, title: str, caption: str, *, above: float, dimensioned: bool = False,
        step: int = 0,
    ) -> Row:  # fmt: skip
        row = self.row(dimensioned=dimensioned)
        if self.girders and dimensioned:
            caption += " Loads reach the beam through the cross girders."
        caption = f"{caption} {row.caption * dimensioned}".strip()
        above += self.top
        return replace(row, name=name, title=title, caption=caption, above=above, step=step)

    def draw_in(self, view: View, name: str, *, dimensioned: bool = False) -> Panel:
        panel = view.panels[name]
        self.draw(replace(view, panels={"beam": panel.during(0)}), dimensioned=dimensioned)
        if self.girders:
            draw_deck(panel.during(0), view, self.girders, self.layout.length)
        return panel

    def _support(self, panel: Panel, number: int) -> None:
        if self.layout.places[number] != self.taken_away:
            super()._support(panel, number)

    def _reaction(self, panel: Panel, number: int) -> None:
        """A bare beam has none."""

    def _under_supports(self) -> float:
        return super()._under_supports() - REACTION + 0.5


def draw_deck(panel: Panel, view: View, girders: Sequence[float], length: float) -> None:
    """Cross girders in section, and the stringers that rest on them, each by itself."""
    per_mm, top = panel.mapping.per_mm[0], HALF_DEPTH + GIRDER
    for x in filter(view.shows, girders):
        for y in (HALF_DEPTH + 0.3, top - 0.45):
            panel.line([(x - 0.75 * per_mm, y), (x + 0.75 * per_mm, y)], "stringer")
        panel.line([(x, HALF_DEPTH + 0.3), (x, top - 0.45)], "stringer")
    for start, end in pairwise([0.0, *girders[1:-1], length]):
        start, end = max(start, view.start), min(end, view.end)
        gap = min(0.35 * per_mm, (end - start) / 4)
        if start < end:
            panel.line([(start + gap, top), (end - gap, top)], "beam")


def draw_live(
    panel: Panel, view: View, stretches: Sequence[tuple[float, float]], level: float, load: float,
    height: float = LIVE,
) -> None:  # fmt: skip
    """Blocks of live load, standing on a level that is given on paper."""
    for start, end in stretches:
        start, end = max(start, view.start), min(end, view.end)
        if start < end:
            feet = [(panel.at((x, 0.0))[0], level) for x in (start, end)]
            signed = height if load > 0 else -height
            symbols.line_load(panel.paper, feet[0], feet[1], (signed, signed))


def draw_train(
    panel: Panel, position: Position, level: float, length: float, *,
    height: float = AXLE, unit: str | None = "",
) -> list[float]:  # fmt: skip
    """The axles on a level on paper; those off the beam in grey. Returns where they are printed."""
    paper, printed, frame = panel.paper, [], panel.visible.inset(3.0, 0.0)
    for x, down in position.axles:
        across = panel.at((x, 0.0))[0]
        if not frame.x0 <= across <= frame.x1:
            continue
        is_on = position.is_on(x, length)
        ends = (across, level - height), (across, level)
        paper.arrow(*(ends if down >= 0 else ends[::-1]), "axle" if is_on else "axle_off")
        printed.append(across)
        if unit is not None:
            size = given(abs(down), 4)
            paper.label(
                ends[0], [f"{size} {unit}".strip(), size], toward=UP, turns=0, gap=0.7,
                role="load" if is_on else "dimension", rank=Rank.MINOR,
                size=NOTE if unit else SMALL,
            )  # fmt: skip
    if len(printed) > 1:
        paper.line([(min(printed), level - height), (max(printed), level - height)], "line_load")
    return printed


def letter_gaps(panel: Panel, printed: Sequence[float], level: float) -> None:
    """The gaps between axles, under the bar that joins them."""
    for left, right in pairwise(sorted(printed)):
        gap = given((right - left) * panel.mapping.per_mm[0], 4)
        if right - left > 3.0 + 1.4 * len(gap):
            panel.paper.label(
                ((left + right) / 2, level), gap, toward=(0.0, 1.0), turns=0, gap=0.6,
                role="dimension", rank=Rank.MINOR, size=SMALL,
            )  # fmt: skip
