"""Converts a quantity that names its own unit and multiplier. pint is loaded only if the unit differs."""

import math
import re
from decimal import Decimal
from functools import cache
from typing import Any

from cimconv.core import data
from cimconv.core.units.scaling import multipliers, shift
from cimconv.core.vocabulary import Property, builtin

# pint counts an angle as a plain number, and so would turn degrees into per cent or hertz into rad/s.
_ANGLE = "radian"
_WORD = re.compile(r"([A-Za-z]{1,30})([23])?")


def convert_quantity(value: float, unit: str | None, multiplier: str | None, to: Property) -> float:
    """The value in the attribute's unit. Raises ValueError with the reason if there is no such value."""
    # The CIM gives its datatype PerCent no unit.
    wanted = "percent" if to.type == "PerCent" and to.unit in (None, "none") else to.unit or "none"
    if multiplier is not None and multiplier not in multipliers():
        raise ValueError(f"{multiplier!r} is no UnitMultiplier")
    if unit in (None, "none", wanted) or is_label(unit, to):
        given = multipliers()[multiplier or to.multiplier or "none"]
        result = shift(value, given - multipliers()[to.multiplier or "none"])
    else:
        factor, offset = _conversion(unit, wanted)
        exact = Decimal(repr(value)).scaleb(multipliers()[multiplier or "none"]) * factor + offset
        result = float(exact.scaleb(-multipliers()[to.multiplier or "none"]))
    if not math.isfinite(result):
        raise ValueError("the value is too large")
    return result


def is_label(unit: str | None, to: Property) -> bool:
    """Whether a unit only says what is counted. A price or a rate has no unit of its own to convert to."""
    has_no_unit = to.type in builtin().datatypes and to.unit is None and to.type != "Simple_Float"
    is_money = unit in builtin().enums["Currency"] and to.unit in (None, "none")
    return is_money or (has_no_unit and unit not in (None, "none"))


@cache
def _conversion(unit: str, wanted: str) -> tuple[Decimal, Decimal]:
    """The factor and the offset (for temperatures) from one unit to another."""
    import pint

    registry = _registry()
    try:
        (size, source), (target_size, target) = _parse(unit), _parse(wanted)
        if wanted == "Hz" and _angles(source) == 1:
            source /= registry.turn
        if _angles(source) != _angles(target):
            raise pint.DimensionalityError(source, target)
        zero, one = (registry.Quantity(n * size, source).to(target).magnitude / target_size for n in (0, 1))
    except (pint.PintError, TypeError):  # pint's logarithmic units raise TypeError on a Decimal
        needed = "a plain number" if wanted == "none" else wanted
        raise ValueError(
            f"the unit {unit} has the wrong dimension: it cannot be converted to {needed}"
        ) from None
    return +(one - zero), zero


def pint_spelling(symbol: str) -> str:
    """A UnitSymbol as pint writes it. Raises ValueError."""
    size, unit = _parse(symbol)
    if size != 1:
        raise ValueError(f"pint has no unit {symbol}")
    return format(unit, "D")


def _angles(unit: Any) -> Any:
    return dict(_registry().Quantity(Decimal(1), unit).to_root_units().unit_items()).get(_ANGLE, 0)


def _parse(symbol: str) -> tuple[Decimal, Any]:
    """A UnitSymbol as a multiple of a pint unit."""
    import pint

    spellings = data.load("units.toml")["symbols"]
    unknown = ValueError(f"the unit {symbol!r} is not one that can be converted")
    parts = [symbol] if symbol in spellings else symbol.split("Per", 1)
    if not all(part in spellings or _WORD.fullmatch(part) for part in parts):
        raise unknown
    terms = [
        spellings.get(part) or _WORD.sub(lambda word: "**".join(filter(None, word.groups())), part)
        for part in parts
    ]
    try:
        if len(terms) == 1 and terms[0].isalpha():  # pint refuses arithmetic on degC, which has an offset
            return Decimal(1), _registry().Unit(terms[0])
        quantity = _registry().parse_expression("/".join(f"({term})" for term in terms))
        return Decimal(quantity.magnitude), quantity.units
    except (pint.PintError, ArithmeticError, AttributeError, ValueError):
        raise unknown from None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Decimal)
