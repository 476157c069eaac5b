"""Trial polygons in three figures: the F verticals, the J verticals, and the true polygon."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal

from graphostatics.geometry import Construction, Element, Point
from graphostatics.homology import Polygon, Rule, TrialPolygons
from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.elevation import View
from graphostatics.plate.homology import heights_to_hold, letter_corners
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP, Panel
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure, round_up
from graphostatics.plate.sheet import headed
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.render.marks import Mapping
from graphostatics.report import given

Stage = Literal["F", "J", "true"]

# For each figure: its title, its steps, and what it takes over from earlier steps.
STAGES: dict[Stage, tuple[str, tuple[str, ...], tuple[str, ...]]] = {
    "F": ("$F$ verticals", ("verticals", "F verticals"), ()),
    "J": ("$J$ verticals", ("F points", "J verticals"), ("foot", "f_vertical")),
    "true": (
        "$J$ points and closing polygon",
        ("Loaded trial", "J points", "Closing polygon"),
        ("foot", "j_vertical"),
    ),
}
AUXILIARY = (
    "Rays join the ordinates to a pole. Their parallels, across strips as wide as the "
    "coefficients, add up the length by which the centre is moved."
)
_UNNAMED = {
    "F": (),
    "J": ("f_vertical",),
    "true": ("foot", "j_vertical", "f_point"),
}


class TrialFigures:
    """Three rows for one polygon. ``letter`` gives the text at a corner with a given symbol."""

    def __init__(
        self, construction: Construction, trials: TrialPolygons, polygon: Polygon,
        corners: Sequence[Point], measure: Measure, letter: Callable[[str, float], Sequence[str]],
    ) -> None:  # fmt: skip
        self.trials, self.polygon, self.corners, self.letter = trials, polygon, corners, letter
        self.steps = construction.steps
        self.tracings: dict[Stage, Tracing] = {}
        self.rows: dict[Stage, Row] = {}
        elements = construction.inked(polygon.panel)
        for stage, (title, names, kept) in STAGES.items():
            steps = [trials.steps[name] for name in names]
            self.tracings[stage] = tracing = Tracing(_of_steps(elements, steps, kept))
            said = [construction.steps[step - 1].caption for step in steps[stage == "F" :]]
            core = [corner.y for corner in corners] if stage == "true" else self._renewed(tracing)
            self.rows[stage] = Row(
                f"{polygon.panel} {stage}", title, " ".join(said),
                *heights_to_hold([0.0, *core], tracing, 0.45 if stage == "true" else 1.0),
                measure=measure if stage == "true" else None,
                wish=34.0, above=6.0, below=3.0, step=steps[0],
            )  # fmt: skip

    def draw(self, view: View) -> None:
        """Fill those of the rows that are on this sheet."""
        for stage, row in self.rows.items():
            if panel := view.panels.get(row.name):
                ends = [(view.start, 0.0), (view.end, 0.0)]
                panel.during(self.trials.steps["verticals"]).line(ends, "axis")
                self.tracings[stage].draw(
                    panel, unnamed=_UNNAMED[stage], roles={"closing": "closing_ray"},
                    toward={"foot": (-0.7, 0.7), "j_point": (0.7, 0.7)},
                )  # fmt: skip
        if panel := view.panels.get(self.rows["true"].name):
            pen = panel.during(self.trials.steps["Closing polygon"])
            symbols = [ordinate.symbol for ordinate in self.polygon.ordinates]
            letter_corners(view, pen, self.corners, symbols, self.letter)

    def explain(self, view: View, room: Box) -> None:
        """For a single polygon: the steps at its verticals, and one auxiliary figure."""
        step = self.steps[self.trials.steps["verticals"] - 1]
        top, room = room.split_top(prose.height_of([step], room.width), 1.0)
        view.sheet.notes(top, [step])
        for rule in self.auxiliaries(view):
            self.draw_auxiliary(view, rule, room.split_top(min(room.height, 75.0))[0], AUXILIARY)

    def auxiliaries(self, view: View) -> list[Rule]:
        """The rules whose auxiliary figures are inked, at the support nearest to the middle."""
        rules = [
            rule
            for field in self.trials.fields
            for rule in field.rules
            if rule.verticals and rule.auxiliary and rule.auxiliary.inked
            if rule.verticals.foot.panel == self.polygon.panel and view.shows(rule.verticals.x)
        ]
        middle = (view.start + view.end) / 2
        places = [rule.verticals.x for rule in rules if rule.verticals]
        nearest = min(places, key=lambda x: abs(x - middle) - 1e-9 * x, default=None)
        return [rule for rule, x in zip(rules, places) if x == nearest]

    def draw_auxiliary(self, view: View, rule: Rule, box: Box, caption: str = "") -> None:
        """One auxiliary figure, with the heights of the F figure or a round part of them."""
        assert rule.auxiliary
        figure, step, scale = rule.auxiliary, self.trials.steps["F verticals"], self.rows["F"].scale
        tracing = Tracing(figure.inked)
        heights = [0.0, *(point.y for point in tracing.points)]
        title = f"Auxiliary figure for ${rule.centre_name}$"
        words = prose.text_height(headed(title, f"{caption} Heights at 1 : 2.5."), box.width)
        tall = (max(heights) - min(heights)) / scale / max(box.height - words - 10.0, 4.0)
        times = round_up(max(tall, 0.2)) if not 0.25 < tall <= 1 else 1.0
        ratio = f"1 : {given(times)}" if times > 1 else f"{given(1 / times)} : 1"
        caption = f"{caption} Heights at {ratio}." if times != 1 else caption
        frame = view.sheet.heading(box, title, caption.strip(), step)

        poles = {each.operands[0] for each in figure.inked if each.role == "ray"}
        left = -1.0 if figure.poles[0] in poles else -0.3
        per_mm = (figure.edges[-1] - left) / (frame.width - 9.0), scale * times
        level = frame.centre[1] + (max(heights) + min(heights)) / 2 / per_mm[1]
        mapping = Mapping((frame.x0 + 2.0 - left / per_mm[0], level), per_mm)
        panel = view.sheet.panel(f"auxiliary {view.sheet.letter}", frame, mapping).during(step)
        panel.line([(left, 0.0), figure.end], "guide")
        panel.line([(0.0, min(heights)), (0.0, max(heights))], "guide")
        for x in figure.edges:
            panel.line([(x, min(heights)), (x, max(heights))], "vertical")
        tracing.draw(panel, toward={"cut": LEFT if left > -1 else RIGHT})
        for pole in figure.poles:
            if pole in poles:
                panel.dot(pole, "pole", 0.6)
        _mark_sum(panel, figure.end, tracing.points[-1], rule.centre_name)

    def _renewed(self, tracing: Tracing) -> list[float]:
        size = self.polygon.size
        heights = [y for stroke in tracing.strokes for _, y in stroke[1:]]
        return [y for y in heights if abs(y) <= 1.01 * size] + [size / 2, -size / 2]


def _of_steps(
    elements: Sequence[Element], steps: Sequence[int], kept: Sequence[str]
) -> Iterator[Element]:
    for each in elements:
        if each.step in steps or (each.step < steps[0] and each.role in kept):
            yield each


def _mark_sum(panel: Panel, start: Point, end: Point, name: str) -> None:
    """The length that the dividers carry to the centre."""
    panel.arrow(start, end, "load")
    panel.label(
        end, f"${name}$", role="load", toward=UP if end.y > 0 else DOWN, size=SMALL, rank=Rank.RESULT
    )
