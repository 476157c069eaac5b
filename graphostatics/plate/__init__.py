"""Plates: sheets, panels, true scales, symbols and labels, laid out in millimetres."""

from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.plate import Plate
from graphostatics.plate.sheet import Sheet

__all__ = ["Box", "Panel", "Plate", "Sheet"]
