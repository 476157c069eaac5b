"""The roles of the homology."""

from graphostatics.plate.themes.pens import (
    CHAIN,
    DASHED,
    DOTTED,
    DOUBLE_CHAIN,
    FAINT,
    GREY,
    INK,
    LOAD,
    MEDIUM,
    REACTION,
    SYMBOL,
    THIN,
    Style,
)

ROLES = {
    "foot": Style(INK, fill=INK, radius=0.45),
    "u_vertical": Style(GREY, FAINT, CHAIN, lettered="top"),
    "o_vertical": Style(LOAD, FAINT, DOUBLE_CHAIN, lettered="top"),
    "j_vertical": Style(REACTION, THIN, lettered="top"),
    "o_foot": Style(LOAD),
    "o_point": Style(LOAD, SYMBOL, radius=0.75),
    "j_foot": Style(REACTION, fill=REACTION),
    "j_point": Style(REACTION, fill=REACTION, radius=0.65),
    "carrier": Style(LOAD, THIN, overshoot=2.0),
    "z_vertical": Style(GREY, THIN, DOTTED, lettered="top"),
    "f_vertical": Style(INK, FAINT, lettered="top"),
    "f_foot": Style(INK, fill=INK),
    "f_point": Style(INK, fill=INK, radius=0.5),
    "f_extension": Style(GREY, FAINT),
    "j_extension": Style(REACTION, THIN),
    "trial_polygon": Style(INK, MEDIUM),
    "second_order": Style(INK, THIN, DASHED),
    "first_order_thin": Style(INK, THIN),
    "first_order": Style(INK, SYMBOL),
}
