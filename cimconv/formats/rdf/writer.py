"""Writes a model as Turtle, as JSON-LD or into an rdflib graph.

The files are spelled here because rdflib's Turtle rounds a double to seven digits, and the order of
its JSON-LD depends on the hash seed.
"""

import re
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import orjson

from cimconv.core.caching import Cache
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.formats import codes
from cimconv.formats.interface import WriteOptions
from cimconv.formats.rdf.object_writer import Description
from cimconv.formats.rdf.terms import TYPE, Iri, Literal, Node, Term
from cimconv.storage.targets import Output

if TYPE_CHECKING:
    import rdflib

# Beyond what Turtle demands: all that a terminal or a line-based tool would act on.
_ESCAPED = re.compile('["\\\\\x00-\x1f\x7f-\x9f\u2028\u2029]')
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}


def write_turtle(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    note_headers(model, findings)
    return [_turtle(Description(model, findings))]


def write_jsonld(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    note_headers(model, findings)
    return [_jsonld(Description(model, findings))]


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
        for predicate, values in term.values.items():
            for value in values:
                graph.add((subject, iris[predicate], add(value)))
        return subject

    description = Description(model, [])
    for _ in description.spelled(add):
        pass
    for prefix, uri in description.naming.prefixes.items():
        graph.bind(prefix, uri, replace=True)
    return graph


def _turtle(description: Description) -> Output:
    short = description.naming.short
    body = list(
        description.spelled(lambda node: f"\n<{node.iri}> {_predicates(short, node, '    ')} .\n".encode())
    )
    prefixes = [f"@prefix {name}: <{uri}> .\n" for name, uri in sorted(description.naming.prefixes.items())]
    return Output("model.ttl", ["".join(prefixes).encode(), *body])


def _predicates(short: Mapping[str, str], node: Node, indent: str) -> str:
    spell = partial(_turtle_term, short, indent)
    return f" ;\n{indent}".join(
        [
            f"{'a' if predicate == TYPE else spell(predicate)} {', '.join(map(spell, values))}"
            for predicate, values in node.values.items()
        ]
    )


def _turtle_term(short: Mapping[str, str], indent: str, term: Term) -> str:
    if isinstance(term, Iri):
        return short.get(term) or f"<{term}>"
    if isinstance(term, Node):
        return f"[\n{indent}    {_predicates(short, term, indent + '    ')}\n{indent}]"
    text = _ESCAPED.sub(_escape, term.text)
    if term.datatype:
        return f'"{text}"^^{short.get(term.datatype) or f"<{term.datatype}>"}'
    return f'"{text}"@{term.language}' if term.language else f'"{text}"'


def _escape(match: re.Match[str]) -> str:
    return _ESCAPES.get(match[0]) or f"\\u{ord(match[0]):04X}"


def _jsonld(description: Description) -> Output:
    """One object a line."""
    short = description.naming.short
    header, *body = description.spelled(lambda node: b",\n" + _dumped(_json_node(short, node)))
    context: dict[str, Any] = {"@version": 1.1}
    for prefix, uri in sorted(description.naming.prefixes.items()):
        context[prefix] = uri if uri.endswith(("#", "/")) else {"@id": uri, "@prefix": True}
    opening = b'{"@context":' + orjson.dumps(context) + b',\n"@graph":[' + header.removeprefix(b",")
    return Output("model.jsonld", [opening, *body, b"\n]}\n"])


def _dumped(value: Any) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError as error:
        raise ValueError(f"JSON cannot hold it: {error}") from None


def _json_node(short: Mapping[str, str], node: Node) -> dict[str, Any]:
    members: dict[str, Any] = {"@id": node.iri} if node.iri else {}
    for predicate, values in node.values.items():
        found: list[Any]
        if predicate == TYPE and all(isinstance(value, Iri) for value in values):
            key, found = "@type", [short.get(value, value) for value in values if isinstance(value, Iri)]
        else:
            key, found = short.get(predicate, predicate), [_json_term(short, value) for value in values]
        members[str(key)] = found[0] if len(found) == 1 else found
    return members


def _json_term(short: Mapping[str, str], term: Term) -> Any:
    """A number is written as text with a type: JSON-LD would take a native 1.0 for an integer."""
    if isinstance(term, Iri):
        return {"@id": short.get(term, term)}
    if isinstance(term, Node):
        return _json_node(short, term)
    if term.datatype:
        return {"@value": term.text, "@type": short.get(term.datatype, term.datatype)}
    return {"@value": term.text, "@language": term.language} if term.language else term.text
