"""What is measured on a line of thrust, joint by joint."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from graphostatics.geometry import Point
from graphostatics.geometry.vectors import XY, between, cross
from graphostatics.problems.solution import denoised
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.thrust_line import Run

# A line that comes this near to a limit, in parts of the joint, touches it.
TOUCH = 1e-7


class Joint(NamedTuple):
    """``eccentricity`` is measured from the centre towards the outer face.

    ``normal`` is negative, as compression is everywhere; ``edge_stress`` is the size of the
    pressure, and None where the joint cannot carry its force. ``sliding`` is |shear / normal|.
    """

    centre: XY
    width: float
    normal: float
    shear: float
    eccentricity: float | None
    inside: bool
    middle_third: bool
    compressed: float
    edge_stress: float | None
    sliding: float | None
    slides: bool | None

    @property
    def share(self) -> float:
        """How much of the joint, about its centre, the force needs."""
        if self.normal > 0 or (self.eccentricity is None and not self.inside):
            return math.inf
        return 2 * abs(self.eccentricity or 0.0) / self.width

    @property
    def pressures(self) -> tuple[XY, XY]:
        """The two ends of the compressed part, the worse first: their offsets and stresses."""
        way, stress = math.copysign(1.0, self.eccentricity or 0.0), self.edge_stress or 0.0
        other = max(-2 * self.normal / self.width - stress, 0.0) if self.middle_third else 0.0
        return (way * self.width / 2, stress), (way * (self.width / 2 - self.compressed), other)


class Rupture(NamedTuple):
    """A joint in which a line reaches the limit or passes it, and on which side."""

    joint: int
    face: str


class Band(NamedTuple):
    """The eccentricities between which the admissible lines cross a joint."""

    joint: int
    inner: float
    outer: float


@dataclass(frozen=True)
class ThrustLine:
    """``thrust`` is the horizontal force at the left springing."""

    thrust: float
    through: Sequence[XY]
    rupture_joints: Sequence[Rupture]
    joints: Sequence[Joint]

    def to_dict(self) -> dict[str, Any]:
        return {
            "thrust": self.thrust,
            "through": [list(place) for place in self.through],
            "rupture_joints": [each._asdict() for each in self.rupture_joints],
            "eccentricities": [joint.eccentricity for joint in self.joints],
        }


class Pier(NamedTuple):
    """The beds of an abutment from the top down, and whether the line stays within the limit."""

    side: str
    stands: bool
    joints: Sequence[Joint]


def eccentricity(masonry: Masonry, joint: int, cut: Point) -> float:
    (x, y), (dx, dy) = masonry.centres[joint].tolist(), masonry.outwards[joint].tolist()
    return denoised((cut.x - x) * dx + (cut.y - y) * dy, 10 * masonry.span)


def read_joints(masonry: Masonry, run: Run, joints: Sequence[int]) -> list[Joint]:
    found = []
    for joint, corner, side, cut in zip(joints, run.corners, run.sides, run.cuts, strict=True):
        (x, y), (dx, dy) = masonry.centres[joint].tolist(), masonry.outwards[joint].tolist()
        width, force = float(masonry.widths[joint]), between(run.pole, corner)
        pressure, shear = cross(force, (dx, dy)), force[0] * dx + force[1] * dy
        if cut:
            offset = eccentricity(masonry, joint, cut)
            bearing = _bearing(pressure, abs(offset), width)
        else:
            pressure, offset, shear = 0.0, None, shear if side else 0.0
            is_borne = not side or abs(side.distance(x, y)) <= 10 * TOUCH * width
            bearing = is_borne, is_borne, 0.0, 0.0 if is_borne else None
        shear = denoised(shear, masonry.total)
        sliding = abs(shear) / pressure if pressure > 0 else None if shear or pressure else 0.0
        slides = _slides(sliding, masonry.model.friction)
        found.append(Joint((x, y), width, 0.0 - pressure, shear, offset, *bearing, sliding, slides))
    return found


def _bearing(
    pressure: float, offset: float, width: float
) -> tuple[bool, bool, float, float | None]:
    """Inside? In the middle third? The compressed width, and the stress at its edge."""
    from_edge = width / 2 - offset
    if pressure < 0 or from_edge < -TOUCH * width:
        return False, False, 0.0, None
    if from_edge <= TOUCH * width:
        return True, False, 0.0, None
    if from_edge < (1 / 3 - TOUCH) * width:
        return True, False, 3 * from_edge, 2 * pressure / (3 * from_edge)
    return True, True, width, pressure / width * (1 + 6 * offset / width)


def _slides(sliding: float | None, friction: float | None) -> bool | None:
    if friction is None:
        return None
    return sliding is None or sliding > friction + TOUCH


def ruptures(joints: Sequence[Joint], share: float) -> list[Rupture]:
    return [
        Rupture(number, "extrados" if joint.eccentricity > 0 else "intrados")
        for number, joint in enumerate(joints)
        if joint.eccentricity and joint.share >= share - TOUCH / 10
    ]
