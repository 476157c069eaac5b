"""The results of a truss in rows, for the terminal and for the plate."""

from __future__ import annotations

from collections import Counter
from itertools import chain
from typing import TYPE_CHECKING

from graphostatics.problems.truss.sections import LETTERS
from graphostatics.report import Figures, Table, given
from graphostatics.units import MOMENT

if TYPE_CHECKING:
    from graphostatics.plate.scales import Measure
    from graphostatics.problems.truss.solution import TrussSolution


def force_figures(solution: TrussSolution) -> Figures:
    held = chain.from_iterable((each.right, each.up) for each in solution.reactions)
    return Figures([*(bar.tension for bar in solution.bars), *held])


def sense(tension: float) -> str:
    return "tension" if tension > 0 else "compression" if tension else "idle"


def reactions(solution: TrussSolution) -> Table:
    letter, unit = force_figures(solution), solution.units.force
    frame = solution._figure.frame
    rows = [
        [frame.name(links[0]), letter(right), letter(up)]
        for links, (_, right, up) in zip(frame.supports, solution.reactions)
    ]
    return Table("Reactions", ["joint", f"right [{unit}]", f"up [{unit}]"], rows)


def forces(solution: TrussSolution, *, in_words: bool = True) -> Table:
    """Each bar with the two fields that it parts; of a crossed bar, those at its first end."""
    figure, letter = solution._figure, force_figures(solution)
    rows = []
    for index, (_, tension) in enumerate(solution.bars):
        _, before, after = figure.fields.of_member[index][0]
        fields = "–".join(f"${figure.fields.names[field]}$" for field in sorted((before, after)))
        size = letter(tension) if tension or in_words else "idle"
        rows.append([figure.frame.name(index), fields, size, *[sense(tension)] * in_words])
    header = ["bar", "fields", f"$S$ [{solution.units.force}]", *[""] * in_words]
    return Table("Bar forces", header, rows)


def redundants(solution: TrussSolution) -> Table:
    figure, letter = solution._figure, force_figures(solution)
    assert figure.redundancy
    found = zip(figure.redundancy.released, figure.redundancy.gaps.roots)
    rows = [
        [
            f"$X_{{{number}}}$",
            figure.frame.described(member).removeprefix("the "),
            letter(root.point.x),
        ]
        for number, (member, root) in enumerate(found, 1)
    ]
    return Table("Redundants", ["", "stands for", f"[{solution.units.force}]"], rows)


def states(solution: TrussSolution) -> Table:
    """The working of Mohr's method: every bar's force in every state."""
    figure, units = solution._figure, solution.units
    assert figure.redundancy
    frame, plans = figure.frame, [state.plan for state in figure.redundancy.states]
    columns = [frame.lengths, *(plan.tensions() for plan in plans)]
    letters = [Figures(column, 4 if k == 1 else 3) for k, column in enumerate(columns)]
    header = ["bar", f"$l$ [{units.length}]", f"$S_0$ [{units.force}]"]
    header += [f"$S_{{{number}}}$" for number in range(1, len(plans))]
    rows = [
        [frame.name(bar), *(letter(column[bar]) for letter, column in zip(letters, columns))]
        for bar in frame.bars
    ]
    return Table("Forces in the states", header, rows)


def gaps(solution: TrussSolution, measure: Measure) -> Table:
    """The coefficients of the conditions of compatibility."""
    assert solution._figure.redundancy
    sums = [[measure.factor * size for size in row] for row in solution._figure.redundancy.sums]
    loaded, unit = Figures(row[-1] for row in sums), Figures(x for row in sums for x in row[:-1])
    rows = [[str(i), loaded(row[-1]), *map(unit, row[:-1])] for i, row in enumerate(sums, 1)]
    header = ["$i$", *(f"$δ_{{i{k}}}$" for k in range(len(sums) + 1))]
    return Table(
        f"{measure.name} [{measure.unit}], for each $X$ = 1 {solution.units.force}", header, rows
    )


def lines_of_gaps(solution: TrussSolution, measure: Measure) -> Table:
    """What is left of each condition when it has been freed of the other unknowns."""
    assert solution._figure.redundancy
    roots, factor = solution._figure.redundancy.gaps.roots, measure.factor
    gap = Figures(factor * root.gap.y for root in roots)
    slope, force = Figures(factor * root.growth for root in roots), force_figures(solution)
    sources = [""] * len(roots)
    if len(roots) == 2:
        i, j = (root.condition + 1 for root in roots)
        sources = [f"$δ_{{{i}1}}$ = ", f"$δ_{{{j}2}} − δ_{{{j}1}} δ_{{{i}2}} / δ_{{{i}1}}$ = "]
    rows = [
        [
            f"$X_{{{number}}}$",
            str(root.condition + 1),
            gap(factor * root.gap.y),
            source + slope(factor * root.growth),
            force(root.point.x),
        ]
        for number, (root, source) in enumerate(zip(roots, sources), 1)
    ]
    return Table("The reduced lines", ["", "$i$", "start", "slope", "−start / slope"], rows)


def section(solution: TrussSolution, index: int) -> Table:
    """Moments are those of the outer forces on the part, clockwise."""
    drawn, units, letter = solution._figure.sections[index], solution.units, force_figures(solution)
    bars = solution.sections[index]
    moments = {k: drawn.quotient(k)[0] for k, lever in enumerate(drawn.levers) if lever}
    moment = Figures([*moments.values(), 1e-6 * solution._force_size * solution._figure.frame.size])
    rows = []
    for k, (_, tension, point, arm) in enumerate(bars):
        effect, purchase = drawn.quotient(k)
        across = letter(effect if purchase > 0 else -effect)
        lever = ["at infinity", "", "", f"{across} / {given(abs(purchase), 4)}"]
        if point and arm:
            lever = [
                f"({given(point[0], 4)}, {given(point[1], 4)})",
                moment(moments[k]),
                given(arm, 4),
                "$+M / r$" if purchase > 0 else "$−M / r$",
            ]
        name = f"${LETTERS[k]}$ = {solution._figure.frame.name(drawn.bars[k])}"
        rows.append([name, *lever, letter(tension)])
    header = ["bar", "point $O$", f"$M$ [{units.name(MOMENT)}]", f"$r$ [{units.length}]"]
    return Table(f"Section {index + 1}", [*header, "from", f"$S$ [{units.force}]"], rows)


def stiffnesses(solution: TrussSolution) -> Table:
    """The bars that differ from the usual one, and then the rest."""
    model, frame = solution.model, solution._figure.frame
    sizes = [bar.EA or model.EA or 1.0 for bar in model.bars]
    ((usual, _),) = Counter(sizes).most_common(1)
    rows = [[frame.name(bar), given(size)] for bar, size in enumerate(sizes) if size != usual]
    rows.append(["all others" if rows else "all", given(usual)])
    return Table("Stiffness", ["bar", f"$EA$ [{solution.units.force}]"], rows, is_given=True)


def changes_of_length(solution: TrussSolution) -> Table:
    """What Williot's diagram is drawn from. A bar that grows longer has a positive change."""
    model, figure, units = solution.model, solution._figure, solution.units
    assert figure.williot
    unit, factor = units.for_displacements()
    changes = [factor * change for change in figure.williot.changes.values()]
    force, length, letter = force_figures(solution), Figures(figure.frame.lengths), Figures(changes)
    rows = [
        [
            figure.frame.name(k),
            force(solution.bars[k].tension),
            length(figure.frame.lengths[k]),
            given(bar.EA or model.EA or 1.0),
            letter(changes[k]),
        ]
        for k, bar in enumerate(model.bars)
    ]
    header = ["bar", f"$S$ [{units.force}]", f"$l$ [{units.length}]", f"$EA$ [{units.force}]"]
    return Table("Changes of length", [*header, f"$Δl$ [{unit}]"], rows)


def displacements(solution: TrussSolution) -> Table:
    assert solution.displacements
    unit, factor = solution.units.for_displacements()
    letter = Figures(factor * part for move in solution.displacements.values() for part in move)
    rows = [
        [solution._figure.frame.joint_name(joint), letter(factor * right), letter(factor * down)]
        for joint, (right, down) in enumerate(solution.displacements.values())
    ]
    return Table("Displacements", ["joint", f"right [{unit}]", f"down [{unit}]"], rows)
