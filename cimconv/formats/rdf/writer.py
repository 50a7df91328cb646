"""Writes a model in one of the syntaxes for graphs, or into an rdflib graph."""

from typing import TYPE_CHECKING

from cimconv.core.caching import Cache
from cimconv.core.findings import Finding
from cimconv.core.flattening import cannot_hold
from cimconv.core.model import Model
from cimconv.formats import codes
from cimconv.formats.interface import WriteOptions
from cimconv.formats.rdf.object_writer import Description
from cimconv.formats.rdf.syntaxes import SYNTAXES
from cimconv.formats.rdf.templates import Templates
from cimconv.formats.rdf.terms import Iri, Literal, Node, Term
from cimconv.storage.targets import Output

if TYPE_CHECKING:
    import rdflib


def write(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    note_headers(model, findings)
    description = Description(model, findings)
    syntax = SYNTAXES[options.to](description.naming.short)
    header = description.header()
    body = list(
        Templates(description, syntax).chunks()
    )  # first, as it finds the prefixes and all that can fail
    opening = syntax.opening(description.naming.prefixes, header)
    return [Output(f"model{syntax.suffix}", [opening.encode(), *body, syntax.closing.encode()])]


def note_headers(model: Model, findings: list[Finding]) -> None:
    if any(document.headers and not document.provisional for document in model.documents):
        message = "this format holds the objects but not the documents' headers; RAVENS and CIMXML hold both"
        findings.append(codes.HEADERS_LEFT_OUT.at(None, message))


def build_graph(model: Model) -> "rdflib.Graph":
    import rdflib

    graph = rdflib.Graph(bind_namespaces="core")
    iris = Cache(rdflib.URIRef)
    literals: Cache[Literal, rdflib.Literal] = Cache(
        lambda one: rdflib.Literal(one.text, one.language, one.datatype, normalize=False)
    )

    def add(term: Term) -> rdflib.term.Identifier:
        if not isinstance(term, Node):
            return iris[term] if isinstance(term, Iri) else literals[term]
        subject = iris[term.iri] if term.iri else rdflib.BNode()
        for predicate, value in zip(term.predicates, term.terms, strict=True):
            graph.add((subject, iris[predicate], add(value)))
        return subject

    description = Description(model, [])
    add(description.header())
    for record in description.records:
        try:
            add(description.subject(record))
        except ValueError as error:
            raise cannot_hold(record, error) from None
    for prefix, uri in description.naming.prefixes.items():
        graph.bind(prefix, uri, replace=True)
    return graph
