"""The pens, colours and sizes of type that every role is made from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from graphostatics.render.marks import Ink

HEAVY, MEDIUM, SYMBOL, THIN, FAINT = 0.5, 0.35, 0.25, 0.18, 0.13
# Sizes of type, in millimetres.
LABEL, NOTE, SMALL = 3.0, 2.8, 2.6

BLACK, WHITE = "#000000", "#ffffff"
# Told apart with any kind of colour blindness, and dark enough for lettering.
INK, GREY, PALE = "#1a1a1a", "#5c6166", "#b4b8bc"
LOAD, REACTION, TENSION, COMPRESSION = "#00785a", "#8c2f86", "#c2480a", "#0a62a9"

DASHED, DOTTED = (1.5, 1.0), (0.1, 0.8)
CHAIN, DOUBLE_CHAIN = (3.6, 0.9, 0.1, 0.9), (3.6, 0.9, 0.1, 0.9, 0.1, 0.9)


@dataclass(frozen=True)
class Style:
    """``radius`` is that of the role's points, and ``overshoot`` how far its lines run on.

    ``lettered`` says where a line's name goes: on it, beside it, or at its top end, in which case
    the line runs right across its panel. An area is hatched at ``hatch`` degrees, if at all.
    """

    colour: str = GREY
    width: float = THIN
    dash: tuple[float, ...] = ()
    fill: str | None = None
    radius: float = 0.55
    overshoot: float = 0.0
    lettered: Literal["on", "beside", "top", "never"] = "beside"
    hatch: float | None = None

    @property
    def line(self) -> Ink:
        return Ink(self.colour, self.width, self.dash)

    @property
    def dot(self) -> Ink:
        return Ink(self.colour, min(max(self.width, THIN), SYMBOL), fill=self.fill or WHITE)
