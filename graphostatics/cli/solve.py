"""``graphostatics solve``."""

from __future__ import annotations

import json
from pathlib import Path

import click

from graphostatics.cli.console import say, solve_file, status_of


@click.command()
@click.argument("model", type=Path)
@click.option("--json", "as_json", is_flag=True, help="Print JSON alone, for programs.")
def solve(model: Path, as_json: bool) -> int:
    """Print the results of a model."""
    solution = solve_file(model)
    say(json.dumps(solution.to_dict(), indent=2) if as_json else str(solution))
    return status_of(solution, model)
