"""Reads the subjects that have one type and one plain value for each property, deciding once for each shape."""

from collections.abc import Callable
from functools import partial
from operator import getitem
from typing import Any, NamedTuple

from cimconv.core.caching import Cache
from cimconv.core.literals import PARSERS, suits
from cimconv.core.records import Origin, Record
from cimconv.core.values import Single
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.term_reader import Meanings, as_written
from cimconv.formats.rdf.terms import TYPE, Iri, Literal, Node, Term

_USUAL_DATATYPES = (
    None,
    *(terms.XSD + name for name in ("double", "integer", "boolean", "float", "decimal")),
)


class _Shape(NamedTuple):
    cls: str
    keys: tuple[str, ...]
    tables: list[Cache[Term, Any]]
    """For each key, the values by their terms. A table raises ValueError for a term that is not plain."""
    origin: Origin | None


class PlainObjects:
    """It repeats what the general reader did for an earlier subject with the same type and predicates."""

    def __init__(self, meanings: Meanings) -> None:
        self._meanings = meanings
        self._shapes: dict[tuple[Any, ...], _Shape] = {}
        self._by_kind: dict[Kind, Cache[Term, Any]] = {
            kind: Cache(partial(_parsed, parse)) for kind, parse in PARSERS.items()
        }
        self._by_kind |= {Kind.TEXT: Cache(_text), Kind.LINK: Cache(self._link)}
        self._tables = Cache(self._table)

    def record(self, node: Node) -> Record | None:
        """None for a new shape, or for a value that needs the general reader. This is a hot path."""
        if not node.iri or TYPE not in node.predicates:
            return None
        values = node.terms[:]
        shape = self._shapes.get((values.pop(node.predicates.index(TYPE)), *node.predicates))
        id = str(self._meanings.refs[node.iri])
        if shape is None or id == node.iri:
            return None
        try:
            props = dict(zip(shape.keys, map(getitem, shape.tables, values)))  # noqa: B905
        except ValueError:
            return None
        return Record(id, shape.cls, props, shape.origin, node.place)

    def learn(self, node: Node, record: Record) -> None:
        if node.iri and record.id != node.iri and node.predicates.count(TYPE) == 1:
            keys = tuple(self._meanings.names[one] for one in node.predicates if one != TYPE)
            cls = node.terms[node.predicates.index(TYPE)]
            if keys == tuple(record.props) and isinstance(cls, Iri):
                tables = [self._tables[key] for key in keys]
                self._shapes[cls, *node.predicates] = _Shape(record.cls, keys, tables, record.origin)

    def _table(self, key: str) -> Cache[Term, Any]:
        known = builtin().property(key)
        return (
            self._by_kind[known.kind]
            if known and known.kind in self._by_kind
            else Cache(partial(self._other, key))
        )

    def _link(self, term: Term) -> Single:
        if isinstance(term, Iri) and term.startswith(terms.RAW_RESOURCE):
            raise ValueError(term)
        return self._meanings.refs[term]

    def _other(self, key: str, term: Term) -> Single:
        if isinstance(term, Node):
            raise ValueError(term)
        meanings, known = self._meanings, builtin().property(key)
        value = meanings.resource(key, term) if isinstance(term, Iri) else meanings.literal(key, term)
        if as_written(key, value, term) is not value or (known and not suits(value, known.kind)):
            raise ValueError(term)
        return value


def _text(term: Term) -> str:
    if type(term) is not Literal or term.datatype or term.language:
        raise ValueError(term)
    return term.text


def _parsed(parse: Callable[[str], Single], term: Term) -> Single:
    if type(term) is not Literal or term.datatype not in _USUAL_DATATYPES:
        raise ValueError(term)
    return parse(term.text)
