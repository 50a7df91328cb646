"""Finds objects by mRID, by class or by their values. A model and its draft share this."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from cimconv.core.dataset import Dataset
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.ids import MRID, bare
from cimconv.core.keys import check_class, did_you_mean, full_key, required_key
from cimconv.core.objects import CimObject
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, is_quantity

if TYPE_CHECKING:
    import pyarrow

_MOST_LISTED = 5
_MRID_KEYS = ("mrid", "mRID", MRID)


class Lookup:
    @property
    def _data(self) -> Dataset:
        raise NotImplementedError

    def _assign(self, record: Record, key: str, value: Any) -> None:
        raise UsageError(
            f"{record.label}: a model never changes; change a draft, as in "
            f"draft = model.edit(); draft[obj][{key!r}] = ...; changed = draft.done()"
        )

    def __getitem__(self, mrid: "str | CimObject") -> CimObject:
        found = self.get(mrid)
        if found is None:
            named = [one for one in self._data.records.values() if one.name == mrid][:1]
            advice = f"; for a name, use find({named[0].cls!r}, name={mrid!r})" if named else ""
            raise NotFoundError(f"the model has no object with the mRID or id {mrid!r}{advice}")
        return found

    def __setitem__(self, mrid: "str | CimObject", value: Any) -> None:
        raise UsageError("a model never changes; change a draft, which model.edit() gives")

    def __delitem__(self, mrid: "str | CimObject") -> None:
        self[mrid] = None

    def get(self, mrid: "str | CimObject") -> CimObject | None:
        """The object with this mRID, or with this id in any spelling; or this model's version of an object."""
        record = self._record_of(mrid)
        return self._view(record) if record else None

    def _record_of(self, mrid: "str | CimObject") -> Record | None:
        records = self._data.records
        if not isinstance(mrid, str):
            return records.get(mrid._record.id) if isinstance(mrid, CimObject) else None
        return records.get(mrid) or records.get(self._ids.get(mrid, "")) or records.get(bare(mrid))

    def __contains__(self, mrid: object) -> bool:
        return isinstance(mrid, str | CimObject) and self._record_of(mrid) is not None

    def __iter__(self) -> Iterator[CimObject]:
        return map(self._view, list(self._data.records.values()))

    def __len__(self) -> int:
        return len(self._data.records)

    def of_class(self, cls: str) -> list[CimObject]:
        """The objects of a class and of its subclasses, in the order of the source."""
        return [self._view(record) for record in self._data.instances(cls)]

    def find(self, cls: str, /, **values: Any) -> CimObject:
        """The one object of a class, or of a subclass, that has these values, as in `find("Breaker", name="B1")`."""
        records = self._checked_instances(cls)
        for key in values:
            if key not in _MRID_KEYS and not any(full_key(one.cls, key, one.props) for one in records):
                required_key(cls, key)
        found = list(map(self._view, records))
        for key, value in values.items():
            found = self._having(found, key, value)
        if len(found) == 1:
            return found[0]
        wanted = (
            cls + " with " * bool(values) + " and ".join(f"{key}={value!r}" for key, value in values.items())
        )
        if found:
            listed = ", ".join(f"{one._record.label} (mRID {one.mrid})" for one in found[:_MOST_LISTED])
            more = ", ..." * (len(found) > _MOST_LISTED)
            raise NotFoundError(
                f"the model has {len(found)} of {wanted}: {listed}{more}; give more values, or use the mRID"
            )
        raise NotFoundError(f"the model has no {wanted}{self._advice(records, values.get('name'))}")

    def _having(self, objects: list[CimObject], key: str, wanted: Any) -> list[CimObject]:
        if key in _MRID_KEYS:
            record = self._record_of(wanted)
            return [one for one in objects if one.mrid == wanted] or [
                one for one in objects if record and one._record.id == record.id
            ]
        if is_quantity(wanted):
            from cimconv.core.units.physical import with_quantity

            return list(
                map(self._view, with_quantity(self._data, [one._record for one in objects], key, wanted))
            )
        return [one for one in objects if _is(one.get(key), wanted)]

    def _advice(self, records: list[Record], name: object) -> str:
        if name is None:
            return ""
        others = sorted(
            {one.cls for one in self._data.records.values() if one.name == name}
            - {one.cls for one in records}
        )
        if others:
            return f"; that name is on a {' and a '.join(others[:_MOST_LISTED])}"
        return did_you_mean(str(name), {one.name for one in records if one.name} - {name})

    def table(self, cls: str) -> "pyarrow.Table":
        """An Arrow table of a class and its subclasses, with the columns of `to_tables`. Needs the extra `tables`."""
        from cimconv.core.tables.building import build_table

        return build_table(self._data, cls, self._checked_instances(cls))

    def _checked_instances(self, cls: str) -> list[Record]:
        check_class(cls, (record.cls for record in self._data.records.values()))
        return self._data.instances(cls)

    @cached_property
    def _ids(self) -> dict[str, str]:
        """By mRID, where it is not the id."""
        records = reversed(self._data.records.values())
        return {record.mrid: record.id for record in records if record.mrid != record.id}

    @cached_property
    def _views(self) -> "WeakValueDictionary[str, CimObject]":
        return WeakValueDictionary()

    def _view(self, record: Record) -> CimObject:
        return self._views.setdefault(record.id, CimObject(self, record))


def _is(held: Any, wanted: Any) -> bool:
    if isinstance(held, list):
        return any(_is(one, wanted) for one in held)
    if isinstance(held, CimObject):
        return held.mrid == (wanted.mrid if isinstance(wanted, CimObject) else wanted)
    return bool(held == wanted or (type(held) is EnumValue and held.partition(".")[2] == wanted))
