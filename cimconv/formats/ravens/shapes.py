"""The shape of a JSON object: its class, and the meaning of each key. It is worked out once for objects alike."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.ids import MRID
from cimconv.core.ravens_layout import (
    LAYOUTS,
    LITERALLY,
    SHOWN_MESH,
    is_class_key,
    keys,
    layout,
    role_of,
    usual_class,
)
from cimconv.core.records import Origin, Record
from cimconv.core.values import NonFinite, shown
from cimconv.core.vocabulary import Kind, builtin, suggestion
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.link_reader import LinkReader
from cimconv.formats.ravens.settings import SETTING
from cimconv.formats.ravens.values import from_json

CLASS_KEY = "Ravens.cimObjectType"

_AS_THEY_ARE: dict[Kind | None, tuple[type, ...]] = {
    Kind.TEXT: (str,),
    Kind.FLOAT: (float, int, NonFinite),
    Kind.INTEGER: (int,),
    Kind.BOOLEAN: (bool,),
    None: (bool, float, NonFinite),
}


@dataclass(frozen=True, slots=True)
class Member:
    key: str
    role: str
    kind: Kind | None
    cls: str | None = None
    """The class of an object nested here that does not give its own."""
    order: str | None = None
    """The attribute that numbers the objects nested here."""


@dataclass(frozen=True, slots=True)
class Shape:
    cls: str
    origin: Origin | None
    """That of objects of the class that the `cimconv` key does not list."""
    members: list[Record]
    dropped: list[str]
    """The class key, and keys with null."""
    pointers: list[tuple[str, list[Record]]]
    """Single pointers that stay under their key, each with the list of records that await resolving."""
    enums: list[tuple[str, Any]]
    """Enum values, each with the table that reads them."""
    attributes: list[Member]
    """Other attributes whose values need reading."""
    links: list[Member]
    """Other links: nested objects, arrays, and pointers that belong at the other end."""


class ShapeReader:
    def __init__(self, provenance: Provenance, linker: LinkReader, findings: list[Finding]) -> None:
        self._provenance = provenance
        self._linker = linker
        self._findings = findings
        self._origins = {
            cls: spelling.origin for spelling in provenance.spellings for cls in spelling.classes
        }
        self._enums: Cache[str, Cache[str, Any]] = Cache(lambda key: Cache(partial(from_json, key)))

    def origin_of(self, cls: str) -> Origin | None:
        return self._origins.get(cls)

    def read(self, obj: dict[str, Any], expected: str | None, place: Place) -> Shape:
        class_keys = [key for key in obj if is_class_key(key)]
        cls = self._class(obj, class_keys, expected, place)
        shape = Shape(cls, self.origin_of(cls), [], class_keys, [], [], [], [])
        for key, value in obj.items():
            if value is None and key not in class_keys:
                shape.dropped.append(key)
                self._findings.append(
                    codes.EMPTY_VALUE.at((place, key), f"{shown(key)} is null, and is left out")
                )
            elif key not in class_keys and (key != MRID or type(value) is not str):
                self._sort(shape, key, value)
        return shape

    def _sort(self, shape: Shape, key: str, value: Any) -> None:
        role = self._role(shape.cls, key)
        known = builtin().property(role)
        kind = Kind.LINK if role == SHOWN_MESH else known.kind if known else self._provenance.kinds.get(role)
        if not known and not isinstance(value, str | list | dict):
            kind = None
        if kind is Kind.LINK and type(value) is str and key == role and self._linker.stays(role):
            shape.pointers.append((key, self._linker.waiting(role)))
        elif kind is Kind.LINK:
            link = layout(LAYOUTS[0]).link(shape.cls, role)
            shape.links.append(
                Member(key, role, kind, usual_class(shape.cls, key), link.order if link else None)
            )
        elif known and kind is Kind.ENUM and type(value) is str and key == role:
            shape.enums.append((key, self._enums[key]))
        elif key != role or role.startswith(f"{SETTING}.") or type(value) not in _AS_THEY_ARE.get(kind, ()):
            shape.attributes.append(Member(key, role, kind, usual_class(shape.cls, key)))

    def _role(self, cls: str, key: str) -> str:
        for role in self._provenance.synonyms:
            if keys()["synonyms"].get(role) == key and builtin().is_a(cls, role.partition(".")[0]):
                return role
        return role_of(cls, key)

    def _class(self, obj: dict[str, Any], class_keys: list[str], expected: str | None, place: Place) -> str:
        stated = [obj[key] for key in class_keys if obj[key] is not None]
        if any(not isinstance(cls, str) or not cls or cls != stated[0] for cls in stated):
            raise InputError(f"{locate(place)}: the class must be one name, not {shown(stated)}")
        cls: str | None = stated[0] if stated else None
        cls = cls and cls.strip()
        if cls and not self._provenance.documents:
            cls = cls.removeprefix("Ravens.").removeprefix(LITERALLY)
        # RAVENS admits only the general class, and lets the attributes tell the concrete one.
        if cls and (cls not in keys()["told-by-attributes"] or self._provenance.documents):
            return cls
        told = _told_by_attributes(obj, cls or expected)
        misspelt = next(
            (key for key in obj if not stated and suggestion(key.lower(), [CLASS_KEY.lower()])), None
        )
        if misspelt:
            raise InputError(f"{locate((place, misspelt))}: the class key is misspelt: it is {CLASS_KEY!r}")
        if told is None:
            raise InputError(
                f"{locate(place)}: this object has no {CLASS_KEY}, and nothing else tells its class"
            )
        return str(keys()["told-by-attributes"].get(cls or expected, {}).get(told, told))


def _told_by_attributes(obj: dict[str, Any], general: str | None) -> str | None:
    """The most specific class, at or below the general one, that defines one of the keys."""
    vocabulary = builtin()
    best = general
    for key in obj:
        cls = key.partition(".")[0]
        if (
            cls in vocabulary.classes
            and cls != "IdentifiedObject"
            and (best is None or vocabulary.is_a(cls, best))
        ):
            best = cls
    return best
