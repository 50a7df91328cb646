"""Finds the object that a pointer names."""

from collections.abc import Callable, Sequence
from functools import cached_property
from urllib.parse import unquote

from cimconv.core.ids import bare, is_usable, name_based
from cimconv.core.memory import large_dict
from cimconv.core.ravens_layout import layout
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.pointers import parse_pointer


class Resolver:
    def __init__(self, records: dict[str, Record], provenance: Provenance) -> None:
        self._records = records
        self._ids = provenance.ids
        self._is_foreign = not provenance.documents
        self._keyed: dict[str, str] = large_dict()
        """By key, the first object that has it."""
        self._namesakes: dict[str, list[str]] = {}
        """By key, the others."""

    def id_of(self, mrid: str) -> str:
        id = self._ids.get(mrid) or bare(mrid)
        # A source's own id is kept whatever it is, but from elsewhere comes only an mRID, which may be any text.
        return id if id and (not self._is_foreign or is_usable(id)) else name_based(mrid)

    def add_key(self, key: str, id: str) -> None:
        if self._keyed.setdefault(key, id) is not id:
            self._namesakes.setdefault(key, []).append(id)

    def plain(self, text: str) -> Ref | None:
        """The target of a pointer that names one object by its exact class and its key or id, as most do."""
        cls, _, key = text.partition("::'")
        key = key[:-1] if key[-1:] == "'" else ""
        id = self._keyed.get(key) or (key if key not in self._ids else "")
        if key in self._namesakes:
            ids = [one for one in (id, *self._namesakes[key]) if self._records[one].cls == cls]
            return Ref(ids[0]) if len(ids) == 1 else None
        target = self._records.get(id)
        return Ref(id) if target and target.cls == cls else None

    def candidates(self, text: str, role: str) -> list[str]:
        """The ids of the objects that fit best: one if all is well."""
        cls, key = parse_pointer(text) or (None, text)
        id = self.id_of(key)
        by_id = [id] if id in self._records else []
        if cls is not None:
            return self._of_class(cls, key, by_id) or by_id
        if by_id or not self._is_foreign:
            return by_id
        if "://" in text or "#" in text:
            id = self.id_of(unquote(text.replace("#", "/").rpartition("/")[2]))
            return [id] if id in self._records else []
        known = builtin().property(role)
        return self._of_class(known.type if known else "IdentifiedObject", key, [])

    def _of_class(self, cls: str, key: str, by_id: list[str]) -> list[str]:
        keyed = [self._keyed[key], *self._namesakes.get(key, ())] if key in self._keyed else []

        def matching(ids: Sequence[str], test: Callable[[str], bool]) -> list[str]:
            return [id for id in dict.fromkeys(ids) if test(self._records[id].cls)]

        def is_a(other: str) -> bool:
            return builtin().is_a(other, cls)

        return (
            matching(keyed, cls.__eq__)
            or matching(by_id, cls.__eq__)
            or matching(keyed, is_a)
            or matching(by_id, is_a)
            # The target's class may have been edited, and readers look only in the class's map.
            or matching(keyed, lambda other: layout("2025").home(other) == layout("2025").home(cls))
            or matching(self._by_name.get(key, ()), is_a)
        )

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        named: dict[str, list[str]] = {}
        for record in self._records.values():
            if record.name:
                named.setdefault(record.name, []).append(record.id)
        return named
