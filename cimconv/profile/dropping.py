"""Removes the objects that a profile does not admit, their parts, and every link to them."""

from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.profile import codes
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally

# For each object that goes, whether the user asked for that.
Gone = dict[Record, bool]


def drop_other_classes(draft: Draft, profile: Profile, tally: Tally) -> None:
    """Drop the objects of the classes that the profile lacks, or demote them to a class that it has."""
    gone: Gone = {}
    demoted = []
    for group in draft.groups:
        first = group[0]
        cls = profile.written_as(first.cls)
        if cls is None:
            asked = profile.excludes(first.cls)
            why = f"{tally.profile} {'leaves the class out' if asked else 'has no such class'}"
            tally.drop_object(first, why, asked=asked, count=len(group))
            gone.update(dict.fromkeys(group, asked))
        elif cls != first.cls:
            demoted += [(record, cls) for record in group]
    _drop(draft, gone, tally)
    for record, cls in demoted:
        if record.id in draft.records:
            outcome = f"written as {cls}, the nearest class that {tally.profile} has"
            tally.add(codes.DEMOTED_CLASS, record.cls, "object", outcome, record)
            draft.reclass(record, cls)


def drop_unlisted(draft: Draft, profile: Profile, tally: Tally) -> None:
    for record, role in profile.schema.unlisted(draft):
        why = f"{tally.profile} has no place for it there"
        tally.drop_values(record, role, why, asked=False, count=len(draft.links.ids(record, role)))
        draft.link(record, role)


def drop_unplaced(draft: Draft, profile: Profile, tally: Tally) -> None:
    """Again and again, as an object with no place is no place for others."""
    why = f"{tally.profile} has a place for one only inside an owner"
    while unplaced := [draft.record(id) for id in profile.schema.unplaced(draft)]:
        for record in unplaced:
            tally.drop_object(record, why, asked=False)
        count = len(draft.records)
        _drop(draft, dict.fromkeys(unplaced, False), tally)
        has_taken_parts = len(draft.records) < count - len(unplaced)
        if not has_taken_parts and not any(map(profile.schema.is_place, {one.cls for one in unplaced})):
            return


def _drop(draft: Draft, gone: Gone, tally: Tally) -> None:
    groups, removal = draft.groups, draft.remove(gone)
    asked = {record.id: is_asked for record, is_asked in gone.items()}
    for part, owner in removal.parts.items():
        asked[part.id] = asked[owner.id]
        tally.drop_object(part, "the owner is dropped", asked=asked[part.id])
    for record in (record for group in groups for record in group if record in removal.links):
        for role, target in removal.links[record]:
            tally.drop_values(record, role, "the object linked to is dropped", asked=asked[target])
