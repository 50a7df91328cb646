"""The statements of a vocabulary in any RDF syntax, as an rdflib graph."""

from rdflib import OWL, RDF, BNode, Graph, Literal, URIRef
from rdflib.term import Node

from cimconv.compiler.files import SourceFile
from cimconv.compiler.names import CIM100, Names, split_uri
from cimconv.compiler.rdfxml import load_rdfxml, mended
from cimconv.core.caching import Cache
from cimconv.core.limits import Limits
from cimconv.formats.json_parsing import parse_json
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.jsonld_parsing import parse_jsonld
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.text_parsing import parse_text
from cimconv.formats.registry import is_turtle
from cimconv.storage.encoding import opening


class Schema:
    """The statements of one file. Every look-up is sorted, as rdflib's order follows the hash seed."""

    def __init__(self, file: SourceFile, names: Names) -> None:
        self.file = file
        self._names = names
        self.graph, self._declared = _load(file)

    def name(self, node: Node) -> str:
        return self._names.of(str(node), self._declared)

    def instances(self, *types: Node) -> list[URIRef]:
        nodes = {node for type_ in types for node in self.graph.subjects(RDF.type, type_)}
        return sorted((node for node in nodes if isinstance(node, URIRef)), key=str)

    def objects(self, subject: Node | None, predicate: Node) -> list[Node]:
        return sorted(self.graph.objects(subject, predicate), key=str)

    def uri(self, subject: Node, predicate: Node) -> URIRef | None:
        return next((node for node in self.objects(subject, predicate) if isinstance(node, URIRef)), None)

    def text(self, subject: Node, predicate: Node) -> str | None:
        return next(iter(self._texts(subject, predicate)), None)

    def words(self, subject: Node, predicate: Node) -> set[str]:
        """Stereotypes in lower case, whether they are written as text or as URIs."""
        return {text.rpartition("#")[2].lower() for text in self._texts(subject, predicate)}

    def choices(self, subject: Node) -> list[URIRef]:
        """The members of its `owl:oneOf`."""
        choices, cells = [], set()
        cell = self.graph.value(subject, OWL.oneOf)
        while cell is not None and cell not in cells:
            cells.add(cell)
            choices.append(self.uri(cell, RDF.first))
            cell = self.graph.value(cell, RDF.rest)
        return [choice for choice in choices if choice]

    def annotations(self, subject: Node) -> dict[str, str]:
        """By local name, for the annotations that each profile declares in a namespace of its own."""
        predicates = sorted(set(self.graph.predicates(subject)), key=str)
        return {split_uri(str(one))[1]: self.text(subject, one) or "" for one in predicates}

    def _texts(self, subject: Node, predicate: Node) -> list[str]:
        """`<cims:isFixed rdfs:Literal="k"/>` is a blank node that holds the text, and means that text."""
        nodes = self.objects(subject, predicate)
        held = [one for node in nodes if isinstance(node, BNode) for one in self.graph.objects(node)]
        plain = [node for node in nodes if not isinstance(node, BNode)]
        return sorted(
            str(node).strip() for node in (*plain, *(one for one in held if isinstance(one, Literal)))
        )


def _load(file: SourceFile) -> tuple[Graph, dict[str, str]]:
    start = opening(file.content)
    if is_turtle(start):
        statements = parse_text(file.utf8(), file.label, file.findings)
    elif start.startswith(b"<"):
        return load_rdfxml(file)
    else:
        document = parse_json(file.utf8(), file.label, Limits())
        statements = parse_jsonld(document, file.label, file.findings, Limits())
    return _graph(statements), statements.prefixes


def _graph(statements: Statements) -> Graph:
    """As for RDF/XML, a relative name is in the CIM's namespace, and a literal is only its text."""
    namespace = statements.prefixes.get("cim", CIM100)

    def convert(term: terms.Term) -> Node:
        if isinstance(term, terms.Iri):
            local = term.removeprefix(terms.BASE)
            return URIRef(mended(str(term) if local == term else namespace + local.removeprefix("#")))
        return BNode() if isinstance(term, terms.Node) else Literal(term.text)

    graph, nodes = Graph(store="SimpleMemory", bind_namespaces="none"), Cache(convert)
    for subject, node in statements.nodes.items():
        for predicate, term in zip(node.predicates, node.terms, strict=True):
            graph.add((nodes[subject], nodes[predicate], nodes[term]))
    return graph
