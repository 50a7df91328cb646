"""Turns each record into a JSON object with its attributes. Links are left to `routes`."""

from contextlib import suppress
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID, bare
from cimconv.core.literals import suits
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref, Value, each, same, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.ravens.layout import Layout, key_for
from cimconv.ravens.memo import Exact, Memo
from cimconv.ravens.routes import Held
from cimconv.ravens.values import from_json, holds_objects, to_json

Node = dict[str, Any]

_KINDS: dict[type, Kind] = {str: Kind.TEXT, EnumValue: Kind.ENUM, Ref: Kind.LINK}


class _Plan(NamedTuple):
    """What is to be done for the records of one shape."""

    members: list[Record]
    links: list[tuple[str, list[Record], list[str]]]
    unusual: list[str]


class Nodes:
    def __init__(self, model: Model, layout: Layout, memo: Memo, findings: list[Finding]) -> None:
        self._records = model.records
        self._class_key: str = layout.facts["class-key"]
        self._bare_enums: bool = layout.facts["bare-enums"]
        self._memo = memo
        self._findings = findings
        self._plans: dict[tuple[Any, ...], _Plan] = {}
        self._remarkable: list[Record] = []
        """Records whose id or mRID needs a closer look, or of which more is remembered than their values."""
        self._shown: dict[tuple[Record, str], Value | None] = {}
        self.of: dict[Record, Node] = {}
        self.held: Held = {}
        self.by_mrid = model.records
        """Each record by the mRID that it shows, and by its id."""
        self._build()
        self._make_mrids_unique()
        self._remember()

    @property
    def groups(self) -> list[list[Record]]:
        return [plan.members for plan in self._plans.values()]

    def all(self, records: list[Record]) -> list[Node]:
        return list(map(self.of.__getitem__, records))

    def _build(self) -> None:
        """The hot loop."""
        plans, nodes, class_key = self._plans, self.of, self._class_key
        for record in self._records.values():
            props = record.props
            shape = (record.origin, record.cls, *props, *map(type, props.values()))
            members, links, unusual = plans.get(shape) or plans.setdefault(shape, self._plan(record))
            members.append(record)
            node = nodes[record] = {class_key: record.cls, MRID: record.id, **props}
            for role, holders, ids in links:
                holders.append(record)
                ids.append(node.pop(role))
            for key in unusual:
                self._put_unusual(record, node, key)
            if record.said or node[MRID] != record.id or record.id[0] in "_#u":
                self._remarkable.append(record)

    def _plan(self, record: Record) -> _Plan:
        plan = _Plan([], [], [])
        for key, value in record.props.items():
            if type(value) is Ref and self._agrees(key, value):
                plan.links.append((key, *self.held.setdefault(key, ([], []))))
            elif (
                type(value) not in (str, float, int, bool, EnumValue)
                or not self._agrees(key, value)
                or key_for(record.cls, key) != key
                or (self._bare_enums and type(value) is EnumValue)
            ):
                plan.unusual.append(key)
        return plan

    def _agrees(self, key: str, value: object) -> bool:
        """In JSON, text, enum values and links are all strings. An unknown property can be only one of them."""
        kind = _KINDS.get(type(value))
        return not kind or bool(builtin().property(key)) or self._memo.kinds.setdefault(key, kind) is kind

    def _put_unusual(self, record: Record, node: Node, key: str) -> None:
        value = record.props[key]
        del node[key]
        node.setdefault(self._class_key, record.cls)  # in case the property had that very name
        singles = each(value)
        agree = all(self._agrees(key, single) for single in singles)
        if agree and all(type(single) is Ref for single in singles):
            holders, ids = self.held.setdefault(key, ([], []))
            holders += [record] * len(singles)
            ids += singles
            return
        json = to_json(key, value, self._class_key, bare_enums=self._bare_enums)
        known = builtin().property(key)
        kind = known.kind if known else self._memo.kinds.get(key)
        read_back = None
        if agree and json is not None and kind is not Kind.LINK and not holds_objects(json) and key != MRID:
            with suppress(ValueError):
                read_back = from_json(key, json, kind)
                node[key_for(record.cls, key)] = json
        if key == MRID:
            node[MRID] = read_back = record.id
        if not same(read_back, value):
            self._shown[record, key] = read_back

    def _make_mrids_unique(self) -> None:
        """Readers take objects with one mRID for copies, so an object that shares its mRID shows its id."""
        nodes = self.of
        taken: dict[str, Record] = {}
        odd = [record for record in self._remarkable if nodes[record][MRID] != record.id]
        for record in odd:
            mrid = nodes[record][MRID]
            if mrid and mrid not in self._records and taken.setdefault(mrid, record) is record:
                continue
            nodes[record][MRID] = self._shown[record, MRID] = record.id
            if mrid:
                other = self._records.get(mrid) or taken[mrid]
                message = f"its mRID {shown(mrid)} is also that of {other.label}; the JSON shows its id in its place"
                self._findings.append(record.finding(codes.DUPLICATE_MRID, message))
        if taken:
            self.by_mrid = self._records | taken
        for record in self._remarkable:
            if bare(nodes[record][MRID]) != record.id:
                self._memo.ids[nodes[record][MRID]] = record.id

    def _remember(self) -> None:
        properties = [(record, key) for record in self._remarkable for key in record.said or ()]
        for record, key in dict.fromkeys([*properties, *self._shown]):
            value = record.props[key]
            statements = (record.said or {}).get(key)
            self._memo.exact.append(
                Exact(record.id, key, self._shown.get((record, key), value), value, statements)
            )
            # Reading has reported the values that are not of their attribute's type.
            is_invalid = (known := builtin().property(key)) and not suits(value, known.kind)
            if (record, key) in self._shown and key != MRID and not is_invalid:
                message = (
                    f"{key} is {shown(value)}, which RAVENS cannot hold; the `cimconv` key has it in full"
                )
                self._findings.append(record.finding(codes.WITHHELD_VALUE, message))
