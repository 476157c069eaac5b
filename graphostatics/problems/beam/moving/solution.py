"""What is constructed and measured for the moving loads of a beam, each part when it is needed."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from graphostatics.geometry import Construction
from graphostatics.problems.beam.moving import a_polygon, standstill, tables
from graphostatics.problems.beam.moving.deck import Deck
from graphostatics.problems.beam.moving.deflections import Deflections
from graphostatics.problems.beam.moving.envelope import Case, Envelope
from graphostatics.problems.beam.moving.influence import InfluenceLine
from graphostatics.problems.beam.moving.mohr import Choices, MohrLine
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.report import Table


class MovingLoads:
    """The parts are recorded in the order in which they stand here, whichever is asked for first.

    ``choices`` are those of the influence lines, by their numbers. No result depends on them.
    """

    def __init__(
        self, solution: BeamSolution, sheet: Construction,
        choices: Mapping[int, Choices] | None = None,
    ) -> None:  # fmt: skip
        self.solution, self.sheet, self.beam = solution, sheet, solution.model
        self.deck = Deck(self.beam)
        self.influence = [
            InfluenceLine(
                sheet, self.deck, Section.on(self.deck.structure, line.of, line.x or 0.0),
                f"influence {k + 1}", self.beam.stations, (choices or {}).get(k, Choices()),
            )
            for k, line in enumerate(self.beam.influence)
        ]  # fmt: skip

    @cached_property
    def a_polygons(self) -> list[a_polygon.APolygon]:
        wanted = self.beam.train and a_polygon.suits(self.deck)
        return a_polygon.construct(self.sheet, self.beam) if wanted else []

    @cached_property
    def steps(self) -> dict[str, int]:
        """The three steps that lead to the envelopes."""
        _ = self.a_polygons
        rules = (
            (self.beam.live, "The live load covers every stretch where the line has one sign."),
            (self.beam.train, "The train stands where Σ axle × ordinate is greatest."),
        )
        added = ", and the standing loads are added" * self.solution._is_loaded
        told = {
            "lines": (
                "Influence lines",
                "The lines of moment and shear at one section of each span or overhang are "
                "constructed. That of any other section in it is a sum of the two.",
            ),
            "positions": ("Governing positions", " ".join(rule for load, rule in rules if load)),
            "envelopes": ("Envelopes", f"Each section is loaded in its own worst way{added}."),
        }
        return {name: self.sheet.step(*words).number for name, words in told.items()}

    @cached_property
    def envelope(self) -> Envelope:
        _ = self.steps
        return Envelope(self.sheet, self.deck, self.solution)

    @cached_property
    def standstill(self) -> standstill.Standstill | None:
        case = self.worst_moment
        return standstill.construct(self.sheet, self.beam, case) if case else None

    @property
    def construction(self) -> Construction:
        if self.beam.has_traffic:
            _ = self.standstill
        return self.sheet

    @cached_property
    def peaks(self) -> dict[str, list[Case]]:
        """For the moment and for the shear, the least and the greatest of every field."""
        return {of: self.envelope.peaks(of) for of in ("moment", "shear")}

    @cached_property
    def governing(self) -> dict[str, Case]:
        """The extremes of moment and shear. Of those that tie but for rounding, the leftmost."""
        found = {}
        for of, cases in self.peaks.items():
            for word, sign in (("max", 1), ("min", -1)):
                own = [case for case in cases if case.sign == sign]
                best = max(sign * case.value for case in own) - 1e-11 * self.envelope.sizes[of]
                found[f"{word}_{of}"] = next(case for case in own if sign * case.value >= best)
        return found

    @cached_property
    def extremes(self) -> dict[str, Case]:
        if not self.beam.has_stiffness:
            return self.governing
        return self.governing | Deflections(self.deck, self.solution).extremes()

    @property
    def worst_moment(self) -> Case | None:
        """The larger of the two extreme moments in which the train has a share."""
        cases = [self.governing[name] for name in ("max_moment", "min_moment")]
        with_train = [case for case in cases if case.position.axles]
        size = self.envelope.sizes["moment"]
        return max(with_train, key=lambda case: round(abs(case.value) / size, 9), default=None)

    @property
    def method(self) -> str:
        bends = {isinstance(line._figure, MohrLine) for line in self.influence}
        bends |= {bool(self.deck.structure.redundancy)} if self.beam.has_traffic else set()
        names = ["pole plan"] * (False in bends) + ["Mohr’s elastic line"] * (True in bends)
        begin = "Funicular polygon; influence" if self.solution._is_loaded else "Influence"
        return f"{begin} lines by {' and '.join(names)}" + "; A-polygon" * bool(self.a_polygons)

    def tables(self) -> list[Table]:
        return tables.all_tables(self)
