"""What is measured from the construction of an arcade."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from graphostatics.geometry import Construction
from graphostatics.problems.arcade import tables
from graphostatics.problems.arcade.bridge import Bridge, Held, Section
from graphostatics.problems.arcade.check import METHOD, Frame
from graphostatics.problems.arcade.construct import construct
from graphostatics.problems.arcade.influence import CONSTANTS, LINES, InfluenceLine
from graphostatics.problems.arcade.influence_result import ArcadeInfluence
from graphostatics.problems.arcade.model import Arcade
from graphostatics.problems.arch import peaks
from graphostatics.problems.arch.effects import FORCES, Extreme
from graphostatics.problems.arch.loading import Loading
from graphostatics.problems.places import Array, Place, Side, each_place, known
from graphostatics.problems.solution import Check, Solution, denoised, deviation
from graphostatics.report import Table

if TYPE_CHECKING:
    from graphostatics.plate import Plate

METHODS = {
    "hinged": "Ostenfeld’s homology, case I: hinged joints",
    "continuous": "Ostenfeld’s trial polygons, case II: continuous ribs",
    "rigid": "Ostenfeld’s trial polygons, case III: rigid joints",
}


class Reaction(NamedTuple):
    """What the ground does to the foot of a pier; to a rigid pier, at the springing."""

    x: float
    right: float
    up: float
    clockwise: float


class ArcadeSolution(Solution):
    """Thrusts, end moments, sway and reactions, and the forces anywhere in the ribs."""

    model: Arcade

    def __init__(self, model: Arcade) -> None:
        self.model, self._sheet, self._bridge = model, Construction(), Bridge(model)
        sheet, bridge = self._sheet, self._bridge
        self._polygons = construct(sheet, bridge)
        self._held = list(map(Held.of, bridge.ribs, bridge.loadings, self._polygons.redundants))
        self._steps = {
            "forces": sheet.step(
                "Lines of thrust",
                "With its thrust and its end moments each rib is a simple beam. What the two ribs "
                "on a pier leave unbalanced runs down the pier, and bends it.",
            ).number
        }
        self._lines: list[InfluenceLine] = []
        if model.influence:
            # The first line is drawn in full; the others share the step in which it is summed.
            draw = partial(InfluenceLine.draw, self._polygons, bridge)
            self._steps["constants"] = sheet.step("Constants", CONSTANTS).number
            self._lines.append(draw(model.influence[0]))
            self._steps["influence"] = sheet.step("Influence lines", LINES).number
            self._lines += map(draw, model.influence[1:])

    @property
    def method(self) -> str:
        return METHODS[self.model.joints]

    @cached_property
    def thrusts(self) -> list[float]:
        """The horizontal force in each span, at its left springing."""
        return [self._clean("normal", held.left.right) for held in self._held]

    @cached_property
    def end_moments(self) -> list[tuple[float, float]]:
        """At the left and the right end of each span, positive if the underside is stretched."""
        return [
            (self._clean("moment", left.clockwise), self._clean("moment", -right.clockwise))
            for _, left, right in self._held
        ]

    @cached_property
    def sway(self) -> list[float]:
        """How far the head of each pier moves to the right."""
        return [
            pier.k * self._clean("normal", right) + pier.q * self._clean("moment", clockwise) or 0.0
            for pier, (right, _, clockwise) in zip(self._bridge.piers, self._on_heads)
        ]

    @cached_property
    def reactions(self) -> list[Reaction]:
        """At the foot of each pier."""
        return [
            Reaction(
                pier.x, self._clean("normal", -right), self._clean("normal", -up),
                self._clean("moment", -clockwise - right * pier.height),
            )
            for pier, (right, up, clockwise) in zip(self._bridge.piers, self._on_heads)
        ]  # fmt: skip

    @overload
    def moment(self, x: float, side: Side | None = None) -> float: ...
    @overload
    def moment(self, x: ArrayLike, side: Side | None = None) -> Array: ...
    def moment(self, x: ArrayLike, side: Side | None = None) -> Any:
        """Positive if it stretches the underside. At a jump, ``side`` picks; by default right."""
        return self._each("moment", x, side)

    @overload
    def normal(self, x: float, side: Side | None = None) -> float: ...
    @overload
    def normal(self, x: ArrayLike, side: Side | None = None) -> Array: ...
    def normal(self, x: ArrayLike, side: Side | None = None) -> Any:
        """Positive in tension."""
        return self._each("normal", x, side)

    @overload
    def shear(self, x: float, side: Side | None = None) -> float: ...
    @overload
    def shear(self, x: ArrayLike, side: Side | None = None) -> Array: ...
    def shear(self, x: ArrayLike, side: Side | None = None) -> Any:
        """dM/ds along the rib."""
        return self._each("shear", x, side)

    @cached_property
    def stations(self) -> list[dict[str, Any]]:
        """For each station its place, and each force just left and just right of it."""
        return [self._station(place) for place in self.model.stations]

    @cached_property
    def extremes(self) -> dict[str, Extreme]:
        """``max_moment``, ``min_moment`` and so on, anywhere in the ribs."""
        return {
            f"{word}_{quantity}": self._extreme(quantity, sign)
            for quantity in FORCES
            for word, sign in (("min", -1.0), ("max", 1.0))
        }

    @cached_property
    def influence(self) -> list[ArcadeInfluence]:
        """The influence lines that the model asks for, in its order."""
        return [
            ArcadeInfluence(
                request, self._bridge, partial(self._ordinate, line), self.model.stations
            )
            for request, line in zip(self.model.influence, self._lines)
        ]

    @cached_property
    def check(self) -> Check:
        return Check(METHOD, max(*self._standing_deviations(), *self._moving_deviations()))

    def tables(self) -> list[Table]:
        return tables.all_tables(self)

    def _results(self) -> dict[str, Any]:
        return {
            "thrusts": self.thrusts,
            "end_moments": list(map(list, self.end_moments)),
            "sway": self.sway,
            "reactions": [reaction._asdict() for reaction in self.reactions],
            "stations": self.stations,
            **({"influence": [line.to_dict() for line in self.influence]} if self._lines else {}),
        }

    def _compose(self, plate: Plate) -> None:
        from graphostatics.problems.arcade.plate import compose

        compose(plate, self)

    @cached_property
    def _on_heads(self) -> list[list[float]]:
        """Right, up and clockwise: what the ribs do to the head of each pier."""
        heads = np.zeros((len(self._held) + 1, 3))
        heads[:-1] -= [held.left for held in self._held]
        heads[1:] -= [held.right for held in self._held]
        return list(heads.tolist())

    @cached_property
    def _force(self) -> float:
        """How large a force would be if nothing cancelled: the yardstick of rounding."""
        return max(
            max(loading.size, abs(left.right), abs(loading.strain) * rib.EI / rib.axis.size**2)
            for rib, (loading, left, _) in zip(self._bridge.ribs, self._held)
        )

    @cached_property
    def _span(self) -> float:
        return max(rib.axis.size for rib in self._bridge.ribs)

    def _clean(self, quantity: str, value: float) -> float:
        return denoised(value, 10 * self._force * (self._span if quantity == "moment" else 1.0))

    def _unit_size(self, line: InfluenceLine) -> float:
        if line.quantity.of == "deflection":
            return self._span**3 / self._bridge.ribs[line.quantity.section.span].EI / 100
        return self._span if line.quantity.of == "moment" else 1.0

    def _ordinate(self, line: InfluenceLine, span: int, t: float) -> float:
        return denoised(line.ordinate(span, t), 10 * self._unit_size(line))

    def _read(self, quantity: str, section: Section) -> float:
        span, t, side = section
        if (t, side) in ((0.0, "left"), (1.0, "right")):
            return 0.0
        return self._clean(quantity, self._held[span].force(quantity, t, side))

    def _extreme(self, quantity: str, sign: float) -> Extreme:
        found = []
        for loading, left, _ in self._held:
            t, value = peaks.in_rib(loading, left, quantity, sign)
            found.append(Extreme(*loading.axis.point(t), self._clean(quantity, value)))
        return max(found, key=lambda each: float(f"{sign * each.value:.10g}"))

    def _station(self, place: Place) -> dict[str, Any]:
        bridge = self._bridge
        sections = bridge.section(place, "left"), bridge.section(place, "right")
        span, t, _ = bridge.section(place)
        x, y = bridge.ribs[span].axis.point(t)
        forces = {each: [self._read(each, section) for section in sections] for each in FORCES}
        return {"x": x if isinstance(place, tuple) else place, "y": y, **forces}

    def _each(self, quantity: str, x: ArrayLike, side: Side | None) -> Any:
        side = known(side)

        def read(x: float) -> float:
            is_off = any(self._bridge.off(x, ()))
            return 0.0 if is_off else self._read(quantity, self._bridge.section(x, side))

        return each_place(x, read)

    def _standing_deviations(self) -> Iterator[float]:
        frame, force = Frame(self._bridge, self._bridge.loadings), self._force
        measured, exact = (
            np.array([each[1:] for each in held]) for held in (self._held, frame.held)
        )
        for part, size in enumerate((force, force, force * self._span)):
            yield deviation(measured[..., part].flat, exact[..., part].flat, size)
        yield deviation(self.sway, frame.sway, 10 * force * max(p.k for p in self._bridge.piers))

    def _moving_deviations(self) -> Iterator[float]:
        """For each line, a load of 1 in the line's own span and in the two beside it."""
        bridge = self._bridge
        unloaded = [Loading(rib.axis) for rib in bridge.ribs] if self._lines else []
        frames: dict[int, Frame] = {}
        for line in self._lines:
            quantity, t = line.quantity, 0.37
            spans = range(len(unloaded))[max(quantity.spans[0] - 1, 0) : quantity.spans[0] + 2]
            for span in set(spans) - set(frames):
                loadings = [*unloaded[:span], bridge.unit_load(span, t), *unloaded[span + 1 :]]
                frames[span] = Frame(bridge, loadings)
            exact = [
                sum(quantity.share(r, frames[s].held[r]) for r in quantity.spans) for s in spans
            ]
            yield deviation([line.ordinate(s, t) for s in spans], exact, self._unit_size(line))
