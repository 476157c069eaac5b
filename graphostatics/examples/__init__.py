"""The models that ship with the package."""

from __future__ import annotations

import tomllib
from importlib.resources import files

from graphostatics.errors import GraphostaticsError
from graphostatics.problems.keys import suggest


def titles() -> dict[str, str]:
    """The title of each example, by its name."""
    return {name: tomllib.loads(text(name)).get("title", "") for name in _names()}


def text(name: str) -> str:
    """An example's model file, with its comments."""
    wanted = name.strip().lower().removesuffix(".toml")
    if wanted not in _names():
        raise GraphostaticsError(f"there is no example {name!r}. {suggest(wanted, _names())}")
    return files(__name__).joinpath(f"{wanted}.toml").read_text(encoding="utf-8")


def _names() -> list[str]:
    found = (each.name for each in files(__name__).iterdir())
    return sorted(name.removesuffix(".toml") for name in found if name.endswith(".toml"))
