"""Which three points govern a line of thrust. Only points leave this file, and never a force.

A *state* is the force across the first joint, with its moment: (H, V, M, 1), in parts of the
total load and the span. Every joint's normal force, shear and moment is linear in it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphostatics.errors import Fault, ModelError
from graphostatics.geometry.vectors import XY, cross
from graphostatics.problems.vault.faces import Array, Indices
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.simplex import is_far, minimise

THRUST = np.array([1.0, 0.0, 0.0, 0.0])


class Pin(NamedTuple):
    """A point that the force across a joint has to pass."""

    joint: int
    at: XY


Pins = tuple[Pin, ...]


class Search:
    def __init__(self, masonry: Masonry) -> None:
        self.masonry, self.share = masonry, masonry.model.share
        self.ring, self.all = np.array(masonry.ring), np.arange(len(masonry.widths))
        self.half = masonry.widths[:, None] / masonry.span / 2

        x, y = np.array([force.at for force in masonry.forces]).T / masonry.span
        right, up = np.array([force.vector for force in masonry.forces]).T / masonry.total
        carried = np.zeros((3, len(self.all), 4))
        carried[:, :, :3] = np.eye(3)[:, None, :]
        carried[:, 1:, 3] = np.cumsum([right, up, y * right - x * up], axis=1)
        across, upwards, clockwise = carried

        x, y = masonry.centres.T[:, :, None] / masonry.span
        out_x, out_y = masonry.outwards.T[:, :, None]
        self.normal = across * out_y - upwards * out_x
        self.shear = across * out_x + upwards * out_y
        self.moment = clockwise - y * across + x * upwards

    @cached_property
    def admissible(self) -> Array:
        return self._within(self.share, self.ring)

    @cached_property
    def _least(self) -> Array | None:
        return minimise(THRUST, self.admissible)

    @property
    def stands(self) -> bool:
        return self._least is not None

    def extreme(self, sense: int) -> Pins | None:
        """The edges touched by the line of least (−1) or greatest (1) thrust, if there is one."""
        state = minimise(-sense * THRUST, self.admissible)
        return None if state is None or is_far(state) else self._pins(state, self.share)

    def central(self) -> tuple[Pins, bool] | None:
        """The line that needs the least share of the joints, and whether its thrust is finite."""
        low, high, found = 0.0, 1.0, None
        for _ in range(44):
            middle = (low + high) / 2
            state = minimise(THRUST, self._within(middle / (1 - middle), self.ring))
            if state is not None:
                high, found = middle, state
            elif middle > 0.999:
                return None
            else:
                low = middle
        if found is None:
            return None
        return self._pins(found, high / (1 - high)), not is_far(found)

    def favourable(self) -> Pins | None:
        """The admissible line with the least edge stress: if it can, one that neither leaves
        the abutments nor slides."""
        friction = self.masonry.model.friction
        for joints in (self.all, self.ring) if self.masonry.model.abutment else (self.ring,):
            inside = self._within(self.share, joints)
            rough = [] if friction is None else [self._gripping(friction, joints)]
            for conditions in (*(np.vstack([inside, each]) for each in rough), inside):
                if (state := self._least_stress(conditions, joints)) is not None:
                    stresses = self._stresses(state, self.ring)[0].max(axis=0)
                    worst = self.ring[stresses > stresses.max() * (1 - 1e-5)]
                    return self._spread(self._cuts(state, worst.tolist()), state)
        return None

    def furthest(self, joints: Sequence[int], sense: int) -> Iterator[Pins]:
        """For each joint, the admissible line that crosses it furthest in (−1) or out (1)."""
        state, pins = self._least, None
        assert state is not None
        for joint in joints:
            moment, normal = sense * self.moment[joint], self.normal[joint]
            half = float(self.half[joint, 0])
            reached = moment @ state / (normal @ state) if normal @ state > 1e-9 else -2 * half
            # Dinkelbach's method: the best ratio is reached when no state gains upon it.
            while reached < (self.share - 1e-9) * half:
                other = minimise(reached * normal - moment, self.admissible)
                if other is None or normal @ other < 1e-9:
                    break
                if (further := moment @ other / (normal @ other)) < reached + 1e-10 * half:
                    break
                state, pins, reached = other, None, further
            pins = pins or self._pins(state, self.share)
            yield pins

    def centres(self) -> Pins:
        """The centres of the springing joints, and of the joint furthest from their chord."""
        pins = [Pin(joint, self.masonry.place(joint, 0.0)) for joint in self.masonry.ring]
        crown = self.masonry.ring[len(pins) // 2]
        edge = Pin(crown, self.masonry.place(crown, self.masonry.widths[crown] / 2))
        return self._triangle(pins) or (pins[0], edge, pins[-1])

    def _within(self, share: float, joints: Indices) -> Array:
        room, moment = share * self.half[joints] * self.normal[joints], self.moment[joints]
        return np.asarray(np.vstack([-moment - room, moment - room]) / max(share, 1))

    def _gripping(self, friction: float, joints: Indices) -> Array:
        grip = friction * self.normal[joints]
        return np.vstack([self.shear[joints] - grip, -self.shear[joints] - grip])

    def _least_stress(self, conditions: Array, joints: Indices) -> Array | None:
        """Edge stress is convex in the state, so its tangents close in on its least value."""
        rows = np.insert(conditions, 3, 0.0, axis=1)
        state, cost = minimise(THRUST, conditions), np.array([0.0, 0.0, 0.0, 1.0, 0.0])
        best, least, bound = None, np.inf, 0.0
        for attempt in range(150):
            if state is None:
                break
            stresses, tangents = self._stresses(state, joints, nearest=0.25 ** min(attempt + 1, 12))
            if (true := self._stresses(state, joints)[0].max()) < least:
                best, least = state, true
            if least <= bound * (1 + 1e-11):
                break
            # The first round takes every joint; later ones only add the worst.
            worst = np.argsort(-stresses, axis=None)[: 12 if attempt else None]
            cuts = np.insert(tangents.reshape(-1, 4)[worst], 3, -1.0, axis=1)
            rows = np.vstack([rows, cuts / np.abs(cuts).max(axis=1, keepdims=True)])
            found = minimise(cost, rows)
            if found is None or np.array_equal(np.delete(found, 3), state):
                break
            state, bound = np.delete(found, 3), found[3]
        return best

    def _stresses(
        self, state: Array, joints: Indices, nearest: float = 1e-12
    ) -> tuple[Array, Array]:
        """The stress at the inner and outer edges of joints, and its tangents there.

        A force at the distance u from an edge presses it with 2N/3u, up to the middle third.
        The tangent at that place is the law of the closed joint.
        """
        half, normal = self.half[joints], self.normal[joints]
        about_edges = half * normal + np.array([1, -1])[:, None, None] * self.moment[joints]
        distances = about_edges @ state / (normal @ state).clip(1e-12)
        u = distances[:, :, None].clip(nearest * half, 2 * half / 3)
        tangents = (4 * normal / (3 * u) - 2 * about_edges / (3 * u**2)) * half.min()
        return tangents @ state, tangents

    def _pins(self, state: Array, share: float) -> Pins:
        """Three of the points in which a state touches the given share of the joints."""
        slack = self._within(share, self.ring) @ state
        touching = np.flatnonzero(slack > -1e-11 * np.abs(state).max())
        edges = sorted((int(self.ring[k % len(self.ring)]), k >= len(self.ring)) for k in touching)
        reach = share * self.masonry.widths / 2
        pins = [Pin(j, self.masonry.place(j, reach[j] if out else -reach[j])) for j, out in edges]
        return self._spread(pins, state)

    def _spread(self, pins: list[Pin], state: Array) -> Pins:
        """Three pins far apart. Where too few govern, the line's own cuts stand in."""
        ring = self.masonry.ring
        ends = self._cuts(state, {ring[0], ring[-1]} - {pin.joint for pin in pins})
        found = self._triangle(pins) or self._triangle(sorted(pins + ends))
        if found := found or self._triangle(self._cuts(state, ring), least=1e-12):
            return found
        cause = "is too small: a line of thrust would be straight, and no three points can fix it"
        raise ModelError([Fault(cause, ("unit_weight",))])

    def _cuts(self, state: Array, joints: Iterable[int]) -> list[Pin]:
        """Where a state crosses joints. One that is not pressed has no moment about any point."""
        moments, normals = self.masonry.span * self.moment @ state, self.normal @ state
        pins = []
        for joint in joints:
            half = self.masonry.widths[joint] / 2
            offsets = [moments[joint] / normals[joint]] if normals[joint] > 1e-9 else [-half, half]
            pins += [Pin(joint, self.masonry.place(joint, offset)) for offset in offsets]
        return pins

    def _triangle(self, pins: Sequence[Pin], least: float = 1e-3) -> Pins | None:
        """The first pin, the last, and the one furthest from their chord, unless it is too near."""
        if len(pins) < 3:
            return None
        (x0, y0), (x1, y1) = pins[0].at, pins[-1].at
        areas = [abs(cross((x1 - x0, y1 - y0), (x - x0, y - y0))) for _, (x, y) in pins]
        apex = int(np.argmax(areas))
        is_clear = areas[apex] > least * self.masonry.span * self.masonry.model.thickness
        return (pins[0], pins[apex], pins[-1]) if is_clear else None
