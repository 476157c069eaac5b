"""The roles of earth pressure, of sections and of Mohr's circle."""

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
    THIN,
    Style,
)

ROLES = {
    # Earth and water
    "terrain": Style(INK, MEDIUM),
    "water_table": Style(COMPRESSION, THIN, DASHED),
    "water_force": Style(COMPRESSION, MEDIUM),
    "natural_slope": Style(INK, SYMBOL),
    "trial_plane": Style(GREY, FAINT, DASHED),
    "slip_plane": Style(INK, HEAVY),
    "upper_slip_plane": Style(INK, THIN),
    "wedge_weight": Style(LOAD, SYMBOL, radius=0.4, fill=LOAD),
    "wedge_force": Style(REACTION, FAINT, radius=0.45),
    "culmann_line": Style(REACTION, MEDIUM),
    "culmann_tangent": Style(REACTION, THIN, DASHED),
    "earth_force": Style(REACTION, HEAVY, radius=0.7),
    "earth_strip": Style(REACTION, SYMBOL),
    "earth_action": Style(REACTION, FAINT, CHAIN, overshoot=3.0),
    "wedge_area": Style(GREY, fill="#f5efe2"),
    "earth_pressure_area": Style(REACTION, fill="#f4e6f3"),
    # Sections and stress
    "lumped_mass": Style(LOAD, fill=LOAD, radius=0.5),
    "strip_edge": Style(GREY, FAINT),
    "centroid_axis": Style(REACTION, THIN, CHAIN, overshoot=5.0),
    "mohr_circle": Style(INK, MEDIUM),
    "principal_ray": Style(REACTION, SYMBOL),
    "principal_axis": Style(REACTION, THIN, CHAIN),
    "inertia_ellipse": Style(INK, SYMBOL),
    "kern_edge": Style(COMPRESSION, MEDIUM, radius=0.45),
    "neutral_line": Style(COMPRESSION, THIN, DASHED, overshoot=3.0),
    "plain_force": Style(INK, MEDIUM),
    "section_area": Style(INK, fill="#ebedef"),
    "stress_element_area": Style(INK, fill="#ebedef"),
    "coordinate_axis": Style(INK, THIN),
    "section_kern_area": Style(COMPRESSION, fill="#c9dff1"),
}

IN_INK: dict[str, dict[str, object]] = {
    "earth_force": {"width": 0.7},
    "section_area": {"hatch": 135.0},
    "section_kern_area": {"hatch": 45.0},
}
