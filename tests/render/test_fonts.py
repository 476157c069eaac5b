"""The subsets are copied byte by byte, so fontTools reads them back as a second opinion."""

import io

import pytest
from fontTools.ttLib import TTFont

from graphostatics.render import fonts


@pytest.mark.parametrize("face", ["roman", "italic", "bold"])
def test_every_glyph_keeps_its_outline_and_its_width(face):
    whole = TTFont(fonts.font_file(face))
    names = {code: name for code, name in whole.getBestCmap().items() if code < 0xFFFF}
    copy = TTFont(io.BytesIO(fonts.subset(face, map(chr, names))), checkChecksums=2)
    copied = copy.getBestCmap()
    assert copied.keys() == names.keys()
    for code, name in names.items():
        outline, original = copy["glyf"][copied[code]], whole["glyf"][name]
        assert not original.isComposite()
        assert getattr(outline, "coordinates", None) == getattr(original, "coordinates", None)
        assert copy["hmtx"][copied[code]] == whole["hmtx"][name]
        assert fonts.advance(face, chr(code)) == whole["hmtx"][name][0] / whole["head"].unitsPerEm
