"""Finds the links that a layout lists for a class, but not where the object stands.

A line's terminal may have a limit set, for one, and a load's may not.
"""

from collections.abc import Iterator
from functools import cache

from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.ravens_layout import Form, Layout, role_of
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin


def unlisted_links(model: Dataset, layout: Layout) -> Iterator[tuple[Record, str]]:
    """Each object with a role in which it has links, and which none of its places lists at either end."""
    admitted = Cache(layout.nearest_admitted)
    for cls, role in _placed_roles(layout):
        inverse = builtin().inverse(role)
        if not model.links.is_linked(role):
            continue
        for record in (one for one in model.instances(cls) if admitted[one.cls] == cls):
            if model.links.ids(record, role) and role not in _roles_of(model, layout, record):
                targets = model.links.all(record, role)
                if not (
                    inverse and targets and all(inverse in _roles_of(model, layout, one) for one in targets)
                ):
                    yield record, role


def _roles_of(model: Dataset, layout: Layout, record: Record) -> frozenset[str]:
    return _roles_in(layout, _bodies(model, layout, record, 0), record.cls)


def _bodies(model: Dataset, layout: Layout, record: Record, depth: int) -> frozenset[int]:
    """Those of the places where it stands: inside each of its owners, or else in its own map."""
    bodies: frozenset[int] = frozenset()
    for role, inverse in _roles_nesting(layout, record.cls) if depth < 8 else ():
        owners = model.links.all(record, inverse) if inverse else model.links.holders(role).get(record.id, [])
        for owner in owners:
            bodies |= _bodies_inside(layout, _bodies(model, layout, owner, depth + 1), owner.cls, role)
    return bodies or _bodies_at_home(layout, record.cls)


@cache
def _roles_in(layout: Layout, bodies: frozenset[int], cls: str) -> frozenset[str]:
    return frozenset(role_of(cls, entry.key) for body in bodies for entry in layout.body(body, cls))


@cache
def _bodies_inside(layout: Layout, bodies: frozenset[int], cls: str, role: str) -> frozenset[int]:
    entries = (entry for body in bodies for entry in layout.body(body, cls))
    return frozenset(one.body for one in entries if one.form.nests and role_of(cls, one.key) == role)


@cache
def _bodies_at_home(layout: Layout, cls: str) -> frozenset[int]:
    return frozenset(layout.bodies_at_home(cls))


@cache
def _placed_roles(layout: Layout) -> list[tuple[str, str]]:
    """The classes that stand in several kinds of place, with the roles that only some of those list."""
    found = []
    for cls in sorted(layout.admitted):
        bodies = layout.bodies_of(cls)
        keys = [{entry.key for entry in layout.body(body, cls)} for body in bodies]
        found += [
            (cls, role_of(cls, key))
            for key in sorted(set().union(*keys))
            if not all(key in own for own in keys)
        ]
    return found


@cache
def _roles_nesting(layout: Layout, cls: str) -> list[tuple[str, str | None]]:
    """The roles in which objects of a class nest, each with its inverse."""
    admitted = layout.nearest_admitted(cls)
    nesting = [
        (key, one)
        for key, one in layout.entries.items()
        if Form(one["form"]).nests and admitted in one["classes"]
    ]
    roles = sorted({role_of(owner, key) for key, entry in nesting for owner in entry["owners"]})
    return [(role, builtin().inverse(role)) for role in roles]
