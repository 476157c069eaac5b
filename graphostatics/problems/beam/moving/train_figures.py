"""The A-polygon of a train, and Culmann's rule for its greatest moment."""

from __future__ import annotations

from itertools import accumulate

import numpy as np

from graphostatics.geometry import Construction
from graphostatics.plate import Panel, symbols
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.beam.moving.a_polygon import APolygon
from graphostatics.problems.beam.moving.picture import AXLE, draw_train
from graphostatics.problems.beam.moving.standstill import Standstill
from graphostatics.problems.beam.moving.traffic import Axle, Position
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import given

# The section, as a part of the span, at which the reading is shown.
SHOWN_AT = 0.3
MOST_NUMBERED = 8  # More rays lie too close for their numbers.
NOTE_ON_SHEAR = (
    "A light first axle may do less than the heavy one behind it. The envelope of the shear "
    "tries every axle on the section."
)


class APolygonFigure:
    def __init__(
        self, polygon: APolygon, sheet: Construction, letter: Lettering, *, is_first: bool
    ) -> None:
        self.polygon, self.letter, self.is_first = polygon, letter, is_first
        self.fan = polygon.cable.fan
        self.span = self.fan.pole_distance()
        heights = [point.y for point in (*self.fan.corners, *polygon.cable.ends)]
        caption = " ".join(sheet.steps[step - 1].caption for step in polygon.steps.values())
        if not is_first:
            caption = (
                "The same for the train turned round. Mirrored, both give the negative shears."
            )
        self.row = Row(
            polygon.panel, f"A-polygon, ${self.fan.weights[0].name}$ leading", caption,
            min(heights), max(heights), Measure("Forces", letter.force_unit), wish=34.0,
            above=AXLE + 3.0, below=2.0, step=polygon.steps["polygon"],
        )  # fmt: skip

    def position(self) -> Position:
        """The train the right way round, its first axle on the section that is shown."""
        train = self.polygon.train
        places = accumulate(train.gaps, initial=SHOWN_AT * self.span)
        return Position([], list(map(Axle, places, train.axles)))

    def draw(self, view: View) -> None:
        panel, cable, fan = view.panels[self.row.name], self.polygon.cable, self.fan
        panel.line([(0.0, 0.0), (self.span, 0.0)], "axis")
        unnamed = ["ray"] * (len(fan.weights) > MOST_NUMBERED)
        Tracing([*fan.rays[1:], fan.poles[0]]).draw(panel, unnamed=unnamed)
        for weight, tail, tip in zip(fan.weights, fan.corners, fan.corners[1:]):
            panel.arrow(tail, tip, "load")
            panel.label(
                (0.0, (tail.y + tip.y) / 2), f"${weight.name}$", toward=LEFT, role="load",
                rank=Rank.MINOR, size=SMALL, turns=0,
            )  # fmt: skip

        panel = panel.during(self.polygon.steps["funicular"])
        panel.area([(0.0, 0.0), *cable.ends], "a_polygon_area")
        Tracing([*cable.sides[1:], *cable.ends]).draw(
            panel, roles={"side": "result"}, toward={"side": DOWN}
        )
        level = panel.at((0.0, self.row.high))[1] - 0.5
        standing = Position([], [Axle(weight.x, -weight.size) for weight in fan.weights])
        draw_train(panel, standing, level, self.span, height=AXLE - 1.5, unit=None)
        for weight, vertex in zip(fan.weights, cable.ends):
            across, down = panel.at(vertex)
            panel.paper.line([(across, level), (across, down)], "action")
            panel.paper.label(
                (across, level - AXLE + 1.5), f"${weight.name}$", role="load", rank=Rank.MINOR,
                size=SMALL, turns=0, gap=0.7,
            )  # fmt: skip
            panel.dot(vertex, "cut", 0.45)
        self._readings(panel)

    def _readings(self, panel: Panel) -> None:
        end, letter = self.polygon.cable.ends[-1], self.letter
        panel.label(
            end, letter.force(end.y), toward=(0.8, 0.6), size=NOTE, rank=Rank.RESULT, gap=2.0
        )
        x = SHOWN_AT * self.span
        shear = float(self.polygon.reaction(np.array([x]))[0])
        panel.arrow((x, 0.0), (x, shear), "reaction")
        panel.label(
            (x, shear / 2), f"$A$ = {letter.force(shear)}", toward=LEFT, role="reaction", size=NOTE,
            rank=Rank.RESULT,
        )  # fmt: skip


def mark_greatest(panel: Panel, standstill: Standstill, letter: Lettering) -> None:
    """The ordinate of the funicular at the worst section."""
    case, solution = standstill.case, standstill.solution
    figure, fields = solution._figure, solution._layout.fields
    field = next(k for k, each in enumerate(fields) if case.section.has_on_its_right(each.end))
    top = figure.closing[field].y_at(case.x)
    tip = top - standstill.moment / figure.cables[0].fan.pole_distance()
    panel = panel.during(figure.steps["closing"])
    panel.line([(case.x, top), (case.x, tip)], "tension")
    size = f"{letter.moment(standstill.moment)} {letter.moment_unit}"
    panel.label(
        (case.x, (top + tip) / 2), [f"$H·η$ = {size}", size], toward=LEFT, role="tension",
        rank=Rank.RESULT, size=NOTE,
    )  # fmt: skip


def draw_culmanns_rule(panel: Panel, standstill: Standstill, letter: Lettering) -> None:
    """The resultant, through the cut of the outer sides, and the middle of the span."""
    assert standstill.resultant
    cut, x, span = standstill.resultant, standstill.case.x, standstill.solution.model.length
    cable, panel = standstill.solution._figure.cables[0], panel.during(cut.step)
    paper, (across, down), top = panel.paper, panel.at(cut), panel.frame.y0 + 0.6
    paper.line([(across, top), (across, down + 7.0)], "train_resultant")
    total = letter.force(sum(weight.size for weight in cable.fan.weights))
    away = RIGHT if cut.x > x else LEFT
    paper.label(
        (across, down + 1.5),
        f"$ΣF$ = {total} {letter.force_unit}",
        toward=away,
        role="train_resultant",
        size=NOTE,
    )
    chain = sorted((panel.at((place, 0.0))[0], down + 6.0) for place in (x, span / 2, cut.x))
    for place in (x, span / 2):
        paper.line(
            [(panel.at((place, 0.0))[0], top), (panel.at((place, 0.0))[0], down + 7.0)], "tie"
        )
    symbols.dimensions(paper, chain, ["", ""])
    words = f"2 × {given(abs(cut.x - x) / 2, 3)} {standstill.solution.units.length}"
    paper.label(chain[0], words, toward=LEFT, role="dimension", size=SMALL, gap=2.0)
    paper.label(chain[1], "midspan", toward=DOWN, role="dimension", size=SMALL, gap=1.8, turns=0)
