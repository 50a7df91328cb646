"""Finds the property that a user means by a key, which may be short: `p` for `EnergyConsumer.p`."""

from collections.abc import Collection, Iterable
from functools import cache

from cimconv.core.errors import NoSuchKeyError, NotFoundError
from cimconv.core.vocabulary import builtin


def short(key: str) -> str:
    return key.partition(".")[2] or key.rpartition(":")[2]


@cache
def keys_of(cls: str) -> dict[str, str]:
    """By short name, the properties that a class has or inherits. Where versions differ, CIM100's name counts."""
    lineage, newest = builtin().lineage(cls), builtin("cim100").properties
    own = [key for key, domain in _domains().items() if domain in lineage]
    return {short(key): key for key in sorted(own, key=lambda key: (":" not in key, key in newest))}


@cache
def _domains() -> dict[str, str]:
    return {
        key: entry.get("domain") or key.partition(".")[0].rpartition(":")[2]
        for key, entry in builtin().properties.items()
    }


def full_key(cls: str, key: str, held: Collection[str] = ()) -> str | None:
    """The name under which the object has that property, or else the vocabulary's. `held` is what it has."""
    if key in held:
        return key
    owner, dot, name = key.partition(".")
    if dot and owner not in builtin().lineage(cls):
        return key if key in keys_of(cls).values() else None
    name = name or key
    own = [one for one in held if short(one) == name and not (dot and ":" in one)]
    return min(own, key=lambda one: ":" in one) if own else keys_of(cls).get(name)


def required_key(cls: str, key: str, held: Collection[str] = ()) -> str:
    if found := isinstance(key, str) and full_key(cls, key, held):
        return found
    names = {*keys_of(cls), *map(short, held)}
    raise NoSuchKeyError(f"{cls} has no {key!r}{did_you_mean(short(str(key)), names)}")


def check_class(cls: str, present: Iterable[str] = ()) -> None:
    """`present` are the classes of a model, which may have extensions."""
    if cls not in builtin().classes and cls not in (present := set(present)):
        raise NotFoundError(
            f"there is no class {cls!r}{did_you_mean(str(cls), {*builtin().classes, *present})}"
        )


def did_you_mean(word: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in sorted(known)}
    close = get_close_matches(word.lower(), by_lower, n=3, cutoff=0.6)
    close = close[:1] if close and close[0] == word.lower() else close
    return f"; did you mean {' or '.join(repr(by_lower[name]) for name in close)}?" if close else ""
