"""What is measured from the construction of an arch."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.errors import ModelError
from graphostatics.geometry import Construction
from graphostatics.problems.arch import construct, tables
from graphostatics.problems.arch.check import METHOD
from graphostatics.problems.arch.check_results import largest_deviation
from graphostatics.problems.arch.effects import KERN_MOMENTS, Extreme
from graphostatics.problems.arch.elasticity import Elasticity
from graphostatics.problems.arch.influence import InfluenceLine, UnitLoad
from graphostatics.problems.arch.influence_result import ArchInfluence
from graphostatics.problems.arch.live import LiveLoad
from graphostatics.problems.arch.loading import Loading, Reaction
from graphostatics.problems.arch.model import Arch
from graphostatics.problems.arch.readings import Readings
from graphostatics.problems.influence import Influence
from graphostatics.problems.places import Array, Side, each_place, known, numbers
from graphostatics.problems.solution import Check, Solution, denoised
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate

METHODS = {
    3: "Line of thrust through three points",
    2: "Föppl’s elastic weights; line of thrust",
    0: "Elastic centre and elastic weights; line of thrust",
}


class ArchSolution(Solution):
    """Thrust, reactions and the forces in the rib; with a moving load, their limits too."""

    model: Arch

    def __init__(self, model: Arch) -> None:
        self.model, self._sheet = model, Construction()
        sheet, rib = self._sheet, model.rib()
        self._axis, self._loading = rib.axis, Loading.read(rib.axis, model.loads)
        self._crown = model.crown_on(rib.axis) if model.hinges == 3 else None
        elasticity = Elasticity.of(rib, model.tie_EA)
        if self._crown is not None:
            self._figure = construct.three_hinged(sheet, self._loading, self._crown)
        else:
            make = construct.two_hinged if model.hinges else construct.fixed
            self._figure = make(sheet, self._loading, elasticity)
        self._read = Readings(self._figure.thrust_line, model)
        self._lines: list[list[InfluenceLine]] = []
        self._drawn_lines: list[InfluenceLine] = []
        self._live_step = 0
        if model.influence or model.live is not None:
            self._move_load(UnitLoad(sheet, elasticity, self._figure.redundants, self._crown))

    @property
    def method(self) -> str:
        return METHODS[self.model.hinges]

    @property
    def thrust(self) -> float:
        """The horizontal force at the left springing, or in the tie."""
        right = -self._held[1].right if self.model.tie_EA else self._held[0].right
        return self._force(right)

    @property
    def tie_force(self) -> float | None:
        """The tension along the tie, which is more than the thrust if the tie slopes."""
        return self.thrust * math.hypot(1.0, self._axis.slope) if self.model.tie_EA else None

    @cached_property
    def reactions(self) -> list[Reaction]:
        """Of the left support, and of the right one."""
        pull = -self._held[1].right if self.model.tie_EA else 0.0
        return [
            Reaction(
                self._force(right - tie), self._force(up - tie * self._axis.slope),
                0.0 if self.model.hinges else denoised(clockwise, self._read.size("moment")),
            )
            for (right, up, clockwise), tie in zip(self._held, (pull, -pull))
        ]  # fmt: skip

    @property
    def elastic_centre(self) -> tuple[float, float] | None:
        """Of a fixed arch."""
        return self._figure.centre.point.xy if self._figure.centre else None

    @overload
    def moment(self, x: float, side: Side | None = None, *, y: float | None = None) -> float: ...
    @overload
    def moment(
        self, x: ArrayLike, side: Side | None = None, *, y: float | None = None
    ) -> Array: ...
    def moment(self, x: ArrayLike, side: Side | None = None, *, y: float | None = None) -> Any:
        """Positive if it stretches the underside. ``y`` picks a point on the leg of a frame."""
        return self._each("moment", x, y, side)

    @overload
    def normal(self, x: float, side: Side | None = None, *, y: float | None = None) -> float: ...
    @overload
    def normal(
        self, x: ArrayLike, side: Side | None = None, *, y: float | None = None
    ) -> Array: ...
    def normal(self, x: ArrayLike, side: Side | None = None, *, y: float | None = None) -> Any:
        """Positive in tension. At a jump, ``side`` picks; by default the right, if on the rib."""
        return self._each("normal", x, y, side)

    @overload
    def shear(self, x: float, side: Side | None = None, *, y: float | None = None) -> float: ...
    @overload
    def shear(self, x: ArrayLike, side: Side | None = None, *, y: float | None = None) -> Array: ...
    def shear(self, x: ArrayLike, side: Side | None = None, *, y: float | None = None) -> Any:
        """dM/ds. At a jump, ``side`` picks; by default the right, if on the rib."""
        return self._each("shear", x, y, side)

    def moment_range(
        self, x: ArrayLike, side: Side | None = None, *, y: float | None = None
    ) -> Array:
        """[least, greatest] under standing and live loads. Without a ``side``, of both sides."""
        return self._range("moment", x, y, side)

    def normal_range(
        self, x: ArrayLike, side: Side | None = None, *, y: float | None = None
    ) -> Array:
        """As ``moment_range``."""
        return self._range("normal", x, y, side)

    def shear_range(
        self, x: ArrayLike, side: Side | None = None, *, y: float | None = None
    ) -> Array:
        """As ``moment_range``."""
        return self._range("shear", x, y, side)

    @cached_property
    def stations(self) -> list[dict[str, Any]]:
        """For each station its place, each force just left and right, and any live range."""
        return [self._read.station(place) for place in self.model.stations]

    @cached_property
    def extremes(self) -> dict[str, Extreme]:
        """``max_moment``, ``min_moment`` and so on, anywhere in the rib and with any live load."""
        return {
            f"{word}_{quantity}": Extreme(*self._axis.point(section.t), value)
            for quantity in self._read.quantities
            for word, (section, value) in zip(("min", "max"), self._read.extremes(quantity))
        }

    @cached_property
    def influence(self) -> list[ArchInfluence]:
        """The influence lines that the model asks for, in its order."""
        pairs = zip(self.model.influence, self._lines)
        return [ArchInfluence(request, lines, self._read) for request, lines in pairs]

    @cached_property
    def check(self) -> Check:
        return Check(METHOD, largest_deviation(self._read, self._drawn_lines))

    def tables(self) -> list[Table]:
        return tables.all_tables(self)

    def _results(self) -> dict[str, Any]:
        optional = {
            "tie_force": self.tie_force,
            "elastic_centre": self.elastic_centre and list(self.elastic_centre),
            "influence": [line.to_dict() for line in self.influence] or None,
        }
        return {
            "thrust": self.thrust,
            "reactions": [reaction._asdict() for reaction in self.reactions],
            "stations": self.stations,
            "extremes": {name: extreme._asdict() for name, extreme in self.extremes.items()},
            **{key: value for key, value in optional.items() if value is not None},
        }

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.arch.plate import compose

        compose(plate, self)

    def _move_load(self, unit: UnitLoad) -> None:
        read = self._read
        if self.model.live is not None:
            read.live = LiveLoad(unit, self.model.live)
        self._lines = [self._influence_lines(unit, request) for request in self.model.influence]
        self._drawn_lines = [line for group in self._lines for line in group]
        if read.live and not self._lines:
            sections = dict.fromkeys(section for section, _ in read.extremes("moment")[::-1])
            self._drawn_lines = [unit.line("moment", read.effect("moment", at)) for at in sections]
        if read.live:
            self._live_step = self._sheet.step(
                "The live load",
                "It does most where it covers all of an influence line that has one sign. Each "
                "area, times the load, is added to the effect of the standing loads.",
            ).number

    def _influence_lines(self, unit: UnitLoad, request: Influence) -> list[InfluenceLine]:
        if request.x is None or request.of == "reaction":
            return [unit.line(request.of, self._read.at_support(request.x))]
        section = self._read.section(request.x)
        if request.of == "deflection":
            return [unit.deflection(section)]
        kerns = KERN_MOMENTS if request.of == "moment" and self.model.depth else ()
        return [unit.line(each, self._read.effect(each, section)) for each in (request.of, *kerns)]

    @cached_property
    def _held(self) -> tuple[Reaction, Reaction]:
        """What holds the two ends of the rib: the first ray, and the last one reversed."""
        axis, line = self._axis, self._figure.thrust_line
        right, up, clockwise = line.resultant(1.0, "right").tolist()
        moment = clockwise + up * axis.span - right * axis.step
        return line.reaction, Reaction(-right, -up, -moment)

    def _force(self, value: float) -> float:
        return denoised(value, 10 * self._read.size("normal"))

    def _each(self, quantity: str, x: ArrayLike, y: float | None, side: Side | None) -> Any:
        read, side = self._read, known(side)

        def value(x: float) -> float:
            place = read.place(x, y)
            return 0.0 if place is None else read.value(quantity, read.section(place, side))

        return each_place(x, value)

    def _range(self, quantity: str, x: ArrayLike, y: float | None, side: Side | None) -> Array:
        if self._read.live is None:
            raise ModelError("a range needs a moving load: give the arch a live load")
        read, side, given = self._read, known(side), numbers(x)
        places = (read.place(x, y) for x in given.ravel().tolist())
        found = [[0.0, 0.0] if at is None else read.range(quantity, at, side) for at in places]
        return np.array(found).reshape(*given.shape, 2)
