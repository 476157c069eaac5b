"""How each role looks. Solvers name roles; only this file names colours and pens."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from graphostatics.errors import OutputError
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


Theme = dict[str, Style]

COLOUR: Theme = {
    # The sheet
    "border": Style(INK, SYMBOL),
    "rule": Style(INK, FAINT),
    "text": Style(INK),
    "scale": Style(INK),
    "scale_bar": Style(INK, FAINT),
    "tie": Style(PALE, FAINT, CHAIN),
    "leader": Style(GREY, FAINT),
    "dimension": Style(GREY, FAINT),
    # The structure and what acts on it
    "structure": Style(INK, HEAVY),
    "beam": Style(INK, MEDIUM),
    "symbol": Style(INK, SYMBOL),
    "given": Style(INK, SYMBOL, radius=0.9),
    "given_line": Style(REACTION, THIN, CHAIN, lettered="top"),
    "load": Style(LOAD, MEDIUM),
    "line_load": Style(LOAD, THIN),
    "warming": Style(LOAD, MEDIUM, DOTTED),
    "reaction": Style(REACTION, MEDIUM),
    "resultant": Style(INK, HEAVY),
    "tension": Style(TENSION, HEAVY),
    "compression": Style(COMPRESSION, HEAVY),
    # Any construction
    "construction": Style(overshoot=2.0),
    "result": Style(INK, HEAVY, radius=0.7),
    "axis": Style(INK, SYMBOL, overshoot=2.0),
    "ordinate": Style(INK, THIN),
    "guide": Style(GREY, FAINT, overshoot=2.0),
    "vertical": Style(GREY, FAINT, CHAIN, lettered="top"),
    "trial": Style(INK, THIN, DASHED, overshoot=1.5, lettered="on"),
    "cut": Style(INK),
    "free": Style(INK, fill=PALE),
    "vertex": Style(radius=0.0),
    "tick": Style(INK, radius=0.0),
    # Force polygons and funiculars
    "action": Style(LOAD, FAINT, CHAIN, overshoot=3.0),
    "pole": Style(INK, SYMBOL, radius=0.85),
    "ray": Style(lettered="on"),
    "side": Style(INK, MEDIUM),
    "tangent": Style(lettered="beside"),
    "envelope": Style(TENSION, THIN),
    "extension": Style(INK, THIN, DASHED, overshoot=3.0),
    "closing": Style(REACTION, MEDIUM),
    "closing_ray": Style(REACTION, SYMBOL, lettered="on"),
    "corner": Style(REACTION, SYMBOL, radius=0.6),
    "hinge": Style(INK, SYMBOL, radius=0.8),
    "second_ray": Style(GREY, THIN, DASHED, lettered="on"),
    "second_side": Style(GREY, MEDIUM, DASHED),
    "trial_ray": Style(GREY, FAINT, DASHED, lettered="on"),
    "trial_side": Style(GREY, SYMBOL, DASHED),
    "trial_closing": Style(REACTION, THIN, DASHED, lettered="on"),
    # The homology
    "foot": Style(INK, fill=INK, radius=0.45),
    "u_vertical": Style(GREY, FAINT, CHAIN, lettered="top"),
    "o_vertical": Style(LOAD, FAINT, DOUBLE_CHAIN, lettered="top"),
    "j_vertical": Style(REACTION, THIN, lettered="top"),
    "o_foot": Style(LOAD),
    "o_point": Style(LOAD, SYMBOL, radius=0.75),
    "j_foot": Style(REACTION, fill=REACTION),
    "j_point": Style(REACTION, fill=REACTION, radius=0.65),
    "carrier": Style(LOAD, THIN, overshoot=2.0),
    # Areas
    "structure_area": Style(INK, fill="#d9dbdd"),
    "load_area": Style(LOAD, fill="#e3f2ed"),
    "moment_area": Style(TENSION, fill="#fbe9dd"),
    "shear_area": Style(fill="#ebedef"),
    "deflection_area": Style(fill="#f1f2f3"),
    "tension_area": Style(TENSION, fill="#fbe9dd"),
    "compression_area": Style(COMPRESSION, fill="#e0edf7"),
}

# In black alone, dashes, weights and hatching say what the colours said.
_IN_INK: dict[str, dict[str, object]] = {
    "tie": {"dash": DOTTED},
    "reaction": {"width": HEAVY},
    "closing": {"dash": (4.0, 1.1)},
    "closing_ray": {"dash": (4.0, 1.1)},
    "tension": {"width": SYMBOL},
    "compression": {"width": 0.7},
    "moment_area": {"hatch": 90.0},
    "shear_area": {"hatch": 90.0},
    "tension_area": {"hatch": 45.0},
    "compression_area": {"hatch": 135.0},
}


def _in_ink(role: str, style: Style) -> Style:
    fill = BLACK if style.fill == style.colour else None
    return replace(style, colour=BLACK, fill=fill, **_IN_INK.get(role, {}))  # type: ignore[arg-type]


THEMES = {"colour": COLOUR, "ink": {role: _in_ink(role, style) for role, style in COLOUR.items()}}


def theme_named(name: str) -> Theme:
    wanted = name.strip().lower().replace("color", "colour")
    if wanted not in THEMES:
        raise OutputError(f"there is no theme {name!r}; choose {' or '.join(THEMES)}")
    return THEMES[wanted]
