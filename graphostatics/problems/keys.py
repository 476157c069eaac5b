"""Keys as people type them, and pydantic's complaints in our own words."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from typing import Any

from pydantic import ValidationError

from graphostatics import units
from graphostatics.errors import Fault
from graphostatics.problems.quantities import SCOPE, Reversed, both, describe, number, one_or_pair

OPPOSITES = {"up": "down", "left": "right", "anticlockwise": "clockwise"}
PRODUCTS = {"EI": ("I", units.INERTIA), "EA": ("A", units.AREA)}


@cache
def spellings(fields: tuple[str, ...]) -> dict[str, str]:
    """Every key that a table with these fields accepts, by its lower-case form."""
    keys = [*fields, *(key for key, field in OPPOSITES.items() if field in fields)]
    for product, (factor, _) in PRODUCTS.items():
        keys += ["E", factor] if product in fields else []
    return {key.lower(): key for key in keys}


def tidy(table: Mapping[Any, Any], fields: tuple[str, ...]) -> tuple[dict[str, Any], list[Fault]]:
    """A table under the names of its fields, and what is wrong with its keys."""
    known = spellings(fields)
    tidied: dict[str, Any] = {}
    faults = []
    for typed, value in table.items():
        key = known.get(str(typed).strip().lower())
        if key is None:
            faults.append(
                Fault(f"unknown key. {suggest(str(typed), known.values())}", (str(typed),))
            )
            continue
        if value is None:
            continue
        if key in OPPOSITES and key not in fields:
            key, value = OPPOSITES[key], Reversed(value)
        if key in tidied:
            faults.append(Fault(f"says again what {key} says; give only one", (str(typed),)))
        tidied[key] = value
    if "e" in known:
        faults += _multiply_out(tidied)
    return tidied, faults


def _multiply_out(table: dict[str, Any]) -> Iterable[Fault]:
    """Replace E with I or A by EI or EA. A part without its own E uses the model's."""
    modulus = table.pop("E", SCOPE.get().modulus)
    for product, (factor, dimension) in PRODUCTS.items():
        if factor not in table:
            continue
        given, key = table.pop(factor), factor
        try:
            if product in table:
                raise ValueError(f"give either {product}, or E with {factor}, not both")
            if modulus is None:
                raise ValueError(f"needs E beside it, to make {product}")
            section = one_or_pair(given, dimension)
            key = "E" if min(both(section)) > 0 else factor
            size = number(modulus, units.STRESS)
            if min(size, *both(section)) <= 0:
                raise ValueError("must be greater than zero")
        except ValueError as error:
            yield Fault(str(error), (key,))
        else:
            is_pair = isinstance(section, tuple)
            table[product] = (
                [size * each for each in both(section)] if is_pair else size * both(section)[0]
            )


def suggest(word: str, choices: Collection[str]) -> str:
    by_lower = {choice.lower(): choice for choice in choices}
    near = difflib.get_close_matches(word.strip().lower(), by_lower, n=1)
    if near:
        return f"Did you mean {by_lower[near[0]]}?"
    return f"Known here are {', '.join(choices)}."


def faults_of(error: ValidationError) -> list[Fault]:
    return [Fault(_cause(each), tuple(each["loc"])) for each in error.errors(include_url=False)]


def _cause(error: Mapping[str, Any]) -> str:
    context, given = error.get("ctx", {}), describe(error.get("input"))
    match error["type"]:
        case "value_error":
            return str(context["error"])
        case "missing":
            return "is missing"
        case "literal_error":
            return f"must be {context['expected']}, not {given}"
        case "tuple_type" | "list_type":
            return f"must be a list, [ … ], not {given}"
        case "model_type" | "dict_type":
            return f"must be a table, {{ key = value, … }}, not {given}"
        case "string_type":
            return f"must be text in quotes, not {given}"
        case "too_short":
            return f"needs at least {context['min_length']} entries"
        case "too_long":
            return f"may have at most {context['max_length']:,} entries"
    return str(error["msg"])
