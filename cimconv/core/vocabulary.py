"""Classes, properties and their types, as compiled into `profiles/vocabularies/`."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from typing import Any

from cimconv.core import data
from cimconv.core.caching import Cache


class Kind(StrEnum):
    TEXT = "string"
    FLOAT = "float"
    INTEGER = "integer"
    BOOLEAN = "boolean"
    ENUM = "enum"
    LINK = "link"
    COMPOUND = "compound"


@dataclass(frozen=True, slots=True)
class Property:
    """An attribute, or one end (a role) of an association."""

    name: str
    domain: str
    kind: Kind
    type: str
    """A primitive, datatype, enum or class."""
    many: bool = False
    required: bool = False
    inverse: str | None = None
    usual: bool = False
    """Whether this is the end of its association that CIMXML usually states."""
    unit: str | None = None
    multiplier: str | None = None


class Vocabulary:
    """One compiled vocabulary. Entries are worked out as they are asked for, which keeps start-up short."""

    def __init__(self, table: dict[str, Any]) -> None:
        self.namespace: str = table["namespace"]
        self.namespaces: dict[str, str] = table.get("namespaces", {})
        self.classes: dict[str, dict[str, Any]] = table["classes"]
        self.properties: dict[str, dict[str, Any]] = table["properties"]
        self.datatypes: dict[str, dict[str, str]] = table.get("datatypes", {})
        self.enums: dict[str, list[str]] = table.get("enums", {})
        self.parts: dict[str, dict[str, Any]] = table.get("parts", {})
        self._lineages = Cache(self._lineage)
        self._properties = Cache(self._property)

    def lineage(self, cls: str) -> tuple[str, ...]:
        """The class and its ancestors, nearest first. An unknown class has no ancestors."""
        return self._lineages[cls]

    def is_a(self, cls: str, ancestor: str) -> bool:
        return ancestor in self._lineages[cls]

    def property(self, name: str) -> Property | None:
        return self._properties[name]

    def inverse(self, role: str) -> str | None:
        known = self._properties[role]
        return known.inverse if known else None

    def is_many(self, name: str) -> bool:
        """Whether several values are in order. They are for an unknown property."""
        known = self._properties[name]
        return known is None or known.many

    def _lineage(self, cls: str) -> tuple[str, ...]:
        lineage = [cls]
        while (parent := self.classes.get(lineage[-1], {}).get("parent")) and parent not in lineage:
            lineage.append(parent)
        return tuple(lineage)

    def _property(self, name: str) -> Property | None:
        if name in self.properties:
            return self._declared(name)
        # Attributes move up the hierarchy between CIM versions: `Terminal.connected` became
        # `ACDCTerminal.connected`. The old name keeps its spelling and borrows the type.
        cls, _, short = name.partition(".")
        for ancestor in self.lineage(cls)[1:]:
            if f"{ancestor}.{short}" in self.properties:
                lender = self._declared(f"{ancestor}.{short}")
                return replace(lender, name=name, domain=cls, inverse=None, usual=True, required=False)
        return None

    def _declared(self, name: str) -> Property:
        entry = self.properties[name]
        datatype = self.datatypes.get(entry["type"], {})
        return Property(
            name=name,
            domain=entry.get("domain") or name.partition(".")[0],
            kind=self._kind(datatype.get("base") or entry["type"]),
            type=entry["type"],
            many=entry.get("many", False),
            required=entry.get("required", False),
            inverse=entry.get("inverse"),
            usual=entry.get("usual", False),
            unit=datatype.get("unit"),
            multiplier=datatype.get("multiplier"),
        )

    def _kind(self, type_name: str) -> Kind:
        if type_name in self.enums:
            return Kind.ENUM
        if type_name in self.classes:
            return Kind.COMPOUND if self.classes[type_name].get("compound") else Kind.LINK
        return Kind(type_name)


@cache
def builtin(name: str = "all") -> Vocabulary:
    """A vocabulary that ships with cimconv. Every model is read with `all`, the union of the others."""
    return Vocabulary(data.load(f"vocabularies/{name}.json"))


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message about a name that may be misspelt."""
    from difflib import get_close_matches

    # Comparing with every name of the CIM is slow, and a slip seldom changes the length by much.
    near = [other for other in known if abs(len(other) - len(name)) <= 3 and other != name]
    close = [other for other in near if other.lower() == name.lower()]
    close = close or get_close_matches(name, near, n=1, cutoff=0.85)
    return f"; did you mean {close[0]!r}?" if close else ""
