"""Results in memory, as a listing: arrays, mappings, records, and any library's data frame."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from graphostatics.errors import ModelError
from graphostatics.files.cells import LARGEST, Cell, decimal_mark, read_cell
from graphostatics.files.tables import Block, Column, Listing


def listing_of(table: Any, more: Mapping[str, Any]) -> Listing:
    """Columns of one length form a block, and a mapping of names to values is a block itself."""
    by_length: dict[int, list[Column]] = {}
    named = []
    for header, values in [*_columns(table), *more.items()]:
        if isinstance(values, Mapping) or _has_named_rows(values):
            pairs = dict(values.items())
            named.append([_column("name", pairs), _column(header, pairs.values())])
        else:
            column = _column(header, values if _is_many(values) else [values])
            by_length.setdefault(len(column.cells), []).append(column)
    blocks = [*by_length.values(), *named]
    return Listing([Block(each, range(1, len(each[0].cells) + 1)) for each in blocks])


def _columns(table: Any) -> list[tuple[Any, Any]]:
    if table is None:
        return []
    if isinstance(table, Mapping):
        return list(table.items())
    if hasattr(table, "columns"):
        return _frame_columns(table)
    if names := getattr(getattr(table, "dtype", None), "names", None):
        return [(name, table[name]) for name in names]
    if isinstance(table, list | tuple) and all(isinstance(row, Mapping) for row in table):
        names = dict.fromkeys(name for row in table for name in row)
        return [(name, [row.get(name) for row in table]) for name in names]
    raise ModelError(
        f"the columns of this {type(table).__name__} have no names. Give a path, a data frame, "
        "a mapping, or arrays by name, as in verify(x=..., moment=...)"
    )


def _frame_columns(frame: Any) -> list[tuple[Any, Any]]:
    names = list(getattr(frame, "column_names", frame.columns))
    if len(set(names)) < len(names):
        raise ModelError("two columns of the data frame have one name")
    # In a frame, NaN is how an empty cell is kept.
    columns = [(name, [None if _is_missing(v) else v for v in frame[name]]) for name in names]
    label = getattr(getattr(frame, "index", None), "name", None)
    if label is not None or _has_named_rows(frame):
        columns.insert(0, (label or "name", list(frame.index)))
    return columns


def _is_missing(value: Any) -> bool:
    return str(value) in ("nan", "<NA>")


def _has_named_rows(values: Any) -> bool:
    index = getattr(values, "index", None)
    return isinstance(index, Iterable) and any(isinstance(label, str) for label in index)


def _is_many(values: Any) -> bool:
    is_scalar = isinstance(values, str) or getattr(values, "ndim", 1) == 0
    return isinstance(values, Iterable) and not is_scalar


def _column(header: Any, values: Iterable[Any]) -> Column:
    found = [each.item() if getattr(each, "ndim", 1) == 0 else each for each in values]
    mark = decimal_mark(each for each in found if isinstance(each, str))
    cells = [read_cell(each, mark) if isinstance(each, str) else _exact(each) for each in found]
    return Column(str(header), cells)


def _exact(value: Any) -> Cell:
    if value is None:
        return Cell("")
    if isinstance(value, list | tuple):  # The two ends of a bar.
        return Cell("-".join(map(str, value)), fault=f"{value!r:.40} is not one number")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return read_cell(str(value))
    if not abs(value) < LARGEST:
        return Cell("", fault="is NaN, or too large to be a result")
    return Cell(f"{float(value):.15g}", float(value))
