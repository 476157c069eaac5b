"""A plate: one or more sheets, and the ways to get them out."""

from __future__ import annotations

import copy
import os
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING

from graphostatics.errors import OutputError
from graphostatics.geometry import Construction
from graphostatics.plate import prose, steps
from graphostatics.plate.box import Box
from graphostatics.plate.figures import Figure, arrange
from graphostatics.plate.paper import paper_size
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import theme_named
from graphostatics.plate.tracing import Tracing
from graphostatics.render import output
from graphostatics.render.marks import Page
from graphostatics.report import Table, verbatim
from graphostatics.units import UnitSystem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_SHEETS = 400
FORMATS = ("svg", "png", "pdf", "html", "dxf", "json")


class Plate:
    """The sheets that show a construction. ``title`` is plain text; the rest may hold symbols."""

    def __init__(
        self, title: str, *, construction: Construction, method: str = "", check: str = "",
        units: UnitSystem = UnitSystem(), sheet: str = "A4", theme: str = "colour",  # noqa: B008
    ) -> None:  # fmt: skip
        self.title, self.method, self.check = title, method, check
        self.construction, self.units = construction, units
        self.size, self.theme = paper_size(sheet), theme_named(theme)
        self.sheets: list[Sheet] = []
        self._pages: list[Page] | None = None
        self._stage: tuple[Plate, int] | None = None

    def blank_sheet(self) -> Sheet:
        """A sheet of this plate's size that is not part of it, for taking measures."""
        return Sheet(self.size, self.theme)

    def show(self, *panels: str, forces: Collection[str] = ("forces",)) -> Sheet:
        """Add a sheet with one or two panels of the construction, and its captions.

        Panels named in ``forces`` get a scale of forces, and the others one of lengths.
        """
        if not 1 <= len(panels) <= 2:
            raise OutputError("a sheet shows one or two panels; call show again for more")
        tracings = {name: Tracing(self.construction.inked(name)) for name in panels}
        figures = []
        for name, tracing in tracings.items():
            if not tracing.places():
                raise OutputError(f"the construction has nothing to show in a panel {name!r}")
            in_forces = Measure("Forces", self.units.force)
            measure = in_forces if name in forces else Measure.length(self.units)
            title = verbatim(name[:1].upper() + name[1:])
            figures.append(Figure(name, title, Box.around(tracing.places()), measure))
        sheet = self.new_sheet()
        for panel in arrange(sheet, figures, self.construction.steps):
            tracings[panel.name].draw(panel)
        return sheet

    def refuse_more_than_fits(self, further: int) -> None:
        if len(self.sheets) + further > MOST_SHEETS:
            cause = f"the plate would take over {MOST_SHEETS} sheets; choose larger paper"
            raise OutputError(cause)

    def new_sheet(self) -> Sheet:
        self.refuse_more_than_fits(1)
        self._pages = None
        self.sheets.append(self.blank_sheet())
        return self.sheets[-1]

    @property
    def pages(self) -> list[Page]:
        """The finished sheets, with their labels placed."""
        if self._pages is None:
            if not self.sheets:
                raise OutputError("the plate has no sheets yet")
            sheets = [*self.sheets, *self._appendix()]
            self._pages = [self._finish(each, k, len(sheets)) for k, each in enumerate(sheets, 1)]
        return self._pages

    def at_step(self, number: int) -> Plate:
        """The plate as it stands after a step: new lines strong, earlier ones faded.

        Step 0 is the givens. Whatever is shown stands exactly where the finished plate has it.
        """
        whole, record = self._stage[0] if self._stage else self, self.construction.steps
        if not (isinstance(number, Integral) and 0 <= number <= len(record)):
            raise OutputError(
                f"there is no step {number}: they run from 0, the givens, to {len(record)}"
            )
        title = record[number - 1].title if number else "The givens"
        staged = copy.copy(whole)
        staged.method, staged._pages = f"*Step {number} of {len(record)}.* {title}", None
        staged._pages = [steps.staged(page, number) for page in steps.timed(staged.pages)]
        staged._stage = whole, number
        return staged

    def to_html(self) -> str:
        """One web page that works offline: the steps, and free points that can be dragged."""
        from graphostatics.plate.live import web_page

        return web_page(*(self._stage or (self, None)))

    def to_svg(self) -> list[str]:
        """One SVG document for each sheet."""
        from graphostatics.render.svg import svg

        return [svg(page) for page in self.pages]

    def save(
        self, path: str | os.PathLike[str], *, dpi: float = 200,
        protect: Iterable[str | os.PathLike[str]] = (),
    ) -> list[Path]:  # fmt: skip
        """Write the plate in the format of the suffix, and return the files written.

        Further sheets go to ``name-2.svg``, ...; a PDF or an HTML page holds them all. A ``.json``
        file gets the recorded construction. The files in ``protect`` are never written over.
        """
        target = Path(path)
        contents = self.encode(target.suffix, dpi=dpi)
        return output.write(dict(zip(output.numbered(target, len(contents)), contents)), protect)

    def draw(self, axes: Axes, sheet: int = 1) -> Axes:
        """Show one sheet, counted from 1, in matplotlib axes."""
        from graphostatics.render import mpl

        if not 1 <= sheet <= len(self.pages):
            raise OutputError(f"there is no sheet {sheet}: the plate has {len(self.pages)}")
        mpl.draw(self.pages[sheet - 1], axes)
        return axes

    def _repr_html_(self) -> str:
        from graphostatics.render.web import pictures

        return pictures(self.pages)

    def encode(self, suffix: str, *, dpi: float = 200) -> Sequence[bytes]:
        """The contents of the files that ``save`` writes for a suffix such as ``".svg"``."""
        suffix = suffix.lower()
        if suffix == ".html":
            return [self.to_html().encode()]
        if suffix == ".dxf":
            from graphostatics.render.dxf import dxf

            return [dxf(page) for page in self.pages]
        if suffix == ".svg":
            return [text.encode() for text in self.to_svg()]
        if suffix == ".json":
            return [self.construction.to_json().encode()]
        if suffix in (".png", ".pdf"):
            from graphostatics.render import mpl

            return (
                [mpl.pdf(self.pages)] if suffix == ".pdf" else [mpl.png(p, dpi) for p in self.pages]
            )
        raise OutputError(f"{suffix!r} is not a format; end the name in .{', .'.join(FORMATS)}")

    def _finish(self, sheet: Sheet, number: int, count: int) -> Page:
        page = sheet.finish(
            title=verbatim(self.title),
            lines=[self.method, self.check],
            number=f"Sheet {number} of {count}" if count > 1 else "",
            last_step=len(self.construction.steps),
        )
        return replace(page, title=self.title)

    def _appendix(self) -> list[Sheet]:
        """Sheets for the notes and tables that found no room beside their figures."""
        blocks = [block for sheet in self.sheets for block in sheet.left_over]
        widest = max([75.0, *(prose.table_width(b) for b in blocks if isinstance(b, Table))])
        sheets: list[Sheet] = []
        while blocks:
            sheet = self.blank_sheet()
            if widest > sheet.field.width or len(sheets) >= MOST_SHEETS:
                raise OutputError("the tables do not fit these sheets; choose larger paper")
            sheet.results, room = self.sheets[-1].results, sheet.field
            while blocks and room.width >= widest:
                column, room = room.split_left(widest, 8.0)
                blocks = prose.flow(sheet.paper, column, blocks, split=True)
            sheets.append(sheet)
        return sheets
