"""Translates one document's tags, references and enum values into the model's names and ids."""

import re
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from cimconv.core.caching import Cache
from cimconv.core.errors import LimitError
from cimconv.core.ids import bare
from cimconv.core.literals import ENUM_VALUE, PARSERS
from cimconv.core.namespaces import CIM100, MOST_NAMESPACES, is_cim, prefix_for
from cimconv.core.records import Document
from cimconv.core.values import RDF, EnumValue, Ref, Single
from cimconv.core.vocabulary import Kind, builtin

ID, ABOUT, NODE_ID, RESOURCE, DATATYPE, PARSE_TYPE, TYPE = (
    f"{{{RDF}}}{name}" for name in ("ID", "about", "nodeID", "resource", "datatype", "parseType", "type")
)
XML = "{http://www.w3.org/XML/1998/namespace}"
ID_ATTRIBUTES = {ID: "ID", ABOUT: "about", NODE_ID: "nodeID"}

_VALUES_REMEMBERED = 2000
_ENUM = re.compile(rf"(.*[#/:]|)({ENUM_VALUE.pattern})")
_LOOKS_LIKE_ENUM = re.compile(r"https?://.*#[A-Z][A-Za-z0-9]*\.\w+")


class Name(NamedTuple):
    name: str
    namespace: str | None
    """Its CIM namespace, if that is not the document's."""


@dataclass(frozen=True, eq=False, slots=True)
class Table:
    """Values by their spelling. It is no `Cache`, as a plain dict and a plain call are quicker."""

    read: Callable[[str], Single]
    """Raises ValueError for a value that is not plain."""
    known: dict[str, Single] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Slot:
    """How a property's plain values are read."""

    key: str
    literals: Table | None
    """None for text, which needs no reading."""
    resources: Table


def _refuse(value: str) -> Single:
    raise ValueError(value)


_NOTHING = Table(_refuse)
NO_SLOT = Slot("", _NOTHING, _NOTHING)


class Terms:
    """Each tag and each distinct value is worked out once."""

    def __init__(
        self,
        document: Document,
        declared: Mapping[str | None, str],
        namespaces: dict[str, str],
        defined: Container[str] = (),
    ) -> None:
        self._document = document
        self._declared = dict(declared)
        self.declare(declared)
        self._namespaces = namespaces
        document.namespace = self._declared.get("cim") or next(filter(is_cim, self._declared.values()), "")
        self._enum_namespaces: dict[str, str] = {}
        self._literals = {kind: Table(parse) for kind, parse in PARSERS.items()}
        self.floats = self._literals[Kind.FLOAT]
        self.spellings: dict[str, Ref] = {}
        """As spelled, each reference whose target was not among `defined` when it was read."""
        self._defined = defined
        self.refs = Table(self._plain_ref)
        self.names = Cache(self._name)
        self.slots: Cache[Any, Slot] = Cache(self._slot)

    def declare(self, declared: Mapping[str | None, str]) -> None:
        """Take note of prefixes declared below the root."""
        if len(declared) > MOST_NAMESPACES:
            raise LimitError(f"{self._document.name}: it declares more than {MOST_NAMESPACES} namespaces")
        if len(self._declared) < 2 * MOST_NAMESPACES and not declared.keys() <= self._declared.keys():
            self._declared = {**declared, **self._declared}

    def forget(self) -> None:
        """Most values occur once. Tables that held them all would outgrow the processor's cache."""
        for table in (self.refs, *self._literals.values()):
            if len(table.known) > _VALUES_REMEMBERED:
                table.known.clear()

    def close(self) -> None:
        self._defined, self.spellings = (), {}  # or they would stay until the garbage collector came by
        self._document.namespace = self._document.namespace or CIM100
        for key, namespace in self._enum_namespaces.items():
            if namespace != self._document.namespace or ":" in key or not builtin().property(key):
                self._document.enum_namespaces[key] = namespace

    def qualified(self, tag: str) -> str:
        """The name of a tag where a second CIM namespace cannot be remembered beside it."""
        name, namespace = self.names[tag]
        return f"{prefix_for(namespace, None, self._namespaces)}:{name}" if namespace else name

    def expand(self, resource: str) -> str:
        """Some producers write `cim:PhaseCode.ABC`, though RDF/XML has no prefixes in values."""
        prefix, colon, rest = resource.partition(":")
        return self._declared[prefix] + rest if colon and prefix in self._declared else resource

    def local(self, resource: str) -> str:
        """A reference without the part that names this or a sibling document."""
        where, hash_sign, fragment = resource.partition("#")
        is_ours = where == (self._document.base or "").partition("#")[0] or ":" not in where
        return hash_sign + fragment if fragment and is_ours else resource

    def ref(self, resource: str) -> Ref:
        return self.spellings.setdefault(resource, Ref(bare(self.local(resource))))

    def enum(self, key: str, resource: str) -> tuple[EnumValue, bool] | None:
        """An enum value, and whether it is in the namespace that the property's first value was in."""
        match = _ENUM.fullmatch(resource)
        if not match or not (builtin().property(key) or _LOOKS_LIKE_ENUM.fullmatch(resource)):
            return None
        return EnumValue(match[2]), self._enum_namespaces.setdefault(key, match[1]) == match[1]

    def _name(self, tag: str) -> Name:
        uri, _, local = tag.removeprefix("{").rpartition("}")
        if uri and (uri == self._document.namespace or is_cim(uri)):
            self._document.namespace = self._document.namespace or uri
            return Name(local, None if uri == self._document.namespace else uri)
        declared = next((prefix for prefix, bound in self._declared.items() if bound == uri and prefix), None)
        return Name(f"{prefix_for(uri, declared, self._namespaces)}:{local}", None)

    def _slot(self, tag: str) -> Slot:
        key, namespace = self.names[tag]
        known = builtin().property(key)
        if namespace or tag == TYPE:
            return Slot(key, _NOTHING, _NOTHING)
        if known is None or known.kind is Kind.ENUM:
            resources = Table(partial(self._plain_resource, key))
            return Slot(key, _NOTHING if known else None, resources)
        if known.kind in (Kind.LINK, Kind.COMPOUND):
            return Slot(key, _NOTHING, self.refs)
        return Slot(
            key, None if known.kind is Kind.TEXT else self._literals.get(known.kind, _NOTHING), _NOTHING
        )

    def _plain_resource(self, key: str, resource: str) -> Single:
        value, is_usual = self.enum(key, self.expand(resource)) or (None, False)
        if value and is_usual:
            return value
        if value or builtin().property(key):
            raise ValueError(resource)
        return self._plain_ref(resource)

    def _plain_ref(self, resource: str) -> Ref:
        id = bare(resource)
        if not id or "#" in id or ":" in id:
            raise ValueError(resource)
        if id in self._defined:
            return Ref(id)
        ref = self.spellings[resource] = Ref(id)
        return ref
