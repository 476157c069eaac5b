"""The commands. Each parses its arguments, calls the library, and prints."""

from graphostatics.cli.main import main

__all__ = ["main"]
