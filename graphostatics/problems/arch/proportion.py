"""The picture of a redundant's proportion: its ordinates, their loads, and its two triangles."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.geometry import Point
from graphostatics.plate import Panel, labels, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank, Spot
from graphostatics.plate.panel import DOWN, RIGHT, UP
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.arch.dividers import Stretch
from graphostatics.problems.arch.redundants import Reading, Redundant
from graphostatics.problems.arch.scene import Scene
from graphostatics.render.marks import XY
from graphostatics.report import Figures, given

ROLE = "rib_reading"
# More loads than this leave no room for their sizes.
MOST_LETTERED = 16
ARROW = 4.5


def own_ordinate(panel: Panel, scene: Scene, redundant: Redundant) -> None:
    drawn, lines = redundant.drawn, redundant.lines
    name = "$n_0$" if lines.elasticity.stretching(lines.state, lines.state) else "$n$"
    texts = [f"{name} = {given(drawn.size, 4)} {scene.units.length}", name]
    measure(panel.showing(drawn.end), *drawn, texts, DOWN if drawn is lines.spread else RIGHT)


def mean_ordinate(panel: Panel, scene: Scene, redundant: Redundant) -> None:
    """Each ordinate under its load, and the triangle of lengths that their sum goes into."""
    panel, readings = panel.showing(redundant.mean.end), redundant.readings
    figures = Figures([redundant.own.size, *(each.ordinate.size for each in readings)])
    longest = max(readings, key=lambda each: abs(each.ordinate.size), default=None)
    is_lettered = len(readings) <= MOST_LETTERED
    for reading in readings:
        if (seen := panel.seen(*reading.ordinate)) and math.dist(*seen) > 0.05:
            panel.paper.line(seen, ROLE)
            _load(panel.paper, scene, reading, seen, is_lettered=is_lettered)
            size = figures(reading.ordinate.size)
            texts = [f"$η$ = {size}"] * (reading is longest) + [size] * is_lettered
            _letter(panel.paper, seen, texts, reading.way)
    own, mean, drawn = redundant.own, redundant.mean, redundant.drawn.size
    read = sum(each.load * each.ordinate.size for each in readings) / redundant.load.size
    sums = _sum(figures, drawn, own.size), _sum(figures, read, mean.size)
    legs(panel, (own, mean), ("n", "η_m"), scene.units.length, ROLE, sums)
    if sums[0]:
        x, y = panel.at((own.start.x + drawn, own.start.y))
        panel.paper.line([(x, y), (x, y + math.copysign(1.4, mean.size))], ROLE)


def measure(panel: Panel, start: Point | XY, end: Point, texts: list[str], side: XY) -> None:
    if (seen := panel.seen(start, end)) and math.dist(*seen) > 0.05:
        panel.paper.line(seen, ROLE)
        panel.paper.label_line(*seen, texts, role=ROLE, toward=side, size=NOTE)


def legs(
    panel: Panel, both: tuple[Stretch, Stretch], names: tuple[str, str], unit: str, role: str,
    sums: tuple[str, str] = ("", ""),
) -> None:  # fmt: skip
    """The base and the height of a triangle, lettered on their outer sides."""
    base, height = both
    places = ((base.start.x + base.end.x) / 2, base.start.y), height.end.xy
    sides = (UP, DOWN) if height.size >= 0 else (DOWN, UP)
    for leg, name, parts, place, side in zip(both, names, sums, places, sides):
        size = given(round(leg.size / base.size, 9) * base.size, 4)
        texts = [f"${name}$ = {parts} {unit}"] * bool(parts)
        panel.line(leg, role)
        panel.label(
            place, [*texts, f"${name}$ = {size} {unit}", f"${name}$"], toward=side, role=role,
            rank=Rank.RESULT, size=NOTE, turns=2,
        )  # fmt: skip


def _sum(figures: Figures, drawn: float, whole: float) -> str:
    """What was drawn and what was calculated, unless one of them is nothing."""
    first, second = figures(drawn), figures(abs(whole - drawn))
    if "0" in (first, second):
        return ""
    return f"{first} {'+' if whole > drawn else '−'} {second} = {figures(whole)}"


def _letter(paper: Panel, ends: Sequence[XY], texts: list[str], way: XY) -> None:
    """Beside an ordinate; or beyond a short one, past the number of its side."""
    if texts:
        beyond = Spot(max(ends, key=sum), on_paper(way), 4.2, 3.0)
        spots = [*labels.along(*sorted(ends), on=False, at=0.5, side=1.0), beyond]
        paper.label_at(spots, texts, role=ROLE, size=SMALL, rank=Rank.MINOR)


def _load(
    paper: Panel, scene: Scene, reading: Reading, ends: Sequence[XY], *, is_lettered: bool
) -> None:
    """In line with its ordinate: above it, or on its left."""
    (x, y), sign = on_paper(reading.way), math.copysign(1.0, reading.load)
    size = given(abs(reading.load), 4)
    symbols.force(
        paper, min(ends, key=sum), (sign * x, sign * y), "", length=ARROW, gap=0.3, pulls=sign < 0
    )
    if is_lettered:
        paper.label(
            min(ends, key=sum), [f"{size} {scene.letter.force_unit}", size], toward=(-x, -y),
            gap=ARROW + 0.9, role="load", size=SMALL, turns=1,
        )  # fmt: skip
