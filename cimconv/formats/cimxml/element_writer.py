"""Writes a model's objects as the XML elements of its documents."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice, repeat
from operator import attrgetter
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.errors import OutputError
from cimconv.core.findings import locate
from cimconv.core.model import Model
from cimconv.core.records import Document, Element, Origin, Record
from cimconv.core.values import Ref
from cimconv.formats.cimxml.markup import escape_attribute, escape_text, needs_no_escaping
from cimconv.formats.cimxml.placement import Placement
from cimconv.formats.cimxml.spelling import Syntax

# Few enough to stay in the processor's cache.
_RECORDS_AT_A_TIME = 4096

# A piece of each element of a group: the same text in all, or a text for each.
_Piece = str | Iterable[str]


class ElementWriter:
    def __init__(self, model: Model, documents: list[Document]) -> None:
        self._model = model
        self._placement = Placement(model, documents)
        self._references = Cache(partial(_reference, model, self._placement))
        self._usual_prefix = self._find_usual_prefix()
        self._layouts: dict[tuple[Any, ...], list[Element]] = {}
        syntaxes = {one: Syntax(one.namespace, model.namespaces, self._references) for one in documents}
        self._plain: Cache[tuple[str, type, Document], Any] = Cache(lambda of: syntaxes[of[2]].plain(*of))
        self.syntaxes = syntaxes
        self.elements: dict[Document, list[str]] = {document: [] for document in documents}
        records = iter(model.records.values())
        while some := list(islice(records, _RECORDS_AT_A_TIME)):
            try:
                self._write(some)
            except ValueError:
                self._blame(some)
                raise

    def _write(self, records: list[Record]) -> None:
        groups: dict[
            tuple[Any, ...], tuple[list[Record], list[tuple[Callable[[str], None], Iterator[str]]]]
        ] = {}
        order = []
        for record in records:
            shape: tuple[Any, ...] = (
                record.origin or self._placement.origin(record),
                record if record.verbatim else None,
                record.cls,
                *record.props,
            )
            try:
                members, outputs = groups[shape]
            except KeyError:
                members, outputs = groups[shape] = [], []
            members.append(record)
            order.append(outputs)
        for shape, (members, outputs) in groups.items():
            if shape not in self._layouts:
                self._layouts[shape] = self._placement.elements(
                    shape[0], members[0].cls, list(members[0].props)
                )
            outputs += self._texts(members, self._layouts[shape])
        for outputs in order:
            for keep, texts in outputs:
                keep(next(texts))

    def _texts(
        self, records: list[Record], elements: list[Element]
    ) -> Iterator[tuple[Callable[[str], None], Iterator[str]]]:
        """For each element that the records have: where its texts go, and the texts."""
        first = records[0]
        columns = dict(
            zip(first.props, zip(*(record.props.values() for record in records), strict=True), strict=True)
        )
        ids = _spelled([record.id for record in records], escape_attribute)
        for element, remembered in zip(elements, self._remembered(first, elements), strict=True):
            document = element.document
            tag = self.syntaxes[document].tag(
                element.cls or first.cls, element.namespace or document.namespace
            )
            pieces: list[_Piece] = [f"  <{tag}"]
            if element.attribute:
                own = [escape_attribute(element.alias)] * len(ids) if element.alias else ids
                pieces += [f' rdf:{element.attribute}="{escape_attribute(element.prefix)}', own, '"']
            pieces.append(">\n")
            for key in element.keys:
                if key not in (first.verbatim or ()):
                    pieces += self._statements(key, columns[key], document)
            pieces.append(f"{remembered}  </{tag}>\n")
            yield self.elements[document].append, _joined(pieces)

    def _statements(self, key: str, values: tuple[Any, ...], document: Document) -> list[_Piece]:
        kinds = set(map(type, values))
        kind = kinds.pop() if len(kinds) == 1 else object
        plain = self._plain[key, kind, document]
        if plain is None:
            return [[self.syntaxes[document].statements(key, value, document) for value in values]]
        before, spell, after = plain
        outside = self._model.outside
        if (
            kind is Ref
            and self._usual_prefix is not None
            and (not outside or outside.keys().isdisjoint(values))
        ):
            before, spell = f'{before}resource="{self._usual_prefix}', escape_attribute
        return ["    " + before, _spelled(values, spell), after]

    def _remembered(self, record: Record, elements: list[Element]) -> list[str]:
        """Where the source's own statements are known, each goes to the first element in its document."""
        texts: list[list[str]] = [[] for _ in elements]
        numbered = list(enumerate(elements))[::-1] if record.verbatim else []
        by_document = {element.document: index for index, element in numbered}
        by_key = {key: index for index, element in numbered for key in element.keys}
        for key, statements in (record.verbatim or {}).items():
            for document, value, namespace in dict.fromkeys(statements):
                index = by_document[document] if document in by_document else by_key.get(key, 0)
                home = elements[index].document
                texts[index].append(self.syntaxes[home].statements(key, value, home, namespace))
        return list(map("".join, texts))

    def _find_usual_prefix(self) -> str | None:
        """What stands before the id in every reference, if that is the same for all objects."""
        records = self._model.records.values()
        origins: set[Origin | None] = set(map(attrgetter("origin"), records))
        if None in origins:
            origins |= {self._placement.origin(record) for record in records if not record.origin}
        prefixes = {_reference_to(origin.elements[0], "") for origin in origins if origin}
        return prefixes.pop() if prefixes in ({"#_"}, {"#"}, {"urn:uuid:"}) else None

    def _blame(self, records: list[Record]) -> None:
        """Find the object, and the property, that XML cannot hold."""
        for record in records:
            for key in (None, *record.props):
                props = {} if key is None else {key: record.props[key]}
                verbatim = {key: record.verbatim[key]} if record.verbatim and key in record.verbatim else None
                try:
                    self._write([Record(record.id, record.cls, props, record.origin, verbatim=verbatim)])
                except ValueError as error:
                    parts = (locate(record.place), record.label, key, error)
                    raise OutputError(": ".join(str(part) for part in parts if part and str(part))) from None


def _reference(model: Model, placement: Placement, id: str) -> str:
    target = model.records.get(id)
    if target is None:
        return escape_attribute(model.outside.get(id, f"#_{id}"))
    return escape_attribute(_reference_to((target.origin or placement.origin(target)).elements[0], id))


def _reference_to(home: Element, id: str) -> str:
    return (f"_:{home.prefix}" if home.attribute == "nodeID" else home.reference_prefix) + (home.alias or id)


def _spelled(values: Sequence[Any], spell: Callable[[Any], str]) -> Sequence[str]:
    """Text seldom needs escaping, and one look at all of it tells."""
    if spell in (escape_text, escape_attribute) and needs_no_escaping("".join(values)):
        return values
    return list(map(spell, values))


def _joined(pieces: list[_Piece]) -> Iterator[str]:
    merged: list[_Piece] = []
    for piece in pieces:
        if isinstance(piece, str) and merged and isinstance(merged[-1], str):
            merged[-1] += piece
        else:
            merged.append(piece)
    return map(
        "".join, zip(*(repeat(piece) if isinstance(piece, str) else piece for piece in merged), strict=False)
    )
