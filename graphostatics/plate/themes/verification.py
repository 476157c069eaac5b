"""The roles of another program's numbers. Their shapes tell them apart without colour too."""

from graphostatics.plate.themes.pens import DASHED, FAINT, GREY, MEDIUM, THIN, Style

AGREES, OFF = "#b97d00", "#c4122f"

ROLES = {
    "theirs": Style(AGREES, THIN),
    "theirs_off": Style(OFF, MEDIUM),
    "theirs_gap": Style(OFF, FAINT),
    "tolerance": Style(GREY, FAINT, DASHED),
    "tolerance_area": Style(fill="#f8efd9"),
}
