"""An influence line as Mohr's elastic line of the released beam: one construction for all of it.

By Maxwell's theorem the line of a quantity is the shape that the beam takes when the place that
carries it gives way by 1: in a kink for a moment, a slip for a shear, and a settlement for a
reaction. The line of a deflection is the elastic line under a unit load.
"""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from graphostatics.funicular import Cable, Weight, hang
from graphostatics.geometry import HIDDEN, Construction
from graphostatics.problems.beam.curvature import ElasticStrip
from graphostatics.problems.beam.elastic import ElasticLine
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.model import SAME_PLACE, Beam
from graphostatics.problems.beam.moving.aside import Aside
from graphostatics.problems.beam.moving.curves import Array
from graphostatics.problems.beam.moving.section import Section
from graphostatics.problems.beam.solution import BeamSolution
from graphostatics.problems.loads import Load

RELEASES = {
    "moment": "A hinge is put in there, and a pair of couples opens it by a kink of 1 rad.",
    "shear": "The beam is cut so that it can only slide, and the right face drops by 1 {length}.",
    "reaction": "The support is lowered by 1 {length}.",
    "deflection": "A load of 1 {force} stands at the section.",
}


class Choices(NamedTuple):
    """No ordinate depends on these. A plate makes the kink exactly 1, and the scale a round one."""

    couple: float = 1.0
    magnification: float | None = None


@dataclass
class MohrLine:
    """``gives`` is how far the release has given way, and ``cable`` the funicular with its slip."""

    section: Section
    released: BeamSolution
    line: ElasticLine
    cable: Cable
    gives: float
    steps: dict[str, int]

    @property
    def is_checked(self) -> bool:
        """Whether there are supports to spare, which must then fall on the base line too."""
        return self.released._layout.redundancy > 0

    def height(self, strip: ElasticStrip) -> float:
        """Where the funicular touches the curve at the left edge of a strip."""
        is_beyond_slip = self.section.of == "shear" and strip.start >= self.section.x
        return self.cable.sides[strip.side + is_beyond_slip].y_at(strip.start)

    def unbroken(self, x: Array) -> Array:
        """The ordinates, positive down, less the step of a shear line."""
        return np.array([self.line.deflection(place) / self.gives for place in x.tolist()])


def construct(
    sheet: Construction, beam: Layout, section: Section, panel: str, choices: Choices
) -> MohrLine:
    how = RELEASES[section.of].format(**beam.beam.units.system._asdict())
    first = sheet.step(
        f"{'Load' if section.of == 'deflection' else 'Release'} for {section.symbol}", how
    )
    aside = Aside(sheet, panel, _steps(section))
    model, x = _released(beam, section, choices.couple)
    released = BeamSolution(model, magnification=choices.magnification, sheet=aside)
    line = released._elastic
    assert line
    cable = _slipped(aside, line, x, beam.length) if section.of == "shear" else line.cable
    gives = _kink(line, x) if section.of == "moment" else 1.0
    return MohrLine(section, released, line, cable, gives, {"release": first.number, **line.steps})


def _steps(section: Section) -> dict[str, tuple[str, str]]:
    slip = " The slip is a couple: there the funicular steps by 1." * (section.of == "shear")
    return {
        "Elastic weights": (
            f"Elastic weights for {section.symbol}",
            "The moments of this state are found as for any load. Their curvature $M/EI$ is cut "
            "into strips, whose weights $W$ hang at their centroids.",
        ),
        "Polygon of the weights": (
            "Polygon of the weights",
            "A pole distance of $1/n$ draws the ordinates $n$ times as large as lengths.",
        ),
        "Elastic line": (
            f"Influence line of {section.symbol}",
            f"The funicular of the weights touches it at every cut.{slip}",
        ),
    }


def _released(beam: Layout, section: Section, couple: float) -> tuple[Beam, float]:
    """An ordinary beam whose elastic line is the influence line, and the place of its release."""
    of, x, _ = section
    # Only a deflection depends on the size of EI.
    changes: dict[str, Any] = {} if beam.beam.has_stiffness else {"EI": 1.0}
    if of == "moment":
        x, hinged = _hinged(beam, section, couple)
        changes |= hinged
    elif of == "deflection":
        changes["loads"] = (Load.model_construct(x=x, down=1.0),)
    else:
        # The slip is drawn afterwards; until then, the supports beyond it are lifted instead.
        changes["loads"] = (Load.model_construct(x=x, down=0.0),)
        changes["supports"] = tuple(
            support.model_copy(update={"settlement": float(moved)})
            for support, place in zip(beam.supports, beam.places)
            for moved in [place == x if of == "reaction" else -section.has_on_its_right(place)]
        )
    return beam.beam.model_copy(update=changes), x


def _hinged(beam: Layout, section: Section, couple: float) -> tuple[float, dict[str, Any]]:
    _, x, lean = section
    supports = dict(zip(beam.places, beam.supports))
    if x in (0.0, beam.length) and supports[x].type == "fixed":
        supports[x] = supports[x].model_copy(update={"type": "pin"})
        load = Load.model_construct(x=x, clockwise=-lean * couple)
        return x, {"supports": tuple(supports.values()), "loads": (load,)}
    if x in supports and supports[x].is_fixed:
        x += lean * _hair(beam, section)  # The hinge opens at the face of the clamp.
    pair = (
        Load.model_construct(x=x, clockwise=couple, side="left"),
        Load.model_construct(x=x, clockwise=-couple, side="right"),
    )
    return x, {"hinges": (*beam.hinges, x), "loads": pair}


def _hair(beam: Layout, section: Section) -> float:
    """As short as will do. Trial polygons, which springs call for, lose digits over less."""
    span = next(field.length for field in beam.fields if section.has_on_its_right(field.end))
    has_springs = any(support.spring for support in beam.supports)
    return max(4 * SAME_PLACE * beam.length, 1e-8 * span * has_springs)


def _kink(line: ElasticLine, x: float) -> float:
    """The angle between the tangents on either side. A clamp that was released stayed level."""
    strips, after = line.strips.strips, bisect_left(line.strips.starts, x)
    left = line.slope(strips[after - 1], x) if after else 0.0
    return left - (line.slope(strips[after], x) if after < len(strips) else 0.0)


def _slipped(sheet: Construction, line: ElasticLine, x: float, length: float) -> Cable:
    """Hang the same weights again, with the couple that makes the funicular step down by 1."""
    fan = line.cable.fan
    at = sum(weight.x < x for weight in fan.weights)
    slip = Weight(x, line.strips.unit(0), is_couple=True)
    corners, poles, rays = (
        [*each[: at + 1], *each[at:]] for each in (fan.corners, fan.poles, fan.rays)
    )
    weights = [*fan.weights[:at], slip, *fan.weights[at:]]
    with_slip = replace(fan, weights=weights, corners=corners, poles=poles, rays=rays)
    cable = hang(sheet, with_slip, line.cable.starts[0], arm=length)
    end = sheet.vertical(length, panel=line.base.panel, role=HIDDEN)
    cable.ends.append(sheet.meet(cable.sides[-1], end, role="vertex"))
    return cable
