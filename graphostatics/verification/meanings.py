"""The results that a header, or the name of a row, may stand for."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from graphostatics.verification import words
from graphostatics.verification.results import Quantity
from graphostatics.verification.words import Header, header_readings

KEY_WORDS = {
    *words.PLACE, *words.ANY_ROW, *words.ANY_RESULT, *words.VALUE,
    *(word for each in words.ROW_WORDS.values() for word in each.split()),
    *(word for ends in words.BAR_ENDS for word in ends),
}  # fmt: skip


def is_header_word(text: str, quantities: Sequence[Quantity]) -> bool:
    return (
        is_one_of(text, KEY_WORDS)
        or any(meanings_of(text, quantities))
        or bool(named_result(text, "", quantities))
    )


def is_one_of(text: str, names: Collection[str]) -> bool:
    return any(header.word in names for header in header_readings(text))


def meanings_of(
    text: str, quantities: Sequence[Quantity]
) -> Iterator[tuple[Quantity, Header, int | None]]:
    """Each result that a header may stand for, with the side of a jump if it names one."""
    for header in header_readings(text):
        for quantity in quantities:
            endings = {"": None, **(words.SIDES if quantity.is_by_station else {})}
            for ending, side in endings.items():
                stem = header.word.removesuffix(ending)
                if header.word.endswith(ending) and stem in quantity.names:
                    yield quantity, header._replace(sign=header.sign * quantity.names[stem]), side


def named_result(
    text: str, heading: str, quantities: Sequence[Quantity]
) -> tuple[Quantity, Header, str] | None:
    """The result and the entry that a text such as ``H2`` or ``reaction B up`` names."""
    lists = [(each, each.entries) for each in quantities if each.entries]
    for quantity, header, _ in meanings_of(text, quantities):
        if not quantity.is_by_station and not quantity.entries:
            return quantity, header._replace(word=""), ""
    for quantity, entries in lists:
        is_named = entries.noun == "bar" and not text.isdigit()
        if (is_named or is_one_of(heading, entries.words)) and entries.knows(text):
            return quantity, Header(""), text
    for header in header_readings(text):
        for quantity, entries in lists:
            for name, sign in quantity.names.items():
                for rest in (header.word.removeprefix(name), header.word.removesuffix(name)):
                    if rest != header.word and entries.knows(rest):
                        return quantity, Header("", header.unit, header.sign * sign), rest
    return None
