"""Checks the key and the value of an edit against the vocabulary, before anything changes."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from cimconv.core.draft import Draft
from cimconv.core.editing.values import checked_value
from cimconv.core.errors import UsageError
from cimconv.core.ids import MRID, bare
from cimconv.core.keys import full_key, required_key
from cimconv.core.objects import CimObject
from cimconv.core.records import Record
from cimconv.core.units.multiplied import is_multiplied
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import Kind, builtin

Change = tuple[Record, str, Any]
"""An object, a full key, and a checked value; for a role, that is `Targets`."""


class Targets(list[str]):
    """The ids that a role is to have."""


class Checker(NamedTuple):
    draft: Draft
    present: Callable[[Any], Record]
    """Gives the draft's record for an object or an mRID, or raises."""

    def key(self, record: Record, key: str) -> str:
        """The full key. An extension is known by its use in the model."""
        found = isinstance(key, str) and full_key(record.cls, key, record.props)
        if not found and not builtin().property(key) and self.draft.links.is_used(key):
            return key
        return found or required_key(record.cls, key, record.props)

    def change(self, record: Record, key: str, value: Any) -> Change:
        known = builtin().property(key)
        try:
            if key == MRID and value != record.mrid:
                raise ValueError("an object keeps its mRID; remove it, and add another")
            is_extension_link = not known and Ref in map(type, each(record.props.get(key)))
            if (known and known.kind is Kind.LINK) or isinstance(value, CimObject) or is_extension_link:
                return record, key, self._targets(key, value)
            return record, key, checked_value(self.draft, record, key, value)
        except ValueError as error:
            raise UsageError(f"{record.label}: {key}: {error}") from None

    def first_changes(self, record: Record, values: Mapping[str, Any]) -> list[Change]:
        """For a new object. Its other values may tell the unit of a set point, so that is checked last."""
        preview, checked = Record(record.id, record.cls, {}), {}
        for key in sorted(values, key=is_multiplied):
            value = checked[key] = self.change(preview, key, values[key])[2]
            preview.set(key, collect(map(Ref, value)) if isinstance(value, Targets) else value)
        return [(record, key, checked[key]) for key in values]

    def _targets(self, role: str, value: Any) -> Targets:
        known, ids = builtin().property(role), Targets()
        if known and known.kind is not Kind.LINK:
            raise ValueError("it is an attribute, and takes no object")
        for target in () if value is None else as_list(value):
            if isinstance(target, str) and bare(target) in self.draft.outside:
                ids.append(bare(target))  # such as a node of a boundary set that was not read
                continue
            record = self.present(target)
            if known and record.cls in builtin().classes and not builtin().is_a(record.cls, known.type):
                raise ValueError(f"it leads to a {known.type}, not to {record.label}")
            ids.append(record.id)
        if len(ids) > 1 and not builtin().is_many(role):
            raise ValueError("it leads to one object, not to several")
        return ids


def as_list(given: Any) -> list[Any]:
    """One object or mRID, or several."""
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str | CimObject) else [given]
