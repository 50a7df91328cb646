"""The grammar of RDF/XML: what an element states, in any of the forms that it may take."""

from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from cimconv.cimxml.markup import escape_text
from cimconv.cimxml.parsing import Node, line_of
from cimconv.cimxml.terms import DATATYPE, ID_ATTRIBUTES, NODE_ID, PARSE_TYPE, RESOURCE, TYPE, XML, Terms
from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.core.values import RDF, RawResource, RawText

XML_LITERAL = RDF + "XMLLiteral"

_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_SYNTAX = {*ID_ATTRIBUTES, RESOURCE, DATATYPE, PARSE_TYPE}


class Nested(NamedTuple):
    """An element inside a property. With `parseType="Resource"` it is the property's own element."""

    node: Node
    is_typed: bool


class Stated(NamedTuple):
    """One value of one property, before the vocabulary is applied."""

    tag: str
    content: RawText | RawResource | Nested
    line: int | None


class Grammar:
    def __init__(self, label: str, terms: Terms, findings: list[Finding], limits: Limits) -> None:
        self._label = label
        self._terms = terms
        self._findings = findings
        self._limits = limits

    def stated(self, nested: Nested, depth: int) -> Iterator[Stated]:
        node = nested.node
        self._limits.check("nesting", depth, f"{self._label}:{line_of(node)}")
        for tag, text in node.items():
            if _is_property(tag):
                yield Stated(tag, RawResource(text) if tag == TYPE else RawText(text), line_of(node))
        for child in node:
            tag, line = str(child.tag), line_of(child)
            if tag not in self._terms.names:
                self._terms.declare(child.nsmap)
            for content in self._contents(child):
                yield Stated(tag, content, line)

    def _contents(self, child: Node) -> list[RawText | RawResource | Nested]:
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
        if resource == "" or attributes.get(_XSI + "nil") == "true":
            message = f"{self._terms.names[str(child.tag)].name} refers to nothing, and is left out"
            self._findings.append(codes.EMPTY_VALUE.at((self._label, line_of(child)), message))
            return []
        if resource is not None:
            return [RawResource(self._terms.expand(resource))]
        if parse_type == "Resource" or has_properties:
            return [Nested(child, False)]
        if not len(child):
            datatype = attributes.get(DATATYPE)
            return [RawText(text, attributes.get(XML + "lang"), datatype and self._terms.expand(datatype))]
        if parse_type == "Literal" or text.strip() or any((inner.tail or "").strip() for inner in child):
            markup = escape_text(text) + "".join(etree.tostring(inner, encoding="unicode") for inner in child)
            return [RawText(markup, datatype=XML_LITERAL)]
        for inner in child:
            self._terms.declare(inner.nsmap)
        return [Nested(inner, True) for inner in child]


def identity_of(node: Node) -> tuple[str, str]:
    """The attribute that gives an element's id, and the id as spelled."""
    return next(
        ((name, node.attrib[tag]) for tag, name in ID_ATTRIBUTES.items() if tag in node.attrib), ("", "")
    )


def _is_property(attribute: str) -> bool:
    return attribute not in _SYNTAX and not attribute.startswith((XML, _XSI))
