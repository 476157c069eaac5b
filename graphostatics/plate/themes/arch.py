"""The roles of an arch."""

from graphostatics.plate.themes.pens import (
    CHAIN,
    COMPRESSION,
    DASHED,
    FAINT,
    GREY,
    HEAVY,
    INK,
    LOAD,
    MEDIUM,
    REACTION,
    SYMBOL,
    TENSION,
    THIN,
    Style,
)

ROLES = {
    "rib_face": Style(INK, SYMBOL),
    "rib_axis": Style(INK, FAINT, CHAIN),
    "rib_tie": Style(TENSION, MEDIUM),
    "rib_thrust": Style(COMPRESSION, HEAVY),
    "rib_thrust_side": Style(COMPRESSION, THIN),
    "rib_pull": Style(TENSION, HEAVY),
    "rib_pull_side": Style(TENSION, THIN),
    "rib_thrust_ray": Style(COMPRESSION, THIN, lettered="on"),
    "rib_chord": Style(REACTION, THIN, CHAIN, overshoot=2.0),
    "rib_weight": Style(LOAD, fill=LOAD, radius=0.45),
    "rib_reading": Style(TENSION, MEDIUM),
    "rib_standing": Style(GREY, THIN, DASHED),
}

IN_INK: dict[str, dict[str, object]] = {
    "rib_thrust": {"dash": (3.0, 0.9)},
    "rib_pull": {"dash": (1.0, 0.9)},
}
