"""The auxiliary figure that carries ordinates from one polygon to another: Abb. 14, 20 and 21.

A ray from a pole to an ordinate has that ordinate for its slope. Its parallel, drawn across a
strip as wide as the ordinate's coefficient, rises by their product. Strip after strip, the
parallels add the products up.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import accumulate

from graphostatics.geometry import HIDDEN, Construction, Element
from graphostatics.homology.ordinates import Corners, Ordinate, Stretch

PANEL = "auxiliary"
# The poles stand one unit to either side of the ordinates, and the strips begin beyond them.
STRIPS_BEGIN, STRIPS_WIDTH = 1.5, 1.5


class Auxiliary:
    """The sum of coefficients times ordinates, for a polygon whose ordinates have a ``size``."""

    def __init__(self, sheet: Construction, terms: Mapping[Ordinate, float], size: float) -> None:
        self.sheet, self.size = sheet, size
        self.terms = {ordinate: factor for ordinate, factor in terms.items() if factor}
        self.inked: list[Element] = []
        self.poles = [sheet.point(x, 0.0, panel=PANEL, role=HIDDEN) for x in (-1.0, 1.0)]
        widths = [abs(factor) * each.size / size for each, factor in self.terms.items()]
        # Strips that are too narrow or too wide are evened out against the ordinates.
        self._reduction = sum(widths) / STRIPS_WIDTH
        self.edges = [
            *accumulate((each / self._reduction for each in widths), initial=STRIPS_BEGIN)
        ]
        self._base = sheet.point(0.0, 0.0, panel=PANEL, role=HIDDEN)
        self._start = sheet.point(STRIPS_BEGIN, 0.0, panel=PANEL, role=HIDDEN)
        self._verticals = [sheet.vertical(x, panel=PANEL, role=HIDDEN) for x in self.edges[1:]]
        self.end = sheet.point(self.edges[-1], 0.0, panel=PANEL, role=HIDDEN)

    def sum(self, corners: Corners, *, inked: bool = False) -> Stretch:
        sheet, reached, first = self.sheet, self._start, len(self.sheet.elements)
        point, ray_role, side_role = ("cut", "ray", "side") if inked else [HIDDEN] * 3
        strips = zip(self.terms.items(), self._verticals)
        for number, ((ordinate, factor), edge) in enumerate(strips, 1):
            times = self._reduction * self.size / ordinate.size
            top = sheet.transfer(
                ordinate.foot, corners[ordinate], self._base,
                factor=times, role=point, name=ordinate.symbol,
            )  # fmt: skip
            ray = sheet.join(self.poles[factor < 0], top, role=ray_role, name=str(number))
            side = sheet.parallel(ray, reached, role=side_role, name=str(number))
            reached = sheet.meet(side, edge, role=point)
        if inked:
            self.inked = sheet.elements[first:]
        return self.end, reached if self.terms else self.end
