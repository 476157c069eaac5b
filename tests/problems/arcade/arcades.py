"""Seeded random arcades, as the tables of a model file."""

import random
from itertools import accumulate

JOINTS = ("hinged", "continuous", "rigid")


def arcade(seed, spread=1.0):
    """Unequal spans of every shape, on piers whose stiffness varies by 10**±spread."""
    rng = random.Random(seed)
    spans = [_span(rng) for _ in range(rng.choice([1, 2, 3, 3, 4, 6, 12]))]
    widths = [span["axis"][-1][0] if "axis" in span else span["span"] for span in spans]
    places = [0.0, *accumulate(widths)]
    piers = [
        {"height": rng.uniform(4, 25), "EI": 5e6 * 10 ** rng.uniform(-spread, 2 * spread)}
        if rng.random() < 0.8
        else "rigid"
        for _ in places
    ]

    def anywhere():
        return rng.choice(places) if rng.random() < 0.2 else rng.uniform(0, places[-1])

    loads = [
        {"x": sorted(rng.uniform(0, places[-1]) for _ in "ab"), "down": [20, rng.uniform(-9, 40)]},
        {"x": anywhere(), "down": rng.uniform(50, 400)},
        {"x": anywhere(), "down": 50, "right": rng.uniform(-90, 90)},
        {"warming": rng.uniform(-30, 30), "expansion": 1e-5},
    ]
    requests = [
        {"of": "thrust", "span": rng.randint(1, len(spans))},
        {"of": "reaction", "x": rng.choice(places)},
        *({"of": of, "x": anywhere()} for of in ("moment", "normal", "shear", "deflection")),
    ]
    return {
        "joints": JOINTS[seed % 3],
        "spans": spans,
        "piers": piers,
        "loads": rng.sample(loads, rng.randint(1, 4)),
        "stations": [anywhere() for _ in range(3)],
        "influence": rng.sample(requests, rng.choice([0, 1, 2])),
    }


def _span(rng):
    width = round(rng.uniform(10, 45), 1)
    rise = width * rng.uniform(0.08, 0.45)
    shape = rng.choice(
        [
            {"span": width, "rise": rise, "inertia": "secant"},
            {"span": width, "rise": rise, "step": rng.uniform(-3, 3)},
            {"span": width, "rise": rise, "shape": "circle"},
            {"span": width, "rise": rise * (rng.random() < 0.5), "EA": 2e7},
            {"axis": [[0, 0], [0, rise / 2], [width / 3, rise], [width, 1.0]]},
        ]
    )
    axial = rng.choice([{}, {"EA": 2e7}, {"EA": 1e7, "axial": "thrust-only"}])
    return shape | axial | {"EI": 1e6 * 10 ** rng.uniform(-0.7, 0.7)}
