"""The STIX faces that ship inside matplotlib: their metrics, and subsets to embed."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import accumulate
from pathlib import Path
from typing import Literal

from fontTools.ttLib.sfnt import SFNTReader, SFNTWriter

from graphostatics.errors import OutputError

Face = Literal["roman", "italic", "bold"]

_FILES = {"roman": "STIXGeneral", "italic": "STIXGeneralItalic", "bold": "STIXGeneralBol"}
# A viewer draws a missing letter in a face of its own; a full em leaves room for most.
_UNKNOWN_WIDTH = 1.0
_EM, _ASCENT, _DESCENT = 1000, 880, 220
_COPIED = ("OS/2", "head", "hhea", "maxp")
_NOTICE = "From the STIX fonts, copyright 2001-2010 the STI Pub Companies. SIL Open Font License."


def font_file(face: Face) -> Path:
    """Found without importing matplotlib, which takes half a second."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise OutputError("plates need the fonts of matplotlib, which is not installed")
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{_FILES[face]}.ttf"


@cache
def _tables(face: Face) -> dict[str, bytes]:
    """Undecoded: building objects for thousands of glyphs would cost more than the whole plate."""
    with font_file(face).open("rb") as file:
        reader = SFNTReader(file)
        return {tag: reader[tag] for tag in (*_COPIED, "cmap", "glyf", "hmtx", "loca")}


@cache
def _glyphs(face: Face) -> dict[int, int]:
    """The number of each character's glyph, from the ranges of the full Unicode map."""
    table = _tables(face)["cmap"]
    maps = struct.iter_unpack(">HHI", table[4 : 4 + 8 * table[3]])
    at = next(offset for platform, encoding, offset in maps if (platform, encoding) == (3, 10))
    (count,) = struct.unpack_from(">I", table, at + 12)
    ranges = struct.iter_unpack(">III", table[at + 16 : at + 16 + 12 * count])
    return {
        code: glyph + code - first
        for first, last, glyph in ranges
        for code in range(first, min(last, 0xFFFE) + 1)
    }


def has(face: Face, character: str) -> bool:
    return ord(character) in _glyphs(face)


@cache
def advance(face: Face, character: str) -> float:
    """The width of a character, in ems."""
    glyph = _glyphs(face).get(ord(character))
    if glyph is None:
        return _UNKNOWN_WIDTH
    return int.from_bytes(_metrics(face, glyph)[:2]) / _EM


def subset(face: Face, characters: Iterable[str]) -> bytes:
    """A TrueType font of just these characters, so that a plate looks the same everywhere.

    No glyph of these faces is hinted or made of others, so each can be copied as it is.
    """
    source, known = _tables(face), _glyphs(face)
    codes = sorted(known.keys() & set(map(ord, characters)))
    glyphs = [0, *(known[code] for code in codes)]
    outlines = [
        source["glyf"][slice(*struct.unpack_from(">II", source["loca"], 4 * glyph))]
        for glyph in glyphs
    ]
    tables = {tag: bytearray(source[tag]) for tag in _COPIED}
    struct.pack_into(">H", tables["maxp"], 4, len(glyphs))
    struct.pack_into(">H", tables["hhea"], 34, len(glyphs))
    struct.pack_into(">hhh", tables["hhea"], 4, _ASCENT, -_DESCENT, 0)
    struct.pack_into(">hhhHH", tables["OS/2"], 68, _ASCENT, -_DESCENT, 0, _ASCENT, _DESCENT)
    made = {
        "cmap": _character_map(codes),
        "glyf": b"".join(outlines),
        "hmtx": b"".join(_metrics(face, glyph) for glyph in glyphs),
        "loca": struct.pack(f">{len(glyphs) + 1}I", 0, *accumulate(map(len, outlines))),
        "name": _names(
            _NOTICE, "Plate", face, f"Plate-{face}", f"Plate {face}", "1", f"Plate-{face}"
        ),
        "post": struct.pack(">I28x", 0x30000),
    }
    buffer = io.BytesIO()
    writer = SFNTWriter(buffer, len(tables) + len(made), "\0\1\0\0")
    for tag, data in sorted({**tables, **made}.items()):
        writer[tag] = bytes(data)
    writer.close()
    return buffer.getvalue()


def _metrics(face: Face, glyph: int) -> bytes:
    return _tables(face)["hmtx"][4 * glyph : 4 * glyph + 4]


def _character_map(codes: Sequence[int]) -> bytes:
    """Format 4, with a segment for each character; the first of them has glyph 1."""
    ends = [*codes, 0xFFFF]
    deltas = [(glyph - code) % 0x10000 for glyph, code in enumerate(codes, 1)] + [1]
    count, depth = len(ends), len(ends).bit_length() - 1
    header = [4, 16 + 8 * count, 0, 2 * count, 2 << depth, depth, 2 * count - (2 << depth)]
    words = [*header, *ends, 0, *ends, *deltas, *[0] * count]
    return struct.pack(f">4HI{len(words)}H", 0, 1, 3, 1, 12, *words)


def _names(*names: str) -> bytes:
    """The naming table, from name 0, the copyright, onwards."""
    texts = [name.encode("utf-16-be") for name in names]
    records = [
        struct.pack(">6H", 3, 1, 0x409, number, len(text), offset)
        for number, (text, offset) in enumerate(zip(texts, accumulate(map(len, texts), initial=0)))
    ]
    return b"".join([struct.pack(">3H", 0, len(names), 6 + 12 * len(names)), *records, *texts])
