"""Where each class and each link sits in a RAVENS document. The reader and the writer share this table."""

from enum import StrEnum
from functools import cache
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.vocabulary import builtin

LAYOUTS = ("2025", "2024")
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
        self.entries: dict[str, dict[str, Any]] = {**table["links"], **keys()["links"]}
        self.admitted = {cls for place in table["places"] for cls in place["classes"]} | {
            cls for entry in self.entries.values() if Form(entry["form"]).nests for cls in entry["classes"]
        }
        """The concrete classes of RAVENS."""
        self._links = Cache(self._links_of)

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
    named = key.rpartition(".")[2]
    return known.type if known else named if named in builtin().classes else None
