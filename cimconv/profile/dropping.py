"""Removes the objects that a profile does not admit, their parts, and every link to them."""

from cimconv.core import data
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import builtin
from cimconv.profile import codes
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally

# By the id of each object that goes, whether the user asked for that.
Gone = dict[str, bool]


def with_admitted_classes(model: Model, profile: Profile, tally: Tally) -> Model:
    """Changes the model's records, and gives a model of those that are left."""
    gone: Gone = {}
    demoted = []
    for group in model.groups:
        first = group[0]
        cls = profile.written_as(first.cls)
        if cls is None:
            asked = profile.excludes(first.cls)
            why = f"{tally.profile} {'leaves the class out' if asked else 'has no such class'}"
            tally.drop_object(first, why, asked=asked, count=len(group))
            gone.update((record.id, asked) for record in group)
        elif cls != first.cls:
            demoted.append((group, cls))
    result = without(model, gone, tally)
    for group, cls in demoted:
        for record in group:
            if record.id in result.records:
                outcome = f"written as {cls}, the nearest class that {tally.profile} has"
                tally.add(codes.DEMOTED_CLASS, record.cls, "object", outcome, record)
                record.cls = cls
    return result.copy(result.records.values()) if demoted else result


def with_placed_objects(model: Model, profile: Profile, tally: Tally) -> Model:
    """Again and again, as an object with no place is no place for others."""
    while unplaced := profile.schema.unplaced(model):
        for id in unplaced:
            why = f"{tally.profile} has a place for one only inside an owner"
            tally.drop_object(model.records[id], why, asked=False)
        model = without(model, dict.fromkeys(unplaced, False), tally)
    return model


def without(model: Model, gone: Gone, tally: Tally) -> Model:
    if not gone:
        return model
    gone = _with_parts(model, gone, tally)
    for group in model.groups:
        for record in group:
            if record.id in gone:
                continue
            for key in [
                key
                for key, value in record.props.items()
                if (type(value) is Ref and value in gone) or type(value) is list
            ] + list(record.said or ()):
                _unlink(record, key, gone, tally)
    return model.copy(record for id, record in model.records.items() if id not in gone)


def _unlink(record: Record, key: str, gone: Gone, tally: Tally) -> None:
    values = each(record.props.get(key))
    stated = [statement.value for statement in (record.said or {}).get(key, ())]
    if lost := [value for value in dict.fromkeys([*values, *stated]) if type(value) is Ref and value in gone]:
        for id in lost:
            tally.drop_values(record, key, "the object linked to is dropped", asked=gone[id])
        left = [value for value in values if type(value) is not Ref or value not in gone]
        record.set(key, collect(left) if left else None)


def _with_parts(model: Model, gone: Gone, tally: Tally) -> Gone:
    """A part goes when all its owners have gone."""
    gone = dict(gone)
    owners = _owners(model)
    parts: dict[str, list[str]] = {}
    for part, ids in owners.items():
        for id in ids:
            parts.setdefault(id, []).append(part)
    pending = list(gone)
    while pending:
        owner = pending.pop()
        for part in parts.get(owner, ()):
            if part not in gone and all(id in gone for id in owners[part]):
                gone[part] = gone[owner]
                tally.drop_object(model.records[part], "the owner is dropped", asked=gone[owner])
                pending.append(part)
    return gone


def _owners(model: Model) -> dict[str, list[str]]:
    owners: dict[str, list[str]] = {}
    for role in data.load("owners.toml")["roles"]:
        for owner, holders in model.links.holders(role).items():
            for part in holders:
                owners.setdefault(part.id, []).append(owner)
        for id, holders in model.links.holders(builtin().inverse(role) or "").items():
            if id in model.records:
                owners.setdefault(id, []).extend(holder.id for holder in holders)
    return owners
