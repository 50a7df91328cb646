"""Follows the links of a draft, as they stand after its changes so far."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping

from cimconv.core.links import Links, refs_in
from cimconv.core.records import Record
from cimconv.core.values import Ref, Value

_LINKS = frozenset((Ref, list))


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
                for target in (value,) if type(value) is Ref else refs_in(value) if value else ():
                    changes.setdefault(target, {})[id] = holds
