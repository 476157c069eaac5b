"""The usual reasons why two sets of results differ, recognised from the pattern of differences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from graphostatics.report import given, verbatim
from graphostatics.units import UnitSystem
from graphostatics.verification.comparison import Comparison
from graphostatics.verification.spans import Span, fitted

_POWERS_OF_TEN = [10.0**power for power in (3, -3, 6, -6, 2, -2, 1, -1, 9, -9, 4, -4, 5, -5)]
_SYSTEMS = [
    UnitSystem(length, force)
    for forces, lengths in (("kN N MN t kg", "m mm cm"), ("kip lb", "ft in"))
    for length in lengths.split()
    for force in forces.split()
]


class Cause(NamedTuple):
    """``kind`` is sign, unit, stiffness, factor, support moment, thrust or isolated."""

    quantity: str
    kind: str
    text: str


def causes(found: Comparison, supports: Sequence[float], units: UnitSystem) -> list[Cause]:
    if found.passed:
        return []
    reasons = (
        [*_proportional(found, units)]
        or [*_span_by_span(found, supports, units)]
        or [*_lone(found)]
    )
    return [Cause(found.name, kind, text) for kind, text in reasons]


def _proportional(found: Comparison, units: UnitSystem) -> Iterator[tuple[str, str]]:
    others = _other_units(found, units)
    neat = [way * size for size in (1.0, *others, *_POWERS_OF_TEN) for way in (1, -1)]
    distinct = {abs(pair.ours) for pair in found.pairs if abs(pair.ours) > found.allowed(pair)}
    free = list(_ratios(found)) if len(distinct) > 1 else []
    close = min(max(found.tolerance, 1e-9), 0.005)
    # A coarse mesh may add a little to the main cause, and should not hide it.
    rough = min(0.03, found.share(found.worst) / 10)
    trials = ((factor, share) for share in (close, rough) for factor in (*neat, *free))
    factor, share = next((each for each in trials if _fits(found, *each)), (1.0, close))
    size, about = abs(factor), "about " * (share > close)
    if factor < 0:
        option = verbatim(f"--flip {found.quantity.key}")
        remedy = f"Leave out {option}" if found.is_flipped else f"Declare it with {option}"
        yield "sign", f"Theirs has the opposite sign convention. {remedy}."
    ratio = f"Theirs is {about}{given(size, 4)} times ours"
    if factor not in neat:
        yield _free_factor(found, ratio, size)
    elif size != 1:
        ratio = ratio if size > 1 else f"Ours is {about}{given(1 / size, 4)} times theirs"
        remedy = ", perhaps in E or I" * found.quantity.is_movement
        if size in others:
            remedy = verbatim(f". If it is in {others[size]}, add [{others[size]}] to its header")
        yield "unit", f"{ratio}: a unit factor{remedy}."


def _free_factor(found: Comparison, ratio: str, size: float) -> tuple[str, str]:
    if not found.quantity.is_movement:
        return "factor", f"{ratio} throughout: is there a factor on the loads?"
    stiffness = f"Under the same loads, their stiffness is {given(1 / size, 4)} times ours."
    return "stiffness", f"{ratio}: a constant stiffness ratio. {stiffness}"


def _other_units(found: Comparison, units: UnitSystem) -> dict[float, str]:
    """The factor by which numbers in each common unit would seem too large."""
    if (dimension := found.quantity.dimension) is None:
        return {}
    others: dict[float, str] = {}
    for system in _SYSTEMS:
        factor = found.unit.written * units.size(dimension) / system.size(dimension)
        others.setdefault(float(f"{factor:.9g}"), system.name(dimension))
    return {factor: name for factor, name in others.items() if abs(factor - 1) > 0.1}


def _fits(found: Comparison, factor: float, share: float) -> bool:
    """Whether theirs is ``factor`` times ours, and large enough for that to mean something."""
    slack = abs(factor) * found.size * share
    return any(abs(pair.theirs) > 3 * max(slack, pair.rounding) for pair in found.pairs) and all(
        abs(pair.theirs - factor * pair.nearest(factor)) <= slack + pair.rounding
        for pair in found.pairs
    )


def _ratios(found: Comparison) -> Iterator[float]:
    """The best ratio, by least squares. The side of a jump is settled by a first guess."""
    largest = max(found.pairs, key=lambda pair: abs(pair.theirs))
    for guess in (largest.theirs / ours for ours in largest.choices if ours):
        ours = np.array([pair.nearest(guess) for pair in found.pairs])
        if guess and ours @ ours:
            yield float(ours @ [pair.theirs for pair in found.pairs] / (ours @ ours))


def _span_by_span(
    found: Comparison, supports: Sequence[float], units: UnitSystem
) -> Iterator[tuple[str, str]]:
    path, noticed = found.quantity.path, found.tolerance * found.size / 2
    rise = max(abs(pair.y) for pair in found.pairs)
    if path == "stations.shear" and not rise and (spans := fitted(found, supports)):
        if all(abs(span.at_end - span.at_start) <= noticed for span in spans):
            text = "The difference is constant within each span, as from a wrong support moment."
            yield "support moment", text
    elif path == "stations.moment" and (spans := fitted(found, supports)):
        subject = "The difference"
        worst = max(spans, key=lambda span: abs(span.per_height))
        if abs(worst.per_height) * rise > noticed:
            change = f"{_signed(given(-worst.per_height, 3))} {units.force}"
            if len(supports) > 2:
                change += f" between $x$ = {given(worst.start)} and {given(worst.end)}"
            yield "thrust", f"{subject} follows the height of the axis: a thrust off by {change}."
            subject = "The rest"
        if ends := _support_moments(found, spans, noticed):
            cause = f"a wrong support moment, off by {ends}"
            yield "support moment", f"{subject} is linear within each span: {cause}."


def _support_moments(found: Comparison, spans: Sequence[Span], noticed: float) -> str:
    """The few supports at which the difference is greatest."""
    changes = {span.start: span.at_start for span in spans if abs(span.at_start) > noticed}
    changes |= {span.end: span.at_end for span in spans if abs(span.at_end) > noticed}
    return ", ".join(
        f"{_signed(found.letter(changes[x]))} {verbatim(found.unit.name)} at $x$ = {given(x)}"
        for x in sorted(sorted(changes, key=lambda x: -abs(changes[x]))[:4])
    )


def _lone(found: Comparison) -> Iterator[tuple[str, str]]:
    if len(found.off) == 1 and len(found.pairs) > 3:
        pair = found.worst
        is_reversed = abs(pair.theirs + pair.nearest(-1.0)) <= found.allowed(pair)
        slip = "it has the wrong sign" if is_reversed else "look for a slip there"
        yield "isolated", f"Only the value at {verbatim(pair.place)} is off: {slip}."


def _signed(number: str) -> str:
    return number if number.startswith("−") else f"+{number}"
