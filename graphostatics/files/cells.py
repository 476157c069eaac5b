"""The cells of a table: numbers as programs print them, and how finely they are printed."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from graphostatics.units import parse_number, parse_unit

DecimalMark = Literal[".", ",", ""]
LARGEST = 1e100

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN = _FULL_WIDTH | str.maketrans("−–’\u00a0\u2009\u202f", "--'   ", "\u200b\u200e\ufeff")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>(?:[1-9]\d{0,2}(?:[ ']\d{3})+|\d*)[\d.,]*)"
    r"(?:[eEdD](?P<power>[-+]?\d{1,3}))?(?P<minus>-?)\s*(?P<unit>\D.{0,19})?",
    re.ASCII,
)
_LONGEST = 80
_BLANK = re.compile(r"[-—./]*|n/?a|n\.a\.|none|null", re.I)
_FAILED = re.compile(r"[-+]?(nan|inf|infinity|∞)|#[A-ZÜ/0]+[!?]?|#{3,}|\*{3,}|err:\d+", re.I)
_MAY_BE_GROUPED = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Cell(NamedTuple):
    """``step`` is the worth of the last printed digit, and ``fault`` why there is no value."""

    text: str
    value: float | None = None
    step: float = 0.0
    unit: str = ""
    fault: str = ""

    @property
    def is_blank(self) -> bool:
        return self.value is None and not self.fault


def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(text.translate(_PLAIN).strip()))


def is_number(text: str) -> bool:
    """Whether a number is meant, be it one that a program failed to work out."""
    return bool(_parts(text) or _FAILED.fullmatch(text.strip()))


def is_unit(text: str) -> bool:
    if text.lower() in ("°", "deg", "%"):
        return True
    try:
        return any(parse_unit(text)[1]) or text.lower() == "rad"
    except (ValueError, OverflowError):
        return False


def decimal_mark(texts: Iterable[str], separator: str = "") -> DecimalMark:
    """The mark that the unmistakable numbers use, which settles what 1,250 and 1.250 mean."""
    marks = set()
    for parts in filter(None, map(_parts, texts)):
        digits = parts["digits"]
        last = re.sub(r"[^.,]", "", digits)[-1:]
        if last and (parts["power"] or not _MAY_BE_GROUPED.fullmatch(digits)):
            marks.add(last if digits.count(last) == 1 else ".,".replace(last, ""))
        elif last and separator == ";":
            marks.add(f"perhaps {last}")
    if marks - {"perhaps .", "perhaps ,"} == {","} or marks == {"perhaps ,"}:
        return ","
    return "." if "." in marks and "," not in marks else ""


def read_cell(text: str, mark: DecimalMark = "") -> Cell:
    """
    >>> read_cell("−1.250,5 kN")
    Cell(text='−1.250,5 kN', value=-1250.5, step=0.1, unit='kN', fault='')
    """
    if is_blank(text):
        return Cell(text)
    unread = Cell(text, fault=f"{text[:40]!r} is not a number")
    if not (parts := _parts(text)):
        return unread
    digits = parts["digits"]
    if _MAY_BE_GROUPED.fullmatch(digits) and (mark or parts["power"]):
        is_decimal = parts["power"] or mark in digits
        digits = re.sub("[.,]", "." if is_decimal else "", digits)
    try:
        size = parse_number(digits)
    except ValueError as error:
        return unread._replace(fault=str(error))
    fraction = re.search(r"([.,])(\d*)$", digits)
    decimals = len(fraction[2]) if fraction and digits.count(fraction[1]) == 1 else 0
    power = int(parts["power"] or 0)
    value, step = float(f"{size:.{decimals}f}e{power}"), float(f"1e{power - decimals}")
    if max(value, step) > LARGEST:
        return unread._replace(fault=f"{text[:40]!r} is too large to be a result")
    is_negative = "-" in (parts["sign"], parts["minus"])
    return Cell(text, 0.0 - value if is_negative else value, step, parts["unit"] or "")


def roundings(cells: Sequence[Cell]) -> list[float]:
    """How far each number of a column may lie from what it was rounded from.

    Programs drop trailing zeros, so a 45 among 36.25s stands for 45.00. The column is taken to
    have as many decimals, or as many significant digits, as its finest cell.

    >>> roundings([read_cell(text) for text in ("0", "45", "112.5", "0.125")])
    [0.0005, 0.005, 0.05, 0.0005]
    """
    printed = [(abs(cell.value), cell.step) for cell in cells if cell.value and cell.step]
    if not printed:
        return [cell.step / 2 if cell.step < 1 else 0.0 for cell in cells]
    finest = min(step for _, step in printed)
    digits = max(_order(value) - _order(step) for value, step in printed)

    def step(cell: Cell) -> float:
        significant = float(f"1e{_order(abs(cell.value)) - digits}") if cell.value else 0.0
        return min(cell.step, max(finest, significant))

    return [step(cell) / 2 for cell in cells]


def _order(size: float) -> int:
    return math.floor(math.log10(size) + 1e-12)


@lru_cache(maxsize=4096)
def _parts(text: str) -> re.Match[str] | None:
    plain = text.translate(_PLAIN).strip()
    if plain.startswith("(") and plain.endswith(")"):
        plain = f"-{plain[1:-1]}"  # As accountants, and so spreadsheets, write it.
    parts = _NUMBER.fullmatch(plain) if len(plain) <= _LONGEST else None
    if not parts or not re.search(r"\d", parts["digits"]) or (parts["sign"] and parts["minus"]):
        return None
    return parts if not parts["unit"] or is_unit(parts["unit"]) else None
