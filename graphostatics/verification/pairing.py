"""Finding our value for each of theirs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from graphostatics.files.cells import roundings
from graphostatics.files.tables import Listing
from graphostatics.report import given
from graphostatics.units import FORCE, LENGTH, MOMENT, Dimension, UnitSystem, parse_unit
from graphostatics.verification import words
from graphostatics.verification.columns import Claim
from graphostatics.verification.comparison import Pair, Unit
from graphostatics.verification.stations import Ours, Spot, Stations

# An x whose last digit is coarser than this part of a span was chosen, not rounded.
COARSEST_X = 1 / 400
_ANGLES = {"°": 1.0, "deg": 1.0, "rad": math.degrees(1.0)}


class Theirs(NamedTuple):
    """One number of a column, in the model's units."""

    row: int
    line: int
    value: float
    rounding: float


class Pairing:
    """Reads their columns in the model's units. Rows that are passed over go into ``notes``."""

    def __init__(self, listing: Listing, units: UnitSystem, longest_span: float) -> None:
        self.listing, self.units, self.longest_span = listing, units, longest_span
        self.notes: list[str] = []

    def unit(self, claim: Claim) -> Unit:
        """Their own, where they state one."""
        dimension = claim.quantity.dimension
        if text := claim.header.unit or next((cell.unit for cell in claim.cells if cell.unit), ""):
            size = self._size(text, dimension, claim.title)
            return Unit(text, size, size)
        if claim.quantity.is_movement and dimension == LENGTH:
            name, count = self.units.for_displacements()
            return Unit(name, 1 / count)
        return Unit(self.units.name(dimension) if dimension else "")

    def _size(self, text: str, dimension: Dimension | None, title: str) -> float:
        if not text:
            return 1.0
        if dimension is None and text.lower() in _ANGLES:
            return _ANGLES[text.lower()]
        try:
            size, found = parse_unit(text)
        except (ValueError, OverflowError):
            raise self.listing.error(
                f"{title}: {text!r} is not a unit that is known here"
            ) from None
        # Walls and vaults have their forces for a unit of depth.
        per_depth = dimension in (FORCE, MOMENT) and found == Dimension(1, dimension.length - 1)
        if dimension and found != dimension and not (per_depth and "/" in text):
            cause = f"{title}: a unit like {self.units.name(dimension)} is needed, not {text}"
            raise self.listing.error(cause)
        return size / self.units.size(found)

    def spots(self, claim: Claim) -> dict[int, Spot]:
        """The x of each row that has a value."""
        assert claim.places
        header, cells = claim.places
        unit = next(h.unit for h in words.header_readings(header) if h.word in words.PLACE)
        slacks = roundings(cells)
        is_neat = all(
            round(cell.value / slack) % 10 == 0
            for cell, slack in zip(cells, slacks)
            if cell.value and slack
        )
        found = {}
        for row, (cell, line) in enumerate(zip(cells, claim.lines)):
            if claim.cells[row].is_blank or self._is_summary(cell.text):
                continue
            if cell.value is None:
                raise self.listing.error(f"{header}: {cell.fault or 'is empty'}", line)
            size = self._size(cell.unit or unit, LENGTH, header)
            found[row] = Spot(float(f"{cell.value * size:.15g}"), slacks[row] * size)
        span = self.longest_span or max((spot.x for spot in found.values()), default=0.0)
        heights = self._heights(claim)
        return {
            row: Spot(x, 0.0 if is_neat or slack > COARSEST_X * span else slack, heights.get(row))
            for row, (x, slack, _) in found.items()
        }

    def _heights(self, claim: Claim) -> dict[int, float]:
        if not claim.heights:
            return {}
        header, cells = claim.heights
        unit = next(h.unit for h in words.header_readings(header) if h.word == "y")
        return {
            row: cell.value * self._size(cell.unit or unit, LENGTH, header)
            for row, cell in enumerate(cells)
            if cell.value is not None
        }

    def at_stations(self, claim: Claim, spots: dict[int, Spot], stations: Stations) -> list[Pair]:
        """Of several rows for one x, the first is just left of it and the last just right."""
        runs: dict[tuple[float, float], list[Theirs]] = {}
        for theirs in self._numbers(claim, spots):
            spot = spots[theirs.row]
            if not stations.holds(spot):
                cause = f"{stations.refusals[spot.x]}. If x is in another unit, head it so: x [mm]"
                raise self.listing.error(cause, theirs.line)
            runs.setdefault((spot.x, stations.height(spot)), []).append(theirs)
        places = [x for x, _ in runs]
        is_backwards = len(set(places)) > 1 and places == sorted(places, reverse=True)
        pairs = []
        for (x, y), run in sorted(runs.items(), key=lambda item: item[0][0]):
            spot = spots[run[0].row]
            name = f"x = {given(x)}" + f", y = {given(y)}" * stations.is_on_leg(spot)
            ours = stations.read(claim.quantity.key, spot)
            run = self._without_closing_zeros(run[::-1] if is_backwards else run)
            for (_, line, value, rounding), side in zip(run, _sides(len(run), claim.side)):
                choices, side = _choices(ours, side, stations.end_at(spot))
                pairs.append(Pair(name, line, value, choices, rounding + ours.drift, x, y, side))
        return pairs

    def in_list(self, claim: Claim) -> list[Pair]:
        quantity, entries = claim.quantity, claim.quantity.entries
        pairs: list[Pair] = []
        for theirs, index in self._indexed(claim):
            place = entries.label(index) if entries else ""
            if (ours := quantity.values[index]) is None:
                self.notes.append(f"The construction gives no {quantity.name} for {place}.")
            else:
                x = len(pairs)
                pairs.append(Pair(place, theirs.line, theirs.value, [ours], theirs.rounding, x))
        return pairs

    def _indexed(self, claim: Claim) -> Iterator[tuple[Theirs, int]]:
        entries, rows = claim.quantity.entries, range(len(claim.cells))
        if entries and claim.places:
            spots = self.spots(claim)
            names = {row: f"at x = {spot.x:g}" for row, spot in spots.items()}
            found = {row: entries.at(spot.x, spot.slack) for row, spot in spots.items()}
        elif entries and claim.labels:
            names = {k: text for k, text in enumerate(claim.labels) if not self._is_summary(text)}
            indices = entries.find(list(names.values()), is_from_zero=claim.is_from_zero)
            found = dict(zip(names, indices))
        else:
            yield from ((each, each.row * bool(entries)) for each in self._numbers(claim, rows))
            return
        for theirs in self._numbers(claim, found):
            index = found[theirs.row]
            if index is not None:
                yield theirs, index
            elif theirs.value or entries.noun != "support":  # Programs list every node.
                known = ", ".join(map(entries.label, range(min(len(entries), 4))))
                cause = f"{claim.title}: the model has no {entries.noun} {names[theirs.row]:.40}"
                cause += f". It has {known}{', …' * (len(entries) > 4)}"
                raise self.listing.error(cause, theirs.line)

    def _numbers(self, claim: Claim, rows: Iterable[int]) -> Iterator[Theirs]:
        slacks = roundings(claim.cells)
        for row in rows:
            cell, line = claim.cells[row], claim.lines[row]
            if cell.fault:
                raise self.listing.error(f"{claim.title}: {cell.fault}", line)
            if cell.value is not None:
                stated = cell.unit or claim.header.unit
                size = self._size(stated, claim.quantity.dimension, claim.title)
                yield Theirs(row, line, claim.header.sign * cell.value * size, slacks[row] * size)

    def _is_summary(self, label: str) -> bool:
        if words.squashed(label) not in words.SUMMARIES:
            return False
        self.notes.append(f"The row “{label}” is passed over.")
        return True

    def _without_closing_zeros(self, run: list[Theirs]) -> list[Theirs]:
        """Some programs close the diagram of each member with a zero, for plotting."""
        kept = [each for k, each in enumerate(run) if each.value or k in (0, len(run) - 1)]
        if len(kept) < len(run):
            self.notes.append("Zeros between the two sides of a jump are passed over.")
        return kept


def _sides(count: int, stated: int | None) -> list[int | None]:
    if stated is not None or count == 1:
        return [stated] * count
    return [0, *[None] * (count - 2), 1]


def _choices(ours: Ours, side: int | None, end: int) -> tuple[list[float], int | None]:
    """Our values that a row may mean, and its side if that matters.

    The zero beyond an end counts only for a row that is said to lie on that side.
    """
    both = [ours.left, ours.right]
    if end and not both[end > 0]:
        inside = both[end < 0]
        return ([inside, 0.0] if side == (end > 0) else [inside]), None
    if math.isclose(*both, rel_tol=1e-9):
        return both[:1], None
    return (both, None) if side is None else ([both[side]], side)
