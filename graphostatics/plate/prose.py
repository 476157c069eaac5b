"""Captions and tables, set in a column from the top down."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from graphostatics.geometry import Step
from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.render import lettering
from graphostatics.render.marks import TablePlace
from graphostatics.report import Table

Block = str | Step | Table

LEADING, ROW, BLOCK_GAP, COLUMN_GAP = 3.45, 3.6, 3.0, 2.4


def text_height(text: str, width: float) -> float:
    return LEADING * len(lettering.wrap(text, NOTE, width))


def write(paper: Panel, box: Box, text: str) -> float:
    """Set a paragraph at the top of a box, and return its height."""
    lines = lettering.wrap(text, NOTE, box.width)
    for number, line in enumerate(lines):
        paper.text((box.x0, box.y0 + 2.5 + LEADING * number), line, size=NOTE)
    return LEADING * len(lines)


def height_of(blocks: Sequence[Block], width: float) -> float:
    """The height that blocks would take. Tables that are too wide take none: they are left over."""
    return sum(
        BLOCK_GAP + _table_height(len(block.rows)) * (table_width(block) <= width)
        if isinstance(block, Table)
        else BLOCK_GAP / 2 + text_height(_words(block), width)
        for block in blocks
    )


def flow(paper: Panel, box: Box, blocks: Sequence[Block], *, split: bool = False) -> list[Block]:
    """Set as many blocks as fit, and return the rest. Only with ``split`` may a table break."""
    left_over: list[Block] = []
    for block in blocks:
        if isinstance(block, Table):
            room = int((box.height - _table_height(0)) / ROW + 1e-9)
            fits = table_width(block) <= box.width and (
                (split and room > 2) or room >= len(block.rows)
            )
            if not fits or (split and left_over):
                left_over.append(block)
                continue
            _set_table(paper, box, replace(block, rows=block.rows[:room]))
            left_over += [replace(block, rows=block.rows[room:])] if block.rows[room:] else []
            used = _table_height(len(block.rows[:room])) + BLOCK_GAP
        elif left_over or text_height(_words(block), box.width) > box.height:
            left_over.append(block)
            continue
        else:
            pen = paper.during(block.number) if isinstance(block, Step) else paper
            used = write(pen, box, _words(block)) + BLOCK_GAP / 2
        box = box._replace(y0=box.y0 + used)
    return left_over


def table_width(table: Table) -> float:
    widths = _column_widths(table)
    return max(
        sum(widths) + COLUMN_GAP * (len(widths) - 1), lettering.width(table.title, NOTE) * 1.08
    )


def _words(block: str | Step) -> str:
    return f"*{block.title}.* {block.caption}" if isinstance(block, Step) else block


def _table_height(rows: int) -> float:
    return 9.6 + ROW * rows


def _column_widths(table: Table) -> list[float]:
    columns = zip(table.header, *table.rows)
    return [max(lettering.width(cell, SMALL) for cell in column) for column in columns]


def _set_table(paper: Panel, box: Box, table: Table) -> None:
    widths = _column_widths(table)
    gaps = max(len(widths) - 1, 1)
    gap = min((box.width - sum(widths)) / gaps, 9.0)
    right = box.x0 + sum(widths) + gap * gaps
    paper.text((box.x0, box.y0 + 2.5), f"*{table.title}*", size=NOTE)
    foot = _table_height(len(table.rows)) - 0.4
    whole = Box(box.x0, box.y0, right, box.y0 + foot).inset(-0.1)
    paper.canvas.tables.append(TablePlace(whole, table.is_given))
    for y in (3.9, 8.3, foot):
        paper.line([(box.x0, box.y0 + y), (right, box.y0 + y)], "rule")
    baselines = [7.0, *(11.4 + ROW * number for number in range(len(table.rows)))]
    for y, (name, *cells) in zip(baselines, (table.header, *table.rows)):
        paper.text((box.x0, box.y0 + y), name, size=SMALL)
        x = box.x0 + widths[0]
        for cell, width in zip(cells, widths[1:]):
            x += gap + width
            paper.text((x, box.y0 + y), cell, size=SMALL, anchor="end")
