"""The draft: the one way to change a model. Rewrites, profiles and difference models all go through it."""

from collections.abc import Callable, Collection, Container, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import fields
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple, TypeVar

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.draft_links import ChangeLog, DraftLinks
from cimconv.core.ids import MRID
from cimconv.core.links import referring_to
from cimconv.core.records import Document, Origin, Record, Statement
from cimconv.core.values import Ref, Value, collect, each
from cimconv.core.vocabulary import builtin

Result = TypeVar("Result", bound=Dataset)

# Where more than this share of the objects go, to look at all the others costs less than to index them.
_FEW = 0.01
# Nor does the index pay for work on the whole model, until it has looked at all the objects so many times.
_FEW_SEARCHES = 6

Relinked = dict[Record, list[tuple[str, str]]]
"""For each record whose links changed, the role and the old target of each such link."""


class Removal(NamedTuple):
    parts: dict[Record, Record]
    """The parts that went too, each with the owner that took it along."""
    links: Relinked


class Draft(Dataset):
    """A model that is being changed. It is read like one, and always shows the changes so far.

    The base never changes. The draft shares its records and indexes, and copies a record only to hand it out
    or to change it. So an edit costs a copy of the table of ids, and beyond that only what it touches. The
    first search for links indexes the base, once for all its drafts. `take_all` and `groups` copy every record.
    The records that `record`, `instances`, `groups` and `links` give stay up to date.
    """

    def __init__(self, base: Dataset) -> None:
        super().__init__(*(copy(getattr(base, entry.name)) for entry in fields(Dataset)))
        self._base = base
        self._indexed: Dataset = base
        """The state that `links` and `instances` start from."""
        self._shared = base.records
        """The records that must be copied before they are handed out."""
        self._log = ChangeLog()
        self._newcomers: dict[str, list[str]] = {}
        """By class, the ids of the objects that were added since that state, or given that class."""
        self._arrivals: dict[str, int] = {}
        """The order of the newcomers."""
        self._is_grouped = False
        self._searches = 0
        self._reclassed: Cache[tuple[Origin, str], Origin] = Cache(lambda change: Origin.reclassed(*change))
        self._with_mrid: Cache[Origin, Origin] = Cache(lambda origin: Origin.listing(origin, MRID))

    def done(self, kind: type[Result]) -> Result:
        """The changed model. It takes over the draft's records, so the draft is used up."""
        return kind(**{entry.name: vars(self).pop(entry.name) for entry in fields(Dataset)})

    def record(self, id: str) -> Record:
        record = self.records[id]
        if record is self._shared.get(id):
            record = self.records[id] = record.copy()
        return record

    def _get(self, id: str) -> Record | None:
        return self.record(id) if id in self.records else None

    def take_all(self) -> None:
        """Copy every record now, which is quicker for work on the whole model than to copy each in its turn."""
        if self._shared:
            shared = {*self._shared.values()} if self.records != self._shared else None
            copies = [one.copy() if shared is None or one in shared else one for one in self.records.values()]
            self.records.update(zip(list(self.records), copies, strict=True))
            self._shared = {}

    def instances(self, cls: str) -> list[Record]:
        is_a, get = builtin().is_a, self._get if self._shared else self.records.get
        ids = [record.id for record in self._indexed.instances(cls)]
        classes = [name for name in self._newcomers if is_a(name, cls)]
        if classes:
            newcomers = (id for name in classes for id in self._newcomers[name])
            ids = list(dict.fromkeys(ids + sorted(newcomers, key=self._arrivals.__getitem__)))
        fits: Cache[str, bool] = Cache(lambda name: is_a(name, cls))
        return [record for record in map(get, ids) if record and fits[record.cls]]

    @property
    def groups(self) -> list[list[Record]]:
        """For a pass over all the objects. After a change, it sorts them anew."""
        if not self._is_grouped:
            self.take_all()
            self._indexed, self._log, self._is_grouped = Dataset(self.records), ChangeLog(), True
            self._newcomers, self._arrivals, self._searches = {}, {}, 0
            self.links = DraftLinks(self._indexed.links, self._log, self.records, self.records.get)
        return self._indexed.groups

    @cached_property
    def links(self) -> DraftLinks:
        return DraftLinks(
            self._base.links, self._log, self.records, self._get if self._shared else self.records.get
        )

    def set(
        self, record: Record, key: str, value: Value | None, *, verbatim: list[Statement] | None = None
    ) -> None:
        """Give a property a value, or with None remove it. For a role, this changes its own end alone.

        The source's statements of the property give way to `verbatim`.
        """
        record = self.record(record.id) if self._shared else self.records[record.id]
        old = record.props.get(key)
        if value is None or record.verbatim:
            record.set(key, value)
        else:
            record.props[key] = value
        if verbatim:
            record.remember(key, verbatim)
            self._note_overruled(record, key)
        if key == MRID and value is not None and record.origin:
            record.origin = self._with_mrid[record.origin]
        self._log.note(record.id, key, old, value)
        self._is_grouped = False

    def clear(self, records: list[Record], key: str) -> None:
        """Take a property from all these records of `groups`."""
        self._log.relinked[key] += [(record.id, record.props.pop(key, None), None) for record in records]
        for record in filter(attrgetter("verbatim"), records):
            record.set(key, None)
        self._is_grouped = False

    def state_mrids(self, records: list[Record]) -> None:
        """Give these records of `groups` their ids as mRIDs, in front of their other properties."""
        for record in records:
            record.props = {MRID: record.id, **record.props}
            record.origin = record.origin and self._with_mrid[record.origin]
        self._log.given.setdefault(MRID, []).extend(record.id for record in records)
        self._is_grouped = False

    def _note_overruled(self, record: Record, key: str) -> None:
        for target in record.references(key):
            self._log.overruled.setdefault(target, []).append(record.id)

    def _note_newcomer(self, record: Record) -> None:
        self._newcomers.setdefault(record.cls, []).append(record.id)
        self._arrivals.setdefault(record.id, len(self._arrivals))
        self._is_grouped = False

    def link(self, record: Record, role: str, *targets: Record) -> None:
        """Make these all that an object is linked to in a role, whichever end held the old links."""
        if (inverse := builtin().inverse(role)) and self.links.is_used(inverse):
            for id in self.links.holding(inverse, record.id):
                self._relink(self.record(id), inverse, {record.id: None})
        refs = [Ref(target.id) for target in targets]
        self.set(record, role, refs[0] if len(refs) == 1 else collect(refs))

    def add(self, record: Record) -> Record:
        """Add a new object. It has no origin, so the CIMXML writer puts it in the document where its kind is."""
        if self.records.setdefault(record.id, record) is not record:
            raise ValueError(f"the model has an object with the id {record.id!r} already")
        self.outside.pop(record.id, None)
        for key, value in record.props.items():
            self._log.note(record.id, key, None, value)
        for key in record.verbatim or ():
            self._note_overruled(record, key)
        self._note_newcomer(record)
        return record

    def reclass(self, record: Record, cls: str) -> None:
        record = self.record(record.id)
        if record.cls != cls:
            record.cls, record.origin = cls, record.origin and self._reclassed[record.origin, cls]
            self._note_newcomer(record)

    def remove(self, records: Iterable[Record]) -> Removal:
        """Remove objects with their parts, and every link to any of them. A part goes with its last owner."""
        links, gone = self.links, {record.id: record for record in records}
        if not gone:
            return Removal({}, {})
        roles = [(role, builtin().inverse(role) or "") for role in data.load("owners.toml")["roles"]]
        roles = [(up, down) for up, down in roles if links.is_linked(up)]
        parts, pending = {}, list(gone.values())
        while pending:
            owner = pending.pop()
            for part in [part for _, down in roles for part in links.all(owner, down)]:
                if part.id not in gone and all(id in gone for up, _ in roles for id in links.ids(part, up)):
                    gone[part.id], parts[part] = part, owner
                    pending.append(part)
        return Removal(parts, self.merge(dict.fromkeys(gone)))

    def merge(self, successors: Mapping[str, str | None]) -> Relinked:
        """Take objects out by id. The links to each lead to its successor instead, or with None are cut."""
        if not successors:
            return {}
        for id in successors:
            self.leave_out(id)
        changed: Relinked = {}
        for record in self._referring_to(successors):
            keys = [
                key
                for key, one in record.props.items()
                if record.verbatim or type(one) is list or (type(one) is Ref and one in successors)
            ]
            for link in ((key, target) for key in keys for target in self._relink(record, key, successors)):
                changed.setdefault(self.record(record.id), []).append(link)
        return changed

    def _referring_to(self, ids: Collection[str]) -> Iterator[Record]:
        """The records that refer to any of these ids, and perhaps a few more."""
        self._searches += 1
        if len(ids) < _FEW * len(self.records) and (self._shared or self._searches > _FEW_SEARCHES):
            holders = [holder for id in ids for holder in self.links.mentioning(id)]
            return (self.records[id] for id in holders if id in self.records)
        return referring_to(self.records, ids)

    def leave_out(self, id: str, spelled: str | None = None) -> None:
        """Take an object out, but not its parts or the links to it. CIMXML is to write those links as `spelled`."""
        del self.records[id]
        self.outside.update({id: spelled} if spelled else {})
        self._is_grouped = False

    def turn(self, is_wanted: Callable[[str], bool]) -> "Draft":
        """Hold each association at the end that `is_wanted` picks. A link to an absent object stays where it is."""
        for role in self.links.properties():
            inverse = builtin().inverse(role)
            if not inverse or is_wanted(role) or not is_wanted(inverse):
                continue
            for id, holders in self.links.holders(role).items():
                if target := self.records.get(id):
                    refs = (Ref(holder.id) for holder in holders)
                    self.set(target, inverse, collect([*each(target.props.get(inverse)), *refs]))
            for holder in self.links.having(role):
                turned = self.records.keys() & holder.references(role)
                self.set(holder, role, collect(one for one in each(holder.props[role]) if one not in turned))
        return self

    def move_to(
        self,
        documents: list[Document],
        origin_of: Callable[[Record], Origin | None],
        successor: Callable[[Document | None], Document | None] | None = None,
    ) -> None:
        """Put the objects in other documents. Verbatim statements go to each old one's `successor`, or are dropped."""
        self.documents = documents
        self.take_all()
        for record in self.records.values():
            record.origin = origin_of(record)
            verbatim, record.verbatim = record.verbatim, None
            if not (verbatim and successor):
                continue
            for key, statements in verbatim.items():
                moved = (one._replace(document=successor(one.document)) for one in statements)
                record.remember(key, list(dict.fromkeys(moved)))

    def copy_documents(self, kept: Container[Document]) -> None:
        """Give the draft copies of these documents, which it may change, and no others."""
        copies = {old: old.copy() for old in self.documents if old in kept}
        origins: Cache[Origin, Origin] = Cache(
            lambda origin: Origin(
                tuple(one._replace(document=copies[one.document]) for one in origin.elements)
            )
        )
        self.move_to(
            list(copies.values()),
            lambda one: one.origin and origins[one.origin],
            lambda old: old and copies.get(old),
        )

    def _relink(self, record: Record, key: str, successors: Mapping[str, str | None]) -> list[Ref]:
        """Gives the old targets that were replaced or cut."""
        if old := [id for id in record.references(key) if id in successors]:
            new = {id: Ref(heir) if (heir := successors[id]) else None for id in old}
            values = (new.get(one, one) if type(one) is Ref else one for one in each(record.props[key]))
            self.set(record, key, collect(one for one in values if one is not None))
        return old
