"""What all solutions share: a construction, a check, results as data and text, and a plate."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from graphostatics.geometry import Construction
from graphostatics.report import Table, scientific
from graphostatics.units import UnitSystem

if TYPE_CHECKING:
    from graphostatics.plate import Plate
    from graphostatics.problems.model import Model
    from graphostatics.verification import Verification


@dataclass(frozen=True)
class Check:
    """The largest relative difference between what was measured and what algebra gives."""

    TOLERANCE: ClassVar[float] = 1e-6

    method: str
    deviation: float

    @property
    def passed(self) -> bool:
        return self.deviation <= self.TOLERANCE

    def __str__(self) -> str:
        size = f"{scientific(self.deviation)}" if self.deviation >= 1e-12 else "below 10⁻¹²"
        if self.passed:
            return f"Checked by {self.method}: deviation {size}."
        return f"CHECK FAILED against {self.method}: deviation {size}."


def deviation(measured: Iterable[float], exact: Iterable[float], natural: float = 0.0) -> float:
    """The largest difference, as a part of the largest value.

    Where all values should vanish, only rounding is left to compare. So the divisor is never
    less than a thousandth of ``natural``, the size that the givens would lead one to expect.
    """
    pairs = list(zip(measured, exact, strict=True))
    if not all(math.isfinite(a) and math.isfinite(b) for a, b in pairs):
        return 1.0
    size = max([natural / 1000, *(max(abs(a), abs(b)) for a, b in pairs)])
    return max((abs(a - b) for a, b in pairs), default=0.0) / size if size else 0.0


def denoised(value: float, size: float) -> float:
    """Zero, if the value is only the rounding error of numbers of this size."""
    return value if abs(value) > 2e-13 * size else 0.0


class Solution(ABC):
    """A construction, and what is measured from it."""

    model: Model
    _sheet: Construction

    @property
    def construction(self) -> Construction:
        """Every move that was made."""
        return self._sheet

    @property
    @abstractmethod
    def check(self) -> Check:
        """The comparison with a separate algebraic solution."""

    @property
    @abstractmethod
    def method(self) -> str:
        """The name of the construction, for the title block."""

    @abstractmethod
    def tables(self) -> Sequence[Table]:
        """The results, for people."""

    @abstractmethod
    def _results(self) -> dict[str, Any]:
        """The results, for programs."""

    @abstractmethod
    def _compose(self, plate: Plate) -> None:
        """Add this solution's sheets to an empty plate."""

    @property
    def units(self) -> UnitSystem:
        return self.model.units.system

    @property
    def title(self) -> str:
        return self.model.title or self.model.kind.capitalize()

    def to_dict(self) -> dict[str, Any]:
        """What ``graphostatics solve --json`` prints."""
        return {
            "kind": self.model.kind,
            "title": self.model.title,
            "units": self.units._asdict(),
            **self._results(),
            "check": {"method": self.check.method, "deviation": self.check.deviation},
        }

    def plate(self, *, sheet: str = "A4", theme: str = "colour") -> Plate:
        """Lay the construction out at true scales, on as many sheets as it needs."""
        from graphostatics.plate import Plate

        plate = Plate(
            self.title, method=self.method, check=str(self.check), units=self.units,
            construction=self.construction, sheet=sheet, theme=theme,
        )  # fmt: skip
        self._compose(plate)
        return plate

    def verify(
        self, table: Any = None, /, *, tolerance: float | str = 0.005,
        flip: str | Iterable[str] = (), **columns: Any,
    ) -> Verification:  # fmt: skip
        """Compare results from elsewhere: a CSV file, a data frame, a mapping, or arrays by name.

        ``tolerance`` is a part of each quantity's largest value. ``flip`` names the quantities
        that are given with the opposite sign.
        """
        from graphostatics.verification import verify

        return verify(self, table, columns, tolerance=tolerance, flip=flip)

    def _results_at(self, stations: Sequence[float | tuple[float, float]]) -> dict[str, Any]:
        """The results with other stations, if the model has stations at all."""
        model = self.model
        if "stations" not in type(model).model_fields:
            return self._results()
        keys = {key: getattr(model, key) for key in model.model_fields_set}
        return type(model)(**{**keys, "stations": stations}).solve()._results()

    def __str__(self) -> str:
        heading = f"{self.title}\n{self.method}"
        return "\n\n".join([heading, *map(str, self.tables()), str(self.check)])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.title!r}>"

    def _repr_html_(self) -> str:
        return self.plate()._repr_html_()
