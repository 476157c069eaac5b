"""``graphostatics draw``."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import click

from graphostatics.cli.console import BAD_INPUT, complain, say, solve_file, status_of
from graphostatics.errors import GraphostaticsError, OutputError

FORMATS = ("svg", "png", "pdf", "json")


@click.command()
@click.argument("models", nargs=-1, required=True, type=Path)
@click.option("-o", "--output", type=Path, help="The file; for several models, a folder.")
@click.option(
    "--format", "suffix", type=click.Choice(FORMATS, case_sensitive=False),
    help="The format, where no file name gives it.  [default: svg]",
)  # fmt: skip
@click.option(
    "--sheet", default="A4", show_default=True, help="A4 to A0, letter, 'A3 portrait', 400x250."
)
@click.option("--theme", default="colour", show_default=True, help="colour or ink.")
@click.option("--dpi", default=200, show_default=True, type=click.IntRange(10), help="For PNG.")
def draw(
    models: tuple[Path, ...], output: Path | None, suffix: str | None, sheet: str, theme: str,
    dpi: int,
) -> int:  # fmt: skip
    """Draw the plate of each model.

    Further sheets are written as OUT-2, OUT-3, ..., or as the pages of one PDF.
    """
    status = 0
    for model, target in zip(models, _targets(models, output, suffix)):
        try:
            solution = solve_file(model)
            written = solution.plate(sheet=sheet, theme=theme).save(target, dpi=dpi, protect=models)
        except GraphostaticsError as error:
            complain(error)
            status = BAD_INPUT
        else:
            say("\n".join(map(str, written)))
            status = max(status, status_of(solution, model))
    return status


def _targets(models: tuple[Path, ...], output: Path | None, suffix: str | None) -> list[Path]:
    if output and len(models) == 1 and not output.is_dir():
        if suffix and output.suffix and output.suffix.lower() != f".{suffix}":
            raise OutputError(f"--format {suffix} contradicts the name {output}")
        return [output if output.suffix else output.with_suffix(f".{suffix or 'svg'}")]

    targets = [(output or Path()) / f"{model.stem}.{suffix or 'svg'}" for model in models]
    target, count = Counter(targets).most_common(1)[0]
    if count > 1:
        raise OutputError(f"{count} models would all be drawn to {target}; rename them")
    if output and not output.is_dir():
        if output.suffix.lower().removeprefix(".") in FORMATS:
            raise OutputError(f"with several models the output is a folder, not {output}")
        try:
            output.mkdir(parents=True)
        except OSError as error:
            raise OutputError(f"the folder {output} cannot be made: {error.strerror}") from None
    return targets
