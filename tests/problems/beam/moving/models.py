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


def in_whole_numbers(seed):
    """Axles keep meeting tips, hinges, girders and sections, and several of them at once."""
    rng = random.Random(seed)
    length = rng.randint(6, 12)
    a, b, c, d = sorted(rng.sample(range(length + 1), 4))
    table = rng.choice(
        [
            {"supports": [rng.choice([a, b]), rng.choice([c, d])]},
            {"supports": [a, b, d], "hinges": [c]},
            {"supports": [a, b, c, d][rng.randint(0, 1) :]},
            {"supports": [{"x": rng.choice([0, b, length]), "type": "fixed"}]},
            {"supports": [{"x": a, "type": "fixed"}, c]},
        ]
    )
    axles = [rng.choice([5, 10, 20, 20, -5]) for _ in range(rng.randint(2, 4))]
    table["train"] = {"axles": axles, "gaps": [rng.randint(1, 4) for _ in axles[1:]]}
    girders = sorted(rng.sample(range(length + 1), rng.randint(2, 5)))
    extras = {"cross_girders": girders, "live": 2, "EI": 1e4, "loads": [{"x": b, "down": 7}]}
    table |= {key: value for key, value in extras.items() if rng.random() < 0.3}
    return table | {"length": length, "stations": list(range(length + 1))}
