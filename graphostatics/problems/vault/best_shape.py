"""The best shape under level fill: the intrados that is the funicular of its own load.

As Föppl does, take the ring's middle line for the intrados shifted upwards. The load on a
vertical is then the height from the intrados to a level, once the ring is reduced to fill.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphostatics import funicular as fn
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.vault.faces import Array
from graphostatics.problems.vault.model import Vault

SPACE, PLAN = "shape", "shape forces"
# The strips of a half in the recorded round, and into how many each is cut in the rounds before.
STRIPS, FINER = 8, 16


@dataclass(frozen=True)
class Half:
    """The left half of one round: its sides touch the shape in ``cuts``, from the crown down."""

    trial: fn.Funicular
    crossing: Point
    line: fn.Funicular
    cuts: Sequence[Point]

    @property
    def thrust(self) -> float:
        return self.line.pole.x - self.line.polygon.corners[0].x


class BestShape:
    """``level`` is the top of the reduced load, and ``outline`` the shape that was weighed."""

    def __init__(self, sheet: Construction, model: Vault) -> None:
        assert model.fill and model.span and model.rise
        self.density, self.span, self.rise = model.fill.unit_weight, model.span, model.rise
        self.level = model.reduced_level
        self.edges = np.linspace(self.span / 2, 0.0, STRIPS * FINER + 1)
        share = 1 - self.edges / self.edges[0]
        heights, slopes = self.rise * (1 - share**2), 4 * self.rise / self.span * share

        for _ in range(200):
            half = self._round(Construction(), self._weigh(heights, slopes), self.edges)
            before, heights = heights, np.array([cut.y for cut in half.cuts])
            slopes = np.array([side.slope for side in half.line.sides])
            if np.abs(heights - before).max() < 1e-10 * self.rise:
                break
        self.outline = np.column_stack([self.edges, heights])
        self.steps = range(len(sheet.steps) + 1, len(sheet.steps) + 4)
        strips = self._weigh(heights, slopes).reshape(STRIPS, FINER, 2).sum(axis=1)
        self.half = self._round(sheet, strips, self.edges[::FINER])

    def _weigh(self, heights: Array, slopes: Array) -> Array:
        """Each strip's weight and its moment about x = 0, under the cubic through its corners."""
        loads, width = self.level - heights, self.edges[0] - self.edges[1]
        values = np.column_stack([loads, loads * self.edges])
        rates = np.column_stack([-slopes, loads - slopes * self.edges])
        areas = width * (values[1:] + values[:-1]) / 2 + width**2 * np.diff(rates, axis=0) / 12
        return np.asarray(self.density * areas)

    def _round(self, sheet: Construction, strips: Array, edges: Array) -> Half:
        sheet.step(
            "Strips of the load",
            "Cut half the load on the shape found last into strips, and lay off their weights. "
            "The outer sides of a trial funicular meet on their resultant $R$.",
        )
        forces = [
            fn.Force((moment / weight, self.level), (0.0, -weight), f"Q_{{{number}}}")
            for number, (weight, moment) in enumerate(strips.tolist(), 1)
        ]
        polygon = fn.force_polygon(sheet, forces, space=SPACE, plan=PLAN)
        pole = sheet.free_point(-0.6 * polygon.size, -0.36 * polygon.size, panel=PLAN, name="P'")
        rays = fn.draw_rays(sheet, polygon, pole, role="trial_ray", mark="'")
        start = sheet.free_point(self.span / 2, -0.08 * self.span, panel=SPACE, role="free")
        trial = fn.draw_funicular(sheet, polygon, pole, rays, start, role="trial_side")
        resultant = self._resultant(sheet, trial)

        sheet.step(
            "The thrust",
            "The thrust is level at the crown $C$, and meets $R$ in $D$. The reaction must pass "
            "through $A$ and $D$, so parallels to $CD$ and $AD$ meet in the pole $P$.",
        )
        crown = sheet.point(self.span / 2, self.rise, panel=SPACE, role="given", name="C")
        springing = sheet.point(0.0, 0.0, panel=SPACE, role="given", name="A")
        thrust = sheet.perpendicular(resultant, crown, role="vault_chord")
        crossing = sheet.meet(thrust, resultant, role="cut", name="D")
        reaction = sheet.join(springing, crossing, role="vault_chord")
        outer = [
            sheet.parallel(line, polygon.corners[end], role="vault_chord")
            for line, end in ((thrust, 0), (reaction, -1))
        ]
        pole = sheet.meet(*outer, role="pole", name="P")

        sheet.step(
            "The best shape",
            "The funicular of $P$ touches the next shape under the edges of the strips. This is "
            "the last round, in which it gives back the very shape that was weighed.",
        )
        rays = fn.draw_rays(sheet, polygon, pole)
        line = fn.draw_funicular(sheet, polygon, pole, rays, crown, role="vault_side")
        cuts = [
            sheet.meet(side, sheet.vertical(x, panel=SPACE, role=HIDDEN), role="thrust")
            for side, x in zip(line.sides, edges.tolist())
        ]
        return Half(trial, crossing, line, cuts)

    @staticmethod
    def _resultant(sheet: Construction, trial: fn.Funicular) -> Line:
        outer = [
            sheet.parallel(trial.sides[end], trial.vertices[end], role="extension")
            for end in (0, -1)
        ]
        on_it = sheet.meet(*outer, role="cut")
        return sheet.parallel(trial.polygon.lines[0], on_it, role="axis", name="R")
