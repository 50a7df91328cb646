"""Turns the subjects of a graph into records, still in the file's own units."""

from collections import Counter
from collections.abc import Iterator

from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding, locate
from cimconv.core.ids import MRID, bare, name_based
from cimconv.core.limits import Limits
from cimconv.core.literals import complaint, suits
from cimconv.core.merge import settle
from cimconv.core.namespaces import local_name
from cimconv.core.records import UNTYPED, Document, Element, Origin, Record, Statement
from cimconv.core.values import Compound, RawResource, RawText, Ref, Single, collect
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.term_reader import Meanings
from cimconv.formats.rdf.terms import TYPE, Iri, Literal, Node, Term


class ObjectReader:
    """A blank node that is the value of just one attribute is a compound. Any other is an object."""

    def __init__(
        self, statements: Statements, document: Document, meanings: Meanings, limits: Limits
    ) -> None:
        self._document = document
        self._meanings = meanings
        self._limits = limits
        self._nodes = _one_for_each_id(statements, meanings)
        uses = [
            (meanings.names[predicate], term)
            for node in self._nodes
            for predicate, values in node.values.items()
            for term in values
            if isinstance(term, Node)
        ]
        self._uses = Counter(node for _, node in uses)
        self._nodes += [node for node in self._uses if not node.values]
        self._waiting = {node for key, node in uses if self._uses[node] == 1 and not _is_link(key)}
        """Blank nodes that are read last, since their owner may take them as compounds."""
        self._made_ids: dict[Node, Ref] = {}
        self._compounds: set[Node] = set()
        self._origins = Cache(self._origin)
        self.findings: list[Finding] = []

    def records(self) -> Iterator[Record]:
        """Headers go to the document."""
        for node in sorted(self._nodes, key=self._waiting.__contains__):
            if node in self._compounds:
                continue
            cls, values = self._classified(node)
            if local_name(cls) in data.load("dialects.toml")["header-classes"] and ":" in cls:
                self._document.headers.append(self._header(node, cls, values))
            else:
                yield self._record(node, cls or UNTYPED, values)

    def _classified(self, node: Node) -> tuple[str, dict[str, list[Term]]]:
        """The most specific class, and the values by property. A class that it does not imply is a value."""
        names, vocabulary = self._meanings.names, builtin()
        types = node.values.get(TYPE, [])
        classes = {term: names[term] for term in types if isinstance(term, Iri)}
        cls = next(
            (name for name in classes.values() if name in vocabulary.classes),
            next(iter(classes.values()), ""),
        )
        for name in classes.values():
            cls = name if vocabulary.is_a(name, cls) else cls
        others = [
            term for term in types if not (isinstance(term, Iri) and vocabulary.is_a(cls, classes[term]))
        ]
        values: dict[str, list[Term]] = {}
        for predicate, found in node.values.items():
            if kept := others if predicate == TYPE else found:
                values.setdefault(names[predicate], []).extend(kept)
        return cls, values

    def _record(self, node: Node, cls: str, values: dict[str, list[Term]]) -> Record:
        id = str(self._meanings.refs[node.iri] if node.iri else self._made_id(node))
        read = {key: [self._value(key, term, 1) for term in found] for key, found in values.items()}
        props = {key: found[0] for key, found in read.items()}
        record = Record(id, cls, props, self._origins[id == node.iri, tuple(props)], node.place)
        for key, found in read.items():
            verbatim = [_as_written(value, term) for value, term in zip(found, values[key], strict=True)]
            if verbatim != found:
                record.remember(key, [Statement(self._document, value) for value in verbatim])
            if len(found) > 1:
                self.findings += settle(record, key, found, node.place)
            if known := builtin().property(key):
                self.findings += (
                    record.finding(codes.INVALID_VALUE, complaint(value, known))
                    for value in found
                    if not suits(value, known.kind)
                )
        return record

    def _origin(self, shape: tuple[bool, tuple[str, ...]]) -> Origin:
        """How CIMXML is to write an object. An id that is a whole IRI cannot be an `rdf:ID`."""
        is_iri, keys = shape
        attribute, prefix = ("about", "") if is_iri else ("ID", "_")
        return Origin((Element(self._document, attribute, prefix, keys),))

    def _value(self, key: str, term: Term, depth: int) -> Single:
        if isinstance(term, Iri):
            return self._meanings.resource(key, term)
        if isinstance(term, Literal):
            return self._meanings.literal(key, term)
        if (depth == 1 and _is_link(key)) or self._uses[term] > 1 or term in self._made_ids:
            return self._made_id(term)
        self._limits.check("nesting", depth, locate(term.place))
        self._compounds.add(term)
        cls, values = self._classified(term)
        props = {
            member: collect([_as_written(self._value(member, one, depth + 1), one) for one in found])
            for member, found in values.items()
        }
        known = builtin().property(key)
        return Compound(cls or (known.type if known and known.kind is Kind.COMPOUND else ""), props)

    def _made_id(self, node: Node) -> Ref:
        """A blank node's label means nothing outside its file."""
        if node not in self._made_ids:
            mrids = (
                bare(term.text)
                for predicate, found in node.values.items()
                if self._meanings.names[predicate] == MRID
                for term in found
                if isinstance(term, Literal)
            )
            self._made_ids[node] = Ref(
                next(mrids, "") or name_based(self._document.name, str(len(self._made_ids)))
            )
        return self._made_ids[node]

    def _header(self, node: Node, cls: str, values: dict[str, list[Term]]) -> Record:
        """As in CIMXML, a header's values are text and resources."""
        props = {
            key: collect([self._header_value(key, term) for term in found]) for key, found in values.items()
        }
        iri = node.iri or f"urn:uuid:{self._made_id(node)}"
        id = terms.id_of(iri)
        element = Element(self._document, "about", "" if id == iri else "urn:uuid:", tuple(props))
        return Record(id, cls, props, Origin((element,)), node.place)

    def _header_value(self, key: str, term: Term) -> Single:
        if isinstance(term, Literal):
            return _as_written(term.text, term)
        return RawResource(str(term)) if isinstance(term, Iri) else self._value(key, term, 2)


def _one_for_each_id(statements: Statements, meanings: Meanings) -> list[Node]:
    """A graph made from several documents has an IRI from each for one object: `EQ.xml#_x`, `TP.xml#_x`."""
    nodes: dict[Ref | Node, Node] = {}
    for node in statements.nodes.values():
        identity = meanings.refs[node.iri] if node.iri and node.iri != terms.HEADER else node
        if (first := nodes.setdefault(identity, node)) is not node:
            for predicate, values in node.values.items():
                first.values.setdefault(predicate, []).extend(values)
    return list(nodes.values())


def _is_link(key: str) -> bool:
    known = builtin().property(key)
    return known is not None and known.kind is Kind.LINK


def _as_written(value: Single, term: Term) -> Single:
    """Text with the language tag that it had."""
    if type(value) is str and isinstance(term, Literal) and term.language:
        return RawText(value, term.language)
    return value
