"""Reads one CIMXML document into records, still in the document's own units."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from cimconv.cimxml.inference import type_unknown_attributes
from cimconv.cimxml.nodes import NodeReader
from cimconv.cimxml.parsing import LAST_EXACT_LINE, Node, batches, line_of, overshoot
from cimconv.cimxml.terms import RESOURCE, XML, Terms
from cimconv.core import data
from cimconv.core.documents import Document
from cimconv.core.errors import InputError
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.namespaces import local_name
from cimconv.core.records import Element, Origin, Record
from cimconv.core.values import Ref


@dataclass
class Part:
    """What one document adds to a model."""

    document: Document
    records: dict[str, Record] = field(default_factory=dict)
    repeats: list[Record] = field(default_factory=list)
    """Further elements about the same ids."""
    groups: list[list[Record]] = field(default_factory=list)
    """All of these, those with one class and the same properties together."""
    references: dict[str, Ref] = field(default_factory=dict)
    """As spelled, the references that may lead out of the document, each with the id that it means."""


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
        self._terms = Terms(self._part.document, root.nsmap, model.namespaces, self._part.records)
        self._nodes = NodeReader(self._part.document, label, self._terms, model.diagnostics, limits)
        self._starts: dict[tuple[Any, str, str], dict[Any, Any]] = {}
        """A tree of the shapes seen so far. An element's tag and id spelling give the first step. Each
        child's tag gives its slot and the next step, and None gives the class, origin, group and `overshoot`."""
        self._groups: dict[tuple[Any, ...], tuple[Origin, list[Record]]] = {}

    def read(self, nodes: list[Node]) -> None:
        """The hot loop, dense on purpose. It does for an element what `_read_node` did for the first of
        its shape, and leaves to `_read_node` any new shape and any value that is not plain."""
        self._terms.forget()
        starts, label, known = self._starts, self._label, self._part.records.setdefault
        for node in nodes:
            props: dict[str, Any] = {}
            try:
                [(attribute, spelled)] = node.items()
                id = spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
                if not id or "#" in id:
                    raise ValueError
                steps = starts[node.tag, attribute, spelled[: -len(id)]]
                for child in node[:]:  # a slice is made faster than an iterator
                    key, literals, resources, steps = steps[child.tag]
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
                        props[key] = literals[child.text or ""]
                cls, origin, group, lines_late = steps[None]
            except (KeyError, ValueError):
                self._read_node(node)
                continue
            line = node.sourceline or 0
            record = Record(
                id, cls, props, origin, (label, line - lines_late if line > LAST_EXACT_LINE else line)
            )
            group.append(record)
            if known(id, record) is not record:
                self._part.repeats.append(record)

    def _read_node(self, node: Node) -> None:
        """Reads any element."""
        self._terms.declare(node.nsmap)
        cls = local_name(self._terms.names[str(node.tag)].name)
        if cls == "DifferenceModel":
            raise InputError(
                f"{self._label}:{line_of(node)}: this is a difference model, not a model; "
                "use `cimconv apply BASE --diff THIS -o OUT`"
            )
        if cls in data.load("dialects.toml")["header-classes"]:
            self._part.document.headers.append(self._nodes.header(node))
            return
        found = self._nodes.objects(node)
        for record, element in found:
            record.origin, group = self._groups.setdefault((record.cls, element), (Origin((element,)), []))
            group.append(record)
            if self._part.records.setdefault(record.id, record) is not record:
                self._part.repeats.append(record)
        self._learn(node, *found[0])

    def _learn(self, node: Node, record: Record, element: Element) -> None:
        """Lay a path for elements like this one, if it had just an id and one child for each property."""
        slots = [self._terms.slots[child.tag] for child in node]
        if (
            len(node.attrib) != 1
            or not element.attribute
            or tuple(slot.key for slot in slots) != element.keys
        ):
            return
        steps = self._starts.setdefault((node.tag, node.keys()[0], element.prefix), {})
        for child, slot in zip(node, slots, strict=True):
            steps = steps.setdefault(child.tag, (*slot, {}))[-1]
        steps[None] = (record.cls, *self._groups[record.cls, element], overshoot(node))

    def close(self) -> Part:
        self._terms.close()
        self._part.groups = [group for _, group in self._groups.values()]
        self._part.references = self._terms.spellings
        type_unknown_attributes(self._part.groups, except_for=self._nodes.declared_as_text)
        return self._part
