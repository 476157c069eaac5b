"""What is measured from the Cremona diagram, the sections and the displacement diagram."""

from __future__ import annotations

from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple

from graphostatics.errors import ConstructionError, MechanismError
from graphostatics.geometry import Construction
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.problems.truss import check, tables
from graphostatics.problems.truss.board import Stretch
from graphostatics.problems.truss.construct import construct
from graphostatics.problems.truss.model import Truss
from graphostatics.problems.truss.sections import Section
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class BarForce(NamedTuple):
    ends: tuple[str, str]
    tension: float


class Reaction(NamedTuple):
    joint: str
    right: float
    up: float


class Displacement(NamedTuple):
    right: float
    down: float


class CutBar(NamedTuple):
    """A bar of a section. If the other two are parallel, it has no moment point or lever arm."""

    ends: tuple[str, str]
    tension: float
    moment_point: tuple[float, float] | None
    lever_arm: float | None


class TrussSolution(Solution):
    """The lists keep the model's order. ``displacements`` is None for a truss without EA."""

    model: Truss

    def __init__(self, model: Truss) -> None:
        self.model = model
        self._sheet = Construction()
        try:
            self._figure = construct(self._sheet, model)
        except ConstructionError as error:
            raise MechanismError(f"the truss is too nearly a mechanism to draw: {error}") from None
        frame, plan = self._figure.frame, self._figure.state.plan
        tensions = plan.tensions()
        self._force_size = max([frame.load_size, *map(abs, tensions)])
        self.bars = [BarForce(bar.ends, size) for bar, size in zip(model.bars, tensions)]
        self.reactions = [
            Reaction(support.joint, *map(self._force, plan.force(links[0]).vector))
            for support, links in zip(model.supports, frame.supports)
        ]
        self.sections = [self._cut_bars(section) for section in self._figure.sections]
        self.displacements = self._displacements()

    @property
    def method(self) -> str:
        figure = self._figure
        parts = ["Mohr’s method"] * bool(figure.redundancy)
        parts += ["substitute bar"] * bool(figure.state.substitution)
        parts += ["Ritter and Culmann sections"] * bool(figure.sections)
        parts += ["Williot’s displacements"] * bool(figure.williot)
        return "; ".join(["Cremona diagram", *parts])

    @cached_property
    def check(self) -> Check:
        exact, figure = check.solve(self.model), self._figure
        measured = [bar.tension for bar in self.bars]
        measured += chain.from_iterable((each.right, each.up) for each in self.reactions)
        expected = [*exact.tensions, *chain.from_iterable(exact.reactions)]
        for section in figure.sections:
            for k, bar in enumerate(section.bars):
                measured += [section.by_culmann(k), section.by_ritter(k)]
                expected += [exact.tensions[bar]] * 2
        found = [deviation(measured, expected, figure.frame.load_size)]
        if self.displacements:
            moved = chain.from_iterable(
                (right, -down) for right, down in self.displacements.values()
            )
            found.append(deviation(moved, chain.from_iterable(exact.displacements), self._stretch))
        return Check(check.METHOD, max(found))

    def tables(self) -> list[Table]:
        found = [tables.reactions(self), tables.forces(self)]
        found += [tables.redundants(self)] if self._figure.redundancy else []
        found += [tables.section(self, number) for number in range(len(self.sections))]
        return found + ([tables.displacements(self)] if self.displacements else [])

    def _force(self, size: float) -> float:
        return denoised(size, 10 * self._force_size)

    @property
    def _stretch(self) -> float:
        """How much the loads would stretch the softest bar: a natural size of movement."""
        frame, model = self._figure.frame, self.model
        stiffnesses = (bar.EA or model.EA or 1.0 for bar in model.bars)
        return frame.load_size * max(size / EA for size, EA in zip(frame.lengths, stiffnesses))

    def _cut_bars(self, section: Section) -> list[CutBar]:
        found, size = [], 10 * self._figure.frame.size
        for k, (bar, lever) in enumerate(zip(section.bars, section.levers)):
            point = lever and (denoised(lever.point.x, size), denoised(lever.point.y, size))
            arm = Stretch(*lever).length if lever else None
            tension = self._force(section.by_culmann(k))
            found.append(CutBar(self.model.bars[bar].ends, tension, point, arm))
        return found

    def _displacements(self) -> dict[str, Displacement] | None:
        williot = self._figure.williot
        if williot is None:
            return None
        moves = [williot.movement(joint) for joint in range(len(self.model.joints))]
        size = 10 * max(self._stretch, *(move.length for move in moves))
        return {
            name: Displacement(denoised(move.vector[0], size), denoised(-move.vector[1], size))
            for name, move in zip(self.model.joints, moves)
        }

    def _results(self) -> dict[str, Any]:
        results: dict[str, Any] = {
            "bars": [_entry(bar) for bar in self.bars],
            "reactions": [_entry(reaction) for reaction in self.reactions],
        }
        if self.sections:
            results["sections"] = [[_entry(bar) for bar in section] for section in self.sections]
        if self.displacements:
            results["displacements"] = {k: _entry(move) for k, move in self.displacements.items()}
        return results

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.truss.plate import compose

        compose(plate, self)


def _entry(result: BarForce | Reaction | Displacement | CutBar) -> dict[str, Any]:
    return {k: list(v) if isinstance(v, tuple) else v for k, v in result._asdict().items()}
