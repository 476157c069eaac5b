"""A vault's results in words and rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from graphostatics.problems.vault.readings import TOUCH, Joint, ThrustLine
from graphostatics.report import Figures, Table, given
from graphostatics.units import STRESS

if TYPE_CHECKING:
    from graphostatics.problems.vault.solution import VaultSolution

NAMES = {
    "through": "line through three points",
    "favourable": "most favourable line",
    "least": "line of least thrust",
    "greatest": "line of greatest thrust",
    "central": "nearest line",
    "centres": "line through three joints",
}
NOTHING = "–"


def all_tables(solution: VaultSolution) -> list[Table]:
    summary = [["geometric safety", safety(solution)]]
    tables = [Table(verdict(solution), ["limit", solution.model.limit], summary), lines(solution)]
    tables.append(joints(solution, range(len(solution.joints))))
    tables += [beds(solution)] if solution.abutments else []
    return tables + ([best_shape(solution)] if solution.best_shape else [])


def verdict(solution: VaultSolution) -> str:
    if not solution.stands:
        if solution.model.limit == "faces":
            return "The vault cannot stand"
        return "No line stays in the middle third"
    outside = [pier.side for pier in solution.abutments if not pier.stands]
    flaws = ["a joint slides"] if solution.slides else []
    if outside:
        piers = "both abutments" if outside[1:] else f"the {outside[0]} abutment"
        flaws.append(f"the line passes the limit in {piers}")
    if any(joint.share > solution.model.share + TOUCH for joint in solution.joints):
        flaws.append("this line passes the limit")
    return f"The ring stands, but {' and '.join(flaws)}" if flaws else "The vault stands"


def safety(solution: VaultSolution) -> str:
    """With enough digits to tell on which side of 1 it lies."""
    value = solution.geometric_safety
    if value is None:
        return "unbounded"
    return Figures([value], 3 if abs(value - 1) > 0.02 else 5)(value)


def runs(numbers: Iterable[int], most: int = 5) -> str:
    """Numbers, with neighbours drawn together.

    >>> runs([0, 3, 4, 7, 8, 9, 12])
    '0, 3, 4, 7–9, 12'
    """
    groups = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    words = [f"{run[0]}–{run[-1]}" if run[2:] else ", ".join(map(str, run)) for run in groups]
    return ", ".join(words[:most] + ["…"] * (len(words) > most)) or NOTHING


def lines(solution: VaultSolution) -> Table:
    def touched(line: ThrustLine) -> list[str]:
        faces = "intrados", "extrados"
        return [runs((j for j, face in line.rupture_joints if face == each), 3) for each in faces]

    found = dict(solution.lines)
    if solution.stands and solution.line != "central":
        found.pop("central", None)
    rows = [
        [NAMES[name], Figures([line.thrust])(line.thrust), *touched(line)]
        for name, line in found.items()
    ]
    if solution.stands:
        missing = [name for name in ("least", "greatest") if name not in found]
        rows += [[NAMES[name], "unbounded", NOTHING, NOTHING] for name in missing]
    header = ["", f"$H$ [{solution.units.force}]", "intrados", "extrados"]
    return Table("Thrusts and rupture joints", header, rows)


def joints(solution: VaultSolution, numbers: Sequence[int]) -> Table:
    title = "The joints" if len(numbers) == len(solution.joints) else "Some joints"
    named = [(str(number), solution.joints[number]) for number in numbers]
    return _joint_table(solution, f"{title}, for the {NAMES[solution.line]}", named)


def beds(solution: VaultSolution) -> Table:
    named = [
        (f"${letter}_{{{number}}}$", joint)
        for letter, pier in zip("ab", solution.abutments)
        for number, joint in enumerate(pier.joints, 1)
    ]
    return _joint_table(solution, "The beds of the abutments", named)


def _joint_table(solution: VaultSolution, title: str, named: Sequence[tuple[str, Joint]]) -> Table:
    units, found = solution.units, [joint for _, joint in named]
    force = Figures(joint.normal for joint in found)
    length = Figures((joint.width / 2 for joint in found), 3)
    stress = Figures(joint.edge_stress or 0.0 for joint in found)
    header = ["joint", f"$N$ [{units.force}]", f"$e$ [{units.length}]", "force lies"]
    header += [f"$σ$ [{units.name(STRESS)}]", "$V/N$"]
    rows = [
        [
            name,
            force(joint.normal),
            NOTHING if joint.eccentricity is None else length(joint.eccentricity),
            _place(joint),
            NOTHING if joint.edge_stress is None else stress(joint.edge_stress),
            "slides " * bool(joint.slides)
            + (NOTHING if joint.sliding is None else Figures([1.0], 3)(joint.sliding)),
        ]
        for name, joint in named
    ]
    return Table(title, header, rows)


def _place(joint: Joint) -> str:
    if joint.normal > 0:
        return "in tension"
    if joint.middle_third:
        return "middle third"
    if not joint.inside:
        return "outside"
    return "outer third" if (joint.eccentricity or 0.0) > 0 else "inner third"


def best_shape(solution: VaultSolution) -> Table:
    assert solution.best_shape
    (thrust, points), (length, force) = solution.best_shape, solution.units
    letter = Figures(y for _, y in points)
    half = [[given(x, 4), letter(y)] for x, y in points[: len(points) // 2 + 1]]
    rows = [first + second for first, second in zip(half[:5], half[4:])]
    title = f"The best intrados: $H$ = {Figures([thrust])(thrust)} {force}"
    return Table(title, [f"$x$ [{length}]", f"$y$ [{length}]"] * 2, rows)
