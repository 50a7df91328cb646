"""Turns what a user gives into the value of an attribute, or says why it cannot be one."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any

from cimconv.core.dataset import Dataset
from cimconv.core.keys import did_you_mean, required_key
from cimconv.core.namespaces import local_name
from cimconv.core.records import Record
from cimconv.core.units.multiplied import axis_of, is_multiplied
from cimconv.core.values import LARGEST_INTEGER, Compound, EnumValue, Value, collect, is_quantity, xml_text
from cimconv.core.vocabulary import Kind, Property, builtin

# No network has a higher voltage, in V.
_HIGHEST_VOLTAGE = 2e6


def checked_value(model: Dataset, record: Record, key: str, value: Any) -> Value | None:
    """Raises ValueError."""
    if is_quantity(value):
        from cimconv.core.units.physical import from_quantity

        value = from_quantity(model, record, key, value)
    elif is_multiplied(key) and isinstance(value, Real):
        _check_size(model, record, key, float(value))
    return _typed(builtin().property(key), value)


def _check_size(model: Dataset, record: Record, key: str, value: float) -> None:
    axis = axis_of(model, record, key)
    if axis and axis.exponent and axis.unit == "V" and abs(value) * 10.0**axis.exponent > _HIGHEST_VOLTAGE:
        raise ValueError(
            f"it counts in 1e{axis.exponent} V, as its multiplier says; give such a number, or a quantity"
        )


def _typed(known: Property | None, value: Any) -> Value | None:
    if type(value).__module__ == "numpy":
        value = value.tolist()
    if value is None:
        return None
    if isinstance(value, list | tuple):
        if known and not known.many:
            raise ValueError("it takes one value, not a list")
        values: Value | None = collect(_typed(known, one) for one in value if one is not None)
        return values
    kind = known.kind if known else _KINDS.get(type(value))
    if kind is Kind.BOOLEAN and type(value) is bool:
        return value
    if kind in (Kind.FLOAT, Kind.INTEGER) and type(value) is not bool and isinstance(value, Real):
        return _number(value, is_whole=kind is Kind.INTEGER)
    if kind is Kind.TEXT and isinstance(value, str):
        return xml_text(str(value))
    if known and kind is Kind.ENUM and isinstance(value, str):
        return _enum(known, value)
    if known and kind is Kind.COMPOUND and isinstance(value, Mapping | Compound):
        members = value.props if isinstance(value, Compound) else value
        named = {required_key(known.type, name): member for name, member in members.items()}
        typed = {name: _typed(builtin().property(name), member) for name, member in named.items()}
        return Compound(known.type, {name: member for name, member in typed.items() if member is not None})
    raise ValueError(f"it takes {_WANTED.get(kind, 'text, a number or a boolean')}, not {value!r}")


_KINDS: dict[type, Kind] = {bool: Kind.BOOLEAN, int: Kind.INTEGER, float: Kind.FLOAT, str: Kind.TEXT}
_WANTED: dict[Kind | None, str] = {
    Kind.BOOLEAN: "True or False",
    Kind.COMPOUND: "a dict of its members",
    Kind.ENUM: "one of its enum's values",
    Kind.FLOAT: "a number or a pint quantity",
    Kind.INTEGER: "a whole number",
    Kind.TEXT: "text",
}


def _number(value: Any, *, is_whole: bool) -> float:
    if abs(value) > (LARGEST_INTEGER if is_whole else 1e308) or math.isnan(value):
        raise ValueError(f"it takes a finite number, not {value!r}; None removes a value")
    if is_whole and value != int(value):
        raise ValueError(f"it takes a whole number, not {value!r}")
    return int(value) if is_whole else float(value)


def _enum(known: Property, value: str) -> EnumValue:
    name, words = local_name(known.type), builtin().enums[known.type]
    word = value.removeprefix(f"{name}.")
    if words and word not in words:
        advice = (
            did_you_mean(word, words) or f"; it can be {', '.join(words[:12])}{', ...' * (len(words) > 12)}"
        )
        raise ValueError(f"{value!r} is no {name}{advice}")
    return EnumValue(f"{name}.{xml_text(word)}")
