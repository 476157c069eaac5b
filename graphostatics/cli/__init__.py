"""The commands. Each parses its arguments, calls the library, and prints."""

from graphostatics.cli.main import main, run

__all__ = ["main", "run"]
