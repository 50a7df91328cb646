"""Reads a difference model, in the prefixes and units of the model that it is to change."""

import re
from collections.abc import Iterable, Iterator

import orjson

from cimconv.core import data
from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.core.links import group_by_keys
from cimconv.core.model import Model
from cimconv.core.namespaces import is_cim, local_name
from cimconv.core.records import UNTYPED, Document, Record, Statement
from cimconv.core.units.scaling import Scales, scale_groups, with_followers
from cimconv.core.values import EnumValue, RawResource, RawText, collect, each
from cimconv.core.vocabulary import builtin
from cimconv.formats.cimxml.difference import (
    RDFS,
    SCALES,
    Claim,
    DifferenceModel,
    Subject,
    main_document,
    scales_by_profile,
)
from cimconv.formats.cimxml.element_reader import ElementReader
from cimconv.formats.cimxml.extension_types import type_unknown_attributes
from cimconv.formats.cimxml.grammar import stray_texts
from cimconv.formats.cimxml.parsing import ROOT, XmlElement, batches, line_of
from cimconv.formats.cimxml.terms import XML, Terms

_SECTIONS = ("preconditions", "reverseDifferences", "forwardDifferences")


def read_difference(
    name: str, label: str, chunks: Iterable[bytes], base: Model, limits: Limits
) -> DifferenceModel:
    """`chunks` are UTF-8. The base is given findings and namespaces. Raises NotAModelError for other XML."""
    reader = None
    for root, nodes in batches(chunks, label, limits):
        reader = reader or _Reader(name, label, root, base, limits)
        reader.read(root, nodes)
    assert reader is not None
    return reader.close()


class _Reader:
    def __init__(self, name: str, label: str, root: XmlElement, base: Model, limits: Limits) -> None:
        self._label = label
        self._base = base
        self._document = Document(name, base=root.get(XML + "base"))
        self._namespaces = dict(base.namespaces)
        self._terms = Terms(self._document, root.nsmap, self._namespaces)
        self._findings: list[Finding] = []
        self._nodes = ElementReader(self._document, label, self._terms, self._findings, limits)
        self._sections: dict[str, list[tuple[Record, bool, dict[str, int]]]] = {key: [] for key in _SECTIONS}
        """Each element's record, whether it has an `rdf:ID`, and the line of each property."""
        self._is_difference = False
        self._stray: int | None = None

    def read(self, root: XmlElement, nodes: list[XmlElement]) -> None:
        self._findings += stray_texts(root, nodes, self._label)
        for node in nodes:
            self._read_node(node)

    def _read_node(self, node: XmlElement) -> None:
        self._terms.declare(node.nsmap)
        if _local(node) in data.load("dialects.toml")["difference-classes"]:
            self._is_difference = True
            for child in list(node):
                if _local(child) in _SECTIONS:
                    self._section(child)
                    node.remove(child)
                elif len(child) and _local(child).lower().startswith(("forward", "reverse", "precondition")):
                    raise InputError(
                        f"{self._label}:{line_of(child)}: {_local(child)} is none of {', '.join(_SECTIONS)}"
                    )
            self._header(node)
        elif _local(node) in _SECTIONS:
            self._section(node)
        elif _local(node) in data.load("dialects.toml")["header-classes"]:
            self._header(node)
        else:
            self._stray = self._stray or line_of(node) or 1

    def close(self) -> DifferenceModel:
        if not self._is_difference:
            raise NotAModelError(
                f"{self._label}: it has no dm:DifferenceModel, so it is not a difference model"
            )
        if self._stray:
            raise InputError(
                f"{self._label}:{self._stray}: this object is in none of {', '.join(_SECTIONS)}, "
                "so what to do with it is unclear"
            )
        self._terms.close()
        self._document.scales = self._scales()
        for section, elements in self._sections.items():
            groups = group_by_keys(record for record, _, _ in elements)
            if section == "forwardDifferences":
                type_unknown_attributes(
                    groups, except_for=self._nodes.declared_as_text | self._text_in_base(groups)
                )
            scale_groups(groups, self._document.scales)
        preconditions, reverse, forward = (
            [self._subject(*one) for one in self._sections[key]] for key in _SECTIONS
        )
        self._share_namespaces()
        self._base.diagnostics += self._findings
        references = {str(id): spelled for spelled, id in self._terms.spellings.items()}
        return DifferenceModel(self._document, preconditions, reverse, forward, references)

    def _header(self, node: XmlElement) -> None:
        header = self._nodes.header(node)
        for key, value in header.props.items():
            if local_name(key) == "Model.profile":
                # ENTSO-E's own examples run two URIs together.
                uris = (uri for one in each(value) for uri in re.split(r"(?<=\d)(?=https?://)", str(one)))
                header.props[key] = collect(uris)
        self._document.headers.append(header)

    def _section(self, section: XmlElement) -> None:
        self._findings += stray_texts(section, section[:], self._label)
        before = len(self._findings)
        for node in _members(section):
            self._terms.declare(node.nsmap)
            found = self._nodes.objects(node)
            lines = {self._terms.names[str(child.tag)].name: line_of(child) for child in reversed(node)}
            for record, element in found:
                own_lines = lines if record is found[0][0] else {}
                self._sections[_local(section)].append((record, element.attribute == "ID", own_lines))
        if _local(section) != "forwardDifferences":
            del self._findings[before:]  # these statements are the base's, and its reading has spoken of them

    def _scales(self) -> Scales:
        for header in self._document.headers:
            if SCALES in header.props:
                return with_followers(_stated_scales(str(header.props[SCALES]), self._label))
        main = main_document(self._base)
        told = scales_by_profile(self._document)
        # Where the two headers agree, whatever overruled the base's overrules this one.
        return dict(main.scales) if told is None or told == scales_by_profile(main) else told

    def _text_in_base(self, groups: list[list[Record]]) -> set[str]:
        unknown = {key for group in groups for key in group[0].props if not builtin().property(key)}
        return {
            key for key in unknown if any(type(one.props[key]) is str for one in self._base.links.having(key))
        }

    def _subject(self, record: Record, has_id: bool, lines: dict[str, int]) -> Subject:
        claims = [
            claim._replace(place=(self._label, lines[key]) if key in lines else record.place)
            for key in record.props
            for claim in self._claims(record, key)
        ]
        prefix, _, local = record.cls.rpartition(":")
        if (self._namespaces.get(prefix), local) == (RDFS, "Resource"):
            return Subject(record.id, UNTYPED, claims, has_id, record.place)
        is_typed = record.cls != UNTYPED
        return Subject(record.id, record.cls if is_typed else None, claims, has_id and is_typed, record.place)

    def _claims(self, record: Record, key: str) -> Iterator[Claim]:
        held = each(record.props[key])
        verbatim = [one.value for one in (record.verbatim or {}).get(key, ())]
        if len(verbatim) > len(held):  # a contradiction
            yield from (Claim(key, value) for value in verbatim)
            return
        namespace = self._document.enum_namespaces.get(key)
        for value in held:
            spelled = next((one for one in verbatim if isinstance(one, RawText) and one.text == value), None)
            if isinstance(value, EnumValue) and namespace and not is_cim(namespace):
                yield Claim(key, value, None, Statement(None, RawResource(namespace + value)))
            else:
                yield Claim(
                    key, value, None, Statement(None, spelled) if spelled and spelled.language else None
                )

    def _share_namespaces(self) -> None:
        """The prefixes that only a difference model's own frame needs stay out of the base."""
        for prefix, uri in self._namespaces.items():
            if "difference" not in uri.lower():
                self._base.namespaces.setdefault(prefix, uri)


def _local(node: XmlElement) -> str:
    return str(node.tag).rpartition("}")[2]


def _members(section: XmlElement) -> Iterator[XmlElement]:
    """Some producers put a whole rdf:RDF in a section."""
    for node in section:
        yield from node if node.tag == ROOT else [node]


def _stated_scales(text: str, label: str) -> Scales:
    try:
        stated = orjson.loads(text)
        if stated["format"] == 1 and all(type(power) is int for power in stated["scales"].values()):
            return dict(stated["scales"])
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise InputError(f"{label}: {SCALES} is damaged or from a newer cimconv, so the units are not known")
