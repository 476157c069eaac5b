"""Trusses to test with, and the stiffness method to judge them by."""

import math

import numpy as np

from graphostatics.problems.truss.model import Truss


def pin_and_roller(pin, roller):
    return [{"joint": pin}, {"joint": roller, "type": "roller"}]


def warren(panels, **more):
    joints = {f"B{k}": (4 * k, 0) for k in range(panels + 1)}
    joints |= {f"T{k}": (4 * k + 2, 3) for k in range(panels)}
    bars = [(f"B{k}", f"B{k + 1}") for k in range(panels)]
    bars += [(f"T{k}", f"T{k + 1}") for k in range(panels - 1)]
    bars += [(f"T{k}", f"B{k + side}") for k in range(panels) for side in (0, 1)]
    loads = [{"joint": f"B{k}", "down": 10} for k in range(1, panels)]
    supports = pin_and_roller("B0", f"B{panels}")
    return {"joints": joints, "bars": bars, "supports": supports, "loads": loads} | more


def lattice(panels, supports, **more):
    """Parallel chords, with posts and two crossed braces in every panel."""
    joints = {f"{row}{k}": (3 * k, y) for k in range(panels + 1) for row, y in (("B", 0), ("T", 3))}
    bars = [(f"B{k}", f"T{k}") for k in range(panels + 1)]
    bars += [(f"{a}{k}", f"{b}{k + 1}") for k in range(panels) for a in "BT" for b in "BT"]
    loads = [{"joint": f"T{k}", "down": 10} for k in range(panels + 1)]
    return {"joints": joints, "bars": bars, "supports": supports, "loads": loads} | more


def _distinct_places(rng, count, on_grid):
    if on_grid:
        return rng.sample([(2.0 * x, 1.5 * y) for x in range(5) for y in range(4)], count)
    return [(rng.uniform(0, 12), rng.uniform(0, 7)) for _ in range(count)]


def _grown(rng, names, splits):
    """Henneberg's two steps, which between them make every just-rigid framework."""
    bars = [(names[0], names[1])]
    for count, name in enumerate(names[2:], 2):
        ends = rng.sample(names[:count], 2)
        if count > 2 and rng.random() < splits:
            ends = list(bars.pop(rng.randrange(len(bars))))
            ends.append(rng.choice([each for each in names[:count] if each not in ends]))
        bars += [(name, end) for end in ends]
    return bars


def tangle(rng):
    """Anything at all: crossing and overlapping bars, inner supports, too many or too few."""
    count = rng.randint(3, 11)
    names = [f"J{k}" for k in range(count)]
    bars = _grown(rng, names, rng.choice([0, 0.5, 1]))
    held = rng.sample(names, 3)
    rollers = [
        {"joint": each, "type": "roller", "angle": rng.choice([90, 90, 0, 35, 120])}
        for each in held
    ]
    supports = rng.choice(
        [
            [held[0], rollers[1]],
            [held[0], rollers[1]],
            rollers,
            held[:2],
            [held[0], *rollers[1:]],
            held,
        ]
    )
    for _ in range(rng.choice([0, 0, 1]) * (count > 3)):
        bars.pop(rng.randrange(len(bars)))
    for _ in range(rng.choice([0, 0, 0, 1, 3])):
        ends = tuple(rng.sample(names, 2))
        bars += [] if ends in bars or ends[::-1] in bars else [ends]
    joints = dict(zip(names, _distinct_places(rng, count, rng.random() < 0.5)))
    return _dressed(rng, joints, bars, supports)


def girder(rng, arch=False):
    """An irregular strip of triangles; as an arch, two such that meet in a hinge."""
    count = rng.randint(6, 14)
    rise = rng.uniform(3, 6) * arch
    joints = {
        f"J{k}": (
            1.5 * k + rng.uniform(-0.4, 0.4),
            k % 2 * rng.uniform(1.5, 3) + rise * math.sin(math.pi * k / (count - 1)),
        )
        for k in range(count)
    }
    bars = [(f"J{k - back}", f"J{k}") for k in range(count) for back in (1, 2) if k >= back]
    supports = pin_and_roller(*rng.sample(["J0", f"J{count - 1}"], 2))
    if arch:
        crown = rng.randint(2, count - 3)
        bars.remove((f"J{crown - 1}", f"J{crown + 1}"))
        supports = ["J0", f"J{count - 1}"]
    return _dressed(rng, joints, bars, supports)


def _dressed(rng, joints, bars, supports):
    bars = [{"ends": rng.sample(ends, 2), "EA": rng.uniform(1e4, 1e5)} for ends in bars]
    rng.shuffle(bars)
    slant = rng.choice([0, 1])
    loads = [
        {"joint": name, "down": rng.randint(-10, 40), "right": slant * rng.randint(-10, 10)}
        for name in rng.choices(list(joints), k=rng.randint(1, 5))
    ]
    joints = dict(rng.sample(list(joints.items()), len(joints)))
    return Truss(joints=joints, bars=bars, supports=supports, loads=loads)


class Stiffness:
    """K u = f, in the motions that the supports allow."""

    def __init__(self, truss):
        self.truss, self.names = truss, list(truss.joints)
        size = 2 * len(self.names)
        self.strains, self.springs = np.zeros((len(truss.bars), size)), []
        for row, bar in zip(self.strains, truss.bars):
            run = np.subtract(*(truss.joints[end] for end in bar.ends))
            row[self.at(bar.ends[0])], row[self.at(bar.ends[1])] = np.outer(
                [1, -1], run
            ) / np.hypot(*run)
            self.springs.append((bar.EA or truss.EA or 1) / np.hypot(*run))
        ways = {name: [(1, 0), (0, 1)] for name in self.names}
        for each in truss.supports:
            turn = math.radians(each.angle)
            ways[each.joint] = [(-math.sin(turn), math.cos(turn))] * (each.type == "roller")
        allowed = [(name, way) for name in self.names for way in ways[name]]
        self.motions = np.zeros((size, len(allowed)))
        for column, (name, way) in enumerate(allowed):
            self.motions[self.at(name), column] = way
        _, sizes, self.modes = np.linalg.svd(self.strains @ self.motions)
        self.firmness = np.append(sizes, np.zeros(len(allowed) - len(sizes)))

    def at(self, name):
        return slice(2 * self.names.index(name), 2 * self.names.index(name) + 2)

    def moving_joints(self):
        loose = self.motions @ self.modes[self.firmness < 1e-11].T
        return {name for name in self.names if np.abs(loose[self.at(name)]).sum() > 1e-7}

    def solve(self):
        """Tensions, reactions (right, up) and displacements (right, down)."""
        loads = np.zeros(len(self.motions))
        for load in self.truss.loads:
            loads[self.at(load.joint)] += load.right or 0, -(load.down or 0)
        strains = self.strains @ self.motions
        stiffness = strains.T * self.springs @ strains
        moved = self.motions @ np.linalg.solve(stiffness, self.motions.T @ loads)
        tensions = self.springs * (self.strains @ moved)
        held = self.strains.T @ tensions - loads
        reactions = np.array([held[self.at(each.joint)] for each in self.truss.supports])
        return tensions, reactions, moved.reshape(-1, 2) * [1, -1]
