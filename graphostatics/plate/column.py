"""Notes in a column beside the figures. The figures come first, so a note may be left out."""

from __future__ import annotations

from collections.abc import Sequence

from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.sheet import Sheet
from graphostatics.report import Table


def set_what_fits(
    sheet: Sheet, room: Box, notes: Sequence[prose.Block], *, share: float = 1.0,
    asked: Table | None = None,
) -> Box:  # fmt: skip
    """Set what fits in a share of the room, and return the rest of the room.

    A table that was ``asked`` for goes to a last sheet rather than be left out.
    """
    kept = _those_that_fit(room, notes, share)
    top, rest = _divided(room, kept)
    sheet.notes(top, kept)
    if asked and asked.rows and asked in notes and asked not in kept:
        sheet.left_over.append(asked)
    return rest


def room_under(room: Box, notes: Sequence[prose.Block], *, share: float = 1.0) -> Box:
    """What ``set_what_fits`` would leave."""
    return _divided(room, _those_that_fit(room, notes, share))[1]


def _those_that_fit(room: Box, notes: Sequence[prose.Block], share: float) -> list[prose.Block]:
    kept: list[prose.Block] = []
    for note in notes:
        if isinstance(note, Table) and not (note.rows and prose.table_width(note) <= room.width):
            continue
        if prose.height_of([*kept, note], room.width) <= share * room.height:
            kept.append(note)
    return kept


def _divided(room: Box, kept: Sequence[prose.Block]) -> tuple[Box, Box]:
    return room.split_top(prose.height_of(kept, room.width) + 0.1, 1.0)
