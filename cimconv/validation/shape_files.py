"""Reads files of SHACL shapes, and finds what in them the engine would skip."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from rdflib import OWL, SH, Graph, URIRef
from rdflib.term import Node

from cimconv.core import data
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.core.urls import public
from cimconv.validation import codes

_SYNTAXES = {".rdf": "xml", ".xml": "xml", ".owl": "xml", ".nt": "nt"}
# The engine binds $this in a query's outer group alone.
_INNER_THIS = re.compile(
    r"\{.*(?<!EXISTS)(?<!EXISTS )\{\s*(FILTER|BIND)\b[^{}]*[$?]this\b", re.DOTALL | re.IGNORECASE
)
_SHAPE_VARIABLES = re.compile(r"[$?](shapesGraph|currentShape)\b")


def read_shapes(path: str | os.PathLike[str]) -> Graph:
    """Turtle, or by its suffix RDF/XML or N-Triples. Nothing that it imports is fetched."""
    file = Path(path)
    try:
        content = file.read_bytes().removeprefix(b"\xef\xbb\xbf")
    except OSError as error:
        raise InputError(f"{public(path)}: the shapes cannot be read: {error.strerror}") from None
    try:
        graph = Graph().parse(
            data=content, format=_SYNTAXES.get(file.suffix.lower(), "turtle"), publicID="urn:shapes/"
        )
    except Exception as error:  # rdflib's parsers raise errors of many kinds
        why = " ".join(str(error).partition(" at ^ in:")[0].replace("of <urn:shapes/>", "").split())[:200]
        raise InputError(f"{file}: these are no shapes in Turtle or RDF/XML: {why}") from None
    if not any(str(term).startswith(str(SH)) for term in graph.predicates(unique=True)):
        raise InputError(f"{file}: it holds no SHACL shapes")
    return graph


def skipped_features(graph: Graph, file: str) -> Iterator[Finding]:
    """A feature that is not known to work counts as skipped."""
    known = data.load("rules.toml")["shacl-features"]
    for predicate in sorted(map(str, graph.predicates(unique=True))):
        name = predicate.removeprefix(str(SH))
        if name != predicate and name not in known:
            users = sorted(name_of(graph, one) for one in graph.subjects(URIRef(predicate)))
            message = f"the engine skips sh:{name}, so what needs it is not checked: {len(users)}, such as {users[0]}"
            yield codes.SHAPE_SKIPPED.at((file,), message, topic=name)
    for constraint, query in sorted(graph.subject_objects(SH.select), key=lambda pair: str(pair[1])):
        if _INNER_THIS.search(str(query)) or _SHAPE_VARIABLES.search(str(query)):
            message = (
                f"the engine leaves a variable of {name_of(graph, constraint)} unbound, and may miss faults"
            )
            yield codes.SHAPE_SKIPPED.at((file,), message, topic="binding")
    for imported in sorted(set(map(str, graph.objects(None, OWL.imports))) - {str(SH)}):
        message = f"it imports {imported}, which is not fetched; give that file too if it has shapes"
        yield codes.SHAPE_SKIPPED.at((file,), message, topic="imports")


def name_of(graph: Graph, shape: Node) -> str:
    """The end of its IRI. A blank node goes by the shape that holds it."""
    seen = {shape}
    while not isinstance(shape, URIRef):
        holder = next((one for one in graph.subjects(None, shape) if one not in seen), None)
        if holder is None:
            return "an unnamed shape"
        seen.add(shape := holder)
    return local_part(shape)


def local_part(iri: str) -> str:
    return re.split("[#/]", iri)[-1] or iri
