"""Banded equations, solved by the homology."""
