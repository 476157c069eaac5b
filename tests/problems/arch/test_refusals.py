"""An impossible arch is refused with its cause."""

import pytest

from graphostatics.errors import ModelError
from graphostatics.problems.arch.model import Arch

ARCH = {"span": 20, "rise": 4, "hinges": 2}
NO_CURVE = {"span": None, "rise": None}
PORTAL = {**NO_CURVE, "axis": [(0, 0), (0, 4), (8, 4), (8, 0)]}


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"hinges": 1}, "hinges: must be 3, 2 or 0"),
        ({"rise": None}, "rise: is missing"),
        ({"rise": -1}, "rise: must not be negative"),
        ({"rise": 11, "shape": "circle"}, "rise: a circle cannot be higher than a semicircle"),
        ({"step": 1, "shape": "circle"}, "step: is for a parabola"),
        ({"rise": 0, "hinges": 3}, "rise: the three hinges lie in one line"),
        ({"crown": 0, "hinges": 3}, "crown: the three hinges lie in one line"),
        ({"crown": 10}, "crown: places a third hinge"),
        ({"rise": 0}, "rise: all of the rib that can bend is straight"),
        ({**PORTAL, "hinges": 0, "inertia": "secant"}, "axis: all of the rib that can bend"),
        ({"hinges": 0, "EI": 1, "tie_EA": 5}, "tie_EA: needs a springing that slides"),
        ({"tie_EA": 5}, "EI: is needed"),
        ({"EA": 5}, "EI: is needed"),
        ({"EA": 5, "EI": 1e15}, "EA: with EI it gives a radius of gyration"),
        ({"loads": [{"warming": 9, "expansion": 1e-5}]}, "EI: is needed"),
        ({"loads": [{"x": 21, "down": 1}]}, "loads[1]: x = 21 is off the arch"),
        ({"loads": [{"at": (10, 3), "down": 1}]}, "loads[1].at: (10, 3) is not on the axis"),
        ({"loads": [{"x": 3, "clockwise": 1}]}, "loads[1]: is not one of the forms"),
        ({"stations": [3, -1]}, "stations[2]: x = -1 is off the arch"),
        ({"axis": PORTAL["axis"]}, "span: cannot be given beside axis"),
        ({**NO_CURVE, "axis": [(0, 0), (0, 0), (5, 1)]}, "axis[2]: repeats the point"),
        ({**NO_CURVE, "axis": [(5, 0), (2, 2), (0, 0)]}, "axis: must end to the right"),
        ({**NO_CURVE, "axis": [(0, 0), (4, 4), (0, 4), (4, 0)]}, "axis: crosses"),
        ({"influence": [{"of": "moment"}]}, "influence[1].x: is missing"),
        ({"influence": [{"of": "reaction", "x": 5}]}, "must be that of a springing"),
        ({"influence": [{"of": "thrust", "span": 2}]}, "an arch has only one"),
        ({"influence": [{"of": "deflection", "x": 5}]}, "EI: is needed"),
    ],
)
def test_a_model_is_refused(keys, says):
    with pytest.raises(ModelError) as refusal:
        Arch(**ARCH | keys)
    assert says in str(refusal.value)


@pytest.mark.parametrize(
    ("ask", "says"),
    [
        (lambda solution: solution.moment(5, "middle"), "side must be"),
        (lambda solution: solution.moment("crown"), "must be a number"),
        (lambda solution: solution.moment(5, y=float("inf")), "finite coordinates"),
        (lambda solution: solution.moment(5, y=9), "is not on the axis"),
        (lambda solution: solution.moment_range(5), "give the arch a live load"),
    ],
)
def test_a_question_is_refused(ask, says):
    with pytest.raises(ModelError, match=says):
        ask(Arch(**ARCH).solve())


def test_missing_hinges_are_asked_for_with_their_choices():
    with pytest.raises(ModelError, match=r"hinges: is missing\. Give 3, 2 .* or 0"):
        Arch(span=20, rise=4)
