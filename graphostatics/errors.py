"""Everything that the package raises on purpose."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]


class GraphostaticsError(Exception):
    """A fault of the input, told in words that a user can act on."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with a model: what, under which key, and on which line of its file."""

    cause: str
    key: KeyPath = ()
    line: int | None = None

    def __str__(self) -> str:
        # Entries of a list are counted from 1, as people count them in a file.
        key = "".join(f"[{k + 1}]" if isinstance(k, int) else f".{k}" for k in self.key)
        place = [f"line {self.line}" if self.line else "", key.removeprefix(".")]
        return ": ".join(part for part in [*place, self.cause] if part)


class ModelError(GraphostaticsError):
    """A model that cannot be read, or that describes nothing that can be solved."""

    def __init__(self, faults: str | Iterable[Fault], file: str | None = None) -> None:
        self.faults = (Fault(faults),) if isinstance(faults, str) else tuple(faults)
        self.file = file
        super().__init__(self.faults, file)

    def __str__(self) -> str:
        prefix = f"{self.file}: " if self.file else ""
        return "\n".join(f"{prefix}{fault}" for fault in self.faults)


class MechanismError(ModelError):
    """A structure that can move without deforming."""


class SingularError(ModelError):
    """Equations that have no single solution."""


class ConstructionError(GraphostaticsError):
    """A move with no definite result, such as joining a point to itself."""


class OutputError(GraphostaticsError):
    """A plate that cannot be laid out or written as asked."""
