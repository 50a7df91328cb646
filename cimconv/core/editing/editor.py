"""The draft that `model.edit()` and `cimconv.new()` give."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, Generic, TypeVar

from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.editing.checking import Change, Checker, Targets, as_list
from cimconv.core.editing.connecting import check_nodes, equipment_values, terminal_values
from cimconv.core.editing.history import HistoryKeepingDraft
from cimconv.core.editing.linking import set_links
from cimconv.core.editing.removing import Cut, lasting_cuts, remove_with_contents
from cimconv.core.editing.rows import table_changes
from cimconv.core.editing.topology import Topology
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.ids import MRID, bare, is_usable, name_based
from cimconv.core.keys import check_class
from cimconv.core.lookup import Lookup
from cimconv.core.objects import CimObject
from cimconv.core.phase_values import pass_to_phases
from cimconv.core.records import Record
from cimconv.core.values import same
from cimconv.core.vocabulary import builtin
from cimconv.core.wording import counted

Result = TypeVar("Result", bound=Dataset)
Target = CimObject | str


class Editor(Lookup, Generic[Result]):
    """A model that is being changed. It is read like a model, and its objects can be assigned to.

    Each edit is checked when it is made. One that is refused changes nothing.
    """

    def __init__(self, base: Result) -> None:
        self._base = base
        self._open: Draft | None = HistoryKeepingDraft(base)
        self._current: Dataset = self._open
        self._added = 0
        self._removed: set[str] = set()
        self._cuts: list[Cut] = []
        self._topology = Topology(self._open)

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

    @property
    def _checker(self) -> Checker:
        return Checker(self._draft, self._present)

    def _view(self, record: Record) -> CimObject:
        return super()._view(self._open.record(record.id) if self._open else record)

    def __repr__(self) -> str:
        return f"<Draft of {counted(len(self), 'object')}{'' if self._open else ', done'}>"

    def __setitem__(self, mrid: Target, value: Any) -> None:
        raise UsageError(
            "an object cannot be assigned as a whole; set one value, as in draft[mrid].name = ..., or use add"
        )

    def __delitem__(self, mrid: Target) -> None:
        raise UsageError("to take an object out, use draft.remove(mrid)")

    def done(self) -> Result:
        """The changed model. The one that the draft was made from is as it was."""
        draft, self._open = self._draft, None
        gone = {self._base.records[id].mrid for id in self._removed if id in self._base.records}
        draft.diagnostics = [finding for finding in draft.diagnostics if finding.mrid not in gone]
        draft.diagnostics += [*lasting_cuts(draft, self._cuts), *self._topology.disagreements()]
        self._current = result = draft.done(type(self._base))
        return result

    def add(self, cls: str, /, *, at: Target | Iterable[Target] | None = None, **values: Any) -> CimObject:
        """Add an object with these values. Equipment gets a terminal at each node in `at`, in their order."""
        draft, checker = self._draft, self._checker
        check_class(cls, (record.cls for record in draft.records.values()))
        if builtin().classes.get(cls, {}).get("compound"):
            raise UsageError(
                f"{cls} is a value and no object; give it as a dict to the attribute that has one"
            )
        nodes = [] if at is None else check_nodes(cls, [self._present(one) for one in as_list(at)])
        record = Record(self._new_id(cls, values), cls, {})
        given = {checker.key(record, key): value for key, value in values.items()}
        usual = equipment_values(draft, cls, nodes[0]) if nodes else {}
        usual = {checker.key(record, key): value for key, value in usual.items()}
        changes = checker.first_changes(record, given | (usual | given))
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
        """Remove objects with their parts, such as terminals, their contents, and every link to any of them."""
        records = [self._present(one) for given in objects for one in as_list(given)]
        gone, cuts = remove_with_contents(self._draft, records)
        self._removed.update(record.id for record in gone)
        self._cuts += cuts

    def update(self, table: Any) -> None:
        """Set the values of an Arrow table or a pandas frame. Rows are matched by mRID, and a null removes a value."""
        self._make(table_changes(self._checker, table))

    def _assign(self, record: Record, key: str, value: Any) -> None:
        if self._draft.records.get(record.id) is not record:
            raise UsageError(f"{record.label} was removed, so a change to it would have no effect")
        checker = self._checker
        self._make([checker.change(record, checker.key(record, key), value)])

    def _make(self, changes: list[Change]) -> None:
        draft = self._draft
        for old, key, value in changes:
            record = draft.record(old.id)
            if isinstance(value, Targets):
                self._topology.note(record, key, value)
                set_links(draft, record, key, value)
            elif key != MRID:
                held = record.props.get(key)
                if not same(held, value):
                    draft.set(record, key, value)
                if not self._is_cgmes:
                    pass_to_phases(draft, record, key, held)
        self._topology.follow()

    @cached_property
    def _is_cgmes(self) -> bool:
        """CGMES has no phase objects, so an edit need not index the links of a national model to look for them."""
        return bool(self._base.documents) and all(document.cgmes for document in self._base.documents)

    def _present(self, target: Any) -> Record:
        self._draft  # noqa: B018 (it raises once the draft is done)
        if not isinstance(target, str | CimObject):
            raise UsageError(f"an object or its mRID is needed, not {target!r}")
        if record := self._record_of(target):
            return record
        if isinstance(target, CimObject):
            raise NotFoundError(f"{target._record.label} is not in this draft")
        return self[target]._record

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
