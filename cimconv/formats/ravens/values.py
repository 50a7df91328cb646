"""Attribute values, to JSON and back."""

from functools import partial
from typing import Any

import orjson

from cimconv.core.currencies import PARTS, label_key
from cimconv.core.ids import MRID
from cimconv.core.literals import ENUM_VALUE, parse_literal
from cimconv.core.namespaces import local_name
from cimconv.core.ravens_layout import is_class_key
from cimconv.core.units.quantities import convert_quantity
from cimconv.core.values import (
    LARGEST_INTEGER,
    RDF_JSON,
    Compound,
    EnumValue,
    NonFinite,
    RawResource,
    RawText,
    Value,
    parse_float,
)
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.formats.json_parsing import parse_exactly

_NUMERIC = (Kind.FLOAT, Kind.INTEGER)


def to_json(key: str, value: Any, class_key: str, *, bare_enums: bool, prefixed: bool = False) -> Any:
    """A value as RAVENS shows it, or None if it cannot. A compound has bare members, unless it is to be `prefixed`."""
    if isinstance(value, list):
        shown = [
            to_json(key, single, class_key, bare_enums=bare_enums, prefixed=prefixed) for single in value
        ]
        return [single for single in shown if single is not None] or None
    if isinstance(value, Compound):
        spell = partial(to_json, class_key=class_key, bare_enums=bare_enums, prefixed=prefixed)
        members = {
            name: json for name, member in value.props.items() if (json := spell(name, member)) is not None
        }
        known = builtin().property(key)
        is_own = all(name.startswith(f"{value.cls}.") and name in builtin().properties for name in members)
        if known and known.type == value.cls and members and is_own and not prefixed:
            return {_short(name): member for name, member in members.items()}
        return {class_key: value.cls} | members
    if isinstance(value, RawText) and value.datatype == RDF_JSON and not builtin().property(key):
        try:
            return parse_exactly(value.text)
        except orjson.JSONDecodeError:
            return None
    if isinstance(value, RawText | RawResource | NonFinite):
        return None
    known = builtin().property(key)
    if bare_enums and known and isinstance(value, EnumValue) and value.count(".") == 1:
        return value.removeprefix(f"{local_name(known.type)}.")
    return value


def from_json(key: str, value: Any, kind: Kind | None = None) -> Value:
    """A value as the vocabulary types it, else by `kind`, else by its looks. What does not fit is `RawText`.

    Raises ValueError for a quantity that cannot be converted.
    """
    known = builtin().property(key)
    if isinstance(value, list):
        return _list(key, value, kind)
    if isinstance(value, dict):
        if known and known.kind in _NUMERIC and is_quantity(value):
            return _typed(quantity_in(value, known), known)
        return _compound(value, known) or _as_json(value)
    if known:
        return _typed(value, known)
    if isinstance(value, str) and (
        kind is Kind.ENUM or (kind is None and value.partition(".")[0] in builtin().enums)
    ):
        return EnumValue(value) if ENUM_VALUE.fullmatch(value) else value
    return _typed(value, None)


def class_of(obj: dict[str, Any]) -> Any:
    return next((value for key, value in obj.items() if is_class_key(key)), None)


def is_object(value: Any) -> bool:
    """Whether a JSON value under a key that the vocabulary lacks is an object in its own right."""
    if not isinstance(value, dict):
        return False
    cls = class_of(value)
    entry = builtin().classes.get(cls) if isinstance(cls, str) else None
    if cls is None:
        domains = (known.domain for known in map(builtin().property, value) if known)
        entry = next((builtin().classes.get(domain) for domain in domains), None)
    return isinstance(value.get(MRID), str) or (entry is not None and not entry.get("compound"))


def holds_objects(value: Any) -> bool:
    members = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    filled = [member for member in members if member not in (None, {})]
    return is_object(value) or (bool(filled) and all(map(is_object, filled)))


def is_quantity(value: Any) -> bool:
    return isinstance(value, dict) and "value" in map(_short, value)


def quantity_unit(value: dict[str, Any]) -> str | None:
    return _symbol({_short(key): member for key, member in value.items()}.get("unit"))


def labels_of(key: str, quantity: dict[str, Any]) -> dict[str, str]:
    """The properties that keep the currency of an amount of money, as the source spelled it."""
    members = {_short(name): member for name, member in quantity.items() if member is not None}
    return {label_key(key, part): str(members[part]) for part in PARTS if part in members}


def json_text(value: Any) -> str:
    """Unlike orjson, the standard library keeps NaN and integers of any size."""
    import json

    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _as_json(value: Any) -> RawText:
    return RawText(json_text(value), datatype=RDF_JSON)


def _typed(value: str | float | bool, known: Property | None) -> Value:
    if isinstance(value, int) and abs(value) > LARGEST_INTEGER:
        value = str(value)
    if known is None or (known.kind is Kind.FLOAT and type(value) in (float, int, NonFinite)):
        return value
    text = str(value).lower() if isinstance(value, bool) else str(value)
    try:
        return RawText(text) if isinstance(value, NonFinite) else parse_literal(text, known)
    except ValueError:
        return RawText(text)


def _list(key: str, values: list[Any], kind: Kind | None) -> Value:
    """Repeated statements, where they can give the same array back."""
    known = builtin().property(key)
    if values and not any(value is None or isinstance(value, list) for value in values):
        singles = [from_json(key, value, kind) for value in values]
        is_set = len(set(singles)) == len(singles) and not any(
            isinstance(single, RawText) for single in singles
        )
        if is_set and (known.many or len(singles) == 1 if known else len(singles) > 1):
            return singles if len(singles) > 1 else singles[0]
    return _as_json(values)


def _compound(obj: dict[str, Any], known: Property | None) -> Compound | None:
    cls = class_of(obj)
    if known and known.kind is not Kind.COMPOUND:
        return None
    cls = known.type if known and cls is None else cls
    members = {
        f"{cls}.{key}" if known and f"{cls}.{key}" in builtin().properties else key: value
        for key, value in obj.items()
        if not is_class_key(key) and value is not None
    }
    if not isinstance(cls, str) or not all("." in key or ":" in key for key in members):
        return None
    return Compound(cls, {key: from_json(key, value) for key, value in members.items()})


def quantity_in(obj: dict[str, Any], known: Property) -> float:
    members = {_short(key): value for key, value in obj.items() if not is_class_key(key)}
    if strange := members.keys() - {"value", "unit", "multiplier"}:
        raise ValueError(f"a quantity has a value, a unit and a multiplier, but no {min(strange)!r}")
    try:
        number = parse_float(str(members["value"]))
    except ValueError:
        raise ValueError(f"its value {members['value']!r} is not a number") from None
    if isinstance(number, NonFinite):
        return number
    return convert_quantity(number, _symbol(members.get("unit")), _symbol(members.get("multiplier")), known)


def _short(key: str) -> str:
    return key.rpartition(".")[2]


def _symbol(value: Any) -> str | None:
    return None if value is None else _short(str(value).strip())
