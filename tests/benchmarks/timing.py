"""Timing two ways to do one job, turn about, so that both meet the same machine."""

import time
from typing import NamedTuple


class Result(NamedTuple):
    work: str
    peer: str
    ours: float
    theirs: float
    target: float

    @property
    def ratio(self):
        return self.theirs / self.ours


def seconds(job):
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def compare(work, peer, ours, theirs, *, target, rounds=5):
    """The best of several rounds of each. ``target`` is the least ratio that we aim at."""
    times = [(seconds(ours), seconds(theirs)) for _ in range(rounds)]
    return Result(work, peer, *map(min, zip(*times)), target)
