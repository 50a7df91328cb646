"""Writes the unit of a datatype as one CIM100 symbol and one multiplier."""

from collections.abc import Mapping

_EXPONENTS = {
    "y": -24,
    "z": -21,
    "a": -18,
    "f": -15,
    "p": -12,
    "n": -9,
    "micro": -6,
    "m": -3,
    "c": -2,
    "d": -1,
    "none": 0,
    "da": 1,
    "h": 2,
    "k": 3,
    "M": 6,
    "G": 9,
    "T": 12,
    "P": 15,
    "E": 18,
    "Z": 21,
    "Y": 24,
}
# The quotients that CIM100 does not spell as the two symbols joined by "Per".
_QUOTIENTS = {("none", "s"): "Hz", ("W", "Hz"): "WPers"}


def fold_units(fixed: Mapping[str, str]) -> tuple[str | None, str | None]:
    """The unit and multiplier, from the fixed members of a datatype. CIM16 keeps a denominator apart."""
    unit, multiplier = fixed.get("unit"), fixed.get("multiplier", "none")
    denominator = fixed.get("denominatorUnit", "none")
    if unit and denominator != "none":
        unit = _QUOTIENTS.get((unit, denominator), f"{unit}Per{denominator}")
        multiplier = _divide(multiplier, fixed.get("denominatorMultiplier", "none"))
    return unit, None if multiplier == "none" else multiplier


def _divide(above: str, below: str) -> str:
    if above in _EXPONENTS and below in _EXPONENTS:
        for multiplier, exponent in _EXPONENTS.items():
            if exponent == _EXPONENTS[above] - _EXPONENTS[below]:
                return multiplier
    raise ValueError(f"no multiplier is '{above}' over '{below}'")
