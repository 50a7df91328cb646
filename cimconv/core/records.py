"""Records and documents: the objects of a model, and which document stated what about each."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.findings import Code, Finding, Place, locate
from cimconv.core.ids import MRID, NAME, bare
from cimconv.core.namespaces import CIM100, local_name
from cimconv.core.values import RawText, Ref, Single, Value, collect, each, shown
from cimconv.core.vocabulary import builtin

# The class of an object that only untyped elements describe.
UNTYPED = "rdf:Description"
# The reason for units that a profile chose, and that the document states in an instruction.
RECORDED_UNITS = "the document records them"


class Element(NamedTuple):
    """How one XML element wrote an object."""

    document: "Document"
    attribute: str
    """`ID`, `about` or `nodeID`; empty where the element had no id."""
    prefix: str
    """What stood before the bare id, such as `#_`."""
    keys: tuple[str, ...]
    """The properties that it stated."""
    cls: str | None = None
    """Its class, if that was not the object's own."""
    namespace: str | None = None
    """The CIM namespace of its class, if that was not the document's."""
    rest: bool = False
    """Whether it also takes every property that no element lists."""
    alias: str | None = None
    """What it had in place of the id, if that was another spelling, such as a UUID in lower case."""

    @property
    def reference_prefix(self) -> str:
        """What stands before the id in a reference to the object that it defines."""
        return self.prefix if self.attribute == "about" else f"#{self.prefix}"


@dataclass(frozen=True, eq=False, slots=True)
class Origin:
    """The elements that wrote an object, the defining one first. Objects written alike share one."""

    elements: tuple[Element, ...]

    def lists(self, key: str) -> bool:
        return any(key in element.keys for element in self.elements)

    @property
    def defining(self) -> list["Document"]:
        """The documents that define the object: as a rule one, but a boundary may be repeated in an EQ."""
        home, *others = self.elements
        return [home.document, *(one.document for one in others if one.attribute == "ID")]

    def reclassed(self, cls: str) -> "Origin":
        """For an object with a new class. A document may go on calling it by an ancestor of that."""
        ancestors = builtin().lineage(cls)[1:]
        return Origin(tuple(one if one.cls in ancestors else one._replace(cls=None) for one in self.elements))

    def listing(self, key: str) -> "Origin":
        """With a property among those that are stated. RAVENS shows an mRID on every object, stated or not."""
        home, *others = self.elements
        return self if self.lists(key) else Origin((home._replace(keys=(*home.keys, key)), *others))


class Statement(NamedTuple):
    """One value of one property, as one document stated it."""

    document: "Document | None"
    value: Single
    namespace: str | None = None
    """The CIM namespace of the property, if that was not the document's."""

    @property
    def language(self) -> str:
        """That of a text: its own, or else its document's."""
        own = self.value.language if isinstance(self.value, RawText) else None
        return (own if own is not None else self.document and self.document.language) or ""


@dataclass(eq=False, slots=True)
class Record:
    """One object. Quantities are in the vocabulary's units; a link is at the end that the source used."""

    id: str
    cls: str
    props: dict[str, Any]
    origin: Origin | None = None
    place: Place | None = None
    verbatim: dict[str, list[Statement]] | None = None
    """The source's own statements, for the rare property whose value does not give them back: a contradiction, say."""

    @property
    def mrid(self) -> str:
        mrid = self.props.get(MRID)
        return mrid if isinstance(mrid, str) and mrid else self.id

    @property
    def name(self) -> str | None:
        name = self.props.get(NAME)
        return name if isinstance(name, str) else None

    @property
    def label(self) -> str:
        return f"{self.cls} {shown(self.name or self.mrid)}"

    def finding(self, code: Code, message: str, *, place: Place | None = None, topic: str = "") -> Finding:
        where = locate(place or self.place)
        message = f"{self.label}: {message}"
        return Finding(code.name, code.severity, message, self.mrid, self.name, *where, topic)

    def copy(self) -> "Record":
        """A record of its own. Values are shared, so never change a list in place."""
        verbatim = self.verbatim.copy() if self.verbatim else None
        return Record(self.id, self.cls, self.props.copy(), self.origin, self.place, verbatim)

    def set(self, key: str, value: Value | None) -> None:
        """Give a property a new value, or with None remove it, and forget its verbatim statements.

        This is for readers and headers. The objects of a model are changed through a `Draft`.
        """
        if value is None:
            self.props.pop(key, None)
        else:
            self.props[key] = value
        if self.verbatim:
            self.verbatim.pop(key, None)

    def remember(self, key: str, statements: list[Statement]) -> None:
        if self.verbatim is None:
            self.verbatim = {}
        self.verbatim[key] = statements

    def references(self, key: str) -> list[Ref]:
        """The ids that a property refers to, also in statements that its value overrules."""
        stated = [one.value for one in self.verbatim.get(key, ())] if self.verbatim else ()
        return list({one: None for one in (*each(self.props.get(key)), *stated) if type(one) is Ref})

    def statements(self, key: str) -> list[Statement]:
        """Every value that any document gave a property."""
        if self.verbatim and key in self.verbatim:
            return self.verbatim[key]
        elements = self.origin.elements if self.origin else ()
        documents: list[Document | None] = [element.document for element in elements if key in element.keys]
        documents = documents or [element.document for element in elements[:1]] or [None]
        return [Statement(document, value) for document in documents for value in each(self.props.get(key))]


@dataclass(eq=False)
class Document:
    """A CIMXML document: all that is needed to write it again, but for its objects."""

    name: str
    """Its file name."""
    namespace: str = CIM100
    """The namespace of its CIM names."""
    headers: list[Record] = field(default_factory=list)
    """As a rule one or none. Their values are text, `RawText`, `RawResource` and `Compound`."""
    scales: dict[str, int] = field(default_factory=dict)
    """Its units: for a datatype or a single attribute, the power of ten that gives the model's value."""
    units_reason: str = ""
    enum_namespaces: dict[str, str] = field(default_factory=dict)
    """By property, where its enum values were not in the document's own namespace."""
    base: str | None = None
    """Its `xml:base`."""
    provisional: bool = False
    """Whether the header's id is a placeholder, to be derived from the content on writing."""
    language: str | None = None
    """The `xml:lang` of its root, which holds for every text that states no other."""

    def __repr__(self) -> str:
        return f"<Document {self.name!r}>"

    def copy(self) -> "Document":
        new = replace(self, headers=[header.copy() for header in self.headers], scales=dict(self.scales))
        for header in new.headers:
            header.origin = header.origin and Origin(
                tuple(one._replace(document=new) for one in header.origin.elements)
            )
        return new

    def forget_dependencies(self, ids: Collection[str]) -> None:
        for header in self.headers:
            for key in list(header.props):
                if local_name(key) in data.load("dialects.toml")["dependency-properties"]:
                    header.set(
                        key,
                        collect(one for one in each(header.props[key]) if bare(str(one).strip()) not in ids),
                    )

    @property
    def superseded(self) -> list[str]:
        """The header ids of the older documents that it replaces."""
        return [bare(id) for id in self.header_values(*data.load("dialects.toml")["succession-properties"])]

    def is_superseded_by(self, other: "Document") -> bool:
        return other is not self and any(header.id in other.superseded for header in self.headers)

    def add_header(self, id: str, props: dict[str, Value], cls: str = "md:FullModel") -> None:
        origin = Origin((Element(self, "about", "urn:uuid:", tuple(props)),))
        self.headers.append(Record(id, cls, props, origin))

    def header_values(self, *local_names: str) -> list[str]:
        return [
            str(single).strip()
            for header in self.headers
            for key, value in header.props.items()
            if local_name(key) in local_names
            for single in each(value)
        ]

    @property
    def profiles(self) -> list[str]:
        return self.header_values(*data.load("dialects.toml")["profile-properties"])

    @property
    def dependencies(self) -> list[str]:
        """The header ids of the documents that it needs."""
        return [bare(id) for id in self.header_values(*data.load("dialects.toml")["dependency-properties"])]

    @property
    def authority(self) -> str | None:
        return next(
            iter(self.header_values("Model.modelingAuthoritySet") or self.header_values("publisher")), None
        )

    @property
    def is_from_ravens(self) -> bool:
        """Whether it has the header that cimconv gives a model with no documents, as one read from RAVENS is."""
        return data.load("dialects.toml")["base-units-profile"] in self.profiles

    @property
    def is_boundary(self) -> bool:
        return any("Boundary" in profile for profile in self.profiles)

    @property
    def cgmes(self) -> str | None:
        """The vocabulary of the CGMES version that its header names."""
        versions: dict[str, str] = data.load("dialects.toml")["cgmes-profiles"]
        for version, pattern in versions.items():
            if any(re.fullmatch(pattern, profile) for profile in self.profiles):
                return version
        return None

    @property
    def parts(self) -> list[str]:
        """The CGMES parts that its header names, such as `EQ`."""
        known = builtin(self.cgmes).parts if self.cgmes else {}
        return [name for name, part in known.items() if set(part["uris"]) & set(self.profiles)]
