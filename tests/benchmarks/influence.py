"""A four-span influence line at 1,001 points, beside PyCBA.

Each side starts from the bare numbers and ends with the ordinates. PyCBA marches the load and
solves the beam at every place; we make one construction and read it there. Neither checks itself.
"""

import numpy as np

import graphostatics as gs
from tests.benchmarks.timing import Result, compare

SPANS, EI, SECTION, POINTS = [20.0, 30.0, 30.0, 20.0], 2e6, 35.0, 1001


def ours():
    length = sum(SPANS)
    beam = gs.Beam(
        length=length, EI=EI, supports=np.cumsum([0.0, *SPANS]).tolist(),
        stations=np.linspace(0.0, length, POINTS).tolist(),
        influence=[{"of": "moment", "x": SECTION}],
    )  # fmt: skip
    return np.array(beam.solve().influence[0].ordinates)


def theirs():
    import pycba

    lines = pycba.InfluenceLines(SPANS, EI, [-1, 0] * (len(SPANS) + 1))
    lines.create_ils(step=sum(SPANS) / (POINTS - 1))
    return lines.get_il(SECTION, "M")[1]


def results() -> list[Result]:
    # Both must give the same line. This also leaves the imports out of the times.
    np.testing.assert_allclose(ours(), theirs(), atol=1e-6)
    work = "Influence line of four spans at 1,001 points"
    return [compare(work, "PyCBA 1.0.2", ours, theirs, target=20, rounds=3)]


if __name__ == "__main__":
    for result in results():
        print(
            f"{result.work}: {result.ours:.4f} s against {result.theirs:.3f} s, {result.ratio:.0f}×"
        )
