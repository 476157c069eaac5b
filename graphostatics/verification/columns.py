"""Which result each of their columns holds, and what names its rows."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from graphostatics.files.cells import Cell
from graphostatics.files.tables import Block, Column
from graphostatics.verification import members, words
from graphostatics.verification.entries import Entries
from graphostatics.verification.meanings import KEY_WORDS, is_one_of, meanings_of, named_result
from graphostatics.verification.results import Quantity
from graphostatics.verification.words import Header, header_readings


class Claim(NamedTuple):
    """Their numbers for one quantity. The rows are told by ``places``, ``labels`` or order."""

    quantity: Quantity
    title: str
    header: Header
    cells: Sequence[Cell]
    lines: Sequence[int]
    places: Column | None = None
    labels: Sequence[str] | None = None
    side: int | None = None
    heights: Column | None = None
    is_from_zero: bool = False


class Reading:
    """One block, understood as far as it can be. What is not, is named in ``notes``."""

    def __init__(self, block: Block, quantities: Sequence[Quantity]) -> None:
        self.block, self.quantities = block, quantities
        self.notes: list[str] = []
        self.not_understood: list[str] = []
        self._keys: list[Column] = []
        has_places = any(q.is_by_station or (q.entries and q.entries.places) for q in quantities)
        self._places = self._column(words.PLACE) if has_places else None
        self._keys += filter(None, [self._places])
        self._join_members()

        self.claims = self._by_rows()
        if not self.claims:
            self.claims = [claim for column in block.columns for claim in self._by_column(column)]
        for column in block.columns:
            is_used = any(claim.cells is column.cells for claim in self.claims)
            if not is_used and not self._is_key(column):
                self.not_understood += [column.header] * any(c.value for c in column.cells)
                self.notes.append(f"The column “{column.header[:60]}” {self._why_not(column)}.")

    def _join_members(self) -> None:
        names = self._column(words.MEMBER)
        if self._places and names and (joined := members.end_to_end(self._places, names)):
            self._places = joined
            self._keys.append(names)
            self.notes.append(members.NOTE)

    def _column(self, names: Collection[str], but: Column | None = None) -> Column | None:
        found = (each for each in self.block.columns if is_one_of(each.header, names))
        return next((each for each in found if each is not but), None)

    def _is_key(self, column: Column) -> bool:
        return any(column is key for key in self._keys)

    def _by_column(self, column: Column) -> Iterator[Claim]:
        """Its likeliest meaning among those whose rows can be told apart."""
        is_names = is_one_of(column.header, KEY_WORDS) and column is self.block.columns[0]
        is_names &= len(self.block.columns) > 1 and _are_labels(column)
        if is_names or self._is_key(column):
            return
        meanings = sorted(
            meanings_of(column.header, self.quantities), key=lambda m: self._rank(m[0])
        )
        for quantity, header, side in meanings:
            claim = Claim(quantity, column.header, header, column.cells, self.block.lines)
            if found := self._with_rows(claim._replace(side=side), column):
                yield found
                return
        if _is_constant(column) and (one := named_result(column.header, "", self.quantities)):
            quantity, header, label = one
            labels = [label] * len(column.cells)
            yield Claim(
                quantity, column.header, header, column.cells, self.block.lines, None, labels
            )

    def _rank(self, quantity: Quantity) -> int:
        """Beside a column of supports V is a reaction, and beside one of x a shear."""
        if quantity.entries and self._column({*quantity.entries.words} - quantity.names.keys()):
            is_short = len(self.block.lines) <= len(quantity.entries) + 1
            return 0 if not self._places or (is_short and quantity.entries.noun == "support") else 2
        if quantity.is_by_station:
            return 1
        if quantity.entries is None:
            return 3 if len(self.block.lines) == 1 or self._places else 5
        return 4

    def _with_rows(self, claim: Claim, column: Column) -> Claim | None:
        entries = claim.quantity.entries
        if claim.quantity.is_by_station:
            has_heights = any(each.path == "stations.y" for each in self.quantities)
            heights = self._column(["y"]) if has_heights else None
            return claim._replace(places=self._places, heights=heights) if self._places else None
        if entries is None:
            return claim if _is_constant(column) else None
        if self._places and entries.places and not self._column(entries.words, column):
            # A column R with a value in every row is a rotation, not a reaction.
            filled = {x.value for x, cell in zip(self._places.cells, claim.cells) if cell.value}
            return claim._replace(places=self._places) if len(filled) <= len(entries) + 1 else None
        if keys := self._naming(entries, column):
            self._keys += keys
            labels = ["-".join(cell.text for cell in row) for row in zip(*(k.cells for k in keys))]
            return claim._replace(labels=labels, is_from_zero=is_one_of(keys[0].header, ["pier"]))
        return claim if len(claim.cells) == len(entries) and not self._needs_x(column) else None

    def _needs_x(self, column: Column) -> bool:
        meanings = meanings_of(column.header, self.quantities)
        return not self._places and any(quantity.is_by_station for quantity, _, _ in meanings)

    def _naming(self, entries: Entries, values: Column) -> list[Column]:
        """The column that names the entries, or the two that name the ends of bars."""
        if entries.noun == "bar":
            for start, end in words.BAR_ENDS:
                if (first := self._column([start])) and (second := self._column([end])):
                    return [first, second]
        found = self._column(entries.words, values) or self._column(words.ANY_ROW, values)
        first = self.block.columns[0]
        if (
            not found
            and first is not values
            and not (self._places and self._is_key(first))
            and _are_labels(first)
        ):
            found = None if any(meanings_of(first.header, self.quantities)) else first
        return [found] if found else []

    def _by_rows(self) -> list[Claim]:
        """Where each row names its own result, as in ``thrust, 325.2``."""
        values, units = self._column(words.VALUE - {"result"}), self._column(words.UNIT)
        values = values or self._column(words.VALUE)
        names = next((each for each in self.block.columns if each is not values), None)
        if not values or not names or self._is_key(names):
            return []
        self._keys += filter(None, (names, values, units))
        rows: dict[tuple[Quantity, Header], list[tuple[Cell, int, str]]] = {}
        for k, (name, cell, line) in enumerate(zip(names.cells, values.cells, self.block.lines)):
            if not (found := named_result(name.text, names.header, self.quantities)):
                self.not_understood += [name.text] * bool(cell.value)
                self.notes.append(f"The row “{name.text[:60]}” is not understood.")
                continue
            quantity, header, label = found
            stated = units.cells[k].text.strip("-–") if units else ""
            unit = header.unit or stated or header_readings(values.header)[0].unit
            rows.setdefault((quantity, header._replace(unit=unit)), []).append((cell, line, label))
        return [
            Claim(quantity, quantity.name, header, cells, lines, labels=labels)
            for (quantity, header), found in rows.items()
            for cells, lines, labels in [zip(*found)]
        ]

    def _why_not(self, column: Column) -> str:
        meant = [quantity for quantity, _, _ in meanings_of(column.header, self.quantities)]
        if self._needs_x(column):
            return "needs a column x of the same length"
        listed = next((each.entries for each in meant if each.entries), None)
        if listed and not (self._places and listed.places):
            return f"needs a column that names its rows, or else {len(listed)} rows in order"
        if is_one_of(column.header, {"deflection", *words.synonyms("stations.deflection")}):
            return "is not compared: this model gives no deflection (has it a stiffness?)"
        return "is not understood"


def _is_constant(column: Column) -> bool:
    return len({cell.value for cell in column.cells if not cell.is_blank}) == 1


def _are_labels(column: Column) -> bool:
    """Whether it holds names, or a count such as 1, 2, 3."""
    values = [cell.value for cell in column.cells]
    return None in values or values in ([*range(len(values))], [*range(1, len(values) + 1)])
