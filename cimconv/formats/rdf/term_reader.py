"""Translates one file's IRIs and literals into the model's names, ids and values."""

import re
from collections import Counter
from contextlib import suppress

from cimconv.core.caching import Cache
from cimconv.core.literals import ENUM_VALUE, parse_literal
from cimconv.core.namespaces import is_cim, prefix_for, well_known
from cimconv.core.records import Document
from cimconv.core.values import (
    RDF_JSON,
    EnumValue,
    RawResource,
    RawText,
    Ref,
    Single,
    parse_boolean,
    parse_float,
    parse_integer,
)
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.terms import XSD, Iri, Literal

_WHOLE = re.compile(r"(non)?(positive|negative)?integer|(unsigned)?(long|int|short|byte)", re.IGNORECASE)
_PARSERS = {"boolean": parse_boolean, "decimal": parse_float, "double": parse_float, "float": parse_float}
_PREFIX = re.compile(r"(?!xml)[A-Za-z][\w.-]*", re.IGNORECASE)


class Meanings:
    """The document is given its CIM namespace, at the first CIM name, and the namespaces of its enums."""

    def __init__(self, statements: Statements, document: Document, namespaces: dict[str, str]) -> None:
        self._statements = statements
        self._document = document
        self._namespaces = namespaces
        self._prefixes = {uri: prefix for prefix, uri in (well_known() | statements.prefixes).items()}
        self._holders = Counter(terms.id_of(node.iri) for node in statements.nodes.values() if node.iri)
        self.names = Cache(self._name)
        self.refs = Cache(self._ref)

    def literal(self, key: str, literal: Literal) -> Single:
        text, datatype, language = literal
        if datatype and datatype.startswith(terms.RAW_TEXT):
            return RawText(text, None, terms.decoded(datatype.removeprefix(terms.RAW_TEXT)) or None)
        if datatype != RDF_JSON:
            with suppress(ValueError):
                known = builtin().property(key)
                return parse_literal(text, known) if known else _by_datatype(text, datatype or "")
        return RawText(text, language, datatype)

    def resource(self, key: str, iri: Iri) -> Single:
        if iri.startswith(terms.RAW_RESOURCE):
            return RawResource(terms.decoded(iri.removeprefix(terms.RAW_RESOURCE)))
        known = builtin().property(key)
        kind = known.kind if known else None
        if kind in (Kind.LINK, Kind.COMPOUND):
            return self.refs[iri]
        if kind in (Kind.ENUM, None) and (enum := self._enum(key, iri, is_known=bool(known))):
            return enum
        if kind is None:
            return self.refs[iri]
        return str(iri) if kind is Kind.TEXT else RawResource(str(iri))

    def _enum(self, key: str, iri: Iri, *, is_known: bool) -> EnumValue | None:
        namespace, local = self._split(iri)
        if not ENUM_VALUE.fullmatch(local):
            return None
        is_object = iri in self._statements.nodes or terms.id_of(iri) != iri
        if not is_known and (is_object or not namespace.endswith("#")):
            return None
        if not self._is_cim(namespace):
            self._document.enum_namespaces.setdefault(key, namespace)
        return EnumValue(local)

    def _ref(self, iri: Iri) -> Ref:
        """`http://a#_1` and `http://b#_1` are two objects, so neither can have the id `1`."""
        id = terms.id_of(iri)
        is_shared = self._holders[id] > (iri in self._statements.nodes)
        return Ref(iri if is_shared and not terms.is_universal(iri) else id)

    def _name(self, iri: Iri) -> str:
        namespace, local = self._split(iri)
        if self._is_cim(namespace):
            self._document.namespace = self._document.namespace or namespace
            return local
        declared = self._prefixes.get(namespace, "")
        if namespace.startswith(terms.NAMESPACE):
            namespace = terms.decoded(namespace.removeprefix(terms.NAMESPACE).removesuffix("#"))
        return f"{prefix_for(namespace, declared if _PREFIX.fullmatch(declared) else None, self._namespaces)}:{local}"

    def _is_cim(self, namespace: str) -> bool:
        return is_cim(namespace) or namespace == self._statements.prefixes.get("cim")

    def _split(self, iri: str) -> tuple[str, str]:
        """After the last delimiter, or later if a declared namespace ends in none."""
        end = max(iri.rfind("#"), iri.rfind("/"), iri.rfind(":")) + 1
        end = max([end, *(len(uri) for uri in self._prefixes if iri.startswith(uri) and iri != uri)])
        return iri[:end], terms.decoded(iri[end:])


def _by_datatype(text: str, datatype: str) -> Single:
    """For an attribute that no vocabulary knows."""
    name = datatype.removeprefix(XSD)
    if name in _PARSERS:
        return _PARSERS[name](text)
    return parse_integer(text) if _WHOLE.fullmatch(name) else text
