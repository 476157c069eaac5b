"""The roles of masonry vaults. A line of thrust is compression, and an open joint tension."""

from graphostatics.plate.themes.pens import (
    CHAIN,
    COMPRESSION,
    DASHED,
    DOTTED,
    FAINT,
    GREY,
    HEAVY,
    INK,
    MEDIUM,
    REACTION,
    SYMBOL,
    TENSION,
    THIN,
    Style,
)

ROLES = {
    "voussoir_area": Style(GREY, fill="#f0eeea"),
    "fill_area": Style(GREY, fill="#f7f1e1"),
    "thrust_zone_area": Style(COMPRESSION, fill="#c5dcf0"),
    "vault_face": Style(INK, MEDIUM),
    "vault_joint": Style(GREY, FAINT),
    "vault_fill": Style(GREY, THIN),
    "vault_third": Style(GREY, THIN, DOTTED),
    "vault_thinnest": Style(INK, THIN, DASHED),
    "vault_chord": Style(REACTION, THIN, lettered="on"),
    "vault_side": Style(INK, FAINT, lettered="never"),
    "thrust": Style(COMPRESSION, HEAVY, radius=0.42),
    "least_thrust": Style(COMPRESSION, MEDIUM, (2.4, 0.9), radius=0.0),
    "greatest_thrust": Style(COMPRESSION, MEDIUM, CHAIN, radius=0.0),
    "central_thrust": Style(INK, SYMBOL),
    "thrust_outside": Style(TENSION, HEAVY),
    "rupture_joint": Style(TENSION, MEDIUM, radius=0.75),
}

IN_INK: dict[str, dict[str, object]] = {
    "fill_area": {"hatch": 45.0},
    "thrust_zone_area": {"hatch": 135.0},
    "thrust_outside": {"width": 0.9},
    "rupture_joint": {"width": HEAVY},
}
