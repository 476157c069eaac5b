"""Ostenfeld's graphical solution of three-term equations. Knows no beams and no arches."""

from graphostatics.homology.sweep import Homology, solve
from graphostatics.homology.verticals import Equation, Split, Verticals, spaced

__all__ = ["Equation", "Homology", "Split", "Verticals", "solve", "spaced"]
