"""The construction of another beam, recorded as a part of this one's."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from graphostatics.geometry import Construction, Element, Step
from graphostatics.problems.beam.model import Beam

E = TypeVar("E", bound=Element)


class Aside(Construction):
    """Moves go to the host's record, in panels whose names begin with ``name``.

    With ``steps``, only the steps named there count as such, under a new title and perhaps a new
    caption. The moves of all others join the step before them.
    """

    def __init__(
        self, host: Construction, name: str, steps: Mapping[str, tuple[str, str]] | None = None
    ) -> None:
        self.elements, self.steps = host.elements, host.steps
        self._host, self._retold = host, steps
        self._prefix: str = f"{host._prefix if isinstance(host, Aside) else ''}{name}: "

    def step(self, title: str, caption: str) -> Step:
        if self._retold is None:
            return self._host.step(title, caption)
        if title not in self._retold:
            return Step(len(self.steps), title, caption)
        new_title, new_caption = self._retold[title]
        return self._host.step(new_title, new_caption or caption)

    def inked(self, *panels: str) -> list[Element]:
        return super().inked(*(self._prefix + panel for panel in panels))

    def _add(self, shape: type[E], *entry: Any) -> E:
        element = super()._add(shape, *entry)
        if not element.panel.startswith(self._prefix):
            element.panel = self._prefix + element.panel
        return element


def standing(beam: Beam) -> Beam:
    """The beam without its moving loads."""
    return beam.model_copy(update={"influence": (), "live": None, "train": None})


def bare(beam: Beam) -> Beam:
    """The structure alone: no loads, no settlement and no deck."""
    level = tuple(support.model_copy(update={"settlement": 0.0}) for support in beam.supports)
    changes = {"supports": level, "loads": (), "stations": (), "cross_girders": ()}
    return standing(beam).model_copy(update={**changes, "varying_EI": "loads"})
