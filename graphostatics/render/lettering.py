"""From marked-up text to runs of type, and how much room they take.

Between dollar signs, letters are italic, ``_`` lowers what follows and ``'`` is a prime.
Between asterisks, type is bold. A backslash makes the next character mean only itself.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from graphostatics.render import fonts
from graphostatics.render.fonts import Face
from graphostatics.report import RAISED

SCRIPT_SIZE = 0.76
# How far a subscript (−1) and a superscript (1) stand above the baseline, in ems.
RISE = {-1: -0.2, 0: 0.0, 1: 0.36}

_LOWERED = {raised: plain for plain, raised in RAISED.items()}
_TOKEN = re.compile(r"\\.|_\{[^}]*\}|_.|''|.", re.S)
_WORD = re.compile(r"(?:\\.|\$[^$]*\$|[^ ])+", re.S)


class Span(NamedTuple):
    text: str
    face: Face = "roman"
    level: int = 0

    @property
    def scale(self) -> float:
        return SCRIPT_SIZE if self.level else 1.0

    @property
    def width(self) -> float:
        """In ems of the text that it belongs to."""
        return self.scale * sum(fonts.advance(self.face, each) for each in self.text)


@lru_cache(maxsize=8192)
def spans(text: str) -> tuple[Span, ...]:
    """
    >>> [tuple(span) for span in spans("$U'_2$")]
    [('U', 'italic', 0), ('′', 'roman', 0), ('2', 'roman', -1)]
    """
    letters: list[Span] = []
    symbol = bold = False
    for token in _TOKEN.findall(unicodedata.normalize("NFC", text)):
        upright: Face = "bold" if bold else "roman"
        if token == "$":
            symbol = not symbol
        elif token == "*":
            bold = not bold
        elif token[0] == "\\":
            letters.append(_letter(token[-1], upright))
        elif token in _LOWERED:
            letters.append(_letter(_LOWERED[token], upright, 1))
        elif not symbol:
            letters += [_letter(each, upright) for each in token]
        elif token[0] == "'":
            letters.append(Span("′″"[len(token) - 1]))
        elif token[0] == "_":
            index = token[1:].strip("{}")
            is_word = len(index) > 2 and index.isalpha()
            letters += [_letter(c, "roman" if is_word else _in_symbol(c), -1) for c in index]
        else:
            letters.append(_letter(token, _in_symbol(token)))
    runs = groupby(letters, lambda letter: (letter.face, letter.level))
    return tuple(Span("".join(each.text for each in run), *style) for style, run in runs)


def _in_symbol(character: str) -> Face:
    return "italic" if character.isalpha() and character not in "ΔΣ" else "roman"


@lru_cache(maxsize=4096)
def _letter(character: str, face: Face, level: int = 0) -> Span:
    if character.isspace() and not (character == "\u00a0" or fonts.has(face, character)):
        character = "\u2009" if character == "\u202f" and fonts.has(face, "\u2009") else " "
    return Span(printable(character), face if fonts.has(face, character) else "roman", level)


def printable(text: str) -> str:
    """Text without the control characters that XML and PDF cannot hold."""
    return "".join(
        " " if unicodedata.category(each) in ("Cc", "Cs") or each in "\ufffe\uffff" else each
        for each in text
    )


@lru_cache(maxsize=8192)
def _ems(text: str) -> float:
    return sum(span.width for span in spans(text))


def width(text: str, size: float) -> float:
    return size * _ems(text)


def wrap(text: str, size: float, room: float) -> list[str]:
    """Break text into lines, never within a symbol. A word that is too long is cut short."""
    lines: list[str] = []
    line, used, bold = "", 0.0, False
    for word in _WORD.findall(text):
        opening = "*" * bold
        word = shortened(word, size, room)
        wide = width(opening + word, size)
        if line and used + 0.25 * size + wide <= room:
            line, used = f"{line} {word}", used + 0.25 * size + wide
        else:
            lines += [line] if line else []
            line, used = opening + word, wide
        bold ^= _TOKEN.findall(word).count("*") % 2 == 1
    return [*lines, line] if line else lines


def shortened(text: str, size: float, room: float) -> str:
    if width(text, size) <= room:
        return text
    tokens = _TOKEN.findall(text)[: int(8 * room / size)]
    while tokens and width("".join(tokens) + "…", size) > room:
        tokens.pop()
    return "".join(tokens) + "…"
