"""From their table and our solution to a verdict."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from graphostatics.errors import ModelError
from graphostatics.files.tables import Listing, read_table
from graphostatics.units import FORCE, MOMENT, parse_number
from graphostatics.verification.arrays import listing_of
from graphostatics.verification.causes import causes
from graphostatics.verification.columns import Claim, Reading
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.meanings import is_header_word
from graphostatics.verification.outcome import Solved, Verification
from graphostatics.verification.pairing import Pairing
from graphostatics.verification.results import Quantity, quantities
from graphostatics.verification.stations import Stations
from graphostatics.verification.words import header_readings, squashed

# Where a quantity vanishes, this part of its neighbours' size stands in for its largest value.
VANISHING = 1e-4


def verify(
    solution: Solved, table: Any, columns: Mapping[str, Any], *, tolerance: float | str,
    flip: str | Iterable[str],
) -> Verification:  # fmt: skip
    # One station is enough to learn what stations hold.
    results = solution._results_at([0.0])
    known = quantities(results)
    listing = _listing(table, columns, known)
    readings = [Reading(block, known) for block in listing.blocks]
    _refuse_values_we_lack(listing, readings, results)
    notes = [note for reading in readings for note in reading.notes]
    claims = [claim for reading in readings for claim in reading.claims]
    supports = sorted(each["x"] for each in results.get("reactions", ()) if "x" in each)

    longest_span = max((b - a for a, b in pairwise(supports)), default=0.0)
    pairing = Pairing(listing, solution.units, longest_span)
    share, flipped = _share(tolerance), _flipped(claims, flip)
    comparisons = []
    for found in _compared(solution, pairing, claims, known, share, flipped):
        if reason := _says_nothing(found):
            notes.append(f"The column “{found.header}” {reason}.")
        else:
            comparisons.append(found)
    notes = list(dict.fromkeys([*notes, *pairing.notes, *_gaps(listing, claims)]))
    if all(each.quantity.path == "stations.y" for each in comparisons):
        names = ", ".join(dict.fromkeys(each.name for each in known))
        cause = ["there is nothing to compare.", *notes[:12], f"This model gives: {names}."]
        raise listing.error("\n".join(cause))
    reasons = [cause for each in comparisons for cause in causes(each, supports, solution.units)]
    return Verification(solution, listing.file, share, comparisons, reasons, notes, supports)


def _refuse_values_we_lack(
    listing: Listing, readings: Sequence[Reading], results: Mapping[str, Any]
) -> None:
    """A number for a result that is null here, such as an unbounded thrust, must not pass."""
    absent = [key for key, value in results.items() if value is None]
    for name in (name for reading in readings for name in reading.not_understood):
        for key in (key for key in absent if squashed(key) in squashed(name)):
            words = key.replace("_", " ")
            raise listing.error(f"“{name[:60]}” has a value, but this model's {words} has none")


def _listing(table: Any, columns: Mapping[str, Any], known: Sequence[Quantity]) -> Listing:
    if not isinstance(table, str | os.PathLike):
        return listing_of(table, columns)
    if columns:
        raise ModelError(f"give either a file or arrays, not a file and {', '.join(columns)}")
    return read_table(Path(table), lambda text: is_header_word(text, known))


def _share(tolerance: float | str) -> float:
    """
    >>> _share("2 %"), _share("0,001"), _share(0.02)
    (0.02, 0.001, 0.02)
    """
    text = str(tolerance).strip()
    try:
        share = parse_number(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        share = -1.0
    if not 0 <= share < 1:
        raise ModelError(
            f"the tolerance is a part of the largest value, such as 0.02 or 2%, not {text[:40]!r}"
        )
    return share


def _flipped(claims: Sequence[Claim], flip: str | Iterable[str]) -> set[Quantity]:
    """The quantities that they count the other way, named by our word or by their header."""
    found = set()
    for text in [flip] if isinstance(flip, str) else flip:
        for name in filter(None, map(str.strip, str(text).split(","))):
            said = {header.word for header in header_readings(name)}
            meant = (
                [c.quantity for c in claims if said & {c.header.word, squashed(c.quantity.key)}]
                or [c.quantity for c in claims if said & c.quantity.names.keys()]
                or [c.quantity for c in claims if said & set(c.quantity.name.split())]
            )
            if claims and not meant:
                held = ", ".join(dict.fromkeys(claim.quantity.key for claim in claims))
                raise ModelError(f"{name!r} cannot be flipped: the table holds {held}")
            found.update(meant)
    return found


def _compared(
    solution: Solved, pairing: Pairing, claims: Sequence[Claim], known: Sequence[Quantity],
    tolerance: float, flipped: set[Quantity],
) -> Iterator[Comparison]:  # fmt: skip
    spots = [pairing.spots(claim) if claim.quantity.is_by_station else {} for claim in claims]
    every = {spot for each in spots for spot in each.values()}
    stations = Stations(solution._results_at, every) if every else None
    reach = max([pairing.longest_span, *(spot.x for spot in every)])
    for claim, own in zip(claims, spots):
        quantity, is_flipped = claim.quantity, claim.quantity in flipped
        if is_flipped:
            claim = claim._replace(header=claim.header._replace(sign=-claim.header.sign))
        size = _size(quantity, known, reach)
        if not quantity.is_by_station:
            pairs = pairing.in_list(claim)
        elif stations:
            size = max(size, stations.largest(quantity.key))
            pairs = pairing.at_stations(claim, own, stations)
        else:
            pairs = []
        unit = pairing.unit(claim)
        yield Comparison(quantity, claim.title, unit, pairs, size, tolerance, is_flipped)


def _size(quantity: Quantity, known: Sequence[Quantity], reach: float) -> float:
    """Our largest value, of the whole structure where the results have its extremes."""
    own = {quantity.path, *(f"extremes.{end}_{quantity.key}" for end in ("min", "max"))}
    largest = max(each.largest for each in known if each.path in own)
    alike = [
        each.largest * (reach if each.dimension != quantity.dimension else 1.0)
        for each in known
        if quantity.dimension and each.is_movement == quantity.is_movement
        if each.dimension == quantity.dimension
        or (each.dimension, quantity.dimension) == (FORCE, MOMENT)
    ]
    return max(largest, VANISHING * max(alike, default=0.0))


def _says_nothing(found: Comparison) -> str:
    if not found.pairs:
        return "holds no values"
    hidden = max(abs(pair.ours) for pair in found.pairs) > found.tolerance * found.size > 0
    if hidden and found.passed and not any(pair.theirs for pair in found.pairs):
        return "is rounded to nothing but zeros, and is not compared"
    return ""


def _gaps(listing: Listing, claims: Sequence[Claim]) -> Iterator[str]:
    word = "line" if listing.file else "row"
    if listing.unread_lines:
        yield f"Passed over, as no part of a table: {_listed(word, listing.unread_lines)}."
    for claim in claims:
        blank = [line for line, cell in zip(claim.lines, claim.cells) if cell.is_blank]
        is_sparse = claim.places and not claim.quantity.is_by_station
        if 0 < len(blank) < len(claim.lines) and not is_sparse:
            yield f"The column “{claim.title}” has no value in {_listed(word, blank)}."
        places = [cell.value for cell in claim.places.cells] if claim.places else []
        if sum(not x and bool(before) for before, x in pairwise(places[:-1])):
            yield "x starts again from 0. It must run from the left end, and for one load case."


def _listed(word: str, lines: Sequence[int]) -> str:
    return (
        f"{word}{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:6]))}{', …' * (len(lines) > 6)}"
    )
