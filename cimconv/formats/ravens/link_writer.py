"""Chooses the end, the key and the form (pointer or nested object) in which the JSON shows each link."""

from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, compress
from operator import attrgetter

from cimconv.core.memory import in_blocks, look_up
from cimconv.core.ravens_layout import LITERALLY, Form, Layout, Link, key_for, keys, role_of
from cimconv.core.source_form import SourceForm
from cimconv.core.vocabulary import builtin
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter

_class_of = attrgetter("cls")


@dataclass(eq=False)
class LinkGroup:
    """The links that are shown in one way: each of `subjects` shows the one of `others` at its index."""

    link: Link
    role: str
    subjects: list[JsonObject] = field(default_factory=list)
    others: list[JsonObject] = field(default_factory=list)
    is_unordered: bool = False
    """Whether these are pointers that their targets hold, so that only the order of the objects would order them."""

    def __iter__(self) -> Iterator[tuple[JsonObject, JsonObject]]:
        return zip(in_blocks(self.subjects), in_blocks(self.others), strict=True)

    def add(self, subjects: Iterable[JsonObject], others: Iterable[JsonObject]) -> None:
        self.subjects += subjects
        self.others += others

    def order_as(self, orders: Mapping[str, Mapping[str, list[str]]]) -> None:
        """`orders` has ids by subject and role. What it does not list comes last."""
        lists = (orders[id].get(self.role, ()) for id in orders)
        ranks = {(id, other): n for id, ids in zip(orders, lists, strict=True) for n, other in enumerate(ids)}
        if ranks:
            pairs = sorted(
                self, key=lambda pair: ranks.get((pair[0].record.id, pair[1].record.id), len(ranks))
            )
            self.subjects, self.others = [pair[0] for pair in pairs], [pair[1] for pair in pairs]

    def keep(self, flags: list[bool]) -> None:
        self.subjects, self.others = list(compress(self.subjects, flags)), list(compress(self.others, flags))


class LinkWriter:
    def __init__(self, objects: ObjectWriter, layout: Layout, form: SourceForm) -> None:
        self._objects = objects.of
        self._flat = form.flat
        self._own = {
            (cls, role_of(cls, key)): Link(key, shown)
            for cls, links in form.links.items()
            for key, shown in links.items()
        }
        """How the source showed the links that the layout shows otherwise."""
        self._layout = layout
        self._holders = objects.held
        self._link_groups: dict[tuple[Link, str], LinkGroup] = {}
        self.outside: list[tuple[JsonObject, Link, str]] = []
        """Links to absent objects."""
        self.synonyms = {role: key for role, key in keys()["synonyms"].items() if self._can_rename(role, key)}

    def pairs(self, role: str, among: Container[str] | None = None) -> list[tuple[str, str]]:
        """The ids at both ends of each link in a role, whichever end holds it; `among` narrows the first."""
        turned = ((id, holder) for holder, id in self._held(builtin().inverse(role)))
        return [pair for pair in chain(self._held(role), turned) if among is None or pair[0] in among]

    def unusual_roles(self) -> list[str]:
        roles = set()
        for role in self._holders:
            known = builtin().property(role)
            if known and known.inverse and not known.usual:
                roles |= {role, known.inverse} & self._holders.keys()
        return sorted(roles)

    def one_sided(self) -> Iterator[tuple[str, str, str]]:
        """Where an association is stated from both ends, the links that an object could state and does not."""
        for role in self._holders:
            inverse = builtin().inverse(role)
            if inverse in self._holders:
                stated = set(self._held(inverse))
                for holder, target in self._held(role):
                    origin = self._objects[target].record.origin if target in self._objects else None
                    if origin and origin.lists(inverse) and (target, holder) not in stated:
                        yield target, inverse, holder

    def groups(self) -> list[LinkGroup]:
        for role, (holders, ids) in self._holders.items():
            self._sort_role(role, *self._resolved(role, holders, ids))
        for links in list(self._link_groups.values()):
            if links.link.form.is_single and (links.link.classes or links.link.form.nests):
                self._divert_surplus(links)
            elif links.link.form is Form.POINTERS and builtin().inverse(links.role) in self._holders:
                links.is_unordered = True
        return list(self._link_groups.values())

    def _resolved(
        self, role: str, holders: list[JsonObject], ids: list[str]
    ) -> tuple[list[JsonObject], list[JsonObject]]:
        """The holders and targets of a role's links, less those to absent objects and those stated twice."""
        known = builtin().property(role)
        twice = set(self._held(known.inverse)) if known and not known.usual else set()
        if not twice:
            with suppress(KeyError):
                return holders, look_up(self._objects, ids)
        found = LinkGroup(Link(role, Form.POINTER), role)
        for holder, id in zip(holders, ids, strict=True):
            if id not in self._objects:
                self.outside.append((holder, self._link_to_outside(holder.cls, role), id))
            elif (id, holder.record.id) not in twice:
                found.add([holder], [self._objects[id]])
        return found.subjects, found.others

    def _sort_role(self, role: str, holders: list[JsonObject], targets: list[JsonObject]) -> None:
        """The key and form depend on the classes at both ends, but as a rule all of a role's links share one."""

        def classes() -> Iterator[tuple[str, str]]:
            return zip(map(_class_of, in_blocks(holders)), map(_class_of, in_blocks(targets)), strict=True)

        choices = {pair: self._choose(role, *pair) for pair in dict.fromkeys(classes())}
        for links, forward in dict.fromkeys(choice for chosen in choices.values() for choice in chosen):
            ends: list[Iterable[JsonObject]] = [holders, targets] if forward else [targets, holders]
            takes = {pair: (links, forward) in chosen for pair, chosen in choices.items()}
            if not all(takes.values()):
                flags = list(map(takes.__getitem__, classes()))
                ends = [compress(end, flags) for end in ends]
            links.add(*ends)

    def _choose(self, role: str, holder: str, target: str) -> list[tuple[LinkGroup, bool]]:
        """Wherever the layout has a key for the link, and failing that a pointer at its usual end."""
        known = builtin().property(role)
        ends = [(role, holder, target, True)]
        if known and known.inverse:
            ends.insert(1 if known.usual else 0, (known.inverse, target, holder, False))
        chosen = [
            (self._group(link, end_role), forward)
            for end_role, subject, other, forward in ends
            if (link := self._link(subject, end_role, other))
        ]
        own = [choice for choice in chosen if not choice[0].link.classes]
        nested = [choice for choice in (*own, *chosen) if choice[0].link.form.nests]
        if nested:
            return nested[:1] + [choice for choice in own if not choice[0].link.form.nests]
        usual_role, subject, _, forward = ends[0]
        return chosen or [(self._group(self._plain(subject, usual_role), usual_role), forward)]

    def _link(self, cls: str, role: str, other: str) -> Link | None:
        link = self._layout.link(cls, role)
        if link and link.form.nests and (role in self._flat or not self._layout.can_nest(cls, role, other)):
            link = None
        return self._own.get((cls, role)) or link

    def _plain(self, cls: str, role: str) -> Link:
        known = builtin().property(role)
        if known and role in self.synonyms and builtin().is_a(cls, known.domain):
            return Link(self.synonyms[role], Form.POINTER)
        key = key_for(cls, role)
        link = self._own.get((cls, role)) or self._layout.link(cls, role)
        if link and link.key == key and (link.form.nests or link.form.is_single == builtin().is_many(role)):
            key = LITERALLY + role  # the plain key is the layout's, and must keep the layout's form
        return Link(key, Form.POINTERS if known and known.many else Form.POINTER)

    def _link_to_outside(self, cls: str, role: str) -> Link:
        link = self._own.get((cls, role)) or self._layout.link(cls, role)
        return link if link and not link.form.nests else self._plain(cls, role)

    def _divert_surplus(self, links: LinkGroup) -> None:
        """The layout has room for one. Any more are shown from their own end."""
        if len(set(map(id, in_blocks(links.subjects)))) == len(links.subjects):
            return
        inverse = builtin().inverse(links.role)
        first: dict[int, JsonObject] = {}
        fits = [first.setdefault(id(subject), other) is other for subject, other in links]
        for subject, other in compress(links, (not fit for fit in fits)):
            if inverse:
                self._group(self._plain(other.cls, inverse), inverse).add([other], [subject])
            else:
                self._group(self._plain(subject.cls, links.role), links.role).add([subject], [other])
        links.keep(fits)

    def _group(self, link: Link, role: str) -> LinkGroup:
        return self._link_groups.setdefault((link, role), LinkGroup(link, role))

    def _held(self, role: str | None) -> Iterator[tuple[str, str]]:
        holders, ids = self._holders.get(role or "", ((), ()))
        return zip((holder.record.id for holder in holders), ids, strict=True)

    def _can_rename(self, role: str, key: str) -> bool:
        if not self.pairs(role):
            return False
        users = (self._objects[id] for id, _ in self.pairs(key, self._objects))
        return not any(builtin().is_a(user.cls, role.partition(".")[0]) for user in users)
