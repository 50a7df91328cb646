"""Turns XML elements into records. It keeps verbatim any statement that the plain value would not give back."""

from functools import reduce

from cimconv.core import codes
from cimconv.core.findings import Finding, Place
from cimconv.core.ids import MRID, bare, name_based
from cimconv.core.limits import Limits
from cimconv.core.literals import complaint, read_literal, suits
from cimconv.core.merge import likelier_class, settle
from cimconv.core.namespaces import local_name
from cimconv.core.records import UNTYPED, Document, Element, Origin, Record, Statement
from cimconv.core.units.stated import Measured, is_plain_datatype
from cimconv.core.values import (
    LIST,
    RDF_JSON,
    Compound,
    EnumValue,
    RawResource,
    RawText,
    Ref,
    Single,
    collect,
    each,
)
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.cimxml.grammar import XML_LITERAL, Grammar, Nested, Stated, identity_of, is_reference
from cimconv.formats.cimxml.parsing import XmlElement, line_of
from cimconv.formats.cimxml.terms import RESOURCE, TYPE, Name, Terms

_XSD_STRING = "http://www.w3.org/2001/XMLSchema#string"


class ElementReader:
    def __init__(
        self, document: Document, label: str, terms: Terms, findings: list[Finding], limits: Limits
    ) -> None:
        self._document = document
        self._label = label
        self._terms = terms
        self._findings = findings
        self._grammar = Grammar(label, terms, findings, limits, document.language)
        self._anonymous = 0
        self.declared_as_text: set[str] = set()
        """Attributes with the `rdf:datatype` of a string."""
        self.measured: list[tuple[Record, str]] = []
        """The properties that state their unit."""

    def classes(self, node: XmlElement) -> list[str]:
        """Those that an element's tag and its `rdf:type`s give."""
        uris = [node.get(TYPE), *(child.get(RESOURCE) for child in node.iterchildren(TYPE))]
        types = [self._type(self._terms.expand(uri)).name for uri in uris if uri]
        return [self._terms.names[str(node.tag)].name, *types]

    def header(self, node: XmlElement, cls: str | None = None) -> Record:
        """`cls` is for an element that has its class in an `rdf:type`."""
        attribute, spelled = identity_of(node)
        id = bare(spelled)
        props = self._compound(Nested(node, True), "", 2, typed=False).props
        props.pop(f"rdf:{attribute}", None)
        tag = self._terms.qualified(str(node.tag))
        if cls and tag == UNTYPED:
            types = (one for one in each(props.pop("rdf:type")) if self._type(str(one)).name != cls)
            props |= {"rdf:type": others} if (others := collect(types)) else {}
        element = Element(self._document, attribute, spelled[: len(spelled) - len(id)], tuple(props))
        return Record(
            id,
            cls if cls and tag == UNTYPED else tag,
            props,
            Origin((element,)),
            (self._label, line_of(node)),
        )

    def objects(self, node: XmlElement) -> list[tuple[Record, Element]]:
        """The element's own object, and then those nested in it."""
        return self._objects(Nested(node, True), UNTYPED, 2)

    def _objects(self, nested: Nested, expected: str, depth: int) -> list[tuple[Record, Element]]:
        place = (self._label, line_of(nested.node))
        stated = list(self._grammar.stated(nested, depth))
        attribute, spelled = identity_of(nested.node) if nested.is_typed else ("", "")
        cls, *further = self._classes(nested, stated, expected, takes_all=bool(bare(spelled)))
        spelled = self._terms.local(spelled) if attribute == "about" and self._document.base else spelled
        id = bare(spelled)
        record = Record(id or self._made_id(cls.name, stated), cls.name, {}, None, place)
        inner: list[tuple[Record, Element]] = []
        self._fill(record, stated, inner, depth)
        prefix = spelled[: len(spelled) - len(id)]
        element = Element(
            self._document, attribute if id else "", prefix, tuple(record.props), None, cls.namespace
        )
        # Each further class counts as an element of its own, as it would in another document.
        about = Element(self._document, "about", element.reference_prefix, ())
        about = about._replace(attribute=attribute, prefix=prefix) if attribute == "nodeID" else about
        inner += [
            (Record(id, one.name, {}, None, place), about._replace(namespace=one.namespace))
            for one in further
        ]
        return [(record, element), *inner]

    def _made_id(self, cls: str, stated: list[Stated]) -> str:
        for tag, content, _ in stated:
            if self._terms.names[tag].name == MRID and isinstance(content, RawText) and bare(content.text):
                return bare(content.text)
        self._anonymous += 1
        return name_based(self._document.name, cls, str(self._anonymous))

    def _classes(self, nested: Nested, stated: list[Stated], expected: str, *, takes_all: bool) -> list[Name]:
        """The most specific first. Takes the `rdf:type`s out of what is stated: all, or one for an untyped element."""
        tagged = self._terms.names[str(nested.node.tag)] if nested.is_typed else Name(UNTYPED, None)
        names = [] if tagged.name == UNTYPED else [tagged]
        for one in [one for one in stated if one.tag == TYPE and isinstance(one.content, RawResource)]:
            if takes_all or not names:
                stated.remove(one)
                names.append(self._type(str(one.content)))
        if len(names) < 2:
            return names or [Name(expected, None)]
        best = reduce(likelier_class, (one.name for one in names))
        return sorted(dict.fromkeys(names), key=lambda one: one.name != best)

    def _type(self, uri: str) -> Name:
        uri = (self._document.base or "").partition("#")[0] + uri if uri.startswith("#") else uri
        split = max(uri.rfind("#"), uri.rfind("/"), uri.rfind(":")) + 1
        return self._terms.names[f"{{{uri[:split]}}}{uri[split:]}"]

    def _fill(
        self, record: Record, stated: list[Stated], inner: list[tuple[Record, Element]], depth: int
    ) -> None:
        by_key: dict[str, list[tuple[Single, Statement, Place]]] = {}
        invalid = []
        for tag, content, line in stated:
            key, namespace = self._terms.names[tag]
            place = (self._label, line)
            if isinstance(content, Nested):
                value = written = self._nested(key, content, inner, depth + 2)
                if refs := self._listed_links(content):
                    statement = Statement(self._document, written, namespace)
                    by_key.setdefault(key, []).extend((ref, statement, place) for ref in refs)
                    continue
            else:
                value, written = self._value(key, content)
            known = builtin().property(key)
            if known and not suits(value, known.kind):
                invalid.append((complaint(value, known), place))
            elif type(value) is Measured:
                self.measured.append((record, key))
            by_key.setdefault(key, []).append((value, Statement(self._document, written, namespace), place))
        record.props = {key: found[0][0] for key, found in by_key.items()}  # findings need its name
        for key, found in by_key.items():
            values, statements, places = zip(*found, strict=True)
            is_odd = any(verbatim.namespace or verbatim.value is not value for value, verbatim, _ in found)
            if is_odd or (len(set(values)) > 1 and not builtin().is_many(key)):
                record.remember(key, list({id(one): one for one in statements}.values()))
            self._findings += settle(record, key, list(values), places[-1])
        self._findings += (
            record.finding(codes.INVALID_VALUE, message, place=place) for message, place in invalid
        )

    def _listed_links(self, nested: Nested) -> list[Ref]:
        """A collection that only names objects is links to them, and is remembered to be written as it was."""
        if nested.is_list and all(map(is_reference, nested.node)):
            return [self._terms.ref(self._terms.expand(identity_of(one)[1])) for one in nested.node]
        return []

    def _value(self, key: str, content: RawText | RawResource) -> tuple[Single, Single]:
        """A value, and what must be written to state it again: the same object unless it was spelled oddly."""
        if isinstance(content, RawResource):
            return self._resource(key, content)
        known = builtin().property(key)
        if content.datatype == RDF_JSON:
            return content, content
        if content.datatype == _XSD_STRING:
            self.declared_as_text.add(key)
        try:
            value = read_literal(content, known)
        except ValueError:
            return content, content
        has_marks = content.language is not None or not is_plain_datatype(content.datatype)
        is_odd = has_marks or content.datatype == XML_LITERAL or isinstance(value, EnumValue)
        return value, content if is_odd or (not known and type(value) is not str) else value

    def _resource(self, key: str, content: RawResource) -> tuple[Single, Single]:
        known = builtin().property(key)
        kind = known.kind if known else None
        if kind in (Kind.ENUM, None) and (enum := self._terms.enum(key, content.uri)):
            return enum[0], enum[0] if enum[1] else content
        if kind in (Kind.LINK, Kind.COMPOUND, None):  # some producers give an address an id, and link to it
            ref = self._terms.ref(content.uri)
            return ref, ref if ref == bare(content.uri) else content
        if kind is Kind.TEXT:
            return content.uri, content
        word = content.uri.rpartition("#")[2]
        if known and word in builtin().enums.get(known.type, ()):
            return EnumValue(f"{local_name(known.type)}.{word}"), content
        return content, content

    def _nested(self, key: str, nested: Nested, inner: list[tuple[Record, Element]], depth: int) -> Single:
        known = builtin().property(key)
        if (known and known.kind is Kind.LINK) or (nested.is_typed and identity_of(nested.node)[0]):
            found = self._objects(nested, known.type if known else UNTYPED, depth)
            record, element = found[0]
            # It is written beside its owner, where it needs an id.
            inner += [
                (record, element if element.attribute else element._replace(attribute="ID", prefix="_")),
                *found[1:],
            ]
            return Ref(record.id)
        return self._compound(
            nested, known.type if known and known.kind is Kind.COMPOUND else "", depth, typed=True
        )

    def _compound(self, nested: Nested, expected: str, depth: int, *, typed: bool) -> Compound:
        """A header is read as a compound too, but untyped, so that it comes back to the letter."""
        if nested.is_list:
            members = [
                self._compound(one, UNTYPED, depth + 1, typed=typed) for one in self._grammar.members(nested)
            ]
            return Compound(LIST, {f"rdf:_{number}": one for number, one in enumerate(members, 1)})
        stated = list(self._grammar.stated(nested, depth))
        cls = self._terms.qualified(str(nested.node.tag)) if nested.is_typed else ""
        if typed and cls in ("", UNTYPED):
            cls = self._classes(nested, stated, expected or cls, takes_all=False)[0].name
        values: dict[str, list[Single]] = {}
        if nested.is_typed and (identity := identity_of(nested.node))[0]:
            values[f"rdf:{identity[0]}"] = [identity[1]]
        for tag, content, _ in stated:
            key = self._terms.qualified(tag)
            known = builtin().property(key) if typed else None
            if isinstance(content, Nested):
                value: Single = self._compound(content, known.type if known else "", depth + 2, typed=typed)
            elif known and known.kind is not Kind.LINK:
                value = self._value(key, content)[1]
            else:
                value = str(content) if content == RawText(str(content)) else content
            values.setdefault(key, []).append(value)
        return Compound(cls, {key: collect(found) for key, found in values.items()})
