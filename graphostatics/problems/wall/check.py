"""Earth pressure by a numerical search over the angle of the plane, and stability by sums."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphostatics.funicular import Force
from graphostatics.geometry.vectors import XY
from graphostatics.problems.quantities import both
from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.quadrature import area_under

METHOD = "a search over trial wedges"
Array = NDArray[np.float64]

_SAMPLES, _ROUNDS = np.linspace(0.0, 1.0, 33), 5
# The endless stretch is searched in parts, which end so many wall heights away.
_ONWARD = np.array([3.0, 30.0, 1e8])


class Sum(NamedTuple):
    """Forces on the wall, and their anticlockwise moment about the foot of the back."""

    right: float = 0.0
    up: float = 0.0
    moment: float = 0.0

    def plus(self, at: XY, vector: XY) -> Sum:
        turning = at[0] * vector[1] - at[1] * vector[0]
        return Sum(self.right + vector[0], self.up + vector[1], self.moment + turning)


class Search:
    """The wedges of one state: ``sense`` is 1 if it is active, and −1 if passive."""

    def __init__(self, model: Wall, sense: int) -> None:
        self.model, self.sense = model, sense
        self.friction = math.radians(sense * model.friction)
        origin = np.array(model.back[0])
        self.back = np.array(model.back) - origin
        loads = np.array([(*both(e.x or 0.0), both(e.down or 0.0)[0]) for e in model.loads])
        loads = loads.reshape(-1, 3)
        xs, ys = np.array(model.surface).T
        x = np.unique([*xs, *loads[:, :2].flat])
        x = np.append(x, x[-1] + _ONWARD * model.height * math.cos(math.radians(model.onward)))
        y = np.interp(x, xs, ys) + np.maximum(x - xs[-1], 0) * math.tan(math.radians(model.onward))
        self.ground = np.column_stack([x, y]) - origin
        # The load up to and on each corner of the ground, and its intensity beyond that.
        start, end, size = loads.T[:, :, None]
        covered = np.where(start == end, x >= start, np.clip(x, start, end) - start)
        self.load = (size * covered).sum(axis=0) + model.surcharge * (x - x[0])
        self.spread = (size * ((start <= x) & (x < end))).sum(axis=0) + model.surcharge
        self.table = model.table and (np.array(model.table[0]) - origin, model.table[1])

    def total(self) -> Sum | None:
        """The earth's force on the whole back, or None if it has no finite value."""
        total = Sum()
        for face in reversed(range(len(self.back) - 1)):
            force = self.extreme(face, 1.0, total)
            if not math.isfinite(force):
                return None
            if force > 0:
                total = total.plus(*self._action(face, force, total))
        return total

    def _action(self, face: int, force: float, above: Sum) -> tuple[XY, XY]:
        def down_to(share: float) -> float:
            found = self.extreme(face, max(share, 1e-9), above)
            return max(found, 0.0) if math.isfinite(found) else 0.0

        rise = area_under(down_to, 0.0, 1.0, 1e-8 * force) / force
        x, y = (self.back[face] + rise * (self.back[face + 1] - self.back[face])).tolist()
        push = self._push(face)
        return (x, y), (-force * math.cos(push), -force * math.sin(push))

    def _push(self, face: int) -> float:
        dx, dy = self.back[face + 1] - self.back[face]
        return math.atan2(-dx, dy) + math.radians(self.sense * self.model.wall_friction)

    def extreme(self, face: int, share: float, above: Sum) -> float:
        """The force on a face, down to a share of its length; stretch by stretch."""
        foot = self.back[face] + (1 - share) * (self.back[face + 1] - self.back[face])
        edge = np.vstack([self.back[face + 1 : -1], self.ground]) - foot
        first = len(edge) - len(self.ground)
        angles = np.arctan2(edge[:, 1], edge[:, 0])
        lean = self.friction + self._push(face)
        high = np.minimum(np.minimum.accumulate(angles)[first:-1], lean + math.pi / 2 - 1e-9)
        low = np.maximum(
            angles[first + 1 :], self.friction if self.sense > 0 else lean - math.pi / 2
        )
        low[-3:] = np.maximum(low[-3:], math.radians(self.model.onward) + 1e-10)
        (seen,) = np.nonzero(low < high)
        if not len(seen):
            return -self.sense * math.inf
        whole = self._under(edge[:-1], edge[1:], foot)
        before = np.cumsum([self._under(np.zeros(2), edge[0], foot), *whole])[first + seen, None]
        start, step = edge[first + seen, None], np.diff(edge, axis=0)[first + seen, None]
        low, high, rows = low[seen, None], high[seen, None], np.arange(len(seen))
        for _ in range(_ROUNDS):
            angle = low + (high - low) * _SAMPLES
            cos, sin = np.cos(angle), np.sin(angle)
            part = (start[..., 0] * sin - start[..., 1] * cos) / (
                step[..., 1] * cos - step[..., 0] * sin
            )
            end = start + part[..., None] * step
            weight = before + self._under(start, end, foot) + self._under(end, np.zeros(2), foot)
            weight += self.load[seen, None] + self.spread[seen, None] * part * step[..., 0]
            turn = angle - self.friction
            driving = (weight + above.up) * np.sin(turn) + above.right * np.cos(turn)
            forces = self.sense * driving / np.cos(angle - lean)
            best = forces.argmax(axis=1)
            low = angle[rows, np.maximum(best - 1, 0), None]
            high = angle[rows, np.minimum(best + 1, len(_SAMPLES) - 1), None]
        return self.sense * float(forces.max())

    def _under(self, start: Array, end: Array, foot: Array) -> Array:
        """What a side adds to the weight of a polygon that is gone round clockwise."""
        model, (x0, y0), (x1, y1) = self.model, np.moveaxis(start, -1, 0), np.moveaxis(end, -1, 0)
        weight = model.unit_weight * (x1 * y0 - x0 * y1) / 2
        if self.table and model.water:
            (x, y), slope = self.table[0] - foot, math.tan(math.radians(self.table[1]))
            a, b = y + slope * (x0 - x) - y0, y + slope * (x1 - x) - y1
            deeper, other = np.maximum(a, b), np.minimum(a, b)
            partly = np.maximum(deeper, 0) ** 2 / np.maximum(deeper - other, 1e-100) / 2
            depth = np.where(other >= 0, (a + b) / 2, partly)
            weight = weight + (model.unit_weight - model.water.submerged) * depth * (x1 - x0)
        return np.asarray(weight)


def water(model: Wall) -> Sum:
    """By two Gauss ordinates on each wet face."""
    total, (x, y) = Sum(), model.back[0]
    for (x0, y0), (x1, y1) in pairwise(model.back) if model.water else ():
        assert model.water
        wet = min(max((model.water.level - y0) / (y1 - y0), 0.0), 1.0)
        for share in (wet * (0.5 + side / math.sqrt(12)) for side in (-1, 1)):
            at = (x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y)
            size = model.water.unit_weight * (model.water.level - y - at[1]) * wet / 2
            total = total.plus(at, (size * (y0 - y1), size * (x1 - x0)))
    return total


def on_base(model: Wall, thrusts: Sequence[Sum], dead: Sequence[Force]) -> Sum:
    total, (x, y) = Sum(*map(sum, zip(*thrusts))), model.back[0]
    for force in dead:
        total = total.plus((force.at[0] - x, force.at[1] - y), force.vector)
    return total


def edge_pressures(normal: float, eccentricity: float, width: float) -> XY:
    """The greatest and the least, in a joint that takes no tension."""
    ratio = 6 * abs(eccentricity) / width
    if ratio <= 1:
        return normal / width * (1 + ratio), normal / width * (1 - ratio)
    return 2 * normal / (3 * (width / 2 - abs(eccentricity))), 0.0
