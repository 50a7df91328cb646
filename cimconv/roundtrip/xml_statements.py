"""The statements of CIMXML documents, read with plain lxml.

This shares no code with the converter's reader, on purpose: a fault there must not be repeated here.
"""

import re
from collections import deque
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias
from xml.sax.saxutils import escape

from lxml import etree

from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.namespaces import is_cim, well_known
from cimconv.core.vocabulary import Kind, builtin

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_W3C = ("http://www.w3.org/", "xsd:", "xs:")
_IDS = {_RDF + name: name for name in ("ID", "about", "nodeID")}
_RESOURCE = _RDF + "resource"
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_CODE = re.compile(r"\+|-?0[0-9]")
_WORDS = {
    "true": True,
    "false": False,
    "nan": "NaN",
    "inf": "INF",
    "-inf": "-INF",
    "+nan": "NaN",
    "-nan": "NaN",
}

TYPE = _RDF + "type"
SPELLING = "id"
# The subject whose values are the top-level elements with no id.
ANONYMOUS = ""

Node: TypeAlias = etree._Element
Fact: TypeAlias = tuple[str, Any]
"""A predicate and a value: text, a number, a `Resource`, a `Tagged`, or the frozenset of a nested element's facts."""
Subjects: TypeAlias = dict[str, set[Fact]]
Statements: TypeAlias = dict[str, Subjects]
"""By the name of a document."""


class Resource(NamedTuple):
    id: str


class Tagged(NamedTuple):
    text: str
    language: str


def read_statements(chunks: Iterable[bytes], name: str, label: str, statements: Statements) -> bool:
    """Add those of one file, and tell whether it is RDF/XML at all."""
    parser = etree.XMLPullParser(
        events=("start",),
        encoding="utf-8",
        remove_comments=True,
        remove_pis=True,
        resolve_entities="internal",
        no_network=True,
        huge_tree=True,  # the converter has read the file, so it is within the limits
    )
    root: Any = None
    document = None
    try:
        for chunk in chunks:
            parser.feed(chunk)
            events = parser.read_events()
            if root is None:
                _, root = next(events, (None, None))
            deque(events, maxlen=0)
            if root is None:
                continue
            if root.tag != _RDF + "RDF":
                return False
            document = document or _Document(root, statements.setdefault(name, {}))
            document.read(root[:-1])
            del root[:-1]
        root = parser.close()
    except etree.XMLSyntaxError as error:
        if root is None or root.tag != _RDF + "RDF":
            return False
        raise InputError(f"{label}: malformed XML: {error.msg}") from None
    (document or _Document(root, statements.setdefault(name, {}))).read(root[:])
    return True


class _Document:
    def __init__(self, root: Node, subjects: Subjects) -> None:
        self._subjects = subjects
        self._base = root.get(_XML + "base", "").partition("#")[0]
        self._language = root.get(_XML + "lang")
        self._kinds = Cache(_kind)
        self._literals: Cache[tuple[Any, str], Fact] = Cache(self._literal)
        self._classes: Cache[Any, Fact] = Cache(_class)
        self._references: Cache[tuple[Any, str], Fact] = Cache(self._reference)

    def read(self, nodes: list[Node]) -> None:
        for node in nodes:
            if not isinstance(value := self._node(node), Resource):
                self._subjects.setdefault(ANONYMOUS, set()).add((SPELLING, value))

    def _node(self, node: Node, *, is_typed: bool = True) -> Resource | frozenset[Fact]:
        facts = self._properties(node)
        if is_typed and node.tag != _RDF + "Description":
            facts.add(self._classes[node.tag])
        for key, how in _IDS.items() if is_typed else ():
            if _bare(written := node.get(key, "")):
                spelled = self._local(written)
                facts.add((SPELLING, f'rdf:{how}="{spelled}"'))
                break
        else:
            spelled = next((str(value) for key, value in facts if key.endswith("}IdentifiedObject.mRID")), "")
        if not (id := _bare(spelled)):
            return frozenset(facts)
        self._subjects.setdefault(id, set()).update(facts)
        return Resource(id)

    def _properties(self, node: Node) -> set[Fact]:
        facts = {
            (key, self._resource(key, text, node)) if key == TYPE else self._literals[key, text]
            for key, text in _property_attributes(node)
        }
        for child in node:
            match child.items():
                case [] if not len(child):
                    facts.add(self._literals[child.tag, child.text or ""])
                # What may start with a prefix depends on where it stands, and so is not remembered.
                case [(key, uri)] if (
                    key == _RESOURCE and uri.startswith(("#", "http:", "urn:")) and _bare(uri)
                ):
                    facts.add(self._references[child.tag, uri])
                case _:
                    facts.update((str(child.tag), value) for value in self._values(child))
        return facts

    def _values(self, child: Node) -> list[Any]:
        text, parse_type = child.text or "", child.get(_RDF + "parseType")
        resource = child.get(_RESOURCE, child.get(_RDF + "nodeID"))
        if (resource is not None and not _bare(resource.strip())) or child.get(_XSI + "nil") == "true":
            return []
        if resource is not None:
            return [self._resource(str(child.tag), resource, child)]
        if parse_type == "Collection":
            return [
                frozenset((f"{_RDF}_{number}", self._node(inner)) for number, inner in enumerate(child, 1))
            ]
        if parse_type == "Resource" or _property_attributes(child):
            return [self._node(child, is_typed=False)]
        if not len(child):
            # A datatype may name a unit, and then counts as a language does.
            datatype = child.get(_RDF + "datatype", "")
            language = child.get(_XML + "lang") or (
                "" if datatype.startswith(_W3C) else datatype.rpartition("#")[2]
            )
            language = "" if language == self._language else language
            return [Tagged(text, language) if language else self._literals[child.tag, text][1]]
        if parse_type == "Literal" or text.strip() or any((inner.tail or "").strip() for inner in child):
            return [escape(text) + "".join(etree.tostring(inner, encoding="unicode") for inner in child)]
        return [self._node(inner) for inner in child]

    def _resource(self, key: str, uri: str, node: Node) -> Resource:
        prefix, colon, rest = uri.partition(":")
        if colon and prefix not in ("http", "urn") and prefix in node.nsmap:
            uri = node.nsmap[prefix] + rest
        value: Resource = self._references[key, uri][1]
        return value

    def _reference(self, stated: tuple[Any, str]) -> Fact:
        key, uri = stated
        if key == TYPE:
            return key, Resource(self._base + uri if uri.startswith("#") else uri)
        return key, Resource(uri if self._kinds[key] is Kind.ENUM else _bare(self._local(uri)))

    def _local(self, uri: str) -> str:
        where, _, fragment = uri.partition("#")
        return f"#{fragment}" if fragment and (where == self._base or ":" not in where) else uri

    def _literal(self, stated: tuple[Any, str]) -> Fact:
        """Text is exact. Numbers and booleans count by value, but `001` in an unknown attribute is a code."""
        key, text = stated
        kind, word = self._kinds[key], text.strip().lower()
        if kind is Kind.TEXT or (kind is None and _CODE.match(word)):
            return key, text
        if not _NUMBER.fullmatch(word):
            return key, _WORDS.get(word.replace("infinity", "inf").replace("+inf", "inf"), text)
        is_count = kind is not Kind.FLOAT and len(word) < 100 and word.lstrip("+-").isdigit()
        return key, int(word) if is_count else float(word)


def _class(tag: Any) -> Fact:
    return TYPE, Resource(str(tag).replace("{", "").replace("}", ""))


def _kind(tag: str) -> Kind | None:
    uri, _, local = tag.removeprefix("{").rpartition("}")
    names = [f"{prefix}:{local}" for prefix, known in well_known().items() if known == uri]
    known = next(filter(None, map(builtin().property, [*names, local])), None)
    is_sure = known is not None and (known.kind is not Kind.TEXT or ":" in known.name or is_cim(uri))
    if local.endswith((".name", ".mRID")):
        return Kind.TEXT
    return known.kind if known and is_sure else None


def _property_attributes(node: Node) -> list[tuple[str, str]]:
    return [
        (key, text) for key, text in node.items() if key == TYPE or not key.startswith((_RDF, _XML, _XSI))
    ]


def _bare(spelled: str) -> str:
    return spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
