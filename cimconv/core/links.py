"""Follows associations from either end, whichever end holds them."""

from collections.abc import Iterable, Iterator, Mapping

from cimconv.core.records import Record
from cimconv.core.values import Ref, each
from cimconv.core.vocabulary import builtin


def group_by_keys(records: Iterable[Record]) -> list[list[Record]]:
    """Records with the same class and properties, together. A national model has a few hundred groups."""
    groups: dict[tuple[str, ...], list[Record]] = {}
    for record in records:
        groups.setdefault((record.cls, *record.props), []).append(record)
    return list(groups.values())


class Links:
    """An index of the links between records. It is built role by role, as roles are asked for."""

    def __init__(self, records: Mapping[str, Record], groups: Iterable[list[Record]]) -> None:
        self._records = records
        self._groups: dict[str, list[list[Record]]] = {}
        self._holders: dict[str, dict[str, list[Record]]] = {}
        for group in groups:
            for key in group[0].props:
                self._groups.setdefault(key, []).append(group)

    def is_used(self, key: str) -> bool:
        return key in self._groups

    def having(self, key: str) -> Iterator[Record]:
        """The records that hold a property."""
        for group in self._groups.get(key, ()):
            yield from group

    def holders(self, role: str) -> dict[str, list[Record]]:
        """By the id of a target, the records that hold a link to it under this very role."""
        if role not in self._holders:
            index: dict[str, list[Record]] = {}
            for record in self.having(role):
                for value in each(record.props[role]):
                    if type(value) is Ref:
                        index.setdefault(value, []).append(record)
            self._holders[role] = index
        return self._holders[role]

    def ids(self, record: Record, role: str) -> list[str]:
        """The ids of what a record is linked to in a role, whether or not the model has them."""
        ids: list[str] = [value for value in each(record.props.get(role)) if type(value) is Ref]
        inverse = builtin().inverse(role)
        if inverse in self._groups and (holders := self.holders(inverse).get(record.id)):
            return list(dict.fromkeys(ids + [holder.id for holder in holders]))
        return ids

    def all(self, record: Record, role: str) -> list[Record]:
        """The records that a record is linked to in a role."""
        return [self._records[id] for id in self.ids(record, role) if id in self._records]

    def one(self, record: Record, role: str) -> Record | None:
        return next(iter(self.all(record, role)), None)
