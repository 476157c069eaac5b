"""One state of a determinate truss: from its loads to its finished Cremona diagram."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from graphostatics.problems.truss import captions
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.problems.truss.free_body import FreeBody, hold, hold_arch
from graphostatics.problems.truss.gaps import Gaps
from graphostatics.problems.truss.order import Cut, Exchange, Joint, Stage, ThreeHinges
from graphostatics.problems.truss.polygons import Polygons

# The joints are told in about so many steps, however many they are.
_STEPS_FOR_JOINTS = 5


class Substitution(NamedTuple):
    """The trial plans, for the loads and for a unit force in each member that was taken out."""

    taken_out: tuple[int, ...]
    trials: list[Polygons]
    gaps: Gaps


class State:
    """``known`` holds the loads, and the forces in any members that were released.

    A state that is ``told`` opens its own steps; any other is drawn within the current one.
    """

    def __init__(
        self, board: Board, fields: Fields, stages: Sequence[Stage], known: Mapping[int, Stretch],
        panel: str, *, told: bool = False,
    ) -> None:  # fmt: skip
        self.board, self.panel, self._told = board, panel, told
        self.plan = Cremona(board, fields, panel)
        self.bodies: list[FreeBody] = []
        self.substitution: Substitution | None = None

        frame, first = board.frame, stages[0]
        if isinstance(first, Cut | ThreeHinges) and captions.is_for_reactions(frame, first):
            known, stages = {**known, **self._free(first, known)}, stages[1:]
        self._tell(*captions.load_line(frame, known))
        self.plan.begin(known)
        for stage in _in_batches(stages):
            if isinstance(stage, list):
                self._tell(*captions.joints(frame, stage, is_first=stage[0] is stages[0]))
                for joint in stage:
                    self.plan.close(joint)
            elif isinstance(stage, Exchange):
                self.plan.learn(self._exchange(stage))
            else:
                found = self._free(stage, self.plan.forces)
                self._tell("The cut bars", "Their forces are carried into the diagram.")
                self.plan.learn(found)
        self.plan.finish()

    def _tell(self, title: str, caption: str) -> None:
        if self._told:
            self.board.sheet.step(title, caption)

    def _free(self, stage: Cut | ThreeHinges, known: Mapping[int, Stretch]) -> dict[int, Stretch]:
        frame = self.board.frame
        self._tell(*captions.free_body(frame, stage))
        panel = f"{'' if self._told else f'{self.panel} '}body {len(self.bodies) + 1}"
        part = stage.part if isinstance(stage, Cut) else range(len(frame.places))
        self.bodies.append(body := FreeBody(self.board, part, panel))
        return hold(body, stage, known) if isinstance(stage, Cut) else hold_arch(body, stage, known)

    def _exchange(self, stage: Exchange) -> dict[int, Stretch]:
        """Henneberg's method: the true forces leave nothing for the substitute bars to do."""
        board, frame = self.board, self.board.frame
        prefix = "" if self._told else f"{self.panel} "
        directions = [frame.members[member].direction for member in stage.unknown]
        units = [{m: board.given(*way)} for m, way in zip(stage.unknown, directions)]

        self._tell(*captions.trial_plans(frame, stage))
        trials = [
            Polygons(board, f"{prefix}trial {number}", known, stage.joints)
            for number, known in enumerate([self.plan.forces, *units])
        ]

        self._tell(*captions.substitutes_idle(stage))
        conditions = [
            [bar.force.along(bar.direction) for bar in (*in_units, loaded)]
            for loaded, *in_units in zip(*(trial.substitutes for trial in trials))
        ]
        gaps = Gaps(board.sheet, conditions, frame.load_size or 1.0, f"{prefix}substitutes")
        self.substitution = Substitution(stage.unknown, trials, gaps)
        return {m: gaps.laid_along(k, directions[k]) for k, m in enumerate(stage.unknown)}


def _in_batches(stages: Sequence[Stage]) -> Iterator[list[Joint] | Cut | ThreeHinges | Exchange]:
    """The very first joint alone, since it shows how it is done; then several to a step."""
    size = max(2, math.ceil(len(stages) / (_STEPS_FOR_JOINTS - 1)))
    for _, group in groupby(stages, type):
        run = list(group)
        yield from (stage for stage in run if not isinstance(stage, Joint))
        joints = [stage for stage in run if isinstance(stage, Joint)]
        if joints and joints[0] is stages[0]:
            yield [joints.pop(0)]
        count = math.ceil(len(joints) / size)
        yield from (
            joints[k * len(joints) // count : (k + 1) * len(joints) // count] for k in range(count)
        )
