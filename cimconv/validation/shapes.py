"""Runs SHACL shapes on a model with pyrudof, and turns its report into findings."""

import os
import re
from collections.abc import Iterator, Sequence
from typing import Any

from rdflib import OWL, RDF, SH, Graph, URIRef
from rdflib.term import Node

from cimconv.core.errors import InputError
from cimconv.core.extras import require
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.validation import codes
from cimconv.validation.shape_data import data_graph, id_in
from cimconv.validation.shape_files import local_part, name_of, read_shapes, skipped_features

_CODES = {"Warning": codes.SHAPE_WARNING, "Info": codes.SHAPE_INFO}
_SERVICE = re.compile(r"(?<![\w:.?$#-])SERVICE\s*(SILENT\s*)?(<|[?$]\w|\w*:)", re.IGNORECASE)
_PROBE = URIRef("urn:cimconv:probe")


def check_shapes(model: Model, paths: Sequence[str | os.PathLike[str]]) -> Iterator[Finding]:
    """The files form one graph, so a shape may refer to those of another."""
    engine = require("pyrudof", "shapes")
    graphs = {os.fspath(path): read_shapes(path) for path in paths}
    shapes = Graph()
    for file, graph in graphs.items():
        yield from skipped_features(graph, file)
        shapes += graph
    shapes.remove((None, OWL.imports, None))
    triples, namespaces = data_graph(model, _datatypes(shapes))
    for file, graph in graphs.items():
        targets = sorted(map(str, graph.objects(None, SH.targetClass)))
        if targets and not any(target.startswith(tuple(namespaces)) for target in targets):
            message = f"nothing is checked: the model has no class in the namespace of {targets[0]}"
            yield codes.SHAPE_SKIPPED.at((file,), message, topic="namespace")
    yield from _drop_unusable_queries(engine, shapes, graphs)
    try:
        results = _run(engine, triples, shapes)
    except engine.RudofError as error:
        raise InputError(f"{', '.join(graphs)}: the engine cannot run these shapes: {error}") from None
    findings = {_finding(model, result) for result in results}
    yield from sorted(findings, key=lambda one: (one.file or "", one.line or 0, str(one), one.mrid or ""))


def _datatypes(shapes: Graph) -> dict[str, str]:
    pairs = (
        (shapes.value(shape, SH.path), datatype) for shape, datatype in shapes.subject_objects(SH.datatype)
    )
    return dict(sorted((str(path), str(datatype)) for path, datatype in pairs if isinstance(path, URIRef)))


def _run(engine: Any, triples: str, shapes: Graph) -> list[Any]:
    """A new line in front keeps the engine from taking a text for a path or a URL."""
    session = engine.Rudof(engine.RudofConfig())
    session.read_data("\n" + triples, engine.RDFFormat.NTriples)
    session.read_shacl("\n" + shapes.serialize(format="nt"), engine.ShaclFormat.NTriples)
    return list(session.validate_shacl().violations)


def _drop_unusable_queries(engine: Any, shapes: Graph, graphs: dict[str, Graph]) -> Iterator[Finding]:
    """One query that the engine cannot parse would stop it, so each is tried on its own first."""
    unusable = []
    for shape, constraint in list(shapes.subject_objects(SH.sparql)):
        if why := _fault_of(engine, shapes, constraint):
            file = next(file for file, graph in graphs.items() if (shape, SH.sparql, constraint) in graph)
            unusable.append(
                (file, f"the engine cannot run the query of {name_of(shapes, constraint)}: {why}")
            )
            shapes.remove((shape, SH.sparql, constraint))
    for file, message in sorted(unusable):
        yield codes.SHAPE_SKIPPED.at((file,), message, topic="query")


def _fault_of(engine: Any, shapes: Graph, constraint: Node) -> str:
    if _SERVICE.search(str(shapes.value(constraint, SH.select))):
        return "it asks a remote service"
    probe = shapes.cbd(constraint)
    for ontology in shapes.objects(constraint, SH.prefixes):
        probe += shapes.cbd(ontology)
    stated = {RDF.type: SH.PropertyShape, SH.sparql: constraint, SH.targetNode: _PROBE, SH.path: _PROBE}
    for predicate, value in stated.items():
        probe.add((_PROBE, predicate, value))
    try:
        _run(engine, f"<{_PROBE}> <{_PROBE}> <{_PROBE}> .", probe)
    except engine.RudofError as error:
        return str(error).rpartition("query: ")[2]
    return ""


def _finding(model: Model, result: Any) -> Finding:
    code = _CODES.get(local_part(str(result.severity)), codes.SHAPE_VIOLATION)
    shape = str(result.source_shape or "")
    path = "/".join(map(local_part, re.findall(r"\w+:[^\s()<>|^]+", str(result.path or ""))))
    rule = local_part(str(result.constraint_component)).removesuffix("ConstraintComponent")
    topic = local_part(shape) if "://" in shape or shape.startswith("urn:") else f"{path} {rule}".strip()
    value = (
        f", with the value {_plain(result.value)}"
        if result.value and result.value != result.focus_node
        else ""
    )
    message = (
        f"{path + ': ' if path else ''}{_plain(result.message or rule).rstrip('. ')}{value} (shape {topic})"
    )
    id = id_in(str(result.focus_node))
    headers = (header for document in model.documents for header in document.headers if header.id == id)
    record = model.records.get(id) or next(headers, None)
    return (
        record.finding(code, message, topic=topic)
        if record
        else code.at(None, f"{id}: {message}", topic=topic)
    )


def _plain(term: str) -> str:
    """A literal without its quotes and its type, and an object by its id."""
    literal = re.fullmatch(r'"(.*)"(\^\^.*|@[\w-]+)?', term, re.DOTALL)
    return literal[1] if literal else id_in(term)
