"""The roles of a truss and of its force plans."""

from graphostatics.plate.themes.pens import (
    COMPRESSION,
    DASHED,
    DOTTED,
    FAINT,
    GREY,
    INK,
    LOAD,
    MEDIUM,
    PALE,
    REACTION,
    SYMBOL,
    TENSION,
    THIN,
    Style,
)

ROLES = {
    "truss_bar": Style(INK, THIN),
    "truss_part": Style(GREY, SYMBOL),
    "truss_area": Style(fill="#f1f2f3"),
    "truss_ghost": Style(PALE, THIN),
    "truss_joint": Style(INK, SYMBOL, radius=0.7),
    "truss_field": Style(INK),
    "fine_tension": Style(TENSION, SYMBOL),
    "fine_compression": Style(COMPRESSION, SYMBOL),
    "idle_bar": Style(GREY, SYMBOL),
    "ideal_bar": Style(LOAD, MEDIUM, DOTTED),
    "ideal_joint": Style(GREY, fill=GREY, radius=0.4),
    "released_bar": Style(REACTION, MEDIUM, DASHED),
    "substitute_bar": Style(INK, MEDIUM, DASHED),
    "part_reaction": Style(REACTION, THIN),
    "gap_axis": Style(INK, SYMBOL),
    "gap_trial": Style(INK, SYMBOL, DASHED),
    "section_cut": Style(INK, SYMBOL, DASHED),
    "turned_truss": Style(REACTION, THIN, radius=0.45),
}

IN_INK: dict[str, dict[str, object]] = {
    "truss_part": {"width": THIN},
    "fine_tension": {"width": FAINT},
    "fine_compression": {"width": MEDIUM},
    "truss_ghost": {"dash": DOTTED},
    "turned_truss": {"dash": DASHED},
}
