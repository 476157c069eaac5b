"""Print the table of docs/speed.md: ``python -m tests.benchmarks``. Needs the ``peers`` extra."""

import os
import platform
import subprocess
import sys

from tests.benchmarks import beams, influence, truss
from tests.benchmarks.timing import seconds

PEAK_MEMORY = """
import resource, graphostatics as gs
loads = [{"x": (0, 60_000), "down": 10}]
gs.Beam(length=60_000, EI=1, supports=range(0, 60_001, 6), loads=loads).solve().to_dict()
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def growth():
    rounds = [[seconds(lambda n=n: beams.reactions(n)) for n in (1000, 10_000)] for _ in range(5)]
    few, many = map(min, zip(*rounds))
    peak = int(subprocess.check_output([sys.executable, "-c", PEAK_MEMORY]))
    megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
    return (
        f"From 1,000 to 10,000 spans the reactions take {many / few:.1f} times as long (target: at "
        f"most 12). All results of 10,000 spans, with the check, peak at {megabytes:.0f} MB "
        "(target: under 500)."
    )


print("| Work | Peer | Ours | Peer's | Times faster | Target |")
print("| --- | --- | --: | --: | --: | --: |")
for module in (beams, truss, influence):
    for each in module.results():
        times = f"{each.ours * 1000:,.0f} ms | {each.theirs * 1000:,.0f} ms"
        print(f"| {each.work} | {each.peer} | {times} | {each.ratio:.1f} | {each.target:g} |")
print(f"\n{growth()}\n")
print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}.")
