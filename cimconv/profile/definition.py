"""Turns the table of a profile's TOML file into a profile. docs/profiles.md describes the keys."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any, TypeVar

from cimconv.core import data
from cimconv.core.errors import InputError
from cimconv.core.units.scaling import Scales
from cimconv.profile.edits import Edits, Member
from cimconv.profile.names import Names, hint
from cimconv.profile.parts import PartSchema
from cimconv.profile.profile import Profile
from cimconv.profile.rules import Multiplicity
from cimconv.profile.schema import Schema

FORMAT = 1
RECEIVERS = ("pmd",)
# The attribute that defines an object, and what stands before its id.
ID_STYLES = {"ID": ("ID", "_"), "about": ("about", "#_"), "urn": ("about", "urn:uuid:")}

_TEXT, _FLAG, _LIST = "text", "true or false", "a list of names"
_TEXTS, _LISTS = "a table of texts", "a table of lists of names"
_KEYS = {
    **dict.fromkeys(("description", "extends", "namespace", "id-style"), _TEXT),
    **dict.fromkeys(("demote", "cimconv-key"), _FLAG),
    **dict.fromkeys(("keep", "drop", "require", "direction", "parts", "derive"), _LIST),
    **dict.fromkeys(("multiplicities", "units", "source-units", "namespaces", "header"), _TEXTS),
    **dict.fromkeys(("attributes", "enums"), _LISTS),
}

T = TypeVar("T")


class Definition:
    def __init__(self, table: dict[str, Any], label: str) -> None:
        self._label = label
        check_format(table, label)
        self._table = {key: _flat(value) for key, value in table.items() if key != "format"}
        for key, value in self._table.items():
            if key not in _KEYS:
                raise InputError(
                    f"{label}: there is no key {key!r} in a profile{hint(key, [*_KEYS, 'format'])}"
                )
            if not _has_shape(value, _KEYS[key]):
                raise InputError(f"{label}: {key} must be {_KEYS[key]}")

    @property
    def extends(self) -> str | None:
        return self._table.get("extends")

    def extend(self, base: Profile, name: str) -> Profile:
        table = self._table
        namespaces = {**base.namespaces, **dict(self._each("namespaces", _binding))}
        names = Names(base.schema, namespaces)
        with self._reading("parts"):
            base = select_parts(base, table["parts"]) if "parts" in table else base
        with self._reading("id-style"):
            id_style = _one_of(table["id-style"], ID_STYLES) if "id-style" in table else base.id_style
        with self._reading("namespace"):
            namespace = _uri(table["namespace"]) if "namespace" in table else base.namespace
        edits = self._edits(names, base.schema)
        derive = self._each("derive", lambda name: _one_of(name, RECEIVERS))
        return replace(
            base,
            name=name,
            description=table.get("description", ""),
            edits=base.edits if edits == Edits() else (*base.edits, edits),
            enums={**base.enums, **dict(self._each("enums", lambda k, v: (k, names.enum_values(k, v))))},
            source_scales=base.source_scales | self._scales("source-units", names),
            scales=base.scales | self._scales("units", names),
            namespace=namespace,
            namespaces=namespaces,
            id_style=id_style,
            header={**base.header, **dict(self._each("header", _header_field))},
            pure=not table.get("cimconv-key", not base.pure),
            demote=table.get("demote", base.demote),
            derive=tuple(dict.fromkeys((*base.derive, *derive))),
        )

    def _edits(self, names: Names, schema: Schema) -> Edits:
        def kept_class(name: str) -> str:
            if "." in name:
                raise ValueError(f"it takes classes, not {name!r}; list a class's own under [attributes]")
            return names.cls(name)

        def kept(cls: str, keys: list[str]) -> tuple[str, list[str]]:
            return names.cls(cls), [names.property_of(cls, key) for key in keys]

        def bounded(name: str, text: str) -> tuple[Member, Multiplicity]:
            return names.member(name), _multiplicity(text)

        dropped = self._each("drop", lambda name: names.member(name) if "." in name else names.cls(name))
        edits = Edits(
            kept_classes=frozenset(self._each("keep", kept_class)) if "keep" in self._table else None,
            dropped_classes=frozenset(name for name in dropped if isinstance(name, str)),
            kept=dict(self._each("attributes", kept)),
            dropped=tuple(member for member in dropped if isinstance(member, tuple)),
            required=tuple(self._each("require", names.member)),
            multiplicities=dict(self._each("multiplicities", bounded)),
            stated=tuple(self._each("direction", names.role)),
        )
        bounded_below = (member for member, bounds in edits.multiplicities.items() if bounds.min)
        for cls, key in (*edits.required, *bounded_below):
            if any((owner, key) in edits.dropped for owner in schema.lineage(cls)):
                raise InputError(f"{self._label}: {key} is both required and dropped on {cls}")
        return edits

    def _scales(self, key: str, names: Names) -> Scales:
        """A single attribute wins over its datatype, in whatever order they stand."""
        entries = self._each(key, lambda subject, unit: ("." in subject, names.scales(subject, unit)))
        entries.sort(key=lambda entry: entry[0])
        return {attribute: power for _, scales in entries for attribute, power in scales.items()}

    def _each(self, key: str, read: Callable[..., T]) -> list[T]:
        value = self._table.get(key, [])
        with self._reading(key):
            return [read(*pair) for pair in value.items()] if type(value) is dict else list(map(read, value))

    @contextmanager
    def _reading(self, key: str) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise InputError(f"{self._label}: {key}: {error}") from None


def check_format(table: Mapping[str, Any], label: str) -> None:
    number = table.get("format", FORMAT)
    if type(number) is not int or number < 1:
        raise InputError(f"{label}: format must be a whole number, such as {FORMAT}")
    if number > FORMAT:
        raise InputError(f"{label}: it has format {number}, and this cimconv reads {FORMAT}; upgrade cimconv")


def select_parts(profile: Profile, parts: list[str]) -> Profile:
    schema = profile.schema
    if not isinstance(schema, PartSchema):
        raise ValueError(f"{profile.name} has no parts")
    if not parts:
        raise ValueError("it names no part")
    return profile.with_schema(PartSchema(schema.vocabulary, [_one_of(part, schema.parts) for part in parts]))


def _flat(value: Any) -> Any:
    """TOML reads an unquoted `Conductor.length` as a table in a table."""
    if type(value) is not dict:
        return value
    flat: dict[str, Any] = {}
    for key, entry in value.items():
        if type(entry) is dict and entry:
            flat |= {f"{key}.{inner}": one for inner, one in _flat(entry).items()}
        else:
            flat[key] = _as_text(entry)
    return flat


def _as_text(value: Any) -> Any:
    """A multiplicity, a version or a time needs no quotes."""
    if type(value) is datetime:
        return value.isoformat().replace("+00:00", "Z")
    return str(value) if type(value) is int else value


def _has_shape(value: Any, shape: str) -> bool:
    if shape in (_TEXTS, _LISTS):
        inner = _TEXT if shape == _TEXTS else _LIST
        return type(value) is dict and all(_has_shape(entry, inner) for entry in value.values())
    if shape == _LIST:
        return type(value) is list and all(type(entry) is str for entry in value)
    return type(value) is (str if shape == _TEXT else bool)


def _one_of(value: str, choices: Mapping[str, Any] | list[str] | tuple[str, ...]) -> str:
    if value not in choices:
        raise ValueError(f"{value!r} is none of {', '.join(choices)}{hint(value, choices)}")
    return value


def _multiplicity(text: str) -> Multiplicity:
    match = re.fullmatch(r"([0-9]{1,9})(?:\.\.([0-9]{1,9}|[*n]))?", text)
    if match:
        least, most = int(match[1]), None if match[2] in ("*", "n") else int(match[2] or match[1])
        if most is None or most >= max(least, 1):
            return Multiplicity(least, most)
    raise ValueError(f"{text!r} is not a multiplicity such as '1', '0..1' or '1..*'")


def _header_field(name: str, text: str) -> tuple[str, str]:
    fields = data.load("cgmes.toml")["header"]
    if fields[_one_of(name, fields)].get("time") and not _is_time(text):
        raise ValueError(f"{name} is {text!r}, not a time such as '2026-01-02T03:30:00Z'")
    return name, text


def _is_time(text: str) -> bool:
    """As XML Schema's dateTime, which receivers parse."""
    try:
        datetime.fromisoformat(text[:19])
    except ValueError:
        return False
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?", text))


def _uri(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z][\w+.-]*:[^\s<>\"]+", text):
        raise ValueError(f"{text!r} is not a URI")
    return text


def _binding(prefix: str, uri: str) -> tuple[str, str]:
    if prefix in ("cim", "rdf"):
        raise ValueError(f"the prefix {prefix!r} is taken; the key `namespace` sets that of the CIM's names")
    return prefix, _uri(uri)
