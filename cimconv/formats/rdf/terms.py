"""RDF's terms, and how ids and names become IRIs and come back.

rdflib's own terms will not do: they respell literals, and log about those that are not of their type.
"""

import re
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

_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_CHARACTERS = r"(?:[\w\-.~:/?@!$&'()*+,;=]|%[0-9A-Fa-f]{2})*+"
_ABSOLUTE = re.compile(rf"[A-Za-z][A-Za-z0-9+.\-]*:{_CHARACTERS}(#{_CHARACTERS})?")


class Iri(str):
    __slots__ = ()


TYPE = Iri(RDF + "type")


class Literal(NamedTuple):
    text: str
    datatype: str | None = None
    language: str | None = None


@dataclass(eq=False, slots=True)
class Node:
    """A subject and all that is said of it. With no IRI it is a blank node."""

    iri: Iri | None = None
    values: "dict[Iri, list[Term]]" = field(default_factory=dict)
    place: Place | None = None


Term: TypeAlias = Iri | Literal | Node


def is_absolute(iri: str) -> bool:
    return _ABSOLUTE.fullmatch(iri) is not None


def is_web_address(iri: str) -> bool:
    """Only these are safe as they are: JSON-LD would take another scheme for a prefix of that name."""
    return iri.startswith(("http://", "https://")) and is_absolute(iri)


def encoded(text: str) -> str:
    return quote(text, safe="")


def decoded(text: str) -> str:
    try:
        return unquote(text, errors="strict")
    except UnicodeDecodeError:
        return text


def iri_of(id: str) -> Iri:
    if _UUID.fullmatch(id):
        return Iri(f"urn:uuid:{id}")
    return Iri(id if is_web_address(id) and id_of(id) == id else ID + encoded(id))


def id_of(iri: str) -> str:
    """As in CIMXML, `#_x` and `urn:uuid:x` are the id `x`. An IRI of no such form is an id as a whole."""
    if iri.startswith(ID):
        return decoded(iri.removeprefix(ID)) or str(iri)
    if iri.startswith("urn:uuid:"):
        return bare(iri) or str(iri)
    where, _, fragment = iri.partition("#")
    if fragment.startswith("_") or _UUID.fullmatch(fragment) or where.startswith((BASE, "file:")):
        return decoded(bare(fragment or where.removeprefix(BASE))) or str(iri)
    return str(iri)


def is_universal(iri: str) -> bool:
    """Whether every IRI with this one's id means the same object, as those of sibling documents do."""
    return iri.startswith(("urn:", BASE, "file:")) or _UUID.fullmatch(id_of(iri)) is not None
