"""Tables of results, as programs and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from graphostatics.errors import Fault, ModelError
from graphostatics.files.cells import Cell, decimal_mark, is_blank, is_number, is_unit, read_cell
from graphostatics.files.separators import Row, split
from graphostatics.files.text import read_text

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers")

Knows = Callable[[str], bool]


class Column(NamedTuple):
    header: str
    cells: Sequence[Cell]


class Block(NamedTuple):
    """Columns under one header. ``lines`` has the line of each row."""

    columns: Sequence[Column]
    lines: Sequence[int]


class Listing(NamedTuple):
    """Another program's results. Without a ``file``, they were given in memory."""

    blocks: Sequence[Block]
    file: Path | None = None
    unread_lines: Sequence[int] = ()

    def error(self, cause: str, line: int | None = None) -> ModelError:
        if self.file is None:
            return ModelError(f"row {line}: {cause}" if line else cause)
        return ModelError([Fault(cause, line=line)], str(self.file))


@dataclass
class _Draft:
    header: list[str]
    known: int
    rows: list[Row] = field(default_factory=list)


def read_table(file: Path, knows: Knows) -> Listing:
    """Read a file with one or more tables. A header is a row with a name that ``knows`` accepts."""
    if file.suffix.lower() in WORKBOOKS:
        raise ModelError("is a workbook; save its sheet as CSV", str(file))
    text = read_text(file)
    try:
        return parse_table(text, knows)._replace(file=file)
    except ModelError as error:
        raise ModelError(error.faults, str(file)) from None


def parse_table(text: str, knows: Knows) -> Listing:
    rows, separator = split(text)
    drafts, unread = _under_headers(rows, knows)
    if not drafts:
        drafts, unread = [_without_known_header(rows)], []
    mark = decimal_mark((c for each in drafts for row in each.rows for c in row.cells), separator)
    blocks = []
    for draft in drafts:
        _refuse_ragged_rows(draft, separator)
        texts = zip_longest(draft.header, *(row.cells for row in draft.rows), fillvalue="")
        columns = [
            Column(header or f"column {number}", [read_cell(text, mark) for text in cells])
            for number, (header, *cells) in enumerate(texts, 1)
            if header or any(cells)
        ]
        blocks.append(Block(columns, [row.line for row in draft.rows]))
    return Listing(blocks, unread_lines=unread)


def _under_headers(rows: Sequence[Row], knows: Knows) -> tuple[list[_Draft], list[int]]:
    """The tables, and the lines that seem to hold results but belong to none."""
    drafts: list[_Draft] = []
    unread, after_gap = [], True
    for row in rows:
        filled = [cell for cell in row.cells if not is_blank(cell)]
        last = drafts[-1] if drafts else None
        if not filled:
            after_gap = True
            continue
        numbers = sum(map(is_number, filled))
        known = 0 if numbers else sum(map(knows, filled))
        if last and not last.rows and all(is_unit(cell.strip("[]() ")) for cell in filled):
            last.header = _with_units(last.header, row.cells)
        elif last and not last.rows and not numbers:
            if known >= last.known:
                drafts[-1] = _Draft(row.cells, known)
            elif any(re.search(r"\d", cell) for cell in filled[1:]):
                last.rows.append(row)  # A name and a spoilt number.
            else:
                unread.append(row.line)
        elif known > 1 or (known and (after_gap or not last)):
            drafts.append(_Draft(row.cells, known))
        elif last and (numbers or len(filled) > 1) and not _is_comment(filled[0]):
            last.rows.append(row)
        elif (last and not after_gap) or numbers > 1:
            unread.append(row.line)
        after_gap = False
    return [draft for draft in drafts if draft.rows], unread


def _is_comment(first_cell: str) -> bool:
    return first_cell.startswith(("# ", "//", "% "))


def _with_units(header: Sequence[str], units: Sequence[str]) -> list[str]:
    bare = (re.sub(r"^[\[(]\s*|\s*[\])]$", "", unit) for unit in units)
    return [
        name if is_blank(unit) else f"{name} [{unit}]"
        for name, unit in zip_longest(header, bare, fillvalue="")
    ]


def _without_known_header(rows: Sequence[Row]) -> _Draft:
    """Bare pairs of a name and a value, or else a table whose columns an error can name."""
    filled = [row for row in rows if any(row.cells)]
    data = [row for row in filled if any(map(is_number, row.cells))]
    if not data:
        raise ModelError("has no rows of numbers, so there is nothing to compare")
    above = [row.cells for row in filled if row.line < data[0].line and any(row.cells[1:])]
    if above:
        return _Draft(above[-1], 0, [row for row in data if len(row.cells) <= len(above[-1])])
    if all(not is_number(row.cells[0]) and not any(row.cells[2:]) for row in data):
        return _Draft(["name", "value"], 0, data)
    cause = "no header stands above the numbers; add a row that names the columns, such as x,M,V"
    raise ModelError([Fault(cause, line=data[0].line)])


def _refuse_ragged_rows(draft: _Draft, separator: str) -> None:
    """Where a cell too many or too few may have shifted the others, none can be trusted."""
    width = len(draft.header)
    for line, cells in draft.rows:
        if any(cells[width:]) or (separator == " " and len(cells) < width):
            cause = f"has {len(cells)} cells under a header of {width}"
            if separator == ",":
                cause += "; with decimal commas, separate the cells by semicolons"
            raise ModelError([Fault(cause, line=line)])
