"""Finds each object's counterpart where ids do not tell.

Objects with a name that is unique in their class pair first. From each pair the pairing spreads along
links: to its parts first, and last through what many objects share, such as a base voltage.
"""

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import count
from typing import Any

from cimconv.comparison.canonical import attributes, is_named_by_id, links_of
from cimconv.core.caching import Cache
from cimconv.core.ids import MRID, NAME, bare
from cimconv.core.model import Model
from cimconv.core.ravens_layout import LAYOUTS, layout
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin

# The attributes that tell the parts of one owner apart.
_POSITIONS = (".sequenceNumber", ".endNumber", ".row", ".column", ".phase", ".step", ".xvalue")
# How many links away a look at an object's surroundings reaches.
_REACH = 3

Signature = Callable[[Record], Hashable]


def pair_by_id(old: Model, new: Model) -> dict[str, str]:
    """By each id in `new`, that in `old`. RAVENS from elsewhere has no ids but its mRIDs, so those pair too."""
    pairs = {id: id for id in new.records if id in old.records}
    if len(pairs) < len(new.records) and not (old.documents and new.documents):
        left = {bare(record.mrid): id for id, record in old.records.items() if id not in pairs}
        for id, record in new.records.items():
            if id not in pairs and bare(record.mrid) in left:
                pairs[id] = left.pop(bare(record.mrid))
    return pairs


def pair_by_name(old: Model, new: Model) -> dict[str, str]:
    """By each id in `new`, that in `old`."""
    return _Pairing(old, new).pairs()


class _Pairing:
    def __init__(self, old: Model, new: Model) -> None:
        self._olds, self._news = list(old.records.values()), list(new.records.values())
        self._neighbours = _neighbours(old) | _neighbours(new)
        self._partners: dict[Record, Record] = {}
        self._waiting: list[tuple[bool, int, int, list[Record], list[Record]]] = []
        self._turn = count()
        self._looks: list[Signature] = []

    def pairs(self) -> dict[str, str]:
        named = [
            (olds[0], news[0])
            for olds, news in self._groups(self._olds, self._news, _name)
            if len(olds) == len(news) == 1
        ]
        self._partners.update(named + [(new, old) for old, new in named])
        self._looks = self._surroundings()
        for old, new in named:
            self._pair(old, new)
        self._spread()
        for old, new in self._matches(self._olds, self._news, [*self._looks, _name, _id]):
            self._pair(old, new)
            self._spread()
        return {new.id: self._partners[new].id for new in self._news if new in self._partners}

    def _pair(self, old: Record, new: Record) -> None:
        self._partners[old], self._partners[new] = new, old
        for role, olds in self._neighbours[old].items():
            news = self._neighbours[new].get(role)
            if news and not all(one in self._partners for one in olds):
                entry = (not _nests(old.cls, role), len(olds) + len(news), next(self._turn), olds, news)
                heapq.heappush(self._waiting, entry)

    def _spread(self) -> None:
        signatures = [_sole_kind, self._looks[0], _position, *self._looks[1:], _kind]
        while self._waiting:
            olds, news = heapq.heappop(self._waiting)[-2:]
            for old, new in self._matches(olds, news, signatures):
                self._pair(old, new)

    def _matches(
        self, olds: list[Record], news: list[Record], signatures: list[Signature]
    ) -> Iterator[tuple[Record, Record]]:
        """Lazy, so that it passes over whatever has been paired since the last match."""
        for signature in signatures:
            for alike in self._groups(olds, news, signature):
                if signature not in (_sole_kind, _position) or len(alike[0]) == len(alike[1]) == 1:
                    yield from zip(self._unpaired(alike[0]), self._unpaired(alike[1]), strict=False)

    def _groups(
        self, olds: list[Record], news: list[Record], signature: Signature
    ) -> Iterable[tuple[list[Record], list[Record]]]:
        groups: dict[Hashable, tuple[list[Record], list[Record]]] = {}
        for side, records in enumerate((olds, news)):
            for record in self._unpaired(records):
                groups.setdefault(signature(record), ([], []))[side].append(record)
        groups.pop(None, None)
        return groups.values()

    def _unpaired(self, records: list[Record]) -> Iterator[Record]:
        return (record for record in records if record not in self._partners)

    def _surroundings(self) -> list[Signature]:
        """Signatures that are equal where two objects look alike, for each reach from the farthest to none.

        They are worked out on demand, as most objects are the only ones of their kind on their owner.
        """
        serial = count()
        numbers: Cache[Hashable, int] = Cache(lambda look: next(serial))
        named = {record: numbers[_name(record)] for record in self._partners}
        neighbours = self._neighbours

        def widened(nearer: Signature) -> Callable[[Record], int]:
            return lambda record: numbers[nearer(record), _around(neighbours[record], nearer)]

        def remembered(look: Callable[[Record], int]) -> Signature:
            looks = Cache(look)
            looks.update(named)
            return looks.__getitem__

        reaches = [remembered(lambda record: numbers[_kind(record), _content(record)])]
        for _ in range(_REACH):
            reaches.append(remembered(widened(reaches[-1])))
        return reaches[::-1]


def _around(neighbours: dict[str, list[Record]], look: Callable[[Record], Any]) -> Hashable:
    return frozenset((role, *sorted(map(look, others))) for role, others in neighbours.items())


def _neighbours(model: Model) -> dict[Record, dict[str, list[Record]]]:
    found: dict[Record, dict[str, list[Record]]] = {record: {} for record in model.records.values()}
    inverses: Cache[str, str] = Cache(lambda role: builtin().inverse(role) or f"inverse of {role}")
    ends: dict[tuple[Record, str, Record], None] = {}
    for record in model.records.values():
        for _, role, id in links_of(record):
            if target := model.records.get(id):
                ends[record, role, target] = ends[target, inverses[role], record] = None
    for record, role, target in ends:
        found[record].setdefault(role, []).append(target)
    return found


def _nests(cls: str, role: str) -> bool:
    """Whether the role leads to an object's parts, which is what RAVENS nests."""
    link = layout(LAYOUTS[0]).link(cls, role)
    return link is not None and link.form.nests


def _kind(record: Record) -> tuple[str, str | None]:
    return record.cls, None if is_named_by_id(record) else record.name or None


def _sole_kind(record: Record) -> Hashable:
    """Counts only where each side has just one of the kind, which then needs no closer look."""
    return _kind(record)


def _name(record: Record) -> Hashable:
    kind = _kind(record)
    return kind if kind[1] else None


def _id(record: Record) -> Hashable:
    return record.cls, record.id


def _position(record: Record) -> Hashable:
    return _kind(record), _values(record, [key for key in record.props if key.endswith(_POSITIONS)])


def _content(record: Record) -> Hashable:
    return _values(record, [key for key in record.props if key not in (MRID, NAME)])


def _values(record: Record, keys: list[str]) -> Hashable:
    return frozenset(
        (key, float(f"{value:.12g}") if type(value) is float else value)
        for key in keys
        for value in attributes(record, key)
    )
