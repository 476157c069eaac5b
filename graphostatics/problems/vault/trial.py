"""Where to put the trial funicular. Any place gives the answer; this one gives a clear figure."""

from __future__ import annotations

import numpy as np

from graphostatics import funicular as fn
from graphostatics.geometry.vectors import XY, sine
from graphostatics.problems.vault.faces import Array


def choose_trial(polygon: fn.ForcePolygon, outline: Array) -> tuple[XY, XY]:
    """A pole on the side that the true one leaves empty, and a start, for a funicular that hangs
    about level under the vault.

    The odd fractions keep a symmetry of the vault from lining the pole up with the true one.
    """
    (left, bottom), (right, _) = outline.min(axis=0).tolist(), outline.max(axis=0).tolist()
    corners = np.array([corner.xy for corner in polygon.corners])
    size = float(np.ptp(corners, axis=0).max())
    xs = np.array([left, *(force.at[0] for force in polygon.forces), right]).clip(left, right)
    level = float(corners[:, 1] @ np.diff(xs)) / (right - left)
    pole = float(corners[:, 0].max()) + 0.5371 * size, level + 0.0173 * size

    rays = np.array(pole) - corners
    if any(
        force.vector[0]
        and min(sine(ray, force.direction) for ray in rays[k : k + 2].tolist()) < 0.45
        for k, force in enumerate(polygon.forces)
    ):
        bold, _ = fn.choose_pole(polygon.forces, side=1.0)
        return bold, (left, bottom - 0.1537 * (right - left))
    highest = float(np.cumsum(rays[:, 1] / rays[:, 0] * np.diff(xs)).max())
    return pole, (left, bottom - 0.0737 * (right - left) - max(highest, 0.0))
