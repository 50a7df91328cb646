"""Sorts the values of a property into typed columns, with a place for every value that does not fit."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import orjson

from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.ids import MRID
from cimconv.core.namespaces import well_known
from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import LARGEST_INTEGER, Compound, EnumValue, NonFinite, Ref, Single, each
from cimconv.core.vocabulary import Kind, Property, builtin

_TYPES: dict[Kind, set[type]] = {
    Kind.BOOLEAN: {bool},
    Kind.INTEGER: {int},
    Kind.FLOAT: {float, NonFinite, int},
    Kind.LINK: {Ref},
    Kind.ENUM: {EnumValue},
    Kind.COMPOUND: {Compound},
    Kind.TEXT: {str},
}


class Column(NamedTuple):
    name: str
    kind: Kind
    cells: list[Any]
    metadata: dict[str, str]
    many: bool = False


class Columns:
    def __init__(self, model: Dataset) -> None:
        self._namespaces = {**well_known(), **model.namespaces}
        records = model.records if model.links.is_used(MRID) else {}
        self._mrids: Cache[str, str] = Cache(lambda id: str(records[id].mrid if id in records else id))

    def of(
        self, name: str, key: str, values: list[Any], overruled: Mapping[int, list[Single]]
    ) -> Iterator[Column]:
        """`values` has one for each row, or None. `overruled` has contradicting values, by row."""
        known = builtin().property(key)
        types = set(map(type, values)) - {type(None)}
        many = known.many if known else list in types
        singles = {type(one) for value in values for one in each(value)} if list in types else types
        kind = _kind(known, singles, many)
        others = {row: list(found) for row, found in overruled.items()}
        if kind is Kind.TEXT and not known:
            values = [self._each_as_text(value) for value in values]
        elif not types <= _TYPES[kind] or (int in types and not all(_fits(one, kind) for one in values)):
            values = [_sort_out(value, kind, many, row, others) for row, value in enumerate(values)]

        if kind is Kind.COMPOUND:
            yield from self._members(name, known, values)
        else:
            yield Column(name, kind, self._cells(values, kind, many), self._metadata(key, known, kind), many)
        if others:
            cells = [
                [self._text(one) for one in others[row]] if row in others else None
                for row in range(len(values))
            ]
            yield Column(f"{name}:other", Kind.TEXT, cells, {"kind": "other"}, many=True)

    def _members(
        self, name: str, known: Property | None, compounds: list[Compound | None]
    ) -> Iterator[Column]:
        present = [compound for compound in compounds if compound]
        if any(not one.props or not known or one.cls != known.type for one in present):
            yield Column(
                name, Kind.TEXT, [one and one.cls for one in compounds], {"kind": Kind.COMPOUND.value}
            )
        for key in sorted({key for compound in present for key in compound.props}):
            yield from self.of(f"{name}/{key}", key, [one and one.props.get(key) for one in compounds], {})

    def _cells(self, values: list[Any], kind: Kind, many: bool) -> list[Any]:
        spell = self._mrids.__getitem__ if kind is Kind.LINK else float if kind is Kind.FLOAT else None
        if many:
            return [
                None if value is None else [spell(one) if spell else one for one in each(value)]
                for value in values
            ]
        return [None if value is None else spell(value) for value in values] if spell else values

    def _metadata(self, key: str, known: Property | None, kind: Kind) -> dict[str, str]:
        metadata = {
            "kind": kind.value,
            "type": known.type if known else "",
            "unit": unit_symbol(key),
            "namespace": self.namespace(key),
        }
        return {name: value for name, value in metadata.items() if value}

    def namespace(self, name: str) -> str:
        """That of an extension. It is empty for a name of the CIM."""
        return self._namespaces.get(name.rpartition(":")[0], "")

    def _each_as_text(self, value: Any) -> Any:
        if isinstance(value, list):
            return [self._text(one) for one in value]
        return None if value is None else self._text(value)

    def _text(self, value: Single) -> str:
        if isinstance(value, Compound):
            return orjson.dumps(self._as_json(value)).decode()
        if isinstance(value, Ref):
            return self._mrids[value]
        return str(value).lower() if isinstance(value, bool) else str(value)

    def _as_json(self, value: Any) -> Any:
        if isinstance(value, Compound):
            return {"@type": value.cls} | {key: self._as_json(member) for key, member in value.props.items()}
        if isinstance(value, list):
            return [self._as_json(one) for one in value]
        return value if type(value) in (bool, float) or _fits(value, Kind.INTEGER) else self._text(value)


def _kind(known: Property | None, types: set[type], many: bool) -> Kind:
    """An extension has the one kind that all its values have, or else is text."""
    if known is None:
        kind = next((kind for kind, allowed in _TYPES.items() if types <= allowed), Kind.TEXT)
        return Kind.TEXT if kind is Kind.COMPOUND and many else kind
    if known.kind is Kind.INTEGER and types & {float, NonFinite}:
        return Kind.FLOAT  # older files have fractions of a tap step
    if known.kind is Kind.COMPOUND and Ref in types and Compound not in types:
        return Kind.LINK  # some producers give an address an id
    return known.kind


def _fits(value: Any, kind: Kind) -> bool:
    if type(value) is int and kind in (Kind.INTEGER, Kind.FLOAT):
        return abs(value) <= LARGEST_INTEGER and (kind is Kind.INTEGER or float(value) == value)
    return value is None or type(value) in _TYPES[kind]


def _sort_out(value: Any, kind: Kind, many: bool, row: int, others: dict[int, list[Single]]) -> Any:
    """What the typed column can hold of a value. The rest goes to `others`."""
    singles: Sequence[Any] = each(value)
    fitting = [one for one in singles if _fits(one, kind)][: None if many else 1]
    if len(fitting) < len(singles):
        others[row] = [one for one in singles if one not in fitting] + others.get(row, [])
    return None if not fitting else fitting if many else fitting[0]
