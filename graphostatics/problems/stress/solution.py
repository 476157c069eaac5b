"""What is measured from Mohr's circle of stress."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from graphostatics.geometry import Construction
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.problems.stress import check
from graphostatics.problems.stress.construct import construct
from graphostatics.problems.stress.model import Stress
from graphostatics.report import Figures, Table, given
from graphostatics.units import STRESS

if TYPE_CHECKING:
    from graphostatics.plate import Plate


class Element(NamedTuple):
    """The stresses on an element that is turned anticlockwise by ``angle`` degrees."""

    angle: float
    sx: float
    sy: float
    txy: float


class StressSolution(Solution):
    model: Stress

    def __init__(self, model: Stress) -> None:
        self.model = model
        self._sheet = Construction()
        self._figure = construct(self._sheet, model)
        self._size = max(map(abs, (model.sx, model.sy, model.txy)))

    @property
    def method(self) -> str:
        return "Mohr’s circle of stress, with its pole"

    @property
    def principal(self) -> tuple[float, float]:
        """The larger first."""
        mohr = self._figure.mohr
        return denoised(mohr.larger.x, self._size), denoised(mohr.smaller.x, self._size)

    @property
    def angle(self) -> float:
        """The direction of the larger principal stress: above −90 degrees, and at most 90."""
        return self._figure.pole.angle

    @property
    def max_shear(self) -> float:
        """The greatest shear in the plane."""
        return denoised(self._figure.summit.y, self._size)

    @property
    def turned(self) -> Element | None:
        faces = self._figure.turned
        if faces is None or self.model.turned is None:
            return None
        readings = (faces.x.x, faces.y.x, faces.y.y)
        return Element(self.model.turned, *(denoised(each, self._size) for each in readings))

    @cached_property
    def check(self) -> Check:
        larger, smaller = check.principal(self.model)
        measured = [*self.principal, self.max_shear, *check.turned(self.model, self.angle)]
        exact = [larger, smaller, (larger - smaller) / 2, larger, smaller, 0.0]
        if self.turned:
            measured += self.turned[1:]
            exact += check.turned(self.model, self.turned.angle)
        return Check(check.METHOD, deviation(measured, exact))

    @property
    def _elements(self) -> dict[str, Element]:
        model, mean = self.model, denoised(self._figure.summit.x, self._size)
        elements = {
            "given": Element(0.0, model.sx, model.sy, model.txy),
            "principal": Element(self.angle, *self.principal, 0.0),
            "greatest shear": Element(self.angle + 45, mean, mean, 0.0 - self.max_shear),
        }
        return elements | ({"turned": self.turned} if self.turned else {})

    def tables(self) -> list[Table]:
        letter = Figures(self.principal)
        rows = [
            [name, given(element.angle, 4), *map(letter, element[1:])]
            for name, element in self._elements.items()
        ]
        header = ["element", "turned by [°]", "$σ_x$", "$σ_y$", "$τ_{xy}$"]
        return [Table(f"Stresses in {self.units.name(STRESS)}", header, rows)]

    def _results(self) -> dict[str, Any]:
        results = {
            "principal": list(self.principal),
            "angle": self.angle,
            "max_shear": self.max_shear,
        }
        return results | ({"turned": self.turned._asdict()} if self.turned else {})

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.stress.plate import compose

        compose(plate, self)
