"""The model that every reader builds and every writer takes."""

from collections.abc import Iterator
from dataclasses import fields
from functools import cached_property
from typing import Any
from weakref import WeakValueDictionary

from cimconv.core.dataset import Dataset
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.ids import bare
from cimconv.core.records import Record
from cimconv.core.vocabulary import Kind, builtin, suggestion


class Model(Dataset):
    """A grid model: objects, found by mRID or by class.

    Its public face is `model[mrid]`, `in`, `len`, iteration, `get`, `of_class` and `diagnostics`.
    """

    def __getitem__(self, mrid: str) -> "CimObject":
        found = self.get(mrid)
        if found is None:
            raise NotFoundError(f"the model has no object with the mRID or id {mrid!r}")
        return found

    def get(self, mrid: str) -> "CimObject | None":
        """The object with this mRID, or with this id in any spelling."""
        record = self.records.get(mrid) or self._by_mrid.get(mrid) or self.records.get(bare(mrid))
        return self._view(record) if record else None

    def __contains__(self, mrid: object) -> bool:
        return isinstance(mrid, str) and self.get(mrid) is not None

    def __iter__(self) -> Iterator["CimObject"]:
        return map(self._view, self.records.values())

    def __len__(self) -> int:
        return len(self.records)

    def __repr__(self) -> str:
        return f"<Model of {len(self)} objects in {len(self.documents)} documents>"

    def __getstate__(self) -> dict[str, Any]:
        return {entry.name: getattr(self, entry.name) for entry in fields(self)}

    def of_class(self, cls: str) -> list["CimObject"]:
        """The objects of a class and of its subclasses, in the order of the source."""
        return [self._view(record) for record in self.instances(cls)]

    @cached_property
    def _by_mrid(self) -> dict[str, Record]:
        return {record.mrid: record for record in reversed(self.records.values()) if record.mrid != record.id}

    @cached_property
    def _views(self) -> "WeakValueDictionary[str, CimObject]":
        return WeakValueDictionary()

    def _view(self, record: Record) -> "CimObject":
        return self._views.setdefault(record.id, CimObject(self, record))


def check_model(model: object) -> None:
    if not isinstance(model, Model):
        raise UsageError(f"a model from `cimconv.read` is needed, not {type(model).__name__}")


class CimObject:
    """One object of a model. `obj["Class.attribute"]` is a value; `obj["Class.Role"]` follows a link."""

    __slots__ = ("__weakref__", "_model", "_record")

    def __init__(self, model: Model, record: Record) -> None:
        self._model = model
        self._record = record

    @property
    def mrid(self) -> str:
        return self._record.mrid

    @property
    def name(self) -> str | None:
        return self._record.name

    @property
    def cim_class(self) -> str:
        return self._record.cls

    def keys(self) -> list[str]:
        """The properties that the source stated on this object."""
        return list(self._record.props)

    def __iter__(self) -> Iterator[str]:
        return iter(self._record.props)

    def get(self, key: str, default: Any = None) -> Any:
        """A value, an object, or for a many-valued role a list. A link to an absent object is its id."""
        known = builtin().property(key)
        value = self._record.props.get(key, self.mrid if key == "IdentifiedObject.mRID" else None)
        if ids := self._model.links.ids(self._record, key):
            records = self._model.records
            found = [self._model._view(records[id]) if id in records else str(id) for id in ids]
            if len(found) == 1 and not (known and known.many):
                return found[0]
            return sorted(found, key=_position)
        if value is None and known and known.kind is Kind.LINK and known.many:
            return [] if builtin().is_a(self.cim_class, known.domain) else default
        return default if value is None else list(value) if isinstance(value, list) else value

    def __getitem__(self, key: str) -> Any:
        value = self.get(key)
        if value is None:
            raise NotFoundError(f"{self._record.label} has no {key}{suggestion(key, self._record.props)}")
        return value

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self.get(key) not in (None, [])

    def __repr__(self) -> str:
        return f"<{self._record.label}>"


def _position(linked: CimObject | str) -> float:
    """Terminals and ends come in their numbered order, and the rest in the order of the source."""
    props = linked._record.props if isinstance(linked, CimObject) else {}
    numbers = (value for key, value in props.items() if key.endswith((".sequenceNumber", ".endNumber")))
    return next((number for number in numbers if isinstance(number, int)), float("inf"))
