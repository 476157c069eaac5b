"""What a verification found: as a verdict, as a report, as data and as a plate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from graphostatics.report import plain
from graphostatics.units import UnitSystem
from graphostatics.verification import wording
from graphostatics.verification.causes import Cause
from graphostatics.verification.comparison import Comparison, Pair
from graphostatics.verification.stations import Place

if TYPE_CHECKING:
    from graphostatics.plate import Plate

ROWS_IN_A_REPORT = 5


class Solved(Protocol):
    """All that is asked of a solution."""

    @property
    def title(self) -> str: ...
    @property
    def units(self) -> UnitSystem: ...
    def plate(self, *, sheet: str = ..., theme: str = ...) -> Plate: ...
    def _results_at(self, stations: Sequence[Place]) -> dict[str, Any]: ...


@dataclass(frozen=True, repr=False)
class Verification:
    """True if every value agrees. ``notes`` name all that was not compared."""

    _solution: Solved
    _file: Path | None
    tolerance: float
    comparisons: Sequence[Comparison]
    causes: Sequence[Cause]
    notes: Sequence[str]
    _supports: Sequence[float]

    @property
    def passed(self) -> bool:
        return all(each.passed for each in self.comparisons)

    def __bool__(self) -> bool:
        return self.passed

    def to_dict(self) -> dict[str, Any]:
        """What ``graphostatics verify --json`` prints: in the model's units, with its signs."""
        return {
            "passed": self.passed,
            "tolerance": self.tolerance,
            "units": self._solution.units._asdict(),
            "comparisons": [
                {
                    "quantity": each.name,
                    "column": each.header,
                    "count": len(each.pairs),
                    "largest": each.size,
                    "worst": _as_data(each, each.worst),
                    "off": [_as_data(each, pair) for pair in each.off],
                }
                for each in self.comparisons
            ],
            "causes": [each._replace(text=plain(each.text))._asdict() for each in self.causes],
            "notes": list(self.notes),
        }

    def plate(self, *, sheet: str = "A4", theme: str = "colour") -> Plate:
        """Their points over our curves, and a sheet with the differences."""
        from graphostatics.verification.plate import compose

        plate = self._solution.plate(sheet=sheet, theme=theme)
        compose(plate, self)
        return plate

    def __str__(self) -> str:
        heading = f"{self._solution.title}\n{plain(wording.terms(self._file, self.tolerance))}"
        tables = [wording.summary(self.comparisons)]
        tables += [
            wording.values(each, wording.furthest_off(each, ROWS_IN_A_REPORT))
            for each in self.comparisons
            if len(each.off) > 1
        ]
        remarks = wording.remarks(self.comparisons, self.causes, self.notes)
        parts = [heading, *map(str, tables), plain("\n".join(remarks))]
        ending = f"{wording.verdict(self.comparisons)} {wording.worst(self.comparisons)}"
        return "\n\n".join(filter(None, [*parts, plain(ending)]))

    def __repr__(self) -> str:
        return str(self)  # So that a failed ``assert solution.verify(...)`` says why.

    def _repr_html_(self) -> str:
        return self.plate()._repr_html_()


def _as_data(found: Comparison, pair: Pair) -> dict[str, Any]:
    place = {"x": pair.x} if found.quantity.is_by_station else {}
    numbers = {"theirs": pair.theirs, "ours": pair.ours, "allowed": found.allowed(pair)}
    return {"at": pair.place, **place, "line": pair.line, **numbers}
