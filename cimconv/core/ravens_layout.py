"""Where each class and each link sits in a RAVENS document. The reader and the writer share this table."""

from collections.abc import Iterable
from enum import StrEnum
from functools import cache, cached_property
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.vocabulary import builtin

LAYOUTS = ("2025", "2024", "0.3")
PROVENANCE_KEY = "cimconv"
VERSION_CLASS = "RavensVersion"
# Before a key, this says that it is the CIM property of that very name, and no alias or nesting.
LITERALLY = "cim:"
# The one key that stands for no role: which ends a mesh impedance joins follows from where it is nested.
MESH_KEY = "TransformerEnd.MeshImpedance"
SHOWN_MESH = "its mesh impedance"


class Form(StrEnum):
    POINTER = "pointer"
    POINTERS = "pointers"
    OBJECT = "object"
    ARRAY = "array"
    MAP = "map"

    @property
    def nests(self) -> bool:
        return self not in (Form.POINTER, Form.POINTERS)

    @property
    def is_single(self) -> bool:
        return self in (Form.POINTER, Form.OBJECT)


class Home(NamedTuple):
    """Where objects stand that no other object holds."""

    path: tuple[str, ...]
    form: Form


class Link(NamedTuple):
    """How an object shows one of its roles."""

    key: str
    form: Form
    classes: tuple[str, ...] = ()
    order: str | None = None


class Entry(NamedTuple):
    """A key as one place lists it. A body is the number of such a list."""

    key: str
    form: Form
    body: int
    classes: list[str]


class Layout:
    def __init__(self, generation: str) -> None:
        table = data.load(f"layouts/{generation}.json")
        self.facts: dict[str, Any] = keys()["generations"][generation]
        self.homes: dict[str, Home] = {}
        """By each class that the layout names for one."""
        for place in table["places"]:
            for cls in (*place["classes"], place["path"][-1]):
                self.homes.setdefault(cls, Home(tuple(place["path"]), Form(place["form"])))
        self.containers = {
            home.path[:end] for home in self.homes.values() for end in range(1, len(home.path))
        }
        self.entries: dict[str, dict[str, Any]] = table["links"] | self.facts.get("links", {})
        self.admitted = {cls for place in table["places"] for cls in place["classes"]} | {
            cls for entry in self.entries.values() if Form(entry["form"]).nests for cls in entry["classes"]
        }
        """The concrete classes of RAVENS."""
        self._places: list[dict[str, Any]] = table["places"]
        self._bodies: list[list[dict[str, Any]]] = table["bodies"]
        self._links = Cache(self._links_of)
        self._entries = Cache(self._entries_of)

    def home(self, cls: str) -> Home:
        """Its nearest ancestor's place, or else a root map of its own."""
        for ancestor in builtin().lineage(cls):
            if ancestor in self.homes and ancestor != VERSION_CLASS:
                return self.homes[ancestor]
        if cls == PROVENANCE_KEY:
            return Home((LITERALLY + cls,), Form.MAP)
        return Home((cls, cls) if (cls,) in self.containers else (cls,), Form.MAP)

    def nearest_admitted(self, cls: str) -> str | None:
        return next((ancestor for ancestor in builtin().lineage(cls) if ancestor in self.admitted), None)

    def link(self, cls: str, role: str) -> Link | None:
        return self._links[cls].get(role)

    def can_nest(self, owner: str, role: str, cls: str) -> bool:
        """Whether an object is of a class that the layout or the CIM has in a role that nests."""
        link, known = self.link(owner, role), builtin().property(role)
        classes = (*link.classes, known.type) if link and known and link.form.nests else ()
        return any(builtin().is_a(cls, other) for other in classes)

    def lists(self, cls: str, key: str) -> bool:
        """Whether some place lists a key for a class. RAVENS does not inherit links as the CIM does."""
        return self.nearest_admitted(cls) in self.entries.get(key, {}).get("owners", ())

    def lists_role(self, cls: str, role: str) -> bool:
        link = self.link(cls, role)
        return link is not None and self.lists(cls, link.key)

    def classes_at(self, path: tuple[str, ...]) -> list[str]:
        return [cls for place in self._places if tuple(place["path"]) == path for cls in place["classes"]]

    @cached_property
    def roles(self) -> set[str]:
        """All that it has a key for."""
        return {role_of(cls, key) for key, entry in self.entries.items() for cls in entry["owners"]}

    @cached_property
    def nesting_roles(self) -> set[str]:
        nesting = ((key, entry) for key, entry in self.entries.items() if Form(entry["form"]).nests)
        return {role_of(cls, key) for key, entry in nesting for cls in entry["owners"]}

    def body(self, number: int, cls: str) -> list[Entry]:
        """The keys that a place lists for one of its classes."""
        return self._entries[number, cls]

    def bodies_at_home(self, cls: str) -> set[int]:
        path = list(self.home(cls).path)
        return {place["body"] for place in self._places if place["path"] == path}

    def bodies_of(self, cls: str) -> set[int]:
        """Those of all the places that name a class."""
        nesting = (entry for body in self._bodies for entry in body if Form(entry["form"]).nests)
        return {one.get("body", 0) for one in (*self._places, *nesting) if cls in one["classes"]}

    def bodies_under(self, cls: str, key: str) -> set[int]:
        """Those of the objects that are nested under a key of a class, anywhere."""
        entries = (entry for number in range(len(self._bodies)) for entry in self.body(number, cls))
        return {entry.body for entry in entries if entry.key == key and entry.form.nests}

    def _entries_of(self, subject: tuple[int, str]) -> list[Entry]:
        admitted = self.nearest_admitted(subject[1])
        own = [one for one in self._bodies[subject[0]] if admitted in (one.get("only") or [admitted])]
        extra = [
            {"key": key} | one
            for key, one in self.facts.get("links", {}).items()
            if admitted in one["owners"]
        ]
        return [
            Entry(one["key"], Form(one["form"]), one.get("body", 0), one.get("classes", []))
            for one in (*own, *extra)
        ]

    def _links_of(self, cls: str) -> dict[str, Link]:
        vocabulary = builtin()
        admitted = self.nearest_admitted(cls)
        listed: dict[str, Link] = {}
        inherited: dict[str, Link] = {}
        for key, entry in self.entries.items():
            form = Form(entry["form"])
            # Terminals nest in any equipment, but only some containers list what they contain.
            inherits = (form.nests or not entry.get("guarded")) and (
                vocabulary.is_a(cls, key.partition(".")[0]) or cls not in vocabulary.classes
            )
            if key not in keys()["read-only"] and (inherits or admitted in entry["owners"]):
                role = role_of(cls, key)
                if vocabulary.property(role):
                    links = listed if admitted in entry["owners"] else inherited
                    links.setdefault(role, Link(key, form, tuple(entry["classes"]), entry.get("order")))
        return inherited | listed


@cache
def layout(generation: str) -> Layout:
    return Layout(generation)


def keys() -> dict[str, Any]:
    return data.load("layouts/keys.toml")


def has_newest_class(classes: Iterable[str]) -> bool:
    """Whether any of them is a class that only the newest layout has."""
    usual, newest, given = layout(LAYOUTS[0]), layout(keys()["newest"]), set(classes)
    new = (cls for cls in given & newest.admitted if not usual.nearest_admitted(cls))
    has_no_home = any(usual.homes.keys().isdisjoint(builtin().lineage(cls)) for cls in new)
    told = (
        cls for cls in given - usual.admitted for one in keys()["newest-families"] if builtin().is_a(cls, one)
    )
    return has_no_home or any(told) or not given.isdisjoint(keys()["newest-classes"])


def is_named(cls: str) -> bool:
    """Whether RAVENS gives a class a name and an mRID."""
    return any(builtin().is_a(cls, one) for one in keys()["named"])


def is_older_path(path: tuple[str, ...]) -> bool:
    """Whether a map is one of an earlier generation or of the published schema, and of no layout of today.

    Fragments of 2024 have maps such as `EnergyConsumer` at the root.
    """
    return path not in _current_paths() and path in _older_paths()


@cache
def _current_paths() -> set[tuple[str, ...]]:
    return {home.path for name in (LAYOUTS[0], keys()["newest"]) for home in layout(name).homes.values()}


@cache
def _older_paths() -> set[tuple[str, ...]]:
    paths = {home.path for name in LAYOUTS for home in layout(name).homes.values()}
    homes = layout(LAYOUTS[0]).homes
    paths |= {(cls,) for cls in builtin().classes if not homes.keys().isdisjoint(builtin().lineage(cls))}
    paths |= {("Group", *path[1:]) for path in paths if path[0] == "Groups"}
    return paths | {tuple(path.split("/")) for path in keys()["older"]["places"]}


def role_of(cls: str, key: str) -> str:
    """The CIM property that a key means on an object of a class, in any generation."""
    if key.startswith(LITERALLY):
        return key.removeprefix(LITERALLY)
    if key == MESH_KEY and builtin().is_a(cls, "TransformerEnd"):
        return SHOWN_MESH
    aliases = keys()["aliases"]
    return next(
        (aliases[owner][key] for owner in builtin().lineage(cls) if key in aliases.get(owner, ())), key
    )


def key_for(cls: str, name: str) -> str:
    """The key for a property outside the layout, such that `role_of` gives the property back."""
    is_taken = role_of(cls, name) != name or is_class_key(name)
    return LITERALLY + name if is_taken else name


def is_class_key(key: str) -> bool:
    return key.lower() == "ravens.cimobjecttype"


def usual_class(cls: str, key: str) -> str | None:
    """The class of an object that is nested under a key and does not say."""
    known = builtin().property(role_of(cls, key))
    entry = next((layout(name).entries[key] for name in LAYOUTS if key in layout(name).entries), None)
    if entry and len(entry["classes"]) == 1:
        return str(entry["classes"][0])
    newest = layout(keys()["newest"])
    listed = [
        one.classes for body in newest.bodies_of(cls) for one in newest.body(body, cls) if one.key == key
    ]
    if len(classes := {name for names in listed for name in names}) == 1:
        return classes.pop()
    named = key.rpartition(".")[2]
    return known.type if known else named if named in builtin().classes else None
