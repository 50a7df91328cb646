"""Finds what changed between two models that use the same ids and prefixes."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from cimconv.comparison.canonical import Link, LinkIndex, agree, attributes, links_of
from cimconv.core.caching import Cache
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.units.stated import is_plain_datatype
from cimconv.core.values import RawText
from cimconv.core.vocabulary import builtin


class Edit(NamedTuple):
    """An attribute of an object that both models have, with all its old and new values."""

    id: str
    key: str
    old: list[Any]
    new: list[Any]


class Changes:
    def __init__(self, old: Model, new: Model, tolerance: float, ignore: Iterable[str]) -> None:
        self.old, self.new = old, new
        self.old_links, self.new_links = LinkIndex(old), LinkIndex(new)
        self._tolerance = tolerance
        self._patterns = list(ignore)
        self.is_ignored = Cache(self._is_ignored)
        self.removed: dict[str, Record] = {}
        self.reclassed: list[str] = []
        self.edits: list[Edit] = []
        self.lost: dict[Link, None] = {}
        self.gained: dict[Link, None] = {}
        """Both hold each link at its canonical end."""
        for id, before in old.records.items():
            after = new.records.get(id)
            if after is None:
                self.removed[id] = before
                self._note(links_of(before), self.new_links, self.lost)
            elif before.props != after.props or before.cls != after.cls or before.verbatim or after.verbatim:
                self._compare(before, after)
        has_more = len(new.records) > len(old.records) - len(self.removed)
        self.added = {id: one for id, one in new.records.items() if id not in old.records} if has_more else {}
        for record in self.added.values():
            self._note(links_of(record), self.old_links, self.gained)

    def _compare(self, before: Record, after: Record) -> None:
        if before.cls != after.cls:
            self.reclassed.append(before.id)
        remembered = {*(before.verbatim or ()), *(after.verbatim or ())}
        keys = [
            key
            for key in before.props | after.props
            if (before.props.get(key) != after.props.get(key) or key in remembered)
            and not self.is_ignored[key]
        ]
        for key in keys:
            old, new = attributes(before, key), attributes(after, key)
            if (old or new) and not agree(key, old, new, self._tolerance):
                self.edits.append(Edit(before.id, key, old, new))
            elif key in remembered and (labelled := _unlike_units(before, after, key)):
                self.edits.append(Edit(before.id, key, *labelled))
        self._note(links_of(before, keys), self.new_links, self.lost)
        self._note(links_of(after, keys), self.old_links, self.gained)

    def _note(self, links: list[Link], others: LinkIndex, missing: dict[Link, None]) -> None:
        for link in links:
            if link not in others and not self.is_ignored[link.role]:
                missing[link.canonical()] = None

    def _is_ignored(self, key: str) -> bool:
        """A pattern names `Class.attribute` or just `attribute`, and an association by either end.

        An extension's prefix may be left out, and `cim:` may be put in, as CIMXML has it.
        """
        keys = filter(None, (key, builtin().inverse(key)))
        return any(_is_named(one, pattern) for one in keys for pattern in self._patterns)


def _unlike_units(before: Record, after: Record, key: str) -> tuple[list[Any], list[Any]] | None:
    """The literals of an extension, if both state a unit and those differ. No vocabulary converts them."""
    old, new = (
        [
            one.value
            for one in record.statements(key)
            if isinstance(one.value, RawText) and not is_plain_datatype(one.value.datatype)
        ]
        for record in (before, after)
    )
    units = [{str(one.datatype).rpartition("#")[2] for one in literals} for literals in (old, new)]
    return (old, new) if old and new and units[0] != units[1] and not builtin().property(key) else None


def _is_named(key: str, pattern: str) -> bool:
    if ":" in pattern:
        return fnmatchcase(key if ":" in key else f"cim:{key}", pattern)
    local = key.rpartition(":")[2]
    return any(fnmatchcase(name, pattern) for name in (key, local, local.rpartition(".")[2]))
