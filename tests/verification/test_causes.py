"""The usual mistakes are told apart, and other differences are not given a cause."""

import numpy as np
import pytest

from tests.verification.closed_forms import REACTIONS, SPAN, X, deflection, hat, moment, shear

RIPPLE = np.cos(3 * X)


@pytest.mark.parametrize(
    ("theirs", "kinds", "says"),
    [
        ({"M": -moment()}, ["sign"], "--flip moment"),
        ({"V": -shear()}, ["sign"], "--flip shear"),
        ({"M": -moment() + RIPPLE}, ["sign"], "opposite sign"),
        ({"reactions": [-each for each in REACTIONS]}, ["sign"], "--flip up"),
        ({"w": 1000 * deflection()}, ["unit"], "1000 times ours: a unit factor. If it is in mm"),
        ({"w [mm]": deflection()}, ["unit"], "Ours is 1000 times theirs"),
        ({"w": -1000 * deflection()}, ["sign", "unit"], "add [mm]"),
        ({"M": 1e6 * moment()}, ["unit"], "add [Nmm]"),
        ({"V": shear() / 4.448222}, ["unit"], "add [kip]"),
        ({"w": deflection() / 0.8}, ["stiffness"], "their stiffness is 0.8 times ours"),
        ({"V": 1.35 * shear()}, ["factor"], "1.35 times ours"),
        ({"M": moment() + 16 * hat()}, ["support moment"], "+16.00 kNm at x = 8"),
        ({"M": moment() - 4 * (1 - hat()) * (X < SPAN)}, ["support moment"], "−4.00 kNm at x = 0"),
        ({"V": shear() + np.where(X > SPAN, -2, 2)}, ["support moment"], "constant within"),
        ({"M": moment() * np.where(X == 3, -1, 1)}, ["isolated"], "x = 3 is off: it has the wrong"),
        ({"M": moment() + 9 * hat() * (1 - hat())}, [], "The worst is in moment"),
        ({"M": moment() + 5 * RIPPLE}, [], "are off"),
        ({"M": 0 * X}, [], "are off"),
    ],
)
def test_causes(beam, theirs, kinds, says):
    found = beam.verify({"x": X, **theirs})
    assert not found.passed
    assert [cause.kind for cause in found.causes] == kinds
    assert says in str(found)


def test_two_points_in_a_span_prove_no_line_and_one_no_ratio(beam):
    assert beam.verify(x=[2, 5], M=[45, 27]).causes == []
    assert beam.verify(x=[2], M=[45]).causes == []


@pytest.mark.parametrize("flip", ["moment", "My", "M", ["My [kNm]"], "my, "])
def test_a_declared_sign_convention_is_accepted(beam, flip):
    found = beam.verify({"x": X, "My [kNm]": -moment(), "V": shear()}, flip=flip)
    assert found.passed
    assert "reversed, as declared, for moment." in str(found)


def test_a_wrongly_declared_sign_is_pointed_out(beam):
    assert "Leave out --flip moment" in str(beam.verify(x=X, M=moment(), flip="M"))
