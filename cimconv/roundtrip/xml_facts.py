"""The values of CIMXML statements, for the round trip's own reader. Two spellings of one value give one fact."""

import re
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from cimconv.core.caching import Cache
from cimconv.core.namespaces import is_cim, well_known
from cimconv.core.vocabulary import Kind, builtin

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
TYPE = RDF + "type"

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_CODE = re.compile(r"\+|-?0[0-9]")
_WORDS = {
    "true": True,
    "false": False,
    "nan": "NaN",
    "inf": "INF",
    "-inf": "-INF",
    "+nan": "NaN",
    "-nan": "NaN",
}

Fact: TypeAlias = tuple[str, Any]
"""A predicate and a value: text, a number, a `Resource`, a `Tagged`, or the frozenset of a nested element's facts."""


class Resource(NamedTuple):
    id: str


class Tagged(NamedTuple):
    text: str
    language: str


class Spellings:
    """The fact that each spelling of a property states. Documents that share these share their facts."""

    def __init__(self) -> None:
        self.classes: Cache[Any, Fact] = Cache(_class)
        self.literals: Cache[Any, Cache[str, Fact]] = Cache(
            lambda key: Cache(partial(_literal, key, _kind(key)))
        )
        """By tag and text."""
        self.references: Cache[str, Cache[Any, Cache[str, Fact]]] = Cache(
            lambda base: Cache(lambda key: Cache(partial(_reference, base, key, _kind(key))))
        )
        """By `xml:base`, tag and URI."""


def _reference(base: str, key: str, kind: Kind | None, uri: str) -> Fact:
    if key == TYPE:
        return key, Resource(base + uri if uri.startswith("#") else uri)
    return key, Resource(uri if kind is Kind.ENUM else bare(local(base, uri)))


def local(base: str, uri: str) -> str:
    where, _, fragment = uri.partition("#")
    return f"#{fragment}" if fragment and (where == base or ":" not in where) else uri


def _literal(key: str, kind: Kind | None, text: str) -> Fact:
    """Text is exact. Numbers and booleans count by value, but `001` in an unknown attribute is a code."""
    if kind is Kind.TEXT:
        return key, text
    word = text.strip().lower()
    if kind is None and _CODE.match(word):
        return key, text
    if not _NUMBER.fullmatch(word):
        return key, _WORDS.get(word.replace("infinity", "inf").replace("+inf", "inf"), text)
    is_count = kind is not Kind.FLOAT and len(word) < 100 and word.lstrip("+-").isdigit()
    return key, int(word) if is_count else float(word)


def _class(tag: Any) -> Fact:
    return TYPE, Resource(str(tag).replace("{", "").replace("}", ""))


def _kind(tag: str) -> Kind | None:
    uri, _, name = tag.removeprefix("{").rpartition("}")
    names = [f"{prefix}:{name}" for prefix, known in well_known().items() if known == uri]
    known = next(filter(None, map(builtin().property, [*names, name])), None)
    is_sure = known is not None and (known.kind is not Kind.TEXT or ":" in known.name or is_cim(uri))
    if name.endswith((".name", ".mRID")):
        return Kind.TEXT
    return known.kind if known and is_sure else None


def bare(spelled: str) -> str:
    return spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
