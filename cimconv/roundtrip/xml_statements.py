"""The statements of CIMXML documents, read with plain lxml.

This shares no code with the converter's reader, on purpose: a fault there must not be repeated here.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from itertools import tee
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
_DESCRIPTION = _RDF + "Description"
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
Subjects: TypeAlias = dict[str, list[Fact]]
"""A fact may be there twice."""
Statements: TypeAlias = dict[str, Subjects]
"""By the name of a document."""


class Resource(NamedTuple):
    id: str


class Tagged(NamedTuple):
    text: str
    language: str


class Spellings:
    """The fact that each spelling of a property states. Documents that share these share their facts."""

    def __init__(self) -> None:
        self.classes: Cache[Any, Fact] = Cache(_class)
        self.literals: Cache[Any, Cache[str, Fact]] = Cache(
            lambda key: Cache(partial(_literal, key, _kind(key)))
        )
        """By tag and text."""
        self.references: Cache[str, Cache[Any, Cache[str, Fact]]] = Cache(
            lambda base: Cache(lambda key: Cache(partial(_reference, base, key, _kind(key))))
        )
        """By `xml:base`, tag and URI."""


def read_statements(
    chunks: Iterable[bytes], name: str, label: str, statements: Statements, spellings: Spellings
) -> bool:
    """Add those of one file, and tell whether it is RDF/XML at all."""
    head, chunks = tee(chunks)
    if _root_tag(head) != _RDF + "RDF":
        return False
    del head  # or the chunks would be kept for it
    parser = _parser(_RDF + "RDF")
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
        subjects = self._subjects
        for node in nodes:
            match node.items():
                case [(key, written)] if key in _IDS and node.tag != _DESCRIPTION:
                    if (id := _bare(written)) and "#" not in written[1:]:
                        facts = self._children(node)
                        facts += (self._classes[node.tag], (SPELLING, f'rdf:{_IDS[key]}="{written}"'))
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
            if _bare(written := node.get(key, "")):
                spelled = _local(self._base, written)
                facts.add((SPELLING, f'rdf:{how}="{spelled}"'))
                break
        else:
            spelled = next((str(value) for key, value in facts if key.endswith("}IdentifiedObject.mRID")), "")
        if not (id := _bare(spelled)):
            return frozenset(facts)
        self._subjects.setdefault(id, []).extend(facts)
        return Resource(id)

    def _properties(self, node: Node) -> set[Fact]:
        facts = {
            (key, self._resource(key, text, node)) if key == TYPE else self._literals[key][text]
            for key, text in _property_attributes(node)
        }
        return facts.union(self._children(node))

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
                if uri.startswith(("#", "http:", "urn:")) and (len(uri) > 11 or _bare(uri)):
                    facts.append(references[child.tag][uri])
                    continue
            facts += ((str(child.tag), value) for value in self._values(child))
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


def _reference(base: str, key: str, kind: Kind | None, uri: str) -> Fact:
    if key == TYPE:
        return key, Resource(base + uri if uri.startswith("#") else uri)
    return key, Resource(uri if kind is Kind.ENUM else _bare(_local(base, uri)))


def _local(base: str, uri: str) -> str:
    where, _, fragment = uri.partition("#")
    return f"#{fragment}" if fragment and (where == base or ":" not in where) else uri


def _literal(key: str, kind: Kind | None, text: str) -> Fact:
    """Text is exact. Numbers and booleans count by value, but `001` in an unknown attribute is a code."""
    if kind is Kind.TEXT:
        return key, text
    word = text.strip().lower()
    if kind is None and _CODE.match(word):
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
