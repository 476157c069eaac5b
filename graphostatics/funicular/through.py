"""The one funicular that passes through three given points."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatics.errors import ModelError
from graphostatics.funicular.polygon import (
    ForcePolygon,
    Funicular,
    between,
    draw_funicular,
    draw_rays,
    sine,
)
from graphostatics.geometry import HIDDEN, Construction, Line, Point


def through_three_points(
    sheet: Construction, polygon: ForcePolygon, trial_pole: Point, points: Sequence[Point],
    split: int, *, role: str = "result",
) -> Funicular:  # fmt: skip
    """The funicular through A, C and B, with the first ``split`` forces between A and C."""
    a, c, b = points
    if sine(between(a, c), between(c, b)) < 1e-9:
        raise ModelError("the three points lie in one line, so no funicular passes through them")

    sheet.step(
        "Trial funiculars",
        f"With any pole ${trial_pole.name}$, draw one funicular from ${a.name}$ for the forces up "
        f"to ${c.name}$, and another from ${c.name}$ for the rest.",
    )
    rays = draw_rays(sheet, polygon, trial_pole, role="trial_ray", mark="'")
    left, right = polygon.part(0, split), polygon.part(split, len(polygon.forces))
    first = draw_funicular(sheet, left, trial_pole, rays[: split + 1], a, role="trial_side")
    second = draw_funicular(sheet, right, trial_pole, rays[split:], c, role="trial_side")

    sheet.step(
        "The true pole",
        "Each closing ray divides its group of forces at a point that no pole can move. The true "
        "closing lines are the chords, so their parallels through these points meet in the pole.",
    )
    loci = [_locus_of_poles(sheet, first, c, "1"), _locus_of_poles(sheet, second, b, "2")]
    pole = sheet.meet(*loci, role="pole", name="P")

    sheet.step(
        "The funicular",
        f"Drawn from ${a.name}$ with the pole $P$, it cannot miss ${c.name}$ and ${b.name}$.",
    )
    return draw_funicular(sheet, polygon, pole, draw_rays(sheet, polygon, pole), a, role=role)


def _locus_of_poles(sheet: Construction, trial: Funicular, end: Point, number: str) -> Line:
    """The line of all poles whose funiculars pass from the trial's start through ``end``."""
    chord = sheet.join(trial.start, end, role="closing", name=f"c_{number}")
    corners = trial.polygon.corners
    # The group is held at its end along its own resultant, or any way that cuts cleanly.
    ways = [trial.polygon.sum, (0.0, 1.0), (1.0, 0.0), (1.0, 1.0), (1.0, -1.0)]
    if trial.polygon.is_closed:
        del ways[0]
    crossed = (chord.direction, trial.sides[-1].direction)
    way = max(ways, key=lambda way: min(0.1, *(sine(way, other) for other in crossed)))
    towards = sheet.point(*way, 0.0, panel=end.panel, role=HIDDEN)
    holding = sheet.join(end, towards, role="action")

    cut = sheet.meet(trial.sides[-1], holding, role="cut")
    closing = sheet.join(trial.start, cut, role="trial_closing", name=f"s_{number}")
    ray = sheet.parallel(closing, trial.pole, role="trial_closing", name=f"s_{number}")
    divide = sheet.meet(ray, sheet.parallel(holding, corners[-1], role="guide"), role="cut")
    return sheet.parallel(chord, divide, role="closing", name=f"c_{number}")
