"""How each role looks. Solvers name roles; only this package names colours and pens.

Each file here gives the ``ROLES`` of one subject, and in ``IN_INK`` what changes without colour.
"""

from __future__ import annotations

import pkgutil
from dataclasses import replace
from functools import cache
from importlib import import_module

from graphostatics.errors import OutputError
from graphostatics.plate.themes.pens import BLACK, FAINT, LABEL, NOTE, SMALL, Style

__all__ = ["FAINT", "LABEL", "NOTE", "SMALL", "Style", "Theme", "theme_named"]

Theme = dict[str, Style]


@cache
def theme_named(name: str) -> Theme:
    wanted = name.strip().lower().replace("color", "colour")
    if wanted not in ("colour", "ink"):
        raise OutputError(f"there is no theme {name!r}; choose colour or ink")
    theme: Theme = {}
    for subject in pkgutil.iter_modules(__path__):
        module = import_module(f"{__name__}.{subject.name}")
        for role, style in getattr(module, "ROLES", {}).items():
            changes = getattr(module, "IN_INK", {}).get(role, {})
            theme[role] = replace(_black(style), **changes) if wanted == "ink" else style
    return theme


def _black(style: Style) -> Style:
    return replace(style, colour=BLACK, fill=BLACK if style.fill == style.colour else None)
