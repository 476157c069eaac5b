"""``graphostatics handout``."""

from __future__ import annotations

from pathlib import Path

import click

from graphostatics.cli.console import say, solve_file, status_of


@click.command()
@click.argument("model", type=Path)
@click.option("-o", "--output", type=Path, help="The PDF.  [default: MODEL-handout.pdf]")
@click.option("--worksheet", is_flag=True, help="An exercise to draw on, and then its solution.")
@click.option(
    "--sheet", default="A4", show_default=True, help="A4 to A0, letter, 'A3 portrait', 400x250."
)
@click.option("--theme", default="colour", show_default=True, help="colour or ink.")
def handout(model: Path, output: Path | None, worksheet: bool, sheet: str, theme: str) -> int:
    """Print a construction step by step, or as an exercise."""
    from graphostatics import teaching

    solution = solve_file(model)
    plate = solution.plate(sheet=sheet, theme=theme)
    booklet = teaching.worksheet(plate) if worksheet else teaching.handout(plate)
    name = f"{model.stem}-{'worksheet' if worksheet else 'handout'}.pdf"
    target = Path(name) if output is None else output / name if output.is_dir() else output
    say(str(booklet.save(target if target.suffix else target.with_suffix(".pdf"), protect=[model])))
    return status_of(solution, model)
