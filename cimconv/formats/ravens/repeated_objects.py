"""Objects whose mRID stands more than once in a document: copies of one object, or different objects."""

from collections import Counter
from collections.abc import Container, Iterator
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.ids import MRID, bare, name_based
from cimconv.core.merge import merge_properties
from cimconv.core.ravens_layout import MESH_KEY
from cimconv.core.ravens_transformers import TERMINALS
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance, checksum
from cimconv.formats.ravens.pointer_targets import Resolver
from cimconv.formats.ravens.same_objects import are_related, objects_by_mrid, variants
from cimconv.formats.ravens.shapes import Shape


class Occurrence(NamedTuple):
    """Where a JSON object stands."""

    cls: str
    place: Any
    seed: tuple[Any, ...]
    """For a part, its owner's id, the role, and its index or key."""
    key: str | None
    is_root: bool


class HeldBack(NamedTuple):
    """A copy that is as it was written. It counts only if no other copy was edited."""

    record: Record
    shape: Shape
    pointers: list[tuple[str, str]]


class Copies:
    def __init__(self, provenance: Provenance, resolver: Resolver, findings: list[Finding]) -> None:
        self._provenance = provenance
        self._resolver = resolver
        self._findings = findings
        self._seen: Counter[str] = Counter()
        self._variants: dict[int, int] = {}
        """By the identity of a JSON object, which of the different objects under its mRID it is."""
        self._variant_ids: dict[tuple[str, int], str] = {}
        self._made: set[str] = set()
        self._arrays: set[tuple[str, Place]] = set()
        self._equipment: dict[str, str] = {}
        """By a terminal's id, that of the first equipment that holds it."""
        self.stated: Container[str] = ()
        """The ids that mRIDs give anywhere in the document, which no other object may be given."""
        self.repeated: Container[str] = ()
        """Those that stand more than once."""
        self.held_back: dict[str, HeldBack] = {}
        self.root_keys: dict[str, str | None] = {}
        """The key of each object that stands in one of the document's own maps or arrays."""

    def compare(self, document: Any) -> None:
        """Finds the objects that have an earlier one's mRID and other values. Reading would use the JSON up."""
        first, repeats = objects_by_mrid(document)
        self.stated = first
        self.repeated = repeated = set()
        for mrid, objects in repeats.items():
            # The checksum tells about the copies that we wrote.
            if (own := self._resolver.id_of(mrid)) not in self._provenance.copies:
                repeated.add(own)
                self._variants.update(zip(map(id, objects), variants(objects), strict=True))

    def id_of(self, mrid_id: str, first: Record | None, obj: dict[str, Any], at: Occurrence) -> str:
        """The id of an object whose mRID may be that of an earlier one: `mrid_id` if it is a copy of that."""
        variant = self._variants.pop(id(obj), 0)
        own = self._variant_ids.get((mrid_id, variant), mrid_id)
        is_new = bool(variant) and own == mrid_id
        if mrid_id in self._provenance.copies:
            is_taken = self._is_twice_in_array(own, at)
            first = first or (self.held_back[own].record if is_taken else None)
        else:
            is_taken = mrid_id in self.repeated and self._is_place_taken(own, at)
        if first and (is_new or is_taken or self._is_another_object(own, first, at)):
            own = self._split(first, at)
            if is_new:
                self._variant_ids[mrid_id, variant] = own
                self._is_place_taken(own, at)
        if own != mrid_id and self._provenance.is_ours:
            obj[MRID] = own  # it was pasted
        return own

    def is_unedited(self, id: str, obj: dict[str, Any]) -> bool:
        """For an object that was written in several places."""
        self._seen[id] += 1
        return self._provenance.copies[id].checksum == checksum(obj)

    def _is_place_taken(self, id: str, at: Occurrence) -> bool:
        """No object stands twice in one array, and no terminal is that of two pieces of equipment."""
        is_twice = self._is_twice_in_array(id, at)
        if not at.is_root and at.seed[1] == TERMINALS:
            return self._equipment.setdefault(id, at.seed[0]) != at.seed[0] or is_twice
        return is_twice

    def _is_twice_in_array(self, id: str, at: Occurrence) -> bool:
        if type(at.place[-1]) is not int:
            return False
        is_twice = (id, at.place[0]) in self._arrays
        self._arrays.add((id, at.place[0]))
        return is_twice

    def _is_another_object(self, id: str, first: Record, at: Occurrence) -> bool:
        """Two entries of the document's own maps are two objects, whatever their mRIDs say. So is a part
        that was pasted, which shows only in a document of our own, where the true copies are known."""
        is_other_class = id == first.id and not are_related(first.cls, at.cls)
        if at.is_root and id in self.root_keys:
            return at.key is None or at.key != self.root_keys[id] or is_other_class
        if is_other_class and id in self.repeated:
            return True
        is_ours = self._provenance.is_ours and first.id not in self._provenance.copies
        is_part = not at.is_root and id not in self.root_keys
        return is_ours and is_part and _key_above(first.place) == _key_above(at.place)

    def _split(self, first: Record, at: Occurrence) -> str:
        message = (
            f"the object at {locate(at.place)} has the same mRID; both are kept, and that one gets a new id"
        )
        self._findings.append(first.finding(codes.DUPLICATE_MRID, message))
        parts = [first.id, *map(str, (*at.seed, at.key))]
        while (id := name_based(*parts)) in self._made or id in self.stated:
            parts.append("")
        self._made.add(id)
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
