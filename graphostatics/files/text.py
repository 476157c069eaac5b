"""The one place where a user's file becomes text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from graphostatics.errors import Fault, ModelError

LARGEST_FILE = 10_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = "is not a text file in UTF-8, UTF-16 or Windows-1252"
# Bytes that Windows-1252 lacks; a run of accents too long for a Western word; or UTF-8.
_NOT_WESTERN = re.compile(
    rb"[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x80|^\xef\xbb\xbf"
)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise ModelError(f"cannot be read: {cause.lower()}", str(path)) from None
    if len(data) > LARGEST_FILE:
        raise ModelError(f"is larger than the limit of {LARGEST_FILE // 10**6} MB", str(path))
    try:
        return decode(data)
    except ModelError as error:
        raise ModelError(error.faults, str(path)) from None


def decode(data: bytes) -> str:
    """Text with plain line ends, from whatever an editor or a spreadsheet wrote."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or b"\0" in data:
            raise ModelError(_NOT_TEXT) from None
        text = _western(data, error.start)
    if "\0" in text:
        raise ModelError(_NOT_TEXT)
    return re.sub(r"\r*\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a")


def _western(data: bytes, first_stray: int) -> str:
    """Windows-1252, unless that would turn another script or damaged UTF-8 into nonsense."""
    if _NOT_WESTERN.search(data):
        cause = (
            "is in neither UTF-8 nor Windows-1252, so it cannot be read. Save the file as UTF-8."
        )
        raise ModelError([Fault(cause, line=data.count(b"\n", 0, first_stray) + 1)])
    return data.decode("cp1252")
