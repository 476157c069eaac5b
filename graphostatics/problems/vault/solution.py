"""What is measured from the lines of thrust of a vault."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from graphostatics.geometry import Construction
from graphostatics.geometry.vectors import XY
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.problems.vault import check, readings
from graphostatics.problems.vault.best_shape import BestShape
from graphostatics.problems.vault.check import Equations
from graphostatics.problems.vault.construct import Drawn, VaultFigure
from graphostatics.problems.vault.faces import Array
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.model import Vault
from graphostatics.problems.vault.readings import TOUCH, Band, Joint, Pier, ThrustLine
from graphostatics.problems.vault.thrust_line import Follower, Run
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class Reaction(NamedTuple):
    right: float
    up: float


class Shape(NamedTuple):
    thrust: float
    intrados: Sequence[XY]


class VaultSolution(Solution):
    model: Vault

    def __init__(self, model: Vault) -> None:
        self.model = model
        self._sheet = Construction()
        self._masonry = Masonry(model)
        self._figure = VaultFigure(self._sheet, self._masonry)
        self._best = BestShape(self._sheet, model) if model.best_shape else None

    @property
    def method(self) -> str:
        return "Lines of thrust, each a funicular through three points"

    @property
    def stands(self) -> bool:
        """Whether some line crosses every joint of the ring within the limit."""
        return self._figure.stands

    @property
    def slides(self) -> bool | None:
        """Whether a joint slides on the line that is reported; None without a friction."""
        beds = [joint for pier in self.abutments for joint in pier.joints]
        if self.model.friction is None:
            return None
        return any(joint.slides for joint in (*self.joints, *beds))

    @cached_property
    def lines(self) -> dict[str, ThrustLine]:
        """Those that exist of ``through``, ``favourable``, ``least``, ``greatest``, ``central``
        and ``centres``."""
        drawn, unbounded = self._figure.lines, self._figure.unbounded
        return {name: self._read(line) for name, line in drawn.items() if name not in unbounded}

    @cached_property
    def _central_joints(self) -> Sequence[Joint]:
        """Of the line nearest to the middle, even if that is only a limit."""
        drawn = self._figure.lines.get("central")
        return self._read(drawn).joints if drawn else ()

    @property
    def line(self) -> str:
        """Which line ``thrust``, ``reactions``, ``joints`` and ``abutments`` describe."""
        return self._figure.shown

    @property
    def thrust(self) -> float:
        return self.lines[self.line].thrust

    @property
    def joints(self) -> Sequence[Joint]:
        return self.lines[self.line].joints

    @property
    def min_thrust(self) -> float | None:
        return self.lines["least"].thrust if "least" in self.lines else None

    @property
    def max_thrust(self) -> float | None:
        return self.lines["greatest"].thrust if "greatest" in self.lines else None

    @cached_property
    def geometric_safety(self) -> float | None:
        """The thickness over the least that would hold a line; None if any thickness would."""
        if not self._central_joints:
            return 0.0
        share = max(joint.share for joint in self._central_joints)
        return 1 / share if share * self.model.thickness > 1e-6 * self._masonry.span else None

    @property
    def reactions(self) -> list[Reaction]:
        """What the springings do to the ring."""
        run, size = self._figure.lines[self.line].ring, self._masonry.total
        ends = (run.pole, run.corners[0]), (run.corners[-1], run.pole)
        return [Reaction(denoised(q.x - p.x, size), denoised(q.y - p.y, size)) for p, q in ends]

    @cached_property
    def zone(self) -> list[Band]:
        masonry = self._masonry
        return [
            Band(joint - masonry.ring[0], *(readings.eccentricity(masonry, joint, c) for c in cuts))
            for joint, ends in self._figure.zone.items()
            if len(cuts := [cut for _, cut in ends if cut]) == 2
        ]

    @cached_property
    def abutments(self) -> list[Pier]:
        piers = []
        for side, (run, joints) in zip(("left", "right"), self._runs(self.line)[1:]):
            beds = readings.read_joints(self._masonry, run, joints)[1:]
            piers.append(Pier(side, all(b.share <= self.model.share + TOUCH for b in beds), beds))
        return piers

    @property
    def best_shape(self) -> Shape | None:
        if not self._best:
            return None
        span = self._best.span
        left = [
            (cut.x, cut.y if abs(cut.y) > 1e-10 * span else 0.0) for cut in self._best.half.cuts
        ]
        return Shape(self._best.half.thrust, [*left[::-1], *((span - x, y) for x, y in left[1:])])

    def _read(self, drawn: Drawn) -> ThrustLine:
        run = drawn.ring
        joints = readings.read_joints(self._masonry, run, self._masonry.ring)
        return ThrustLine(
            denoised(run.corners[0].x - run.pole.x, 100 * self._masonry.total),
            [station.point.xy for station in drawn.follower.stations],
            readings.ruptures(joints, self.model.share),
            joints,
        )

    def _runs(self, name: str) -> list[tuple[Run, range]]:
        """The runs of a line, each with its joints."""
        drawn, ring = self._figure.lines[name], self._masonry.ring
        joints = ring, range(ring[0], -1, -1), range(ring[-1], len(self._masonry.widths))
        return list(zip((drawn.ring, *drawn.piers), joints))

    @cached_property
    def check(self) -> Check:
        equations = Equations(self._masonry)
        found = [*self._check_lines(equations), *self._check_limits(equations)]
        if shape := self.best_shape:
            xs, ys = zip(*shape.intrados)
            thrust, heights = check.best_shape(self.model, xs)
            found += [deviation([shape.thrust], [thrust]), deviation(ys, heights)]
        return Check(check.METHOD, max(found))

    def _check_lines(self, equations: Equations) -> Iterator[float]:
        masonry = self._masonry

        def solved(follower: Follower) -> Array:
            joints = [masonry.ring[station.side] for station in follower.stations]
            return equations.through(joints, [station.point.xy for station in follower.stations])

        for name, drawn in self._figure.lines.items():
            for run, joints in self._runs(name):
                measured = [
                    (
                        each.normal,
                        each.shear,
                        -each.normal * (each.eccentricity or 0) / masonry.span,
                    )
                    for each in readings.read_joints(masonry, run, joints)
                ]
                exact = equations.actions(solved(drawn.follower), joints)
                exact[[cut is None for cut in run.cuts], 2] = 0.0
                yield deviation(np.ravel(measured).tolist(), exact.ravel().tolist(), masonry.total)
        for joint, ends in self._figure.zone.items():
            for follower, cut in ends:
                normal, _, moment = equations.actions(solved(follower), [joint])[0].tolist()
                offset = readings.eccentricity(masonry, joint, cut) / masonry.span if cut else 0.0
                yield abs(moment + normal * offset) / max(masonry.total, abs(normal))

    def _check_limits(self, equations: Equations) -> Iterator[float]:
        for measured, sense in ((self.min_thrust, -1), (self.max_thrust, 1)):
            exact = equations.thrust(sense)
            if measured is None or exact is None:
                yield float(measured != exact)
            else:
                yield deviation([measured], [exact], 1000 * self._masonry.total)
        margin = equations.margin(self.model.share)
        yield 0.0 if self.stands == (margin >= 0) else abs(margin)
        if safety := self.geometric_safety:
            # The line that was measured attains this safety, and none may do better.
            margin = equations.margin((1 - 1e-7) / safety)
            yield max(margin, 0.0) if math.isfinite(margin) else 1.0

    def tables(self) -> list[Table]:
        from graphostatics.problems.vault.tables import all_tables

        return all_tables(self)

    def _results(self) -> dict[str, Any]:
        def listed(joints: Sequence[Joint]) -> list[dict[str, Any]]:
            return [joint._asdict() | {"centre": list(joint.centre)} for joint in joints]

        keys = "stands", "slides", "min_thrust", "max_thrust", "geometric_safety", "line", "thrust"
        results = {key: getattr(self, key) for key in keys} | {
            "reactions": [reaction._asdict() for reaction in self.reactions],
            "joints": listed(self.joints),
            "lines": {name: line.to_dict() for name, line in self.lines.items()},
            "zone": [band._asdict() for band in self.zone],
        }
        if self.abutments:
            results["abutments"] = [
                pier._asdict() | {"joints": listed(pier.joints)} for pier in self.abutments
            ]
        if shape := self.best_shape:
            results["best_shape"] = {
                "thrust": shape.thrust,
                "intrados": [list(place) for place in shape.intrados],
            }
        return results

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.vault.plate import compose

        compose(plate, self)
