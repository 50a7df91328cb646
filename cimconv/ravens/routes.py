"""Decides at which end, under which key and in which form the JSON shows each link."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from cimconv.core.caching import Cache
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.ravens.layout import LITERALLY, Form, Layout, Link, key_for, keys, role_of

Pair = tuple[Record, Record]


@dataclass(eq=False)
class Route:
    """The links that are shown in one way. The first of each pair shows the second."""

    link: Link
    role: str
    pairs: list[Pair] = field(default_factory=list)


class Router:
    """`holders` has, for each role, the records that hold links in it, in the model's order."""

    def __init__(self, model: Model, layout: Layout, holders: dict[str, list[Record]]) -> None:
        self._records = model.records
        self._layout = layout
        self._holders = holders
        self._routes: dict[tuple[Link, str], Route] = {}
        self.outside: list[tuple[Record, Link, str]] = []
        """Links to absent objects."""
        self.synonyms = {role: key for role, key in keys()["synonyms"].items() if self._can_rename(role, key)}

    def pairs(self, role: str) -> list[tuple[str, str]]:
        inverse = builtin().inverse(role)
        return [*self._held(role), *((target, holder) for holder, target in self._held(inverse))]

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
                    origin = self._records[target].origin if target in self._records else None
                    if origin and origin.lists(inverse) and (target, holder) not in stated:
                        yield target, inverse, holder

    def route(self) -> list[Route]:
        for role, holders in self._holders.items():
            self._route_role(role, holders)
        for route in list(self._routes.values()):
            if route.link.form.is_single and route.link.classes:
                self._divert_surplus(route)
        return list(self._routes.values())

    def _route_role(self, role: str, holders: list[Record]) -> None:
        """The hot loop."""
        find = self._records.get
        known = builtin().property(role)
        seen_from_other_end = set(self._held(known.inverse)) if known and not known.usual else None
        choices: Cache[tuple[str, str], list[tuple[Callable[[Pair], None], bool]]] = Cache(
            lambda classes: [(route.pairs.append, forward) for route, forward in self._choose(role, *classes)]
        )
        for holder in holders:
            value = holder.props[role]
            for id in value if type(value) is list else (value,):
                target = find(id)
                if target is None:
                    self.outside.append((holder, self._link_to_outside(holder.cls, role), id))
                elif not seen_from_other_end or (id, holder.id) not in seen_from_other_end:
                    for add, forward in choices[holder.cls, target.cls]:
                        add((holder, target) if forward else (target, holder))

    def _choose(self, role: str, holder: str, target: str) -> list[tuple[Route, bool]]:
        """Wherever the layout has a key for the link, and failing that a pointer at its usual end."""
        known = builtin().property(role)
        ends = [(role, holder, target, True)]
        if known and known.inverse:
            ends.insert(1 if known.usual else 0, (known.inverse, target, holder, False))
        chosen = [
            (self._route(link, end_role), forward)
            for end_role, subject, other, forward in ends
            if (link := self._layout.link(subject, end_role)) and self._fits(link, end_role, other)
        ]
        nested = [choice for choice in chosen if choice[0].link.form.nests]
        usual_role, subject, _, forward = ends[0]
        return nested[:1] or chosen or [(self._route(self._plain(subject, usual_role), usual_role), forward)]

    def _fits(self, link: Link, role: str, cls: str) -> bool:
        known = builtin().property(role)
        classes = (*link.classes, known.type) if known else link.classes
        return not link.form.nests or any(builtin().is_a(cls, other) for other in classes)

    def _plain(self, cls: str, role: str) -> Link:
        known = builtin().property(role)
        if known and role in self.synonyms and builtin().is_a(cls, known.domain):
            return Link(self.synonyms[role], Form.POINTER)
        key = key_for(cls, role)
        if (link := self._layout.link(cls, role_of(cls, key))) and link.key == key:
            key = LITERALLY + role  # the plain key is the layout's, and has the layout's form
        return Link(key, Form.POINTERS if known and known.many else Form.POINTER)

    def _link_to_outside(self, cls: str, role: str) -> Link:
        link = self._layout.link(cls, role)
        return link if link and not link.form.nests else self._plain(cls, role)

    def _divert_surplus(self, route: Route) -> None:
        """The layout has room for one. Any more are shown from their own end."""
        kept = dict(reversed(route.pairs))
        if len(kept) == len(route.pairs):
            return
        inverse = builtin().inverse(route.role)
        for subject, other in route.pairs:
            if kept[subject] is other:
                continue
            if inverse:
                self._route(self._plain(other.cls, inverse), inverse).pairs.append((other, subject))
            else:
                self._route(self._plain(subject.cls, route.role), route.role).pairs.append((subject, other))
        route.pairs = [pair for pair in route.pairs if kept[pair[0]] is pair[1]]

    def _route(self, link: Link, role: str) -> Route:
        return self._routes.setdefault((link, role), Route(link, role))

    def _held(self, role: str | None) -> Iterable[tuple[str, str]]:
        for holder in self._holders.get(role, ()) if role else ():
            for target in each(holder.props[role or ""]):
                yield holder.id, target

    def _can_rename(self, role: str, key: str) -> bool:
        domain = role.partition(".")[0]
        users = (self._records.get(id) for id, _ in self.pairs(key))
        return bool(self.pairs(role)) and not any(user and builtin().is_a(user.cls, domain) for user in users)
