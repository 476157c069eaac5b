"""The program: its commands, and how every outcome becomes an exit status."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from typing import NoReturn

import click

from graphostatics.cli.console import BAD_INPUT, complain
from graphostatics.errors import GraphostaticsError

COMMANDS = ("draw", "solve", "verify", "handout", "example", "schema")
INTERRUPTED, PIPE_CLOSED = 130, 141


class Commands(click.Group):
    """Each command is a function in the module of its name, imported only when it is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"graphostatics.cli.{cmd_name}"), cmd_name)
        return command


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="graphostatics")
def program() -> None:
    """Solve structures by graphic statics, and draw the constructions as plates."""


def run() -> NoReturn:
    """The program as a process of its own, which is too short-lived to gain by collecting."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    # Starting a pool of threads takes longer than any matrix here.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    main()


def main(arguments: list[str] | None = None) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        # Not click's own main, which would answer a closed pipe with the status of a failed check.
        words = sys.argv[1:] if arguments is None else arguments
        with program.make_context("graphostatics", list(words)) as context:
            status = program.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as stop:
        status = stop.exit_code
    except click.ClickException as error:
        error.show()
        status = BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        status = INTERRUPTED
    except GraphostaticsError as error:
        complain(error)
        status = BAD_INPUT
    except MemoryError:
        complain("there is not enough memory for this model; divide it, or lower --dpi")
        status = BAD_INPUT
    except OSError as error:
        # Python would try to flush the same stream again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = PIPE_CLOSED if isinstance(error, BrokenPipeError) else BAD_INPUT
        if status == BAD_INPUT:
            complain(f"the output cannot be written: {error.strerror or error}")
    sys.exit(status or 0)
