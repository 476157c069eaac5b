"""A frame of straight bars by the direct stiffness method. It shares nothing with the package."""

from itertools import pairwise

import numpy as np


def reactions(points, EI, EA, loads, *, hinges, tie_EA=0.0, strain=0.0):
    """Right, up and clockwise at both ends. ``loads`` maps a point's number to (right, down)."""
    size = 3 * len(points)
    stiffness, forces = np.zeros((size, size)), np.zeros(size)
    for number, (right, down) in loads.items():
        forces[3 * number : 3 * number + 2] += right, -down
    bars = [(a, b, EI, EA, strain) for a, b in pairwise(range(len(points)))]
    for a, b, bending, axial, warmed in [*bars, (0, len(points) - 1, 0.0, tie_EA, 0.0)]:
        way = np.subtract(points[b], points[a])
        length = np.hypot(*way)
        c, s = way / length
        stretch = np.array([-c, -s, 0, c, s, 0])
        turns = np.array([[0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 0, 1]])
        turns = turns - np.array([s, -c, 0, -s, c, 0]) / length
        own = axial / length * np.outer(stretch, stretch)
        own += bending / length * turns.T @ [[4, 2], [2, 4]] @ turns
        freedoms = [*range(3 * a, 3 * a + 3), *range(3 * b, 3 * b + 3)]
        stiffness[np.ix_(freedoms, freedoms)] += own
        forces[freedoms] += axial * warmed * stretch
    held = [0, 1, size - 2] + [size - 3] * (not tie_EA) + [2, size - 1] * (not hinges)
    free = np.setdiff1d(np.arange(size), held)
    moved = np.zeros(size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    return (stiffness @ moved - forces).reshape(-1, 3)[[0, -1]] * [1, 1, -1]
