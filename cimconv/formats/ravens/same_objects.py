"""Tells from their values whether JSON objects under one mRID are copies or different objects."""

from typing import Any

from cimconv.core.ids import MRID, NAME, bare
from cimconv.core.ravens_layout import is_class_key, role_of
from cimconv.core.vocabulary import builtin
from cimconv.formats.ravens.pointers import looks_like_link
from cimconv.formats.ravens.values import class_of, from_json, is_quantity, quantity_unit

JsonMembers = dict[str, Any]

# These stand in several places by design, so copies that disagree are a fault in one object.
_SHARED = ("Terminal", "TransformerMeshImpedance")
_SHARED_KEYS = frozenset(("Terminal.ConnectivityNode", "TransformerMeshImpedance.x"))
# A file may give thousands of objects one mRID. Beyond so many different ones, each is an object of its own.
_MOST_COMPARED = 20


def stated_mrid(obj: JsonMembers) -> str:
    """Empty if it has none. Some files have whole numbers for mRIDs."""
    mrid = obj.get(MRID)
    return str(mrid) if isinstance(mrid, str | int) and type(mrid) is not bool else ""


def objects_by_mrid(document: Any) -> tuple[dict[str, JsonMembers], dict[str, list[JsonMembers]]]:
    """By bare mRID, the first object that has it; and all of them, where there are several. A hot loop."""
    first: dict[str, JsonMembers] = {}
    repeats: dict[str, list[JsonMembers]] = {}
    pending = [document]
    while pending:
        value = pending.pop()
        if type(value) is dict and (mrid := value.get(MRID)) is not None:
            if type(mrid) is not str or mrid[:1] in "_#u":
                mrid = bare(stated_mrid(value))
            if mrid and first.setdefault(mrid, value) is not value:
                repeats.setdefault(mrid, [first[mrid]]).append(value)
        members: Any = value.values() if type(value) is dict else value if type(value) is list else ()
        pending += [member for member in reversed(members) if type(member) in (dict, list)]
    return first, repeats


def variants(objects: list[JsonMembers]) -> list[int]:
    """A number for each, which its copies share. The first has 0.

    A copy may say less than another. But once an mRID is known to stand for different objects, one that says
    less could be any of them, so only equal ones are copies.
    """
    fullest = max(objects, key=len)
    if all(one == fullest or _is_shared(one, fullest) or _agree(one, fullest) for one in objects):
        return [0] * len(objects)
    numbers: list[int] = []
    leaders: dict[str, list[int]] = {}
    for index, one in enumerate(objects):
        alike = leaders.setdefault(str(one.get(NAME)), [])
        same = (
            n for n in alike[:_MOST_COMPARED] if _is_shared(one, objects[n]) or _are_equal(one, objects[n])
        )
        numbers.append(next(same, index))
        alike += [index] if numbers[-1] == index else []
    return numbers


def are_related(cls: str, other: str) -> bool:
    return builtin().is_a(cls, other) or builtin().is_a(other, cls)


def _is_shared(one: JsonMembers, other: JsonMembers) -> bool:
    is_such = any(str(class_of(obj)) in _SHARED or not _SHARED_KEYS.isdisjoint(obj) for obj in (one, other))
    return is_such and one.get(NAME, other.get(NAME)) == other.get(NAME, one.get(NAME))


def _are_equal(one: JsonMembers, other: JsonMembers) -> bool:
    return one == other or (len(one) == len(other) and _agree(one, other))


def _agree(first: JsonMembers, other: JsonMembers) -> bool:
    """A copy may lack values that the other has, have a more general class, and spell a key or a value otherwise."""
    names = [name for one in (first, other) if type(name := class_of(one)) is str]
    if len(names) == 2 and not are_related(*names):
        return False
    mine, theirs = (_by_role(one, names[0] if names else None) for one in (first, other))
    if _has_more(mine, theirs) and _has_more(theirs, mine):
        return False
    try:
        return all(_means_the_same(key, mine[key], theirs[key]) for key in mine.keys() & theirs.keys())
    except (ValueError, RecursionError):
        return False


def _by_role(obj: JsonMembers, cls: str | None) -> JsonMembers:
    return {
        role_of(cls or key.partition(".")[0], key): value
        for key, value in obj.items()
        if value is not None and key != MRID and not is_class_key(key)
    }


def _has_more(one: JsonMembers, other: JsonMembers) -> bool:
    """A name or a pointer does not count: which of those a copy has depends on its place."""
    own = (one[key] for key in one.keys() - other.keys() - {NAME})
    return any(not (type(value) is str and looks_like_link(value)) for value in own)


def _means_the_same(key: str, first: Any, other: Any) -> bool:
    if first == other:
        return True
    if type(first) is type(other) is dict:
        if not is_quantity(first):
            mrids = {bare(stated_mrid(one)) for one in (first, other)} - {""}
            return len(mrids) < 2 and _agree(first, other)
        if len({quantity_unit(one) for one in (first, other)} & set(builtin().enums["Currency"])) > 1:
            return False
    if type(first) is type(other) is list:
        pairs = zip(first, other, strict=False)
        return len(first) == len(other) and all(_means_the_same(key, *pair) for pair in pairs)
    return from_json(key, first) == from_json(key, other)
