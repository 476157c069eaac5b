"""The results of any kind, as quantities that a column or a row can name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from graphostatics.units import Dimension
from graphostatics.verification import words
from graphostatics.verification.entries import Entries

NOT_RESULTS = ("kind", "title", "units", "check", "influence")


@dataclass(eq=False)
class Quantity:
    """One result: along the stations, for each of a list's ``entries``, or a single value.

    ``names`` are the words that stand for it, each with the sign that it implies.
    """

    path: str
    names: dict[str, int]
    values: Sequence[Any] = ()
    entries: Entries | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        self.names.setdefault(words.squashed(self.name), 1)

    @property
    def name(self) -> str:
        """As in ``moment``, ``max shear`` or ``reaction up``."""
        path = re.sub(r"^(stations|extremes)\.", "", self.path)
        path = re.sub(r"normal$", "normal_force", path)
        owner, dot, key = path.partition(".")
        return re.sub(r"[._]", " ", f"{owner.removesuffix('s')} {key}" if dot else path)

    @property
    def key(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def is_by_station(self) -> bool:
        return self.path.startswith("stations.")

    @property
    def is_movement(self) -> bool:
        return bool(words.MOVEMENTS.intersection(self.path.split(".")))

    @cached_property
    def dimension(self) -> Dimension | None:
        return words.dimension_of(self.path)

    @property
    def largest(self) -> float:
        return max((abs(each) for value in self.values for each in sides(value)), default=0.0)


def quantities(results: Mapping[str, Any]) -> list[Quantity]:
    found: list[Quantity] = []
    for key, value in results.items():
        if key == "stations":
            found += _of_stations(station_records(results))
        elif key not in NOT_RESULTS:
            found += _of_result(key, value)
    return [each for each in found if any(map(sides, each.values))]


def station_records(results: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The stations, with each end of a range and each influence line under a key of its own."""
    records = [dict(station) for station in results.get("stations", ())]
    for record in records:
        for key in [key for key in record if key.endswith("_range")]:
            stem = key.removesuffix("_range")
            record[f"min_{stem}"], record[f"max_{stem}"] = record.pop(key)
    for number, line in enumerate(results.get("influence", ()), 1):
        for record, ordinate in zip(records, line["ordinates"]):
            record[f"influence_{number}"] = ordinate
    return records


def sides(value: Any) -> list[float]:
    """A number, or the two sides of a jump. Words, truths and nulls give none."""
    parts = value if isinstance(value, list | tuple) else [value]
    return [each for each in parts if isinstance(each, int | float) and not isinstance(each, bool)]


def _of_stations(records: Sequence[Mapping[str, Any]]) -> Iterator[Quantity]:
    for key in records[0] if records else ():
        names = _names(f"stations.{key}")
        if key.startswith("influence_"):
            number = key.partition("_")[2]
            stems = {"influence": 1, **words.synonyms("stations.influence")}
            names = {stem + number: 1 for stem in stems}
            names |= {} if "influence_2" in records[0] else stems
        if key != "x":
            yield Quantity(f"stations.{key}", names, [record[key] for record in records])


def _of_result(path: str, value: Any) -> Iterator[Quantity]:
    if isinstance(value, Mapping):
        if "value" in value:
            yield Quantity(path, _names(path), [value["value"]])
        elif value and all(isinstance(v, Mapping) and "value" not in v for v in value.values()):
            yield from _of_records(path, [{"name": k, **v} for k, v in value.items()])
        else:
            for key, part in value.items():
                yield from _of_result(f"{path}.{key}", part)
    elif not isinstance(value, list | tuple):
        yield Quantity(path, _names(path), [value])
    elif value and isinstance(value[0], Mapping):
        yield from _of_records(path, value)
    elif value and isinstance(value[0], list | tuple):
        ends = ("left", "right") if path.startswith("end_") else ("x", "y")
        entries = Entries(path, [{}] * len(value))
        for end, values in zip(ends, zip(*value)):
            names = {name + end: sign for name, sign in _names(path).items()}
            yield Quantity(f"{path}.{end}", names, values, entries)
    elif words.dimension_of(path) == Dimension(length=1) and path not in words.MOVEMENTS:
        for axis, part in zip("xy", value):
            yield from _of_result(f"{path}.{axis}", part)
    else:
        yield Quantity(path, _names(path), value, Entries(path, [{}] * len(value)))


def _of_records(path: str, records: Sequence[Mapping[str, Any]]) -> Iterator[Quantity]:
    entries = Entries(path, records)
    for key in dict.fromkeys(key for record in records for key in record):
        values = [record.get(key) for record in records]
        if key not in Entries.NAMING and not any(isinstance(v, list | tuple) for v in values):
            yield Quantity(f"{path}.{key}", _names(f"{path}.{key}"), values, entries)


def _names(path: str) -> dict[str, int]:
    owner, _, key = path.rpartition(".")
    names = {words.squashed(key): 1, **words.synonyms(path)}
    end, _, stem = key.partition("_")
    if end in ("min", "max"):
        stems = {stem: 1, **words.synonyms(f"stations.{stem}"), **words.synonyms(stem)}
        for name in (name for name, sign in stems.items() if sign > 0):
            names |= dict.fromkeys([end + name, name + end], 1)
    prefixes = {words.squashed(owner), words.squashed(owner).removesuffix("s")}
    return names | {prefix + name: sign for prefix in prefixes for name, sign in names.items()}
