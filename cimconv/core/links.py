"""Follows associations from either end, whichever end holds them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import chain

from cimconv.core.records import Record
from cimconv.core.values import Ref, Value, each
from cimconv.core.vocabulary import builtin


def group_by_keys(records: Iterable[Record]) -> list[list[Record]]:
    """Records with the same class and properties, together. A national model has a few hundred groups."""
    groups: dict[tuple[str, ...], list[Record]] = {}
    for record in records:
        groups.setdefault((record.cls, *record.props), []).append(record)
    return list(groups.values())


def links_to_absent(records: Mapping[str, Record]) -> list[str]:
    """The ids that are referred to and are not there."""
    values = (
        value for record in records.values() for value in record.props.values() if type(value) in (Ref, list)
    )
    return list(
        {str(one): None for value in values for one in each(value) if type(one) is Ref and one not in records}
    )


class Links:
    """An index of the links between records. It is built role by role, as roles are asked for."""

    def __init__(self, records: Mapping[str, Record], groups: Iterable[list[Record]]) -> None:
        self._records = records
        self._find: Callable[[str], Record] = records.__getitem__
        self._groups: dict[str, list[list[Record]]] = {}
        self._holders: dict[str, dict[str, list[Record]]] = {}
        for group in groups:
            for key in group[0].props:
                self._groups.setdefault(key, []).append(group)

    def properties(self) -> list[str]:
        """The properties that any record holds."""
        return list(self._groups)

    def is_used(self, key: str) -> bool:
        return key in self._groups

    def having(self, key: str) -> Iterator[Record]:
        """The records that hold a property."""
        return chain.from_iterable(self._groups.get(key, ()))

    def holders(self, role: str) -> dict[str, list[Record]]:
        """By the id of a target, the records that hold a link to it under this very role."""
        if role not in self._holders:
            index: dict[str, list[Record]] = {}
            for record in self.having(role):
                for value in each(record.props.get(role)):
                    if type(value) is Ref:
                        index.setdefault(value, []).append(record)
            self._holders[role] = index
        return self._holders[role]

    def holding(self, role: str, target: str) -> list[str]:
        """The ids of the records that hold a link to one target under this very role."""
        return [holder.id for holder in self.holders(role).get(target, ())]

    def ids(self, record: Record, role: str) -> list[str]:
        """The ids of what a record is linked to in a role, whether or not the model has them."""
        ids: list[str] = [value for value in each(record.props.get(role)) if type(value) is Ref]
        inverse = builtin().inverse(role)
        if inverse in self._groups and (holders := self.holding(inverse, record.id)):
            return list(dict.fromkeys(ids + holders))
        return ids

    def all(self, record: Record, role: str) -> list[Record]:
        """The records that a record is linked to in a role."""
        return [self._find(id) for id in self.ids(record, role) if id in self._records]

    def one(self, record: Record, role: str) -> Record | None:
        return next(iter(self.all(record, role)), None)

    @cached_property
    def mentions(self) -> dict[str, list[str]]:
        """By the id of a target, the ids of the records that refer to it in any role."""
        index: dict[str, list[str]] = {}
        for id, record in self._records.items():
            for key, value in record.props.items():  # a hot loop
                if type(value) is list or record.verbatim:
                    for target in record.references(key):
                        index.setdefault(target, []).append(id)
                elif type(value) is Ref:
                    index.setdefault(value, []).append(id)
        return index


class DraftLinks(Links):
    """The links of a draft: an index that was built earlier, and the changes since."""

    def __init__(self, earlier: Links, records: Mapping[str, Record], find: Callable[[str], Record]) -> None:
        super().__init__(records, ())
        self._earlier, self._find = earlier, find
        self._groups = {key: [] for key in earlier._groups}
        self._changes: dict[tuple[str, str], dict[str, bool]] = {}
        """By role and target, whether each record that changed now holds that link."""
        self._mentions: dict[str, list[str]] = {}

    def note(self, record: Record, key: str, old: Value | None, new: Value | None) -> None:
        """Take in a change of one property."""
        self._holders.pop(key, None)
        if old is None and new is not None:
            self._groups.setdefault(key, []).append([record])
        if type(old) not in (Ref, list) and type(new) not in (Ref, list) and not record.verbatim:
            return
        for values, holds in ((old, False), (new, True)):
            for value in each(values):
                if type(value) is Ref:
                    self._changes.setdefault((key, value), {})[record.id] = holds
        for target in record.references(key) if new is not None else ():
            self._mentions.setdefault(target, []).append(record.id)

    def having(self, key: str) -> Iterator[Record]:
        ids = dict.fromkeys(record.id for record in chain(self._earlier.having(key), super().having(key)))
        return iter([self._find(id) for id in ids if id in self._records and key in self._records[id].props])

    def holding(self, role: str, target: str) -> list[str]:
        ids = self._earlier.holding(role, target)
        if changes := self._changes.get((role, target)):
            ids = [id for id, holds in (dict.fromkeys(ids, True) | changes).items() if holds]
        return ids and [id for id in ids if id in self._records]

    def mentioning(self, target: str) -> list[str]:
        """The ids of the records that refer to a target, or did so."""
        return self._earlier.mentions.get(target, []) + self._mentions.get(target, [])
