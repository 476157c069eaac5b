"""``graphostatics example``."""

from __future__ import annotations

import click

from graphostatics.cli.console import say


@click.command()
@click.argument("name", required=False)
def example(name: str | None) -> None:
    """List the packaged models, or print one with its comments."""
    from graphostatics import examples

    if name:
        # As bytes, so that a redirected file is UTF-8 whatever the console is.
        click.echo(examples.text(name).encode(), nl=False)
        return
    titles = examples.titles()
    width = max(map(len, titles))
    say("\n".join(f"{each:{width}}  {title}" for each, title in titles.items()))
