"""A canonical form of a model, for comparison."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from cimconv.core.caching import Cache
from cimconv.core.ids import MRID, bare
from cimconv.core.meaning import meanings
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Compound, Ref, each, parse_float
from cimconv.core.vocabulary import Kind, builtin

# Scaling a number of 17 digits to another unit and back can move its last ones.
NOISE = 1e-14
# The CIM types coordinates as text, but producers write numbers in them.
_COORDINATES = {f"PositionPoint.{axis}Position" for axis in "xyz"}
_TRUTHS = {"true": True, "false": False}


class Link(NamedTuple):
    holder: str
    role: str
    target: str

    def ends(self) -> list["Link"]:
        """The link as each of its ends would state it, this one first."""
        inverse = builtin().inverse(self.role)
        return [self, Link(self.target, inverse, self.holder)] if inverse else [self]

    def canonical(self) -> "Link":
        """At its single-valued end if it has just one, and else at its usual end."""
        return min(
            self.ends(), key=lambda end: (builtin().is_many(end.role), not _is_usual(end.role), end.role)
        )


def _is_usual(role: str) -> bool:
    known = builtin().property(role)
    return known is not None and known.usual


class LinkIndex:
    """Like `Model.links`, but with the links of contradictions and of absent objects, and quick to test."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._held = Cache(self._index_held)
        self._holders = Cache(self._index_holders)

    def holds(self, link: Link) -> bool:
        """Whether the model states the link at this very end."""
        return link.target in self._held[link.role].get(link.holder, ())

    def __contains__(self, link: Link) -> bool:
        return any(map(self.holds, link.ends()))

    def targets(self, id: str, role: str) -> list[str]:
        inverse = builtin().inverse(role)
        holders = self._holders[inverse].get(id, ()) if inverse else ()
        return list(dict.fromkeys([*self._held[role].get(id, ()), *holders]))

    def _index_held(self, role: str) -> dict[str, dict[str, None]]:
        return {
            record.id: {value: None for value in values(record, role) if type(value) is Ref}
            for record in self._model.links.having(role)
        }

    def _index_holders(self, role: str) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for holder, targets in self._held[role].items():
            for target in targets:
                index.setdefault(target, []).append(holder)
        return index


def values(record: Record, key: str) -> Sequence[Any]:
    """The single values of a property, with the other values of a contradiction."""
    held = each(record.props.get(key))
    verbatim = record.verbatim.get(key, ()) if record.verbatim else ()
    if len(verbatim) < 2 or builtin().is_many(key):
        return held
    return list(dict.fromkeys([*held, *meanings(record, key)]))


def attributes(record: Record, key: str) -> list[Any]:
    """The values that are not links. An mRID that repeats the id says nothing."""
    return [
        one for one in values(record, key) if type(one) is not Ref and not repeats_id(record.id, key, one)
    ]


def repeats_id(id: str, key: str, value: Any) -> bool:
    return key == MRID and isinstance(value, str) and bare(value) == id


def is_named_by_id(record: Record) -> bool:
    """Some exporters use the id as the name of what has none."""
    return bare(record.name or "") in (record.id, bare(record.mrid))


def links_of(record: Record, keys: Iterable[str] | None = None) -> list[Link]:
    return [
        Link(record.id, key, value)
        for key in (record.props if keys is None else keys)
        for value in values(record, key)
        if type(value) is Ref
    ]


def lacking(key: str, wanted: Sequence[Any], among: Sequence[Any], tolerance: float = 0) -> list[Any]:
    """Those of the wanted values that have no equal among the others."""
    exact = set(among)
    return [
        one
        for one in wanted
        if one not in exact
        and (type(one) is Ref or not any(_equal(key, one, other, tolerance) for other in among))
    ]


def agree(key: str, a: Sequence[Any], b: Sequence[Any], tolerance: float = 0) -> bool:
    return not lacking(key, a, b, tolerance) and not lacking(key, b, a, tolerance)


def _equal(key: str, a: Any, b: Any, tolerance: float) -> bool:
    if isinstance(a, Compound) and isinstance(b, Compound):
        return a.cls == b.cls and all(
            agree(member, each(a.props.get(member)), each(b.props.get(member)), tolerance)
            for member in a.props.keys() | b.props.keys()
            if not member.startswith("rdf:")
        )
    # An attribute that no vocabulary knows is a number only in a document where all its values are.
    if key in _COORDINATES or (isinstance(a, str) != isinstance(b, str) and not builtin().property(key)):
        a, b = _as_number(a), _as_number(b)
    if a == b or not (isinstance(a, int | float) and isinstance(b, int | float)):
        return bool(a == b)
    known = builtin().property(key)
    counts = known.kind is not Kind.FLOAT if known else bool in (type(a), type(b))
    if counts and isinstance(a, int) and isinstance(b, int):
        return False
    return math.isclose(a, b, rel_tol=max(tolerance, NOISE))


def _as_number(value: Any) -> Any:
    if type(value) is str:
        with suppress(ValueError):
            return parse_float(value)
        return _TRUTHS.get(value.strip().lower(), value)
    return value
