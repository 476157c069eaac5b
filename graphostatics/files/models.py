"""From a model file to a model."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from graphostatics.errors import Fault, ModelError
from graphostatics.files.lines import key_lines, line_of
from graphostatics.files.syntax import parse
from graphostatics.files.text import read_text
from graphostatics.problems import KINDS, model_class
from graphostatics.problems.keys import suggest
from graphostatics.problems.model import Model


def load(path: str | os.PathLike[str]) -> Model:
    """Read a model from a TOML or JSON file."""
    file = Path(path)
    text = read_text(file)
    with located(file, text):
        table = parse(text, file.suffix)
        table.pop("$schema", None)
        return model_class(_kind(table))(**table)


@contextmanager
def located(file: Path, text: str | None = None) -> Iterator[None]:
    """Give any model error raised within the name of its file, and its faults their lines."""
    try:
        yield
    except ModelError as error:
        if error.file:
            raise
        faults = error.faults
        if any(fault.key for fault in faults) and (text or file.is_file()):
            lines = key_lines(text or read_text(file))
            faults = tuple(replace(fault, line=line_of(fault.key, lines)) for fault in faults)
        raise type(error)(sorted(faults, key=lambda fault: fault.line or 0), str(file)) from None


def _kind(table: dict[str, Any]) -> str:
    words = [value for key, value in table.items() if key.strip().lower() == "kind"]
    if not words:
        raise ModelError([Fault(f"is missing. It is one of {', '.join(KINDS)}.", ("kind",))])
    kind = words[0].strip().lower() if isinstance(words[0], str) else ""
    if kind not in KINDS:
        raise ModelError([Fault(f"{kind!r} is not a kind. {suggest(kind, KINDS)}", ("kind",))])
    return kind
