"""Pairs each role with its inverse, and picks the end that documents write."""

from collections.abc import Iterator
from itertools import chain

from cimconv.compiler.facts import Vocabulary, own_part


def settle_associations(vocabulary: Vocabulary) -> None:
    properties = vocabulary.properties
    for entry in properties.values():
        entry.inverse = None
    for one, other in chain(vocabulary.pairs, _inferred_pairs(vocabulary)):
        if _can_pair(vocabulary, one, other):
            properties[one].inverse, properties[other].inverse = other, one
    usual = {
        name
        for name, entry in properties.items()
        if vocabulary.is_role(name)
        and (entry.inverse is None or _rank(vocabulary, name) < _rank(vocabulary, entry.inverse))
    }
    for name, entry in properties.items():
        entry.usual = name in usual


def _can_pair(vocabulary: Vocabulary, one: str, other: str) -> bool:
    free = all(vocabulary.is_role(name) and not vocabulary.properties[name].inverse for name in (one, other))
    return free and one != other


def _rank(vocabulary: Vocabulary, name: str) -> tuple[int, bool, bool, str]:
    """The lower end is the usual one: as a source says, else the single-valued, else the required."""
    entry = vocabulary.properties[name]
    return {True: 0, None: 1, False: 2}[entry.usual], bool(entry.many), not entry.required, name


def _inferred_pairs(vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    """Pairs among the roles that are still single when the stated pairs have been taken."""
    between: dict[tuple[str, str], list[str]] = {}
    for name, entry in sorted(vocabulary.properties.items()):
        if vocabulary.is_role(name) and not entry.inverse:
            between.setdefault((entry.domain, entry.type or ""), []).append(name)
    for (domain, target), forth in between.items():
        if domain == target and len(forth) == 2:
            if not all(vocabulary.properties[name].usual for name in forth):
                yield forth[0], forth[1]
        elif domain < target:
            for one, other in _match(forth, between.get((target, domain), []), domain, target):
                # Two ends that documents both write are two associations.
                if not (vocabulary.properties[one].usual and vocabulary.properties[other].usual):
                    yield one, other


def _match(forth: list[str], back: list[str], domain: str, target: str) -> list[tuple[str, str]]:
    """Roles pair if they alone have the same qualifier, as `From` in `FromEnd` and `FromImpedances`."""
    pairs = []
    qualifiers = {name: _qualifier(name, domain, target) for name in (*forth, *back)}
    for qualifier in sorted(set(qualifiers.values())):
        ones, others = ([name for name in side if qualifiers[name] == qualifier] for side in (forth, back))
        if len(ones) == len(others) == 1:
            pairs.append((ones[0], others[0]))
    paired = set(chain(*pairs))
    ones, others = ([name for name in side if name not in paired] for side in (forth, back))
    return [*pairs, (ones[0], others[0])] if len(ones) == len(others) == 1 else pairs


def _qualifier(role: str, *classes: str) -> tuple[str, ...]:
    """The words of a role's name that are not in the name of either class."""
    common = {word for name in classes for word in _words(name)}
    return tuple(word for word in _words(role) if word not in common)


def _words(name: str) -> list[str]:
    spaced = "".join(f" {letter}" if not letter.islower() else letter for letter in own_part(name))
    return [word.lower().removesuffix("s") or "s" for word in spaced.replace("_", " ").split()]
