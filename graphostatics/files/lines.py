"""On which line each key of a TOML or JSON text stands. The parsers do not tell."""

from __future__ import annotations

import re
from collections import Counter

from graphostatics.errors import KeyPath

_TOKEN = re.compile(
    r"""(?P<skip>[ \t]+|\#[^\n]*)|(?P<newline>\n)"""
    r'''|(?P<word>"""(?:\\.|[^\\])*?"""|\'\'\'.*?\'\'\'|"(?:\\.|[^"\\])*"|'[^']*\''''
    r"""|[^\s\[\]{},=:#]+)|(?P<sign>.)""",
    re.S,
)


def line_of(key: KeyPath, lines: dict[KeyPath, int]) -> int | None:
    """The line of a key, or of the nearest table or list that holds it."""
    folded = tuple(part.strip().lower() if isinstance(part, str) else part for part in key)
    return next((lines[folded[:n]] for n in range(len(folded), 0, -1) if folded[:n] in lines), None)


def key_lines(text: str) -> dict[KeyPath, int]:
    """Scan a text that is known to be well formed."""
    lines: dict[KeyPath, int] = {}
    repeats: Counter[str] = Counter()
    # One entry for each open table or list: the key or the index that is being read in it.
    path: list[str | int] = [""]
    depth, line, word, header, has_value = 0, 1, "", 0, False
    for token in _TOKEN.finditer(text):
        sign = token["sign"]
        if (token["word"] or sign in ("[", "{")) and isinstance(path[-1], int):
            lines.setdefault(tuple(part for part in path if part != ""), line)
        if token["word"]:
            word = token[0].strip("\"'").strip().lower()
        elif token["newline"] and not depth:
            has_value = False
        elif sign in ("=", ":"):
            path[-1], has_value = word, True
            lines.setdefault(tuple(part for part in path if part != ""), line)
        elif sign == "[" and not (depth or has_value):
            header += 1
        elif sign == "]" and header:
            path = [word, repeats[word], ""] if header == 2 else [word, ""]
            lines.setdefault(tuple(path[:-1]), line)
            repeats[word] += 1
            header = 0
        elif sign in ("[", "{"):
            path.append(0 if sign == "[" else "")
            depth += 1
        elif sign in ("]", "}") and depth:
            path.pop()
            depth -= 1
        elif sign == "," and isinstance(path[-1], int):
            path[-1] += 1
        line += token[0].count("\n")
    return lines
