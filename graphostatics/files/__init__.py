"""Files as people save them, and errors that name the file and the line."""

from graphostatics.files.models import load, located

__all__ = ["load", "located"]
