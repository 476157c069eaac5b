"""TOML and JSON into plain tables, with the line and the likely cause of what is unreadable."""

from __future__ import annotations

import json
import re
import tomllib
from typing import Any

from graphostatics.errors import Fault, ModelError

_STRING_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?"""|\'\'\'.*?\'\'\'|"(?:\\.|[^"\\\n])*"|\'[^\'\n]*\'|#[^\n]*', re.S
)
_HINTS = (
    (r"[=:]\s*[-+]?\d+,\d", 'a number has a decimal comma. Write a point, or quote it: "12,5"'),
    (r"[“”„‘’]", "typographic quotes must be plain ones"),
    (r"[=:\[,]\s*[-+]?\.\d|\d\.(?!\d)", "a decimal point needs a digit on both sides, as in 0.5"),
    (r"[=:]\s*[-+]?[\d.]+ *(?![eE][-+]?\d)[^\W\d_]", 'a number with a unit needs quotes: "6 m"'),
    (r"=\s*(?!true|false|nan|inf)[^\W\d_]", 'a word needs quotes, as in type = "fixed"'),
    (r"^\s*```", "the fence of a Markdown code block is not part of a model; take it out"),
    (r"^\s*//", "a comment begins with # in TOML, and JSON has none"),
    (r"^\s*[}\]],?\s*$", "something is amiss before this bracket, such as a last comma in JSON"),
    (r"−", "a minus sign must be the plain one, -"),
)


def parse(text: str, suffix: str) -> dict[str, Any]:
    """JSON if the suffix or the first character says so, and otherwise TOML."""
    if not text.strip():
        raise ModelError(
            "is empty. The command `graphostatics example` lists models to start from."
        )
    is_json = suffix.lower() == ".json" or text.lstrip().startswith("{")
    # Web pages and word processors leave these spaces behind; in a string they are text.
    text = _outside_strings(text, str.maketrans("\u00a0\u202f\u2009\u3000", "    "))
    # The TOML parser's memory grows with the square of a dotted key's length.
    if re.search(r"(?:\.[ \t]*[\w\"'-]+[ \t]*){100}", text):
        raise ModelError("keys are nested too deeply")
    try:
        table = json.loads(text, object_pairs_hook=_once) if is_json else tomllib.loads(text)
    except json.JSONDecodeError as error:
        raise _unreadable(text, error.lineno, error.msg) from None
    except tomllib.TOMLDecodeError as error:
        cause, _, place = str(error).partition(" (at ")
        line = re.match(r"line (\d+)", place)
        raise _unreadable(text, int(line[1]) if line else text.count("\n") + 1, cause) from None
    except RecursionError:
        raise ModelError("lists or tables are nested too deeply") from None
    except ValueError:
        raise ModelError("a number has too many digits") from None
    if not isinstance(table, dict):
        raise ModelError("must be a table of keys and values")
    return table


def _once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ModelError(f"the key {key} is given twice")
        table[key] = value
    return table


def _outside_strings(text: str, replacements: dict[int, int]) -> str:
    if text.isascii():
        return text
    pieces, done = [], 0
    for found in _STRING_OR_COMMENT.finditer(text):
        pieces += [text[done : found.start()].translate(replacements), found[0]]
        done = found.end()
    return "".join([*pieces, text[done:].translate(replacements)])


def _unreadable(text: str, line: int, cause: str) -> ModelError:
    lines = text.split("\n")
    bare = _STRING_OR_COMMENT.sub('""', lines[min(line, len(lines)) - 1][:2000])
    hint = next((hint for pattern, hint in _HINTS if re.search(pattern, bare)), None)
    if cause == "Cannot overwrite a value":
        hint = "a key is given twice"
    return ModelError([Fault(hint or cause[:1].lower() + cause[1:], line=line)])
