"""Collects the quads that pyoxigraph parses, by subject and in the order of the file. Graphs are read as one."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import pyoxigraph

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding, Place
from cimconv.core.values import RDF, shown
from cimconv.formats.rdf.terms import TYPE, XSD, Iri, Literal, Node, Term

NO_TRIPLE_TERMS = "a statement about a statement (RDF 1.2) has no place in a CIM model"

_NOT_IN_IRI = re.compile('[\x00-\x1f<>"]')
_PLAIN = XSD + "string"
_FIRST, _REST, _NIL, _LIST = (Iri(RDF + name) for name in ("first", "rest", "nil", "List"))


@dataclass
class Statements:
    nodes: dict[Iri | Node, Node] = field(default_factory=dict)
    """By IRI. A blank node is its own key."""
    prefixes: dict[str, str] = field(default_factory=dict)
    base: str | None = None
    has_blank_nodes: bool = False
    has_lists: bool = False


class Collector:
    """Turns each distinct term of pyoxigraph's into ours once."""

    def __init__(self) -> None:
        self._statements = Statements()
        self._terms: Cache[Any, Any] = Cache(self._term)
        self._predicates: Cache[Any, Iri] = Cache(self._term)
        self._datatypes: Cache[Any, str | None] = Cache(
            lambda iri: None if iri.value == _PLAIN else self._term(iri)
        )

    def take(self, quads: Iterable[Any], place: Callable[[], Place]) -> None:
        """`place` tells where the parser is. Raises ValueError for a term that a model cannot have."""
        nodes, terms, predicates = self._statements.nodes, self._terms, self._predicates
        latest, node = None, Node()
        for quad in quads:  # a hot loop
            if (subject := quad.subject) != latest:
                latest, key = subject, terms[subject]
                if (known := nodes.get(key)) is None:
                    known = nodes[key] = key if type(key) is Node else Node(key, [], [])
                    known.place = place()
                node = known
            node.predicates.append(predicates[quad.predicate])
            node.terms.append(terms[quad.object])

    def close(self, prefixes: dict[str, str], base: str | None) -> Statements:
        statements = self._statements
        statements.prefixes, statements.base = prefixes, base
        statements.has_lists = pyoxigraph.NamedNode(_NIL) in self._terms
        self._terms.clear()
        return statements

    def _term(self, term: Any) -> Any:
        kind = type(term)
        if kind is pyoxigraph.Literal:
            if language := term.language:
                return Literal(term.value, None, _in_usual_case(language))
            return tuple.__new__(Literal, (term.value, self._datatypes[term.datatype], None))
        if kind is pyoxigraph.NamedNode:
            # A lenient parser takes anything up to the next `>` for an IRI, so a missing one would swallow values.
            if _NOT_IN_IRI.search(iri := Iri(term.value)):
                raise ValueError(f"{shown(iri)} is not an IRI")
            return iri
        if kind is not pyoxigraph.BlankNode:
            raise ValueError(NO_TRIPLE_TERMS)
        self._statements.has_blank_nodes = True
        return Node()


def _in_usual_case(language: str) -> str:
    """pyoxigraph puts a tag in lower case. BCP 47 writes `en-GB` and `sr-Latn`."""
    first, *others = language.split("-")
    parts = [first]
    for position, part in enumerate(others):
        if len(parts[-1]) < 2:
            return "-".join(parts + others[position:])
        parts.append(part.upper() if len(part) == 2 else part.capitalize() if len(part) == 4 else part)
    return "-".join(parts)


def flatten_lists(statements: Statements) -> list[Finding]:
    """The CIM has no lists, so the members of one become the property's values."""
    findings: list[Finding] = []
    if not statements.has_lists:
        return findings
    uses = Counter(term for node in statements.nodes.values() for term in node.terms if type(term) is Node)
    cells = {node: cell for node in uses if uses[node] == 1 and (cell := _cell(node))}
    spent: set[Node] = set()

    def members(term: Term) -> Iterator[Term]:
        pending = [term]
        while pending:
            term = pending.pop()
            if type(term) is Node and term in cells:
                spent.add(term)
                pending += reversed(cells[term])
            elif term != _NIL:
                yield term

    for node in statements.nodes.values():
        if node not in cells:
            triples, node.predicates, node.terms = zip(node.predicates, node.terms, strict=True), [], []
            for predicate, term in triples:
                node.add(predicate, found := list(members(term)))
                if len(set(found)) < len(found):
                    message = (
                        f"the list of {shown(predicate)} repeats a member, and a property has each value once"
                    )
                    findings.append(codes.LOST_VALUE.at(node.place, message, topic=predicate))
    statements.nodes = {key: node for key, node in statements.nodes.items() if node not in spent}
    return findings


def _cell(node: Node) -> list[Term]:
    """The member and the rest, if it is a cell of a list and nothing more."""
    values = node.by_predicate()
    first, rest = values.pop(_FIRST, []), values.pop(_REST, [])
    return first + rest if len(first) == len(rest) == 1 and values in ({}, {TYPE: [_LIST]}) else []
