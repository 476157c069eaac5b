"""Tables that measure x along each member, as frame programs print them."""

from __future__ import annotations

from itertools import groupby

from graphostatics.files.tables import Column

NOTE = "x starts again with each member, so the members are laid end to end in their order."


def end_to_end(places: Column, members: Column) -> Column | None:
    """The places from the left end; None unless every one of several members starts from 0."""
    rows = groupby(zip(members.cells, places.cells), lambda row: row[0].text)
    runs = [[place for _, place in run] for _, run in rows]
    if len(runs) < 2 or any(run[0].value != 0 or not run[-1].value for run in runs):
        return None
    cells, start = [], 0.0
    for run in runs:
        cells += [
            cell if cell.value is None else cell._replace(value=start + cell.value) for cell in run
        ]
        start += run[-1].value or 0.0
    return places._replace(cells=cells)
