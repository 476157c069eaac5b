"""The record of a drawing: every move, in the order in which it was made."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from graphostatics.errors import ConstructionError
from graphostatics.geometry import moves
from graphostatics.geometry.elements import HIDDEN, SHAPES, Circle, Element, Line, Point

E = TypeVar("E", bound=Element)

FORMAT, VERSION = "graphostatics-construction", 1
SPACE = "space"
PLAIN = "construction"


@dataclass(frozen=True)
class Step:
    """A stage of a construction. Symbols in its caption stand between dollar signs."""

    number: int
    title: str
    caption: str


class Construction:
    """A drawing board that records its moves.

    Every move takes a ``role``, which a theme turns into a style, and a ``name``, which a plate
    letters. A given element is put in a ``panel``; others join the panel of their operands.

    >>> sheet = Construction()
    >>> _ = sheet.step("Diagonals", "The diagonals of a rectangle meet in its centre.")
    >>> a, b, c, d = (sheet.point(x, y) for x, y in [(0, 0), (4, 0), (4, 2), (0, 2)])
    >>> sheet.meet(sheet.join(a, c), sheet.join(b, d)).xy
    (2.0, 1.0)
    """

    def __init__(self) -> None:
        self.elements: list[Element] = []
        self.steps: list[Step] = []

    def step(self, title: str, caption: str) -> Step:
        """Begin the next step. Moves made before the first step are the givens, step 0."""
        self.steps.append(Step(len(self.steps) + 1, title, caption))
        return self.steps[-1]

    # What is given, and what is chosen

    def point(
        self, x: float, y: float, w: float = 1.0, *,
        panel: str = SPACE, role: str = PLAIN, name: str = "",
    ) -> Point:  # fmt: skip
        """A given point. With w = 0 it lies at infinity, in the direction (x, y)."""
        return self._add(Point, moves.point(x, y, w), "point", (), (x, y, w), panel, role, name)

    def free_point(
        self, x: float, y: float, *, on: Line | None = None,
        panel: str = SPACE, role: str = "pole", name: str = "",
    ) -> Point:  # fmt: skip
        """A choice on which the answer does not depend, perhaps bound to slide on a line."""
        if on is None:
            return self._add(Point, moves.point(x, y), "free", (), (x, y), panel, role, name)
        value = moves.slide(on.value, x, y)
        return self._add(Point, value, "slide", (on,), (x, y), on.panel, role, name)

    def line(
        self, through: tuple[float, float], direction: tuple[float, float], *,
        panel: str = SPACE, role: str = PLAIN, name: str = "",
    ) -> Line:  # fmt: skip
        """A given line."""
        value = moves.line(-direction[1], direction[0], 0.0, *through)
        return self._add(Line, value, "line", (), value, panel, role, name)

    def vertical(
        self, x: float, w: float = 1.0, *,
        panel: str = SPACE, role: str = "vertical", name: str = "",
    ) -> Line:  # fmt: skip
        """The given vertical at x / w. With w = 0 it is the line at infinity."""
        value = moves.line(-1.0, 0.0, 0.0, x / w, 0.0) if w else moves.LINE_AT_INFINITY
        return self._add(Line, value, "line", (), value, panel, role, name)

    def lay_off(
        self, start: Point, dx: float, dy: float, *, role: str = PLAIN, name: str = ""
    ) -> Point:
        """The end of a given vector that begins at a point."""
        value = moves.lay_off(start.value, dx, dy)
        return self._add(Point, value, "lay_off", (start,), (dx, dy), start.panel, role, name)

    # Ruler and set square

    def join(self, p: Point, q: Point, *, role: str = PLAIN, name: str = "") -> Line:
        """The line through two points."""
        return self._add(
            Line, moves.join(p.value, q.value), "join", (p, q), (), p.panel, role, name
        )

    def meet(self, g: Line, h: Line, *, role: str = PLAIN, name: str = "") -> Point:
        """The point in which two lines meet; parallels meet at infinity."""
        value = moves.meet(g.value, h.value)
        return self._add(Point, value, "meet", (g, h), (), g.panel, role, name)

    def parallel(self, to: Line, through: Point, *, role: str = PLAIN, name: str = "") -> Line:
        """The parallel to a line through a point, which may lie in another panel."""
        value = moves.parallel(to.value, through.value)
        return self._add(Line, value, "parallel", (to, through), (), through.panel, role, name)

    def perpendicular(self, to: Line, through: Point, *, role: str = PLAIN, name: str = "") -> Line:
        """The perpendicular to a line through a point: its direction turned anticlockwise."""
        value = moves.perpendicular(to.value, through.value)
        return self._add(Line, value, "perpendicular", (to, through), (), through.panel, role, name)

    # Dividers and compasses

    def transfer(
        self, start: Point, end: Point, to: Point, *, factor: float = 1.0,
        along: Line | None = None, role: str = PLAIN, name: str = "",
    ) -> Point:  # fmt: skip
        """Carry the stretch start–end to another point, and return its far end.

        It keeps its direction, unless ``along`` gives another. A ``factor`` other than 1 is the
        setting of proportional dividers, and must not depend on an unknown or a free point.
        """
        if along is None:
            value = moves.transfer(start.value, end.value, to.value, factor)
            operands: tuple[Element, ...] = (start, end, to)
            return self._add(Point, value, "transfer", operands, (factor,), to.panel, role, name)
        value = moves.transfer_along(start.value, end.value, to.value, along.value, factor)
        operands = (start, end, to, along)
        return self._add(Point, value, "transfer_along", operands, (factor,), to.panel, role, name)

    def circle(self, centre: Point, through: Point, *, role: str = PLAIN, name: str = "") -> Circle:
        """The circle about a centre through a point."""
        value = moves.circle(centre.value, through.value)
        return self._add(Circle, value, "circle", (centre, through), (), centre.panel, role, name)

    def cut(
        self, circle: Circle, by: Line | Circle, *, far: bool = True,
        role: str = PLAIN, name: str = "",
    ) -> Point:  # fmt: skip
        """One of the two points in which a line or a second circle cuts a circle.

        ``far`` picks the one further along the line, or the one to the left of the way from
        the first centre to the second.
        """
        move, branch = f"cut_{by.shape}", 1.0 if far else -1.0
        value = moves.MOVES[move][0](circle.value, by.value, branch)
        return self._add(Point, value, move, (circle, by), (branch,), circle.panel, role, name)

    # The record

    @property
    def free_points(self) -> list[Point]:
        return [each for each in self.elements if isinstance(each, Point) and each.is_free]

    def __getitem__(self, element: E) -> E:
        """This record's version of an element of the construction that it was replayed from."""
        return cast(E, self.elements[element.id])

    def inked(self, *panels: str) -> list[Element]:
        """The elements that a plate shows in these panels."""
        return [each for each in self.elements if each.panel in panels and each.role != HIDDEN]

    def replay(self, choices: Mapping[Point, tuple[float, float]]) -> Construction:
        """The same moves again, with some free points put elsewhere."""
        record = self.to_dict()
        for point, place in choices.items():
            if not point.is_free:
                raise ConstructionError(f"{point.name or point} is not a free point")
            record["elements"][point.id]["given"] = list(place)
        return Construction.from_dict(record)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "version": VERSION,
            "steps": [{"title": step.title, "caption": step.caption} for step in self.steps],
            "elements": [_entry(element) for element in self.elements],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str | bytes) -> Construction:
        """Make the recorded moves again. The values stored with them are not trusted."""
        try:
            return cls.from_dict(json.loads(text))
        except (ValueError, RecursionError) as error:
            raise ConstructionError(f"the record is not JSON: {error}") from None

    @classmethod
    def from_dict(cls, record: Mapping[str, Any]) -> Construction:
        if not isinstance(record, Mapping) or record.get("format") != FORMAT:
            raise ConstructionError(f'this is no recorded construction: format must be "{FORMAT}"')
        if record.get("version") != VERSION:
            version = record.get("version")
            raise ConstructionError(f"the record has version {version}; {VERSION} is known here")
        sheet = cls()
        try:
            for step in record["steps"]:
                sheet.step(str(step["title"]), str(step["caption"]))
            for entry in record["elements"]:
                sheet._repeat(entry)
        except (KeyError, IndexError, TypeError, ValueError, OverflowError) as error:
            place = len(sheet.elements)
            raise ConstructionError(f"the record is damaged at element {place}: {error}") from None
        return sheet

    def _repeat(self, entry: Mapping[str, Any]) -> None:
        arithmetic, takes, makes = moves.MOVES[entry["move"]]
        operands = tuple(self.elements[index] for index in entry["operands"])
        if tuple(each.shape for each in operands) != takes or min([0, *entry["operands"]]) < 0:
            raise ValueError(f"{entry['move']} takes {' and '.join(takes) or 'no operands'}")
        given = tuple(float(number) for number in entry["given"])
        value = arithmetic(*(operand.value for operand in operands), *given)
        panel, role, name = (str(entry[key]) for key in ("panel", "role", "name"))
        element = self._add(SHAPES[makes], value, entry["move"], operands, given, panel, role, name)
        element.step = range(len(self.steps) + 1)[entry["step"]]

    def _add(
        self, shape: type[E], value: moves.Value, move: str, operands: tuple[Element, ...],
        given: tuple[float, ...], panel: str, role: str, name: str,
    ) -> E:  # fmt: skip
        elements = self.elements
        new = shape(len(elements), value, move, operands, given, panel, len(self.steps), role, name)
        elements.append(new)
        return new


def _entry(element: Element) -> dict[str, Any]:
    return {
        "shape": element.shape,
        "move": element.move,
        "operands": [operand.id for operand in element.operands],
        "given": list(element.given),
        "value": list(element.value),
        "panel": element.panel,
        "step": element.step,
        "role": element.role,
        "name": element.name,
    }
