"""Turns changes into the reverse and forward statements of a difference model."""

from collections.abc import Iterable
from typing import Any

from cimconv.comparison.canonical import Link, lacking, links_of, values
from cimconv.comparison.changes import Changes
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.core.vocabulary import builtin
from cimconv.formats.cimxml.difference import Claim, Subject


def difference_statements(changes: Changes) -> tuple[list[Subject], list[Subject]]:
    """The reverse and the forward section. An object whose class changed is deleted and added again."""
    old, new = changes.old.records, changes.new.records
    reverse, forward = _Section(), _Section()
    leaving = [*changes.removed.values(), *(old[id] for id in changes.reclassed)]
    coming = [*changes.added.values(), *(new[id] for id in changes.reclassed)]
    for section, records in ((reverse, leaving), (forward, coming)):
        for record in records:
            section.add_object(record)
    for id, key, _, _ in changes.edits:
        before, after = (
            [one for one in values(side[id], key) if type(one) is not Ref] for side in (old, new)
        )
        is_many = builtin().is_many(key)
        reverse.add(id, key, lacking(key, before, after) if is_many else before)
        forward.add(id, key, lacking(key, after, before) if is_many else after)
    taken = [*changes.lost, *(link for record in leaving for link in links_of(record))]
    for link in taken:
        reverse.add_links(end for end in link.ends() if changes.old_links.holds(end))
    given = [*changes.gained, *(link for record in coming for link in links_of(record))]
    given += (link for link in taken if link in changes.new_links)
    # Stating a single-valued role's other links too shows that a contradiction is meant.
    singles = dict.fromkeys(
        end[:2] for link in given for end in link.ends() if not builtin().is_many(end.role)
    )
    given += (Link(id, role, other) for id, role in singles for other in changes.new_links.targets(id, role))
    for link in dict.fromkeys(given):
        forward.add_links(_ends_to_state(link, changes))
    return reverse.subjects(), forward.subjects()


def _ends_to_state(link: Link, changes: Changes) -> list[Link]:
    """The end that the base uses. Where it uses both or neither, the new model decides."""
    possible = [end for end in link.ends() if end.holder in changes.new.records]
    used = [end for end in possible if changes.old.links.is_used(end.role)]
    return used if len(used) == 1 else [end for end in possible if changes.new_links.holds(end)]


class _Section:
    def __init__(self) -> None:
        self._classes: dict[str, str] = {}
        self._claims: dict[str, dict[Claim, None]] = {}

    def add_object(self, record: Record) -> None:
        """With its attributes. Its links come later, at the ends where they belong."""
        self._classes[record.id] = record.cls
        self._claims[record.id] = {}
        for key in record.props:
            self.add(record.id, key, (one for one in values(record, key) if type(one) is not Ref))

    def add(self, id: str, key: str, singles: Iterable[Any]) -> None:
        for value in singles:
            self._claims.setdefault(id, {})[Claim(key, value)] = None

    def add_links(self, links: Iterable[Link]) -> None:
        for holder, role, target in links:
            self.add(holder, role, [Ref(target)])

    def subjects(self) -> list[Subject]:
        return [Subject(id, self._classes.get(id), list(claims)) for id, claims in self._claims.items()]
