"""Leaves each object the properties that a profile admits, with each link at the end that it states."""

from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto
from itertools import chain
from operator import attrgetter
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.currencies import labelled_key
from cimconv.core.draft import Draft
from cimconv.core.ids import MRID
from cimconv.core.links import column
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref, collect, each
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.profile.boundary import by_side
from cimconv.profile.profile import Profile
from cimconv.profile.rules import Rules
from cimconv.profile.tally import Tally

_NOTHING = Rules({})


class _Fate(Enum):
    KEPT = auto()
    TURNED = auto()
    DROPPED = auto()
    EXCLUDED = auto()


def trim(draft: Draft, profile: Profile, boundary: set[str], tally: Tally) -> None:
    """`boundary` has the ids of the objects in boundary documents."""
    trimmer = _Trimmer(draft, profile, boundary, tally)
    for records, rules in trimmer.alike():
        for key in list(records[0].props):
            trimmer.trim(records, key, rules)
    trimmer.turn()
    for records, rules in trimmer.alike():
        values = chain.from_iterable(map(dict.values, map(attrgetter("props"), records)))
        has_lists = list in map(type, values)
        for key in [key for key in records[0].props if not labelled_key(key)]:
            trimmer.limit_values(records, key)
            if has_lists:
                trimmer.limit_count(records, key, rules[key].max)
        if MRID in rules and rules[MRID].min and MRID not in records[0].props:
            draft.state_mrids(records)


class _Trimmer:
    def __init__(self, draft: Draft, profile: Profile, boundary: set[str], tally: Tally) -> None:
        self._draft = draft
        self._profile = profile
        self._boundary = boundary
        self._tally = tally
        self._turned: defaultdict[tuple[Any, str], list[Ref]] = defaultdict(list)
        self._versions = {document: document.cgmes for document in draft.documents}

    def alike(self) -> Iterator[tuple[list[Record], Rules]]:
        """Records with the same properties and the same rules."""
        for group in self._draft.groups:
            for is_outer, records in by_side(group, self._boundary):
                yield records, self._profile.rules_at(group[0].cls, is_outer) or _NOTHING

    def trim(self, records: list[Record], key: str, rules: Rules) -> None:
        if inverse := self._profile.schema.inverse(key):
            # Only a user's exclusion at the far end can refuse a link that is admitted here.
            if key not in rules or any(edits.dropped or edits.kept for edits in self._profile.edits):
                self._trim_links(records, key, inverse, rules)
        elif key not in rules and not (self._profile.pure and labelled_key(key) in rules):
            fate = _Fate.EXCLUDED if self._is_excluded(records[0].cls, key, rules) else _Fate.DROPPED
            for record in records:
                # An mRID that only repeats the id is no loss.
                if key != MRID or record.props[key] != record.id:
                    self._count(record, key, fate, len(each(record.props[key])))
            self._draft.clear(records, key)

    def turn(self) -> None:
        for (record, role), refs in self._turned.items():
            held = record.props.get(role)
            self._draft.set(
                record, role, refs[0] if held is None and len(refs) == 1 else collect([*each(held), *refs])
            )

    def limit_values(self, records: list[Record], key: str) -> None:
        """Drop the values that an admitted property cannot have."""
        known = self._profile.schema.known(key)
        if known and known.type in self._profile.enums:
            self._limit_enum(records, key, set(self._profile.enums[known.type]))
        if (
            known
            and known.kind is Kind.FLOAT
            and not (self._profile.schema.is_open or self._profile.receiver == "cgmes")
        ):
            self._limit_meaning(records, known)

    def limit_count(self, records: list[Record], key: str, most: int | None) -> None:
        if most is None:
            return
        for record in [record for record in records if type(record.props.get(key)) is list]:
            if surplus := record.props[key][most:]:
                why = f"{self._tally.profile} admits at most {most}"
                self._tally.drop_values(record, key, why, asked=False, count=len(surplus))
                self._draft.set(record, key, collect(record.props[key][:most]))

    def _limit_enum(self, records: list[Record], key: str, allowed: set[str]) -> None:
        refused: Cache[Any, bool] = Cache(
            lambda value: type(value) is EnumValue and value.partition(".")[2] not in allowed
        )
        for record in records:
            values = each(record.props[key])
            if any(refused[value] for value in values):
                for value in filter(refused.__getitem__, values):
                    self._tally.drop_values(record, key, f"{self._tally.profile} has no {value}", asked=False)
                self._draft.set(record, key, collect([value for value in values if not refused[value]]))

    def _limit_meaning(self, records: list[Record], ours: Property) -> None:
        """A few attributes are per unit in one version of CGMES and ohms in the other. Only a rewrite converts them."""
        unlike = {version for version in self._versions.values() if version and _is_unlike(ours, version)}
        for record in records if unlike else ():
            if (
                record.origin
                and (version := self._versions.get(record.origin.elements[0].document)) in unlike
            ):
                why = f"it is per unit in only one of {version} and {self._tally.profile}"
                self._tally.drop_values(record, ours.name, why, asked=False)
                self._draft.set(record, ours.name, None)

    def _trim_links(self, records: list[Record], key: str, inverse: str, rules: Rules) -> None:
        cls = records[0].cls
        fates: Cache[tuple[str, bool] | None, _Fate] = Cache(
            lambda target: self._fate(cls, key, inverse, rules, target and self._profile.rules_at(*target))
        )
        find, boundary = self._draft.records.get, self._boundary
        refs = column(records, key)
        if (
            set(map(type, refs)) == {Ref}
            and boundary.isdisjoint(refs)
            and all(targets := list(map(find, refs)))
        ):
            # As a rule all the links of a group fare alike.
            outcomes = {fates[cls, False] for cls in set(map(attrgetter("cls"), targets))}
            if outcomes == {_Fate.KEPT}:
                return
            if outcomes == {_Fate.TURNED}:
                for record, target in zip(records, targets, strict=True):
                    self._turned[target, inverse].append(Ref(record.id))
                self._draft.clear(records, key)
                return
        for record in records:
            values, kept = each(record.props[key]), []
            for value in values:
                target = find(value) if type(value) is Ref else None
                fate = fates[(target.cls, value in boundary) if target else None]
                if fate is _Fate.KEPT:
                    kept.append(value)
                elif target and fate is _Fate.TURNED:
                    self._turned[target, inverse].append(Ref(record.id))
                else:
                    self._count(record, key, fate, 1)
            if len(kept) < len(values):
                self._draft.set(record, key, collect(kept))

    def _fate(self, cls: str, key: str, inverse: str, rules: Rules, theirs: Rules | None) -> _Fate:
        if key in rules.excluded or (theirs and inverse in theirs.excluded):
            return _Fate.EXCLUDED
        if key in rules:
            return _Fate.KEPT
        if theirs and inverse in theirs.listed:
            return _Fate.TURNED
        return _Fate.EXCLUDED if self._is_excluded(cls, key, rules) else _Fate.DROPPED

    def _is_excluded(self, cls: str, key: str, rules: Rules) -> bool:
        """Whether it is the user's edits that refuse a property, and not the schema."""
        return key in rules.excluded or key in (self._profile.schema.rules(cls) or ())

    def _count(self, record: Record, key: str, fate: _Fate, count: int) -> None:
        asked = fate is _Fate.EXCLUDED
        why = f"{self._tally.profile} {'leaves it out' if asked else 'has no place for it'}"
        self._tally.drop_values(record, key, why, asked=asked, count=count)


def _is_unlike(ours: Property, version: str) -> bool:
    theirs = builtin(version).property(ours.name)
    if theirs is None or (theirs.type == "PU") == (ours.type == "PU"):
        return False
    return not {theirs.unit, ours.unit} <= {None, "none"}
