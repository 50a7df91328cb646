"""Turns records into RDF subjects and triples, for any syntax."""

from contextlib import suppress
from typing import Any

from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding
from cimconv.core.flattening import overruled
from cimconv.core.ids import MRID
from cimconv.core.literals import PARSERS, parse_literal
from cimconv.core.merge import likelier_class
from cimconv.core.model import Model
from cimconv.core.namespaces import well_known
from cimconv.core.records import UNTYPED, Record, Statement
from cimconv.core.units.stated import is_plain_datatype
from cimconv.core.values import RDF_JSON, Compound, EnumValue, RawResource, RawText, Ref, Single, each, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.associations import each_association_once
from cimconv.formats.rdf.iris import Naming
from cimconv.formats.rdf.terms import TYPE, Iri, Literal, Node, Term


class Description:
    def __init__(self, model: Model, findings: list[Finding]) -> None:
        self.records = each_association_once(model).values()
        self.iris = Cache(terms.iri_of)
        self.naming = Naming(model, findings)
        self._findings = findings
        self._tags = Cache(self._tag)
        self._has_languages = any(document.language for document in model.documents)

    def header(self) -> Node:
        cls, key = (
            self.naming.declared("md", well_known()["md"], name) for name in ("FullModel", "Model.profile")
        )
        profile = Literal(data.load("dialects.toml")["base-units-profile"])
        return Node(Iri(terms.HEADER), [TYPE, key], [cls, profile])

    def subject(self, record: Record) -> Node:
        """Raises ValueError for what RDF cannot hold."""
        node = Node(self.iris[record.id])
        node.add(TYPE, map(self.naming.names.__getitem__, _classes(record)))
        for key in record.props:
            node.add(self.naming.names[key], self.stated(record, key))
        return node

    def stated(self, record: Record, key: str) -> list[Term]:
        """RDF holds languages and contradictions. The value that the model uses comes first."""
        values = each(record.props[key])
        if not self._has_languages and key not in (record.verbatim or ()):
            return [self.term(key, value) for value in values]
        forms: dict[Any, dict[Term, None]] = {}
        for statement in record.statements(key):
            if form := self._form(key, statement):
                forms.setdefault(form[0], {})[form[1]] = None
        return [
            term
            for value in (*values, *overruled(record, key))
            for term in forms.get(value) or forms.get(str(value)) or [self.term(key, value)]
        ]

    def _form(self, key: str, statement: Statement) -> tuple[Single, Term] | None:
        """A statement's value, and its term with the language or the extension's datatype that it had."""
        value, known = statement.value, builtin().property(key)
        if isinstance(value, Compound):
            return value, self.term(key, value, (statement.document and statement.document.language) or "")
        if type(value) is str:
            return value, self.term(key, value, statement.language)
        if not isinstance(value, RawText) or (known and known.kind is not Kind.TEXT):
            return None
        if not value.datatype:
            return value.text, Literal(value.text, None, self._tags[statement.language])
        is_kept = not is_plain_datatype(value.datatype) and terms.is_web_address(value.datatype)
        return (value.text, Literal(value.text, value.datatype)) if is_kept else None

    def _tag(self, language: str) -> str | None:
        """XML takes any `xml:lang`, and a locale such as `de_CH` is a common slip."""
        tag = language.strip().replace("_", "-")
        if tag and not _is_language_tag(tag):
            message = f"{shown(language)} cannot be a language tag in RDF, so its texts are written with none"
            self._findings.append(codes.LOST_VALUE.at(None, message))
            return None
        return tag or None

    def term(self, key: str, value: Any, language: str = "") -> Term:
        """`language` is that of the document. It does not apply to an mRID, which is no word of any language."""
        kind = type(value)
        if kind is Ref:
            return self.iris[value]
        if kind is str:
            return Literal(value, None, self._tags[language] if language and key != MRID else None)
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
            node = Node()
            node.add(TYPE, [self.naming.names[value.cls]] if value.cls else [])
            for member, held in value.props.items():
                node.add(self.naming.names[member], [self.term(member, one, language) for one in each(held)])
            return node
        return _raw_resource(key, value) if kind is RawResource else _raw_text(key, value)


def _classes(record: Record) -> list[str]:
    """Its class, and those of extensions that it also has, unless a reader would take one for its class."""
    if record.cls == UNTYPED:
        return [] if record.props else [UNTYPED]  # with neither class nor properties it would leave no trace
    others = dict.fromkeys(element.cls or "" for element in (record.origin.elements if record.origin else ()))
    further = [cls for cls in others if ":" in cls and cls not in (UNTYPED, record.cls)]
    return [record.cls, *(cls for cls in further if likelier_class(record.cls, cls) == record.cls)]


def _is_language_tag(tag: str) -> bool:
    import pyoxigraph

    try:
        pyoxigraph.Literal("", language=tag)
    except ValueError:
        return False
    return True


def _raw_resource(key: str, value: RawResource) -> Iri:
    """It stands for itself only where it cannot be taken for a link, an enum value or text."""
    known = builtin().property(key)
    if known and known.kind in PARSERS and terms.is_web_address(value.uri):
        return Iri(value.uri)
    return Iri(terms.RAW_RESOURCE + terms.encoded(value.uri))


def _raw_text(key: str, value: RawText) -> Literal:
    """Stores refuse a literal that is not of its datatype, and a plain one must not pass for a good value."""
    if value.language:
        if not _is_language_tag(tag := value.language.replace("_", "-")):
            raise ValueError(f"{key}: {shown(value.language)} cannot be a language tag in RDF")
        return Literal(value.text, language=tag)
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
