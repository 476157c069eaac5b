"""Graphic statics: structures solved with ruler and parallels, and printed as plates."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

# Each name is imported when first used, so that a beam does not pay for an arch.
_HOMES = {
    "Arcade": "problems.arcade.model",
    "Arch": "problems.arch.model",
    "Beam": "problems.beam.model",
    "Construction": "geometry",
    "Equations": "problems.equations.model",
    "Force": "problems.forces.model",
    "Forces": "problems.forces.model",
    "GraphostaticsError": "errors",
    "Load": "problems.loads",
    "ModelError": "errors",
    "Plate": "plate",
    "Section": "problems.section.model",
    "Segment": "problems.beam.model",
    "Solution": "problems.solution",
    "Stress": "problems.stress.model",
    "Support": "problems.beam.supports",
    "Truss": "problems.truss.model",
    "Units": "problems.model",
    "Vault": "problems.vault.model",
    "Wall": "problems.wall.model",
    "handout": "teaching",
    "load": "files",
    "worksheet": "teaching",
}
__all__ = [
    "Arcade",
    "Arch",
    "Beam",
    "Construction",
    "Equations",
    "Force",
    "Forces",
    "GraphostaticsError",
    "Load",
    "ModelError",
    "Plate",
    "Section",
    "Segment",
    "Solution",
    "Stress",
    "Support",
    "Truss",
    "Units",
    "Vault",
    "Wall",
    "handout",
    "load",
    "worksheet",
]

if TYPE_CHECKING:
    from graphostatics.errors import GraphostaticsError, ModelError
    from graphostatics.files import load
    from graphostatics.geometry import Construction
    from graphostatics.plate import Plate
    from graphostatics.problems.arcade.model import Arcade
    from graphostatics.problems.arch.model import Arch
    from graphostatics.problems.beam.model import Beam, Segment
    from graphostatics.problems.beam.supports import Support
    from graphostatics.problems.equations.model import Equations
    from graphostatics.problems.forces.model import Force, Forces
    from graphostatics.problems.loads import Load
    from graphostatics.problems.model import Units
    from graphostatics.problems.section.model import Section
    from graphostatics.problems.solution import Solution
    from graphostatics.problems.stress.model import Stress
    from graphostatics.problems.truss.model import Truss
    from graphostatics.problems.vault.model import Vault
    from graphostatics.problems.wall.model import Wall
    from graphostatics.teaching import handout, worksheet


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
