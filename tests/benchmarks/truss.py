"""A Warren truss of 500 panels, against compas_ags. Run: python -m tests.benchmarks.truss

Both start from the same plain lists and end with every bar force and the force diagram, which
are first compared. Neither draws a picture or checks itself.
"""

import math

from graphostatics.problems.truss.model import Truss
from tests.benchmarks.timing import Result, compare
from tests.problems.truss.trusses import warren

PANELS = 500


def ours(data):
    return [bar.tension for bar in Truss(**data).solve().bars]


def theirs(data):
    """There, a load or a reaction is a loose edge, and the loads are the independent ones."""
    from compas_ags.ags import force_update_from_form, form_update_q_from_qind
    from compas_ags.diagrams import ForceDiagram, FormDiagram, FormGraph

    graph = FormGraph()
    node = {name: graph.add_node(x=x, y=y, z=0) for name, (x, y) in data["joints"].items()}
    bars = [graph.add_edge(node[start], node[end]) for start, end in data["bars"]]

    def loose_edge(name, dx, dy):
        x, y = data["joints"][name]
        return graph.add_edge(node[name], graph.add_node(x=x + dx, y=y + dy, z=0))

    pin, roller = (support["joint"] for support in data["supports"])
    for name, dx, dy in ((pin, -1, 0), (pin, 0, -1), (roller, 0, -1)):
        loose_edge(name, dx, dy)
    loads = {loose_edge(load["joint"], 0, -1): load["down"] for load in data["loads"]}

    form = FormDiagram.from_graph(graph)
    force = ForceDiagram.from_formdiagram(form)
    for edge, down in loads.items():
        form.edge_force(edge, down)
    form_update_q_from_qind(form)
    force_update_from_form(force, form)
    return [form.edge_force(bar) for bar in bars]


def results() -> list[Result]:
    data = warren(PANELS)
    pairs = list(zip(ours(data), theirs(data), strict=True))
    largest = max(abs(force) for force, _ in pairs)
    assert all(math.isclose(a, b, abs_tol=1e-6 * largest) for a, b in pairs), "the forces differ"
    work = f"Warren truss of {PANELS} panels, forces and force diagram"
    jobs = (lambda: ours(data)), (lambda: theirs(data))
    return [compare(work, "compas_ags 1.3.3", *jobs, target=10, rounds=3)]


if __name__ == "__main__":
    for result in results():
        print(
            f"{result.work}: {result.ours:.3f} s against {result.theirs:.2f} s, {result.ratio:.0f}×"
        )
