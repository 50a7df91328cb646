"""An object's numbers. Text or NaN where a number belongs counts as absent."""

from collections.abc import Iterable
from functools import cache

from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin


@cache
def names_of(cls: str, short: str) -> tuple[str, ...]:
    """The names that an attribute may have on an object of a class, from the most special one up."""
    return tuple(f"{owner}.{short}" for owner in builtin().lineage(cls))


def number(record: Record, key: str) -> float | None:
    """An attribute's value, also under the name of a subclass, where an older CIM has it."""
    value = record.props.get(key)
    if value is None:
        for name in names_of(record.cls, key.partition(".")[2]):
            if name in record.props:
                value = record.props[name]
                break
    return value if type(value) in (int, float) else None


def numbered(records: Iterable[Record], key: str) -> list[tuple[float, Record]]:
    """The records that have this number, each after its number, in rising order."""
    found = [(value, record) for record in records if (value := number(record, key)) is not None]
    return sorted(found, key=lambda pair: pair[0])
