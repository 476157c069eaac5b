"""The diagram of one quantity along the rib: over the span, or at right angles to the axis."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from graphostatics.plate import Box, Panel
from graphostatics.plate.diagrams import Value, diagram, letter_values
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arch import peaks, picture
from graphostatics.problems.arch.effects import Section
from graphostatics.problems.arch.scene import Scene
from graphostatics.problems.places import Array
from graphostatics.render.marks import XY

# Title, name of the scale, and the role of the area.
LOOKS = {
    "moment": ("Bending moment", "Moments", "moment_area"),
    "normal": ("Normal force", "Normal forces", "compression_area"),
    "shear": ("Shear", "Shear", "shear_area"),
    "upper_kern_moment": ("Moment about the upper kern point", "Moments", "moment_area"),
    "lower_kern_moment": ("Moment about the lower kern point", "Moments", "moment_area"),
}
CAPTIONS = {
    "moment": "Drawn on the tension side.",
    "upper_kern_moment": "Where it is positive, the underside is in tension.",
    "lower_kern_moment": "Where it is negative, the back is in tension.",
}


class Diagram:
    """With a live load it is an envelope, and the standing loads alone are dashed."""

    def __init__(self, scene: Scene, quantity: str) -> None:
        self.scene, self.quantity, self.read = scene, quantity, scene.solution._read
        self.axis, self.letter = scene.axis, scene.letter.figures(quantity)
        self.step = scene.solution._live_step or scene.solution._figure.steps[-1] + 1
        # Moments hang down, so that they stand on the side that is stretched.
        self.upwards = -1.0 if quantity.endswith("moment") else 1.0
        self.peaks = self.read.extremes(quantity)
        self.largest = max(abs(value) for _, value in self.peaks)
        self.curves = [values * bool(self.largest) for values in self.read.sampled(quantity)]
        title, scale_name, self.area = LOOKS[quantity]
        self.title = f"{title} {scene.letter.head(quantity)}"
        self.caption = CAPTIONS.get(quantity, "") if self.largest else "There is none."
        self.measure = Measure(scale_name, scene.letter.unit(quantity))

    def row(self) -> Row:
        heights = [0.0, *(self.upwards * value for _, value in self.peaks)]
        return Row(
            self.quantity, self.title, self.caption, min(heights), max(heights), self.measure,
            wish=24.0 if self.upwards < 0 else 16.0, above=3.5, below=3.5, step=self.step,
        )  # fmt: skip

    def draw_over_span(self, panel: Panel) -> None:
        x = self.axis.place(np.concatenate(self.read.stretches))[0]
        low, high = (picture.places(x, self.upwards * each) for each in np.hstack(self.curves))
        if self.read.live:
            panel.area([*low, *high[::-1]], self.area)
            panel.line([(x[0], 0.0), (x[-1], 0.0)], "axis")
            panel.line([*low, *high[::-1]], "result", closed=True)
            panel.line(
                picture.places(x, self.upwards * np.hstack(self._standing())), "rib_standing"
            )
        else:
            closed = [(low[0][0], 0.0), *low, (low[-1][0], 0.0)]
            diagram(panel, closed, self._area(low), positive=UP if self.upwards > 0 else DOWN)
        outer = []
        for way, (at, value, text, lean, is_extreme) in self._values():
            place = self.axis.point(at.t)[0], self.upwards * value
            if way * value > 0:
                outer.append(Value(*place, text, lean, is_extreme))
            else:
                # The edge of an envelope that faces the base line is lettered on that side.
                panel.label(
                    place, text, toward=(0.45 * lean, -self.upwards * way), gap=0.9, size=NOTE,
                    turns=1 + is_extreme, rank=Rank.RESULT if is_extreme else Rank.MINOR,
                )  # fmt: skip
        letter_values(panel, outer)

    def bounds_around_axis(self, reach: float) -> Box:
        """``reach`` is the length that stands for 1 of the quantity."""
        pairs = zip(self.read.stretches, self.curves)
        rims = [place for t, both in pairs for each in both for place in self._rim(t, each, reach)]
        return Box.around([*self.scene.bounds.corners, *rims])

    def draw_around_axis(self, panel: Panel, reach: float) -> None:
        for t, (low, high), standing in zip(self.read.stretches, self.curves, self._standing()):
            base = picture.places(*self.axis.place(t))
            inner, outer = self._rim(t, low, reach), self._rim(t, high, reach)
            if self.read.live:
                panel.area([*inner, *outer[::-1]], self.area)
                panel.line(inner, "side")
                panel.line(self._rim(t, standing, reach), "rib_standing")
            else:
                panel.area([*outer, *base[::-1]], self._area(picture.places(t, low)))
            panel.line(outer, "side")
            for end in (0, -1):
                panel.line([base[end], inner[end], outer[end]], "ordinate")
        panel.line(picture.places(*self.axis.outline()), "structure")
        for way, (at, value, text, _, is_extreme) in self._values():
            (x, y), (cos, sin) = self.axis.point(at.t), map(float, self.axis.tangent(*at))
            height = self.upwards * value * reach
            panel.label(
                (x - height * sin, y + height * cos), text, size=NOTE, turns=2,
                toward=(-sin, -cos) if self.upwards * way > 0 else (sin, cos),
                rank=Rank.RESULT if is_extreme else Rank.MINOR,
            )  # fmt: skip

    def _area(self, curve: list[XY]) -> str:
        is_pulled = self.quantity == "normal" and min(value for _, value in curve) >= 0
        return "tension_area" if is_pulled else self.area

    def _standing(self) -> list[Array]:
        curve = partial(self.read.standing, self.quantity)
        return [peaks.along(curve, t) for t in self.read.stretches]

    def _rim(self, t: Array, values: Array, reach: float) -> list[XY]:
        cos, sin = peaks.along(lambda t, side: np.array(self.axis.tangent(t, side)), t)
        (x, y), heights = self.axis.place(t), self.upwards * values * reach
        return picture.places(x - heights * sin, y + heights * cos)

    def _values(self) -> Iterator[tuple[float, tuple[Section, float, str, int, bool]]]:
        """The peaks, and the ends of each smooth stretch; but a level value only once.

        Each comes after the sign of the way that leads out of the diagram's area.
        """
        extremes = {self.letter(value) for _, value in self.peaks}
        for row in range(1 + bool(self.read.live)):
            found: list[tuple[Section, float, str, int, bool]] = []
            for t, values in zip(self.read.stretches, self.curves):
                for at, value, lean in self._notable(t, values[row], row):
                    text = self.letter(value)
                    if found and found[-1][2] == text and found[-1][0].t == at.t:
                        found[-1] = (*found[-1][:3], 0, found[-1][4])
                    else:
                        found.append((at, value, text, lean, text in extremes))
            for each in found:
                if each[2] != "0":
                    yield (-1.0, 1.0)[row] if self.read.live else float(np.sign(each[1])), each

    def _highest(self, row: int, sign: float) -> float:
        return max(float((sign * values[row]).max()) for values in self.curves)

    def _notable(self, t: Array, values: Array, row: int) -> list[tuple[Section, float, int]]:
        if self.letter(float(values.min())) == self.letter(float(values.max())):
            return [(Section(float(t[0] + t[-1]) / 2, "right"), float(values[0]), 0)]
        found = [(Section(float(t[0]), "right"), float(values[0]), 1)]
        for k, sign in peaks.turns(values):
            stands_out = np.abs(values[[0, -1]] - values[k]).min() > 0.04 * self.largest
            is_outer = sign == (-1.0, 1.0)[row] or not self.read.live
            if is_outer and (stands_out or sign * values[k] >= self._highest(row, sign)):
                found.append((*self.read.summit(self.quantity, row, sign, t[k - 1], t[k + 1]), 0))
        return [*found, (Section(float(t[-1]), "left"), float(values[-1]), -1)]
