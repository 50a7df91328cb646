"""Checks a difference model against its base, and works out what it takes away and what it gives."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import Any

from cimconv.comparison import codes
from cimconv.comparison.canonical import Link, LinkIndex, attributes, lacking, repeats_id, values
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.ids import MRID
from cimconv.core.meaning import meant
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Record, Statement
from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import Ref, shown
from cimconv.core.vocabulary import builtin
from cimconv.formats.cimxml.difference import Claim, DifferenceModel, Subject

_MOST_LISTED = 50
# No producer writes fewer, so `12` stands for 12.0000 and not for 12.3.
_FEWEST_DIGITS = 6

Slot = tuple[str, str]
"""An id and a property."""


class Plan:
    """Raises InputError if the difference does not fit. `gone` is what earlier differences of the run deleted."""

    def __init__(self, base: Model, difference: DifferenceModel, gone: Collection[str]) -> None:
        self.base = base
        self._links = LinkIndex(base)
        self._difference = difference
        self._problems: dict[str, None] = {}
        self.taken: dict[Slot, list[Any]] = {}
        """A link is here at both its ends."""
        self.given: dict[Slot, list[Claim]] = {}
        self.classes: dict[str, Subject] = {}
        """The objects that are new, or get another class."""
        self.deleted: set[str] = set()
        self.findings: list[Finding] = []
        for subject in difference.preconditions:
            self._require(subject, "precondition")
        # The difference for EQ deletes an object whole, and that for TP then takes back its own part of it.
        reverse = [subject for subject in difference.reverse if subject.defines or subject.id not in gone]
        for subject in reverse:
            self._require(subject, "reverse statement")
            self._take(subject)
        self._settle_objects(reverse)
        self._give()
        if self._problems:
            listed, more = list(self._problems)[:_MOST_LISTED], len(self._problems) - _MOST_LISTED
            heading = f"{difference.document.name} does not fit the base, so nothing was applied:"
            raise InputError("\n".join([heading, *listed, *([f"and {more} more"] if more > 0 else [])]))

    def left(self, record: Record, key: str) -> list[Any]:
        """What the reverse statements leave of a property."""
        return lacking(key, values(record, key), self.taken.get((record.id, key), ()))

    def _require(self, subject: Subject, what: str) -> None:
        record = self.base.records.get(subject.id)
        if record is None:
            self._fail(subject.place, f"{what}: the base has no object {shown(subject.id)}")
            return
        if (
            subject.cls
            and UNTYPED not in (subject.cls, record.cls)
            and not builtin().is_a(record.cls, subject.cls)
        ):
            self._fail(subject.place, f"{what}: {record.label} is not a {subject.cls}")
        subject.claims = [_unrounded(claim, record) for claim in subject.claims]
        for key, value, place, _ in map(_plain, subject.claims):
            if not self._has(record, key, value):
                held = self._shown(key, self._held(record.id, key)) or "no value"
                message = f"{key} is {self._shown(key, [value])}, but the base has {held}"
                self._fail(place, f"{what}: {record.label}: {message}")

    def _has(self, record: Record, key: str, value: Any) -> bool:
        if type(value) is Ref:
            return Link(record.id, key, value) in self._links
        if repeats_id(record.id, key, value) and not attributes(record, key):
            return True
        return not lacking(key, [value], values(record, key))

    def _held(self, id: str, key: str) -> list[Any]:
        record = self.base.records.get(id)
        return [*(attributes(record, key) if record else ()), *map(Ref, self._links.targets(id, key))]

    def _settle_objects(self, reverse: list[Subject]) -> None:
        records, forward = self.base.records, self._difference.forward
        mentioned, typed = {one.id for one in forward}, {one.id for one in forward if one.cls}
        withdrawn = {one.id: one for one in reverse if one.cls and one.id in records}
        for id, subject in withdrawn.items():
            if id not in typed and (subject.defines or not (id in mentioned or self._is_supplement(subject))):
                self.deleted.add(id)
        for subject in forward:
            known = self.classes.get(subject.id) or records.get(subject.id)
            if not subject.cls:
                if subject.id in self.deleted or not (known or subject.id in typed):
                    self._fail(
                        subject.place, f"forward statement: there is no object {shown(subject.id)} to change"
                    )
            elif not known or _may_become(known.cls or UNTYPED, subject.cls, withdrawn.get(subject.id)):
                self.classes[subject.id] = subject
            elif not builtin().is_a(known.cls or "", subject.cls):
                message = f"{shown(subject.id)} is a {known.cls}, and cannot also be a {subject.cls}"
                self._fail(subject.place, f"forward statement: {message}")

    def _is_supplement(self, subject: Subject) -> bool:
        """Whether a typed `rdf:about` takes back only what a part such as SSH or TP adds to an object."""
        record = self.base.records[subject.id]
        if not subject.claims or not any(key != MRID and self.left(record, key) for key in record.props):
            return False
        document = self._difference.document
        parts = [builtin(document.cgmes or "all").parts[name] for name in document.parts]
        if styles := {part["classes"][subject.cls] for part in parts if subject.cls in part["classes"]}:
            return "ID" not in styles
        home, *others = record.origin.elements if record.origin else [None]
        return bool(home and others) and not any(home and claim.key in home.keys for claim in subject.claims)

    def _give(self) -> None:
        stated: dict[Slot, list[Any]] = {}
        for subject in self._difference.forward:
            for slot, value in _at_both_ends(subject):
                stated.setdefault(slot, []).append(value)
        for subject in self._difference.forward:
            for claim in map(_plain, subject.claims):
                if type(claim.value) is Ref:
                    self._give_link(Link(subject.id, claim.key, claim.value), claim, stated)
                else:
                    self._make_room((subject.id, claim.key), claim, stated)
                    self.given.setdefault((subject.id, claim.key), []).append(claim)

    def _give_link(self, link: Link, claim: Claim, stated: dict[Slot, list[Any]]) -> None:
        """It goes to the end that the base uses."""
        is_used, records = self.base.links.is_used, self.base.records
        ends = link.ends()
        for end in ends:
            if end == link or is_used(end.role) or builtin().is_many(link.role):
                self._make_room(end[:2], claim._replace(key=end.role, value=Ref(end.target)), stated)
        far = ends[-1]
        has_far_end = far.holder in self.classes or (far.holder in records and far.holder not in self.deleted)
        holder, role, target = far if has_far_end and is_used(far.role) and not is_used(link.role) else link
        self.given.setdefault((holder, role), []).append(Claim(role, Ref(target), claim.place))

    def _make_room(self, slot: Slot, claim: Claim, stated: dict[Slot, list[Any]]) -> None:
        """A new value of a single-valued property replaces the old one, unless that is stated again too."""
        id, key = slot
        if builtin().is_many(key):
            return
        held = self._held(id, key)
        old = lacking(key, held, [*self.taken.get(slot, ()), *stated[slot]])
        old = [one for one in old if type(one) is not Ref or not self._goes_with_object(id, key, one)]
        if not old or not lacking(key, [claim.value], held):
            return
        self._take(Subject(id, claims=[Claim(key, one) for one in old]))
        record = self.base.records.get(id) or Record(id, UNTYPED, {})
        message = (
            f"{key} was {self._shown(key, old)}, and no reverse statement removes that; "
            f"{self._shown(key, [claim.value])} replaces it"
        )
        self.findings.append(record.finding(codes.REPLACED_VALUE, message, place=claim.place))

    def _take(self, subject: Subject) -> None:
        for slot, value in _at_both_ends(subject):
            self.taken.setdefault(slot, []).append(value)

    def _goes_with_object(self, id: str, role: str, target: str) -> bool:
        return target in self.deleted and not self._links.holds(Link(id, role, target))

    def _shown(self, key: str, singles: list[Any]) -> str:
        records = self.base.records
        texts = [
            records[one].label
            if type(one) is Ref and one in records
            else f"{shown(one)} {unit_symbol(key) if isinstance(one, int | float) else ''}".rstrip()
            for one in singles[:5]
        ]
        return ", ".join(texts) + (", ..." if len(singles) > 5 else "")

    def _fail(self, place: Place | None, message: str) -> None:
        self._problems[f"{locate(place)}: {message}"] = None


def _may_become(cls: str, new: str, withdrawn: Subject | None) -> bool:
    """An object takes a narrower class at any time, and any other once its own is taken back."""
    return cls == UNTYPED or builtin().is_a(new, cls) or (withdrawn is not None and withdrawn.cls == cls)


def _unrounded(claim: Claim, record: Record) -> Claim:
    """With the base's number, if the claim's is that one rounded to the digits that its producer wrote."""
    held = record.props.get(claim.key)
    if type(held) is not float or type(claim.value) is not float:
        return claim
    digits = len(Decimal(repr(claim.value)).normalize().as_tuple().digits)
    is_rounded = float(f"{held:.{max(digits, _FEWEST_DIGITS)}g}") == claim.value
    return claim._replace(value=held) if is_rounded else claim


def _plain(claim: Claim) -> Claim:
    """The values of a contradiction come as they were spelled."""
    return claim._replace(value=meant(claim.key, Statement(None, claim.value)))


def _at_both_ends(subject: Subject) -> Iterator[tuple[Slot, Any]]:
    for key, value, _, _ in map(_plain, subject.claims):
        if type(value) is Ref:
            yield from ((end[:2], Ref(end.target)) for end in Link(subject.id, key, value).ends())
        else:
            yield (subject.id, key), value
