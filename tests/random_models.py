"""Seeded random models, as the tables of a model file."""

import random

import graphostatics as gs
from graphostatics.errors import MechanismError


def beam(seed):
    """Any stable beam. Places lie on a coarse grid, so that things often coincide."""
    rng = random.Random(seed)
    while True:
        table = _any_beam(rng)
        try:
            gs.Beam(**table).solve()
        except MechanismError:
            continue
        return table


def _any_beam(rng):
    cells, step = rng.randint(6, 40), rng.choice([0.25, 0.7, 1.0, 1.3])
    grid = [round(k * step, 6) for k in range(cells + 1)]
    places = set(rng.sample(grid, rng.randint(1, 6)))
    places |= {end for end in (grid[0], grid[-1]) if rng.random() < 0.5}
    supports = [
        {
            "x": x,
            "type": "fixed" if rng.random() < 0.2 else "pin",
            "settlement": rng.uniform(-0.01, 0.02) if rng.random() < 0.2 else 0.0,
        }
        for x in sorted(places)
    ]
    clamps = {each["x"] for each in supports if each["type"] == "fixed"}
    rng.shuffle(supports)
    hinges = [x for x in rng.sample(grid[1:-1], rng.choice([0, 0, 1, 2, 3])) if x not in clamps]
    edges = sorted(rng.sample(grid, 4))
    segments = [
        {"x": edges[:2], "EI": rng.uniform(2e4, 2e5)},
        {
            "x": edges[2:],
            "EI": [rng.uniform(2e4, 4e5), rng.uniform(2e4, 4e5)],
            "power": rng.choice([1, 2, 3]),
        },
    ]
    return {
        "length": grid[-1],
        "EI": 5e4,
        "supports": supports,
        "hinges": hinges,
        "segments": [each for each in segments if rng.random() < 0.4],
        "loads": [_any_load(rng, grid) for _ in range(rng.randint(1, 6))],
        "varying_EI": rng.choice(["loads", "poles"]),
    }


def _any_load(rng, grid):
    x, stretch = rng.choice(grid), sorted(rng.sample(grid, 2))
    return rng.choice(
        [
            {"x": x, "down": rng.uniform(-20, 80)},
            {"x": x, "down": rng.uniform(10, 80)},
            {"x": x, "clockwise": rng.uniform(-50, 50), "side": rng.choice(["left", "right"])},
            {"x": stretch, "down": rng.uniform(1, 20)},
            {"x": stretch, "down": [rng.uniform(-10, 20), rng.uniform(-10, 20)]},
            {"x": stretch, "warmer_below": rng.uniform(-20, 20), "depth": 0.5, "expansion": 1e-5},
        ]
    )


def forces(seed):
    """Forces on small whole numbers, so that parallels, couples and closures turn up."""
    rng = random.Random(seed)

    def small():
        return rng.randint(-4, 4)

    found = [
        {"at": [small(), small()], "right": small() * rng.randint(0, 1), "down": small()}
        for _ in range(rng.randint(1, 6))
    ]
    if rng.random() < 0.3:
        closing = {key: -sum(force[key] for force in found) for key in ("right", "down")}
        found.append({"at": [small(), small()], **closing})
    return {"forces": found}
