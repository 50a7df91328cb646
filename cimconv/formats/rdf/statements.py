"""The triples of a file, by subject, in the order of the file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from cimconv.core.findings import Place
from cimconv.core.values import shown
from cimconv.formats.rdf.terms import BOOLEAN, DOUBLE, INTEGER, XSD, Iri, Literal, Node, Term

_NOT_IN_IRI = re.compile('[\x00-\x1f<>"\ud800-\udfff]')
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass
class Statements:
    nodes: dict[Iri | Node, Node] = field(default_factory=dict)
    """By IRI. A blank node is its own key."""
    prefixes: dict[str, str] = field(default_factory=dict)

    def add(self, subject: Any, predicate: Any, value: Any, place: Place) -> None:
        """Raises ValueError for what is no statement of RDF."""
        if not isinstance(subject, Iri | Node):
            raise ValueError("a subject must be an IRI or a blank node")
        if not isinstance(predicate, Iri):
            raise ValueError("a predicate must be an IRI")
        node = self.nodes.get(subject)
        if node is None:
            node = self.nodes[subject] = subject if isinstance(subject, Node) else Node(subject)
            node.place = place
        for term in _terms(value):
            node.values.setdefault(predicate, []).append(term)


def checked_iri(text: str) -> Iri:
    """rdflib takes anything up to the next `>` for an IRI, so a missing one would swallow statements."""
    if _NOT_IN_IRI.search(text):
        raise ValueError(f"{shown(text)} is not an IRI")
    return Iri(text)


def checked_literal(text: str, datatype: str | None, language: str | None) -> Literal:
    if half := _SURROGATE.search(text):
        raise ValueError(f"U+{ord(half[0]):04X} is not a character")
    is_plain = not datatype or datatype == XSD + "string"
    return Literal(str(text), None if is_plain else str(datatype), language or None)


def native_literal(value: Any) -> Literal:
    """A number or a boolean that the syntax wrote without quotes."""
    if isinstance(value, bool):
        return Literal(str(value).lower(), BOOLEAN)
    if isinstance(value, int):
        return Literal(str(value), INTEGER)
    if isinstance(value, float | Decimal | str):
        return Literal(str(value), DOUBLE)
    raise ValueError(f"{shown(value)} is not a value")


def _terms(value: Any) -> Iterator[Term]:
    """The CIM has no lists, so the members of one are the property's values."""
    if isinstance(value, list):
        for member in value:
            yield from _terms(member)
    else:
        yield value if isinstance(value, Iri | Literal | Node) else native_literal(value)
