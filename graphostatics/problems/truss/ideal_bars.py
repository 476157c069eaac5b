"""The way of an ideal bar, which leads a force on an inner joint out to the edge of the truss."""

from __future__ import annotations

import math
from collections.abc import Sequence

from graphostatics.geometry.vectors import XY, cross, dot
from graphostatics.problems.truss.mesh import Mesh


def way_out(
    mesh: Mesh, rim: Sequence[int], joint: int, wishes: Sequence[float], taken: Sequence[XY]
) -> XY:
    """Where an ideal bar from an inner joint reaches the outline.

    It follows the force if it can, and leans aside if it would run into a joint.
    """
    start = mesh.places[joint]
    others = [(x - start[0], y - start[1]) for x, y in (*mesh.places, *taken) if (x, y) != start]
    sides = [
        [(x - start[0], y - start[1]) for x, y in (mesh.places[mesh.starts[h]] for h in (k, k ^ 1))]
        for k in rim
    ]

    def tried(angle: float) -> tuple[float, float]:
        """How near the way comes to a joint, as a sine, and how long it is."""
        way = math.cos(angle), math.sin(angle)
        reach = min(
            length
            for p, q in sides
            if cross(way, p) * cross(way, q) <= 0 and cross(way, p) != cross(way, q)
            if (length := cross(p, q) / (cross(way, q) - cross(way, p))) > 0
        )
        ahead = (p for p in others if 0 < dot(p, way) < 1.01 * reach)
        return min((abs(cross(way, p)) / math.hypot(*p) for p in ahead), default=1.0), reach

    best = (-1.0, 0.0, 0.0)
    for lean in (0.0, 0.35, -0.35, 0.61, -0.61, 0.17, -0.17):
        for angle in (wish + lean for wish in wishes):
            clearance, reach = tried(angle)
            best = max(best, (min(clearance, 0.01), -reach, angle))
        if best[0] == 0.01:
            break
    _, back, angle = best
    return start[0] - back * math.cos(angle), start[1] - back * math.sin(angle)
