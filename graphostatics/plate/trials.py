"""Trial polygons in three figures: the F verticals, the J verticals, and the true polygon."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Literal, NamedTuple

from graphostatics.geometry import Construction, Line, Point
from graphostatics.homology import Polygon, Rule, TrialPolygons
from graphostatics.plate import auxiliary
from graphostatics.plate.box import Box
from graphostatics.plate.column import set_what_fits
from graphostatics.plate.elevation import View
from graphostatics.plate.homology import heights_to_hold, letter_corners
from graphostatics.plate.panel import Panel
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.tracing import Tracing
from graphostatics.plate.trial_sides import TrialSides
from graphostatics.report import Figures, Table

Stage = Literal["F", "J", "true"]


class Content(NamedTuple):
    """A figure's steps, and by their roles: what it keeps of earlier steps, and its main sides."""

    title: str
    steps: tuple[str, ...]
    kept: tuple[str, ...]
    main: str


STAGES: dict[Stage, Content] = {
    "F": Content("$F$ verticals", ("verticals", "F verticals"), (), "trial_polygon"),
    "J": Content(
        "$J$ verticals", ("F points", "J verticals"), ("foot", "f_vertical"), "first_order"
    ),
    "true": Content(
        "Closing polygon", ("Loaded trial", "J points", "Closing polygon"), ("foot", "j_vertical"),
        "closing",
    ),
}  # fmt: skip
_UNNAMED = {"F": (), "J": ("f_vertical",), "true": ("foot", "j_vertical")}
_INKED_AS = {"F": {}, "J": {}, "true": {"trial": "loaded_trial", "extension": "loaded_trial"}}


LOADED = (
    "*Under load.* The height of $P$ is the load term, divided by the sum of the homology’s "
    "coefficients; the other terms move it to $O$. Line 1 runs from the last side’s cut with $U'$ "
    "through that centre to $U''$. Line 2 is the new side, before it is renewed."
)


class TrialFigures:
    """Three rows for one polygon. ``letter`` gives the text at a corner with a given symbol.

    ``steps`` replace those of the first load, to show another.
    """

    def __init__(
        self, construction: Construction, trials: TrialPolygons, polygon: Polygon,
        corners: Sequence[Point], measure: Measure, letter: Callable[[str, float], Sequence[str]],
        steps: Mapping[str, int] | None = None,
    ) -> None:  # fmt: skip
        self.trials, self.polygon, self.corners, self.letter = trials, polygon, corners, letter
        self.construction, self.steps = construction, {**trials.steps, **(steps or {})}
        elements, ordinates = construction.inked(polygon.panel), polygon.ordinates
        self.sides = TrialSides(elements, trials.sides, (ordinates[0].x, ordinates[-1].x))
        self.lines: dict[Stage, list[Line]] = {}
        self.tracings: dict[Stage, Tracing] = {}
        self.rows: dict[Stage, Row] = {}
        rules = trials.examples[self.steps["Loaded trial"]]
        self.examples = [rule.verticals for rule in rules if rule.verticals]
        guides = [line for at in self.examples for line in (at.u_left, at.u_right, at.z)]
        for stage, content in STAGES.items():
            own = dict.fromkeys(self.steps[name] for name in content.steps)
            self.lines[stage] = [line for line in self.sides.sides if line.step in own]
            self.tracings[stage] = Tracing(
                each
                for each in elements
                if each.step in own
                or (each.step < min(own) and each.role in content.kept)
                or (stage == "true" and each in guides)
                if each not in self.sides.sides and each not in self.sides.far
            )
            said = [construction.steps[step - 1].caption for step in own]
            self.rows[stage] = Row(
                f"{polygon.panel} {stage}", content.title, " ".join(said[stage == "F" :]),
                *self._range(stage), measure=measure if stage == "true" else None,
                wish=34.0, above=6.0, below=4.0, step=min(own),
            )  # fmt: skip

    def draw(self, view: View) -> None:
        """Fill those of the rows that are on this sheet."""
        for stage, row in self.rows.items():
            if panel := view.panels.get(row.name):
                ends = [(view.start, 0.0), (view.end, 0.0)]
                panel.during(self.steps["verticals"]).line(ends, "axis")
                self.sides.draw(panel, self.lines[stage], STAGES[stage].main)
                tracing = self.tracings[stage]
                (_with_heights(tracing, panel) if row.measure else tracing).draw(
                    panel, unnamed=_UNNAMED[stage], roles=_INKED_AS[stage],
                    toward={"foot": (-0.7, 0.7), "j_point": (0.7, 0.7)},
                )  # fmt: skip
        if panel := view.panels.get(self.rows["true"].name):
            pen = panel.during(self.steps["Closing polygon"])
            symbols = [ordinate.symbol for ordinate in self.polygon.ordinates]
            letter_corners(view, pen, self.corners, symbols, self.letter)

    def verticals(self, view: View, title: str) -> Table:
        """Where the F and J verticals stand, also those that are too far off to be drawn."""
        found = self.trials.f_feet, self.trials.j_feet
        sides = [
            side
            for field in self.trials.fields
            for side in field.sides
            if side.left.foot.panel == self.polygon.panel
            if view.shows((side.left.x + side.right.x) / 2)
        ]
        length = self.polygon.ordinates[-1].x - self.polygon.ordinates[0].x
        figures = Figures([self.polygon.ordinates[-1].x])

        def place(x: float | None) -> str:
            return "∞" if x is None or abs(x) > 1000 * length else figures(x)

        rows = [[s.label, *(place(feet[s]) if s in feet else "–" for feet in found)] for s in sides]
        return Table(title, ["side", "$F$", "$J$"], rows)

    def auxiliaries(self, view: View) -> list[Rule]:
        """The rules at one support, whose auxiliary figures show most."""
        found: dict[float, list[Rule]] = {}
        for rule in (rule for field in self.trials.fields for rule in field.rules):
            at = rule.verticals
            if at and at.foot.panel == self.polygon.panel and view.shows(at.x):
                found.setdefault(at.x, []).extend([rule] * bool(auxiliary.seen_rays(rule)))
        return max(
            found.values(), key=lambda rules: sum(map(auxiliary.seen_rays, rules)), default=[]
        )

    def draw_auxiliary(self, view: View, rule: Rule, box: Box, caption: str = "") -> None:
        auxiliary.draw(
            view.sheet, rule, box, self.rows["F"].scale, caption, self.steps["F verticals"]
        )

    def explain(self, view: View, room: Box, unit: str) -> None:
        """Beside a single polygon: how it is carried on, and where its verticals stand."""
        step = self.construction.steps[self.steps["verticals"] - 1]
        room = set_what_fits(view.sheet, room, [step])
        for rule in self.auxiliaries(view) if room.height > 45 else ():
            box, room = room.split_top(min(room.height, 50.0), 1.0)
            self.draw_auxiliary(view, rule, box, auxiliary.CAPTION)
        table = self.verticals(view, f"Verticals, in {unit}")
        set_what_fits(view.sheet, room, [table, *self.about_the_load(view)])

    def about_the_load(self, view: View) -> list[str]:
        """The words for the dotted lines, on the sheet that has them."""
        return [LOADED] * any(view.shows(at.x) for at in self.examples if at.u_left)

    def _range(self, stage: Stage) -> tuple[float, float]:
        tracing, lines, size = self.tracings[stage], self.lines[stage], self.polygon.size
        if stage == "true":
            return heights_to_hold([0.0, *(corner.y for corner in self.corners)], tracing, 0.6)
        ends = self.sides.heights(lines, "trial_polygon", "second_order", "first_order")
        core = [0.0, *(y for y in ends if abs(y) <= 3 * size)]
        return heights_to_hold([*core, size / 8, -size / 8], tracing, 1.3)


def _with_heights(tracing: Tracing, panel: Panel) -> Tracing:
    """A centre off a figure with a scale says how high it is, lest its name go to a corner."""

    def named(point: Point) -> Point:
        is_off = point.role == "o_point" and not panel.frame.holds(panel.at(point))
        where, height = "above" if point.y > 0 else "below", Figures([point.y], 3)(point.y)
        return replace(point, name=f"{point.name}$ {where}, at ${height}") if is_off else point

    told = copy(tracing)
    told.points = list(map(named, tracing.points))
    return told
