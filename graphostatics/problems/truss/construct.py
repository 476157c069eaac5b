"""The whole construction of a truss: its forces, then its sections, then its displacements."""

from __future__ import annotations

from dataclasses import dataclass

from graphostatics.errors import Fault, ModelError
from graphostatics.geometry import Construction
from graphostatics.problems.truss import captions
from graphostatics.problems.truss.board import Board
from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.frame import Frame
from graphostatics.problems.truss.model import Truss
from graphostatics.problems.truss.order import Cut, Joint, Stage, order_of_work
from graphostatics.problems.truss.redundants import Redundancy, close_the_gaps
from graphostatics.problems.truss.rigidity import redundant_members
from graphostatics.problems.truss.sections import Section
from graphostatics.problems.truss.state import State
from graphostatics.problems.truss.williot import Williot


@dataclass
class TrussFigure:
    """``state`` holds the true forces, and ``last_step`` is the one that completes it."""

    frame: Frame
    fields: Fields
    redundancy: Redundancy | None
    state: State
    last_step: int
    sections: list[Section]
    williot: Williot | None


def construct(sheet: Construction, model: Truss) -> TrussFigure:
    frame = Frame(model)
    released, stages = _determinate(frame)
    _refuse_lone_joints(frame)
    board, fields = Board(sheet, frame), Fields(frame)
    flexibilities = [
        length / (bar.EA or model.EA or 1.0) for bar, length in zip(model.bars, frame.lengths)
    ]
    sheet.step(*captions.bows_notation(fields))

    redundancy, known = None, board.loads
    if released:
        redundancy = close_the_gaps(board, fields, stages, released, flexibilities)
        known = known | redundancy.forces
        sheet.step(*captions.true_state(frame, released))
    state = State(board, fields, stages, known, "forces", told=True)
    last_step = len(sheet.steps)

    sections = []
    if model.sections:
        bar_with = {frozenset(bar.ends): index for index, bar in enumerate(model.bars)}
        outer = {member: state.plan.forces[member] for member in (*frame.links, *frame.loads)}
        sections = [
            Section(board, [bar_with[frozenset(ends)] for ends in cut], outer, number)
            for number, cut in enumerate(model.sections, 1)
        ]

    williot = None
    if model.has_stiffness:
        changes = [size * own for size, own in zip(state.plan.tensions(), flexibilities)]
        williot = Williot(board, changes, [link for link in frame.links if link not in released])
    return TrussFigure(frame, fields, redundancy, state, last_step, sections, williot)


def _determinate(frame: Frame) -> tuple[list[int], list[Stage]]:
    """The members to release, and the order of work for what is left."""
    if len(frame.bars) + len(frame.links) == 2 * len(frame.places):
        stages = order_of_work(frame)
        # If the count is right and joints and sections fix every force, the truss is rigid.
        if all(isinstance(stage, Joint | Cut) for stage in stages):
            return [], stages
    released = redundant_members(frame)
    return released, order_of_work(frame, released)


def _refuse_lone_joints(frame: Frame) -> None:
    """Any that were not pinned have made a mechanism already."""
    lone = [name for name, at in zip(frame.names, frame.at) if not any(m in frame.bars for m in at)]
    if lone:
        raise ModelError([Fault("no bar ends in this joint", ("joints", name)) for name in lone])
