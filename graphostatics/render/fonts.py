"""The STIX faces that ship inside matplotlib: their metrics, and subsets to embed."""

from __future__ import annotations

import io
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

from graphostatics.errors import OutputError

Face = Literal["roman", "italic", "bold"]

_FILES = {"roman": "STIXGeneral", "italic": "STIXGeneralItalic", "bold": "STIXGeneralBol"}
# A viewer draws a missing letter in a face of its own; a full em leaves room for most.
_UNKNOWN_WIDTH = 1.0
_ASCENT, _DESCENT = 0.88, 0.22


def font_file(face: Face) -> Path:
    """Found without importing matplotlib, which takes half a second."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise OutputError("plates need the fonts of matplotlib, which is not installed")
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{_FILES[face]}.ttf"


@cache
def _font(face: Face) -> Any:
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_file(face).read_bytes()), lazy=True)
    # Reading thousands of glyph names would be the slowest part, and none is needed.
    font.setGlyphOrder([f"g{number}" for number in range(font["maxp"].numGlyphs)])
    return font


@cache
def _glyphs(face: Face) -> dict[int, str]:
    return dict(_font(face).getBestCmap())


def has(face: Face, character: str) -> bool:
    return ord(character) in _glyphs(face)


@cache
def advance(face: Face, character: str) -> float:
    """The width of a character, in ems."""
    font, glyph = _font(face), _glyphs(face).get(ord(character))
    return font["hmtx"][glyph][0] / font["head"].unitsPerEm if glyph else _UNKNOWN_WIDTH


def subset(face: Face, characters: Iterable[str]) -> bytes:
    """A TrueType font of just these characters, so that a plate looks the same everywhere."""
    from fontTools.fontBuilder import FontBuilder

    font, known = _font(face), _glyphs(face)
    codes = {code: known[code] for code in sorted(map(ord, set(characters))) if code in known}
    names = ["g0", *dict.fromkeys(codes.values())]
    em = font["head"].unitsPerEm
    ascent, descent = round(_ASCENT * em), round(_DESCENT * em)

    builder = FontBuilder(em, isTTF=True)
    builder.updateHead(created=3_000_000_000, modified=3_000_000_000)
    builder.font.recalcTimestamp = builder.font.recalcBBoxes = False
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(codes)
    builder.setupGlyf({name: _outline(face, name) for name in names}, calcGlyphBounds=False)
    builder.setupHorizontalMetrics({name: font["hmtx"][name] for name in names})
    builder.setupHorizontalHeader(ascent=ascent, descent=-descent)
    notice = font["name"].getDebugName(0) or ""
    builder.setupNameTable(
        {"familyName": "Plate", "styleName": face, "copyright": notice}, mac=False
    )
    builder.setupOS2(usWinAscent=ascent, usWinDescent=descent, fsType=0, ulUnicodeRange1=1)
    builder.setupPost(keepGlyphNames=False)
    builder.updateHead(xMin=-em // 2, yMin=-em // 2, xMax=3 * em // 2, yMax=3 * em // 2)
    builder.font["maxp"].maxPoints, builder.font["maxp"].maxContours = 1000, 100
    buffer = io.BytesIO()
    builder.save(buffer)
    return buffer.getvalue()


@cache
def _outline(face: Face, name: str) -> Any:
    """A glyph with its components merged in, and without hints."""
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    glyphs = _glyph_set(face)
    recording, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(recording)
    recording.replay(pen)
    outline = pen.glyph()
    outline.recalcBounds(None)
    return outline


@cache
def _glyph_set(face: Face) -> Any:
    return _font(face).getGlyphSet()
