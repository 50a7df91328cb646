"""Writes a difference model in the namespace, units and id spellings of its base."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import orjson

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.errors import OutputError
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Document, Element
from cimconv.core.values import RawResource, Value, collect, shown
from cimconv.formats.cimxml.difference import RDFS, SCALES, Subject, main_document, scales_by_profile
from cimconv.formats.cimxml.headers import content_id
from cimconv.formats.cimxml.markup import escape_attribute
from cimconv.formats.cimxml.spelling import Syntax
from cimconv.storage.targets import Output


def render_difference(reverse: list[Subject], forward: list[Subject], base: Model, result: Model) -> Output:
    """`result` is the model that the difference leads to, in the base's prefixes."""
    try:
        return Output("difference.xml", [_Writer(base, result).text(reverse, forward).encode()])
    except ValueError as error:
        raise OutputError(f"the difference model cannot be written: {error}") from None


class _Writer:
    def __init__(self, base: Model, result: Model) -> None:
        self._base = base
        self._result = result
        self._main = main_document(base)
        documents = [*result.documents, *base.documents]
        enums = {key: uri for one in documents for key, uri in one.enum_namespaces.items()}
        self._document = replace(self._main, headers=[], enum_namespaces=enums)
        self._syntax = Syntax(self._main.namespace, result.namespaces, Cache(self._reference))
        homes = (record.origin.elements[0] for record in base.records.values() if record.origin)
        styles = Counter(home[1:3] for home in homes if home.document is self._main and home.attribute)
        attribute, prefix = styles.most_common(1)[0][0] if styles else ("ID", "_")
        self._usual_home = Element(self._main, attribute, prefix, ())

    def text(self, reverse: list[Subject], forward: list[Subject]) -> str:
        sections = [
            self._section("reverseDifferences", reverse),
            self._section("forwardDifferences", forward),
        ]
        header = self._header(self._changed_documents(reverse + forward))
        lines = [self._syntax.statements(key, value, self._document) for key, value in header.items()]
        # Numbered, since the id would else be the same for a difference and its opposite.
        content = [f"{number} {line}" for number, part in enumerate(sections) for line in part]
        id = content_id(self._document, lines + content)
        tag = self._syntax.tag("dm:DifferenceModel", "")
        body = "".join([*lines, *sections[0], *sections[1]])
        return (
            f'{self._syntax.opening(None)}  <{tag} rdf:about="urn:uuid:{id}">\n{body}  </{tag}>\n</rdf:RDF>\n'
        )

    def _changed_documents(self, subjects: list[Subject]) -> list[Document]:
        changed: set[Document | None] = set()
        for subject in subjects:
            record = self._base.records.get(subject.id)
            if record is None or not subject.claims:
                changed.add(self._home(subject.id).document)
            else:
                changed.update(one.document for key, *_ in subject.claims for one in record.statements(key))
        return [document for document in self._base.documents if document in changed] or [self._main]

    def _header(self, changed: list[Document]) -> dict[str, Value]:
        """It tells the units, so that the difference also fits the base in another format."""
        profiles = [profile for document in changed for profile in document.profiles]
        if not profiles and not self._main.scales:
            profiles = [data.load("dialects.toml")["base-units-profile"]]
        stated: dict[str, Sequence[Value]] = {
            "md:Model.modelingAuthoritySet": [self._main.authority] if self._main.authority else [],
            "md:Model.scenarioTime": self._main.header_values("Model.scenarioTime")[:1],
            "md:Model.profile": profiles,
            "md:Model.Supersedes": [
                RawResource(uri) for document in changed for uri in _header_uris(document)
            ],
        }
        header = {key: collect(values) for key, values in stated.items() if values}
        self._document.add_header("", header)
        if scales_by_profile(self._document) != self._main.scales:
            scales = {"format": 1, "scales": self._main.scales}
            header[SCALES] = orjson.dumps(scales, option=orjson.OPT_SORT_KEYS).decode()
        return header

    def _section(self, name: str, subjects: list[Subject]) -> list[str]:
        tag = self._syntax.tag(f"dm:{name}", "")
        return [f'    <{tag} rdf:parseType="Statements">\n', *map(self._element, subjects), f"    </{tag}>\n"]

    def _element(self, subject: Subject) -> str:
        home, indent = self._home(subject.id), " " * 8
        if subject.cls not in (None, UNTYPED) and home.attribute == "ID":
            identity = f'rdf:ID="{escape_attribute(home.prefix + subject.id)}"'
        else:
            identity = f'rdf:about="{escape_attribute(home.reference_prefix + subject.id)}"'
        try:
            tag = self._syntax.tag(subject.cls or UNTYPED, self._main.namespace)
            lines = [
                self._syntax.statements(key, value, self._document, indent=indent)
                for key, value, *_ in subject.claims
            ]
        except ValueError as error:
            raise ValueError(f"{shown(subject.id)}: {error}") from None
        if subject.cls == UNTYPED:
            lines.insert(0, f'{indent}<rdf:type rdf:resource="{RDFS}Resource"/>\n')
        return f"      <{tag} {identity}>\n{''.join(lines)}      </{tag}>\n"

    def _home(self, id: str) -> Element:
        record = self._base.records.get(id)
        return record.origin.elements[0] if record and record.origin else self._usual_home

    def _reference(self, id: str) -> str:
        outside = (
            None if id in self._base.records else self._base.outside.get(id) or self._result.outside.get(id)
        )
        return escape_attribute(outside or self._home(id).reference_prefix + id)


def _header_uris(document: Document) -> Iterator[str]:
    for header in document.headers:
        if header.id and header.origin:
            yield header.origin.elements[0].reference_prefix + header.id
