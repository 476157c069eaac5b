"""From the text of a table to rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from graphostatics.errors import Fault, ModelError
from graphostatics.files.cells import is_number

# In order of trust: a comma may be a decimal mark, and a space may stand inside a name.
SEPARATORS = ("\t", ";", "|", ",", " ")

MOST_COLUMNS = 500

_LETTERS_TRIED = 20_000
_DECLARED = re.compile(r'"?sep=(.)"?[ ,;\t]*', re.I)
_WORD = re.compile(r'"([^"]*)"|([\[(]\S*|\S+(?: ?[\[(][^\d\])][^\])]{0,20}[\])])?)')
_RUN_TOGETHER = re.compile(r"\d[\s;|]+[-+]?\d")


class Row(NamedTuple):
    line: int
    cells: list[str]


def split(text: str) -> tuple[list[Row], str]:
    """The rows, each with its line, and the separator that gives most rows of clean numbers."""
    lines = ["" if _is_decoration(line) else line for line in text.split("\n")]
    if (declared := _DECLARED.fullmatch(lines[0])) and declared[1] in SEPARATORS:
        return list(_rows("\n".join(["", *lines[1:]]), declared[1])), declared[1]
    text = "\n".join(lines)
    if all(map(is_number, [line for line in lines if "," in line] or [""])):
        separator = ";"  # One column, with decimal commas.
    else:
        sample = text.lstrip()[:_LETTERS_TRIED]
        separator = max(SEPARATORS, key=lambda separator: _merit(sample, separator))
    return list(_rows(text, separator)), separator


def _is_decoration(line: str) -> bool:
    """A code fence, or a rule under a header."""
    return line.startswith("```") or (
        bool(re.search("[-=_]{3}", line)) and not line.strip("-=_+|: ")
    )


def _merit(text: str, separator: str) -> int:
    rows: list[list[str]] = []
    with suppress(ModelError):  # It is raised again if this separator is chosen.
        rows += (row.cells for row in _rows(text, separator))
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
    for row in _aligned(text) if separator == " " else _separated(text, separator):
        if any(row.cells[MOST_COLUMNS:]):
            raise ModelError([Fault(f"has more than {MOST_COLUMNS} columns", line=row.line)])
        yield row._replace(cells=row.cells[:MOST_COLUMNS])


def _aligned(text: str) -> Iterator[Row]:
    for number, line in enumerate(text.split("\n"), 1):
        words = _WORD.findall(line.lstrip().removeprefix("# "))
        yield Row(number, [quoted or bare for quoted, bare in words])


def _separated(text: str, separator: str) -> Iterator[Row]:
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
