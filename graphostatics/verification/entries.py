"""The entries of a list of results, found by name, by number or by place."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from string import ascii_uppercase
from typing import Any

from graphostatics.report import given
from graphostatics.verification.words import FROM_ZERO, ROW_WORDS, squashed

_BETWEEN_ENDS = re.compile(r"\s*(?:->|[-–—→_/:,]|\bto\b|\s)\s*")


class Entries:
    """Bars, supports, spans or joints, in the model's order."""

    NAMING = ("ends", "joint", "name", "x", "y")

    def __init__(self, path: str, records: Sequence[Mapping[str, Any]]) -> None:
        self.records, self.first = records, 0 if path in FROM_ZERO else 1
        self.words = ROW_WORDS.get(path, "").split()
        self.noun = self.words[0] if self.words and len(self.words[0]) > 1 else "no."
        if any("name" in record for record in records):
            self.noun = "joint"

    def __len__(self) -> int:
        return len(self.records)

    @property
    def places(self) -> list[float]:
        return [record["x"] for record in self.records if "x" in record]

    def label(self, index: int) -> str:
        record = self.records[index]
        if names := _own_names(record):
            return f"{self.noun} {'–'.join(names)}"
        place = f" (x = {given(record['x'], 4)})" if "x" in record else ""
        # Plates letter supports from A₀, so a count from 1 beside them would mislead.
        if self.noun == "support" and place:
            return f"support at x = {given(record['x'], 4)}"
        return f"{self.noun} {index + self.first}{place}"

    def at(self, x: float, slack: float) -> int | None:
        distance, index = min((abs(place - x), k) for k, place in enumerate(self.places))
        return index if distance <= slack + 1e-9 * max(map(abs, self.places)) else None

    def find(self, labels: Sequence[str], *, is_from_zero: bool) -> list[int | None]:
        """Numbers count as ours do, unless the first or the last among them shows otherwise."""
        numbers = [self._number(label) for label in labels]
        usual = 0 if is_from_zero else self.first
        first = 0 if 0 in numbers else 1 if len(self) in numbers else usual
        found = []
        for label, number in zip(labels, numbers):
            counted = number - first if number is not None else -1
            found.append(counted if 0 <= counted < len(self) else self._named(label))
        return found

    def knows(self, label: str) -> bool:
        return self._number(label) is not None or self._named(label) is not None

    def _number(self, label: str) -> int | None:
        found = re.fullmatch(r"#?(\d{1,9})(?:[.,]0*)?", self._bare(label))
        is_name = "ends" not in self.records[0] and any(map(str.isdigit, self._by_name))
        return int(found[1]) if found and not is_name and label not in self._by_name else None

    def _named(self, label: str) -> int | None:
        for text in (label, self._bare(label)):
            tidy = _BETWEEN_ENDS.sub("-", text.strip("()[] "))
            for spelling in (text, tidy, tidy.casefold(), squashed(text)):
                if len(found := self._by_name.get(spelling, ())) == 1:
                    return next(iter(found))
        return None

    def _bare(self, label: str) -> str:
        """Without a word in front, as in ``bar 3``."""
        return re.sub(rf"^({'|'.join([*self.words, 'joint', 'node'])})[ _]*", "", label, flags=re.I)

    @cached_property
    def _by_name(self) -> dict[str, set[int]]:
        found: dict[str, set[int]] = {}
        for name, index in self._names():
            found.setdefault(name, set()).add(index)
        loose: dict[str, set[int]] = {}
        for name, indices in found.items():
            for spelling in (name.casefold(), squashed(name)):
                if not spelling.isdigit():
                    loose.setdefault(spelling, set()).update(indices)
        return loose | found

    def _names(self) -> Iterator[tuple[str, int]]:
        for index, record in enumerate(self.records):
            if names := _own_names(record):
                yield from (("-".join(order), index) for order in (names, names[::-1]))
        if self.noun == "support" and not _own_names(self.records[0]):
            # From the left: as books letter them, and as the plates do.
            order = sorted(range(len(self)), key=lambda k: self.records[k].get("x", k))
            yield from zip(ascii_uppercase, order)
            yield from ((f"A{rank}", index) for rank, index in enumerate(order))
            yield from zip(("left", "right"), order if len(order) == 2 else ())


def _own_names(record: Mapping[str, Any]) -> list[str]:
    names = record.get("ends") or [record[key] for key in ("name", "joint") if key in record][:1]
    return [str(name) for name in names]
