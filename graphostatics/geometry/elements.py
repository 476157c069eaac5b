"""What a construction is made of. Each element remembers the move that made it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from graphostatics.errors import ConstructionError
from graphostatics.geometry.moves import Value

# The role of auxiliary moves, which are recorded and replayed but not inked.
HIDDEN = "hidden"


@dataclass(slots=True, eq=False, repr=False)
class Element:
    """A point, line or circle of a construction. Read it; only its construction writes it."""

    shape: ClassVar[str]

    id: int
    value: Value
    move: str
    operands: tuple[Element, ...]
    given: tuple[float, ...]
    panel: str
    step: int
    role: str
    name: str

    def __repr__(self) -> str:
        return f"<{self.shape} {self.name or self.id} by {self.move}: {self.value}>"


class Point(Element):
    """A point, perhaps at infinity."""

    __slots__ = ()
    shape = "point"

    @property
    def is_finite(self) -> bool:
        return bool(self.value[2])

    @property
    def is_free(self) -> bool:
        return self.move in ("free", "slide")

    @property
    def xy(self) -> tuple[float, float]:
        x, y, w = self.value
        if not w:
            raise ConstructionError(f"{self.name or 'a point'} is at infinity: it has no place")
        return x, y

    @property
    def x(self) -> float:
        return self.xy[0]

    @property
    def y(self) -> float:
        return self.xy[1]


class Line(Element):
    """A line without ends, perhaps the line at infinity."""

    __slots__ = ()
    shape = "line"

    @property
    def is_finite(self) -> bool:
        return bool(self.value[0] or self.value[1])

    @property
    def direction(self) -> tuple[float, float]:
        """The unit vector along the line; of a join, from its first point to its second."""
        a, b = self.value[:2]
        length = math.hypot(a, b)
        if not length:
            raise ConstructionError("the line at infinity has no direction")
        return b / length, -a / length

    @property
    def slope(self) -> float:
        a, b = self.value[:2]
        return -a / b if b else math.inf

    def y_at(self, x: float) -> float:
        """The height of the line over x, as a ruler finds it."""
        a, b, c, x0, y0 = self.value
        if not b:
            raise ConstructionError("a vertical has no single height")
        return y0 - (c + a * (x - x0)) / b

    def x_at(self, y: float) -> float:
        """Where the line reaches the height y; infinity if it never does."""
        a, b, c, x0, y0 = self.value
        return x0 - (c + b * (y - y0)) / a if a else math.inf

    def distance(self, x: float, y: float) -> float:
        """How far (x, y) lies to the left of the line, looking along it."""
        a, b, c, x0, y0 = self.value
        return (a * (x - x0) + b * (y - y0) + c) / math.hypot(a, b) if a or b else math.inf


class Circle(Element):
    """A circle about a constructed centre."""

    __slots__ = ()
    shape = "circle"

    @property
    def centre(self) -> tuple[float, float]:
        return self.value[0], self.value[1]

    @property
    def radius(self) -> float:
        return self.value[2]


SHAPES: dict[str, type[Element]] = {kind.shape: kind for kind in (Point, Line, Circle)}
