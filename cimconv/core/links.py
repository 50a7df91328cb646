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

_LINKS = frozenset((Ref, list))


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
        ids: list[str] = [value] if type(value) is Ref else [] if value is None else _refs(value)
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


class ChangeLog:
    """What a draft has changed. It is only noted, and sorted out role by role as roles are asked for."""

    def __init__(self) -> None:
        self.given: dict[str, list[str]] = {}
        """By property, the ids of the records that were given it."""
        self.relinked: defaultdict[str, list[tuple[str, Value | None, Value | None]]] = defaultdict(list)
        """By role, the id of each record that changed, with the old value and the new one."""
        self.overruled: dict[str, list[str]] = {}
        """By target, the ids of the records that were given a verbatim statement about it."""

    def note(self, id: str, key: str, old: Value | None, new: Value | None) -> None:
        if old is None and new is not None:
            self.given.setdefault(key, []).append(id)
        if type(new) in _LINKS or type(old) in _LINKS:
            self.relinked[key].append((id, old, new))


class DraftLinks(Links):
    """The links of a draft: an index that was built earlier, and the changes since."""

    def __init__(
        self,
        earlier: Links,
        log: ChangeLog,
        records: Mapping[str, Record],
        get: Callable[[str], Record | None],
    ) -> None:
        super().__init__(records, ())
        self._earlier, self._log, self._get = earlier, log, get
        self._used = log.given = {key: [] for key in earlier.properties()} | log.given
        self._changes: dict[str, dict[str, dict[str, bool]]] = {}
        """By role and target, whether each record that changed now holds that link."""

    def having(self, key: str) -> Iterator[Record]:
        ids = [record.id for record in self._earlier.having(key)]
        if given := self._log.given.get(key):
            ids = list(dict.fromkeys(ids + given))
        return iter([record for record in list(map(self._get, ids)) if record and key in record.props])

    def holders(self, role: str) -> dict[str, list[Record]]:
        self._catch_up(role)
        return super().holders(role)

    def _holding(self, role: str, target: str) -> list[Record]:
        if role in self._log.relinked:
            self._catch_up(role)
        earlier, get = self._earlier, self._get
        holders = (earlier._holders.get(role) or earlier.holders(role)).get(target, ())
        if role in self._changes and (changes := self._changes[role].get(target)):
            if holders:
                changes = dict.fromkeys([holder.id for holder in holders], True) | changes
            return [record for id, holds in changes.items() if holds and (record := get(id))]
        return [record for holder in holders if (record := get(holder.id))] if holders else []

    def mentioning(self, target: str) -> list[str]:
        """The ids of the records that refer to a target, or did so."""
        for role in list(self._log.relinked):
            self._catch_up(role)
        since = [id for changes in self._changes.values() for id in changes.get(target, ())]
        return self._earlier.mentions.get(target, []) + since + self._log.overruled.get(target, [])

    def _catch_up(self, role: str) -> None:
        for id, old, new in self._log.relinked.pop(role, ()):
            self._holders.pop(role, None)
            changes = self._changes.setdefault(role, {})
            for value, holds in ((old, False), (new, True)):
                for target in (value,) if type(value) is Ref else _refs(value) if value else ():
                    changes.setdefault(target, {})[id] = holds


def _refs(value: Value | None) -> list[str]:
    return [one for one in each(value) if type(one) is Ref]


def _by_target(holders: Iterable[Record], role: str) -> dict[str, list[Record]]:
    index: dict[str, list[Record]] = {}
    for record in holders:
        value = record.props.get(role)
        for target in (value,) if type(value) is Ref else _refs(value):
            if target in index:
                index[target].append(record)
            else:
                index[target] = [record]
    return index
