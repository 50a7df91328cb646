"""Notes how a document lays its objects out, where the writer's default would differ. See `SourceForm`."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.findings import Finding
from cimconv.core.numbers import number
from cimconv.core.ravens_layout import (
    LAYOUTS,
    LITERALLY,
    SHOWN_MESH,
    Form,
    Home,
    Layout,
    has_newest_class,
    is_older_path,
    keys,
    layout,
)
from cimconv.core.records import Record
from cimconv.core.source_form import SourceForm
from cimconv.core.values import shown
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance, keys_checksum
from cimconv.formats.ravens.member_notes import MemberNotes
from cimconv.formats.ravens.pointer_notes import PointerNotes
from cimconv.formats.ravens.pointer_targets import Resolver

_TYPED_TEXT = re.compile(r"\s*(true|false|[-+.\d][\d.eE+-]*)\s*", re.IGNORECASE)


class Shown(NamedTuple):
    """One way in which objects of a class show a role."""

    cls: str
    key: str
    role: str
    form: Form


class FormReader:
    def __init__(self, provenance: Provenance, records: dict[str, Record], resolver: Resolver) -> None:
        self._provenance = provenance
        self._records = records
        self.maps: dict[Home, tuple[list[Any], list[str]]] = {}
        """By place, the key and the id of each object there."""
        self.parts: set[str] = set()
        self.part_keys: dict[str, str] = {}
        self.shown: set[Shown] = set()
        self.arrays: list[tuple[str, str, list[str], str | None]] = []
        """The owner, the role and the ids of each array of objects, and the attribute that is to order it."""
        self.pointers = PointerNotes(records, resolver)
        self.members = MemberNotes()
        self.is_unstated = not provenance.documents or (
            provenance.format == 1 and all(one.is_from_ravens for one in provenance.documents)
        )
        """Whether the form is to be found. Format 1 states none, even for a source that was RAVENS at first."""

    def form(self, groups: list[list[Record]], findings: list[Finding]) -> SourceForm:
        """A document of our own states its form, but for what was edited in it."""
        form = self._provenance.form
        stated_keys = form.keys
        if self.is_unstated:
            form = SourceForm(form.layout or self._generation(groups))
            self.members.finish(form)
            self._find_places(form)
            self._find_links(form)
        form.texts |= set(_texts(groups)) if not self._provenance.documents else set()
        form.orders, form.settings = self._orders(), self.members.settings
        self.pointers.finish(form)
        self._keep_pointed_places(form)
        findings += self._misplaced()
        form.keys, form.by_mrid = self._keys()
        findings += self._renamed_keys(form.keys, stated_keys)
        if not self.is_unstated:
            # There a key only follows from the name, unless it came from a RAVENS source.
            form.keys = {id: key for id, key in form.keys.items() if id in stated_keys}
        return form

    def _generation(self, groups: list[list[Record]]) -> str | None:
        """The newest layout, if the document has anything that only that has."""
        usual, newest = layout(LAYOUTS[0]), layout(keys()["newest"])
        has_class = has_newest_class(group[0].cls for group in groups)
        has_link = any(one.key in newest.entries and one.key not in usual.entries for one in self.shown)
        has_place = any(home == newest.home(cls) != usual.home(cls) for home, cls in self._classes_by_place())
        return keys()["newest"] if has_class or has_link or has_place else None

    def _classes_by_place(self) -> Iterator[tuple[Home, str]]:
        for home, (_, ids) in self.maps.items():
            yield from ((home, cls) for cls in dict.fromkeys(self._records[id].cls for id in ids))

    def _find_places(self, form: SourceForm) -> None:
        target = layout(form.layout or LAYOUTS[0])
        for home, cls in self._classes_by_place():
            if not _is_older_place(home) and cls not in keys()["wrappers"]:
                # One that stands inside another object too would be left out here.
                is_usual = home == target.home(cls)
                ids = (id for id in self.maps[home][1] if not is_usual or id in self.parts)
                form.places |= {id: home for id in ids if self._records[id].cls == cls}

    def _keep_pointed_places(self, form: SourceForm) -> None:
        """A control that a tap changer points to stays in its map, though other tap changers nest theirs."""
        arrays = (own.get(key, ()) for own in form.pointers.values() for key in keys()["read-only"])
        pointed = {id for array in arrays for _, id in array}
        for home, (_, ids) in self.maps.items() if pointed else ():
            form.places |= {id: home for id in ids if id in pointed and not _is_older_place(home)}

    def _find_links(self, form: SourceForm) -> None:
        target = layout(form.layout or LAYOUTS[0])
        nested = {one.role for one in self.shown if one.form.nests}
        ways = Counter((one.cls, one.role, one.form.nests) for one in self.shown)
        # Where some objects have an array and others one link, the array serves both.
        for one in sorted(self.shown, key=lambda one: (not one.form.is_single, one)):
            is_mixed = (one.cls, one.role, not one.form.nests) in ways
            if one.role == SHOWN_MESH or one.key in keys()["older"]["keys"] or is_mixed:
                continue
            inverse = builtin().inverse(one.role)
            if not one.form.nests:
                nesting = {one.role, inverse} - nested
                form.flat |= {role for role in nesting if role and role in target.nesting_roles}
            if not _is_usual(target, one, is_flat=not form.flat.isdisjoint((one.role, inverse))):
                form.links.setdefault(one.cls, {})[one.key] = one.form

    def _orders(self) -> dict[str, dict[str, list[str]]]:
        """With no entry, an array is in the order of its numbers, and then in that of the objects in the document."""
        positions = {id: position for position, id in enumerate(self._records)} if self.arrays else {}
        orders: dict[str, dict[str, list[str]]] = {}
        for owner, role, ids, order in self.arrays:
            if not self.is_unstated and role not in self._provenance.form.orders.get(owner, ()):
                continue
            numbers = (number(self._records[id], order) if order else None for id in ids)
            ranks = [
                (math.inf if own is None else own, positions[id])
                for own, id in zip(numbers, ids, strict=True)
            ]
            if ranks != sorted(ranks):
                orders.setdefault(owner, {})[role] = ids
        return orders

    def _keys(self) -> tuple[dict[str, str], bool]:
        """The unusual keys, and whether all the others are mRIDs."""
        unusual: dict[str, str] = {}
        as_mrids: dict[str, str] = {}
        has_names = False
        parts = (list(self.part_keys.values()), list(self.part_keys))
        for map_keys, ids in (*(pair for home, pair in self.maps.items() if home.form is Form.MAP), parts):
            records = [self._records[id] for id in ids]
            names = Counter(record.name for record in records)
            for key, record in zip(map_keys, records, strict=True):
                name = record.name
                is_fit = name and names[name] == 1 and "'" not in name and "::" not in name
                if key == record.mrid:
                    as_mrids |= {record.id: key} if is_fit and key != name else {}
                elif key == name and is_fit:
                    has_names = True
                else:
                    unusual[record.id] = key
        by_mrid = bool(as_mrids) and not has_names
        return unusual if by_mrid else unusual | as_mrids, by_mrid

    def _renamed_keys(self, found: dict[str, str], stated: dict[str, str]) -> Iterator[Finding]:
        """A map whose keys are as they were written has had its names edited, which is the right way."""
        for home, (map_keys, ids) in self.maps.items() if found else ():
            written = self._provenance.checksums.get("/".join(home.path))
            if written is None or home.form is not Form.MAP or written == keys_checksum(map_keys):
                continue
            for record in (self._records[id] for id in ids if found.get(id, "") != stated.get(id, "")):
                key = found.get(record.id)
                if key and record.name and key not in (record.name, record.mrid):
                    message = f"its key {shown(key)} does not rename it; change its IdentifiedObject.name too"
                    yield record.finding(codes.INEFFECTIVE_EDIT, message, topic="key")

    def _misplaced(self) -> Iterator[Finding]:
        for home, cls in self._classes_by_place():
            theirs = [one for name in LAYOUTS for one in layout(name).classes_at(home.path)]
            is_at_home = any(layout(name).home(cls).path[-1] == home.path[-1] for name in LAYOUTS)
            is_related = any(builtin().is_a(cls, one) or builtin().is_a(one, cls) for one in theirs)
            if (
                theirs
                and cls in builtin().classes
                and not (is_at_home or is_related or cls in keys()["wrappers"])
            ):
                for record in (self._records[id] for id in self.maps[home][1]):
                    if record.cls == cls:
                        message = (
                            f"it stands in the map {home.path[-1]}, but its class counts, and not its map"
                        )
                        yield record.finding(codes.INEFFECTIVE_EDIT, message, topic="class")


def _is_older_place(home: Home) -> bool:
    """Whether objects there move up to today's place."""
    return is_older_path(home.path) or (home.path == ("Message",) and home.form is not Form.ARRAY)


def _is_usual(target: Layout, one: Shown, *, is_flat: bool) -> bool:
    link, known = target.link(one.cls, one.role), builtin().property(one.role)
    if link:
        own_keys = (link.key, keys()["nested-keys"].get(one.cls, {}).get(link.key), LITERALLY + one.role)
        return one.key in own_keys and link.form == one.form
    if one.form.nests or one.key.removeprefix(LITERALLY) != one.role:
        return False
    is_shown_elsewhere = not is_flat and bool(known and known.inverse in target.roles)
    is_usual_end = not known or not known.inverse or known.usual
    return is_usual_end and not is_shown_elsewhere and one.form.is_single != bool(known and known.many)


def _texts(groups: list[list[Record]]) -> Iterator[str]:
    for group in groups:
        for key in (key for key in group[0].props if not builtin().property(key)):
            values = (record.props.get(key) for record in group)
            if any(type(value) is str and _TYPED_TEXT.fullmatch(value) for value in values):
                yield key
