"""RDF's terms, and how ids and names become IRIs and come back.

rdflib's own terms respell literals, and pyoxigraph's make a new string at every look.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias
from urllib.parse import quote, unquote

from cimconv.core.findings import Place
from cimconv.core.ids import bare
from cimconv.core.values import RDF

XSD = "http://www.w3.org/2001/XMLSchema#"
BOOLEAN, DOUBLE, INTEGER = (XSD + name for name in ("boolean", "double", "integer"))

# The header that says that a graph is in base units.
HEADER = "urn:cimconv:model"
# Each of these is followed, percent-encoded, by something that cannot stand for itself in RDF.
ID = "urn:cimconv:id:"
NAMESPACE = "urn:cimconv:namespace:"
RAW_RESOURCE = "urn:cimconv:resource:"
RAW_TEXT = "urn:cimconv:text:"
# What relative IRIs are resolved against, so that ids do not depend on where a file lies.
BASE = "cimconv://input/"
UUID_BASE = "urn:uuid:"

_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_UNRESERVED = re.compile(r"[A-Za-z0-9_.~-]+")
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:")
_CHARACTERS = r"(?:[\w\-.~:/?@!$&'()*+,;=]|%[0-9A-Fa-f]{2})*+"
_ABSOLUTE = re.compile(rf"{_SCHEME.pattern}{_CHARACTERS}(#{_CHARACTERS})?")


class Iri(str):
    __slots__ = ()


TYPE = Iri(RDF + "type")


class Literal(NamedTuple):
    text: str
    datatype: str | None = None
    language: str | None = None


@dataclass(eq=False, slots=True)
class Node:
    """A subject and its triples, as two lists of one length. With no IRI it is a blank node."""

    iri: Iri | None = None
    predicates: list[Iri] = field(default_factory=list)
    terms: "list[Term]" = field(default_factory=list)
    place: Place | None = None

    def add(self, predicate: Iri, terms: "Iterable[Term]") -> None:
        for term in terms:
            self.predicates.append(predicate)
            self.terms.append(term)

    def by_predicate(self) -> "dict[Iri, list[Term]]":
        grouped: dict[Iri, list[Term]] = {}
        for predicate, term in zip(self.predicates, self.terms, strict=True):
            grouped.setdefault(predicate, []).append(term)
        return grouped


Term: TypeAlias = Iri | Literal | Node


def has_scheme(iri: str) -> bool:
    return _SCHEME.match(iri) is not None


def is_absolute(iri: str) -> bool:
    return _ABSOLUTE.fullmatch(iri) is not None


def is_valid(iri: str) -> bool:
    """Whether a strict parser takes it. pyoxigraph also knows the rules for ports and for rare characters."""
    from pyoxigraph import NamedNode

    try:
        return is_absolute(iri) and bool(NamedNode(iri))
    except ValueError:
        return False


def is_web_address(iri: str) -> bool:
    """Only these are safe as they are: JSON-LD would take another scheme for a prefix of that name."""
    return iri.startswith(("http://", "https://")) and is_valid(iri)


def encoded(text: str) -> str:
    return quote(text, safe="")


def decoded(text: str) -> str:
    try:
        return unquote(text, errors="strict") if "%" in text else text
    except UnicodeDecodeError:
        return text


def iri_of(id: str) -> Iri:
    if _UUID.fullmatch(id):
        return Iri(f"urn:uuid:{id}")
    if _UNRESERVED.fullmatch(id):
        return Iri(ID + id)
    return Iri(id if is_web_address(id) and id_of(id) == id else ID + encoded(id))


def id_of(iri: str) -> str:
    """As in CIMXML, `#_x` and `urn:uuid:x` are the id `x`. An IRI of no such form is an id as a whole."""
    if iri.startswith(ID):
        return decoded(iri.removeprefix(ID)) or str(iri)
    where, _, fragment = iri.partition("#")
    if fragment.startswith("_") or _UUID.fullmatch(fragment) or where.startswith((BASE, "file:")):
        return decoded(bare(fragment or where.removeprefix(BASE))) or str(iri)
    return (where.startswith(UUID_BASE) and bare(iri)) or str(iri)


def is_universal(iri: str) -> bool:
    """Whether every IRI with this one's id means the same object, as those of sibling documents do."""
    is_in_named_document = iri.startswith(UUID_BASE) and iri.find("#") > len(UUID_BASE)
    is_local = iri.startswith(("urn:", BASE, "file:")) and not is_in_named_document
    is_in_cimxml = iri.partition("#")[0].lower().endswith((".xml", ".rdf"))
    return is_local or is_in_cimxml or _UUID.fullmatch(id_of(iri)) is not None
