"""``graphostatics schema``."""

from __future__ import annotations

import json

import click

from graphostatics.cli.console import say


@click.command()
def schema() -> None:
    """Print the JSON Schema of model files, for editors."""
    from graphostatics.files.schema import schema as of_models

    say(json.dumps(of_models(), indent=2))
