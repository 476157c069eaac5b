"""What is measured from the construction of a beam."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, overload

from numpy.typing import ArrayLike

from graphostatics.errors import ModelError
from graphostatics.geometry import Construction
from graphostatics.problems.beam import check, elastic, tables
from graphostatics.problems.beam.construct import construct
from graphostatics.problems.beam.curvature import CurvatureStrips
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import Beam
from graphostatics.problems.beam.pieces import Bending
from graphostatics.problems.places import Array, Side, each_place, lean_of, numbers
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate
    from graphostatics.problems.beam.moving.influence import InfluenceLine
    from graphostatics.problems.beam.moving.solution import MovingLoads


class Reaction(NamedTuple):
    x: float
    up: float
    clockwise: float


class Extreme(NamedTuple):
    x: float
    value: float


class Sizes(NamedTuple):
    """How large each quantity would be if nothing cancelled: the yardstick of rounding."""

    force: float
    moment: float
    deflection: float


class BeamSolution(Solution):
    """Reactions, shears, moments and deflections. No result depends on the two choices."""

    model: Beam

    def __init__(
        self, model: Beam, pole_distance: float | None = None, magnification: float | None = None,
        *, sheet: Construction | None = None,
    ) -> None:  # fmt: skip
        self.model = model
        self._sheet = sheet or Construction()
        self._stringers: BeamSolution | None = None
        if model.cross_girders and any(load.warmer_below is None for load in model.loads):
            from graphostatics.problems.beam.moving.stringers import share_out

            self._stringers, model = share_out(self._sheet, model)
        self._layout = Layout(model)
        self._figure = construct(self._sheet, self._layout, pole_distance)
        self._magnification = magnification

    @property
    def construction(self) -> Construction:
        _ = self._elastic  # The elastic line is only drawn when something needs it.
        return self._moving.construction if self._moving else self._sheet

    @property
    def method(self) -> str:
        if self._moving:
            return self._moving.method
        return self._figure.method + self.model.has_stiffness * "; Mohr’s elastic line"

    @cached_property
    def reactions(self) -> list[Reaction]:
        """In the order of the model's supports."""
        numbers = {support.x: number for number, support in enumerate(self._layout.supports)}
        measured = [self._figure.reaction(numbers[support.x]) for support in self.model.supports]
        largest = max(abs(up) for up, _ in measured)
        return [
            Reaction(support.x, denoised(up, largest), clockwise + 0.0)
            for support, (up, clockwise) in zip(self.model.supports, measured)
        ]

    @overload
    def moment(self, x: float, side: Side | None = None) -> float: ...
    @overload
    def moment(self, x: ArrayLike, side: Side | None = None) -> Array: ...
    def moment(self, x: ArrayLike, side: Side | None = None) -> float | Array:
        """The bending moment. At a jump, ``side`` picks; by default the right, if on the beam."""
        return each_place(x, lambda x: self._read(Bending.moment, x, side, self._sizes.moment))

    @overload
    def shear(self, x: float, side: Side | None = None) -> float: ...
    @overload
    def shear(self, x: ArrayLike, side: Side | None = None) -> Array: ...
    def shear(self, x: ArrayLike, side: Side | None = None) -> float | Array:
        """The shear, dM/dx. At a jump, ``side`` picks; by default the right, if on the beam."""
        return each_place(x, lambda x: self._read(Bending.shear, x, side, self._sizes.force))

    @overload
    def deflection(self, x: float) -> float: ...
    @overload
    def deflection(self, x: ArrayLike) -> Array: ...
    def deflection(self, x: ArrayLike) -> float | Array:
        """The deflection, positive down."""
        line, layout = self._elastic, self._layout
        if line is None:
            raise ModelError("a deflection needs the stiffness: give the beam an EI")

        def read(x: float) -> float:
            if not 0 <= layout.snap(x) <= layout.length:
                return 0.0
            return denoised(line.deflection(layout.snap(x)), self._sizes.deflection)

        return each_place(x, read)

    @cached_property
    def stations(self) -> list[dict[str, Any]]:
        """For each station its x, each force just left and right, and any deflection or range."""
        stations = [self._station(x) for x in self.model.stations]
        if self.model.has_traffic:
            for quantity in ("moment", "shear"):
                ranges = self._range(quantity, self.model.stations, None).tolist()
                for station, found in zip(stations, ranges):
                    station[f"{quantity}_range"] = found
        return stations

    @property
    def influence(self) -> list[InfluenceLine]:
        """The influence lines that the model asks for, in its order."""
        return self._moving.influence if self._moving else []

    def moment_range(self, x: ArrayLike, side: Side | None = None) -> Array:
        """[least, greatest] under standing and moving loads. Without a ``side``, of both sides."""
        return self._range("moment", x, side)

    def shear_range(self, x: ArrayLike, side: Side | None = None) -> Array:
        """[least, greatest] under standing and moving loads. Without a ``side``, of both sides."""
        return self._range("shear", x, side)

    @cached_property
    def extremes(self) -> dict[str, Extreme]:
        """``max_moment``, ``min_moment``, and the same for shear and deflection. Exact."""
        if self._moving and self.model.has_traffic:
            return {name: Extreme(c.x, c.value) for name, c in self._moving.extremes.items()}
        bendings, sizes = self._bendings[:-1], self._sizes
        candidates = {
            "moment": [
                Extreme(x, denoised(each.moment(x), sizes.moment))
                for each in bendings
                for x in each.turning_points()
            ],
            "shear": [
                Extreme(x, denoised(each.shear(x), sizes.force))
                for each in bendings
                for x in each.piece.load_knots()
            ],
        }
        if self._elastic:
            places = self._elastic.turning_points()
            candidates["deflection"] = [Extreme(x, self.deflection(x)) for x in places]
        return {
            f"{word}_{quantity}": _first_extreme(found, sign)
            for quantity, found in candidates.items()
            for word, sign in (("max", 1), ("min", -1))
        }

    @cached_property
    def fixed_points(self) -> list[float | None]:
        """For a continuous beam, each span's J as a fraction of the span from its left end."""
        return self._figure.fixed_points

    @cached_property
    def check(self) -> Check:
        algebra, sizes = check.Algebra(self._layout), self._sizes
        supports = range(len(self._layout.supports))
        ups, couples = zip(*map(self._figure.reaction, supports))
        exact_ups, exact_couples = zip(*map(algebra.reaction, supports))
        places = [
            (bending, x, algebra.state(index, x))
            for index, bending in enumerate(self._bendings)
            for x in (bending.piece.start, (bending.piece.start + bending.piece.end) / 2)
        ]
        shears, moments, _, deflections = zip(*(state for _, _, state in places))
        found = [
            deviation(ups, exact_ups, sizes.force),
            deviation((each.shear(x) for each, x, _ in places), shears, sizes.force),
            deviation(
                [*couples, *(each.moment(x) for each, x, _ in places)],
                [*exact_couples, *moments],
                sizes.moment,
            ),
        ]
        if line := self._elastic:
            missed = line.misalignment()
            measured = [*(line.deflection(x) for _, x, _ in places), *missed]
            found.append(
                deviation(measured, [*deflections, *[0.0] * len(missed)], sizes.deflection)
            )
        if self._moving or self._stringers:
            from graphostatics.problems.beam.moving.check import deviations

            found += deviations(self)
        return Check(check.METHOD, max(found))

    def tables(self) -> list[Table]:
        return self._moving.tables() if self._moving else tables.all_tables(self)

    def _results(self) -> dict[str, Any]:
        results: dict[str, Any] = {
            "reactions": [reaction._asdict() for reaction in self.reactions],
            "stations": self.stations,
            "extremes": {name: extreme._asdict() for name, extreme in self.extremes.items()},
        }
        if self.fixed_points:
            results["fixed_points"] = self.fixed_points
        if self.influence:
            results["influence"] = [line.to_dict() for line in self.influence]
        return results

    def _station(self, x: float) -> dict[str, Any]:
        station = {
            "x": x,
            "moment": [self.moment(x, "left"), self.moment(x, "right")],
            "shear": [self.shear(x, "left"), self.shear(x, "right")],
        }
        return station | ({"deflection": self.deflection(x)} if self._elastic else {})

    def _compose(self, plate: Plate) -> None:
        if self._moving or self._stringers:
            from graphostatics.problems.beam.moving.plate import compose
        else:
            from graphostatics.problems.beam.plate import compose

        compose(plate, self)

    @cached_property
    def _moving(self) -> MovingLoads | None:
        if not (self.model.influence or self.model.has_traffic):
            return None
        from graphostatics.problems.beam.moving.solution import MovingLoads

        _ = self._elastic  # Its steps come first, whatever is asked for first.
        return MovingLoads(self, self._sheet if self._is_loaded else Construction())

    @property
    def _is_loaded(self) -> bool:
        return bool(self.model.loads) or any(each.settlement for each in self.model.supports)

    def _range(
        self, quantity: Literal["moment", "shear"], x: ArrayLike, side: Side | None
    ) -> Array:
        if not (self._moving and self.model.has_traffic):
            raise ModelError("a range needs a moving load: give the beam a live load or a train")
        places = numbers(x)
        found = self._moving.envelope.ranges(quantity, places.ravel(), lean_of(side))
        return found.reshape((*places.shape, 2))

    @cached_property
    def _bendings(self) -> list[Bending]:
        return self._figure.bendings()

    @cached_property
    def _elastic(self) -> elastic.ElasticLine | None:
        if not self.model.has_stiffness:
            return None
        strips = CurvatureStrips(self._layout, self._bendings, 1e-13 * self._sizes.moment)
        return elastic.construct(self._sheet, self._layout, strips, self._magnification)

    @cached_property
    def _sizes(self) -> Sizes:
        layout = self._layout
        span = max(field.length for field in layout.fields)
        force = moment = curvature = 0.0
        for piece, at_start, shear in self._bendings:
            line_load = max(abs(piece.load_at_start), abs(piece.load_at_end)) * piece.length
            force = max(force, abs(shear), abs(piece.force), line_load)
            moment = max(moment, abs(at_start), abs(piece.couple), abs(piece.couple_before_hinge))
            curvature = max(curvature, abs(piece.thermal_curvature))
        stiffness = max(piece.EI(piece.start) for piece in layout.pieces[:-1])
        settlement = max(abs(support.settlement) for support in layout.supports)
        imposed = settlement + curvature * span**2 if self.model.has_stiffness else 0.0
        moment = max(moment, force * span, imposed * stiffness / span**2)
        return Sizes(moment / span, moment, moment * span**2 / stiffness / 10)

    def _read(
        self, quantity: Callable[[Bending, float], float], x: float, side: Side | None, size: float
    ) -> float:
        lean, layout = lean_of(side), self._layout
        x = layout.snap(x)
        if not 0 <= x <= layout.length:
            return 0.0
        index = layout.index(x)
        if layout.cuts[index] > x or lean < 0 or (not lean and x == layout.length):
            index -= 1
        if not 0 <= index < len(layout.pieces) - 1:
            return 0.0
        return denoised(quantity(self._bendings[index], x), size)


def _first_extreme(candidates: Iterable[Extreme], sign: int) -> Extreme:
    """The leftmost of those that tie but for rounding."""
    found = list(candidates)
    best = max(sign * each.value for each in found)
    slack = 1e-12 * max(abs(each.value) for each in found)
    return next(each for each in found if sign * each.value >= best - slack)
