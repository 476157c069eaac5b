"""A page as SVG: real text, a size in millimetres, and groups by panel, layer and step."""

from __future__ import annotations

import base64
import re
from collections import Counter, defaultdict
from itertools import groupby
from typing import Any

import svgwrite

from graphostatics.render import fonts
from graphostatics.render.lettering import RISE, printable
from graphostatics.render.marks import LAYERS, Dot, Ink, Mark, Page, Path, Text, layer

# The fallbacks have the widths of STIX, for editors that ignore embedded fonts.
FAMILIES = "Plate, STIXGeneral, 'Times New Roman', 'Liberation Serif', Times, serif"
FACES = {"roman": {}, "italic": {"font-style": "italic"}, "bold": {"font-weight": "bold"}}


def svg(page: Page) -> str:
    width, height = map(_number, page.size)
    drawing = svgwrite.Drawing(
        size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False,
        font_family=FAMILIES, stroke_linecap="round", stroke_linejoin="round", fill="none",
        style="font-kerning:none",
    )  # fmt: skip
    drawing.set_desc(title=printable(page.title))
    drawing.defs.add(drawing.style(_embedded_fonts(page)))
    drawing.add(drawing.rect((0, 0), (width, height), fill="#ffffff"))

    used: Counter[str] = Counter()

    def group(parent: Any, name: str) -> Any:
        name = re.sub(r"[^A-Za-z0-9]+", "-", name)
        used[name] += 1
        return parent.add(drawing.g(id=name if used[name] == 1 else f"{name}-{used[name]}"))

    for panel, marks in groupby(page.marks, lambda mark: mark.tag.panel):
        outer = group(drawing, panel)
        outer["data-panel"] = printable(panel)
        for (level, step), some in groupby(marks, lambda mark: (layer(mark), mark.tag.step)):
            inner = group(outer, f"{panel}-{LAYERS[level]}-step-{step}")
            inner["data-step"] = step
            for mark in some:
                inner.add(_element(drawing, mark))
    text: str = drawing.tostring()
    return re.sub(r"<(?=g |path |circle |text )", "\n<", text) + "\n"


def _element(drawing: Any, mark: Mark) -> Any:
    if isinstance(mark, Path):
        element = drawing.path(_outline(mark), **_ink(mark.ink))
    elif isinstance(mark, Dot):
        centre = tuple(map(_number, mark.centre))
        element = drawing.circle(centre, _number(mark.radius), **_ink(mark.ink))
    else:
        element = _text(drawing, mark)
    element["class"] = printable(mark.tag.role)
    if mark.tag.element is not None:
        element["data-element"] = mark.tag.element
    if mark.tag.name:
        element["data-name"] = printable(mark.tag.name)
    return element


def _outline(path: Path) -> str:
    runs = (" L".join(f"{_number(x)} {_number(y)}" for x, y in run) for run in path.runs)
    return " ".join(f"M{run}{' Z' * path.closed}" for run in runs)


def _ink(ink: Ink) -> dict[str, str]:
    attributes = {"fill": ink.fill} if ink.fill else {}
    if ink.stroke:
        attributes |= {"stroke": ink.stroke, "stroke-width": _number(ink.width)}
    if ink.dash:
        attributes["stroke-dasharray"] = " ".join(map(_number, ink.dash))
    return attributes


def _text(drawing: Any, text: Text) -> Any:
    spans = list(text.spans)
    lead = spans.pop(0).text if spans and spans[0][1:] == ("roman", 0) else ""
    element = drawing.text(
        lead, insert=tuple(map(_number, text.at)), font_size=_number(text.size), fill=text.colour
    )
    if text.anchor != "start":
        element["text-anchor"] = text.anchor
    level = 0
    for span in spans:
        run = element.add(drawing.tspan(span.text, **FACES[span.face]))
        if span.level:
            run["font-size"] = _number(text.size * span.scale)
        if span.level != level:
            run["dy"] = _number(text.size * (RISE[level] - RISE[span.level]))
        level = span.level
    return element


def _embedded_fonts(page: Page) -> str:
    used: dict[fonts.Face, set[str]] = defaultdict(set)
    for mark in page.marks:
        for span in mark.spans if isinstance(mark, Text) else ():
            used[span.face].update(span.text)
    rules = []
    for face, characters in sorted(used.items()):
        data = base64.b64encode(fonts.subset(face, characters)).decode()
        style = "".join(f"{key}:{value};" for key, value in FACES[face].items())
        # With a range of its own, each sheet's subset can share a web page with the others.
        codes = ",".join(f"U+{ord(c):X}" for c in sorted(characters) if fonts.has(face, c))
        source = f"src:url(data:font/ttf;base64,{data})"
        rules.append(f"@font-face{{font-family:Plate;{style}unicode-range:{codes};{source}}}")
    return "\n".join(rules)


def _number(value: float) -> str:
    text = f"{value:.3f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text
