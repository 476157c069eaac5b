"""Irregular arches and frames, from a seed."""

import random

from graphostatics.problems.arch.span import Span

FRAMES = [
    [(0, 0), (0, 0.5), (1, 0.5), (1, 0)],
    [(0, 0), (0, 0.4), (0.5, 0.6), (1, 0.4), (1, -0.15)],
    [(0, 0), (0.5, 0.3), (1, 0)],
    [(0, 0), (0, 0.3), (0.4, 0.3), (0.4, 0.6), (1, 0.6), (1, 0.1)],
    [(0, 0), (-0.1, 0.5), (0.55, 0.6), (1.15, 0.45), (1, 0)],
    [(0.3, 0.2), (0.5, 0.5), (0.7, 0.1), (1.0, 0.7), (1.3, 0.25)],
]


def random_arch(seed, *, moving=False):
    """The keys of a model."""
    dice = random.Random(seed)
    span = dice.choice([0.8, 12, 36, 25_000])
    keys = {"hinges": dice.choice([3, 2, 0]), "EI": span**2 * dice.choice([1e2, 1e4])}
    shape = dice.choice(["parabola", "circle", "frame"])
    if shape == "frame":
        keys["axis"] = [(x * span, y * span) for x, y in dice.choice(FRAMES)]
    else:
        keys |= {"span": span, "shape": shape, "rise": span * dice.choice([0.03, 0.15, 0.3, 0.5])}
        if shape == "parabola" and dice.random() < 0.5:
            keys["step"] = span * dice.uniform(-0.3, 0.3)
    if dice.random() < 0.5:
        keys["EA"] = keys["EI"] / (span * dice.uniform(0.005, 0.03)) ** 2
        keys["axial"] = dice.choice(["full", "full", "thrust-only"])
    if dice.random() < 0.3 and (shape != "frame" or "EA" in keys):
        keys["inertia"] = "secant"
    axis = Span(**{key: value for key, value in keys.items() if key != "hinges"}).rib().axis
    if keys["hinges"] and dice.random() < 0.3:
        keys["tie_EA"] = keys["EI"] / span**2 * dice.choice([10, 1e3])

    def x():
        shares = [0, 0.25, 0.5, 1, *(dice.random() for _ in range(3))]
        return axis.start[0] + span * dice.choice(shares)

    if keys["hinges"] == 3 and dice.random() < 0.5:
        keys["crown"] = axis.start[0] + span * dice.uniform(0.25, 0.75)
    keys["loads"] = [_load(dice, axis, x) for _ in range(dice.choice([0, 1, 1, 2, 3, 6]))]
    keys["stations"] = [x(), x(), axis.point(dice.random())]
    if moving:
        keys |= {"live": 30 / span, "depth": span / 30}
        keys["influence"] = [
            {"of": "thrust"},
            {"of": "reaction", "x": dice.choice([axis.start[0], axis.end[0]])},
            *({"of": of, "x": x()} for of in ("moment", "normal", "shear", "deflection")),
        ]
    return keys


def _load(dice, axis, x):
    size = dice.choice([10, 40, -20, dice.uniform(1, 100)])
    start, end = sorted([x(), x()])
    form = dice.choice(["down", "inclined", "wind", "even", "sloping", "warming"])
    if form == "warming":
        return {"warming": size, "expansion": 1e-5}
    if form == "wind":
        return {"at": axis.point(dice.choice([*axis.corners, dice.random()])), "right": size}
    if form in ("even", "sloping") and start < end:
        other = size if form == "even" else dice.uniform(-50, 100)
        return {"x": (start, end), "down": (size / axis.span, other / axis.span)}
    return {"x": x(), "down": size, "right": dice.uniform(-30, 30) * (form == "inclined")}
