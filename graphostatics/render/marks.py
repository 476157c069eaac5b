"""What is on a finished sheet: paths, dots and text, in millimetres from its top left corner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from graphostatics.render.lettering import Span

XY = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Ink(NamedTuple):
    """How a mark is printed. Colours are ``#rrggbb``; widths and dashes are millimetres."""

    stroke: str | None = None
    width: float = 0.0
    dash: tuple[float, ...] = ()
    fill: str | None = None


class Tag(NamedTuple):
    """Where a mark comes from: its panel, its step (0 for the givens) and its element, if any.

    ``about`` is the place or stretch that a label or an arrow speaks of, and ``whole`` is a line
    as it was before labels interrupted it. With them a mark can follow a figure that moves.
    """

    panel: str
    step: int
    role: str
    element: int | None = None
    name: str = ""
    about: tuple[XY, ...] = ()
    whole: tuple[XY, ...] = ()


@dataclass(frozen=True, slots=True)
class Path:
    """Polylines in one ink. A thin line has several runs where labels interrupt it."""

    runs: Sequence[Sequence[XY]]
    ink: Ink
    tag: Tag
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Dot:
    centre: XY
    radius: float
    ink: Ink
    tag: Tag


@dataclass(frozen=True, slots=True)
class Text:
    """``at`` lies on the baseline."""

    at: XY
    spans: Sequence[Span]
    size: float
    colour: str
    tag: Tag
    anchor: Anchor = "start"

    @property
    def words(self) -> str:
        return "".join(span.text for span in self.spans)

    @property
    def width(self) -> float:
        return self.size * sum(span.width for span in self.spans)

    @property
    def left(self) -> float:
        return self.at[0] - self.width * {"start": 0.0, "middle": 0.5, "end": 1.0}[self.anchor]


Mark = Path | Dot | Text
LAYERS = ("tints", "lines", "points", "labels")


def layer(mark: Mark) -> int:
    """Which of ``LAYERS`` a mark is printed in, from the bottom up."""
    if isinstance(mark, Path):
        return 0 if mark.tag.role.endswith("_area") or mark.tag.role == "tie" else 1
    return 2 if isinstance(mark, Dot) else 3


def places_of(mark: Mark) -> list[XY]:
    """The corners of a path, the centre of a dot, or the foot of a text."""
    if isinstance(mark, Path):
        return [place for run in mark.runs for place in run]
    return [mark.centre if isinstance(mark, Dot) else mark.at]


def anchors_of(mark: Mark) -> Sequence[XY]:
    """The places of a figure that a mark belongs to."""
    return mark.tag.about or mark.tag.whole or places_of(mark)


class Mapping(NamedTuple):
    """A panel's scales: the point (x, y) is printed at (x₀ + x / per_mm[0], y₀ − y / per_mm[1])."""

    origin: XY
    per_mm: XY


class TablePlace(NamedTuple):
    """The box round a table, as (left, top, right, bottom), and whether it states givens."""

    box: tuple[float, float, float, float]
    is_given: bool


@dataclass(frozen=True)
class Page:
    """A finished sheet. Its marks are in the order of printing."""

    size: XY
    title: str
    marks: Sequence[Mark]
    panels: dict[str, Mapping]
    tables: Sequence[TablePlace] = ()
