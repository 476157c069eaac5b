"""The arcade by the displacement method, with one curved element for each span.

The unknowns are the sway and turn of each pier's head and the turns of the ribs' ends. Each rib's
three end forces stay in the system too, so that one which cannot shorten needs no infinite
stiffness. A rib's flexibility is integrated here afresh, as that of a cantilever.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from graphostatics.problems.arcade.bridge import Bridge, Held
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.elimination import Row, eliminate

METHOD = "the displacement method"
# For a pier, and the span on its right. Turns are clockwise.
SWAY, TURN, RIGHT, UP, CLOCKWISE, LEFT_TURN, RIGHT_TURN = range(7)


class Frame:
    def __init__(self, bridge: Bridge, loadings: Sequence[Loading]) -> None:
        self.bridge, self.loadings, count = bridge, loadings, len(loadings)
        span, stiffness = bridge.length / count, bridge.ribs[0].EI
        # Pivoting compares numbers, so the unknowns are first brought to one size.
        turn = span**2 / stiffness / 1000
        sizes = (turn * span, turn, 1.0, 1.0, span / 10, turn, turn)
        rows = [row for pier in range(count + 1) for row in self._joint(pier)]
        rows += [row for span in range(count) for row in self._element(span)]
        scaled = (({k: c * sizes[k % 7] for k, c in row.items()}, rhs) for row, rhs in rows)
        found = [x * sizes[k % 7] for k, x in enumerate(eliminate(scaled, 7 * count + 2))]
        self.sway = found[SWAY::7]
        self.held = [self._held(r, *found[7 * r + RIGHT : 7 * r + LEFT_TURN]) for r in range(count)]

    def _held(self, span: int, *left: float) -> Held:
        loading, reaction = self.loadings[span], Reaction(*left)
        right, up, _ = loading.before(1.0) + reaction
        moment = float(loading.held_by(reaction, 1.0).moment)
        return Held(loading, reaction, Reaction(-float(right), -float(up), -moment))

    def _element(self, span: int) -> Iterator[Row]:
        """Each unit force at the left end does as much work on the ends as within the rib."""
        rib, loading, at = self.bridge.ribs[span], self.loadings[span], 7 * span
        axis = rib.axis
        t, ds, bending, stretching = rib.elements(axis.cut_at(loading.knots))
        (x, y), (cos, sin) = axis.place(t), axis.tangent(t)
        moment, normal, _ = loading.held_by(Reaction(0.0, 0.0), t)
        moments = np.array([axis.start[1] - y, x - axis.start[0], 1 + 0 * t, moment])
        normals = np.array([-cos, -sin, 0 * t, normal])
        warmed = loading.strain * (normals * ds).sum(axis=(1, 2))
        if rib.is_thrust_only:
            normals = np.multiply.outer([1.0, 0.0, 0.0, loading.before(1.0)[0]], 1 + 0 * t)
        work = np.einsum("aij,bij,ij->ab", moments, moments, bending)
        work += np.einsum("aij,bij,ij->ab", normals, normals, stretching)
        ends = (
            {at + SWAY: 1.0, at + 7 + SWAY: -1.0, at + RIGHT_TURN: axis.step},
            {at + RIGHT_TURN: -axis.span},
            {at + LEFT_TURN: 1.0, at + RIGHT_TURN: -1.0},
        )
        for (*forces, loaded), strained, moved in zip(work.tolist(), warmed.tolist(), ends):
            yield moved | {at + RIGHT + k: -c for k, c in enumerate(forces)}, loaded + strained

    def _joint(self, number: int) -> Iterator[Row]:
        pier, joints, at = self.bridge.piers[number], self.bridge.model.joints, 7 * number
        # What the ribs' ends take from the joint: coefficients, and what their loads give back.
        force: Row = ({}, 0.0)
        couples: list[Row] = []
        turns: list[int] = []
        if number:
            loading, was = self.loadings[number - 1], at - 7
            force = {was + RIGHT: -1.0}, float(loading.before(1.0)[0])
            arms = {was + RIGHT: loading.axis.step, was + UP: -loading.axis.span}
            loaded = float(loading.held_by(Reaction(0.0, 0.0), 1.0).moment)
            couples.append((arms | {was + CLOCKWISE: -1.0}, loaded))
            turns.append(was + RIGHT_TURN)
        if number < len(self.loadings):
            force = {**force[0], at + RIGHT: 1.0}, force[1]
            couples.append(({at + CLOCKWISE: 1.0}, 0.0))
            turns.append(at + LEFT_TURN)
        couple = {k: c for row, _ in couples for k, c in row.items()}, sum(c for _, c in couples)

        if joints == "rigid":
            yield from (({turn: 1.0, at + TURN: -1.0}, 0.0) for turn in turns)
        elif joints == "continuous" and len(turns) == 2:
            yield from (({turns[0]: 1.0, turns[1]: -1.0}, 0.0), couple)
        else:
            yield from couples
        if not pier.height:
            yield from (({at + SWAY: 1.0}, 0.0), ({at + TURN: 1.0}, 0.0))
            return
        h, c = pier.height, pier.EI / pier.height
        row, rhs = couple if joints == "rigid" else ({}, 0.0)
        yield {**force[0], at + SWAY: 12 * c / h**2, at + TURN: -6 * c / h}, force[1]
        yield {**row, at + SWAY: -6 * c / h, at + TURN: 4 * c}, rhs
