"""A page as DXF, in millimetres of paper, with a layer for each role."""

from __future__ import annotations

import io
import re
from typing import Any

from graphostatics.errors import OutputError
from graphostatics.render.lettering import RISE
from graphostatics.render.marks import XY, Dot, Ink, Page, Path, Text

FONTS = {"roman": "times.ttf", "italic": "timesi.ttf", "bold": "timesbd.ttf"}
# DXF sizes type by its capitals.
CAPITAL = 0.662
# Colour 7 is black on paper and white on a dark screen.
FOREGROUND = 7
FIT = 5
# Text is cut within %%d, %<field>% and \U+00B0, so that no program reads them as codes.
_WITHIN_CODES = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=[UMum]\+)")


def dxf(page: Page) -> bytes:
    try:
        import ezdxf
    except ImportError:
        raise OutputError(
            "DXF needs the optional extra 'dxf': pip install 'graphostatics[dxf]'"
        ) from None

    library: Any = ezdxf
    # Without this the file holds the time and a random number.
    before = library.options.write_fixed_meta_data_for_testing
    library.options.write_fixed_meta_data_for_testing = True
    try:
        document = library.new("R2010", units=library.units.MM)
        _Drawing(document, page).draw()
        stream = io.StringIO()
        document.write(stream)
    finally:
        library.options.write_fixed_meta_data_for_testing = before
    return stream.getvalue().encode()


class _Drawing:
    def __init__(self, document: Any, page: Page) -> None:
        self.document, self.page, self.space = document, page, document.modelspace()
        self.dashes: dict[tuple[float, ...], str] = {(): "Continuous"}

    def draw(self) -> None:
        document, (width, height) = self.document, self.page.size
        document.header["$LWDISPLAY"] = 1
        self.space.reset_extents((0, 0, 0), (width, height, 0))
        self.space.reset_limits((0, 0), (width, height))
        document.set_modelspace_vport(1.05 * height, (width / 2, height / 2))
        for face, font in FONTS.items():
            document.styles.add(face, font=font)
        # A layer takes the look of its first line, so the lines go first.
        for mark in sorted(self.page.marks, key=lambda mark: not isinstance(mark, Path)):
            if isinstance(mark, Path):
                self._path(mark)
            elif isinstance(mark, Dot):
                self._dot(mark)
            else:
                self._text(mark)
        # Left to itself, ezdxf lists these in an order that differs from run to run.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)

    def _path(self, path: Path) -> None:
        runs = [[self._turned(place) for place in run] for run in path.runs]
        if path.ink.fill:
            area = self._area(path.tag.role, path.ink.fill)
            for run in runs:
                area.paths.add_polyline_path(run)
        for run in runs if path.ink.stroke else ():
            look = self._look(path.tag.role, path.ink)
            self.space.add_lwpolyline(run, close=path.closed, dxfattribs=look)

    def _dot(self, dot: Dot) -> None:
        centre = self._turned(dot.centre)
        self.space.add_circle(centre, dot.radius, dxfattribs=self._look(dot.tag.role, dot.ink))
        if dot.ink.fill and dot.ink.fill != "#ffffff":
            self._area(dot.tag.role, dot.ink.fill).paths.add_edge_path().add_arc(centre, dot.radius)

    def _text(self, text: Text) -> None:
        """Each run is fitted to its place, since a program may well lack the font."""
        x, look = text.left, self._look(text.tag.role, Ink(text.colour), penless=True)
        for span in text.spans:
            for words in _WITHIN_CODES.split(span.text):
                y = text.at[1] - text.size * RISE[span.level]
                whole, from_ink, to_ink = (
                    text.size * span._replace(text=part).width
                    for part in (words, words.lstrip(), words.rstrip())
                )
                place: dict[str, Any] = {"insert": self._turned((x + whole - from_ink, y))}
                if len(words.strip()) > 1:
                    place |= {"halign": FIT, "align_point": self._turned((x + to_ink, y))}
                if words.strip():
                    self.space.add_text(
                        words.strip().replace("^", "^ "),
                        height=round(CAPITAL * text.size * span.scale, 4),
                        dxfattribs={**look, **place, "style": span.face},
                    )
                x += whole

    def _area(self, role: str, colour: str) -> Any:
        look = self._look(role, Ink(colour), penless=True)
        return self.space.add_hatch(color=look.get("color", 256), dxfattribs=look)

    def _look(self, role: str, ink: Ink, *, penless: bool = False) -> dict[str, Any]:
        """The layer of a role, and whatever this ink has that the layer has not."""
        name = re.sub(r'[<>/\\":;?*|=`,\x00-\x1f]', "_", role) or "0"
        own = _colour(ink.stroke or "#000000")
        if not penless:
            own |= {"lineweight": round(100 * ink.width), "linetype": self._linetype(ink.dash)}
        if name not in self.document.layers:
            self.document.layers.new(name, dxfattribs=own)
        layer = self.document.layers.get(name).dxf
        if all(layer.get(key) == value for key, value in own.items()):
            return {"layer": name}
        return {"layer": name, **own}

    def _linetype(self, dash: tuple[float, ...]) -> str:
        if dash not in self.dashes:
            self.dashes[dash] = f"dashes_{len(self.dashes)}"
            pattern = [-length if k % 2 else length for k, length in enumerate(dash)]
            self.document.linetypes.add(self.dashes[dash], [sum(dash), *pattern])
        return self.dashes[dash]

    def _turned(self, place: XY) -> XY:
        return round(place[0], 6), round(self.page.size[1] - place[1], 6)


def _colour(colour: str) -> dict[str, Any]:
    if max(bytes.fromhex(colour[1:])) < 48:
        return {"color": FOREGROUND}
    return {"color": 8, "true_color": int(colour[1:], 16)}
