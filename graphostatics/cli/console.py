"""What the commands share: exit statuses, printing, and solving a file."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from graphostatics.problems.solution import Solution

DONE, DIFFERS, BAD_INPUT = 0, 1, 2
MOST_LINES = 40

_ASCII = str.maketrans(
    {"−": "-", "’": "'", "\u202f": " ", "·": "*", "×": "x", "⁻": "^-", "…": "..."}
    | dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789"))
)


def say(text: str, *, error: bool = False) -> None:
    """Print, in plainer signs if the console lacks the proper ones."""
    try:
        text.encode((sys.stderr if error else sys.stdout).encoding or "ascii")
    except UnicodeEncodeError:
        text = (
            text.replace("10⁻", "10^-").replace("×10", "x10^").replace("^^", "^").translate(_ASCII)
        )
    click.echo(text, err=error)


def complain(error: object) -> None:
    lines = [line[:500] for line in str(error).splitlines()]
    if len(lines) > MOST_LINES:
        lines[MOST_LINES:] = [f"… and {len(lines) - MOST_LINES} more"]
    say("\n".join(lines), error=True)


def solve_file(file: Path) -> Solution:
    from graphostatics.errors import ConstructionError, ModelError
    from graphostatics.files import load, located

    model = load(file)
    with located(file):
        try:
            solution = model.solve()
            _ = solution.check
        except ConstructionError as error:
            raise ModelError(f"the construction breaks down: {error}") from None
    return solution


def status_of(solution: Solution, file: Path) -> int:
    if solution.check.passed:
        return DONE
    complain(f"{file}: {solution.check} Do not rely on these results.")
    return DIFFERS
