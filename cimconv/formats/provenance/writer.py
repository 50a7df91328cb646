"""Writes the `cimconv` key."""

from typing import Any

from cimconv.core.records import Document, Element
from cimconv.core.values import Compound, EnumValue, NonFinite, RawResource, RawText, Ref
from cimconv.formats.provenance.content import FORMAT, Exact, Provenance


def encode(provenance: Provenance) -> dict[str, Any]:
    numbers = {document: number for number, document in enumerate(provenance.documents)}
    spellings = [
        _filled(
            elements=[_encode_element(element, numbers) for element in (origin.elements if origin else ())],
            classes=sorted(classes),
            objects=ids,
        )
        for origin, classes, ids in provenance.spellings
    ]
    return _filled(
        format=FORMAT,
        namespaces=provenance.namespaces,
        documents=[_encode_document(document) for document in provenance.documents],
        spellings=spellings,
        ids=provenance.ids,
        roles=provenance.roles,
        synonyms=provenance.synonyms,
        unstated=sorted(provenance.unstated),
        kinds=provenance.kinds,
        copies={id: f"{checksum:08x}*{places}" for id, (checksum, places) in provenance.copies.items()},
        exact=[_encode_exact(exact, numbers) for exact in provenance.exact],
        form=provenance.form.as_json(),
        maps=provenance.checksums,
    )


def _filled(**entries: Any) -> dict[str, Any]:
    return {
        key: value for key, value in entries.items() if value not in (None, "", [], {}) and value is not False
    }


def _encode_document(document: Document) -> dict[str, Any]:
    headers = []
    for header in document.headers:
        element = header.origin.elements[0] if header.origin else Element(document, "", "", ())
        spelled = _filled(attribute=element.attribute, prefix=element.prefix, id=header.id)
        headers.append(spelled | _encode_value(Compound(header.cls, header.props)))
    return {"name": document.name, "namespace": document.namespace} | _filled(
        base=document.base,
        language=document.language,
        headers=headers,
        provisional=document.provisional,
        units=document.scales,
        unitsReason=document.units_reason,
        enumNamespaces=document.enum_namespaces or None,
    )


def _encode_element(element: Element, numbers: dict[Document, int]) -> dict[str, Any]:
    return _filled(
        document=numbers[element.document],
        attribute=element.attribute,
        prefix=element.prefix,
        **{"class": element.cls},
        namespace=element.namespace,
        properties=list(element.keys),
        rest=element.rest,
        alias=element.alias,
    )


def _encode_exact(exact: Exact, numbers: dict[Document, int]) -> dict[str, Any]:
    entry = {"id": exact.id, "property": exact.key, "value": _encode_value(exact.value)}
    if exact.shown is not exact.value:
        entry["shown"] = _encode_value(exact.shown)
    if exact.statements:
        entry["statements"] = [
            _filled(document=numbers.get(document) if document else None, namespace=namespace)
            | {"value": _encode_value(value)}
            for document, value, namespace in exact.statements
        ]
    return entry


def _encode_value(value: Any) -> Any:
    match value:
        case Ref():
            return {"link": value}
        case EnumValue():
            return {"enum": value}
        case NonFinite():
            return {"number": str(value)}
        case RawResource():
            return {"resource": value.uri}
        case RawText():
            language = {} if value.language is None else {"language": value.language}
            return {"text": value.text} | language | _filled(datatype=value.datatype)
        case Compound():
            return {
                "class": value.cls,
                "properties": {key: _encode_value(one) for key, one in value.props.items()},
            }
        case list():
            return [_encode_value(single) for single in value]
    return value
