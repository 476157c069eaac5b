"""Seeded walls, far less regular than any that is built."""

import random

from graphostatics.errors import ModelError
from graphostatics.problems.wall.model import Wall


def wall(seed):
    rng = random.Random(seed)
    while True:
        try:
            return Wall(**_keys(rng))
        except ModelError:
            continue


def _keys(rng):
    def number(low, high):
        return round(rng.uniform(low, high), 1)

    back = [(number(-3, 3), number(-3, 3))]
    for _ in range(rng.choice([1, 1, 2, 3])):
        x, y = back[-1]
        back.append((x + rng.choice([0, number(-1.5, 0.8)]), y + number(1.5, 5)))
    ground = [back[-1]]
    for _ in range(rng.choice([1, 1, 2, 3, 5])):
        x, y = ground[-1]
        ground.append((x + number(1, 5), y + rng.choice([0, number(-1.5, 2.5)])))
    (left, top), bottom, friction = back[-1], back[0][1], rng.randint(18, 45)
    loads = [
        {"x": left + number(0, 8), "down": number(5, 120)} for _ in range(rng.choice([0, 0, 1, 3]))
    ]
    if rng.random() < 0.25:
        start = left + number(0, 5)
        loads.append({"x": (start, start + number(0.5, 4)), "down": number(5, 40)})
    water = {"level": number(bottom - 1, top), "unit_weight": 10, "submerged": number(8, 12)}
    front = min(x for x, _ in back) - number(0.4, 1.5)
    outline = [*back, (front, top), (front - number(0, 3), bottom)]
    return {
        "back": back, "ground": ground, "unit_weight": number(16, 21), "friction": friction,
        "wall_friction": rng.choice([0, friction, rng.randint(-10, friction)]),
        "surcharge": rng.choice([0, number(2, 30)]), "loads": loads,
        "water": rng.choice([None, None, water, water | {"slope": 0}]),
        "body": rng.choice([None, {"outline": outline, "unit_weight": 24}]),
    }  # fmt: skip
