"""Print the table of docs/speed.md: ``python -m tests.benchmarks``. Needs the ``peers`` extra."""

import os
import platform
import subprocess
import sys

from tests.benchmarks import beams, influence, truss

# A process for each size, or the smaller one would find its memory already mapped by the larger.
SPANS = """
import resource, sys, time, graphostatics as gs
def solve(n):
    loads = [{"x": (0, 6 * n), "down": 10}]
    solution = gs.Beam(length=6 * n, EI=1, supports=range(0, 6 * n + 1, 6), loads=loads).solve()
    return solution.to_dict() if sys.argv[2] == "all" else solution.reactions
solve(3)
start = time.perf_counter()
solve(int(sys.argv[1]))
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def seconds_and_megabytes(spans, results):
    printed = subprocess.check_output([sys.executable, "-c", SPANS, str(spans), results])
    seconds, peak = map(float, printed.split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def growth():
    rounds = [[seconds_and_megabytes(n, "reactions")[0] for n in (1000, 10_000)] for _ in range(5)]
    few, many = map(min, zip(*rounds))
    megabytes = seconds_and_megabytes(10_000, "all")[1]
    return (
        f"From 1,000 to 10,000 spans the reactions take {many / few:.1f} times as long (target: at "
        f"most 12). All results of 10,000 spans, with the check, peak at {megabytes:.0f} MB "
        "(target: under 500)."
    )


# First, while this process is small: a child starts with its parent's peak of memory.
scaling = growth()
print("| Work | Peer | Ours | Peer's | Times faster | Target |")
print("| --- | --- | --: | --: | --: | --: |")
for module in (beams, truss, influence):
    for each in module.results():
        times = f"{each.ours * 1000:,.0f} ms | {each.theirs * 1000:,.0f} ms"
        print(f"| {each.work} | {each.peer} | {times} | {each.ratio:.1f} | {each.target:g} |")
print(f"\n{scaling}\n")
print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}.")
