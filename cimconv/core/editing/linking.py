"""Changes an object's links, and holds each at the end where the model has its kind."""

from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import builtin


def set_links(draft: Draft, record: Record, role: str, ids: list[str]) -> None:
    old, inverse = draft.links.ids(record, role), builtin().inverse(role)
    for id in (id for id in old if id not in ids):
        _cut(draft, record.id, role, id)
    for id in (id for id in ids if id not in old):
        if inverse and id in draft.records and not builtin().is_many(inverse):
            for owner in draft.links.ids(draft.records[id], inverse):
                _cut(draft, owner, role, id)
        if inverse and id in draft.records and not _is_held(draft, role, inverse):
            _add(draft, draft.record(id), inverse, record.id)
        else:
            _add(draft, record, role, id)


def _is_held(draft: Draft, role: str, inverse: str) -> bool:
    here, there = draft.links.is_used(role), draft.links.is_used(inverse)
    known = builtin().property(role)
    return here if here != there else bool(known and known.usual)


def _add(draft: Draft, record: Record, role: str, id: str) -> None:
    others = each(record.props.get(role)) if builtin().is_many(role) else ()
    draft.set(record, role, collect([*others, Ref(id)]))


def _cut(draft: Draft, holder: str, role: str, target: str) -> None:
    for id, key, other in ((holder, role, target), (target, builtin().inverse(role), holder)):
        if key and id in draft.records and other in draft.records[id].references(key):
            record = draft.record(id)
            draft.set(record, key, collect(one for one in each(record.props.get(key)) if one != other))
