"""Reads one CIMXML document into records, still in the document's own units."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from cimconv.cimxml.inference import type_unknown_attributes
from cimconv.cimxml.nodes import NodeReader
from cimconv.cimxml.parsing import Node, batches
from cimconv.cimxml.terms import ID_ATTRIBUTES, RESOURCE, XML, Terms
from cimconv.core import data
from cimconv.core.documents import Document
from cimconv.core.errors import InputError
from cimconv.core.ids import bare
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.namespaces import local_name
from cimconv.core.records import Element, Origin, Record
from cimconv.core.values import Ref


@dataclass
class Part:
    """What one document adds to a model."""

    document: Document
    records: list[Record] = field(default_factory=list)
    groups: list[list[Record]] = field(default_factory=list)
    """The same records, those with one class and the same properties together."""
    references: list[dict[str, Ref]] = field(default_factory=list)
    """Each reference as spelled, with the id that it means."""


def read_document(name: str, label: str, chunks: Iterable[bytes], model: Model, limits: Limits) -> Part:
    """`chunks` are UTF-8. The model is given only findings and namespaces; the records are the caller's."""
    reader = None
    for root, nodes in batches(chunks, label, limits):
        reader = reader or DocumentReader(name, label, root, model, limits)
        reader.read(nodes)
    assert reader is not None
    return reader.close()


class DocumentReader:
    """Takes the top-level elements of a document, in any number of batches."""

    def __init__(self, name: str, label: str, root: Node, model: Model, limits: Limits) -> None:
        self._part = Part(Document(name, base=root.get(XML + "base")))
        self._label = label
        self._terms = Terms(self._part.document, root.nsmap, model.namespaces)
        self._nodes = NodeReader(self._part.document, label, self._terms, model.diagnostics, limits)
        self._shapes: dict[tuple[Any, ...], tuple[str, Origin | None, list[Record]]] = {}
        self._groups: dict[tuple[Any, ...], tuple[Origin, list[Record]]] = {}

    def read(self, nodes: list[Node]) -> None:
        """The hot loop, dense on purpose. It does for an element what `_read_node` did for the first of
        its shape, and leaves to `_read_node` any with a value that is not plain."""
        slots, shapes, label, keep = self._terms.slots, self._shapes, self._label, self._part.records.append
        for node in nodes:
            props: dict[str, Any] = {}
            try:
                for child in node:
                    key, literals, resources = slots[child.tag]
                    if len(child):
                        raise ValueError
                    if attributes := child.items():
                        [(attribute, resource)] = attributes
                        if attribute != RESOURCE:
                            raise ValueError
                        props[key] = resources[resource]
                    elif literals is None:
                        props[key] = child.text or ""
                    else:
                        props[key] = literals[child.text]
                [(attribute, spelled)] = node.items()
                id = bare(spelled)
                if len(props) != len(node) or not id or "#" in id:
                    raise ValueError
            except ValueError:
                self._read_node(node)
                continue
            shape = (node.tag, attribute, spelled[: -len(id)], *props)
            if known := shapes.get(shape):
                cls, origin, group = known
                record = Record(id, cls, props, origin, (label, node.sourceline))
                keep(record)
                group.append(record)
            elif (group := self._read_node(node)) and attribute in ID_ATTRIBUTES:
                shapes[shape] = group[0].cls, group[0].origin, group

    def _read_node(self, node: Node) -> list[Record]:
        """Reads any element, and gives the group that its object went to."""
        self._terms.declare(node.nsmap)
        cls = local_name(self._terms.names[str(node.tag)].name)
        if cls == "DifferenceModel":
            raise InputError(
                f"{self._label}:{node.sourceline}: this is a difference model, not a model; "
                "use `cimconv apply BASE --diff THIS -o OUT`"
            )
        if cls in data.load("dialects.toml")["header-classes"]:
            self._part.document.headers.append(self._nodes.header(node))
            return []
        groups = [self._keep(record, element) for record, element in self._nodes.objects(node)]
        return groups[0]

    def _keep(self, record: Record, element: Element) -> list[Record]:
        record.origin, group = self._groups.setdefault((record.cls, element), (Origin((element,)), []))
        self._part.records.append(record)
        group.append(record)
        return group

    def close(self) -> Part:
        self._terms.close()
        self._part.groups = [group for _, group in self._groups.values()]
        self._part.references = [self._terms.refs, self._terms.spellings]
        type_unknown_attributes(self._part.groups, except_for=self._nodes.declared_as_text)
        return self._part
