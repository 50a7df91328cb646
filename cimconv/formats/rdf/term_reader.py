"""Translates one file's IRIs and literals into the model's names, ids and values."""

import re
from collections import Counter
from contextlib import suppress

from cimconv.core.caching import Cache
from cimconv.core.ids import bare
from cimconv.core.literals import ENUM_VALUE, parse_literal, read_literal
from cimconv.core.namespaces import is_cim, local_name, prefix_for, well_known
from cimconv.core.records import Document
from cimconv.core.units.stated import is_plain_datatype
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
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.terms import XSD, Iri, Literal, Term

_WHOLE = re.compile(r"(non)?(positive|negative)?integer|(unsigned)?(long|int|short|byte)", re.IGNORECASE)
_PARSERS = {"boolean": parse_boolean, "decimal": parse_float, "double": parse_float, "float": parse_float}
_PREFIX = re.compile(r"(?!xml)[A-Za-z][\w.-]*", re.IGNORECASE)
# How JSON-LD respells a JSON number with a fraction.
_CANONICAL_DOUBLE = re.compile(r"-?[0-9]\.[0-9]+E-?[0-9]{1,2}")


class Meanings:
    """The document is given its CIM namespace, at the first CIM name, and the namespaces of its enums."""

    def __init__(self, statements: Statements, document: Document, namespaces: dict[str, str]) -> None:
        self._statements = statements
        self._document = document
        self._namespaces = namespaces
        self._prefixes = {uri: prefix for prefix, uri in sorted(statements.prefixes.items(), reverse=True)}
        self._prefixes = {uri: prefix for prefix, uri in well_known().items()} | self._prefixes
        self._lengths = sorted({len(uri) for uri in self._prefixes}, reverse=True)
        self._is_cim: Cache[str, bool] = Cache(
            lambda uri: is_cim(uri) or uri == statements.prefixes.get("cim")
        )
        self._has_uuid_base = (statements.base or "").startswith(terms.UUID_BASE)
        self.names = Cache(self._name)
        self.refs: Cache[Term, Ref] = Cache(self._ref)
        """Raises ValueError for a term that is no IRI."""
        subjects = [node.iri for node in statements.nodes.values() if node.iri]
        ids = list(map(Ref, map(self._id if self._has_uuid_base else terms.id_of, subjects)))
        self._holders = Counter(ids)
        self.has_shared_ids = len(self._holders) < len(ids)
        self.refs.update(() if self.has_shared_ids else zip(subjects, ids, strict=True))

    def literal(self, key: str, literal: Literal) -> Single:
        """A number is in the file's units, unless it is `Measured`."""
        text, datatype, language = literal
        if datatype and datatype.startswith(terms.RAW_TEXT):
            return RawText(text, None, terms.decoded(datatype.removeprefix(terms.RAW_TEXT)) or None)
        if datatype != RDF_JSON:
            with suppress(ValueError):
                known = builtin().property(key)
                return _by_vocabulary(literal, known) if known else _by_datatype(text, datatype or "")
        return RawText(text, language, datatype and str(datatype))

    def resource(self, key: str, iri: Iri) -> Single:
        if iri.startswith(terms.RAW_RESOURCE):
            return RawResource(terms.decoded(iri.removeprefix(terms.RAW_RESOURCE)))
        known = builtin().property(key)
        kind = known.kind if known else None
        if kind in (Kind.LINK, Kind.COMPOUND):
            return self.refs[iri]
        if kind in (Kind.ENUM, None) and (enum := self._enum(key, iri, known)):
            return enum
        if kind is None:
            return self.refs[iri]
        return str(iri) if kind is Kind.TEXT else RawResource(str(iri))

    def _enum(self, key: str, iri: Iri, known: Property | None) -> EnumValue | None:
        namespace, local = self._split(iri)
        if not ENUM_VALUE.fullmatch(local):
            end = _after_delimiter(iri)
            namespace, local = iri[:end], terms.decoded(iri[end:])
        if known and local in builtin().enums.get(known.type, ()):
            return EnumValue(f"{local_name(known.type)}.{local}")
        if not ENUM_VALUE.fullmatch(local):
            return None
        is_object = iri in self._statements.nodes or terms.id_of(iri) != iri
        if not known and (is_object or not namespace.endswith("#")):
            return None
        if not self._is_cim[namespace] and not namespace.startswith(terms.BASE):
            self._document.enum_namespaces.setdefault(key, namespace)
        return EnumValue(local)

    def _id(self, iri: str) -> str:
        """Under the base `urn:uuid:`, the rules of IRIs make `urn:x` of `x`, where `urn:uuid:x` is meant."""
        if self._has_uuid_base and iri.startswith("urn:") and iri.count(":") == 1:
            return terms.decoded(bare(iri.removeprefix("urn:").rpartition("#")[2])) or str(iri)
        return terms.id_of(iri)

    def _ref(self, iri: Term) -> Ref:
        """`http://a#_1` and `http://b#_1` are two objects, so neither can have the id `1`."""
        if not isinstance(iri, Iri):
            raise ValueError(iri)
        id = Ref(self._id(iri))
        is_shared = self._holders[id] > (iri in self._statements.nodes)
        is_own = self._has_uuid_base and iri.startswith(f"{self._statements.base}#")
        return Ref(iri) if is_shared and not is_own and not terms.is_universal(iri) else id

    def _name(self, iri: Iri) -> str:
        namespace, local = self._split(iri)
        if not local:  # a class or a property must have a name, so the last part of the namespace is taken
            end = _after_delimiter(iri.rstrip("#/:"))
            namespace, local = iri[:end], iri[end:].replace(":", "")
        if self._is_cim[namespace]:
            self._document.namespace = self._document.namespace or namespace
            return local
        declared = self._prefixes.get(namespace, "")
        if namespace.startswith(terms.NAMESPACE):
            namespace = terms.decoded(namespace.removeprefix(terms.NAMESPACE).removesuffix("#"))
        return f"{prefix_for(namespace, declared if _PREFIX.fullmatch(declared) else None, self._namespaces)}:{local}"

    def _split(self, iri: str) -> tuple[str, str]:
        """After the last delimiter, or later if a declared namespace ends in none. A CIM name is never cut."""
        end = _after_delimiter(iri)
        if not self._is_cim[iri[:end]]:
            end = next((n for n in self._lengths if end < n < len(iri) and iri[:n] in self._prefixes), end)
        return iri[:end], terms.decoded(iri[end:])


def as_written(key: str, value: Single, term: Term) -> Single:
    """The literal, if it says more than its value: a language, a unit, or the digits of an extension's number."""
    if not isinstance(term, Literal) or isinstance(value, RawText):
        return value
    if term.language:
        return RawText(term.text, term.language) if type(value) is str else value
    is_respelled = type(value) in (int, float) and not builtin().property(key) and str(value) != term.text
    is_respelled = is_respelled and not _CANONICAL_DOUBLE.fullmatch(term.text)
    if is_respelled or not is_plain_datatype(term.datatype):
        return RawText(term.text, None, str(term.datatype))
    return value


def _after_delimiter(iri: str) -> int:
    return max(iri.rfind("#"), iri.rfind("/"), iri.rfind(":")) + 1


def _by_vocabulary(literal: Literal, known: Property) -> Single:
    text, datatype, _ = literal
    if known.kind is Kind.ENUM:  # in JSON-LD, `cim:PhaseCode.A` is text unless the context says otherwise
        word = text[_after_delimiter(text) :]
        return parse_literal(word if ENUM_VALUE.fullmatch(word) else text, known)
    if known.kind is Kind.TEXT and datatype == terms.DOUBLE and _CANONICAL_DOUBLE.fullmatch(text):
        return repr(float(text))
    return read_literal(RawText(text, None, datatype), known)


def _by_datatype(text: str, datatype: str) -> Single:
    """For an attribute that no vocabulary knows."""
    name = datatype.removeprefix(XSD)
    if name in _PARSERS:
        return _PARSERS[name](text)
    return parse_integer(text) if _WHOLE.fullmatch(name) else text
