"""Follows associations from either end, whichever end holds them."""

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import chain
from operator import attrgetter, itemgetter
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.memory import in_blocks
from cimconv.core.records import Record
from cimconv.core.values import Ref, Value, each
from cimconv.core.vocabulary import builtin


def group_by_keys(records: Iterable[Record]) -> list[list[Record]]:
    """Records with the same class and properties, together. A national model has a few hundred groups."""
    groups: defaultdict[tuple[str, ...], list[Record]] = defaultdict(list)
    for record in in_blocks(list(records)):
        groups[(record.cls, *record.props)].append(record)
    return list(groups.values())


def column(records: list[Record], key: str) -> list[Any]:
    """The values of a property that all these records have. This is several times quicker than a loop."""
    return list(map(itemgetter(key), map(attrgetter("props"), records)))


def links_to_absent(records: Mapping[str, Record]) -> list[str]:
    """The ids that are referred to and are not there."""
    values = (
        value for record in records.values() for value in record.props.values() if type(value) in (Ref, list)
    )
    return list(
        {str(one): None for value in values for one in each(value) if type(one) is Ref and one not in records}
    )


def referring_to(records: Mapping[str, Record], ids: Iterable[str]) -> Iterator[Record]:
    """Those that refer to any of these ids, and perhaps a few more. It looks at all, and needs no index."""
    avoids = set(ids).isdisjoint
    for record in in_blocks(list(records.values())):
        try:
            if record.verbatim or not avoids(record.props.values()):
                yield record
        except TypeError:  # it has a list
            if not all(avoids(each(value)) for value in record.props.values()):
                yield record


class Links:
    """An index of the links between records. It is built role by role, as roles are asked for.

    Checks and rewrites call `all` and `one` millions of times, so those spell out their common cases.
    """

    def __init__(self, records: Mapping[str, Record], groups: Iterable[list[Record]]) -> None:
        self._records = records
        self._get: Callable[[str], Record | None] = records.get
        self._inverses = Cache(builtin().inverse)
        self._groups: dict[str, list[list[Record]]] = {}
        self._holders: dict[str, dict[str, list[Record]]] = {}
        for group in groups:
            for key in group[0].props:
                self._groups.setdefault(key, []).append(group)
        self._used: Mapping[str, object] = self._groups

    def properties(self) -> list[str]:
        """The properties that any record holds."""
        return list(self._used)

    def is_used(self, key: str) -> bool:
        return key in self._used

    def is_linked(self, role: str) -> bool:
        """Whether any record holds a link of this association, at either end."""
        return role in self._used or (self._inverses[role] or "") in self._used

    def having(self, key: str) -> Iterator[Record]:
        """The records that hold a property."""
        return chain.from_iterable(map(in_blocks, self._groups.get(key, ())))

    def holders(self, role: str) -> dict[str, list[Record]]:
        """By the id of a target, the records that hold a link to it under this very role."""
        if role not in self._holders:
            self._holders[role] = _by_target(self.having(role), role)
        return self._holders[role]

    def holding(self, role: str, target: str) -> list[str]:
        """The ids of the records that hold a link to one target under this very role."""
        return [holder.id for holder in self._holding(role, target)]

    def _holding(self, role: str, target: str) -> list[Record]:
        return (self._holders.get(role) or self.holders(role)).get(target, [])[:]

    def ids(self, record: Record, role: str) -> list[str]:
        """The ids of what a record is linked to in a role, whether or not the model has them."""
        value, inverse = record.props.get(role), self._inverses[role]
        ids: list[str] = [value] if type(value) is Ref else [] if value is None else refs_in(value)
        if inverse and inverse in self._used and (holders := self.holding(inverse, record.id)):
            return list(dict.fromkeys(ids + holders)) if ids else holders
        return ids

    def all(self, record: Record, role: str) -> list[Record]:
        """The records that a record is linked to in a role."""
        value, inverse = record.props.get(role), self._inverses[role]
        if inverse and inverse in self._used:
            if value is None:
                return self._holding(inverse, record.id)
        elif value is None:
            return []
        elif type(value) is Ref:
            return [target] if (target := self._get(value)) else []
        return list(filter(None, map(self._get, self.ids(record, role))))

    def one(self, record: Record, role: str) -> Record | None:
        if type(value := record.props.get(role)) is Ref and (target := self._get(value)):
            return target
        return found[0] if (found := self.all(record, role)) else None

    def pairs(self, role: str, among: Container[str] | None = None) -> list[tuple[str, str]]:
        """The ids at both ends of each link in a role, whichever end holds it; `among` narrows the first."""
        inverse = self._inverses[role]
        pairs = [(one.id, id) for id, holders in self.holders(role).items() for one in holders]
        if inverse:
            pairs += [(id, one.id) for id, holders in self.holders(inverse).items() for one in holders]
        return pairs if among is None else [pair for pair in pairs if pair[0] in among]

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


def refs_in(value: Value | None) -> list[str]:
    return [one for one in each(value) if type(one) is Ref]


def _by_target(holders: Iterable[Record], role: str) -> dict[str, list[Record]]:
    index: dict[str, list[Record]] = {}
    for record in holders:
        value = record.props.get(role)
        for target in (value,) if type(value) is Ref else refs_in(value):
            if target in index:
                index[target].append(record)
            else:
                index[target] = [record]
    return index
