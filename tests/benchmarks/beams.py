"""Beams beside PyCBA: a cold start, many spans, and writing a sheet."""

import compileall
import io
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pycba
from matplotlib import pyplot

import graphostatics as gs
from tests.benchmarks.timing import compare

PEER = "PyCBA 1.0.2"
GALLERY = Path(__file__).resolve().parents[2] / "gallery"

# The beam of gallery/three-spans.toml.
SPANS, STIFFNESS, RESTRAINTS = [6, 7, 5], 42_000, [-1, 0] * 4
LOADS = [[1, 2, 40, 3], [2, 1, 12], [3, 5, 12, 0]]
PEER_SCRIPT = f"""
import sys, matplotlib
matplotlib.use("Agg")
import pycba
from matplotlib import pyplot
beam = pycba.BeamAnalysis({SPANS}, {STIFFNESS}, {RESTRAINTS}, {LOADS})
beam.analyze()
beam.plot_results()
pyplot.savefig(sys.argv[1])
"""


def cold_start():
    def run(*words):
        return lambda: subprocess.run([sys.executable, *words], check=True, capture_output=True)

    # As pip has done for the peer.
    compileall.compile_dir(Path(gs.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        ours = run("-m", "graphostatics", "draw", GALLERY / "three-spans.toml", "-o", folder)
        theirs = run("-c", PEER_SCRIPT, Path(folder) / "peer.svg")
        work = "Cold start to the SVG of a three-span beam"
        return compare(work, PEER, ours, theirs, target=2.5, rounds=7)


def reactions(spans):
    loads = [{"x": (0, 6 * spans), "down": 10}]
    beam = gs.Beam(length=6 * spans, EI=STIFFNESS, supports=range(0, 6 * spans + 1, 6), loads=loads)
    return [reaction.up for reaction in beam.solve().reactions]


def peer_reactions(spans):
    loads = [[number + 1, 1, 10] for number in range(spans)]
    beam = pycba.BeamAnalysis([6] * spans, STIFFNESS, [-1, 0] * (spans + 1), loads)
    beam.analyze(npts=4)  # The fewest points, since only the reactions are wanted.
    return beam.beam_results.R


def many_spans():
    np.testing.assert_allclose(reactions(1000), peer_reactions(1000), rtol=1e-8)
    ours, theirs = (lambda: reactions(1000)), (lambda: peer_reactions(1000))
    return compare("Reactions of 1,000 spans", PEER, ours, theirs, target=2)


def slowest_sheet():
    """Each gallery plate is laid out and written, and its time shared among its sheets."""
    pyplot.switch_backend("Agg")
    beam = pycba.BeamAnalysis(SPANS, STIFFNESS, RESTRAINTS, LOADS)
    beam.analyze()

    def peer_saves():
        beam.plot_results(show=False)
        pyplot.savefig(io.BytesIO(), format="svg")
        pyplot.close("all")

    found = []
    for file in sorted(GALLERY.glob("*.toml")):
        solution = gs.load(file).solve()
        count = len(solution.plate().pages)
        work = f"Laying out and writing the slowest gallery sheet ({file.stem})"
        result = compare(
            work, PEER, lambda s=solution: s.plate().to_svg(), peer_saves, target=1, rounds=3
        )
        found.append(result._replace(ours=result.ours / count))
    return min(found, key=lambda result: result.ratio)


def results():
    return [cold_start(), many_spans(), slowest_sheet()]
