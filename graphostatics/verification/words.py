"""What other programs call our results. Keys are those of ``to_dict()``, whatever the kind."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from graphostatics import units
from graphostatics.files.cells import is_unit
from graphostatics.units import Dimension

# A result's other names, by its key or by "list.key". One with a minus counts the other way.
SYNONYMS = {
    "stations.moment": "m my mz m3 mb med bm bmd bendingmoment bending moments biegemoment",
    "stations.shear": "v q vy vz v2 ved qz fy sf sfd shearforce shears querkraft",
    "stations.normal": "n nx ned axial axialforce normalforce normalkraft -compression",
    "stations.deflection": "w d f delta δ defl deflections displacement durchbiegung -uy -dy",
    "stations.influence": "il eta η ordinate ordinates influenceline",
    "reactions.up": "r reaction reactions v rv ry fy vertical force auflagerkraft -down",
    "reactions.right": "h rh rx fx horizontal -left",
    "reactions.clockwise": "m moment rm -mz -anticlockwise -counterclockwise",
    "bars.tension": "n s f force forces axial axialforce normal normalforce barforce bars "
    "stabkraft -compression",
    "displacements.right": "u ux dx horizontal -left",
    "displacements.down": "w deflection -up -uy -dy",
    "thrust": "h horizontalthrust schub",
    "thrusts": "h thrust horizontalthrust schub",
    "end_moments": "m moment endmoment",
    "sway": "u ux dx",
    "unknowns": "x xr unknown solution",
    "joints.eccentricity": "e",
    "joints.normal": "n -compression",
    "joints.edge_stress": "σ sigma stress",
    "joints.shear": "v q t",
    "active.force": "active ea",
    "passive.force": "passive ep",
    "principal": "σ sigma s i",
    "max_shear": "τmax taumax",
    "area": "a",
    "Ixx": "ix",
    "Iyy": "iy",
}

# What heads a column that names the rows of a list.
ROW_WORDS = {
    "reactions": "support pier reaction lager auflager",
    "bars": "bar member element rod stab ends",
    "thrusts": "span arch feld",
    "end_moments": "span arch feld",
    "sway": "pier",
    "unknowns": "r i row equation",
    "joints": "joint fuge",
}
# The lists that the plates number from 0.
FROM_ZERO = {"joints", "sway"}
ANY_ROW = {"name", "no", "nr", "number", "id", "index", "label", "joint", "node", "knoten", "point"}
ANY_RESULT = {"name", "quantity", "result", "item", "key", "parameter", "property"}
_PLACES = {"station", "position", "pos", "distance", "dist", "location", "chainage", "coordinate"}
PLACE = {"x", *_PLACES, *(f"{word}x" for word in _PLACES), *(f"x{word}" for word in _PLACES)}
MEMBER = {"member", "element", "span", "frame", "beam", "feld", "stab"}
VALUE, UNIT = {"value", "values", "result", "wert"}, {"unit", "units", "einheit"}
BAR_ENDS = (
    ("from", "to"), ("start", "end"), ("i", "j"), ("nodei", "nodej"), ("inode", "jnode"),
    ("node1", "node2"), ("joint1", "joint2"), ("startnode", "endnode"), ("von", "bis"),
)  # fmt: skip
SIDES = {"left": 0, "l": 0, "links": 0, "right": 1, "r": 1, "rechts": 1}
SUMMARIES = {"sum", "summe", "total", "totals", "max", "min", "maximum", "minimum", "mean"}

MOVEMENTS = {"deflection", "displacements", "sway"}
_DIMENSIONS = {
    units.LENGTH: "x y deflection displacements sway height eccentricity centroid centre width",
    units.MOMENT: "moment moments clockwise",
    units.FORCE: "shear normal up down left right tension thrust thrusts force balance",
    units.STRESS: "stress pressure",
    units.AREA: "area",
    units.INERTIA: "Ixx Iyy Ixy",
}
_BRACKETED = re.compile(r"(.*?)\s*[\[({]\s*(?:in )?([^\[\]{}]*?)\s*[\])}]")
_APPENDED = re.compile(r"(.+?)(?: in |\s*[/,]\s*|[ _])(\S+)")


class Header(NamedTuple):
    """``sign`` is −1 under a header such as ``-M``."""

    word: str
    unit: str = ""
    sign: int = 1


def squashed(text: str) -> str:
    """Letters and digits alone, so that ``M_max``, ``M max`` and ``Mmax`` are one word."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


@lru_cache(maxsize=1024)
def header_readings(text: str) -> list[Header]:
    """The ways to read a header, the likeliest first.

    >>> header_readings("-w (mm)")[0]
    Header(word='w', unit='mm', sign=-1)
    """
    text = re.sub(r"\(x\)", "", text[:120], flags=re.I).strip(" #")
    sign = -1 if text.startswith(("-", "−")) else 1
    whole = Header(squashed(text), "", sign)
    if found := _BRACKETED.fullmatch(text):
        split = Header(squashed(found[1]), found[2].strip("-–"), sign)
        return [split, whole] if is_unit(split.unit) else [whole, split]
    tails = (_APPENDED.fullmatch(text, start) for start in range(len(text)))
    splits = [(text[: found.end(1)], found[2]) for found in tails if found and is_unit(found[2])]
    return [whole, *(Header(squashed(name), unit, sign) for name, unit in dict.fromkeys(splits))]


def synonyms(path: str) -> dict[str, int]:
    """The other names of a result, each with its sign. A word may be followed by its symbol.

    >>> synonyms("stations.deflection")["deflectiondy"]
    -1
    """
    names = {word.lstrip("-"): -1 if "-" in word else 1 for word in SYNONYMS.get(path, "").split()}
    nouns = [
        path.rpartition(".")[2],
        *(name for name in names if len(name) > 3 and names[name] > 0),
    ]
    return names | {n + name: sign for n in nouns for name, sign in names.items() if len(name) < 3}


def dimension_of(path: str) -> Dimension | None:
    """From the words of a result's key. None where they do not tell."""
    words = re.split(r"[._ ]", path)
    if {"angle", "safety", "influence"} & set(words) or path == "max_shear":
        return None
    ordered = [*{"moments", *MOVEMENTS}.intersection(words), *reversed(words)]
    found = (size for word in ordered for size, keys in _DIMENSIONS.items() if word in keys.split())
    return next(found, None)
