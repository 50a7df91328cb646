"""Writes a model as CIMXML documents."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from cimconv.cimxml import headers
from cimconv.cimxml.markup import escape_attribute
from cimconv.cimxml.merging import as_one_document
from cimconv.cimxml.placement import Placement, reference_prefix
from cimconv.cimxml.syntax import Syntax
from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.containers.targets import Output
from cimconv.core.documents import Document
from cimconv.core.errors import OutputError
from cimconv.core.findings import Finding, locate
from cimconv.core.model import Model
from cimconv.core.records import Element, Origin, Record

_ELEMENTS_PER_CHUNK = 500


class _Template(NamedTuple):
    """An element with gaps: the id goes in `pieces[1]`, and each value in the piece that its gap names."""

    pieces: list[str]
    has_id: bool
    gaps: list[tuple[int, str, Callable[[Any], str]]]
    keep: Callable[[str], None]


def render(
    model: Model, findings: list[Finding], *, merge: bool = False, renew_headers: bool = False
) -> list[Output]:
    """One output for each document of the model, or with `merge` one for all."""
    if merge and len(model.documents) > 1:
        model = as_one_document(model)
    writer = _Writer(model)
    writer.write_records()
    outputs = writer.outputs(renew_headers)
    for prefix in dict.fromkeys(prefix for syntax in writer.syntaxes.values() for prefix in syntax.invented):
        message = f"the namespace of the prefix {prefix!r} is not known, so one is made up for it"
        findings.append(codes.UNKNOWN_NAMESPACE.at(None, message))
    return outputs


class _Writer:
    def __init__(self, model: Model) -> None:
        self._model = model
        documents = model.documents or [headers.new_document()]
        self._placement = Placement(model, documents)
        self._prefixes: Cache[Origin, str] = Cache(lambda origin: reference_prefix(origin.elements[0]))
        references = Cache(self._reference)
        self.syntaxes = {
            document: Syntax(document.namespace, model.namespaces, references) for document in documents
        }
        self._bodies: dict[Document, list[str]] = {document: [] for document in documents}

    def write_records(self) -> None:
        """The hot loop. Records of one shape share their templates."""
        shapes: dict[tuple[Any, ...], list[_Template]] = {}
        record = key = None
        try:
            for record in self._model.records.values():
                props, key = record.props, None
                origin = record.origin or self._placement.origin(record)
                shape = (origin, record.cls, *props, *map(type, props.values()))
                templates = None if record.said else shapes.get(shape)
                if templates is None:
                    templates = self._templates(record, origin)
                    if not record.said:
                        shapes[shape] = templates
                for pieces, has_id, gaps, keep in templates:
                    if has_id:
                        pieces[1] = escape_attribute(record.id)
                    for gap, key, spell in gaps:
                        pieces[gap] = spell(props[key])
                    keep("".join(pieces))
        except ValueError as error:
            assert record is not None
            where = f"{locate(record.place)}: " if record.place else ""
            raise OutputError(f"{where}{record.label}: {f'{key}: ' if key else ''}{error}") from None

    def outputs(self, renew: bool) -> list[Output]:
        new_ids = {
            document: headers.content_id(document, body)
            for document, body in self._bodies.items()
            if document.headers and (document.provisional or (renew and not document.is_boundary))
        }
        renamed = {document.headers[0].id: id for document, id in new_ids.items() if document.headers[0].id}
        outputs = []
        for document, body in self._bodies.items():
            syntax = self.syntaxes[document]
            try:
                written = [
                    syntax.element(
                        headers.as_written(header, None if number else new_ids.get(document), renamed),
                        document,
                        "  ",
                    )
                    for number, header in enumerate(document.headers)
                ]
                opening = syntax.opening(document.base) + "".join(written)
            except ValueError as error:
                raise OutputError(f"the header or the namespaces of {document.name!r}: {error}") from None
            outputs.append(Output(document.name, _chunks(opening, body)))
        return outputs

    def _reference(self, id: str) -> str:
        target = self._model.records.get(id)
        if target is None:
            return escape_attribute(self._model.outside.get(id, f"#_{id}"))
        return escape_attribute(self._prefixes[target.origin or self._placement.origin(target)] + id)

    def _templates(self, record: Record, origin: Origin) -> list[_Template]:
        said = record.said or {}
        elements = self._placement.elements(origin, record.cls, list(record.props))
        # Where the source's own statements are known, each goes to the first element in its document.
        first_in = {element.document: element for element in reversed(elements)}
        remembered: dict[int, str] = {}
        for key, statements in said.items():
            usual = next((element for element in elements if key in element.keys), elements[0])
            for document, value, namespace in dict.fromkeys(statements):
                element = first_in.get(document, usual) if document else usual
                line = self.syntaxes[element.document].statements(key, value, element.document, namespace)
                remembered[id(element)] = remembered.get(id(element), "") + line
        return [self._template(record, element, remembered.get(id(element), "")) for element in elements]

    def _template(self, record: Record, element: Element, remembered: str) -> _Template:
        document = element.document
        syntax = self.syntaxes[document]
        tag = syntax.tag(element.cls or record.cls, element.namespace or document.namespace)
        if element.attribute:
            pieces = [f'  <{tag} rdf:{element.attribute}="{escape_attribute(element.prefix)}', "", '">\n']
        else:
            pieces = [f"  <{tag}>\n"]
        gaps = []
        for key in element.keys:
            if record.said and key in record.said:
                continue
            if plain := syntax.plain(key, type(record.props[key]), document):
                before, spell, after = plain
                pieces[-1] += "    " + before
            else:
                spell, after = partial(syntax.statements, key, document=document), ""
            gaps.append((len(pieces), key, spell))
            pieces += ["", after]
        pieces[-1] += f"{remembered}  </{tag}>\n"
        return _Template(pieces, bool(element.attribute), gaps, self._bodies[document].append)


def _chunks(opening: str, elements: list[str]) -> Iterator[bytes]:
    yield opening.encode()
    for start in range(0, len(elements), _ELEMENTS_PER_CHUNK):
        yield "".join(elements[start : start + _ELEMENTS_PER_CHUNK]).encode()
    yield b"</rdf:RDF>\n"
