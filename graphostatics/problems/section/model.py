"""A cross-section as its user states it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Literal

import shapely
from pydantic import Field

from graphostatics.errors import Fault
from graphostatics.geometry.vectors import XY
from graphostatics.problems import quantities as q
from graphostatics.problems.model import MOST, Model
from graphostatics.problems.outlines import Outline, anticlockwise

if TYPE_CHECKING:
    from graphostatics.problems.section.solution import SectionSolution

# An area that is this small a part of another is the rounding of their corners.
_SLIVER = 1e-12


class Section(Model):
    """A polygon, perhaps with holes. Each may run in either sense.

    >>> round(Section(outline=[(0, 0), (2, 0), (2, 3), (0, 3)]).solve().Ixx, 12)
    4.5
    """

    kind: Annotated[Literal["section"], q.WORD] = "section"
    outline: Outline
    holes: tuple[Outline, ...] = Field((), max_length=MOST)

    def solve(self) -> SectionSolution:
        from graphostatics.problems.section.solution import SectionSolution

        return SectionSolution(self)

    def faults(self) -> Iterable[Fault]:
        whole, holes = shapely.Polygon(self.outline), [shapely.Polygon(h) for h in self.holes]
        tree = shapely.STRtree(holes)
        for index, hole in enumerate(holes):
            if (outside := hole.difference(whole)).area > _SLIVER * whole.area:
                yield Fault(f"lies outside the outline {_near(outside)}", ("holes", index))
            for other in sorted(k for k in tree.query(hole).tolist() if k < index):
                if (shared := hole.intersection(holes[other])).area > _SLIVER * whole.area:
                    yield Fault(f"overlaps hole {other + 1} {_near(shared)}", ("holes", index))
                    break
        if holes and self.region.area <= 1e-7 * whole.area:
            yield Fault("leave nothing of the section", ("holes",))

    @property
    def rings(self) -> list[list[XY]]:
        """The outline and the holes, each with the material on its left."""
        return [anticlockwise(self.outline), *(anticlockwise(hole)[::-1] for hole in self.holes)]

    @property
    def region(self) -> shapely.Geometry:
        holes = shapely.union_all([shapely.Polygon(hole) for hole in self.holes])
        return shapely.Polygon(self.outline).difference(holes)

    @property
    def hull(self) -> list[XY]:
        """The corners of a string drawn tight round the section, anticlockwise from the lowest."""
        hull = self.region.convex_hull
        corners = anticlockwise(hull.simplify(_SLIVER * hull.length).exterior.coords[:-1])
        first = corners.index(min(corners, key=lambda corner: corner[::-1]))
        return corners[first:] + corners[:first]


def _near(shape: shapely.Geometry) -> str:
    point = shape.representative_point()
    return f"near ({point.x:g}, {point.y:g})"
