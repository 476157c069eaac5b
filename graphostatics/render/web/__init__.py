"""Pages as one HTML file that needs no network. Its script and style are the files beside this."""

from __future__ import annotations

import base64
import hashlib
import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from html import escape
from importlib.resources import files
from string import Template
from typing import Any, NamedTuple

from graphostatics.render.lettering import Span, printable
from graphostatics.render.marks import Page
from graphostatics.render.svg import svg

SCRIPTS = ("replay.js", "motion.js", "page.js")

_FACES = {"roman": "{}", "italic": "<i>{}</i>", "bold": "<b>{}</b>"}
_LEVELS = {-1: "<sub>{}</sub>", 0: "{}", 1: "<sup>{}</sup>"}


class Sentence(NamedTuple):
    """It lapses when one of the elements that it ``rests_on`` is moved."""

    spans: Sequence[Span]
    rests_on: Collection[int]


class Caption(NamedTuple):
    title: Sequence[Span]
    text: Sequence[Span]
    readings: Sequence[Sentence]


def html(
    title: str, pages: Sequence[Page], captions: Sequence[Caption],
    results: Sequence[Sentence], data: Mapping[str, Any],
) -> str:  # fmt: skip
    """``captions`` begin with that of step 0. ``data`` is handed to the script as it is."""
    script = "\n" + "\n".join(map(source, SCRIPTS))
    return Template(source("page.html")).substitute(
        title=escape(printable(title)),
        style=source("page.css"),
        captions="\n".join(_caption(number, each) for number, each in enumerate(captions)),
        results=" ".join(_sentence(each, ".") for each in results),
        sheets="\n".join(f'<section class="sheet">{_inline(page)}</section>' for page in pages),
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
        script=script,
        digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def pictures(pages: Sequence[Page]) -> str:
    """For a notebook: as images, so that the sheets' ids and fonts stay out of its page."""
    encoded = (base64.b64encode(svg(page).encode()).decode() for page in pages)
    tag = '<img style="max-width:100%" alt="Sheet {}" src="data:image/svg+xml;base64,{}">'
    return "\n".join(tag.format(number, data) for number, data in enumerate(encoded, 1))


def source(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def _inline(page: Page) -> str:
    """Without its ids, which the sheets of one plate share."""
    return re.sub(r"<g [^>]*>", lambda group: re.sub(r' id="[^"]*"', "", group[0]), svg(page))


def _caption(number: int, caption: Caption) -> str:
    readings = " ".join(map(_sentence, caption.readings))
    return (
        f'<div class="caption" data-step="{number}" hidden>'
        f"<p><b>{_markup(caption.title)}.</b> {_markup(caption.text)}</p>"
        f'<p class="readings">{readings}</p></div>'
    )


def _sentence(sentence: Sentence, stop: str = "") -> str:
    return (
        f'<span data-rests-on="{sorted(sentence.rests_on)}">{_markup(sentence.spans)}{stop}</span>'
    )


def _markup(spans: Iterable[Span]) -> str:
    return "".join(
        _LEVELS[span.level].format(_FACES[span.face].format(escape(span.text))) for span in spans
    )
