"""Unknowns as ordinates over an axis, and the figure in which ordinates are reduced alike."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point


@dataclass(eq=False, slots=True)
class Ordinate:
    """The place of one unknown. ``size`` is the height that a trial polygon is given there."""

    symbol: str
    foot: Point
    vertical: Line
    axis: Line
    size: float

    @property
    def x(self) -> float:
        return self.foot.value[0]


class Side(NamedTuple):
    left: Ordinate
    right: Ordinate
    label: str


# A polygon, or as much of it as is needed: the top of each ordinate.
Corners = dict[Ordinate, Point]
# A length on a vertical, from its first point to its second.
Stretch = tuple[Point, Point]


@dataclass
class Polygon:
    """The axis of one polygon, in a panel of its own, and the ordinates that stand on it."""

    sheet: Construction
    panel: str
    size: float
    ordinates: list[Ordinate] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.axis = self.sheet.line((0.0, 0.0), (1.0, 0.0), panel=self.panel, role=HIDDEN)

    def ordinate(self, x: float, symbol: str, foot: str = "") -> Ordinate:
        """Add an ordinate at x, with the names of its unknown and of its foot."""
        point = self.sheet.point(x, 0.0, panel=self.panel, role="foot", name=foot)
        vertical = self.sheet.vertical(x, panel=self.panel, role=HIDDEN)
        self.ordinates.append(Ordinate(symbol, point, vertical, self.axis, self.size))
        return self.ordinates[-1]


def height(corners: Corners, ordinate: Ordinate) -> float:
    """How high a polygon stands over an ordinate, as a part of that ordinate's size."""
    return abs(corners[ordinate].value[1]) / ordinate.size


def highest(corners: Corners, among: Iterable[Ordinate]) -> Ordinate:
    return max(among, key=lambda ordinate: height(corners, ordinate))


def extent(corners: Corners, among: Iterable[Ordinate] | None = None) -> float:
    return max((height(corners, each) for each in (corners if among is None else among)), default=0)


def part(corners: Corners, ordinates: Iterable[Ordinate]) -> Corners:
    return {ordinate: corners[ordinate] for ordinate in ordinates}


def flat(ordinates: Iterable[Ordinate]) -> Corners:
    """The polygon that lies in the axis."""
    return {ordinate: ordinate.foot for ordinate in ordinates}


class Setting(NamedTuple):
    """A ratio, as the vertical on which the rays of a reducer cut off the reduced lengths."""

    vertical: Line
    foot: Point


class Reducer:
    """A fan of rays, one for each length. Any vertical cuts all the lengths in one ratio."""

    def __init__(self, sheet: Construction) -> None:
        self.sheet = sheet
        self._apex = sheet.point(0.0, 0.0, panel="reduction", role=HIDDEN)
        self._base = sheet.point(1.0, 0.0, panel="reduction", role=HIDDEN)
        self._axis = sheet.join(self._apex, self._base, role=HIDDEN)
        self._upright = sheet.vertical(1.0, panel="reduction", role=HIDDEN)
        self._rays: dict[Stretch, Line] = {}

    def setting(self, length: Stretch, reduced: Stretch) -> Setting:
        """The ratio that makes one length into another."""
        sheet = self.sheet
        top = sheet.transfer(*reduced, self._base, role=HIDDEN)
        level = sheet.parallel(self._axis, top, role=HIDDEN)
        cut = sheet.meet(self._ray(length), level, role=HIDDEN)
        vertical = sheet.parallel(self._upright, cut, role=HIDDEN)
        return Setting(vertical, sheet.meet(self._axis, vertical, role=HIDDEN))

    def add(self, setting: Setting, length: Stretch, onto: Point) -> Point:
        """Reduce a length, and set it off from a point."""
        if length[0] is length[1]:
            return onto
        cut = self.sheet.meet(self._ray(length), setting.vertical, role=HIDDEN)
        return self.sheet.transfer(setting.foot, cut, onto, role=HIDDEN)

    def combine(self, polygon: Corners, other: Corners, setting: Setting) -> Corners:
        """A polygon with the reduced ordinates of another added."""
        return {o: self.add(setting, (o.foot, other[o]), top) for o, top in polygon.items()}

    def exchange(self, polygon: Corners, other: Corners, at: Ordinate, top: Point) -> Corners:
        """Add as much of another polygon as brings one corner to a given point."""
        if polygon[at] is top:
            return polygon
        setting = self.setting((at.foot, other[at]), (polygon[at], top))
        rest = {ordinate: corner for ordinate, corner in polygon.items() if ordinate is not at}
        return self.combine(rest, other, setting) | {at: top}

    def _ray(self, length: Stretch) -> Line:
        if length not in self._rays:
            top = self.sheet.transfer(*length, self._base, role=HIDDEN)
            self._rays[length] = self.sheet.join(self._apex, top, role=HIDDEN)
        return self._rays[length]
