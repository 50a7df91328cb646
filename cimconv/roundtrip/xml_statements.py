"""The statements of CIMXML documents, read with plain lxml.

This shares no code with the converter's reader, on purpose: a fault there must not be repeated here.
"""

from collections.abc import Iterable
from contextlib import suppress
from itertools import count, tee
from typing import Any, TypeAlias
from xml.sax.saxutils import escape

from lxml import etree

from cimconv.core.errors import InputError
from cimconv.roundtrip.xml_facts import RDF, TYPE, Fact, Resource, Spellings, Tagged, bare, local

_XML = "{http://www.w3.org/XML/1998/namespace}"
_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_W3C = ("http://www.w3.org/", "xsd:", "xs:")
_IDS = {RDF + name: name for name in ("ID", "about", "nodeID")}
_RESOURCE = RDF + "resource"
_RDF_CLASS = RDF.strip("{}")
_DESCRIPTION = RDF + "Description"

SPELLING = "id"
# The subject whose values are the top-level elements with no id.
ANONYMOUS = ""

Node: TypeAlias = etree._Element
Subjects: TypeAlias = dict[str, list[Fact]]
"""A fact may be there twice."""
Statements: TypeAlias = dict[str, Subjects]
"""By the name of a document."""


def read_statements(
    chunks: Iterable[bytes], name: str, label: str, statements: Statements, spellings: Spellings
) -> bool:
    """Add those of one file, and tell whether it is RDF/XML at all."""
    head, chunks = tee(chunks)
    if _root_tag(head) != RDF + "RDF":
        return False
    del head  # or the chunks would be kept for it
    parser = _parser(RDF + "RDF")
    root: Any = None
    document = None
    try:
        for chunk in chunks:
            parser.feed(chunk)
            roots = [node for _, node in parser.read_events()]
            if root is None and roots:
                root = roots[0]
                document = _Document(root, statements.setdefault(name, {}), spellings)
            if document:
                document.read(root[:-1])
                del root[:-1]
        root = parser.close()
    except etree.XMLSyntaxError as error:
        raise InputError(f"{label}: malformed XML: {error.msg}") from None
    (document or _Document(root, statements.setdefault(name, {}), spellings)).read(root[:])
    return True


def _parser(tag: str | None) -> Any:
    return etree.XMLPullParser(
        events=("start",),
        tag=tag,
        encoding="utf-8",
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
        resolve_entities="internal",
        no_network=True,
        huge_tree=True,  # the converter has read the file, so it is within the limits
    )


def _root_tag(chunks: Iterable[bytes]) -> str | None:
    parser = _parser(None)
    with suppress(etree.XMLSyntaxError):
        for chunk in chunks:
            parser.feed(chunk)
            for _, root in parser.read_events():
                return str(root.tag)
        return str(parser.close().tag)
    return next((str(root.tag) for _, root in parser.read_events()), None)


class _Document:
    def __init__(self, root: Node, subjects: Subjects, spellings: Spellings) -> None:
        self._subjects = subjects
        self._base = root.get(_XML + "base", "").partition("#")[0]
        self._language = root.get(_XML + "lang")
        if self._language:
            subjects.setdefault(ANONYMOUS, []).append((SPELLING, f'xml:lang="{self._language}"'))
        self._classes, self._literals = spellings.classes, spellings.literals
        self._references = spellings.references[self._base]

    def read(self, nodes: list[Node]) -> None:
        """The hot loop. It spells out `_node` for a typed element with an id and no other attribute."""
        subjects, classes, children = self._subjects, self._classes, self._children
        for node in nodes:
            if len(attributes := node.items()) == 1 and attributes[0][0] in _IDS:
                (key, written), cls = attributes[0], classes[node.tag]
                id = written.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
                if id and "#" not in id and not cls[1].id.startswith(_RDF_CLASS):
                    facts = children(node)
                    facts += (cls, (SPELLING, f'rdf:{_IDS[key]}="{written}"'))
                    if subjects.setdefault(id, facts) is not facts:
                        subjects[id] += facts
                    continue
            if not isinstance(value := self._node(node), Resource):
                subjects.setdefault(ANONYMOUS, []).append((SPELLING, value))

    def _node(self, node: Node, *, is_typed: bool = True) -> Resource | frozenset[Fact]:
        facts = self._properties(node)
        if is_typed and node.tag != _DESCRIPTION:
            facts.add(self._classes[node.tag])
        for key, how in _IDS.items() if is_typed else ():
            if bare(written := node.get(key, "")):
                spelled = local(self._base, written)
                facts.add((SPELLING, f'rdf:{how}="{spelled}"'))
                break
        else:
            spelled = next((str(value) for key, value in facts if key.endswith("}IdentifiedObject.mRID")), "")
        if not (id := bare(spelled)):
            return frozenset(facts)
        self._subjects.setdefault(id, []).extend(facts)
        return Resource(id)

    def _properties(self, node: Node) -> set[Fact]:
        facts = {
            (key, self._resource(key, text, node)) if key == TYPE else self._literals[key][text]
            for key, text in _property_attributes(node)
        }
        positions = count(1)
        return facts.union(
            (f"{RDF}_{next(positions)}" if key == RDF + "li" else key, value)
            for key, value in self._children(node)
        )

    def _children(self, node: Node) -> list[Fact]:
        facts, literals, references = [], self._literals, self._references
        for child in node[:]:
            if not (attributes := child.items()):
                if not len(child):
                    facts.append(literals[child.tag][child.text or ""])
                    continue
            elif len(attributes) == 1 and attributes[0][0] == _RESOURCE:
                # What may start with a prefix depends on where it stands, and so is not remembered.
                uri = attributes[0][1]
                if uri.startswith(("#", "http:", "urn:")) and (len(uri) > 11 or bare(uri)):
                    facts.append(references[child.tag][uri])
                    continue
            facts += ((str(child.tag), value) for value in self._values(child))
        return facts

    def _values(self, child: Node) -> list[Any]:
        text, parse_type = child.text or "", child.get(RDF + "parseType")
        resource = child.get(_RESOURCE, child.get(RDF + "nodeID"))
        if (resource is not None and not bare(resource.strip())) or child.get(_XSI + "nil") == "true":
            return []
        if resource is not None:
            return [self._resource(str(child.tag), resource, child)]
        if parse_type == "Collection":
            return [
                frozenset((f"{RDF}_{number}", self._node(inner)) for number, inner in enumerate(child, 1))
            ]
        if parse_type == "Resource" or _property_attributes(child):
            return [self._node(child, is_typed=False)]
        if not len(child):
            # A datatype may name a unit, and then counts as a language does.
            datatype = child.get(RDF + "datatype", "")
            language = child.get(_XML + "lang") or (
                "" if datatype.startswith(_W3C) else datatype.rpartition("#")[2]
            )
            language = "" if language == self._language else language
            return [Tagged(text, language) if language else self._literals[child.tag][text][1]]
        if parse_type == "Literal" or text.strip() or any((inner.tail or "").strip() for inner in child):
            return [escape(text) + "".join(etree.tostring(inner, encoding="unicode") for inner in child)]
        return [self._node(inner) for inner in child]

    def _resource(self, key: str, uri: str, node: Node) -> Resource:
        prefix, colon, rest = uri.partition(":")
        if colon and prefix not in ("http", "urn") and prefix in node.nsmap:
            uri = node.nsmap[prefix] + rest
        value: Resource = self._references[key][uri][1]
        return value


def _property_attributes(node: Node) -> list[tuple[str, str]]:
    return [(key, text) for key, text in node.items() if key == TYPE or not key.startswith((RDF, _XML, _XSI))]
