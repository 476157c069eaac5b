"""Linear programmes with three or four unknowns and any number of conditions."""

from __future__ import annotations

import numpy as np

from graphostatics.errors import ConstructionError
from graphostatics.problems.vault.faces import Array

# The unknowns are of the order of 1, and are kept within this bound.
FAR = 1e7
ROUNDING = 1e-13


def minimise(cost: Array, conditions: Array) -> Array | None:
    """The x with the least cost · x that makes no condition · x positive; None if there is none.

    The last entry of x is 1. This is the dual simplex method: from the best corner of a large
    box, exchange one governing condition at a time for the one that is most violated.
    """
    count = len(cost) - 1
    unit = np.eye(count)
    inverse = np.diag(np.where(cost[:count] < 0, 1.0, -1.0))
    governing = np.column_stack([inverse, np.full(count, -FAR)])
    box = np.column_stack([np.vstack([unit, -unit]), np.full(2 * count, -FAR)])
    rows = np.vstack([conditions, box])

    for exchange in range(2000):
        x = np.append(-inverse @ governing[:, -1], 1.0)
        x[:-1] -= inverse @ (governing @ x)
        excess = rows @ x - ROUNDING * np.abs(x).max()
        # Taking the first violation instead of the worst is slow, but breaks a cycle.
        worst = int(np.argmax(excess if exchange < 100 or exchange % 3 else excess > 0))
        if excess[worst] <= 0:
            return x
        shares = rows[worst, :-1] @ inverse
        able = shares > 1e-11 * np.abs(shares).max()
        if not able.any():
            return None
        prices = (-cost[:count] @ inverse).clip(0) + ROUNDING
        leaving = int(np.argmin(np.where(able, prices / np.where(able, shares, 1.0), np.inf)))
        inverse = inverse - np.outer(inverse[:, leaving], shares - unit[leaving]) / shares[leaving]
        governing[leaving] = rows[worst]
        inverse += inverse @ (unit - governing[:, :-1] @ inverse)  # Polishes rounding away.
    raise ConstructionError("the search for the governing points of the vault does not settle")


def is_far(x: Array) -> bool:
    """Whether only the box kept a solution from going to infinity."""
    return bool(np.abs(x[:3]).max() > FAR / 2)
