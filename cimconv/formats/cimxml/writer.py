"""Writes a model as CIMXML documents."""

from collections.abc import Iterator

from cimconv.core import codes
from cimconv.core.errors import OutputError
from cimconv.core.findings import Finding
from cimconv.core.memory import hold
from cimconv.core.model import Model
from cimconv.core.records import Document
from cimconv.formats.cimxml import headers
from cimconv.formats.cimxml.element_writer import ElementWriter
from cimconv.formats.cimxml.instructions import instructions
from cimconv.formats.cimxml.multipliers import without_implied_multipliers
from cimconv.formats.cimxml.single_document import as_one_document
from cimconv.formats.cimxml.spelling import Syntax
from cimconv.formats.interface import WriteOptions
from cimconv.storage.targets import Output

_ELEMENTS_PER_CHUNK = 500


def write(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    """One output for each document of the model, or for a single file one for all."""
    if options.single_file and len(model.documents) > 1:
        model = as_one_document(model)
    model = without_implied_multipliers(model)
    documents = model.documents or [headers.new_document()]
    writer = ElementWriter(model, documents)
    hold(writer)
    new_ids = {
        document: headers.content_id(document, writer.elements[document])
        for document in documents
        if document.headers and (document.provisional or (options.renew_headers and not document.is_boundary))
    }
    new_ids = headers.told_apart(new_ids)
    # A boundary set is somebody else's.
    carrier = next((one for one in documents if not one.is_boundary), documents[0])
    renamed = {other.headers[0].id: id for other, id in new_ids.items() if other.headers[0].id}
    outputs = []
    for document in documents:
        form = instructions(document, model.form if document is carrier else None)
        opening = _opening(document, writer.syntaxes[document], new_ids.get(document), renamed, form)
        outputs.append(Output(document.name, _chunks(opening, writer.elements[document])))
    for prefix in dict.fromkeys(prefix for syntax in writer.syntaxes.values() for prefix in syntax.invented):
        message = f"the namespace of the prefix {prefix!r} is not known, so one is made up for it"
        findings.append(codes.UNKNOWN_NAMESPACE.at(None, message))
    return outputs


def _opening(
    document: Document, syntax: Syntax, new_id: str | None, renamed: dict[str, str], form: str
) -> str:
    written = [
        headers.as_written(header, None if number else new_id, renamed)
        for number, header in enumerate(document.headers)
    ]
    try:
        text = "".join(syntax.element(header, document, "  ") for header in written)
        return syntax.opening(document.base, form, document.language) + text
    except ValueError as error:
        raise OutputError(f"the header or the namespaces of {document.name!r}: {error}") from None


def _chunks(opening: str, elements: list[str]) -> Iterator[bytes]:
    yield opening.encode()
    for start in range(0, len(elements), _ELEMENTS_PER_CHUNK):
        yield "".join(elements[start : start + _ELEMENTS_PER_CHUNK]).encode()
    yield b"</rdf:RDF>\n"
