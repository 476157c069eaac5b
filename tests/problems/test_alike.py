"""What the kinds have in common is named alike, and behaves alike."""

from pathlib import Path

import numpy as np
import pytest

import graphostatics as gs

GALLERY = Path(__file__).parents[2] / "gallery"
ASKED = {
    "loads": [{"x": 3, "down": 10}, {"x": [0, 20], "down": 2}],
    "stations": [3, 7.5, 14],
    "influence": [{"of": "moment", "x": 7.5}],
}
SUPPORTS = [{"x": 0, "type": "pin"}, {"x": 20, "type": "roller"}]
MODELS = {
    "beam": lambda: gs.Beam(length=20, supports=SUPPORTS, **ASKED),
    "arch": lambda: gs.Arch(span=20, rise=4, hinges=2, **ASKED),
    "arcade": lambda: gs.Arcade(
        spans=[{"span": 10, "rise": 2}] * 2, piers=["rigid"] * 3, joints="hinged", **ASKED
    ),
}


@pytest.fixture(scope="module", params=MODELS)
def solution(request):
    return MODELS[request.param]().solve()


@pytest.mark.parametrize(
    "name",
    [
        "three-spans",
        "live-load",
        "culmann",
        "three-terms",
        "williot",
        "load-divide",
        "tied-arch",
        "arcade-hinged",
        "vault-bridge",
        "gravity-wall",
        "angle-section",
        "mohr-circle",
    ],
)
def test_each_key_of_the_results_is_an_attribute(name):
    solution = gs.load(GALLERY / f"{name}.toml").solve()
    assert [key for key in solution.to_dict() if key != "kind" and not hasattr(solution, key)] == []


def test_stations_hold_both_sides_of_a_jump(solution):
    assert solution.stations == solution.to_dict()["stations"]
    left, right = solution.stations[0]["shear"]
    assert [left, right] == [solution.shear(3, "left"), solution.shear(3, "right")]
    assert left > right == solution.shear(3)


def test_an_influence_line_is_read_at_numbers_and_arrays(solution):
    (line,) = solution.influence
    assert (line.of, line.x) == ("moment", 7.5)
    assert line(ASKED["stations"]).tolist() == pytest.approx(line.ordinates)
    assert line(3) == pytest.approx(line.ordinates[0])
    assert line([[-1, 21]]).tolist() == [[0, 0]]


@pytest.mark.parametrize("quantity", ["moment", "shear"])
def test_extremes_are_those_of_a_fine_sampling(solution, quantity):
    read, places = getattr(solution, quantity), np.linspace(0, 20, 401)
    values = [*read(places[1:], "left"), *read(places[:-1], "right")]
    for word, pick in (("min", min), ("max", max)):
        found = solution.extremes[f"{word}_{quantity}"]
        assert found.value == pytest.approx(pick(values), rel=1e-3)
        assert pytest.approx(found.value) in [read(found.x, side) for side in ("left", "right")]


@pytest.mark.parametrize(
    ("ask", "says"),
    [(("crown",), "must be a number"), ((np.nan,), "not NaN"), ((3, "middle"), "side must be")],
)
def test_what_is_no_place_is_refused(solution, ask, says):
    with pytest.raises(gs.ModelError, match=says):
        solution.moment(*ask)
