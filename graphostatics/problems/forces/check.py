"""The same results from sums of components and of moments."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from graphostatics.problems.forces.model import Force, Forces

METHOD = "sums of forces and moments"


def sums(forces: Sequence[Force], about: tuple[float, float]) -> tuple[float, float, float]:
    """Right, up, and the anticlockwise moment about a point."""
    x, y = about
    return (
        sum(force.right for force in forces),
        -sum(force.down for force in forces),
        -sum((f.at[0] - x) * f.down + (f.at[1] - y) * f.right for f in forces),
    )


def balance(model: Forces) -> list[float]:
    x, y = about = model.balance[0].at
    columns = [
        (
            *line.direction,
            (line.at[0] - x) * line.direction[1] - (line.at[1] - y) * line.direction[0],
        )
        for line in model.balance
    ]
    matrix, loads = np.array(columns).T, np.array(sums(model.forces, about))
    places = [line.at for line in model.balance] + [force.at for force in model.forces]
    weights = np.array([1.0, 1.0, 1 / (np.ptp(places, axis=0).max() or 1.0)])
    sizes = np.linalg.lstsq(matrix * weights[:, None], -loads * weights, rcond=None)[0]
    return [float(size) for size in sizes]


def pole_through(model: Forces) -> tuple[float, float]:
    """The pull at A, reversed, leaves no moment about C or about B."""
    a, c, b = model.through
    groups = [(c, model.forces[: model.forces_before_middle]), (b, model.forces)]
    matrix = [[point[1] - a[1], a[0] - point[0]] for point, _ in groups]
    x, y = np.linalg.solve(matrix, [sums(forces, point)[2] for point, forces in groups])
    return float(x), float(y)
