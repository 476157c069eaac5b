"""The roles of influence lines and moving loads."""

from graphostatics.plate.themes.pens import (
    CHAIN,
    DASHED,
    FAINT,
    GREY,
    HEAVY,
    INK,
    LOAD,
    REACTION,
    SYMBOL,
    THIN,
    Style,
)

ROLES = {
    "plate_line": Style(INK, THIN, overshoot=2.0),
    "moving_plate": Style(INK, HEAVY),
    "unit_move": Style(REACTION, SYMBOL),
    "direct_line": Style(GREY, THIN, DASHED),
    "standing_line": Style(INK, THIN, DASHED),
    "stringer": Style(INK, SYMBOL),
    "axle": Style(LOAD, SYMBOL, radius=0.55),
    "axle_off": Style(GREY, FAINT, radius=0.55),
    "train_resultant": Style(LOAD, SYMBOL, CHAIN),
    "a_polygon_area": Style(fill="#ebedef"),
    "covered_area": Style(LOAD, fill="#a9d8c8"),
}

IN_INK: dict[str, dict[str, object]] = {"covered_area": {"hatch": 45.0}}
