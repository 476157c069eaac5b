"""A rigid viaduct takes time in step with its spans: ``python tests/benchmarks/viaduct.py``."""

import time

from graphostatics.problems.arcade.model import Arcade


def viaduct(count):
    return Arcade(
        joints="rigid",
        spans=[{"span": 24 + 3 * (n % 5), "rise": 6, "EI": 1e6} for n in range(count)],
        piers=[{"height": 8 + n % 7, "EI": 6e6} for n in range(count + 1)],
        loads=[{"x": [40, 29 * count], "down": 20}],
    )


if __name__ == "__main__":
    print("spans    moves  ms a span  deviation")
    for count in (25, 50, 100, 200, 400, 800):
        model, start = viaduct(count), time.process_time()
        solution = model.solve()
        each = 1000 * (time.process_time() - start) / count
        moves = len(solution.construction.elements)
        print(f"{count:5} {moves:8} {each:10.2f} {solution.check.deviation:10.1e}")
