"""One equation as a rule for drawing: how a trial polygon gets its next corner.

Three terms of the equation belong to a figure in the polygon itself, a homology or a jump. The
right-hand side gives that figure's centre a height, P or Q. The other terms, summed in an
auxiliary figure, move it from there to O or S.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from graphostatics.geometry import HIDDEN, Construction, Point
from graphostatics.homology import jumps
from graphostatics.homology.auxiliary import Auxiliary
from graphostatics.homology.ordinates import Corners, Ordinate, Stretch
from graphostatics.homology.verticals import TOO_NEAR, Equation, Split, Verticals, erect

Terms = Mapping[Ordinate, float]
Figure = Literal["homology", "jump", "after jump"]

# A centre further off than this many fields is of no use to a ruler.
FURTHEST = 30.0


class Rule:
    """Σ terms = a right-hand side, which is only given when a load is drawn.

    The rule finds the ordinate ``new`` from earlier ones. Without terms it leaves ``new`` free;
    without ``new`` it is a condition on the ordinates that are there already.
    """

    def __init__(self, sheet: Construction, terms: Terms, new: Ordinate | None = None) -> None:
        self.sheet, self.terms, self.new = sheet, terms, new
        self.lead = terms.get(new, 0.0) if new else 0.0
        self.largest = max((abs(c) * each.size for each, c in terms.items()), default=0.0)
        # A slight lead would throw the new corner so far that the older ones lost their digits.
        self.is_sure = new is not None and abs(self.lead) * new.size > TOO_NEAR * self.largest
        self.verticals: Verticals | None = None
        self.auxiliary: Auxiliary | None = None
        self._before: tuple[Ordinate | None, Ordinate] | None = None
        self._figure: Figure | None = None
        self._error: Auxiliary | None = None

    @classmethod
    def drawn(
        cls, sheet: Construction, terms: Terms, figure: Figure, label: str,
        ordinates: tuple[Ordinate | None, Ordinate, Ordinate], split: Split = "auto",
    ) -> Rule:  # fmt: skip
        """A rule with a figure over three ordinates, of which the last is new.

        A figure that cannot be drawn with any sureness is left to the auxiliary figure.
        """
        first, middle, new = ordinates
        rule = cls(sheet, {each: 0.0 for each in ordinates if each} | dict(terms), new)
        a, b, c = (terms.get(each, 0.0) if each else 0.0 for each in ordinates)
        equation = Equation(a, b, c, 0.0)
        fields = (middle.x - first.x if first else 0.0, new.x - middle.x)
        if not (rule.is_sure and _can_be_drawn(equation, fields, figure)):
            return rule
        if figure == "homology":
            rule.verticals = erect(sheet, equation, middle.foot, fields, label, split)
        else:
            rule.verticals = jumps.erect(sheet, equation, middle.foot, fields, label)
        others = {o: -k / equation.total for o, k in terms.items() if o not in ordinates}
        rule.auxiliary = Auxiliary(sheet, others, new.size)
        rule._before, rule._figure = (first, middle), figure
        return rule

    def carry(self, corners: Corners, rhs: float = 0.0, *, inked: bool = False) -> Corners:
        """The polygon with its new corner."""
        sheet, new = self.sheet, self.new
        assert new
        if self.auxiliary is None:
            others = {each: -c / self.lead for each, c in self.terms.items() if each is not new}
            self.auxiliary = Auxiliary(sheet, others, new.size)
        centre = self._loaded_centre(rhs)
        if self.auxiliary.terms:
            seen = inked and self.verticals is not None
            moved = self.auxiliary.sum(corners, inked=seen and not rhs)
            is_moved = not rhs or abs(moved[1].y) > TOO_NEAR * abs(centre.y)
            role = "o_point" if seen and is_moved else HIDDEN
            centre = sheet.transfer(*moved, centre, role=role, name=self.centre_name)
        if not self.verticals:
            return corners | {new: centre}
        names = ("1", "2") if inked and rhs else ("", "")
        return corners | {new: self._draw(corners, centre, inked, names)}

    def error(self, corners: Corners, rhs: float = 0.0) -> Stretch:
        """By how much a polygon misses the equation, as a part of its largest term."""
        if self._error is None:
            shares = {each: c / (self.largest or 1.0) for each, c in self.terms.items()}
            self._error = Auxiliary(self.sheet, shares, 1.0)
        level, reached = self._error.sum(corners)
        if rhs:
            level = self.sheet.lay_off(level, 0.0, rhs / self.largest, role=HIDDEN)
        return level, reached

    @property
    def centre_name(self) -> str:
        return self.verticals.o.name.replace("U", "S") if self.verticals else ""

    def _loaded_centre(self, rhs: float) -> Point:
        assert self.new
        if self.verticals is None:
            foot = self.new.foot
            return self.sheet.lay_off(foot, 0.0, rhs / self.lead, role=HIDDEN) if rhs else foot
        foot, total = self.verticals.o_foot, self.verticals.equation.total
        if not rhs:
            return foot
        name = self.centre_name.replace("O", "P").replace("S", "Q")
        return self.sheet.lay_off(foot, 0.0, rhs / total, role="o_point", name=name)

    def _draw(self, corners: Corners, centre: Point, inked: bool, names: tuple[str, str]) -> Point:
        sheet, support, roles = self.sheet, self.verticals, jumps.TRIAL if inked else jumps.UNSEEN
        assert support and self._before and self.new
        first, middle = self._before
        start, corner = corners[first] if first else middle.foot, corners[middle]
        if self._figure == "after jump":
            line = jumps.side_from(sheet, support, start, centre, corner, roles)
        elif support.equation.a:
            side = sheet.join(start, corner, role="extension" if inked else HIDDEN)
            if self._figure == "jump":
                line = jumps.across(sheet, support, side, centre, roles)
            else:
                line = support.homologue(sheet, side, corner, centre, names=names, role=roles.side)
        else:
            line = sheet.join(corner, centre, role=roles.side, name=names[1])
        return sheet.meet(line, self.new.vertical, role=roles.cut)


def _can_be_drawn(equation: Equation, fields: tuple[float, float], figure: Figure) -> bool:
    """Whether the verticals stand apart, and not too far off."""
    a, b, c = equation[:3]
    if figure != "homology":
        far = a if figure == "jump" else c
        return min(far, equation.total, far + b) > TOO_NEAR * abs(b)
    near = FURTHEST * abs(equation.total) > abs(a) + abs(c)
    return near and fields[1] > 0 and (not a or (fields[0] > 0 and abs(a) > TOO_NEAR * abs(b)))
