"""The words and tables that stand beside the figures of an arcade."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatics.plate.elevation import View
from graphostatics.plate.prose import Block
from graphostatics.plate.trials import Stage, TrialFigures
from graphostatics.problems.arcade import tables
from graphostatics.problems.arcade.construct import load_terms
from graphostatics.report import Figures, Table, given
from graphostatics.units import BENDING_STIFFNESS

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution

IMAGINED_BEAM = (
    "*An imagined beam.* Each rib spreads as far as its piers part. That ties its thrust to those "
    "beside it, like the support moments of a continuous beam with a support under every crown."
)
THRUSTS = " A new side is parallel to the line that joins $O$ to the last side’s cut with $U'$."
MOMENTS = {
    ("continuous", "F"): "Each new side of the $H$ polygon gives this one its next $O$, in turn.",
    ("rigid", "true"): (
        "At each pier the polygon starts afresh, from an $X'$ that is reduced together with $H$."
    ),
    ("rigid", "F"): (
        "The line from $S'$ through the left side’s point on $Z$ gives the jump; that from the "
        "left side’s end to $S''$ gives the next side its point on $Y$."
    ),
}
RENEWAL = (
    "*Renewal.* Carried straight on, all trial polygons would soon look like the steepest. So in "
    "every field each is turned about its $F$ points until it lies in the axis where the first "
    "is highest, and is shrunk. The way back undoes each exchange."
)
FLEXIBILITIES = (
    "As a simple beam, a rib closes by $Δ_h$ under $H$ = 1, and by $Δ'$ or $Δ''$ under $X$ = 1 at "
    "its right or left end. That end turns by $α$ or $β$, and the other by $m$. A unit force on a "
    "pier’s head moves it by $k$ and turns it by $q$; a unit couple turns it by $τ$."
)
LOAD_TERMS = (
    "Under its load, as a simple beam, a rib spreads by $K$. Its right end turns by $L'$, and its "
    "left end by $L''$."
)
_PUSHES = " The terms include what horizontal loads do to the piers."
_AT_JUMPS = " At a jump, $Q$ and $S$ stand for $P$ and $O$."
_ENDS = " $X'$ is just left of a pier, at a rib’s right end, and $X''$ just right of it."


def coefficients(times: float) -> str:
    return (
        "A unit force moves the heads of a rib’s left and right piers by $−a$ and $−c$. As a "
        "simple beam, the rib closes by $a + b + c$ under $H$ = 1, and spreads by $K$ under its "
        f"load. All are times {given(times).removeprefix('1×')}."
    )


def shown(table: Table, places: Iterable[float], view: View) -> Table:
    """The rows of a table whose places are on this sheet."""
    return replace(table, rows=[row for row, x in zip(table.rows, places) if view.shows(x)])


def horizontal_loads(solution: ArcadeSolution) -> list[Block]:
    said = (
        "The polygon’s $H$ is the thrust at a rib’s right springing. The results give that at its "
        "left, which differs by the horizontal loads."
    )
    return [said] if any(load.right for load in solution.model.loads) else []


def headline(solution: ArcadeSolution, letter: tables.Lettering, view: View) -> list[str]:
    thrusts = [h for h, x in zip(solution.thrusts, _crowns(solution)) if view.shows(x)]
    lines = [f"Thrusts {'; '.join(map(letter.force, thrusts))} {letter.force_unit}"]
    moments = [moment for ends in solution.end_moments for moment in ends]
    if any(moments):
        least, most = letter.moment(min(moments)), letter.moment(max(moments))
        lines.append(f"End moments from {least} to {most} {letter.moment_unit}")
    if any(solution.sway):
        pier, sway = max(enumerate(solution.sway), key=lambda each: abs(each[1]))
        lines.append(f"Largest sway {letter.sway(sway)} {letter.sway_unit}, at pier {pier}")
    return lines


def beside(
    stage: Stage, solution: ArcadeSolution, pair: Sequence[TrialFigures], view: View
) -> list[Block]:
    """Beside the J verticals what they depend on; beside the true polygons, the load."""
    bridge, crowns = solution._bridge, _crowns(solution)
    units = f"in {solution.units.force} and {solution.units.length}"
    if stage == "true":
        loads = _table("Load terms", "span", ["K", "L'", "L''"], load_terms(bridge), 1)
        letter = tables.Lettering(solution)
        said = "An $X$ is positive where it stretches the back of a rib, so that $M = −X$."
        is_rigid = solution.model.joints == "rigid"
        centres = _centres(pair, view, f"Heights [{letter.force_unit}, {letter.moment_unit}]")
        return [
            said + _ENDS * is_rigid,
            *horizontal_loads(solution),
            shown(_spans(solution, letter), crowns, view),
            LOAD_TERMS + _PUSHES * any(load.right for load in solution.model.loads),
            shown(loads, crowns, view),
            *(each + _AT_JUMPS * is_rigid for each in pair[0].about_the_load(view)),
            centres,
        ]
    spreads = [each[:3] for each in bridge.flexibilities]
    turns = [each[3:] for each in bridge.flexibilities]
    heads = [(pier.k, pier.q, pier.tau) for pier in bridge.piers]
    return [
        RENEWAL,
        _verticals(pair, view, f"Verticals at $x$ [{solution.units.length}]"),
        f"The verticals depend only on these flexibilities, {units}, and serve for any load.",
        FLEXIBILITIES,
        shown(_table("Ribs", "span", ["Δ_h", "Δ'", "Δ''"], spreads, 1), crowns, view),
        shown(_table("Piers", "pier", ["k", "q", "τ"], heads, 0), bridge.places, view),
        shown(_table("Ends of the ribs", "span", ["α", "β", "m"], turns, 1), crowns, view),
    ]


def results(solution: ArcadeSolution, letter: tables.Lettering, view: View) -> list[Block]:
    piers = tables.piers(solution, letter)
    title = f"Reactions [{letter.force_unit}, {letter.moment_unit}]"
    reactions = Table(
        title, ["pier", "right", "up", "clockwise"], [[r[0], *r[2:]] for r in piers.rows]
    )
    return [
        shown(_spans(solution, letter), _crowns(solution), view),
        shown(reactions, solution._bridge.places, view),
    ]


def stiffnesses(solution: ArcadeSolution, view: View) -> list[Block]:
    model, units = solution.model, solution.units
    title = f"$EI$ [{units.name(BENDING_STIFFNESS)}]"
    ribs = [
        [str(n), *(given(k) if k else "–" for k in (s.EI, s.EA))]
        for n, s in enumerate(model.spans, 1)
    ]
    piers = [[str(n), p if isinstance(p, str) else given(p.EI)] for n, p in enumerate(model.piers)]
    header = ["span", title, f"$EA$ [{units.force}]"][: 2 + any(s.EA for s in model.spans)]
    return [
        shown(
            Table("Ribs", header, [row[: len(header)] for row in ribs], is_given=True),
            _crowns(solution),
            view,
        ),
        shown(Table("Piers", ["pier", title], piers, is_given=True), solution._bridge.places, view),
    ]


def constants(solution: ArcadeSolution, numbers: Sequence[int], view: View) -> list[Block]:
    """The ρ of some influence lines, as measured from their polygons."""
    count = 1 if solution.model.joints == "hinged" else 3
    ends = ", $ρ'$ with the moment $X$ at its right end, and $ρ''$ with that at its left"
    found: list[Block] = [f"$ρ_H$ goes with a span’s thrust{ends * (count > 1)}."]
    for index in numbers:
        name, line = tables.name_of(solution.model.influence[index]), solution._lines[index]
        rows = [each[:count] for each in line.constants]
        table = _table(f"Constants of {name}", "span", ["ρ_H", "ρ'", "ρ''"][:count], rows, 1)
        found.append(shown(table, _crowns(solution), view))
    return found


def _verticals(pair: Sequence[TrialFigures], view: View, title: str) -> Table:
    of_h, of_x = ({row[0]: row[1:] for row in each.verticals(view, "").rows} for each in pair)
    sides = sorted({*of_h, *of_x}, key=int)
    rows = [[side, *of_h.get(side, "––"), *of_x.get(side, "––")] for side in sides]
    return Table(title, ["side", "$F_H$", "$J_H$", "$F_X$", "$J_X$"], rows)


def _centres(pair: Sequence[TrialFigures], view: View, title: str) -> Table:
    """The points P and Q, many of which lie above their figure."""
    rows = []
    for figures, symbol in zip(pair, "HX"):
        points = [p for p in figures.tracings["true"].points if p.role == "o_point" and p.name]
        height, place = Figures([p.y for p in points]), Figures([view.end])
        rows += [
            [f"${p.name}$ of ${symbol}$", place(p.x), height(p.y)]
            for p in points
            if view.shows(p.x)
        ]
    return Table(title, ["", "$x$", "height"], rows)


def _crowns(solution: ArcadeSolution) -> list[float]:
    return [(left + right) / 2 for left, right in pairwise(solution._bridge.places)]


def _spans(solution: ArcadeSolution, letter: tables.Lettering) -> Table:
    table = tables.spans(solution, letter)
    header = [cell.partition(" [")[0] for cell in table.header]
    units = ", ".join([letter.force_unit, letter.moment_unit][: len(header) - 1])
    return replace(
        table,
        title=f"{'Thrusts and moments' if header[2:] else 'Thrusts'} [{units}]",
        header=header,
    )


def _table(
    title: str, name: str, symbols: Sequence[str], rows: Sequence[Sequence[float]], first: int
) -> Table:
    """Numbers of very different sizes, with their common power of ten in the title."""
    exponent = Figures([value for row in rows for value in row]).exponent
    title += f", times {given(10.0**-exponent).removeprefix('1×')}" * bool(exponent)
    scaled = [[value / 10.0**exponent for value in row] for row in rows]
    columns = [Figures(column) for column in zip(*scaled)]
    cells = [
        [str(number), *(figures(value) for figures, value in zip(columns, row))]
        for number, row in enumerate(scaled, first)
    ]
    return Table(title, [name, *(f"${symbol}$" for symbol in symbols)], cells)
