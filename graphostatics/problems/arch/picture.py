"""The picture of one rib: its body, its loads and its line of thrust.

Everything is drawn where its axis stands, so a row of arches gives each rib its own ``start``.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

import numpy as np
import shapely

from graphostatics.geometry.vectors import dot, heading, offset
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.panel import UP
from graphostatics.plate.themes import NOTE
from graphostatics.problems.arch.axis import Axis
from graphostatics.problems.arch.loading import LineLoad, Loading, Reaction
from graphostatics.problems.places import Array, Side
from graphostatics.render.marks import XY
from graphostatics.report import given
from graphostatics.units import FORCE, LINE_LOAD, UnitSystem

# In millimetres.
HALF_DEPTH, LOAD_HEIGHT, ARROW = 0.8, 5.5, 9.0
# More loads than this leave no room for their sizes.
MOST_LETTERED = 60


def places(x: Array, y: Array) -> list[XY]:
    return list(zip(x.tolist(), y.tolist()))


def bounds_of(axis: Axis) -> Box:
    return Box.around(places(*axis.outline()))


def clipped(panel: Panel, points: Sequence[XY], role: str) -> None:
    """Draw those parts of a broken line that fall on the panel."""
    runs: list[list[XY]] = []
    for ends in filter(None, (panel.seen(p, q) for p, q in pairwise(points))):
        if runs and math.dist(runs[-1][-1], ends[0]) < 1e-6:
            runs[-1].append(ends[1])
        else:
            runs.append(list(ends))
    for run in runs:
        panel.paper.line(run, role)


def draw_rib(panel: Panel, axis: Axis, depth: float | None = None) -> None:
    """A band along the axis: as deep as ``depth`` if that is given, and a symbol otherwise."""
    half = depth / 2 / panel.mapping.per_mm[0] if depth else HALF_DEPTH
    is_deep = half > 1.2 * HALF_DEPTH
    line = shapely.LineString([panel.at(place) for place in places(*axis.outline())])
    band = line.buffer(half, cap_style="flat", join_style="mitre", mitre_limit=2.0)
    for part in shapely.get_parts(band):
        outline = [(x, y) for x, y in part.exterior.coords[:-1]]
        panel.paper.area(outline, "structure_area")
        if is_deep:
            panel.paper.line(outline, "rib_face", closed=True)
    panel.line(places(*axis.outline()), "rib_axis" if is_deep else "beam")


def draw_point_loads(
    panel: Panel, loading: Loading, units: UnitSystem, *, gap: float = HALF_DEPTH + 0.3,
    length: float = ARROW, names: Mapping[float, str] | None = None,
) -> None:  # fmt: skip
    """Each force as an arrow that ends on the back of the rib. ``names`` go by its t."""
    is_lettered = len(loading.points) <= MOST_LETTERED
    for t, right, down in loading.points:
        if right or down:
            size = given(math.hypot(right, down), 4)
            texts = [f"{size} {units.name(FORCE)}", size]
            if names and t in names:
                texts.insert(0, f"${names[t]}$ = {texts[0]}")
            symbols.force(
                panel, loading.axis.point(t), on_paper((right, -down)), texts * is_lettered,
                length=length, gap=gap, pulls=down < 0,
            )  # fmt: skip


def load_blocks(lines: Sequence[LineLoad]) -> list[LineLoad]:
    """The sum of some line loads, in stretches that are straight and have one sign."""
    edges = np.unique([x for line in lines for x in line[:2]])
    first, last = np.zeros((2, len(edges)))
    for line in lines:
        low, high = np.searchsorted(edges, line[:2])
        values = np.interp(edges[low : high + 1], line[:2], line[2:])
        first[low:high] += values[:-1]
        last[low:high] += values[1:]
    blocks = []
    for (start, end), a, b in zip(pairwise(edges.tolist()), first.tolist(), last.tolist()):
        if a * b < 0:
            zero = start + (end - start) * a / (a - b)
            blocks += [LineLoad(start, zero, a, 0.0), LineLoad(zero, end, 0.0, b)]
        elif a or b:
            blocks.append(LineLoad(start, end, a, b))
    return blocks


def draw_line_loads(
    panel: Panel, lines: Sequence[LineLoad], units: UnitSystem, level: float,
    heaviest: float | None = None,
) -> None:  # fmt: skip
    """Blocks of arrows that stand on a level on paper. ``heaviest`` gets the full height."""
    blocks, unit = load_blocks(lines), units.name(LINE_LOAD)
    most = heaviest or max([0.0, *(abs(q) for block in blocks for q in block[2:])])
    for block in blocks:
        feet = [(panel.at((x, 0.0))[0], level) for x in block[:2]]
        first, last = (LOAD_HEIGHT * q / most for q in block[2:])
        symbols.line_load(panel.paper, feet[0], feet[1], (first, last))
        tops = [(x, y - abs(height)) for (x, y), height in zip(feet, (first, last))]
        if len(blocks) > MOST_LETTERED:
            continue
        sizes = [given(abs(round(q / most, 9) * most), 4) for q in block[2:]]
        texts = [[f"{size} {unit}", size] for size in sizes]
        if sizes[0] == sizes[1]:
            panel.paper.label_line(tops[0], tops[1], texts[0], role="load", size=NOTE, toward=UP)
            continue
        for top, text, lean in zip(tops, texts, (0.4, -0.4)):
            if text[1] != "0":
                panel.paper.label(top, text, toward=(lean, -1.0), role="load", size=NOTE, turns=1)


def thrust_runs(loading: Loading, reaction: Reaction) -> list[list[XY]]:
    """The line of thrust that goes with a left reaction, in unbroken runs.

    It breaks off where the force in the rib vanishes, or runs parallel to the next load.
    """
    return [[point for _, point in run] for run in _runs(loading, reaction)]


def draw_thrust_line(panel: Panel, loading: Loading, reaction: Reaction) -> None:
    """In the colour of tension where the rib is pulled."""
    for run in _runs(loading, reaction):
        pieces = [
            (is_pulled(loading, reaction, start, end), p, q)
            for (start, p), (end, q) in pairwise(run)
        ]
        for pulled, group in groupby(pieces, key=lambda piece: piece[0]):
            _, tails, tips = zip(*group)
            clipped(panel, [tails[0], *tips], "rib_pull" if pulled else "rib_thrust")


def is_pulled(loading: Loading, reaction: Reaction, start: float, end: float) -> bool:
    """Whether the normal force between two t, or just after one, is a tension on the whole."""
    end = max(end, min(start + 1e-6, 1.0))
    right, up, _ = loading.before((start + end) / 2) + reaction
    chord = offset(loading.axis.point(start), loading.axis.point(end))
    return dot((float(right), float(up)), chord) < -1e-9 * loading.size * math.hypot(*chord)


def _runs(loading: Loading, reaction: Reaction) -> list[list[tuple[float, XY]]]:
    """Each point with the t of its section."""
    runs: list[list[tuple[float, XY]]] = [[]]
    for t, point in _thrust_points(loading, reaction):
        if not point:
            runs.append([])
        elif not (runs[-1] and runs[-1][-1][0] == t and _coincide(loading, runs[-1][-1][1], point)):
            runs[-1].append((t, point))
    return [run for run in runs if len(run) > 1]


def _coincide(loading: Loading, p: XY, q: XY) -> bool:
    return math.dist(p, q) < 1e-9 * loading.axis.size


def _thrust_points(loading: Loading, reaction: Reaction) -> Iterator[tuple[float, XY | None]]:
    axis, noise = loading.axis, 1e-9 * (loading.size + math.hypot(*reaction[:2]))

    def crossing(t: float, way: XY, *, after: bool) -> XY | None:
        """Where the force in the rib at t cuts a line through that point of the axis."""
        side: Side = "right" if after else "left"
        right, up, _ = loading.before(t, side) + reaction
        moment = float(loading.held_by(reaction, t, side).moment)
        (x, y), across = axis.point(t), float(right * way[1] - up * way[0])
        if abs(moment) <= noise * axis.size:
            return x, y
        if abs(across) <= noise:
            return None
        return x + way[0] * moment / across, y + way[1] * moment / across

    ways = {t: heading((0.0, 0.0), vector) for t, vector in loading.forces.items()}
    for t in (0.0, 1.0):
        is_leg = len(axis.corners) > 2 and abs(axis.tangent(t)[0]) < 0.5
        ways[t] = (1.0, 0.0) if is_leg else (0.0, 1.0)
    for start, end in pairwise(loading.knots.tolist()):
        inside = np.linspace(start, end, 4)[1:3]
        if np.abs(loading.held_by(reaction, inside)[1:]).max() <= noise:
            yield start, None
            continue
        if start in ways:
            yield start, crossing(start, ways[start], after=True)
        if np.any(loading.intensity(inside)):
            for t in np.linspace(start, end, 2 + round(80 * (end - start))).tolist():
                yield t, crossing(t, (0.0, 1.0), after=t < end)
        if end in ways:
            yield end, crossing(end, ways[end], after=False)
