"""Objects whose mRID stands more than once in a document: copies of one object, or different objects."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.ids import MRID, NAME, bare, name_based
from cimconv.core.merge import merge_properties
from cimconv.core.ravens_layout import MESH_KEY, is_class_key
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance, checksum
from cimconv.formats.ravens.shapes import Shape
from cimconv.formats.ravens.values import class_of, from_json, is_quantity

# These stand in several places by design, so copies that disagree are a fault in one object.
_SHARED = ("Terminal", "TransformerMeshImpedance")
_SHARED_KEYS = frozenset(("Terminal.ConnectivityNode", "TransformerMeshImpedance.x"))


class HeldBack(NamedTuple):
    """A copy that is as it was written. It counts only if no other copy was edited."""

    record: Record
    shape: Shape
    pointers: list[tuple[str, str]]


class Copies:
    def __init__(self, provenance: Provenance, findings: list[Finding]) -> None:
        self._provenance = provenance
        self._findings = findings
        self._seen: Counter[str] = Counter()
        self._apart: set[int] = set()
        self.held_back: dict[str, HeldBack] = {}
        self.root_keys: dict[str, str | None] = {}
        """The key of each object that stands in one of the document's own maps or arrays."""

    def compare(self, document: Any) -> None:
        """Finds the objects that have an earlier one's mRID and other values. Reading would use the JSON up."""
        first: dict[str, dict[str, Any]] = {}
        pending = [document]
        while pending:
            value = pending.pop()
            mrid = value.get(MRID) if type(value) is dict else None
            if mrid and type(mrid) is str and first.setdefault(mrid, value) is not value:
                is_shared = str(class_of(value)) in _SHARED or not _SHARED_KEYS.isdisjoint(value)
                is_shared &= value.get(NAME, first[mrid].get(NAME)) == first[mrid].get(NAME, value.get(NAME))
                self._apart |= set() if is_shared or _agree(first[mrid], value) else {id(value)}
            members: Any = value.values() if type(value) is dict else value if type(value) is list else ()
            pending += [member for member in reversed(members) if type(member) in (dict, list)]

    def is_apart(self, obj: dict[str, Any]) -> bool:
        return id(obj) in self._apart

    def is_unedited(self, id: str, obj: dict[str, Any]) -> bool:
        """For an object that was written in several places."""
        self._seen[id] += 1
        return self._provenance.copies[id].checksum == checksum(obj)

    def is_another_object(self, first: Record, place: Place, key: str | None, *, is_root: bool) -> bool:
        """Two entries of the document's own maps are two objects, whatever their mRIDs say. So is a part
        that was pasted, which shows only in a document of our own, where the true copies are known."""
        if is_root:
            return first.id in self.root_keys and (key is None or key != self.root_keys[first.id])
        is_ours = bool(self._provenance.documents) and first.id not in self._provenance.copies
        return is_ours and first.id not in self.root_keys and _key_above(first.place) == _key_above(place)

    def split(self, first: Record, obj: dict[str, Any], place: Place, seed: tuple[Any, ...]) -> str:
        """Gives the other object its id. Pasted in a document of our own, it gets that for its mRID too."""
        message = (
            f"the object at {locate(place)} has the same mRID; both are kept, and that one gets a new id"
        )
        self._findings.append(first.finding(codes.DUPLICATE_MRID, message))
        id = name_based(first.id, *map(str, seed))
        if self._provenance.documents:
            obj[MRID] = id
        return id

    def merge(self, first: Record, copy: Record) -> None:
        if builtin().is_a(copy.cls, first.cls):
            first.cls = copy.cls
        elif not builtin().is_a(first.cls, copy.cls):
            message = (
                f"{locate(copy.place)} has the same mRID but is a {copy.cls}; it is taken as a {first.cls}"
            )
            self._findings.append(first.finding(codes.CLASS_CONFLICT, message))
        if bare(copy.mrid) == bare(first.mrid):
            copy.props.pop(MRID, None)
        self._findings += merge_properties(first, copy)

    def release(self, records: dict[str, Record]) -> Iterator[HeldBack]:
        """The unedited copies that are to stand for their objects."""
        for id, held in self.held_back.items():
            if edited := records.get(id):
                message = f"this copy was edited and the one at {locate(held.record.place)} was not; the edit is used"
                self._findings.append(edited.finding(codes.CONTRADICTION, message))
            else:
                yield held
        for id, count in self._seen.items():
            if count < (written := self._provenance.copies[id].places):
                message = f"it was removed from {written - count} of its {written} places; it stays while it is here"
                self._findings.append(records[id].finding(codes.PARTLY_REMOVED, message))


def _agree(first: dict[str, Any], other: dict[str, Any]) -> bool:
    """A copy may have fewer keys or a more general class, and spell a value otherwise."""
    names = [class_of(one) for one in (first, other)]
    if all(type(name) is str for name in names) and not (
        builtin().is_a(*names) or builtin().is_a(*names[::-1])
    ):
        return False
    shared = (
        key for key in first.keys() & other.keys() if not is_class_key(key) and first[key] != other[key]
    )
    try:
        return all(
            None in (first[key], other[key]) or _means_the_same(key, first[key], other[key]) for key in shared
        )
    except (ValueError, RecursionError):
        return False


def _means_the_same(key: str, first: Any, other: Any) -> bool:
    if type(first) is type(other) is dict and not is_quantity(first):
        return _agree(first, other)
    if type(first) is type(other) is list:
        return len(first) == len(other) and all(map(partial(_means_the_same, key), first, other))
    return first == other or from_json(key, first) == from_json(key, other)


def _key_above(place: Any) -> object:
    """The key that a part stands under, alone or in an array."""
    return place[0][1] if isinstance(place[1], int) else place[1]


def share_repeated_meshes(ends: list[Any], owner: str) -> Iterator[str]:
    """Files repeat a mesh impedance at both its ends. With no mRID, only equality shows that it is one.

    Gives the mRIDs that it makes for those.
    """
    objects = [end for end in ends if isinstance(end, dict)]

    def nameless(key: str) -> list[dict[str, Any]]:
        meshes = (mesh for end in objects for mesh in each(end.get(key)))
        return [mesh for mesh in meshes if isinstance(mesh, dict) and mesh and MRID not in mesh]

    shown = nameless(MESH_KEY) if len(objects) == 2 else []
    starting = shown[:1] + nameless("TransformerEnd.FromMeshImpedance")
    ending = shown[1:] + nameless("TransformerEnd.ToMeshImpedance")
    for number, mesh in enumerate(starting):
        if mesh in ending:
            twin = ending.pop(ending.index(mesh))
            mesh[MRID] = twin[MRID] = name_based(owner, MESH_KEY, str(number))
            yield mesh[MRID]
