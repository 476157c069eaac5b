"""The sentences and tables of a verification, for the terminal and the plate alike."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from graphostatics.report import Table, given, scientific, verbatim
from graphostatics.verification.causes import Cause
from graphostatics.verification.comparison import Comparison, Pair


def source(file: Path | None) -> str:
    return verbatim(file.name) if file else "the values given"


def terms(file: Path | None, tolerance: float) -> str:
    share = f"{100 * tolerance:.12f}".rstrip("0").rstrip(".")
    return (
        f"Compared with {source(file)}, to {share} % of each quantity’s "
        "largest value or the table’s rounding."
    )


def verdict(comparisons: Sequence[Comparison]) -> str:
    count, off = (sum(len(getattr(c, part)) for c in comparisons) for part in ("pairs", "off"))
    if count == 1:
        return "The value is off." if off else "The value agrees."
    if off:
        return f"{off} of {count} values {'is' if off == 1 else 'are'} off."
    return f"All {count} values agree."


def worst(comparisons: Sequence[Comparison]) -> str:
    found = max(comparisons, key=lambda each: (not each.passed, each.share(each.worst)))
    pair = found.worst
    if found.passed and (share := found.share(pair)) < 1e-5:
        size = scientific(share) if share >= 1e-12 else "below 10⁻¹²"
        return f"The largest difference is {size} of the largest value."
    where = f" at {place(pair)}" if pair.place else ""
    return (
        f"The {'largest difference' if found.passed else 'worst'} is in {found.name}{where}: "
        f"{found.letter_theirs(pair.theirs)} against our {found.letter(pair.ours)}"
        f"{unit(found)} ({percent(found.share(pair))} of the largest value)."
    )


def summary(comparisons: Sequence[Comparison]) -> Table:
    header = ["", "column", "values", "off", "worst at", "theirs", "ours", "of largest"]
    rows = [
        [
            heading(each), verbatim(each.header), str(len(each.pairs)), str(len(each.off)),
            place(each.worst), each.letter_theirs(each.worst.theirs), each.letter(each.worst.ours),
            percent(each.share(each.worst)),
        ]
        for each in comparisons
    ]  # fmt: skip
    return Table("Comparison", header, rows)


def values(found: Comparison, pairs: Sequence[Pair]) -> Table:
    """Some of a column's values. Where some agree, those that are off are marked in bold."""
    is_mixed = bool(found.off) and not all(map(found.is_off, pairs))
    rows = []
    for pair in pairs:
        cells = [found.letter_theirs(pair.theirs), found.letter(pair.ours), difference(found, pair)]
        if is_mixed:
            cells = (
                [f"*{cell}*" for cell in (*cells, "off")] if found.is_off(pair) else [*cells, ""]
            )
        rows.append([place(pair), *cells])
    count = f"{len(found.off) or 'none'} off"
    if len(pairs) < len(found.off):
        count = f"the worst {len(pairs)} of {len(found.off)}"
    return Table(
        f"{title(found)}: {count}", ["", "theirs", "ours", "difference", *[""] * is_mixed], rows
    )


def difference(found: Comparison, pair: Pair) -> str:
    text = found.letter(pair.difference)
    return f"+{text}" if pair.difference > 0 and text != "0" else text


def furthest_off(found: Comparison, count: int) -> list[Pair]:
    """In the order of the table. Two rows that say the same count as one."""
    off = list({(pair.place, pair.theirs): pair for pair in found.off}.values())
    order = sorted(range(len(off)), key=lambda k: -round(found.share(off[k]), 9))
    return [off[k] for k in sorted(order[:count])]


def remarks(
    comparisons: Sequence[Comparison], causes: Sequence[Cause], notes: Sequence[str]
) -> list[str]:
    lines = [f"*{cause.quantity.capitalize()}.* {cause.text}" for cause in causes]
    flipped = dict.fromkeys(each.name for each in comparisons if each.is_flipped)
    if flipped:
        lines.append(f"Their sign is reversed, as declared, for {', '.join(flipped)}.")
    for each in comparisons:
        excused = [pair for pair in each.pairs if each.share(pair) > each.tolerance + 1e-12]
        if each.passed and excused:
            lines.append(f"The {each.name} agrees only as far as the table’s rounding can show.")
    return [*dict.fromkeys(lines), *map(verbatim, notes)]


def heading(found: Comparison) -> str:
    return found.name + verbatim(f" [{found.unit.name}]" if found.unit.name else "")


def title(found: Comparison) -> str:
    return heading(found)[:1].upper() + heading(found)[1:]


def theirs(found: Comparison) -> str:
    return f"theirs {found.letter_theirs(found.worst.theirs)}{unit(found)}"


def unit(found: Comparison) -> str:
    return verbatim(f" {found.unit.name}".rstrip())


def place(pair: Pair) -> str:
    return verbatim(pair.place[:48]).replace("x = ", "$x$ = ").replace("y = ", "$y$ = ")


def percent(share: float) -> str:
    if share < 1e-5:
        return "0 %" if share < 1e-12 else "< 0.001 %"
    return f"{given(100 * share, 2)} %"
