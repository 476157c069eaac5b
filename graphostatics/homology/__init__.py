"""Ostenfeld's graphical solution of banded equations. Knows no beams and no arches."""

from graphostatics.homology.bands import Band, solve_band
from graphostatics.homology.family import Field
from graphostatics.homology.ordinates import Polygon, Side
from graphostatics.homology.rules import Rule
from graphostatics.homology.sweep import Homology, solve, solve_again
from graphostatics.homology.trials import TrialPolygons
from graphostatics.homology.verticals import Equation, Split, Verticals, spaced

__all__ = [
    "Band", "Equation", "Field", "Homology", "Polygon", "Rule", "Side", "Split", "TrialPolygons",
    "Verticals", "solve", "solve_again", "solve_band", "spaced",
]  # fmt: skip
