"""From the text of a table to rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from graphostatics.errors import Fault, ModelError
from graphostatics.files.cells import is_number

# In order of trust: a comma may be a decimal mark, and a space may stand inside a name.
SEPARATORS = ("\t", ";", "|", ",", " ")

_ROWS_TRIED = 300
_DECLARED = re.compile(r'\A\s*?"?sep=(.)"?[ ,;\t]*$', re.I | re.M)
_DECORATION = re.compile(r"^ *(```.*|[-=_+|: ]*[-=_]{3}[-=_+|: ]*)$", re.M)
_WORD = re.compile(r'"([^"]*)"|([\[(]\S*|\S+(?: ?[\[(][^\d\])][^\])]{0,20}[\])])?)')
_RUN_TOGETHER = re.compile(r"\d(\s*[;|\t]\s*|\s+)[-+]?\d")


class Row(NamedTuple):
    line: int
    cells: list[str]


def split(text: str) -> tuple[list[Row], str]:
    """The rows, each with its line, and the separator that gives most rows of clean numbers."""
    declared = _DECLARED.match(text)
    text = _DECORATION.sub("", _DECLARED.sub(lambda found: "\n" * found[0].count("\n"), text))
    if declared and declared[1] in SEPARATORS:
        separator = declared[1]
    elif all(map(is_number, [line for line in text.split("\n") if "," in line] or [""])):
        separator = ";"  # One column, with decimal commas.
    else:
        separator = max(SEPARATORS, key=lambda separator: _merit(text, separator))
    return list(_rows(text, separator)), separator


def _merit(text: str, separator: str) -> int:
    rows: list[list[str]] = []
    with suppress(ModelError):  # It is raised again if this separator is chosen.
        rows += (row.cells for row in islice(_rows(text, separator), _ROWS_TRIED))
    return sum(
        len(cells) > 1
        and any(map(is_number, cells))
        and not any(_is_unsplit(cell, separator) for cell in cells)
        for cells in rows
    )


def _is_unsplit(cell: str, separator: str) -> bool:
    if separator == " " and cell.endswith(tuple(SEPARATORS)):
        return True
    return bool(_RUN_TOGETHER.search(cell)) and not (
        is_number(cell) or re.search(r"[a-df-z]", cell)
    )


def _rows(text: str, separator: str) -> Iterator[Row]:
    if separator == " ":
        for number, line in enumerate(text.split("\n"), 1):
            words = _WORD.findall(line.lstrip().removeprefix("# "))
            yield Row(number, [quoted or bare for quoted, bare in words])
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 2 for cell in cells):
                raise csv.Error
            yield Row(number, [" ".join(cell.split()) for cell in cells])
            number = reader.line_num + 1
    except csv.Error:
        cause = "a cell runs on without end; is a quotation mark left open?"
        raise ModelError([Fault(cause, line=number)]) from None
