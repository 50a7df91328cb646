"""One spelling for the many that RAVENS files have of a value."""

import math
from contextlib import suppress
from decimal import Decimal
from typing import Any

from cimconv.core.units.quantities import convert_quantity, is_label
from cimconv.core.units.scaling import multipliers
from cimconv.core.vocabulary import Kind, Property, builtin

_NUMERIC = (Kind.FLOAT, Kind.INTEGER)
_TRUTHS = {"true": True, "false": False, "1": True, "0": False}


def is_quantity(key: str, value: dict[str, Any]) -> bool:
    known = builtin().property(key)
    return known is not None and known.kind in _NUMERIC and "value" in map(_last, value)


def currency_of(key: str, quantity: dict[str, Any]) -> str | None:
    known = builtin().property(key)
    unit = next((_last(str(member)) for name, member in quantity.items() if _last(name) == "unit"), None)
    return unit if known and is_label(unit, known) else None


def plain(key: str, value: Any) -> Any:
    """`"3"` is 3 for a number, 650 is `"650"` for a name, and `WindingConnection.D` is `D`."""
    known = builtin().property(key)
    if known is None:
        return _number(value) if isinstance(value, float) else value
    if isinstance(value, dict):
        return _number(_quantity({_last(name): member for name, member in value.items()}, known))
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if known.kind in _NUMERIC:
        with suppress(ValueError):
            return int(text) if known.kind is Kind.INTEGER and text.isdigit() else _number(float(text))
    if known.kind is Kind.BOOLEAN:
        return _TRUTHS.get(text.strip().lower(), text)
    return text.strip().removeprefix(f"{known.type.rpartition(':')[2]}.") if known.kind is Kind.ENUM else text


def is_close(a: Any, b: Any) -> bool:
    """Scaling a number of 17 digits to another unit and back can move its last ones."""
    return {type(a), type(b)} in ({float}, {float, int}) and math.isclose(a, b, rel_tol=1e-14)


def _number(number: float) -> float | str:
    if not math.isfinite(number):
        return repr(number)
    return int(number) if number.is_integer() and abs(number) < 1e9 else number


def _quantity(members: dict[str, Any], known: Property) -> float:
    unit, multiplier = (
        members.get(name) and _last(str(members[name]).strip()) for name in ("unit", "multiplier")
    )
    number = float(members["value"])
    if math.isfinite(number) and unit not in (None, "none", known.unit):
        return convert_quantity(number, unit, multiplier, known)
    own = known.multiplier or "none"
    return float(Decimal(repr(number)).scaleb(multipliers()[multiplier or own] - multipliers()[own]))


def _last(name: str) -> str:
    return name.rpartition(".")[2]
