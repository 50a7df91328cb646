"""Lists changes as people count them: one for each object that came or went, and each property that changed."""

from collections.abc import Iterator, Sequence
from typing import Any

from cimconv.comparison.canonical import Link, attributes, values
from cimconv.comparison.changes import Changes
from cimconv.comparison.result import CLASS, Difference, Linked
from cimconv.core.ids import MRID, NAME
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import Ref
from cimconv.core.vocabulary import builtin

Slots = dict[tuple[str, str], tuple[list[Any], list[Any]]]
"""By an id and a property, its old and its new values."""


def list_differences(changes: Changes) -> list[Difference]:
    """Sorted, so that the order of the sources does not show."""
    found = [*_whole_objects(changes), *_properties(changes)]
    return sorted(found, key=lambda one: (one.cim_class, one.name or "", one.mrid, one.attribute or ""))


def _whole_objects(changes: Changes) -> Iterator[Difference]:
    for record in changes.removed.values():
        yield _about(record, "removed", old=_content(record, changes.old))
    for record in changes.added.values():
        yield _about(record, "added", new=_content(record, changes.new))
    for id in changes.reclassed:
        record = changes.old.records[id]
        yield _about(record, "changed", attribute=CLASS, old=record.cls, new=changes.new.records[id].cls)


def _properties(changes: Changes) -> Iterator[Difference]:
    slots: Slots = {(id, key): (list(old), list(new)) for id, key, old, new in changes.edits}
    for side, link in _placed_links(changes):
        slots.setdefault((link.holder, link.role), ([], []))[side].append(Ref(link.target))
    for (id, key), (old, new) in slots.items():
        before, after = changes.old.records[id], changes.new.records[id]
        if key == MRID:
            old, new = old or [before.mrid], new or [after.mrid]
        old_value, new_value = _value(old, changes.old), _value(new, changes.new)
        yield _about(
            before, "changed", attribute=key, old=old_value, new=new_value, unit=unit_symbol(key) or None
        )


def _placed_links(changes: Changes) -> Iterator[tuple[int, Link]]:
    """Each link that was lost (0) or gained (1), at the end that shows a move as one change.

    The links of an object that came or went are part of that difference.
    """
    sides = changes.lost, changes.gained
    lost, gained = ({end[:2] for link in links for end in link.ends()} for links in sides)
    moved = lost & gained
    for side, links in enumerate(sides):
        whole = changes.added if side else changes.removed
        for link in links:
            ends = [
                end
                for end in link.ends()
                if end.holder in changes.old.records and end.holder in changes.new.records
            ]
            # A link to one of many belongs to the end that has one.
            is_lopsided = builtin().is_many(link.role) != builtin().is_many(link.ends()[-1].role)
            move = next((end for end in ends if end[:2] in moved and (end == link or not is_lopsided)), None)
            if move:
                yield side, move
            elif ends and link.holder not in whole and (is_lopsided or not _held_by(link, whole)):
                yield side, ends[0]


def _held_by(link: Link, records: dict[str, Record]) -> bool:
    return any(end.holder in records and end.role in records[end.holder].props for end in link.ends())


def _about(record: Record, kind: str, **details: Any) -> Difference:
    return Difference(kind, record.cls, record.name, str(record.mrid), **details)


def _content(record: Record, model: Model) -> dict[str, Any]:
    stated = {key: attributes(record, key) if key == MRID else values(record, key) for key in record.props}
    return {key: _value(stated[key], model) for key in sorted(stated) if stated[key] and key != NAME}


def _value(singles: Sequence[Any], model: Model) -> Any:
    shown = [_linked(one, model) if type(one) is Ref else one for one in singles]
    return sorted(shown, key=str) if len(shown) > 1 else next(iter(shown), None)


def _linked(id: str, model: Model) -> Linked:
    record = model.records.get(id)
    return Linked(str(record.mrid), record.cls, record.name) if record else Linked(str(id))
