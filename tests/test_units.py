import pytest

from graphostatics import units as u

SI = u.UnitSystem("m", "kN")
# NIST Special Publication 811: a pound-force is 4.448222 N, and a psi 6894.757 Pa.
KIP, KSI = 4.448222, 6894.757


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        *((f"8 {unit}", u.MOMENT, 8) for unit in ("kNm", "kN·m", "kN m", "kN*m", "KNM", "kN-m")),
        *((f"1 {unit}", u.STRESS, 1000) for unit in ("N/mm2", "N/mm²", "N/mm^2", "MPa")),
        ("210GPa", u.STRESS, 2.1e8),
        ("8356 cm4", u.INERTIA, 8.356e-5),
        ("8356 cm⁴", u.INERTIA, 8.356e-5),
        ("2.1e4 kNm2", u.BENDING_STIFFNESS, 2.1e4),
        ("42 000 kN·m²", u.BENDING_STIFFNESS, 42000),
        ("12,5 kN/m", u.LINE_LOAD, 12.5),
        ("0,125 kN", u.FORCE, 0.125),
        ("1,250.5 kN", u.FORCE, 1250.5),
        ("1.250,5 kN", u.FORCE, 1250.5),
        ("2 t", u.FORCE, 19.6133),
        ("1800 kg/m3", u.UNIT_WEIGHT, 17.65197),
        ("1 kip", u.FORCE, KIP),
        ("10 ft", u.LENGTH, 3.048),
        ("1 ksi", u.STRESS, KSI),
        ("1 klf", u.LINE_LOAD, KIP / 0.3048),
        ("1 kip-ft", u.MOMENT, KIP * 0.3048),
        ("500 kNm/rad", u.MOMENT, 500),
        ("2 kNm/mrad", u.MOMENT, 2000),
        ("1 kNm/°", u.MOMENT, 57.29578),
        ("1.2e-5 /K", u.EXPANSION, 1.2e-5),
        ("1.2e-5 1/°C", u.EXPANSION, 1.2e-5),
        ("18 °F", u.TEMPERATURE, 10),
    ],
)
def test_quantities(text, dimension, value):
    assert SI.read(text, dimension) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250 kN", "ambiguous"),
        ("6 m", "wrong dimension"),
        ("6 furlongs", "not a unit"),
        ("6 mN", "not a unit"),
        ("6 kN/", "not a unit"),
        ("kN", "not a number"),
        ("1.2.3 kN", "not a number"),
        ("2 1 kN", "not a unit"),
        ("6 kN" + " km9" * 50, "not a unit"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ValueError, match=cause):
        SI.read(text, u.FORCE)
