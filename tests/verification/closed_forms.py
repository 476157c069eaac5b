"""Two equal spans under a uniform load, from the textbook: the other program of these tests."""

import numpy as np

import graphostatics as gs

SPAN, LOAD, EI = 8.0, 10.0, 20_000.0
REACTIONS = [3 / 8 * LOAD * SPAN, 10 / 8 * LOAD * SPAN, 3 / 8 * LOAD * SPAN]
X = np.arange(17.0)


def solution(**keys):
    load = gs.Load(x=(0, 2 * SPAN), down=LOAD)
    keys = {"length": 2 * SPAN, "supports": [0, SPAN, 2 * SPAN], "EI": EI, "loads": [load]} | keys
    return gs.Beam(**keys).solve()


def moment(x=X):
    s = np.minimum(x, 2 * SPAN - x)
    return REACTIONS[0] * s - LOAD * s**2 / 2


def shear(x=X):
    s = np.minimum(x, 2 * SPAN - x)
    return (REACTIONS[0] - LOAD * s) * np.where(x > SPAN, -1, 1)


def deflection(x=X):
    s = np.minimum(x, 2 * SPAN - x)
    return LOAD * s * (SPAN**3 - 3 * SPAN * s**2 + 2 * s**3) / (48 * EI)


def hat(x=X):
    """The moment from a unit moment over the middle support."""
    return np.minimum(x, 2 * SPAN - x) / SPAN
