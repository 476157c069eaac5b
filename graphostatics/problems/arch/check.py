"""The arch by the displacement method, with one curved member from hinge to hinge."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from graphostatics.problems.arch.loading import Loading, PointLoad, Reaction
from graphostatics.problems.arch.model import Arch
from graphostatics.problems.arch.rib import Rib
from graphostatics.problems.places import Array

METHOD = "the displacement method"

# A member that yields less than this in some way, as a straight one does without EA, has no
# usable stiffness that way. Its force stays among the unknowns.
UNYIELDING = 1e-4


class Member:
    """The rib from t = ``start`` to ``end``. Forces are right, up and anticlockwise."""

    def __init__(self, rib: Rib, start: float, end: float, freedoms: list[int]) -> None:
        self.rib, self.start, self.end, self.freedoms = rib, start, end, freedoms
        dx, dy = np.subtract(rib.axis.point(end), rib.axis.point(start))
        # How far the end moves from where the start would carry it.
        strains = np.hstack([-np.array([[1, 0, -dy], [0, 1, dx], [0, 0, 1]]), np.eye(3)])
        t, _, bending, stretching = rib.elements(self._knots(Loading(rib.axis)))
        moments, normals = self._unit_forces(t)
        if rib.is_thrust_only:
            normals = np.multiply.outer([1.0, 0.0, 0.0], np.ones_like(t))
        flexibility = np.einsum("aij,bij,ij->ab", moments, moments, bending)
        flexibility += np.einsum("aij,bij,ij->ab", normals, normals, stretching)
        natural = bending.sum() * np.array([rib.axis.size**2, rib.axis.size**2, 1.0])
        scales = np.sqrt(np.maximum(np.diag(flexibility), 1e-14 * natural))
        self.yields, turns = np.linalg.eigh(flexibility / np.outer(scales, scales))
        self._modes = turns.T / scales
        self.strains = self._modes @ strains

    def under(self, loading: Loading) -> tuple[Array, Array]:
        """As a cantilever: its strains, and the loads that it hands to its start."""
        axis = self.rib.axis
        t, ds, bending, stretching = self.rib.elements(self._knots(loading))
        whole = loading.before(self.end)
        moment, normal, _ = loading.held_by(Reaction(*-whole), t)
        moments, normals = self._unit_forces(t)
        lengthening = loading.strain * ds + normal * stretching * (not self.rib.is_thrust_only)
        moved = (moments * moment * bending + normals * lengthening).sum(axis=(1, 2))
        right, up, clockwise = whole - (loading.before(self.start) if self.start else 0.0)
        x, y = np.subtract(axis.point(self.start), axis.start)
        return self._modes @ moved, np.array([right, up, right * y - up * x - clockwise])

    def _knots(self, loading: Loading) -> Array:
        knots = self.rib.axis.cut_at(loading.knots, self.start, self.end)
        return knots[(knots >= self.start) & (knots <= self.end)]

    def _unit_forces(self, t: Array) -> tuple[Array, Array]:
        (x, y), (cos, sin) = self.rib.axis.place(t), self.rib.axis.tangent(t)
        end = self.rib.axis.point(self.end)
        return np.array([y - end[1], end[0] - x, np.ones_like(t)]), np.array([cos, sin, 0 * t])


class Frame:
    """Freedoms 0 to 2 are the left springing's, 3 to 5 the right's, and 6 to 9 the crown's."""

    def __init__(self, model: Arch) -> None:
        self.rib = rib = model.rib()
        axis = rib.axis
        self._tie = (1 + axis.slope**2) ** 0.5 * axis.span / (model.tie_EA or np.inf)
        tie = self._tie
        free = [2, 5] * bool(model.hinges) + [3] * bool(model.tie_EA)
        ends, freedoms = [0.0, 1.0], [[0, 1, 2, 3, 4, 5]]
        if model.hinges == 3:
            # The forces do not depend on the stiffness, so a well-behaved one is taken.
            rib, tie = replace(Rib(axis), EA=axis.size**-2), axis.size**3
            ends, freedoms = (
                [0.0, model.crown_on(axis), 1.0],
                [[0, 1, 2, 6, 7, 8], [6, 7, 9, 3, 4, 5]],
            )
            free += [6, 7, 8, 9]
        self.members = [Member(rib, *pair, own) for pair, own in zip(pairwise(ends), freedoms)]

        self._strains = np.zeros((3 * len(self.members) + 1, 10))
        for number, member in enumerate(self.members):
            self._strains[3 * number : 3 * number + 3, member.freedoms] = member.strains
        if model.tie_EA:
            self._strains[-1, 3] = (tie * (1 + axis.slope**2)) ** -0.5
        yields = np.array([*(each for member in self.members for each in member.yields), 1.0])
        self._rigid = yields < UNYIELDING
        self._stiffness = np.where(self._rigid, 0.0, 1 / np.maximum(yields, UNYIELDING))
        self._free, moving = free, self._strains[:, free]
        self._matrix = np.block(
            [
                [moving.T @ (self._stiffness[:, None] * moving), moving[self._rigid].T],
                [moving[self._rigid], -np.diag(yields[self._rigid])],
            ]
        )

    def reaction(self, loading: Loading) -> Reaction:
        """What holds the rib at the left springing."""
        found = [member.under(loading) for member in self.members]
        strains, loads = np.concatenate([*(each for each, _ in found), [0.0]]), np.zeros(10)
        for member, (_, handed) in zip(self.members, found):
            loads[member.freedoms[:3]] += handed
        forces, unmet = -self._stiffness * strains, strains[self._rigid]
        # What rounding leaves out of balance is solved for again, which a flat arch needs.
        for _ in range(3):
            unbalanced = (loads - self._strains.T @ forces)[self._free]
            solved = np.linalg.solve(self._matrix, [*unbalanced, *unmet])
            moved, rigid = np.split(solved, [len(self._free)])
            forces += self._stiffness * (self._strains[:, self._free] @ moved)
            forces[self._rigid] += rigid
            unmet = 0 * unmet
        right, up, anticlockwise = (self._strains.T @ forces - loads)[:3].tolist()
        return Reaction(right, up, -anticlockwise)

    def deflection(self, at: float, load_at: float) -> float:
        """By the work that a load of 1 at one t does on the strains from a load at another."""
        axis = self.rib.axis
        t, _, bending, stretching = self.rib.elements(axis.cut_at(at, load_at))
        loadings = [Loading(axis, [PointLoad(each, 0.0, 1.0)]) for each in (at, load_at)]
        held = [self.reaction(loading) for loading in loadings]
        first, second = (each.held_by(reaction, t) for each, reaction in zip(loadings, held))
        thrusts = held[0].right * held[1].right
        normals = thrusts if self.rib.is_thrust_only else first.normal * second.normal
        work = first.moment * second.moment * bending + normals * stretching
        return float(work.sum() + thrusts * (1 + axis.slope**2) * self._tie)
