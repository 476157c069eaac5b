"""Units as engineers type them: ``kNm``, ``N/mm²``, ``8356 cm4``, ``12,5 kN/m``."""

from __future__ import annotations

import math
import re
from functools import cache
from typing import NamedTuple


class Dimension(NamedTuple):
    """Powers of force, length and temperature."""

    force: int = 0
    length: int = 0
    temperature: int = 0


NUMBER = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
INERTIA = Dimension(length=4)
FORCE = Dimension(force=1)
MOMENT = Dimension(1, 1)
BENDING_STIFFNESS = Dimension(1, 2)
LINE_LOAD = Dimension(1, -1)
STRESS = Dimension(1, -2)
UNIT_WEIGHT = Dimension(1, -3)
TEMPERATURE = Dimension(temperature=1)
EXPANSION = Dimension(temperature=-1)

_INCH, _FOOT, _GRAVITY = 0.0254, 0.3048, 9.80665
_POUND = 0.45359237 * _GRAVITY
_KIP = 1000 * _POUND

LENGTHS = {"mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "km": 1e3, "in": _INCH, "ft": _FOOT}
FORCES = {
    **{"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6},
    **dict.fromkeys(["kg", "kgf", "kp"], _GRAVITY),
    **dict.fromkeys(["t", "tf"], 1000 * _GRAVITY),
    **dict.fromkeys(["lb", "lbs", "lbf"], _POUND),
    **dict.fromkeys(["kip", "kips"], _KIP),
}
_SIZES = {
    LENGTH: LENGTHS,
    FORCE: FORCES,
    STRESS: {
        **{"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9},
        **{"psi": _POUND / _INCH**2, "ksi": _KIP / _INCH**2},
        **{"psf": _POUND / _FOOT**2, "ksf": _KIP / _FOOT**2},
    },
    LINE_LOAD: {"plf": _POUND / _FOOT, "klf": _KIP / _FOOT},
    UNIT_WEIGHT: {"pcf": _POUND / _FOOT**3, "kcf": _KIP / _FOOT**3},
    TEMPERATURE: {"K": 1.0, "°C": 1.0, "degC": 1.0, "°F": 5 / 9, "degF": 5 / 9},
    NUMBER: {"rad": 1.0, "mrad": 1e-3, "deg": math.pi / 180, "°": math.pi / 180},
}
_ATOMS = {
    name.lower(): (size, dimension)
    for dimension, sizes in _SIZES.items()
    for name, size in sizes.items()
}
_ATOM = "|".join(sorted(map(re.escape, _ATOMS), key=len, reverse=True))
_FACTOR = re.compile(rf"[\s*·⋅.\-]*({_ATOM})(?:(?:\^|\*\*)(-?\d)|(-?[1-9]))?", re.IGNORECASE)
_PLAIN = str.maketrans("⁻¹²³⁴−–\u00a0\u2009\u202f", "-1234--   ", "()")
_QUANTITY = re.compile(r"([-+]?(?:\d{1,3}(?:[ ']\d{3})+)?[\d.,]*(?:[eE][-+]?\d+)?)\s*(.*)", re.S)


@cache
def parse_unit(text: str) -> tuple[float, Dimension]:
    """The size of a unit in newtons, metres and kelvins, and its dimension.

    >>> parse_unit("kN/m²")
    (1000.0, Dimension(force=1, length=-2, temperature=0))
    """
    unknown = ValueError(f"{text!r} is not a unit that is known here")
    size, powers = 1.0, [0, 0, 0]
    for index, group in enumerate(text.translate(_PLAIN).split("/")):
        rest = group.strip()
        if (index and not rest) or len(text) > 24:
            raise unknown
        if rest == "1":
            continue
        while rest:
            found = _FACTOR.match(rest)
            # Letter case is forgiven, except where milli would turn into mega.
            if not found or found[1] in ("mN", "mPa") or found[1].lower() not in _ATOMS:
                raise unknown
            power = int(found[2] or found[3] or 1) * (-1 if index else 1)
            atom, dimension = _ATOMS[found[1].lower()]
            size *= atom**power
            powers = [sum_ + power * own for sum_, own in zip(powers, dimension)]
            rest = rest[found.end() :]
    return size, Dimension(*powers)


def parse_number(text: str) -> float:
    """A number with a decimal point or comma, and perhaps with grouped thousands.

    >>> parse_number("12,5"), parse_number("1.250,5"), parse_number("1,250,000")
    (12.5, 1250.5, 1250000.0)
    """
    digits = re.sub(r"[ ']", "", text.translate(_PLAIN))
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        whole, fraction = digits.replace(",", ""), digits.replace(",", ".")
        raise ValueError(f"the comma in {text!r} is ambiguous: write {whole} or {fraction}")
    if re.fullmatch(r"[-+]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?\d{1,3}((\.\d{3})+,\d*|(\.\d{3}){2,})", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise ValueError(f"{text!r} is not a number") from None


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit of a text such as ``"12,5 kN/m"``."""
    found = len(text) < 500 and _QUANTITY.fullmatch(text.translate(_PLAIN).strip())
    if not found or not any(character.isdigit() for character in found[1]):
        raise ValueError(f"{text[:40]!r} is not a number")
    return parse_number(found[1]), found[2]


class UnitSystem(NamedTuple):
    """The units of a model's bare numbers, and of its results."""

    length: str = "m"
    force: str = "kN"

    def size(self, dimension: Dimension) -> float:
        """This system's unit of a dimension, in newtons and metres."""
        return FORCES[self.force] ** dimension.force * LENGTHS[self.length] ** dimension.length

    def name(self, dimension: Dimension) -> str:
        """How this system writes its unit of a dimension.

        >>> UnitSystem().name(MOMENT), UnitSystem("ft", "kip").name(STRESS)
        ('kNm', 'kip/ft²')
        """
        factors = list(zip((self.force, self.length, "K"), dimension))
        above = [name + _POWERS[power] for name, power in factors if power > 0]
        below = [name + _POWERS[-power] for name, power in factors if power < 0]
        joint = "" if self.force.endswith("N") and self.length.endswith("m") else "·"
        return "/".join([joint.join(above) or "1", *below]) if below else joint.join(above)

    def read(self, text: str, dimension: Dimension) -> float:
        """A quantity with its own unit, as a number in this system.

        >>> UnitSystem().read("600 cm", LENGTH)
        6.0
        """
        number, unit = split_quantity(text)
        if not unit:
            return number
        size, found = parse_unit(unit)
        if found != dimension:
            wanted = f"a unit like {self.name(dimension)}" if any(dimension) else "a bare number"
            raise ValueError(f"{text!r} has the wrong dimension: {wanted} is needed, not {unit}")
        # Fifteen digits, so that "600 cm" falls exactly on a support at 6.
        return float(f"{number * size / self.size(dimension):.15g}")

    def for_displacements(self) -> tuple[str, float]:
        """The unit in which small movements are lettered, and how many make a unit of length."""
        unit = "in" if self.length in ("ft", "in") else "mm"
        return unit, float(f"{LENGTHS[self.length] / LENGTHS[unit]:.12g}")


_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}
