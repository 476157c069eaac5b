"""Graphic statics: structures solved with ruler and parallels, and printed as plates."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

# Each name is imported when first used, so that a beam does not pay for an arch.
_HOMES = {
    "Beam": "problems.beam.model",
    "Construction": "geometry",
    "Equations": "problems.equations.model",
    "Force": "problems.forces.model",
    "Forces": "problems.forces.model",
    "GraphostaticsError": "errors",
    "Load": "problems.loads",
    "ModelError": "errors",
    "Plate": "plate",
    "Segment": "problems.beam.model",
    "Solution": "problems.solution",
    "Support": "problems.beam.supports",
    "Units": "problems.model",
    "load": "files",
}
__all__ = [
    "Beam",
    "Construction",
    "Equations",
    "Force",
    "Forces",
    "GraphostaticsError",
    "Load",
    "ModelError",
    "Plate",
    "Segment",
    "Solution",
    "Support",
    "Units",
    "load",
]

if TYPE_CHECKING:
    from graphostatics.errors import GraphostaticsError, ModelError
    from graphostatics.files import load
    from graphostatics.geometry import Construction
    from graphostatics.plate import Plate
    from graphostatics.problems.beam.model import Beam, Segment
    from graphostatics.problems.beam.supports import Support
    from graphostatics.problems.equations.model import Equations
    from graphostatics.problems.forces.model import Force, Forces
    from graphostatics.problems.loads import Load
    from graphostatics.problems.model import Units
    from graphostatics.problems.solution import Solution


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
