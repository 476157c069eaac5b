"""A figure on a sheet: drawn in its own units, and printed at its own scales."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from graphostatics.geometry import Element, Point
from graphostatics.geometry.vectors import heading, moved
from graphostatics.plate import labels
from graphostatics.plate.box import Box, across
from graphostatics.plate.hatching import hatch
from graphostatics.plate.labels import Label, Rank, Spot
from graphostatics.plate.themes import FAINT, LABEL, Style, Theme
from graphostatics.render import lettering
from graphostatics.render.marks import (
    XY,
    Anchor,
    Dot,
    Ink,
    Mapping,
    Mark,
    Path,
    TablePlace,
    Tag,
    Text,
)

Place = XY | Point
Wordings = str | Sequence[str]

# Directions on paper, where y runs down.
UP, DOWN, LEFT, RIGHT = (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0)
ON_PAPER = Mapping((0.0, 0.0), (1.0, -1.0))


@dataclass
class Canvas:
    """Everything that the panels of one sheet have drawn, or asked to have lettered."""

    theme: Theme
    marks: list[Mark] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    tables: list[TablePlace] = field(default_factory=list)


@dataclass(frozen=True)
class Panel:
    """Places are in the figure's units; sizes, gaps and directions are on paper.

    ``window`` is the range of x that this sheet shows of a figure that runs over several.
    """

    canvas: Canvas
    name: str
    frame: Box
    mapping: Mapping = ON_PAPER
    window: tuple[float, float] = (-math.inf, math.inf)
    step: int = 0
    element: Element | None = None
    about: tuple[XY, ...] = ()

    @property
    def paper(self) -> Panel:
        """The same panel, taking places in millimetres: for symbols, which have no scale."""
        return replace(self, mapping=ON_PAPER)

    def during(self, step: int) -> Panel:
        """The same panel, for marks that belong to a step of the construction."""
        return replace(self, step=step)

    def showing(self, element: Element) -> Panel:
        """The same panel, for the marks of one element."""
        return replace(self, step=element.step, element=element)

    def at(self, place: Place) -> XY:
        """Where a place is printed."""
        x, y = place.xy if isinstance(place, Point) else place
        (x0, y0), (per_x, per_y) = self.mapping
        return x0 + x / per_x, y0 - y / per_y

    @property
    def visible(self) -> Box:
        """The frame, narrowed to the window."""
        left, right = (self.at((x, 0.0))[0] for x in self.window)
        return self.frame._replace(x0=max(self.frame.x0, left), x1=min(self.frame.x1, right))

    def seen(self, start: Place, end: Place) -> tuple[XY, XY] | None:
        """The visible part of a segment, on paper."""
        return self.visible.clip(self.at(start), self.at(end))

    def style(self, role: str) -> Style:
        return self.canvas.theme.get(role) or self.canvas.theme["construction"]

    # Lines and areas

    def line(self, places: Iterable[Place], role: str, *, closed: bool = False) -> None:
        points = [self.at(place) for place in places]
        tag = self._tag(role, whole=(*points, *points[:closed]))
        self.canvas.marks.append(Path([points], self.style(role).line, tag, closed))

    def area(self, places: Iterable[Place], role: str) -> None:
        """Tint or hatch a polygon, as the theme says. Its role ends in ``_area``."""
        points, style, tag = [self.at(place) for place in places], self.style(role), self._tag(role)
        if style.fill:
            self.canvas.marks.append(Path([points], Ink(fill=style.fill), tag, closed=True))
        if style.hatch is not None and (runs := hatch(points, style.hatch)):
            self.canvas.marks.append(Path(runs, Ink(style.colour, FAINT), tag))

    def solid(self, places: Iterable[Place], role: str) -> None:
        """Fill a polygon with the colour of the role's lines."""
        points, colour = [self.at(place) for place in places], self.style(role).colour
        ink = Ink(colour, 0.1, fill=colour)
        self.canvas.marks.append(Path([points], ink, self._tag(role), closed=True))

    def dot(self, place: Place, role: str, radius: float | None = None) -> None:
        style = self.style(role)
        if radius := style.radius if radius is None else radius:
            self.canvas.marks.append(Dot(self.at(place), radius, style.dot, self._tag(role)))

    def arrow(self, tail: Place, tip: Place, role: str) -> None:
        start, end = self.at(tail), self.at(tip)
        length, direction = math.dist(start, end), heading(start, end)
        head = min(1.2 + 3.2 * self.style(role).width, 0.7 * length)
        pen = replace(self, mapping=ON_PAPER, about=(start, end))
        if head < 0.7:
            pen.line([start, end], role)
            return
        neck, side = moved(end, direction, -head), across(direction)
        pen.line([start, neck], role)
        pen.solid([end, moved(neck, side, 0.22 * head), moved(neck, side, -0.22 * head)], role)

    # Lettering

    def text(
        self, place: Place, text: str, *, size: float = LABEL, anchor: Anchor = "start",
        role: str = "text",
    ) -> None:  # fmt: skip
        """Text that stays where it is put, on its baseline. Figures use ``label`` instead."""
        spans, colour = lettering.spans(text), self.style(role).colour
        if spans:
            self.canvas.marks.append(
                Text(self.at(place), spans, size, colour, self._tag(role), anchor)
            )

    def label(
        self, place: Place, text: Wordings, *, toward: XY = UP, role: str = "text",
        rank: Rank = Rank.NAME, size: float = LABEL, gap: float = 1.1, turns: int = 4,
    ) -> None:  # fmt: skip
        """Letter a place, within ``turns`` eighths of a turn from a direction.

        Several texts are wordings to try, from the best to the shortest.
        """
        spots = labels.around(self.at(place), toward, gap, turns)
        self.label_at(spots, text, role=role, rank=rank, size=size)

    def label_line(
        self, start: Place, end: Place, text: Wordings, *, role: str = "text",
        rank: Rank = Rank.NAME, size: float = LABEL, on: bool = False, at: float = 0.5,
        toward: XY = UP,
    ) -> None:  # fmt: skip
        """Letter a line: beside it, on the side nearer to ``toward``, or in a gap on it."""
        p, q = self.at(start), self.at(end)
        normal = across(heading(p, q))
        side = 1.0 if normal[0] * toward[0] + normal[1] * toward[1] >= 0 else -1.0
        spots = labels.along(p, q, on=on, at=at, side=side)
        replace(self, about=(p, q)).label_at(spots, text, role=role, rank=rank, size=size)

    def label_at(
        self, spots: Sequence[Spot], text: Wordings, *, role: str = "text",
        rank: Rank = Rank.NAME, size: float = LABEL,
    ) -> None:  # fmt: skip
        texts, colour = [text] if isinstance(text, str) else text, self.style(role).colour
        tag = self._tag(role)._replace(about=self.about or tuple(s.anchor for s in spots[:1]))
        self.canvas.labels.append(Label(texts, spots, size, colour, tag, rank, self.frame))

    def _tag(self, role: str, whole: tuple[XY, ...] = ()) -> Tag:
        number, name = (self.element.id, self.element.name) if self.element else (None, "")
        return Tag(self.name, self.step, role, number, name, self.about, whole)
