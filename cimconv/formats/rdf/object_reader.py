"""Turns the subjects of a graph into records, still in the file's own units."""

from collections import Counter

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding, locate
from cimconv.core.ids import MRID, bare, name_based
from cimconv.core.limits import Limits
from cimconv.core.links import group_by_keys
from cimconv.core.literals import complaint, suits
from cimconv.core.merge import settle
from cimconv.core.records import UNTYPED, Document, Element, Origin, Record, Statement
from cimconv.core.units.stated import Measured
from cimconv.core.values import Compound, RawResource, RawText, Ref, Single, collect
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.interface import FileObjects
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.classes import Classes, is_header
from cimconv.formats.rdf.plain_objects import PlainObjects
from cimconv.formats.rdf.quantities import quantity
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.term_reader import Meanings, as_written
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
            for node in (self._nodes if statements.has_blank_nodes else ())
            for predicate, term in zip(node.predicates, node.terms, strict=True)
            if isinstance(term, Node)
        ]
        self._uses = Counter(node for _, node in uses)
        self._nodes += [node for node in self._uses if not node.terms and node not in statements.nodes]
        self._owned = {node for key, node in uses if not _is_link(key)}
        """The blank nodes that an attribute may take as its value."""
        self._made_ids: dict[Node, Ref] = {}
        self._compounds: set[Node] = set()
        self._origins = Cache(self._origin)
        self._objects = FileObjects(is_graph=True)
        self.findings: list[Finding] = []
        self._classes = Classes(meanings, self.findings)
        self._plain = PlainObjects(meanings)

    def objects(self) -> FileObjects:
        """Headers go to the document."""
        objects, plain = self._objects, self._plain.record
        for node in self._in_order():
            if record := plain(node):
                objects.add(record)
            elif node not in self._compounds or node in self._made_ids:
                self._read(node)
        objects.groups = group_by_keys([*objects.records.values(), *objects.repeats])
        return objects

    def _in_order(self) -> list[Node]:
        """A blank node comes after its owner, which may take it as a compound. Those in a circle come last."""
        if not self._owned:
            return self._nodes
        order = [node for node in self._nodes if node not in self._owned]
        waiting = set(self._owned)
        for node in order:
            for term in node.terms:
                if isinstance(term, Node) and term in waiting:
                    waiting.remove(term)
                    order.append(term)
        return order + [node for node in self._nodes if node in waiting]

    def _read(self, node: Node) -> None:
        classes, values = self._classified(node)
        if classes and is_header(classes[0]):
            self._document.headers.append(self._header(node, classes[0], values))
            return
        record = self._record(node, classes[0] if classes else UNTYPED, values)
        self._plain.learn(node, record)
        # Each further class counts as an element of its own, as it does in CIMXML.
        origin = self._origins[record.id == node.iri, False, ()]
        for one in (record, *(Record(record.id, cls, {}, origin, node.place) for cls in classes[1:])):
            self._objects.add(one)

    def _classified(self, node: Node) -> tuple[list[str], dict[str, list[Term]]]:
        """Its classes, the most specific first, and its values by property."""
        found = node.by_predicate()
        types = tuple(term for term in found.get(TYPE, ()) if isinstance(term, Iri))
        classes = self._classes.of(types, node.place)
        values: dict[str, list[Term]] = {}
        for predicate, own in found.items():
            if kept := [term for term in own if predicate != TYPE or not isinstance(term, Iri)]:
                values.setdefault(self._meanings.names[predicate], []).extend(kept)
        return classes, values

    def _record(self, node: Node, cls: str, values: dict[str, list[Term]]) -> Record:
        id = str(self._meanings.refs[node.iri] if node.iri else self._made_id(node))
        read = {key: [self._value(key, term, 1) for term in found] for key, found in values.items()}
        props = {key: found[0] for key, found in read.items()}
        # JSON-LD often repeats a type beside a link. That defines no object, least of all if the type has no IRI.
        is_mention = not props and any(str(term).startswith(terms.BASE) for term in node.terms)
        record = Record(
            id, cls, props, self._origins[id == node.iri, not is_mention, tuple(props)], node.place
        )
        for key, found in read.items():
            verbatim = [as_written(key, value, term) for value, term in zip(found, values[key], strict=True)]
            if verbatim != found:
                record.remember(key, [Statement(self._document, value) for value in verbatim])
            if len(found) > 1:
                self.findings += settle(record, key, found, node.place)
            if Measured in map(type, found):
                self._objects.measured.append((record, key))
            if known := builtin().property(key):
                self.findings += (
                    record.finding(codes.INVALID_VALUE, complaint(value, known))
                    for value in found
                    if not suits(value, known.kind)
                )
        return record

    def _origin(self, shape: tuple[bool, bool, tuple[str, ...]]) -> Origin:
        """How CIMXML is to write an object. An id that is a whole IRI cannot be an `rdf:ID`."""
        is_iri, defines, keys = shape
        attribute, prefix = ("about", "") if is_iri else ("ID", "_") if defines else ("about", "#_")
        return Origin((Element(self._document, attribute, prefix, keys),))

    def _value(self, key: str, term: Term, depth: int) -> Single:
        if isinstance(term, Iri):
            return self._meanings.resource(key, term)
        if isinstance(term, Literal):
            return self._meanings.literal(key, term)
        known = builtin().property(key)
        if known and (number := quantity(term, known, self._meanings)) is not None:
            self._compounds.add(term)
            return number
        if (depth == 1 and _is_link(key)) or self._uses[term] > 1 or term in self._made_ids:
            return self._made_id(term)
        self._limits.check("nesting", depth, locate(term.place))
        self._compounds.add(term)
        classes, values = self._classified(term)
        if classes[1:]:
            types = (one for one in term.by_predicate()[TYPE] if isinstance(one, Iri))
            values.setdefault(self._meanings.names[TYPE], []).extend(
                one for one in types if self._meanings.names[one] in classes[1:]
            )
        props = {
            member: collect([self._member(member, one, depth + 1) for one in found])
            for member, found in values.items()
        }
        expected = known.type if known and known.kind is Kind.COMPOUND else ""
        return Compound(classes[0] if classes else expected, props)

    def _member(self, key: str, term: Term, depth: int) -> Single:
        value = as_written(key, self._value(key, term, depth), term)
        return float(value) if type(value) is Measured else value

    def _made_id(self, node: Node) -> Ref:
        """A blank node's label means nothing outside its file. Its mRID does."""
        if node not in self._made_ids:
            mrids = (
                bare(term.text)
                for predicate, term in zip(node.predicates, node.terms, strict=True)
                if isinstance(term, Literal) and self._meanings.names[predicate] == MRID
            )
            if not (id := next(mrids, "")):
                id = name_based(self._document.name, str(len(self._made_ids)))
                self._objects.blank_nodes.add(id)
            self._made_ids[node] = Ref(id)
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
            return RawText(term.text, term.language) if term.language else term.text
        return RawResource(str(term)) if isinstance(term, Iri) else self._member(key, term, 2)


def _one_for_each_id(statements: Statements, meanings: Meanings) -> list[Node]:
    """A graph made from several documents has an IRI from each for one object: `EQ.xml#_x`, `TP.xml#_x`."""
    if not meanings.has_shared_ids:
        return list(statements.nodes.values())
    nodes: dict[Ref | Node, Node] = {}
    for node in statements.nodes.values():
        identity = meanings.refs[node.iri] if node.iri and node.iri != terms.HEADER else node
        if (first := nodes.setdefault(identity, node)) is not node:
            first.predicates += node.predicates
            first.terms += node.terms
    return list(nodes.values())


def _is_link(key: str) -> bool:
    known = builtin().property(key)
    return known is not None and known.kind is Kind.LINK
