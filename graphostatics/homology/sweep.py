"""The three sweeps: J verticals without load, J points with it, and the polygon backwards.

The unknowns are ordinates over points A₁ … Aₙ, and the sides of the polygon through their ends
are homologous: neighbours meet on the vertical through A, and cut U′ and U″ in line with O.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from graphostatics.errors import SingularError
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.homology import jumps
from graphostatics.homology.captions import captions_for
from graphostatics.homology.verticals import (
    TOO_NEAR,
    Equation,
    Split,
    Verticals,
    erect,
    spaced,
)

COINCIDENT = 1e-11


@dataclass
class Homology:
    """A solved chain of n equations: n supports, n + 1 fields, and n + 2 feet and corners."""

    panel: str
    axis: Line
    labels: Sequence[str]
    feet: list[Point]
    supports: list[Verticals] = field(default_factory=list)
    j_feet: list[Point] = field(default_factory=list)
    j_verticals: list[Line] = field(default_factory=list)
    centres: list[Point] = field(default_factory=list)
    j_points: list[Point] = field(default_factory=list)
    corners: list[Point] = field(default_factory=list)
    steps: dict[str, int] = field(default_factory=dict)

    @property
    def unknowns(self) -> list[float]:
        """The ordinates of the closing polygon over A₁ … Aₙ."""
        return [corner.y for corner in self.corners[1:-1]]

    @property
    def fixed_points(self) -> list[float | None]:
        """Each J vertical's place as a fraction of its field; None at infinity."""
        fractions: list[float | None] = []
        for foot, left, right in zip(self.j_feet, self.feet, self.feet[1:]):
            length = right.x - left.x
            near = length > 0 and foot.is_finite and abs(foot.x - left.x) < length / COINCIDENT
            fractions.append((foot.x - left.x) / length if near else None)
        return fractions


def solve(
    sheet: Construction,
    equations: Sequence[Equation],
    *,
    abscissae: Sequence[float] | None = None,
    ends: tuple[float, float] = (0.0, 0.0),
    split: Split = "auto",
    labels: Sequence[str] | None = None,
    unknowns: str = "the unknowns",
    panel: str = "homology",
) -> Homology:
    """Solve three-term equations by drawing.

    ``abscissae`` are the wished places of A₀ … Aₙ₊₁, ``labels`` their subscripts, and ``ends``
    the known ordinates over the first and last. Where two inner places coincide, the polygon
    jumps; an outer pair may coincide only if no equation reaches across it. ``unknowns``
    says in the captions what is being found.

    >>> chain = solve(Construction(), [Equation(1, 4, 1, 6), Equation(1, 4, 1, 9)])
    >>> [round(x, 12) for x in chain.unknowns]
    [1.0, 2.0]
    """
    places = spaced(equations, abscissae)
    labels = labels or [str(index) for index in range(len(places))]
    captions = captions_for(equations, places, unknowns)

    verticals = sheet.step("The U and O verticals", captions[0])
    axis = sheet.line((places[0], 0.0), (1.0, 0.0), panel=panel, role="axis")
    feet = [
        sheet.point(x, 0.0, panel=panel, role="foot", name=f"A_{{{label}}}" * (x != before))
        for before, x, label in zip([None, *places], places, labels)
    ]
    chain = Homology(panel, axis, labels, feet)
    chain.supports = [
        _erect(sheet, chain, index, equation, split) for index, equation in enumerate(equations, 1)
    ]

    fixed = sheet.step("The J verticals", captions[1])
    height = _trial_height(equations)
    _find_j_verticals(sheet, chain, height)

    loaded = sheet.step("The J points", captions[2])
    _find_j_points(sheet, chain, ends[0], height)

    closing = sheet.step("The closing polygon", captions[3])
    _draw_backwards(sheet, chain, ends[1])

    stages = {"verticals": verticals, "fixed": fixed, "loaded": loaded, "closing": closing}
    chain.steps = {name: step.number for name, step in stages.items()}
    return chain


def solve_again(sheet: Construction, chain: Homology, rhs: Sequence[float]) -> Homology:
    """Other right-hand sides on the same J verticals, with no ordinates at the two ends."""
    supports = [
        replace(support, equation=support.equation._replace(rhs=each))
        for support, each in zip(chain.supports, rhs, strict=True)
    ]
    again = replace(chain, supports=supports, centres=[])
    _find_j_points(sheet, again, 0.0, _trial_height([each.equation for each in supports]))
    _draw_backwards(sheet, again, 0.0)
    return again


def _erect(
    sheet: Construction, chain: Homology, index: int, equation: Equation, split: Split
) -> Verticals:
    before, foot, after = chain.feet[index - 1 : index + 2]
    left, right, label = foot.x - before.x, after.x - foot.x, chain.labels[index]
    if not (equation.total or equation.c * right - equation.a * left):
        raise _singular(index)
    if equation.a and equation.c and not (left and right):
        return jumps.erect(sheet, equation, foot, (left, right), label)
    return erect(sheet, equation, foot, (left, right), label, split)


def _find_j_verticals(sheet: Construction, chain: Homology, height: float) -> None:
    chain.j_feet = [chain.feet[0]]
    for index, support in enumerate(chain.supports, 1):
        fixed = chain.j_feet[-1]
        _refuse_if_singular(support, fixed, index)
        if not support.equation.c or not support.right_field:
            chain.j_feet.append(support.foot)
        elif support.z:
            pair = chain.supports[index - 2], support
            side = jumps.any_side(sheet, *pair, chain.j_feet[-2], height)
            chain.j_feet.append(sheet.meet(side, chain.axis, role="j_foot"))
        elif not support.equation.a:
            chain.j_feet.append(support.o_foot)
        else:
            apex = sheet.free_point(support.x, height, on=support.support, role="free")
            trial = sheet.join(fixed, apex, role="trial", name="1")
            image = support.homologue(sheet, trial, apex, support.o_foot, names=("2", "3"))
            chain.j_feet.append(sheet.meet(image, chain.axis, role="j_foot"))

    upwards = sheet.point(0.0, 1.0, 0.0, panel=chain.panel, role=HIDDEN)
    for foot, label in zip(chain.j_feet, chain.labels[1:]):
        role = "j_vertical" if foot.role == "j_foot" else HIDDEN
        chain.j_verticals.append(sheet.join(foot, upwards, role=role, name=f"J_{{{label}}}"))


def _find_j_points(sheet: Construction, chain: Homology, first: float, height: float) -> None:
    start = chain.feet[0]
    name = f"J_{{{chain.labels[1]}}}" if chain.supports[0].left_field else ""
    chain.j_points = [sheet.point(start.x, first, panel=chain.panel, role="j_point", name=name)]
    onward = zip(chain.supports, chain.j_feet, chain.j_verticals[1:])
    for support, foot, vertical in onward:
        fixed, centre = chain.j_points[-1], _centre(sheet, support, vertical.name)
        chain.centres.append(centre)
        if not support.equation.a:
            chain.j_points.append(centre)
            continue
        if support.z:
            # A side through S′ does not jump, so the next one runs from its end through S″.
            onto, role = (vertical, "j_point") if support.right_field else (support.support, "cut")
            name = vertical.name * bool(support.right_field)
            carrier = sheet.join(fixed, centre, role="carrier")
            chain.j_points.append(sheet.meet(carrier, onto, role=role, name=name))
            continue
        if support.equation.c and support.apart(foot, support.o_foot) < TOO_NEAR:
            carrier = _carry_any_side(sheet, support, fixed, centre, height)
        else:
            carrier = sheet.join(fixed, centre, role="carrier")
        name = vertical.name if support.equation.c else ""
        chain.j_points.append(sheet.meet(carrier, vertical, role="j_point", name=name))


def _centre(sheet: Construction, support: Verticals, next_j: str) -> Point:
    a, _, c, rhs, _ = support.equation
    x, _, w = support.o_foot.value
    name = support.o.name if a or c else ""
    if support.z:
        name = name.replace("U", "S")
    elif c and not a:
        name += f" = {next_j}"
    y = rhs / support.equation.total if w else rhs
    role = "o_point" if name else HIDDEN
    return sheet.point(x, y, w, panel=support.foot.panel, role=role, name=name)


def _carry_any_side(
    sheet: Construction, support: Verticals, fixed: Point, centre: Point, height: float
) -> Line:
    """When J stands on the O vertical, so does the next J: a whole side is carried instead."""
    clear = support.apart(fixed, support.foot) > 0.25
    x = support.x if clear else support.x - support.left_field
    trial = sheet.join(
        fixed, sheet.free_point(x, height, panel=fixed.panel, role="free"), role="trial"
    )
    return support.homologue(sheet, trial, sheet.meet(trial, support.support, role="cut"), centre)


def _draw_backwards(sheet: Construction, chain: Homology, last: float) -> None:
    final, end = chain.supports[-1], chain.feet[-1]
    if final.equation.c and _on_support(chain.j_feet[-1], end, final.right_field):
        raise _singular(len(chain.supports))
    corners = [sheet.point(end.x, last, panel=chain.panel, role="corner")]
    side: Line | None = None
    for index in reversed(range(len(chain.supports))):
        support, fixed, after = chain.supports[index], chain.j_points[index + 1], corners[-1]
        if not support.equation.c:
            corners.append(fixed)
            side = sheet.join(fixed, after, role="closing") if support.right_field else None
            continue
        if support.z and not support.right_field:
            through, centre = chain.j_points[index], chain.centres[index]
            side = jumps.side_from(sheet, support, after, centre, through, jumps.BACK)
        elif index + 1 < len(chain.supports) and _too_close(fixed, chain.supports[index + 1]):
            side = _side_before(sheet, chain, index + 1, side, after)
        else:
            side = sheet.join(fixed, after, role="closing")
        corners.append(sheet.meet(side, support.support, role="corner"))
    if chain.supports[0].left_field:
        sheet.join(chain.j_points[0], corners[-1], role="closing")
    chain.corners = [chain.j_points[0], *reversed(corners)]


def _too_close(fixed: Point, support: Verticals) -> bool:
    """Whether a J point is so near the corner that the homology gives a surer side."""
    a, b, c = support.equation[:3]
    lever = support.apart(fixed, support.foot)
    return not support.z and lever < 0.01 and lever * (abs(b) + abs(c)) < abs(a)


def _side_before(
    sheet: Construction, chain: Homology, index: int, after: Line | None, corner: Point
) -> Line:
    support, centre = chain.supports[index], chain.centres[index]
    if not support.equation.c or after is None:
        return sheet.join(centre, corner, role="closing")
    return support.homologue(sheet, after, corner, centre, backwards=True, role="closing")


def _refuse_if_singular(support: Verticals, fixed: Point, index: int) -> None:
    """Where the chain breaks, the part before the break must be settled on its own."""
    a, _, c = support.equation[:3]
    if not support.left_field:
        return
    if not a and _on_support(fixed, support.foot, support.left_field):
        raise _singular(index)
    if a and not c and support.apart(fixed, support.o_foot) < COINCIDENT:
        raise _singular(index)


def _on_support(fixed: Point, foot: Point, field_length: float) -> bool:
    return fixed.is_finite and abs(fixed.x - foot.x) < COINCIDENT * field_length


def _trial_height(equations: Sequence[Equation]) -> float:
    """Any height serves; one like the unknowns keeps all the lines on one figure."""
    return max(abs(e.rhs) / (abs(e.a) + abs(e.b) + abs(e.c)) for e in equations) or 1.0


def _singular(index: int) -> SingularError:
    return SingularError(
        f"the equations are singular: the first {index} of them do not fix their unknowns, so "
        "there is no single solution. Look for a row that repeats or contradicts the others."
    )
