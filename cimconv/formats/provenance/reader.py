"""Reads the `cimconv` key. Every format that was ever released must stay readable here."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar

from cimconv.core.errors import InputError
from cimconv.core.findings import Place, locate
from cimconv.core.records import Document, Element, Origin, Record, Statement
from cimconv.core.source_form import SourceForm
from cimconv.core.values import Compound, EnumValue, NonFinite, RawResource, RawText, Ref, collect
from cimconv.core.vocabulary import Kind
from cimconv.formats.provenance.content import FORMAT, Copied, Exact, Provenance, Spelling

T = TypeVar("T")

_ID_ATTRIBUTES = ("ID", "about", "nodeID", "")
_LARGEST_EXPONENT = 48


class _Entry:
    """A part of the key, which people may have edited. What is wrong with it is refused with its path."""

    def __init__(self, value: Any, place: Place) -> None:
        self.value = value
        self.place = place

    def refuse(self, why: str) -> InputError:
        return InputError(
            f"{locate(self.place)}: {why}; restore the `cimconv` key, or remove it to convert the file as plain RAVENS"
        )

    def of(self, kind: type[T]) -> T:
        if kind is int and re.fullmatch(r"-?[0-9]{1,18}(\.0)?", str(self.value)):
            self.value = int(str(self.value).removesuffix(".0"))  # as some tools save it: 1.0, or "1"
        if type(self.value) is not kind:
            fault = "is missing" if self.value is None else "has the wrong type"
            raise self.refuse(f"this entry {fault} ({kind.__name__} is needed)")
        value: T = self.value
        return value

    def __getitem__(self, key: str) -> "_Entry":
        return _Entry(self.of(dict).get(key), (self.place, key))

    def get(self, key: str, kind: type[T]) -> T | None:
        return None if self[key].value is None else self[key].of(kind)

    def __iter__(self) -> Iterator["_Entry"]:
        for index, value in enumerate(() if self.value is None else self.of(list)):
            yield _Entry(value, (self.place, index))

    def strings(self) -> list[str]:
        if isinstance(self.value, list) and set(map(type, self.value)) <= {str}:
            return self.value
        return [entry.of(str) for entry in self]

    def table(self, kind: type[T]) -> dict[str, T]:
        return {key: self[key].of(kind) for key in (() if self.value is None else self.of(dict))}

    def among(self, choices: list[T]) -> T:
        if not 0 <= self.of(int) < len(choices):
            raise self.refuse(f"there is no document {self.value}")
        return choices[self.of(int)]


def decode(value: Any, place: Place) -> Provenance:
    root = _Entry(value, place)
    if not 1 <= root["format"].of(int) <= FORMAT:
        raise InputError(
            f"{locate(place)}: this has format {root['format'].value}, and this cimconv reads formats 1 to {FORMAT}; "
            "upgrade cimconv"
        )
    documents = [_decode_document(entry) for entry in root["documents"]]
    kinds = root["kinds"].table(str)
    if not set(kinds.values()) <= {Kind.TEXT, Kind.ENUM, Kind.LINK}:
        raise root["kinds"].refuse("a kind is string, enum or link")
    unstated = [entry.strings() for entry in root["unstated"]]
    if any(len(link) != 3 for link in unstated):
        raise root["unstated"].refuse("an entry is an id, a role and an id")
    try:
        form = SourceForm.from_json(root["form"].value or {})
    except ValueError as error:
        raise root["form"].refuse(str(error)) from None
    return Provenance(
        is_ours=True,
        form=form,
        checksums=root["maps"].table(str),
        format=root["format"].of(int),
        documents=documents,
        namespaces=root["namespaces"].table(str),
        spellings=[_decode_spelling(entry, documents) for entry in root["spellings"]],
        ids=root["ids"].table(str),
        roles=root["roles"].strings(),
        synonyms=root["synonyms"].strings(),
        unstated={(id, role, target) for id, role, target in unstated},
        kinds={key: Kind(kind) for key, kind in kinds.items()},
        copies={id: _decode_copied(root["copies"][id]) for id in root["copies"].table(str)},
        exact=[_decode_exact(entry, documents) for entry in root["exact"]],
    )


def _decode_copied(entry: _Entry) -> Copied:
    match = re.fullmatch(r"([0-9a-f]{8})\*([0-9]{1,18})", entry.of(str))
    if not match:
        raise entry.refuse("this is no checksum and count")
    return Copied(int(match[1], 16), int(match[2]))


def _decode_document(entry: _Entry) -> Document:
    document = Document(
        name=entry["name"].of(str),
        namespace=entry["namespace"].of(str),
        scales=entry["units"].table(int),
        units_reason=entry.get("unitsReason", str) or "",
        enum_namespaces=entry["enumNamespaces"].table(str),
        base=entry.get("base", str),
        language=entry.get("language", str),
        provisional=entry.get("provisional", bool) or False,
    )
    if any(abs(exponent) > _LARGEST_EXPONENT for exponent in document.scales.values()):
        raise entry["units"].refuse("no unit is that far from another")
    for header in entry["headers"]:
        content = _decode_compound(header)
        origin = Origin((_decode_element(header, document)._replace(cls=None, keys=tuple(content.props)),))
        document.headers.append(
            Record(header.get("id", str) or "", content.cls, content.props, origin, header.place)
        )
    return document


def _decode_spelling(entry: _Entry, documents: list[Document]) -> Spelling:
    elements = tuple(
        _decode_element(element, element["document"].among(documents))._replace(
            keys=tuple(element["properties"].strings())
        )
        for element in entry["elements"]
    )
    return Spelling(
        Origin(elements) if elements else None, entry["classes"].strings(), entry["objects"].strings()
    )


def _decode_element(entry: _Entry, document: Document) -> Element:
    attribute = entry.get("attribute", str) or ""
    if attribute not in _ID_ATTRIBUTES:
        raise entry["attribute"].refuse("an id stands in ID, about or nodeID")
    return Element(
        document=document,
        attribute=attribute,
        prefix=entry.get("prefix", str) or "",
        keys=(),
        cls=entry.get("class", str),
        namespace=entry.get("namespace", str),
        rest=entry.get("rest", bool) or False,
        alias=entry.get("alias", str),
    )


def _decode_exact(entry: _Entry, documents: list[Document]) -> Exact:
    value = shown = _decode_value(entry["value"])
    if "shown" in entry.value:
        shown = None if entry["shown"].value is None else _decode_value(entry["shown"])
    statements = [
        Statement(
            None if one["document"].value is None else one["document"].among(documents),
            _decode_single(one["value"]),
            one.get("namespace", str),
        )
        for one in entry["statements"]
    ]
    return Exact(entry["id"].of(str), entry["property"].of(str), shown, value, statements or None)


def _decode_value(entry: _Entry) -> Any:
    return (
        collect(map(_decode_single, entry))
        if isinstance(entry.value, list) and entry.value
        else _decode_single(entry)
    )


def _decode_single(entry: _Entry) -> Any:
    match entry.value:
        case str() | int() | float():
            return entry.value
        case {"link": str(id)}:
            return Ref(id)
        case {"enum": str(name)}:
            return EnumValue(name)
        case {"number": "NaN" | "INF" | "-INF" as text}:
            return NonFinite(text)
        case {"resource": str(uri)}:
            return RawResource(uri)
        case {"text": str(text)}:
            return RawText(text, entry.get("language", str), entry.get("datatype", str))
    return _decode_compound(entry)


def _decode_compound(entry: _Entry) -> Compound:
    properties = entry["properties"]
    return Compound(
        entry["class"].of(str), {key: _decode_value(properties[key]) for key in properties.of(dict)}
    )
