"""Decides which documents state an object and its properties, where the source does not tell.

That is the case for whatever was added in the JSON, and for everything in a RAVENS file from elsewhere.
"""

from collections import Counter, deque
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from cimconv.core import data
from cimconv.core.ids import fits_rdf_id
from cimconv.core.model import Model
from cimconv.core.records import Document, Element, Origin, Record
from cimconv.core.succession import merge_order
from cimconv.core.values import Ref, each
from cimconv.core.vocabulary import builtin

_GRID_CLASSES = {
    "PowerSystemResource",
    "ACDCTerminal",
    "ConnectivityNode",
    "TopologicalNode",
    "TransformerEnd",
    "OperationalLimitSet",
}
_IN_EQUIPMENT_DOCUMENTS = ("PowerSystemResource", "ConnectivityNode")


class Placement:
    def __init__(self, model: Model, documents: list[Document]) -> None:
        self._model = model
        self._documents = documents
        self._superseded = merge_order(documents)
        self._origins: dict[tuple[str, Document, bool], Origin] = {}

    def origin(self, record: Record) -> Origin:
        """For an object with no origin: it is defined where its kind is, among its neighbours' documents."""
        near = self._nearest_home(record) if len(self._grids) > 1 else self._grids[0]
        kind = (record.cls, near, fits_rdf_id(record.id))
        if kind not in self._origins:
            document = self._home(record.cls, near)
            attribute, prefix = self._id_style(document) if kind[2] else ("about", "#_")
            self._origins[kind] = Origin((Element(document, attribute, prefix, ()),))
        return self._origins[kind]

    def elements(self, origin: Origin, cls: str, keys: list[str]) -> list[Element]:
        """The elements to write, each with just the keys that it is to state."""
        home = origin.elements[0]
        elements = list(origin.elements)
        positions = {key: position for position, key in enumerate(keys)}
        stated = [sorted(positions.keys() & element.keys, key=positions.__getitem__) for element in elements]
        listed = {key for element in elements for key in element.keys}
        catch_all = next((element for element in elements if element.rest), None)
        for key in keys:
            if key in listed:
                continue
            document = catch_all.document if catch_all else self._document_for(cls, key, home.document)
            if all(element.document is not document for element in elements):
                prefix = home.reference_prefix
                elements.append(Element(document, "about", prefix, (key,)))
                stated.append([])
            stated[[element.document for element in elements].index(document)].append(key)
        # An element that only added properties goes when they have all gone.
        return [
            element._replace(keys=tuple(own))
            for element, own in zip(elements, stated, strict=True)
            if own or not element.keys or element is home
        ]

    def _document_for(self, cls: str, key: str, home: Document) -> Document:
        lineage = builtin().lineage(cls)
        for document in self._nearby(home):
            if (cls, key) in self._habits[document] or any(
                key in part["properties"] and not part["classes"].keys().isdisjoint(lineage)
                for part in _parts(document)
            ):
                return document
        return home

    def _home(self, cls: str, near: Document) -> Document:
        for kind in builtin().lineage(cls):
            for document in self._nearby(near):
                if (kind, None) in self._habits[document] or any(
                    part["classes"].get(kind) == "ID" for part in _parts(document)
                ):
                    return document
        nearby = self._nearby(near)
        return next((document for document in nearby if "EQ" in document.parts), near)

    def _nearby(self, home: Document) -> list[Document]:
        """The documents, best first: the home, those near it, then superseded ones and boundaries last."""
        ids = {header.id for header in home.headers}
        return sorted(
            self._documents,
            key=lambda other: (
                other.is_boundary,
                other is not home,
                other in self._superseded,
                other.authority != home.authority,
                ids.isdisjoint(other.dependencies),
            ),
        )

    def _id_style(self, document: Document) -> tuple[str, str]:
        homes = (origin.elements[0] for origin, _ in self._known)
        styles = Counter(home.prefix.startswith("urn:uuid:") for home in homes if home.document is document)
        return ("about", "urn:uuid:") if styles[True] > styles[False] else ("ID", "_")

    def _nearest_home(self, record: Record) -> Document:
        """A part follows its owner. Equipment looks past a TP for an EQ, as one TP may serve several authorities."""
        record = self._outermost_owner(record)
        needs_grid = not record.origin and any(
            builtin().is_a(record.cls, cls) for cls in _IN_EQUIPMENT_DOCUMENTS
        )
        queue, seen, passed = deque([record]), {record.id}, []
        while queue:
            current = queue.popleft()
            if home := current.origin and current.origin.elements[0].document:
                if home.is_boundary:
                    continue
                if home in self._grids or not needs_grid:
                    return home
                passed.append(home)
            for id in self._neighbours[current.id]:
                if id not in seen and self._is_part_of_a_grid(id):
                    seen.add(id)
                    queue.append(self._model.records[id])
        return (passed or self._grids)[0]

    def _outermost_owner(self, record: Record) -> Record:
        """The first that has a document, or else the last. An owner in a boundary set tells nothing."""
        chain = [record]
        while not chain[-1].origin:
            owners = (one for role in self._owner_roles for one in self._model.links.all(chain[-1], role))
            owner = next((one for one in owners if one not in chain), None)
            if not owner or (owner.origin and owner.origin.elements[0].document.is_boundary):
                break
            chain.append(owner)
        return chain[-1]

    @cached_property
    def _owner_roles(self) -> list[str]:
        return list(filter(self._model.links.is_linked, data.load("owners.toml")["roles"]))

    def _is_part_of_a_grid(self, id: str) -> bool:
        """Base voltages, limit types and the like are shared between authorities, and tell nothing."""
        record = self._model.records[id]
        return not record.origin or not _GRID_CLASSES.isdisjoint(builtin().lineage(record.cls))

    @cached_property
    def _neighbours(self) -> dict[str, list[str]]:
        neighbours: dict[str, list[str]] = {id: [] for id in self._model.records}
        for record in self._model.records.values():
            for value in record.props.values():
                for ref in each(value):
                    if type(ref) is Ref and ref in neighbours:
                        neighbours[record.id].append(ref)
                        neighbours[ref].append(record.id)
        return neighbours

    @cached_property
    def _grids(self) -> list[Document]:
        """The documents that define conducting equipment. As a rule there is one, and no choice to make."""
        homes = {
            origin.elements[0].document
            for origin, cls in self._known
            if builtin().is_a(cls, "ConductingEquipment")
        }
        return [
            document for document in self._documents if document in homes and not document.is_boundary
        ] or self._documents[:1]

    @cached_property
    def _known(self) -> list[tuple[Origin, str]]:
        return list(
            dict.fromkeys(
                (record.origin, record.cls) for record in self._model.records.values() if record.origin
            )
        )

    @cached_property
    def _habits(self) -> dict[Document, set[tuple[str, str | None]]]:
        """The properties of each class that a document states, and with None the classes that it defines."""
        habits: dict[Document, set[tuple[str, str | None]]] = {
            document: set() for document in self._documents
        }
        for origin, cls in self._known:
            habits[origin.elements[0].document].add((cls, None))
            for element in origin.elements:
                habits[element.document].update((cls, key) for key in element.keys)
        return habits


def _parts(document: Document) -> Iterator[dict[str, Any]]:
    for name in document.parts:
        yield builtin(document.cgmes or "all").parts[name]
