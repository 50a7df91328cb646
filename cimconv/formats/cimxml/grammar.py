"""The grammar of RDF/XML: what an element states, in any of the forms that it may take."""

import re
from collections.abc import Iterator
from itertools import count
from operator import attrgetter
from typing import NamedTuple

from lxml import etree

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.core.ids import bare
from cimconv.core.limits import Limits
from cimconv.core.values import RDF, RawResource, RawText, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.cimxml.markup import escape_text
from cimconv.formats.cimxml.parsing import XmlElement, line_of
from cimconv.formats.cimxml.terms import (
    ABOUT,
    DATATYPE,
    ID_ATTRIBUTES,
    NODE_ID,
    PARSE_TYPE,
    RESOURCE,
    TYPE,
    XML,
    Terms,
)

XML_LITERAL = RDF + "XMLLiteral"

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_DESCRIPTION = f"{{{RDF}}}Description"
_MEMBER = f"{{{RDF}}}li"
_LANG = XML + "lang"
_SYNTAX = {*ID_ATTRIBUTES, RESOURCE, DATATYPE, PARSE_TYPE}
_MISSPELT = re.compile(rf"(?:{{{re.escape(RDF)}}}|rdf[-_.]?)?(id|about|resource|nodeid)", re.IGNORECASE)
_tail_of = attrgetter("tail")


class Nested(NamedTuple):
    """An element inside a property. With `parseType="Resource"` it is the property's own element."""

    node: XmlElement
    is_typed: bool
    is_list: bool = False
    """Whether it is a property's own element with `parseType="Collection"`."""


class Stated(NamedTuple):
    """One value of one property, before the vocabulary is applied."""

    tag: str
    content: RawText | RawResource | Nested
    line: int | None


class Grammar:
    def __init__(
        self, label: str, terms: Terms, findings: list[Finding], limits: Limits, language: str | None
    ) -> None:
        self._language = language
        self._label = label
        self._terms = terms
        self._findings = findings
        self._limits = limits

    def stated(self, nested: Nested, depth: int) -> Iterator[Stated]:
        node = nested.node
        self._limits.check("nesting", depth, f"{self._label}:{line_of(node)}")
        self._findings += stray_texts(node, node[:], self._label)
        language = own_language(node, self._language)
        for tag, text in node.items():
            if _is_property(tag):
                self._findings += self._check_attribute(tag, node)
                content = RawResource(text) if tag == TYPE else RawText(text, self._if_text(tag, language))
                yield Stated(tag, content, line_of(node))
        positions = count(1) if _repeats_a_member(node) else None
        for child in node:
            tag, line = str(child.tag), line_of(child)
            if positions and tag == _MEMBER:
                tag = f"{{{RDF}}}_{next(positions)}"
            if tag not in self._terms.names:
                self._terms.declare(child.nsmap)
            for one in self._contents(child, self._if_text(tag, language)):
                yield Stated(tag, one, line)

    def _check_attribute(self, tag: str, node: XmlElement) -> Iterator[Finding]:
        if misspelt := _MISSPELT.fullmatch(tag):
            meant = "rdf:" + {"id": "ID", "nodeid": "nodeID"}.get(misspelt[1].lower(), misspelt[1].lower())
            if not identity_of(node)[0]:
                name = tag.rpartition("}")[2]
                message = f"the attribute {name} is read as a property; write {meant} if that is meant"
                yield codes.MALFORMED_RDF.at((self._label, line_of(node)), message)

    def members(self, nested: Nested) -> list[Nested]:
        """Those of a collection."""
        self._findings += stray_texts(nested.node, nested.node[:], self._label)
        for inner in nested.node:
            self._terms.declare(inner.nsmap)
        return [Nested(inner, True) for inner in nested.node]

    def _if_text(self, tag: str, language: str | None) -> str | None:
        """A language that is given for a whole object says nothing of its numbers."""
        known = builtin().property(self._terms.names[tag].name) if language else None
        return language if known is None or known.kind is Kind.TEXT else None

    def _contents(self, child: XmlElement, language: str | None) -> list[RawText | RawResource | Nested]:
        text = child.text or ""
        attributes = dict(child.items())
        resource = attributes.get(RESOURCE, attributes.get(NODE_ID))
        parse_type = attributes.get(PARSE_TYPE)
        has_more = bool(len(child) or text.strip())
        has_properties = any(map(_is_property, attributes))
        if (resource is not None and has_more) or (has_properties and (has_more or resource is not None)):
            name = self._terms.names[str(child.tag)].name
            raise InputError(
                f"{self._label}:{line_of(child)}: {name} has both attributes and content, so its value is unclear"
            )
        if (resource is not None and not bare(resource.strip())) or attributes.get(_XSI + "nil") == "true":
            message = f"{self._terms.names[str(child.tag)].name} refers to nothing, and is left out"
            self._findings.append(codes.EMPTY_VALUE.at((self._label, line_of(child)), message))
            return []
        if resource is not None:
            return [RawResource(self._terms.expand(resource))]
        if parse_type == "Collection":
            return self._collection(child)
        if parse_type == "Resource" or has_properties:
            return [Nested(child, False)]
        if not len(child):
            datatype = attributes.get(DATATYPE)
            if _LANG in attributes:
                language = attributes[_LANG] if attributes[_LANG] != (self._language or "") else None
            elif datatype:
                language = None
            return [RawText(text, language, datatype and self._terms.expand(datatype))]
        if parse_type == "Literal" or text.strip() or any((inner.tail or "").strip() for inner in child):
            if parse_type != "Literal":
                name = self._terms.names[str(child.tag)].name
                message = f"{name} has an element inside its text, which becomes a part of that text"
                self._findings.append(codes.MALFORMED_RDF.at((self._label, line_of(child)), message))
            markup = escape_text(text) + "".join(etree.tostring(inner, encoding="unicode") for inner in child)
            return [RawText(markup, datatype=XML_LITERAL)]
        for inner in child:
            self._terms.declare(inner.nsmap)
        return [Nested(inner, True) for inner in child]

    def _collection(self, child: XmlElement) -> list[RawText | RawResource | Nested]:
        """A list of values stays one. The members of a role are links, which have no order."""
        name, whole = self._terms.names[str(child.tag)].name, Nested(child, False, is_list=True)
        has_objects = any(identity_of(inner)[0] and not is_reference(inner) for inner in child)
        if not builtin().property(name) and not has_objects:
            return [whole]
        message = (
            f"{name} is a collection, and its members are read as links; CIMXML gets those back, in no order"
        )
        self._findings.append(codes.LOST_FORM.at((self._label, line_of(child)), message))
        return [*self.members(whole)]


def stray_texts(parent: XmlElement, children: list[XmlElement], label: str) -> Iterator[Finding]:
    """Around the elements of objects and of their properties, RDF/XML allows only white space."""
    texts = [parent.text, *map(_tail_of, children)]
    if "".join(filter(None, texts)).strip():
        for near, text in zip([parent, *children], texts, strict=True):
            if text and text.strip():
                where = f"{'in' if near is parent else 'after'} {str(near.tag).rpartition('}')[2]}"
                message = f"the text {shown(text.strip())} {where} is in no property, and is left out"
                yield codes.LOST_VALUE.at((label, line_of(near)), message)


def _repeats_a_member(node: XmlElement) -> bool:
    """`rdf:li` stands for `rdf:_1`, `rdf:_2` and so on. Only under those names can one value be there twice."""
    members = [((one.text or "").strip(), one.get(RESOURCE)) for one in node.iterchildren(_MEMBER)]
    return len(set(members)) < len(members)


def own_language(node: XmlElement, usual: str | None) -> str | None:
    """The `xml:lang` that holds inside an element, if that is not the usual one of its document."""
    languages = (one.get(_LANG) for one in (node, *node.iterancestors()))
    language = next((language for language in languages if language is not None), "")
    return None if language == (usual or "") else language


def is_reference(node: XmlElement) -> bool:
    """Whether an element only names an object."""
    return (
        node.tag == _DESCRIPTION
        and node.keys() == [ABOUT]
        and not len(node)
        and bool(bare(node.attrib[ABOUT]))
    )


def identity_of(node: XmlElement) -> tuple[str, str]:
    """The attribute that gives an element's id, and the id as spelled."""
    return next(
        ((name, node.attrib[tag]) for tag, name in ID_ATTRIBUTES.items() if tag in node.attrib), ("", "")
    )


def _is_property(attribute: str) -> bool:
    return attribute not in _SYNTAX and not attribute.startswith((XML, _XSI))
