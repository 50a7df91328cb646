"""The model that every reader builds and every writer takes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any
from weakref import WeakValueDictionary

from cimconv.core.documents import Document
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.findings import Finding
from cimconv.core.ids import bare
from cimconv.core.links import Links, group_by_keys
from cimconv.core.records import Record
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import Kind, builtin, suggestion


@dataclass(eq=False, repr=False)
class Model:
    """A grid model: objects, found by mRID or by class.

    Its public face is `model[mrid]`, `in`, `len`, iteration, `get`, `of_class` and `diagnostics`.
    Its indexes are built on first use, so code that changes records works on a `copy`.
    """

    records: dict[str, Record] = field(default_factory=dict)
    documents: list[Document] = field(default_factory=list)
    namespaces: dict[str, str] = field(default_factory=dict)
    """The URI of each prefix that its names use."""
    outside: dict[str, str] = field(default_factory=dict)
    """How the source spelled each reference to an object that is not here."""
    diagnostics: list[Finding] = field(default_factory=list)
    """What reading found."""
    inputs: list[str] = field(default_factory=list)
    """The files that it was read from, which are never written over."""
    is_from_cimxml: bool = False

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

    def instances(self, cls: str) -> list[Record]:
        classes = {group[0].cls for group in self.groups if builtin().is_a(group[0].cls, cls)}
        return [record for record in self.records.values() if record.cls in classes] if classes else []

    @cached_property
    def groups(self) -> list[list[Record]]:
        return group_by_keys(self.records.values())

    @cached_property
    def links(self) -> Links:
        return Links(self.records, self.groups)

    def copy(self, records: Iterable[Record] | None = None) -> "Model":
        """A model with copies of the records, or with the given ones, and no indexes yet."""
        records = map(Record.copy, self.records.values()) if records is None else records
        return Model(
            {record.id: record for record in records},
            list(self.documents),
            dict(self.namespaces),
            dict(self.outside),
            list(self.diagnostics),
            list(self.inputs),
            self.is_from_cimxml,
        )

    def turned(self, is_wanted: Callable[[str], bool] | None = None) -> "Model":
        """A copy that holds each association once, at its usual end or at the end that `is_wanted` picks.

        A link to an absent object stays where it is, for want of another end.
        """
        turned = self.copy()
        for role in dict.fromkeys(key for group in self.groups for key in group[0].props):
            known = builtin().property(role)
            if not known or not known.inverse or known.inverse == role:
                continue
            if known.usual if is_wanted is None else is_wanted(role) or not is_wanted(known.inverse):
                continue
            for id, holders in self.links.holders(role).items():
                if target := turned.records.get(id):
                    refs = [*each(target.props.get(known.inverse)), *(Ref(holder.id) for holder in holders)]
                    target.set(known.inverse, collect(refs))
            for holder in self.links.having(role):
                left = [
                    one for one in each(holder.props[role]) if type(one) is not Ref or one not in self.records
                ]
                turned.records[holder.id].set(role, collect(left) if left else None)
        return turned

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
