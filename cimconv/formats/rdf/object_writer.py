"""Turns records into RDF subjects and triples, for any syntax."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.flattening import cannot_hold, overruled
from cimconv.core.literals import PARSERS, parse_literal
from cimconv.core.model import Model
from cimconv.core.namespaces import well_known
from cimconv.core.records import UNTYPED, Record
from cimconv.core.values import RDF_JSON, Compound, EnumValue, RawResource, RawText, Ref, each, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.iris import Naming
from cimconv.formats.rdf.terms import TYPE, Iri, Literal, Node, Term

T = TypeVar("T")

_LANGUAGE = re.compile(r"[a-zA-Z]+(-[a-zA-Z0-9]+)*")


class Description:
    def __init__(self, model: Model, findings: list[Finding]) -> None:
        self._model = model
        self._iris = Cache(terms.iri_of)
        self.naming = Naming(model, findings)

    def spelled(self, spell: Callable[[Node], T]) -> Iterator[T]:
        """The header and then each object. `spell` raises ValueError for what it cannot hold."""
        yield spell(self._header())
        for record in _each_association_once(self._model).records.values():
            try:
                yield spell(self._object(record))
            except ValueError as error:
                raise cannot_hold(record, error) from None

    def _header(self) -> Node:
        cls, key = (
            self.naming.declared("md", well_known()["md"], name) for name in ("FullModel", "Model.profile")
        )
        profile = Literal(data.load("dialects.toml")["base-units-profile"])
        return Node(Iri(terms.HEADER), {TYPE: [cls], key: [profile]})

    def _object(self, record: Record) -> Node:
        props = record.props
        if record.verbatim:
            props = props | {key: _all_said(record, key) for key in record.verbatim if key in props}
        # An object with neither class nor properties would leave no trace.
        node = self._node("" if record.cls == UNTYPED and props else record.cls, props)
        node.iri = self._iris[record.id]
        return node

    def _node(self, cls: str, props: dict[str, Any]) -> Node:
        names, term = self.naming.names, self._term
        values: dict[Iri, list[Term]] = {TYPE: [names[cls]]} if cls else {}
        for key, value in props.items():
            found = [term(key, one) for one in value] if type(value) is list else [term(key, value)]
            if (held := values.setdefault(names[key], found)) is not found:
                held += found
        return Node(None, values)

    def _term(self, key: str, value: Any) -> Term:
        kind = type(value)
        if kind is Ref:
            return self._iris[value]
        if kind is str:
            return Literal(value)
        if isinstance(value, float):
            return Literal(str(value), terms.DOUBLE)
        if kind is bool:
            return Literal("true" if value else "false", terms.BOOLEAN)
        if kind is int:
            known = builtin().property(key)
            return Literal(str(value), terms.DOUBLE if known and known.kind is Kind.FLOAT else terms.INTEGER)
        if kind is EnumValue:
            return self.naming.enums[key, value]
        if kind is Compound:
            return self._node(value.cls, value.props)
        return _raw_resource(key, value) if kind is RawResource else _raw_text(key, value)


def _each_association_once(model: Model) -> Model:
    """At its usual end, but for one that the source states inconsistently: moving that would lose links."""
    contradicted = {
        key for record in model.records.values() for key in record.verbatim or () if overruled(record, key)
    }

    def is_wanted(role: str) -> bool:
        known = builtin().property(role)
        if not known or known.usual or not known.inverse or role in contradicted:
            return True
        targets = (model.records[id] for id in model.links.holders(role) if id in model.records)
        return not builtin().is_many(known.inverse) and any(
            len(model.links.ids(target, known.inverse)) > 1 or overruled(target, known.inverse)
            for target in targets
        )

    return Draft(model).turn(is_wanted).done(Model)


def _all_said(record: Record, key: str) -> list[Any]:
    """RDF holds language tags and contradictions. The value that the model uses comes first."""
    tagged: dict[Any, list[Any]] = {}
    for verbatim in dict.fromkeys(statement.value for statement in record.statements(key)):
        if isinstance(verbatim, RawText) and _LANGUAGE.fullmatch(verbatim.language or ""):
            tagged.setdefault(verbatim.text, []).append(verbatim)
    values = (*each(record.props[key]), *overruled(record, key))
    return [form for value in values for form in tagged.get(value, [value])]


def _raw_resource(key: str, value: RawResource) -> Iri:
    """It stands for itself only where it cannot be taken for a link, an enum value or text."""
    known = builtin().property(key)
    if known and known.kind in PARSERS and terms.is_web_address(value.uri):
        return Iri(value.uri)
    return Iri(terms.RAW_RESOURCE + terms.encoded(value.uri))


def _raw_text(key: str, value: RawText) -> Literal:
    """Stores refuse a literal that is not of its datatype, and a plain one must not pass for a good value."""
    if value.language:
        if not _LANGUAGE.fullmatch(value.language):
            raise ValueError(f"{key}: {shown(value.language)} cannot be a language tag in RDF")
        return Literal(value.text, language=value.language)
    if value.datatype == RDF_JSON:
        return Literal(value.text, RDF_JSON)
    if value.datatype or _is_readable(key, value.text):
        return Literal(value.text, terms.RAW_TEXT + terms.encoded(value.datatype or ""))
    return Literal(value.text)


def _is_readable(key: str, text: str) -> bool:
    with suppress(ValueError):
        if known := builtin().property(key):
            parse_literal(text, known)
        return True
    return False
