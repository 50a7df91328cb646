"""Reads Turtle and JSON-LD into records, in base units."""

from pathlib import PurePath

from cimconv.core import data
from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.findings import Finding
from cimconv.core.ids import bare
from cimconv.core.links import group_by_keys
from cimconv.core.namespaces import CIM100, is_cim
from cimconv.core.records import Document
from cimconv.core.units.decision import decide_units
from cimconv.core.units.scaling import scale_groups
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.jsonld_parser import parse_jsonld
from cimconv.formats.rdf.object_reader import ObjectReader
from cimconv.formats.rdf.statements import Statements
from cimconv.formats.rdf.term_reader import Meanings
from cimconv.formats.rdf.turtle_parser import parse_turtle


def read_turtle(source: InputFile) -> FileObjects:
    return _read(parse_turtle(source.content(), source.file.label), source)


def read_jsonld(source: InputFile) -> FileObjects:
    findings: list[Finding] = []
    objects = _read(parse_jsonld(source.json, source.file.label, findings, source.limits), source)
    source.model.diagnostics += findings
    return objects


def _read(statements: Statements, source: InputFile) -> FileObjects:
    """The model is left alone until the file is known to hold one: in a folder, the others are skipped."""
    label, model, units = source.file.label, source.model, source.units
    document = Document(_document_name(label), namespace="")
    namespaces = dict(model.namespaces)
    meanings = Meanings(statements, document, namespaces)
    reader = ObjectReader(statements, document, meanings, source.limits)
    records = list(reader.records())
    is_ours = terms.HEADER in statements.nodes
    if not document.namespace and not is_ours:
        raise NotAModelError(f"{label}: it is RDF, but has no class or property in a CIM namespace")
    declared = statements.prefixes.get("cim", "")
    document.namespace = document.namespace or (declared if is_cim(declared) else CIM100)
    if is_ours:
        _take_our_header(document, label, units)

    groups = group_by_keys(records)
    model.diagnostics += reader.findings + decide_units(
        {document: groups}, units, {} if is_ours else source.unit_overrides
    )
    scale_groups(groups, document.scales)
    model.documents.append(document)
    model.namespaces.update(namespaces)
    for iri, ref in meanings.refs.items():
        if iri not in statements.nodes:
            model.outside.setdefault(str(ref), _spelling(ref))
    return FileObjects({record.id: record for record in records}, groups)


def _document_name(label: str) -> str:
    stem = PurePath(label.replace("\\", "/")).stem.rpartition(":")[2]
    return f"{stem if stem[:1].isalnum() else 'model'}.xml"


def _take_our_header(document: Document, label: str, units: str) -> None:
    """It names no particular model, so writing CIMXML derives its id from the content."""
    if document.cgmes and units == "auto":
        raise InputError(
            f"{label}: one header says base units and another says CGMES units; "
            "keep the graphs in separate files, or give --units"
        )
    others = [header for header in document.headers if header.id != terms.HEADER]
    document.headers = []
    if units != "cgmes":
        document.add_header("", {"md:Model.profile": data.load("dialects.toml")["base-units-profile"]})
        document.provisional = True
    document.headers += others


def _spelling(id: str) -> str:
    """How CIMXML is to refer to an object that is not in the model."""
    return str(id) if terms.is_absolute(id) and bare(id) == id else f"#_{id}"
