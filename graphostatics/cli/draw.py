"""``graphostatics draw``."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import click

from graphostatics.cli.batch import on_all_cores
from graphostatics.cli.console import BAD_INPUT, DIFFERS, DONE, complain, say, solve_file
from graphostatics.errors import GraphostaticsError, ModelError, OutputError

FORMATS = ("svg", "png", "pdf", "html", "dxf", "json")


class Outcome(NamedTuple):
    status: int
    written: list[Path]
    complaint: str = ""


@dataclass(frozen=True)
class Order:
    """What is asked for all the models alike."""

    targets: dict[Path, Path]
    sheet: str
    theme: str
    dpi: int
    step: int | None

    def fill(self, model: Path) -> Outcome:
        try:
            return self._draw(model)
        except GraphostaticsError as error:
            is_named = isinstance(error, ModelError) and error.file
            prefix = "" if is_named or len(self.targets) == 1 else f"{model}: "
            return Outcome(BAD_INPUT, [], f"{prefix}{error}")

    def _draw(self, model: Path) -> Outcome:
        from graphostatics.render import output

        solution, target = solve_file(model), self.targets[model]
        plate = solution.plate(sheet=self.sheet, theme=self.theme)
        if self.step is not None:
            plate = plate.at_step(self.step)
        contents = plate.encode(target.suffix, dpi=self.dpi)
        taken = {each.stem.casefold() for each in self.targets.values()}
        names = output.numbered(target, len(contents), taken)
        written = output.write(dict(zip(names, contents)), self.targets)
        if solution.check.passed:
            return Outcome(DONE, written)
        return Outcome(DIFFERS, written, f"{model}: {solution.check} Do not rely on these results.")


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
@click.option("--step", type=int, metavar="N", help="The plate after step N; 0 is the givens.")
def draw(
    models: tuple[Path, ...], output: Path | None, suffix: str | None, sheet: str, theme: str,
    dpi: int, step: int | None,
) -> int:  # fmt: skip
    """Draw the plate of each model.

    Further sheets are written as OUT-2, OUT-3, ...; a PDF or an HTML page holds them all.
    Several models are drawn on all cores, and those that fail are reported at the end.
    """
    from graphostatics.plate.paper import paper_size
    from graphostatics.plate.themes import theme_named

    # A bad option is one fault, and not one for each model.
    paper_size(sheet)
    theme_named(theme)
    if step is not None and (suffix or (output or Path()).suffix[1:].lower()) == "json":
        raise OutputError("--step needs a picture: a .json file holds the whole construction")

    models = tuple(dict.fromkeys(models))
    order = Order(dict(zip(models, _targets(models, output, suffix))), sheet, theme, dpi, step)
    if len(models) == 1:
        return _report([order.fill(models[0])])
    return _report(on_all_cores(order.fill, models, _broken))


def _broken(model: Path, error: Exception) -> Outcome:
    return Outcome(BAD_INPUT, [], f"{model}: drawing broke off: {type(error).__name__}: {error}")


def _report(outcomes: list[Outcome]) -> int:
    for outcome in outcomes:
        for file in outcome.written:
            say(str(file))
    for outcome in outcomes:
        if outcome.complaint:
            complain(outcome.complaint)
    failed = sum(not outcome.written for outcome in outcomes)
    if failed and len(outcomes) > 1:
        complain(f"{failed} of {len(outcomes)} models could not be drawn.")
    return max(outcome.status for outcome in outcomes)


def _targets(models: tuple[Path, ...], output: Path | None, suffix: str | None) -> list[Path]:
    if output and len(models) == 1 and not output.is_dir():
        if suffix and output.suffix and output.suffix.lower() != f".{suffix}":
            raise OutputError(f"--format {suffix} contradicts the name {output}")
        return [output if output.suffix else output.with_suffix(f".{suffix or 'svg'}")]

    targets = [(output or Path()) / f"{model.stem}.{suffix or 'svg'}" for model in models]
    # Many file systems take names that differ only in case for one.
    name, count = Counter(target.name.casefold() for target in targets).most_common(1)[0]
    if count > 1:
        target = next(each for each in targets if each.name.casefold() == name)
        raise OutputError(f"{count} models would all be drawn to {target}; rename them")
    if output and not output.is_dir():
        if output.suffix.lower().removeprefix(".") in FORMATS:
            raise OutputError(f"with several models the output is a folder, not {output}")
        try:
            output.mkdir(parents=True)
        except OSError as error:
            raise OutputError(f"the folder {output} cannot be made: {error.strerror}") from None
    return targets
