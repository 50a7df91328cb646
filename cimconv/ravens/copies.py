"""Decides what it means that an mRID stands in a document more than once."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.ids import MRID, bare, name_based
from cimconv.core.merge import merge_properties
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.ravens.memo import Memo, checksum
from cimconv.ravens.plans import Plan


class HeldBack(NamedTuple):
    """A copy that is as it was written. It counts only if no other copy was edited."""

    record: Record
    plan: Plan
    pointers: list[tuple[str, str]]


class Copies:
    def __init__(self, memo: Memo, findings: list[Finding]) -> None:
        self._memo = memo
        self._findings = findings
        self._seen: Counter[str] = Counter()
        self.held_back: dict[str, HeldBack] = {}
        self.root_keys: dict[str, str | None] = {}
        """The key of each object that stands in one of the document's own maps or arrays."""

    def is_unedited(self, id: str, node: dict[str, Any]) -> bool:
        """For an object that was written in several places."""
        self._seen[id] += 1
        return self._memo.copies[id].checksum == checksum(node)

    def is_another_object(self, first: Record, place: Place, key: str | None, *, is_root: bool) -> bool:
        """Two entries of the document's own maps are two objects, whatever their mRIDs say. So is a part
        that was pasted, which shows only in a document of our own, where the true copies are known."""
        if is_root:
            return first.id in self.root_keys and (key is None or key != self.root_keys[first.id])
        is_ours = bool(self._memo.documents) and first.id not in self._memo.copies
        return is_ours and first.id not in self.root_keys and _key_above(first.place) == _key_above(place)

    def split(self, first: Record, node: dict[str, Any], place: Place, seed: tuple[Any, ...]) -> str:
        """Gives the other object its id. Pasted in a document of our own, it gets that for its mRID too."""
        message = (
            f"the object at {locate(place)} has the same mRID; both are kept, and that one gets a new id"
        )
        self._findings.append(first.finding(codes.DUPLICATE_MRID, message))
        id = name_based(first.id, *map(str, seed))
        if self._memo.documents:
            node[MRID] = id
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
            if count < (written := self._memo.copies[id].places):
                message = f"it was removed from {written - count} of its {written} places; it stays while it is here"
                self._findings.append(records[id].finding(codes.PARTLY_REMOVED, message))


def _key_above(place: Any) -> object:
    """The key that a part stands under, alone or in an array."""
    return place[0][1] if isinstance(place[1], int) else place[1]
