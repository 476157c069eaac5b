"""Plane stress by algebra."""

from __future__ import annotations

import math

from graphostatics.problems.stress.model import Stress

METHOD = "the transformation equations"


def principal(model: Stress) -> tuple[float, float]:
    mean, radius = (model.sx + model.sy) / 2, math.hypot((model.sx - model.sy) / 2, model.txy)
    return mean + radius, mean - radius


def turned(model: Stress, degrees: float) -> tuple[float, float, float]:
    """sx, sy and txy on axes turned anticlockwise."""
    c, s = math.cos(math.radians(degrees % 360)), math.sin(math.radians(degrees % 360))
    return (
        model.sx * c * c + model.sy * s * s + 2 * model.txy * s * c,
        model.sx * s * s + model.sy * c * c - 2 * model.txy * s * c,
        (model.sy - model.sx) * s * c + model.txy * (c * c - s * s),
    )
