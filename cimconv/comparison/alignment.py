"""Restates one model in another's prefixes and ids, so that the two can be compared key by key."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from cimconv.comparison.canonical import is_named_by_id, values
from cimconv.core.caching import Cache
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.model import Model
from cimconv.core.namespaces import prefix_for, well_known
from cimconv.core.records import Record, Statement
from cimconv.core.values import Compound, Ref


def in_prefixes_of(model: Model, other: Model) -> Model:
    """The result's `namespaces` cover both models."""
    namespaces = dict(other.namespaces)
    prefixes = {prefix: prefix_for(uri, prefix, namespaces) for prefix, uri in model.namespaces.items()}
    # RAVENS may use a well-known prefix without declaring it.
    bound = {uri: prefix for prefix, uri in other.namespaces.items()}
    prefixes = {prefix: bound[uri] for prefix, uri in well_known().items() if uri in bound} | prefixes
    prefixes = {old: new for old, new in prefixes.items() if old != new}
    restate = _Restater(prefixes, {})
    records = {id: restate.record(one) for id, one in model.records.items()} if prefixes else model.records
    return replace(model, records=records, namespaces=namespaces)


def in_ids_of(model: Model, other: Model, pairs: Mapping[str, str]) -> Model:
    """`pairs` gives the other model's id for each object that has a counterpart there."""
    unpaired = (id for id in model.records if id not in pairs and id in other.records)
    ids = {id: name_based("added", id) for id in unpaired} | {
        old: new for old, new in pairs.items() if old != new
    }
    if not ids:
        return model
    records = list(map(_Restater({}, ids).record, model.records.values()))
    for id, record in zip(model.records, records, strict=True):
        if id != record.id and id in pairs:
            # The counterpart's mRID goes with its id, and so does a name that merely repeats the id.
            counterpart = other.records[record.id]
            record.set(MRID, counterpart.props.get(MRID))
            if is_named_by_id(model.records[id]) and is_named_by_id(counterpart):
                record.set(NAME, counterpart.name)
    return replace(model, records={record.id: record for record in records})


class _Restater:
    def __init__(self, prefixes: Mapping[str, str], ids: Mapping[str, str]) -> None:
        self._prefixes = prefixes
        self._ids = {old: Ref(new) for old, new in ids.items()}
        self._names = Cache(self._name)

    def record(self, record: Record) -> Record:
        names = self._names
        props = {names[key]: self._value(value) for key, value in record.props.items()}
        verbatim = {
            names[key]: [Statement(None, self._value(value)) for value in values(record, key)]
            for key in record.verbatim or ()
        }
        id = self._ids.get(record.id, record.id)
        return Record(id, names[record.cls], props, None, record.place, verbatim or None)

    def _name(self, name: str) -> str:
        prefix, colon, local = name.partition(":")
        return f"{self._prefixes[prefix]}:{local}" if colon and prefix in self._prefixes else name

    def _value(self, value: Any) -> Any:
        if type(value) is Ref:
            return self._ids.get(value, value)
        if type(value) is list:
            return [self._value(one) for one in value]
        if type(value) is Compound:
            members = {self._names[key]: self._value(member) for key, member in value.props.items()}
            return Compound(self._names[value.cls], members)
        return value
