"""Mohr's circle, and beside it the element as given and as turned."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from graphostatics.geometry.vectors import moved
from graphostatics.plate import Box, Panel, Plate, mohr, symbols
from graphostatics.plate.box import across
from graphostatics.plate.figures import Figure, with_margin
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import ON_PAPER
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE
from graphostatics.plate.turns import bearing
from graphostatics.problems.stress.construct import PANEL
from graphostatics.report import Figures, given
from graphostatics.units import STRESS

if TYPE_CHECKING:
    from graphostatics.problems.stress.solution import Element, StressSolution

# For each element: its heading, and the symbols of its two normal stresses and its shear.
_ELEMENTS = {
    "given": ("As given", "σ_x", "σ_y", "τ_{xy}"),
    "principal": ("Principal stresses", "σ_1", "σ_2", "τ"),
    "greatest shear": ("Greatest shear", "σ_m", "σ_m", "τ"),
    "turned": ("Turned", "σ'_x", "σ'_y", "τ'_{xy}"),
}


def compose(plate: Plate, solution: StressSolution) -> None:
    sheet, figure = plate.new_sheet(), solution._figure
    unit, letter = solution.units.name(STRESS), Figures(solution.principal)
    measure = Measure("Stresses", unit)
    circle = Figure(PANEL, "Mohr’s circle", mohr.bounds(figure.mohr), measure, (15.0, 10.0))
    panel, room = with_margin(sheet, circle, solution.construction.steps)
    _circle(panel, solution, letter)
    _elements(sheet, room, solution, letter)
    larger, smaller = map(letter, solution.principal)
    sheet.results = [
        f"$σ_1$ = {larger}, $σ_2$ = {smaller} {unit}",
        f"$σ_1$ acts at $α$ = {given(solution.angle, 4)}° from the $x$ axis",
        f"$τ_{{max}}$ = {letter(solution.max_shear)} {unit}",
    ]


def _circle(panel: Panel, solution: StressSolution, letter: Figures) -> None:
    figure = solution._figure
    circle, pole = figure.mohr, figure.pole
    mohr.draw_axes(panel, circle, ("$σ$", "$τ$"))
    names = [[f"$σ_{k}$ = {letter(s)}", f"$σ_{k}$"] for k, s in enumerate(solution.principal, 1)]
    mohr.draw_circle(panel, circle, names)
    mohr.draw_pole(panel, circle, pole)
    points = [circle.x, circle.y]
    if not circle.is_point:
        points.append(figure.summit)
        mohr.draw_ray(panel, pole.point, figure.to_summit, figure.summit, "")
        if turned := figure.turned:
            points += [turned.x, turned.y]
            mohr.draw_ray(panel, pole.point, turned.ray, turned.x, "$x'$")
            panel.showing(turned.y).line([turned.x, turned.y], "construction")
    for point in points:
        name = f"${point.name}$"
        mohr.draw_point(
            panel, circle, point, [f"{name} ({letter(point.x)}, {letter(point.y)})", name]
        )


def _elements(sheet: Sheet, room: Box, solution: StressSolution, letter: Figures) -> None:
    figure = solution._figure
    steps = [0, figure.pole.point.step, figure.summit.step, len(solution.construction.steps)]
    rows = room.split_top(room.height / 2)
    cells = [cell for row in rows for cell in row.split_left(row.width / 2 - 1.0, 2.0)]
    for (name, element), cell, step in zip(solution._elements.items(), cells, steps):
        title, *names = _ELEMENTS[name]
        # A worksheet leaves a gap for an angle after "at", but this turn is given.
        word = " by" if name == "turned" else ", at"
        title += f"{word} {given(element.angle, 4)}°" * (name != "given")
        panel = sheet.panel(name, sheet.heading(cell, title, step=step), ON_PAPER)
        _element(panel.during(step), element, names, letter)


def _element(paper: Panel, element: Element, names: list[str], letter: Figures) -> None:
    """A square with the stresses on its faces, each arrow pointing the way that it acts."""
    centre = paper.frame.centre
    half = min(paper.frame.width, paper.frame.height) / 6.6
    corners = [
        moved(centre, bearing(element.angle + turn), half * math.sqrt(2))
        for turn in (45, 135, 225, 315)
    ]
    paper.area(corners, "stress_element_area")
    paper.line(corners, "beam", closed=True)
    for quarter in range(4):
        out = bearing(element.angle + 90 * quarter)
        face, stress = moved(centre, out, half), (element.sx, element.sy)[quarter % 2]
        if stress:
            role = "tension" if stress > 0 else "compression"
            way = out if stress > 0 else (-out[0], -out[1])
            symbols.force(paper, face, way, "", role=role, length=half, gap=2.4, pulls=stress > 0)
            if quarter < 2:
                _letter(paper, moved(face, out, half + 2.4), names[quarter], letter(stress), role)
        if element.txy:
            reach = math.copysign(0.75 * half, element.txy) * (-1) ** quarter
            ends = [moved(moved(face, out, 1.3), across(out), k * reach) for k in (-1, 1)]
            paper.arrow(ends[0], ends[1], "plain_force")
    if element.txy:
        lowest = max(corners, key=lambda corner: round(corner[1], 6) + corner[0] / 1000)
        text = f"${names[2]}$ = {letter(element.txy)}"
        paper.label(lowest, [text, f"${names[2]}$"], toward=(0.7, 0.7), gap=2.0, size=NOTE)


def _letter(paper: Panel, tip: tuple[float, float], name: str, value: str, role: str) -> None:
    wordings = [f"${name}$ = {value}", f"${name}$"]
    paper.label(tip, wordings, role=role, rank=Rank.RESULT, size=NOTE, gap=1.3)
