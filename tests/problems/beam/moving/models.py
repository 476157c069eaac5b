"""Seeded random beams with moving loads."""

import random

from tests import random_models


def structure(seed):
    """A beam of the common stock, perhaps on springs or with a deck, and with many stations."""
    table, rng = random_models.beam(seed), random.Random(-seed - 1)
    length, supports = table["length"], [each["x"] for each in table["supports"]]
    within = [round(rng.uniform(0, length), 2) for _ in range(2)]
    table["stations"] = sorted({0.0, *supports, *table["hinges"], *within, length})
    for support in table["supports"] if seed % 3 == 0 else ():
        support["spring"] = rng.choice([None, 2e3, 5e4])
        if support["type"] == "fixed":
            support |= {"type": "pin", "rotation_spring": 4e4}
    if rng.random() < 0.25:
        ends = [0.0, length] * (rng.random() < 0.7)
        table["cross_girders"] = sorted({*ends, *rng.sample(table["stations"], 2), 0.37 * length})
    return table, rng


def with_lines(seed):
    table, rng = structure(seed)
    places = {"reaction": [each["x"] for each in table["supports"]]}
    table["influence"] = [
        {"of": of, "x": rng.choice(places.get(of, table["stations"]))}
        for of in ("moment", "shear", "reaction", "deflection")
    ]
    return table


def with_train(seed):
    table, rng = structure(seed)
    count = rng.randint(1, 3)
    axles = [rng.choice([-10, 20, 50, 90]) for _ in range(count)]
    gaps = [table["length"] * rng.randint(1, 24) / 40 for _ in range(count - 1)]
    return table | {"train": {"axles": axles, "gaps": gaps}}


def with_live(seed):
    table, rng = structure(seed)
    return table | {"live": rng.choice([-4, 7, 15])}
