"""What a source says about classes and properties. `None` means that it does not say."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

PRIMITIVES = frozenset({"string", "float", "integer", "boolean"})

#: The least and the most values that a property may have; no most is `None`.
Multiplicity = tuple[int, int | None]


@dataclass
class Class:
    parent: str | None = None
    compound: bool = False


@dataclass
class Property:
    domain: str
    type: str | None = None
    many: bool | None = None
    required: bool | None = None
    #: Whether this is the end of its association that documents write.
    usual: bool | None = None
    inverse: str | None = None
    #: For a role with no stated type: the classes that it is known to lead to.
    targets: tuple[str, ...] = ()
    #: File and position, for messages.
    origin: str = ""


@dataclass
class Datatype:
    base: str | None = None
    unit: str | None = None
    multiplier: str | None = None


@dataclass
class Part:
    """One document of a CGMES set."""

    uris: list[str]
    #: Concrete class to "ID" or "about".
    classes: dict[str, str] = field(default_factory=dict)
    properties: dict[str, Multiplicity] = field(default_factory=dict)
    #: Profile URI to the classes and properties that belong to it alone.
    optional: dict[str, list[str]] = field(default_factory=dict)


@dataclass
class Vocabulary:
    sources: list[str] = field(default_factory=list)
    namespace: str | None = None
    classes: dict[str, Class] = field(default_factory=dict)
    properties: dict[str, Property] = field(default_factory=dict)
    datatypes: dict[str, Datatype] = field(default_factory=dict)
    enums: dict[str, set[str]] = field(default_factory=dict)
    parts: dict[str, Part] = field(default_factory=dict)
    #: Claims that two roles are inverses, the most trusted first. Either role may be unknown.
    pairs: list[tuple[str, str]] = field(default_factory=list)

    def lineage(self, name: str | None) -> Iterator[str]:
        """A class, then its ancestors. Stops short of a cycle, which `complete` reports."""
        seen = set()
        while name is not None and name not in seen:
            yield name
            seen.add(name)
            name = self.classes[name].parent if name in self.classes else None

    def common_ancestor(self, names: Iterable[str]) -> str | None:
        """The nearest class that all of these are; for unrelated classes, the first."""
        lines = [list(self.lineage(name)) for name in names if name in self.classes]
        if not lines:
            return None
        return next((name for name in lines[0] if all(name in line for line in lines)), lines[0][0])

    def defines(self, name: str) -> bool:
        return name in PRIMITIVES or name in self.classes or name in self.datatypes or name in self.enums

    def is_role(self, name: str) -> bool:
        """Whether a property leads to an object with an id, and not to a value or a compound."""
        target = self.classes.get(self.properties[name].type or "") if name in self.properties else None
        return target is not None and not target.compound


def class_part(name: str) -> str:
    """`Terminal` of `Terminal.phases`."""
    return name.rpartition(".")[0]


def own_part(name: str) -> str:
    """`phases` of `Terminal.phases`, and `title` of `dct:title`."""
    return name.rpartition(":")[2].rpartition(".")[2]
