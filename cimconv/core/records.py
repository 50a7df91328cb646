"""An object of the model, and the memory of which document said what about it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from cimconv.core.findings import Code, Finding, Place, locate
from cimconv.core.ids import MRID, NAME
from cimconv.core.values import Single, Value, each, shown

if TYPE_CHECKING:
    from cimconv.core.documents import Document

# The class of an object that only untyped elements describe.
UNTYPED = "rdf:Description"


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


@dataclass(frozen=True, eq=False, slots=True)
class Origin:
    """The elements that wrote an object, the defining one first. Objects written alike share one."""

    elements: tuple[Element, ...]

    def lists(self, key: str) -> bool:
        return any(key in element.keys for element in self.elements)


class Statement(NamedTuple):
    """One value of one property, as one document stated it."""

    document: "Document | None"
    value: Single
    namespace: str | None = None
    """The CIM namespace of the property, if that was not the document's."""


@dataclass(eq=False, slots=True)
class Record:
    """One object. Quantities are in the vocabulary's units; a link is at the end that the source used."""

    id: str
    cls: str
    props: dict[str, Any]
    origin: Origin | None = None
    place: Place | None = None
    said: dict[str, list[Statement]] | None = None
    """What the source stated, for the rare property whose value does not tell: a contradiction, say."""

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
        """A record that can be changed through `set`. Values are shared, so never change a list in place."""
        return Record(
            self.id, self.cls, dict(self.props), self.origin, self.place, dict(self.said or {}) or None
        )

    def set(self, key: str, value: Value | None) -> None:
        """Give a property a new value, or with None remove it, and forget what the source said of it."""
        if value is None:
            self.props.pop(key, None)
        else:
            self.props[key] = value
        if self.said:
            self.said.pop(key, None)

    def remember(self, key: str, statements: list[Statement]) -> None:
        if self.said is None:
            self.said = {}
        self.said[key] = statements

    def statements(self, key: str) -> list[Statement]:
        """Every value that any document gave a property."""
        if self.said and key in self.said:
            return self.said[key]
        elements = self.origin.elements if self.origin else ()
        documents: list[Document | None] = [element.document for element in elements if key in element.keys]
        documents = documents or [element.document for element in elements[:1]] or [None]
        return [Statement(document, value) for document in documents for value in each(self.props.get(key))]
