"""The kinds of problem, one folder each. A kind is imported only when it is used."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphostatics.problems.model import Model

# The word in a model file, which is also the folder, and the model's class.
KINDS = {
    "beam": "Beam",
    "forces": "Forces",
    "equations": "Equations",
    "arch": "Arch",
    "arcade": "Arcade",
    "truss": "Truss",
    "vault": "Vault",
    "wall": "Wall",
    "section": "Section",
    "stress": "Stress",
}


def model_class(kind: str) -> type[Model]:
    found: type[Model] = getattr(import_module(f"{__name__}.{kind}.model"), KINDS[kind])
    return found
