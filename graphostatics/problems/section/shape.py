"""Drawing the section itself."""

from __future__ import annotations

import shapely

from graphostatics.geometry.vectors import moved
from graphostatics.plate import Box, Panel, symbols
from graphostatics.plate.panel import RIGHT, UP
from graphostatics.plate.themes import NOTE
from graphostatics.problems.section.model import Section
from graphostatics.report import given


def draw_shape(panel: Panel, model: Section) -> None:
    # One path goes out to each hole and back, so that the tint leaves the holes empty.
    rings = model.rings
    panel.area([p for ring in rings for p in (*ring, ring[0], rings[0][0])], "section_area")
    for ring in shapely.get_parts(model.region.boundary):
        panel.line(ring.coords[:-1], "structure", closed=True)
    _draw_axes(panel, model)


def _draw_axes(panel: Panel, model: Section) -> None:
    """From the origin; or if that lies outside the section's box, from the box's lowest corner."""
    box = Box(*model.region.bounds)
    x, y = (0.0, 0.0) if box.holds((0.0, 0.0)) else (box.x0, box.y0)
    start, (right, top) = panel.at((x, y)), panel.at((box.x1, box.y1))
    for name, way, end in (("$x$", RIGHT, (right, start[1])), ("$y$", UP, (start[0], top))):
        tip = moved(end, way, 9.0)
        panel.paper.arrow(start, tip, "coordinate_axis")
        panel.paper.label(tip, name, toward=way, size=NOTE)
    text = f"({given(x)}, {given(y)})" if x or y else "0"
    panel.paper.label(start, text, toward=(-0.7, 0.7), size=NOTE)


def draw_sizes(panel: Panel, model: Section, unit: str) -> None:
    """The width above the section, and the depth on its left."""
    box = Box(*model.region.bounds)
    (left, top), (right, bottom) = panel.at((box.x0, box.y1)), panel.at((box.x1, box.y0))
    for ends, size in (
        ([(left, top - 5.0), (right, top - 5.0)], box.width),
        ([(left - 5.0, bottom), (left - 5.0, top)], box.height),
    ):
        symbols.dimensions(panel.paper, ends, [[f"{given(size, 4)} {unit}", given(size, 4)]])


def draw_cuts(panel: Panel, model: Section, cuts: list[float], *, upright: bool) -> None:
    region = model.region
    x0, y0, x1, y1 = region.bounds
    for cut in cuts:
        line = shapely.LineString([(cut, y0), (cut, y1)] if upright else [(x0, cut), (x1, cut)])
        for part in shapely.get_parts(region.intersection(line)):
            if part.length:
                panel.line(part.coords, "strip_edge")
