"""Retaining walls: earth pressure by Coulomb's wedge, and the stability of the wall."""
