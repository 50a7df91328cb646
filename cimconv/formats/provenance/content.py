"""Provenance, which the `cimconv` key holds: how the source wrote the model. docs/mapping.md gives the format."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import orjson

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.ids import MRID
from cimconv.core.literals import complaint, suits
from cimconv.core.model import Model
from cimconv.core.records import Document, Element, Origin, Record, Statement
from cimconv.core.source_form import SourceForm
from cimconv.core.units.multiplied import MULTIPLIERS
from cimconv.core.values import Value, same, shown
from cimconv.core.vocabulary import Kind, builtin

FORMAT = 2


class Exact(NamedTuple):
    """A property for which the JSON does not tell all. It holds only while the JSON shows `shown`."""

    id: str
    key: str
    shown: Value | None
    value: Value
    statements: list[Statement] | None


class Spelling(NamedTuple):
    """One way in which the source wrote objects: the listed ones, and the unlisted ones of some classes."""

    origin: Origin | None
    classes: list[str]
    ids: list[str]


class Copied(NamedTuple):
    checksum: int
    """It tells an edited copy from the rest."""
    places: int


@dataclass
class Provenance:
    documents: list[Document] = field(default_factory=list)
    namespaces: dict[str, str] = field(default_factory=dict)
    spellings: list[Spelling] = field(default_factory=list)
    ids: dict[str, str] = field(default_factory=dict)
    """By mRID, the ids that do not follow from it."""
    roles: list[str] = field(default_factory=list)
    """The unusual ends of associations that the source stated, with the usual end if it stated that too."""
    synonyms: list[str] = field(default_factory=list)
    """Roles that are shown under another key."""
    unstated: set[tuple[str, str, str]] = field(default_factory=set)
    """Links that reading would put on an object, and the source did not. An empty target means any."""
    kinds: dict[str, Kind] = field(default_factory=dict)
    """What the strings of each property outside the vocabulary are."""
    copies: dict[str, Copied] = field(default_factory=dict)
    """By id, the objects that stand in the document more than once."""
    exact: list[Exact] = field(default_factory=list)
    form: SourceForm = field(default_factory=SourceForm)
    checksums: dict[str, str] = field(default_factory=dict)
    """By the path of each map, that of its keys. It tells an edited key from an edited name."""
    format: int = FORMAT
    is_ours: bool = False
    """Whether it was read from a file that cimconv wrote. One that was made from RAVENS has no `documents`."""


def restore(provenance: Provenance, records: dict[str, Record], model: Model) -> None:
    """What the file could not show comes back, unless the property was edited."""
    for id, key, was_shown, value, statements in provenance.exact:
        record = records.get(id)
        if record and same(record.mrid if key == MRID else record.props.get(key), was_shown):
            record.props[key] = value
            if statements:
                record.remember(key, statements)
            if (known := builtin().property(key)) and not suits(value, known.kind):
                model.diagnostics.append(record.finding(codes.INVALID_VALUE, complaint(value, known)))


def share_namespaces(provenance: Provenance, model: Model, label: str) -> None:
    for prefix, uri in provenance.namespaces.items():
        if model.namespaces.setdefault(prefix, uri) != uri:
            raise InputError(
                f"{label}: the prefix {shown(prefix)} means another namespace in an earlier input"
            )


def keys_checksum(keys: Iterable[str]) -> str:
    """In whatever order."""
    import zlib

    return f"{zlib.crc32(chr(0).join(sorted(keys)).encode(errors='surrogatepass')):08x}"


def checksum(obj: dict[str, object]) -> int:
    """Of an object's own values, however a JSON tool orders its keys or spells its numbers."""
    import zlib

    def is_nested(value: object) -> bool:
        first = value[0] if isinstance(value, list) and value else value
        return isinstance(first, dict) and MRID in first

    own = {
        key: float(value) if type(value) is int else value
        for key, value in obj.items()
        if not is_nested(value)
    }
    try:
        return zlib.crc32(orjson.dumps(own, option=orjson.OPT_SORT_KEYS))
    except orjson.JSONEncodeError:
        return 0


def spellings_of(groups: list[list[Record]], documents: list[Document], roles: list[str]) -> list[Spelling]:
    """The commonest spelling of each class needs no list of ids, and is the one that added objects get.

    The records of a group have one class and one origin.
    """
    by_class: dict[str, dict[tuple[Element, ...], list[list[Record]]]] = {}
    for group in groups:
        elements = _essence(group[0].origin, len(documents) == 1, {MRID, *MULTIPLIERS, *roles})
        by_class.setdefault(group[0].cls, {}).setdefault(elements, []).append(group)
    spellings: dict[tuple[Element, ...], Spelling] = {}
    for cls, found in by_class.items():
        homes = {
            elements[0].document for elements in found if elements and not elements[0].document.is_boundary
        }
        # With several authorities, an added object must be told from the rest, to join its neighbours.
        candidates = [
            elements
            for elements in found
            if elements and elements[0].attribute and {elements[0].document} == homes
        ]
        commonest = max(candidates, key=lambda elements: sum(map(len, found[elements])), default=())
        for elements, members in found.items():
            if not elements and not commonest:
                continue
            spelling = spellings.setdefault(
                elements, Spelling(Origin(elements) if elements else None, [], [])
            )
            if elements == commonest:
                spelling.classes.append(cls)
            else:
                spelling.ids.extend(record.id for group in members for record in group)
    return list(spellings.values())


def _essence(origin: Origin | None, is_only_document: bool, telling: set[str]) -> tuple[Element, ...]:
    """Where one element states everything, only those keys matter that the JSON would show in any case."""
    elements = origin.elements if origin else ()
    if is_only_document and len(elements) == 1:
        return (elements[0]._replace(keys=tuple(sorted(telling.intersection(elements[0].keys))), rest=True),)
    return tuple(element._replace(keys=tuple(sorted(element.keys))) for element in elements)
