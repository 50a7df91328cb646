"""Reads a file in any of the syntaxes for graphs into records."""

from pathlib import PurePath

from cimconv.core import data
from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.findings import Finding
from cimconv.core.ids import bare
from cimconv.core.namespaces import CIM100, is_cim
from cimconv.core.records import Document
from cimconv.core.units.decision import decide_units
from cimconv.core.units.scaling import scale_groups
from cimconv.core.units.stated import unmark
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.jsonld_parsing import parse_jsonld
from cimconv.formats.rdf.object_reader import ObjectReader
from cimconv.formats.rdf.statements import Statements, flatten_lists
from cimconv.formats.rdf.term_reader import Meanings
from cimconv.formats.rdf.text_parsing import parse_text


def read_text(source: InputFile) -> FileObjects:
    findings: list[Finding] = []
    return _read(parse_text(source.content(), source.file.label, findings), source, findings)


def read_jsonld(source: InputFile) -> FileObjects:
    findings: list[Finding] = []
    return _read(parse_jsonld(source.json, source.file.label, findings, source.limits), source, findings)


def _read(statements: Statements, source: InputFile, findings: list[Finding]) -> FileObjects:
    """The model is left alone until the file is known to hold one: in a folder, the others are skipped."""
    label, model = source.file.label, source.model
    document = Document(_document_name(label), namespace="")
    namespaces = dict(model.namespaces)
    model.diagnostics += flatten_lists(statements)
    meanings = Meanings(statements, document, namespaces)
    reader = ObjectReader(statements, document, meanings, source.limits)
    objects = reader.objects()
    is_ours = terms.HEADER in statements.nodes
    if not document.namespace and not is_ours:
        raise NotAModelError(f"{label}: it is RDF, but has no class or property in a CIM namespace")
    declared = statements.prefixes.get("cim", "")
    document.namespace = document.namespace or (declared if is_cim(declared) else CIM100)
    model.diagnostics += findings + reader.findings
    model.namespaces.update(namespaces)
    for iri, ref in meanings.refs.items():
        if iri not in statements.nodes:
            objects.references.setdefault(_spelling(ref), ref)
    if is_ours:
        _take_our_header(document, label, source.units)
        _scale(objects, document, source)
    else:
        objects.document = document
    return objects


def _scale(objects: FileObjects, document: Document, source: InputFile) -> None:
    """Our own graphs are in base units, whatever a profile says of its sources' units."""
    source.model.diagnostics += decide_units({document: objects.groups}, source.units, {})
    source.model.diagnostics += scale_groups(objects.groups, document.scales)
    source.model.documents.append(document)
    unmark(objects.measured)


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
