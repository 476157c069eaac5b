"""Pages through matplotlib: as PNG, as PDF, or in a user's own axes."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import cast

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path as Outline

from graphostatics.errors import OutputError
from graphostatics.render.fonts import Face
from graphostatics.render.lettering import RISE, printable
from graphostatics.render.marks import Dot, Page, Path, Text

MM_PER_INCH = 25.4
MOST_PIXELS = 150_000_000


def png(page: Page, dpi: float) -> bytes:
    width, height = (side / MM_PER_INCH * dpi for side in page.size)
    if not 0 < width * height <= MOST_PIXELS or dpi < 10:
        raise OutputError(
            f"a PNG of {width:,.0f} × {height:,.0f} pixels is beyond the limits (10 dpi to "
            f"{MOST_PIXELS // 10**6} million pixels): change the dpi, or draw a PDF"
        )
    buffer = io.BytesIO()
    with _own_settings():
        _figure(page).savefig(buffer, format="png", dpi=dpi, metadata={"Software": None})
    return buffer.getvalue()


def pdf(pages: Sequence[Page]) -> bytes:
    from matplotlib.backends.backend_pdf import PdfPages

    buffer = io.BytesIO()
    about = {"Title": printable(pages[0].title), "Creator": "graphostatics", "CreationDate": None}
    with _own_settings(), PdfPages(buffer, metadata=about) as book:
        for page in pages:
            book.savefig(_figure(page))
    return buffer.getvalue()


def draw(page: Page, axes: Axes) -> None:
    """Show a page in axes, whose data coordinates become the sheet's millimetres."""
    axes.add_artist(_Sheet(page))
    axes.set(xlim=(0, page.size[0]), ylim=(page.size[1], 0), aspect="equal")
    axes.set_axis_off()


@contextmanager
def _own_settings() -> Iterator[None]:
    """A user's matplotlibrc must not crop the sheet or change its scale."""
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update({"pdf.fonttype": 42, "text.hinting": "no_hinting"})
        yield


def _figure(page: Page) -> Figure:
    figure = Figure(figsize=(page.size[0] / MM_PER_INCH, page.size[1] / MM_PER_INCH))
    draw(page, figure.add_axes((0, 0, 1, 1)))
    return figure


class _Sheet(Artist):
    """Sizes pens and type only when it is drawn, so that they follow any zoom."""

    def __init__(self, page: Page) -> None:
        super().__init__()
        self.page = page

    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible():
            return
        (x0, _), (x1, _) = self.get_transform().transform([(0, 0), (1, 0)])
        points_per_mm = abs(x1 - x0) / cast(float, renderer.points_to_pixels(1.0))
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not")
            for mark in self.page.marks:
                if isinstance(mark, Text):
                    self._letter(renderer, mark, points_per_mm)
                else:
                    self._ink(renderer, mark, points_per_mm)

    def _ink(self, renderer: RendererBase, mark: Path | Dot, points_per_mm: float) -> None:
        if isinstance(mark, Dot):
            outline = Outline.circle(mark.centre, mark.radius)
        else:
            runs = [[*run, run[0]] if mark.closed else run for run in mark.runs]
            outline = Outline.make_compound_path(*(Outline(r, closed=mark.closed) for r in runs))
        ink, pen = mark.ink, renderer.new_gc()
        pen.set_foreground(ink.stroke or ink.fill or "none")
        pen.set_linewidth(ink.width * points_per_mm if ink.stroke else 0.0)
        pen.set_capstyle("round")
        pen.set_joinstyle("round")
        pen.set_snap(False)
        pen.set_clip_rectangle(self.axes.bbox if self.axes else None)
        if ink.dash:
            pen.set_dashes(0, [length * points_per_mm for length in ink.dash])
        fill = to_rgba(ink.fill) if ink.fill else None
        renderer.draw_path(pen, outline, self.get_transform(), fill)
        pen.restore()

    def _letter(self, renderer: RendererBase, text: Text, points_per_mm: float) -> None:
        pen = renderer.new_gc()
        pen.set_foreground(text.colour)
        pen.set_clip_rectangle(self.axes.bbox if self.axes else None)
        left, transform = text.left, self.get_transform()
        for span in text.spans:
            x, y = transform.transform((left, text.at[1] - text.size * RISE[span.level]))
            if renderer.flipy():
                y = renderer.get_canvas_width_height()[1] - y
            font = _font(span.face, text.size * span.scale * points_per_mm)
            renderer.draw_text(pen, x, y, span.text, font, 0.0, ismath=False)
            left += text.size * span.width
        pen.restore()


@lru_cache(maxsize=256)
def _font(face: Face, points: float) -> FontProperties:
    return FontProperties(
        family=["STIXGeneral", "DejaVu Sans"],
        style="italic" if face == "italic" else "normal",
        weight="bold" if face == "bold" else "normal",
        variant="normal",
        stretch="normal",
        size=points,
    )
