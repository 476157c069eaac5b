"""Points, lines and the moves of ruler and compasses. Knows no statics."""

from graphostatics.geometry.construction import Construction, Step
from graphostatics.geometry.elements import HIDDEN, Circle, Element, Line, Point

__all__ = ["HIDDEN", "Circle", "Construction", "Element", "Line", "Point", "Step"]
