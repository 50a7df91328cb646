"""Spells names and values for one CIMXML file, and collects the prefixes that it must declare."""

from collections.abc import Callable, Mapping
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.namespaces import prefix_for, well_known
from cimconv.core.records import Document
from cimconv.core.units.scaling import exponent_of, shift
from cimconv.core.values import (
    LIST,
    RDF,
    Compound,
    EnumValue,
    NonFinite,
    RawResource,
    RawText,
    Ref,
    Value,
    each,
)
from cimconv.core.vocabulary import builtin
from cimconv.formats.cimxml.markup import escape_attribute, escape_text, namespace_uri, xml_name

_ID_KEYS = ("rdf:ID", "rdf:about", "rdf:nodeID")
_UNDECLARED = "urn:cimconv:extension:{}#"


class Syntax:
    """`references` gives the `rdf:resource` of each id, escaped; or `_:` and an `rdf:nodeID`."""

    def __init__(
        self, cim_namespace: str, namespaces: Mapping[str, str], references: Mapping[str, str]
    ) -> None:
        self._known = {**well_known(), **namespaces}
        self._references = references
        self._declared = {"cim": cim_namespace, "rdf": RDF}
        self._numbers: Cache[int, Cache[float, str]] = Cache(_number_table)
        self.invented: list[str] = []
        """Prefixes that were used with no known namespace."""

    def opening(self, base: str | None, instruction: str = "", language: str | None = None) -> str:
        """The declaration and the root's start tag. Ask for it last, when every prefix has been used."""
        attributes = [
            f'xmlns:{xml_name(prefix)}="{namespace_uri(uri)}"'
            for prefix, uri in sorted(self._declared.items())
        ]
        attributes += [f'xml:base="{escape_attribute(base)}"'] if base else []
        attributes += [f'xml:lang="{escape_attribute(language)}"'] if language else []
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{instruction}<rdf:RDF {" ".join(attributes)}>\n'

    def tag(self, name: str, cim_namespace: str) -> str:
        prefix, _, local = name.rpartition(":")
        uri = self.namespace(xml_name(prefix)) if prefix else cim_namespace
        if prefix.lower().startswith("xml"):
            raise ValueError(f"the prefix {prefix!r} is reserved in XML")
        return (
            f"{prefix_for(uri, prefix or 'cim', self._declared)}:{xml_name(local)}"
            if uri
            else xml_name(local)
        )

    def namespace(self, prefix: str) -> str:
        if prefix not in self._known:
            self._known[prefix] = _UNDECLARED.format(prefix)
            self.invented.append(prefix)
        return self._known[prefix]

    def plain(
        self, key: str, kind: type, document: Document, namespace: str | None = None
    ) -> tuple[str, Callable[[Any], str], str] | None:
        """For the common types of value: the text before one, how to spell it, and the text after it."""
        tag = self.tag(key, namespace or document.namespace)
        if kind is Ref:
            return f"<{tag} rdf:", self._link, '"/>\n'
        if kind is EnumValue:
            return (
                f'<{tag} rdf:resource="{escape_attribute(self._enum_namespace(key, document))}',
                escape_attribute,
                '"/>\n',
            )
        spell: Callable[[Any], str]
        if kind is str:
            spell = escape_text
        elif kind is bool:
            spell = ("false", "true").__getitem__
        elif (exponent := exponent_of(key, document.scales)) and kind in (float, int):
            spell = self._numbers[-exponent].__getitem__
        elif kind in (float, int, NonFinite):
            # An extension's `1.0` is not `1`, for all that we know.
            spell = self._numbers[0].__getitem__ if kind is float and builtin().property(key) else str
        else:
            return None
        return f"<{tag}>", spell, f"</{tag}>\n"

    def _link(self, id: str) -> str:
        reference = self._references[id]
        return f'nodeID="{reference[2:]}' if reference.startswith("_:") else f'resource="{reference}'

    def statements(
        self, key: str, value: Value, document: Document, namespace: str | None = None, indent: str = "    "
    ) -> str:
        """The lines that state any value."""
        return "".join(
            indent + self._statement(key, single, document, namespace, indent) for single in each(value)
        )

    def _statement(self, key: str, value: Any, document: Document, namespace: str | None, indent: str) -> str:
        if plain := self.plain(key, type(value), document, namespace):
            return plain[0] + plain[1](value) + plain[2]
        tag = self.tag(key, namespace or document.namespace)
        if isinstance(value, RawResource):
            return f'<{tag} rdf:resource="{escape_attribute(value.uri)}"/>\n'
        if isinstance(value, RawText):
            marks = {"xml:lang": value.language, "rdf:datatype": value.datatype}
            attributes = "".join(
                f' {name}="{escape_attribute(mark)}"' for name, mark in marks.items() if mark is not None
            )
            return f"<{tag}{attributes}>{escape_text(value.text)}</{tag}>\n"
        if value.cls == LIST and (members := _in_order(value)) is not None:
            inner = "".join(self.element(member, document, indent + "  ") for member in members)
            content = f">\n{inner}{indent}</{tag}>" if inner else "/>"
            return f'<{tag} rdf:parseType="Collection"{content}\n'
        if not value.cls:
            return f'<{tag} rdf:parseType="Resource">\n{self._members(value, document, indent)}{indent}</{tag}>\n'
        return f"<{tag}>\n{self.element(value, document, indent + '  ')}{indent}</{tag}>\n"

    def element(self, compound: Compound, document: Document, indent: str) -> str:
        """A compound or a header. Neither is in the document's units: they are written as they were read."""
        tag = self.tag(compound.cls, document.namespace)
        id = "".join(
            f' {key}="{escape_attribute(str(compound.props[key]))}"'
            for key in _ID_KEYS
            if key in compound.props
        )
        return f"{indent}<{tag}{id}>\n{self._members(compound, document, indent)}{indent}</{tag}>\n"

    def _members(self, compound: Compound, document: Document, indent: str) -> str:
        unscaled = Document(document.name, document.namespace, enum_namespaces=document.enum_namespaces)
        return "".join(
            self.statements(key, value, unscaled, indent=indent + "  ")
            for key, value in compound.props.items()
            if key not in _ID_KEYS
        )

    def _enum_namespace(self, key: str, document: Document) -> str:
        if key in document.enum_namespaces:
            return document.enum_namespaces[key]
        known = builtin().property(key)
        prefix = known.type.rpartition(":")[0] if known and ":" in key else ""
        return self.namespace(prefix) if prefix else document.namespace


def _in_order(compound: Compound) -> list[Compound] | None:
    """The members of a list, unless an edit has made it something else."""
    members = [compound.props.get(f"rdf:_{number + 1}") for number in range(len(compound.props))]
    typed = [member for member in members if isinstance(member, Compound) and member.cls]
    return typed if len(typed) == len(members) else None


def _number_table(exponent: int) -> Cache[float, str]:
    """The shortest text that reads back as the same number. Adding zero spells -0 as 0, which it equals."""
    return Cache(
        lambda number: repr((shift(number, exponent) if exponent else number) + 0.0).removesuffix(".0")
    )
