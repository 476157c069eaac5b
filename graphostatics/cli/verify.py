"""``graphostatics verify``."""

from __future__ import annotations

import json
from pathlib import Path

import click

from graphostatics.cli.console import DIFFERS, DONE, say, solve_file, status_of


@click.command()
@click.argument("model", type=Path)
@click.argument("table", type=Path)
@click.option("-o", "--output", type=Path, help="Draw their numbers on the plate, in this file.")
@click.option(
    "--tolerance", default="0.5%", show_default=True,
    help="A part of each quantity's largest value, as 0.02 or 2%.",
)  # fmt: skip
@click.option(
    "--flip", multiple=True, metavar="NAMES",
    help="Quantities that the table counts with the opposite sign, as moment,deflection.",
)  # fmt: skip
@click.option("--json", "as_json", is_flag=True, help="Print JSON alone, for programs.")
@click.option("--sheet", default="A4", show_default=True, help="As for draw.")
@click.option("--theme", default="colour", show_default=True, help="colour or ink.")
@click.option("--dpi", default=200, show_default=True, type=click.IntRange(10), help="For PNG.")
def verify(
    model: Path, table: Path, output: Path | None, tolerance: str, flip: tuple[str, ...],
    as_json: bool, sheet: str, theme: str, dpi: int,
) -> int:  # fmt: skip
    """Compare the numbers in a CSV table with the construction.

    The exit status is 0 if all agree, 1 if any is off, and 2 if the input is at fault.
    """
    solution = solve_file(model)
    found = solution.verify(table, tolerance=tolerance, flip=flip)
    say(json.dumps(found.to_dict(), indent=2) if as_json else str(found))
    if output:
        target = output / f"{table.stem}.svg" if output.is_dir() else output
        target = target if target.suffix else target.with_suffix(".svg")
        written = found.plate(sheet=sheet, theme=theme).save(
            target, dpi=dpi, protect=[model, table]
        )
        say("\n".join(map(str, written)), error=as_json)
    return max(status_of(solution, model), DONE if found.passed else DIFFERS)
