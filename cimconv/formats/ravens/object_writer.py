"""Turns each record into a JSON object with its attributes. `writer` adds the links that `link_writer` chooses."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from cimconv.core import codes
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID, bare
from cimconv.core.literals import suits
from cimconv.core.memory import in_blocks, large_dict
from cimconv.core.model import Model
from cimconv.core.ravens_layout import Layout, key_for
from cimconv.core.records import Origin, Record
from cimconv.core.values import EnumValue, Ref, Value, each, same, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.provenance.content import Exact, Provenance
from cimconv.formats.ravens.values import from_json, holds_objects, to_json


class JsonObject(dict[str, Any]):
    """An object's JSON, which also knows what the writer needs to link and place it."""

    __slots__ = ("cls", "key", "owners", "record")

    record: Record
    cls: str
    key: str
    """What a pointer to it names: its key in a map, or else its mRID."""
    owners: int
    """How many objects it is nested in."""


Held = dict[str, tuple[list[JsonObject], list[str]]]
"""By role, the holder and the target's id of every link, in the model's order."""

_KINDS: dict[type, Kind] = {str: Kind.TEXT, EnumValue: Kind.ENUM, Ref: Kind.LINK}


@dataclass(slots=True)
class _Shape:
    """What is known so far of the records of one class."""

    copied: dict[str, type] = field(default_factory=dict)
    """The properties that stand in the JSON as they are, with the type of value for which that holds."""
    groups: defaultdict[Origin | None, list[Record]] = field(default_factory=lambda: defaultdict(list))


class ObjectWriter:
    def __init__(self, model: Model, layout: Layout, provenance: Provenance, findings: list[Finding]) -> None:
        self._records = model.records
        self.class_key: str = layout.facts["class-key"]
        self._bare_enums: bool = layout.facts["bare-enums"]
        self._provenance = provenance
        self._prefixed = provenance.form.prefixed
        self._findings = findings
        self._warned_of = {
            bare(one.mrid or "") for one in model.diagnostics if one.code == codes.DUPLICATE_MRID.name
        }
        self._shapes: defaultdict[str, _Shape] = defaultdict(_Shape)
        self._remarkable: list[Record] = []
        """Records whose id or mRID needs a closer look, or of which more is remembered than their values."""
        self._shown: dict[tuple[Record, str], Value | None] = {}
        self.of: dict[str, JsonObject] = large_dict()
        """By id."""
        self.held: Held = {}
        self.by_mrid = model.records
        """Each record by the mRID that it shows, and by its id."""
        self._build()
        self._make_mrids_unique()
        self._remember()

    @property
    def groups(self) -> list[list[Record]]:
        """The records of a group have one class and one origin."""
        return [group for shape in self._shapes.values() for group in shape.groups.values()]

    def keys_by_class(self) -> list[tuple[str, list[str]]]:
        """Each class, with the keys of its plain attributes."""
        return [(cls, list(shape.copied)) for cls, shape in self._shapes.items()]

    def of_class(self, cls: str) -> list[JsonObject]:
        return [self.of[record.id] for group in self._shapes[cls].groups.values() for record in group]

    def _build(self) -> None:
        """The hot loop."""
        shapes, objects, held, class_key = self._shapes, self.of, self.held, self.class_key
        for record in in_blocks(list(self._records.values())):
            id, cls = record.id, record.cls
            shape = shapes[cls]
            shape.groups[record.origin].append(record)
            copied = shape.copied
            obj = objects[id] = JsonObject()
            obj.record, obj.cls = record, cls
            obj.key, obj.owners = id, 0
            obj[class_key], obj[MRID] = cls, id
            for key, value in record.props.items():
                if type(value) is Ref and key in held:
                    holders, ids = held[key]
                    holders.append(obj)
                    ids.append(value)
                elif type(value) is copied.get(key):
                    obj[key] = value
                elif self._is_plain(cls, key, value):
                    obj[key], copied[key] = value, type(value)
                else:
                    self._put_unusual(record, obj, key)
            if record.verbatim or obj[MRID] != id or id[0] in "_#u":
                self._remarkable.append(record)

    def _is_plain(self, cls: str, key: str, value: object) -> bool:
        return (
            (type(value) in (str, float, int, bool) or (type(value) is EnumValue and not self._bare_enums))
            and self._agrees(key, value)
            and key_for(cls, key) == key
        )

    def _agrees(self, key: str, value: object, other: Kind | None = None) -> bool:
        """In JSON, text, enum values and links are all strings. An unknown property can be only one of them."""
        kind = _KINDS.get(type(value), other)
        return (
            not kind or bool(builtin().property(key)) or self._provenance.kinds.setdefault(key, kind) is kind
        )

    def _put_unusual(self, record: Record, obj: JsonObject, key: str) -> None:
        value = record.props[key]
        singles = each(value)
        agree = all(
            self._agrees(key, single, Kind.TEXT) for single in singles
        )  # nor may an array pass for links
        if agree and all(type(single) is Ref for single in singles):
            holders, ids = self.held.setdefault(key, ([], []))
            holders += [obj] * len(singles)
            ids += singles
            return
        json = to_json(
            key, value, self.class_key, bare_enums=self._bare_enums, prefixed=key in self._prefixed
        )
        known = builtin().property(key)
        kind = known.kind if known else self._provenance.kinds.get(key)
        read_back = None
        if agree and json is not None and kind is not Kind.LINK and not holds_objects(json) and key != MRID:
            with suppress(ValueError):
                read_back = from_json(key, json, kind)
                obj[key_for(record.cls, key)] = json
        if key == MRID:
            obj[MRID] = read_back = record.id
        if not same(read_back, value):
            self._shown[record, key] = read_back

    def _make_mrids_unique(self) -> None:
        """Readers take objects with one mRID for copies, so an object that shares its mRID shows its id."""
        objects = self.of
        taken: dict[str, Record] = {}
        odd = [record for record in self._remarkable if objects[record.id][MRID] != record.id]
        for record in odd:
            mrid = objects[record.id][MRID]
            other = (
                self._records.get(mrid)
                or self._records.get(bare(mrid))
                or taken.setdefault(bare(mrid), record)
            )
            if bare(mrid) and other is record:
                continue
            objects[record.id][MRID] = self._shown[record, MRID] = record.id
            if bare(mrid) and bare(mrid) not in self._warned_of:
                message = f"its mRID {shown(mrid)} is also that of {other.label}; the JSON shows its id in its place"
                self._findings.append(record.finding(codes.DUPLICATE_MRID, message))
        if odd:
            self.by_mrid = self._records | {objects[record.id][MRID]: record for record in odd}
        for record in self._remarkable:
            mrid = objects[record.id].key = objects[record.id][MRID]
            if bare(mrid) != record.id:
                self._provenance.ids[mrid] = record.id

    def _remember(self) -> None:
        properties = [(record, key) for record in self._remarkable for key in record.verbatim or ()]
        for record, key in dict.fromkeys([*properties, *self._shown]):
            value = record.props[key]
            statements = (record.verbatim or {}).get(key)
            self._provenance.exact.append(
                Exact(record.id, key, self._shown.get((record, key), value), value, statements)
            )
            # Reading has reported the values that are not of their attribute's type.
            is_invalid = (known := builtin().property(key)) and not suits(value, known.kind)
            if (record, key) in self._shown and key != MRID and not is_invalid:
                message = (
                    f"{key} is {shown(value)}, which RAVENS cannot hold; the `cimconv` key has it in full"
                )
                self._findings.append(record.finding(codes.WITHHELD_VALUE, message))
