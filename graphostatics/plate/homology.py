"""The homology in two figures: the J verticals without load, and the J points with it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from graphostatics.geometry import HIDDEN, Construction, Element, Line, Point
from graphostatics.homology import Homology, Verticals
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.panel import Panel
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.tracing import Tracing
from graphostatics.report import Figures, Table

_SPLITS = {
    "9a": "Where $b'$ = −$a$ (split 9a), $U'$ is at infinity: line 2 is parallel to line 1.",
    "9b": "Where $b'$ = $b$ + $c$ (split 9b), $U''$ is at infinity: line 3 is parallel to line 2.",
}


class HomologyFigures:
    """Two rows for an elevation. ``letter`` gives the text at the corner with a given label."""

    def __init__(
        self, construction: Construction, chain: Homology, measure: Measure,
        letter: Callable[[str, float], Sequence[str]],
    ) -> None:  # fmt: skip
        self.chain, self.letter = chain, letter
        steps, elements = chain.steps, construction.inked(chain.panel)
        captions = {name: construction.steps[number - 1].caption for name, number in steps.items()}
        self.unloaded = Tracing(
            each for each in elements if each.step <= steps["fixed"] and each is not chain.axis
        )
        self.loaded = Tracing(each for each in elements if _bears_on_load(each, steps))

        splits = {support.split for support in chain.supports} - {""}
        remarks = [_SPLITS[split] for split in ("9a", "9b") if split in splits]
        apexes = [point.y for point in self.unloaded.points if point.role == "free"]
        self.rows = [
            Row(
                "fixed points", "Fixed points",
                " ".join([captions["fixed"], *remarks] if apexes else [_NO_TRIALS]),
                *heights_to_hold([0.0, *apexes], self.unloaded, 1.5), wish=20.0, above=5.5,
                step=steps["verticals"],
            ),
            Row(
                "homology", "Closing polygon",
                " ".join(dict.fromkeys([captions["loaded"], captions["closing"]])),
                *heights_to_hold([0.0, *(corner.y for corner in chain.corners)], self.loaded, 1.5),
                measure=measure, wish=24.0, above=5.0, below=4.0, step=steps["loaded"],
            ),
        ]  # fmt: skip
        self.rows[0].below = 2.0 if self.rows[0].low < 0 else 5.5
        if not apexes:
            self.rows[0].above = 12.0

    def draw(self, view: View) -> None:
        chain = self.chain
        for panel in filter(None, (view.panels.get(row.name) for row in self.rows)):
            start, end = max(view.start, chain.feet[0].x), min(view.end, chain.feet[-1].x)
            if start < end:
                panel.during(chain.axis.step).line([(start, 0.0), (end, 0.0)], "axis")
        if "fixed points" in view.panels:
            self._draw_unloaded(view, view.panels["fixed points"])
        self._draw_loaded(view, view.panels["homology"])

    def _draw_unloaded(self, view: View, unloaded: Panel) -> None:
        chain = self.chain
        self.unloaded.draw(unloaded, toward={"foot": (-0.7, 0.7)})
        # A J that falls on a support or an O has no vertical of its own to carry its name.
        for foot, vertical, point in zip(chain.j_feet, chain.j_verticals, chain.j_points):
            if vertical.role == HIDDEN and point.name and foot.is_finite and view.shows(foot.x):
                pen = unloaded.during(vertical.step)
                pen.label(foot, f"${vertical.name}$", role="j_point", toward=(-0.5, -1.0), gap=1.4)

    def _draw_loaded(self, view: View, loaded: Panel) -> None:
        chain = self.chain
        self.loaded.draw(
            loaded, unnamed=("foot", "o_vertical", "z_vertical", "j_vertical", "trial"),
            toward={"o_point": (0.7, 0.7), "j_point": (0.7, 0.7)},
            roles={"closing": "closing_ray"},
        )  # fmt: skip
        pen = loaded.during(chain.steps["closing"])
        letter_corners(view, pen, chain.corners, chain.labels, self.letter)

    def verticals(self, view: View, title: str) -> Table:
        """Where the verticals and centres stand, for a reader who wants to draw them again."""
        shown = self._shown(view)
        places = Figures(
            [min(filter(None, (s.left_field, s.right_field))) / 2 for s, _ in shown], 3
        )
        heights = Figures([centre.y for _, centre in shown if centre.is_finite])

        def offset(line: Line | None, x: float) -> str:
            return "–" if line is None else places(line.x_at(0) - x) if line.is_finite else "∞"

        rows = [
            [
                f"$A_{{{s.label}}}$",
                *(offset(line, s.x) for line in _lines_of(s)),
                heights(centre.y) if centre.is_finite else "∞",
            ]
            for s, centre in shown
        ]
        header = ["from", "$U'$", "$U''$", "$O$", "$O$’s height"]
        if any(s.z for s, _ in shown):
            header[3:] = ["$O$, $Z$, $Y$", "$O$, $S$ high"]
        return Table(title, header, rows)

    def equations(self, view: View, title: str) -> Table:
        shown = [support for support, _ in self._shown(view)]
        coefficients = Figures([size for s in shown for size in s.equation[:3]], 3)
        loads = Figures([s.equation.rhs for s in shown])
        rows = [
            [
                s.label
                + "′" * (not s.right_field and bool(s.left_field))
                + "″" * (not s.left_field),
                *map(coefficients, s.equation[:3]),
                loads(s.equation.rhs),
                coefficients(s.b_left) if s.b_left is not None else "–",
            ]
            for s in shown
        ]
        return Table(title, ["$r$", "$a$", "$b$", "$c$", "$K$", "$b'$"], rows)

    def _shown(self, view: View) -> list[tuple[Verticals, Point]]:
        pairs = zip(self.chain.supports, self.chain.centres)
        return [(s, centre) for s, centre in pairs if view.shows(s.x) and centre.role != HIDDEN]


def letter_corners(
    view: View, panel: Panel, corners: Sequence[Point], names: Sequence[str],
    letter: Callable[[str, float], Sequence[str]],
) -> None:  # fmt: skip
    """Ink a closing polygon from corner to corner, and letter its ordinates."""
    for ends in pairwise(corners):
        if ends[0].x < ends[1].x and (seen := panel.seen(*ends)):
            panel.paper.line(seen, "closing")
    size = max(abs(corner.y) for corner in corners)
    places = [math.nan, *(corner.x for corner in corners), math.nan]
    for index, (corner, name, before, after) in enumerate(zip(corners, names, places, places[2:])):
        if view.shows(corner.x) and abs(corner.y) > 1e-9 * size:
            panel.dot(corner, "corner")
            panel.line([(corner.x, 0.0), corner], "ordinate")
            # The value goes by the foot, clear of the O point, and on its own side of a jump.
            lean = (before == corner.x) - (after == corner.x)
            texts, away = letter(name, corner.y), math.copysign(1.0, corner.y)
            if lean and 1 < index + (lean < 0) < len(names) - 1:
                if names[index - lean] == name:
                    texts = [text.replace("_", "'" * (1 + (lean > 0)) + "_", 1) for text in texts]
                _letter_at_jump(panel, corner, texts, lean)
                continue
            panel.label(
                (corner.x, 0.0), texts, role="closing", rank=Rank.RESULT, toward=(lean, away),
                turns=2,
            )  # fmt: skip


def _letter_at_jump(panel: Panel, corner: Point, texts: Sequence[str], lean: int) -> None:
    """Wholly on its own side of the vertical: by the foot if it can, or else by the corner."""
    (x, axis), top = panel.at((corner.x, 0.0)), panel.at(corner)[1]
    away = math.copysign(2.7, corner.y)
    levels = axis + away, axis - away, top - away, top + away
    spots = [Spot((x, y), (lean, 0.0), 1.0, cost) for cost, y in enumerate(levels)]
    panel.label_at(spots, texts, role="closing", rank=Rank.RESULT)


_NO_TRIALS = "Each equation has at most two unknowns, so $J$ falls on an $O$ vertical or a support."


def _lines_of(support: Verticals) -> tuple[Line | None, Line | None, Line]:
    if not support.z:
        return support.u_left, support.u_right, support.o
    return (support.o, None, support.z) if support.left_field else (None, support.o, support.z)


def _bears_on_load(element: Element, steps: Mapping[str, int]) -> bool:
    if element.step > steps["fixed"]:
        return steps["loaded"] <= element.step <= steps["closing"]
    return element.role in ("foot", "o_vertical", "z_vertical", "j_vertical")


def heights_to_hold(core: Sequence[float], tracing: Tracing, reach: float) -> tuple[float, float]:
    """The heights that a figure must hold, and those of its other points that are not far off."""
    heights = [point.y for point in tracing.points]
    low, high = min(core), max(core)
    size = high - low or max(map(abs, heights), default=0.0)
    near = [y for y in heights if low - reach * size <= y <= high + reach * size]
    return min([low, *near]), max([high, *near])
