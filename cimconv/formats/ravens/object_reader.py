"""Turns JSON objects, and the objects nested in them, into records."""

from functools import partial
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.findings import Place, locate
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.limits import Limits
from cimconv.core.links import group_by_keys
from cimconv.core.memory import large_dict
from cimconv.core.model import Model
from cimconv.core.ravens_layout import Form, Home
from cimconv.core.records import Origin, Record
from cimconv.core.values import each, shown
from cimconv.core.vocabulary import builtin
from cimconv.formats.json_parsing import check_depth
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.attribute_reader import AttributeReader
from cimconv.formats.ravens.form_reader import FormReader, Shown
from cimconv.formats.ravens.link_reader import LinkReader
from cimconv.formats.ravens.pointer_targets import Resolver
from cimconv.formats.ravens.repeated_objects import Copies, HeldBack, Occurrence, share_repeated_meshes
from cimconv.formats.ravens.same_objects import stated_mrid
from cimconv.formats.ravens.shapes import CLASS_KEY, Member, Shape, ShapeReader
from cimconv.formats.ravens.values import (
    class_of,
    json_text,
)

JsonMembers = dict[str, Any]


class ObjectReader:
    def __init__(self, provenance: Provenance, model: Model, limits: Limits) -> None:
        self.records: dict[str, Record] = large_dict()
        self._provenance = provenance
        self._limits = limits
        self._resolver = Resolver(self.records, provenance)
        self._linker = LinkReader(self.records, self._resolver, provenance, model)
        self.form = FormReader(provenance, self.records, self._resolver)
        self._shape_reader = ShapeReader(provenance, self._linker, model.diagnostics)
        self._shapes: dict[tuple[Any, ...], Shape] = {}
        self._origins = {id: spelling.origin for spelling in provenance.spellings for id in spelling.ids}
        self._copies = Copies(provenance, self._resolver, model.diagnostics)
        self.attributes = AttributeReader(self.form, model.diagnostics, limits)
        self._copy_depth = 0
        """How many of the objects that are being read are further copies."""
        self._notes_form = not provenance.documents or bool(provenance.form) or self.form.is_unstated
        self._has_odd_ids = bool(provenance.ids) or not provenance.documents
        self._states_mrid = Cache(partial(_has_mrid_element, provenance))

    @property
    def groups(self) -> list[list[Record]]:
        groups = [shape.members for shape in self._shapes.values() if shape.members]
        return (
            [own for group in groups for own in group_by_keys(group)] if self.attributes.has_grown else groups
        )

    def root(
        self,
        obj: JsonMembers,
        place: Place,
        cls: str | None,
        home: Home,
        *,
        key: str | None = None,
        seed: tuple[str, ...] = (),
    ) -> None:
        """Read an object that no other holds: one with a `key` in a map, or else one at the path `seed`."""
        depth = len(home.path) + 1 + (home.form is not Form.OBJECT)
        id = self._object(obj, place, cls, depth, seed, key, True)
        self._copies.root_keys.setdefault(id, key)
        if home.path:
            map_keys, ids = self.form.maps.get(home) or self.form.maps.setdefault(home, ([], []))
            map_keys.append(key)
            ids.append(id)

    def look_ahead(self, document: Any) -> None:
        if not self._provenance.documents:
            self._copies.compare(document)

    def add(self, record: Record) -> None:
        record.origin = self._origins.get(record.id) or self._shape_reader.origin_of(record.cls)
        self.records.setdefault(record.id, record)

    def close(self) -> None:
        for record, shape, pointers in self._copies.release(self.records):
            self._keep(record, shape)
            for role, text in pointers:
                self._linker.pointers[role].append((record, text))
        self._linker.link()
        for shape in self._shapes.values():
            self.form.shown |= {Shown(shape.cls, role, role, Form.POINTER) for role, _ in shape.pointers}
        for id, role, text in self._linker.general if self._notes_form else ():
            self.form.pointers.add(id, role, role, [text])

    def _object(
        self,
        obj: JsonMembers,
        place: Place,
        expected: str | None,
        depth: int,
        seed: tuple[Any, ...],
        key: str | None = None,
        is_root: bool = False,
    ) -> str:
        """Gives the object's id. The JSON object becomes the record's properties.

        This is the hot loop, so it asks before each step whether there is anything to do.
        """
        cls = obj.get(CLASS_KEY) or class_of(obj)
        signature = (cls if type(cls) is str else None, expected, *obj, *map(type, obj.values()))
        shape = self._shapes.get(signature) or self._new_shape(signature, obj, place)
        id = mrid = obj.get(MRID)
        if type(id) is not str or id[:1] in "_#u" or self._has_odd_ids:
            id = self._identify(obj, shape, seed, key)
        is_unedited_copy = id in self._provenance.copies and self._copies.is_unedited(id, obj)
        for dropped in shape.dropped:
            del obj[dropped]
        first = self.records.get(id)
        if first or id in self._copies.repeated or id in self._provenance.copies:
            own = self._copies.id_of(id, first, obj, Occurrence(shape.cls, place, seed, key, is_root))
            if own != id:
                id, first, is_unedited_copy = own, self.records.get(own), False
                self._linker.new.add(id)
        origin = self._origins.get(id, shape.origin)
        record = Record(id, shape.cls, obj, origin, place)
        if not self._states_mrid[origin or shape.cls] and obj.get(MRID) == id:
            del obj[MRID]
        if key is not None:
            self._resolver.add_key(key, id)
            if NAME not in obj and key != mrid and not (mrid and self._provenance.documents):
                obj[NAME] = key
        links = self.attributes.read(record, shape, depth) if shape.enums or shape.attributes else shape.links
        linked = [(member, obj.pop(member.key)) for member in links] if links else ()
        if is_unedited_copy:
            self._copies.held_back.setdefault(id, HeldBack(record, shape, []))
        elif first:
            for role, _ in shape.pointers:
                self._linker.pointers[role].append((record, obj.pop(role)))
            self._copies.merge(first, record)
        else:
            self._keep(record, shape)
        for member, value in linked:
            self._copy_depth += first is not None
            self._links(record, member, value, depth + 1, is_unedited_copy)
            self._copy_depth -= first is not None
        return id

    def _new_shape(self, signature: tuple[Any, ...], obj: JsonMembers, place: Place) -> Shape:
        return self._shapes.setdefault(signature, self._shape_reader.read(obj, signature[1], place))

    def _keep(self, record: Record, shape: Shape) -> None:
        self.records[record.id] = record
        shape.members.append(record)
        for _, waiting in shape.pointers:
            waiting.append(record)

    def _links(self, owner: Record, member: Member, value: Any, depth: int, is_held_back: bool) -> None:
        """A role's value is an object, a pointer, or an array or a map of them."""
        place = (owner.place, member.key)
        if depth >= self._limits.nesting:
            check_depth(value, depth, place, self._limits)
        entries: Any
        is_map, ids = type(value) is dict and _is_map(value), []
        if type(value) is list:
            entries = enumerate(value)
            if len(value) > 1 and type(value[0]) is str and not self._linker.stays(member.role):
                self.form.pointers.add_order(owner.id, member.role, _texts(value))
            if member.order and len(value) > 1 and not (type(value[0]) is dict and MRID in value[0]):
                _number(value, member.order)
            if member.cls in ("PowerTransformerEnd", "TransformerTankEnd"):
                self._linker.new.update(share_repeated_meshes(value, owner.id))
        elif is_map:
            entries = value.items()
        else:
            entries = ((None, value),)
        role, parts = member.role, self._linker.parts[member.role]
        if self._notes_form and value:
            self._note_form(owner, member, value, is_map)
        for step, entry in entries:
            if type(entry) is dict and entry:
                where = place if step is None else (place, step)
                key = step if type(step) is str else None
                id = self._object(
                    entry, where, member.cls, depth + (step is not None), (owner.id, role, step), key
                )
                parts.append((owner.id, id))
                ids.append(id)
                if key is not None:
                    self.form.part_keys[id] = key
            elif type(entry) is not str:
                if entry not in (None, {}):
                    raise InputError(f"{locate(place)}: a link is a pointer or an object, not {shown(entry)}")
            elif is_held_back:
                self._copies.held_back[owner.id].pointers.append((role, entry))
            else:
                self._linker.pointers[role].append((owner, entry))
        if self._notes_form:
            self.form.parts.update(ids)
            self.form.arrays += [(owner.id, role, ids, member.order)] if len(ids) > 1 else []

    def _note_form(self, owner: Record, member: Member, value: Any, is_map: bool) -> None:
        if type(value) is list:
            form = Form.POINTERS if any(type(entry) is str for entry in value) else Form.ARRAY
        else:
            form = Form.MAP if is_map else Form.OBJECT if type(value) is dict else Form.POINTER
        self.form.shown.add(Shown(owner.cls, member.key, member.role, form))
        if not form.nests:
            self.form.pointers.add(owner.id, member.key, member.role, _texts(value))

    def _identify(self, obj: JsonMembers, shape: Shape, seed: tuple[Any, ...], key: str | None) -> str:
        """The id that the mRID means, or else one from the class and key, or from the owner and position."""
        if mrid := stated_mrid(obj):
            return self._resolver.id_of(mrid)
        parts = [shape.cls, *map(str, seed or [key])]
        if self._provenance.documents and seed:
            parts.append(json_text(obj))  # an earlier object may have had this position, and so this id
        # A part of a copy is the part that the first copy has in its position.
        while (id := name_based(*parts)) in self._copies.stated or (
            id in self.records and not (self._copy_depth and seed)
        ):
            parts.append("")
        if obj.get(MRID, "") == "":
            obj[MRID] = id
        self._linker.new.add(id)
        return id


def _has_mrid_element(provenance: Provenance, of: Origin | str) -> bool:
    """For an object with this origin, or for a new one of this class."""
    if isinstance(of, Origin):
        return of.lists(MRID)
    is_usual = not provenance.spellings or any(
        one.origin and one.origin.lists(MRID) for one in provenance.spellings
    )
    return is_usual and (builtin().is_a(of, "IdentifiedObject") or of not in builtin().classes)


def _texts(value: Any) -> list[str]:
    return [entry for entry in each(value) if type(entry) is str]


def _number(parts: list[Any], order: str) -> None:
    """CIMXML has no order but by number, so parts with neither a number nor an mRID get that of their position."""
    objects = [part for part in parts if type(part) is dict and part]
    if not any(MRID in obj or order in obj for obj in objects):
        for number, obj in enumerate(objects, 1):
            obj[order] = number


def _is_map(value: JsonMembers) -> bool:
    """An object has a key of the form `Class.attribute` with a plain value, or is nothing but such keys."""
    return all(type(member) is dict for member in value.values()) and not all(
        key in builtin().properties and class_of(member) is None for key, member in value.items()
    )
