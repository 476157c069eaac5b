"""Pages to be printed together."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from graphostatics.errors import OutputError
from graphostatics.render import output
from graphostatics.render.marks import Page


@dataclass(frozen=True, repr=False)
class Booklet:
    """A handout or a worksheet."""

    pages: Sequence[Page]

    def save(
        self, path: str | os.PathLike[str], *, protect: Iterable[str | os.PathLike[str]] = ()
    ) -> Path:
        """Write one vector PDF. The files in ``protect`` are never written over."""
        target = Path(path)
        if target.suffix.lower() != ".pdf":
            raise OutputError(f"a handout or worksheet is a PDF: end the name {target} in .pdf")
        return output.write({target: self.to_pdf()}, protect)[0]

    def to_pdf(self) -> bytes:
        from graphostatics.render import mpl

        return mpl.pdf(self.pages)

    def __repr__(self) -> str:
        return f"<Booklet of {len(self.pages)} pages: {self.pages[0].title!r}>"

    def _repr_html_(self) -> str:
        from graphostatics.render.web import pictures

        return pictures(self.pages)
