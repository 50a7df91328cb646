"""Reads one CIMXML document into records, still in the document's own units."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.namespaces import local_name
from cimconv.core.records import Document, Element, Origin, Record
from cimconv.formats.cimxml.compiled import reader_in_use
from cimconv.formats.cimxml.element_reader import ElementReader
from cimconv.formats.cimxml.extension_types import type_unknown_attributes
from cimconv.formats.cimxml.grammar import stray_texts
from cimconv.formats.cimxml.instructions import read_instructions
from cimconv.formats.cimxml.parsing import LAST_EXACT_LINE, XmlElement, batches, line_of
from cimconv.formats.cimxml.shapes import Shape, Start, Step
from cimconv.formats.cimxml.terms import RESOURCE, XML, Terms
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.storage.encoding import opening

if TYPE_CHECKING:
    from cimconv.formats.cimxml.scanning import Scanning


def read(source: InputFile) -> FileObjects:
    file, model, reader = source.file, source.model, None
    is_named_so = file.name.lower().endswith((".xml", ".rdf"))
    if file.is_member and not is_named_so and b"rdf-syntax-ns" not in opening(file.head):
        raise NotAModelError(f"{file.label}: it is not CIMXML")
    chunks, scanning = source.chunks(), None
    if reader_in_use() == "compiled":
        from cimconv.formats.cimxml.scanning import Scanning

        scanning = Scanning()
        chunks = scanning.leftovers(chunks)
    strays: list[Finding] = []
    for root, nodes in batches(chunks, file.label, source.limits):
        if reader is None:
            reader = DocumentReader(file.name, file.label, root, model, source.limits, scanning)
        strays += stray_texts(root, nodes, file.label)
        reader.read(nodes)
    assert reader is not None
    model.diagnostics += strays
    return reader.close()


class DocumentReader:
    """Takes the top-level elements of a document, in any number of batches."""

    def __init__(
        self,
        name: str,
        label: str,
        root: XmlElement,
        model: Model,
        limits: Limits,
        scanning: "Scanning | None",
    ) -> None:
        self._document = Document(name, base=root.get(XML + "base"), language=root.get(XML + "lang") or None)
        read_instructions(root, label, self._document, model)
        self._objects = FileObjects(document=self._document)
        self._label = label
        self._findings = model.diagnostics
        self._texts = model.form.texts
        self._terms = Terms(self._document, root.nsmap, model.namespaces, self._objects.records)
        self._nodes = ElementReader(self._document, label, self._terms, model.diagnostics, limits)
        self._starts: Cache[Start, Step] = Cache(lambda _: Step())
        self._latest: dict[Any, tuple[str, str, Step]] = {}
        """For each tag, the id's attribute and prefix in its latest element, and the first step after those."""
        self._groups: dict[tuple[Any, ...], tuple[Origin, list[Record]]] = {}
        self._scanning = scanning
        if scanning:
            scanning.start(root, label, self._terms, self._objects)

    def read(self, nodes: list[XmlElement]) -> None:
        """The hot loop, dense on purpose. It does for an element what `_read_node` did for the first of
        its shape, and leaves to `_read_node` any new shape and any value that is not plain."""
        self._terms.forget()
        latest, label, known = self._latest, self._label, self._objects.records.setdefault
        items, new = XmlElement.items, object.__new__
        indent, line_feeds = None, 0
        for node in nodes:
            props: dict[str, Any] = {}
            try:
                [(attribute, spelled)] = items(node)
                id = spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
                if not id or "#" in id:
                    raise ValueError
                if (opening := node.text) != indent:
                    if opening and not opening.isspace():
                        raise ValueError
                    indent, line_feeds = opening, (opening or "").count("\n")
                usual_attribute, prefix, step = latest[node.tag]
                if attribute != usual_attribute or prefix + id != spelled:
                    step = self._restart(Start(node.tag, attribute, spelled[: -len(id)]))
                for child in node[:]:  # a slice is made faster than an iterator
                    if child.tag != step.tag:
                        step = step.others[child.tag]
                    slot, step = step.slot, step.after
                    if len(child) or ((tail := child.tail) != indent and tail and not tail.isspace()):
                        raise ValueError
                    if attributes := items(child):
                        [(attribute, text)] = attributes
                        if attribute != RESOURCE or child.text:
                            raise ValueError
                        table = slot.resources
                    elif slot.literals is None:
                        props[slot.key] = child.text or ""
                        continue
                    else:
                        table, text = slot.literals, child.text or ""
                    if (value := table.known.get(text)) is None:
                        value = table.known[text] = table.read(text)
                    props[slot.key] = value
                if (shape := step.shape) is None:
                    raise ValueError
            except (KeyError, ValueError):
                self._read_node(node)
                continue
            line = node.sourceline or 0
            if line > LAST_EXACT_LINE:
                line = line - line_feeds if indent else line_of(node)
            record = new(Record)  # a call of its __init__ would cost more than all that follows
            record.id, record.cls, record.props = id, shape.cls, props
            record.origin, record.verbatim = shape.origin, None
            record.place = (label, line)
            shape.group.append(record)
            if known(id, record) is not record:
                self._objects.repeats.append(record)

    def _restart(self, start: Start) -> Step:
        step = self._starts[start]
        self._latest[start.tag] = (start.attribute, start.prefix, step)
        return step

    def _read_node(self, node: XmlElement) -> None:
        """Reads any element."""
        self._terms.declare(node.nsmap)
        classes = {local_name(cls): cls for cls in self._nodes.classes(node)}
        if not classes.keys().isdisjoint(data.load("dialects.toml")["difference-classes"]):
            raise InputError(
                f"{self._label}:{line_of(node)}: this is a difference model, not a model; "
                "use `cimconv apply BASE --diff THIS -o OUT`"
            )
        if headers := [
            classes[one] for one in data.load("dialects.toml")["header-classes"] if one in classes
        ]:
            self._document.headers.append(self._nodes.header(node, headers[0]))
            return
        found = self._nodes.objects(node)
        if (
            (base := node.get(XML + "base"))
            and base != self._document.base
            and base not in self._objects.bases
        ):
            self._objects.bases.add(base)
            message = "its own xml:base counts in telling what its id means, but CIMXML does not get it back"
            self._findings.append(found[0][0].finding(codes.LOST_FORM, message))
        for record, element in found:
            record.origin, group = self._groups.setdefault((record.cls, element), (Origin((element,)), []))
            group.append(record)
            if element.attribute == "nodeID":
                self._objects.blank_nodes.add(record.id)
            self._objects.add(record)
        self._learn(node, *found[0])

    def _learn(self, node: XmlElement, record: Record, element: Element) -> None:
        """Lay a path for elements like this one, if it had just an id and one plain child for each property."""
        slots = [self._terms.slots[child.tag] for child in node]
        if (
            len(node.attrib) != 1
            or element.attribute not in ("ID", "about")
            or tuple(slot.key for slot in slots) != element.keys
        ):
            return
        step = self._restart(Start(node.tag, node.keys()[0], element.prefix))
        for child, slot in zip(node, slots, strict=True):
            step = step.extend(child.tag, slot)
        step.shape = Shape(record.cls, *self._groups[record.cls, element])
        if self._scanning:
            self._scanning.learn(node, element.prefix, slots, step.shape)

    def _check_blank_nodes(self) -> Iterator[Finding]:
        for record in self._objects.repeats if self._objects.blank_nodes else ():
            pair = (record, self._objects.records[record.id])
            if [one.origin.elements[0].attribute for one in pair if one.origin].count("nodeID") == 1:
                message = (
                    "an rdf:nodeID and another id are spelled alike, and are taken as one object; rename one"
                )
                yield record.finding(codes.DUPLICATE_ID, message)

    def close(self) -> FileObjects:
        self._findings += self._check_blank_nodes()
        self._objects.references = self._terms.spellings
        self._terms.close()
        self._objects.groups = [group for _, group in self._groups.values()]
        self._objects.measured = self._nodes.measured
        type_unknown_attributes(
            self._objects.groups, except_for={*self._nodes.declared_as_text, *self._texts}
        )
        return self._objects
