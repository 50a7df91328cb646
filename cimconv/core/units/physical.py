"""Numbers as pint quantities, and back."""

import math
from functools import cache
from typing import Any

import pint

from cimconv.core.dataset import Dataset
from cimconv.core.errors import UsageError
from cimconv.core.keys import full_key
from cimconv.core.records import Record
from cimconv.core.units.multiplied import axis_of, is_multiplied
from cimconv.core.units.quantities import pint_spelling
from cimconv.core.units.scaling import multipliers, shift
from cimconv.core.vocabulary import builtin

_VAR = "var"
# To pint these three are one unit, and only their names tell them apart.
_POWERS = {"W": "watt", _VAR: _VAR, "VA": "volt_ampere"}


@cache
def _registry() -> Any:
    """One of our own, as pint has no unit for reactive power and its shared registry is not ours to change."""
    registry: Any = pint.UnitRegistry()
    registry.define(f"{_VAR} = volt * ampere = {_VAR} = VAr = VAR")
    return registry


def as_quantity(model: Dataset, record: Record, key: str, value: float) -> "pint.Quantity[float]":
    try:
        unit, exponent = _unit(model, record, key)
    except ValueError as error:
        raise UsageError(f"{record.label}: {key}: {error}") from None
    quantity: pint.Quantity[float] = _registry().Quantity(shift(float(value), exponent), unit)
    return quantity


def from_quantity(model: Dataset, record: Record, key: str, quantity: Any) -> float:
    """It may be of any registry. Raises ValueError."""
    unit, exponent = _unit(model, record, key)
    names = [name for name, power in quantity.to_tuple()[1] if power == 1] if unit in _POWERS else []
    others = tuple(name for symbol, name in _POWERS.items() if symbol != unit)
    if any(name.endswith(others) for name in names):
        raise ValueError(f"it is in {unit}, and {quantity} is another kind of power")
    try:
        magnitude = float(quantity.to("V*A" if unit == _VAR else unit).magnitude)
    except (pint.PintError, TypeError):
        raise ValueError(f"{quantity} cannot be converted to {unit}") from None
    # A conversion by pint may leave noise in the last digits.
    return shift(float(f"{magnitude:.15g}"), -exponent)


def with_quantity(model: Dataset, records: list[Record], key: str, quantity: Any) -> list[Record]:
    """Those whose value is this quantity. Set points differ in unit, so it need only suit one of them."""
    numbers, faults = {}, []
    for record in records:
        own = full_key(record.cls, key, record.props)
        if own and type(record.props.get(own)) in (int, float):
            try:
                numbers[record] = record.props[own], from_quantity(model, record, own, quantity)
            except ValueError as error:
                faults.append(f"{own}: {error}")
    if faults and not numbers:
        raise UsageError(faults[0])
    return [record for record, (held, wanted) in numbers.items() if math.isclose(held, wanted, rel_tol=1e-12)]


def _unit(model: Dataset, record: Record, key: str) -> tuple[str, int]:
    """As pint spells it, with the power of ten that the model's number counts in."""
    known = builtin().property(key)
    symbol, exponent = (known.unit, multipliers()[known.multiplier or "none"]) if known else (None, 0)
    if is_multiplied(key):
        axis = axis_of(model, record, key)
        symbol, exponent = (axis.unit or axis.unscaled_unit or None, axis.exponent) if axis else (None, 0)
    elif known and known.type == "PerCent":
        return "percent", 0
    elif known and known.type in ("float", "integer", "Simple_Float"):
        symbol = "none"
    if symbol is None:
        raise ValueError("nothing tells its unit")
    return {"W": "W", "VAr": _VAR, "VA": "VA", "none": "dimensionless"}.get(symbol) or pint_spelling(
        symbol
    ), exponent
