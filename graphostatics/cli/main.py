"""The program: its commands, and how every outcome becomes an exit status."""

from __future__ import annotations

import io
import os
import sys
from typing import NoReturn

import click

from graphostatics.cli.console import BAD_INPUT, complain
from graphostatics.cli.draw import draw
from graphostatics.cli.example import example
from graphostatics.cli.solve import solve
from graphostatics.errors import GraphostaticsError

INTERRUPTED = 130


@click.group(
    commands=[draw, solve, example], context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="graphostatics")
def program() -> None:
    """Solve structures by graphic statics, and draw the constructions as plates."""


def main(arguments: list[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = program.main(arguments, prog_name="graphostatics", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = BAD_INPUT
    except click.Abort:
        status = INTERRUPTED
    except GraphostaticsError as error:
        complain(error)
        status = BAD_INPUT
    except OSError as error:
        # Python would try to flush the same stream again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        complain(f"the output cannot be written: {error.strerror or error}")
        status = BAD_INPUT
    sys.exit(status or 0)
