"""The vault by equations of moments, and its limits by a linear programme over all the joints."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from graphostatics.geometry.vectors import XY
from graphostatics.problems.vault.faces import Array, Indices
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.model import Vault

METHOD = "linear programming"


class Equations:
    """The unknowns are the left reaction and its moment about (0, 0), in parts of the total
    load and the span. A last column holds what the loads add."""

    def __init__(self, masonry: Masonry) -> None:
        self.masonry, self.ring = masonry, np.array(masonry.ring)
        places = np.array([force.at for force in masonry.forces]) / masonry.span
        forces = np.array([force.vector for force in masonry.forces]) / masonry.total
        turning = places[:, 0] * forces[:, 1] - places[:, 1] * forces[:, 0]
        sums = np.vstack([np.zeros(3), np.column_stack([forces, turning]).cumsum(axis=0)])
        self.loads = sums - sums[masonry.ring[0]]

    def about(self, joints: Indices, places: Array) -> Array:
        """The anticlockwise moment about a place of all that acts on the left of a joint."""
        (x, y), (right, up, turning) = places.T / self.masonry.span, self.loads[joints].T
        return np.column_stack([y, -x, np.ones(len(x)), turning + y * right - x * up])

    def through(self, joints: Sequence[int], places: Sequence[XY]) -> Array:
        rows = self.about(np.array(joints), np.array(places))
        return np.append(np.linalg.solve(rows[:, :3], -rows[:, 3]), 1.0)

    def actions(self, unknowns: Array, joints: Sequence[int]) -> Array:
        """For each joint: the normal force, the shear, and the moment over the span."""
        masonry, chosen = self.masonry, np.array(joints)
        right, up = (self.loads[chosen, :2] + unknowns[:2]).T
        dx, dy = masonry.outwards[chosen].T
        moments = -self.about(chosen, masonry.centres[chosen]) @ unknowns
        return masonry.total * np.column_stack(
            [up * dx - right * dy, right * dx + up * dy, moments]
        )

    def thrust(self, sense: int) -> float | None:
        """The least (−1) or greatest (1) thrust; None if no line fits or it has no bound."""
        rows = self._inside(self.masonry.model.share)
        least = _least([-sense, 0, 0], rows[:, :3], -rows[:, 3])
        return None if least is None else -sense * least * self.masonry.total

    def margin(self, share: float) -> float:
        """The moment that the best line has to spare in its worst joint, within a share of the
        joints: negative if none fits, and zero for the least share that does."""
        rows = self._inside(share)
        # Bounds on the margin and the thrust, for a ring into which a straight line fits.
        bounds = [[0, 0, 0, 1], [1, 0, 0, 0]]
        spare = np.vstack([np.column_stack([rows[:, :3], np.ones(len(rows))]), bounds])
        least = _least([0, 0, 0, -1], spare, np.append(-rows[:, 3], [1.0, 1e5]))
        return math.nan if least is None else -least

    def _inside(self, share: float) -> Array:
        masonry, ring = self.masonry, self.ring
        centres, reach = masonry.centres[ring], masonry.outwards * masonry.widths[:, None] / 2
        inner, outer = (self.about(ring, centres + way * share * reach[ring]) for way in (-1, 1))
        return np.vstack([inner, -outer])


def _least(cost: Sequence[float], rows: Array, limits: Array) -> float | None:
    """The least cost with rows · x ≤ limits, from the dual programme, which has few equations."""
    from scipy.optimize import linprog

    options = {"dual_feasibility_tolerance": 1e-10, "presolve": False}
    dual = linprog(1e3 * limits, A_eq=rows.T, b_eq=-np.array(cost), options=options)
    return -float(dual.fun) / 1e3 if dual.status == 0 else None


def best_shape(model: Vault, xs: Sequence[float]) -> tuple[float, list[float]]:
    """Föppl's closed form: the thrust, and the heights of the intrados."""
    assert model.fill and model.span and model.rise
    density, half = model.fill.unit_weight, model.span / 2
    level = model.fill.top + model.thickness * (model.unit_weight - density) / density
    cover = level - model.rise
    rate = math.acosh(level / cover) / half
    return density / rate**2, [level - cover * math.cosh(rate * (x - half)) for x in xs]
