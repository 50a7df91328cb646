"""Moves the values that RAVENS keeps elsewhere than the source does, before the filter would drop them."""

from functools import lru_cache
from typing import Any

from cimconv.core.draft import Draft
from cimconv.core.ids import name_based
from cimconv.core.ravens_layout import keys
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.profile import codes
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally


def move_values(draft: Draft, profile: Profile, tally: Tally) -> None:
    for move in keys()["key-moves"] + (keys()["moves"] if profile.schema.is_strict else []):
        for record in _holders(draft, move["from"]):
            if _admits(profile, record, move["from"]):
                continue
            carry = _into_part if "part" in move else _along_link if "via" in move else _under_other_key
            if carry(draft, profile, record, move):
                tally.add(codes.RENAMED, move["from"], "use", f"written as {move['to']}", record)


def _holders(draft: Draft, key: str) -> list[Record]:
    inverse = builtin().inverse(key)
    others = (
        [one for holder in draft.links.having(inverse) for one in draft.links.all(holder, inverse)]
        if inverse
        else []
    )
    return list(dict.fromkeys([*draft.links.having(key), *others]))


def _admits(profile: Profile, record: Record, key: str, *targets: Record) -> bool:
    """At either end, for a link. What the user asked to leave out counts as admitted, so that it is not moved."""
    return _admits_class(profile, record.cls, key, *(target.cls for target in targets))


@lru_cache(maxsize=256)
def _admits_class(profile: Profile, own: str, key: str, *targets: str) -> bool:
    rules = profile.rules(profile.written_as(own) or own)
    if rules and (key in rules or key in rules.excluded):
        return True
    known = builtin().property(key)
    classes = targets or ([known.type] if known and known.inverse else [])
    theirs = (profile.rules(profile.written_as(cls) or cls) for cls in classes)
    return bool(known and known.inverse) and any(known.inverse in (one or ()) for one in theirs if known)


def _under_other_key(draft: Draft, profile: Profile, record: Record, move: dict[str, Any]) -> bool:
    if move["to"] in record.props or not _admits(profile, record, move["to"]):
        return False
    draft.set(record, move["to"], record.props[move["from"]])
    draft.set(record, move["from"], None)
    return True


def _into_part(draft: Draft, profile: Profile, record: Record, move: dict[str, Any]) -> bool:
    role, key = move["part"], move["to"]
    cls = key.partition(".")[0]
    part = draft.links.one(record, role)
    if (
        not _admits(profile, record, role)
        or key not in (profile.rules(cls) or ())
        or (part and key in part.props)
    ):
        return False
    if part is None:
        part = draft.add(Record(name_based("derived", cls, record.id, ""), cls, {}, place=record.place))
        draft.link(record, role, part)
    draft.set(part, key, record.props[move["from"]])
    draft.set(record, move["from"], None)
    return True


def _along_link(draft: Draft, profile: Profile, record: Record, move: dict[str, Any]) -> bool:
    """The connectivity nodes of a topological node have one voltage, so the first of them will do."""
    if draft.links.ids(record, move["to"]):
        return False
    steps = draft.links.all(record, move["from"])
    ends = [end for step in steps for end in draft.links.all(step, move["via"])]
    if steps and not ends and "creates" in move and _admits(profile, record, move["to"]):
        ends = [_created(draft, steps[0], move)]
    is_clear = len(set(ends)) == 1 or (bool(ends) and move.get("any", False))
    if not is_clear or not _admits(profile, record, move["to"], ends[0]):
        return False
    draft.link(record, move["to"], ends[0])
    draft.link(record, move["from"])
    return True


def _created(draft: Draft, step: Record, move: dict[str, Any]) -> Record:
    cls = move["to"].partition(".")[2]
    values = {new: step.props[old] for old, new in move["creates"].items() if old in step.props}
    created = draft.add(Record(name_based("derived", cls, step.id, ""), cls, values, place=step.place))
    draft.link(created, builtin().inverse(move["via"]) or "", step)
    return created
