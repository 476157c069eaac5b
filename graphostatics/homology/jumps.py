"""A polygon that jumps at a support, from e′ to e″: Ostenfeld's (25) to (28) and Abb. 19.

Each side of the support has an equation. The line from S′ through the left side's point on Z
meets the support vertical in e″, and that from S″ through the right side's point on Y in e′.
"""

from __future__ import annotations

from typing import NamedTuple

from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.homology.verticals import Equation, Verticals


class Roles(NamedTuple):
    """How the line through S, its cut, and the side that is found are inked."""

    carrier: str
    cut: str
    side: str


TRIAL = Roles("trial", "cut", "trial")
BACK = Roles("closing_ray", "cut", HIDDEN)
UNSEEN = Roles(HIDDEN, HIDDEN, HIDDEN)


def erect(
    sheet: Construction, equation: Equation, foot: Point, fields: tuple[float, float], label: str
) -> Verticals:
    """U′ and Z left of a jump, or U″ and Y right of it. The field across the jump has no length."""
    (left, right), x, panel = fields, foot.x, foot.panel
    far, reach = (equation.a, -left) if left else (equation.c, right)
    u, z = ("U'", "Z") if left else ("U''", "Y")
    u_x, z_x = x + reach * far / equation.total, x + reach * far / (far + equation.b)
    return Verticals(
        equation, label, x, left, right, foot,
        support=sheet.vertical(x, panel=panel, role="vertical" if left else HIDDEN),
        o_foot=sheet.point(u_x, 0.0, panel=panel, role="o_foot"),
        o=sheet.vertical(u_x, panel=panel, role="o_vertical", name=f"{u}_{{{label}}}"),
        z=sheet.vertical(
            z_x, panel=panel, role="z_vertical" if z_x != u_x else HIDDEN, name=f"{z}_{{{label}}}"
        ),
    )  # fmt: skip


def across(sheet: Construction, wing: Verticals, side: Line, centre: Point, roles: Roles) -> Line:
    """From a side and its S point, the line that meets the support in the other side's end."""
    assert wing.z
    return sheet.join(centre, sheet.meet(side, wing.z, role=roles.cut), role=roles.carrier)


def side_from(
    sheet: Construction, wing: Verticals, other: Point, centre: Point, through: Point, roles: Roles
) -> Line:
    """From the other side's end and the S point, the side that passes through a given point."""
    assert wing.z
    cut = sheet.meet(sheet.join(other, centre, role=roles.carrier), wing.z, role=roles.cut)
    return sheet.join(through, cut, role=roles.side)


def any_side(
    sheet: Construction, before: Verticals, after: Verticals, fixed: Point, height: float
) -> Line:
    """Without load, a right side whose left side passes through a fixed point.

    Beginning with e″, no cut is a glancing one, however loosely or firmly the sides are tied.
    """
    apex = sheet.free_point(after.x, height, on=after.support, role="free", name="e''")
    left = side_from(sheet, before, apex, before.o_foot, fixed, TRIAL)
    end = sheet.meet(left, before.support, role="cut", name="e'")
    return side_from(sheet, after, end, after.o_foot, apex, TRIAL)
