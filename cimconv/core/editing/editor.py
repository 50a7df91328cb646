"""The draft that `model.edit()` and `cimconv.new()` give."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any, Generic, TypeVar

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.editing.connecting import NODES, equipment_values, terminal_counts, terminal_values
from cimconv.core.editing.linking import set_links
from cimconv.core.editing.rows import columns_of
from cimconv.core.editing.values import checked_value
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.ids import MRID, bare, is_usable, name_based
from cimconv.core.keys import check_class, full_key, required_key, short
from cimconv.core.lookup import Lookup
from cimconv.core.objects import CimObject
from cimconv.core.records import Record
from cimconv.core.tables.decoding import property_of
from cimconv.core.values import Compound, Ref, each, same
from cimconv.core.vocabulary import Kind, builtin

Result = TypeVar("Result", bound=Dataset)
Target = CimObject | str
Change = tuple[Record, str, Any]
"""An object, a full key, and a checked value; for a role, that is a `_Links`."""


class _Links(list[str]):
    """The ids that a role is to have."""


class Editor(Lookup, Generic[Result]):
    """A model that is being changed. It is read like a model, and its objects can be assigned to.

    Each edit is checked when it is made. One that is refused changes nothing.
    """

    def __init__(self, base: Result) -> None:
        self._base = base
        self._open: Draft | None = Draft(base)
        self._current: Dataset = self._open
        self._added = 0
        self._removed: set[str] = set()

    @property
    def _data(self) -> Dataset:
        return self._current

    @property
    def _draft(self) -> Draft:
        if self._open is None:
            raise UsageError(
                "this draft is done, so an edit would have no effect; call edit() on the model that it gave"
            )
        return self._open

    def _view(self, record: Record) -> CimObject:
        return super()._view(self._open.record(record.id) if self._open else record)

    def __repr__(self) -> str:
        return f"<Draft of {len(self)} objects{'' if self._open else ', done'}>"

    def done(self) -> Result:
        """The changed model. The one that the draft was made from is as it was."""
        draft, self._open = self._draft, None
        gone = {self._base.records[id].mrid for id in self._removed if id in self._base.records}
        draft.diagnostics = [finding for finding in draft.diagnostics if finding.mrid not in gone]
        self._current = result = draft.done(type(self._base))
        return result

    def add(self, cls: str, /, *, at: Target | Iterable[Target] | None = None, **values: Any) -> CimObject:
        """Add an object with these values. Equipment gets a terminal at each node in `at`, in their order."""
        draft = self._draft
        check_class(cls, (record.cls for record in draft.records.values()))
        if builtin().classes.get(cls, {}).get("compound"):
            raise UsageError(
                f"{cls} is a value and no object; give it as a dict to the attribute that has one"
            )
        nodes = [] if at is None else self._nodes(cls, at)
        record = Record(self._new_id(cls, values), cls, {})
        given = {self._key(record, key): value for key, value in values.items()}
        usual = equipment_values(draft, cls, nodes[0]) if nodes else {}
        usual = {self._key(record, key): value for key, value in usual.items()}
        changes = [self._checked(record, key, value) for key, value in (given | (usual | given)).items()]
        is_stated = not draft.documents or draft.links.is_used(MRID)
        if is_stated and builtin().is_a(cls, "IdentifiedObject"):
            record.props[MRID] = record.id
        draft.add(record)
        self._make(changes)
        for number, node in enumerate(nodes, 1):
            name = f"{record.name or cls}_T{number}"
            self.add(
                "Terminal",
                name=name,
                sequenceNumber=number,
                ConductingEquipment=record.id,
                **terminal_values(draft, node),
            )
        return self._view(record)

    def remove(self, *objects: Target | Iterable[Target]) -> None:
        """Remove objects with their parts, such as terminals, and with every link to any of them."""
        records = [self._present(one) for given in objects for one in _each(given)]
        self._removed.update(record.id for record in (*records, *self._draft.remove(records).parts))

    def update(self, table: Any) -> None:
        """Set the values of an Arrow table or a pandas frame. Rows are matched by mRID, and a null removes a value."""
        columns = columns_of(table)
        mrids, ids = columns.pop("mRID"), columns.pop("id", None)
        records = [self._present(id or mrid) for id, mrid in zip(ids or mrids, mrids, strict=True)]
        if len(set(records)) < len(records):
            twice = next(record for number, record in enumerate(records) if record in records[:number])
            raise UsageError(f"the table has two rows for {twice.label}")
        for record, cls in zip(records, columns.pop("class", ()), strict=False):
            if cls != record.cls:
                raise UsageError(
                    f"{record.label}: a table cannot make it a {cls}; remove it, and add another"
                )
        if not columns:
            raise UsageError("the table has no column to set")
        self._make(
            [change for name, cells in columns.items() for change in self._column(name, records, cells)]
        )

    def _column(self, name: str, records: list[Record], cells: list[Any]) -> Iterable[Change]:
        key = property_of(name)
        keys: Cache[str, str | None] = Cache(lambda cls: full_key(cls, key))
        if records and not any(
            key in one.props or keys[one.cls] or full_key(one.cls, key, one.props) for one in records
        ):
            self._key(records[0], key)
        if key != name or any(type(record.props.get(key)) is Compound for record in records):
            self._check_unchanged(name, records, cells)
            return
        for record, cell in zip(records, cells, strict=True):
            held = record.props.get(key)
            if type(cell) is float and math.isnan(cell):
                cell = None
            if (
                held is not None
                and not hasattr(cell, "__array__")
                and cell == held
                and type(cell) is not bool
            ):
                continue  # most cells of a table are as they were
            if cell is None and not (keys[record.cls] or full_key(record.cls, key, record.props)):
                continue  # the column is another subclass's
            if not _stands_for(cell, held):
                yield self._checked(record, self._key(record, key), cell)

    def _check_unchanged(self, name: str, records: list[Record], cells: list[Any]) -> None:
        from cimconv.core.tables.building import build_table

        table = build_table(self._draft, records[0].cls, records) if records else None
        held = table[name].to_pylist() if table and name in table.schema.names else [None] * len(records)
        if [cell.tolist() if hasattr(cell, "tolist") else cell for cell in cells] != held:
            raise UsageError(f"a table cannot change the column {name}; assign to the object's attribute")

    def _assign(self, record: Record, key: str, value: Any) -> None:
        if self._draft.records.get(record.id) is not record:
            raise UsageError(f"{record.label} was removed, so a change to it would have no effect")
        self._make([self._checked(record, self._key(record, key), value)])

    def _key(self, record: Record, key: str) -> str:
        """An extension is known by its use in the model."""
        found = isinstance(key, str) and full_key(record.cls, key, record.props)
        if not found and not builtin().property(key) and self._draft.links.is_used(key):
            return key
        return found or required_key(record.cls, key, record.props)

    def _checked(self, record: Record, key: str, value: Any) -> Change:
        known = builtin().property(key)
        try:
            if key == MRID and value != record.mrid:
                raise ValueError("an object keeps its mRID; remove it, and add another")
            is_extension_link = not known and Ref in map(type, each(record.props.get(key)))
            if (known and known.kind is Kind.LINK) or isinstance(value, CimObject) or is_extension_link:
                return record, key, self._links(key, value)
            return record, key, checked_value(self._draft, record, key, value)
        except ValueError as error:
            raise UsageError(f"{record.label}: {key}: {error}") from None

    def _links(self, role: str, value: Any) -> _Links:
        known, ids = builtin().property(role), _Links()
        if known and known.kind is not Kind.LINK:
            raise ValueError("it is an attribute, and takes no object")
        for target in () if value is None else _each(value):
            if isinstance(target, str) and bare(target) in self._draft.outside:
                ids.append(bare(target))  # such as a node of a boundary set that was not read
                continue
            record = self._present(target)
            if known and record.cls in builtin().classes and not builtin().is_a(record.cls, known.type):
                raise ValueError(f"it leads to a {known.type}, not to {record.label}")
            ids.append(record.id)
        if len(ids) > 1 and not builtin().is_many(role):
            raise ValueError("it leads to one object, not to several")
        return ids

    def _make(self, changes: list[Change]) -> None:
        draft = self._draft
        for old, key, value in changes:
            record = draft.record(old.id)
            if isinstance(value, _Links):
                set_links(draft, record, key, value)
            elif key != MRID and not same(record.props.get(key), value):
                self._share_among_phases(record, key, value)
                draft.set(record, key, value)

    def _share_among_phases(self, record: Record, key: str, total: Any) -> None:
        """Receivers take the power of a load's phases over its own, so they follow it."""
        entry = data.load("rules.toml")["phases"].get(key.partition(".")[0])
        is_transmission = bool(self._base.documents) and self._is_cgmes
        if not entry or short(key) not in ("p", "q") or is_transmission or total is None:
            return
        parts = self._draft.links.all(record, entry["role"])
        shares = {
            part: own
            for part in parts
            if type(own := part.props.get(f"{part.cls}.{short(key)}")) in (int, float)
        }
        old = record.props.get(key)
        for part, share in shares.items():
            new = share * total / old if type(old) in (int, float) and old else total / len(shares)
            self._draft.set(part, f"{part.cls}.{short(key)}", float(f"{new:.15g}"))

    @cached_property
    def _is_cgmes(self) -> bool:
        return all(document.cgmes for document in self._base.documents)

    def _present(self, target: Any) -> Record:
        self._draft  # noqa: B018 (it raises once the draft is done)
        if not isinstance(target, str | CimObject):
            raise UsageError(f"an object or its mRID is needed, not {target!r}")
        if record := self._record_of(target):
            return record
        if isinstance(target, CimObject):
            raise NotFoundError(f"{target._record.label} is not in this draft")
        return self[target]._record

    def _nodes(self, cls: str, at: Target | Iterable[Target]) -> list[Record]:
        nodes, counts = [self._present(one) for one in _each(at)], terminal_counts(cls)
        if not builtin().is_a(cls, "ConductingEquipment"):
            raise UsageError(f"a {cls} has no terminals, so it cannot be at a node")
        if wrong := [node for node in nodes if node.cls not in NODES]:
            raise UsageError(f"at takes connectivity or topological nodes, not {wrong[0].label}")
        if len(nodes) not in counts:
            raise UsageError(
                f"a {cls} is at {counts[0]}{' or more' * (len(counts) > 1)} nodes, not at {len(nodes)}"
            )
        return nodes

    def _new_id(self, cls: str, values: dict[str, Any]) -> str:
        """The mRID among the values, which it takes out; or else one that follows from what came before."""
        given = [values.pop(key) for key in ("mrid", "mRID", MRID) if key in values]
        if given and (not isinstance(given[0], str) or not is_usable(given[0]) or bare(given[0]) != given[0]):
            raise UsageError(f"{given[0]!r} cannot be an mRID; use a UUID, or letters, digits and hyphens")
        if given and given[0] in self:
            raise UsageError(f"the mRID {given[0]!r} is that of {self[given[0]]._record.label} already")
        seed = (
            f"{key}={getattr(value, 'mrid', value)}"
            for key, value in values.items()
            if isinstance(value, str | CimObject)
        )
        id = given[0] if given else name_based("added", cls, next(iter(self._base.records), ""), *seed)
        while id in self._draft.records or (not given and id in self._base.records):
            self._added += 1
            id = name_based(id, str(self._added))
        return str(id)


def _each(given: Any) -> list[Any]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str | CimObject) else [given]


def _stands_for(cell: Any, held: Any) -> bool:
    """Whether a cell is what a table shows for a value that its column cannot hold as it is."""
    if held is None or type(held) in (str, int, float, bool, Ref, list):
        return type(held) in (int, float, bool) and cell == (
            str(held).lower() if type(held) is bool else str(held)
        )
    return (cell is None and not isinstance(held, str)) or cell == str(held)
